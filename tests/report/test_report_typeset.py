import re
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corrigenda.audit.formulas.functions import FUNCTIONS
from corrigenda.report.typeset.formula import latex, typeset, typeset_pair

# Children that MathML Core requires of each layout element.
ARITY = {"mfrac": 2, "msup": 2, "msub": 2, "mover": 2, "msubsup": 3, "munderover": 3}
ARITY |= {"munder": 2, "mroot": 2}
SHAPES = {
    "mfrac": "{{{}}}/{{{}}}",
    "msup": "{}^{{{}}}",
    "msub": "{}_{{{}}}",
    "munder": "{}_{{{}}}",
    "mroot": "root({},{})",
    "msubsup": "{}_{{{}}}^{{{}}}",
    "munderover": "{}_{{{}}}^{{{}}}",
}


def tree(markup):
    return ElementTree.fromstring(f"<p>{str(markup).replace('<wbr>', '')}</p>")


def spoken(element):
    """The layout in TeX-like shorthand, with what is highlighted in «»."""
    parts = [spoken(child) for child in element]
    if element.tag in SHAPES:
        assert len(parts) == ARITY[element.tag]
        return SHAPES[element.tag].format(*parts)
    text = (element.text or "") + "".join(parts)
    if element.tag == "msqrt":
        return f"√{{{text}}}"
    return f"«{text}»" if element.get("class") == "changed" else text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sigma_xx = -E*q/(24*I)", "σ_{xx}=−{Eq}/{24I}"),
        ("a/b*c", "{a}/{b}c"),
        ("a/b/c", "{a}/{bc}"),
        ("2*3*x", "2·3x"),
        ("2*(1/3)", "2({1}/{3})"),
        ("a*-b", "a(−b)"),
        ("a - -b", "a−(−b)"),
        ("(a + b)^(n - 1)", "(a+b)^{n−1}"),
        ("x^(1/2)", "x^{1/2}"),
        ("W_star + thetaprime_0*eta_thetaQ", "W*+θ′_{0}η_{θQ}"),
        ("R_i^2", "R_{i}^{2}"),
        ("sin(x)^2", "sin^{2}(x)"),
        ("sin(x)^-1", "sin(x)^{−1}"),
        ("d(w, x, 4)", "{∂^{4}w}/{∂x^{4}}"),
        ("d(w, x)^2", "({∂w}/{∂x})^{2}"),
        ("d(a/b, x)*c", "({∂}/{∂x}({a}/{b}))c"),
        ("at(a + b, x, L)", "(a+b)|_{x=L}"),
        ("integral(a + b, xi, 0, phi)", "∫_{0}^{φ}(a+b)dξ"),
        ("sum(a[i], i, 1, n)*c", "(∑_{i=1}^{n}a_{i})c"),
        ("Mbar_b <= D0*C_rho0", "M¯_{b}≤D_{0}C_{ρ0}"),
        ("A_n[i, j + 1]", "A_{n,i,j+1}"),
        ("sqrt(abs(x))*factorial(2*n)", "√{|x|}·(2n)!"),
        ("± a ∓ b ≈ prod(k, k, 1, inf)^2", "±a∓b≈(∏_{k=1}^{∞}k)^{2}"),
        ("limit_above(a + b, x, 0)*c", "(lim_{x→0^{+}}(a+b))c"),
        ("at(w, x, a, b) + integral(w, x)", "w|_{x=a}^{b}+∫wdx"),
        ("root(x, 3)*log(x, b)*floor(x)", "root(x,3)log_{b}(x)⌊x⌋"),
        ("besselj(nu, x)*legendre(n, m, x)", "J_{ν}(x)P_{n}^{m}(x)"),
        ("hyp2f1(a, b, c, z) + bernoulli(n)", "_{2}F_{1}(a,b,c,z)+B_{n}"),
        ("gamma(x)*J(n, x)*unheard(a, b)", "γ(x)J(n,x)unheard(a,b)"),
        ("transpose(A*B)*dot(a, b)", "(AB)^{T}(a·b)"),
        ("`L2 <b>`^2", "L2 <b>^{2}"),
        ("2.5e-3*w(0, t)", "2.5×10^{−3}w(0,t)"),
    ],
)
def test_layout(text, expected):
    assert spoken(tree(typeset(text))) == expected


@pytest.mark.parametrize(
    ("printed", "corrected", "before", "after"),
    [
        ("s = M/I", "s = M*z/I", [], ["z"]),
        ("y = a + b", "y = a - b", ["+"], ["−"]),
        ("y = a*b", "y = -a*b", [], ["−"]),
        ("y = x^2 + x^2*c", "y = x^2 + x^3*c", ["2"], ["3"]),
        ("y = c*x", "y = c*x^2", [], ["2"]),
        ("y = a*b", "y = a/b", ["b"], ["b"]),
        ("y = sin(x + 1)", "y = cos(x + 1)", ["sin"], ["cos"]),
        ("M = d(w, x)", "M = d(w, x, 2)", [], ["2", "2"]),
        ("y = a + b*c", "y = a + b*e + b*c", [], ["+", "be"]),
        ("y = a*(b + c) + e", "y = a*(b + c + e)", ["+", "e"], ["+", "e"]),
        ("y = a/(b*c)", "y = a/(2*b*c)", [], ["2"]),
    ],
)
def test_only_the_changed_term_is_highlighted(printed, corrected, before, after):
    pair = [spoken(tree(markup)) for markup in typeset_pair(printed, corrected)]
    assert [re.findall("«+(.*?)»+", side) for side in pair] == [before, after]


def test_a_long_formula_can_break_inside_its_brackets():
    terms = " + ".join(f"{n}*x^{n}" for n in range(2, 22))
    assert typeset(f"y = q*({terms})/(24*EI)").count("<wbr>") >= 20


@pytest.mark.parametrize(("left", "right"), [("A[", "]^2"), ("d(w, x, ", ")"), ("1/(", ")")])
def test_markup_grows_only_linearly_with_nesting(left, right):
    before, _ = typeset_pair(left * 20 + "a" + right * 20, left * 19 + "b" + right * 19)
    assert before.startswith("<math>") and len(before) < 10_000


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sigma_xx = -E*q/(24*I)", r"\sigma_{xx} = -\frac{Eq}{24I}"),
        ("Mbar_b <= W_star^2*2.5e-3", r"\bar{M}_{b} \leq {W^{\ast}}^{2} \cdot 2.5\times 10^{-3}"),
        ("[a/b]*sin(x)^2", r"\left\lbrack\frac{a}{b}\right\rbrack \sin^{2}(x)"),
        ("integral(load*x, x, 0, L)", r"\int_{0}^{L}\mathrm{load}\,x\,\mathrm{d}x"),
        ("matrix(row(a, b), row(c, d))", r"\begin{bmatrix}a & b \\ c & d\end{bmatrix}"),
        ("cases(1, x < 0, 0)", r"\begin{cases}1 & x<0 \\ 0 & \mathrm{otherwise}\end{cases}"),
        ("`L2 error` + unheard(x)", r"\text{L2 error} + \mathrm{unheard}(x)"),
        (r"`\input{x}` = 1", ""),
    ],
)
def test_latex(text, expected):
    assert "".join(latex(text)).replace(" ", "") == expected.replace(" ", "")


def test_latex_marks_the_change_and_keeps_a_sign_a_sign():
    assert r"\mathbin{\changed{-}}" in "".join(latex("y = a - b", "y = a + b", corrected=True))


def test_every_built_in_function_is_typeset_with_all_its_arguments():
    for function in FUNCTIONS.values():
        numbers = [str(71 + n) for n, _ in enumerate(function.parameters)]
        call = f"{function.name}({', '.join(numbers)})"
        for shown in (spoken(tree(typeset(call))), "".join(latex(call))):
            assert all(number in shown for number in numbers), call


def test_what_is_no_formula_stays_text():
    assert typeset("w'' <b>") == "<code>w&#39;&#39; &lt;b&gt;</code>"


FORMS = ["{}+{}", "{}-{}", "{}*{}", "{}/{}", "({})^({})", "-({})*sin({})", "d({},x,{})", "A[{},{}]"]
FORMS += ["integral({},t,0,{})", "sum({},i,1,{})", "at({},x,{})", "sqrt({})*f({})", "sin({},{})^2"]
expressions = st.recursive(
    st.sampled_from(["a", "b", "2", "beta_1"]),
    lambda inner: st.builds(str.format, st.sampled_from(FORMS), inner, inner),
    max_leaves=12,
)


@settings(derandomize=True, deadline=None, max_examples=150)
@given(expressions, expressions)
def test_no_operand_is_lost_and_a_difference_always_shows(first, second):
    pair = [spoken(tree(markup)) for markup in typeset_pair(first, second)]
    for text, shown in zip((first, second), pair, strict=True):
        assert shown.count("β") >= text.count("beta")
        assert shown.count("b") >= len(re.findall(r"\bb\b", text))
    assert ("«" in "".join(pair)) == (first != second)
    for piece in latex(first, second):  # TeX gets each piece as a group of its own
        assert piece.count("{") == piece.count("}")
        assert piece.count(r"\left") == piece.count(r"\right")
