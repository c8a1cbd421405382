"""Geometry of lines given as rows of x and y, in which a row of NaN lifts the pen."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from corrigenda.audit.curves.plot import Array, no_points

Indices = NDArray[np.intp]
Window = tuple[float, float, float, float]

_MOST_SAMPLES = 300_000


def lifted(pieces: Iterable[Array]) -> Array:
    """One line of several."""
    parts = [part for piece in pieces if len(piece) for part in (np.full((1, 2), np.nan), piece)]
    return np.concatenate(parts[1:]) if parts else no_points()


def segments_within(line: Array, window: Window) -> tuple[Array, Array, Indices]:
    """What shows of each segment: its start, its end, and the index of its first vertex."""
    start, step = line[:-1], np.diff(line, axis=0)
    low, high = np.array(window[:2]), np.array(window[2:])
    with np.errstate(all="ignore"):
        first, second = (low - start) / step, (high - start) / step
    beside = np.where((low <= start) & (start <= high), -np.inf, np.inf)
    enters = np.where(step == 0, beside, np.minimum(first, second)).max(axis=1, initial=0)
    leaves = np.where(step == 0, np.inf, np.maximum(first, second)).min(axis=1, initial=1)
    kept = np.flatnonzero(enters <= leaves)
    start, step = start[kept], step[kept]
    return start + enters[kept, None] * step, start + leaves[kept, None] * step, kept


def clipped(line: Array, window: Window) -> Array:
    starts, ends, _ = segments_within(line, window)
    if not len(starts):
        return no_points()
    breaks = np.flatnonzero(np.abs(starts[1:] - ends[:-1]).max(axis=1) > 1e-6) + 1
    return lifted(
        np.vstack([starts[first], piece])
        for first, piece in zip([0, *breaks], np.split(ends, breaks), strict=True)
    )


def nearest(points: Array, line: Array, window: Window) -> tuple[Array, Indices]:
    """The distance from each point to the line within the window, and the segment that is nearest.

    A vertex that stands alone counts as a segment of no length.
    """
    starts, ends, owners = segments_within(line, window)
    real = np.flatnonzero(~np.isnan(line).any(axis=1))
    alone = np.setdiff1d(real, np.concatenate([owners, owners + 1]))
    starts, ends = np.vstack([starts, line[alone]]), np.vstack([ends, line[alone]])
    owners = np.concatenate([owners, alone])
    if not (len(starts) and len(points)):
        return np.full(len(points), np.inf), np.zeros(len(points), np.intp)
    steps = ends - starts
    tried = _candidates(points, starts, steps)
    offsets, along = points[:, None] - starts[tried], steps[tried]
    share = ((offsets * along).sum(2) / np.maximum((along**2).sum(2), 1e-18)).clip(0, 1)
    distances = np.linalg.norm(offsets - share[..., None] * along, axis=2)
    best, rows = distances.argmin(axis=1), np.arange(len(points))
    return distances[rows, best], owners[tried[rows, best]]


def to_points(points: Array, others: Array) -> tuple[Array, Indices]:
    """The distance from each point to the nearest of the others, and its index."""
    if len(points) * len(others) <= _MOST_SAMPLES:
        every = np.linalg.norm(points[:, None] - others, axis=2)
        return every.min(axis=1), every.argmin(axis=1)
    from scipy.spatial import KDTree

    distances, indices = KDTree(others).query(points)
    return np.asarray(distances), np.asarray(indices)


def turns(line: Array) -> Array:
    """The angle by which the line turns at each vertex; NaN at its ends."""
    steps = np.diff(line, axis=0)
    change = np.diff(np.arctan2(steps[:, 1], steps[:, 0]))
    angles = np.full(len(line), np.nan)
    angles[1:-1] = np.abs((change + np.pi) % (2 * np.pi) - np.pi)
    return angles


def _candidates(points: Array, starts: Array, steps: Array) -> Indices:
    """For each point, some segments among which is the nearest."""
    if len(points) * len(starts) <= _MOST_SAMPLES:
        return np.broadcast_to(np.arange(len(starts)), (len(points), len(starts)))
    from scipy.spatial import KDTree

    lengths = np.hypot(*steps.T)
    counts = (lengths / max(0.25, lengths.sum() / _MOST_SAMPLES)).astype(np.intp) + 1
    owners = np.repeat(np.arange(len(starts)), counts)
    share = (np.arange(len(owners)) - (counts.cumsum() - counts)[owners] + 0.5) / counts[owners]
    samples = starts[owners] + share[:, None] * steps[owners]
    found: Indices = owners[KDTree(samples).query(points, range(1, min(len(samples), 6) + 1))[1]]
    return found
