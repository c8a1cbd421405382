"""A random open section in high precision, and its stresses from kinematics and equilibrium.

None of the paper's results is used. Its constants are integrated from their definitions; the
stress resultants come separately, from the strains, Hooke's law and the equilibrium of a wall.
"""

from bisect import bisect
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate, zip_longest

from mpmath import mp

from corrigenda.papers.types import Draw, Real


@dataclass(frozen=True)
class Along:
    """A function of the arc length s: on each wall a polynomial in s, lowest power first."""

    corners: Sequence[Real]
    walls: Sequence[Sequence[Real]]

    def __call__(self, s: Real) -> Real:
        return _value(self.walls[bisect(self.corners[1:-1], s)], s)

    def __add__(self, other: "Along | Real") -> "Along":
        pairs = zip(self.walls, self._walls_of(other), strict=True)
        return Along(
            self.corners, [[a + b for a, b in zip_longest(p, q, fillvalue=0)] for p, q in pairs]
        )

    def __sub__(self, other: "Along | Real") -> "Along":
        return self + other * -1

    def __mul__(self, other: "Along | Real") -> "Along":
        pairs = zip(self.walls, self._walls_of(other), strict=True)
        return Along(self.corners, [_product(p, q) for p, q in pairs])

    def running_integral(self) -> "Along":
        """The integral from the free edge s = 0."""
        walls, reached = [], 0
        for wall, start, end in zip(self.walls, self.corners, self.corners[1:], strict=False):
            raised = [0, *(c / (power + 1) for power, c in enumerate(wall))]
            raised[0] = reached - _value(raised, start)
            walls.append(raised)
            reached = _value(raised, end)
        return Along(self.corners, walls)

    def integral(self) -> Real:
        return self.running_integral()(self.corners[-1])

    def _walls_of(self, other: "Along | Real") -> Sequence[Sequence[Real]]:
        return other.walls if isinstance(other, Along) else [[other]] * len(self.walls)


def _value(polynomial: Sequence[Real], s: Real) -> Real:
    total = polynomial[-1]
    for coefficient in polynomial[-2::-1]:
        total = total * s + coefficient
    return total


def _product(p: Sequence[Real], q: Sequence[Real]) -> list[Real]:
    terms = [0] * (len(p) + len(q) - 1)
    for i, a in enumerate(p):
        for j, b in enumerate(q):
            terms[i + j] += a * b
    return terms


class Contour:
    """Three unequal walls at oblique angles, with x and y measured from the shear centre."""

    def __init__(
        self, widths: Sequence[Real], turns: Sequence[Real], thicknesses: Sequence[Real]
    ) -> None:
        self.corners = [mp.zero, *accumulate(widths)]
        headings = list(accumulate(turns))
        self.t = self._stepped(thicknesses)
        self.over_t = self._stepped([1 / t for t in thicknesses])
        self.t_cubed = self._stepped([t**3 for t in thicknesses])
        self.dx = self._stepped([mp.cos(heading) for heading in headings])
        self.dy = self._stepped([mp.sin(heading) for heading in headings])
        self.x, self.y = self.dx.running_integral(), self.dy.running_integral()
        self._move_origin_to_shear_centre()

        # The definitions of ρs and ω: distance along the normal, and twice the swept area.
        self.rho = self.x * self.dy - self.y * self.dx
        self.omega = self._less_mean(self.rho.running_integral())
        # The axial displacement under a unit rate of twist that shears no wall.
        self.warping = self._less_mean(self.sliding().running_integral() * -1)
        # Axial equilibrium of a wall, ∂(τt)/∂s = -t ∂σ/∂z, for E θω''' = 1.
        self.flow = (self.warping * self.t).running_integral() * -1

    def tangential(self, along_x: Along | Real, along_y: Along | Real) -> Along:
        return self.dx * along_x + self.dy * along_y

    def sliding(self) -> Along:
        """The movement along the wall when the section turns by a unit angle about the origin."""
        return self.tangential(self.y * -1, self.x)

    def _move_origin_to_shear_centre(self) -> None:
        """The section twists about the point for which its warping stresses do not bend it."""
        x, y = self._less_mean(self.x), self._less_mean(self.y)
        warping = self.sliding().running_integral()
        # Turning about (x0, y0) adds the translation (y0, -x0), hence y0 x - x0 y to this.
        weights = x * self.t, y * self.t
        moments = mp.matrix([[(y * w).integral(), -(x * w).integral()] for w in weights])
        x0, y0 = mp.lu_solve(moments, [(warping * w).integral() for w in weights])
        self.x, self.y = self.x - x0, self.y - y0

    def _less_mean(self, f: Along) -> Along:
        return f - (f * self.t).integral() / self.t.integral()

    def _stepped(self, values: Sequence[Real]) -> Along:
        return Along(self.corners, [[value] for value in values])


def drawn_contour(draw: Draw) -> Contour:
    ranges = (1.2, 2.4), (0.9, 1.4), (0.2, 0.4)
    return _shared(tuple(tuple(draw.uniform(*each) for _ in range(3)) for each in ranges), mp.prec)


# Every premises function draws the same sections, so each is worked out once.
@lru_cache(maxsize=64)
def _shared(sizes: tuple[tuple[Real, ...], ...], precision: int) -> Contour:
    return Contour(*sizes)
