"""Σ and Π as letters, where they stand for a sum and a product."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import names
from corrigenda.audit.formulas.latex.atoms import (
    Atom,
    Cursor,
    divided,
    is_argument,
    mentions,
    outline,
    within,
)
from corrigenda.audit.formulas.latex.large import own_term, with_signs
from corrigenda.audit.formulas.latex.lexicon import ALL_RELATIONS
from corrigenda.audit.formulas.latex.model import Odds
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader


def operation(reader: Reader, cursor: Cursor) -> Node | None:
    atom, following = cursor.peek(), cursor.peek(1)
    if not atom.is_letter("Sigma", "Pi") or not following.is_operand or atom.primes:
        return None
    if names.full(reader, atom) in reader.known or (
        following.is_fence("(") and is_argument(following)
    ):
        return None
    odds = _odds_of_capital(atom, cursor)
    if not reader.decide(atom.text, "sums or multiplies", "is a symbol", odds):
        return None
    sign = replace(atom, kind="large", text="sum" if atom.text == "Sigma" else "prod")
    return with_signs(reader, [sign], cursor)


def _odds_of_capital(atom: Atom, cursor: Cursor) -> Odds:
    if any(x.is_sign(ALL_RELATIONS) for x in atom.sub or ()):
        return "yes"
    term = [x for x in within(own_term(cursor.atoms[cursor.at + 1 :], "")) if x.text != atom.text]
    # In U Σ V it is a matrix.
    is_first = cursor.peek(-1).kind not in ("letter", "fence")
    if outline(atom.sup) in ("-1", "T", "⊤", "2"):
        return "no"
    if atom.sub:
        recurs = any(outline(atom.sub) in map(outline, divided(x.sub or (), ",")) for x in term)
        counts = atom.sub[0].is_letter(*"ijkn") and mentions(term, [atom.sub[0].text])
        # Not a cross-section.
        is_first &= outline(atom.sub) not in tuple("afst")
        return "likely" if recurs and is_first else "unlikely" if recurs or counts else "no"
    if atom.sup or atom.text == "Pi" or not is_first:
        return "no"
    has_index = mentions(term, ["i"]) and not cursor.peek(1).is_letter("V")
    return "likely" if cursor.peek(1).is_letter(*"FMI") or has_index else "unlikely"
