"""Rules that fix some symbols, and what then depends on what. All other symbols are free."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from corrigenda.audit.formulas.functions import OPERATORS
from corrigenda.audit.formulas.given.links import Link
from corrigenda.audit.formulas.given.roles import Roles
from corrigenda.audit.formulas.given.values import System
from corrigenda.audit.formulas.tree import Node

_NONE: frozenset[str] = frozenset()
_LINEAR_OPERATORS = {"d", "at", "sum", "integral"}
NONLINEAR = 2


@dataclass
class Model:
    roles: Roles
    # The formulas whose symbols need values.
    formulas: list[Node]
    rules: dict[str, Node | System] = field(default_factory=dict)
    # Symbols that keep the value which their rule has at the drawn point.
    pinned: set[str] = field(default_factory=set)
    # Inequalities, which the drawn points must meet.
    conditions: list[Link] = field(default_factory=list)
    # Equations that could not be solved, so that the points do not meet them.
    unmet: list[Link] = field(default_factory=list)
    # Symbols that an equation was solved for. Their sign is not ours to choose.
    solved: set[str] = field(default_factory=set)
    # Whether one of several roots was taken.
    is_rooted: bool = False
    # Why a failure needs a repair to show that the givens suffice, and why none can count.
    caution: str = ""
    veto: str = ""
    _known: dict[str, frozenset[str]] = field(default_factory=dict)

    def fix(self, name: str, rule: Node | System | None) -> None:
        if rule is None:
            del self.rules[name]
        else:
            self.rules[name] = rule
        self._known.clear()

    def depends(self, name: str) -> frozenset[str]:
        """All that a symbol follows, directly or through others."""
        if name not in self._known:
            # A function that is its own variable must not loop.
            self._known[name] = _NONE
            rule = self.rules.get(name)
            if name in self.pinned:
                found = _NONE
            elif isinstance(rule, System):
                others = {key: x for key, x in self.rules.items() if x is not rule}
                unsolved = replace(self, rules=others, _known={})
                found = unsolved.symbols(*rule.residuals, *rule.between or ()) - {*rule.unknowns}
                self._known |= dict.fromkeys(rule.unknowns, found)
            elif rule:
                found = self.symbols(rule)
            else:
                found = self._through(self.roles.functions.get(name, ()))
            self._known[name] = found
        return self._known[name]

    def symbols(self, *nodes: Node) -> frozenset[str]:
        """All that their values follow: not the variable of an integral, nor the x of w(0)."""
        found: set[str] = set()
        for node in nodes:
            if node.kind == "name" and node.value not in self.roles.constants:
                found |= self._through([node.value])
            elif self.calls_own(node):
                variables = self.roles.functions[node.value]
                found |= self._without(self._through([node.value]), variables)
                found |= self.symbols(*node.children)
            elif self.sets_variable(node):
                body, variable, *limits = node.children
                found |= self._without(self.symbols(body), [variable.value])
                found |= self.symbols(*limits)
            else:
                found |= self.symbols(*node.children)
        return frozenset(found)

    def named(self, node: Node) -> frozenset[str]:
        """The symbols that stand in it."""
        return node.names - self.roles.constants | node.calls & self.roles.functions.keys()

    def free(self, *nodes: Node) -> list[str]:
        return sorted(self.symbols(*nodes) - self.rules.keys())

    def calls_own(self, node: Node) -> bool:
        return node.kind in ("call", "index") and node.value in self.roles.functions

    def sets_variable(self, node: Node) -> bool:
        """Whether it gives its variable values of its own, as a derivative does not."""
        is_operator = node.kind == "call" and node.value in OPERATORS and not self.calls_own(node)
        return is_operator and node.value != "d" and len(node.children) > 2

    def moved(self, *nodes: Node) -> frozenset[str]:
        """The symbols that they take elsewhere than at the point, or differentiate."""
        found: set[str] = set()
        for node in (x for tree in nodes for x in tree.walk()):
            if self.calls_own(node) and not self.is_here(node):
                found |= self._through([node.value])
            elif node.kind == "call" and node.value in OPERATORS and not self.calls_own(node):
                found |= self.symbols(*node.children[:2])
            elif node.value in self.rules:
                rule = self.rules[node.value]
                found |= self.moved(rule) if isinstance(rule, Node) else self.depends(node.value)
        return frozenset(found)

    def is_here(self, call: Node) -> bool:
        """Whether it is w(x), which says no more than w."""
        return tuple(x.text for x in call.children) == self.roles.functions[call.value]

    def degree(self, node: Node, unknowns: frozenset[str]) -> int:
        """0 if it is free of the unknowns, 1 if it is linear in them, else NONLINEAR."""
        if not self.symbols(node) & unknowns:
            return 0
        degrees = [self.degree(child, unknowns) for child in node.children]
        if node.kind == "name" or (self.calls_own(node) and not any(degrees)):
            rule = self.rules.get(node.value)
            if node.value in unknowns or rule is None:
                return 1 if node.value in unknowns else NONLINEAR
            return self.degree(rule, unknowns) if isinstance(rule, Node) else NONLINEAR
        if node.kind in ("sum", "bracket"):
            return max(degrees)
        if node.kind == "product":
            below = (d for d, op in zip(degrees, node.operators, strict=True) if op == "/")
            return NONLINEAR if any(below) else min(sum(degrees), NONLINEAR)
        is_linear = node.kind == "call" and node.value in _LINEAR_OPERATORS
        return degrees[0] if is_linear and not any(degrees[1:]) else NONLINEAR

    def order(self, node: Node, function: str) -> int:
        """That of its highest derivative of the function; -1 if the function is not in it."""
        if node.kind in ("name", "call") and node.value == function:
            return 0
        inner = [self.order(child, function) for child in node.children]
        if node.kind in ("name", "call") and isinstance(rule := self.rules.get(node.value), Node):
            inner.append(self.order(rule, function))
        highest = max(inner, default=-1)
        if highest < 0 or (node.kind, node.value) != ("call", "d"):
            return highest
        written = node.children[2].text if node.children[2:] else "1"
        return highest + (int(written) if written.isdigit() else 0)

    def _through(self, names: Iterable[str]) -> frozenset[str]:
        return _NONE.union(*({name} | self.depends(name) for name in names))

    def _without(self, names: frozenset[str], variables: Iterable[str]) -> frozenset[str]:
        """Less the variables, and the coordinates that are defined by them."""
        coordinates = names & self.roles.coordinates
        return names.difference(
            variables, (x for x in coordinates if self.depends(x) & {*variables})
        )
