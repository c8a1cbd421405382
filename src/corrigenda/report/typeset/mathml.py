"""Formulas as MathML.

Browsers break no line inside <math>, so each piece of a formula is a <math> of its own.
"""

import re
from html import escape

from corrigenda.audit.formulas.tree import Node
from corrigenda.report.text import printable
from corrigenda.report.typeset.calls import Typesetter
from corrigenda.report.typeset.changes import Mark
from corrigenda.report.typeset.notation import Form, Size
from corrigenda.report.typeset.symbols import Letters, Name

_ACCENTS = {"bar": "¯", "hat": "ˆ", "tilde": "˜", "dot": "˙"}
_SIZES = {
    "letter": ' stretchy="false"',
    "fraction": ' minsize="2.1em" maxsize="2.1em"',
    "content": "",
}
_SUBSCRIPTED = re.compile("<msub>(.*)</msub>")


def mathml(node: Node, marks: frozenset[Mark] = frozenset()) -> str:
    pieces = Typesetter(_MathML(), marks).pieces(node)
    return "<wbr>".join(f"<math>{piece}</math>" for piece in pieces)


class _MathML:
    thin = '<mspace width=".15em"/>'

    def row(self, markup: str) -> str:
        return f"<mrow>{markup}</mrow>"

    def changed(self, markup: str) -> str:
        return f'<mrow class="changed">{markup}</mrow>'

    def number(self, digits: str) -> str:
        return f"<mn>{digits.replace('-', '−')}</mn>"

    def name(self, name: Name, indices: tuple[str, ...] = ()) -> str:
        base = self._letters(name.letters)
        if name.accent:
            accent = f'<mo stretchy="false">{_ACCENTS[name.accent]}</mo>'
            base = f'<mover accent="true">{base}{accent}</mover>'
        if name.marks:
            base = self.row(base + "".join(f"<mi>{mark}</mi>" for mark in name.marks))
        below = [*map(self._letters, name.subscripts), *indices]
        return self.lowered(base, self.row('<mo rspace="0">,</mo>'.join(below))) if below else base

    def _letters(self, letters: Letters) -> str:
        parts = [
            self.number(p) if p.isdecimal() else f"<mi>{escape(printable(p))}</mi>" for p in letters
        ]
        return parts[0] if len(parts) == 1 else self.row("".join(parts))

    def upright(self, word: str) -> str:
        return f"<mi>{word}</mi>" if word[1:] else f'<mi mathvariant="normal">{word}</mi>'

    def sign(self, sign: str, form: Form = "infix") -> str:
        if sign == "|":  # alone, it is the bar of "evaluated at"
            return '<mo form="postfix" minsize="1.4em">|</mo>'
        return f'<mo form="{form}">{escape(sign)}</mo>'

    def bracket(self, sign: str, form: Form, size: Size) -> str:
        return f'<mo form="{form}"{_SIZES[size]}>{sign}</mo>'

    def raised(self, base: str, script: str) -> str:
        if lowered := _SUBSCRIPTED.fullmatch(base):
            return f"<msubsup>{lowered[1]}{script}</msubsup>"
        return f"<msup>{base}{script}</msup>"

    def lowered(self, base: str, script: str) -> str:
        return f"<msub>{base}{script}</msub>"

    def limits(self, base: str, low: str, high: str, stacked: bool) -> str:
        tag = "msubsup" if not stacked else "munderover" if high else "munder"
        return f"<{tag}>{base}{low}{high}</{tag}>"

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac>{above}{below}</mfrac>"

    def root(self, radicand: str, index: str = "") -> str:
        return f"<mroot>{radicand}{index}</mroot>" if index else f"<msqrt>{radicand}</msqrt>"

    def overlined(self, markup: str) -> str:
        return f'<mrow class="overlined">{markup}</mrow>'

    def array(self, rows: list[list[str]], ends: str) -> str:
        lines = ("".join(f"<mtd>{cell}</mtd>" for cell in row) for row in rows)
        table = "".join(f"<mtr>{line}</mtr>" for line in lines)
        left = self.bracket(ends[0], "prefix", "content")
        if ends[1:]:
            right = self.bracket(ends[1], "postfix", "content")
            return self.row(f"{left}<mtable>{table}</mtable>{right}")
        return self.row(f'{left}<mtable class="cases">{table}</mtable>')
