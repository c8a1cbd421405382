"""Derivatives as primes, dots and subscripts, and the variable that they leave unsaid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.latex import names, nodes
from corrigenda.audit.formulas.latex.atoms import Atom, Span, divided, mentions, outline
from corrigenda.audit.formulas.latex.derivatives import applied
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.survey import FIELDS, is_along
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_VARIABLES = {"x", "y", "z", "r", "s", "t", "u", "theta", "phi", "xi", "eta", "tau"}


def variable_of(reader: Reader, node: Node, in_time: bool) -> Node:
    """What a prime or a dot differentiates by."""
    functions = reader.known.functions
    declared = {x for name in node.names | node.calls for x in functions.get(name, ())}
    if len(declared) > 1:
        declared = declared & {"t"} if in_time else declared - {"t"}
        if len(declared) != 1:
            raise Refused("a prime or a dot on a function of several variables")
    if declared or in_time:
        return nodes.name(declared.pop() if declared else "t")
    own = {node.value} if node.kind in ("name", "index") else set()
    seen = node.names - own - CONSTANTS.keys() - {*reader.counters}
    for letters in (set(reader.bound) - set(reader.counters), seen, reader.survey.variables):
        if len(letters - own) == 1:
            return nodes.name(min(letters - own))
    usual = [x for x in ("x", "t", "z", "r", "s", "theta") if x not in own]
    present = [x for x in usual if x in seen] or [
        x for x in usual[:4] if x in reader.survey.letters
    ]
    options = [f"is by {x}" for x in present or usual[:1]]
    return nodes.name((reader.choose("a prime", *options) if len(options) > 1 else options[0])[6:])


def primed(reader: Reader, node: Node, atom: Atom) -> Node:
    is_vector = reader.is_array(node) and atom.primes == 1
    if is_vector and reader.whether("a prime on a vector", "transposes", "does not transpose"):
        return nodes.call("transpose", node, span=atom.span)
    x = variable_of(reader, unbracketed(node), False)
    return nodes.derivative(node, x, nodes.number(atom.primes), atom.span)


def of_call(reader: Reader, node: Node, indices: int, order: Node, in_time: bool) -> Node:
    """f'(a): the derivative of f, at a."""
    arguments = list(node.children)
    declared = reader.known.functions.get(node.value, ())
    if len(arguments) == indices + 1:
        place, x = (
            indices,
            nodes.name(
                declared[0] if declared else "t" if in_time or node.value[0] == "x" else "x"
            ),
        )
    elif len(declared) == len(arguments):
        x = variable_of(reader, nodes.name(node.value), in_time)
        place = declared.index(x.value)
    elif in_time and nodes.name("t") in arguments:
        return nodes.derivative(node, nodes.name("t"), order, node.span)
    else:
        construct = "a prime or a dot on a function of several variables"
        return reader.opaque(construct, "dotted" if in_time else "primed", node, order)
    value = arguments.pop(place)
    others = frozenset().union(*(argument.names for argument in arguments))
    # In w'(L) the length L is a place, and w may depend on it in other ways too.
    is_variable = value.value == x.value or (not declared and value.value in _VARIABLES)
    if (
        value.kind == "name"
        and is_variable
        and value.value not in others | CONSTANTS.keys() | reader.known.functions.keys()
    ):
        return nodes.derivative(node, value, order, node.span)
    x = nodes.name(x.value + "_" * (x.value in others))
    arguments.insert(place, x)
    slope = nodes.derivative(replace(node, children=tuple(arguments), span=None), x, order, None)
    return nodes.call("at", slope, x, value, span=node.span)


def of_variable(reader: Reader, atom: Atom, node: Node) -> Node | None:
    """B_ν under an integral over ν, which is no constant there."""
    x = outline(atom.sub)
    if not reader.open_integrals or x not in reader.bound or node.value in reader.known:
        return None
    base = node.value.removesuffix(f"_{x}")
    likely = x in ("t", "s", "q", "k", "u", "tau") and base not in ("N", "n")
    if base == node.value or not reader.whether(
        f"a subscript {x}", "is an argument", "is part of a name", likely
    ):
        return None
    reader.functions.add(base)
    return nodes.call(base, nodes.name(x), span=node.span)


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


def along(body: Node, letters: Sequence[Atom], span: Span) -> Node:
    texts = [x.text for x in letters]
    steps = [(nodes.name(x), nodes.number(texts.count(x))) for x in dict.fromkeys(texts)]
    return applied(body, steps, span)
