"""Arithmetic on ranges of numbers. A result holds every value that the operands could give."""

import math
from collections.abc import Callable, Sequence

Interval = tuple[float, float]


class Open(ArithmeticError):
    """The result is undefined or unbounded somewhere within the operands."""


def around(value: float, below: float = 0.0, above: float = 0.0) -> Interval:
    return _outward(value - below, value + above)


def total(terms: Sequence[Interval]) -> Interval:
    return _outward(math.fsum(low for low, _ in terms), math.fsum(high for _, high in terms))


def negated(x: Interval) -> Interval:
    return -x[1], -x[0]


def times(x: Interval, y: Interval) -> Interval:
    corners = x[0] * y[0], x[0] * y[1], x[1] * y[0], x[1] * y[1]
    return _outward(min(corners), max(corners))


def over(x: Interval, y: Interval) -> Interval:
    if y[0] <= 0 <= y[1]:
        raise Open
    return times(x, _outward(1 / y[1], 1 / y[0]))


def power(x: Interval, y: Interval) -> Interval:
    whole = round(y[0])
    if abs(y[0] - whole) + abs(y[1] - whole) < 1e-12:
        if whole < 0:
            return over((1.0, 1.0), power(x, (-whole, -whole)))
        low, high = x if whole % 2 else size(x)
        return _outward(math.pow(low, whole), math.pow(high, whole))
    if x[1] < 0:
        raise Open
    corners = [math.pow(max(base, 0.0), exponent) for base in x for exponent in y]
    return _outward(min(corners), max(corners))


def size(x: Interval) -> Interval:
    return x if x[0] >= 0 else negated(x) if x[1] <= 0 else (0.0, max(-x[0], x[1]))


def _monotonic(function: Callable[[float], float]) -> Callable[[Interval], Interval]:
    return lambda x: _outward(*sorted((function(x[0]), function(x[1]))))


def _sine(x: Interval) -> Interval:
    values = [math.sin(x[0]), math.sin(x[1])]
    for peak in (1, -1):
        turns = [(end - peak * math.pi / 2) / math.tau for end in x]
        if math.floor(turns[1]) >= math.ceil(turns[0]):
            values.append(peak)
    return min(values) - 1e-15, max(values) + 1e-15


def _cosine(x: Interval) -> Interval:
    return _sine(total((x, around(math.pi / 2))))


def _outward(low: float, high: float) -> Interval:
    """Widened by a few last bits, for the rounding of floats."""
    if not -math.inf < low <= high < math.inf:
        raise Open
    return low - abs(low) * 1e-15, high + abs(high) * 1e-15


# Outside its domain each raises an ArithmeticError or a ValueError.
FUNCTIONS: dict[str, Callable[[Interval], Interval]] = {
    **{
        name: _monotonic(getattr(math, name))
        for name in ("exp", "log", "log2", "log10", "asin", "acos", "atan", "sinh", "tanh")
    },
    "ln": _monotonic(math.log),
    "abs": size,
    "sqrt": lambda x: power(x, (0.5, 0.5)),
    "sin": _sine,
    "cos": _cosine,
    "tan": lambda x: over(_sine(x), _cosine(x)),
    "cosh": lambda x: _monotonic(math.cosh)(size(x)),
}
REDUCTIONS: dict[str, Callable[[Sequence[Interval]], Interval]] = {
    "sum": total,
    "mean": lambda xs: over(total(xs), (len(xs), len(xs))),
    "min": lambda xs: (min(low for low, _ in xs), min(high for _, high in xs)),
    "max": lambda xs: (max(low for low, _ in xs), max(high for _, high in xs)),
}
