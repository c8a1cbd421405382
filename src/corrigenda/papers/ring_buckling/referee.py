"""The paper's critical loads against linear buckling of the same oval, by two other methods."""

from collections.abc import Callable
from functools import cache, partial

import numpy as np

from corrigenda.mechanics.oval.common import SYMMETRIES, Array, Symmetry
from corrigenda.papers.ring_buckling.curves import CIRCLE, root
from corrigenda.papers.ring_buckling.example import Case, Tube, cases
from corrigenda.papers.types import Rows
from corrigenda.referees.oval_frame import Points, frame_loads, oval_nodes
from corrigenda.referees.oval_shooting import shooting_loads

STEPS = (32, 64, 128)
ELEMENTS = (8, 16, 32)
ROUNDING = 1e-7

Estimate = tuple[float, float]


def extrapolate(values: list[float] | Array, order: int) -> Estimate:
    """Richardson's limit from three halvings, and how far the last halving moved that limit."""
    coarse, fine = np.array(values[1:]) + np.diff(values) / (2**order - 1)
    return float(fine), abs(float(fine - coarse)) + ROUNDING


@cache
def by_shooting(beta: float, symmetry: Symmetry) -> Estimate:
    return extrapolate([shooting_loads(beta, (symmetry, symmetry), n)[0] for n in STEPS], 4)


def by_frame(nodes: Callable[[int], Points], symmetry: Symmetry) -> Estimate:
    return extrapolate([frame_loads(nodes(n), (symmetry, symmetry))[0] for n in ELEMENTS], 2)


def tube_by_shooting(case: Case) -> Estimate:
    unit = case.E / (1 - case.nu**2) * (case.thickness / case.radius) ** 3 / 12
    coefficient, uncertainty = by_shooting(case.ovality, "antisymmetric")
    return coefficient * unit, uncertainty * unit


def shooting(table_ovalities: list[float], terms: int) -> Rows:
    return _compare(by_shooting, table_ovalities, terms)


def finite_elements(table_ovalities: list[float], terms: int) -> Rows:
    def solve(beta: float, symmetry: Symmetry) -> Estimate:
        return by_frame(partial(oval_nodes, beta), symmetry)

    return _compare(solve, table_ovalities[::5], terms)


def steel_tube(tube: Tube) -> Rows:
    return [
        _row(
            f"t = {case.thickness:g}, {case.name}", case.published_pressure, tube_by_shooting(case)
        )
        for case in cases(tube)
    ]


def shooting_from_circle(table_ovalities: list[float], terms: int) -> Rows:
    """With the circle as the baseline, so that the direction of ovality's effect is judged too."""
    return [row | {"baseline": CIRCLE} for row in shooting(table_ovalities, terms)]


def steel_tube_from_nominal(tube: Tube) -> Rows:
    """With the nominal tube of the same wall as the baseline."""
    nominal = {c.thickness: c.published_pressure for c in cases(tube) if c.name == "nominal"}
    return [
        row | {"baseline": nominal[case.thickness]}
        for case, row in zip(cases(tube), steel_tube(tube), strict=True)
    ]


def _compare(solve: Callable[[float, Symmetry], Estimate], betas: list[float], terms: int) -> Rows:
    return [
        _row(
            f"{symmetry}, β = {beta:.2f}",
            root(beta, symmetry, terms).coefficient,
            solve(beta, symmetry),
        )
        for symmetry in SYMMETRIES
        for beta in betas
    ]


def _row(case: str, paper: float, estimate: Estimate) -> dict[str, str | float]:
    return {"case": case, "paper": paper, "referee": estimate[0], "uncertainty": estimate[1]}
