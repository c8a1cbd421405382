"""High-precision arithmetic that keeps track of how large the terms were.

A result's size is the magnitude that its rounding error is proportional to: for a - b it is
|a| + |b|. Two results agree when they differ by a tiny fraction of their sizes.
"""

import math
from collections.abc import Iterable, Sequence

from mpmath import mp

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.point import BITS, Real

# A value and its size. The value is real, complex or an mpmath matrix.
Sized = tuple[Real, float]

MAX_ARGUMENT = 1e6
_NOISE = 1e-40
_HUGE = 1e25
_SIGNS = {"=": (0,), "!=": (-1, 1), "<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1)}
Matrix = mp.matrix


class Undefined(Exception):
    """The formula has no value at this point. The message says why."""


class Undecided(InputError):
    """The formula may well have a value, but we cannot find it. The message says why."""


class TooCostly(Undecided):
    """The steps are spent, so no other method is worth trying."""


def magnitude(value: Real) -> float:
    """As float(abs(value)), several times faster. Of a matrix, that of its largest entry."""
    try:
        _, mantissa, exponent, _ = value._mpf_
        return math.ldexp(mantissa, exponent) if mantissa or not exponent else abs(float(value))
    except (AttributeError, OverflowError):
        return max(map(magnitude, value)) if type(value) is Matrix else float(abs(value))


def scalar(value: Real) -> Real:
    if type(value) is Matrix:
        raise Undecided("a vector or matrix stands where a number must; write a[i] for an entry")
    return value


def real(value: Real) -> Real:
    if not hasattr(value, "_mpf_"):
        if scalar(value).imag:
            raise Undefined("a complex number stands where a real one must")
        return value.real
    return value


def whole(value: Real, role: str) -> int:
    value = real(value)
    if not magnitude(value) < 1e18:
        raise Undecided(f"{role} is too large")
    if value._mpf_[2] < 0:
        raise Undefined(f"{role} is not a whole number")
    return int(value)


def is_negligible(value: Real, size: float, tolerance: float) -> bool:
    """Outside the range of floats a size says nothing, and only 0 is negligible."""
    scale = magnitude(value)
    if not scale and (type(value) is Matrix or not value):
        return True
    return size < math.inf and scale < tolerance * size


def noise() -> float:
    """The fraction of its size below which a value is rounding error at the present precision."""
    return math.ldexp(_NOISE, min(0, BITS - mp.prec))


def require_digits(operand: Sized) -> None:
    """What is left when huge terms cancel is no zero, nor any other number."""
    value, size = operand
    if _HUGE < size < math.inf and size * noise() > 1e-15 * max(1.0, magnitude(value)):
        raise Undecided("all its digits cancel")


def reach() -> float:
    """The largest argument or exponent that leaves enough digits at the present precision."""
    return math.ldexp(MAX_ARGUMENT, min(800, max(0, mp.prec - BITS)))


def satisfied(
    left: Sized | Undefined, operator: str, right: Sized | Undefined, tolerance: float
) -> bool:
    if isinstance(left, Undefined) or isinstance(right, Undefined):
        return False
    if operator == "≈":
        raise Undecided("≈ cannot stand in a condition; write abs(a - b) < 0.01")
    (a, size_a), (b, size_b) = left, right
    if type(a) is Matrix or type(b) is Matrix:
        if _SIGNS[operator] not in ((0,), (-1, 1)):
            raise Undecided("vectors and matrices have no order")
        return is_negligible(difference(a, b), size_a + size_b, tolerance) != (operator == "!=")
    # Beyond the range of floats the sizes say nothing, and the values must serve.
    if (
        a == b
        or is_negligible(a - b, size_a + size_b, tolerance)
        or abs(a - b) < tolerance * abs(a)
    ):
        return 0 in _SIGNS[operator]
    if operator in ("=", "!="):
        return operator == "!="
    try:
        return (1 if real(a) > real(b) else -1) in _SIGNS[operator]
    except Undefined:
        return False


def difference(a: Real, b: Real) -> Real:
    """a - b, where a 0 fits any shape, and a row fits a column."""
    if type(a) is not Matrix and type(b) is not Matrix:
        return a - b
    if type(a) is not Matrix or type(b) is not Matrix:
        matrix, number = (a, b) if type(a) is Matrix else (-b, a)
        if number:
            scalar(matrix)
        return matrix
    if (a.rows, a.cols) == (b.rows, b.cols):
        return a - b
    if (a.rows, a.cols) == (b.cols, b.rows) and 1 in (a.rows, a.cols):
        return a - b.T
    raise Undecided(f"a {a.rows}×{a.cols} matrix does not fit a {b.rows}×{b.cols} one")


def distance(a: Real, b: Real) -> Real:
    gap = difference(a, b)
    return max(map(abs, gap)) if type(gap) is Matrix else abs(gap)


def total(terms: Iterable[Sized]) -> Sized:
    value, size = mp.zero, 0.0
    for term, term_size in terms:
        plain = type(term) is not Matrix and type(value) is not Matrix
        value = value + term if plain else difference(value, -term)
        size += term_size
    return value, size


def weighted(weights: Sequence[Real], values: Sequence[Real]) -> Real:
    if type(values[0]) is Matrix:
        return total((x * weight, 0) for weight, x in zip(weights, values, strict=True))[0]
    return mp.fdot(weights, values)


def multiply(left: Sized, right: Sized) -> Sized:
    (a, size_a), (b, size_b) = left, right
    size = max(size_a * magnitude(b), magnitude(a) * size_b)
    if type(b) is not Matrix:
        return a * b, size
    if type(a) is not Matrix:
        return b * a, size
    if a.cols != b.rows:
        shapes = f"a {a.rows}×{a.cols} matrix cannot multiply a {b.rows}×{b.cols} one"
        raise Undecided(f"{shapes}; write dot, cross or transpose")
    product = a * b
    return product[0] if product.rows == product.cols == 1 else product, size


def divide(left: Sized, right: Sized) -> Sized:
    (a, size_a), (b, size_b) = left, right
    scale = magnitude(scalar(b))
    if (scale <= _NOISE * size_b and is_negligible(b, size_b, noise())) or (not scale and not b):
        require_digits(right)
        raise Undefined("division by zero")
    quotient = a / b
    return quotient, max(size_a, magnitude(quotient) * size_b) / scale if scale else math.inf


def power(base: Sized, exponent: Real) -> Sized:
    height = magnitude(scalar(exponent))
    if height > MAX_ARGUMENT and height > reach():
        raise Undecided(f"an exponent exceeds {MAX_ARGUMENT:g}")
    if exponent.real < mp.zero:
        base, exponent = divide((mp.one, 1.0), base), -exponent
    value, size = base
    scale = magnitude(value)
    if not 1e-9 < scale < 1e9 and value and not abs(mp.mag(value)) * mp.mpf(height) < 100 * reach():
        raise Undecided("a power overflows")
    result = value**exponent
    # At a zero of the base, a root would magnify the size without bound.
    return result, magnitude(result) * (min(size / scale, 1 / _NOISE) if scale else 1)
