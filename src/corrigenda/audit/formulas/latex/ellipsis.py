"""Dots in a sum, where the terms before them are the one after them at successive integers."""

from collections.abc import Iterator
from dataclasses import replace

from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.lexicon import CONSTRUCTS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.nodes import Operand
from corrigenda.audit.formulas.tree import Node, unbracketed

DOTS = nodes.name("…")
# Where the count stands in the general term.
_HOLE = nodes.name("#")


def summed(terms: list[Operand]) -> list[Operand]:
    places = [k for k, (_, term) in enumerate(terms) if term.value == DOTS.value]
    if not places:
        return terms
    at = places[0]
    endless = places[1:] == [at + 2] == [len(terms) - 1]
    if 0 < at < len(terms) - 1 and len(places) == 1 + endless:
        after = terms[at + 1][1]
        for general, value, last in _patterns(terms[at - 1][1], after):
            count = _instances(general, value, terms[:at])
            start, end = at - count, at + 2 + endless
            # One subscript shows a pattern; else it takes two terms, or three before a number.
            needed = 1 if general.kind == "index" else 2 if last.names else 3
            if count >= needed and all(sign == "+" for sign, _ in terms[start:end]):
                used = general.names | last.names
                counter = nodes.name(next(x for x in (*"kjmpq", "counter") if x not in used))
                ends = nodes.number(value - count + 1), nodes.name("inf") if endless else last
                span = nodes.covering([term for _, term in terms[start:end]])
                whole = nodes.call("sum", _put(general, _HOLE, counter), counter, *ends, span=span)
                return [*terms[:start], ("+", whole), *terms[end:]]
    raise Refused(CONSTRUCTS["…"])


def _patterns(before: Node, after: Node) -> Iterator[tuple[Node, int, Node]]:
    """General terms, each with its count just before the dots and just after them."""
    values = {int(x.value) for x in before.walk() if x.kind == "number" and x.value.isdigit()}
    for last in dict.fromkeys(x for x in after.walk() if _is_count(x)):
        for value in sorted(values | {1}):
            if last.names or int(last.value) > value:
                yield _put(after, last, _HOLE), value, last


def _is_count(node: Node) -> bool:
    """n, n - 1 or 20. With 2^n or 2n, the steps between are open to doubt."""
    if node.kind == "sum":
        return [x.kind for x in node.children] == ["name", "number"] and node.operators[0] == "+"
    return (node.kind == "name" and node.value not in ("pi", "e", "inf")) or (
        node.kind == "number" and node.value.isdigit()
    )


def _instances(general: Node, value: int, terms: list[Operand]) -> int:
    """How many of the last terms are the general one, at counts that fall by one."""
    count = 0
    for k, (_, term) in zip(range(value, -1, -1), reversed(terms), strict=False):
        if _simplest(_put(general, _HOLE, nodes.number(k))) != _simplest(term):
            break
        count += 1
    return count


def _put(node: Node, old: Node, new: Node) -> Node:
    if unbracketed(node) == old:
        return new
    return replace(node, children=tuple(_put(child, old, new) for child in node.children))


def _simplest(node: Node) -> Node:
    """As authors write first terms: x for x^1, and 1 for x^0, 1^2 or 1/1."""
    node = unbracketed(node)
    node = replace(node, children=tuple(map(_simplest, node.children)))
    texts = [child.text for child in node.children]
    if node.kind == "power" and (texts[1] in ("0", "1") or texts[0] == "1"):
        return nodes.number(1) if texts[1] == "0" else node.children[0]
    if node.kind == "product":
        kept = [(sign, x) for sign, x in node.operands() if x.text != "1"]
        return nodes.number(0) if texts[0] == "0" else nodes.product(kept)
    return nodes.number(1) if node.value == "factorial" and texts[0] in ("0", "1") else node
