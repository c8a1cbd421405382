"""Formulas that a page of HTML sets out in a table, beside their numbers."""

import re
from collections.abc import Callable
from dataclasses import replace

from corrigenda.documents.markup.formulas import EMPTY, equation_number
from corrigenda.documents.markup.seen import Reader, classes, formula, is_formula
from corrigenda.documents.markup.symbols import array, joined, rows_of
from corrigenda.documents.markup.trees import Element, whole_number
from corrigenda.documents.model import EquationItem

MAX_CHAIN = 20_000
_goes_on = re.compile(r"(?:\\displaystyle|[\s{}])*(?:[=+<>-]|\\(?:approx|[lg]eq?|times)\b)").match


def displays_in(
    table: Element, rows: list[list[Element]], reader: Reader, place: Callable[[Element], str]
) -> list[EquationItem] | None:
    """None if the table holds anything else."""
    is_declared = any(name.startswith("ltx_eq") for name in classes(table))
    found: list[EquationItem] = []
    # The rows that the last number still covers.
    covered = 0
    for cells in rows:
        maths = [inner for cell in cells for inner in _formulas_in(cell)]
        if not maths and not is_declared:
            return None
        plain = [(c, text) for c in cells if not _formulas_in(c) and (text := reader.text(c))]
        cell, text = plain[-1] if plain else (table, "")
        number = equation_number(text) if "(" in text else ""
        if "eqno" in cell.get("class", ""):
            number = number or text.strip("() ")
        if not is_declared and not (number and len(plain) == 1):
            return None
        if not maths:
            continue
        item = _line(maths, cells[0], number, place)
        if not found or not (covered or _goes_on(item.latex)):
            found.append(item)
        elif number and found[-1].number:
            lead_in = rf"{found[-1].lead_in}{_lines(found[-1])} \\ "
            found.append(_bounded(replace(item, lead_in=lead_in)))
        else:
            found[-1] = _bounded(_continued(found[-1], item))
        covered = max(whole_number(cell.get("rowspan")) if number else covered, 1) - 1
    if len(found) == 1 and table.get("id"):
        found[0] = replace(found[0], labels=(table.get("id", ""), *found[0].labels))
    return found if found or is_declared else None


def _line(
    maths: list[Element], cell: Element, number: str, place: Callable[[Element], str]
) -> EquationItem:
    pieces = [formula(inner, place(inner), inline=False, number=number) for inner in maths]
    latex = joined(piece.latex for piece in pieces)
    causes = (p.unreadable for p in pieces if p.unreadable and (p.unreadable != EMPTY or not latex))
    holders = [holder for holder in list(cell.iterancestors())[:2] if holder.tag != "table"]
    labels = tuple(holder.get("id", "") for holder in holders if holder.get("id"))
    return replace(pieces[0], latex=latex, unreadable=next(causes, ""), labels=labels)


def _lines(item: EquationItem) -> str:
    return rows_of(item.latex) or item.latex


def _continued(first: EquationItem, second: EquationItem) -> EquationItem:
    return replace(
        first,
        latex=array([[_lines(first)], [second.latex]], "aligned"),
        number=first.number or second.number,
        labels=tuple(dict.fromkeys(first.labels + second.labels))[:100],
        unreadable=first.unreadable or second.unreadable,
    )


def _bounded(item: EquationItem) -> EquationItem:
    if len(item.lead_in + item.latex) <= MAX_CHAIN:
        return item
    cause = f"its chain is longer than the limit of {MAX_CHAIN:,} characters"
    return replace(item, latex="", lead_in="", unreadable=cause)


def _formulas_in(element: Element) -> list[Element]:
    return [element] if is_formula(element) else [f for e in element for f in _formulas_in(e)]
