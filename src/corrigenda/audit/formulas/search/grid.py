"""Values in floats at a few points, quick enough to try thousands of edits.

A grid has a row for each point. Inside a sum or an integral it has one for each term or quadrature
node of each point, and a matrix that adds these up again.
"""

import importlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.arithmetic import Undefined, is_negligible, real
from corrigenda.audit.formulas.evaluate import Bindings, Evaluator
from corrigenda.audit.formulas.functions import FUNCTIONS
from corrigenda.audit.formulas.operators import Operation
from corrigenda.audit.formulas.point import Point, Real
from corrigenda.audit.formulas.search.sampling import SAMPLED, samples, series_length
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.validate import is_function, is_operator

Array = NDArray[Any]

_COMPOSED: dict[str, Callable[[Array], Array]] = {
    "cot": lambda x: 1 / np.tan(x),
    "sec": lambda x: 1 / np.cos(x),
    "csc": lambda x: 1 / np.sin(x),
    "coth": lambda x: 1 / np.tanh(x),
    "factorial": lambda x: importlib.import_module("scipy.special").gamma(x + 1),
    "H": lambda x: np.heaviside(x, 1.0),
}
_TRUSTED = 1e-11
_MAX_FINE_STEPS = 500_000
_MAX_ROWS = 1_500
_MAX_STEPS_PER_VALUE = 20_000


@cache
def in_floats(name: str) -> Callable[[Array], Array] | None:
    """A built-in function of one argument, if there is a quick way to it."""
    function = FUNCTIONS.get((name, 1))
    if name in _COMPOSED or not (function and function.floats):
        return _COMPOSED.get(name)
    module = np if hasattr(np, function.floats) else importlib.import_module("scipy.special")
    quick: Callable[[Array], Array] = getattr(module, function.floats)
    return quick


@dataclass
class Work:
    """The steps of high-precision evaluation that a search has taken."""

    steps: int = 0
    # No opaque part is edited once the steps are past this.
    allowance: int = 0
    # Whether sums and integrals get many samples, which are tested against the exact values.
    fine: bool = False


class Grid:
    def __init__(self, points: Sequence[Point], owners: Array, bound: list[Bindings], work: Work):
        self.points = points
        self.symbols = points[0].symbols
        # Each row's point, and the variables set in it.
        self.owners = owners
        self.bound = bound
        self.work = work
        self.is_pointwise = np.array_equal(owners, np.arange(len(points)))
        # Adds up the rows of each point.
        self.by_point = (owners[:, None] == np.arange(len(points))).astype(float)
        self._values: dict[str, Array] = {}
        self._inner: dict[tuple[str, ...], Inner | None] = {}
        self._followed: dict[str, bool] = {}
        self._stacks: dict[int, tuple[Sequence[Node], Array]] = {}

    def value(self, node: Node) -> Array:
        """NaN where it is undefined or complex."""
        if (known := self._values.get(node.text)) is None:
            known = self._values[node.text] = self._computed(node)
        return known

    def values(self, nodes: Sequence[Node]) -> Array:
        """A row of values for each node; remembered for as long as the sequence is the same."""
        if id(nodes) not in self._stacks:
            stack = np.array([self.value(node) for node in nodes])
            self._stacks[id(nodes)] = nodes, stack.reshape(len(nodes), len(self.owners))
        return self._stacks[id(nodes)][1]

    def is_float_function(self, node: Node) -> bool:
        return is_function(node, self.symbols) and in_floats(node.value) is not None

    def inside(self, node: Node) -> "Inner | None":
        """The grid for the first argument of sum, integral or at; None for any other node."""
        if (node.value, len(node.children)) not in SAMPLED or not is_operator(node, self.symbols):
            return None
        key = node.value, str(series_length(node)), *(child.text for child in node.children[1:])
        if key not in self._inner:
            self._inner[key] = self._refined(node)
        inner = self._inner[key]
        return inner if inner and (not self.work.fine or self._follows(inner, node)) else None

    def _follows(self, inner: "Inner", node: Node) -> bool:
        """Whether the samples give the exact value. An integrand is tested only once."""
        key = (node.children[0] if node.value == "integral" else node).text
        if key not in self._followed:
            terms, exact = inner.value(node.children[0]), self._exact(node)
            error = abs(terms @ inner.gather - exact)
            close = error <= _TRUSTED * (abs(terms) @ abs(inner.gather))
            self._followed[key] = bool(np.all(close | np.isnan(exact)))
        return self._followed[key]

    def _computed(self, node: Node) -> Array:
        match node.kind:
            case "number":
                return np.full(len(self.owners), float(node.value))
            case "bracket":
                return self.value(node.children[0])
            case "power":
                return self.value(node.children[0]) ** self.value(node.children[1])
            case "sum" | "product":
                total = _NEUTRAL[node.kind]
                for operator, child in node.operands():
                    total = _OPERATIONS[operator](total, self.value(child))
                return total
        if is_function(node, self.symbols) and (quick := in_floats(node.value)):
            return quick(self.value(node.children[0]))
        if inner := self.inside(node):
            return inner.value(node.children[0]) @ inner.gather
        return self._exact(node)

    def _exact(self, node: Node) -> Array:
        values = np.full(len(self.owners), np.nan)
        if self.work.fine and self.work.steps > _MAX_FINE_STEPS:
            return values
        for row, (owner, bound) in enumerate(zip(self.owners, self.bound, strict=True)):
            evaluator = Evaluator(self.points[owner], _MAX_STEPS_PER_VALUE)
            try:
                value, size = evaluator.value(node, bound)
                values[row] = 0 if is_negligible(value, size, evaluator.tolerance) else real(value)
            # An edit may call a field where its author never meant it to be called.
            except Exception:
                break
            finally:
                self.work.steps += evaluator.steps
        return values

    def _refined(self, node: Node) -> "Inner | None":
        found = []
        try:
            for row, (owner, bound) in enumerate(zip(self.owners, self.bound, strict=True)):
                evaluator = Evaluator(self.points[owner], _MAX_STEPS_PER_VALUE)
                operation = Operation(evaluator, node, bound)
                own = samples(node.value, operation, self.work.fine, series_length(node))
                found += [(row, *sample) for sample in own]
                if len(found) > _MAX_ROWS:
                    return None
        except (Undefined, InputError):
            return None
        self.work.steps += len(found)
        return Inner(self, node.children[1].value, found) if found else None


class Inner(Grid):
    def __init__(self, outer: Grid, variable: str, samples: list[tuple[int, Real, float]]) -> None:
        """Each sample is a row of the outer grid, a value of the variable and its weight."""
        self.rows = np.array([row for row, _, _ in samples])
        self.weights = np.array([weight for _, _, weight in samples])
        self.gather = (self.rows[:, None] == np.arange(len(outer.owners))) * self.weights[:, None]
        self._outer = outer
        self._variable = variable
        bound: list[Bindings] = [{**outer.bound[row], variable: x} for row, x, _ in samples]
        super().__init__(outer.points, outer.owners[self.rows], bound, outer.work)

    def _exact(self, node: Node) -> Array:
        if node.kind == "name" and node.value == self._variable:
            self.work.steps += len(self.bound)
            return np.array([float(bound[node.value]) for bound in self.bound])
        if self.points[0].feels(node, self._variable):
            return super()._exact(node)
        return self._outer.value(node)[self.rows]


_NEUTRAL: dict[str, Any] = {"sum": 0.0, "product": 1.0}
_OPERATIONS: dict[str, Any] = {"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide}
_OPERATIONS |= {"±": np.add, "∓": np.subtract}
