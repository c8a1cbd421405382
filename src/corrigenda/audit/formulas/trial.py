"""Try a relation at the points of its premises."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise

from mpmath import mp

from corrigenda.audit.formulas.approximate import is_approximately
from corrigenda.audit.formulas.arithmetic import (
    Matrix,
    Sized,
    TooCostly,
    Undecided,
    Undefined,
    distance,
    satisfied,
)
from corrigenda.audit.formulas.evaluate import MAX_STEPS, Evaluator
from corrigenda.audit.formulas.functions import SWITCHES
from corrigenda.audit.formulas.point import DIGITS, Point, Real
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.readings import differentiated, has_double_sign, single_signed
from corrigenda.audit.formulas.remainders import Expansion, remainders, without_remainders
from corrigenda.audit.formulas.tree import Node

__all__ = ["Trial", "is_equation", "satisfied", "trial", "trials", "tried"]

FEWEST_POINTS = 4
POINTS = 8
POINTS_WITH_CASES = 32
MORE_DIGITS = 70
# Past this much work, a formula gets no further points.
_STEPS = 12_000
_NOISE = 1e-20


@dataclass(frozen=True)
class Trial:
    """The outcome at one point."""

    point: int
    sides: list[Sized | Undefined]
    tolerance: float
    steps: int
    # The first side that fails against the next one; None if none is known to.
    broken: int | None
    # Why nothing is known at this point.
    doubt: Undecided | None = None

    @property
    def holds(self) -> bool:
        return self.broken is None and self.doubt is None

    @property
    def has_values(self) -> bool:
        return not self.doubt and not any(isinstance(side, Undefined) for side in self.sides)

    def agree(self, first: int, second: int) -> bool:
        return satisfied(self.sides[first], "=", self.sides[second], self.tolerance)

    def rank(self) -> tuple[float, int]:
        """Sorts the clearest failure first. Rounding keeps the order of equals the same."""
        return -float(f"{self.discrepancy:.1e}"), self.point

    @property
    def discrepancy(self) -> float:
        """By how much it fails, as a fraction of the size of the terms."""
        if self.broken is None:
            return 0.0
        left, right = self.sides[self.broken : self.broken + 2]
        if isinstance(left, Undefined) or isinstance(right, Undefined):
            return math.inf
        size = max(left[1] + right[1], distance(left[0], 0) + distance(right[0], 0))
        return float(distance(left[0], right[0]) / size) if size else 0.0

    @property
    def gap(self) -> Real:
        """The largest difference between neighbouring sides that disagree."""
        gaps = [
            mp.inf if isinstance(a, Undefined) or isinstance(b, Undefined) else distance(a[0], b[0])
            for k, (a, b) in enumerate(pairwise(self.sides))
            if not self.agree(k, k + 1)
        ]
        return max(gaps, default=0)


def is_equation(formula: Node) -> bool:
    return set(formula.operators[1:]) == {"="}


def trial(formula: Node, premises: Premises, point: int, max_steps: int = MAX_STEPS) -> Trial:
    def at(digits: int) -> Trial:
        with mp.workdps(digits):
            drawn = premises.point(point, digits)
            return tried(formula, drawn, point, lambda given: Evaluator(given, max_steps))

    first = at(DIGITS)
    # A quantity that should be 0 may reach us from the premises as rounding noise, with no size
    # to judge it by. Noise shrinks when the precision rises; a true difference stays.
    if first.broken is not None and is_equation(formula) and 0 < (gap := first.gap) < _NOISE:
        finer = at(MORE_DIGITS)
        if not finer.doubt and finer.gap < gap * 1e-5:
            return replace(first, broken=None)
    return first


def trials(formula: Node, premises: Premises, max_steps: int = MAX_STEPS) -> list[Trial]:
    """A few points if the formula is smooth or has failed, and more if it has cases."""
    first = premises.point(0)
    has_cases = SWITCHES & formula.calls or first.has_cases or not is_equation(formula)
    is_constant = not (formula.names | formula.calls) & first.symbols.keys()
    done: list[Trial] = []
    for point in range(POINTS_WITH_CASES if has_cases else POINTS):
        if point >= FEWEST_POINTS and sum(outcome.steps for outcome in done) > _STEPS:
            break
        if point >= POINTS and any(outcome.broken is not None for outcome in done):
            break
        if done and is_constant:
            done.append(replace(done[0], point=point))
            continue
        done.append(trial(formula, premises, point, max_steps))
        if isinstance(done[-1].doubt, TooCostly):
            break
    return done


def tried(formula: Node, point: Point, number: int, method: Callable[[Point], Evaluator]) -> Trial:
    """At one point and the present precision, with the evaluator that `method` makes."""
    if not has_double_sign(formula):
        return _tried(formula, method(point), number)
    both = [_tried(reading, method(point), number) for reading in single_signed(formula)]
    # With ± on every side it says two things; x = a ± b says that one of two is so.
    choose = min if all(map(has_double_sign, formula.children)) else max
    chosen = choose(both, key=lambda t: (t.holds, t.broken is None, -t.discrepancy))
    return replace(chosen, steps=sum(outcome.steps for outcome in both))


def _tried(formula: Node, evaluator: Evaluator, number: int) -> Trial:
    sides: list[Sized | Undefined] = []
    doubt = None
    try:
        formula = differentiated(formula, evaluator.point)
        for side in formula.children:
            try:
                sides.append(evaluator.value(without_remainders(side, evaluator.point), {}))
            except Undefined as reason:
                sides.append(reason)
    except Undecided as reason:
        return Trial(number, [], evaluator.tolerance, evaluator.steps, None, reason)
    for k in range(len(sides) - 1):
        try:
            if not _link_holds(formula, k, sides, evaluator):
                return Trial(number, sides, evaluator.tolerance, evaluator.steps, k)
        except Undecided as reason:
            doubt = doubt or reason
    return Trial(number, sides, evaluator.tolerance, evaluator.steps, None, doubt)


def _link_holds(formula: Node, k: int, sides: list[Sized | Undefined], by: Evaluator) -> bool:
    (left, right), operator = formula.children[k : k + 2], formula.operators[k + 1]
    a, b = sides[k : k + 2]
    if remainders(left, by.point) or remainders(right, by.point):
        if operator not in ("=", "≈"):
            raise Undecided("O(...) is checked only in an equation")
        return Expansion(left, right, by).holds()
    if isinstance(a, Undefined) or isinstance(b, Undefined):
        if any(not isinstance(x, Undefined) and _is_endless(x) for x in (a, b)):
            raise Undecided("one side is infinite, and the other has no value")
        return False
    if operator == "≈":
        return is_approximately(left, right, by)
    if satisfied(a, operator, b, by.tolerance):
        return True
    if _is_endless(a) or _is_endless(b):
        raise Undecided("a side seems to be infinite, which no computation can prove")
    return False


def _is_endless(side: Sized) -> bool:
    return type(side[0]) is not Matrix and not mp.isfinite(side[0])
