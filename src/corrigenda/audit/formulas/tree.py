"""A formula as a small immutable tree, and back as text."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, Generic, Literal, TypeVar

from corrigenda.audit.formulas.tokens import quoted

Kind = Literal[
    "number", "name", "bracket", "sum", "product", "power", "call", "index", "relation", "logic"
]
CLOSING = {"(": ")", "[": "]", "{": "}"}

_T = TypeVar("_T")


class _Remembered(Generic[_T]):
    """As functools.cached_property, without the lock that makes it slow before Python 3.12."""

    def __init__(self, compute: Callable[[Any], _T]) -> None:
        self._compute, self._name = compute, compute.__name__

    def __get__(self, node: Any, owner: type | None = None) -> _T:
        value: _T = self._compute(node)
        node.__dict__[self._name] = value
        return value


@dataclass(frozen=True)
class Node:
    """One construct. Nodes are equal when they read the same, wherever they stand.

    kind      value           children        operators (one before each child)
    number    "0.75", "1e-3"
    name      "sigma_xx"
    bracket   "(", "[", "{"   the content
    sum                       the terms       "+", "-", "±", "∓"; -a is a sum of one term
    product                   the factors     "*" or "/", read from the left; the first is "*"
    power                     base, exponent
    call      "sin", "d", "w" the arguments
    index     "A"             the indices
    relation                  the sides       "=", "≈", "<", "<=", ">", ">=", "!="; first ""
    logic                     the conditions  "and" or "or"; the first is ""

    All else, from a limit to a matrix, is a call; functions.py lists them.
    """

    kind: Kind
    value: str = ""
    children: tuple["Node", ...] = ()
    operators: tuple[str, ...] = ()
    # Start and end in the parsed text; None for a node that was not parsed.
    span: tuple[int, int] | None = field(default=None, compare=False)

    def walk(self) -> Iterator["Node"]:
        """This node and all below it, in reading order."""
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += node.children[::-1]

    def operands(self) -> Iterator[tuple[str, "Node"]]:
        """Each child with the operator before it."""
        return zip(self.operators, self.children, strict=True)

    @_Remembered
    def names(self) -> frozenset[str]:
        """The symbols that stand in it, bare or indexed."""
        own = frozenset([self.value] if self.kind in ("name", "index") else [])
        return own.union(*(child.names for child in self.children))

    @_Remembered
    def calls(self) -> frozenset[str]:
        """The functions, operators and fields that are called in it."""
        own = frozenset([self.value] if self.kind == "call" else [])
        return own.union(*(child.calls for child in self.children))

    @_Remembered
    def text(self) -> str:
        parts = [child.text for child in self.children]
        match self.kind:
            case "number":
                return self.value
            case "name":
                return quoted(self.value)
            case "bracket":
                return f"{self.value}{parts[0]}{CLOSING[self.value]}"
            case "power":
                return "^".join(parts)
            case "call":
                return f"{quoted(self.value)}({', '.join(parts)})"
            case "index":
                return f"{quoted(self.value)}[{', '.join(parts)}]"
        gap = "" if self.kind == "product" else " "
        rest = "".join([f"{gap}{op}{gap}{x}" for op, x in zip(self.operators, parts, strict=True)])
        sign = self.operators[0] if self.operators[0] in ("-", "±", "∓") or len(parts) == 1 else ""
        return sign + rest[len(self.operators[0]) + 2 * len(gap) :]


def to_text(node: Node) -> str:
    """The formula in standard spacing. Parsing it gives the same tree."""
    return node.text


def unbracketed(node: Node) -> Node:
    while node.kind == "bracket":
        node = node.children[0]
    return node


def is_measured(node: Node) -> bool:
    """Whether it is a number such as 9.81, unlike 2, 0.5 or 0.75."""
    return node.kind == "number" and 0 < float(node.value) % 0.125 < 0.125
