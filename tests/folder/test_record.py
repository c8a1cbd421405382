import pytest

from corrigenda.audit.check import Check
from corrigenda.audit.numbers.verdict import check_number
from corrigenda.folder.load import load_paper, parse_paper
from corrigenda.folder.record import current_entries, rewritten
from corrigenda.folder.recorded import Finding, reconcile

ENTRY = """\
findings:
  # Checked against the journal’s copy, 第三页.
  - kind: cell
    item: table1
    reading: misprint   # certainly
    comment: >
      Two digits
      are swapped.
    mismatches:
      - {row: 2, column: y, printed: 0.0160, suggestion: 0.0116}
"""


def cell(printed, computed, row="2"):
    return Finding("cell", "table1", check_number(printed, computed, row, "y"))


@pytest.fixture
def paper_with(user):
    return lambda more: load_paper(user.write_paper("demo", more=more))


@pytest.mark.parametrize(
    ("findings", "changes"),
    [
        ([cell("0.0160", 0.01159)], []),
        ([cell("0.0160", 0.011549)], []),  # noise across a rounding boundary
        ([cell("0.0116", 0.01159)], ["gone"]),
        ([], ["gone"]),
        ([cell("0.0170", 0.01159)], ["changed"]),
        ([cell("0.0160", 0.01359)], ["changed"]),
        ([cell("0.0160", 0.01159), cell("5.00", 4.0, row="3")], ["new"]),
    ],
)
def test_differences_from_the_record(paper_with, findings, changes):
    reconciled, differences = reconcile(paper_with(ENTRY).paper, findings)
    assert [difference.change for difference in differences] == changes
    assert [finding.check for finding in reconciled] == [finding.check for finding in findings]


def test_a_changed_mismatch_does_not_borrow_the_old_reading(paper_with):
    (finding,), _ = reconcile(paper_with(ENTRY).paper, [cell("0.0170", 0.01159)])
    assert finding.recorded is None


@pytest.mark.parametrize(
    "before",
    [
        "",
        "findings:\n",
        "findings: []  # none yet\n",
        ENTRY,
        ENTRY.rstrip(),
        ENTRY + "\n# The end.\ncitation: Somewhere\n",
        ENTRY.replace("\n  ", "\n"),
        ENTRY.partition("    mismatches")[0],
        "findings: [{kind: cell, item: table1, comment: 'It: is \"so\"'}]\n",
        "findings:\n  - {kind: cell, item: table1, reading: misprint}\n",
    ],
)
def test_recording_leaves_no_difference_and_keeps_the_commentary(paper_with, before):
    folder = paper_with(before)
    formula = Check("α: #1", "", "a = " + "b*" * 60 + "c", "", "mismatch", suggestion="a = b")
    findings = [cell("0.0170", 0.01159), cell("5.00", 4.0, "3"), Finding("equation", "e", formula)]
    text = rewritten(folder, current_entries(folder.paper, findings))
    paper, _ = parse_paper(text, "paper.yaml")
    assert reconcile(paper, findings)[1] == []
    for old, new in zip(folder.paper.findings, paper.findings, strict=False):
        assert (old.reading, old.comment) == (new.reading, new.comment)
    for line in before.splitlines():
        assert "#" not in line or line[line.index("#") :] in text


def test_commentary_outlives_its_mismatch_and_is_not_lent_to_another(paper_with):
    paper = paper_with(ENTRY).paper
    old, new = current_entries(paper, [cell("0.0116", 0.01159), cell("5.00", 4.0, row="3")])
    assert (old.comment, old.mismatches) == ("Two digits are swapped.\n", [])
    assert (new.reading, [mismatch.row for mismatch in new.mismatches]) == (None, ["3"])


COMMENTED = """\
findings:
  - kind: cell
    item: table1
    mismatches:  # asked the author
      # page 3
      - {row: 2, column: y, printed: 0.0160, suggestion: 0.0116}  # confirmed
      - row: "#3"  # was a draft
        column: y
        printed: 1.11 # mended since
    # the end
"""


@pytest.mark.parametrize("findings", [[cell("0.0170", 0.01159), cell("5.0", 4.0, "4")], []])
def test_comments_among_the_mismatches_are_kept(paper_with, findings):
    folder = paper_with(COMMENTED)
    text = rewritten(folder, current_entries(folder.paper, findings))
    for comment in ("asked the author", "page 3", "confirmed", "was a draft", "mended since"):
        assert text.count(f"# {comment}") == 1
    assert text.endswith("\n    # the end\n")
    assert "#3" not in text
    assert ('suggestion: "0.0116"} # confirmed' in text) == bool(findings)
