"""Derivatives as primes and dots, and the variable that they leave unsaid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.atoms import Atom, Span, outline
from corrigenda.audit.formulas.latex.derivatives import applied
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_VARIABLES = {"x", "y", "z", "r", "s", "t", "u", "theta", "phi", "xi", "eta", "tau"}
_TIMES = ("t", "tau", "s")
_RARER_VARIABLES = ("xi", "zeta", "eta", "theta", "tau", "s")


def variable_of(reader: Reader, node: Node, in_time: bool) -> Node:
    """What a prime or a dot differentiates by."""
    functions = reader.known.functions
    declared = {x for name in node.names | node.calls for x in functions.get(name, ())}
    if len(declared) > 1:
        declared = declared & {"t"} if in_time else declared - {"t"}
        if len(declared) != 1:
            raise Refused("a prime or a dot on a function of several variables")
    if declared:
        return nodes.name(declared.pop())
    survey, running = reader.survey, set(reader.bound) - set(reader.counters)
    if in_time:
        others = [] if "t" in survey.letters else sorted(running - node.names)[:1]
        return _by_one_of(reader, "a dot", ["t", *others])
    own = {node.value} if node.kind in ("name", "index") else set()
    seen = node.names - own - CONSTANTS.keys() - {*reader.counters}
    # As along a curve x(t), y(t).
    is_curve = "x" in survey.primed() or ("x" in reader.known.primed and own <= {"y", "z"})
    for letters in (running, seen, survey.variables):
        if len(letters - own) == 1:
            is_moving = is_curve and letters is not running and letters <= {"x", "y", "z"}
            return _by_one_of(reader, "a prime", ["t"] * is_moving + [*letters - own])
    usual = [x for x in ("x", "t", "z", "r", "s", "theta") if x not in own]
    present = [x for x in usual if x in seen] or [x for x in usual[:4] if x in survey.letters]
    if "x" in present and is_curve:
        present = list(dict.fromkeys(["t", *present]))
    rarer = [x for x in _RARER_VARIABLES if x in survey.factors - own - survey.primed()]
    return _by_one_of(reader, "a prime", present or [usual[0], *rarer[:1]])


def _by_one_of(reader: Reader, subject: str, letters: list[str]) -> Node:
    options = {f"is by {x}": x for x in letters}
    return nodes.name(options[reader.choose(subject, *options)] if letters[1:] else letters[0])


def primed(reader: Reader, node: Node, atom: Atom) -> Node:
    is_vector = reader.is_array(node) and atom.primes == 1
    if is_vector and reader.whether("a prime on a vector", "transposes", "does not transpose"):
        return nodes.call("transpose", node, span=atom.span)
    # Beside a mean, it may mark a fluctuation.
    has_mean = any("bar" in x.marks or x.text == "bar" for x in reader.survey.atoms)
    if (atom.kind == "group" or has_mean) and not reader.whether(
        "a prime on a compound", "differentiates", "is a label", atom.kind != "group"
    ):
        return reader.opaque(
            "a label on a compound expression", "superscripted", node, nodes.name("′")
        )
    x = variable_of(reader, unbracketed(node), False)
    return nodes.derivative(node, x, nodes.number(atom.primes), atom.span)


def of_call(reader: Reader, node: Node, indices: int, order: Node, in_time: bool) -> Node:
    """f'(a): the derivative of f, at a."""
    arguments = list(node.children)
    declared = reader.known.functions.get(node.value, ())
    if in_time and _is_along_motion(reader, node, arguments[indices:]):
        return nodes.derivative(node, nodes.name("t"), order, node.span)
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


def _is_along_motion(reader: Reader, node: Node, arguments: Sequence[Node]) -> bool:
    """Whether the dot on V(x) is by the time that x depends on."""
    if len(arguments) != 1 or arguments[0].kind != "name" or arguments[0].value in _TIMES:
        return False
    x, known = arguments[0].value, reader.known
    is_moving = "t" in known.functions.get(x, ()) or any(
        atom.text == x and "dot" in atom.marks for atom in reader.survey.atoms
    )
    if not is_moving and (x not in _VARIABLES or x in known or x in reader.bound):
        return False
    subject = f"a dot on {node.value}({x})"
    if is_along := reader.whether(subject, "is by t", f"is by {x}", is_moving):
        reader.functions.add(x)
    return is_along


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


def along(body: Node, letters: Sequence[Atom], span: Span) -> Node:
    texts = [x.text for x in letters]
    steps = [(nodes.name(x), nodes.number(texts.count(x))) for x in dict.fromkeys(texts)]
    return applied(body, steps, span)
