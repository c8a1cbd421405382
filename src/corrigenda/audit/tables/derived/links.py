"""Each cell that a relation gives, with the range that its printed inputs allow."""

import contextlib
import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache

from corrigenda.audit.check import Verdict
from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.numbers.rounding import agreement
from corrigenda.audit.tables.derived.intervals import Interval, around
from corrigenda.audit.tables.derived.references import Compiler, Missing, Read, Value, moved
from corrigenda.audit.tables.derived.sheet import COLUMN, ROW, Entry, Position, Sheet
from corrigenda.audit.tables.names import listed

_parse = lru_cache(maxsize=4096)(parse)


@dataclass(frozen=True)
class Relation:
    target: str
    formula: str
    # Whether its bare names are rows or columns.
    axis: int
    value: Value = field(compare=False)
    # It only adds, so it holds among totals too, as a ratio does not.
    adds: bool

    @property
    def text(self) -> str:
        return f"{self.target} = {self.formula}"


@dataclass(eq=False, slots=True)
class Link:
    relation: Relation
    cell: Position
    inputs: list[Position] = field(default_factory=list)
    allowed: Interval = (math.nan, math.nan)
    verdict: Verdict = "unchecked"
    # Why it is unchecked or near.
    note: str = ""

    def range_with(self, sheet: Sheet, cell: Position, entry: Entry) -> Interval | None:
        """What would be allowed if one cell were another number."""

        def read(at: Position, exact: bool) -> Interval:
            return _rounded(entry if at == cell else sheet.entries[at], exact)

        return self.evaluate(read)

    def centre(self, sheet: Sheet) -> float:
        """The value at the printed inputs."""
        found = self.evaluate(lambda at, _: (sheet.entries[at].value,) * 2) or self.allowed
        return found[0] / 2 + found[1] / 2

    def evaluate(self, read: Read) -> Interval | None:
        try:
            return self.relation.value(self.cell, read)
        except (ArithmeticError, ValueError):
            return None


def link_cells(sheet: Sheet, derived: Mapping[str, str]) -> list[Link]:
    """The verdict on each printed cell of each relation, with no search for the cell to blame.

    A key of `derived` names a column, a row or one cell. This is quick enough to try many.
    """
    targets = {}
    try:
        for target in derived:
            targets[target] = _target(sheet, target)
        results: tuple[set[int], set[int]] = set(), set()
        for axis, line, row in targets.values():
            if row is None:
                results[axis].add(line)
        links = []
        for target, (axis, line, row) in targets.items():
            # A single cell is a total of its own column at most, and not of the others.
            own = results if row is None else ({row, *results[ROW]}, results[COLUMN])
            relation = _compile(sheet, target, derived[target], axis, own)
            across = sheet.lines[1 - axis] if row is None else [row]
            cells = [moved((k, k), axis, line) for k in across]
            links += [
                _link(sheet, relation, cell)
                for cell in cells
                if cell in sheet.entries and (axis == COLUMN or cell[1] not in sheet.keys)
            ]
    except InputError as error:
        raise InputError(f"derived, {target!r}: {error}") from None
    return links


def overlaps(entry: Entry, allowed: Interval, units: float = 0.5) -> bool:
    low, high = around(entry.value, units * entry.unit, units * entry.unit)
    return low <= allowed[1] and allowed[0] <= high


def _target(sheet: Sheet, target: str) -> tuple[int, int, int | None]:
    """Its axis and line, and its row if it is one cell."""
    if target.endswith("]") and not any(target in names for names in sheet.names):
        # Tried first, since a name is also found loosely, and would take [Total] for a unit.
        with contextlib.suppress(InputError):
            return _one_cell(sheet, target)
    for axis in (COLUMN, ROW):
        if (line := sheet.find(axis, target.strip("`"))) is not None:
            return axis, line, None
    if target.startswith("row ") and (line := sheet.find(ROW, target[4:].strip("`"))) is not None:
        return ROW, line, None
    return _one_cell(sheet, target)


def _one_cell(sheet: Sheet, target: str) -> tuple[int, int, int]:
    if target.endswith("]") and (node := _parse(target)).kind == "index":
        row, column = Compiler(sheet, target, COLUMN, ((), ())).cell(node)
        return COLUMN, column, row
    raise InputError(
        f"the table has no such column or row. Its columns are {listed(sheet.names[COLUMN])}, and "
        f"its rows {listed(sheet.names[ROW])}."
    )


def _compile(
    sheet: Sheet, target: str, formula: str, axis: int, results: Sequence[Collection[int]]
) -> Relation:
    tree = _parse(formula)
    value = Compiler(sheet, formula, axis, results).value(tree)
    return Relation(target, formula, axis, value, all(map(_only_adds, tree.walk())))


def _only_adds(node: Node) -> bool:
    if node.kind == "call":
        return node.value in ("sum", "through", "exact")
    return node.kind in ("name", "sum", "bracket")


def _link(sheet: Sheet, relation: Relation, cell: Position) -> Link:
    link = Link(relation, cell)
    inputs: dict[Position, None] = {}

    def read(at: Position, exact: bool) -> Interval:
        if at not in sheet.entries:
            raise Missing(f"There is no finite number in {sheet.where(at)}.")
        inputs[at] = None
        return _rounded(sheet.entries[at], exact)

    try:
        link.allowed = relation.value(cell, read)
    except Missing as missing:
        link.note = str(missing) or "The table does not print the numbers that it follows from."
        return link
    except (ArithmeticError, ValueError):
        link.note = "The formula is undefined or unbounded within the rounding of its inputs."
        return link
    link.inputs = list(inputs)
    if not inputs:
        raise InputError("the formula uses no cell of the table.")
    if cell in inputs:
        link.note = "The formula uses this very cell, so it checks nothing here."
    else:
        link.verdict, link.note = _verdict(sheet, link)
    return link


def _verdict(sheet: Sheet, link: Link) -> tuple[Verdict, str]:
    entry = sheet.entries[link.cell]
    if overlaps(entry, link.allowed):
        return "match", ""
    nearest = min(link.allowed, key=lambda end: abs(end - entry.value))
    if entry.unit and agreement(entry.plain, Decimal(repr(nearest))) != "mismatch":
        return "near", "Off only in the last place."
    truncated = link.evaluate(lambda at, exact: _truncated(sheet.entries[at], exact))
    low, high = _truncated(entry, False)
    if truncated and low <= truncated[1] and truncated[0] <= high:
        return "near", "It holds if the numbers were truncated rather than rounded."
    return "mismatch", ""


def _rounded(entry: Entry, exact: bool) -> Interval:
    half = 0.0 if exact else entry.unit / 2
    return around(entry.value, half, half)


def _truncated(entry: Entry, exact: bool) -> Interval:
    unit = 0.0 if exact else entry.unit
    return around(entry.value, unit * (entry.value <= 0), unit * (entry.value >= 0))
