"""Derivatives and limits, from values of a function."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Protocol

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
from corrigenda.audit.formulas.point import Real

# A value, its size, and its estimated error as a fraction of the size.
Estimate = tuple[Real, float, float]

# An estimate with a greater error is no result.
WORST_ERROR = 1e-10
_STEP_BITS = 60
_LADDERS = (30, 45, 60, 75), (47, 66, 85, 104)
# So far from the place, quadrature and summation still find a peak that narrows towards it.
_ON_THE_WAY = 2, 5, 9, 14
# Enough for a difference quotient of order 6.
_CANCELLATION = 3


class Function(Protocol):
    def __call__(self, x: Real, zoom: int = 0) -> Sized:
        """The value at x, which lies only 2^-zoom from a place where it may be singular."""


def derivative(function: Function, x: Real, order: int, length: float, zoom: int) -> Sized:
    """Central differences with a tiny step, at a precision that pays for the cancellation."""
    bits = _STEP_BITS + zoom
    with mp.extraprec(bits * order):
        scale = math.frexp(length)[1] - bits
        samples = [function(x + mp.ldexp(order - 2 * k, scale - 1)) for k in range(order + 1)]
        weights = [(-1) ** k * math.comb(order, k) for k in range(order + 1)]
        value = weighted(weights, [value for value, _ in samples]) * mp.ldexp(1, -scale * order)
    size = max(size for _, size in samples)
    return value, max(magnitude(value), float(size / mp.mpf(length) ** order))


def limit(function: Function, place: Real, side: int, second: bool, zoom: int) -> Estimate:
    """The limit from above (side 1) or below (-1). It may be infinite.

    Within another limit, which is 2^-zoom from its place, it goes that much closer to its own.
    """
    try:
        return _close_up(function, place, side, [bits + zoom for bits in _LADDERS[second]])
    except TooCostly:
        raise
    except (Undecided, Undefined) as reason:
        if mp.isfinite(place):
            raise Undecided(f"in a limit, {reason}") from None
    # A sum of n terms cannot be had for a huge n, but may be a power series in 1/n,
    # one for odd and one for even n.
    counts = range(21 if second else 12, 70)
    with mp.extraprec(100):
        try:
            values = [scalar(function(mp.sign(place) * mp.mpf(n))[0]) for n in counts]
        except Undefined as reason:
            raise Undecided(f"in a limit, {reason}") from None
        xs = [mp.one / n for n in counts]
        (value, error), (other, _) = (extrapolated(xs[k::2], values[k::2]) for k in (0, 1))
        error += abs(value - other)
    size = max(magnitude(value), magnitude(values[-1]))
    return settled(value, size, error, "a limit does not settle")


def require_approach(function: Function, place: Real, side: int, found: Estimate) -> None:
    """Close to the place, all samples of n*x^n miss its peak, and its integral seems to be 0."""
    if mp.isinf(found[0]):
        return
    try:
        values = [scalar(function(x)[0]) for x in _towards(place, side, _ON_THE_WAY)]
    except Undefined as reason:
        raise Undecided(f"in a limit, {reason}") from None
    noise = WORST_ERROR * max(found[1], *map(magnitude, values))
    gaps = (abs(value - found[0]) for value in values)
    if any(later > earlier / 2 + noise for earlier, later in pairwise(gaps)):
        raise Undecided("the limit of an integral or a series is not approached steadily")


def settled(value: Real, size: float, error: Real, complaint: str) -> Estimate:
    if not magnitude(error) <= WORST_ERROR * size < math.inf:
        raise Undecided(complaint)
    return value, size, magnitude(error) / size if size else 0.0


def extrapolated(xs: Sequence[Real], values: Sequence[Real]) -> tuple[Real, Real]:
    """The value at 0 of the polynomial through the samples (Neville), and its error."""
    row, best = list(values), []
    for gap in range(1, len(xs)):
        ends = zip(xs, xs[gap:], pairwise(row), strict=False)
        row = [(far * b - near * a) / (far - near) for far, near, (a, b) in ends]
        best.append(row[-1])
    return best[-1], max(abs(best[-1] - other) for other in best[-3:])


def _towards(place: Real, side: int, ladder: Sequence[int]) -> list[Real]:
    if mp.isinf(place):
        # Whole numbers, odd and even in turn.
        return [mp.sign(place) * (3 * 2**bits + k) for k, bits in enumerate(ladder)]
    return [place + side * mp.ldexp(0.7 * (abs(place) or 1), -bits) for bits in ladder]


def _close_up(function: Function, place: Real, side: int, ladder: Sequence[int]) -> Estimate:
    """Values ever closer to the place, and Aitken's extrapolation of them."""
    with mp.extraprec(ladder[-1] * _CANCELLATION):
        xs = _towards(place, side, ladder)
        values = [scalar(function(x, bits)[0]) for x, bits in zip(xs, ladder, strict=True)]
        steps = [b - a for a, b in pairwise(values)]
        if all(abs(b) <= abs(a) / 4 for a, b in pairwise(values)):
            return mp.zero, min(magnitude(values[0]), 1.0), 0.0
        size = magnitude(values[-1])
        if max(map(abs, steps[1:])) <= 1e-30 * abs(values[-1]):
            return values[-1], size, 0.0
        ratios = [b / a if a else mp.nan for a, b in pairwise(steps)]
        if not any(x.imag for x in values) and all(ratio.real > 0.99 for ratio in ratios):
            return mp.sign(steps[-1].real) * mp.inf, math.inf, 0.0
        if not all(abs(ratio) < 0.5 for ratio in ratios):
            raise Undecided("the values do not settle")
        early, late = (values[k + 2] + steps[k + 1] * r / (1 - r) for k, r in enumerate(ratios))
        return settled(late, size, late - early, "the values do not settle")
