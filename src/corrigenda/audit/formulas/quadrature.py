"""Definite integrals, each with an estimate of its error."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from itertools import count, pairwise

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import (
    Sized,
    TooCostly,
    Undecided,
    Undefined,
    magnitude,
    scalar,
    weighted,
)
from corrigenda.audit.formulas.calculus import WORST_ERROR, Estimate, Function, settled
from corrigenda.audit.formulas.point import DIGITS, Real
from corrigenda.audit.formulas.series import faded

_GAUSS_POINTS = 24
_MAX_HALVINGS = 6
_MAX_LEVELS = 6
_MAX_ZOOM = 900
_TARGET = 1e-18
# Keeps the nodes off the middle of the range, where a removable singularity often is.
_SHIFT = 0.1015625
_OSCILLATING = "an integral to infinity diverges, or converges too slowly"


def pieces(low: Real, high: Real, breakpoints: Sequence[Real]) -> list[tuple[Real, Real]]:
    """The stretches from low to high on which an integrand is smooth. Each has a finite end."""
    inside = {point for point in breakpoints if min(low, high) < point < max(low, high)}
    if not inside and mp.isinf(low) and mp.isinf(high):
        inside = {mp.zero}
    ends = [low, *sorted(inside, reverse=low > high), high]
    return [] if low == high else list(pairwise(ends))


def integral(
    function: Function, low: Real, high: Real, tolerance: float, second: float = 0.0
) -> Estimate:
    """With `second`, by other rules and other nodes, which aim at that error."""
    if mp.isinf(low):
        value, size, error = integral(function, high, low, tolerance, second)
        return -value, size, error
    target = second or max(_TARGET, tolerance)
    if mp.isinf(high):
        return _to_infinity(function, low, int(mp.sign(high)), target, bool(second))
    if not second:
        return _gauss(function, low, high, tolerance)
    try:
        return _double_exponential(function, low, high - low, target, high)
    except TooCostly:
        raise
    except Undecided:
        return in_two(function, low, high, tolerance)


def in_two(function: Function, low: Real, high: Real, tolerance: float) -> Estimate:
    """Gauss's rule at other nodes than before."""
    cut = low + (high - low) * 0.382
    return _added(_gauss(function, *ends, tolerance) for ends in ((low, cut), (cut, high)))


def _added(parts: Iterator[Estimate]) -> Estimate:
    values, sizes, errors = zip(*parts, strict=True)
    size = sum(sizes)
    error = sum(s * e for s, e in zip(sizes, errors, strict=True) if e)
    return sum(values[1:], values[0]), size, error and error / size


def _panel(function: Function, low: Real, high: Real, tolerance: float) -> list[Sized] | None:
    """The values at Gauss's nodes, if they resolve the integrand."""
    nodes, _, *tails = _gauss_rule()
    middle, half = (low + high) / 2, (high - low) / 2
    samples = [function(middle + half * node) for node in nodes]
    values, sizes = zip(*samples, strict=True)
    # The error is about the square of the last Legendre coefficients.
    tail = sum(magnitude(weighted(coefficient, values)) for coefficient in tails)
    return samples if tail <= math.sqrt(tolerance) / 30 * max(sizes) else None


def _gauss(function: Function, low: Real, high: Real, tolerance: float, depth: int = 0) -> Estimate:
    """Gauss-Legendre, on halves of the range until the integrand is resolved."""
    if samples := _panel(function, low, high, tolerance):
        values, sizes = zip(*samples, strict=True)
        value = weighted(_gauss_rule()[1], values) * ((high - low) / 2)
        return value, max(sizes) * magnitude(high - low), 0.0
    if depth == _MAX_HALVINGS:
        return _double_exponential(function, low, high - low, max(_TARGET, tolerance), high)
    halves = pairwise((low, (low + high) / 2, high))
    return _added(_gauss(function, *ends, tolerance, depth + 1) for ends in halves)


def _double_exponential(
    function: Function, start: Real, length: Real, target: float, end: Real = None
) -> Estimate:
    """The tanh-sinh rule, which copes with singular ends; with no end, the exp-sinh rule."""
    where = "to infinity" if end is None else f"near {mp.nstr(start + length / 2, 3)}"
    complaint = (
        f"an integral {where} does not converge; if the integrand jumps or kinks, "
        "list the place under 'breakpoints' in the premises"
    )

    def term(u: float) -> Sized:
        offset, weight, zoom = _node(u, end is None)
        if zoom > _MAX_ZOOM:
            raise Undecided(complaint)
        anchor, way = (start, 1) if end is None or u < 0 else (end, -1)
        try:
            value, size = function(mp.fadd(anchor, way * length * offset, exact=True), zoom)
        except Undefined:
            if zoom:
                raise Undecided(complaint) from None
            raise
        value, size = scalar(value) * weight * length, size * magnitude(weight * length)
        return value, size if size < math.inf else magnitude(value)

    # Walk outwards until the terms die away, then fill in ever finer.
    terms, ends = [term(_SHIFT)], []
    for way in (-1, 1):
        for k in count(1):
            terms.append(term(_SHIFT + way * k / 2))
            faint = 1e-4 * target * sum(size for _, size in terms)
            if k >= 5 and magnitude(terms[-1][0]) <= faint:
                ends.append(way * k)
                break
    value = mp.fsum(value for value, _ in terms) / 2
    for level in range(1, _MAX_LEVELS + 1):
        odd = range(ends[0] * 2**level + 1, ends[1] * 2**level, 2)
        step = 0.5 ** (level + 1)
        terms += [term(_SHIFT + k * step) for k in odd]
        before, value = value, mp.fsum(value for value, _ in terms) * step
        size, error = step * sum(size for _, size in terms), magnitude(value - before)
        if (level > 1 and error <= target * size) or (level > 2 and error > 0.1**level * size):
            break
    return settled(value, size, error + 1e-4 * target * size, complaint)


@lru_cache(maxsize=8192)
def _node(u: float, endless: bool) -> tuple[Real, Real, int]:
    """The distance from the nearer end, the weight, and how many bits close to an end that is."""
    with mp.workdps(DIGITS):
        if endless:
            offset = mp.exp(mp.pi / 2 * mp.sinh(u))
            weight = mp.pi / 2 * mp.cosh(u) * offset
        else:
            offset = 1 / (1 + mp.exp(mp.pi * mp.sinh(abs(u))))
            weight = mp.pi * mp.cosh(u) * offset * (1 - offset)
    return offset, weight, (abs(mp.mag(offset)) + 24) // 32 * 32


def _to_infinity(
    function: Function, start: Real, way: int, target: float, second: bool
) -> Estimate:
    try:
        length = way * _scale(function, start, way)
        if not second:
            return _double_exponential(function, start, length, target)
        cut = start + 2.7 * length
        near = integral(function, start, cut, target**2, target)
        return _added(iter([near, _double_exponential(function, cut, 3 * length, target)]))
    except TooCostly:
        raise
    except Undecided:
        if _grows(function, start, way):
            raise Undecided(_OSCILLATING) from None
        return _oscillating(function, start, way * mp.mpf(0.83 if second else 1))


def _grows(function: Function, start: Real, way: int) -> bool:
    """Whether it is ever larger far out, so that no oscillation can calm down."""
    with suppress(Undefined, Undecided):
        far = [abs(scalar(function(start + way * mp.mpf(x))[0])) for x in (37, 130, 470, 1700)]
        return all(b > a for a, b in pairwise(far)) and bool(far[-1] > 1e4 * far[0])
    return False


def _scale(function: Function, start: Real, way: int) -> Real:
    """The distance from the start at which most of the integral lies, to a factor of 8."""

    @cache
    def share(k: int) -> Real:
        with suppress(Undefined):
            return abs(scalar(function(start + way * mp.mpf(8) ** k, 32 * (k > 2))[0])) * 8.0**k
        return mp.zero

    k = 0
    while abs(k) < 20 and share(best := max(k - 1, k + 1, key=share)) > share(k):
        k = best
    return mp.mpf(8) ** k


def _oscillating(function: Function, start: Real, length: Real) -> Estimate:
    """Gauss's rule on panels of a few waves each, faded out."""

    def fits(length: Real) -> bool:
        return bool(_panel(function, start + length, start + 2 * length, 1e-13))

    grow = fits(length)
    for _ in range(30):
        if fits(length * 2 if grow else length) != grow:
            break
        length *= 2 if grow else 0.5
    else:
        raise Undecided(_OSCILLATING)
    head, size, head_error = _gauss(function, start, start + length, 1e-25)
    places: list[float] = []
    values: list[Real] = []

    def cover(low: float, high: float) -> None:
        ends = (start + length * (1 + mp.mpf(x)) for x in (low, high))
        if samples := _panel(function, next(ends), next(ends), 1e-13):
            half = (high - low) / 2
            for node, weight, (value, _) in sorted(zip(*_gauss_rule()[:2], samples, strict=True)):
                places.append(low + half * (1 + float(node)))
                values.append(scalar(value) * weight * half * length)
        elif high - low < 0.5**_MAX_HALVINGS:
            raise Undecided(_OSCILLATING)
        else:
            cover(low, (low + high) / 2)
            cover((low + high) / 2, high)

    for done, panels in pairwise((0, 8, 16, 32, 64)):
        for k in range(done, panels):
            cover(k, k + 1)
        tail, error = faded(places, values, panels)
        whole = size + magnitude(tail)
        if error <= WORST_ERROR / 100 * whole:
            break
    return settled(head + tail, whole, error + head_error * size, _OSCILLATING)


def of_polynomial(function: Function, low: Real, high: Real, degree: int) -> Estimate:
    """Gauss's rule with few nodes, which is exact up to that degree."""
    nodes, weights, *_ = _gauss_rule(degree // 4 * 2 + 2)
    middle, half = (low + high) / 2, (high - low) / 2
    values, sizes = zip(*(function(middle + half * node) for node in nodes), strict=True)
    return weighted(weights, values) * half, max(sizes) * magnitude(high - low), 0.0


@cache
def _gauss_rule(n: int = _GAUSS_POINTS) -> tuple[tuple[Real, ...], ...]:
    """Nodes, weights, and the weights that give the two last Legendre coefficients. n is even."""
    rows = []
    with mp.workdps(DIGITS):
        for k in range(n // 2):
            x = mp.mpf(math.cos(math.pi * (k + 0.75) / (n + 0.5)))
            for _ in range(6 if n > 20 else 8):
                legendre = [mp.one, x]
                for m in range(1, n):
                    legendre.append(((2 * m + 1) * x * legendre[m] - m * legendre[m - 1]) / (m + 1))
                slope = n * (x * legendre[n] - legendre[n - 1]) / (x * x - 1)
                x -= legendre[n] / slope
            weight = 2 / ((1 - x * x) * slope**2)
            odd, even = (weight * (m + 0.5) * legendre[m] for m in (n - 1, n - 2))
            rows += [(x, weight, odd, even), (-x, weight, -odd, even)]
    return tuple(zip(*rows, strict=True))
