"""Derivatives as quotients and operators."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import names, nodes, superscripts, variations
from corrigenda.audit.formulas.latex.atoms import (
    END,
    SPACED,
    Atom,
    Cursor,
    Span,
    divided,
    is_argument,
    mentions,
)
from corrigenda.audit.formulas.latex.lexicon import ADDING, MULTIPLYING
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_NO_VARIABLE = "a derivative or an integral with respect to no plain variable"
_NO_OPERAND = "an operator with nothing to act on"
_COORDINATES = (*"xyztrE", "theta", "phi", "omega", "lambda")
# Where the operand of such an operator would stand.
BLANK = nodes.name("·")
# Each variable with its order.
_Steps = list[tuple[Node, Node]]


def is_d(atom: Atom) -> bool:
    return atom.is_letter("d", "∂") and atom.sub is None and not atom.primes


def is_starred(atom: Atom) -> bool:
    return bool(atom.sup and len(atom.sup) == 1 and atom.sup[0].is_sign("*∗"))


def _is_labelled(atom: Atom) -> bool:
    """Whether its superscript could be no order."""
    first = (atom.sup or [END])[0]
    return first.kind in ("word", "prose", "fence") or first.upright


def variable(reader: Reader, atom: Atom) -> Node:
    """The symbol that an operator runs over."""
    if atom.kind != "letter" or atom.text in ("inf", "∂"):
        raise Refused(_NO_VARIABLE)
    base = names.stem(reader, atom) + "prime" * atom.primes + "star" * is_starred(atom)
    if "vec" in atom.marks:
        reader.cannot_evaluate("a derivative or an integral with respect to a vector")
    if atom.sub and mentions(atom.sub, reader.counters):
        reader.cannot_evaluate("a derivative or an integral with respect to an indexed variable")
        suffix, indices = names.subscripted(reader, atom, base)
        return Node("index", base + suffix, tuple(indices))
    name = f"{base}_{names.label(reader, atom.sub)}" if atom.sub else base
    if _is_labelled(atom) and (raised := superscripts.as_label(reader, atom, name)):
        name += raised[0]
        if raised[1]:
            reader.cannot_evaluate(
                "a derivative or an integral with respect to an indexed variable"
            )
            return Node("index", name, tuple(raised[1]))
    return nodes.name(name, atom.span if atom.sup is None else None)


def derivative(reader: Reader, cursor: Cursor) -> Node | None:
    first = cursor.peek()
    if first.kind == "fraction" and all(first.parts):
        above, below = first.parts
        if len(below) > 1 and above[0].text == below[0].text:
            is_number = len(above) > 1 and not above[1].is_operand
            if is_d(above[0]) and is_d(below[0]) and below[1].is_operand and not is_number:
                return _quotient(reader, cursor.pop(), above, below, cursor)
            if above[0].is_letter("delta") and variations.is_for_partial(reader, above, below):
                above, below = (
                    [replace(x, text="∂") if x.is_letter("delta") else x for x in part]
                    for part in first.parts
                )
                return _quotient(reader, cursor.pop(), above, below, cursor)
            if (
                above[0].is_letter("D", "delta")
                and above[0].text not in reader.known
                and below[0].bare
                and below[1].kind == "letter"
                and (above[0].text == "delta" or [x.text for x in below] == ["D", "t"])
            ):
                return variations.material(reader, cursor, operand)
    elif first.is_letter("∂") and first.sub:
        order = reader.expression(first.sup) if first.sup else nodes.number(1)
        steps = [(variable(reader, atom), order) for atom in cursor.pop().sub or ()]
        if any(x.value in ("i", "j", "k", "mu", "nu", "alpha", "beta", "n") for x, _ in steps):
            body = unbracketed(operand(reader, cursor))
            where = transcribed([first])
            return reader.opaque("a derivative along an index or a normal", where.value, body)
        return _operated(reader, operand(reader, cursor), steps, cursor.since(first))
    elif is_d(first) and (found := _slashed(reader, cursor)):
        return found
    elif first.is_letter("∂"):
        if not cursor.peek(1).is_operand:
            raise Refused(_NO_OPERAND)
        name = transcribed([cursor.pop()]).value
        return reader.opaque("a ∂ outside a derivative", name, unbracketed(reader.factor(cursor)))
    return None


def _slashed(reader: Reader, cursor: Cursor) -> Node | None:
    """dy/dx."""
    first, following = cursor.peek(), cursor.peek(1)
    slash = 1 if following.is_sign("/") else 2 + cursor.peek(2).is_fence("(")
    if cursor.peek(slash).is_sign("/") and is_d(cursor.peek(slash + 1)):
        length = slash + 1
        while is_d(cursor.peek(length)) and cursor.peek(length + 1).kind == "letter":
            length += 2
        if length > slash + 1:
            atoms = [cursor.pop() for _ in range(length)]
            whole = Atom("fraction", "", first.start, atoms[-1].end)
            return _quotient(reader, whole, atoms[:slash], atoms[slash + 1 :], cursor)
    return None


def _quotient(
    reader: Reader, whole: Atom, above: Sequence[Atom], below: Sequence[Atom], cursor: Cursor
) -> Node:
    is_single = len(above) > 1 and above[0].bare and below[0].bare and not any(map(is_d, below[1:]))
    if below[1].kind == "function" and is_single:
        return reader.scripted(_by_function(reader, above[1:], below[1:], whole.nucleus), whole)
    if len(below) % 2 or not all(map(is_d, below[::2])) or below[1].kind != "letter":
        if any(x.is_sign("+-") for x in below[1:]):
            raise Refused(_NO_VARIABLE)
        body = reader.expression(above[1:]) if above[1:] else operand(reader, cursor)
        is_first = not (any(map(is_d, below[1:])) or above[0].sup or below[0].sup)
        by = reader.expression(below[1:]) if is_first else transcribed(below)
        node = reader.opaque(_NO_VARIABLE, "d", unbracketed(body), by)
        return _at_place(reader, reader.scripted(node, whole), cursor)
    steps = []
    for d, atom in zip(below[::2], below[1::2], strict=True):
        script = d.sup if is_starred(atom) or _is_labelled(atom) else atom.sup or d.sup
        steps.append(
            (variable(reader, atom), reader.expression(script) if script else nodes.number(1))
        )
    stated = reader.expression(above[0].sup).text if above[0].sup else "1"
    orders = [order.text for _, order in steps]
    if all(x.isdigit() and len(x) < 4 for x in orders):
        orders = [str(sum(map(int, orders)))]
    if stated != " + ".join(orders):
        construct = "a derivative whose orders above and below differ"
        # As in a density such as dE/(dt dA), or by a component with a raised index.
        if orders[0].isdigit() and (stated != "1" or len(steps) == 1):
            raise Refused(construct)
        body = reader.expression(above[1:]) if above[1:] else operand(reader, cursor)
        by = transcribed(below)
        node = reader.scripted(reader.opaque(construct, "d", unbracketed(body), by), whole)
        return _at_place(reader, node, cursor)
    if len(above) == 1:
        if not whole.bare:
            raise Refused("a power of an operator")
        return _operated(reader, operand(reader, cursor), steps, cursor.since(whole))
    if any(atom.is_sign("+-") for atom in above):
        raise Refused("a differential outside a derivative or an integral")
    body, fence = reader.expression(above[1:]), cursor.peek()
    if body.kind == "name" and whole.bare and fence.is_fence("(") and _is_place(reader, fence):
        places = [reader.expression(part) for part in divided(cursor.pop().parts[0], ",")]
        reader.functions.add(body.value)
        span = whole.start, fence.nucleus[1]
        # At (x_0, y_0), the derivative by x is that by x_0.
        named = {x.value.partition("_")[0]: x for x in places if x.kind == "name"}
        if len(places) > 1 and len(named) == len(places):
            steps = [(x if x in places else named.get(x.value, x), order) for x, order in steps]
        if all(x in places for x, _ in steps):
            return reader.scripted(applied(nodes.call(body.value, *places), steps, span), fence)
        if len(places) > 1 or len(steps) > 1 or reader.is_array(places[0]):
            slope = applied(body, steps, span)
            node = reader.opaque("a partial derivative at a point", "value_of", slope, *places)
            return reader.scripted(node, fence)
        place = places[0]
        if (
            place.kind == "name"
            and place.value in _COORDINATES
            and place.value != steps[0][0].value
        ):
            # As in dσ/dΩ(θ).
            slope = applied(body, steps, span)
            return reader.opaque(
                "a derivative as a function of another variable", "value_of", slope, place
            )
        node = nodes.call("at", applied(body, steps, whole.span), steps[0][0], places[0], span=span)
        return reader.scripted(node, fence)
    if body.kind == "name" and all(body != x for x, _ in steps):
        reader.functions.add(body.value)
    return reader.scripted(_operated(reader, body, steps, whole.nucleus), whole)


def _operated(reader: Reader, body: Node, steps: _Steps, span: Span) -> Node:
    if body.value in reader.functions and any(_is_at_point(body, x) for x, _ in steps):
        slope = applied(nodes.name(body.value), steps, span)
        return reader.opaque("a partial derivative at a point", "value_of", slope, *body.children)
    return applied(body, steps, span)


def _is_at_point(body: Node, x: Node) -> bool:
    """As in ∂v(x_i, y)/∂x, which is no derivative of a constant."""
    if body.kind != "call" or x in body.walk():
        return False
    stems = {part.value.partition("_")[0] for part in body.children}
    return bool(stems & {x.value, x.value + "bar", "xi", "eta", "0"})


def _at_place(reader: Reader, slope: Node, cursor: Cursor) -> Node:
    fence = cursor.peek()
    if not (fence.is_fence("(") and fence.bare and _is_place(reader, fence)):
        return slope
    return nodes.call(
        "value_of", slope, *map(reader.expression, divided(cursor.pop().parts[0], ","))
    )


def _by_function(reader: Reader, above: Sequence[Atom], below: Sequence[Atom], span: Span) -> Node:
    """d ln y / d ln x, as a quotient of two derivatives by x."""
    parts = [reader.expression(above), reader.expression(below)]
    if len(parts[1].names) != 1 or any(part.kind not in ("name", "call") for part in parts):
        return reader.opaque(_NO_VARIABLE, "d", *parts)
    steps = [(nodes.name(min(parts[1].names)), nodes.number(1))]
    slopes = [applied(part, steps, span) for part in parts]
    return nodes.product([("*", slopes[0]), ("/", slopes[1])], span)


def _is_place(reader: Reader, fence: Atom) -> bool:
    content = fence.parts[0]
    if is_argument(fence) or (len(content) == 1 and content[0].kind == "number"):
        return not fence.sup or reader.whether(
            "a raised bracket after a derivative", "says where", "is a factor", len(content) > 1
        )
    return reader.whether("a bracket after a derivative", "says where", "is a factor", False)


def operand(reader: Reader, cursor: Cursor) -> Node:
    """What an operator acts on: the next factor, or the rest of the term."""
    is_basis = (
        cursor.peek().is_letter("d")
        and cursor.peek(1).is_letter(*"xyz")
        and not cursor.peek(2).is_operand
    )
    if not cursor or cursor.peek().is_sign(ADDING) or is_basis:
        reader.cannot_evaluate(_NO_OPERAND)
        return BLANK
    if not cursor.peek().is_operand or cursor.peek().kind == "nothing":
        raise Refused(_NO_OPERAND)
    start, fenced = cursor.at, cursor.peek().kind == "fence"
    node = reader.factor(cursor)
    following = cursor.peek()
    if following.kind == "nothing" or not (following.is_operand or following.is_sign(MULTIPLYING)):
        return node
    goes_on = fenced and following.kind == "fence" and bool(cursor.peek(-1).sup and following.sup)
    likely = (goes_on or not fenced) and not following.is_sign("·×") and following.gap != SPACED
    likely &= not following.is_letter("∂") and not (
        following.is_sign("/") and cursor.peek(-2).kind == "nabla"
    )
    subject = f"the derivative of {node.text[:20]}"
    if not reader.whether(subject, "takes in the whole term", "ends there", likely):
        return node
    rest = Cursor([Atom("nothing", "", *following.span), *cursor.atoms[cursor.at :]])
    others = reader.term(rest)
    cursor.at += rest.at - 1
    return nodes.product([("*", node), ("*", others)], cursor.since(cursor.atoms[start]))


def applied(body: Node, steps: _Steps, span: Span) -> Node:
    for x, order in reversed(steps):
        body = nodes.derivative(body, x, order, span)
    return body
