"""Integrals, with the differential first, last or in a numerator."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.atoms import (
    END,
    SPACED,
    Atom,
    Cursor,
    divided,
    is_argument,
    mentions,
    within,
)
from corrigenda.audit.formulas.latex.derivatives import is_starred, variable
from corrigenda.audit.formulas.latex.lexicon import ADDING
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_REGION = "an integral over a region"
_NO_DIFFERENTIAL = "an integral without a plain differential"
_PRINCIPAL = re.compile(r"(?i)(p\.? ?v|v\.? ?p|c\.? ?h\.? ?w)\.?|(?-i:P)")


def mark_principal_values(atoms: list[Atom]) -> None:
    """An upright P, PV, p.v., v.p. or CHW before an integral becomes a mark on its sign."""
    for row in [atoms, *(part for atom in within(atoms) for part in atom.parts)]:
        for k in [k for k, atom in enumerate(row) if atom.text == "integral"][::-1]:
            first = next((j for j in range(max(k - 6, 0), k) if _is_principal(row[j:k])), None)
            if first is not None:
                row[first : k + 1] = [replace(row[k], start=row[first].start, marks=("principal",))]


def _is_principal(atoms: Sequence[Atom]) -> bool:
    text = "".join(x.text or "?" for x in atoms).strip()
    is_set_off = atoms[0].upright or atoms[0].kind == "prose" or text.endswith(".")
    return is_set_off and all(x.bare for x in atoms) and bool(_PRINCIPAL.fullmatch(text))


def integral(reader: Reader, atom: Atom, cursor: Cursor) -> Node:
    rest = list(cursor.atoms[cursor.at :])
    if atom.sub and not atom.sup and (form := _form(rest)):
        cursor.at += len(form)
        return reader.opaque(_REGION, _kind(atom), reader.expression(form), *_region(atom))
    extra = _gather_measure(rest)
    taken = _take_differential(rest)
    if not taken:
        return _without_differential(reader, atom, cursor)
    place, d, letter = taken
    last, variables = place, [letter]
    # One sign may serve several differentials.
    is_inner = reader.open_integrals > 0 or any(x.text == "integral" for x in rest[:place])
    while (atom.marks or not is_inner) and rest[last].kind == "nothing":
        if last + 2 >= len(rest) or not _is_differential(rest, last + 2) or rest[last + 2].sup:
            break
        last += 2
        variables.append(_blank(rest, last)[1])
    is_plain = len(variables) == 1 and not d.sup and (not letter.sup or is_starred(letter))
    is_plain &= letter.start not in extra
    last += extra.get(variables[-1].start, 0)
    is_region = (atom.sub is None) != (atom.sup is None) or bool(atom.marks) or not is_plain
    if not atom.sub and rest[0].text == "integral" and rest[0].sub and not rest[0].sup:
        raise Refused(_REGION)
    xs = [variable(reader, x) for x in variables]
    ends = [] if is_region and not (atom.sub and atom.sup) else _ends(reader, atom, letter)
    reader.open_integrals += 1
    with reader.binding(xs[0].value):
        after = rest[last + 2 :]
        if rest[place].kind == "nothing" and place and not _goes_on(reader, after, letter):
            body = reader.expression(rest[: place - rest[place - 1].is_sign("·*∗")] or rest[:place])
            cursor.at += last + 2
        else:
            inner = Cursor(rest)
            body = reader.term(inner)
            if inner.at <= place:
                raise Refused("an integral whose extent is unclear")
            cursor.at += inner.at
    reader.open_integrals -= 1
    is_unused = not ends and letter.is_letter("mu", "nu", "P") and xs[0].value not in body.names
    if is_unused and not is_region and xs[0].value not in reader.known:
        is_region = reader.whether(f"d{letter.text}", "is a measure", "is not", letter.text == "mu")
    if not (is_region or ends) and letter.is_letter("Omega") and letter.bare:
        is_region = reader.whether("dOmega", "is over all directions", "is of a variable")
    if not is_region:
        return nodes.call("integral", unbracketed(body), *xs, *ends, span=cursor.since(atom))
    measure = nodes.name(" ".join(transcribed([d, x]).value for x in variables))
    construct = _REGION if atom.marks or (atom.sub and not ends) else _NO_DIFFERENTIAL
    construct = _REGION if is_plain and letter.is_letter("Omega") else construct
    construct = "a principal value" if "principal" in atom.marks else construct
    return reader.opaque(
        construct, _kind(atom), unbracketed(body), measure, *(ends or _region(atom))
    )


def _form(atoms: list[Atom]) -> list[Atom]:
    """The terms of P dx + Q dy, which one sign integrates along a curve."""
    terms = divided(atoms, ADDING)
    ends = [
        len(x) > 1 and x[-2].is_letter("d") and all(y.kind != "large" for y in x) for x in terms
    ]
    count = [*ends, False].index(False)
    return atoms[: sum(map(len, terms[:count])) + count - 1] if count > 1 else []


def _gather_measure(atoms: list[Atom]) -> dict[int, int]:
    """Makes one letter of what follows the d in d ln M or dF(x).

    Gives the atoms that each has taken in, by its start.
    """
    taken = {}
    for k, (d, first, second) in enumerate(zip(atoms, atoms[1:], [*atoms[2:], END], strict=False)):
        if not d.is_letter("d") or not d.bare or (k and atoms[k - 1].is_sign("/")):
            continue
        is_last = k > 0 and not any(x.is_operand for x in atoms[k + 3 : k + 4])
        is_call = second.is_fence("(") and second.gap != SPACED and is_argument(second)
        is_named = first.kind == "function" and first.text in ("ln", "log", "cos")
        is_call &= first.kind == "letter" and is_last and atoms[k - 1].kind != "large"
        if is_call or (is_named and second.is_operand):
            count = 1
        elif first.kind in ("word", "fence") and (d.upright or d.gap == SPACED or not k):
            if second.is_operand and not second.is_letter("d"):
                continue
            count = 0
        else:
            continue
        text = transcribed(atoms[k + 1 : k + 2 + count]).value
        atoms[k + 1] = Atom("letter", text, *first.span)
        atoms[k + 2 : k + 2 + count] = [Atom("nothing", "", *second.span)] * count
        taken[first.start] = count
    return taken


def _kind(atom: Atom) -> str:
    if "principal" in atom.marks:
        return "principal_value"
    return "closed_integral" if atom.marks and atom.marks[0][0] == "o" else "integral_over"


def _region(atom: Atom) -> list[Node]:
    return [transcribed(script) for script in (atom.sub, atom.sup) if script]


def _ends(reader: Reader, atom: Atom, letter: Atom) -> list[Node]:
    lower = atom.sub or []
    if len(lower) > 2 and lower[0].text == letter.text and lower[1].is_sign("="):
        lower = lower[2:]
    upper = divided(atom.sup or [], "=")[-1]
    return [reader.expression(end) for end in (lower, upper) if atom.sub]


def _without_differential(reader: Reader, atom: Atom, cursor: Cursor) -> Node:
    """As in weak forms, where the region says what the variable is."""
    rest = cursor.atoms[cursor.at :]
    if any(x.text[:1] == "d" or x.text == "D" for x in rest if x.bare):
        raise Refused(_NO_DIFFERENTIAL)
    body = reader.term(cursor)
    if cursor.peek().is_sign(ADDING):
        term = divided(cursor.atoms[cursor.at + 1 :], ADDING)[0]
        if not any(x.kind == "large" for x in term):
            raise Refused("an integral whose extent is unclear")
    free = body.names - CONSTANTS.keys()
    if (
        len(free) == 1
        and free <= {"x", "t"}
        and not atom.marks
        and bool(atom.sub) == bool(atom.sup)
        and reader.whether("an integral with no differential", "is over its letter", "is not")
    ):
        ends = [reader.expression(end) for end in (atom.sub, atom.sup) if end]
        return nodes.call(
            "integral", unbracketed(body), nodes.name(min(free)), *ends, span=cursor.since(atom)
        )
    return reader.opaque(_NO_DIFFERENTIAL, _kind(atom), unbracketed(body), *_region(atom))


def _goes_on(reader: Reader, rest: Sequence[Atom], letter: Atom) -> bool:
    """Whether the integrand continues past the differential, as in ∫ x dx/(1 + x)."""
    term = divided(rest, ADDING)[0]
    term = term[: next((k for k, x in enumerate(term) if x.kind == "large"), len(term))]
    if not mentions(term, [letter.text]) or term[0].kind == "nothing":
        return False
    likely = term[0].is_sign("/")
    return reader.whether("what follows a differential", "is integrated", "is a factor", likely)


def _take_differential(atoms: list[Atom]) -> tuple[int, Atom, Atom] | None:
    """Blanks that of the integral that begins here. Gives its place, its d and its variable."""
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
            d, letter = _blank(row, j)
            if row is not atoms:
                atoms[k] = replace(atom, parts=(row, atom.parts[1]))
            return k, d, letter
    return None


def _blank(row: list[Atom], place: int) -> list[Atom]:
    pair = row[place : place + 2]
    row[place : place + 2] = [Atom("nothing", "", *x.span) for x in pair]
    return pair


def _has_differential(atoms: Sequence[Atom]) -> bool:
    return len(atoms) > 1 and atoms[0].is_letter("d") and atoms[1].kind == "letter"


def _is_differential(atoms: Sequence[Atom], k: int) -> bool:
    if not atoms[k].is_letter("d") or atoms[k].sub is not None:
        return False
    before = atoms[k - 1] if k else END
    letter, after, beyond = (*atoms[k + 1 : k + 4], END, END, END)[:3]
    if letter.kind != "letter" or letter.is_letter("d") or before.is_sign("/"):
        return False
    is_in_word = (
        before.is_letter("p", "c")
        and not atoms[k].gap
        and letter.is_letter("f")
        and after.is_fence("(")
    )
    return not is_in_word and not (after.is_sign("/") and beyond.is_letter("d"))
