"""Expected verdicts follow from the rule in docs/methods.md, worked by plain arithmetic."""

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.referee import check_referee


def one_case(paper, referee, uncertainty, **more):
    row = {"case": "tip", "paper": paper, "referee": referee, "uncertainty": uncertainty, **more}
    return check_referee({name: [str(value)] for name, value in row.items()})[0]


@pytest.mark.parametrize(
    ("paper", "referee", "uncertainty", "verdict"),
    [
        (2.0005, 2.0, 0.001, "match"),
        (2.002, 2.0, 0.001, "near"),
        (-2.09, -2.0, 0.001, "near"),
        (2.11, 2.0, 0.001, "mismatch"),
        ("nan", 2.0, 0.001, "mismatch"),
        (0.0, 0.0, 0.0, "match"),
        (2.0, "nan", 0.001, "unchecked"),
        # A vague referee can refute what lies far outside it, but confirms nothing.
        (2.0, 2.0, 0.5, "unchecked"),
        (3.0, 2.0, 0.5, "mismatch"),
    ],
)
def test_verdict(paper, referee, uncertainty, verdict):
    assert one_case(paper, referee, uncertainty).verdict == verdict


def test_a_scale_serves_where_the_value_passes_through_zero():
    assert one_case(0.01, 0.0, 0.0).verdict == "mismatch"
    assert one_case(0.01, 0.0, 0.0, scale=1.0).verdict == "near"


@pytest.mark.parametrize(
    ("paper", "referee", "uncertainty", "verdict"),
    [
        (99.5, 100.3, 0.01, "mismatch"),
        (100.5, 99.7, 0.01, "mismatch"),
        (100.5, 100.3, 0.01, "near"),
        # The direction of a change within the uncertainty, or of none, is not known.
        (99.5, 100.3, 0.4, "near"),
        (100.0, 100.3, 0.01, "near"),
    ],
)
def test_an_effect_in_the_wrong_direction_is_not_near(paper, referee, uncertainty, verdict):
    check = one_case(paper, referee, uncertainty, baseline=100)
    assert (check.verdict, "opposite sign" in check.note) == (verdict, verdict == "mismatch")
    assert one_case(paper, referee, uncertainty, baseline="").verdict == "near"


def test_a_mismatch_suggests_the_referee():
    assert one_case(1.0, 2.70449, 1e-6).suggestion == "2.704"


def test_bad_tables_are_refused():
    with pytest.raises(InputError, match="lacks the columns referee, uncertainty"):
        check_referee({"case": ["a"], "paper": ["1"]})
    with pytest.raises(InputError, match="negative"):
        one_case(1, 1, -1)
    with pytest.raises(InputError, match="not a number"):
        one_case("high", 1, 0)
