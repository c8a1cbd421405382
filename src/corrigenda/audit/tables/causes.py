"""The cause of each wrong cell, weighed against the rest of its column and table."""

import math
from collections.abc import Callable, Sequence
from decimal import Decimal

from corrigenda.audit.check import Check
from corrigenda.audit.numbers.diagnosis import conclude, likeliest, own_slips
from corrigenda.audit.numbers.rounding import (
    EXACT,
    is_finite,
    last_place,
    significant,
    usual_precision,
)
from corrigenda.audit.numbers.slips import MOST_CHANCE, Slip
from corrigenda.audit.tables.conventions import (
    Places,
    excuse_rounded_input,
    report_common_factor,
    report_noise,
    report_offset,
)
from corrigenda.audit.tables.misplaced import CellIndex

# Evidence counts this much less if it goes against the rest of the column.
_AGAINST_COLUMN = 10

Usual = Callable[[str], bool]


def diagnose_table(
    columns: Sequence[Sequence[Check | None]], exact: bool = False, kept: Places = ()
) -> None:
    """Give each mismatch its cause, suggestion and note. None is a cell that was not compared.

    Unless `exact`, what a tolerance would excuse is said once, if that withdraws no mismatch
    that is to be `kept`.
    """
    index = None
    for j, column in enumerate(columns):
        compared = [check for check in column if check]
        if all(check.verdict != "mismatch" for check in compared):
            continue
        excuse_rounded_input(compared)
        report_common_factor([check for check in compared if check.verdict != "unchecked"])
        index = index or CellIndex(columns)
        usual = usual_precision(
            [c.printed for c in compared if c.verdict != "mismatch" and is_finite(c.printed)]
        )
        suspects = []
        for i, check in enumerate(column):
            if check and check.verdict == "mismatch" and not check.cause:
                found = own_slips(check)
                if is_finite(check.printed) and is_finite(check.computed):
                    found += index.slips(check, i, j)
                if usual:
                    found = [_weighed(slip, check, usual) for slip in found]
                suspects.append((check, found))
        unexplained = _conclude_column(suspects, len(compared))
        if not exact:
            report_noise(compared, unexplained, kept)
            report_offset(compared, unexplained, kept)


def _conclude_column(suspects: list[tuple[Check, list[Slip]]], size: int) -> list[Check]:
    """Returns the cells for which no slip is beyond doubt."""
    # Where most of a column is not reproduced, being close is no evidence of a slip:
    # only the digits from the first wrong one onwards count.
    firm = [
        likeliest(found, _wrong_digits(check), MOST_CHANCE / _AGAINST_COLUMN) if found else None
        for check, found in suspects
    ]
    not_reproduced = firm.count(None) > max(2, size / 2)
    for (check, found), slip in zip(suspects, firm, strict=True):
        if found and not not_reproduced:
            slip = likeliest(found, significant(check.printed), MOST_CHANCE)
        conclude(check, slip)
    return [check for (check, _), slip in zip(suspects, firm, strict=True) if not slip]


def _wrong_digits(check: Check) -> int:
    error = EXACT.subtract(Decimal(check.printed), Decimal(check.computed))
    return min(error.adjusted() - last_place(check.printed) + 1, significant(check.printed))


def _weighed(slip: Slip, check: Check, usual: Usual) -> Slip:
    """An edit is likelier if undoing it gives the cell its column's precision."""
    is_edit = slip.cause in ("digit", "transposition", "dropped-digit", "extra-digit")
    if usual(slip.intended):
        restores = is_edit and not usual(check.printed)
        return slip._replace(ways=min(slip.ways, 2)) if restores else slip
    if usual(check.printed) and slip.cause == "extra-digit":
        return slip._replace(ways=math.inf)  # the cell is no longer than its neighbours
    intended = check.suggestion if usual(check.suggestion) else slip.intended
    return slip._replace(intended=intended, ways=slip.ways * (_AGAINST_COLUMN if is_edit else 1))
