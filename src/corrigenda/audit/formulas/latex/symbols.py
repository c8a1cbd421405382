"""A symbol with all that is attached to it: scripts, primes, dots and arguments."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import (
    calls,
    names,
    nodes,
    opaque,
    primes,
    standard,
    words,
)
from corrigenda.audit.formulas.latex.atoms import Atom, Cursor, divided
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.survey import names_unit
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tokens import spelled_out
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

# Their primes mark real and imaginary parts.
_LOSSY = {"mu", "epsilon", "varepsilon", "chi", "n"}
_DOTS = {"dot": 1, "ddot": 2, "dddot": 3}


def symbol(reader: Reader, cursor: Cursor) -> Node:
    atom = words.merged(reader, cursor)
    if found := opaque.statistic(reader, atom, cursor) or standard.function(reader, atom, cursor):
        return found
    if atom.text in ("c.c.", "h.c."):
        reader.cannot_evaluate("a conjugate of what precedes")
    atom, order, in_time = _without_derivative(reader, atom, cursor.peek())
    base = names.stem(reader, atom) + "prime" * atom.primes
    suffix, indices = names.subscripted(reader, atom, base)
    name, exponent = base + suffix, atom.sup
    if raised := names.raised_label(reader, atom, name):
        name = name + raised[0] if raised[0][0] in "_^" else base + raised[0] + suffix
        indices, exponent = indices + raised[1], None
    name = spelled_out(name)
    if "vec" in atom.marks:
        reader.arrays.add(name)
    span = atom.span if not exponent else atom.nucleus if atom.sub is None else None
    fence = cursor.peek()
    is_first = reader.survey.left is not None and atom.start == reader.survey.left[0]
    if (
        is_first
        and fence.is_fence("[")
        and names_unit(fence)
        and not (exponent or order or indices)
    ):
        unit = transcribed(cursor.pop().parts[0])
        return reader.opaque("a unit in square brackets", "in_unit", nodes.name(name), unit)
    if calls.is_entry(reader, name, fence) and not exponent:
        indices += [reader.expression(part) for part in divided(cursor.pop().parts[0], ",")]
        node = Node("index", name, tuple(indices), span=(atom.start, fence.nucleus[1]))
        return reader.scripted(node, fence)
    if calls.is_call(reader, atom, name, fence, differentiated=bool(order)):
        content = cursor.pop().parts[0]
        if exponent and [x.text for x in exponent] == ["-", "1"]:
            reader.cannot_evaluate("the inverse of a function")
            if reader.whether(f"{name}^-1", "is the inverse function", "is the reciprocal"):
                name, exponent = f"{name}^-1", None
        if name == "d":
            if len(divided(content, ",")) == 1:
                raise Refused("a function or a differential d(…)")
            reader.cannot_evaluate("a function named d")
            name = "d()"
        reader.functions.add(name)
        arguments = opaque.arguments(reader, content)
        node = nodes.call(name, *indices, *arguments, span=(atom.start, fence.nucleus[1]))
        if order:
            node = primes.of_call(reader, node, len(indices), order, in_time)
        return reader.scripted(reader.raised(node, exponent, atom), fence)
    node = Node("index", name, tuple(indices), span=span) if indices else nodes.name(name, span)
    if order:
        reader.functions.add(name)
        node = nodes.derivative(node, primes.variable_of(reader, node, in_time), order, span)
    elif not indices:
        node = primes.by_subscript(reader, atom, node) or standard.constant(reader, atom, node)
    return reader.raised(node, exponent, atom)


def _without_derivative(
    reader: Reader, atom: Atom, following: Atom
) -> tuple[Atom, Node | None, bool]:
    """The symbol that is differentiated, how often, and whether by dots."""
    dots = next((mark for mark in atom.marks if mark in _DOTS), "")
    script = atom.sup or []
    if dots:
        plain = replace(atom, marks=tuple(mark for mark in atom.marks if mark != dots))
        order, sign = nodes.number(_DOTS[dots]), "a dot"
    elif atom.primes:
        plain, order, sign = replace(atom, primes=0), nodes.number(atom.primes), "a prime"
    elif len(script) == 1 and script[0].is_fence("(") and script[0].bare:
        plain, sign = replace(atom, sup=None), "a raised bracket"
        usual = atom.text in ("f", "g", "y") or names.full(reader, plain) in reader.known.functions
        if not usual or any(x.kind == "word" or x.is_sign(",") for x in script[0].parts[0]):
            return atom, None, False
        order = reader.expression(script[0].parts[0])
    else:
        return atom, None, False
    whole, name = names.full(reader, atom), names.full(reader, plain)
    if whole != name and (whole in reader.known or whole in reader.bound):
        return atom, None, False
    if name not in reader.known.functions:
        if (
            name in reader.known
            or name in reader.bound
            or (atom.primes and atom.text in reader.survey.primed_indices)
        ):
            return atom, None, False
        applied = following.is_fence("(") and len(following.parts[0]) == 1
        likely = (
            bool(dots)
            or applied
            or atom.text in reader.survey.twice_primed - _LOSSY
            or atom.text in calls.USUAL_FUNCTIONS
        )
        likely |= atom.text in "yuvwXYT" and "xprime" not in reader.bound
        if not reader.whether(f"{sign} on {name}", "differentiates", "is part of a name", likely):
            return atom, None, False
    return plain, order, bool(dots)
