"""Read a display: its statements, each with its reasonable readings or a refusal."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import groupby, pairwise

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.latex import dividing
from corrigenda.audit.formulas.latex.alternatives import alternatives
from corrigenda.audit.formulas.latex.atoms import Atom, Span, divided, extent, within
from corrigenda.audit.formulas.latex.congruences import MODULO
from corrigenda.audit.formulas.latex.grammar import NO_RELATION, Reader
from corrigenda.audit.formulas.latex.habits import Habits
from corrigenda.audit.formulas.latex.integrals import mark_principal_values
from corrigenda.audit.formulas.latex.lexicon import ALL_RELATIONS, RELATIONS
from corrigenda.audit.formulas.latex.model import (
    Condition,
    Known,
    Refused,
    Source,
    Statement,
)
from corrigenda.audit.formulas.latex.pieces import Piece
from corrigenda.audit.formulas.latex.scanner import scanned
from corrigenda.audit.formulas.latex.survey import Survey
from corrigenda.audit.formulas.latex.units import is_legend
from corrigenda.audit.formulas.syntax import MAX_CHARACTERS, MAX_TOKENS
from corrigenda.audit.latex.macros import Macro, expand
from corrigenda.audit.latex.tokens import tokenize

_BRACE = re.compile(r"(?:\\[A-Za-z]+)?(?P<brace>[{}])|\\.|%.*")
_NOTHING = Known()


def read(
    latex: str,
    macros: Mapping[str, Macro] | None = None,
    known: Known = _NOTHING,
    lead_in: str = "",
    habits: Habits | None = None,
) -> list[Statement]:
    """At least one statement, whatever the text. `lead_in` is the chain that it goes on from."""
    source = Source(lead_in + latex, macros or {}, replace(known, habits=habits or known.habits))
    whole = len(lead_in), len(source.latex)
    try:
        if len(source.latex) > MAX_CHARACTERS:
            raise Refused(f"more than {MAX_CHARACTERS} characters")
        tokens = tokenize(source.latex)
        if sum((x.text == "{") - (x.text == "}") for x in tokens):
            raise Refused("a brace without its partner")
        if macros:
            tokens = expand(tokens, macros, 2 * MAX_CHARACTERS)
        atoms = scanned(tokens)
        every = list(within(atoms))
        if len(every) > MAX_TOKENS:
            raise Refused(f"more than {MAX_TOKENS} names, numbers and operators")
        if primed := frozenset(x.text for x in every if x.primes):
            source = replace(source, known=replace(source.known, primed=primed))
        if any(x.text == "integral" for x in every):
            mark_principal_values(atoms)
        pieces = [x for x in dividing.statements(atoms) if extent(x.atoms)[1] > len(lead_in)]
        found = [x for piece in pieces for x in _statements(source, piece, len(lead_in))]
    except Refused as refusal:
        return [Statement(source, whole, refusal=str(refusal))]
    except InputError:
        return [Statement(source, whole, refusal="a macro that expands without end")]
    except RecursionError:
        return [Statement(source, whole, refusal="nesting too deep")]
    found = [statement for statement in found if statement.span[1] > len(lead_in)]
    return found or [Statement(source, whole, refusal=NO_RELATION)]


def _statements(source: Source, piece: Piece, own: int) -> Iterator[Statement]:
    """The piece, or the stretches of a chain on either side of what cannot be read."""
    conditions = tuple(_condition(source, atoms) for atoms in piece.conditions)

    def statement(atoms: list[Atom], refusal: str = "") -> Statement:
        signs = [atom for atom in atoms if atom.is_sign(RELATIONS)]
        sides = divided(atoms, RELATIONS)[1:]
        blank = Statement(
            source,
            _with_braces(source.latex, extent(atoms)),
            conditions=conditions,
            defines=any(sign.text == "≡" for sign in signs),
            link=piece.link,
            first_step=sum(bool(side) and side[-1].end <= own for side in sides),
        )
        try:
            if refusal:
                raise Refused(refusal)
            readings, obstacle, others, exhaustive = alternatives(atoms, source.known)
        except Refused as cause:
            return replace(blank, refusal=str(cause))
        if obstacle:
            return replace(blank, refusal=obstacle, opaque=readings, exhaustive=exhaustive)
        return replace(blank, readings=readings, unevaluated=others, exhaustive=exhaustive)

    whole = statement(piece.atoms, piece.refusal)
    sides = divided(piece.atoms, ALL_RELATIONS)
    # Each link of such a chain has its meaning from the whole.
    is_one = is_legend(piece.atoms) or any(x.is_sign([MODULO]) for x in piece.atoms)
    if not whole.refusal or piece.refusal or len(sides) < 3 or is_one or not all(sides):
        yield whole
        return
    places = {id(atom): k for k, atom in enumerate(piece.atoms)}
    links = [(places[id(a[0])], places[id(b[-1])] + 1) for a, b in pairwise(sides)]
    for _, group in groupby(links, lambda link: _is_readable(piece.atoms[slice(*link)], source)):
        stretch = list(group)
        yield statement(piece.atoms[stretch[0][0] : stretch[-1][1]])


def _with_braces(latex: str, span: Span) -> Span:
    """Widened to the partner of each brace in it, so that it is LaTeX by itself."""
    start, end = span
    opened: list[int] = []
    for found in _BRACE.finditer(latex) if "{" in latex else ():
        if found[0][-1] == "{" and found["brace"]:
            opened.append(found.start())
        elif found["brace"] and opened:
            left, right = opened.pop(), found.end()
            if left < start < right <= end or start <= left < end < right:
                start, end = min(start, left), max(end, right)
    return start, end


def _is_readable(atoms: list[Atom], source: Source) -> bool:
    try:
        reader = Reader(source.known, Survey(atoms, source.known), {})
        reader.relation(atoms)
    except Refused:
        return False
    return not reader.obstacle


def _condition(source: Source, atoms: list[Atom]) -> Condition:
    latex = source.latex[slice(*extent(atoms))]
    if atoms[0].kind == "prose" and atoms[0].text.lower() in ("for", "if", "when", "for all"):
        atoms = atoms[1:]
    if len(atoms) == 1 and atoms[0].is_fence("(") and atoms[0].bare:
        atoms = atoms[0].parts[0]
    try:
        readings, obstacle, _, _ = alternatives(atoms, source.known)
    except Refused:
        return Condition(latex)
    return Condition(latex, readings[0].tree if len(readings) == 1 and not obstacle else None)
