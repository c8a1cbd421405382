"""Screen every single edit and every pair, in one walk of the tree.

On the way down, each node learns its goal: what it must be for the equation to hold. On the way up,
it returns its variants: its value under each single edit below it. Two edits meet at the lowest
node that holds both, where matching one branch's variants against the other's finds them.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial, reduce
from itertools import takewhile

import numpy as np

from corrigenda.audit.formulas.search import opaque
from corrigenda.audit.formulas.search.ends import other_limits
from corrigenda.audit.formulas.search.goal import SLACK, Goal, Variants, joined
from corrigenda.audit.formulas.search.grid import Array, Grid, in_floats
from corrigenda.audit.formulas.search.ledger import Ledger, Match
from corrigenda.audit.formulas.search.menus import (
    Menu,
    Place,
    bracket_menus,
    lost_derivatives,
    menus,
    places,
    takes_factors,
)
from corrigenda.audit.formulas.search.rewrite import Edit
from corrigenda.audit.formulas.search.solved import (
    solved_constant,
    solved_factor,
    solved_factor_of_pi,
)
from corrigenda.audit.formulas.search.vocabulary import Vocabulary
from corrigenda.audit.formulas.tree import Node

_INVERSES: dict[str, Callable[[Array], Array]] = {
    "sqrt": np.square,
    "exp": np.log,
    "log": np.exp,
    "sinh": np.arcsinh,
    "cosh": np.arccosh,
    "tanh": np.arctanh,
    "atan": np.tan,
}
_SIGNED: dict[str, Callable[[Array], Array]] = {
    "+": np.asarray,
    "-": np.negative,
    "*": np.asarray,
    "/": np.reciprocal,
}
_CHAINS: dict[Place, tuple[np.ufunc, Callable[[Goal, Array], Goal], Match]] = {
    "side": (np.add, Goal.plus, Goal.sums),
    "term": (np.add, Goal.plus, Goal.sums),
    "factor": (np.multiply, Goal.times, Goal.products),
}


@dataclass
class Screen:
    # The side that is not to be edited, and the lone symbol that the equation is about.
    fixed: Node | None
    subject: Node | None
    # Moved brackets and opaque parts take most of the time; only a thorough screen has them.
    thorough: bool
    # If not 0, it tries multiples of pi too, and other limits until the grid has taken these steps.
    limit_steps: int = 0
    _ledger: Ledger = field(default_factory=Ledger)
    _opaque: dict[tuple[int, str], list[Node]] = field(default_factory=dict)

    def run(self, equation: Node, grid: Grid) -> Ledger:
        """The edits that make it hold at the points of the grid, as far as floats can tell."""
        sides = equation.children
        size = _total_size(sides, grid)
        goal = Goal(grid, np.ones_like(size), np.zeros_like(size), SLACK * size)
        words = Vocabulary(sides, grid.symbols, self.subject.value if self.subject else "")
        residuals = self._chain(list(zip("+-", sides, strict=True)), "side", words, grid, goal)
        self._ledger.passed = residuals.edits[goal.met_by(residuals.values)]
        return self._ledger

    def _variants(
        self, node: Node, place: Place, words: Vocabulary, grid: Grid, goal: Goal | None
    ) -> Variants:
        value, rows = grid.value(node), len(grid.owners)
        untouchable = node is self.fixed or (node is self.subject and node.kind == "index")
        if untouchable or self._ledger.is_full:
            return joined([], rows)
        below, inner = self._below(node, words, grid, goal)
        found = [below]
        for menu in self._menus(node, place, words, value, goal):
            options = self._ledger.numbered(menu.edit, grid.values(menu.options))
            earlier = joined(found, rows)
            found = [earlier]
            if menu.role == "factor":
                self._ledger.meet(goal, Goal.products, earlier, options)
                self._ledger.meet(goal and goal.times(value), Goal.products, options, options)
                options = options.mapped(partial(np.multiply, value))
            elif menu.role == "term":
                self._ledger.meet(goal, Goal.sums, earlier, options)
                options = options.mapped(partial(np.add, value))
            elif menu.role == "regroup":
                # Exact for a second edit in the terms that the bracket leaves alone.
                self._ledger.meet(goal and goal.plus(-value), Goal.sums, below, options)
                self._ledger.meet(goal and goal.plus(-value), Goal.sums, options, options)
            elif menu.role == "wrap":
                wrapped = earlier if menu.inner is node else inner
                self._ledger.meet(goal, partial(_wrapped_pairs, menu), wrapped, options)
            found.append(options)
        return joined(found, rows)

    def _menus(
        self, node: Node, place: Place, words: Vocabulary, value: Array, goal: Goal | None
    ) -> Iterator[Menu]:
        if self.thorough:
            yield from lost_derivatives(node, words)
        if node is self.subject:
            return
        if self.thorough:
            yield from bracket_menus(node, place, words)
        if goal and node.kind == "number" and (required := goal.constant()):
            yield from solved_constant(node, required)
        yield from menus(node, place, words, False)
        if goal and takes_factors(node, place) and (required := goal.times(value).constant()):
            yield from solved_factor(node, required)
            if self.limit_steps:
                yield from solved_factor_of_pi(node, required)

    def _below(
        self, node: Node, words: Vocabulary, grid: Grid, goal: Goal | None
    ) -> tuple[Variants, Variants]:
        """The variants due to edits below the node, and those of its base or argument."""
        rows = len(grid.owners)
        nothing = joined([], rows)
        if not node.children:
            return nothing, nothing
        first, place = node.children[0], places(node)
        if node.kind in ("sum", "product"):
            return self._chain(list(node.operands()), place, words, grid, goal), nothing
        if node.kind == "bracket":
            return self._variants(first, place, words, grid, goal), nothing
        if node.kind == "power":
            base, exponent = (grid.value(child) for child in node.children)
            root = goal and goal.inverted(
                lambda y: np.sign(np.where(exponent % 2 == 1, y, base)) * abs(y) ** (1 / exponent)
            )
            inner = self._variants(first, place, words, grid, root)
            found = [inner.mapped(lambda x: x**exponent)]
            if node.children[1].kind != "number":
                logarithm = goal and goal.inverted(lambda y: np.log(y) / np.log(base))
                above = self._variants(node.children[1], "exponent", words, grid, logarithm)
                found.append(above.mapped(lambda x: base**x))
            return joined(found, rows), inner
        if grid.is_float_function(node) and (quick := in_floats(node.value)):
            inverse = _INVERSES.get(node.value)
            inner = self._variants(
                first, place, words, grid, goal.inverted(inverse) if goal and inverse else None
            )
            return inner.mapped(quick), inner
        found = [self._in_opaque(node, words, grid)] if self.thorough else []
        if self.limit_steps:
            for menu in other_limits(node, words):
                paid = takewhile(lambda _: grid.work.steps < self.limit_steps, menu.options)
                values = np.array([grid.value(option) for option in paid]).reshape(-1, rows)
                found.append(self._ledger.numbered(menu.edit, values))
        if finer := grid.inside(node):
            scope = words.within(node.children[1].value)
            body = self._variants(first, place, scope, finer, goal and goal.within(finer))
            found.append(body.mapped(lambda x: x @ finer.gather))
        return joined(found, rows), nothing

    def _in_opaque(self, node: Node, words: Vocabulary, grid: Grid) -> Variants:
        # A part that stands many times in the formula is tried once.
        listed = partial(opaque.opaque_edits, node, words, grid, node is self.subject)
        key = id(grid), node.text
        if key not in self._opaque or node is self.subject:
            self._opaque[key] = opaque.tried(node, listed(), grid)
        edits: list[Edit] = []

        def edit(choice: int) -> Edit:
            edits[:] = edits or listed()
            return edits[choice]

        return self._ledger.numbered(edit, grid.values(self._opaque[key]))

    def _chain(
        self,
        operands: Sequence[tuple[str, Node]],
        place: Place,
        words: Vocabulary,
        grid: Grid,
        goal: Goal | None,
    ) -> Variants:
        """Halve a sum or a product, and match the variants of one half against the other's."""
        if len(operands) == 1:
            operator, child = operands[0]
            if goal and operator in "-/":
                goal = goal.times(-1) if operator == "-" else goal.inverted(np.reciprocal)
            return self._variants(child, place, words, grid, goal).mapped(_SIGNED[operator])
        combine, narrow, match = _CHAINS[place]
        halves = operands[: len(operands) // 2], operands[len(operands) // 2 :]
        a, b = (reduce(combine, (_SIGNED[op](grid.value(x)) for op, x in half)) for half in halves)
        first = self._chain(halves[0], place, words, grid, goal and narrow(goal, b))
        second = self._chain(halves[1], place, words, grid, goal and narrow(goal, a))
        self._ledger.meet(goal, match, first, second)
        both = [first.mapped(partial(combine, b)), second.mapped(partial(combine, a))]
        return joined(both, len(grid.owners))


def _wrapped_pairs(menu: Menu, goal: Goal, inner: Variants, options: Variants) -> Array:
    """The pairs of a new exponent or function and an edit in what it applies to."""
    found = [np.empty((0, 2), int)]
    for edit, option in zip(options.edits, menu.options, strict=True):
        if option is menu.inner:
            values = inner.values
        elif option.kind == "power":
            values = inner.values ** goal.grid.value(option.children[1])
        elif quick := in_floats(option.value):
            values = quick(inner.values)
        else:
            continue
        met = inner.edits[goal.met_by(values)]
        found.append(np.column_stack([met, np.full_like(met, edit)]))
    return np.concatenate(found)


def _total_size(nodes: Sequence[Node], grid: Grid) -> Array:
    sizes = np.array([_size(node, grid) for node in nodes])
    return np.where(np.isfinite(sizes), sizes, 0).sum(axis=0)


def _size(node: Node, grid: Grid) -> Array:
    """The value that it would have if no terms cancelled."""
    if node.kind in ("sum", "bracket"):
        return _total_size(node.children, grid)
    if node.kind == "product":
        sizes = [
            _size(x, grid) if op == "*" else 1 / abs(grid.value(x)) for op, x in node.operands()
        ]
        return np.prod(sizes, axis=0)
    if inner := grid.inside(node):
        return _size(node.children[0], inner) @ abs(inner.gather)
    return abs(grid.value(node))
