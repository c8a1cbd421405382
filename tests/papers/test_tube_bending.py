"""The paper's findings, and the statements that our commentary on it makes."""

import csv

import numpy as np
import pytest
from matplotlib.figure import Figure
from pytest import approx

from corrigenda.audit.formulas.claims import check_claim
from corrigenda.mechanics.tube import Point
from corrigenda.papers.tube_bending import claims, figures, referee, studies
from corrigenda.papers.tube_bending.cases import EULER, PRESENT, WU, cantilever, simply_supported
from corrigenda.papers.tube_bending.tables import table1
from corrigenda.referees.tube_span import Span

# Found by deriving each formula afresh, apart from the audit.
WRONG = {f"eq{n}" for n in (8, 26, 27, 28, 29, 30, 38, 39, 40, 46, 54, 59)} | {"discriminant"}
PREMISES = (1, 3, 5, 11, 12, 32, 33, 50)


@pytest.fixture(scope="module")
def rows(findings):
    return [row for row in findings if row["paper"] == "tube_bending"]


def items(rows, kind, *verdicts):
    return {row["item"] for row in rows if row["kind"] == kind and row["verdict"] in verdicts}


def test_one_of_fifteen_cells_is_wrong(rows):
    cells = [row for row in rows if row["kind"] == "cell"]
    (wrong,) = [row for row in cells if row["verdict"] != "match"]
    assert len(cells) == 15
    assert [wrong[name] for name in ("row", "column", "suggestion")] == ["8", PRESENT, "0.0116"]


def test_every_equation_has_a_verdict_and_every_wrong_one_a_repair(rows):
    assert items(rows, "equation", "mismatch") == WRONG
    assert items(rows, "equation", "unchecked") == {f"eq{n}" for n in PREMISES}
    assert items(rows, "equation", "match", "mismatch", "unchecked") >= {
        f"eq{n}" for n in range(1, 61)
    }
    assert all(row["suggestion"] for row in rows if row["item"] in WRONG)


def test_no_failing_claim_or_second_method_is_an_erratum(rows):
    failing = [r for r in rows if r["kind"] in ("claim", "referee") and r["verdict"] == "mismatch"]
    assert {row["item"]: row["reading"] for row in failing} == {
        **dict.fromkeys(("surface-tau-xz", "neutral-tau-xz"), "possibly extraction"),
        **dict.fromkeys(("fig2-validates", "stubby-ranking"), "limitation"),
        **dict.fromkeys(("deflections", "wall-stresses"), "limitation"),
    }
    assert not items(rows, "claim", "unchecked")


def test_the_foundations_of_fig_2_alone_cannot_show_that_a_softer_one_deflects_more():
    def verdict(samples):
        columns = {name: [str(row[name]) for row in samples] for name in samples[0]}
        return check_claim("w_softer > w_stiffer", columns).verdict

    samples = claims.softening(5.0, 0.5, 0.3, [0, 1e-7, 1e-10, 1e-13])
    assert verdict(samples) == "match"
    assert verdict([row for row in samples if row["stiffer"] <= 1e-7]) == "unchecked"


def test_the_referees_support_the_table_and_the_foundation_solution(rows):
    assert {row["verdict"] for row in rows if row["item"] == "elasticity"} == {"near"}
    assert {row["verdict"] for row in rows if row["item"] == "foundation"} == {"match"}


@pytest.mark.parametrize(("nu", "agreeing"), [(0.275, 13), (0.277, 14), (0.329, 14), (0.33, 13)])
def test_the_range_of_poissons_ratio_that_fits(repository, nu, agreeing):
    with (repository / "config/papers/tube_bending/table1.csv").open() as stream:
        printed = [[float(c.replace(" ", "")) for c in row] for row in [*csv.reader(stream)][1:]]
    computed = [list(row.values()) for row in table1([3, 5, 8, 10, 20], 0.5, 0.75, nu)]
    assert (np.abs(np.subtract(printed, computed))[:, 1:] < 5.0001e-5).sum() == agreeing


def test_the_solver_gives_the_closed_forms_that_hold():
    """The paper's (36), (44), (45) and (53), with q = P = E = Ro = 1."""
    L, x, G = 5.0, 1.7, 1 / 2.6
    span, arm = simply_supported(L, 0.5, 0.3), cantilever(L, 0.5, 0.3)
    section = span.tube.section
    I, I_f, GA = section.inertia, section.warping_inertia, G * section.area
    eq36 = x / (24 * I) * (x**3 - 2 * L * x**2 + L**3 + 18 * I_f / GA * (L - x))
    eq44 = (x**4 - 4 * L * x**3 + 6 * L**2 * x**2 + 18 / GA * x * (2 * L * I - I_f * x)) / (24 * I)
    eq45 = -(x**3 - 3 * L * x**2 + 3 * L**2 * x + 9 * (I - I_f) / GA * x) / (6 * I)
    eq53 = -(x**3) / (6 * I) + L * x**2 / (2 * I) + 3 * x / (2 * GA)
    assert span.solution.deflection(x) == approx(eq36, 1e-12)
    assert (arm.solution.deflection(x), arm.solution.psi(x)) == approx((eq44, eq45), 1e-12)
    assert arm.tube.solve([Point(1.0, L)]).deflection(x) == approx(eq53, 1e-12)


def test_what_the_misprint_in_46_does_to_the_tube_of_fig_4():
    upper_wall = figures.fig6(Figure(), 5.0, [0.5], 0.3)[31:]
    right, printed = (
        np.array([row[name] for row in upper_wall])
        for name in ("sigma_xx I/qL^3", "(46) as printed")
    )
    assert (printed / right)[[0, -1]] == approx([1 - 0.83, 1.08], abs=0.005)
    bows = [
        abs(s - np.linspace(s[0], s[-1], len(s))).max() / abs(s).max() for s in (right, printed)
    ]
    assert bows[1] / bows[0] == approx(10, abs=0.5)


def test_the_quoted_formula_has_the_opposite_sign_to_a_parabolic_shear_stress():
    """With τ = 4Q (1 - z²) / 3A, σ gains -E q u / Q, less the part that carries a moment."""
    z, case = np.linspace(0.1, 1, 7), simply_supported(4.0, 0.0, 0.3)
    parabolic = -2.6 * 4 / (3 * np.pi) * (z - z**3 / 3 - 5 * z / 6) / case.sigma_unit
    sigma = case.sigma(2.0, z)
    assert sigma[WU] - sigma[EULER] == approx(-parabolic)
    outer = Span(length=4.0, bore=0.0, nu=0.3).normal_stress(2.0, z)[-1] / case.sigma_unit
    assert sigma[WU][-1] < sigma[EULER][-1] < outer


def test_the_figures_quoted_against_59():
    case = simply_supported(2.0, 0.0, 0.3)
    sigma = case.sigma(1.0, 1.0)
    outer = Span(length=2.0, bore=0.0, nu=0.3).normal_stress(1.0, np.ones(1))[0] / case.sigma_unit
    assert [sigma[WU] / sigma[EULER], outer / sigma[EULER]] == approx([0.71, 1.14], abs=0.005)
    (row,) = table1([3], 0.5, 0.75, 0.3)
    assert f"{2 * row[EULER] - row[WU]:.4f}" == "0.0319"


def test_the_shear_stress_is_exact_without_poissons_effect():
    shears = [row for row in referee.wall_stresses(40.0, 0.5, 0.0) if row["case"].startswith("τ")]
    assert len(shears) == 10
    assert all(abs(row["paper"] - row["referee"]) <= row["uncertainty"] for row in shears)


def test_holding_the_mean_rotation_mends_the_cantilever():
    table = studies.clamp(5.0, 0.3)
    assert all(abs(row["Mean rotation held, error %"]) < 3.5 for row in table)
    assert table[0]["ψ(0) = 0, error %"] > 9 and table[-1]["ψ(0) = 0, error %"] < -13
