"""A relation as the `derived` of paper.yaml would give it."""

from collections.abc import Collection

from corrigenda.audit.formulas.tokens import quoted
from corrigenda.audit.tables.derived.sheet import COLUMN, ROW, Position, Sheet
from corrigenda.scanning.tables.forms import Candidate
from corrigenda.scanning.tables.view import Operand, View

_SHIFTS = {"before": ("left", "above"), "after": ("right", "below")}
_LONGEST_NAME = 60
_RESERVED = ("and", "or", "inf")


def spelled(relation: Candidate, without: Collection[Position] = ()) -> dict[str, str]:
    """One formula for the whole line if one will do, and else one for each cell."""
    view, template = relation.view, relation.form.template
    cases = [k for k in view.cases if view.cell(relation.target, k) in view.sheet.entries]
    cells = {view.cell(relation.target, case): case for case in cases}
    texts = [_for_line(view, operand, cases) for operand in relation.operands]
    if all(texts) and not any(cell in without for cell in cells):
        return {_target(view, relation.target): template.format(*texts)}
    each = {}
    for cell, case in cells.items():
        texts = [_for_case(view, operand, case) for operand in relation.operands]
        if all(texts) and cell not in without:
            each[_cell(view.sheet, cell)] = template.format(*texts)
    return each


def _target(view: View, line: int) -> str:
    name = _name(view.sheet, view.axis, line)
    is_column_too = view.axis == ROW and view.sheet.find(COLUMN, name) is not None
    return f"row {name}" if is_column_too else name


def _for_line(view: View, operand: Operand, cases: list[int]) -> str:
    sheet, how = view.sheet, operand.how
    names = [quoted(_name(sheet, view.axis, line)) for line in operand.lines]
    if how == "here":
        return names[0]
    if how in _SHIFTS:
        return f"{_SHIFTS[how][view.axis]}({names[0]})"
    if how in ("sum", "mean"):
        between = [k for k in view.lines if operand.lines[0] <= k <= operand.lines[-1]]
        if tuple(between) == operand.lines and len(between) > 2:
            return f"{how}(through({names[0]}, {names[-1]}))"
        is_full = all(len(view.cells(operand, case)) == len(names) for case in cases)
        return f"{how}({', '.join(names)})" if is_full else ""
    panels = {view.panels[case][0] for case in cases}
    if how == "whole" and view.panels[cases[0]] == view.cases:
        return f"sum({names[0]})"
    return _for_case(view, operand, cases[0]) if len(panels) == 1 else ""


def _for_case(view: View, operand: Operand, case: int) -> str:
    cells = [_cell(view.sheet, cell) for cell in view.cells(operand, case)]
    if operand.how not in ("whole", "sum", "mean"):
        return "".join(cells)
    reduction = "mean" if operand.how == "mean" else "sum"
    return f"{reduction}({', '.join(cells)})" if cells[1:] else ""


def _cell(sheet: Sheet, cell: Position) -> str:
    row, column = (quoted(_name(sheet, axis, cell[axis])) for axis in (ROW, COLUMN))
    return f"{column}[{row}]"


def _name(sheet: Sheet, axis: int, line: int) -> str:
    """Its place, where its name would not lead back to it."""
    name = sheet.names[axis][line]
    is_word = any(map(str.isalnum, name)) and name not in _RESERVED
    usable = is_word and len(name) <= _LONGEST_NAME and "`" not in name and name.isprintable()
    return name if usable and sheet.find(axis, name) == line else f"#{line + 1}"
