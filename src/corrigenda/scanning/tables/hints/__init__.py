"""Cells that are worth a look, though nothing shows them to be wrong."""

from collections.abc import Sequence

from corrigenda.audit.check import HINT, Check
from corrigenda.audit.tables.derived.sheet import COLUMN, ROW
from corrigenda.scanning.tables.forms import Candidate
from corrigenda.scanning.tables.hints import lone_totals, tracking, trends
from corrigenda.scanning.tables.hints.expectation import Expectation, in_words, slip_into
from corrigenda.scanning.tables.view import View

# More than so many are the table's nature, and no slips.
_MOST = 2


def hints(
    views: Sequence[View], relations: Sequence[Candidate], checks: Sequence[Check]
) -> list[Check]:
    """A cell that a relation gives or uses has had a better test than these."""
    sheet, judged = views[0].sheet, {check.cell for check in checks}
    for one in relations:
        for case in one.view.cases:
            if one.view.cell(one.target, case) in judged:
                judged.update(c for operand in one.operands for c in one.view.cells(operand, case))
    found: dict[tuple[int, int], Check] = {}
    for kind in (lone_totals, tracking, trends):
        for expected in (each for view in views for each in kind.expectations(view)):
            cell = expected.cell
            if cell not in judged and cell not in found and (check := _hint(views[0], expected)):
                found[cell] = check
                check.row, check.column = (sheet.names[axis][cell[axis]] for axis in (ROW, COLUMN))
    # Where a whole row stands out, it is the row that is different.
    is_alone = len({cell[ROW] for cell in found}) == len(found)
    return list(found.values()) if len(found) <= _MOST and is_alone else []


def _hint(view: View, expected: Expectation) -> Check | None:
    printed = view.sheet.entries[expected.cell].plain
    if not (slip := slip_into(printed, expected)):
        return None
    check = Check("", "", printed, f"{expected.low / 2 + expected.high / 2:.12g}", "unchecked")
    check.cause, check.suggestion, check.cell = HINT, slip.intended, expected.cell
    check.note = f"{expected.reason} {in_words(slip)}"
    check.source = view.sheet.table.where(expected.cell[ROW])
    return check
