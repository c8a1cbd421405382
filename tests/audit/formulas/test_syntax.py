import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.syntax import parse, to_text


def test_a_leading_sign_belongs_to_the_whole_term():
    total = parse("-a*b/c + d")
    assert (total.kind, total.operators) == ("sum", ("-", "+"))
    assert (total.children[0].kind, total.children[0].operators) == ("product", ("*", "*", "/"))


def test_powers_bind_tighter_than_signs_and_to_the_right():
    power = parse("-a^b^c").children[0]
    assert [child.text for child in power.children] == ["a", "b^c"]


def test_brackets_and_spans_are_kept():
    text = "σ = k * { a+[b] }"
    bracket = parse(text).children[1].children[1]
    assert (bracket.value, text[slice(*bracket.span)]) == ("{", "{ a+[b] }")
    assert parse("a*(b)") != parse("a*b")


def test_symbols_and_operators_have_one_spelling():
    assert parse("σ_xx == −λ**2 × ϕ·Δ") == parse("sigma_xx = -lambda^2*phi*Delta")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("y = 2x", r"column 6 .* write \* before 'x'"),
        ("y = (a)(b)", r"write \* before '\('"),
        ("y = (a", "never closed"),
        ("y = (a]", "closes no bracket"),
        ("y = a +", "operand is missing"),
        ("y = f(a,)", "operand is missing"),
        ("y = 0,5", "decimal mark is a point"),
        ("y = w'", r"d\(w, x\)"),
        ("y = x²", r"x\^2"),
        (r"y = \frac{a}{b}", "not LaTeX"),
        ("y = a.b", "not allowed"),
        ("__import__('os')", "not allowed"),
        ("y = [a for a in b]", r"write \*"),
        (" ", "empty"),
        ("x^1001", "exponent is at most 1000"),
        ("1e1001", "exponent is at most 1000"),
        ("9" * 101, "at most 100 characters"),
        ("(" * 60 + "x" + ")" * 60, "nested more than 50"),
        ("-" * 1900 + "x", "nested more than 50"),
        ("x^" * 900 + "x", "nested more than 50"),
        ("x+" * 1000 + "x", "more than 2000"),
        ("x" * 10_001, "longer than 10000"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals_name_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        parse(text)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.lists(st.sampled_from([*"ab12+-*/^()[],=<", " and ", "f(", "a+b", "(a)"]), max_size=9))
def test_any_text_is_refused_or_survives_a_round_trip(pieces):
    try:
        tree = parse("".join(pieces))
    except InputError:
        return
    assert parse(to_text(tree)) == tree


@pytest.mark.parametrize(("module", "heavy"), [("syntax", "mpmath"), ("claims", "numpy")])
def test_light_modules_stay_light(module, heavy):
    code = f"import sys, corrigenda.audit.formulas.{module}; sys.exit({heavy!r} in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_double_signs_and_approximations_have_one_spelling():
    tree = parse("+/- a*b -/+ c ~= ∞")
    assert (tree.text, tree.children[0].operators) == ("±a*b ∓ c ≈ inf", ("±", "∓"))
    assert parse(tree.text) == tree


def test_any_name_can_be_quoted():
    tree = parse("`L/R`*`σ (MPa)`/`and` + `x`")
    assert tree.names == {"L/R", "sigma (MPa)", "and", "x"}
    assert tree.text == "`L/R`*`sigma (MPa)`/`and` + x"
