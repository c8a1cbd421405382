import shlex

import pytest

from corrigenda.folder.schema.items import Item
from corrigenda.report.names import anchor, command, label
from corrigenda.report.ranking import ranked_groups
from corrigenda.report.standing import answers, refereeing, reproduction, sentence


def several(make, kind, **counts):
    verdicts = [verdict for verdict, count in counts.items() for _ in range(count)]
    return [make.finding(kind, kind, verdict, str(n)) for n, verdict in enumerate(verdicts)]


def test_the_sentence_counts_what_was_checked(make):
    result = make.result(
        *several(make, "cell", match=3, near=1, mismatch=1, unchecked=2),
        *several(make, "equation", match=2, mismatch=1, unchecked=1),
        *several(make, "referee", match=2, near=1),
    )
    assert sentence(result) == (
        "We reproduce 4 of 5 printed numbers, leaving 2 unchecked; 2 of 3 formulas hold; "
        "the independent referee agrees in all 3 cases (1 approximately)."
    )


def test_absence_and_failure_are_said_plainly(make):
    assert sentence(make.result(*several(make, "claim", match=1))) == (
        "No printed number was checked; the one claim holds; no independent method has refereed it."
    )
    assert "failed" in sentence(make.result(failure="division by zero"))
    assert refereeing(make.result(*several(make, "referee", unchecked=2))).tone == "none"


@pytest.mark.parametrize(
    ("reading", "matches", "expected"),
    [
        ("misprint", 9, "Reproduces but for 1 misprint"),
        ("not reproduced", 9, "Mostly reproduces"),
        ("method error", 2, "Partly reproduces"),
        (None, 9, "Mostly reproduces"),
        ("misprint", 0, "Not reproduced"),
    ],
)
def test_only_misprints_leave_a_paper_reproduced(make, reading, matches, expected):
    result = make.result(*several(make, "cell", match=matches), make.wrong("value", "v", reading))
    assert reproduction(result).short == expected


def test_one_decisive_case_is_a_disagreement_however_many_agree(make):
    agreeing = several(make, "referee", match=20)
    for decisive, expected in (
        (True, "Referee disagrees in part"),
        (False, "Referee mostly agrees"),
    ):
        wrong = make.wrong("referee", "r", "method error", decisive=decisive)
        assert refereeing(make.result(*agreeing, wrong)).short == expected


def test_unchecked_numbers_keep_a_paper_from_a_clean_pass(make):
    result = make.result(*several(make, "cell", match=1, unchecked=30))
    assert reproduction(result).short == "Reproduces where checked"


def test_only_errata_count_as_formulas_to_correct(make):
    readings = ("misprint", "method error", "possibly extraction", "not reproduced", None)
    result = make.result(*(make.wrong("equation", f"eq{n}", r) for n, r in enumerate(readings)))
    assert answers(result)[-1].short == "2 formulas to correct"
    assert sentence(result).endswith("1 may be extraction damage and 1 may be our own failure.")


def test_fitted_cells_are_owned_up_to(make):
    result = make.result(*several(make, "cell", match=3), item={"fitted": [("0", ""), ("2", "")]})
    assert "inferred from 2 of them" in sentence(result)


def test_ranking_is_by_tier_then_by_recorded_order(make):
    findings = [
        make.wrong("cell", "ours", "not reproduced", decisive=True),
        make.wrong("equation", "copy", "possibly extraction"),
        make.wrong("equation", "graver", "misprint"),
        make.wrong("cell", "lighter", "method error"),
        make.wrong("value", "headline", "method error", decisive=True),
        make.finding("claim", "new", "mismatch"),
    ]
    result = make.result(*findings)
    result.findings.reverse()
    names = [group.name for group in ranked_groups(result)]
    assert names == ["new", "headline", "graver", "lighter", "copy", "ours"]


def test_mismatches_are_grouped_by_their_entry(make):
    slips, unknown = make.entry("cell", "t", "misprint"), make.entry("cell", "t", "not reproduced")
    entries = {"1": slips, "2": unknown, "3": slips}
    result = make.result(*(make.finding("cell", "t", "mismatch", *e) for e in entries.items()))
    assert [[c.row for c in g.checks] for g in ranked_groups(result)] == [["1", "3"], ["2"]]


def test_labels():
    names = ("eq33b", "eq2.14", "table1", "fig3", "equilibrium")
    expected = ["Eq. (33b)", "Eq. (2.14)", "Table 1", "Fig. 3", ""]
    assert [label(name, Item()) for name in names] == expected


def test_anchors_are_readable_and_tell_apart_what_a_slug_would_merge():
    assert anchor("finding", "demo", "equation", "eq38", "", "") == "finding--demo--equation--eq38"
    rows = [("η", ""), ("χ", ""), ("a b", ""), ("a-b", ""), ("a--b", ""), ("a", "b"), ("-1", "")]
    assert len({anchor("t", *row) for row in [*rows, ("1", "")]}) == len(rows) + 1


def test_the_command_survives_a_shell(make):
    folder = "my paper's $(folder)"
    assert shlex.split(command(make.result(reference=folder), "eq1"))[2:] == [folder, "eq1"]
    assert command(make.result(reference="-x"), "eq1") == "corrigenda check ./-x eq1"
