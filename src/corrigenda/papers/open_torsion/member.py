"""A random beam in high precision, whose twist satisfies the equilibrium of its stresses."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import perm

from mpmath import mp

from corrigenda.papers.open_torsion.contour import drawn_contour
from corrigenda.papers.types import Draw, Real, Symbols


@dataclass(frozen=True)
class Twist:
    """A polynomial in z, lowest power first, plus rising e^(rate z) + falling e^(-rate z)."""

    polynomial: Sequence[Real]
    rate: Real = 0
    rising: Real = 0
    falling: Real = 0

    def __call__(self, z: Real, order: int = 0) -> Real:
        """The derivative of this order."""
        total = mp.zero
        for power in reversed(range(order, len(self.polynomial))):
            total = total * z + perm(power, order) * self.polynomial[power]
        if not self.rate:
            return total
        growth = mp.exp(self.rate * z)
        return total + self.rate**order * (
            self.rising * growth + (-1) ** order * self.falling / growth
        )


Condition = Callable[[Twist], Real]


class Member:
    """Each stress resultant is found by integrating stresses, not from the paper's constants."""

    def __init__(self, draw: Draw, st_venant: bool = True) -> None:
        self.contour = c = drawn_contour(draw)
        self.E, self.G = draw.uniform(2.2, 3.4), draw.uniform(0.6, 0.9)
        self.z = draw.uniform(1.2, 2.8)
        self.s = draw.uniform(c.corners[1], c.corners[2])

        # Prandtl's stress function of a thin wall has φ'' = -2G per unit rate of twist and
        # vanishes on both faces. It carries twice its volume; Simpson's rule is exact for it.
        peak = c.t * c.t * (self.G / 4)
        self.per_rate = 2 * (peak * c.t).integral() * 4 / 6 if st_venant else mp.zero
        self.per_second = self.E * (c.warping * c.omega * c.t).integral()
        self.per_third = self.E * (c.flow * c.sliding()).integral()
        # Virtual work of the flow of a unit warping torque on the shear strains that it causes.
        unit_flow = c.flow * (self.E / self.per_third)
        self.flexibility = (unit_flow * (unit_flow * c.over_t * (1 / self.G))).integral()

    def constants(self) -> Symbols:
        """E, G and the paper's constants, from their definitions."""
        c = self.contour
        polar = (c.rho * c.rho * c.t).integral()
        # fω corrects the energy of a shear strain θs' ρs, which would carry G Iρs θs'.
        uniform_stress = c.rho * (1 / (c.rho * c.sliding() * c.t).integral())
        uniform_flexibility = (uniform_stress * uniform_stress * c.t).integral() / self.G
        return {
            "E": self.E,
            "G": self.G,
            "I_k": c.t_cubed.integral() / 3,
            "I_omega": (c.omega * c.omega * c.t).integral(),
            "I_rho_s": polar,
            "f_omega": self.flexibility / uniform_flexibility,
        }

    def bimoment(self, twist: Twist, z: Real) -> Real:
        return self.per_second * twist(z, 2)

    def warping_torque(self, twist: Twist, z: Real) -> Real:
        return self.per_third * twist(z, 3)

    def torque(self, twist: Twist, z: Real) -> Real:
        return self.per_rate * twist(z, 1) + self.warping_torque(twist, z)

    def shear_twist(self, twist: Twist, z: Real) -> Real:
        """The integral from z = 0 of flexibility × warping torque."""
        return self.flexibility * self.per_third * (twist(z, 2) - twist(0, 2))

    def fields(self, twist: Twist, shear_at_0: Real = 0) -> Symbols:
        return {
            "z": self.z,
            "theta_omega": lambda z: twist(z),
            "theta_s": lambda z: shear_at_0 + self.shear_twist(twist, z),
            "theta": lambda z: twist(z) + shear_at_0 + self.shear_twist(twist, z),
            "B": lambda z: self.bimoment(twist, z),
            "M_omega": lambda z: self.warping_torque(twist, z),
            "M_z": lambda z: self.torque(twist, z),
        }

    def solve(self, m: Real, conditions: Sequence[tuple[Condition, Real]]) -> Twist:
        """The θω for which d(torque)/dz = -m and each linear condition takes its value."""
        rate = mp.sqrt(-self.per_rate / self.per_third)
        square = -m / (2 * self.per_rate)
        free = [Twist([1]), Twist([0, 1]), Twist([], rate, 1, 0), Twist([], rate, 0, 1)]
        a, b, rising, falling = mp.lu_solve(
            mp.matrix([[condition(shape) for shape in free] for condition, _ in conditions]),
            [value - condition(Twist([0, 0, square])) for condition, value in conditions],
        )
        return Twist([a, b, square], rate, rising, falling)
