"""Tokens, their places, and macros. The rules are those of The TeXbook, chapters 8 and 20."""

import pytest

from corrigenda.audit.latex.macros import Macro, RunawayMacro, expand
from corrigenda.audit.latex.tokens import Stream, spelled, tokenize


def texts(source, **options):
    return [token.text for token in tokenize(source, **options)]


def test_comments_and_the_space_after_a_name_are_no_tokens():
    assert texts("\\pi r% note\n  \\%\n\nx") == ["\\pi", "r", "\\%", "\\par", "x"]
    assert texts("a% note\n\nb") == ["a", "\\par", "b"]
    assert texts("5%", comments=False) == ["5", "%"]


def test_verbatim_text_is_not_markup():
    source = r"\verb|%{|\url{a%b}\begin{verbatim}}%\end{verbatim}x"
    assert texts(source) == [r"\verb|%{|", r"\url{a%b}", "x"]


def test_an_argument_without_braces_is_one_character_of_a_run():
    stream = Stream(tokenize("12a b", runs=True))
    assert [stream.argument()[0][:3] for _ in range(4)] == [
        ("1", 0, 1),
        ("2", 1, 2),
        ("a", 2, 3),
        ("b", 4, 5),
    ]


def test_a_body_has_the_place_of_its_call_and_an_argument_its_own():
    source = r"a+\half{x}"
    tokens = expand(tokenize(source), {"half": Macro(r"#1/\two", 1), "two": Macro("2")})
    assert [(t.text, source[t.start : t.end], t.expanded) for t in tokens[2:]] == [
        ("x", "x", False),
        ("/", r"\half{x}", True),
        ("2", r"\half{x}", True),
    ]


def test_optional_and_delimited_arguments():
    macros = {"n": Macro("#2_#1", 2, "0"), "p": Macro("#2#1", 2, delimiters=(",", ";"))}
    assert spelled(expand(tokenize(r"\n x\n[1]y\p a{,},b;"), macros)) == "x_0y_1ba{,}"


@pytest.mark.parametrize("body", [r"\a", r"x\a", r"\a\a"])
def test_expansion_is_bounded(body):
    with pytest.raises(RunawayMacro, match=r"\\a"):
        expand(tokenize(r"\a"), {"a": Macro(body)}, limit=500)
