"""One reading of a step on trial: a cheap look first, and the costly work only on demand."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import Matrix, Undecided, Undefined, satisfied, scalar
from corrigenda.audit.formulas.evaluate import Evaluator
from corrigenda.audit.formulas.functions import OPERATORS, SWITCHES
from corrigenda.audit.formulas.given.attempt import Attempt, Outcome
from corrigenda.audit.formulas.given.drawing import Regime, premises_from
from corrigenda.audit.formulas.given.links import ONE, Link, name
from corrigenda.audit.formulas.given.model import Model
from corrigenda.audit.formulas.given.regimes import first_decided
from corrigenda.audit.formulas.given.roles import Roles
from corrigenda.audit.formulas.given.solving import define, is_constant_of_integration
from corrigenda.audit.formulas.latex.model import Reading
from corrigenda.audit.formulas.point import DIGITS, Real
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.trial import Trial, trial
from corrigenda.audit.formulas.validate import formula_faults
from corrigenda.audit.formulas.verdict import judge
from corrigenda.scanning.formulas.lumps import Lumps

if TYPE_CHECKING:
    from corrigenda.audit.formulas.search.repair import Repair

# Of the evaluator's steps: the most for one evaluation, and for one that a search may repeat.
MAX_STEPS, _SEARCHABLE = 12_000, 6_000
# What the work that counts no steps is charged.
_PER_VERDICT, _PER_SEARCH = 12, 8_000
_POINTS = 3
_ONE_NUMBER = re.compile(r"-?[\d.e-]+([*/]`[^`]*`(\^\(?-?\d\)?)?)+")


@dataclass
class Budget:
    """The steps that a document has left. Once they are spent, only cheap formulas are tried."""

    steps: int

    def require(self) -> None:
        if self.steps <= 0:
            raise Undecided("the scan has spent its steps for this document")


class Bench:
    """Whatever cannot be evaluated raises Undecided. Ask for `first` before any other value."""

    def __init__(
        self, reading: Reading, links: Sequence[Link], budget: Budget, lumps: Lumps | None = None
    ) -> None:
        self.reading, self.links, self._budget = reading, links, budget
        self.lumps = lumps or {}
        self.tree = reading.tree
        # Units that end one side, and stand nowhere else, only say what its number is in.
        with_units = " ".join(x.text for x in self.tree.children if x.names & reading.units)
        if len(reading.units) > 1 and not _ONE_NUMBER.fullmatch(with_units):
            raise Undecided("it converts units")
        every = [*links, *(Link("", name(unit), "=", ONE) for unit in reading.units)]
        trees = [self.tree, *(link.relation for link in every)]
        self._model = Model(Roles([self.tree], every, {}), trees)
        if define(self._model, every):
            raise Undecided("the definition above does not fit it")
        if unknown := self._model.roles.functions.keys() - self._model.rules.keys():
            raise Undecided(f"{min(unknown)} may be a function")
        # Such as zeta or K, which authors also give to functions of their own.
        self.borrowed = sorted(self._model.roles.borrowed)
        self.has_operation = any(tree.calls & OPERATORS.keys() for tree in trees)

    @cached_property
    def symbols(self) -> list[frozenset[str]]:
        """Those that are free in each side, less a constant of integration."""
        free = [frozenset(self._model.free(side)) for side in self.tree.children]
        if self.is_antiderivative:
            return [x - {*filter(is_constant_of_integration, x - y)} for x, y in (free, free[::-1])]
        return free

    @cached_property
    def is_antiderivative(self) -> bool:
        nodes = self.tree.walk() if "integral" in self.tree.calls else ()
        return any(x.value == "integral" and len(x.children) == 2 for x in nodes)

    @property
    def is_worked_out(self) -> bool:
        """Whether its left side is a derivative, an integral, a sum or a limit of a formula."""
        return not self.links and bool(self.tree.children[0].calls & OPERATORS.keys())

    @property
    def is_closed(self) -> bool:
        return not any(self.symbols)

    @cached_property
    def first(self) -> Trial:
        """At one point, and with = for ≈. It is unconfirmed, so it accuses nobody."""
        for _, cause in formula_faults(self.tree, premises_from(self._model).point(0).symbols):
            raise Undecided(cause)
        if self.has_operation:
            self._budget.require()
        self.premises, found = first_decided(self._model, self._exact, MAX_STEPS)
        self._budget.steps -= found.steps
        if found.doubt:
            raise found.doubt
        return found

    @property
    def is_of_matrices(self) -> bool:
        return all(not isinstance(x, Undefined) and type(x[0]) is Matrix for x in self.first.sides)

    @property
    def is_off_the_real_line(self) -> bool:
        """Whether a side is complex where its symbols were drawn, and perhaps not meant to be."""
        values = (x[0] for x in self.first.sides if not isinstance(x, Undefined))
        return not self.is_closed and any(type(x) is not Matrix and x.imag for x in values)

    @cached_property
    def cancels(self) -> bool:
        """Whether the symbols stand on one side alone, and leave its value the same."""
        if self.is_closed or all(self.symbols):
            return False
        k = 0 if self.symbols[0] else 1
        one, other = self.first.sides[k], self._trial(1).sides[k:][:1]
        has_cases = self.tree.calls & SWITCHES
        return bool(other) and not has_cases and satisfied(one, "=", other[0], 1e-20)

    @property
    def rests_on_signs(self) -> bool:
        """Whether it holds, like |x| = x, only because the symbols were drawn positive."""
        if self.is_closed or not self.tree.calls & SWITCHES:
            return False
        regime = Regime((1.1, 3.0), negative=self.symbols[0] | self.symbols[1])
        return not trial(self._exact, premises_from(self._model, regime), 0, MAX_STEPS).holds

    @property
    def values(self) -> list[Real]:
        """Of the two sides, at the first point."""
        values = [side[0] for side in self.first.sides if not isinstance(side, Undefined)]
        if len(values) < 2 or Matrix in map(type, values):
            raise Undecided("a side has no value that is a number")
        return values

    def value(self, side: Node) -> Real:
        """Of an expression in the step's own symbols, at the first point."""
        evaluator = Evaluator(self.premises.point(0), MAX_STEPS)
        try:
            with mp.workdps(DIGITS):
                return scalar(evaluator.value(side, {})[0])
        except Undefined as reason:
            raise Undecided(str(reason)) from None
        finally:
            self._budget.steps -= evaluator.steps

    @cached_property
    def holds(self) -> bool:
        """Equal to 25 digits at a few random points, which chance does not bring about."""
        more = range(1, 1 if self.is_closed else _POINTS)
        return self.first.holds and all(self._trial(point).holds for point in more)

    @cached_property
    def outcome(self) -> Outcome:
        """The verdict, after a second method and the other ranges that the author may mean."""
        self._budget.require()
        self._budget.steps -= _PER_VERDICT * self.first.steps
        if self.is_closed:
            return Outcome(self._exact, self.premises, judge(self._exact, self.premises, MAX_STEPS))
        return Attempt(self._model, [self._exact], MAX_STEPS).outcome()

    def repair(self, fixed: int | None = None) -> "Repair | None":
        """By one edit. The side at `fixed` is known to be right."""
        from corrigenda.audit.formulas.search.repair import find_repair

        if self.first.steps > _SEARCHABLE or self.reading.units:
            return None
        self._budget.require()
        self._budget.steps -= _PER_SEARCH * (1 + 3 * self.has_operation)
        # In a chain the search trusts the sides that agree, so the right one is written twice.
        order = [0, 1] if fixed is None else [0, fixed, 1]
        text = " = ".join(self.tree.children[k].text for k in order)
        broken = int(fixed == 0)
        outcomes = [
            replace(x, sides=[x.sides[k] for k in order], broken=None if x.holds else broken)
            for x in self.outcome.judgement.outcomes
        ]
        found = find_repair(text, parse(text), self.outcome.premises, outcomes, True, True)
        if found and fixed is not None:
            sides = parse(found.text).children
            return replace(found, text=f"{sides[0].text} = {sides[2].text}")
        return found

    def in_full(self, step: Node) -> str:
        """In plain syntax, with the terms that were taken as symbols."""
        return substituted(step, self.lumps.get).text

    def holds_as(self, step: Node) -> bool:
        """Whether a variant of the step, in the same notation, holds."""
        try:
            return Bench(replace(self.reading, tree=step), self.links, self._budget).holds
        except (Undecided, Undefined):
            return False

    @property
    def _exact(self) -> Node:
        return replace(self.tree, operators=("", "="))

    def _trial(self, point: int) -> Trial:
        if self.has_operation:
            self._budget.require()
        found = trial(self._exact, self.premises, point, MAX_STEPS)
        self._budget.steps -= found.steps
        return found
