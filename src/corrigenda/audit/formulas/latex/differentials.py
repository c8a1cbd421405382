"""A differential that belongs to no derivative and no integral: dx, d(uv), d²x."""

from __future__ import annotations

from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex.atoms import SPACED, TIGHT, Cursor, letter_run, within
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_STRAY = "a differential outside a derivative or an integral"


def standing_alone(reader: Reader, cursor: Cursor) -> Node | None:
    """Of anything but one letter."""
    d, following = cursor.peek(), cursor.peek(1)
    if not d.is_letter("d") or d.sub or d.primes or not following.is_operand:
        return None
    if following.kind == "letter" and (d.bare or not d.upright):
        return None
    if following.kind == "fence" and any(x.is_sign(",;") for x in following.parts[0]):
        return None
    if not d.upright:
        is_possible = d.bare and following.kind in ("fence", "function") and following.gap != SPACED
        likely = reader.survey.has_differentials or (
            cursor.at == 0 and following.kind == "function"
        )
        if "d" in reader.known or not is_possible or not _is_differential(reader, likely):
            return None
    _require_no_integral(reader, cursor)
    cursor.pop()
    order = [reader.expression(d.sup)] if d.sup else []
    return reader.opaque(_STRAY, "differential", unbracketed(reader.factor(cursor)), *order)


def begins_name(reader: Reader, cursor: Cursor) -> bool:
    """Whether the d just taken makes one symbol with the next letter."""
    d, following = cursor.peek(-1), cursor.peek()
    if following.kind != "letter" or not d.bare:
        return False
    # As in dia.
    if following.is_letter(*"aeio") and len(letter_run(cursor)) > 1:
        return False
    attached = following.gap != SPACED
    if not d.upright and (not attached or "d" in reader.known):
        return "d" + following.text in reader.known and attached
    likely = following.gap == TIGHT or reader.survey.has_differentials
    if not d.upright and not _is_differential(reader, likely):
        return False
    _require_no_integral(reader, cursor)
    return True


def _is_differential(reader: Reader, likely: bool) -> bool:
    return reader.whether("d", "makes a differential", "is a factor", likely)


def _require_no_integral(reader: Reader, cursor: Cursor) -> None:
    """Beside an integral, one left over means that we have paired them wrongly."""
    if reader.open_integrals or any(x.text == "integral" for x in within(cursor.atoms)):
        raise Refused(_STRAY)
