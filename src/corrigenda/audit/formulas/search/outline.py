"""Where each node of an equation stands: under which others, and with which variables set."""

from collections.abc import Iterator, Mapping, Sequence

from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.validate import is_operator


class Outline:
    """Nodes are known by their identity."""

    def __init__(self, equation: Node, symbols: Mapping[str, object]) -> None:
        self.equation, self._symbols = equation, symbols
        self._parents = {id(child): x for x in equation.walk() for child in x.children}
        left, right = (
            {x.value for x in self.leaves(side) if self._is_free(x)} for side in equation.children
        )
        self.symbols, self.shared = left | right, left & right
        # Where nearly all symbols stand on both sides, one that does not is suspect.
        self.strays = left ^ right if len(left ^ right) <= 2 else set()

    def path(self, node: Node) -> Iterator[tuple[Node, Node]]:
        """From the node up to its side, each with its parent."""
        while parent := self._parents.get(id(node)):
            yield node, parent
            node = parent

    def parent(self, node: Node) -> Node:
        """Brackets are passed over."""
        return next((x for _, x in self.path(node) if x.kind != "bracket"), self.equation)

    def around(self, nodes: Sequence[Node]) -> Node:
        """The lowest node that holds them all."""
        lines = [[x for x, _ in self.path(node)][::-1] for node in nodes]
        shared = (row[0] for row in zip(*lines, strict=False) if all(x is row[0] for x in row))
        return [self.equation, *shared][-1]

    def setters(self, node: Node) -> list[Node]:
        """The operators in whose body it stands, the innermost first."""
        return [x for child, x in self.path(node) if self.is_operator(x) and child is x.children[0]]

    def bound(self, node: Node) -> list[str]:
        return [x.children[1].value for x in self.setters(node)]

    def is_in_limit(self, node: Node) -> bool:
        return any(
            len(x.children) == 4 and self.is_operator(x) and any(child is y for y in x.children[2:])
            for child, x in self.path(node)
        )

    def is_operator(self, node: Node) -> bool:
        return is_operator(node, self._symbols)

    def leaves(self, part: Node) -> list[Node]:
        """Its names and numbers, but for those that only name the variable of an operator."""
        named = {id(x.children[1]) for x in part.walk() if self.is_operator(x)}
        return [x for x in part.walk() if not x.children and id(x) not in named]

    def _is_free(self, leaf: Node) -> bool:
        if leaf.kind != "name" or (leaf.value in CONSTANTS and leaf.value not in self._symbols):
            return False
        setting = (x for x in self.setters(leaf) if x.value != "d" and x.children[2:])
        return all(x.children[1].value != leaf.value for x in setting)
