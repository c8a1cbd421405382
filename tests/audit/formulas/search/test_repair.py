"""Each case spoils a true formula, and the search must give it back."""

import pytest
from mpmath import mp

from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.relations import check_formula


def beam(draw):
    """A simply supported beam under a uniform load, and some unrelated closed forms."""
    E, I, q, L, k = (draw.uniform(1.1, 3) for _ in range(5))
    x, n = draw.uniform(0, L), draw.integer(2, 4)
    a = [draw.uniform(1.1, 2) for _ in range(5)]
    return {
        "E": E,
        "I": I,
        "q": q,
        "L": L,
        "k": k,
        "x": x,
        "n": n,
        "a": a,
        "zero": 0,
        "w": lambda x: q * x * (L - x) * (L**2 + L * x - x**2) / (24 * E * I),
        "M": lambda x: q * x * (L - x) / 2,
        "Q": lambda x: q * (L / 2 - x),
        "w_max": 5 * q * L**4 / (384 * E * I),
        "beta": mp.sqrt(k / (E * I + q)),
        "S": mp.fsum((a[i] - a[i - 1]) * mp.sin(i * x) for i in range(1, n + 1)),
        "J": q * (1 - mp.cos(k * x)) / k,
        "T": k * (L + x) + q * (E - I + 1),
    }


BEAM = Premises(beam)
DEFLECTION = "w = q/(24*E*I)*(x^4 - 2*L*x^3 + L^3*x)"
SERIES = "S = sum((a[i] - a[i - 1])*sin(i*x), i, 1, n)"
CONVOLUTION = "J = integral(q*sin(k*(x - t)), t, 0, x)"
ROOT = "beta = sqrt(k/(E*I + q))"


@pytest.mark.parametrize(
    ("true", "slips", "cause"),
    [
        (DEFLECTION, {"- 2": "+ 2"}, "sign"),
        (DEFLECTION, {"x^3": "x^2"}, "exponent"),
        (DEFLECTION, {"L^3": "L"}, "exponent"),
        (DEFLECTION, {"24": "42"}, "constant"),
        ("w_max = 5*q*L^4/(384*E*I)", {"384": "1536"}, "constant"),
        ("w_max = 5*q*L^4/(384*E*I)", {"384*": ""}, "missing-factor"),
        (DEFLECTION, {"q/": "1/"}, "missing-factor"),
        (DEFLECTION, {"E*I": "E"}, "missing-factor"),
        (DEFLECTION, {"2*L": "2*k*L"}, "extra-factor"),
        (DEFLECTION, {"2*L": "2*k"}, "symbol"),
        (DEFLECTION, {" + L^3*x)": ") + L^3*x"}, "bracket"),
        (DEFLECTION, {"x^4": "x^4 + k"}, "extra-term"),
        ("M = q*x/2*(L - x)", {"(L - x)": "L - x"}, "bracket"),
        ("M = -E*I*d(w, x, 2)", {"x, 2": "x, 3"}, "derivative-order"),
        ("d(M, x) = Q", {"d(M, x)": "M"}, "derivative-order"),
        ("Q(L/2) = 0", {"L/2": "k/2"}, "symbol"),
        ("Q = d(M, x) = q*(L/2 - x)", {"M, x": "w, x", "- x": "+ x"}, "symbol+sign"),
        (ROOT, {"sqrt(k/(E*I + q))": "k/(E*I + q)"}, "root"),
        (ROOT, {"k/(E*I + q))": "k)/(E*I + q)"}, "bracket"),
        (ROOT, {" + q": ""}, "missing-term"),
        (ROOT, {"sqrt(k": "sqrt(-k"}, "sign"),
        (ROOT, {"k/(E*I + q)": "(E*I + q)/k"}, "inversion"),
        (DEFLECTION, {"2*L*x": "2/L*x"}, "inversion"),
        (SERIES, {"sin": "cos"}, "function"),
        (SERIES, {"i, 1, n": "i, 2, n"}, "limit"),
        (SERIES, {"a[i - 1]": "a[i] - 1"}, "bracket"),
        (CONVOLUTION, {"x - t": "L - t"}, "symbol"),
        (DEFLECTION, {"- 2": "+ 2", "L^3": "L^2"}, "sign+exponent"),
        (DEFLECTION, {"24": "12", "x^4": "x^5"}, "constant+exponent"),
        (DEFLECTION, {"- 2*L*x^3": "+ 2*x^3"}, "sign+missing-factor"),
        (DEFLECTION, {"x^3": "k^2"}, "symbol+exponent"),
        (ROOT, {"E*I": "E^2*I", "+ q": "+ x"}, "exponent+symbol"),
        (SERIES, {"] - a": "] + a", "sin": "cos"}, "sign+function"),
        (CONVOLUTION, {"q*": "", "x - t": "x + t"}, "missing-factor+sign"),
        ("T = k*(L + x) + q*(E - I + 1)", {"(L + x)": "L + x", " + 1)": ") + 1"}, "bracket"),
    ],
)
def test_slips_are_undone(true, slips, cause):
    printed = true
    for old, new in slips.items():
        printed = printed.replace(old, new)
    check = check_formula(printed, BEAM)
    assert (check.verdict, check.repair, check.suggestion) == ("mismatch", "found", true)
    assert set(check.cause.split("+")) == set(cause.split("+"))


def test_the_printed_layout_is_kept():
    check = check_formula("β=sqrt( k/[E*I-q] )", BEAM)
    assert check.suggestion == "β=sqrt( k/[E*I+q] )"
    assert "reverse the sign of q" in check.note


def test_three_slips_are_beyond_the_search():
    check = check_formula("w = q/(12*E*I)*(x^5 + 2*L*x^3 + L^3*x)", BEAM)
    assert (check.repair, check.suggestion, check.cause) == (None, "", "unknown")


@pytest.mark.parametrize(
    "printed",
    ["J = S", "J = S*k", "J - S = 0", "J*S + T = 0", "S*T = k*J*T", "at(d(w, x, 4), x, k) = 0"],
)
def test_an_equation_is_not_made_true_by_making_it_empty(printed):
    check = check_formula(printed, BEAM)
    assert check.verdict == "mismatch"
    assert check.suggestion == ""


def test_the_left_hand_symbol_is_not_renamed_but_the_note_names_the_other():
    check = check_formula("Q = q*x/2*(L - x)", BEAM)
    assert check.suggestion == ""
    assert "As printed, it gives M." in check.note


def test_two_edits_do_not_make_a_mere_identity():
    assert check_formula("at(d(w, x), x, k) = J", BEAM).suggestion == ""


def test_a_printed_identity_is_repaired():
    check = check_formula("(k + q)^2 = k^2 - 3*k*q + q^2", BEAM)
    assert check.suggestion == "(k + q)^2 = k^2 + 2*k*q + q^2"


def test_a_repair_must_hold_in_every_case():
    def piecewise(draw):
        x = draw.uniform(1.1, 2)
        return {"x": x, "n": (n := draw.integer(1, 20)), "y": x**2 if n != 7 else x**5 / 77}

    assert check_formula("y = x^3", Premises(piecewise)).suggestion == ""
