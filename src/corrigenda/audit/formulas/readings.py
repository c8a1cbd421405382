"""Turn a formula with ± or antiderivatives into the plain ones that it stands for."""

from collections.abc import Callable
from dataclasses import replace

from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.point import Point
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.validate import is_antiderivative

_UPPER, _LOWER = {"±": "+", "∓": "-"}, {"±": "-", "∓": "+"}
_NO_CONSTANT = "an antiderivative is checked only as a term of an equation, times a constant"


def substituted(node: Node, change: Callable[[Node], Node | None]) -> Node:
    """The tree with each topmost node replaced for which `change` gives another."""
    if new := change(node):
        return new
    return replace(node, children=tuple(substituted(child, change) for child in node.children))


def has_double_sign(node: Node) -> bool:
    return "±" in node.text or "∓" in node.text


def single_signed(formula: Node) -> list[Node]:
    """The formula with all its upper signs, and with all its lower ones."""

    def signed(node: Node, signs: dict[str, str]) -> Node:
        children = tuple(signed(child, signs) for child in node.children)
        operators = tuple(signs.get(operator, operator) for operator in node.operators)
        return replace(node, children=children, operators=operators)

    return [signed(formula, signs) for signs in (_UPPER, _LOWER)]


def antiderivatives(node: Node, point: Point) -> list[Node]:
    """Those whose constant is not differentiated away."""
    if "integral" not in node.calls or (node.kind, node.value) == ("call", "d"):
        return []
    if is_antiderivative(node, point.symbols):
        return [node]
    return [found for child in node.children for found in antiderivatives(child, point)]


def differentiated(formula: Node, point: Point) -> Node:
    """An equation of antiderivatives holds up to a constant if its derivative holds."""
    while found := antiderivatives(formula, point):
        variable = found[0].children[1]
        if any(node.children[1] != variable for node in found):
            raise Undecided("its antiderivatives are in different variables")
        if set(formula.operators[1:]) != {"="}:
            raise Undecided(_NO_CONSTANT)
        formula = replace(
            formula, children=tuple(_slope(side, variable, point) for side in formula.children)
        )
    return formula


def _slope(node: Node, variable: Node, point: Point) -> Node:
    if is_antiderivative(node, point.symbols):
        return Node("bracket", "(", node.children[:1])
    if node.kind in ("sum", "bracket"):
        return replace(node, children=tuple(_slope(x, variable, point) for x in node.children))
    if not point.feels(node, variable.value):
        return Node("number", "0")
    if not antiderivatives(node, point):
        return Node("call", "d", (node, variable))
    moving = [k for k, child in enumerate(node.children) if point.feels(child, variable.value)]
    if node.kind != "product" or len(moving) > 1 or node.operators[moving[0]] == "/":
        raise Undecided(_NO_CONSTANT)
    children = list(node.children)
    children[moving[0]] = _slope(children[moving[0]], variable, point)
    return replace(node, children=tuple(children))
