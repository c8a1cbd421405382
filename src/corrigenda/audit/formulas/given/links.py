"""The given formulas as single equations, and the small trees that are built from them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.tree import Node, unbracketed

ZERO, ONE = Node("number", "0"), Node("number", "1")
_INVERSE = {"+": "-", "-": "+", "*": "/", "/": "*"}
_UNDONE = {"exp": "log", "log": "exp", "ln": "exp"}


@dataclass(frozen=True)
class Given:
    # How a note names it, such as (5).
    label: str
    relation: Node


@dataclass(frozen=True)
class Link:
    """Two sides of a given formula."""

    label: str
    left: Node
    operator: str
    right: Node

    @property
    def relation(self) -> Node:
        operator = "=" if self.operator == "≈" else self.operator
        return Node("relation", "", (self.left, self.right), ("", operator))

    @property
    def residual(self) -> Node:
        return joined(self.left, "-", self.right)

    @property
    def is_equation(self) -> bool:
        return self.operator in ("=", "≈")


def links(givens: Iterable[Given]) -> Iterator[Link]:
    for given in givens:
        sides = [unbracketed(side) for side in given.relation.children]
        operators = given.relation.operators[1:]
        pairs = list(pairwise(sides))
        # In w(0) = M(0) = 0 each side is 0, and in a = b = c each is a.
        if set(operators) == {"="} and sides[-1].kind == "number":
            pairs = [(side, sides[-1]) for side in sides[:-1]]
        elif set(operators) == {"="}:
            pairs = [(sides[0], side) for side in sides[1:]]
        for (left, right), operator in zip(pairs, operators, strict=True):
            yield Link(given.label, left, operator, right)


def with_subscripts(stated: list[Link], formula: Node) -> list[Link]:
    """The a[j] of a sum and the a_j of another formula are one."""
    nodes = [x for tree in (formula, *(link.relation for link in stated)) for x in tree.walk()]
    plain = {x.value for x in nodes if x.kind == "name"}
    defined = {link.left.value for link in stated if link.left.kind == "name"}
    entries = {
        entry: name(key)
        for entry in nodes
        if entry.kind == "index" and (key := f"{entry.value}_{entry.children[0].text}") in plain
        if not entry.children[1:]
    }
    named = {entry: x for entry, x in entries.items() if x.value in defined}
    named = {entry: x for entry, x in named.items() if entry.value not in formula.names}
    return [
        *(
            replace(x, left=substituted(x.left, named.get), right=substituted(x.right, named.get))
            for x in stated
        ),
        *(Link("", x, "=", entry) for entry, x in entries.items() if entry not in named),
    ]


def name(text: str) -> Node:
    return Node("name", text)


def call(function: str, *arguments: Node) -> Node:
    return Node("call", function, arguments)


def joined(left: Node, operator: str, right: Node) -> Node:
    parts = (Node("bracket", "(", (left,)), Node("bracket", "(", (right,)))
    if operator == "^":
        return Node("power", "", parts)
    if operator in "+-":
        return Node("sum", "", parts, ("+", operator))
    return Node("product", "", parts, ("*", operator))


def isolated(side: Node, other: Node, unknown: Node) -> tuple[Node, bool] | None:
    """What `unknown`, a node of `side`, is if side = other, and whether a root was chosen."""
    rooted = False
    while side is not unknown:
        k = next(k for k, x in enumerate(side.children) if any(y is unknown for y in x.walk()))
        if side.kind in ("sum", "product") and set(side.operators) <= _INVERSE.keys():
            for j, (operator, part) in enumerate(side.operands()):
                other = other if j == k else joined(other, _INVERSE[operator], part)
            if side.operators[k] in "-/":
                other = joined(ZERO if side.kind == "sum" else ONE, side.operators[k], other)
        elif side.kind == "power" and k == 0:
            other, rooted = joined(other, "^", joined(ONE, "/", side.children[1])), True
        elif side.kind == "call" and side.value == "sqrt":
            other, rooted = joined(other, "*", other), True
        elif side.kind == "call" and side.value in _UNDONE and len(side.children) == 1:
            other = call(_UNDONE[side.value], other)
        elif side.kind != "bracket":
            return None
        side = side.children[k]
    return other, rooted


def canonical(node: Node, functions: dict[str, tuple[str, ...]]) -> str:
    """The same text whatever the brackets, the order of terms, factors and sides, or w for w(x)."""
    node = unbracketed(node)
    if node.kind == "call" and functions.get(node.value) == tuple(x.text for x in node.children):
        return node.value
    if node.kind in ("sum", "product"):
        parts = sorted(op + canonical(x, functions) for op, x in _flattened(node, node.kind, False))
    else:
        parts = [canonical(x, functions) for x in node.children]
        if node.kind == "relation":
            is_equation = set(node.operators[1:]) == {"="}
            parts = sorted(parts) if is_equation else [*parts, *node.operators]
    return f"{node.kind}{node.value}({','.join(parts)})" if parts else node.value


def _flattened(node: Node, kind: str, inverted: bool) -> Iterator[tuple[str, Node]]:
    for operator, child in node.operands():
        operator = _INVERSE.get(operator, operator) if inverted else operator
        if (inner := unbracketed(child)).kind == kind and operator in _INVERSE:
            yield from _flattened(inner, kind, operator in "-/")
        else:
            yield operator, child


def listed(words: Iterable[str]) -> str:
    *rest, last = dict.fromkeys(words) or [""]
    return f"{', '.join(rest)} and {last}" if rest else last
