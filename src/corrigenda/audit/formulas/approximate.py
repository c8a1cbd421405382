"""Whether a ≈ b holds at the printed digits."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from corrigenda.audit.formulas.arithmetic import Undecided, Undefined, satisfied, scalar
from corrigenda.audit.formulas.evaluate import Evaluator
from corrigenda.audit.formulas.point import Real
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.tree import Node, unbracketed

_LONE_NUMBER = re.compile(r"-?[\d.]+(e[-+]?\d+)?(\*10\^\(?-?\d+\)?)?", re.IGNORECASE)


def is_approximately(left: Node, right: Node, evaluator: Evaluator) -> bool:
    """A printed number stands for all that rounds to it, or is cut off to it."""
    a, b = (evaluator.value(side, {}) for side in (left, right))
    if satisfied(a, "=", b, evaluator.tolerance):
        return True
    # The side that gives the result: a lone number, or else one with decimals.
    sides = sorted((right, left), key=lambda side: (not _is_lone(side), not rounded_numbers(side)))
    result, other = (unbracketed(side) for side in sides)
    if not rounded_numbers(result):
        raise Undecided("≈ has no printed digits to be judged by")
    gap = scalar(evaluator.value(other, {})[0]) - scalar(evaluator.value(result, {})[0])
    moves = list(_moves(result, evaluator))
    if _bridges(moves, gap):
        return True
    if _bridges(moves + [(-x, -y) for x, y in _moves(other, evaluator)], gap):
        raise Undecided("≈ holds only if the numbers on both sides were rounded")
    term = result.children[0] if result.operators == ("-",) else result
    if term.kind == "sum":
        raise Undecided("≈ does not hold at the printed digits, but may mean a rougher likeness")
    return False


def _is_lone(side: Node) -> bool:
    return bool(_LONE_NUMBER.fullmatch(unbracketed(side).text))


def rounded_numbers(side: Node) -> list[Node]:
    """The numbers that may have been rounded: a lone one, or decimals outside exponents."""
    if _is_lone(side):
        return [node for node in side.walk() if node.kind == "number"][:1] * (side.text != "0")
    return list(_decimals(side))


def _decimals(node: Node) -> Iterator[Node]:
    if node.kind == "number" and not node.value.isdigit():
        yield node
    for child in node.children[: 1 if node.kind == "power" else None]:
        yield from _decimals(child)


def _moves(side: Node, evaluator: Evaluator) -> Iterator[tuple[Real, Real]]:
    """How the side changes as each number goes to either end of what it stands for."""
    printed = evaluator.value(side, {})[0]
    for number in rounded_numbers(side):
        value = Decimal(number.value)
        # The zeros that end a whole number may only fill places.
        last = (value.normalize() if number.value.isdigit() else value).as_tuple().exponent
        ends = []
        for shift in (f"-0.5e{last}", f"0.999999e{last}"):
            parts = Node("number", number.value), Node("number", shift)
            new = Node("bracket", "(", (Node("sum", "", parts, ("+", "+")),))
            moved = substituted(side, partial(_swapped, number, new))
            try:
                ends.append(evaluator.value(moved, {})[0] - printed)
            except Undefined:
                raise Undecided("≈ has no value within the rounding of its numbers") from None
        yield ends[0], ends[1]


def _swapped(old: Node, new: Node, node: Node) -> Node | None:
    return new if node is old else None


def _bridges(moves: list[tuple[Real, Real]], gap: Real) -> bool:
    for part in ("real", "imag"):
        ends = [sorted((0, getattr(x, part), getattr(y, part))) for x, y in moves]
        low, high = (sum(end[k] for end in ends) * (1 + 1e-12) for k in (0, -1))
        slack = 1e-25 * abs(gap)
        if not low - slack <= getattr(gap, part) <= high + slack:
            return False
    return True
