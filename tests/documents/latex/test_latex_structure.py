"""Numbers, labels, formulas and front matter."""

import random
import re
from pathlib import Path

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.macros import expand
from corrigenda.audit.latex.tokens import spelled, tokenize
from corrigenda.documents.formats.latex import read_text

NUMBERED = Path(__file__).with_name("numbered.tex").read_text()
TABLE = r"\begin{table}\caption{C}\begin{tabular}{l}1\end{tabular}\end{table}"


def document(body, preamble="", kind="article"):
    name, _, options = kind.partition(" ")
    source = rf"\documentclass[{options}]{{{name}}}{preamble}"
    return read_text(rf"{source}\begin{{document}}{body}\end{{document}}", "d.tex")


def test_numbers_are_those_of_pdflatex():
    found = {
        label: f"{item.kind} {item.number}"
        for item in read_text(NUMBERED, "n.tex").items
        for label in item.labels
    }
    labels = re.findall(r"label=?\{([^{}]*)\}", NUMBERED)
    assert found == {label: label for label in labels}


@pytest.mark.parametrize(
    ("kind", "body", "numbers"),
    [
        ("IEEEtran", TABLE * 2, ["I", "II"]),
        ("IEEEtran compsoc", TABLE, ["1"]),
        ("siamart220329", r"\section{A}" + TABLE, ["1.1"]),
        ("siamart220329 review,onetabnum", r"\section{A}" + TABLE, ["1"]),
        ("mnras", TABLE + r"\appendix\section{A}" + TABLE, ["1", "A1"]),
        ("unheard-of", TABLE + r"\appendix\section{A}" + TABLE, ["1", ""]),
        ("article", TABLE + r"\input{absent}" + TABLE, ["1", ""]),
    ],
)
def test_a_number_follows_the_class_or_is_left_out(kind, body, numbers):
    assert [item.number for item in document(body, kind=kind).items] == numbers


def test_a_chapter_read_alone_has_no_numbers():
    read = read_text(r"\chapter{Five}" + TABLE, "c.tex")
    assert read.items[0].number == ""
    assert "labels" in read.warnings[0]


def test_a_chain_is_cut_at_its_numbers_but_a_sum_never():
    lines = r"a &= b \\ &= c \\ &\quad - d \\ -u &= f"
    items = document(rf"\begin{{align}}{lines}\end{{align}}").items
    assert [(item.number, item.lead_in, item.latex) for item in items] == [
        ("1", "", "a &= b"),
        ("2", "a &= b\n\\\\ ", r"&= c \\ &\quad - d"),
        ("3", "a &= b\n\\\\ ", r"&= c \\ &\quad - d"),
        ("4", "", "-u &= f"),
    ]


def test_a_formula_keeps_the_authors_text_and_the_macros_then_in_force():
    preamble = r"\def\br{r}\DeclareMathOperator{\tr}{tr}\newcommand\eq[1]{\[#1\]}"
    first, second = document(r"$\tr  \br$ \renewcommand\br{s}\eq{x = \br}", preamble).items
    assert (first.latex, first.inline) == (r"\tr  \br", True)
    assert (second.latex, second.inline) == (r"x = \br", False)
    assert spelled(expand(tokenize(first.latex), first.macros)) == r"\operatorname{tr}r"
    assert spelled(expand(tokenize(second.latex), second.macros)) == "x = s"


def test_title_and_authors():
    preamble = r"\title[B]{On \emph{beams}\thanks{x}}\author{A. N\'e$^1$ \\ Lab \and B. Ma, C. Du}"
    read = document("", preamble)
    assert (read.title, read.authors) == ("On beams", ("A. Né", "B. Ma", "C. Du"))


def test_a_runaway_macro_spoils_nothing_else():
    read = document(r"\def\a{x\a\a}\a " + TABLE)
    assert [item.number for item in read.items] == ["1"]
    assert "\\a expands without end" in read.warnings[0]


def test_deep_nesting_is_refused_with_its_place():
    with pytest.raises(InputError, match=r"^d.tex:1: tables are nested past"):
        document(r"\begin{tabular}{ll}a&b&" * 60)


def test_an_open_brace_is_reported():
    assert "brace" in document(r"\begin{table}\caption{C \end{table}" + TABLE).warnings[0]


def test_many_equations_are_no_runaway(monkeypatch):
    monkeypatch.setattr("corrigenda.documents.formats.latex.expander.MAX_EXPANSION", 200)
    assert document(r"\begin{equation}x\end{equation}" * 100).items[-1].number == "100"


PIECES = r"""{ } $ $$ & \\ [ ] # #1 % \ \par \def \let \newcommand \csname \expandafter \if \ifx
\ifnum \else \fi \begin \end \multicolumn{2} \multirow{-2} \num ^ _ \input \caption \label \tag
\begin{tabular}{r@{.}lS} \end{tabular} \begin{deluxetable} \startdata \begin{tblr} \subfloat 9
\newcolumntype \sisetup \setcounter \begin{tikzpicture} \endhead \SetCell[c=3] \si \( \[""".split()  # noqa: SIM905


def mutated(seed):
    rng, text = random.Random(seed), NUMBERED
    for _ in range(rng.randint(1, 12)):
        at = rng.randrange(len(text))
        text = text[:at] + " ".join(rng.choices(PIECES, k=3)) + text[at + rng.randint(0, 30) :]
    return text[: rng.choice([None, rng.randrange(len(text))])]


def check_survives(text):
    try:
        read = read_text(text, "f.tex")
    except InputError as error:
        assert str(error).startswith("f.tex")
        return
    for grid in filter(None, (getattr(item, "grid", None) for item in read.items)):
        [width] = {len(row) for row in grid.rows}
        assert len(grid.places) == len(grid.rows)
        for span in grid.spans:
            assert span.row + span.rows <= len(grid.rows) and span.column + span.columns <= width


def test_damaged_documents_are_read_or_refused():
    for seed in range(120):
        check_survives(mutated(seed))
