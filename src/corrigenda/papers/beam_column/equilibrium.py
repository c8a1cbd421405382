"""The deflection in high precision, from statics: V'' = m(X) - κπ² V, V(0) = V(1) = 0.

Here m is the sagging moment of the transverse loads alone, and V is positive upwards, as in the
paper. The paper starts from the fourth-order equation and its continuity conditions instead.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import zip_longest

from mpmath import mp

from corrigenda.papers.types import Real

Field = Callable[[Real], Real]

# π^60 / 60! = 8e-53.
_TAYLOR_TERMS = 60


def _horner(coefficients: list[Real], X: Real) -> Real:
    return mp.polyval(coefficients[::-1], X)


@dataclass(frozen=True)
class Curve:
    """A polynomial in X, to which a polynomial in X - kink is added right of the kink."""

    whole: list[Real]
    added: list[Real]
    kink: Real

    def left(self, X: Real) -> Real:
        return _horner(self.whole, X)

    def right(self, X: Real) -> Real:
        return self.left(X) + _horner(self.added, X - self.kink)

    def minus(self, factor: Real, other: "Curve") -> "Curve":
        whole, added = (
            [a - factor * b for a, b in zip_longest(mine, theirs, fillvalue=0)]
            for mine, theirs in ((self.whole, other.whole), (self.added, other.added))
        )
        return Curve(whole, added, self.kink)

    def bent(self) -> "Curve":
        """The curve that has this one as its curvature and vanishes at both supports."""
        whole, added = (
            [0, 0, *(mp.mpf(a) / ((n + 1) * (n + 2)) for n, a in enumerate(part))]
            for part in (self.whole, self.added)
        )
        whole[1] = -Curve(whole, added, self.kink).right(1)
        return Curve(whole, added, self.kink)


def uniform_moment() -> Curve:
    return Curve([0, mp.mpf(1) / 2, -mp.mpf(1) / 2], [], 1)


def load_moment(load: list[Real]) -> Curve:
    """Of an upward polynomial load: ∫ q(s) (X - s) ds, and the reaction that frees the far end."""
    levers = [a / (n + 1) - a / (n + 2) for n, a in enumerate(load)]
    return Curve([0, -mp.fsum(levers), *levers], [], 1)


def point_moment(force: Real, C: Real) -> Curve:
    """The load stands at a distance C from the right support."""
    return Curve([0, force * C], [0, -force], 1 - C)


def couples_moment(m_a: Real, m_b: Real) -> Curve:
    return Curve([m_a, m_b - m_a], [], 1)


def iterates(moment: Curve, kappa: Real, count: int) -> list[Curve]:
    """Each takes the lever arm of the axial force from the one before."""
    curves = [moment.bent()]
    for _ in range(count):
        curves.append(moment.minus(kappa * mp.pi**2, curves[-1]).bent())
    return curves


def exact(moment: Curve, kappa: Real) -> Field:
    """The solution left of the kink, for a moment of degree two at most."""
    p = kappa * mp.pi**2
    k = mp.sqrt(p)
    curvature = 2 * moment.whole[2] if len(moment.whole) > 2 else 0
    slope_change = moment.added[1] if moment.added else 0

    def from_left_support(X: Real) -> Real:
        return (
            moment.left(X) - curvature / p - (moment.left(0) - curvature / p) * mp.cos(k * X)
        ) / p

    beyond = 1 - moment.kink
    missed = from_left_support(1) + slope_change * (beyond - mp.sin(k * beyond) / k) / p
    amplitude = missed / mp.sin(k)
    return lambda X: from_left_support(X) - amplitude * mp.sin(k * X)


def by_taylor_series(moment: Curve, p: Real) -> Field:
    """The solution for any polynomial moment, p = κπ² being below buckling."""

    def from_left_support(m: list[Real], slope: int) -> list[Real]:
        V = [mp.zero, mp.mpf(slope)]
        for n in range(_TAYLOR_TERMS):
            V.append(((m[n] if n < len(m) else 0) - p * V[n]) / ((n + 1) * (n + 2)))
        return V

    loaded, free = from_left_support(moment.whole, 0), from_left_support([], 1)
    slope = -mp.fsum(loaded) / mp.fsum(free)
    return Curve([a + slope * b for a, b in zip(loaded, free, strict=True)], [], 1).left


def maxima(V: Field) -> list[Real]:
    """Under downward loads: the mid-span deflection, the end rotation and the mid-span moment."""
    middle = mp.mpf(1) / 2
    return [-V(middle), -mp.diff(V, 0), mp.diff(V, middle, 2)]


def euler_coefficient() -> Real:
    """F l²/EI at which sin(kX), the unloaded solution from one support, first meets the other."""
    return mp.findroot(mp.sin, 3) ** 2
