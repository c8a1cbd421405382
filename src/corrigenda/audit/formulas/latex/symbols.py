"""A symbol with all that is attached to it: scripts, primes, dots and arguments."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import calls, derivatives, names, nodes, standard, words
from corrigenda.audit.formulas.latex.atoms import Atom, Cursor, divided
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.tokens import spelled_out
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

# Their primes mark real and imaginary parts.
_LOSSY = {"mu", "epsilon", "varepsilon", "chi", "n"}
_DOTS = {"dot": 1, "ddot": 2, "dddot": 3}


def symbol(reader: Reader, cursor: Cursor) -> Node:
    atom = words.merged(reader, cursor)
    if found := standard.function(reader, atom, cursor):
        return found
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
    if calls.is_entry(reader, name, fence) and not exponent:
        indices += [reader.expression(part) for part in divided(cursor.pop().parts[0], ",")]
        node = Node("index", name, tuple(indices), span=(atom.start, fence.nucleus[1]))
        return reader.scripted(node, fence)
    if calls.is_call(reader, atom, name, fence, differentiated=bool(order)):
        if exponent and [x.text for x in exponent] == ["-", "1"]:
            raise Refused("the inverse of a function")
        if name == "d":
            raise Refused("a function or a differential d(…)")
        reader.functions.add(name)
        arguments = [reader.expression(part) for part in divided(cursor.pop().parts[0], ",;")]
        node = nodes.call(name, *indices, *arguments, span=(atom.start, fence.nucleus[1]))
        if order:
            node = derivatives.of_call(reader, node, len(indices), order, in_time)
        return reader.scripted(reader.raised(node, exponent, atom), fence)
    node = Node("index", name, tuple(indices), span=span) if indices else nodes.name(name, span)
    if order:
        reader.functions.add(name)
        node = nodes.derivative(node, derivatives.variable_of(reader, node, in_time), order, span)
    elif not indices:
        node = derivatives.by_subscript(reader, atom, node) or standard.constant(reader, atom, node)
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
