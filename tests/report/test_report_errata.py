"""The letter and the sheet. scripts/check-letters.sh has TeX itself read the letter."""

import re
from dataclasses import replace

import pytest
from markdown_it import MarkdownIt

from corrigenda.audit.check import Witness
from corrigenda.audit.tables.table import Table
from corrigenda.folder.schema.findings import Step
from corrigenda.report.errata import errata_sheet
from corrigenda.report.html import render_html
from corrigenda.report.letter import errata_letter
from corrigenda.report.typeset.latex_text import latex_prose


def letter(result):
    return " ".join(errata_letter(result).split(r"\begin{document}")[1].split())


both = pytest.mark.parametrize("write", [errata_sheet, letter])


@pytest.fixture
def result(make):
    witness = Witness({"z": "0.3"}, "1.5", "5.0e-7")
    return make.result(
        make.wrong("cell", "table1", "misprint", "A slip.", True, row="8", column="stress"),
        make.wrong("equation", "eq38", "misprint", witness=witness, repair="found"),
        make.wrong("claim", "our-key", "limitation", "Thin only.", printed="our_column < 1"),
        paper={
            "authors": ["Ma (马)"],
            "caveats": ["Not a design value."],
            "transcription": "From a scan.",
            "inputs": {"our_input": {"value": 2, "status": "assumed", "note": "The spacing."}},
        },
        item={"reaches": ["abstract"], "title": "Stress"},
        printed_tables={"table1": Table(["L/R", "stress"], [["8", "0.0160"]])},
    )


@both
def test_both_have_the_parts_of_a_corrigendum_and_no_internal_name(result, write):
    text = write(result)
    for expected in (
        "Proposed corrigendum to",
        "Item 1 changes a result that the paper draws. Table 1: 0.0160 should read 0.0116. "
        "Item 2 leaves the conclusions standing. "
        "Items 1 and 2 are repeated in the abstract. Item 3 is not an erratum.",
        "From a scan.",
        "The spacing.",
        "corrigenda run demo",
        "Affiliation",
        "Date",
    ):
        assert expected in text
    assert text.count("Not a design value.") == 1
    assert not re.search(r"our[-\\_]|eq38|table1|\de-\d|[Rr]eferee", text)


def test_the_sheet_says_for_and_read_in_maths(result):
    sheet = errata_sheet(result)
    assert "“L/R = 8, stress”, for **0.0160** read **0.0116**." in sheet
    assert "*For* $\\displaystyle s = \\frac{M}{I}$\n\n*read* $" in sheet
    assert "1.5 on the left and 5.0×10⁻⁷ on the right at $z$ = 0.3." in sheet


def test_the_letter_says_for_and_read_in_maths(result):
    text = letter(result)
    assert r"\formula{read}{$\displaystyle \piece{s} \piece{= \frac{M \changed{z}}{I}}$}" in text
    assert r"\cited{Ma (\chinese{马})}" in text


def test_a_changed_minus_is_boxed_in_markdown_where_a_line_would_make_it_an_equals_sign(make):
    wrong = make.wrong("equation", "eq1", "misprint", printed="y = a - b", suggestion="y = a + c")
    assert r"\mathbin{\boxed{-}}\underline{b}" in errata_sheet(make.result(wrong))


def test_markdown_leaves_the_maths_alone(make):
    formula = "a_1*[b]*(c) = Mbar_b*{W_star}*cases(1, x < 0, load*x)"
    sheet = errata_sheet(make.result(make.wrong("equation", "eq1", None, printed=formula)))
    [maths] = re.findall(r"\*Printed\* (\$.*\$)", sheet)
    tokens = MarkdownIt("commonmark").parseInline(maths)[0].children
    assert [(token.type, token.content) for token in tokens] == [("text", maths)]


@both
@pytest.mark.parametrize("reading", ["limitation", "possibly extraction", "not reproduced", None])
@pytest.mark.parametrize("kind", ["cell", "equation"])
def test_what_may_not_be_the_authors_fault_is_never_an_erratum(make, write, kind, reading):
    text = write(make.result(make.wrong(kind, "item", reading, decisive=True)))
    assert not re.search(r"(?i)\bread\b|corrigendum|change a conclusion|to correct", text)


@pytest.mark.parametrize("reading", ["misprint", "possibly extraction"])
def test_a_convention_is_no_erratum_and_a_derivation_is_typeset(make, reading):
    steps = [Step(text="First,", formula="psi = atan(t)"), Step(text="Then", formula="no' formula")]
    extras = {"convention": "z points down", "derivation": steps}
    entry = make.entry("equation", "eq9", reading).model_copy(update=extras)
    result = make.result(make.finding("equation", "eq9", "mismatch", entry=entry))
    for text in (errata_sheet(result), letter(result), render_html(make.run(result))):
        assert "Right as printed if z points down." in text
        assert "arctan" in text and "formula" in text.split("Then")[1]
        assert not re.search(r"(?i)should read|[{*]read|equation to correct", text)


@both
def test_a_failed_paper_is_not_given_a_clean_sheet(make, write):
    assert "nothing to correct" in write(make.result(make.finding("cell", "t")))
    failed = write(make.result(failure="no solver"))
    assert "failed" in failed and "nothing to correct" not in failed


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (r"\input{x} 5% & #1", r"\textbackslash{}input\{x\} 5\% \& \#1"),
        ("$a$ ^^5c ~", r"\$a\$ \textasciicircum{}\textasciicircum{}5c \textasciitilde{}"),
        ("[1] a--b\n\nmax_iter", r"{[}1{]} a-{}-b  max\_iter"),
        ("σ_xx R² M₀", r"$\sigma$\textsubscript{xx} R\textsuperscript{2} M\textsubscript{0}"),
        ("A_f² D_(i−1)", r"A\textsubscript{f}\textsuperscript{2} D\textsubscript{i$-$1}"),
        ("3e-6", r"3$\times$10\textsuperscript{$-$6}"),
        ("Müller β̂ r″", r"M\"{u}ller $\hat{\beta}$ r${}''$"),
        ("邓 Ляп", r"\chinese{邓} \foreign{Ляп}"),
        ("＼input｛", r"\chinese{＼}input\chinese{｛}"),
    ],
)
def test_text_stays_text_in_latex(text, expected):
    assert latex_prose(text) == expected


def test_no_character_becomes_tex_syntax_by_being_normalised():
    for code in (*range(0x3400), *range(0xFB00, 0xFFFF), *range(0x1D400, 0x1D800)):
        markup = re.sub(r"\\([A-Za-z]+|.)", "", latex_prose(f"a{chr(code)}b"))
        assert not set(markup) & set("\\%#&^_\n"), hex(code)
        assert markup.count("{") == markup.count("}") and markup.count("$") % 2 == 0, hex(code)


def test_no_field_of_a_paper_can_give_tex_a_command(hostile_run):
    def planted(value):
        if isinstance(value, str):
            return value.replace("<script>", r"\evil{")
        if isinstance(value, dict):
            return {planted(key): planted(each) for key, each in value.items()}
        return [planted(each) for each in value] if isinstance(value, list) else value

    result = hostile_run.papers[0]
    paper = type(result.paper).model_validate(planted(result.paper.model_dump(exclude_unset=True)))
    findings = []
    for finding in result.findings:
        texts = ("row", "column", "printed", "computed", "suggestion", "note")
        check = replace(finding.check, **{t: planted(getattr(finding.check, t)) for t in texts})
        entry = finding.recorded and paper.findings[result.paper.findings.index(finding.recorded)]
        findings.append(replace(finding, check=check, recorded=entry))
    text = letter(replace(result, paper=paper, findings=findings, reference=r"\evil{"))
    assert text.count(r"\textbackslash{}evil\{") > 15
    assert r"\evil" not in text and not re.search("[\x00-\x1f\u202e\ud800]", text)
