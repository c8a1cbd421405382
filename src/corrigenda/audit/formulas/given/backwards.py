"""Put a solution into the equations that it should solve, and mend it if it does not."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from mpmath import mp

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.arithmetic import Undefined
from corrigenda.audit.formulas.evaluate import Evaluator
from corrigenda.audit.formulas.given.attempt import Attempt, Outcome
from corrigenda.audit.formulas.given.links import Link, listed
from corrigenda.audit.formulas.given.model import Model
from corrigenda.audit.formulas.given.roles import Roles
from corrigenda.audit.formulas.given.solving import Solver, define
from corrigenda.audit.formulas.given.values import FieldValue, Value
from corrigenda.audit.formulas.point import DIGITS, Point
from corrigenda.audit.formulas.readings import has_double_sign, single_signed
from corrigenda.audit.formulas.symbols import Symbols
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.formulas.trial import tried

_STEPS = 250_000
_STEPS_PER_EDIT = 40


class Solution:
    """A formula s = ..., where the givens do not define s but say what it must satisfy."""

    def __init__(self, formula: Node, links: Sequence[Link], symbols: Symbols, max_steps: int):
        self._formula, self._links, self._symbols = formula, links, symbols
        self._max_steps = max_steps
        single = single_signed(formula)[0]
        own = Link("", unbracketed(single.children[0]), "=", single.children[-1])
        roles = Roles([], [own, *links], symbols)
        self.model = Model(roles, [single, *(link.relation for link in links)])
        self.subject = own.left.value
        # The equations that it is put into. There are none if it is no such formula.
        self.checks: list[Link] = []
        if formula.operators != ("", "=") or define(self.model, [own]):
            return
        rest = define(self.model, links)
        self.checks = [x for x in rest if self.subject in self.model.symbols(x.relation)]
        Solver(self.model, single, max_steps).meet([x for x in rest if x not in self.checks])
        self._everywhere = [x for x in self.checks if self._varies(x.relation)]
        if self._varies(own.left) and not self._everywhere:
            self.checks = []

    def outcome(self) -> Outcome:
        if has_double_sign(self._formula):
            both = [self._with(formula).outcome() for formula in single_signed(self._formula)]
            return next((x for x in both if x.verdict != "match"), both[0])
        relations = [link.relation for link in self.checks]
        return Attempt(self.model, relations, self._max_steps).outcome()

    def is_the_only_one(self) -> bool:
        """False where there are plainly fewer conditions and constants than its order calls for."""
        order = max(
            (self.model.order(x.relation, self.subject) for x in self._everywhere), default=0
        )
        named = self.model.symbols(self._formula.children[1]) - self.model.rules.keys()
        arbitrary = named.difference(*(link.relation.names for link in self._links))
        return len(self.checks) - len(self._everywhere) + len(arbitrary) >= order

    def label_of(self, relation: Node) -> str:
        return next((x.label for x in self.checks if x.relation == relation), self.labels)

    @property
    def labels(self) -> str:
        return listed(link.label for link in self.checks)

    def repair(self, printed: str, failed: Outcome) -> tuple[str, str, str] | None:
        """The text, the cause and the words of the likeliest single edit that satisfies them."""
        from corrigenda.audit.formulas.search.direct import single_edits, solved_factors
        from corrigenda.audit.formulas.search.rewrite import rewritten
        from corrigenda.audit.formulas.search.spelling import laid_out
        from corrigenda.audit.formulas.search.vocabulary import Vocabulary

        failure, side = failed.judgement.failure, self._formula.children[1]
        if failure is None:
            return None
        point = failed.premises.point(failure.point)
        usable = {
            k: x for k, x in point.symbols.items() if self.subject not in self.model.depends(k)
        }
        words = Vocabulary(self._formula.children, usable, self.subject)
        spent = 0
        with mp.workdps(DIGITS):
            edits = [
                *(x for ratio in _ratios(failure.sides) for x in solved_factors(side, ratio)),
                *single_edits([side], words),
            ]
            for edit in sorted(edits, key=lambda edit: edit.cost):
                if (spent := spent + _STEPS_PER_EDIT) > _STEPS:
                    break
                with suppress(InputError, Undefined):
                    mended = rewritten(self._formula, [edit])
                    if mended is None or len(mended.text) < len(self._formula.text) / 2:
                        continue
                    steps, holds = self._screened(mended, failed.relation, point, failure.steps)
                    spent += steps
                    if holds and self._accepts(mended):
                        return laid_out(mended, printed), edit.cause, edit.words
        return None

    def _accepts(self, formula: Node) -> bool:
        other = self._with(formula)
        return bool(other.checks) and other.outcome().verdict == "match"

    def _screened(self, mended: Node, relation: Node, point: Point, steps: int) -> tuple[int, bool]:
        body = single_signed(mended)[0].children[1]
        depends = self.model.depends(self.subject) | self.model.symbols(body)
        variables = self.model.roles.functions.get(self.subject)
        value = (
            FieldValue(self.subject, body, depends, variables)
            if variables
            else Value(self.subject, body, depends)
        )
        edited = Point({**point.symbols, self.subject: value})
        result = tried(relation, edited, 0, lambda at: Evaluator(at, 3 * steps + 2_000))
        if not result.holds:
            return result.steps, False
        # Nothing at all solves many an equation.
        size = Evaluator(edited).value(body, {})
        return result.steps, bool(abs(size[0]) > 1e-25 * size[1])

    def _with(self, formula: Node) -> "Solution":
        return Solution(formula, self._links, self._symbols, self._max_steps)

    def _varies(self, node: Node) -> bool:
        return bool(self.model.symbols(node) & self.model.roles.coordinates)


def _ratios(sides: Sequence[object]) -> Iterator[float]:
    values = [side[0] for side in sides if isinstance(side, tuple) and hasattr(side[0], "_mpf_")]
    if len(values) == 2 and all(values) and values[0] / values[1] > 0:
        yield from (float(values[0] / values[1]), float(values[1] / values[0]))
