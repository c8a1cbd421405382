"""Several letters that are one symbol: Re, T2, Δx, dx."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex.atoms import (
    SPACED,
    TIGHT,
    Atom,
    Cursor,
)
from corrigenda.audit.formulas.latex.lexicon import FUNCTIONS, STATISTICS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.names import spelling
from corrigenda.audit.formulas.latex.quantities import letter_run

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_SPOKEN = re.compile(r"(?=.*[aeiou])([a-z]{4}|[a-z]{3}[A-Z]|[A-Z][a-z]{2})[A-Za-z]*")
_SHORT = re.compile(r"[b-df-hj-np-t][aeou][b-df-hj-np-t]|age|acc|obs|err|eff|avg|std|[A-Z][a-z]{2}")
_MIXED = re.compile(r"[A-Z][aeiou][A-Z]+|[a-z][A-Z]{3,}|mAP|[A-Z]{2,}[a-z]{2,}")
_SMALL_WORDS = ("of", "per", "in", "the")
# Dimensionless numbers and counts of outcomes, and pairs that are more often products.
_NUMBERS = re.compile("Re|Pr|Nu|Pe|Ra|Ro|St|Kn|Fr|TP|TN|FP|FN")
_RARER_NUMBERS = re.compile("Ma|We|Gr|Sc|Sh|Le|Da|Ri|Ek|Ca|Bo|Wi|De|pH")


def merged(reader: Reader, cursor: Cursor) -> Atom:
    """The next symbol, which may be several letters: Δx, or a word set in italics."""
    run, first = letter_run(cursor), cursor.peek()
    for length in range(len(run), 1, -1):
        word = replace(
            run[length - 1], text="".join(x.text for x in run[:length]), start=first.start
        )
        whole = length == len(run) and not _continues(cursor)
        if _is_word(reader, word, whole):
            cursor.at += length
            return _phrase(reader, replace(word, kind="word"), cursor)
    cursor.pop()
    following = cursor.peek()
    if "operator" in first.marks:
        return replace(first, marks=(), upright=True)
    if first.is_letter("d") and _is_differential(reader, first, following):
        return replace(cursor.pop(), text="d" + spelling(reader, following.text), start=first.start)
    if isotope := _isotope(first, following):
        return replace(cursor.pop(), kind="word", text=isotope, start=first.start)
    if _is_numbered(reader, first, following):
        return replace(
            cursor.pop(), kind="word", text=first.text + following.text, start=first.start
        )
    if first.text in ("Delta", "delta") and first.bare and _is_increment(reader, first, following):
        cursor.pop()
        joint = "" if first.text + following.text in reader.known else "_"
        text = first.text + joint + spelling(reader, following.text)
        return replace(following, text=text, start=first.start)
    return first


def _isotope(delta: Atom, element: Atom) -> str:
    """The name of δ^{18}O."""
    mass = "".join(x.text for x in delta.sup or ())
    text = f"{delta.text}{mass}{element.text}"
    is_ratio = delta.sub is None and re.fullmatch(r"[dD]elta(\d\d[A-Z][a-z]?|2H)", text)
    return text if is_ratio and mass else ""


def _phrase(reader: Reader, word: Atom, cursor: Cursor) -> Atom:
    """With the words that follow it, as in Heat\\ loss."""
    while word.bare and _SPOKEN.match(word.text) and cursor.peek().gap:
        run = letter_run(cursor)
        text = "".join(x.text for x in run)
        if not (_SPOKEN.fullmatch(text) or text in _SMALL_WORDS) or text in FUNCTIONS:
            break
        if not reader.whether("a row of words", "is one name", "is a product"):
            break
        cursor.at += len(run)
        word = replace(run[-1], kind="word", text=f"{word.text}_{text}", start=word.start)
    return word


def _is_differential(reader: Reader, d: Atom, following: Atom) -> bool:
    """Outside a derivative or an integral, dx is one symbol."""
    attached = following.kind in ("letter", "function") and following.gap != SPACED
    if d.sub or (not d.upright and (not attached or "d" in reader.known)):
        return "d" + following.text in reader.known and attached and d.bare
    if not d.upright and not reader.whether(
        "d", "makes a differential", "is a factor", following.gap == TIGHT
    ):
        return False
    if following.kind != "letter" or not d.bare or reader.bound or reader.survey.has_integrals:
        raise Refused("a differential outside a derivative or an integral")
    return True


def _is_numbered(reader: Reader, letter: Atom, digits: Atom) -> bool:
    if (
        digits.kind != "number"
        or digits.gap != TIGHT
        or not (letter.bare and digits.text.isdigit())
    ):
        return False
    if letter.text + digits.text in reader.known:
        return True
    if letter.text in ("i", "j"):
        return False
    if (
        letter.text in reader.known
        or letter.text in reader.bound
        or digits.sup
        or len(letter.text) > 1
    ):
        return False
    return reader.whether(letter.text + digits.text, "is one symbol", "is a product")


def _continues(cursor: Cursor) -> bool:
    before = cursor.peek(-1)
    return (
        before.kind == "letter" and before.bare and len(before.text) == 1 and not cursor.peek().gap
    )


def _is_word(reader: Reader, word: Atom, whole: bool) -> bool:
    text, known = word.text, reader.known
    letters_known = all(x in known or x in reader.bound for x in text[:-1])
    if text in known or any(name.startswith(text + "_") for name in known.names):
        return not letters_known or reader.whether(text, "is one symbol", "is a product")
    if not whole or letters_known or any(x in reader.bound for x in text):
        return False
    spoken = len(text) > 3 and text[1:].islower() and any(x in "aeou" for x in text)
    spoken |= len(text) > 3 + text[0].islower() and bool(_SPOKEN.fullmatch(text))
    if spoken and len(text) > 4 and text[0] != "d" and not any(x in known for x in text):
        return True
    spoken |= bool(re.fullmatch(r"[A-Z][aeiou][a-z]|[AEIOU][a-z][aeiou]", text))
    is_subject = word.span == reader.survey.left and text[0] != "d"
    likely = spoken or bool(_NUMBERS.fullmatch(text)) or bool(STATISTICS.fullmatch(text))
    likely |= len(text) > 2 and (text.isupper() or (is_subject and word.sup is None))
    possible = bool(_RARER_NUMBERS.fullmatch(text)) or text.isupper()
    possible |= bool(_SHORT.fullmatch(text) or (len(text) > 2 and _SPOKEN.fullmatch(text)))
    possible |= bool(_MIXED.fullmatch(text))
    if likely or possible or (is_subject and word.sup is None):
        return reader.whether(text, "is one symbol", "is a product", likely)
    return False


def _is_increment(reader: Reader, delta: Atom, following: Atom) -> bool:
    known = reader.known
    if following.kind not in ("letter", "word") or following.text in ("∂", "Delta", "delta"):
        return False
    if delta.text == "Delta" and [x.text for x in following.sup or ()] == ["-", "1"]:
        raise Refused("a Δ that may be an operator")
    stems = tuple(delta.text + joint + following.text for joint in ("_", ""))
    if any(name.startswith(stems) for name in (*known.names, *known.functions)):
        return True
    if delta.text in known or delta.text in reader.bound:
        return False
    return delta.text == "Delta" or reader.whether("delta", "marks a variation", "is a factor")
