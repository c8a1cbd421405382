"""Expanded tokens as atoms. What only changes the look is dropped here."""

import re
from collections.abc import Sequence
from dataclasses import replace

from corrigenda.audit.formulas.latex import lexicon
from corrigenda.audit.formulas.latex.atoms import SPACED, Atom
from corrigenda.audit.formulas.latex.fences import fenced
from corrigenda.audit.formulas.latex.packages import in_plain_latex
from corrigenda.audit.formulas.latex.rows import Row
from corrigenda.audit.latex.text import printed
from corrigenda.audit.latex.tokens import Stream, Token, spelled

_INFIX = {"\\over": "fraction", "\\choose": "binomial"}
_LENGTH = re.compile(r"\s*([-+]?[0-9.]+)\s*(pt|mu|em|ex|mm|cm|in)")
_POINTS = {"pt": 1, "mu": 0.55, "em": 10, "ex": 4.3, "mm": 2.8, "cm": 28, "in": 72}
_ARROWS = ("\\vec", "\\overrightarrow")
_OTHERS = {
    "\\nabla": ("nabla", "∇"),
    "∇": ("nabla", "∇"),
    "\\mid": ("given", "|"),
    "\\Pr": ("word", "Pr"),
    "\\newline": ("layout", "line"),
}
_LABEL = re.compile(r"[A-Za-z][a-z]{3,}.*|s\.t\..*")
_WORD = re.compile(r"[A-Za-z]{2,}")


def scanned(tokens: Sequence[Token]) -> list[Atom]:
    return fenced(_Row(tokens, 0, False).atoms)


def _out_of_text(tokens: Sequence[Token]) -> list[Token]:
    r"""\text{if $x > 0$} as \text{if } x > 0."""
    stream, result = Stream(tokens), []
    while stream:
        result.append(command := stream.pop())
        if command.text not in lexicon.TEXT or stream.peek() != "{":
            continue
        result.pop()
        runs: list[list[Token]] = [[]]
        for token in stream.argument():
            if token.text in ("$", "\\(", "\\)"):
                runs.append([])
            else:
                runs[-1].append(token)
        for k, run in enumerate(runs):
            if k % 2:
                result += run
            elif spelled(run).strip(" ,.;"):
                end = stream.reached if k == len(runs) - 1 else run[-1].end
                result += [
                    command,
                    Token("{", run[0].start, run[0].start),
                    *run,
                    Token("}", end, end),
                ]
    return result


class _Row(Row):
    """Reads the commands too."""

    def _command(self, token: Token) -> None:
        text, stream = token.text, self.stream
        if text in lexicon.FRACTIONS:
            self._add(lexicon.FRACTIONS[text], "", token, self._argument(), self._argument())
        elif text == "\\sqrt":
            index = self._inner(stream.optional() or [])
            self._add("root", "", token, self._argument(), index)
        elif text in lexicon.LARGE:
            is_special = "int" in text and text not in ("\\int", "\\intop")
            self._add("large", lexicon.LARGE[text], token).marks = (text[1:],) * is_special
        elif text[1:] in lexicon.EXTREMES:
            self._add("function", text[1:], token)
        elif text in _OTHERS:
            self._add(*_OTHERS[text], token)
        elif text[1:] in lexicon.FUNCTIONS:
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
            above, self.atoms = self.atoms, []
            self._add(_INFIX[text], "", token, above, self._inner(stream.until("}")))
        elif text in ("\\begin", "\\end"):
            self._environment(token)
        elif text in ("\\si", "\\unit"):
            stream.optional()
            call = [Token("\\si", 0, 0), Token("{", 0, 0), *stream.argument(), Token("}", 0, 0)]
            self._add("unit", printed(call).replace("`", ""), token)
        elif (plain := in_plain_latex(token, stream)) is not None:
            stream.push(plain)
        else:
            self._rare(token)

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
        elif text in ("\\underbrace", "\\overbrace"):
            content = self._argument()
            if stream.take("_") or stream.take("^"):
                self._argument()
            self._extend(content, token)
        elif text in ("\\overset", "\\underset", "\\stackrel"):
            script = stream.argument()
            note, content = printed(script), self._argument()
            if len(content) == 1 and content[0].is_sign(lexicon.RELATIONS) and "?" not in note:
                self._add("sign", "≡" if "def" in note else content[0].text, token)
            elif text == "\\underset" and content and content[-1].kind in ("function", "large"):
                content[-1].sub = fenced(self._inner(script))
                self._extend(content, token)
            else:
                self._add("unread", f"the command {text}", token)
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

    def _space(self, token: Token) -> None:
        stream = self.stream
        stream.take("*")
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

    def _marked(self, mark: str, content: list[Atom], token: Token) -> None:
        is_font = mark in ("vec", "cal", "frak", "bb") and token.text not in _ARROWS
        if (
            mark == "cal"
            and len(content) > 1
            and all(x.kind == "letter" and x.bare and not x.gap for x in content)
        ):
            content = [replace(content[0], kind="word", text="".join(x.text for x in content))]
        lone = len(content) == 1 and content[0].kind in ("letter", "word")
        # The mean of a square is not the square of a mean.
        if is_font or (lone and (mark != "bar" or not (content[0].sup or content[0].primes))):
            for atom in content:
                is_one = mark == "bb" and atom.text == "1"
                if (is_one or atom.kind in ("letter", "word")) and mark not in atom.marks:
                    atom.marks += (mark,)
            self._extend(content, token)
        else:
            self._add("accent", mark, token, content)

    def _words(self, tokens: list[Token], token: Token) -> None:
        """Prose, a name of several words, or mathematics set upright."""
        raw = spelled(tokens)
        is_text = token.text in lexicon.TEXT
        if re.fullmatch(r" ?[cChH]\.(\\,| |~)?c\.?", raw):
            self._add("word", raw.strip()[0].lower() + ".c.", token)
            return
        if (extreme := re.sub(r"\\[, ;!]|[ ~]", "", raw)) in lexicon.EXTREMES:
            self._add("function", extreme, token)
            return
        if len(tokens) > 1 and (is_text or raw.isalpha() or "~" in raw or "\\ " in raw):
            words = printed(tokens)
            spaced = is_text and (raw[0] in " ~" or raw[-1] in " ~")
            keyword = lexicon.JOINING.fullmatch(words) or lexicon.QUALIFYING.match(words)
            names = _WORD.findall(words)
            if keyword or (is_text and not all(map(lexicon.UNIT.fullmatch, names))):
                if not keyword and words in lexicon.FUNCTIONS:
                    self._add("function", words, token)
                elif not (keyword or spaced or self._begins_with_unit(words)) and re.fullmatch(
                    r"\w[\w .-]*", words
                ):
                    self._add("word", re.sub(r"\W+", "_", words).strip("_"), token).upright = True
                else:
                    self._prose(words, token)
                return
            self.gap = SPACED if spaced else self.gap
            # A hyphen between units multiplies, as in ft-lb.
            if is_text and "^" not in raw and names:
                tokens = [x._replace(text="~") if x.text == "-" else x for x in tokens]
        if (
            token.text == "\\operatorname"
            and raw.isalpha()
            and raw not in lexicon.FUNCTIONS
            and raw != "d"
        ):
            self._add("word", raw, token).marks = ("operator",)
            return
        self._extend(self._inner(tokens, upright=True), token)

    def _prose(self, words: str, token: Token) -> None:
        if self._begins_with_unit(words):
            unit, _, words = words.partition(" ")
            self._add("unit", unit, token)
        self._add("prose", words, token)

    def _begins_with_unit(self, words: str) -> bool:
        """As after the number in 26 mV at rest."""
        unit, _, rest = words.partition(" ")
        is_measure = bool(self.atoms) and self.atoms[-1].kind == "number"
        return bool(rest and is_measure and lexicon.UNIT.fullmatch(unit))

    def _environment(self, token: Token) -> None:
        stream, name = self.stream, self.stream.word()
        if token.text == "\\end" or lexicon.LINES.fullmatch(name):
            if token.text == "\\begin" and name.startswith("align"):
                stream.skip("m" if "at" in name else "o" if stream.peek(2) == "]" else "")
            return
        stream.skip("om" if name in ("array", "subarray") else "")
        body, depth = [], 1
        while stream and (depth := depth + {"\\begin": 1, "\\end": -1}.get(stream.peek(), 0)):
            body.append(stream.pop())
        if stream:
            stream.pop()
            stream.word()
        name = name.rstrip("*").replace("small", "")
        if name in lexicon.MATRICES:
            rows = self._add("rows", "matrix", token, self._inner(body))
            self.atoms[-1] = replace(
                rows, kind="fence", text=lexicon.MATRICES[name], parts=([rows],)
            )
        elif name in ("cases", "dcases", "array", "matrix"):
            self._add(
                "rows",
                "cases" if "cases" in name else "array",
                token,
                self._inner(_out_of_text(body)),
            )
        else:
            self._add("unread", f"the environment {name[:40]}", token)
