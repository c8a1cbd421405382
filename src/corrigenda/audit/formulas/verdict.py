"""Whether a formula holds. A failure counts only once a second method has confirmed it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import Matrix, Sized, Undecided, Undefined, distance
from corrigenda.audit.formulas.evaluate import MAX_STEPS, Evaluator
from corrigenda.audit.formulas.functions import MANY_VALUED, OPERATORS, Function
from corrigenda.audit.formulas.point import DIGITS, Field, Point, Real
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.trial import FEWEST_POINTS, MORE_DIGITS, Trial, trials, tried
from corrigenda.audit.formulas.validate import is_table

# A formula of fewer steps can afford the digits that outlast most cancellation.
_QUICK, _MOST_DIGITS = 100, 250
_REAL_ROOTS = "odd roots of negative numbers are real"
_OTHER_SIDE = "values on a branch cut are taken from its other side"
# These magnify the rounding of the symbols, which must then be drawn to more digits too.
_MAGNIFYING = {"limit", "limit_above", "limit_below", "O"}


@dataclass(frozen=True)
class Judgement:
    verdict: Literal["match", "mismatch", "unchecked"]
    # The points at which it holds or fails.
    outcomes: list[Trial]
    # Of a mismatch, the clearest confirmed failure.
    failure: Trial | None = None
    # Why it is unchecked, or why a match has fewer points than were tried.
    reason: str = ""


def judge(formula: Node, premises: Premises, max_steps: int = MAX_STEPS) -> Judgement:
    """The verdict on a validated relation. No point takes more than 3*max_steps."""
    outcomes = trials(formula, premises, max_steps)
    unconfirmed = ""
    failures = sorted((t for t in outcomes if t.broken is not None), key=Trial.rank)
    # A formula without symbols is evaluated once, and its points share the sides.
    for failure in [t for t in failures if t is failures[0] or t.sides is not failures[0].sides]:
        appeal = _Appeal(formula, premises, failure, max_steps)
        try:
            again = appeal.heard(outcomes)
        except Undecided as reason:
            unconfirmed = unconfirmed or str(reason)
            if failure.steps > max_steps / 30:
                break
            continue
        if not again.holds:
            return Judgement("mismatch", [t for t in outcomes if not t.doubt], failure)
        outcomes = [again if t.sides is failure.sides else t for t in outcomes]
    held = [outcome for outcome in outcomes if outcome.holds]
    doubt = next((str(outcome.doubt) for outcome in outcomes if outcome.doubt), "")
    if unconfirmed or len(held) < max(FEWEST_POINTS - 1, len(outcomes) / 2):
        return Judgement("unchecked", held, reason=unconfirmed or doubt)
    return Judgement("match", held, reason=doubt)


class _Second(Evaluator):
    """Evaluates afresh by other methods, and notes the conventions that the result rests on."""

    def __init__(self, appeal: "_Appeal", convention: str, point: Point) -> None:
        super().__init__(point.afresh(), 3 * appeal.max_steps)
        self.second = min(1e-11, max(1e-24, appeal.failure.discrepancy * 1e-6))
        self.zoom = 7
        self._appeal, self._convention = appeal, convention

    def _power(self, base: Sized, exponent: Real) -> Sized:
        value, size = super()._power(base, exponent)
        if type(value) is Matrix or mp.isint(exponent):
            return value, size
        if hasattr(base[0], "_mpf_") and base[0] < 0 and not exponent.imag:
            for n in (3, 5, 7, 9):
                if mp.almosteq(top := mp.nint(exponent * n), exponent * n, 1e-30):
                    self._appeal.conventions[_REAL_ROOTS] = None
                    if self._convention == _REAL_ROOTS:
                        return abs(value) * (-1) ** int(top), size
        return self._branch(value, [base[0]], True), size

    def _function(self, function: Function, arguments: Sequence[Sized]) -> Sized:
        if function.rival:
            self._appeal.conventions[function.rival_words] = None
            if self._convention == function.rival_words:
                self._convention = ""
                try:
                    return self._defined(function, function.rival, arguments)
                finally:
                    self._convention = function.rival_words
        value, size = super()._function(function, arguments)
        if function.means or type(value) is Matrix or type(arguments[0][0]) is Matrix:
            return value, size
        has_cuts = function.exact in MANY_VALUED or function.steps >= 30
        return self._branch(value, [x for x, _ in arguments], has_cuts), size

    def _branch(self, value: Real, arguments: list[Real], has_cuts: bool) -> Real:
        off_axis = any(x.imag for x in arguments)
        if has_cuts and (off_axis or value.imag):
            self._appeal.has_branches |= off_axis
            if not off_axis:
                self._appeal.conventions[_OTHER_SIDE] = None
                return mp.conj(value) if self._convention == _OTHER_SIDE else value
        return value


class _Appeal:
    """All that may be said for a formula at a point where it failed."""

    def __init__(self, formula: Node, premises: Premises, failure: Trial, max_steps: int) -> None:
        self._formula, self._premises = formula, premises
        self.failure, self.max_steps = failure, max_steps
        # In the order met.
        self.conventions: dict[str, None] = {}
        # Whether a many-valued function had a complex argument.
        self.has_branches = False

    def heard(self, outcomes: list[Trial]) -> Trial:
        """The second method's outcome; Undecided if the failure may be ours, or a convention's."""
        again = self._again("", self.failure.point)
        if again.doubt:
            raise Undecided(f"it seems to fail, but by a second method {again.doubt}")
        if again.holds and again.tolerance < self.failure.discrepancy:
            return again
        if again.broken != self.failure.broken or self._drifts(again):
            raise Undecided("it seems to fail, but two methods of evaluation disagree")
        others = [t.point for t in outcomes if not t.doubt and t.point != self.failure.point]
        for convention in list(self.conventions):
            points = [self.failure.point, *others[: FEWEST_POINTS - 1]]
            if all(self._again(convention, point).holds for point in points):
                raise Undecided(f"it holds only if {convention}")
        if self.has_branches and any(outcome.holds for outcome in outcomes):
            raise Undecided("it holds at some points, and at others may mean another branch")
        self._read_loosely(outcomes)
        return again

    def _again(self, convention: str, number: int) -> Trial:
        digits = MORE_DIGITS if _MAGNIFYING & self._formula.calls else DIGITS
        point = self._premises.point(number, digits)
        is_quick = self.failure.steps < _QUICK and not self._formula.calls & OPERATORS.keys()
        names = self._formula.names | self._formula.calls
        is_ours = not any(
            isinstance(point.symbols.get(x), Field) or is_table(point.symbols.get(x)) for x in names
        )
        with mp.workdps(_MOST_DIGITS if is_quick and is_ours else MORE_DIGITS):
            return tried(self._formula, point, number, partial(_Second, self, convention))

    def _drifts(self, again: Trial) -> bool:
        """Whether the two methods differ by a notable part of what separates the sides."""
        k = again.broken or 0
        first, second = (_values(t.sides[k : k + 2]) for t in (self.failure, again))
        if len(first) < 2 or len(second) < 2 or "O" in self._formula.calls:
            return len(first) != len(second)
        with mp.workdps(MORE_DIGITS):
            gap = distance(*first)
            return bool(gap and sum(map(distance, first, second)) > gap / 100)

    def _read_loosely(self, outcomes: list[Trial]) -> None:
        k = self.failure.broken or 0
        for node in self._formula.walk():
            terms = node.operands() if node.kind == "sum" and node.children[1:] else ()
            if any(sign == "±" and x.kind == "number" and "." in x.value for sign, x in terms):
                raise Undecided("± may give a tolerance, not two values")
        if self._formula.operators[k + 1] == "≈" and "O" not in self._formula.calls:
            # A wrong number is wrong by the same factor everywhere.
            pairs = [_values(t.sides[k : k + 2]) for t in outcomes]
            ratios = [pair[0] / pair[1] for pair in pairs if len(pair) == 2 and pair[1]]
            if any(abs(ratio - ratios[0]) > 1e-9 * abs(ratio) for ratio in ratios):
                raise Undecided("≈ stands between different functions, not for rounding")


def _values(sides: Sequence[Sized | Undefined]) -> list[Real]:
    return [side[0] for side in sides if not isinstance(side, Undefined)]
