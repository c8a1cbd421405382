import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.claims import check_claim

SAMPLES = {
    "case": ["a", "b", "c"],
    "kappa": ["0.1", "0.5", "0.9"],
    "error": ["1e-3", "-0.009", "0.2"],
}


def test_a_claim_that_holds_shows_its_tightest_row():
    check = check_claim("κ > 0.5 or abs(error) < 0.01", SAMPLES)
    assert (check.verdict, check.computed) == ("match", "0.009 < 0.01")
    assert "case = b, kappa = 0.5" in check.note


def test_a_claim_that_fails_shows_its_worst_row():
    check = check_claim("abs(error) < 0.005", SAMPLES)
    assert (check.verdict, check.computed) == ("mismatch", "0.2 is not < 0.005")
    assert "2 of 3" in check.note and "case = c" in check.note


@pytest.mark.parametrize(
    ("condition", "verdict"),
    [
        ("0 < kappa <= 0.9", "match"),
        ("0 < kappa < 0.9", "mismatch"),
        ("kappa + 0.2 >= 0.3", "match"),
        ("kappa > 0 and error > 0", "mismatch"),
        ("(kappa < 0.2 or kappa > 0.4) and error != 0", "match"),
    ],
)
def test_comparisons_are_exact_on_decimals(condition, verdict):
    assert check_claim(condition, SAMPLES).verdict == verdict


@pytest.mark.parametrize(
    ("cell", "verdict"), [("nan", "mismatch"), ("", "mismatch"), ("inf", "match")]
)
def test_only_a_number_can_satisfy_a_claim(cell, verdict):
    assert check_claim("x > 0", {"x": ["1", cell]}).verdict == verdict


@pytest.mark.parametrize(
    ("condition", "samples", "message"),
    [
        ("eror < 1", SAMPLES, "unknown column eror; did you mean error"),
        ("error", SAMPLES, "needs a comparison"),
        ("case < 1", SAMPLES, "'a' is no number"),
        ("1 < 2", SAMPLES, "checks nothing"),
        ("x < 1", {"x": []}, "no samples"),
    ],
)
def test_bad_claims_are_refused(condition, samples, message):
    with pytest.raises(InputError, match=message):
        check_claim(condition, samples)


@pytest.mark.parametrize(
    ("condition", "after", "verdict"),
    [
        ("after > before", "200.000001", "unchecked"),
        ("after - before > 0", "200.000001", "unchecked"),
        ("after != before", "200.000001", "unchecked"),
        ("after > before and after > 0", "200.000001", "unchecked"),
        ("after > before or after > 0", "200.000001", "match"),
        ("after > before", "200.01", "match"),
        ("after >= before", "200.000001", "match"),
        ("abs(after - before) < 1e-5", "200.000001", "match"),
        ("abs(after - before) < 1e-9", "200", "match"),
        ("after > before", "199.999999", "mismatch"),
        # A small number is not a small margin: its unit may be large.
        ("after > 0", "6e-9", "match"),
    ],
)
def test_a_margin_too_small_to_see_confirms_nothing(condition, after, verdict):
    assert check_claim(condition, {"before": ["200"], "after": [after]}).verdict == verdict


def test_samples_too_close_to_call_are_counted_apart():
    check = check_claim("x > 1", {"x": ["1.000000001", "1.5", "3"]})
    assert (check.verdict, check.computed) == ("match", "1.5 > 1")
    assert "Holds in 2 of 3" in check.note
