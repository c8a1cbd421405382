"""Where a printed curve and a computed one part, measured on the paper.

Each is known at its points only, and a chord between them may miss the true curve. So a point
tells against the other curve only where that one has a point at the same x, or is sampled at
least as finely and the point is further off than its chord can be.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from corrigenda.audit.curves.chords import (
    SAME_PLACE,
    Sampled,
    as_drawn,
    direction,
    has_repeats,
    is_jagged,
    runs_along,
)
from corrigenda.audit.curves.plot import Array, Curve, Mask
from corrigenda.audit.curves.polylines import Indices, Window, nearest, to_points, turns

# In widths of the line. Between one and this, a curve is near.
NEAR = 1.5


class Side(NamedTuple):
    """The points of one curve that the other could be asked about."""

    points: Array
    # To the other curve.
    distances: Array
    # The nearest thing to each on the other curve: the point at its x, if there is one.
    opposite: Array
    # How much of the distance is certain, and not perhaps a chord's.
    certain: Array


@dataclass(frozen=True)
class Parting:
    width: float
    printed: Side
    computed: Side
    # The share of the printed curve that the computed one reaches over.
    covered: float
    # So many points must be on the other curve for that to mean anything.
    needed: int

    @property
    def worst(self) -> float:
        return float(np.concatenate([self.printed.certain, self.computed.certain, [0]]).max())

    @property
    def parts(self) -> bool:
        return self.worst > NEAR * self.width

    def lies_on(self, side: Side) -> bool:
        """Whether all that side's points are on the other curve, or near it."""
        return len(side.points) >= self.needed and bool(side.distances.max() <= NEAR * self.width)

    @property
    def agrees(self) -> bool:
        either = self.lies_on(self.printed) or self.lies_on(self.computed)
        return either and not self.parts and self.covered >= 0.5

    def apart(self) -> tuple[Array, Array, Array]:
        """The printed and the computed point at each place where they part, and the distance."""
        ours, theirs = (side.certain > self.width for side in (self.printed, self.computed))
        return (
            np.vstack([self.printed.points[ours], self.computed.opposite[theirs]]),
            np.vstack([self.printed.opposite[ours], self.computed.points[theirs]]),
            np.concatenate([self.printed.certain[ours], self.computed.certain[theirs]]),
        )


def part(curve: Curve, points: Array, slack: tuple[float, float] = (0, 0)) -> Parting:
    """`points` are computed, in the units of the axes. `slack` is rtol and atol for their y."""
    parting = _part(curve, points, slack)
    if parting.parts and len(curve.knots) > 2:
        # The bends between them are the plotting program's, and not the author's.
        return _part(replace(curve, line=curve.knots), points, slack)
    return parting


def _part(curve: Curve, points: Array, slack: tuple[float, float]) -> Parting:
    computed = curve.on_paper(points)
    computed[np.isnan(computed).any(axis=1)] = np.nan
    repeated = np.append(False, ~np.diff(computed, axis=0).any(axis=1))[: len(computed)]
    computed = computed[~repeated]
    marked = curve.is_marked
    printed = curve.on_paper(curve.markers if marked else curve.line)
    if marked and not len(curve.line):
        printed = printed[np.argsort(printed[:, direction(computed) or 0], kind="stable")]
    if direction(computed) is None and direction(printed) == 0 and is_jagged(computed):
        computed = computed[np.argsort(computed[:, 0], kind="stable")]
    along = next((k for k in (0, 1) if runs_along(printed, k) and runs_along(computed, k)), None)
    if marked and (along is None or has_repeats(printed, along)) and is_jagged(computed):
        return _of_clouds(curve, printed, computed)
    ours, theirs = Sampled(printed, along), Sampled(computed, along)
    if not marked:
        as_drawn(ours, curve)
    elif along is None and not len(curve.line):
        ours.sag[:] = np.inf
    sides = _side(curve, ours, theirs, slack), _side(curve, theirs, ours, slack)
    covered = _covered(ours, theirs, sides[0], curve.width)
    return Parting(curve.width, *sides, covered, min(len(curve.points), 3))


def _window(curve: Curve, margin: float) -> Window:
    return -margin, -margin, curve.x.length + margin, curve.y.length + margin


def _side(curve: Curve, own: Sampled, other: Sampled, slack: tuple[float, float]) -> Side:
    points, spacing = own.points[own.real], own.spacing[own.real]
    distances, chords = nearest(points, other.points, _window(curve, 2 * curve.y.length))
    if own.along is None:
        asked, opposite, shared = _beside(curve, points, other, chords, distances)
        over = chords
    else:
        asked, opposite, shared, over = _opposite(points, spacing, other, own.along)
        asked |= distances <= curve.width
    gaps = np.maximum(np.hypot(*(points - opposite).T), 1e-9)
    distances = np.minimum(distances, gaps)
    if any(slack):
        distances = distances * (1 - _allowed(curve, points, opposite, slack) / gaps).clip(0)
    # On a steep slope, a hair's breadth in x is a long way in y.
    aside = abs(points - opposite)[:, own.along or 0] * own.steepness[own.real]
    certain = np.where(shared, (distances - aside).clip(0), 0)
    if len(other.spans):
        over = over.clip(0, len(other.spans) - 1)
        fine = (other.spans[over] <= 1.5 * spacing + SAME_PLACE) | other.true[over]
        # Markers are simply missing where a curve leaves the frame.
        fine &= ~shared & (_is_shown(curve, points) | (not curve.is_marked))
        with np.errstate(all="ignore"):
            beyond = np.minimum(
                distances - other.sag[over], distances * (1 - other.rise[over] / gaps)
            )
        certain = np.where(fine, np.nan_to_num(beyond).clip(0), certain)
        # A narrow peak can escape samples that are no finer than the two or so which show it.
        weak = fine & ~other.true[over] & (other.spans[over] > 0.5 * spacing)
        if (certain > curve.width).sum() <= 2:
            certain[weak] = 0
    return Side(points[asked], distances[asked], opposite[asked], certain[asked])


def _opposite(
    points: Array, spacing: Array, other: Sampled, k: int
) -> tuple[Mask, Array, Mask, Indices]:
    """Whether the other curve is at each point's x, where, whether with a point, and its chord."""
    there = np.flatnonzero(~np.isnan(other.points[:, k]))
    if not len(there):
        none = np.zeros(len(points), bool)
        return none, points, none, np.zeros(len(points), np.intp)
    if other.points[there[0], k] > other.points[there[-1], k]:
        there = there[::-1]
    places, at = np.maximum.accumulate(other.points[there, k]), points[:, k]
    after = np.searchsorted(places, at)
    left, right = there[(after - 1).clip(0)], there[after.clip(max=len(there) - 1)]
    closest = np.where(
        abs(other.points[left, k] - at) < abs(other.points[right, k] - at), left, right
    )
    aside = abs(other.points[closest, k] - at)
    shared = other.real[closest] & (aside < 2 * SAME_PLACE) & (spacing > 5 * SAME_PLACE)
    opposite = points.copy()
    opposite[:, 1 - k] = np.interp(at, places, other.points[there, 1 - k])
    opposite[shared] = other.points[closest[shared]]
    return (abs(left - right) == 1) | shared, opposite, shared, np.minimum(left, right)


def _beside(
    curve: Curve, points: Array, other: Sampled, chords: Indices, distances: Array
) -> tuple[Mask, Array, Mask]:
    """For a curve that turns back. What is unseen, or past an end of the other, is not asked."""
    none = np.zeros(len(points), bool)
    if not other.real.any():
        return none, points, none
    start = other.points[chords]
    step = np.nan_to_num(other.points[(chords + 1).clip(max=len(other.points) - 1)] - start)
    share = ((points - start) * step).sum(axis=1) / np.maximum((step**2).sum(axis=1), 1e-18)
    is_end = np.append(np.isnan(turns(other.points)), True)
    past = ((share <= 0) & is_end[chords]) | ((share >= 1) & is_end[chords + 1])
    asked = _is_shown(curve, points) & np.isfinite(distances) & (~past | (distances <= curve.width))
    return asked, start + share.clip(0, 1)[:, None] * step, none


def _is_shown(curve: Curve, points: Array) -> Mask:
    x, y = points[:, 0], points[:, 1]
    return (np.minimum(x, curve.x.length - x) >= -0.3) & (np.minimum(y, curve.y.length - y) >= -0.3)


def _allowed(curve: Curve, points: Array, opposite: Array, slack: tuple[float, float]) -> Array:
    """How far each point may move towards its opposite, with a change of y within the tolerance."""
    ours, theirs = curve.y.value(points[:, 1]), curve.y.value(opposite[:, 1])
    allowed = slack[1] + slack[0] * np.maximum(abs(ours), abs(theirs))
    moved = curve.y.place(ours + np.clip(theirs - ours, -allowed, allowed))
    return np.nan_to_num(abs(moved - points[:, 1]))


def _covered(printed: Sampled, computed: Sampled, asked: Side, width: float) -> float:
    k = printed.along
    if k is None or not printed.real.any():
        return len(asked.points) / max(int(printed.real.sum()), 1) if printed.real.any() else 1
    ours, theirs = (s.points[~np.isnan(s.points[:, k]), k] for s in (printed, computed))
    if not len(theirs):
        return 0
    shared = min(ours.max(), theirs.max()) - max(ours.min(), theirs.min())
    return float(np.clip((shared + width) / (np.ptp(ours) + width), 0, 1))


def _of_clouds(curve: Curve, printed: Array, computed: Array) -> Parting:
    """Markers in no order. One side may have more; they part only if each has some of its own."""
    computed = computed[_is_shown(curve, computed)]
    if not len(computed):
        nothing = Side(computed, np.empty(0), computed, np.empty(0))
        return Parting(curve.width, nothing, nothing, 0, 1)
    (ours, i), (theirs, j) = to_points(printed, computed), to_points(computed, printed)
    both = min(ours.max(), theirs.max()) > curve.width
    spare = computed[theirs > curve.width] if both else computed
    opposite = spare[to_points(printed, spare)[1]] if both else computed[i]
    return Parting(
        curve.width,
        Side(printed, ours, opposite, ours * both),
        Side(computed, theirs, printed[j], np.zeros(len(computed))),
        1 if both else float((ours <= NEAR * curve.width).mean()),
        1,
    )
