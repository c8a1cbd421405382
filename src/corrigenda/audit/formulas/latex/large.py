"""Sums, products and limits, and how far each reaches."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.atoms import (
    END,
    Atom,
    Cursor,
    divided,
    mentions,
    within,
)
from corrigenda.audit.formulas.latex.derivatives import variable
from corrigenda.audit.formulas.latex.ellipsis import DOTS
from corrigenda.audit.formulas.latex.integrals import integral
from corrigenda.audit.formulas.latex.lexicon import ADDING, ALL_RELATIONS, RELATIONS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_SIDES = {"+": "limit_above", "↓": "limit_above", "-": "limit_below", "↑": "limit_below"}


def with_signs(reader: Reader, signs: list[Atom], cursor: Cursor) -> Node:
    """The operation, with these signs in the place of the next atom."""
    rest = Cursor([*signs, *cursor.atoms[cursor.at + 1 :]])
    node = operation(reader, rest)
    cursor.at += rest.at - len(signs) + 1
    return node


def operation(reader: Reader, cursor: Cursor) -> Node:
    atom = cursor.peek()
    if atom.primes:
        raise Refused("a primed sum")
    if atom.text == "integral":
        return integral(reader, cursor.pop(), cursor)
    if signs := _several(atom) or _implied(reader, cursor):
        return with_signs(reader, signs, cursor)
    cursor.pop()
    if cursor.peek().is_sign("…") and cursor.peek(1).kind == "large":
        cursor.pop()
        where = map(transcribed, filter(None, (atom.sub, atom.sup)))
        return reader.opaque(
            "dots between sums",
            f"{atom.text}_over",
            nodes.times([DOTS, reader.term(cursor)]),
            *where,
        )
    if not (atom.sub if atom.text == "limit" else _has_range(atom)) or _names_a_set(atom, cursor):
        return _over_set(reader, atom, cursor)
    function, x, ends = (_limit if atom.text == "limit" else _range)(reader, atom)
    counts = atom.text != "limit" or (ends[0].text == "inf" and x.value not in "xt")
    with reader.binding(x.value, counts):
        body = _body(reader, atom, x.value, cursor)
    return nodes.call(function, unbracketed(body), x, *ends, span=cursor.since(atom))


def _several(atom: Atom) -> list[Atom]:
    """A sum over i, j as one sum for each."""
    script = atom.sub or []
    end = next((k for k, x in enumerate(script) if x.is_sign("=")), len(script))
    letters = [x for x in script[:end] if not x.is_sign(",")]
    if atom.text == "limit" or not all(
        x.kind == "letter" and x.bare and not x.upright for x in letters
    ):
        return []
    if len(letters) == end and not all(x.is_letter(*"ijklmn") for x in letters):
        return []
    return [replace(atom, sub=[x, *script[end:]]) for x in letters] if 1 < len(letters) < 5 else []


def _implied(reader: Reader, cursor: Cursor) -> list[Atom]:
    """A bare sum sign with its index, if its term has only one."""
    atom = cursor.peek()
    if atom.sub or atom.text == "limit":
        return []
    term = own_term(cursor.atoms[cursor.at + 1 :], "")
    scripts = [
        x
        for each in within(term)
        for x in each.sub or ()
        if x.is_letter(*"ijk") and not x.upright and len(each.sub or ()) == 1
    ]
    indices = {x.text for x in scripts} - {*reader.counters}
    on_left = mentions([x for x in reader.survey.atoms if x is reader.survey.subject], indices)
    is_nested = any(x.kind == "large" for x in within(term))
    if len(indices) != 1 or on_left or is_nested:
        return []
    return [replace(atom, sub=[next(x for x in scripts if x.text in indices)])]


def own_term(atoms: Sequence[Atom], counter: str) -> Sequence[Atom]:
    """The first term, as far as another sum over the same index."""
    for k, (before, atom) in enumerate(pairwise(atoms), 1):
        if atom.is_sign(ADDING) and before.kind != "sign":
            return atoms[:k]
        if atom.kind == "large" and atom.text in ("sum", "prod") and before.kind != "large":
            index, *rest = atom.sub or [END]
            is_same = index.text == counter and index.bare and not mentions(rest, [counter])
            if index is END or is_same or (not counter and before.is_sign("/")):
                return atoms[: k - (before.kind == "sign")]
    return atoms


def _names_a_set(atom: Atom, cursor: Cursor) -> bool:
    """As the I under a sum whose terms have i."""
    is_lone = atom.text != "limit" and len(atom.sub or ()) == 1 and not atom.sup
    return is_lone and not mentions(cursor.atoms[cursor.at :], [(atom.sub or [])[0].text])


def _has_range(atom: Atom) -> bool:
    script = atom.sub or []
    parts = divided(script, ALL_RELATIONS)
    signs = [x.text for x in script if x.is_sign(ALL_RELATIONS)]
    counter = parts[len(parts) == 3]
    if len(counter) != 1 or counter[0].kind != "letter" or counter[0].sup or counter[0].marks:
        return False
    if counter[0].upright or any(x.is_sign(",") or x.kind == "layout" for x in script):
        return False
    if signs == [">="]:
        return not atom.sup and all(x.kind == "number" for x in parts[1])
    if signs == ["="]:
        return not any(x.is_sign(",") for x in within(parts[1], scripts=False))
    return not signs or (signs == ["<=", "<="] and not atom.sup)


def _over_set(reader: Reader, atom: Atom, cursor: Cursor) -> Node:
    script = atom.sub or []
    heads = divided(script, ALL_RELATIONS)[0]
    letters = [x.text for x in within(heads) if x.kind == "letter" and not x.upright]
    counters = [x for x in letters if x in tuple("ijklmn")] or letters[:1]
    with ExitStack() as stack:
        for counter in counters:
            stack.enter_context(reader.binding(counter, True))
        body = (
            _body(reader, atom, counters[0], cursor)
            if counters
            else _first_term(reader, atom, "", cursor)
        )
    where = [transcribed(x) for x in (atom.sub, atom.sup) if x]
    if atom.sup and not script:
        where.insert(0, transcribed([]))
    what = atom.text.replace("prod", "product")
    construct = f"a {what} over a set, under a condition or with no index"
    return reader.opaque(construct, f"{atom.text}_over", unbracketed(body), *where)


def _range(reader: Reader, atom: Atom) -> tuple[str, Node, list[Node]]:
    script = atom.sub or []
    parts = divided(script, RELATIONS)
    signs = [x.text for x in script if x.is_sign(RELATIONS)]
    counter = parts[len(parts) == 3]
    x = variable(reader, counter[0])
    if signs == ["<=", "<="]:
        return atom.text, x, [reader.expression(parts[0]), reader.expression(parts[2])]
    last = (
        reader.expression(divided(atom.sup, "=")[-1]) if atom.sup else nodes.name(f"{x.value}_last")
    )
    if signs == ["="]:
        return atom.text, x, [reader.expression(parts[1]), last]
    if signs == [">="]:
        return atom.text, x, [reader.expression(parts[1]), nodes.name("inf")]
    # Limits that are not printed are symbols, to which the user may give values.
    return atom.text, x, [nodes.name(f"{x.value}_first"), last]


def _limit(reader: Reader, atom: Atom) -> tuple[str, Node, list[Node]]:
    script = atom.sub or []
    parts = divided(script, "→↓↑")
    if len(parts) != 2 or not all(parts) or atom.sup:
        raise Refused("a limit that does not say what tends where")
    side, place = script[len(parts[0])].text, parts[1]
    last = place[-1]
    if last.sup and len(last.sup) == 1 and last.sup[0].is_sign("+-"):
        side, place = last.sup[0].text, [*place[:-1], replace(last, sup=None)]
    elif last.is_sign("+-"):
        side, place = last.text, place[:-1]
    x = reader.expression(parts[0])
    if x.kind != "name" or reader.is_array(x):
        raise Refused("a limit in no plain variable")
    return _SIDES.get(side, "limit"), x, [reader.expression(place)]


def _body(reader: Reader, atom: Atom, counter: str, cursor: Cursor) -> Node:
    """The next term, and those after it in which the variable is free."""
    first, letter = cursor.peek(), [counter.partition("_")[0], "var" + counter]
    if (
        atom.text == "prod"
        and (tail := _constant_tail(cursor, letter))
        and not reader.whether("a factor without the index", "is in the product", "follows it")
    ):
        cursor.at += len(tail)
        return reader.expression(tail)
    terms = [("+", _first_term(reader, atom, counter, cursor))]
    while cursor.peek().is_sign(ADDING):
        ahead = divided(cursor.atoms[cursor.at + 1 :], ADDING)
        free = (
            mentions(t, letter) and not any(x.kind == "large" for x in within(t)) for t in ahead
        )
        if counter in reader.bound[:-1]:
            break
        if not any(free):
            is_small = atom.text != "limit" and [x.kind for x in ahead[0]] == ["number"]
            if not is_small or not reader.whether("a last number", "is summed", "is added", False):
                break
        terms.append((reader.sign(cursor), reader.term(cursor)))
    return nodes.total(terms, cursor.since(first))


def _first_term(reader: Reader, atom: Atom, counter: str, cursor: Cursor) -> Node:
    term = own_term(cursor.atoms[cursor.at :], counter)
    ending = cursor.peek(len(term))
    if atom.text == "limit" or ending.kind == "end" or ending.is_sign(ADDING):
        return reader.term(cursor)
    cursor.at += len(term)
    return reader.expression(term)


def _constant_tail(cursor: Cursor, letter: list[str]) -> list[Atom]:
    """The atoms of the term up to the last with the letter, if factors follow them."""
    term = divided(cursor.atoms[cursor.at :], ADDING)[0]
    used = [k for k, atom in enumerate(term) if mentions([atom], letter)]
    end = next((k for k, atom in enumerate(term) if k and atom.kind == "large"), len(term))
    end = max((k + 1 for k in used if k < end), default=len(term))
    return term[:end] if end < len(term) and not term[end].is_sign("!") else []
