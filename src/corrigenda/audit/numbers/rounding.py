"""Exact decimal arithmetic on printed precision."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, ROUND_HALF_UP, Context, Decimal
from functools import cache
from typing import Literal

# Sums, products and shifts are exact in this context, whatever the caller's may be.
EXACT = Context(prec=MAX_PREC, Emax=MAX_EMAX, Emin=MIN_EMIN, rounding=ROUND_HALF_UP)

# A float this close to a tie is that tie: its last bits vary with the BLAS.
# The allowance never exceeds a thousandth of the last printed place.
_NOISE_DIGITS = 12
_HALF, _ONE_AND_A_HALF, _TWO_AND_A_HALF = Decimal("0.5"), Decimal("1.5"), Decimal("2.5")
# A unit of such a number is much of its size: 1 is near neither 2.3 nor 0.001.
_is_lone_digit = re.compile(r"-?(?:[0-9]|0\.[1-9])(?:e.*)?").fullmatch


def last_place(plain: str) -> int:
    """The power of ten of the last digit: -4 for 0.0160, -7 for 2.778e-4."""
    mantissa, _, exponent = plain.partition("e")
    return (int(exponent) if exponent else 0) - len(mantissa.partition(".")[2])


def significant(plain: str) -> int:
    return len(plain.partition("e")[0].replace(".", "").lstrip("-0"))


def is_finite(plain: str) -> bool:
    return plain[-1] not in "fn"


def plain_digits(value: Decimal) -> str:
    return f"{value:f}" if -5 <= value.adjusted() < 16 else f"{value:e}".replace("+", "")


def usual_precision(plains: Sequence[str]) -> Callable[[str], bool] | None:
    """A test for the decimals, or else the significant digits, that most of these share."""
    plains = plains[:: len(plains) // 100 + 1]
    for measure in (last_place, significant) if len(plains) >= 2 else ():
        usual, count = Counter(map(measure, plains)).most_common(1)[0]
        if count >= 0.8 * len(plains):
            return lambda plain: measure(plain) == usual
    return None


def agreement(printed: str, computed: Decimal) -> Literal["match", "near", "mismatch"]:
    value = Decimal(printed)
    if not (value.is_finite() and computed.is_finite()):
        return "match" if value == computed else "mismatch"
    place = last_place(printed)
    units = EXACT.scaleb(EXACT.subtract(value, computed).copy_abs(), -place)
    if units <= _HALF:
        return "match"
    if units > 3:
        return "mismatch"
    is_far = units >= 1 or EXACT.scaleb(computed.copy_abs(), 1) <= value.copy_abs()
    if is_far and _is_lone_digit(printed):
        return "mismatch"
    size = EXACT.scaleb(computed.copy_abs(), -place)
    units = EXACT.subtract(units, min(EXACT.scaleb(size, -_NOISE_DIGITS), _power(-3)))
    if units <= _HALF:
        return "match"
    # Truncation is never more than one unit from rounding, so it needs no test of its own.
    if units <= _ONE_AND_A_HALF or (units <= _TWO_AND_A_HALF and EXACT.scaleb(units, 2) <= size):
        return "near"
    return "mismatch"


def rounded(value: Decimal, place: int, tie: int = 1) -> Decimal:
    """To the given power of ten. A tie goes away from zero, or towards it if `tie` is -1."""
    noise = min(EXACT.scaleb(value.copy_abs(), -_NOISE_DIGITS), _power(place - 3)).copy_sign(value)
    nudged = EXACT.add(value, noise) if tie > 0 else EXACT.subtract(value, noise)
    result = EXACT.quantize(nudged, _power(place))
    return result or result.copy_abs()


def roundings(size: Decimal, places: Sequence[int]) -> list[str]:
    """A positive value to each power of ten, and to the first both ways if that is a tie."""
    noise = min(EXACT.scaleb(size, -_NOISE_DIGITS), _power(places[0] - 4))
    above = EXACT.add(size, noise)
    texts = [f"{EXACT.quantize(above, _power(place)):f}" for place in places]
    below = f"{EXACT.quantize(EXACT.subtract(size, noise), _power(places[0])):f}"
    return texts if below == texts[0] else [*texts, below]


def written_like(printed: str, value: Decimal) -> str:
    """The value in the printed number's precision and notation."""
    if not value.is_finite():
        return "" if value.is_nan() else "-inf" if value < 0 else "inf"
    if not is_finite(printed):
        printed = "1.00000" if -3 <= value.adjusted() < 6 or not value else "1.00000e0"
    if "e" not in printed and value.adjusted() < max(15, len(printed)):
        return f"{rounded(value, last_place(printed)):f}"
    mantissa, _, exponent = printed.partition("e")
    digits = significant(mantissa)
    if not value or (exponent and not digits):
        power = int(exponent or 0)
        return f"{rounded(EXACT.scaleb(value, -power), last_place(mantissa)):f}e{power}"
    # With an exponent, precision is a count of digits; the mantissa keeps its size.
    digits = max(digits, 1)
    lead = Decimal(mantissa).adjusted() if exponent else 0
    power = rounded(value, value.adjusted() - digits + 1).adjusted() - lead
    return f"{rounded(EXACT.scaleb(value, -power), lead - digits + 1):f}e{power}"


@cache
def _power(place: int) -> Decimal:
    return Decimal(f"1e{place}")
