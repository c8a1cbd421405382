"""The other formulas of a document rank the readings of one."""

import pytest

from corrigenda.audit.formulas.latex.display import read
from corrigenda.documents.formats.latex import read_text

FILLER = " ".join(f"${x}$" for x in "abcmnqtuvwxy")


def first_reading(prose, display):
    *_, item = read_text(rf"{FILLER} {prose} \[{display}\]", "paper.tex").items
    (statement,) = read(item.latex, item.macros, habits=item.habits)
    return statement.readings[0].tree.text


@pytest.mark.parametrize(
    ("prose", "display", "without", "with_habit"),
    [
        ("$fk$ is the load", "y = 2fk", "y = 2*f*k", "y = 2*fk"),
        (r"$k_D^{\pi/3}$", r"y = k_D^{\pi/3}", "y = k_D^(pi/3)", "y = `k_D^(pi_3)`"),
        ("$q(t)$ $q(s)$", "y = q(a + b)", "y = q*(a + b)", "y = q(a + b)"),
        ("$x^{k+1} = 2x^k$", "y = x^k", "y = x^k", "y = `x^()`[k]"),
        ("$a = 0{,}25$", "y = 1{,}250", "y = 1250", "y = 1.250"),
        (r"$e^{j\omega}$", "y = a + jb", "y = a + j*b", "y = a + i*b"),
    ],
)
def test_a_habit_changes_the_likeliest_reading(prose, display, without, with_habit):
    assert first_reading("", display) == without
    assert first_reading(prose, display) == with_habit


def test_a_habit_takes_no_reading_away():
    *_, item = read_text(rf"{FILLER} $fk$ \[y = 2fk\]", "paper.tex").items
    (statement,) = read(item.latex, habits=item.habits)
    assert [x.tree.text for x in statement.readings] == ["y = 2*fk", "y = 2*f*k"]


@pytest.mark.parametrize(
    ("preamble", "display", "plain"),
    [
        (
            r"\newcommand\w[1]{\if\relax\detokenize{#1}\relax a\else b_#1\fi}",
            r"\w{} = \w2",
            "a = b_2",
        ),
        (r"\newcommand\w[1]{\ifthenelse{\equal{#1}{}}{a}{2#1}}", r"\w{} = \w\pi", "a = 2*pi"),
        (r"\iffalse \loop \ifx ab \repeat \fi", "a = b", "a = b"),
        (r"\makeatletter\def\w{\@ifstar{a}{b}}\makeatother", r"\w* = \w", "a = b"),
        (
            r"\let\old\left\def\left{\mathopen{}\mathclose\bgroup\old}",
            r"a = \left(b\right)",
            "a = (b)",
        ),
        ("", "a = \\begin{pmatrix} x \\\\\n\n y \\end{pmatrix}", "a = vector(x, y)"),
    ],
)
def test_what_tex_makes_of_a_display(preamble, display, plain):
    assert first_reading(preamble, display) == plain
