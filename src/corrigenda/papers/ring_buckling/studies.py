"""How far the referees can be trusted, where the paper parts from them, and what that changes."""

from functools import partial

import numpy as np

from corrigenda.mechanics.oval import OvalRing
from corrigenda.mechanics.oval.common import SYMMETRIES, Symmetry
from corrigenda.mechanics.oval.least_squares import (
    equation_sides,
    sample_angles,
    smallest_root,
    trial_moments,
)
from corrigenda.mechanics.oval.series import curvature_series, equation_coefficients
from corrigenda.papers.ring_buckling.curves import percent_change, root
from corrigenda.papers.ring_buckling.geometry import (
    described_ring,
    exact_coefficients,
    true_perimeter,
)
from corrigenda.papers.ring_buckling.referee import (
    ELEMENTS,
    STEPS,
    by_frame,
    by_shooting,
    extrapolate,
)
from corrigenda.papers.types import Columns, Rows
from corrigenda.referees.oval_frame import frame_loads, oval_nodes
from corrigenda.referees.oval_path import pressure_path
from corrigenda.referees.oval_shooting import shooting_loads

LADDER = (
    "As published",
    "λ restored on D0",
    "D1 and D2 not truncated",
    "True prestress and increments, same ring",
    "Ring scaled to the oval's perimeter",
    "The oval's own shape",
)


def convergence(largest_ovality: float) -> Columns:
    odd, even = ("antisymmetric", "antisymmetric"), ("symmetric", "symmetric")
    modes = {
        "circle, 2 waves": (0.0, odd, 0),
        "circle, 3 waves": (0.0, ("symmetric", "antisymmetric"), 0),
        "circle, 4 waves": (0.0, odd, 1),
        "oval, antisymmetric": (largest_ovality, odd, 0),
        "oval, symmetric": (largest_ovality, even, 0),
    }
    table: Columns = {
        "method": [
            *(f"shooting, {n} steps" for n in STEPS),
            "shooting, limit",
            *(f"{n} elements" for n in ELEMENTS),
            "elements, limit",
        ]
    }
    for name, (beta, ends, index) in modes.items():
        shot = [shooting_loads(beta, ends, n)[index] for n in STEPS]
        framed = [frame_loads(oval_nodes(beta, n), ends)[index] for n in ELEMENTS]
        table[name] = [*shot, extrapolate(shot, 4)[0], *framed, extrapolate(framed, 2)[0]]
    return table


def drops(largest_ovality: float, terms: int) -> Rows:
    ring = OvalRing(radius=1.0, EI=1.0, ovality=largest_ovality)
    rows: dict[str, dict[str, str | float]] = {}
    for symmetry in SYMMETRIES:
        loads = {
            "The paper's": root(largest_ovality, symmetry, terms).coefficient,
            "Shooting": by_shooting(largest_ovality, symmetry)[0],
            "Beam elements": by_frame(partial(oval_nodes, largest_ovality), symmetry)[0],
            "Ritz's method": ring.linear_buckling(symmetry).coefficient,
        }
        for method, load in loads.items():
            row = rows.setdefault(method, {"method": method})
            row |= {f"{symmetry} λ": load, f"{symmetry} change (%)": percent_change(load)}
    return list(rows.values())


def contributions(example_ovality: float, largest_ovality: float, terms: int) -> Columns:
    table: Columns = {"after this step": LADDER}
    for symmetry in SYMMETRIES:
        for beta in (example_ovality, largest_ovality):
            roots = np.array(_ladder(beta, symmetry, terms))
            table[f"{symmetry}, β = {beta}"] = roots.real
            if symmetry == "antisymmetric":
                table[f"imaginary part, β = {beta}"] = roots.imag
    return table


def _ladder(beta: float, symmetry: Symmetry, terms: int) -> list[complex]:
    """The root after each step of LADDER, every step keeping those before it."""
    series, theta = curvature_series(beta), sample_angles(4 * terms)
    M = trial_moments(series, symmetry, 2 * terms, theta)
    D0, D1, D2, D3 = equation_coefficients(series, theta)
    published = root(beta, symmetry, terms)
    roots = [complex(published.coefficient, published.imaginary)]
    for pair in ((D1, D2), exact_coefficients(series, theta)):
        A, B = equation_sides((0 * D0, *pair, D3), M)
        roots.append(smallest_root(A, B + D0[:, None] * M[0])[0] / series.scale**3)
    described, _ = by_frame(
        lambda n: described_ring(series, np.linspace(0, np.pi / 2, n + 1)), symmetry
    )
    rescaled = described * (series.scale / true_perimeter(beta)) ** 3
    return [*roots, described, rescaled, by_shooting(beta, symmetry)[0]]


def nonlinear_path(table_ovalities: list[float]) -> Rows:
    rows = []
    for beta in (table_ovalities[1], *table_ovalities[5::5]):
        paths = [pressure_path(beta, links, steps=12) for links in (6, 12, 24)]
        contact, uncertainty = extrapolate([path[-1].load for path in paths], 2)
        stiffness, doubt = extrapolate([min(s.stiffness for s in path) for path in paths], 2)
        rows.append(
            {
                "β": beta,
                "λ at wall contact": contact,
                "uncertainty of λ": uncertainty,
                "least stiffness on the way": stiffness,
                "uncertainty of stiffness": doubt,
            }
        )
    return rows
