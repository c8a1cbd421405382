"""How finely a curve is sampled, and how far its chords may be from the true curve."""

import numpy as np

from corrigenda.audit.curves.plot import Array, Curve, Mask
from corrigenda.audit.curves.polylines import turns

# In points: how exactly a program places a vertex.
SAME_PLACE = 0.1


class Sampled:
    """A curve on paper, with what is known of its chords. `along` is 0 for x and 1 for y."""

    def __init__(self, points: Array, along: int | None) -> None:
        self.points, self.along = points, along
        steps = np.diff(points, axis=0)
        lengths = np.hypot(*steps.T)
        self.spans = lengths if along is None else abs(steps[:, along])
        around = np.concatenate([[np.nan], self.spans, [np.nan]])
        self.spacing = np.nan_to_num(np.fmin(around[:-1], around[1:]), nan=np.inf)
        angles = turns(points)
        bends = np.nan_to_num(np.fmax(angles[:-1], angles[1:]), nan=np.pi)
        # Four times an arc's, and more than a corner's that the samples missed.
        self.sag = np.nan_to_num(lengths * bends / 2, nan=np.inf)
        # The same across the axis, from the change of slope: a sharp peak hides in a short chord.
        self.rise, self.steepness = np.zeros(len(steps)), np.zeros(len(points))
        if along is not None and len(steps):
            with np.errstate(all="ignore"):
                slopes = (steps[:, 1 - along] / steps[:, along]).clip(-1e6, 1e6)
            self.rise = _larger_beside(abs(np.diff(slopes))) * np.nan_to_num(self.spans) / 2
            self.steepness = _larger_beside(abs(slopes))
        # Vertices that are data, and were not made by cutting the line at the frame.
        self.real: Mask = ~np.isnan(points[:, 0] + points[:, 1])
        # Chords that stand for points which the program left out as being in line.
        self.true = np.zeros(len(steps), bool)


def _larger_beside(values: Array) -> Array:
    """For each place before, between and after them."""
    padded = np.pad(np.nan_to_num(values), 1)
    return np.maximum(padded[:-1], padded[1:])


def runs_along(points: Array, k: int) -> bool:
    steps = np.diff(points[~np.isnan(points[:, k]), k])
    return bool((steps > -SAME_PLACE).all() or (steps < SAME_PLACE).all()) and (
        not len(steps) or abs(steps.sum()) > 1
    )


def direction(points: Array) -> int | None:
    return next((k for k in (0, 1) if runs_along(points, k)), None)


def is_jagged(points: Array) -> bool:
    angles = turns(points)
    return bool((angles > 1).sum() > 0.3 * max((angles >= 0).sum(), 1))


def has_repeats(points: Array, k: int) -> bool:
    return (
        bool((abs(np.diff(points[:, k])) < SAME_PLACE).mean() > 0.1) if len(points) > 1 else False
    )


def as_drawn(line: Sampled, curve: Curve) -> None:
    """Marks what the frame and the plotting program have done to a line."""
    x, y = line.points.T
    ends = np.isnan(turns(line.points)) & line.real
    at_side, at_lid = (np.minimum(v, a.length - v) < 0.3 for v, a in ((x, curve.x), (y, curve.y)))
    spans = line.spans[~np.isnan(line.spans)]
    usual = np.quantile(spans, 0.25) if len(spans) else 0
    in_step = abs(line.spacing - usual) < 0.03 * usual
    if len(spans) == 1:
        # A straight line, unless it is all that shows of a curve that leaves the frame.
        line.true[:] = not (ends & at_lid).any()
        line.sag[line.true] = 0
    elif len(spans) >= 15:
        line.true = line.spans > 3 * usual
    line.real &= ~(ends & (at_lid | (at_side & ~in_step)))
    line.sag[(ends & at_lid)[:-1] | (ends & at_lid)[1:]] = np.inf
