"""Quotients with δ or D: functional, material, or partial derivatives typed with δ."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex.atoms import (
    Atom,
    Cursor,
)
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader


def is_for_partial(reader: Reader, above: Sequence[Atom], below: Sequence[Atom]) -> bool:
    """Whether δ is typed for ∂."""
    is_plain = len(below) % 2 == 0 and all(
        x.is_letter("delta") and not x.sub for x in (above[0], *below[::2])
    )
    if not is_plain or "delta" in reader.known or any(x.kind != "letter" for x in below):
        return False
    is_functional = any(
        "cal" in x.marks or x.is_fence("[") or x.text in ("S", "F", "E") for x in above[1:]
    )
    likely = not (is_functional or "∂" in reader.survey.letters or reader.survey.has_integrals)
    return reader.whether(
        "δ in a quotient", "stands for ∂", "does not", likely or bool(above[0].sup)
    )


def material(reader: Reader, cursor: Cursor, operand: Callable[[Reader, Cursor], Node]) -> Node:
    whole, construct = cursor.pop(), "a material or functional derivative"
    above, below = whole.parts
    if not (above[0].bare and whole.bare) or any(x.text == above[0].text for x in below[1:]):
        raise Refused(construct)
    if len(below) > 2 + below[-1].is_fence("("):
        raise Refused(construct)
    body = reader.expression(above[1:]) if above[1:] else operand(reader, cursor)
    function = "material_d" if above[0].text == "D" else "variation"
    return reader.opaque(construct, function, unbracketed(body), reader.expression(below[1:]))
