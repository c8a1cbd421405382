"""Expected verdicts follow from their definition in docs/numbers.md."""

import math
from decimal import Decimal, localcontext
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.verdict import check_number

seeded = settings(derandomize=True, deadline=None, max_examples=200, database=None)
inf, nan = math.inf, math.nan


@pytest.mark.parametrize(
    ("printed", "computed", "verdict"),
    [
        ("0.016", 0.0164, "match"),
        ("0.0160", 0.0164, "mismatch"),
        ("0.0313", 0.03125, "match"),
        ("0.0312", 0.03125, "match"),
        ("0.0188", 0.018749999999999996, "match"),
        ("0.0187", 0.018750000000000003, "match"),
        ("0.0188", 0.0187499999, "near"),
        ("1.234", 1.2349, "near"),
        ("1.236", 1.2349, "near"),
        ("1.237", 1.2346, "near"),
        ("1.238", 1.2354, "mismatch"),
        ("1.238", 1.2355, "near"),
        ("0.202", 0.2, "near"),
        ("0.201", 0.199, "mismatch"),
        ("0", 0.4, "match"),
        ("0", 1e-300, "match"),
        ("1", 1.6, "near"),
        ("1", 2.6, "mismatch"),
        ("-0.000", 1e-9, "match"),
        ("0.000", -0.0, "match"),
        ("2.778e-4", 2.7784e-4, "match"),
        ("2.778e-4", 2.7786e-4, "near"),
        ("2.778e-4", 2.79e-4, "mismatch"),
        ("1.000e3", 999.96, "match"),
        ("∞", inf, "match"),
        ("-∞", inf, "mismatch"),
        ("∞", 1e308, "mismatch"),
        ("1.0", inf, "mismatch"),
        ("1.0", nan, "mismatch"),
        ("NaN", nan, "mismatch"),
        ("1.0", 1.7e308, "mismatch"),
        ("1e-999", 5e-324, "mismatch"),
        ("3.14159265358970", math.pi, "mismatch"),
    ],
)
def test_verdicts(printed, computed, verdict):
    assert check_number(printed, computed).verdict == verdict


@pytest.mark.parametrize(
    ("printed", "computed", "cause", "suggestion"),
    [
        ("0.016 0", 0.011590, "dropped-digit", "0.0116"),
        ("0.016", 0.011590, "dropped-digit", "0.0116"),
        ("234.5", 1234.52, "dropped-digit", "1234.5"),
        ("1.2845", 1.23451, "digit", "1.2345"),
        ("1.2435", 1.23451, "transposition", "1.2345"),
        ("21.45", 22.149, "unknown", "22.15"),
        ("13.245", 12.3451, "transposition", "12.345"),
        ("1.23345", 1.23451, "extra-digit", "1.2345"),
        ("-1.2345", 1.23451, "sign", "1.2345"),
        ("12.345", 1.23451, "decimal-point", "1.2345"),
        ("0.1160", 0.011590, "decimal-point", "0.0116"),
        ("2.778×10^{-4}", 2.7781e-5, "decimal-point", "2.778e-5"),
        ("2.787e-4", 2.7781e-4, "transposition", "2.778e-4"),
        ("0.2778D-03", 5.1234e-7, "unknown", "0.5123e-6"),
        ("2.778e-4", 9.9999e-4, "unknown", "1.000e-3"),
        ("0.0812", 0.03125, "digit", "0.0313"),
        ("0.57", 0.52, "unknown", "0.52"),
        ("7", 2.0, "unknown", "2"),
        ("0.016", -1e-9, "unknown", "0.000"),
        ("1.50", 1.2345e300, "unknown", "1.23e300"),
        ("∞", 7.25, "unknown", "7.25000"),
        ("∞", -inf, "sign", "-inf"),
        ("1.5", nan, "unknown", ""),
    ],
)
def test_causes_and_suggestions(printed, computed, cause, suggestion):
    check = check_number(printed, computed)
    assert (check.verdict, check.cause, check.suggestion) == ("mismatch", cause, suggestion)
    assert check.note


def test_an_unknown_cause_says_how_far_off():
    assert check_number("4.48", 4.0).note.startswith("Off by 12% of")
    assert check_number("3.00e-4", 0.25).note.startswith("0.0012 times")


def test_fields_are_plain_and_full():
    check = check_number("−67.71%", -67.713812345678, "drop", "β = 0.4")
    assert (check.printed, check.computed) == ("-67.71", "-67.713812345678")
    assert (check.row, check.column) == ("drop", "β = 0.4")


@pytest.mark.parametrize(
    ("printed", "how"), [("1.234", "truncated"), ("1.236", "One unit"), ("1.237", "Two units")]
)
def test_near_says_how(printed, how):
    assert how in check_number(printed, 1.2348).note


@pytest.mark.parametrize("printed", ["—", "about 3", "0.5P"])
def test_text_is_refused(printed):
    with pytest.raises(InputError, match="not a number"):
        check_number(printed, 1.0)


def test_the_callers_decimal_context_does_not_matter():
    with localcontext(prec=2):
        assert check_number("1.2345678", 1.2345699).suggestion == "1.2345699"


@seeded
@given(st.integers(-(10**7), 10**7), st.integers(-40, 40), st.integers(-12, 3))
def test_verdicts_agree_with_the_definition_in_fractions(units, tenths, place):
    printed = Fraction(units) * Fraction(10) ** place
    computed = printed + Fraction(tenths, 10) * Fraction(10) ** place
    scaled = computed / Fraction(10) ** place
    half = Fraction(1, 2)
    off = min(abs(units - n) for n in (math.floor(scaled + half), math.ceil(scaled - half)))
    within = abs(printed - computed) <= abs(computed) / 100
    near = units == math.trunc(scaled) or off == 1 or (off == 2 and within)
    near = near and (abs(units) > 9 or abs(tenths) < 10)  # a lone digit
    expected = "match" if off == 0 else "near" if near else "mismatch"
    assert check_number(f"{units}e{place}", float(computed)).verdict == expected


@seeded
@given(st.integers(1, 10**7), st.integers(0, 9), st.integers(-8, 8))
def test_a_tie_holds_across_the_last_bits(units, decimals, ulps):
    tie = float(Decimal(10 * units + 5).scaleb(-decimals - 1))
    checks = [
        check_number(f"{Decimal(n).scaleb(-decimals):f}", tie + ulps * math.ulp(tie))
        for n in (units, units + 1, units + 7)
    ]
    assert [check.verdict for check in checks] == ["match", "match", "mismatch"]
    assert checks[2].suggestion == check_number(checks[2].printed, tie).suggestion


@seeded
@given(
    st.floats(allow_nan=False),
    st.floats(-1e6, 1e6, allow_subnormal=False),
    st.sampled_from([".0f", ".3f", ".4e"]),
)
def test_printing_the_suggestion_mends_any_mismatch(computed, other, layout):
    assert check_number(format(other, layout), other).verdict == "match"
    check = check_number(format(other, layout), computed)
    if check.verdict == "mismatch":
        assert check_number(check.suggestion, computed).verdict == "match"
