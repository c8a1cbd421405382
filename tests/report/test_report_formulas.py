"""A formula in LaTeX is shown as we read it, beside the author's own text."""

from corrigenda.report.errata import errata_sheet
from corrigenda.report.html import render_html
from corrigenda.report.letter import errata_letter

FIELDS = {
    "printed": r"\sigma = \frac{M}{I} \input{x}",
    "suggestion": r"\sigma = \frac{M z}{I}",
    "read_as": "sigma = M/I",
    "suggestion_read_as": "sigma = M*z/I",
    "odd_terms": [["M/I", "m^2"]],
    "repair": "found",
    "source": "main.tex:4",
    "note": "Does not follow from (5) and (6). Fails at 8 of 8 random points.",
}


def test_the_errata_give_the_reading_the_latex_and_the_odd_term(make):
    result = make.result(make.wrong("equation", "eq7", "misprint", **FIELDS))
    sheet, letter = errata_sheet(result), errata_letter(result)
    assert f"`{FIELDS['printed']}` (main.tex:4)" in sheet
    assert f"`{FIELDS['suggestion']}`" in sheet
    assert "lacks a factor whose unit is m²" in sheet
    assert "This is how we read" in letter
    assert r"\input{x}" not in letter


def test_the_card_gives_them_too(make):
    page = render_html(make.run(make.result(make.wrong("equation", "eq7", "misprint", **FIELDS))))
    assert "As we read it" in page
    assert f'<pre class="after">{FIELDS["suggestion"]}</pre>' in page
    assert "Does not follow from (5) and (6)." in page
    assert "It lacks a factor whose unit is m²" in page
