"""The errata sheet, JUnit XML and the summaries, each read back by a parser that is not ours."""

import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

from corrigenda.folder.recorded import Difference, reconcile
from corrigenda.report.errata import errata_page, errata_sheet
from corrigenda.report.html import render_html
from corrigenda.report.junit import junit_xml
from corrigenda.report.summary import markdown_summary, terminal_summary
from corrigenda.report.text import markdown

MARKDOWN = MarkdownIt("commonmark").enable(["table", "strikethrough"])
CONTROL = re.compile("[\x00-\x08\x0b-\x1f\u202e\ud800]")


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
    assert all(text in summary for text in ("failed by 1 mismatch", "0.0160 should read", "Mind."))


def test_the_errata_page_does_not_depend_on_rounding_errors(make):
    def page(noise):
        result = make.result(
            make.wrong("cell", "t", "misprint", computed=f"0.01159{noise}"),
            make.wrong("claim", "c", "method error", note=f"Counter-example: x = {noise}e-16"),
            make.wrong("referee", "r", "method error", computed=f"{noise}e-17", note=f"{noise}"),
        )
        return errata_page([result])

    assert page(1) == page(7)
    assert "**0.0160** read **0.0116**" in page(1)


def test_a_first_run_has_no_recorded_findings_to_differ_from(make):
    new = Difference("new", "cell", "t", "", "", "why")
    run = make.run(make.result(make.finding("cell", "t", "mismatch"), differences=[new]))
    for text in (terminal_summary(run), markdown_summary(run), render_html(run)):
        assert "from the recorded findings" not in text
    assert "1 mismatch, not yet recorded." in terminal_summary(run)


def test_a_finding_says_where_it_is_printed(make):
    source = "chapters/results.tex:367"
    for kind in ("cell", "value", "equation", "claim"):
        first = make.result(make.finding(kind, "t", "mismatch", source=source))
        findings, differences = reconcile(first.paper, first.findings)
        run = make.run(replace(first, findings=findings, differences=differences))
        assert source in terminal_summary(run)
        recorded = make.run(make.result(make.wrong(kind, "t", "misprint", source=source)))
        assert source in markdown_summary(recorded) and source in junit_xml(recorded)
        assert source in render_html(recorded).split('class="card"')[1].split("</article>")[0]


def test_a_draft_is_never_called_clean(make):
    result = make.result(make.finding("cell", "t", "unchecked"))
    run = make.run(result)
    for text in (terminal_summary(run), markdown_summary(run), errata_sheet(result)):
        assert "Nothing checked yet" in text
        assert not re.search("(?i)no mismatch|nothing to correct|reproduce", text)
    assert "No mismatch" not in render_html(run)


def test_an_unreadable_item_is_an_error_everywhere_and_its_findings_are_not_gone(make):
    message = "table2.csv: line 3 has too many cells."
    error = make.finding("cell", "t2", "unchecked", printed="", cause="error", note=message)
    recorded = [{"kind": "cell", "item": "t2", "mismatches": [{"row": "1", "printed": "2"}]}]
    result = make.result(make.finding("cell", "t1"), error, paper={"findings": recorded})
    assert reconcile(result.paper, result.findings)[1] == []
    run = make.run(result)
    assert outcomes(run) == {"t1": "passed", "t2": "error"}
    first_screen = render_html(run).split('id="findings"')[0]
    for text in (terminal_summary(run), markdown_summary(run), first_screen):
        assert "1 item could not be read." in text and message in text
        assert "No mismatch." not in text and "Reproduces" not in text
