"""What markup prints."""

import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.text import without_latex


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        (r"\textbf{\color{red}1.5}\phantom{0}", "1.5"),
        (r"$\sigma_\mathrm{max}^2$", "σ_{max}^{2}"),
        (r"$1\frac12$", "1 1/2"),
        (r"$\frac{a+b}{2}$", "(a+b)/2"),
        (r"$30^\circ$", "30°"),
        (r"M\"uller \cite{m}", "Müller [m]"),
        (r"1.5 \cite{m}", "1.5"),
        (r"\textcolor{white}{0}7.5", "7.5"),
        (r"\textcolor{white}{0}", "0"),
        (r"\makecell{12\\345}", "12; 345"),
        (r"\kern-2pt 3\rule{0pt}{2ex}", "3"),
        (r"\SI{2.50}{\kilo\newton\per\square\metre}", "2.50 kN m^{-2}"),
        (r"\si{\MPa}", "MPa"),
        (r"\rounded{1.2345}", r"\rounded{1.2345}"),
        (r"\num[round-mode=places]{\pi1}", r"\siunitx{π1}"),
        ("5 % of $x$", "5 % of x"),
    ],
)
def test_markup(markup, text):
    assert without_latex(markup) == text


# As pdfLaTeX prints them with siunitx 3.2.0, without the spaces between groups of digits.
@pytest.mark.parametrize(
    ("options", "number", "text"),
    [
        ("", ",5", "0.5"),
        ("", "+1.2d3", "1.2 × 10^{3}"),
        ("", "e-3", "10^{-3}"),
        ("", r"1.2\pm0.15", "1.20(15)"),
        ("separate-uncertainty", "1.23(4)e3", "(1.23 ± 0.04) × 10^{3}"),
        ("round-precision=1", "1.234", "1.234"),
        ("round-mode=places", "1.235", "1.24"),
        ("round-mode=places", "12", "12.00"),
        ("round-mode=places", "-0.001", "0.00"),
        ("round-mode=places", "1.2345(12)", "1.2345(12)"),
        ("round-mode=places", "9.999e3", "10.00 × 10^{3}"),
        ("round-mode=places,round-pad=false", "1.2", "1.2"),
        ("round-mode=places,round-half=even", "1.245", "1.24"),
        ("round-mode=places,round-precision=-1", "125.5", "130"),
        ("round-mode=places,round-minimum=0.01", "0.001", "<0.01"),
        ("round-mode=figures", "12345", "12000"),
        ("round-mode=figures", "0.0999", "0.10"),
        ("round-mode=uncertainty,round-precision=1", "1.2345(26)", "1.235(3)"),
        ("exponent-mode=scientific", "0.001230", "1.230 × 10^{-3}"),
        ("scientific-notation=true,round-mode=places", "0.0099999", "1.00 × 10^{-2}"),
        ("exponent-mode=scientific,round-mode=figures", "99999", "1.0 × 10^{5}"),
        ("exponent-mode=engineering", "12345", "12.345 × 10^{3}"),
        ("exponent-mode=fixed,fixed-exponent=2", "1.5", "0.015 × 10^{2}"),
        ("table-omit-exponent,fixed-exponent=3", "1.5e4", "15"),
        ("drop-zero-decimal", "2.00", "2"),
        ("minimum-decimal-digits=3", "1.5", "1.500"),
    ],
)
def test_siunitx(options, number, text):
    assert without_latex(rf"\num[{options}]{{{number}}}") == text


def test_nesting_is_bounded():
    with pytest.raises(InputError, match="nested"):
        without_latex("x^{" * 500)
