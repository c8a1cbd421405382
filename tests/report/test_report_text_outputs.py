"""The errata sheet, JUnit XML and the summaries, each read back by a parser that is not ours."""

import re
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

from corrigenda.audit.check import Witness
from corrigenda.audit.tables.table import Table
from corrigenda.folder.recorded import Difference
from corrigenda.report.errata import errata_page, errata_sheet
from corrigenda.report.junit import junit_xml
from corrigenda.report.summary import markdown_summary, terminal_summary
from corrigenda.report.text import markdown

MARKDOWN = MarkdownIt("commonmark").enable(["table", "strikethrough"])
CONTROL = re.compile("[\x00-\x08\x0b-\x1f\u202e\ud800]")


def test_the_sheet_says_where_printed_should_read_and_why(make):
    witness = Witness({"z": "0.3"}, "1.5", "5.0")
    result = make.result(
        make.wrong("cell", "table1", "misprint", "A slip.", row="8", column="stress"),
        make.wrong("equation", "eq38", "misprint", witness=witness, repair="found"),
        paper={"caveats": ["Not a design value."], "transcription": "From a scan."},
        item={"reaches": ["abstract"]},
        printed_tables={"table1": Table(["L/R", "stress"], [["8", "0.0160"]])},
    )
    sheet = errata_sheet(result)
    for expected in (
        "| Where | Printed | Should read | Evidence |",
        "| L/R = 8, stress | 0.0160 | 0.0116 | Computed 0.011590. |",
        "Should read:\n\n```text\ns = M*z/I\n```",
        "left side is 1.5 and its right side 5.0 at `z = 0.3`.",
        "Found by search",
        "repeated in the abstract",
        "Not a design value.",
        "From a scan.",
        "`corrigenda check demo eq38`",
    ):
        assert expected in sheet


@pytest.mark.parametrize("reading", ["possibly extraction", "not reproduced", None])
@pytest.mark.parametrize("kind", ["cell", "equation"])
def test_what_may_not_be_the_authors_fault_is_never_an_erratum(make, kind, reading):
    sheet = errata_sheet(make.result(make.wrong(kind, "item", reading, decisive=True)))
    assert "should read" not in sheet.lower()
    assert "change a conclusion" not in sheet


def test_a_failed_paper_is_not_given_a_clean_sheet(make):
    assert "nothing to correct" in errata_sheet(make.result(make.finding("cell", "t")))
    failed = errata_sheet(make.result(failure="no solver"))
    assert "failed" in failed and "nothing to correct" not in failed


@pytest.mark.parametrize(
    "text",
    ["1. one", "2) two", "- item", "+ item", "---", "# h", "> q", "_a_ __b__ c_d", "~~x~~", "a\\"],
)
def test_escaped_text_is_one_plain_paragraph(text):
    opening, inline, _ = MARKDOWN.parse(markdown(text))
    assert opening.type == "paragraph_open"
    assert [(token.type, token.content) for token in inline.children] == [("text", text)]


@pytest.mark.parametrize(
    "write",
    [
        markdown_summary,
        lambda run: errata_page(run.papers),
        lambda run: errata_sheet(run.papers[0]),
    ],
)
def test_hostile_text_stays_text_in_markdown(hostile_run, make, write):
    text = write(hostile_run)
    blocks = MARKDOWN.parse(text)
    inline = [token for block in blocks for token in block.children or []]
    assert not {"html_block", "html_inline", "link_open", "image"} & {
        token.type for token in blocks + inline
    }
    assert not any(token.content.startswith("heading") for token in inline)
    assert any(make.hostile in token.content for token in inline)
    assert not CONTROL.search(text)


def outcomes(run):
    root = ElementTree.fromstring(junit_xml(run).encode())
    for suite in root:
        for attribute, tag in {"tests": "testcase", "failures": "failure"}.items():
            assert int(suite.get(attribute)) == len(list(suite.iter(tag)))
    cases = list(root.iter("testcase"))
    # GitLab keeps only one of two cases with the same class and name.
    assert len({(case.get("classname"), case.get("name")) for case in cases}) == len(cases)
    return {case.get("name"): case[0].tag if len(case) else "passed" for case in cases}


def test_junit_fails_on_differences_and_when_strict_on_every_mismatch(make):
    result = make.result(
        make.finding("cell", "t", "match", "good"),
        make.finding("cell", "t", "near", "close"),
        make.finding("cell", "t", "unchecked", "blank"),
        make.wrong("cell", "t", "misprint", row="known"),
        make.finding("cell", "t", "mismatch", "new"),
        make.finding("cell", "t", "match", "mended"),
        differences=[
            Difference(change, "cell", "t", row, "", "why")
            for change, row in (("new", "new"), ("gone", "mended"), ("gone", "deleted"))
        ],
    )
    broken = make.result(paper={"id": "broken"}, failure="no solver")
    expected = {
        "t [good]": "passed",
        "t [close]": "passed",
        "t [blank]": "skipped",
        "t [known]": "skipped",
        "t [new]": "failure",
        "t [mended]": "failure",
        "t [deleted]": "failure",
        "jobs": "error",
    }
    assert outcomes(make.run(result, broken)) == expected
    assert outcomes(make.run(result, broken, strict=True)) == expected | {"t [known]": "failure"}


def test_hostile_text_stays_text_in_xml(hostile_run, make):
    assert all(make.hostile in name for name in outcomes(hostile_run) if name != "jobs")


def test_junit_has_a_case_for_each_check_of_the_real_run(full_results, findings):
    root = ElementTree.fromstring(junit_xml(full_results).encode())
    differences = [d for result in full_results.papers for d in result.differences]
    assert int(root.get("failures")) == len(differences)
    assert 0 <= int(root.get("tests")) - len(findings) <= len(differences)


def test_the_terminal_summary_is_capped_and_names_each_failure(hostile_run):
    text = terminal_summary(hostile_run)
    assert "1 paper failed. 12 differences from the recorded findings." in text
    assert text.count("  gone: demo") == 10 and "and 2 more" in text
    assert "failed: 论文: <script>" in text
    assert not CONTROL.search(text)


def test_the_summaries_say_why_a_strict_run_fails(make):
    result = make.result(
        make.wrong("cell", "t", "misprint", "A slip."), paper={"caveats": ["Mind."]}
    )
    assert "Every mismatch is as recorded." in terminal_summary(make.run(result))
    summary = markdown_summary(make.run(result, strict=True))
    assert all(text in summary for text in ("failed by 1 mismatch", "A slip.", "Mind."))


def test_the_errata_page_does_not_depend_on_rounding_errors(make):
    def page(noise):
        result = make.result(
            make.wrong("cell", "t", "misprint", computed=f"0.01159{noise}"),
            make.wrong("claim", "c", "method error", note=f"Counter-example: x = {noise}e-16"),
            make.wrong("referee", "r", "method error", computed=f"{noise}e-17", note=f"{noise}"),
        )
        return errata_page([result])

    assert page(1) == page(7)
    assert "| 0.0160 | 0.0116 |" in page(1)
