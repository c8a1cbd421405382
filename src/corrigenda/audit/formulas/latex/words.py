"""Several letters that are one symbol: Re, T2, Δx, dx."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex.atoms import (
    SPACED,
    TIGHT,
    Atom,
    Cursor,
)
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.names import spelling
from corrigenda.audit.formulas.latex.quantities import letter_run

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader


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
            return replace(word, kind="word")
    cursor.pop()
    following = cursor.peek()
    if "operator" in first.marks:
        if following.is_operand and not following.is_fence("([{"):
            raise Refused(f"the operator {first.text}")
        return replace(first, marks=(), upright=True)
    if first.is_letter("d") and _is_differential(reader, first, following):
        return replace(cursor.pop(), text="d" + spelling(reader, following.text), start=first.start)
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
    likely = spoken or (len(text) > 2 and text.isupper()) or text in ("Re", "Pr", "Nu", "Pe", "Ra")
    if likely or (text.isupper() and word.sup is None):
        return reader.whether(text, "is one symbol", "is a product", likely)
    return False


def _is_increment(reader: Reader, delta: Atom, following: Atom) -> bool:
    known = reader.known
    if following.kind != "letter" or following.text in ("∂", "Delta", "delta"):
        if delta.text == "Delta" and following.is_operand and "Delta" not in known:
            raise Refused("a Δ that may be an operator")
        return False
    if delta.text == "Delta" and [x.text for x in following.sup or ()] == ["-", "1"]:
        raise Refused("a Δ that may be an operator")
    stems = tuple(delta.text + joint + following.text for joint in ("_", ""))
    if any(name.startswith(stems) for name in (*known.names, *known.functions)):
        return True
    if delta.text in known or delta.text in reader.bound:
        return False
    is_field = following.text in ("u", "psi") or following.text in known.functions
    is_field |= "∂" in reader.survey.letters
    is_field |= "vec" in following.marks and following.text in ("A", "B", "E", "H")
    if delta.text == "Delta" and is_field and not reader.survey.has_increments:
        raise Refused("a Δ that may be a Laplacian")
    return delta.text == "Delta" or reader.whether("delta", "marks a variation", "is a factor")
