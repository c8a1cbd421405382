"""Totals that leave out a line which another total counts."""

from collections.abc import Sequence
from decimal import Decimal

from corrigenda.audit.check import HINT, Check
from corrigenda.audit.numbers.rounding import written_like
from corrigenda.audit.tables.derived.links import Link, overlaps
from corrigenda.audit.tables.derived.sheet import COLUMN, ROW
from corrigenda.scanning.rule import Rule
from corrigenda.scanning.tables.forms import Candidate

_EXAMPLE = """
| Region | 2019 | 2020 | 2021 | 2022 |
|---|---|---|---|---|
| East | 211 | 187 | 342 | 269 |
| North | 1412 | 1538 | 1291 | 1876 |
| South | 2207 | 2461 | 2853 | 3109 |
| West | 764 | 815 | 972 | 1043 |
| Total | 4594 | {} | {} | {} |
"""
RULE = Rule(
    "omission",
    "Where one total counts a line and the others do not, most often the line was added later.",
    _EXAMPLE.format(4814, 5116, 6028),
    _EXAMPLE.format(5001, 5458, 6297),
)

_MOST_LINES = 2


def omission(relation: Candidate, links: Sequence[Link]) -> Check | None:
    """One hint for all. The totals that obey the relation are then not known to be right."""
    view, (how, lines) = relation.view, relation.operands[0]
    if how != "sum" or not relation.is_named:
        return None
    before = [line for line in view.targets if line < min(lines)][::-1]
    after = [line for line in view.targets if line > max(lines)]
    further = before if relation.target > max(lines) else after
    for count in range(1, min(len(further), _MOST_LINES) + 1):
        left_out = further[:count]
        counting = [k for k in links if _counts(relation, k, left_out)]
        witness = next((k for k in counting if k.verdict == "mismatch"), None)
        short = [k for k in links if k.verdict == "match" and k not in counting]
        if witness and short:
            return _hint(relation, short, witness, left_out)
    return None


def _added(relation: Candidate, link: Link, lines: Sequence[int]) -> tuple[float, float]:
    """What those lines would add to a total, and their rounding."""
    view = relation.view
    cells = (view.cell(line, link.cell[1 - view.axis]) for line in lines)
    entries = [view.sheet.entries[cell] for cell in cells if cell in view.sheet.entries]
    return sum(entry.value for entry in entries), sum(entry.unit for entry in entries) / 2


def _counts(relation: Candidate, link: Link, lines: Sequence[int]) -> bool:
    (value, rounding), (low, high) = _added(relation, link, lines), link.allowed
    allowed = low + value - rounding, high + value + rounding
    return overlaps(relation.view.sheet.entries[link.cell], allowed)


def _hint(relation: Candidate, short: Sequence[Link], witness: Link, lines: Sequence[int]) -> Check:
    view, sheet, first = relation.view, relation.view.sheet, short[0]
    row, column = first.cell
    printed = sheet.entries[first.cell].plain
    whole = f"{first.centre(sheet) + _added(relation, first, lines)[0]:.12g}"
    check = Check(sheet.names[ROW][row], sheet.names[COLUMN][column], printed, whole, "unchecked")
    check.cause, check.suggestion = HINT, written_like(printed, Decimal(whole))
    check.cell, check.source = first.cell, sheet.table.where(row)
    names = " and ".join(sheet.names[view.axis][line] for line in sorted(lines))
    others = (
        f" So do {len(short) - 1} more." if short[2:] else " So does one more." * (len(short) - 1)
    )
    check.note = f"It leaves out {names}, which {sheet.where(witness.cell)} counts.{others}"
    return check
