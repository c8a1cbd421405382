"""Samples for the claims in the prose, by the paper's own method."""

import numpy as np

from corrigenda.mechanics.oval import OvalRing
from corrigenda.mechanics.oval.common import SYMMETRIES, Array
from corrigenda.mechanics.oval.series import curvature_series
from corrigenda.papers.ring_buckling.curves import curve, ovalities, percent_change, root
from corrigenda.papers.ring_buckling.example import Tube, cases
from corrigenda.papers.ring_buckling.geometry import (
    QUARTER,
    radius_error,
    series_radius,
    true_curvature,
    truncation_errors,
)
from corrigenda.papers.types import Columns, Rows

STEP = 0.01


def ovality_measures(tube: Tube) -> Rows:
    return [
        {
            "t": case.thickness,
            "D_min": case.D_min,
            "outer": (case.D_max - case.D_min) / ((case.D_max + case.D_min) / 2),
            "inner": (case.D_max - case.D_min) / (tube["diameter"] - 2 * case.thickness),
            "middle": case.ovality,
        }
        for case in cases(tube)
        if case.ovality
    ]


def convexity(table_ovalities: list[float]) -> Columns:
    least = [true_curvature(beta, QUARTER).min() for beta in table_ovalities]
    return {"beta": table_ovalities, "least_curvature": np.round(least, 12) + 0.0}


def radius_series(example_ovality: float, tube: Tube) -> Columns:
    """Named only by paper folders of the first release."""
    betas = sorted({example_ovality, *(case.ovality for case in cases(tube))})
    return {"beta": betas, "error": [radius_error(beta) for beta in betas]}


def series_over_table(table_ovalities: list[float]) -> Columns:
    """The errors of (24) and (26), against the quotients that they expand."""
    betas = list(filter(None, table_ovalities))
    D1, D2 = np.transpose([truncation_errors(beta) for beta in betas])
    return {"beta": betas, "D1_error": D1, "D2_error": D2}


def radius_over_table(table_ovalities: list[float]) -> Columns:
    """Without the last β, at which the true radius is infinite at two points."""
    betas = table_ovalities[:-1]
    return {"beta": betas, "error": [radius_error(beta) for beta in betas]}


def mode_conditions(table_ovalities: list[float], terms: int) -> Rows:
    """Integrate (33) from θ = 0, where both displacements are held, once round the ring."""
    half = 128
    theta = np.linspace(0, 2 * np.pi, 2 * half + 1)
    rows = []
    for symmetry in SYMMETRIES:
        for beta in table_ovalities[::2]:
            rho = series_radius(curvature_series(beta), theta)
            phi = -_running_integral(rho * root(beta, symmetry, terms).moment(theta))
            x, y = (_running_integral(rho * phi * wave(theta)) for wave in (np.cos, np.sin))
            rows.append(
                {
                    "symmetry": symmetry,
                    "beta": beta,
                    "gap": np.linalg.norm([phi[-1], x[-1], y[-1]]),
                    "support": abs(y[half] if symmetry == "symmetric" else x[half]),
                }
            )
    return rows


def _running_integral(values: Array) -> Array:
    steps = (values[1:] + values[:-1]) * np.pi / (len(values) - 1)
    return np.append(0, np.cumsum(steps))


def enough_terms(table_ovalities: list[float], terms: int) -> Rows:
    return [
        {
            "symmetry": symmetry,
            "beta": beta,
            "change": root(beta, symmetry, terms + 10).coefficient
            - root(beta, symmetry, terms).coefficient,
        }
        for symmetry in SYMMETRIES
        for beta in table_ovalities
    ]


def exact_limit(table_ovalities: list[float], terms: int) -> Rows:
    return [
        {
            "beta": beta,
            "real": root(beta, "antisymmetric", terms).coefficient,
            "imaginary": root(beta, "antisymmetric", terms).imaginary,
            "with_more_terms": root(beta, "antisymmetric", terms + 10).imaginary,
        }
        for beta in filter(None, table_ovalities)
    ]


def even(table_ovalities: list[float], terms: int) -> Rows:
    return [
        {
            "symmetry": symmetry,
            "beta": beta,
            "positive": root(beta, symmetry, terms).coefficient,
            "negative": root(-beta, symmetry, terms).coefficient,
        }
        for symmetry in SYMMETRIES
        for beta in filter(None, table_ovalities)
    ]


def falling(terms: int) -> Columns:
    betas = ovalities(STEP)
    changes = {f"{each}_change": np.diff(curve(betas, each, terms)) for each in SYMMETRIES}
    return {"beta": betas[1:], **changes}


def order_of_modes(terms: int) -> Columns:
    betas = ovalities(STEP)[1:]
    return {"beta": betas} | {each: curve(betas, each, terms) for each in SYMMETRIES}


def falling_by_linear_buckling(table_ovalities: list[float]) -> Columns:
    """Named only by paper folders of the first release."""
    loads = _linear_buckling(table_ovalities)
    changes = {f"{each}_change": np.diff(loads[each]) for each in SYMMETRIES}
    return {"beta": table_ovalities[1:], **changes}


def order_by_linear_buckling(table_ovalities: list[float]) -> Columns:
    return {"beta": table_ovalities[1:]} | _linear_buckling(table_ovalities[1:])


def _linear_buckling(betas: list[float]) -> Columns:
    rings = [OvalRing(radius=1.0, EI=1.0, ovality=beta) for beta in betas]
    return {each: [ring.linear_buckling(each).coefficient for ring in rings] for each in SYMMETRIES}


def tolerances(tube: Tube) -> Rows:
    nominal, most_oval, less_oval, largest, thin = cases(tube)[:5]
    named = {"most_oval": most_oval, "less_oval": less_oval, "largest": largest, "thin": thin}
    return [
        {
            f"{name}_drop": -percent_change(case.published_pressure, nominal.published_pressure)
            for name, case in named.items()
        }
    ]
