"""Other people's text as LaTeX that prints it, under any engine, and does nothing else."""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import groupby

from corrigenda.report.text import printable
from corrigenda.report.typeset.characters import ACCENTS, MATH, TEXT
from corrigenda.report.typeset.prose import spans

# Any character that may need a command, with the accents upon it.
_LETTER = re.compile("([^ A-Za-z0-9]|.(?=[\u0300-\u036f]))([\u0300-\u036f]*)", re.S)
# TeX would join these into a dash, a low quote or an inverted mark.
_LIGATURE = re.compile(r"(?<=-)(?=-)|(?<=,)(?=,)|(?<=')(?=')")
_LONG_WORD = re.compile(r"[!-~]{31,}")
_BREAK = "\u200b"
_SCRIPTS = {"sub": r"\textsubscript", "sup": r"\textsuperscript"}
_PRIMES = {"′": 1, "″": 2, "‴": 3, "⁗": 4}


@lru_cache(maxsize=4096)
def latex_prose(text: str) -> str:
    """With the scripts of σ_xx, 10^{-4} and 3e-6 in place."""
    return "".join(_scripted(latex_text(run), script) for run, script in spans(text))


def latex_text(text: str) -> str:
    """Uses \\chinese and \\foreign, from the letter's preamble, for scripts that TeX lacks."""
    text = re.sub(r"[\n\t\u2028\u2029]", " ", printable(text))
    text = _LONG_WORD.sub(lambda word: _BREAK.join(word[0]), unicodedata.normalize("NFC", text))
    return "".join(_run("".join(run), kind) for kind, run in groupby(text, _kind))


@cache
def _kind(character: str) -> str:
    if character.isascii() or character in TEXT or character in MATH:
        return "known"
    if character in ACCENTS or character in _PRIMES or character == _BREAK:
        return "known"
    form = unicodedata.decomposition(character)
    if form.startswith(("<sub>", "<super>")):
        return form[1:4]
    if unicodedata.east_asian_width(character) in "WF":
        return "chinese" if character.encode("gb2312", "ignore") else "foreign"
    plain = unicodedata.normalize("NFKD", character)
    return "known" if plain != character and set(map(_kind, plain)) == {"known"} else "foreign"


def _run(text: str, kind: str) -> str:
    if kind in _SCRIPTS:
        return _scripted(latex_text(unicodedata.normalize("NFKD", text)), kind)
    if kind != "known":
        return f"\\{kind}{{{text}}}"
    text = "".join(map(_plain, text))
    parts = (_LETTER.sub(_letter, part) for part in _LIGATURE.split(text))
    return "{}".join(parts)


@cache
def _plain(character: str) -> str:
    """é as e and its accent, ½ as 1⁄2, a thin space as a space."""
    if character in TEXT or character in MATH or character in _PRIMES:
        return character
    return unicodedata.normalize("NFKD", character)


def _letter(found: re.Match[str]) -> str:
    base, marks = found[1], [ACCENTS[mark] for mark in found[2] if mark in ACCENTS]
    if base == _BREAK:
        return r"\allowbreak{}"
    if base in _PRIMES:
        return "${}" + "'" * _PRIMES[base] + "$"
    if base in MATH and not base.isascii():
        markup = MATH[base]
        for _, accent in marks:
            markup = f"\\{accent}{{{markup}}}" if accent else markup
        return f"${markup}$"
    markup = "" if base in ACCENTS else TEXT.get(base, base)
    for accent, _ in marks if base.isalpha() else []:
        markup = f"\\{accent}{{{markup}}}"
    return markup


def _scripted(markup: str, script: str) -> str:
    return f"{_SCRIPTS[script]}{{{markup}}}" if script else markup
