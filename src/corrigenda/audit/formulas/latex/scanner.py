"""Expanded tokens as atoms. What only changes the look is dropped here."""

import re
from collections.abc import Sequence
from dataclasses import replace

from corrigenda.audit.formulas.latex import lexicon
from corrigenda.audit.formulas.latex.atoms import END, SPACED, Atom
from corrigenda.audit.formulas.latex.fences import fenced
from corrigenda.audit.formulas.latex.lettering import Lettering
from corrigenda.audit.formulas.latex.packages import has_two_groups, in_plain_latex
from corrigenda.audit.formulas.latex.spacing import out_of_text
from corrigenda.audit.latex.glyphs import pairs
from corrigenda.audit.latex.text import printed
from corrigenda.audit.latex.tokens import Token, tokenize
from corrigenda.audit.latex.unit_macros import UNIT_COMMANDS

_INFIX = {"\\over": "fraction", "\\choose": "binomial", "\\atop": ""}
_LENGTH = re.compile(r"\s*([-+]?[0-9.]+)\s*(pt|mu|em|ex|mm|cm|in)")
_POINTS = {"pt": 1, "mu": 0.55, "em": 10, "ex": 4.3, "mm": 2.8, "cm": 28, "in": 72}
_OTHERS = {
    "\\nabla": ("nabla", "∇"),
    "∇": ("nabla", "∇"),
    "\\mid": ("given", "|"),
    "\\Pr": ("word", "Pr"),
    "\\newline": ("layout", "line"),
}
# Characters that are typed for a command.
_COMMANDS = pairs(r"""
    ∑=\sum ∏=\prod ∫=\int ∮=\oint √=\sqrt ⋯=\cdots ∉=\notin ∪=\cup ∩=\cap ≝=\equiv ≔=\equiv ÷=\div
    ½=\frac12 ⟨,〈,〈=\langle ⟩,〉,〉=\rangle
    ‖=\| ⊗=\otimes ⊥=\perp ⊂=\subset ∅=\emptyset ⟹=\implies ∆=\Delta
""")
_TYPED = {name[1:]: command for name, command in _COMMANDS.items()}
# The spaces of word processors, which are pasted in unseen.
_TYPED |= dict.fromkeys("\u00a0\u2009\u202f", " ")
_ACCENTS = {"·": "dot", ".": "dot", "•": "dot", "°": "ring", "∼": "tilde", "→": "vec", "⇀": "vec"}
_LABEL = re.compile(r"[A-Za-z][a-z]{3,}.*|s\.t\..*")


def scanned(tokens: Sequence[Token]) -> list[Atom]:
    return fenced(_Row(tokens, 0, False).atoms)


def _after_opening(atoms: list[Atom]) -> int:
    depth = 0
    for k in range(len(atoms), 0, -1):
        atom = atoms[k - 1]
        depth += atom.kind == "close" or (atom.kind == "bar" and atom.marks == ("r",))
        depth -= atom.kind == "open" or (atom.kind == "bar" and atom.marks == ("l",))
        if depth < 0:
            return k
    return 0


class _Row(Lettering):
    """Reads the commands too."""

    def _command(self, token: Token) -> None:
        text, stream = token.text, self.stream
        if text in lexicon.FRACTIONS:
            parts = self._argument(), self._argument()
            # An empty one is a strut.
            if any(parts):
                self._add(lexicon.FRACTIONS[text], "", token, *parts)
        elif text == "\\sqrt":
            index = self._inner(stream.optional() or [])
            self._add("root", "", token, self._argument(), index)
        elif text in lexicon.LARGE:
            is_special = "int" in text and text not in ("\\int", "\\intop")
            self._add("large", lexicon.LARGE[text], token).marks = (text[1:],) * is_special
        elif text[1:] in lexicon.EXTREMES:
            self._add("function", lexicon.EXTREMES[text[1:]], token)
        elif text in _OTHERS:
            self._add(*_OTHERS[text], token)
        elif text[1:] in lexicon.FUNCTIONS and text not in ("\\abs", "\\floor", "\\ceil"):
            self._add("function", text[1:], token)
        elif text == "\\textbf" and _LABEL.fullmatch("".join(map(stream.peek, range(1, 6)))):
            self._words(stream.argument(), token._replace(text="\\text"))
        elif text in lexicon.MARKS:
            self._marked(lexicon.MARKS[text], self._argument(), token)
        elif text in lexicon.MARK_SWITCHES:
            self._marked(lexicon.MARK_SWITCHES[text], self._inner(stream.until("}")), token)
        elif text in lexicon.UPRIGHT or text in lexicon.TEXT:
            stream.take("*")
            self._words(stream.argument(), token)
        elif text in ("\\rm", "\\sf", "\\tt"):
            self._words(stream.until("}"), token)
        elif text in lexicon.ARROWS:
            self._add("prose", lexicon.ARROWS[text], token)
        elif text in _INFIX:
            self._infix(token)
        elif text in ("\\eqno", "\\leqno"):
            stream.until("")
        elif text in ("\\$", "\\pounds", "\\euro", "£", "€"):
            self._currency(token)
        elif text in lexicon.OVERLAYS:
            stream.take("*")
            stream.optional("<", ">")
        elif text == "\\&":
            self._add("prose", "and", token)
        elif text == "\\#":
            self._add("prose", "number", token)
        elif text in ("\\begin", "\\end"):
            self._environment(token)
        elif text == "\\ch" and stream.peek() != "{":
            self._add("function", "cosh", token)
        elif text in ("\\ce", "\\ch"):
            self._species(token)
        elif text in ("\\si", "\\unit") and stream.peek(1).isdigit() and has_two_groups(stream):
            stream.push([token._replace(text="\\SI")])
        elif text in ("\\si", "\\unit"):
            stream.optional()
            self._unit(stream.argument(), token)
        elif (plain := in_plain_latex(token, stream)) is not None:
            stream.push(plain)
        else:
            self._rare(token)

    def _infix(self, token: Token) -> None:
        r"""It reaches as far as its braces, or its \left and \right."""
        stream, below, depth = self.stream, self.stream.until("}"), 0
        start = 0
        for k, each in enumerate(below):
            depth += (each.text == "\\left") - (each.text == "\\right")
            if depth < 0:
                stream.push(below[k:])
                below, start = below[:k], _after_opening(self.atoms)
                stream.reached = each.start
                break
        above, self.atoms = self.atoms[start:], self.atoms[:start]
        if token.text == "\\atop":
            self._add(
                "rows",
                "array",
                token,
                [*above, Atom("layout", "line", *token[1:3]), *self._inner(below)],
            )
        else:
            self._add(_INFIX[token.text], "", token, above, self._inner(below))

    def _unit(self, words: list[Token], token: Token) -> None:
        call = [Token("\\si", 0, 0), Token("{", 0, 0), *words, Token("}", 0, 0)]
        self._add("unit", printed(call).replace("`", ""), token)

    def _species(self, token: Token) -> None:
        formula = self.stream.word().strip()
        if re.search(r"[<>=]|\s", formula) or not formula:
            self._add("unread", "a chemical equation", token)
            return
        is_bracketed = formula[0] + formula[-1] == "[]"
        text = re.sub(r"[\\{}_^`]", "", formula[1:-1] if is_bracketed else formula)
        atom = self._add("word", text or "?", token)
        atom.upright = True
        if is_bracketed:
            self.atoms[-1] = replace(atom, kind="fence", text="[", parts=([atom],))

    def _currency(self, token: Token) -> None:
        """A unit, which may stand before its amount."""
        self.stream.skip_spaces()
        amount = []
        while self.stream.peek().isdigit() or (
            self.stream.peek() in (".", ",") and self.stream.peek(1).isdigit()
        ):
            amount.append(self.stream.pop())
        self._extend(self._inner(amount), token)
        self.braced = None
        self._add("unit", printed([token]), token)

    def _rare(self, token: Token) -> None:
        text, stream = token.text, self.stream
        if text in ("\\intertext", "\\shortintertext", "\\noalign"):
            words = printed(stream.argument())
            # Prose between the lines matters if it sets or restricts something.
            if re.search("[=<>≤≥≠]", words):
                self._add("layout", "line", token)
                self._add("prose", words, token)
            self._add("layout", "line", token)
        elif text in ("\\hspace", "\\mspace", "\\hskip", "\\mskip", "\\kern", "\\mkern"):
            self._space(token)
        elif text in ("\\underbrace", "\\overbrace", "\\underbracket", "\\overbracket"):
            stream.skip("oo")
            content = self._argument()
            if stream.take("_") or stream.take("^"):
                self._argument()
            self._extend(content, token)
        elif text in ("\\overset", "\\underset", "\\stackrel", "\\accentset"):
            self._stacked(token)
        elif text in UNIT_COMMANDS and text not in lexicon.CONSTRUCTS:
            run = [token]
            while stream.peek() in UNIT_COMMANDS:
                run.append(stream.pop())
            stream.reached = run[-1].end
            self._unit(run, token)
        elif text in _TYPED:
            stream.push([token._replace(text=x.text) for x in tokenize(_TYPED[text])])
        elif text.endswith("penalty"):
            while stream.peek() in tuple("=- 0123456789"):
                stream.pop()
        elif text == "\\not" and stream.take("="):
            self._add("sign", "!=", token)
        else:
            what = f"the command {text[:40]}" if text[0] == "\\" else f"the character {text!r}"
            while text not in lexicon.CONSTRUCTS and stream.peek() == "{":
                stream.argument()
            self._add("unread", lexicon.CONSTRUCTS.get(text, what), token).marks = (text[1:],)

    def _stacked(self, token: Token) -> None:
        script = self.stream.argument()
        note, content = printed(script), self._argument()
        last = content[-1] if content else END
        if len(content) == 1 and last.is_sign(lexicon.ALL_RELATIONS):
            defines = "def" in note or "Δ" in note
            self._add("sign", "≟" if "?" in note else "≡" if defines else last.text, token)
        elif len(content) == 1 and last.kind == "prose" and last.text in "⇒⇔":
            self._extend(content, token)
        elif token.text == "\\underset" and last.kind in ("function", "large"):
            last.sub = fenced(self._inner(script))
            self._extend(content, token)
        elif len(content) == 1 and last.kind == "letter" and note in _ACCENTS:
            self._marked(_ACCENTS[note], content, token)
        else:
            self._add("unread", f"the command {token.text}", token)

    def _space(self, token: Token) -> None:
        stream = self.stream
        stream.take("*")
        if stream.peek().endswith("muskip"):
            self.gap = SPACED
            return
        if stream.peek() == "{":
            length = _LENGTH.match(stream.word())
        elif length := _LENGTH.match("".join(stream.peek(k)[:1] for k in range(12))):
            for _ in length[0]:
                stream.pop()
        digits = length[1] if length and length[1].count(".") < 2 and length[1][-1] != "." else "10"
        points = float(digits) * (_POINTS[length[2]] if length else 1)
        if points >= 8:
            self._add("layout", "quad", token)
        elif points > 0:
            self.gap = SPACED

    def _environment(self, token: Token) -> None:
        stream, name = self.stream, self.stream.word()
        if token.text == "\\end" or lexicon.LINES.fullmatch(name):
            if token.text == "\\begin" and name.startswith("align"):
                stream.skip("m" if "at" in name else "o" if stream.peek(2) == "]" else "")
            return
        stream.skip("om" if name in ("array", "subarray", "tabular") else "")
        body, depth = [], 1
        while stream and (depth := depth + {"\\begin": 1, "\\end": -1}.get(stream.peek(), 0)):
            body.append(stream.pop())
        if stream:
            stream.pop()
            stream.word()
        name = name.rstrip("*").replace("small", "")
        name = name.removeprefix("r") if name.endswith("cases") else name
        if name in lexicon.MATRICES:
            rows = self._add("rows", "matrix", token, self._inner(body))
            self.atoms[-1] = replace(
                rows, kind="fence", text=lexicon.MATRICES[name], parts=([rows],)
            )
        elif name in ("cases", "dcases", "array", "subarray", "matrix", "tabular"):
            self._add(
                "rows",
                "cases" if "cases" in name else "array",
                token,
                self._inner(out_of_text(body)),
            )
        else:
            self._add("unread", f"the environment {name[:40]}", token)
