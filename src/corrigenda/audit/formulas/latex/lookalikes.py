"""Bars that are no modulus and brackets that are no quotient: sizes, determinants, (a/p)."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import names
from corrigenda.audit.formulas.latex.atoms import Atom, outline, symbol_of
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader


def of_fence(reader: Reader, fence: Atom) -> Node | None:
    content = fence.parts[0]
    if _is_size(reader, fence):
        node = reader.opaque("the size of a set", "size", transcribed(content))
    elif _is_determinant(reader, fence):
        node = reader.opaque("a determinant of plain letters", "det", reader.expression(content))
    elif _is_legendre_symbol(reader, fence):
        parts = map(reader.expression, content[0].parts)
        node = reader.opaque("a Legendre symbol", "legendre_symbol", *parts)
    else:
        return None
    return reader.scripted(node, fence)


def _is_determinant(reader: Reader, fence: Atom) -> bool:
    """As |λI - A|, or |A| in a document that sets matrices between bars."""
    if fence.text != "|":
        return False
    letters = {x.text for x in fence.parts[0] if x.kind == "letter" and not x.marks}
    capitals = letters & {*"ABCM"}
    if not capitals or any(x in reader.known for x in capitals):
        return False
    likely = "lambda" in letters and bool(letters & {"I", "E"})
    return (likely or reader.usage.has_determinants) and reader.whether(
        "a capital between bars", "gives a determinant", "gives a modulus", likely
    )


def _is_size(reader: Reader, fence: Atom) -> bool:
    if fence.text != "|" or [x.kind for x in fence.parts[0]] != ["letter"]:
        return False
    (letter,) = fence.parts[0]
    is_set = symbol_of(letter) in reader.usage.sets or any(
        a.is_sign("∈") and symbol_of(b) == symbol_of(letter) for a, b in reader.survey.pairs
    )
    is_script = letter.marks == ("cal",) and not fence.sup
    if not (is_set or is_script) or names.full(reader, letter) in reader.known:
        return False
    return reader.whether("a letter between bars", "is the size of a set", "is a modulus", is_set)


def _is_legendre_symbol(reader: Reader, fence: Atom) -> bool:
    """A fraction in brackets that no product or power needs."""
    survey, content = reader.survey, fence.parts[0]
    if not (fence.text == "(" and fence.bare and [x.kind for x in content] == ["fraction"]):
        return False
    is_sign = fence is survey.subject and bool(
        re.fullmatch(r"[-+±]?1|\(-1\^.*", outline(survey.right))
    )
    below = outline(content[0].parts[1])
    is_prime = below in ("p", "q")
    is_idle = not any(
        x.is_operand and not x.is_fence("(")
        for a, b in survey.pairs
        if a is fence or b is fence
        for x in (a, b)
    )
    return (is_sign or below == "p" or (is_prime and is_idle)) and reader.whether(
        "a fraction in brackets", "is a Legendre symbol", "is a quotient", is_sign and is_prime
    )
