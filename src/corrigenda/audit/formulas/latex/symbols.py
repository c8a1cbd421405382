"""A symbol with all that is attached to it: scripts, primes, dots and arguments."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import (
    calls,
    marks,
    names,
    nodes,
    opaque,
    partials,
    primes,
    standard,
    superscripts,
    words,
)
from corrigenda.audit.formulas.latex.atoms import (
    Cursor,
    divided,
)
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.latex.units import names_unit
from corrigenda.audit.formulas.tokens import spelled_out
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader


def symbol(reader: Reader, cursor: Cursor) -> Node:
    atom = words.merged(reader, cursor)
    if found := opaque.statistic(reader, atom, cursor) or standard.function(reader, atom, cursor):
        return found
    if atom.sub and not cursor.peek().is_fence("(") and (found := partials.by_comma(reader, atom)):
        return found
    if atom.primes and (found := partials.by_prime(reader, atom, cursor)):
        return found
    if atom.kind == "word" and atom.sub and re.fullmatch(r"[\dp]F", atom.text):
        reader.cannot_evaluate("a hypergeometric function")
    if atom.text in ("c.c.", "h.c."):
        reader.cannot_evaluate("a conjugate of what precedes")
    if marks.is_transposed(reader, atom, cursor.peek()):
        plain = symbol(reader, Cursor([replace(atom, primes=0)]))
        return nodes.call("transpose", plain, span=atom.span)
    atom, order, in_time = marks.without_derivative(reader, atom, cursor.peek())
    base = names.stem(reader, atom) + "prime" * atom.primes
    suffix, indices = names.subscripted(reader, atom, base)
    name, exponent = base + suffix, atom.sup
    if raised := superscripts.as_label(reader, atom, name):
        name = name + raised[0] if raised[0][0] in "_^" else base + raised[0] + suffix
        indices, exponent = indices + raised[1], None
    name = spelled_out(name)
    if "vec" in atom.marks:
        reader.arrays.add(name)
    span = atom.span if not exponent else atom.nucleus if atom.sub is None else None
    fence = cursor.peek()
    if names_unit(fence) and not (exponent or order or indices):
        unit = transcribed(cursor.pop().parts[0])
        return reader.opaque("a unit in brackets", "in_unit", nodes.name(name), unit)
    if not exponent and calls.is_entry(reader, atom, name, fence):
        indices += [reader.expression(part) for part in divided(cursor.pop().parts[0], ",")]
        node = Node("index", name, tuple(indices), span=(atom.start, fence.nucleus[1]))
        return reader.scripted(node, fence)
    if calls.is_call(reader, atom, name, fence, bool(order), bool(exponent)):
        content = cursor.pop().parts[0]
        if exponent and [x.text for x in exponent] == ["-", "1"]:
            reader.cannot_evaluate("the inverse of a function")
            if reader.whether(f"{name}^-1", "is the inverse function", "is the reciprocal"):
                name, exponent = f"{name}^-1", None
        # In the plain syntax, d is the derivative.
        name = "d()" if name == "d" else name
        arguments = opaque.arguments(reader, content)
        reader.functions.add(name)
        node = nodes.call(name, *indices, *arguments, span=(atom.start, fence.nucleus[1]))
        if order:
            node = primes.of_call(reader, node, len(indices), order, in_time)
        elif not indices:
            node = partials.by_subscript_of_call(reader, atom, node)
        return reader.scripted(reader.raised(node, exponent, atom), fence)
    node = Node("index", name, tuple(indices), span=span) if indices else nodes.name(name, span)
    if order:
        reader.functions.add(name)
        node = nodes.derivative(node, primes.variable_of(reader, node, in_time), order, span)
    elif not indices:
        node = (
            partials.by_subscript(reader, atom, node)
            or primes.of_variable(reader, atom, node)
            or standard.constant(reader, atom, node)
        )
    return reader.raised(node, exponent, atom)
