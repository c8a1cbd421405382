"""Dots in a sum or product, where what precedes them is what follows them at successive counts."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from math import prod

from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.lexicon import CONSTRUCTS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.nodes import Operand
from corrigenda.audit.formulas.tree import Node, unbracketed

DOTS = nodes.name("…")
# Where the count stands in the general term.
_HOLE = nodes.name("#")


def summed(terms: list[Operand]) -> list[Operand]:
    return _either_way(terms, "sum", "+")


def with_remainder(terms: list[Operand], variables: set[str]) -> list[Operand] | None:
    """Last dots after three or more rising powers of x, or of x - a, as O of the next power."""
    *known, (_, last) = terms
    if len(known) < 3 or last != DOTS or any(DOTS in term.walk() for _, term in known):
        return None
    bases = {
        x.children[0] for x in known[-1][1].walk() if x.kind == "power" and x.children[0].names
    }
    found = []
    for base in bases:
        degrees = [_degree(term, base) for _, term in known]
        if min(degrees) >= 0 and all(a < b for a, b in pairwise(degrees)):
            found.append(nodes.power(base, nodes.number(degrees[-1] + 1)))
    if len(found) != 1 or not variables & {x.partition("_")[0] for x in found[0].names}:
        return None
    return [*known, ("+", nodes.call("O", found[0], span=last.span))]


def _degree(term: Node, base: Node) -> int:
    """-1 if the term is no constant times a whole power of the base."""
    first = unbracketed(base)
    x = first.children[0] if first.kind == "sum" else first
    if x.kind != "name" or x.value in ("e", "i", "pi"):
        return -1
    factors = term.operands() if term.kind == "product" else [("*", term)]
    varying = [(sign, node) for sign, node in factors if x.value in node.names]
    if len(varying) != 1 or varying[0][0] != "*":
        return -1 if varying else 0
    node = varying[0][1]
    if node.kind == "power" and node.children[0] == base:
        exponent = node.children[1].text
        return int(exponent) if exponent.isdigit() and len(exponent) < 3 else -1
    return 1 if node == base else -1


def multiplied(factors: list[Operand]) -> list[Operand]:
    return _either_way(factors, "prod", "*")


def _either_way(terms: list[Operand], function: str, joint: str) -> list[Operand]:
    """The count may fall, as in a_n x^n + … + a_1 x + a_0."""
    try:
        return _gathered(terms, function, joint)
    except Refused:
        # Factors such as A_n … A_1 may not commute.
        is_ordered = joint == "*" and any(x.kind == "index" for _, x in terms)
        if is_ordered or DOTS in (terms[0][1], terms[-1][1]):
            raise
        return _gathered(terms[::-1], function, joint)[::-1]


def _gathered(terms: list[Operand], function: str, joint: str) -> list[Operand]:
    places = [k for k, (_, term) in enumerate(terms) if term.value == DOTS.value]
    if not places:
        return terms
    at = places[0]
    endless = places[1:] == [at + 2] == [len(terms) - 1]
    if 0 < at < len(terms) - 1 and len(places) == 1 + endless:
        for general, value, last in _patterns(terms[at - 1][1], terms[at + 1][1]):
            count = _instances(general, value, terms[:at])
            start, end = at - count, at + 2 + endless
            is_plain = (joint, general, value.text, last.kind) == ("+", _HOLE, "1", "name")
            needed = 1 if is_plain else _needed(general, last)
            if count >= needed and all(s == joint for s, _ in terms[start:end]):
                used = general.names | last.names | value.names
                counter = nodes.name(next(x for x in (*"kjmpq", "counter") if x not in used))
                ends = _less(value, count - 1), nodes.name("inf") if endless else last
                span = nodes.covering([term for _, term in terms[start:end]])
                body = unbracketed(_put(general, _HOLE, counter))
                whole = nodes.call(function, body, counter, *ends, span=span)
                return [*terms[:start], (joint, whole), *terms[end:]]
    raise Refused(CONSTRUCTS["…"])


def _needed(general: Node, last: Node) -> int:
    """One subscript shows a pattern. A last number, or a count as in 2^n or 2n, takes three."""
    holders = [x for x in general.walk() if _HOLE in x.children]
    if holders and all(x.kind == "index" for x in holders):
        return 1
    scaled = any(
        x.kind != "sum" and x.children[0].kind == "number" and x.children[0].value != "1"
        for x in holders
    )
    return 3 if scaled or not last.names else 2


def _patterns(before: Node, after: Node) -> Iterator[tuple[Node, Node, Node]]:
    """General terms, each with its count just before the dots and just after them."""
    numbers = {int(x.value) for x in before.walk() if x.kind == "number" and x.value.isdigit()}
    values = [nodes.number(x) for x in sorted(numbers | {*range(7)})][:12]
    indices = (y for x in before.walk() if x.kind == "index" for y in x.children)
    values += [x for x in indices if x.names and _is_count(x)][:4]
    for last in list(dict.fromkeys(x for x in after.walk() if _is_count(x)))[:8]:
        for value in values:
            if last.names or (not value.names and int(last.value) > int(value.value)):
                yield _put(after, last, _HOLE), value, last


def _less(value: Node, k: int) -> Node:
    return _simplest(nodes.total([("+", value), ("-", nodes.number(k))]))


def _is_count(node: Node) -> bool:
    """n, n - 1 or 20. With 2^n or 2n, the steps between are open to doubt."""
    if node.kind == "sum":
        return [x.kind for x in node.children] == ["name", "number"] and node.operators[0] == "+"
    return (node.kind == "name" and node.value not in ("pi", "e", "inf")) or (
        node.kind == "number" and node.value.isdigit()
    )


def _instances(general: Node, value: Node, terms: list[Operand]) -> int:
    """How many of the last terms are the general one, at counts that fall by one."""
    count = 0
    for _, term in reversed(terms):
        k = _less(value, count)
        if k.operators[:1] == ("-",) or _simplest(_put(general, _HOLE, k)) != _simplest(term):
            break
        count += 1
    return count


def _put(node: Node, old: Node, new: Node) -> Node:
    if unbracketed(node) == old:
        return new
    return replace(node, children=tuple(_put(child, old, new) for child in node.children))


def _folded(node: Node) -> Node:
    """A sum with its whole numbers as one last term."""
    terms, whole = list[Operand](), 0
    for sign, term in node.operands():
        for inner, x in term.operands() if term.kind == "sum" and sign == "+" else [(sign, term)]:
            if x.kind == "number" and x.value.isdigit() and inner in "+-":
                whole += int(inner + x.value)
            else:
                terms.append((inner, x))
    if whole or not terms:
        terms.append(("-" if whole < 0 else "+", nodes.number(abs(whole))))
    return nodes.total(terms)


def _simplest(node: Node) -> Node:
    """As authors write first terms: x for x^1, and 1 for x^0, 1^2 or 1/1."""
    node = unbracketed(node)
    node = replace(node, children=tuple(map(_simplest, node.children)))
    texts = [child.text for child in node.children]
    small = [x.isdigit() and len(x) < 3 for x in texts]
    if node.kind == "sum" and set(node.operators) <= {"+", "-"}:
        return _folded(node)
    if node.kind == "power" and all(small):
        return nodes.number(int(texts[0]) ** int(texts[1]))
    if node.kind == "product" and all(small) and "/" not in node.operators:
        return nodes.number(prod(map(int, texts[:20]))) if len(texts) <= 20 else node
    if node.kind == "power" and (texts[1] in ("0", "1") or texts[0] == "1"):
        return nodes.number(1) if texts[1] == "0" else node.children[0]
    if node.kind == "product":
        kept = [(sign, x) for sign, x in node.operands() if x.text != "1"]
        return nodes.number(0) if texts[0] == "0" else nodes.product(kept)
    return nodes.number(1) if node.value == "factorial" and texts[0] in ("0", "1") else node
