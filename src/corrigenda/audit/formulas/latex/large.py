"""Integrals, sums, products and limits, and how far each reaches."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.atoms import END, Atom, Cursor, divided, mentions, within
from corrigenda.audit.formulas.latex.derivatives import variable
from corrigenda.audit.formulas.latex.lexicon import ADDING, RELATIONS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_REGION = "an integral over a region"
_SIDES = {"+": "limit_above", "↓": "limit_above", "-": "limit_below", "↑": "limit_below"}


def operation(reader: Reader, cursor: Cursor) -> Node:
    atom = cursor.pop()
    if atom.primes:
        raise Refused("a primed sum")
    if atom.text == "integral":
        return _integral(reader, atom, cursor)
    if len(indices := _several(atom)) > 1:
        rest = Cursor([*indices, *cursor.atoms[cursor.at :]])
        node = operation(reader, rest)
        cursor.at += rest.at - len(indices)
        return node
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


def _range(reader: Reader, atom: Atom) -> tuple[str, Node, list[Node]]:
    script = atom.sub or []
    parts = divided(script, RELATIONS)
    signs = [x.text for x in script if x.is_sign(RELATIONS)]
    counter = parts[len(parts) == 3]
    if len(counter) != 1 or counter[0].kind != "letter" or counter[0].sup or counter[0].marks:
        raise Refused(
            f"a {atom.text} over a set, several indices or none".replace("prod", "product")
        )
    x = variable(reader, counter[0])
    if signs == ["<=", "<="] and not atom.sup:
        return atom.text, x, [reader.expression(parts[0]), reader.expression(parts[2])]
    last = reader.expression(atom.sup) if atom.sup else nodes.name(f"{x.value}_last")
    if signs == ["="]:
        return atom.text, x, [reader.expression(parts[1]), last]
    if signs == [">="] and not atom.sup and all(x.kind == "number" for x in parts[1]):
        return atom.text, x, [reader.expression(parts[1]), nodes.name("inf")]
    if signs:
        raise Refused("a sum or a product under a condition")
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


def _integral(reader: Reader, atom: Atom, cursor: Cursor) -> Node:
    if (atom.sub is None) != (atom.sup is None):
        raise Refused(_REGION)
    rest = list(cursor.atoms[cursor.at :])
    place, letter = _take_differential(rest)
    if letter.sup or (not atom.sub and rest[0].kind == "large" and rest[0].bare):
        raise Refused(_REGION)
    x, lower = variable(reader, letter), atom.sub or []
    if len(lower) > 2 and lower[0].text == letter.text and lower[1].is_sign("="):
        lower = lower[2:]
    upper = divided(atom.sup or [], "=")[-1]
    ends = [reader.expression(end) for end in (lower, upper) if atom.sub]
    with reader.binding(x.value):
        if (
            rest[place].kind == "nothing"
            and place
            and not _goes_on(reader, rest[place + 2 :], letter)
        ):
            body = reader.expression(rest[:place])
            cursor.at += place + 2
        else:
            inner = Cursor(rest)
            body = reader.term(inner)
            if inner.at <= place:
                raise Refused("an integral whose extent is unclear")
            cursor.at += inner.at
    return nodes.call("integral", unbracketed(body), x, *ends, span=cursor.since(atom))


def _goes_on(reader: Reader, rest: Sequence[Atom], letter: Atom) -> bool:
    """Whether the integrand continues past the differential, as in ∫ x dx/(1 + x)."""
    term = divided(rest, ADDING)[0]
    term = term[: next((k for k, x in enumerate(term) if x.kind == "large"), len(term))]
    if not mentions(term, [letter.text]) or term[0].kind == "nothing":
        return False
    likely = term[0].is_sign("/")
    return reader.whether("what follows a differential", "is integrated", "is a factor", likely)


def _take_differential(atoms: list[Atom]) -> tuple[int, Atom]:
    """Blanks the differential of the integral that begins here. Gives its place and variable."""
    inner = 0
    for k, atom in enumerate(atoms):
        found = None
        if atom.kind == "large" and atom.text == "integral":
            inner += 1
        elif _is_differential(atoms, k):
            found = atoms, k
        elif atom.kind == "fraction" and not _has_differential(atom.parts[1]):
            above = list(atom.parts[0])
            places = [j for j in range(len(above)) if _is_differential(above, j)]
            if places and not any(x.is_sign(ADDING) or x.kind == "large" for x in above[1:]):
                found = above, places[-1]
        if found and inner:
            inner -= 1
        elif found:
            row, j = found
            letter = row[j + 1]
            if row[j].sup:
                raise Refused(_REGION)
            row[j : j + 2] = [Atom("nothing", "", *x.span) for x in row[j : j + 2]]
            if row is not atoms:
                atoms[k] = replace(atom, parts=(row, atom.parts[1]))
            return k, letter
    raise Refused("an integral without a plain differential")


def _has_differential(atoms: Sequence[Atom]) -> bool:
    return len(atoms) > 1 and atoms[0].is_letter("d") and atoms[1].kind == "letter"


def _is_differential(atoms: Sequence[Atom], k: int) -> bool:
    if not atoms[k].is_letter("d") or atoms[k].sub is not None:
        return False
    before = atoms[k - 1] if k else END
    letter, after, beyond = (*atoms[k + 1 : k + 4], END, END, END)[:3]
    if letter.kind != "letter" or letter.is_letter("d") or before.is_sign("/"):
        return False
    return not (after.is_sign("/") and beyond.is_letter("d"))
