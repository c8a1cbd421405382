"""What the prose asserts, measured with the theory as derived and not with the misprinted forms."""

from dataclasses import replace
from itertools import pairwise, product

import numpy as np

from corrigenda.mechanics.tube import Annulus, Point, Uniform
from corrigenda.papers.tube_bending.cases import (
    EULER,
    PRESENT,
    WU,
    Array,
    Case,
    cantilever,
    simply_supported,
    through_wall,
)
from corrigenda.papers.types import Rows
from corrigenda.referees.tube_span import Span


def surface_shear(length: float, bores: list[float], nu: float) -> Rows:
    """The largest |τ| A / qL around each surface of the clamped section."""
    theta = np.radians(np.arange(0, 360, 15))
    rows = []
    for bore in bores:
        case = cantilever(length, bore, nu)
        for r in (bore, 1.0):
            at = 0.0, r * np.cos(theta), r * np.sin(theta)
            tau_xr = _peak(case.solution.shear_stress_xr(*at)) / case.tau_unit
            tau_xz = _peak(case.solution.shear_stress_xz(*at)) / case.tau_unit
            rows.append({"bore": bore, "r": r, "tau_xr": tau_xr, "tau_xz": tau_xz})
    return rows


def neutral_plane(length: float, bore: float, nu: float) -> Rows:
    case = cantilever(length, bore, nu)
    return [
        {
            "y": y,
            "sigma_xx": float(case.solution.normal_stress(0, y, 0)) / case.sigma_unit,
            "tau_xz": float(case.solution.shear_stress_xz(0, y, 0)) / case.tau_unit,
        }
        for y in np.linspace(bore, 1, 6).tolist()
    ]


def shear_distribution(length: float, bores: list[float], nu: float) -> Rows:
    """τ_xz A / qL over a quarter of the section, whose other quarters mirror it."""
    theta = np.linspace(0, np.pi / 2, 46)
    rows = []
    for bore in bores:
        case = cantilever(length, bore, nu)
        r = np.linspace(bore, 1, 41)[:, None]
        y, z = r * np.cos(theta), r * np.sin(theta)
        tau = case.solution.shear_stress_xz(0, y, z) / case.tau_unit
        rows.append(
            {
                "bore": bore,
                "largest_rise": np.diff(tau, axis=1).max(),
                "at_top": tau[-1, -1],
                "at_bore": tau[0, 0],
                "largest_elsewhere": tau.ravel()[1:].max(),
            }
        )
    return rows


def vanishing_foundation(length: float, bore: float, nu: float, foundations: list[float]) -> Rows:
    """How far each foundation's deflection falls short of the free tube's, as a share of it."""
    x = np.linspace(0, length, 21)[1:]
    free = cantilever(length, bore, nu).solution.deflection(x)
    cases = {K: cantilever(length, bore, nu, K) for K in foundations if K > 0}
    gaps = {K: 1 - case.solution.deflection(x) / free for K, case in cases.items()}
    return [
        {
            "stiffer": stiffer,
            "softer": softer,
            "least_gain": (gaps[stiffer] - gaps[softer]).min(),
            "gap_before": _peak(gaps[stiffer]),
            "gap_after": _peak(gaps[softer]),
        }
        for stiffer, softer in pairwise(sorted(cases, reverse=True))
    ]


def softening(length: float, bore: float, nu: float, foundations: list[float]) -> Rows:
    """The deflection on successive foundations, from one that carries the load down to Fig. 2's."""
    stiffnesses = sorted({*(10.0**-k for k in range(6)), *foundations}, reverse=True)
    x = np.linspace(0, length, 5)[1:]
    w = {K: cantilever(length, bore, nu, K).solution.deflection(x) for K in stiffnesses}
    return [
        {"stiffer": stiffer, "softer": softer, "x": at, "w_stiffer": before, "w_softer": after}
        for stiffer, softer in pairwise(stiffnesses)
        for at, before, after in zip(x, w[stiffer], w[softer], strict=True)
    ]


def spread_of_fig2(length: float, bore: float, nu: float, foundations: list[float]) -> Rows:
    """The distance between the outermost curves, as a share of the largest deflection."""
    x = np.linspace(0, length, 21)
    w = np.array([cantilever(length, bore, nu, K).solution.deflection(x) for K in foundations])
    return [{"stiffest": max(foundations), "spread": _peak(np.ptp(w, axis=0)) / _peak(w)}]


def regime(length: float, bore: float, nu: float, foundations: list[float]) -> Rows:
    critical = cantilever(length, bore, nu).tube.critical_foundation
    return [{"K": K, "critical": critical} for K in foundations if K > 0]


def foundation_unit(length: float, bore: float, nu: float) -> Rows:
    """The power of length in K's unit, from the same tube described in metres and millimetres."""
    tube = cantilever(length, bore, nu).tube
    section = Annulus(outer_radius=1e3, inner_radius=1e3 * bore)
    small = replace(tube, length=1e3 * length, section=section, E=tube.E / 1e6, G=tube.G / 1e6)
    ratio = small.critical_foundation / tube.critical_foundation
    return [{"power": np.log(ratio) / np.log(1e3)}]


def rigid_in_shear(length: float, bore: float, nu: float) -> Rows:
    """The relative distance from Euler-Bernoulli theory of w, u and σ_xx, as G grows."""
    x = np.linspace(0, length, 11)
    cases: dict[str, tuple[Case, Uniform | Point]] = {
        "Section 2.1": (cantilever(length, bore, nu, 0.01), Uniform(1.0)),
        "Section 2.2": (simply_supported(length, bore, nu), Uniform(1.0)),
        "Section 2.3": (cantilever(length, bore, nu), Uniform(1.0)),
        "Section 2.4": (cantilever(length, bore, nu), Point(1.0, length)),
    }
    rows = []
    for (name, (case, load)), G_over_E in product(cases.items(), (1e3, 1e6)):
        stiff, classical = (
            np.array(
                [s.deflection(x), s.axial_displacement(x, 0, bore), s.normal_stress(x, 0, bore)]
            )
            for s in (
                replace(case.tube, G=G_over_E).solve([load]),
                replace(case.tube, theory="euler-bernoulli").solve([load]),
            )
        )
        gap = max(_peak(a - b) / _peak(b) for a, b in zip(stiff, classical, strict=True))
        rows.append({"case": name, "G_over_E": G_over_E, "gap": gap})
    return rows


def slender_spread(bore: float, height: float, nu: float) -> Rows:
    return [_spread(length, bore, height, nu) for length in (5, 6, 8, 10, 20, 100)]


def stubby_spread(nu: float) -> Rows:
    return [_spread(2, 0.0, 1.0, nu)]


def stubby_errors(bore: float, height: float, nu: float) -> Rows:
    """Each theory's relative error at the point of Table 1, against three dimensions."""
    rows = []
    for length in (3, 3.5, 4, 4.5, 4.9):
        case = simply_supported(length, bore, nu)
        exact = _elasticity(case, nu, np.array([height]))[0]
        error = {name: value / exact - 1 for name, value in case.sigma(length / 2, height).items()}
        rows.append(
            {"L": length, "present": error[PRESENT], "wu": error[WU], "euler": error[EULER]}
        )
    return rows


def stubby_errors_by_sign(bore: float, height: float, nu: float) -> Rows:
    """The same, with the second term of (59) as printed and with its sign reversed."""
    return [
        {"L": row["L"], "sign": sign, "present": row["present"], "ref22": ref22}
        | {"euler": row["euler"]}
        for row in stubby_errors(bore, height, nu)
        for sign, ref22 in (("as printed", row["wu"]), ("reversed", 2 * row["euler"] - row["wu"]))
    ]


def accuracy(nu: float) -> Rows:
    """The largest error through the wall at mid-span, as a share of the peak stress."""
    rows = []
    for bore, length in product((0.0, 0.25, 0.5, 0.75, 0.9), (2, 3, 5, 10, 20)):
        case, z = simply_supported(length, bore, nu), through_wall(bore, 9)
        exact, theories = _elasticity(case, nu, z), case.sigma(length / 2, z)
        present, euler = (_peak(theories[name] - exact) / _peak(exact) for name in (PRESENT, EULER))
        rows.append({"bore": bore, "L": length, "present": present, "euler": euler})
    return rows


def bow_with_length(bore: float, nu: float) -> Rows:
    rows = []
    for ratio in (0.0, bore):
        lengths = (2, 3, 4, 6, 10, 20)
        bows = {L: _bow(simply_supported(L, ratio, nu), L / 2) for L in lengths}
        rows += [
            {"bore": ratio, "L": short, "bow": bows[short], "bow_if_longer": bows[long]}
            for short, long in pairwise(lengths)
        ]
    return rows


def bow_with_thickness(length: float, nu: float) -> Rows:
    bows = {tenths / 10: _bow(cantilever(length, tenths / 10, nu), 0.0) for tenths in range(10)}
    return [
        {"bore": thick, "bow": bows[thick], "bow_if_thinner": bows[thin]}
        for thick, thin in pairwise(bows)
    ]


def _peak(values: Array) -> float:
    return float(np.abs(values).max())


def _spread(length: float, bore: float, z: float, nu: float) -> dict[str, float]:
    stresses = np.array(list(simply_supported(length, bore, nu).sigma(length / 2, z).values()))
    return {"L": length, "spread": float(np.ptp(stresses) / stresses.max())}


def _elasticity(case: Case, nu: float, z: Array) -> Array:
    span = Span(length=case.tube.length, bore=case.tube.section.inner_radius, nu=nu, level=2)
    return span.normal_stress(span.length / 2, z) / case.sigma_unit


def _bow(case: Case, x: float) -> float:
    """How far σ_xx strays from its chord across the wall at y = 0, as a share of its peak."""
    sigma = case.solution.normal_stress(x, 0, np.linspace(case.tube.section.inner_radius, 1, 101))
    return _peak(sigma - np.linspace(sigma[0], sigma[-1], len(sigma))) / _peak(sigma)
