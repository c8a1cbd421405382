"""Notation that we read but cannot evaluate: probabilities, means, nabla, extremes over sets."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import derivatives, names, nodes
from corrigenda.audit.formulas.latex.atoms import Atom, Cursor, divided, mentions, refusal, within
from corrigenda.audit.formulas.latex.lexicon import (
    ADDING,
    ALL_RELATIONS,
    CONSTRUCTS,
    STATISTICS,
    UNIT,
)
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.quantities import is_within_number
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_PROBABILITY = "an expectation or a probability"
_APPLIED = re.compile(r"logit|expit|probit|softmax|sigmoid|relu|median|round|[Vv]ar|rank|diag")
_UNKNOWNS = ("u", "v", "w", "U", "f", "phi", "varphi", "Phi", "psi", "Psi")
_FIELDS = {"div": "div", "grad": "grad", "curl": "curl", "rot": "curl"}


def operand(reader: Reader, cursor: Cursor) -> Node | None:
    atom, following = cursor.peek(), cursor.peek(1)
    if _is_operator(reader, atom, following):
        name = transcribed([cursor.pop()]).value
        return reader.opaque("an operator of the author's", name, reader.factor(cursor))
    if atom.kind == "absent":
        reader.cannot_evaluate("a side that stands in another display")
        return nodes.name("(above)", cursor.pop().span)
    if _is_list(cursor.peek(-1), atom):
        node = reader.opaque(
            CONSTRUCTS[","], "bracketed", *arguments(reader, cursor.pop().parts[0])
        )
        return reader.scripted(node, atom)
    if atom.kind == "nabla":
        return _nabla(reader, cursor)
    if atom.is_letter("Delta") and following.is_operand and "Delta" not in reader.known:
        return _delta(reader, cursor)
    if atom.text in ("1", "I") and _indicates(atom, following):
        return _indicator(reader, cursor)
    if atom.kind not in ("letter", "word") or atom.text in reader.known:
        return None
    if _is_statistic(atom, following):
        return None
    if _is_named(atom) and following.is_operand:
        if following.is_fence("([{") and atom.text not in _FIELDS:
            return None
        if not atom.bare:
            raise Refused(f"the operator {atom.text}")
        cursor.pop()
        body = unbracketed(derivatives.operand(reader, cursor))
        return reader.opaque(f"the operator {atom.text}", _FIELDS.get(atom.text, atom.text), body)
    return None


def _is_operator(reader: Reader, atom: Atom, following: Atom) -> bool:
    """As in L u or δ_x v. Even as an unlikely reading, it keeps the product from accusation."""
    if following.kind != "letter" or atom.kind not in ("letter", "word") or "bb" in atom.marks:
        return False
    if atom.kind == "word":
        is_lower = atom.text.isalpha() and atom.text.islower() and not UNIT.fullmatch(atom.text)
        possible, likely = is_lower and atom.bare and not _is_named(atom), False
    else:
        is_difference = atom.is_letter("Delta", "delta") and not atom.bare
        is_field = following.text in _UNKNOWNS
        likely = ("cal" in atom.marks and atom.text in "ABDLT") or (
            is_difference and mentions(atom.sub or (), "xyzt")
        )
        likely |= atom.is_letter("Delta") and is_difference and atom.sub is None
        is_capital = atom.text.isupper() and bool({"cal", "hat"} & {*atom.marks})
        possible = is_field and (is_difference or is_capital or atom.is_letter(*"ADLT"))
        possible |= atom.is_letter("D", "L") and atom.sub is None and following.is_letter("y")
        possible |= atom.is_letter("H") and following.is_letter("psi", "Psi")
    if not possible or atom.text in reader.bound or names.full(reader, atom) in reader.known:
        return False
    return reader.whether(atom.text, "is an operator", "is a factor", likely)


def _is_named(atom: Atom) -> bool:
    """Whether it is an operator for certain."""
    if atom.kind == "word" and (
        atom.text in _FIELDS or (atom.bare and _APPLIED.fullmatch(atom.text))
    ):
        return True
    return "operator" in atom.marks


def _is_list(before: Atom, atom: Atom) -> bool:
    """A tuple, an inner product or a commutator, where no function stands before it."""
    if not atom.is_fence("([") or (before.is_operand and before.kind not in ("number", "fraction")):
        return False
    content = atom.parts[0]
    has_decimals = any(map(is_within_number, content, content[1:], content[2:]))
    return any(x.is_sign(",") for x in content) and not (has_decimals or is_event(content))


def _nabla(reader: Reader, cursor: Cursor) -> Node:
    atom, function = cursor.pop(), "grad"
    if atom.primes or (atom.sup and transcribed(atom.sup).value != "2"):
        raise Refused(CONSTRUCTS["∇"])
    if atom.sup:
        function = "laplacian"
    elif cursor.peek().is_sign("·×"):
        function = "div" if cursor.pop().text == "·" else "curl"
    body = unbracketed(derivatives.operand(reader, cursor))
    return reader.opaque(CONSTRUCTS["∇"], function, body, *_where(atom))


def _delta(reader: Reader, cursor: Cursor) -> Node | None:
    """Where it is an operator, and not the start of a name such as Δt."""
    delta, following = cursor.peek(), cursor.peek(1)
    if delta.sup and delta.sup[0].is_sign("*∗"):
        raise Refused("a Δ that may be an operator")
    if not delta.bare or following.kind in ("word", "nothing") or "Delta" in reader.bound:
        return None
    if following.is_fence("(") and any(x.is_sign(",;") for x in following.parts[0]):
        return None
    if following.kind == "letter":
        if not _may_be_field(reader, following):
            return None
    elif following.kind == "fence" and len(following.parts[0]) == 1:
        return None
    likely = following.kind == "letter"
    is_laplacian = reader.whether("Δ", "is the Laplacian", "is an increment", likely)
    cursor.pop()
    body = unbracketed(reader.factor(cursor))
    return reader.opaque("a Δ that may be a Laplacian", "laplacian" if is_laplacian else "Δ", body)


def _may_be_field(reader: Reader, atom: Atom) -> bool:
    known, stems = reader.known, ("Delta_" + atom.text, "Delta" + atom.text)
    if reader.survey.has_increments or any(
        name.startswith(stems) for name in (*known.names, *known.functions)
    ):
        return False
    is_vector = "vec" in atom.marks and atom.text in ("A", "B", "E", "H")
    is_function = atom.text in ("u", "psi") or atom.text in known.functions
    return is_vector or is_function or "∂" in reader.survey.letters


def _indicates(atom: Atom, following: Atom) -> bool:
    has_event = following.is_fence("([{") and is_event(following.parts[0])
    is_one = atom.text == "1" and (has_event or is_event(list(within(atom.sub or ()))))
    return is_one or "bb" in atom.marks


def _indicator(reader: Reader, cursor: Cursor) -> Node:
    atom = cursor.pop()
    parts = _where(atom)
    if cursor.peek().is_fence("([{") and cursor.peek().bare:
        parts += arguments(reader, cursor.pop().parts[0])
    if not parts or atom.sup:
        raise Refused("an identity or an indicator")
    return reader.opaque("an indicator", "indicator", *parts)


def _is_statistic(atom: Atom, following: Atom) -> bool:
    if "bb" in atom.marks:
        return atom.text in ("E", "P", "V") and following.is_fence("([{")
    if not following.is_fence("([{"):
        return False
    if atom.kind == "word":
        return bool(STATISTICS.fullmatch(atom.text))
    content = following.parts[0]
    is_random = following.text != "(" or mentions(content, tuple("XYZAB"))
    is_symbol = atom.text == "E" or (atom.text == "P" and len(content) < 3 and not atom.marks)
    return is_random and is_symbol and atom.bare and set(atom.marks) <= {"cal"}


def statistic(reader: Reader, atom: Atom, cursor: Cursor) -> Node | None:
    if atom.text in reader.known or not _is_statistic(atom, cursor.peek()):
        return None
    fence = cursor.pop()
    name = transcribed([replace(atom, marks=tuple(set(atom.marks) - {"bb", "operator"}))]).value
    node = reader.opaque(_PROBABILITY, name, *arguments(reader, fence.parts[0]))
    return reader.scripted(node, fence)


def _where(atom: Atom) -> list[Node]:
    return [transcribed(atom.sub)] if atom.sub else []


def is_event(content: Sequence[Atom]) -> bool:
    """Whether only the bracket of a function could hold it."""
    return any(x.kind == "given" or x.is_sign(ALL_RELATIONS) for x in content)


def arguments(reader: Reader, content: Sequence[Atom]) -> list[Node]:
    """Those of p(a, b | c) are the one argument given(and(a, b), c)."""
    sides = divided(content, "|‖", "given")
    if len(sides) == 1:
        return [_argument(reader, part) for part in divided(content, ",;")]
    bar = next(x for x in content if x.kind == "given")
    if len(sides) > 2 or not all(sides):
        raise refusal(bar)
    first, rest = (arguments(reader, side) for side in sides)
    subject = first[0] if len(first) == 1 else nodes.call("joint", *first)
    return [reader.opaque(CONSTRUCTS["|"], "given" if bar.text == "|" else "from", subject, *rest)]


def _argument(reader: Reader, atoms: Sequence[Atom]) -> Node:
    if any(x.is_sign(ALL_RELATIONS) for x in atoms):
        reader.cannot_evaluate("a relation within brackets")
        return reader.relation(atoms)
    if len(atoms) == 1 and (atoms[0].kind == "prose" or atoms[0].is_sign("·")):
        reader.cannot_evaluate("words or a dot as an argument")
        return transcribed(atoms)
    return reader.expression(atoms)


def extreme(reader: Reader, function: str, atom: Atom, cursor: Cursor) -> Node:
    """A maximum, a supremum or the like, of the next term."""
    first, construct = cursor.peek(), "an extreme over a set"
    if atom.sup or atom.primes:
        raise Refused(construct)
    if first.is_fence("([{") and first.bare and not cursor.peek(1).is_operand:
        parts = arguments(reader, cursor.pop().parts[0])
        return reader.opaque(construct, f"{function}_over", *parts, *_where(atom))
    letters = [x.text for x in (atom.sub or [])[:1] if x.kind == "letter"]
    start, terms = cursor.at, [("+", reader.term(cursor))]
    while cursor.peek().is_sign(ADDING):
        ahead = cursor.atoms[cursor.at :]
        if any(x.text in ("min", "max", atom.text) for x in ahead):
            break
        likely = mentions(ahead, letters) and not cursor.atoms[start].is_fence("([{")
        if not reader.whether(f"the {function}", "takes in the next term", "ends", likely):
            break
        terms.append((reader.sign(cursor), reader.term(cursor)))
    return reader.opaque(construct, f"{function}_over", nodes.total(terms), *_where(atom))


def angled(reader: Reader, atom: Atom) -> Node:
    content, construct = atom.parts[0], "angle brackets, as of a mean or an inner product"
    parts = divided(content, ",")
    if len(parts) > 2 or any(x.kind == "given" or x.is_fence("|") for x in content[1:]):
        raise Refused(construct)
    function = "mean" if len(parts) == 1 else "inner"
    node = reader.opaque(construct, function, *map(reader.expression, parts), *_where(atom))
    return reader.scripted(node, replace(atom, sub=None))


def subscripted(reader: Reader, node: Node, atom: Atom) -> Node:
    """(∂U/∂T)_V, F|_Γ or (S/N)_max."""
    node, script = unbracketed(node), atom.sub or []
    if atom.text == ".":
        construct, function = "a bar that does not name one variable", "restricted"
    else:
        construct, function = "a subscript on a compound expression", "subscripted"
    if node.value == "d" and not any(x.upright or x.kind == "number" for x in script):
        function = "holding" if atom.text != "." and not is_event(script) else function
    return reader.opaque(construct, function, node, transcribed(script))
