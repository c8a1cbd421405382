"""What may excuse a number that its digits condemn. The best that it can give is `near`."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from corrigenda.audit.check import Allowance, Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.measure import Measure
from corrigenda.audit.numbers.rounding import EXACT, is_finite, last_place

STANDARD_ERRORS = 3


@dataclass(frozen=True)
class Tolerance:
    rtol: float = 0.0
    atol: float = 0.0
    reason: str = ""
    # Nothing is `near`.
    exact: bool = False

    def __post_init__(self) -> None:
        if not 0 <= self.rtol < 1:
            raise InputError(
                f"rtol is a fraction below 1, such as 0.005 for 0.5%, not {self.rtol}."
            )
        if not 0 <= self.atol < math.inf:
            raise InputError(f"atol is a finite number that is not negative, not {self.atol}.")
        if self.exact and (self.rtol or self.atol):
            raise InputError("exact allows no tolerance: give either exact, or rtol and atol.")


NO_TOLERANCE = Tolerance()


def allow_uncertainty(check: Check, printed: Measure, computed: Measure) -> str:
    """Returns what to add to the diagnosis if it stays a mismatch."""
    if not (printed.above or computed.above) or not (gap := _gap(check)):
        return ""
    is_above = Decimal(check.computed) > Decimal(check.printed)
    ours, theirs = (printed.above, computed.below) if is_above else (printed.below, computed.above)
    error = math.hypot(ours, theirs)
    if not error:
        return ""
    kind = "combined standard errors" if ours and theirs else "standard errors"
    distance = f"{float(gap) / error:.3g} {kind} of {error:.3g}"
    if float(gap) <= STANDARD_ERRORS * error * (1 + 1e-12):
        excuse(check, "uncertainty", f"Within the uncertainty: off by {distance}.")
        return ""
    if not theirs and float(gap) <= STANDARD_ERRORS * math.sqrt(2) * error:
        return f"Off by {distance}. If the computed value is an estimate too, write it as a ± b."
    return f"Off by {distance}."


def allow_tolerance(check: Check, tolerance: Tolerance) -> None:
    if not (tolerance.rtol or tolerance.atol) or not (gap := _gap(check)):
        return
    share = EXACT.multiply(Decimal(repr(tolerance.rtol)), Decimal(check.computed).copy_abs())
    if gap <= EXACT.add(Decimal(repr(tolerance.atol)), share):
        sizes = {"rtol": tolerance.rtol, "atol": tolerance.atol}
        stated = ", ".join(f"{name} {size:g}" for name, size in sizes.items() if size)
        excuse(check, "tolerance", f"Within the tolerance ({stated}). {tolerance.reason}".strip())


def allow_rounded_inputs(check: Check, ends: Mapping[str, Sequence[str]]) -> None:
    """`ends` has what is computed at the ends of each input's interval, by the input's name."""
    if not _gap(check):
        return
    printed, half = Decimal(check.printed), _half_unit(check.printed)
    for name, values in ends.items():
        reached = [Decimal(value) for value in (check.computed, *values) if is_finite(value)]
        low, high = min(reached), max(reached)
        if EXACT.subtract(low, half) <= printed <= EXACT.add(high, half):
            digits = max(printed.adjusted() - last_place(check.printed) + 2, 3)
            span = f"{float(low):.{digits}g} to {float(high):.{digits}g}"
            excuse(check, "rounded input", f"The rounding of {name} allows {span}.")
            return


def excuse(check: Check, allowance: Allowance, note: str) -> None:
    check.verdict, check.allowance, check.note = "near", allowance, note


def _gap(check: Check) -> Decimal | None:
    """For a mismatch, the distance to the nearest value that rounds to the printed one."""
    if check.verdict != "mismatch" or not (is_finite(check.printed) and is_finite(check.computed)):
        return None
    distance = EXACT.subtract(Decimal(check.printed), Decimal(check.computed)).copy_abs()
    return EXACT.subtract(distance, _half_unit(check.printed))


def _half_unit(plain: str) -> Decimal:
    return Decimal(f"0.5e{last_place(plain)}")
