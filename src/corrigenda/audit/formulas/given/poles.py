"""A side that has no value whatever its symbols are: one of its terms is log(0) or a/0."""

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import Matrix, Undecided, Undefined
from corrigenda.audit.formulas.evaluate import Bindings, Evaluator
from corrigenda.audit.formulas.point import DIGITS, Point
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.formulas.validate import is_function, is_operator

_STEPS = 2_000


def has_a_pole(side: Node, point: Point) -> bool:
    """Not so 0*log(0), sin(0)/0 or atan(1/0), to which conventions give a value."""
    try:
        with mp.workdps(DIGITS):
            return _is_pole(side, Evaluator(point, _STEPS), {})
    except (Undecided, Undefined):
        return False


def _is_pole(node: Node, by: Evaluator, bound: Bindings) -> bool:
    node = unbracketed(node)
    if node.kind == "sum":
        # Two such terms might be meant to cancel.
        return sum(_is_pole(term, by, bound) for term in node.children) == 1
    if node.kind == "product":
        poles = [
            _is_zero(x, by, bound) if operator == "/" else _is_pole(x, by, bound)
            for operator, x in node.operands()
        ]
        others = (x for x, is_pole in zip(node.children, poles, strict=True) if not is_pole)
        return any(poles) and all(_is_nonzero(x, by, bound) for x in others)
    if node.value in ("log", "ln") and is_function(node, by.point.symbols):
        return _is_zero(node.children[0], by, bound)
    if node.value == "sum" and is_operator(node, by.point.symbols):
        # Only the first term of a series: one further in is often understood to be left out.
        body, index, first, last = node.children
        if first.kind == "number" and last.text == "inf":
            return _is_pole(body, by, {**bound, index.value: mp.mpf(first.value)})
    return False


def _is_zero(node: Node, by: Evaluator, bound: Bindings) -> bool:
    if node.names - bound.keys():
        return False
    value = by.value(node, bound)[0]
    return type(value) is not Matrix and not value


def _is_nonzero(node: Node, by: Evaluator, bound: Bindings) -> bool:
    value, size = by.value(node, bound)
    return type(value) is not Matrix and abs(value) > 1e-20 * size
