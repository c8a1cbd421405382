"""A cell far off the smooth curve that the rest of its column makes against the first."""

import math
from collections.abc import Iterator, Sequence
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

_FEWEST, _MOST = 6, 200
Points = Sequence[tuple[float, float]]


def expectations(view: View) -> Iterator[Expectation]:
    if view.axis != COLUMN or len(view.cases) > _MOST:
        return
    entries = view.sheet.entries
    for panel in {tuple(panel): None for panel in view.panels.values()}:
        # The first column that changes within the panel is what the others are functions of.
        key = next((j for j in view.lines if len({entries.get((i, j)) for i in panel}) > 1), None)
        for line in () if key is None else view.lines[view.lines.index(key) + 1 :]:
            rows = [i for i in panel if (i, key) in entries and (i, line) in entries]
            points = [(entries[i, key or 0].value, entries[i, line].value) for i in rows]
            if len(rows) >= _FEWEST and _is_ordered(points) and (found := _spike(points)):
                at, value, scatter = found
                margin = scatter + entries[rows[at], line].unit
                reason = f"The rest of its column is smooth, and gives about {value:.4g} here."
                yield Expectation((rows[at], line), value - margin, value + margin, reason)


def _is_ordered(points: Points) -> bool:
    return {(a[0] > b[0]) - (a[0] < b[0]) for a, b in pairwise(points)} in ({1}, {-1})


def _spike(points: Points) -> tuple[int, float, float] | None:
    """The inner point without which the rest are smoothest, its value from them, and their scatter.

    Each axis may be logarithmic.
    """
    best = None
    for log_x, log_y in product((False, True), repeat=2):
        if (log_x and min(x for x, _ in points) <= 0) or (log_y and min(y for _, y in points) <= 0):
            continue
        own = [(math.log(x) if log_x else x, math.log(y) if log_y else y) for x, y in points]
        if not _is_ordered(own):
            continue
        misses = {k: _miss(own, k) for k in range(1, len(own) - 1)}
        worst = max(misses, key=misses.__getitem__)
        # A spike also throws off what is expected of its neighbours.
        for at in {worst - 1, worst, worst + 1} & misses.keys():
            rest = own[:at] + own[at + 1 :]
            near = range(max(at - 3, 1), min(at + 3, len(rest) - 1))
            value, scatter = _between(own, at), max(_miss(rest, k) for k in near)
            if log_y:
                value = math.exp(min(value, 700))
                scatter *= value
            if not _is_smooth(points, at, value, scatter):
                continue
            clarity = abs(points[at][1] - value) / (scatter or 1e-300)
            if math.isfinite(value + scatter) and (best is None or clarity > best[0]):
                best = clarity, at, value, scatter
    return best[1:] if best else None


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
    """By the cubic through the four nearest other points."""
    start = max(min(at - 2, len(points) - 5), 0)
    others = [points[k] for k in range(start, start + 5) if k != at]
    x = points[at][0]
    return sum(y * math.prod((x - b) / (a - b) for b, _ in others if b != a) for a, y in others)
