"""Derivatives as quotients, operators, primes, dots and subscripts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.latex import names, nodes
from corrigenda.audit.formulas.latex.atoms import SPACED, Atom, Cursor, Span, divided, mentions
from corrigenda.audit.formulas.latex.lexicon import MULTIPLYING
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.survey import is_argument
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

# Each variable with its order.
_Steps = list[tuple[Node, Node]]

_VARIABLES = {"x", "y", "z", "r", "s", "t", "u", "theta", "phi", "xi", "eta", "tau"}


def is_d(atom: Atom) -> bool:
    return atom.is_letter("d", "∂") and atom.sub is None and not atom.primes


def variable(reader: Reader, atom: Atom) -> Node:
    """The symbol that an operator runs over."""
    if atom.kind != "letter" or "vec" in atom.marks or atom.text in ("inf", "∂"):
        raise Refused("a derivative or an integral with respect to no plain variable")
    base = names.stem(reader, atom) + "prime" * atom.primes
    if atom.sub and mentions(atom.sub, reader.counters):
        raise Refused("a derivative or an integral with respect to an indexed variable")
    name = f"{base}_{names.label(reader, atom.sub)}" if atom.sub else base
    return nodes.name(name, atom.span if atom.sup is None else None)


def derivative(reader: Reader, cursor: Cursor) -> Node | None:
    first = cursor.peek()
    if first.kind == "fraction" and all(first.parts):
        above, below = first.parts
        if len(below) > 1 and above[0].text == below[0].text:
            if is_d(above[0]) and is_d(below[0]) and below[1].is_operand:
                return _quotient(reader, cursor.pop(), above, below, cursor)
            if (
                above[0].is_letter("D", "delta")
                and above[0].text not in reader.known
                and below[0].bare
                and below[1].kind == "letter"
            ):
                raise Refused("a material or functional derivative")
    elif first.is_letter("∂") and first.sub:
        order = reader.expression(first.sup) if first.sup else nodes.number(1)
        steps = [(variable(reader, atom), order) for atom in cursor.pop().sub or ()]
        if any(x.value in ("i", "j", "k", "mu", "nu", "alpha", "beta", "n") for x, _ in steps):
            raise Refused("a derivative along an index or a normal")
        return _applied(_operand(reader, cursor), steps, cursor.since(first))
    elif is_d(first):
        return _slashed(reader, cursor)
    elif first.is_letter("∂"):
        raise Refused("a ∂ outside a derivative")
    return None


def _slashed(reader: Reader, cursor: Cursor) -> Node | None:
    """dy/dx."""
    first, following = cursor.peek(), cursor.peek(1)
    slash = 1 if following.is_sign("/") else 2
    if cursor.peek(slash).is_sign("/") and is_d(cursor.peek(slash + 1)):
        length = slash + 1
        while is_d(cursor.peek(length)) and cursor.peek(length + 1).kind == "letter":
            length += 2
        if length > slash + 1:
            atoms = [cursor.pop() for _ in range(length)]
            whole = Atom("fraction", "", first.start, atoms[-1].end)
            return _quotient(reader, whole, atoms[:slash], atoms[slash + 1 :], cursor)
    if first.text == "∂":
        raise Refused("a ∂ outside a derivative")
    return None


def _quotient(
    reader: Reader, whole: Atom, above: Sequence[Atom], below: Sequence[Atom], cursor: Cursor
) -> Node:
    if below[1].kind == "function" and len(above) > 1 and above[0].bare and below[0].bare:
        return reader.scripted(_by_function(reader, above[1:], below[1:], whole.nucleus), whole)
    if len(below) % 2 or not all(map(is_d, below[::2])):
        raise Refused("a derivative or an integral with respect to no plain variable")
    steps = []
    for d, atom in zip(below[::2], below[1::2], strict=True):
        script = atom.sup or d.sup
        steps.append(
            (variable(reader, atom), reader.expression(script) if script else nodes.number(1))
        )
    stated = reader.expression(above[0].sup).text if above[0].sup else "1"
    orders = [order.text for _, order in steps]
    if all(x.isdigit() and len(x) < 4 for x in orders):
        orders = [str(sum(map(int, orders)))]
    if stated != " + ".join(orders):
        raise Refused("a derivative whose orders above and below differ")
    if len(above) == 1:
        if not whole.bare:
            raise Refused("a power of an operator")
        return _applied(_operand(reader, cursor), steps, cursor.since(whole))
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
            return reader.scripted(_applied(nodes.call(body.value, *places), steps, span), fence)
        if len(places) > 1 or len(steps) > 1 or reader.is_array(places[0]):
            raise Refused("a partial derivative at a point")
        node = nodes.call(
            "at", _applied(body, steps, whole.span), steps[0][0], places[0], span=span
        )
        return reader.scripted(node, fence)
    if body.kind == "name" and all(body != x for x, _ in steps):
        reader.functions.add(body.value)
    return reader.scripted(_applied(body, steps, whole.nucleus), whole)


def _by_function(reader: Reader, above: Sequence[Atom], below: Sequence[Atom], span: Span) -> Node:
    """d ln y / d ln x, as a quotient of two derivatives by x."""
    parts = [reader.expression(above), reader.expression(below)]
    if len(parts[1].names) != 1 or any(part.kind not in ("name", "call") for part in parts):
        raise Refused("a derivative or an integral with respect to no plain variable")
    steps = [(nodes.name(min(parts[1].names)), nodes.number(1))]
    slopes = [_applied(part, steps, span) for part in parts]
    return nodes.product([("*", slopes[0]), ("/", slopes[1])], span)


def _is_place(reader: Reader, fence: Atom) -> bool:
    content = fence.parts[0]
    if is_argument(fence) or (len(content) == 1 and content[0].kind == "number"):
        return True
    return reader.whether("a bracket after a derivative", "says where", "is a factor", False)


def _operand(reader: Reader, cursor: Cursor) -> Node:
    """What an operator acts on: the next factor, or the rest of the term."""
    if not cursor.peek().is_operand or cursor.peek().kind == "nothing":
        raise Refused("an operator with nothing to act on")
    start, fenced = cursor.at, cursor.peek().kind == "fence"
    node = reader.factor(cursor)
    following = cursor.peek()
    if following.kind == "nothing" or not (following.is_operand or following.is_sign(MULTIPLYING)):
        return node
    likely = not fenced and not following.is_sign("·×") and following.gap != SPACED
    subject = f"the derivative of {node.text[:20]}"
    if not reader.whether(subject, "takes in the whole term", "ends there", likely):
        return node
    rest = Cursor([Atom("nothing", "", *following.span), *cursor.atoms[cursor.at :]])
    others = reader.term(rest)
    cursor.at += rest.at - 1
    return nodes.product([("*", node), ("*", others)], cursor.since(cursor.atoms[start]))


def _applied(body: Node, steps: _Steps, span: Span) -> Node:
    for x, order in reversed(steps):
        body = nodes.derivative(body, x, order, span)
    return body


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
    seen = node.names - own - CONSTANTS.keys()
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
    if reader.is_array(node):
        raise Refused("a prime that may transpose")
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
    else:
        raise Refused("a prime or a dot on a function of several variables")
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


def by_subscript(reader: Reader, atom: Atom, node: Node) -> Node | None:
    """u_xx, where u is or may be a function of x."""
    if not atom.sub or node.value in reader.known:
        return None
    base = names.stem(reader, atom)
    letters = [x for x in atom.sub if not x.is_sign(",")]
    declared = reader.known.functions.get(base)
    if not letters or not all(
        x.is_letter(*(declared or "xyzt")) and not x.upright for x in letters
    ):
        return None
    if not declared:
        if (
            not reader.survey.has_partials
            or base in reader.known
            or node.value != f"{base}_{names.label(reader, atom.sub)}"
        ):
            return None
        if not reader.whether("a subscript", "differentiates", "is part of a name"):
            return None
    reader.functions.add(base)
    return along(nodes.name(base), letters, atom.span)


def along(body: Node, letters: Sequence[Atom], span: Span) -> Node:
    texts = [x.text for x in letters]
    steps = [(nodes.name(x), nodes.number(texts.count(x))) for x in dict.fromkeys(texts)]
    return _applied(body, steps, span)
