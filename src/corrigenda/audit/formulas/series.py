"""Infinite sums, each with an estimate of its error."""

import math
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import Sized, Undecided, magnitude, scalar
from corrigenda.audit.formulas.calculus import Estimate, extrapolated, settled
from corrigenda.audit.formulas.point import Real

MAX_TERMS = 1_000
_NEGLIGIBLE = 1e-33
_LEVIN_TERMS = 40
# The fade is a float, and is 1 and 0 to 17 digits at its two ends.
_STEEPNESS = 12
_ERROR_OF_FADE = 1e-15


def infinite_sum(term: Callable[[int], Sized], is_smooth: bool, second: bool) -> Estimate:
    """term(0) + term(1) + ...: added up, accelerated, or faded out, whichever settles first."""
    # The second method looks further before it trusts a pattern.
    start, patience = (70, 200) if second else (4, 12)
    values: list[Real] = []
    size, quiet = 0.0, 0
    with mp.extraprec(130):
        for k in range(MAX_TERMS):
            value, own = term(k)
            values.append(scalar(value))
            size += own if own < math.inf else magnitude(value)
            quiet = quiet + 1 if magnitude(value) <= _NEGLIGIBLE * size else 0
            if quiet >= (patience if size and is_smooth else 300):
                if not size and abs(values[-1]) > abs(values[-2]):
                    raise Undecided("the terms of an infinite sum start tiny, and go on growing")
                return mp.fsum(values), size, 0.0
            if k == _LEVIN_TERMS and is_smooth and _grows_steadily(values):
                raise Undecided("an infinite sum diverges, or converges too slowly")
            if k + 1 == start + _LEVIN_TERMS and is_smooth and _is_regular(values):
                rough, fine = (_levin(values, start, _LEVIN_TERMS - less) for less in (6, 0))
                if magnitude(fine - rough) < 1e-16 * size:
                    return fine, size, magnitude(fine - rough) / size
        length = MAX_TERMS * (0.87 if second else 1)
        value, error = faded(range(MAX_TERMS), values, length)
    return settled(value, size, error, "an infinite sum diverges, or converges too slowly")


def faded(places: Sequence[float], values: Sequence[Real], length: float) -> tuple[Real, float]:
    """The sum of an oscillating run of values that goes on for ever, and its error.

    Fading the values out smoothly cancels the oscillation to many digits. What does not oscillate
    leaves an error in powers of 1/length, which is extrapolated away.
    """
    if not _calms_down(places, values, length):
        return mp.zero, math.inf
    lengths = [length * (0.44 + 0.08 * k) for k in range(8)]
    sums = [
        mp.fdot([math.erfc(_STEEPNESS * (x / end - 0.5)) / 2 for x in places], values)
        for end in lengths
    ]
    floor = _ERROR_OF_FADE * max(map(magnitude, sums))
    plain = max(magnitude(sums[-1] - other) for other in sums[-3:]) + floor
    value, error = extrapolated([1 / mp.mpf(end) for end in lengths], sums)
    error = magnitude(error) + 100 * floor
    return (sums[-1], plain) if plain <= error else (value, error)


def _calms_down(places: Sequence[float], values: Sequence[Real], length: float) -> bool:
    """Fading would give 1 - 1 + 1 - ... a sum too."""
    sums = list(zip(places, accumulate(values), strict=True))

    def swing(low: float, high: float) -> float:
        part = [total for x, total in sums if low * length <= x <= high * length]
        axes = [x.real for x in part], [x.imag for x in part]
        return sum(magnitude(max(axis) - min(axis)) for axis in axes)

    return swing(0.75, 1) <= 0.9 * swing(0.05, 0.3)


def _grows_steadily(values: Sequence[Real]) -> bool:
    """Whether the ratio of the terms closes in on 1 or more. That of x^k/k! goes on falling."""
    half = len(values) // 2
    if not all(values[half - 1 :]):
        return False
    early, late = (abs(values[k] / values[k - 1]) for k in (half, -1))
    return bool(min(late, 2 * late - early) >= 1 and abs(late - early) < late / 10)


def _is_regular(values: Sequence[Real]) -> bool:
    """Whether the terms fall fast enough to converge; Levin's method sums divergent series too."""
    late = values[len(values) // 2 :]
    if not all(values[-_LEVIN_TERMS:]) or any(abs(b) >= abs(a) for a, b in pairwise(late)):
        return False
    rate = mp.log(abs(late[0] / late[-1]), 2)
    turns = (late[-1] / late[-2]).real < 0.9
    return bool(rate > (0.2 if turns else 1.1))


def _levin(values: Sequence[Real], start: int, count: int) -> Real:
    """Levin's u transformation (DLMF 3.9(v)) of so many partial sums."""
    sums = list(accumulate(values))[start : start + count]
    weights = [
        (-1) ** j * math.comb(count - 1, j) * (start + j + 1) ** (count - 3) / values[start + j]
        for j in range(count)
    ]
    if not (below := mp.fsum(weights)):
        raise Undecided("an infinite sum diverges, or converges too slowly")
    return mp.fdot(weights, sums) / below
