import json
import os
import subprocess
import sys

import numpy as np
import pytest
from mpmath import mp
from scipy.optimize import linprog

from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.relations import check_formula
from corrigenda.folder.load import load_paper
from corrigenda.mechanics.oval.series import curvature_series
from corrigenda.papers.ring_buckling import approximations, curves, geometry, studies
from corrigenda.referees.oval_path import pressure_path

TUBE = {"diameter": 560, "thickness": 12, "E": 2.06e5, "nu": 0.3}
TUBE |= {"diameter_over": 0.0125, "diameter_under": 0.015, "thickness_under": 0.125}
TABLE1 = """
import json
from corrigenda.papers.ring_buckling.tables import table1
print(json.dumps(table1(0.4, [14, 16, 18, 20, 22])))
"""


@pytest.fixture(scope="module")
def rows(findings):
    return [row for row in findings if row["paper"] == "ring_buckling"]


def having(rows, **wanted):
    return [row for row in rows if wanted.items() <= row.items()]


def test_every_cell_and_numbered_equation_has_a_row(rows):
    assert sum("(derived)" not in row["column"] for row in having(rows, kind="cell")) == 88
    numbered = {f"eq{n}" for n in range(1, 70)} | {f"eq{n}-second" for n in (3, 4, 5)}
    assert {row["item"] for row in having(rows, kind="equation")} == numbered | {"critical-length"}


def test_table_2_is_reproduced(rows):
    cells = having(rows, item="table2")
    assert not having(cells, verdict="mismatch")
    loads = [cell for cell in cells if "λcr" in cell["column"]]
    assert max(abs(float(cell["printed"]) - float(cell["computed"])) for cell in loads) < 2.5e-6


def test_headline_is_reproduced_but_both_referees_disagree(rows):
    assert {row["verdict"] for row in having(rows, item="drop")} == {"match"}
    for referee in ("shooting", "finite-elements"):
        (circle,) = having(rows, item=referee, row="antisymmetric, β = 0.00")
        (oval,) = having(rows, item=referee, row="antisymmetric, β = 0.40")
        assert (circle["verdict"], oval["verdict"]) == ("match", "mismatch")
        assert round(100 * (1 - float(oval["computed"]) / 3), 2) == 9.85


def test_only_the_567_560_rows_of_table_3_are_off(rows):
    wrong = having(rows, item="table3", verdict="mismatch")
    assert all(cell["row"].endswith("567, 560") for cell in wrong)
    # (67) and (69) written out, for t = 12: R0 = 275.75 mm and β = 7 / 551.5.
    pressure = (3 - 32.442 * (7 / 551.5) ** 2) * 2.06e5 / 10.92 * (12 / 275.75) ** 3
    assert float(having(wrong, printed="4.631")[0]["computed"]) == pytest.approx(pressure, rel=1e-5)


def test_the_failing_claims(rows):
    failed = having(rows, kind="claim", verdict="mismatch")
    assert {row["item"] for row in failed} == {"exact-limit", "radius-series", "coefficient-series"}


def test_the_steel_tube_fails_only_where_its_change_has_the_wrong_sign(rows):
    wrong = having(rows, item="steel-tube", verdict="mismatch")
    assert [row["row"] for row in wrong] == [f"t = {t}, largest to smallest" for t in (12, 10.5)]


def test_two_mistaken_ovalities_give_the_printed_rows_of_table_3():
    shown = {
        (row["t (mm)"], f"{row['β (%)']:.2f}"): (f"{row['q0cr (MPa)']:.3f}", f"{row['eq (%)']:.2f}")
        for row in approximations.mistaken_ovalities(TUBE)
    }
    assert shown[12, f"{700 / 274:.2f}"] == ("4.631", "-2.58")
    assert shown[10.5, "2.81"] == ("3.073", "-35.36")


def test_the_error_of_24_against_its_printed_coefficients():
    series, theta = curvature_series(0.4), geometry.QUARTER
    a, b = series.beta1, series.beta2
    eq25 = [
        1 + 2 * a**2 + 8 * b**2 - 6 * a**2 * b,
        a * (4 + 6 * b - a**2 - 14 * b**2),
        4 * b * (4 + a**2 - b**2) - 6 * a**2,
        a * (-26 * b + 5 * a**2 + 9 * b**2),
        2 * b * (-12 * b + 13 * a**2),
        41 * a * b**2,
        20 * b**3,
    ]
    printed = sum(alpha * np.cos(2 * k * theta) for k, alpha in enumerate(eq25))

    def curvature(t):
        return 1 / (1 + a * np.cos(2 * t) + b * np.cos(4 * t))

    # D1 = 1 + ρ (1/ρ)'', by central differences.
    bend = (curvature(theta + 1e-4) - 2 * curvature(theta) + curvature(theta - 1e-4)) / 1e-8
    true = 1 + bend / curvature(theta)
    error = abs(printed - true).max() / abs(true).max()
    assert geometry.truncation_errors(0.4)[0] == pytest.approx(error, rel=1e-4)
    assert round(error, 2) == 0.56


def test_the_derivation_of_the_main_finding_holds_on_the_cartesian_outline(repository):
    def outline(draw):
        beta, R_0 = draw.uniform(0.05, 0.39), draw.uniform(2, 5)

        def r(theta):
            return R_0 * (1 + beta / 2 * mp.cos(2 * theta))

        def velocity(theta):
            waves = ((1, 1), (3, beta / 4), (-1, beta / 4))
            return R_0 * sum(1j * k * size * mp.expj(k * theta) for k, size in waves)

        theta, mean = draw.uniform(0.1, 1.4), draw.uniform(1.1, 1.4)
        start, speed = theta, abs(velocity(theta))
        return {
            "theta": theta,
            "r": r,
            "s": lambda theta: speed * (theta - start),
            "psi": lambda theta: mp.arg(velocity(theta) / 1j),
            "R_0": R_0,
            "C_rho0": mean,
            "rho_0": lambda theta: mean * R_0 * (1 - mp.cos(2 * theta) / 2 + mp.cos(4 * theta) / 4),
        }

    steps = load_paper(repository / "config/papers/ring_buckling").paper.findings[0].derivation
    premises = Premises(outline)
    verdicts = [check_formula(step.formula, premises).verdict for step in steps if step.formula]
    assert verdicts == ["match"] * 4


def test_the_tube_study_finds_its_rows_by_key_and_leaves_out_what_it_cannot_read():
    table = {
        "t (mm)": ["10.5", "12.0", "12.0"],
        "outer diameter": ["largest to smallest", "largest to nominal", "largest to smallest"],
        "q0cr (MPa)": ["3.144", "", "473.2"],
    }
    rows = approximations.tube_effect(TUBE, {"table3": table})
    implied = [row["β that gives the printed pressure (%)"] for row in rows]
    # Table 3 prints β = 2.81% beside 3.144 MPa.
    assert implied == [None, None, pytest.approx(2.81, abs=0.05), None]


def test_wrong_equations_and_the_missing_load_factor(rows):
    wrong = having(rows, kind="equation", verdict="mismatch")
    assert {row["item"] for row in wrong} == {"eq3-second", "eq30", "eq32", "eq63", "eq65"}
    for item in ("eq30", "eq32"):
        (row,) = having(wrong, item=item)
        assert row["suggestion"].count("lambda") == row["printed"].count("lambda") + 1


@pytest.mark.parametrize("symmetry", ["antisymmetric", "symmetric"])
def test_refit_is_the_solution_of_a_linear_programme(symmetry):
    betas = curves.ovalities(0.02)[1:]
    loads = curves.curve(betas, symmetry, 20)
    basis = betas[:, None] ** np.array(curves.FIT_POWERS[symmetry]) / loads[:, None]
    target, ones = 1 - 3 / loads, np.ones((len(betas), 1))
    limits = np.block([[basis, -ones], [-basis, -ones]])
    best = linprog([0, 0, 0, 1], limits, np.append(target, -target), bounds=(None, None)).x
    coefficients, error = curves.refit(symmetry, 0.02, 20)
    assert [*coefficients, error / 100] == pytest.approx(best, rel=1e-5)


def test_described_ring_has_the_series_as_its_radius_and_is_30_percent_too_long():
    series, angle = curvature_series(0.4), np.linspace(0, 2 * np.pi, 2001)
    chords = np.diff(geometry.described_ring(series, angle))
    middle = (angle[1:] + angle[:-1]) / 2
    radius = series.scale * geometry.series_radius(series, middle)
    assert chords / angle[1] == pytest.approx(radius * 1j * np.exp(1j * middle), rel=1e-4)
    perimeter = abs(chords).sum() / (2 * np.pi)
    assert perimeter / geometry.true_perimeter(0.4) == pytest.approx(1.30, abs=0.005)


def test_every_step_of_the_ladder_gives_3_for_a_circle_and_size_matters_most_at_the_headline():
    table = studies.contributions(0.0, 0.4, 20)
    assert table["antisymmetric, β = 0.0"] == pytest.approx(3, abs=1e-5)
    ladder = table["antisymmetric, β = 0.4"]
    assert np.diff(ladder)[3] > 0.8 * (ladder[-1] - ladder[0])


def test_oval_has_lost_three_quarters_of_its_waist_at_the_linear_buckling_load():
    loads, waists = np.transpose([(s.load, s.waist) for s in pressure_path(0.4, 16, 20)])
    assert np.interp(2.7045, loads, waists) / waists[0] == pytest.approx(0.25, abs=0.02)


def test_table_1_does_not_depend_on_the_blas_kernel_or_its_threads():
    def table(**blas):
        output = subprocess.check_output([sys.executable, "-c", TABLE1], env=os.environ | blas)
        return np.array(list(json.loads(output).values()))

    oldest = table(OPENBLAS_CORETYPE="Prescott", OPENBLAS_NUM_THREADS="1")
    assert table(OPENBLAS_NUM_THREADS="2") == pytest.approx(oldest, rel=1e-6)
