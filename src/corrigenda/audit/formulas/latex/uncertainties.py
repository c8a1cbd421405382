"""The uncertainty that is printed with a number."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.atoms import Atom, Cursor, outline
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader


def errors_of(reader: Reader, text: str, last: Atom, cursor: Cursor) -> list[Node]:
    """Takes those of 2.5 ± 0.1, 2.5^{+0.2}_{-0.1} or 6.674(15)."""
    if last.sup and last.sub and last.sup[0].is_sign("+-") and last.sub[0].is_sign("+-"):
        return [reader.expression(last.sup), reader.expression(last.sub)]
    sign, error, after = (cursor.peek(k) for k in range(3))
    if _has_uncertainty(text, sign):
        is_so = reader.whether("a bracket after decimals", "is their uncertainty", "is a factor")
        return [nodes.number(cursor.pop().parts[0][0].text)] if is_so else []
    is_plain = error.bare or (outline(error.sup) == "°" and not error.sub)
    if not (last.bare and sign.is_sign("±") and error.kind == "number" and is_plain):
        return []
    is_scaled = after.is_sign("×·") and cursor.peek(3).text == "10" and bool(cursor.peek(3).sup)
    has_unit = (
        after.kind == "unit"
        or not error.bare
        or after.upright
        or after.is_sign("%°")
        or reader.survey.units.are_likely
    )
    # In 0.8 ± 1.96 × 0.01 or 1 ± 2i, both signs are meant.
    if not (is_scaled or has_unit) and (
        after.is_sign("×·*/")
        or after.kind in ("root", "fence", "fraction")
        or after.text in ("i", "j")
    ):
        return []
    likely = is_scaled or has_unit or "." in text + error.text or "," in text
    if not (likely or (len(text) > 1 and after.kind == "end" and error.end == reader.survey.end)):
        return []
    is_above = any(x.kind == "fraction" and x.parts[0] is cursor.atoms for x in reader.survey.atoms)
    if not reader.whether(
        "± between numbers", "gives an uncertainty", "is both signs", not is_above
    ):
        return []
    cursor.at += 2
    return [reader.expression([error])]


def _has_uncertainty(text: str, fence: Atom) -> bool:
    """As in 6.674(15)."""
    if not (fence.is_fence("(") and fence.bare and len(text.partition(".")[2]) > 2):
        return False
    return bool(re.fullmatch(r"\d\d?", "".join(x.text if x.bare else "?" for x in fence.parts[0])))
