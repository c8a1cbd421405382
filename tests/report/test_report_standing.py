import shlex

import pytest

from corrigenda.audit.check import Check
from corrigenda.folder.recorded import Finding
from corrigenda.folder.schema.items import Item
from corrigenda.report.headline import headline
from corrigenda.report.names import anchor, command, heading, label
from corrigenda.report.ranking import ranked_groups
from corrigenda.report.standing import corrections, sentence, standing
from corrigenda.report.strands import strands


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
        "a second method agrees in all 3 cases (1 approximately)."
    )


def test_absence_and_failure_are_said_plainly(make):
    assert sentence(make.result(*several(make, "claim", match=1))) == (
        "No printed number was recomputed; the one claim holds; no second method has tested it."
    )
    assert "failed" in sentence(make.result(failure="division by zero"))
    assert standing(make.result(*several(make, "referee", unchecked=2))).tone == "none"


@pytest.mark.parametrize(
    ("reading", "matches", "expected"),
    [
        ("misprint", 9, "Reproduces, with errata"),
        ("possibly extraction", 9, "Reproduces, with queries"),
        ("limitation", 1, "Reproduces, within limits"),
        ("not reproduced", 9, "Mostly reproduces"),
        (None, 9, "Mostly reproduces"),
        ("method error", 2, "2 of 3 printed numbers reproduce"),
        ("possibly extraction", 2, "Reproduces, with queries"),
        ("possibly extraction", 0, "The one printed number fails"),
        ("misprint", 0, "The one printed number fails"),
    ],
)
def test_the_standing_follows_the_readings(make, reading, matches, expected):
    result = make.result(*several(make, "cell", match=matches), make.wrong("value", "v", reading))
    assert standing(result).short == expected


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        ("equation", "0 of 11 formulas hold"),
        ("claim", "0 of 11 claims hold"),
        ("referee", "A second method agrees in 0 of 11 cases"),
    ],
)
def test_a_paper_stands_no_better_than_its_weakest_kind_of_check(make, kind, expected):
    result = make.result(*several(make, "cell", match=500), *several(make, kind, mismatch=11))
    assert (standing(result).short, standing(result).tone) == (expected, "bad")


def test_one_decisive_case_counts_however_many_agree(make):
    wrong = make.wrong("referee", "r", "method error", decisive=True)
    result = make.result(*several(make, "referee", match=20), wrong)
    assert standing(result).short == "A conclusion changes"


def test_unchecked_numbers_keep_a_paper_from_a_clean_pass(make):
    result = make.result(*several(make, "cell", match=1, unchecked=30))
    assert standing(result).short == "Reproduces where checked"
    premises = make.result(*several(make, "cell", match=1), *several(make, "equation", unchecked=9))
    assert standing(premises).short == "Reproduces"


def test_a_table_held_against_itself_is_consistent_and_not_reproduced(make):
    result = make.result(*(make.finding("cell", "t", row=n, derived="c = a + b") for n in "123"))
    assert standing(result).short == "Consistent"
    assert sentence(result).startswith(
        "No printed number was recomputed; all 3 derived numbers are consistent;"
    )


def test_a_kind_that_the_report_has_no_words_for_gets_a_strip_and_a_say(make):
    result = make.result(*several(make, "cell", match=9))
    result.findings.append(Finding("unit", "u", Check("", "", "", "", "match")))
    assert [topic.title for topic in strands(result)] == ["Numbers", "Units"]
    assert "the one unit holds" in sentence(result)


def test_one_mismatch_in_a_thousand_shows_in_the_strip(make):
    [strand] = strands(make.result(*several(make, "cell", match=999, mismatch=1))).values()
    (_, start, good), (colour, middle, bad) = strand.segments
    assert (colour, start, middle) == ("mismatch", 0, good)
    assert bad > 3 and good + bad == pytest.approx(100, abs=0.1)


def test_only_errata_are_to_correct_and_an_equation_counts_once(make):
    readings = ("misprint", "limitation", "possibly extraction", "not reproduced", None)
    parts = make.entry("equation", "eq9", "method error")
    result = make.result(
        *(make.wrong("equation", f"eq{n}", r) for n, r in enumerate(readings)),
        *(make.finding("equation", "eq9", "mismatch", part, parts) for part in "abc"),
    )
    assert corrections(result) == "2 equations to correct"
    assert sentence(result).endswith(
        "1 shows a limit of the method, 1 may be extraction damage and 1 may be our own failure. "
        "We find 2 equations (4 formulas) to correct."
    )


def test_fitted_cells_are_owned_up_to(make):
    result = make.result(*several(make, "cell", match=3), item={"fitted": [("0", ""), ("2", "")]})
    assert "inferred from 2 of them" in sentence(result)


def test_ranking_is_by_tier_then_by_reading(make):
    findings = [
        make.wrong("cell", "ours", "not reproduced", decisive=True),
        make.wrong("equation", "copy", "possibly extraction"),
        make.wrong("equation", "graver", "misprint"),
        make.wrong("referee", "limit", "limitation", decisive=True),
        make.wrong("cell", "lighter", "method error"),
        make.wrong("value", "headline", "method error", decisive=True),
        make.finding("claim", "new", "mismatch"),
    ]
    result = make.result(*findings)
    result.findings.reverse()
    names = [group.name for group in ranked_groups(result)]
    assert names == ["new", "headline", "graver", "lighter", "limit", "copy", "ours"]


def test_within_a_reading_the_largest_comes_first(make):
    numbers = {"infinite": "inf", "small": "1.01", "sign": "-1.0", "double": "2.0", "again": "2.0"}
    result = make.result(
        *(make.wrong("value", n, "misprint", printed=p, computed="1") for n, p in numbers.items())
    )
    names = [group.name for group in ranked_groups(result)]
    assert names == ["sign", "double", "again", "small", "infinite"]


def test_the_headline_comes_from_the_top_finding(make):
    def line(*findings):
        return headline(ranked_groups(make.result(*findings)))

    equations = [make.wrong("equation", f"eq{n}", "misprint") for n in range(1, 6)]
    assert line(*equations) == "Eqs. (1), (2), (3) and 2 more need correction."
    assert line(equations[0]) == "Eq. (1) needs correction."
    cell = make.wrong("cell", "table1", "misprint")
    assert line(*equations, cell) == "Table 1: 0.0160 should read 0.0116."
    assert "should" not in line(make.wrong("cell", "table1", None))
    comment = "By Eq. (3) it falls by 9.85%. The rest is detail."
    assert line(make.wrong("claim", "c", "method error", comment)) == comment[:29]
    assert line(make.wrong("referee", "r", None, row="thin", printed="2", computed="3")) == (
        "thin: the paper’s method gives 2.000, a second method 3.000."
    )


def test_mismatches_are_grouped_by_their_entry(make):
    slips, unknown = make.entry("cell", "t", "misprint"), make.entry("cell", "t", "not reproduced")
    entries = {"1": slips, "2": unknown, "3": slips}
    result = make.result(*(make.finding("cell", "t", "mismatch", *e) for e in entries.items()))
    assert [[c.row for c in g.checks] for g in ranked_groups(result)] == [["1", "3"], ["2"]]


def test_labels():
    names = ("eq33b", "eq2.14", "table1", "fig3", "equilibrium")
    expected = ["Eq. (33b)", "Eq. (2.14)", "Table 1", "Fig. 3", ""]
    assert [label(name, Item()) for name in names] == expected


def test_a_claim_is_always_called_one():
    assert heading("c", Item(title="It is safe"), "claim") == "Claim: It is safe"
    assert heading("c", Item(title="It is safe", label="Fig. 2"), "claim").startswith(
        "Claim on Fig"
    )
    assert heading("c", Item(title="(6) is exact", label="Eq. (6)"), "claim").startswith(
        "Claim: (6)"
    )


def test_anchors_are_readable_and_tell_apart_what_a_slug_would_merge():
    assert anchor("finding", "demo", "equation", "eq38", "", "") == "finding--demo--equation--eq38"
    rows = [("η", ""), ("χ", ""), ("a b", ""), ("a-b", ""), ("a--b", ""), ("a", "b"), ("-1", "")]
    assert len({anchor("t", *row) for row in [*rows, ("1", "")]}) == len(rows) + 1


def test_the_command_survives_a_shell(make):
    folder = "my paper's $(folder)"
    assert shlex.split(command(make.result(reference=folder), "eq1"))[2:] == [folder, "eq1"]
    assert command(make.result(reference="-x"), "eq1") == "corrigenda check ./-x eq1"
