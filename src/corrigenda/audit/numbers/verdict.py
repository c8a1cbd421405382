"""The verdict on one printed number."""

from decimal import Decimal

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.diagnosis import diagnose_alone
from corrigenda.audit.numbers.reading import plain_number, undeclared_unit
from corrigenda.audit.numbers.rounding import EXACT, agreement, last_place, rounded


def check_number(printed: str, computed: float, row: str = "", column: str = "") -> Check:
    """Judge a number that stands alone, and diagnose it if it is wrong."""
    plain = plain_number(printed)
    if not plain:
        advice = f"; leave out the unit {unit!r}" if (unit := undeclared_unit(printed)) else ""
        raise InputError(f"{printed!r} is not a number{advice}")
    full = str(computed) if type(computed) is int else repr(float(computed))
    check = judge(plain, full, row, column)
    if check.verdict == "mismatch":
        diagnose_alone(check)
    return check


def judge(printed: str, computed: str, row: str, column: str) -> Check:
    """The verdict, without a diagnosis. Both numbers are in plain digits."""
    value = Decimal(computed)
    verdict = agreement(printed, value)
    note = _nearness(printed, value) if verdict == "near" else ""
    return Check(row, column, printed, computed, verdict, note=note)


def _nearness(printed: str, computed: Decimal) -> str:
    value, place = Decimal(printed), last_place(printed)
    # One unit inwards of the computed value, on the same side of zero, is truncation.
    inwards = EXACT.subtract(computed, value) if computed > 0 else EXACT.subtract(value, computed)
    if 0 < EXACT.scaleb(inwards, -place) < Decimal("0.999999"):
        return "The computed value, truncated."
    gaps = (EXACT.subtract(rounded(computed, place, tie), value).copy_abs() for tie in (1, -1))
    if EXACT.scaleb(min(gaps), -place) <= 1:
        return "One unit off in the last place."
    return "Two units off in the last place, and within 1%."
