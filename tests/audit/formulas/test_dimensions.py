import pytest

from corrigenda.audit.check import Check
from corrigenda.audit.formulas.homogeneity import with_dimensions
from corrigenda.audit.formulas.symbols import Symbol
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.numbers import units

UNITS = {"x": "m", "L": "mm", "w": "m", "t": "s", "v": "m/s", "g": "m/s^2", "q": "kN/m", "k": "1/m"}
UNITS |= {"E": "GPa", "I": "m^4", "M": "N m", "P": "N", "f_c": "MPa", "theta": "rad", "n": "1"}
UNITS |= {"c": "m", "c[]": "1", "T": "K"}
SYMBOLS = {name: Symbol(unit) for name, unit in UNITS.items()}


def checked(printed, verdict="unchecked", empirical=None):
    check = Check("", "", printed, "", verdict)
    return with_dimensions(check, [parse(printed)], SYMBOLS, empirical)


@pytest.mark.parametrize(
    "printed",
    [
        "M = -E*I*d(w, x, 2)",
        "w = q*x*(L^3 - 2*L*x^2 + x^3)/(24*E*I)",
        "t = 2*pi*sqrt(L/g)",
        "k = (q/(E*I*w))^(1/4)",
        "M = integral(q*s, s, 0, L)",
        "M = q*L^2*integral(x, x, 0, 1)",
        "w = L*exp(-k*x)*sin(n*theta)*H(x - L)",
        "w = sum(c[j]*L*(x/L)^j, j, 0, n)",
        "w = L*log(x) + c",
        "w(0) = M(L) = 0",
        "L = 5",
        "w = cases(x, x < L, L)",
        "w = x^n*unknown + L",
        "w = x + O(x^3)",
    ],
)
def test_passing_is_no_match(printed):
    assert checked(printed).verdict == "unchecked"
    assert "do not agree" not in checked(printed).note


@pytest.mark.parametrize(
    ("printed", "term", "lacks"),
    [
        ("M = -E*I*d(w, x, 3)", "-E*I*d(w, x, 3)", "m"),
        ("w = q*x*(L^3 - 2*x^2 + x^3)/(24*E*I)", "2*x^2", "m"),
        ("M = P*(1 + x)", "1", "m"),
        ("x = v + g*t^2/2", "v", "s"),
        ("w = L*sin(x)", "x", "1/m"),
        ("w = L*e^(-t)", "(-t)", "1/s"),
        ("M = integral(q, s, 0, L)", "integral(q, s, 0, L)", "m"),
        ("P > E*I/L", "E*I/L", "1/m"),
        ("w = unknown + L + P", "P", "m/N"),
    ],
)
def test_a_failure_shows_the_odd_term_and_what_it_lacks(printed, term, lacks):
    check = checked(printed)
    assert (check.verdict, check.cause) == ("mismatch", "dimension")
    assert check.odd_terms == [[term, lacks]]
    assert term in check.note


def test_an_empirical_formula_is_not_accused():
    for printed in ("E = 4700*sqrt(f_c)", "v = 9.81*t", "n = T - 273"):
        assert checked(printed).verdict == "unchecked"
        assert "may carry a unit" in checked(printed).note
        assert checked(printed, empirical=False).verdict == "mismatch"
    assert checked("E = 57*sqrt(f_c)").verdict == "mismatch"
    assert checked("E = 57*sqrt(f_c)", empirical=True).verdict == "unchecked"


def test_a_formula_that_holds_is_tested_too():
    assert checked("M = P*L", "match").verdict == "match"
    assert "units under symbols" in checked("M = P", "match").note


@pytest.mark.parametrize("prefix", ["", *units._POWERS_OF_TEN])
def test_the_quick_units_are_those_of_pint(prefix):
    for name in units._COHERENT:
        quick, defined = units._metric(prefix + name), units._defined(prefix + name)
        assert quick.scale == pytest.approx(defined.scale, rel=1e-12)
        assert {base: x for base, x in quick.dimensions.items() if x} == defined.dimensions
