"""A superscript that is no label: a power, degrees, a conjugate or a transpose."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import nodes, quantities
from corrigenda.audit.formulas.latex.atoms import Atom, Span
from corrigenda.audit.formulas.latex.lexicon import ADDING
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader


def raised(reader: Reader, base: Node, script: Sequence[Atom], span: Span) -> Node:
    mark = script[0].text if len(script) == 1 and script[0].bare else ""
    if mark == "°":
        return quantities.degrees(reader, base, span)
    if mark in ("*", "∗"):
        return nodes.call("conj", base, span=span)
    if mark == "†" or (mark == "H" and reader.is_array(base)):
        return reader.opaque("an adjoint", "adjoint", base)
    if mark == "⊤" or (mark in ("T", "t") and _transposes(reader, base, script[0])):
        reader.arrays |= {base.value} if base.kind == "name" else set()
        return nodes.call("transpose", base, span=span)
    if [x.text for x in script] in (["-", "T"], ["-", "⊤"]) and reader.is_array(base):
        minus_one = nodes.total([("-", nodes.number(1))])
        return nodes.power(nodes.call("transpose", base), minus_one, span)
    if len(script) == 1 and mark in ADDING:
        return reader.opaque("a raised sign", "superscripted", base, nodes.name(mark))
    if factorial := _factorial_power(reader, base, script):
        return factorial
    exponent = reader.expression(script)
    is_vector = base.text.lstrip("(")[:1].islower() and not nodes.is_square(base)
    if reader.is_array(base) and exponent.text == "2" and is_vector:
        return nodes.call("dot", base, base, span=span)
    return nodes.power(base, exponent, span)


def _factorial_power(reader: Reader, base: Node, script: Sequence[Atom]) -> Node | None:
    """With a line under or over the exponent."""
    first = script[0]
    line = first.text if first.kind == "accent" else "".join(first.marks)
    if len(script) > 1 or line not in ("under", "bar") or not first.bare or base.value == "e":
        return None
    function = "falling" if line == "under" else "rising"
    likely = line == "under" or first.kind == "accent"
    if not reader.whether("a line on an exponent", f"makes a {function} power", "does not", likely):
        return None
    count = reader.expression(first.parts[0] if first.parts else [replace(first, marks=())])
    return reader.opaque(f"a {function} factorial power", function, base, count)


def _transposes(reader: Reader, base: Node, mark: Atom) -> bool:
    if mark.upright or reader.is_array(base) or base.value in reader.known.tables:
        return True
    if mark.text == "t" and "t" not in reader.known and "t" not in reader.survey.factors:
        is_capital = any(x[0].isupper() and len(x) == 1 for x in base.names | base.calls)
        return is_capital and reader.whether("a t on a capital", "transposes", "does not", False)
    if mark.text == "t" or "T" in reader.known or base.kind == "number" or base.value == "e":
        return False
    return reader.whether("a raised T", "transposes", "is an exponent")
