"""LaTeX markup reduced to the text that it prints."""

import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex import glyphs, siunitx
from corrigenda.audit.latex.glyphs import GREEK, commands
from corrigenda.audit.latex.tokens import (
    Stream,
    Token,
    is_command,
    key_values,
    literal_text,
    tokenize,
)
from corrigenda.audit.latex.unit_macros import unit_text

__all__ = ["GREEK", "MAX_NESTING", "is_known", "printed", "without_latex"]

MAX_NESTING = 50

_MARKUP = re.compile(r"[\\${}~]|<sup>")
_HTML_RAISED = re.compile(r"<sup>([^<>]*)</sup>")
# Private marks: a line's end, and the two ends of text that is no part of a number beside it.
_BREAK, _ASIDE, _END_ASIDE = "\ue000", "\ue001", "\ue002"
_ASIDES = re.compile(f"{_ASIDE}[^{_ASIDE}{_END_ASIDE}]*{_END_ASIDE}")
_BETWEEN_DIGITS = re.compile(f"(?<=[0-9])[ ]?{_BREAK}[ {_BREAK}]*+(?=[0-9])")
_UNMARKED = str.maketrans({_BREAK: " ", _ASIDE: "", _END_ASIDE: ""})
_WORD = re.compile(r"[^\W\d_]{2}|^[^0-9]*$")
_SIMPLE = re.compile(r"[-+]?[^-+ /=]*")
_LENGTH = re.compile(
    r"(?: ?(?:height|width|depth|plus|minus|^=?) ?[-+]? ?"
    r"(?:[0-9.]+ ?(?:pt|em|ex|mm|cm|in|mu|bp|fil+|\\[a-z]+)|\\[a-z]+(?:skip|sep|width)))+"
)


def without_latex(text: str) -> str:
    """Keeps ^{...} and _{...}, and commands that we do not know. A % is no comment here."""
    if not _MARKUP.search(text):
        return " ".join(unicodedata.normalize("NFC", text).split())
    return printed(tokenize(_HTML_RAISED.sub(r"^{\1}", text), runs=True, comments=False))


def printed(
    tokens: Sequence[Token],
    options: siunitx.Options | None = None,
    numbers: Mapping[str, str] | None = None,
) -> str:
    """The text of expanded tokens. `options` are siunitx's, and `numbers` those of the labels."""
    text = _Printer(tokens, options or {}, numbers or {}).text()
    if _ASIDE in text and not _WORD.search(rest := _ASIDES.sub("", text)):
        text = rest
    # Numbers on two lines of a cell are not one number in groups of digits.
    text = _BETWEEN_DIGITS.sub("; ", " ".join(text.split())).translate(_UNMARKED)
    return " ".join(unicodedata.normalize("NFC", text).split())


def is_known(command: str) -> bool:
    """Whether we know what it prints."""
    tables = (_HANDLERS, glyphs.SYMBOLS, glyphs.OPERATORS, glyphs.SILENT, glyphs.ACCENTS)
    return any(command in table for table in tables)


def _skip_length(stream: Stream) -> None:
    """Passes over a length as TeX's own commands take it: -2pt, or height 1ex width 0pt."""
    ahead = [stream.peek(i) for i in range(30)]
    length = _LENGTH.match("".join(ahead))
    left = length.end() if length else 0
    while left > 0:
        left -= len(stream.single().text)


class _Printer:
    def __init__(
        self,
        tokens: Sequence[Token],
        options: siunitx.Options,
        numbers: Mapping[str, str],
        maths: bool = False,
        depth: int = 0,
    ) -> None:
        if depth > MAX_NESTING:
            raise InputError(f"the markup is nested deeper than the limit of {MAX_NESTING}")
        self.stream, self.options, self.numbers = Stream(tokens), options, numbers
        self.maths, self.depth = maths, depth
        self.parts: list[str] = []

    def text(self) -> str:
        stream = self.stream
        while stream:
            name = stream.pop().text
            if name in _HANDLERS:
                part = _HANDLERS[name](self, name)
            elif name in glyphs.SYMBOLS:
                part = glyphs.SYMBOLS[name]
            else:
                part = self.command(name) if is_command(name) else name
            if part:
                self.parts.append(part)
        return "".join(self.parts)

    def inner(self, tokens: Sequence[Token], maths: bool | None = None) -> str:
        maths = self.maths if maths is None else maths
        return _Printer(tokens, self.options, self.numbers, maths, self.depth + 1).text()

    def argument(self) -> str:
        return self.inner(self.stream.argument()).strip()

    def last(self) -> str:
        return self.parts[-1][-1] if self.parts else ""

    def command(self, name: str) -> str:
        if name in glyphs.OPERATORS:
            return glyphs.OPERATORS[name] + " " * (self.last() == " ")
        if name in glyphs.SILENT:
            self.stream.skip(glyphs.SILENT[name])
            return ""
        if name in glyphs.ACCENTS:
            letters = self.argument()
            return letters[:1] + glyphs.ACCENTS[name] + letters[1:] if letters else name[1:2]
        if (literal := literal_text(name)) is not None:
            return literal
        # Kept with its braces, so that nobody takes what it encloses for what it prints.
        while self.stream.peek() == "{":
            name += f"{{{self.argument()}}}"
        return name + " " * (name[-1].isalpha() and self.stream.peek()[:1].isalpha())

    def space(self, _: str) -> str:
        following = self.stream.peek()[:1]
        in_number = self.last().isdigit() and (following.isdigit() or following == ".")
        return "" if self.maths and in_number else " "

    def spaced(self, name: str) -> str:
        """A function's name, or \\xspace: TeX sets a space after it."""
        following = self.stream.peek()
        is_spaced = following[:1].isalnum() or following[1:] in GREEK
        return name[1:] * (name != "\\xspace") + " " * is_spaced

    def equals(self, name: str) -> str:
        return " " * (self.maths and self.stream.peek() == " ") + name

    def shift(self, name: str) -> str:
        self.maths = not self.maths if name == "$" else name in ("\\(", "\\[")
        return ""

    def dash(self, _: str) -> str:
        count = 1
        while not self.maths and count < 3 and self.stream.peek() == "-":
            count += bool(self.stream.pop())
        return "-–—"[count - 1]

    def script(self, name: str) -> str:
        mark = "_" if name in ("_", "\\textsubscript") else "^"
        first, second = self.stream.peek(), self.stream.peek(1)
        if name == mark and first != "{" and not is_command(first):
            # u_max in a plain name; and 10^-3 or 10^12, whose meaning is plain without braces.
            several = re.match("[-+0-9][0-9]", first + second)
            if not self.maths or several:
                return name
        tokens = self.stream.argument()
        if is_command(first):
            # As in x_\mathrm{max}, where the command's own arguments belong to the script.
            while self.stream.peek() == "{" and first not in glyphs.SYMBOLS:
                tokens += [Token("{", 0, 0), *self.stream.argument(), Token("}", 0, 0)]
        text = self.inner(tokens).strip()
        return f"{mark}{{{text}}}" if text.strip("°′") else text

    def fraction(self, _: str) -> str:
        parts = (self.argument(), self.argument())
        text = "/".join(part if _SIMPLE.fullmatch(part) else f"({part})" for part in parts)
        return " " * self.last().isdigit() + text + " " * self.stream.peek()[:1].isalnum()

    def root(self, _: str) -> str:
        order, text = self.stream.optional(), self.argument()
        sign = f"^{{{self.inner(order)}}}√" if order else "√"
        return sign + (text if text.isalnum() else f"({text})")

    def line_end(self, name: str) -> str:
        self.stream.skip({"\\\\": "so", "\\linebreak": "o", "\\item": "o"}.get(name, ""))
        return _BREAK

    def environment(self, name: str) -> str:
        kind = self.stream.word()
        self.stream.skip(glyphs.ENVIRONMENTS.get(kind, "") if name == "\\begin" else "")
        return _BREAK

    def gap(self, name: str) -> str:
        if name == "\\hspace":
            self.stream.take("*")
            return "" if self.stream.word().startswith(("-", "0pt")) else " "
        _skip_length(self.stream)
        return ""

    def delimiter(self, _: str) -> str:
        self.stream.take(".")
        return ""

    def citation(self, _: str) -> str:
        self.stream.skip("soo")
        return f"{_ASIDE}[{self.stream.word()}]{_END_ASIDE}"

    def reference(self, name: str) -> str:
        self.stream.take("*")
        label = self.stream.word()
        number = self.numbers.get(label)
        return f"[{label}]" if not number else f"({number})" if name == "\\eqref" else number

    def coloured(self, _: str) -> str:
        self.stream.optional()
        colour, text = self.stream.word(), self.inner(self.stream.argument())
        is_padding = colour == "white" and not text.strip("0-+.,")
        return f"{_ASIDE}{text}{_END_ASIDE}" if is_padding else text

    def other(self, name: str) -> str:
        self.stream.skip("so")
        if name == "\\ensuremath":
            return self.inner(self.stream.argument(), maths=True)
        if name == "\\includegraphics":
            return f"[{self.stream.word() or 'picture'}]"
        first = self.argument()
        if name == "\\texorpdfstring":
            self.stream.argument()
            return first
        return f"{first} ∖ {self.argument()}"

    def quantity(self, name: str) -> str:
        """\\num, \\SI and their kin. Of the physics package's \\qty(...), only the brackets."""
        if name == "\\qty" and self.stream.peek() not in ("{", "["):
            return ""
        options = {**self.options, **key_values(self.stream.optional() or [])}
        count = 0 if name in ("\\si", "\\unit") else 2 if name.endswith("range") else 1
        text = " to ".join(self.number(options) for _ in range(count))
        if name == "\\ang":
            return text + "°"
        if "num" in name or (count and self.stream.peek() not in ("{", "[", " ")):
            return text
        before = self.inner(self.stream.optional() or [])
        unit = unit_text(self.stream.argument(), lambda tokens: self.inner(tokens, maths=True))
        return f"{before}{text} {unit}".strip()

    def numprint(self, _: str) -> str:
        unit, places = self.stream.optional() or [], self.options.get("numprint")
        options = {"round-mode": "places", "round-precision": places} if places else {}
        return f"{self.number(options)} {self.inner(unit)}".strip()

    def number(self, options: siunitx.Options) -> str:
        typed = self.argument()
        text = siunitx.formatted(typed, options)
        if text is None and siunitx.changes_digits(options) and re.search("[0-9]", typed):
            return f"\\siunitx{{{typed}}}"
        return typed if text is None else text


_HANDLERS: dict[str, Callable[[_Printer, str], str]] = {
    name: handler
    for names, handler in (
        ("{}", lambda *_: ""),
        (" ", _Printer.space),
        ("-", _Printer.dash),
        ("=", _Printer.equals),
        ([*glyphs.FUNCTIONS, "\\xspace"], _Printer.spaced),
        (["\\ding"], lambda printer, _: glyphs.DINGBATS.get(printer.stream.word(), "◆")),
        (["\\numprint"], _Printer.numprint),
        (["$", *commands("( ) [ ]")], _Printer.shift),
        (["^", "_", *commands("textsuperscript textsubscript sym")], _Printer.script),
        (commands("tnote tmark tablenotemark tablefootmark"), _Printer.script),
        (commands("frac dfrac tfrac cfrac nicefrac sfrac"), _Printer.fraction),
        (["\\sqrt"], _Printer.root),
        (["&", *commands("\\ newline linebreak par cr tabularnewline item")], _Printer.line_end),
        (commands("quad qquad"), _Printer.line_end),
        (commands("begin end"), _Printer.environment),
        (commands("hspace hskip vskip kern mkern vrule hrule"), _Printer.gap),
        (commands("left right mleft mright"), _Printer.delimiter),
        (commands("cite citep citet citealt citealp citeauthor citeyear"), _Printer.citation),
        (commands("citenum onlinecite parencite textcite autocite supercite"), _Printer.citation),
        (commands("ref eqref autoref cref Cref subref"), _Printer.reference),
        (["\\textcolor"], _Printer.coloured),
        (commands("ensuremath includegraphics texorpdfstring"), _Printer.other),
        (commands("diagbox backslashbox slashbox"), _Printer.other),
        (commands("num tablenum numrange ang si unit SI qty SIrange qtyrange"), _Printer.quantity),
    )
    for name in names
}
