"""The audit of the beam-column paper, against errata worked out apart from it by algebra."""

from collections import Counter
from math import pi

import pytest
import sympy
from mpmath import mp
from scipy.optimize import brentq

from corrigenda.papers.beam_column.equilibrium import by_taylor_series, load_moment
from corrigenda.papers.beam_column.referee import one_percent_range
from corrigenda.papers.beam_column.tables import table1, table3


@pytest.fixture
def rows(findings):
    def select(kind, verdict=None):
        ours = [row for row in findings if (row["paper"], row["kind"]) == ("beam_column", kind)]
        return [row for row in ours if verdict in (None, row["verdict"])]

    return select


def test_only_the_polynomials_at_buckling_are_wrong_among_162_cells(rows):
    assert sum("(derived)" not in row["column"] for row in rows("cell")) == 162
    wrong = rows("cell", "mismatch")
    assert len(wrong) == 9
    assert all(row["row"] == "1" and row["column"].endswith("[6]") for row in wrong)


def test_the_sixth_iterate_at_buckling_is_a_partial_sum_of_the_secant_series():
    euler_numbers = [1, 1, 5, 61, 1385, 50521, 2702765]
    terms = [e * (pi / 2) ** (2 * n) / sympy.factorial(2 * n) for n, e in enumerate(euler_numbers)]
    assert table3([1], 6)["ζ[6]"] == [pytest.approx(float(sum(terms)), rel=1e-13)]


def test_rounded_coefficients_explain_the_last_digit_of_the_error_column():
    kappa = [0.1, 0.2]
    series = [1, 1.0034, 1.0038, 1.0039, 1.0039, 1.0039, 1.0039]
    rounded = [sum(a * k**n for n, a in enumerate(series)) for k in kappa]
    errors = [100 * (1 - a / b) for a, b in zip(rounded, table1(kappa, 6)["η"], strict=True)]
    assert [f"{error:.4f}" for error in errors] == ["0.0001", "0.0014"]


def test_every_numbered_equation_has_a_row(rows):
    items = {row["item"] for row in rows("equation")}
    assert len(items) == 88
    assert {int(item[2:].rstrip("abcd")) for item in items} == set(range(1, 49))
    assert all(
        row["note"].startswith(("Premise", "Definition")) for row in rows("equation", "unchecked")
    )


def test_the_premises_of_4_give_timoshenkos_deflection_under_a_uniform_load():
    # Timoshenko and Gere's closed form, as the paper quotes it in (21a).
    with mp.workdps(50):
        u = mp.mpf("1.5")
        middle = by_taylor_series(load_moment([mp.one]), 4 * u**2)(mp.mpf("0.5"))
        assert abs(middle - (2 * mp.sec(u) - 2 - u**2) / (32 * u**4)) < 1e-40


def test_each_wrong_equation_is_found_and_mended(rows):
    wrong = rows("equation", "mismatch")
    single = ["eq16", "eq26b", "eq32c", "eq33b", "eq38a", "eq38b", "eq38c", "eq43"]
    assert Counter(row["item"] for row in wrong) == dict.fromkeys(single, 1) | {
        "eq28d": 2,
        "eq46": 3,
    }
    assert all(row["suggestion"] and row["reading"] for row in wrong)


def test_the_mended_curve_right_of_the_load_mirrors_the_left_one(rows):
    # Eq. (33a) holds, and by symmetry (33b) is (33a) measured from the other support.
    formulas = {row["item"]: row["suggestion"] or row["printed"] for row in rows("equation")}
    x, c, l = sympy.symbols("x c l")
    names = {"Q": sympy.Symbol("Q")}
    left, right = (sympy.sympify(formulas[n].split("=")[1], names) for n in ("eq33a", "eq33b"))
    assert sympy.expand(left.subs({x: l - x, c: l - c}, simultaneous=True) - right) == 0


def test_the_coefficients_and_claims_hold(rows):
    assert len(rows("value")) == 78
    assert not rows("value", "mismatch")
    assert {row["verdict"] for row in rows("claim")} == {"match"}


def test_six_iterations_come_near_the_referee_and_the_limit_matches_it(rows):
    verdicts = {(row["item"], row["verdict"]) for row in rows("referee")}
    assert verdicts == {("six-iterations", "near"), ("converged", "match")}


def test_the_range_of_one_percent_is_where_the_secant_series_falls_one_percent_short():
    u = sympy.Symbol("u")
    study = one_percent_range()
    for n in (1, 5, 6):
        partial = sum(abs(sympy.euler(m)) * u**m / sympy.factorial(m) for m in range(2 * n + 1))
        root = brentq(sympy.lambdify(u, partial * sympy.cos(u) - 0.99), 0.1, 1.5)
        limit = study["κ limit, couples"][study["iterations"].index(n)]
        assert limit == pytest.approx((2 * root / pi) ** 2, abs=6e-4)
