"""Formulas as LaTeX, in commands that amsmath, KaTeX and MathJax all know.

The one exception is \\changed, around what a correction changes, which each writer defines.
"""

import re

from corrigenda.audit.formulas.tree import Node
from corrigenda.report.typeset.calls import Typesetter
from corrigenda.report.typeset.changes import Mark
from corrigenda.report.typeset.characters import MATH
from corrigenda.report.typeset.notation import Form, Size
from corrigenda.report.typeset.symbols import Letters, Name

# By name, since Markdown would read [a](b) as a link and take the backslash from \{.
_BRACKETS = {"[": r"\lbrack", "]": r"\rbrack", "{": r"\lbrace", "}": r"\rbrace", "|": r"\vert"}
_BRACKETS |= {sign: MATH[sign] for sign in "‖⌊⌋⌈⌉"}
_ARRAYS = {"[]": "bmatrix", "()": "pmatrix", "{": "cases"}
# Within \text, neither TeX nor Markdown acts on any of these.
_HARMLESS = re.compile(r"\w+|(?:[^\W_]|[ .,()/-])+")
_NAMED = ("name", "index", "call")
_SIZES = {"letter": ("", ""), "fraction": (r"\biggl", r"\biggr"), "content": (r"\left", r"\right")}
_OPERATORS = {"sin", "cos", "tan", "sec", "csc", "cot", "sinh", "cosh", "tanh", "coth", "exp", "ln"}
_OPERATORS |= {"arcsin", "arccos", "arctan", "max", "min", "lim", "det", "arg"}
_BINARY = re.compile(r" ?(?:[-+]|\\cdot|\\pm|\\times) ")
_RELATION = re.compile(r" ?(?:[=<>]|\\leq|\\geq|\\neq|\\approx) ")
_CHANGED = re.compile(r"\\changed\{[^{}]*\}")
# Letters stand side by side, but a word needs room.
_THIN = re.compile(r"(\\mathrm\{\w\w+\})?\\,(?=(\\mathrm)?)")
_SPARE_SPACE = re.compile(r" +(?=[ }_^),])|(?<=[{(]) +")


def latex_pieces(node: Node, marks: frozenset[Mark] = frozenset()) -> tuple[str, ...]:
    """A line may break between two pieces, and each has its braces balanced.

    One that begins with a thin space is a further factor of the one before.
    There are none if a quoted name holds markup: such a formula is to be shown as text.
    """
    if not all(_HARMLESS.fullmatch(part.value) for part in node.walk() if part.kind in _NAMED):
        return ()
    pieces = (_THIN.sub(_thin, piece) for piece in Typesetter(_LaTeX(), marks).pieces(node))
    return tuple(_SPARE_SPACE.sub("", piece).strip() for piece in pieces)


def _thin(gap: re.Match[str]) -> str:
    return gap[0] if gap[1] or gap[2] or gap.start() == 0 else " "


class _LaTeX:
    thin = r"\,"

    def row(self, markup: str) -> str:
        return markup

    def changed(self, markup: str) -> str:
        for pattern, spacing in ((_BINARY, r"\mathbin"), (_RELATION, r"\mathrel")):
            if pattern.fullmatch(markup):
                return rf"{spacing}{{\changed{{{markup}}}}}"
        if _CHANGED.fullmatch(markup):
            return markup
        operator = "{}" if markup.startswith(" ") else ""
        markup = markup.replace(r"\changed{", "{")  # one mark is enough
        gap = self.thin * markup.startswith(self.thin)
        return rf"{gap}\changed{{{operator}{markup.removeprefix(gap)}}}"

    def number(self, digits: str) -> str:
        return digits

    def name(self, name: Name, indices: tuple[str, ...] = ()) -> str:
        base = _letters(name.letters)
        if name.accent:
            base = f"\\{name.accent}{{{base}}}"
        if name.marks:
            base = f"{{{base}^{{{_letters(tuple(name.marks))}}}}}"
        below = [*map(_letters, name.subscripts), *indices]
        return self.lowered(base, ",".join(below)) if below else base

    def upright(self, word: str) -> str:
        if word in _OPERATORS:
            return f"\\{word} "
        return rf"\mathrm{{{word}}}" if word.isascii() and word.isalnum() else _character(word)

    def sign(self, sign: str, form: Form = "infix") -> str:
        if sign == "|":  # alone, it is the bar of "evaluated at"
            return r"\Big\vert "
        markup = rf"\quad\text{{{sign}}}\quad" if sign.isalpha() else _character(sign).strip()
        return f" {markup} " if form == "infix" else f"{markup} "

    def bracket(self, sign: str, form: Form, size: Size) -> str:
        closing = form == "postfix"
        if sign in "|‖" and size == "letter":
            return _BRACKETS[sign].replace("\\", r"\r" if closing else r"\l") + " "
        return _SIZES[size][closing] + (f"{_BRACKETS[sign]} " if sign in _BRACKETS else sign)

    def raised(self, base: str, script: str) -> str:
        return f"{base}^{{{script}}}"

    def lowered(self, base: str, script: str) -> str:
        return f"{base or '{}'}_{{{script}}}"

    def limits(self, base: str, low: str, high: str, stacked: bool) -> str:
        return self.raised(self.lowered(base, low), high) if high else self.lowered(base, low)

    def fraction(self, above: str, below: str) -> str:
        return rf"\frac{{{above}}}{{{below}}}"

    def root(self, radicand: str, index: str = "") -> str:
        return rf"\sqrt[{{{index}}}]{{{radicand}}}" if index else rf"\sqrt{{{radicand}}}"

    def overlined(self, markup: str) -> str:
        return rf"\overline{{{markup}}}"

    def array(self, rows: list[list[str]], ends: str) -> str:
        grid = r" \\ ".join(" & ".join(row) for row in rows)
        return rf"\begin{{{_ARRAYS[ends]}}}{grid}\end{{{_ARRAYS[ends]}}}"


def _letters(letters: Letters) -> str:
    return "".join(map(_character, letters))


def _character(text: str) -> str:
    """One sign or letter, a word or digits."""
    if text in MATH:
        return f"{MATH[text]} "
    if not text.isascii() or (text[1:] and not text.isalnum() and text != "!!"):
        return rf"\text{{{text}}}"
    return rf"\mathrm{{{text}}}" if text[1:] and text.isalnum() and not text.isdecimal() else text
