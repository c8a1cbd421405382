"""Sums, products and limits, and how far each reaches."""

from __future__ import annotations

from contextlib import ExitStack
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.atoms import Atom, Cursor, divided, mentions, within
from corrigenda.audit.formulas.latex.derivatives import variable
from corrigenda.audit.formulas.latex.integrals import integral
from corrigenda.audit.formulas.latex.lexicon import ADDING, ALL_RELATIONS, RELATIONS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_SIDES = {"+": "limit_above", "↓": "limit_above", "-": "limit_below", "↑": "limit_below"}


def operation(reader: Reader, cursor: Cursor) -> Node:
    atom = cursor.pop()
    if atom.primes:
        raise Refused("a primed sum")
    if atom.text == "integral":
        return integral(reader, atom, cursor)
    if len(indices := _several(atom)) > 1:
        rest = Cursor([*indices, *cursor.atoms[cursor.at :]])
        node = operation(reader, rest)
        cursor.at += rest.at - len(indices)
        return node
    if not (atom.sub if atom.text == "limit" else _has_range(atom)):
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
    return [replace(atom, sub=[x, *script[end:]]) for x in letters[:5]] if len(letters) < 5 else []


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
        body = _body(reader, atom, counters[0], cursor) if counters else reader.term(cursor)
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
    last = reader.expression(atom.sup) if atom.sup else nodes.name(f"{x.value}_last")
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
    terms = [("+", reader.term(cursor))]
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


def _constant_tail(cursor: Cursor, letter: list[str]) -> list[Atom]:
    """The atoms of the term up to the last with the letter, if factors follow them."""
    term = divided(cursor.atoms[cursor.at :], ADDING)[0]
    used = [k for k, atom in enumerate(term) if mentions([atom], letter)]
    end = next((k for k, atom in enumerate(term) if k and atom.kind == "large"), len(term))
    end = max((k + 1 for k in used if k < end), default=len(term))
    return term[:end] if end < len(term) and not term[end].is_sign("!") else []
