"""Names and numbers as MathML: sigma_xx, Mbar_b, D0, 2.5e-3."""

import re
from functools import lru_cache
from html import escape

from corrigenda.audit.latex.text import GREEK

_SMALL = {word: letter for word, letter in GREEK.items() if word != "varsigma"}
_GREEK = _SMALL | {word.capitalize(): letter.upper() for word, letter in _SMALL.items()}
_GREEK |= {"varphi": "φ", "varepsilon": "ε", "vartheta": "ϑ", "inf": "∞"}
_ACCENTS = {"bar": "¯", "hat": "ˆ", "tilde": "˜", "dot": "˙"}
_STEM = re.compile(rf"(\D+?)({'|'.join(_ACCENTS)}|prime)?(\d*)")
_GREEK_WORD = "|".join(sorted(_GREEK, key=len, reverse=True))
# xtheta and thetaQ are two symbols each; metal and pin are words.
_SYMBOLS = re.compile(rf"([A-Za-z]?)({_GREEK_WORD})({_GREEK_WORD}|[A-Z])?")


@lru_cache(maxsize=1024)
def name_markup(name: str, indices: tuple[str, ...] = ()) -> str:
    stem, *subscripts = name.split("_")
    parts = _STEM.fullmatch(stem)
    letters, accent, digits = parts.groups() if parts else (stem, None, "")
    base = _letters(letters)
    if "star" in subscripts:
        subscripts.remove("star")
        base = f"<mrow>{base}<mi>*</mi></mrow>"
    if accent == "prime":
        base = f"<mrow>{base}<mi>′</mi></mrow>"
    elif accent:
        base = f'<mover accent="true">{base}<mo stretchy="false">{_ACCENTS[accent]}</mo></mover>'
    below = [_subscript(text) for text in (digits, *subscripts) if text] + list(indices)
    if not below:
        return base
    comma = '<mo rspace="0">,</mo>'
    return f"<msub>{base}<mrow>{comma.join(below)}</mrow></msub>"


def number_markup(text: str) -> str:
    mantissa, _, exponent = text.lower().partition("e")
    if not exponent:
        return f"<mn>{mantissa}</mn>"
    power = str(int(exponent)).replace("-", "−")
    return f"<mrow><mn>{mantissa}</mn><mo>×</mo><msup><mn>10</mn><mn>{power}</mn></msup></mrow>"


def _subscript(text: str) -> str:
    runs = re.findall(r"\d+|\D+", text)
    return "".join(f"<mn>{run}</mn>" if run.isdecimal() else _letters(run) for run in runs)


def _letters(word: str) -> str:
    """Up to two letters are symbols, in italics; more are a word, upright."""
    if word in _GREEK:
        symbols = [_GREEK[word]]
    elif joined := _SYMBOLS.fullmatch(word):
        symbols = [_GREEK.get(part, part) for part in joined.groups() if part]
    else:
        symbols = list(word) if len(word) <= 2 else [word]
    markup = "".join(f"<mi>{escape(symbol)}</mi>" for symbol in symbols)
    return markup if len(symbols) == 1 else f"<mrow>{markup}</mrow>"
