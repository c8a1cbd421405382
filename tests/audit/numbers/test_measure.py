"""Expected values are those of the notations themselves (GUM 7.2.2) and of the SI brochure."""

import math
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.headings import Heading, split_header
from corrigenda.audit.numbers.lone import check_value
from corrigenda.audit.numbers.measure import read_measure
from corrigenda.audit.numbers.reading import exact_value, is_value, plain_number
from corrigenda.audit.numbers.units import is_unit, read_unit


@pytest.mark.parametrize(
    ("text", "centre", "below", "above"),
    [
        ("1.23 ± 0.02", "1.23", 0.02, 0.02),
        (r"$-1.23 \pm 0.02$", "-1.23", 0.02, 0.02),
        ("1.23+/-0.02", "1.23", 0.02, 0.02),
        ("1,234 ± 0,002", "1.234", 0.002, 0.002),
        ("5.68 (0.03)", "5.68", 0.03, 0.03),
        ("5.68*** (0.03)", "5.68", 0.03, 0.03),
        ("100.021 47(35)", "100.02147", 0.00035, 0.00035),
        ("12.3(1.2)", "12.3", 1.2, 1.2),
        ("1.23(4)×10⁻³", "1.23e-3", 4e-5, 4e-5),
        ("(1.23 ± 0.04)×10^{5}", "1.23e5", 4e3, 4e3),
        ("1.23 ± 0.04×10^{5}", "1.23e5", 4e3, 4e3),
        ("1.2e-3 ± 4e-5", "1.2e-3", 4e-5, 4e-5),
        ("1.23 ± 0.03 ± 0.04", "1.23", 0.05, 0.05),
        ("2.35^{+0.02}_{-0.01}", "2.35", 0.01, 0.02),
        ("$2.35_{-0.01}^{+0.02}$", "2.35", 0.01, 0.02),
        ("2.35 +0.02/−0.01", "2.35", 0.01, 0.02),
        ("12.3% ± 0.4%", "12.3", 0.4, 0.4),
        ("250 ± 2%", "250", 5, 5),
        ("0.97 ± 0.00", "0.97", 0.005, 0.005),
        ("-2.74(+40)(-30) × 10^{-10}", "-2.74e-10", 3e-11, 4e-11),
        ("2.00 (1.02, 3.96)", "2.00", 0.5, 1),
        ("2.00 [1.02–3.96]", "2.00", 0.5, 1),
        ("0.00 (−0.98 to 1.96)", "0.00", 0.5, 1),
        ("5,68 (0,03)", "5.68", 0.03, 0.03),
        ("12,5 (1,2)", "12.5", 1.2, 1.2),
        # These brackets hold an order of convergence, a share and a t statistic.
        ("1.2e-3 (2.01)", "1.2e-3", 0, 0),
        ("45 (12.5%)", "45", 0, 0),
        ("-0.52 (-3.41)", "-0.52", 0, 0),
    ],
)
def test_uncertainties(text, centre, below, above):
    assert read_measure(text)[:3] == (
        centre,
        *(pytest.approx(e, rel=1e-9, abs=0) for e in (below, above)),
    )
    assert is_value(text)


@pytest.mark.parametrize(
    "text",
    ["1 2", "9.2 (8.8, 0.4)", "±0.04", "(0.5)", "0.5 0.6", "3 apples", "1.2 ±", "<", "2 x 3", "1½"],
)
def test_other_text_is_no_measure(text):
    assert read_measure(text) is None


@settings(derandomize=True, deadline=None, max_examples=300, database=None)
@given(st.lists(st.sampled_from([*"019.,()±+-e<%/_^{} m", "×10^", "1.5", "e999"]), max_size=9))
def test_any_text_is_judged_or_refused(parts):
    try:
        check = check_value("x", "".join(parts), "1.5")
    except InputError:
        return
    assert check.verdict == "match" or check.note


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("41 73052", "4173052"),
        ("0.23452-140", "0.23452e-140"),
        ("4.12(-3)", "4.12e-3"),
        ("6.08[−1]", "6.08e-1"),
        ("0.5-100", None),
    ],
)
def test_notations_of_handbooks_and_old_programs(text, plain):
    assert plain_number(text) == plain


def test_fractions_and_powers_are_exact():
    assert {exact_value(text) for text in ("1/8", "⅛", "2^{-3}", r"\frac{1}{8}")} == {
        Fraction(1, 8)
    }


@pytest.mark.parametrize(
    ("text", "scale", "dimensions"),
    [
        ("kNm", 1e3, {"length": 2, "mass": 1, "time": -2}),
        ("m s−1", 1, {"length": 1, "time": -1}),
        ("ms⁻²", 1, {"length": 1, "time": -2}),
        ("ms", 1e-3, {"time": 1}),
        ("W/m K", 1, {"length": 1, "mass": 1, "temperature": -1, "time": -3}),
        ("W/(m² K)", 1, {"mass": 1, "temperature": -1, "time": -3}),
        ("N/mm2", 1e6, {"length": -1, "mass": 1, "time": -2}),
        ("MPa m^{1/2}", 1e6, {"length": -0.5, "mass": 1, "time": -2}),
        (r"$\mu$m", 1e-6, {"length": 1}),
        ("kilogram / meter ** 3", 1, {"length": -3, "mass": 1}),
        ("in", 0.0254, {"length": 1}),
        ("°", math.pi / 180, {}),
    ],
)
def test_units(text, scale, dimensions):
    assert read_unit(text)[:2] == (pytest.approx(scale, rel=1e-12), dimensions)


@pytest.mark.parametrize("text", ["exact", "a", "FEM", "m/", "(m", "2", "m^99", ""])
def test_words_are_no_units(text):
    assert not is_unit(text)


@pytest.mark.parametrize(
    ("header", "parts"),
    [
        ("u (mm)", ("u", 0, "mm")),
        ("E [GPa]", ("E", 0, "GPa")),
        ("σ, MPa", ("σ", 0, "MPa")),
        ("u/mm", ("u", 0, "mm")),
        (r"u ($\times 10^{-3}$)", ("u", -3, "", True)),
        ("u×10³", ("u", -3, "", True)),
        ("10³ u (m)", ("u", -3, "m")),
        ("u (10⁻³ m)", ("u", -3, "m")),
        ("u/10^3", ("u", 3)),
        ("u (mm) FEM", ("u FEM", 0, "mm")),
        ("Re = 2×10^3", ("Re = 2×10^3",)),
        *((name, (name,)) for name in ("L/h", "u(t)", "u (exact)", "100×100", "Error (100)")),
    ],
)
def test_headers(header, parts):
    assert split_header(header) == Heading(*parts)
