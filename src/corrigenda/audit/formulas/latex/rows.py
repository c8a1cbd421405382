"""Characters, braces, delimiters and scripts as a row of atoms."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from corrigenda.audit.formulas.latex import lexicon
from corrigenda.audit.formulas.latex.atoms import SPACED, TIGHT, TYPED, Atom
from corrigenda.audit.formulas.latex.fences import TOO_DEEP, angle_before, fenced
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.syntax import MAX_DEPTH
from corrigenda.audit.formulas.tokens import spelled_out
from corrigenda.audit.latex.tokens import Stream, Token

_DIGITS = frozenset("0123456789")
_JOINED = {(":", "="): "≡", ("=", ":"): "≡", ("<", "="): "<=", (">", "="): ">=", ("=", "="): "="}
_JOINED |= {("<", "<"): "≪", (">", ">"): "≫"}
_SIZED = {"<": "\\langle", ">": "\\rangle"}
_KEYWORDS = ("if", "as", "in", "for", "and", "otherwise", "else", "where", "when", "with")
_LAYOUT = {"\\\\": "line", "\\cr": "line", "&": "&", "\\quad": "quad", "\\qquad": "quad"}


class Row(ABC):
    """The atoms of one group, with its brackets still unpaired."""

    def __init__(self, tokens: Sequence[Token], depth: int, upright: bool) -> None:
        if depth > 2 * MAX_DEPTH:
            raise Refused(TOO_DEEP)
        self.stream, self.depth, self.upright = Stream(tokens), depth, upright
        self.atoms: list[Atom] = []
        self.gap = TIGHT
        # The braces just closed, to which a script would belong.
        self.braced: tuple[int, Token] | None = None
        while self.stream:
            token = self.stream.pop()
            self.stream.reached = token.end
            if token.text == " ":
                self.gap = self.gap or TYPED
            elif token.text in ("^", "_", "'") and (self.atoms or self.braced or token.text != "'"):
                self._script(token)
            elif token.text == "\\prime" and self.atoms and self.atoms[-1].kind == "letter":
                self._script(token._replace(text="'"))
            else:
                self.braced = None
                self._read(token)

    def _inner(self, tokens: Sequence[Token], upright: bool = False) -> list[Atom]:
        return type(self)(tokens, self.depth + 1, upright or self.upright).atoms

    def _argument(self) -> list[Atom]:
        tokens = self.stream.argument()
        # TeX lets these stand as a script without braces.
        if len(tokens) == 1 and self.stream.reached == tokens[0].end:
            name = tokens[0].text
            takes = name in lexicon.MARKS or name in lexicon.UPRIGHT or name in lexicon.TEXT
            takes |= name in ("\\ensuremath", "\\mathord", "\\mathop")
            for _ in range(2 if name in lexicon.FRACTIONS else takes or name == "\\sqrt"):
                content, end = self.stream.argument(), self.stream.reached
                tokens += [Token("{", end, end), *content, Token("}", end, end)]
        return self._inner(tokens)

    def _add(self, kind: str, text: str, token: Token, *parts: list[Atom]) -> Atom:
        end = max(token.end, self.stream.reached)
        atom = Atom(kind, text, token.start, end, tuple(map(fenced, parts)), gap=self.gap)
        self.atoms.append(atom)
        self.gap = TIGHT
        return atom

    def _extend(self, atoms: list[Atom], token: Token) -> None:
        """Braces print nothing, so their content joins the row."""
        self.braced = len(self.atoms), token
        if atoms:
            atoms[0].gap, self.gap = max(self.gap, atoms[0].gap), TIGHT
        if len(atoms) == 1:
            atoms[0].start = min(token.start, atoms[0].start)
            atoms[0].end = max(self.stream.reached, atoms[0].end)
        self.atoms += atoms

    def _group(self, atoms: list[Atom], token: Token) -> None:
        """After a function's name, braces show what the author meant as its argument."""
        follows = bool(self.atoms) and self.atoms[-1].kind == "function"
        if follows and len(atoms) > 1 and atoms[0].kind not in ("open", "bar"):
            self._add("fence", "(", token, atoms)
        else:
            self._extend(atoms, token)

    def _read(self, token: Token) -> None:
        text, stream = token.text, self.stream
        if text == "'":
            self._add("sign", "′", token)
        elif text in _DIGITS or (text == "." and stream.peek() in _DIGITS):
            self._number(token)
        elif text in lexicon.LETTERS:
            self._add("letter", lexicon.LETTERS[text], token)
        elif text.isalpha():
            self._letters(token)
        elif text in lexicon.SIGNS:
            self._sign(lexicon.SIGNS[text], token)
        elif text == "\\_" and self.atoms and self.atoms[-1].kind in ("letter", "word"):
            self._underscored(token)
        elif text == "{":
            self._group(self._inner(stream.until("}")), token)
        elif text in lexicon.THIN:
            self.gap = SPACED
            # Two spaces are enough before a condition such as k = 1.
            sets = stream.peek(1).isalpha() and stream.peek(2) in ("=", "\\in")
            if stream.peek() in lexicon.THIN and (stream.peek(1) in lexicon.THIN or sets):
                self._add("layout", "quad", token)
        elif text in lexicon.UNPRINTED:
            stream.skip(lexicon.UNPRINTED[text])
        elif text in lexicon.SIZES:
            stream.skip_spaces()
            following = stream.pop() if stream else token
            stream.reached = following.end
            whole = following._replace(start=min(token.start, following.start))
            whole = whole._replace(text=_SIZED.get(whole.text, whole.text))
            if not self._delimiter(whole, lexicon.SIZES[text]) and following is not token:
                stream.push([following])
        elif text in _LAYOUT:
            if text == "\\\\" and stream.peek() in ("[", "*"):
                stream.skip("so")
            self._add("layout", _LAYOUT[text], token)
        elif not self._delimiter(token, "") and text != "$":
            self._command(token)

    def _number(self, token: Token) -> None:
        text, stream = token.text, self.stream
        while True:
            if stream.peek() in _DIGITS or (stream.peek() == "." and stream.peek(1) in _DIGITS):
                length = 1
            elif [stream.peek(k) for k in range(3)] == list("{,}") and stream.peek(3) in _DIGITS:
                length = 3
            else:
                break
            taken = [stream.single() for _ in range(length)]
            text += taken[length // 2].text
        self._add("number", text, token)

    def _letters(self, token: Token) -> None:
        text, stream = token.text, self.stream
        if self._keyword(token):
            return
        while self.upright and stream.peek().isalpha():
            text += stream.single().text
        if len(text) == 2 and text[0] == "d" and text[1] in "xyztrsuv":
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

    def _keyword(self, token: Token) -> bool:
        """A word such as "for", typed as if it were mathematics."""
        stream, last = self.stream, self.atoms[-1] if self.atoms else None
        if (
            token.text not in "ifowae"
            or self.upright
            or (last and last.is_operand and self.gap != SPACED)
        ):
            return False
        word = token.text
        while len(word) < 10 and stream.peek(len(word) - 1).isalpha():
            word += stream.peek(len(word) - 1)
        is_apart = self.gap == SPACED or (last and (last.kind == "layout" or last.is_sign(",")))
        if word not in _KEYWORDS or not (is_apart or len(word) > 3):
            return False
        spaces = (*lexicon.THIN, "\\quad")
        after = stream.peek(1 + (stream.peek(1) == " " and word != "if"))
        if len(word) == 2 and after not in (" ", *spaces):
            return False
        for _ in word[1:]:
            stream.single()
        self._add("prose", word, token)
        return True

    def _sign(self, sign: str, token: Token) -> None:
        last = self.atoms[-1] if self.atoms else None
        if sign == ">" and (opening := angle_before(self.atoms)):
            opening.kind, opening.text = "open", "⟨"
            self._add("close", "⟩", token)
        elif last and last.kind == "sign" and (last.text, sign) in _JOINED:
            last.text, last.end = _JOINED[last.text, sign], token.end
        elif last and last.is_sign(".…") and sign == "." and self.gap != SPACED:
            last.text, last.end = "…", token.end
        else:
            self._add("sign", sign, token)

    def _delimiter(self, token: Token, side: str) -> bool:
        text = token.text
        if text in lexicon.BARS:
            side = side or (text[1] if text[1:2] in ("l", "r") else "")
            self._add("bar", lexicon.BARS[text], token).marks = (side,)
        elif text in lexicon.OPENING:
            self._add("open", lexicon.OPENING[text], token)
        elif text in lexicon.CLOSING:
            self._add("close", lexicon.CLOSING[text], token)
        elif text == "." and side in ("l", "r"):
            self._add("open" if side == "l" else "close", ".", token)
        else:
            return False
        return True

    def _script(self, token: Token) -> None:
        first, opening = self.braced or (len(self.atoms) - 1, token)
        self.braced = None
        slot = "sub" if token.text == "_" else "sup"
        held = self.atoms[max(first, 0) :]
        if not held and first > 0 and self.atoms[-1].kind == "letter" and not self.atoms[-1].bare:
            held = self.atoms[-1:]
        is_taken = bool(held) and getattr(held[-1], slot) is not None
        is_sum = len(held) > 1 and any(x.is_sign(lexicon.ADDING) for x in fenced(held))
        if is_sum or (is_taken and held[-1].kind in ("close", "bar")):
            del self.atoms[max(first, 0) :]
            held = [self._add("group", "", opening, held)]
        elif is_taken:
            held = [self._add("group", "", Token("", *self.atoms.pop().span), held[-1:])]
        script = [] if token.text == "'" else fenced(self._argument())
        if not held or held[-1].kind == "layout":
            if len(script) == 1 and script[0].is_sign("°"):
                self._add("sign", "°", token)
            elif script:
                digits = [x.text for x in script if x.kind == "number" and len(script) == 1]
                self._add("unread", "a script before its symbol", token).marks = tuple(digits)
            return
        base = held[-1]
        base.middle = base.nucleus[1]
        base.end = max(base.end, self.stream.reached)
        base.primes += token.text == "'"
        while script and script[0].is_sign("′"):
            script = script[1:] + (script[0].sup or [])
            base.primes += 1
        while len(script) > 1 and script[-1].is_sign("′") and script[0].is_fence("("):
            script = script[:-1]
            base.primes += 1
        if base.kind == "root" and slot == "sub" and len(base.parts[0]) == 1:
            base = base.parts[0][0]
        if script:
            setattr(base, slot, script)
        self.gap = TIGHT

    @abstractmethod
    def _command(self, token: Token) -> None: ...
