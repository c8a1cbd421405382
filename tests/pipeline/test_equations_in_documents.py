"""Equations from paper.yaml to their checks. The beam's formulas are those of any textbook."""

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.folder.load import load_paper
from corrigenda.pipeline.equations import check_equations
from corrigenda.report.terminal.findings import describe

HEAD = """
format: 1
id: note
title: A note
symbols:
  E: Pa
  I: m^4
  L: m
  q: N/m
  M: N m
  x: {unit: m, range: [0, L]}
  w: {unit: m, of: [x]}
equations:
  eq5: {printed: w = q*x*(L^3 - 2*L*x^2 + x^3)/(24*E*I), unchecked: Premise.}
  eq6: {latex: 'M = -E I \\frac{d^2 w}{dx^2}', unchecked: Definition.}
"""
DOCUMENT = r"""\documentclass{article}
\newcommand{\load}{q}
\begin{document}
\begin{equation}\label{eq:moment} M = \frac{\load x (L + x)}{2} \end{equation}
\begin{align}
  (L + x)^2 &= L^2 + 3Lx + x^2 \label{eq:first} \\
            &= x^2 + 2xL + L^2 \label{eq:second}
\end{align}
\end{document}
"""
PREMISES = """
def beam(draw):
    q, L, x = (draw.uniform(1, 2) for _ in range(3))
    return {"q": q, "L": L, "x": x, "M": lambda x: q * x * (L - x) / 2}
"""


@pytest.fixture
def run(tmp_path):
    def findings(*lines):
        (tmp_path / "paper.yaml").write_text(HEAD + "".join(f"  {line}\n" for line in lines))
        (tmp_path / "main.tex").write_text(DOCUMENT)
        (tmp_path / "beam_in_documents.py").write_text(PREMISES)
        folder = load_paper(tmp_path)
        return check_equations(folder, list(folder.paper.equations)[2:])

    return findings


def test_a_repair_comes_back_in_the_authors_latex(run):
    (finding,) = run("eq7: {printed: 'main.tex#eq:moment', given: [eq5, eq6]}")
    check = finding.check
    assert (check.verdict, check.source) == ("mismatch", "main.tex:4")
    assert check.printed == r"M = \frac{\load x (L + x)}{2}"
    assert check.suggestion == r"M = \frac{\load x (L - x)}{2}"
    assert "read as     M = q*x*(L + x)/2" in describe(finding)


def test_latex_is_checked_against_premises_too(run):
    wrong, right = run(
        "eq7: {printed: 'main.tex#eq:moment', premises: 'beam_in_documents:beam'}",
        r"eq8: {latex: 'M(L/2) = qL^2/8', premises: 'beam_in_documents:beam'}",
    )
    assert wrong.check.suggestion == r"M = \frac{\load x (L - x)}{2}"
    assert right.check.verdict == "match"


def test_one_slip_gives_one_finding(run):
    wrong, follower, carrier = run(
        "eq7: {printed: 'main.tex#eq:moment', given: [eq5, eq6]}",
        "eq8: {printed: M = q*L^2/8, given: [eq7, x = L/2]}",
        "eq9: {printed: M = 3*q*L^2/8, given: [eq7, x = L/2]}",
    )
    assert (wrong.check.verdict, follower.check.verdict) == ("mismatch", "match")
    assert "Follows from (7) and x = L/2" in follower.check.note
    assert "repaired form of (7)" in follower.check.note
    assert "carries that slip" in carrier.check.note


def test_a_later_line_of_a_chain_answers_only_for_itself(run):
    first, second = run(
        "eq7: {printed: 'main.tex#eq:first', given: []}",
        "eq8: {printed: 'main.tex#eq:second', given: []}",
    )
    assert (first.check.verdict, second.check.verdict) == ("mismatch", "match")


def test_dimensions_alone_accuse_but_never_confirm(run):
    odd, even, follower, empirical = run(
        "eq7: {printed: M = q*L}",
        "eq8: {printed: M = 7*q*L^2}",
        "eq9: {printed: 2*M = q*L^2, given: [eq7]}",
        "eq10: {printed: M = q*L, unchecked: An empirical rule.}",
    )
    assert (odd.check.verdict, odd.check.odd_terms) == ("mismatch", [["q*L", "m"]])
    assert [x.check.verdict for x in (even, follower, empirical)] == ["unchecked"] * 3
    assert "(7) is itself wrong" in follower.check.note


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (
            ["eq7: {printed: M = q*x*(L - x)/2, given: [eq6]}"],
            "w free, and it holds with (5) added",
        ),
        (
            ["eq7: {printed: a = b, given: [eq8]}", "eq8: {printed: 2*a = 2*b, given: [eq7]}"],
            "back",
        ),
        ([r"eq7: {latex: 'M = \oint_C q \, ds', given: [eq5]}"], "we cannot check it, for it has"),
        ([r"eq7: {latex: 'M = -EI w''''', given: [eq6]}"], "only repeats (6)"),
    ],
)
def test_what_cannot_be_decided_is_unchecked(run, lines, words):
    for finding in run(*lines):
        assert finding.check.verdict == "unchecked"
        assert words in finding.check.note


@pytest.mark.parametrize(
    ("latex", "verdict"),
    [(r"\log 100 = 2", "match"), (r"\log e^2 = 2", "match"), (r"\log 100 = 3", "mismatch")],
)
def test_a_formula_is_accused_only_if_no_reading_holds(run, latex, verdict):
    (finding,) = run(f"eq7: {{latex: '{latex}', given: []}}")
    assert finding.check.verdict == verdict


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("eq7: {printed: a = b, given: [eq55]}", "line 16: equations.eq7.given: .* mean 'eq5'"),
        ("eq7: {printed: a = b, given: [eq7]}", "cannot follow from itself"),
        ("eq7: {printed: a = b, given: [x = ]}", "operand is missing"),
        ("eq7: {printed: a = b, given: [], unchecked: No.}", "only one of given and unchecked"),
        ("eq7: {printed: a = b, latex: a = b}", "only one of printed and latex"),
        ("eq7: {printed: a = b, symbols: {a: furlongs}}", "symbols.a.unit: 'furlongs' is no unit"),
        ("eq7: {printed: a = b, symbols: {a: {range: [2, 1]}}}", "lesser end first"),
        ("eq7: {printed: a = b, symbols: {a: {rnge: [1, 2]}}}", "Did you mean 'range'"),
    ],
)
def test_bad_input_names_its_place(run, line, words):
    with pytest.raises(InputError, match=words):
        run(line)


def test_a_prime_takes_its_variable_from_the_given_solution(run):
    _, finding = run(
        "eq7: {latex: 'v = q s^2 (6L^2 - 4Ls + s^2)'}",
        """eq8: {latex: "v(0) = v'(0) = v''(L) = 0", given: [eq7]}""",
    )
    assert finding.check.verdict == "match"


@pytest.mark.parametrize(
    ("given", "formula", "verdict"),
    [
        ("AB = 2a", "AB^2 = 4a^2", "match"),
        ("fc = 2a", "fc^2 = 4a^2", "unchecked"),
        ("y_k = k h", "y_{k+1} - y_k = h", "unchecked"),
        ("v = i R", "|v| = i R", "match"),
        ("v = i R", "v^2 = i R^2", "mismatch"),
    ],
)
def test_how_we_read_a_symbol_accuses_no_true_formula(run, given, formula, verdict):
    _, finding = run(f"eq7: {{latex: '{given}'}}", f"eq8: {{latex: '{formula}', given: [eq7]}}")
    assert finding.check.verdict == verdict


def test_what_is_read_but_has_no_value_is_not_called_unreadable(run):
    (finding,) = run(r"eq7: {latex: 'M = \oint_C q \, ds'}")
    assert "We cannot check it" in finding.check.note
