"""Notation that we read but cannot evaluate: probabilities, means, nabla, extremes over sets."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import acting, differentials, nodes
from corrigenda.audit.formulas.latex.atoms import (
    Atom,
    Cursor,
    divided,
    mentions,
    outline,
    refusal,
    within,
)
from corrigenda.audit.formulas.latex.lexicon import (
    ADDING,
    ALL_RELATIONS,
    BINARY,
    CONNECTIVES,
    CONSTRUCTS,
    STATISTICS,
)
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.quantities import is_within_number
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_PROBABILITY = "an expectation or a probability"
_EMPTY = (("emptyset",), ("varnothing",))


def operand(reader: Reader, cursor: Cursor) -> Node | None:
    atom, following = cursor.peek(), cursor.peek(1)
    if atom.kind == "absent":
        reader.cannot_evaluate("a side that stands in another display")
        return nodes.name("(above)", cursor.pop().span)
    if (
        atom.kind == "phrase"
        or _is_set_builder(atom)
        or (atom.kind == "unread" and atom.marks in _EMPTY)
    ):
        reader.cannot_evaluate("words within a formula" if atom.kind == "phrase" else "a set")
        return transcribed([cursor.pop()])
    if _is_and(cursor) and reader.whether("e between numbers", "is a word", "is a factor"):
        reader.cannot_evaluate("words within a formula")
        return nodes.name("and", cursor.pop().span)
    if _is_list(reader, atom):
        function = "braced" if atom.text == "{" else "bracketed"
        node = reader.opaque(CONSTRUCTS[","], function, *arguments(reader, cursor.pop().parts[0]))
        return reader.scripted(node, atom)
    if found := differentials.standing_alone(reader, cursor):
        return found
    if atom.text in ("1", "I") and _indicates(atom, following):
        return _indicator(reader, cursor)
    return None if _is_statistic(atom, following) else acting.applied(reader, cursor)


def _is_and(cursor: Cursor) -> bool:
    """The e of Portuguese and Italian, typed as mathematics."""
    word, before, after = cursor.peek(), cursor.peek(-1), cursor.peek(1)
    if not (word.text == "e" and word.bare and word.gap and after.gap):
        return False
    return all(x.kind in ("number", "fraction") for x in within([before, after]))


def _is_list(reader: Reader, atom: Atom) -> bool:
    """A tuple, a set, an inner product or a commutator."""
    if not atom.is_fence("([{") or reader.survey.is_poisson(atom) or is_event(atom.parts[0]):
        return False
    return bool(atom.marks) or len(items(reader, atom.parts[0])) > 1


def _is_set_builder(atom: Atom) -> bool:
    return atom.is_fence("{") and any(x.kind == "given" or x.is_sign(":") for x in atom.parts[0])


def items(reader: Reader, atoms: Sequence[Atom], bracketed: bool = True) -> list[list[Atom]]:
    """What commas part, but for those within a number."""
    inner = [
        k + 1
        for k, x in enumerate(zip(atoms, atoms[1:], atoms[2:], strict=False))
        if is_within_number(*x)
    ]
    if any(x.is_sign("…") for x in atoms) and all(len(atoms[k + 1].text) == 1 for k in inner):
        # As in 0,1,…,n.
        inner = []
    if inner and bracketed:
        digits = [len(atoms[k + 1].text) for k in inner]
        are_apart = all(b - a > 2 for a, b in pairwise(inner))
        are_all = len(inner) == sum(x.is_sign(",;") for x in atoms) and (
            are_apart or set(digits) == {3}
        )
        likely = (
            set(digits) == {3}
            or reader.usage.has_decimal_commas
            or any(re.fullmatch(r"0,\d\d+|\d+,0\d+", outline(atoms[k - 1 : k + 2])) for k in inner)
        )
        likely &= len(atoms) > 3 or not outline(atoms).endswith("00") or set(digits) == {3}
        if not are_all or not reader.whether(
            "a comma in brackets", "is within a number", "parts a list", likely
        ):
            inner = []
    cuts = [k for k, x in enumerate(atoms) if x.is_sign(",;") and k not in inner]
    return [list(atoms[a + 1 : b]) for a, b in pairwise([-1, *cuts, len(atoms)])]


def operator_of(cursor: Cursor) -> tuple[str, str] | None:
    """The construct and the function, if the next atom joins two factors in a way of its own."""
    atom, following = cursor.peek(), cursor.peek(1)
    if not following.is_operand or not atom.bare:
        return None
    if atom.kind == "unread" and atom.marks and atom.marks[0] in BINARY:
        return atom.text, atom.marks[0]
    if (
        atom.kind == "given"
        and atom.text == "‖"
        and sum(x.kind == "given" for x in cursor.atoms) == 1
    ):
        return "parallel elements", "parallel"
    if atom.is_sign(["mod"]) or (
        atom.kind == "word" and atom.text == "mod" and following.text != "("
    ):
        return "a remainder", "mod"
    return (CONSTRUCTS["°"], "compose") if atom.is_sign("°") else None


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
    fence = cursor.peek()
    if atom.is_letter("E", "P") and not is_event(fence.parts[0]):
        is_sum = any(x.is_sign(ADDING) for x in fence.parts[0])
        likely = not is_sum or not (fence.text == "(" or fence.parts[0][0].kind == "number")
        if not reader.whether(
            atom.text, "takes a random variable", "is an ordinary symbol", likely
        ):
            return None
    cursor.pop()
    name = transcribed([replace(atom, marks=tuple(set(atom.marks) - {"bb", "operator"}))]).value
    parts = arguments(reader, fence.parts[0])
    is_sum = len(parts) == 1 and parts[0].kind == "sum" and fence.text == "("
    is_raised = atom.text == "E" and is_sum and fence.sup and not fence.sub
    if is_raised and reader.whether("a power after an expectation", "is within it", "is of it"):
        return reader.opaque(_PROBABILITY, name, reader.scripted(parts[0], fence))
    node = reader.opaque(_PROBABILITY, name, *parts)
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
        has_words = any(x.kind == "prose" or x.marks in CONNECTIVES for x in atoms)
        sides = divided(atoms, ALL_RELATIONS)
        has_events = any(x.marks in (("cap",), ("cup",)) for side in sides[1:-1] for x in side)
        is_whole = all(sides) and not (has_words or has_events)
        return reader.relation(atoms) if is_whole else transcribed(atoms)
    if len(atoms) == 1 and (atoms[0].kind == "prose" or atoms[0].is_sign("·.:*∗+-↑↓")):
        reader.cannot_evaluate("words or a dot as an argument")
        return transcribed(atoms)
    return reader.expression(atoms)


def extreme(reader: Reader, function: str, atom: Atom, cursor: Cursor) -> Node:
    """A maximum, a supremum or the like, of the next term."""
    first, construct = cursor.peek(), "an extreme over a set"
    if atom.sup or atom.primes:
        raise Refused(construct)
    if first.is_fence("([{") and first.bare and not cursor.peek(1).is_operand:
        cursor.pop()
        parts = (
            [transcribed([first])] if _is_set_builder(first) else arguments(reader, first.parts[0])
        )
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
    function = ("mean", "inner", "bracketed")[min(len(parts), 3) - 1]
    is_shifted = len(content) > 2 and content[0].is_letter("x", "z") and content[1].is_sign("-")
    if is_shifted and atom.sup and reader.whether("⟨…⟩", "is Macaulay's bracket", "is a mean"):
        function = "macaulay"
    if len(parts) == 1 and len(sides := divided(content, "|", "given")) == 2:
        function, parts = "angled", sides
    elif any(x.is_fence("|‖") for x in content[1:-1]):
        raise Refused(construct)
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
