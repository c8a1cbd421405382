"""The parts of a symbol's name: sigma_xx, Mbar_b, D0."""

import re
from functools import lru_cache
from typing import NamedTuple

from corrigenda.audit.latex.text import GREEK

_SMALL = {word: letter for word, letter in GREEK.items() if word != "varsigma"}
_GREEK = _SMALL | {word.capitalize(): letter.upper() for word, letter in _SMALL.items()}
_GREEK |= {"varphi": "φ", "varepsilon": "ε", "vartheta": "ϑ", "inf": "∞"}
_STEM = re.compile(r"(\D+?)(bar|hat|tilde|dot|prime)?(\d*)")
_GREEK_WORD = "|".join(sorted(_GREEK, key=len, reverse=True))
# xtheta and thetaQ are two symbols each; metal and pin are words.
_SYMBOLS = re.compile(rf"([A-Za-z]?)({_GREEK_WORD})({_GREEK_WORD}|[A-Z])?")

# Each a single letter, a word or a run of digits.
Letters = tuple[str, ...]


class Name(NamedTuple):
    letters: Letters
    # bar, hat, tilde or dot.
    accent: str
    # A star, a prime or both, after the letters.
    marks: str
    subscripts: tuple[Letters, ...]


@lru_cache(maxsize=1024)
def split_name(name: str) -> Name:
    name = {"euler_gamma": "gamma", "catalan": "G"}.get(name, name)
    if not re.fullmatch(r"\w+", name):  # a quoted name, such as `L2 error`
        return Name((name,), "", "", ())
    stem, *subscripts = name.split("_")
    parts = _STEM.fullmatch(stem)
    letters, accent, digits = parts.groups("") if parts else (stem, "", "")
    marks = "*" * ("star" in subscripts) + "′" * (accent == "prime")
    below = tuple(_subscript(text) for text in (digits, *subscripts) if text not in ("", "star"))
    return Name(_letters(letters), accent.removeprefix("prime"), marks, below)


def is_symbol(name: str) -> bool:
    """Whether it is one letter, Latin or Greek."""
    # Chi is a function's name: the capital letter would be written X.
    return len(name) == 1 or (name in _GREEK and name != "Chi")


def _subscript(text: str) -> Letters:
    runs = re.findall(r"\d+|\D+", text)
    return tuple(part for run in runs for part in ((run,) if run.isdecimal() else _letters(run)))


def _letters(word: str) -> Letters:
    """Up to two letters are symbols, in italics; more are a word, upright."""
    if word in _GREEK:
        return (_GREEK[word],)
    if joined := _SYMBOLS.fullmatch(word):
        return tuple(_GREEK.get(part, part) for part in joined.groups() if part)
    return tuple(word) if len(word) <= 2 else (word,)
