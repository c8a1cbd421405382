"""Several letters that are one symbol: Re, T2, Δx, dx."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING, get_args

from corrigenda.audit.formulas.latex import differentials
from corrigenda.audit.formulas.latex.atoms import (
    SPACED,
    TIGHT,
    Atom,
    Cursor,
    letter_run,
    outline,
)
from corrigenda.audit.formulas.latex.lexicon import FUNCTIONS, STATISTICS
from corrigenda.audit.formulas.latex.model import Odds, Refused
from corrigenda.audit.formulas.latex.names import label, spelling

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_SPOKEN = re.compile(r"(?=.*[aeiou])([a-z]{4}|[a-z]{3}[A-Z]|[A-Z][a-z]{2})[A-Za-z]*")
_SHORT = re.compile(
    r"(?!abc|a[xyt]|uv|i[kmnw])(?=.*[aeiou])[a-z]{2}[a-su-w]|(?=.*o)[a-z]{3}|std|rms|[A-Z][a-z]{2}"
)
_MIXED = re.compile(r"[A-Z][aeiou][A-Z]+|[a-z][A-Z]{3,}|mAP|[A-Z]{2,}[a-z]{2,}")
_SYLLABLE = re.compile(r"[A-Z][aeiou][a-z]|[AEIOU][a-z][aeiou]")
_FUNCTION = re.compile(r"(?<=.)(?<!^a)(?<!^ar)((sin|cos|tan)h?|exp|log|ln)$")
_SMALL_WORDS = ("of", "per", "in", "the")
# Dimensionless numbers and counts of outcomes, and pairs that are more often products.
_NUMBERS = re.compile("Re|Pr|Nu|Pe|Ra|Ro|St|Kn|Fr|TP|TN|FP|FN")
_RARER_NUMBERS = re.compile("Ma|We|Gr|Sc|Sh|Le|Da|Ri|Ek|Ca|Bo|Wi|De")


def merged(reader: Reader, cursor: Cursor) -> Atom:
    """The next symbol, which may be several letters: Δx, or a word set in italics."""
    run, first = letter_run(cursor), cursor.peek()
    # As in A cos x, typed Acos x.
    ending = len(run) > 2 and _FUNCTION.search("".join(x.text for x in run))
    if ending and ending.start() < 3 and cursor.peek(len(run)).is_operand:
        run = run[: ending.start()]
    for length in range(len(run), 1, -1):
        word = replace(
            run[length - 1], text="".join(x.text for x in run[:length]), start=first.start
        )
        whole = length == len(run) and not _continues(cursor)
        # As in RePr.
        whole |= (
            bool(_NUMBERS.fullmatch(word.text))
            and word.text[1].islower()
            and all(x.text.isupper() for x in run[length : length + 1])
        )
        # As in gSFC, where the document has SFC by itself.
        whole |= length == len(run) and word.text in reader.usage.lone_runs and word.text.isupper()
        is_apart = not (cursor.peek(-1).is_operand or cursor.peek(length).is_operand)
        if _is_word(reader, word, whole, is_apart):
            cursor.at += length
            digits = cursor.peek()
            if word.bare and digits.text.isdigit() and digits.gap == TIGHT and not digits.sup:
                word = replace(cursor.pop(), text=word.text + digits.text, start=word.start)
            return _phrase(reader, replace(word, kind="word"), cursor)
    cursor.pop()
    following = cursor.peek()
    if "operator" in first.marks:
        return replace(first, marks=(), upright=True)
    if first.is_letter("d") and differentials.begins_name(reader, cursor):
        return replace(cursor.pop(), text="d" + spelling(reader, following.text), start=first.start)
    if first.is_letter("angle") and following.kind == "letter":
        corners = letter_run(cursor) or [following]
        cursor.at += len(corners)
        return replace(
            corners[-1],
            kind="word",
            text=f"{first.text}_{''.join(x.text for x in corners)}",
            start=first.start,
        )
    if name := _in_chemistry(reader, first, following):
        return replace(cursor.pop(), kind="word", text=name, start=first.start)
    if isotope := _isotope(first, following):
        return replace(cursor.pop(), kind="word", text=isotope, start=first.start)
    if _is_numbered(reader, first, following):
        return replace(
            cursor.pop(), kind="word", text=first.text + following.text, start=first.start
        )
    if first.text in ("Delta", "delta") and first.bare and _is_increment(reader, first, following):
        is_longer = len(letter_run(cursor)) > 1 or following.is_letter("Delta")
        following = merged(reader, cursor) if is_longer else cursor.pop()
        joint = "" if first.text + following.text in reader.known else "_"
        text = first.text + joint + spelling(reader, following.text)
        return replace(following, text=text, start=first.start)
    return first


def _in_chemistry(reader: Reader, first: Atom, second: Atom) -> str:
    """The name of pH, pK_a or Δ_r H."""
    if second.gap == SPACED or second.kind not in ("letter", "word"):
        return ""
    if (
        first.is_letter("Delta")
        and (outline(first.sup) == "‡" or (first.sub and not first.sup))
        and second.text in tuple("HGSUEVCA")
    ):
        script = first.sub or first.sup or []
        text = f"Delta_{label(reader, script)}_{second.text}"
        likely = script[0].text not in tuple("xyzhijk")
    elif first.is_letter("p") and first.bare and second.text in ("H", "K", "OH"):
        text = "p" + second.text
        likely = (
            second.upright
            or (second.text == "H" and second.sub is None)
            or outline(second.sub).lower() in tuple("abws")
        )
    else:
        return ""
    is_settled = first.text in reader.known and text not in reader.known
    return (
        text
        if not is_settled and reader.whether(text, "is one symbol", "is a product", likely)
        else ""
    )


def _isotope(delta: Atom, element: Atom) -> str:
    """The name of δ^{18}O."""
    mass = "".join(x.text for x in delta.sup or ())
    text = f"{delta.text}{mass}{element.text}"
    is_ratio = delta.sub is None and re.fullmatch(r"[dD]elta(\d\d[A-Z][a-z]?|2H)", text)
    return text if is_ratio and mass else ""


def _phrase(reader: Reader, word: Atom, cursor: Cursor) -> Atom:
    """With the words that follow it, as in Heat\\ loss."""
    while word.bare and len(word.text) > 2 and cursor.peek().gap:
        run = letter_run(cursor)
        text = "".join(x.text for x in run)
        if not (_SPOKEN.fullmatch(text) or text in _SMALL_WORDS) or text in FUNCTIONS:
            break
        if not reader.whether("a row of words", "is one name", "is a product"):
            break
        cursor.at += len(run)
        word = replace(run[-1], kind="word", text=f"{word.text}_{text}", start=word.start)
    return word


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


def _is_word(reader: Reader, word: Atom, whole: bool, is_apart: bool) -> bool:
    """`whole` says that no letter adjoins it, and `is_apart` that no factor does."""
    text, known = word.text, reader.known
    letters_known = all(x in known or x in reader.bound for x in text[:-1])
    if text in known or any(name.startswith(text + "_") for name in known.names):
        return not letters_known or reader.whether(text, "is one symbol", "is a product")
    if not whole or letters_known:
        return False
    odds = _by_spelling(text, not any(x in known for x in text))
    if any(x in reader.bound for x in text):
        odds = "likely" if odds == "yes" else "unlikely" if odds == "likely" else "no"
    elif odds != "yes" and not re.fullmatch("d.", text):
        odds = max(odds, _by_use(reader, word, is_apart), key=get_args(Odds)[::-1].index)
    return reader.decide(text, "is one symbol", "is a product", odds)


def _by_spelling(text: str, is_foreign: bool) -> Odds:
    if not text.isascii():
        return "yes" if len(text) > 2 else "unlikely"
    spoken = len(text) > 3 and text[1:].islower() and any(x in "aeou" for x in text)
    spoken |= len(text) > 3 + text[0].islower() and bool(_SPOKEN.fullmatch(text))
    if len(text) > 4 and ((spoken and text[0] != "d") or text.isupper()) and is_foreign:
        return "yes"
    if (
        spoken
        or text in ("pdf", "cdf")
        or _SYLLABLE.fullmatch(text)
        or _NUMBERS.fullmatch(text)
        or STATISTICS.fullmatch(text)
    ):
        return "likely"
    if text.isupper():
        return "likely" if len(text) > 2 else "unlikely"
    if (
        re.fullmatch(r"[a-z]*([a-z])\1[a-z]*", text)
        and len(text) > 2
        and re.search("[aeiou]", text)
    ):
        return "likely"
    patterns = _RARER_NUMBERS, _SHORT, _MIXED, _SPOKEN
    return "unlikely" if any(x.fullmatch(text) for x in patterns) else "no"


def _by_use(reader: Reader, word: Atom, is_apart: bool) -> Odds:
    text, usage, survey = word.text, reader.usage, reader.survey
    if (text[-1] == "e" and word.sup) or text in ("pH", "pK"):
        return "no"
    is_subject = word.span == survey.left and word.sup is None
    is_named = is_subject or text in usage.lone_runs or text in usage.subjects
    # In pV = nRT, a letter also stands by itself.
    is_strange = usage.has_stray_letter(text) or (
        not usage.is_ample and (text.isupper() or len(text) > 2)
    )
    is_acronym = (
        text.isupper()
        and is_subject
        and (
            text in usage.lone_runs
            or any(a.end == word.end and b.is_fence("(") for a, b in survey.pairs)
        )
    )
    if (is_named and is_strange) or is_acronym:
        return "likely"
    # Who multiplies by a sign hardly does so without one as well.
    if survey.marks_products and is_apart and not any(x in survey.singles for x in text):
        is_word = usage.has_stray_letter(text) or len(text) > 2
        return "likely" if is_word or (text.isupper() and not survey.singles) else "unlikely"
    if usage.has_stray_letter(text) and usage.runs[text] > 1:
        return "likely" if text.isupper() else "unlikely"
    is_plane = text in "xyz xz uv"
    return "unlikely" if is_subject or (is_named and not is_plane) else "no"


def _is_increment(reader: Reader, delta: Atom, following: Atom) -> bool:
    known = reader.known
    if following.kind not in ("letter", "word") or following.text in ("∂", "delta"):
        return False
    if following.text == "Delta" and (delta.text != "Delta" or not following.bare):
        return False
    if delta.text == "Delta" and [x.text for x in following.sup or ()] == ["-", "1"]:
        raise Refused("a Δ that may be an operator")
    stems = tuple(delta.text + joint + following.text for joint in ("_", ""))
    if any(name.startswith(stems) for name in (*known.names, *known.functions)):
        return True
    if delta.text in known or delta.text in reader.bound:
        return False
    return delta.text == "Delta" or reader.whether("delta", "marks a variation", "is a factor")
