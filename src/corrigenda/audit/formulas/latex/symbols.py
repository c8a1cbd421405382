"""A symbol with all that is attached to it: scripts, primes, dots and arguments."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import (
    calls,
    names,
    nodes,
    opaque,
    primes,
    standard,
    superscripts,
    words,
)
from corrigenda.audit.formulas.latex.atoms import Atom, Cursor, divided, is_argument, mentions
from corrigenda.audit.formulas.latex.survey import names_unit
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tokens import spelled_out
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

# Their primes mark real and imaginary parts.
_LOSSY = {"mu", "epsilon", "varepsilon", "chi", "n", "k"}
# With a prime on one of these, primes mark a second point or frame.
_COORDINATES = {"r", "z", "t", "lambda"}
_DOTS = {"dot": 1, "ddot": 2, "dddot": 3}


def symbol(reader: Reader, cursor: Cursor) -> Node:
    atom = words.merged(reader, cursor)
    if found := opaque.statistic(reader, atom, cursor) or standard.function(reader, atom, cursor):
        return found
    if re.fullmatch(r"[\dp]F", atom.text) and atom.sub:
        reader.cannot_evaluate("a hypergeometric function")
    if atom.text in ("c.c.", "h.c."):
        reader.cannot_evaluate("a conjugate of what precedes")
    if _is_transposed(reader, atom, cursor.peek()):
        plain = symbol(reader, Cursor([replace(atom, primes=0)]))
        return nodes.call("transpose", plain, span=atom.span)
    atom, order, in_time = _without_derivative(reader, atom, cursor.peek())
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
    is_first = reader.survey.left is not None and atom.start == reader.survey.left[0]
    if (
        is_first
        and fence.is_fence("[")
        and names_unit(fence)
        and not (exponent or order or indices)
    ):
        unit = transcribed(cursor.pop().parts[0])
        return reader.opaque("a unit in square brackets", "in_unit", nodes.name(name), unit)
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
        node = (
            primes.by_subscript(reader, atom, node)
            or primes.of_variable(reader, atom, node)
            or standard.constant(reader, atom, node)
        )
    return reader.raised(node, exponent, atom)


def _is_transposed(reader: Reader, atom: Atom, following: Atom) -> bool:
    """By a prime, as in X'X or x'β."""
    if atom.primes != 1 or atom.sup or atom.text in reader.known:
        return False
    is_factor = following.kind == "letter" and not following.is_letter("d")
    if "vec" in atom.marks:
        likely = is_factor and "vec" in following.marks
    elif is_factor and (
        following.text in ("beta", "gamma") or (atom.text in "XZ" and following.text in "XZWYyu")
    ):
        likely = atom.text in "xXzZ"
    else:
        return False
    return reader.whether("a prime on a vector", "transposes", "does not transpose", likely)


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
        # A dot before (T) is no derivative by T.
        is_of_other = (
            following.is_fence("(")
            and is_argument(following)
            and not mentions(following.parts[0], ("t", "tau", "s"))
        )
        likely = not is_of_other if dots else _looks_differentiated(reader, atom, following)
        if not reader.whether(f"{sign} on {name}", "differentiates", "is part of a name", likely):
            return atom, None, False
    return plain, order, bool(dots)


def _looks_differentiated(reader: Reader, atom: Atom, following: Atom) -> bool:
    survey = reader.survey
    if not atom.primes or (following.is_fence("(") and len(following.parts[0]) == 1):
        return True
    if survey.primed & _COORDINATES - survey.twice_primed or "xprime" in reader.bound:
        return False
    is_unknown = atom.text in ("y", "f", "g") or (atom.text in "uvwXYT" and atom.sub is None)
    has_variable = bool(survey.letters & {"x", "t", "r", "z"})
    if atom.text in survey.twice_primed - _LOSSY:
        return is_unknown or has_variable or atom.text in calls.USUAL_FUNCTIONS
    return is_unknown or (has_variable and atom.text in calls.USUAL_FUNCTIONS)
