"""For a wrong number, the simplest slip that is unlikely to fit by chance."""

import math
from decimal import Decimal

from corrigenda.audit.check import Check
from corrigenda.audit.numbers.rounding import (
    agreement,
    is_finite,
    last_place,
    significant,
    written_like,
)
from corrigenda.audit.numbers.slips import MOST_CHANCE, Slip, chance, slips


def diagnose_alone(check: Check) -> None:
    conclude(check, likeliest(own_slips(check), significant(check.printed), MOST_CHANCE))


def own_slips(check: Check) -> list[Slip]:
    computed = Decimal(check.computed)
    check.suggestion = written_like(check.printed, computed)
    if not (is_finite(check.printed) and computed.is_finite()):
        return []
    found = list(slips(check.printed, computed, check.suggestion))
    if not significant(check.suggestion):
        # Where the digits agree, zero is not what was meant.
        moved = (slip.intended for slip in found if slip.cause == "decimal-point")
        check.suggestion = next(moved, check.suggestion)
    return found


def likeliest(found: list[Slip], digits: int, most_chance: float) -> Slip | None:
    best = min(found, key=lambda slip: slip.ways, default=None)
    return best if best and chance(best.ways, digits) < most_chance else None


def conclude(check: Check, slip: Slip | None) -> None:
    if slip:
        check.cause, check.note = slip.cause, slip.note
        if agreement(slip.intended, Decimal(check.computed)) == "match":
            check.suggestion = slip.intended
        return
    check.cause = "unknown"
    if "nan" in (check.printed, check.computed):
        check.note = "NaN never matches."
    elif not (is_finite(check.printed) and is_finite(check.computed)):
        infinite = not is_finite(check.printed) and not is_finite(check.computed)
        check.note = "Infinities of opposite sign." if infinite else "Only one value is infinite."
        check.cause = "sign" if infinite else "unknown"
    else:
        check.note = _distance(check)


def _distance(check: Check) -> str:
    printed, computed = float(check.printed), float(check.computed)
    note = "No simple slip explains it."
    ratio = printed / computed if computed else math.nan
    if 1e-12 < abs(ratio - 1) < 0.5:
        note = f"Off by {100 * abs(ratio - 1):.3g}% of the computed value. {note}"
    elif abs(ratio - 1) >= 0.5 and 0 < abs(ratio) < math.inf:
        note = f"{ratio:.3g} times the computed value. {note}"
    if last_place(check.computed) > last_place(check.printed) and significant(check.computed) < 12:
        note += " The computed value has fewer digits, and was taken as exact."
    return note
