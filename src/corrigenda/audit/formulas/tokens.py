"""Split a formula into names, numbers and operators, in one spelling each."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

from corrigenda.audit.errors import InputError

_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?)"
    r"|(?P<name>[^\W\d_²³¹⁰-⁹][^\W²³¹⁰-⁹]*)"
    r"|(?P<quoted>`[^`]+`|∞)"
    r"|(?P<operator>\*\*|\+/-|-/\+|[<>=!~]=|[-+*/^=<>,()\[\]{}−–×·⋅≤≥≠≈±∓])"
    r"|(?P<stray>\S)"
)
_SPELLING = {"**": "^", "==": "=", "−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*"}
_SPELLING |= {"≤": "<=", "≥": ">=", "≠": "!=", "~=": "≈", "+/-": "±", "-/+": "∓"}
_HINTS = {
    "'′″": "write a derivative as d(w, x)",
    "|": "write abs(x)",
    "!": "write factorial(n)",
    "\\$": "formulas are plain text, not LaTeX",
    "²³¹⁰⁴⁵⁶⁷⁸⁹": "write a power as x^2",
    "√": "write sqrt(x)",
    '`"': "quote a name between two backticks, as `L2 error`",
    "~": "write ≈ or ~=",
    "%": "write 1% as 0.01",
}


class Token(NamedTuple):
    kind: Literal["number", "name", "operator"]
    text: str
    start: int
    end: int


def error_at(text: str, position: int, cause: str) -> InputError:
    excerpt = " ".join(text[max(0, position - 20) : position + 20].split())
    return InputError(f"column {position + 1} of the formula, near {excerpt!r}: {cause}")


def spelled_out(name: str) -> str:
    """σ_xx as sigma_xx, so that a symbol has one name however it was typed."""
    return name if name.isascii() else "".join(map(_letter, unicodedata.normalize("NFKC", name)))


@lru_cache(maxsize=4096)
def quoted(name: str) -> str:
    """The name as a formula must write it: between backticks, unless it is one plain word."""
    found = _TOKEN.fullmatch(name)
    plain = found and found.lastgroup == "name" and name not in ("and", "or")
    return name if plain else f"`{name}`"


def _letter(character: str) -> str:
    greek = re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (\w+)", unicodedata.name(character, ""))
    if not greek:
        return character
    word = greek[2].lower().replace("lamda", "lambda")
    return word.capitalize() if greek[1] == "CAPITAL" else word


def tokenize(text: str) -> list[Token]:
    tokens = []
    for found in _TOKEN.finditer(text):
        word = found[0]
        if found.lastgroup == "stray":
            hint = "".join(f"; {hint}" for marks, hint in _HINTS.items() if word in marks)
            raise error_at(text, found.start(), f"{word!r} is not allowed{hint}")
        if found.lastgroup == "number":
            tokens.append(Token("number", word.replace("−", "-"), *found.span()))
        elif found.lastgroup == "quoted":
            name = "inf" if word == "∞" else spelled_out(word[1:-1])
            tokens.append(Token("name", name, *found.span()))
        elif found.lastgroup == "name" and word not in ("and", "or"):
            tokens.append(Token("name", spelled_out(word), *found.span()))
        else:
            tokens.append(Token("operator", _SPELLING.get(word, word), *found.span()))
    return tokens
