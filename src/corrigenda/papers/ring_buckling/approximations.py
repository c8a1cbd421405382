"""What the paper's series and fits cost in accuracy, and what that means for its steel tube."""

from itertools import pairwise

import numpy as np

from corrigenda.mechanics.oval import as_published_fit, as_published_tube_pressure
from corrigenda.mechanics.oval.common import SYMMETRIES
from corrigenda.papers.printed import number, texts
from corrigenda.papers.ring_buckling.curves import fit_error, ovalities, percent_change, refit
from corrigenda.papers.ring_buckling.example import Case, Tube, cases
from corrigenda.papers.ring_buckling.geometry import radius_error, truncation_errors
from corrigenda.papers.ring_buckling.referee import tube_by_shooting
from corrigenda.papers.types import Printed, Rows


def series_errors(table_ovalities: list[float]) -> Rows:
    rows = []
    for beta in filter(None, table_ovalities):
        D1, D2 = 100 * truncation_errors(beta)
        radius = 100 * radius_error(beta)
        rows.append(
            {"β": beta, "ρ0 by (6) (%)": radius, "D1 by (24) (%)": D1, "D2 by (26) (%)": D2}
        )
    return rows


def fit_points(terms: int) -> Rows:
    rows = []
    for symmetry in SYMMETRIES:
        for step in (0.04, 0.025, 0.02, 0.016):
            coefficients, error = refit(symmetry, step, terms)
            named = dict(zip(("first", "second", "third"), coefficients, strict=True))
            rows.append({"fit": symmetry, "step in β": step, **named, "error (%)": error})
    return rows


def fit_range(fit_step: float, terms: int) -> Rows:
    betas = ovalities(fit_step / 2)
    rows = []
    for symmetry in SYMMETRIES:
        errors = np.abs(fit_error(betas, symmetry, terms))
        rows.append(
            {
                "fit": symmetry,
                "largest error at the fitted points (%)": errors[::2].max(),
                "largest error midway between them (%)": errors[1::2].max(),
                "at β": betas[1::2][errors[1::2].argmax()],
            }
        )
    return rows


def tube_effect(tube: Tube, printed: Printed) -> Rows:
    nominal, *others = cases(tube)
    headers = ("t (mm)", "outer diameter", "q0cr (MPa)", "eq (%)")
    table = zip(*(texts(printed, "table3", header) for header in headers), strict=True)
    cells = {(number(t), name): (pressure, change) for t, name, pressure, change in table}
    rows = []
    for case in (case for case in others if case.ovality):
        pressure, change = cells.get((case.thickness, case.name), ("", ""))
        rows.append(
            {
                "t (mm)": case.thickness,
                "outer diameter": case.name,
                "β (%)": 100 * case.ovality,
                "β that gives the printed pressure (%)": _implied(case, number(pressure)),
                "printed change (%)": change,
                "by (67) and (69) (%)": percent_change(
                    case.published_pressure, nominal.published_pressure
                ),
                "by linear buckling (%)": percent_change(
                    tube_by_shooting(case)[0], tube_by_shooting(nominal)[0]
                ),
            }
        )
    return rows


def mistaken_ovalities(tube: Tube) -> Rows:
    """The two rows of Table 3 from the largest to the nominal diameter, with other values of β."""
    table = cases(tube)
    nominal, rows = table[0], []
    for above, case in pairwise(table):
        if case.name != "largest to nominal":
            continue
        candidates = {
            "by (4)": case.ovality,
            "over the nominal radius, not the diameter": (case.D_max - case.D_min) / nominal.radius,
            "of the row above": above.ovality,
        }
        for source, beta in candidates.items():
            pressure = as_published_tube_pressure(**case.wall | {"ovality": beta})
            rows.append(
                {
                    "t (mm)": case.thickness,
                    "β taken": source,
                    "β (%)": 100 * beta,
                    "q0cr (MPa)": pressure,
                    "eq (%)": percent_change(pressure, nominal.published_pressure),
                }
            )
    return rows


def _implied(case: Case, pressure: float) -> float | None:
    """The ovality at which the fit (67) would give this pressure, in percent, if there is one."""
    coefficient = pressure / case.published_pressure * as_published_fit(case.ovality)
    betas = ovalities(1e-4)[::-1]
    fit = as_published_fit(betas)
    return (
        100 * float(np.interp(coefficient, fit, betas))
        if fit[0] <= coefficient <= fit[-1]
        else None
    )
