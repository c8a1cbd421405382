"""Tell a repair from a way of making an equation true by making it empty."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from corrigenda.audit.formulas.evaluate import Evaluator
from corrigenda.audit.formulas.point import Point
from corrigenda.audit.formulas.search.grid import Grid
from corrigenda.audit.formulas.search.rewrite import factors, terms
from corrigenda.audit.formulas.search.scramble import scrambled
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.formulas.trial import satisfied
from corrigenda.audit.formulas.validate import is_operator

_CANCELLED = 1e-13
# A symbol this small is a zero that the premises computed.
_NOISE = 1e-40


def is_degenerate(printed: Node, repaired: Node, grid: Grid) -> bool:
    """Both are equations of two sides."""
    if 2 * _leaves(repaired) < _leaves(printed):
        return True
    # A step that shows things cancelling may have been meant to show more.
    shown = _self_cancelling(printed)
    if _self_cancelling(repaired) > 2 * shown and not _carries_a_term(printed, repaired, grid):
        return True
    # Against a printed 0, something has to vanish; but not a lone symbol, nor one term of several.
    to_zero = any(side.text == "0" for side in repaired.children)
    # No factor makes a whole side vanish, unless it is 0 itself.
    sides = zip(printed.children, repaired.children, strict=True)
    if to_zero and any(_has_factors(new, old) for old, new in sides if old != new):
        return True
    before, after = (
        {part for side in formula.children for part in _vanishing(side, grid, to_zero, False)}
        for formula in (printed, repaired)
    )
    # Where log(0) was printed, log(1) hides nothing.
    if any(np.isinf(grid.value(side)).all() for side in printed.children):
        after = {part for part in after if part.names}
    return bool(after - before - {side for side in repaired.children if side.text == "0"})


def is_identity(equation: Node, point: Point) -> bool:
    """Whether it would hold whatever the symbols meant."""
    evaluator = Evaluator(scrambled(point, 0))
    try:
        left, right = (evaluator.value(side, {}) for side in equation.children)
    # A field may be called where its author never meant it to be called.
    except Exception:
        return False
    return satisfied(left, "=", right, evaluator.tolerance)


def _carries_a_term(printed: Node, repaired: Node, grid: Grid) -> bool:
    """Whether it is a step of algebra that rewrites some terms, and copies one as it is."""
    left, right = repaired.children
    is_swap = _leaves(repaired) == _leaves(printed) and _unordered(left) != _unordered(right)
    within = _self_cancelling(repaired, across=False) > _self_cancelling(printed, across=False)
    return is_swap and not within and is_identity(repaired, grid.points[0])


def _has_factors(new: Node, old: Node) -> bool:
    have, need = ({unbracketed(x) for op, x in factors(node) if op == "*"} for node in (new, old))
    return need <= have


def _leaves(node: Node) -> int:
    return sum(not part.children for part in node.walk())


def _self_cancelling(formula: Node, across: bool = True) -> int:
    """How often a - a or a/a stands in it, by default across the equals sign too."""
    left, right = (terms(unbracketed(side)) for side in formula.children)
    chains = [left + [("-" if sign == "+" else "+", term) for sign, term in right]] * across
    chains += [_flat(node) for node in formula.walk() if node.kind in ("sum", "product")]
    count = 0
    for operands in chains:
        direct = Counter(_unordered(x) for operator, x in operands if operator in "+*")
        inverse = Counter(_unordered(x) for operator, x in operands if operator in "-/")
        count += (direct & inverse).total()
    return count


def _flat(node: Node) -> list[tuple[str, Node]]:
    """The operands, with the factors of a bracketed divisor taken one by one."""
    flat = []
    for operator, child in node.operands():
        parts = factors(unbracketed(child)) if operator == "/" else [("*", child)]
        flat += [(operator if inner == "*" else "*", part) for inner, part in parts]
    return flat


def _unordered(node: Node) -> str:
    """The same text for a*b and b*a, and for a^2 and a*a."""
    node = unbracketed(node)
    if node.kind not in ("sum", "product", "power"):
        return node.text
    parts = []
    for operator, x in terms(node) if node.kind == "sum" else factors(node):
        if x.kind != "power":
            parts.append(operator + _unordered(x))
        elif node.kind != "sum" and x.children[1].text in ("2", "3", "4"):
            parts += [operator + _unordered(x.children[0])] * int(x.children[1].text)
        else:
            parts.append(operator + x.text)
    return f"({''.join(sorted(parts))})"


def _vanishing(node: Node, grid: Grid, to_zero: bool, among_terms: bool) -> Iterator[Node]:
    """The parts that are 0 at every point, and so hide whatever they multiply."""
    size = sum(abs(grid.value(term)) for _, term in terms(node))
    noise = _CANCELLED * size + _NOISE * (not node.children)
    expected = to_zero and node.children and not among_terms and not _is_trivial(node, grid)
    if not expected and np.all(abs(grid.value(node)) <= noise):
        yield node
    elif inner := grid.inside(node):
        yield from _vanishing(node.children[0], inner, to_zero, False)
    elif node.kind not in ("call", "index") or grid.is_float_function(node):
        several = node.kind == "sum" and len(node.children) > 1
        for child in node.children:
            yield from _vanishing(child, grid, to_zero and not among_terms, several)


def _is_trivial(node: Node, grid: Grid) -> bool:
    """The derivative of a constant, or the value at one place of what is 0 everywhere."""
    if not is_operator(node, grid.symbols):
        return False
    body, variable, *_ = node.children
    if node.value == "d":
        return not grid.points[0].feels(body, variable.value)
    return node.value == "at" and not np.any(grid.value(body))
