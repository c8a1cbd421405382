"""Polynomials and the cross-section in mpmath, from which the premises are built."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import zip_longest

from mpmath import mp

from corrigenda.papers.types import Draw, Real, Symbols


@dataclass(frozen=True)
class Polynomial:
    ascending: list[Real]

    def __call__(self, x: Real) -> Real:
        total = mp.zero
        for coefficient in reversed(self.ascending):
            total = total * x + coefficient
        return total

    def __add__(self, other: "Polynomial") -> "Polynomial":
        pairs = zip_longest(self.ascending, other.ascending, fillvalue=0)
        return Polynomial([a + b for a, b in pairs])

    def __sub__(self, other: "Polynomial") -> "Polynomial":
        return self + other * -1

    def __mul__(self, factor: Real) -> "Polynomial":
        return Polynomial([factor * a for a in self.ascending])

    def slope(self) -> "Polynomial":
        return Polynomial([k * a for k, a in enumerate(self.ascending)][1:])

    def integral(self, start: Real = 0) -> "Polynomial":
        """The integral from start to x."""
        primitive = Polynomial([0, *(mp.mpf(a) / (k + 1) for k, a in enumerate(self.ascending))])
        return primitive - Polynomial([primitive(start)])

    def field(self) -> Callable[[Real], Real]:
        return lambda x: self(x)


def generic_polynomial(draw: Draw) -> Polynomial:
    return Polynomial([draw.uniform(0.2, 0.9) for _ in range(6)])


class Section:
    """A generic tube. Its warping is f = (r + a / r + b r³) sin θ, flat at both surfaces."""

    def __init__(self, draw: Draw, radii: tuple[float, float] = (1.3, 1.9)) -> None:
        self.R_o = draw.uniform(*radii)
        self.R_i = self.R_o * draw.uniform(0.3, 0.7)
        self.E, self.G = draw.uniform(2.2, 2.9), draw.uniform(0.6, 0.9)
        self.r, self.theta = draw.uniform(self.R_i, self.R_o), draw.uniform(0.3, 1.2)
        self.y, self.z = self.r * mp.cos(self.theta), self.r * mp.sin(self.theta)
        surfaces = [[-1 / r**2, 3 * r**2] for r in (self.R_i, self.R_o)]
        self._a, self._b = mp.lu_solve(surfaces, [-1, -1])
        self._rule = self._quadrature()
        self.A = self.integral(lambda y, z: 1)
        self.I = self.integral(lambda y, z: z * z)
        self.I_f = self.integral(lambda y, z: z * self.f(y, z))
        # By the divergence theorem, ∫ ∂f/∂z dA is ∮ f sin θ ds round the two surfaces.
        self.A_f = mp.pi * (self.R_o * self.f(0, self.R_o) - self.R_i * self.f(0, self.R_i))

    def f(self, y: Real, z: Real) -> Real:
        square = y * y + z * z
        return z * (1 + self._a / square + self._b * square)

    def axial_displacement(
        self, w: Polynomial, psi: Polynomial
    ) -> Callable[[Real, Real, Real], Real]:
        """The paper's assumption (5)."""
        slope = w.slope()
        return lambda x, y, z: -z * slope(x) + self.f(y, z) * (psi(x) + slope(x))

    def integral(self, integrand: Callable[[Real, Real], Real]) -> Real:
        return mp.fsum(weight * integrand(y, z) for y, z, weight in self._rule)

    def symbols(self, names: str) -> Symbols:
        return {name: getattr(self, name) for name in names.split()}

    def _quadrature(self) -> list[tuple[Real, Real, Real]]:
        """Three Gauss radii by three angles: exact to degree 5 in r and to cos 2θ."""
        middle, half = (self.R_o + self.R_i) / 2, (self.R_o - self.R_i) / 2
        offset = half * mp.sqrt(mp.mpf(3) / 5)
        step = 2 * mp.pi / 3
        return [
            (r * mp.cos(k * step), r * mp.sin(k * step), r * half * step * ninths / 9)
            for r, ninths in ((middle - offset, 5), (middle, 8), (middle + offset, 5))
            for k in range(3)
        ]
