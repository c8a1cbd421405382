"""A cell far off the smooth curve that the rest of its column makes against the first."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise, product

from corrigenda.audit.tables.derived.sheet import COLUMN
from corrigenda.scanning.rule import Rule
from corrigenda.scanning.tables.hints.expectation import Expectation
from corrigenda.scanning.tables.view import View

_EXAMPLE = """
| T (K) | Viscosity |
|---|---|
| 280 | 1.4332 |
| 290 | 1.0840 |
| 300 | 0.8538 |
| 310 | {} |
| 320 | 0.5767 |
| 330 | 0.4891 |
| 340 | 0.4216 |
| 350 | 0.3685 |
"""
RULE = Rule(
    "trend",
    "A smooth function has no lone spike, least of all one that a slip of the pen would make.",
    _EXAMPLE.format("0.9633"),
    _EXAMPLE.format("0.6933"),
)

_FEWEST, _MOST = 5, 200
_ROUGHER = 3
Points = Sequence[tuple[float, float]]


def expectations(view: View) -> Iterator[Expectation]:
    if view.axis != COLUMN or len(view.cases) > _MOST:
        return
    for panel in {tuple(panel): None for panel in view.panels.values()}:
        for line in view.targets:
            rows, points = _curve(view, panel, line)
            if len(rows) >= _FEWEST and (found := _spike(points)):
                at, value, scatter = found
                margin = scatter + view.sheet.entries[rows[at], line].unit
                reason = f"The rest of its column is smooth, and gives about {value:.4g} here."
                yield Expectation((rows[at], line), value - margin, value + margin, reason)


def is_rougher(view: View, row: int, column: int, other: int) -> bool:
    """Whether in this row one column is much farther from its own trend than the other is."""
    misses = []
    for line in (column, other) if view.axis == COLUMN else ():
        rows, points = _curve(view, view.panels[row], line)
        if row in rows[1:-1] and len(rows) >= _FEWEST:
            at = rows.index(row)
            misses.append(min(abs(points[at][1] - v) for v, _ in _estimates(points, at)))
    return len(misses) == 2 and misses[0] > _ROUGHER * misses[1]


def _curve(view: View, panel: Sequence[int], line: int) -> tuple[list[int], Points]:
    """A column against the first that changes within the panel, if that one is in order."""
    entries = view.sheet.entries
    key = next((j for j in view.lines if len({entries.get((i, j)) for i in panel}) > 1), line)
    rows = [i for i in panel if (i, key) in entries and (i, line) in entries]
    points = [(entries[i, key].value, entries[i, line].value) for i in rows]
    # Results that happen to be in order are no axis: an axis is the first column, or is round.
    is_axis = key == 0 or all(float(f"{x:.2g}") == x for x, _ in points)
    return (rows, points) if key < line and is_axis and _is_ordered(points) else ([], [])


def _is_ordered(points: Points) -> bool:
    return {(a[0] > b[0]) - (a[0] < b[0]) for a, b in pairwise(points)} in ({1}, {-1})


def _spike(points: Points) -> tuple[int, float, float] | None:
    """The inner point that stands out most clearly, its value from the rest, and their scatter."""
    suspects: set[int] = set()
    for own, _ in _scaled(points):
        worst = max(range(1, len(own) - 1), key=partial(_miss, own))
        # A spike also throws off what is expected of two neighbours on either side.
        suspects.update(range(max(worst - 2, 1), min(worst + 3, len(own) - 1)))
    found = [
        (at, value, scatter)
        for at in sorted(suspects)
        for value, scatter in _estimates(points, at)
        if _is_smooth(points, at, value, scatter)
    ]
    return max(found, key=lambda f: abs(points[f[0]][1] - f[1]) / (f[2] or 1e-300), default=None)


def _scaled(points: Points) -> Iterator[tuple[Points, bool]]:
    """With each axis plain or logarithmic, and whether the values' is logarithmic."""
    for log_x, log_y in product((False, True), repeat=2):
        if all((x > 0 or not log_x) and (y > 0 or not log_y) for x, y in points):
            own = [(math.log(x) if log_x else x, math.log(y) if log_y else y) for x, y in points]
            if _is_ordered(own):
                yield own, log_y


def _estimates(points: Points, at: int) -> Iterator[tuple[float, float]]:
    """In each scale, a point's value from the others, and how well those near it fit theirs."""
    for own, is_logarithmic in _scaled(points):
        rest = [*own[:at], *own[at + 1 :]]
        near = range(max(at - 3, 1), min(at + 3, len(rest) - 1))
        value, scatter = _between(own, at), max(_miss(rest, k) for k in near)
        if is_logarithmic:
            value = math.exp(min(value, 700))
        yield value, scatter * value if is_logarithmic else scatter


def _is_smooth(points: Points, at: int, value: float, scatter: float) -> bool:
    """Without this point the column is monotonic, and regular to a tenth of a step."""
    low, high = sorted((points[at - 1][1], points[at + 1][1]))
    # Next to an end, a steep start may look like a slip.
    is_plausible = low < points[at][1] < high and at in (1, len(points) - 2)
    rest = [(y, x) for k, (x, y) in enumerate(points) if k != at]
    return (
        low < value < high
        and scatter < (high - low) / 20
        and _is_ordered(rest)
        and not is_plausible
    )


def _miss(points: Points, at: int) -> float:
    return abs(points[at][1] - _between(points, at))


def _between(points: Points, at: int) -> float:
    """By the polynomial through the four nearest other points, or the three that there are."""
    start = max(min(at - 2, len(points) - 5), 0)
    others = [points[k] for k in range(start, min(start + 5, len(points))) if k != at]
    x = points[at][0]
    return sum(y * math.prod((x - b) / (a - b) for b, _ in others if b != a) for a, y in others)
