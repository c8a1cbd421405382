"""A bar or a bracket with scripts that say where to evaluate."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.atoms import (
    Atom,
    divided,
    mentions,
    outline,
    within,
)
from corrigenda.audit.formulas.latex.derivatives import variable
from corrigenda.audit.formulas.latex.lexicon import ADDING
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader


def with_bar_fenced(reader: Reader, atoms: Sequence[Atom], place: int) -> list[Atom]:
    """An evaluation bar with no partner takes in the last term, or all before it."""
    bar = atoms[place]
    starts = [k + 1 for k in range(1, place) if atoms[k].is_sign(ADDING)]
    start = starts[-1] if starts else 0
    done = [k for k in range(place) if atoms[k].kind == "fence" and atoms[k].sub]
    if start and not done:
        likely = bar.sup is not None and atoms[place - 1].kind != "fence"
        if reader.whether("a bar", "takes in all before it", "takes in one term", likely):
            start = 0
    if start == place:
        raise Refused("a bar with nothing before it")
    content = list(atoms[start:place])
    fence = replace(bar, kind="fence", text=".", start=content[0].start, parts=(content,))
    return [*atoms[:start], fence, *atoms[place + 1 :]]


def evaluated(reader: Reader, atom: Atom) -> Node:
    ends = [divided(script, "=") for script in (atom.sub, atom.sup) if script]
    stated = [end[0] for end in ends if len(end) == 2]
    if any(len(end) > 2 for end in ends) or any(len(x) != 1 for x in stated):
        return _unevaluated(reader, atom)
    counts = any(x[0].is_letter(*"ijkmn") for x in stated) and len(ends) == 2
    is_grid = len(ends) == 2 and not stated and (atom.sub or [])[0].is_letter("i", "j")
    is_vector = not stated and [x.marks for x in atom.parts[0]] == [("vec",)]
    if is_vector or (is_grid and mentions(atom.sup or (), "nk")):
        return _unevaluated(reader, atom)
    if atom.text == "{" or (counts and atom.text == "("):
        where = map(transcribed, filter(None, (atom.sub, atom.sup)))
        return reader.opaque("a sequence", "sequence", reader.expression(atom.parts[0]), *where)
    if atom.primes or (not stated and len(ends) == 1 and atom.text != "."):
        if atom.text == "(" and atom.sup is None and _is_pochhammer(reader, atom):
            parts = map(reader.expression, (atom.parts[0], ends[0][0]))
            return nodes.call("pochhammer", *parts, span=atom.span)
        return _unevaluated(reader, atom)
    if atom.text == "(" and not stated and any(x.kind == "letter" for x in atom.sub or ()):
        return _unevaluated(reader, atom)
    if len(ends) == 1 and not stated and [x.kind for x in ends[0][0]] != ["number"]:
        return _unevaluated(reader, atom)
    if any(x.is_sign(",") for x in atom.sub or ()):
        return _unevaluated(reader, atom)
    content = atom.parts[0]
    if len(content) == 1 and content[0].is_fence("[") and content[0].bare:
        content = content[0].parts[0]
    if stated:
        x = variable(reader, stated[0][0])
        with reader.binding(x.value):
            body = reader.expression(content)
    else:
        body = reader.expression(content)
    values = [reader.expression(end[-1]) for end in ends]
    if not stated:
        x = _running(reader, body, values)
    if (
        len(values) == 2
        and len(ends[0]) == 2
        and len(ends[1]) == 1
        and values[1].text == "2"
        and reader.whether("a 2 above a bar", "squares", "is the upper limit", "d" in body.calls)
    ):
        value = nodes.call("at", unbracketed(body), x, values[0])
        return nodes.power(value, values[1], atom.span)
    return nodes.call("at", unbracketed(body), x, *values, span=atom.span)


def _unevaluated(reader: Reader, atom: Atom) -> Node:
    if atom.sup and (atom.text != "(" or not re.fullmatch(r"-?\d", outline(atom.sup))):
        parts = reader.expression(atom.parts[0]), transcribed(atom.sub or ()), transcribed(atom.sup)
        return reader.opaque("two scripts on a compound expression", "scripted", *parts)
    return reader.scripted(reader.expression(atom.parts[0]), atom)


def _is_pochhammer(reader: Reader, atom: Atom) -> bool:
    script, content = atom.sub or [], atom.parts[0]
    simple = all(x.bare and not x.marks and not x.is_letter("d", "∂") for x in within(content))
    return simple and reader.survey.has_factorials and mentions(script, tuple("jkmnrs"))


def _running(reader: Reader, body: Node, values: list[Node]) -> Node:
    free = body.names - CONSTANTS.keys() - set(reader.bound)
    free = free - {name for value in values for name in value.names} or free
    likely = [x for x in sorted(free) if x in reader.survey.differentials]
    likely = likely or [x for x in ("x", "t", "u", "y", "z", "r", "theta", "s") if x in free]
    options = [f"sets {x}" for x in likely or sorted(free)]
    if not 0 < len(options) < 4:
        raise Refused("a bar that does not name its variable")
    return nodes.name((reader.choose("the bar", *options) if len(options) > 1 else options[0])[5:])
