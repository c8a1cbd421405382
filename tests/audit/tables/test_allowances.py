"""Expected verdicts follow from their definitions in docs/numbers.md."""

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import Tolerance
from corrigenda.audit.numbers.lone import check_value
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.table import Table


def column(cells, name="u"):
    return Table(["n", name], [[str(i), cell] for i, cell in enumerate(cells.split(";"))], "t.csv")


def audit(printed, computed, names=("u", "u"), **options):
    return list(compare_tables(column(printed, names[0]), column(computed, names[1]), **options))


def verdicts(*arguments, **options):
    return " ".join(check.cause or check.verdict for check in audit(*arguments, **options))


@pytest.mark.parametrize(
    ("printed", "computed", "verdict"),
    [
        ("1.23 ± 0.02", "1.2341", "match"),
        ("1.23 ± 0.02", "1.289", "near"),
        ("1.23 ± 0.02", "1.299", "mismatch"),
        ("1.23 ± 0.03", "1.37 ± 0.04", "near"),
        ("1.23 ± 0.03", "1.39 ± 0.04", "mismatch"),
        ("1.23", "1.31 ± 0.04", "near"),
        ("2.35^{+0.10}_{-0.01}", "2.6", "near"),
        ("2.35^{+0.10}_{-0.01}", "2.3", "mismatch"),
        ("1.2e-3 (2.01)", "0.0019", "mismatch"),
        ("0.0320 (2.00)", "0.0032", "mismatch"),
        ("0.0012 (0.015)", "0.02", "near"),
        ("0.50 ± 2%", "5.0", "mismatch"),
        ("12.3 ± 0.4%", "13.0", "near"),
        ("1.23^{+4}_{-1}", "1.33", "near"),
        ("1.23^{+4}_{-1}", "9.9", "mismatch"),
        ("1.23 (+0.04, -0.01)", "1.33", "near"),
        ("1.23 (+0.04/-0.01)", "1.15", "mismatch"),
        ("1.23 (SE 0.04)", "1.33", "near"),
        ("<0.01", "0.003", "match"),
        ("<0.01", "0.0104", "near"),
        ("<0.01", "0.03", "mismatch"),
        ("<0.01", "nan", "mismatch"),
        ("<0.01", "-5", "unchecked"),
        ("≥ 100", "100", "match"),
        ("> 100", "40", "mismatch"),
        ("0.003", "<0.01", "unchecked"),
        ("1/3", "0.3333333333333333", "match"),
        ("3/10", "3", "unchecked"),
        ("1", "2.3", "mismatch"),
        ("1", "1.9", "near"),
        ("1e-3", "2e-9", "mismatch"),
        ("0.001", "0.0023", "near"),
    ],
)
def test_one_cell_in_a_table_and_alone(printed, computed, verdict):
    assert audit(f"7.5;{printed}", f"7.5;{computed}")[1].verdict == verdict
    assert check_value("x", printed, computed).verdict == verdict


def test_standard_errors_on_the_row_below():
    printed = Table(["n", "u"], [["A", "1.23**"], ["", "(0.12)"], ["B", "2.35"], ["", "(0.01)"]])
    checks = list(compare_tables(printed, Table(["n", "u"], [["A", "1.4"], ["B", "2.52"]])))
    assert [c.verdict for c in checks] == ["near", "unchecked", "mismatch", "unchecked"]
    assert checks[0].allowance == "uncertainty"


def test_a_column_that_scatters_like_a_rerun_is_not_accused_at_four_standard_errors():
    printed = ";".join(f"{n}.000 ± 0.010" for n in range(1, 7))
    rerun = audit(printed, "1.014;1.985;3.002;4.021;5.038;6.060")
    assert [c.verdict for c in rerun[4:]] == ["unchecked", "mismatch"]
    assert "write it as a ± b" in rerun[4].note
    assert audit(printed, "1.004;1.995;3.002;4.001;5.038;6.0")[4].verdict == "mismatch"


def test_a_rerun_is_measured_by_the_error_on_its_own_side():
    printed = ";".join(["1.000^{+0.040}_{-0.010}"] * 6)
    assert audit(printed, "1.05;1.06;0.985;1.07;1.05;0.92")[5].verdict == "mismatch"


def test_a_tolerance_gives_near_with_its_reason_and_no_more():
    tolerance = Tolerance(rtol=0.005, reason="Another mesh.")
    checks = audit("1.0000;2.0090;3.0200", "1;2;3", tolerance=tolerance)
    assert [c.verdict for c in checks] == ["match", "near", "mismatch"]
    assert checks[1].note == "Within the tolerance (rtol 0.005). Another mesh."


def test_exact_allows_no_near():
    cells = "1.234;4.2 ± 0.5;2.5", "1.2349;4.75;2.5"
    assert verdicts(*cells) == "near near match"
    assert verdicts(*cells, tolerance=Tolerance(exact=True)) == "unknown unknown match"


@pytest.mark.parametrize(
    "options", [{"rtol": -1}, {"rtol": 5}, {"atol": float("nan")}, {"rtol": 0.1, "exact": True}]
)
def test_bad_tolerances(options):
    with pytest.raises(InputError):
        Tolerance(**options)


def test_another_mesh_is_said_once_and_hides_no_typo():
    printed, computed = (
        "1.2361;2.4712;3.7178;5.0990;9.4021",
        "1.23451;2.46802;3.71114;5.09261;6.40213",
    )
    checks = audit(printed, computed)
    assert verdicts(printed, computed) == "column-offset unchecked unchecked unchecked digit"
    assert "--rtol 0.002," in checks[0].note
    assert verdicts(printed, computed, tolerance=Tolerance(0.002)) == "near near near near digit"


def test_a_small_typo_does_not_widen_the_suggested_tolerance():
    cells = "1.2345;2.3456;3.4567;4.5678;5.6389", "1.23611;2.34891;3.46011;4.57491;5.68901"
    assert verdicts(*cells) == "column-offset unchecked unchecked unchecked unknown"
    assert "--rtol 0.002," in audit(*cells)[0].note


def test_recorded_mismatches_are_not_merged():
    cells = "1.2361;2.4712;3.7178", "1.23451;2.46802;3.71114"
    assert verdicts(*cells, recorded={("0", "u")}) == "column-offset unchecked unchecked"
    assert verdicts(*cells, recorded={("0", "u"), ("1", "u")}) == "unknown unknown unknown"


def test_rounding_noise():
    cells = "1.23;3.3e-16", "1.2341;-5.1e-17"
    assert verdicts(*cells) == "match unchecked"
    assert "--atol" in audit(*cells)[1].note
    assert verdicts(*cells, tolerance=Tolerance(atol=1e-12)) == "match near"
    assert verdicts("3e-16;2e-15", "-5e-17;7e-15") == "noise unchecked"


def test_small_quantities_are_no_noise():
    assert verdicts("1.602e-19;4.150e-19", "1.6022e-19;3.2044e-19") == "match unknown"
    cells = "2.31e-5;4.52e-14;7.77e-15", "2.312e-5;4.121e-14;7.771e-15"
    assert verdicts(*cells) == "match digit match"


def test_noise_grows_with_the_size_of_the_column():
    cells = "15230;3.1e-9;1.2e-10", "15230.2;-5e-10;4e-9"
    assert verdicts(*cells) == "match noise unchecked"
    assert "--atol 1e-08" in audit(*cells)[1].note


def test_the_rounding_of_an_input_is_named():
    ends = {
        "k": [column("0.99;1.9;3"), column("1.01;2.1;3")],
        "k and m": [column("0.9;1.8;3"), column("1.1;2.2;3")],
    }
    checks = audit("1.050;2.050;3.050", "1;2;3", ends=ends)
    assert [c.verdict for c in checks] == ["near", "near", "mismatch"]
    assert checks[0].note == "The rounding of k and m allows 0.9 to 1.1."
    assert checks[1].note == "The rounding of k allows 1.9 to 2.1."


@pytest.mark.parametrize(
    ("names", "computed", "expected"),
    [
        (("u (mm)", "u (m)"), "0.0012341;0.0023452", "match match"),
        (("u (mm)", "u (m)"), "1.2341;2.3452", "column-scale unchecked"),
        (("u (in)", "u [mm]"), "31.3;59.6", "match match"),
        (("u (mm)", "u"), "0.0012341 m;0.23452 cm", "match match"),
        (("u (°C)", "u (K)"), "274.38;275.5", "match match"),
        (("u (°C)", "u (K)"), "1.2341;2.3452", "near near"),
        (("Δu (°C)", "Δu (K)"), "1.2341;2.3452", "match match"),
        (("u (rpm)", "u (1/min)"), "1.2341;2.3452", "match match"),
        (("u (KN)", "u (N)"), "1234.1;2345.2", "match match"),
        (("u (Hz)", "u (rad/s)"), "7.73;14.77", "match match"),
        (("u (×10^{-3})", "u"), "0.0012341;0.0023452", "match match"),
        (("u (×10^3)", "u"), "0.0012341;0.0023452", "match match"),
        (("u (×10^3)", "u"), "1234.1;2345.2", "match match"),
        (("u (×10^3)", "u"), "1234.1;0.0023452", "match decimal-point"),
        (("u (×10^3)", "u"), "1.2341;2.3452", "near near"),
        (("u (×10^3)", "u (×10^3)"), "1.2341;2.3452", "match match"),
        (("10^3 u", "u"), "0.0012341;0.0023452", "match match"),
        (("10^3 u", "u"), "1234.1;2345.2", "column-scale unchecked"),
    ],
)
def test_units_and_factors(names, computed, expected):
    assert verdicts("1.23;2.35", computed, names) == expected


def test_a_unit_after_an_uncertainty_can_be_declared():
    cells = "1.0;-0.39 ± 0.10 pb", "1.0;-0.45"
    assert "If 'pb' is a unit" in audit(*cells)[1].note
    assert verdicts(*cells, units=["pb"]) == "match near"


@pytest.mark.parametrize(
    "form", ["{} ms", "{}x", "{}×", "{}°", "{}k", "{}, SD = 9.6", r"\best{{{}}}"]
)
def test_marks_are_passed_over_if_most_of_the_column_then_agrees(form):
    printed = "1.0;" + ";".join(form.format(n) for n in ("17.52", "63.41", "28.96"))
    assert verdicts(printed, "1;17.521;63.412;28.691") == "match match match transposition"
    assert verdicts(printed, "1;17521;63412;28961") == "match unchecked unchecked unchecked"


def test_a_conversion_is_stated():
    (check,) = audit("1.23", "0.0012341", ("u (mm)", "u (m)"))
    assert (check.computed, check.note) == ("1.2341", "Converted from m to mm.")


def test_different_dimensions_are_an_error_that_names_both():
    with pytest.raises(InputError, match=r"mm \(length\) and the computed unit s \(time\)"):
        audit("1.23", "1.23", ("u (mm)", "u (s)"))


@pytest.mark.parametrize(
    ("computed", "name", "verdict"),
    [
        ("0.0025 m", "w", "match"),
        ("0.0025", "w (m)", "match"),
        ("2.5", "w (m)", "mismatch"),
        ("2.5", "w", "match"),
        ("0.0025", "w", "match"),
        ("0.25", "w", "mismatch"),
    ],
)
def test_a_value_with_its_unit(computed, name, verdict):
    assert check_value("w", "2.50 mm", computed, name).verdict == verdict


@pytest.mark.parametrize(
    ("printed", "computed", "verdict"),
    [
        ("1 mm", "0.001", "match"),
        ("<1 mm", "0.5", "match"),
        ("<1 mm", "0.005", "unchecked"),
        ("<1 mm", "4", "mismatch"),
    ],
)
def test_a_single_digit_against_a_number_without_a_unit(printed, computed, verdict):
    assert check_value("w", printed, computed).verdict == verdict


@pytest.mark.parametrize(("printed", "computed"), [("2.5", "0.025"), ("2.50", "2.50e-9")])
def test_zero_is_not_suggested_where_the_digits_agree(printed, computed):
    assert check_value("w", printed, computed).suggestion == computed


@pytest.mark.parametrize(
    ("printed", "computed", "expected"),
    [
        ("4.12[2];6.08[-1]", "412.31;0.60811", "match match"),
        ("4.12[2];7.35[1]", "412.31;73.482", "match match"),
        ("4.12[2];7.35[1]", "4.1231;7.3482", "match match"),
        ("4.12(2);7.35(1)", "4.1231;73.482", "match decimal-point"),
        ("4.12(1);7.35(1)", "41.231;73.482", "near near"),
        ("4.12[2];5.00", "412.31;5", "near match"),
    ],
)
def test_powers_in_brackets(printed, computed, expected):
    assert verdicts(printed, computed) == expected


@pytest.mark.parametrize(
    ("printed", "cause"), [("4817", "dropped-digit"), ("48.17", "decimal-point")]
)
def test_a_suggested_whole_number_has_all_its_digits(printed, cause):
    check = audit(f"{printed};720", "48173;720")[0]
    assert (check.cause, check.suggestion) == (cause, "48173")
