"""Try relations on a model, and before calling it a failure, on what else its author may mean."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from corrigenda.audit.formulas.arithmetic import TooCostly, Undecided, Undefined
from corrigenda.audit.formulas.functions import MANY_VALUED, SWITCHES
from corrigenda.audit.formulas.given.drawing import USUAL, Regime, premises_from
from corrigenda.audit.formulas.given.links import listed
from corrigenda.audit.formulas.given.model import Model
from corrigenda.audit.formulas.given.poles import has_a_pole
from corrigenda.audit.formulas.given.regimes import LARGE, other_regimes, unranged
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.tree import Node, is_measured, unbracketed
from corrigenda.audit.formulas.trial import FEWEST_POINTS, Trial, is_equation, trial
from corrigenda.audit.formulas.verdict import Judgement, judge

_WIDE = Regime((0.05, 30.0))
_is_counter = re.compile(r"([ijklmnN]|ell)(_?\d|prime)?").fullmatch
_DIVERGES = re.compile("^(?!it seems).*(?:diverges|does not converge|infinite|not settle)")
_MOST_SIGNS = 8
_ROUNDING = 0.02


@dataclass(frozen=True)
class Outcome:
    """The judgement of the relation that decides, or of the last one if all hold."""

    relation: Node
    premises: Premises
    judgement: Judgement
    # What a match supposes, such as "for whole n".
    proviso: str = ""

    @property
    def verdict(self) -> str:
        return self.judgement.verdict


class Attempt:
    def __init__(self, model: Model, relations: list[Node], max_steps: int) -> None:
        self._model, self._relations, self._max_steps = model, relations, max_steps
        roles, symbols = model.roles, model.symbols(*relations)
        rules = [model.rules[key] for key in sorted(symbols) if key in model.rules]
        defining = (x for rule in rules for x in getattr(rule, "residuals", [rule]))
        self._nodes = [node for tree in (*relations, *defining) for node in tree.walk()]
        self._unranged = unranged(model, *relations)
        self._real = [x for x in self._unranged if x not in roles.integers]
        self._has_switches = any(x.kind == "call" and x.value in SWITCHES for x in self._nodes)
        branches = [x for x in self._nodes if _is_many_valued(x) or x.value in SWITCHES]
        self._has_branches = bool(branches)
        # The symbols whose sign may matter.
        self._signed = [x for x in self._real if x in model.symbols(*branches)]
        self._is_exact = all(map(is_equation, relations))

    def outcome(self) -> Outcome:
        first = self._judged(USUAL, self._relations)
        if first.verdict == "match":
            return self._qualified(first)
        if whole := self._for_whole_numbers():
            return whole
        if first.verdict == "unchecked":
            return first if "steps" in first.judgement.reason else self._elsewhere(first)
        if rounded := self._at_printed_digits():
            return rounded
        reason = next(self._excuses(first), "")
        if reason:
            return _undecided(first, reason)
        return self._where_it_converges(first) if _is_patchy(first) else self._as_counted(first)

    def _elsewhere(self, undecided: Outcome) -> Outcome:
        """In other ranges. It is a mismatch only if it fails wherever it has values."""
        holding, failing = self._survey()
        for regime, proviso in holding:
            if (there := self._judged(regime, self._relations)).verdict == "match":
                return replace(there, proviso=proviso)
        has_held = holding or undecided.judgement.outcomes
        if not has_held and _DIVERGES.search(undecided.judgement.reason):
            return self._failed_in(failing) or undecided
        return undecided

    def _where_it_converges(self, failed: Outcome) -> Outcome:
        """A repair can be confirmed only where all points have values."""
        holding, failing = self._survey()
        if holding:
            return _undecided(failed, self._only("for some values of", self._real))
        return self._failed_in(failing) or failed

    def _survey(self) -> tuple[list[tuple[Regime, str]], list[Regime]]:
        """The other regimes in which it holds somewhere, and those in which it plainly fails."""
        holding, failing = [], []
        for regime, proviso in other_regimes(self._model, *self._relations):
            probes = self._probes(regime)
            if any(x.holds for x in probes):
                holding.append((regime, proviso))
            elif probes and all(x.has_values for x in probes):
                failing.append(regime)
        return holding, failing

    def _failed_in(self, regimes: list[Regime]) -> Outcome | None:
        for regime in regimes if self._is_exact and not self._has_switches else ():
            # A root or a logarithm may have been written for positive symbols alone.
            if regime.negative & {*self._signed}:
                continue
            failed = self._judged(regime, self._relations)
            if any(x.holds for x in failed.judgement.outcomes):
                return None
            if failed.verdict == "mismatch" and not _is_patchy(failed):
                return None if next(self._excuses(failed), "") else failed
        return None

    def _probes(self, regime: Regime) -> list[Trial]:
        """At each of the first two points, the trial of a relation that does not hold, if any."""
        premises, found = premises_from(self._model, regime), []
        most = self._max_steps // (1 if regime is LARGE else 4)
        with suppress(Undecided):
            for point in range(2):
                tried = [trial(x, premises, point, most) for x in self._relations]
                found.append(next((x for x in tried if not x.holds), tried[0]))
                if isinstance(found[-1].doubt, TooCostly) or found[-1].holds:
                    break
        return found

    def _as_counted(self, failed: Outcome) -> Outcome:
        """What was meant for whole numbers must be mended for them."""
        counters = self._counters()
        if any(_counts(node) & counters for node in self._nodes):
            whole = self._judged(Regime(whole=counters), self._relations)
            failure = whole.judgement.failure
            if failure and failure.has_values:
                return whole
        return failed

    def _counters(self) -> frozenset[str]:
        return frozenset(filter(_is_counter, self._real)) - self._model.roles.coordinates

    def _judged(self, regime: Regime, relations: list[Node]) -> Outcome:
        premises, outcomes = premises_from(self._model, regime), []
        for relation in relations:
            outcomes.append(Outcome(relation, premises, judge(relation, premises, self._max_steps)))
            if outcomes[-1].verdict == "mismatch":
                return outcomes[-1]
        return next((x for x in outcomes if x.verdict == "unchecked"), outcomes[-1])

    def _holds(self, regime: Regime, least: int, among: int = 2) -> bool:
        """Whether it holds at so many of the first points."""
        premises, held = premises_from(self._model, regime), 0
        for point in range(among):
            if held >= least or held + among - point < least:
                break
            try:
                held += all(
                    trial(x, premises, point, self._max_steps).holds for x in self._relations
                )
            except Undecided:
                return False
        return held >= least

    def _qualified(self, match: Outcome) -> Outcome:
        """Small positive numbers hide the cases of abs or floor, and meet many an inequality."""
        if not self._real or (self._is_exact and not self._has_branches):
            return match
        inequality = any({*x.operators[1:]} - {"=", "≈"} for x in self._relations)
        has_cases = inequality or self._has_switches
        if has_cases and self._judged(_WIDE, self._relations).verdict == "mismatch":
            return _undecided(match, self._only("for some values of", self._real))
        signed = listed(self._real if inequality else self._signed)
        return replace(match, proviso=f"for positive {signed}" * bool(signed))

    def _for_whole_numbers(self) -> Outcome | None:
        counters = self._counters()
        if counters and self._holds(regime := Regime(whole=counters), 2):
            whole = self._judged(regime, self._relations)
            if whole.verdict == "match":
                return replace(whole, proviso=f"for whole {listed(sorted(counters))}")
        return None

    def _at_printed_digits(self) -> Outcome | None:
        """A coefficient such as 2.47 is rounded, though an equals sign stands before it."""
        relation = self._relations[0]
        if self._relations[1:] or not self._is_exact or not any(map(is_measured, relation.walk())):
            return None
        operators = ("", *"≈" * len(relation.children[1:]))
        rounded = self._judged(USUAL, [replace(relation, operators=operators)])
        return rounded if rounded.verdict == "match" else None

    def _excuses(self, failed: Outcome) -> Iterator[str]:
        outcomes, failure = failed.judgement.outcomes, failed.judgement.failure
        held, unsure = sum(x.holds for x in outcomes), self._unranged or sorted(self._model.solved)
        if failure is None:
            return
        if not failure.has_values and unsure and not _never_has_a_value(failed):
            yield self._only("where it has a value, which is not at all values of", unsure)
        if unsure and {*failed.relation.operators[1:]} - {"=", "≈"}:
            yield self._only("at most for some values of", unsure)
        if unsure and (2 * held > len(outcomes) or (held and self._has_branches)):
            yield self._only("for some values of", unsure)
        lone = (x for x in failed.relation.children if x.kind == "number" and len(x.value) > 1)
        sides = (x[0] for x in failure.sides if not isinstance(x, Undefined))
        is_rounded = any(lone) and any(hasattr(x, "_mpf_") and x % 1 > 1e-9 for x in sides)
        is_rounded |= sum(map(is_measured, self._nodes)) > (failure.discrepancy > _ROUNDING / 50)
        if is_rounded and failure.discrepancy < _ROUNDING:
            yield "the sides differ by little, and its numbers or the givens' may be rounded"
        if self._signed:
            if self._holds(LARGE, 1, 3):
                yield self._only("for some values of", self._real)
            for negative in [*([x] for x in self._signed[:_MOST_SIGNS]), self._signed]:
                if self._holds(Regime(negative=frozenset(negative)), 1, 3):
                    yield self._only("for negative", negative)
        if any(x.value == "pi" or x.text.startswith("(-1)^") for x in self._nodes):
            others = [x for x in self._real if x not in self._model.roles.coordinates]
            if others and self._holds(Regime(whole=frozenset(others)), 5, 8):
                yield f"it holds only for whole numbers; mark {listed(others)} as `integer` if so"

    def _only(self, where: str, names: list[str]) -> str:
        return f"it holds only {where} {listed(names)}; give the ranges under symbols"


def _is_patchy(failed: Outcome) -> bool:
    """Whether something that goes to infinity had no value at some of the points."""
    points = [outcome.point for outcome in failed.judgement.outcomes]
    return "inf" in failed.relation.names and points != [*range(max(len(points), FEWEST_POINTS))]


def _never_has_a_value(failed: Outcome) -> bool:
    """Whether one side has a pole at every point, while the other has a value."""
    sides = failed.relation.children
    for outcome in failed.judgement.outcomes:
        lacking = [x for x, y in zip(sides, outcome.sides, strict=True) if isinstance(y, Undefined)]
        if len(lacking) != 1 or not has_a_pole(lacking[0], failed.premises.point(outcome.point)):
            return False
    return True


def _counts(node: Node) -> frozenset[str]:
    """The symbols that it treats as whole: n in (-1)^n, in sin(n*pi), in an integral of x^n."""
    if node.kind == "power" and node.children[0].text == "(-1)":
        return node.children[1].names
    if node.kind == "call" and node.value == "integral":
        powers = (x.children for x in node.children[0].walk() if x.kind == "power")
        return frozenset(x for base, top in powers if base.text != "e" for x in top.names & {"n"})
    if node.kind == "call" and node.value in ("sin", "cos") and "pi" in node.names:
        return node.names
    return frozenset()


def _undecided(outcome: Outcome, reason: str) -> Outcome:
    return replace(outcome, judgement=Judgement("unchecked", [], reason=reason))


def _is_many_valued(node: Node) -> bool:
    if node.kind == "power":
        exponent = unbracketed(node.children[1]).text.removeprefix("-")
        return not exponent.isdigit() and node.children[0].text != "e"
    return node.kind == "call" and node.value in MANY_VALUED | {"ln", "arcsin", "arccos", "arctan"}
