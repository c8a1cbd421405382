"""Partial derivatives as subscripts: u_xx, w_{,x}, F'_x."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import names, nodes
from corrigenda.audit.formulas.latex.atoms import (
    Atom,
    Cursor,
    divided,
    is_argument,
    mentions,
    outline,
)
from corrigenda.audit.formulas.latex.primes import along
from corrigenda.audit.formulas.latex.survey import FIELDS, is_along
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_PRIMED = (*FIELDS, *"gzFGL", "Phi")


def by_prime(reader: Reader, atom: Atom, cursor: Cursor) -> Node | None:
    """F'_x or z''_{xy}, with a prime for each variable."""
    letters, fence = atom.sub or [], cursor.peek()
    are_variables = all(is_along([x]) or (x.is_letter("u", "v") and x.bare) for x in letters)
    if not (atom.is_letter(*_PRIMED) and are_variables and len(letters) == atom.primes):
        return None
    base = names.stem(reader, atom)
    if mentions(letters, [atom.text, *reader.counters]) or any(
        names.full(reader, x) in reader.known for x in (atom, replace(atom, primes=0))
    ):
        return None
    has_places = fence.is_fence("(") and is_argument(fence)
    likely = atom.text in ("F", "z") or (atom.text in "fg" and not mentions(letters, "tr"))
    if not reader.whether(
        "a prime with a subscript", "is a partial derivative", "is not one", likely
    ):
        return None
    reader.functions.add(base)
    node = along(nodes.name(base), letters, atom.span)
    if not has_places:
        return reader.raised(node, atom.sup, atom)
    places = [reader.expression(x) for x in divided(cursor.pop().parts[0], ",;")]
    if all(nodes.name(x.text) in places for x in letters):
        node = along(nodes.call(base, *places), letters, (atom.start, fence.nucleus[1]))
    else:
        node = reader.opaque("a partial derivative at a point", "value_of", node, *places)
    return reader.scripted(reader.raised(node, atom.sup, atom), fence)


def by_subscript(reader: Reader, atom: Atom, node: Node) -> Node | None:
    """u_xx, where u is or may be a function of x."""
    if not atom.sub or node.value in reader.known:
        return None
    base = names.stem(reader, atom)
    letters = [x for x in atom.sub if not x.is_sign(",")]
    declared = reader.known.functions.get(base)
    if declared:
        if not letters or not all(x.is_letter(*declared) and not x.upright for x in letters):
            return None
    else:
        likely = reader.survey.has_partials and (
            is_along(letters) or atom.text in reader.survey.lowered
        )
        stem = f"{base}_{names.label(reader, atom.sub)}"
        if base in reader.known or node.value.partition("^")[0] != stem:
            return None
        base += node.value.removeprefix(stem)
        if not _may_differentiate(reader, atom, letters):
            return None
        if not reader.whether("a subscript", "differentiates", "is part of a name", likely):
            return None
    reader.functions.add(base)
    return along(nodes.name(base), letters, atom.span)


def by_comma(reader: Reader, atom: Atom) -> Node | None:
    """w_{,xx} or σ_{ij,j}."""
    own, *rest = divided(atom.sub or (), ",")
    if (
        len(rest) != 1
        or not rest[0]
        or atom.primes
        or names.stem(reader, atom) in reader.known.tables
    ):
        return None
    by, texts = rest[0], [x.text for x in (*own, *rest[0])]
    are_indices = all(x.is_letter(*"ijkl") and x.bare for x in (*own, *by)) and not reader.counters
    is_swapped = any(
        x.text == atom.text == "u" and outline(x.sub) == ",".join(texts[::-1])
        for x in reader.survey.atoms
    )
    is_tensor = are_indices and len(texts) > 1 and (len({*texts}) < len(texts) > 2 or is_swapped)
    if not (is_tensor or (not own and (are_indices or is_along(by)))):
        return None
    if own and not reader.whether(
        "a comma among indices",
        "differentiates",
        "only parts them",
        len(texts) > 2 or texts[0] != texts[1],
    ):
        return None
    body = reader.expression([replace(atom, sub=own or None, sup=None)])
    if not are_indices:
        reader.functions.add(body.value)
        return reader.raised(along(body, by, atom.span), atom.sup, atom)
    for index in by:
        body = reader.opaque(
            "a derivative along an index", "d", body, nodes.name(f"x_{index.text}")
        )
    return reader.raised(body, atom.sup, atom)


def by_subscript_of_call(reader: Reader, atom: Atom, node: Node) -> Node:
    """u_x(x, t), where the subscript has only its variables."""
    letters, variables = atom.sub or [], {x.value for x in node.children if x.kind == "name"}
    is_at_point = len(node.children) > 1 and is_along(letters) and atom.is_letter(*"uf")
    if (
        not letters
        or node.value in reader.known
        or not all(x.kind == "letter" and x.bare and not x.upright for x in letters)
    ):
        return node
    base, is_own = (
        node.value.removesuffix("_" + names.label(reader, letters)),
        all(x.text in variables for x in letters),
    )
    if base == node.value or not (is_own or is_at_point):
        return node
    likely = len(node.children) > 1 and (atom.is_letter(*FIELDS, "g") or reader.survey.has_partials)
    if not (likely or atom.is_letter(*FIELDS)) or not reader.whether(
        "a subscript", "differentiates", "is part of a name", likely
    ):
        return node
    reader.functions.discard(node.value)
    reader.functions.add(base)
    if is_own:
        return along(replace(node, value=base, span=None), letters, node.span or atom.span)
    slope = along(nodes.name(base), letters, atom.span)
    return reader.opaque("a partial derivative at a point", "value_of", slope, *node.children)


def _may_differentiate(reader: Reader, atom: Atom, letters: list[Atom]) -> bool:
    if atom.text in reader.survey.lowered:
        return bool(letters) and all(
            is_along([x]) or (x.is_letter(*"uvw") and x.bare) for x in letters
        )
    if not is_along(letters):
        return False
    if mentions(letters, ("r", "theta")) and not atom.is_letter(*"uvwf", "phi", "psi"):
        return False
    is_field = atom.is_letter("u", "f", "phi", "psi") and mentions(letters, "xy")
    return (
        reader.survey.has_partials
        or is_field
        or (atom.is_letter("f", "g") and mentions(letters, "xyz"))
    )
