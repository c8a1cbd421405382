"""Letters with their accents and fonts, as symbols, names, units or prose."""

import re
from dataclasses import replace

from corrigenda.audit.formulas.latex import lexicon
from corrigenda.audit.formulas.latex.atoms import SPACED, TIGHT, Atom
from corrigenda.audit.formulas.latex.rows import Row
from corrigenda.audit.formulas.tokens import spelled_out
from corrigenda.audit.latex.text import printed
from corrigenda.audit.latex.tokens import Token, spelled

_ARROWS = ("\\vec", "\\overrightarrow")
_KEYWORDS = re.compile("if|as|at|in|for|and|otherwise|else|where|when|with|or|und|mit|oder|für|mod")
_WORD = re.compile(r"[^\W\d_]{2,}|[\u4e00-\u9fff]")


class Lettering(Row):
    def _letters(self, token: Token) -> None:
        text, stream = token.text, self.stream
        if self._keyword(token):
            return
        while self.upright and stream.peek().isalpha():
            text += stream.single().text
        if len(text) == 2 and text[0] == "d" and text[1] in "xyztrsuvVASTEMWQNPLUpq":
            self._add("letter", "d", token)
            text = text[1]
        kind = "letter" if len(text) == 1 else "function" if text in lexicon.FUNCTIONS else "word"
        self._add(kind, spelled_out(text), token).upright = self.upright

    def _underscored(self, token: Token) -> None:
        """A name such as peak\\_load."""
        first = self.atoms.pop()
        text = first.text + "_"
        while self.atoms and first.gap == TIGHT and self.atoms[-1].bare:
            if self.atoms[-1].kind != "letter" or len(self.atoms[-1].text) > 1:
                break
            text = (first := self.atoms.pop()).text + text
        while self.stream.peek().isalnum() or self.stream.peek() == "\\_":
            text += self.stream.single().text[-1]
        self.gap = first.gap
        self._add("word", spelled_out(text), token._replace(start=first.start))

    def _dollar(self, token: Token) -> None:
        """What stands between two within a formula is running text."""
        ahead = [self.stream.peek(k) for k in range(80)]
        if self.atoms and not self.depth and "$" in ahead[1:] and ahead[0] != "$":
            words = self.stream.until("$")
            self._add("prose", printed(words), token)

    def _keyword(self, token: Token) -> bool:
        """A word such as "for", typed as if it were mathematics."""
        stream, last = self.stream, self.atoms[-1] if self.atoms else None
        if (
            token.text not in "ifowaeum"
            or self.upright
            or (last and last.is_operand and self.gap != SPACED)
        ):
            return False
        word = token.text
        while len(word) < 10 and stream.peek(len(word) - 1).isalpha():
            word += stream.peek(len(word) - 1)
        is_apart = self.gap == SPACED or (last and (last.kind == "layout" or last.is_sign(",")))
        if not _KEYWORDS.fullmatch(word) or not (is_apart or len(word) > 3):
            return False
        spaces = (*lexicon.THIN, "\\quad")
        after = stream.peek(1 + (stream.peek(1) == " " and word != "if"))
        if len(word) == 2 and after not in (" ", *spaces):
            return False
        for _ in word[1:]:
            stream.single()
        self._add("sign" if word == "mod" else "prose", word, token)
        return True

    def _marked(self, mark: str, content: list[Atom], token: Token) -> None:
        is_font = mark in ("vec", "cal", "frak", "bb") and token.text not in _ARROWS
        if (
            is_font
            and len(content) > (1 if mark == "cal" else 3 - (self.stream.peek() in ("[", "_")))
            and all(x.kind == "letter" and x.bare and not x.gap for x in content)
        ):
            content = [replace(content[0], kind="word", text="".join(x.text for x in content))]
        if [x.kind for x in content] == ["nabla"]:
            self._extend(content, token)
            return
        if mark == "under" and any(x.is_sign(lexicon.RELATIONS) for x in content):
            # An underlined result.
            self._extend(content, token)
            return
        lone = len(content) == 1 and content[0].kind in ("letter", "word")
        # The mean of a square is not the square of a mean.
        if is_font or (lone and (mark != "bar" or not (content[0].sup or content[0].primes))):
            for atom in content:
                is_one = mark == "bb" and atom.text == "1"
                if mark == "vec" and len(content) == 1 and atom.text == "1":
                    atom.kind = "word"
                if (is_one or atom.kind in ("letter", "word")) and mark not in atom.marks:
                    atom.marks += (mark,)
            self._extend(content, token)
        else:
            self._add("accent", mark, token, content)

    def _words(self, tokens: list[Token], token: Token) -> None:
        """Prose, a name of several words, or mathematics set upright."""
        raw = spelled(tokens)
        is_text = token.text in lexicon.TEXT
        if (
            is_text
            and re.fullmatch(r"\s*\(\w{1,3}\)\s*", raw)
            and not (self.atoms and self.atoms[-1].is_operand and self.gap != SPACED)
        ):
            self._add("prose", raw.strip() + ":", token)
            return
        if re.fullmatch(r" ?[cChH]\.(\\,| |~)?c\.?", raw):
            self._add("word", raw.strip()[0].lower() + ".c.", token)
            return
        if extreme := lexicon.EXTREMES.get(re.sub(r"\\[, ;!]|[ ~]", "", raw)):
            self._add("function", extreme, token)
            return
        if is_text and raw.strip() in ("y", "e", "o", "i") and self._is_apart(raw):
            self._add("prose", "or" if "o" in raw else "and", token)
            return
        if (len(tokens) > 1 or _WORD.match(raw) or raw == "и") and (
            is_text or raw.isalpha() or "~" in raw or "\\ " in raw
        ):
            words = printed(tokens)
            spaced = is_text and (raw[0] in " ~" or raw[-1] in " ~")
            keyword = lexicon.JOINING.fullmatch(words) or lexicon.QUALIFYING.match(words)
            # Not the si of si(x), the element As or an odds ratio OR.
            if token.text == "\\operatorname" or (
                len(words) == 2 and not (spaced or words.islower() or words == "If")
            ):
                keyword = None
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
        if token.text == "\\operatorname" and re.fullmatch(r"(\\math\w+\{\w\}|[A-Za-z]){2,}", raw):
            raw = re.sub(r"\\math\w+|[{}]", "", raw)
        if (
            token.text == "\\operatorname"
            and raw.isalpha()
            and raw not in lexicon.FUNCTIONS
            and raw != "d"
        ):
            self._add("word", raw, token).marks = ("operator",)
            return
        is_italic = token.text in ("\\mathit", "\\symit") and len(raw) == 1
        self._extend(self._inner(tokens, upright=not is_italic), token)

    def _is_apart(self, raw: str) -> bool:
        """Whether the text has a space on either side."""
        before = self.gap == SPACED or (bool(self.atoms) and self.atoms[-1].text == "quad")
        after = self.stream.peek(self.stream.peek() == " ") in ("\\quad", "\\qquad", "\\ ", "~")
        return (before or raw[0] == " ") and (after or raw[-1] == " ")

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
