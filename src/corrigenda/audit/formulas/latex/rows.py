"""Characters, braces, delimiters and scripts as a row of atoms."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import replace

from corrigenda.audit.formulas.latex import lexicon
from corrigenda.audit.formulas.latex.atoms import END, SPACED, TIGHT, TYPED, Atom, outline
from corrigenda.audit.formulas.latex.fences import TOO_DEEP, angle_before, fenced
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.spacing import is_wide
from corrigenda.audit.formulas.syntax import MAX_DEPTH
from corrigenda.audit.latex.tokens import Stream, Token

_DIGITS = frozenset("0123456789")
_DECIMALS = _DIGITS | {"\\bar", "\\overline", "\\underline"}
_JOINED = {(":", "="): "≡", ("=", ":"): "≡", ("<", "="): "<=", (">", "="): ">=", ("=", "="): "="}
_JOINED |= {("<", "<"): "≪", (">", ">"): "≫"}
_SIZED = {"<": "\\langle", ">": "\\rangle"}
_LAYOUT = {"\\\\": "line", "\\cr": "line", "&": "&"}
_LAYOUT |= dict.fromkeys(("\\quad", "\\qquad", "\\hfill"), "quad")
_AS_BARS = {"\\mid": "|", "\\parallel": "\\|"}
_RAISED = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True))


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
        self._join_prescripts()

    def _join_prescripts(self) -> None:
        """Makes one name of ¹⁴N or ₂F₁."""
        for k in reversed([k for k, x in enumerate(self.atoms[:-1]) if x.kind == "prescript"]):
            before, atom = self.atoms[k : k + 2]
            if atom.kind in ("letter", "word") and atom.text != "d":
                text = "_".join(map(outline, filter(None, (before.sup, before.sub)))) + atom.text
                self.atoms[k : k + 2] = [replace(atom, kind="word", text=text, start=before.start)]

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
        if len(atoms) == 1 and atoms[0].kind == "prescript" and self._is_open_to(atoms[0]):
            # As in x{^2}.
            base = self.atoms[-1]
            base.middle, base.end = base.nucleus[1], max(base.end, self.stream.reached)
            base.sub, base.sup = base.sub or atoms[0].sub, base.sup or atoms[0].sup
            return
        self.braced = len(self.atoms), token
        if atoms:
            atoms[0].gap, self.gap = max(self.gap, atoms[0].gap), TIGHT
        if len(atoms) == 1:
            atoms[0].start = min(token.start, atoms[0].start)
            atoms[0].end = max(self.stream.reached, atoms[0].end)
        self.atoms += atoms

    def _is_open_to(self, scripts: Atom) -> bool:
        """Whether they belong to the last atom, though braces stand between."""
        last = self.atoms[-1] if self.atoms else END
        is_taken = (last.sub and scripts.sub) or (last.sup and scripts.sup)
        is_base = last.is_operand and last.kind not in ("open", "prescript")
        return (
            is_base
            and not is_taken
            and self.gap != SPACED
            and self.stream.peek(self.stream.peek() == " ") != "F"
        )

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
        elif text in _RAISED:
            digits = _RAISED[text]
            while stream.peek() in _RAISED:
                digits += _RAISED[stream.pop().text]
            stream.push([token._replace(text=x) for x in f"^{{{digits}}}"])
        elif text.isalpha() and text not in lexicon.SIGNS:
            self._letters(token)
        elif text in lexicon.SIGNS:
            self._sign(lexicon.SIGNS[text], token)
        elif text == "\\_" and self.atoms and self.atoms[-1].kind in ("letter", "word"):
            self._underscored(token)
        elif text == "{":
            self._group(self._inner(stream.until("}")), token)
        elif text in lexicon.THIN or text == "\\":
            self.gap = SPACED
            if is_wide(text, self.atoms, stream):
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
        elif text in _AS_BARS and self._opens_or_closes(text):
            self._delimiter(token._replace(text=_AS_BARS[text]), "")
        elif text == "$":
            self._dollar(token)
        elif not self._delimiter(token, ""):
            self._command(token)

    def _number(self, token: Token) -> None:
        text, stream = token.text, self.stream
        while True:
            if stream.peek() in _DIGITS or (stream.peek() == "." and stream.peek(1) in _DECIMALS):
                length = 1
            elif [stream.peek(k) for k in range(3)] in (list("{,}"), list("{.}")) and stream.peek(
                3
            ) in _DIGITS:
                length = 3
            else:
                break
            taken = [stream.single() for _ in range(length)]
            text += taken[length // 2].text
        self._add("number", text, token)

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
            self._add("sign", sign, token).upright = self.upright and not (self.stream or last)

    def _opens_or_closes(self, relation: str) -> bool:
        r"""Whether \mid or \parallel is typed for the bar of a modulus."""
        last, bar = self.atoms[-1] if self.atoms else END, lexicon.BARS[_AS_BARS[relation]]
        is_open = sum(x.kind == "bar" and x.text == bar for x in self.atoms) % 2
        is_first = last.kind in ("end", "sign", "layout", "open") and self.stream.peek() != ""
        return bool(is_open or is_first) or (bar == "|" and self.stream.peek() == "_")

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
        is_taken = bool(held) and getattr(held[-1], slot) is not None
        if is_taken and slot == "sub" and held[-1].kind == "large":
            # A second line under a sum sign.
            line = Atom("layout", "line", token.start, token.end)
            held[-1].sub = [*(held[-1].sub or ()), line, *fenced(self._argument())]
            return
        is_sum = len(held) > 1 and any(x.is_sign(lexicon.ADDING) for x in fenced(held))
        if is_sum or (is_taken and held[-1].kind in ("close", "bar")):
            del self.atoms[max(first, 0) :]
            held = [self._add("group", "", opening, held)]
        elif is_taken:
            held = [self._add("group", "", Token("", *self.atoms.pop().span), held[-1:])]
        script = [] if token.text == "'" else fenced(self._argument())
        if held and held[-1].is_sign("=") and outline(script) in ("df", "def"):
            held[-1].text = "≡"
            return
        if not held or held[-1].kind in ("layout", "open") or held[-1].is_sign("=+-,"):
            if len(script) == 1 and script[0].is_sign("°"):
                self._add("sign", "°", token)
            elif script:
                self._loose_script(token, slot, script)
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
        if base.kind == "number" and slot == "sup" and outline(script) in ("o", "O"):
            script = [replace(script[0], kind="sign", text="°")]
        if base.kind == "root" and slot == "sub" and len(base.parts[0]) == 1:
            base = base.parts[0][0]
        if len(script) == 2 and script[0].is_sign("*∗†") and script[1].kind == "number":
            # The square of a^*.
            base.sup, script = script[:1], script[1:]
            base = self.atoms[-1] = Atom("group", "", *base.span, ([base],), gap=base.gap)
        if script:
            setattr(base, slot, script)
        self.gap = TIGHT

    def _loose_script(self, token: Token, slot: str, script: list[Atom]) -> None:
        atom = Atom("prescript", "", token.start, max(token.end, self.stream.reached))
        setattr(atom, slot, script)
        self._extend([atom], token)
        self.braced = None

    @abstractmethod
    def _command(self, token: Token) -> None: ...

    @abstractmethod
    def _dollar(self, token: Token) -> None: ...

    @abstractmethod
    def _letters(self, token: Token) -> None: ...

    @abstractmethod
    def _underscored(self, token: Token) -> None: ...
