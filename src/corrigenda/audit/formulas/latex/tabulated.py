"""What is set in rows and columns: matrices and cases."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.functions import FORMS
from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.atoms import (
    END,
    WIDE,
    Atom,
    divided,
    extent,
    mentions,
)
from corrigenda.audit.formulas.latex.lexicon import CONNECTIVES, RELATIONS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_COUNTS = tuple("0123456789rps")
_IF = re.compile(r"(if|for|when|falls|für|wenn|si|se|pour|para|если|при)?[ ,]*", re.IGNORECASE)
_OTHERWISE = re.compile(
    r"(otherwise|else|elsewhere|sonst|sinon|altrimenti|"
    r"en otro caso|caso contrário|иначе|其他)[.,]?",
    re.IGNORECASE,
)


def _cells(atom: Atom) -> list[list[list[Atom]]]:
    lines = divided(atom.parts[0], ["line"], "layout")
    return [
        [_without_layout(cell) for cell in divided(line, "&", "layout")]
        for line in lines
        if any(x.kind != "layout" for x in line)
    ]


def _without_layout(cell: list[Atom]) -> list[Atom]:
    pairs = zip([END, *cell], cell, strict=False)
    return [
        replace(x, gap=WIDE) if before.kind == "layout" else x
        for before, x in pairs
        if x.kind != "layout"
    ]


def in_the_guise_of_a_matrix(reader: Reader, fence: Atom) -> Node | None:
    rows = _cells(fence.parts[0][0])
    shape, flat = [len(row) for row in rows], [cell for row in rows for cell in row]
    has_vectors = sum(x.kind == "rows" or "vec" in x.marks for x in reader.survey.atoms) > 1
    if shape == [1, 1] and fence.text == "(" and all(flat):
        counts = flat[0][0].is_letter(*"nNmMk") and flat[0][0].bare
        is_possible = counts or (not has_vectors and flat[0][0].text.startswith(_COUNTS))
        if is_possible and reader.whether("two rows", "are a binomial", "are a vector", counts):
            return nodes.call("binomial", *map(reader.expression, flat), span=fence.nucleus)
    if shape == [3, 3] and all(mentions(cell, ("j", "J", "l", "L", "ell")) for cell in rows[0]):
        return reader.opaque("a Wigner symbol", "wigner", *map(reader.expression, flat))
    return None


def binomial(reader: Reader, atom: Atom) -> Node:
    r"""Among vectors and matrices, \binom may be typed for a column."""
    has_matrix = any(x.kind == "rows" and x.text != "cases" for x in reader.survey.atoms)
    has_vector = any("vec" in x.marks for x in reader.survey.atoms)
    counts = atom.parts[0][:1] and atom.parts[0][0].is_letter(*"nNmMk")
    is_column = (has_matrix or has_vector) and reader.whether(
        "two rows", "are a vector", "are a binomial", has_matrix and not counts
    )
    function = "vector" if is_column else "binomial"
    return nodes.call(function, *map(reader.expression, atom.parts), span=atom.nucleus)


def matrix(reader: Reader, atom: Atom) -> Node:
    rows = _cells(atom)
    if not any(cell for row in rows for cell in row[1::2]):
        rows = [row[::2] for row in rows]
    if len({len(row) for row in rows}) != 1 or not all(cell for row in rows for cell in row):
        raise Refused("a matrix with empty places")
    if max(len(rows), len(rows[0])) not in FORMS["matrix"][0]:
        raise Refused("a large matrix")
    entries = [[reader.expression(cell) for cell in row] for row in rows]
    if any(reader.is_array(entry) for row in entries for entry in row):
        raise Refused("a matrix of blocks")
    if len(rows[0]) == 1:
        return nodes.call("vector", *(row[0] for row in entries), span=atom.span)
    built = [nodes.call("row", *row, span=nodes.covering(row)) for row in entries]
    return built[0] if len(built) == 1 else nodes.call("matrix", *built, span=atom.span)


def cases(reader: Reader, atom: Atom) -> Node:
    rows, arguments = _cells(atom), []
    if atom.text != "cases" or not 1 < len(rows) < 40:
        raise Refused("an array that is neither a matrix nor cases")
    for row in rows:
        flat = [x if k else replace(x, gap=WIDE) for cell in row for k, x in enumerate(cell)]
        cut = _where_condition_begins(row)
        value, test = trimmed(flat[:cut]), trimmed(flat[cut:])
        arguments.append(_value(reader, value))
        if (
            len(test) == 1
            and _OTHERWISE.fullmatch(test[0].text.replace("_", " "))
            and row is rows[-1]
        ):
            break
        if test and test[0].kind in ("prose", "word") and _IF.fullmatch(test[0].text):
            test = test[1:]
        arguments.append(_test(reader, test))
    return nodes.call("cases", *arguments, span=atom.nucleus)


def _where_condition_begins(row: list[list[Atom]]) -> int:
    filled = [cell for cell in row if cell]
    if len(filled) > 1:
        return len(filled[0])
    breaks = (
        k
        for k, x in enumerate(filled[0])
        if k and (x.kind == "prose" or x.is_sign(",;:") or x.gap == WIDE)
    )
    return next(breaks, 0)


def _value(reader: Reader, atoms: list[Atom]) -> Node:
    if not any(x.is_sign(RELATIONS) for x in atoms):
        return reader.expression(atoms)
    reader.cannot_evaluate("a relation as the value of a case")
    return reader.relation(atoms)


def _test(reader: Reader, atoms: list[Atom]) -> Node:
    for word in ("or", "and"):
        parts = divided(atoms, [word], "prose")

        if len(parts) > 1:
            tests = tuple(_test(reader, trimmed(part)) for part in parts)
            return Node("logic", "", tests, ("", *[word] * (len(tests) - 1)), extent(atoms))
    if not atoms:
        raise Refused("a case without a condition")
    is_parted = any(a.is_operand and b.is_operand and b.gap == WIDE for a, b in pairwise(atoms))
    if (
        is_parted
        or not any(x.is_sign(RELATIONS) for x in atoms)
        or any(x.kind == "prose" or x.is_sign(",;") or x.marks in CONNECTIVES for x in atoms)
    ):
        reader.cannot_evaluate("a case whose condition is no comparison")
        return transcribed(atoms)
    return reader.relation(atoms)


def trimmed(atoms: list[Atom]) -> list[Atom]:
    """Without the punctuation at either end."""
    kept = [k for k, atom in enumerate(atoms) if not atom.is_sign(".,;:")]
    return atoms[kept[0] : kept[-1] + 1] if kept else []
