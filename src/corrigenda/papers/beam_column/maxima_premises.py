"""The true value of each symbol in the formulas for the largest deflection, rotation and moment."""

from functools import cache

from mpmath import mp

from corrigenda.papers.beam_column.equilibrium import (
    Curve,
    couples_moment,
    exact,
    iterates,
    maxima,
    point_moment,
    uniform_moment,
)
from corrigenda.papers.types import Draw, Real, Symbols

ORDER = 6


def uniform_maxima(draw: Draw) -> Symbols:
    q, l = draw.uniform(1.2, 3), draw.uniform(1.5, 4)
    return {"q": q} | _maxima(draw, l, uniform_moment(), q * l**2, "eta chi lambda")


def point_maxima(draw: Draw) -> Symbols:
    Q, l = draw.uniform(1.2, 3), draw.uniform(1.5, 4)
    return {"Q": Q} | _maxima(draw, l, point_moment(1, mp.mpf(1) / 2), Q * l, "chi lambda xi")


def couples_maxima(draw: Draw) -> Symbols:
    M_0, l = draw.uniform(1.2, 3), draw.uniform(1.5, 4)
    return {"M_0": M_0} | _maxima(draw, l, couples_moment(1, 1), M_0, "lambda xi zeta")


def couples_without_axial_force(draw: Draw) -> Symbols:
    """Q has no part in this load case, so any value will do."""
    symbols = couples_maxima(draw)
    kept = ("M_0", "l", "EI", "vbar_max", "thetabar_max", "Mbar_max")
    return {name: symbols[name] for name in kept} | {"Q": draw.uniform(1.2, 3)}


def _maxima(draw: Draw, l: Real, moment: Curve, size: Real, factors: str) -> Symbols:
    """eta_2 is the second iterate of eta; a, b and c hold the three series in κ."""
    EI, kappa = draw.uniform(2, 9), draw.uniform(0.1, 0.9)
    units = (size * l**2 / EI, size * l / EI, size)
    curves = iterates(moment, kappa, ORDER)
    iterated = {n: maxima(curves[n].left) for n in (0, 1, 2, ORDER)}
    at_buckling = _at_buckling(tuple(moment.whole), tuple(moment.added), moment.kink, mp.prec)
    true = maxima(exact(moment, kappa))
    symbols = {"l": l, "EI": EI, "kappa": kappa, "u": mp.sqrt(kappa * mp.pi**2) / 2}
    for i, (name, factor) in enumerate(zip(("v", "theta", "M"), factors.split(), strict=True)):
        plain = iterated[0][i]
        symbols |= {
            f"{name}bar_max": units[i] * plain,
            f"{name}_max": units[i] * true[i],
            f"{name}_1max": units[i] * iterated[1][i],
            factor: true[i] / plain,
            "abc"[i]: {
                n: (at_buckling[n][i] - at_buckling[n - 1][i]) / plain for n in range(1, ORDER + 1)
            },
        }
        symbols |= {f"{factor}_{n}": iterated[n][i] / plain for n in (1, 2, ORDER)}
    return symbols


@cache
def _at_buckling(
    whole: tuple[Real, ...], added: tuple[Real, ...], kink: Real, precision: int
) -> list[list[Real]]:
    """The maxima of each iterate at κ = 1, whose differences are the coefficients of the series."""
    moment = Curve(list(whole), list(added), kink)
    return [maxima(curve.left) for curve in iterates(moment, 1, ORDER)]
