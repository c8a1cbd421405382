"""A plot as it was read: its curves in the units of their axes, and how finely they are drawn."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]


def no_points() -> Array:
    return np.empty((0, 2))


@dataclass(frozen=True)
class Axis:
    # The values at its left or lower end, and at the other.
    start: float
    end: float
    # On paper, in points.
    length: float
    log: bool = False
    title: str = ""

    def place(self, values: Array) -> Array:
        """In points from its start. NaN for what it cannot show."""
        start, end = self._even(np.array([self.start, self.end]))
        with np.errstate(all="ignore"):
            places: Array = (self._even(values) - start) * (self.length / (end - start))
        return np.where(np.isfinite(places), places.clip(-1e9, 1e9), np.nan)

    def value(self, places: Array) -> Array:
        start, end = self._even(np.array([self.start, self.end]))
        even: Array = start + places * ((end - start) / self.length)
        with np.errstate(over="ignore"):
            return 10**even if self.log else even

    def texts(self, values: Array, step: float) -> list[str]:
        """With the digits that tell each from a value `step` points away."""
        here = self.place(values)
        with np.errstate(all="ignore"):
            places = -np.floor(np.log10(abs(self.value(here + step) - self.value(here))))
        return [
            f"{round(value, int(place)) + 0.0:.12g}" if np.isfinite(place) else f"{value:.4g}"
            for value, place in zip(values.tolist(), places.tolist(), strict=True)
        ]

    def _even(self, values: Array) -> Array:
        with np.errstate(all="ignore"):
            return np.log10(values) if self.log else values


@dataclass(frozen=True, eq=False)
class Curve:
    # Its own in the plot: (b) FEM, or curve 2.
    name: str
    x: Axis
    y: Axis
    # How far a point may be from it and still be on it, in points.
    width: float
    # Rows of x and y. A row of NaN lifts the pen.
    line: Array = field(default_factory=no_points)
    markers: Array = field(default_factory=no_points)
    # What the legend calls it.
    label: str = ""
    # The label is from the legend of another panel, which may not be meant for this one.
    borrowed: bool = False
    panel: str = ""
    # For a line that was smoothed: the points that it was drawn through.
    knots: Array = field(default_factory=no_points)

    @cached_property
    def points(self) -> Array:
        """The markers, unless the line says more."""
        vertices = self.line[~np.isnan(self.line[:, 0])]
        return self.markers if self.is_marked else vertices

    @cached_property
    def is_marked(self) -> bool:
        """Whether the markers are the data, and a line only leads the eye between them."""
        if not len(self.line):
            return True
        x, y = self.on_paper(self.knots if len(self.knots) else self.line).T
        inner = (np.minimum(x, self.x.length - x) > 0.5) & (np.minimum(y, self.y.length - y) > 0.5)
        return len(self.markers) >= max(int(inner.sum()), 2)

    def on_paper(self, points: Array) -> Array:
        return np.column_stack([self.x.place(points[:, 0]), self.y.place(points[:, 1])])


@dataclass(frozen=True)
class Plot:
    curves: list[Curve]
    # paper.pdf#page=4
    source: str
    # The parts that could not be read, each with the reason.
    refused: list[str] = field(default_factory=list)
    # Its points were taken from a picture, so that its axes are only our guess.
    digitised: bool = False
