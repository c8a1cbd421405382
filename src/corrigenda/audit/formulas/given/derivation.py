"""Check that a formula follows from given ones, and mend it if it does not."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from corrigenda.audit.check import Check, Witness
from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.evaluate import MAX_STEPS
from corrigenda.audit.formulas.given.attempt import Attempt, Outcome
from corrigenda.audit.formulas.given.backwards import Solution
from corrigenda.audit.formulas.given.doubts import Doubt, doubt_of, flat_derivative
from corrigenda.audit.formulas.given.drawing import premises_from
from corrigenda.audit.formulas.given.links import (
    Given,
    Link,
    canonical,
    links,
    listed,
    with_subscripts,
)
from corrigenda.audit.formulas.given.model import Model
from corrigenda.audit.formulas.given.roles import Roles
from corrigenda.audit.formulas.given.solving import Solver, define
from corrigenda.audit.formulas.relations import read_formula, relation, reported, undecided
from corrigenda.audit.formulas.symbols import Symbols
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.formulas.validate import formula_faults

# The cause of an unchecked formula that fails, perhaps only for want of another given.
TOO_FEW = "too-few-givens"
MAX_LINKS = 60
_MOST_OTHERS = 12


@dataclass(frozen=True)
class Effort:
    # For one evaluation at one point.
    max_steps: int = MAX_STEPS
    # Without a search, a failure that only a repair could confirm stays unchecked.
    search: bool = True


def check_given(
    printed: str,
    givens: Sequence[Given],
    symbols: Symbols,
    correction: str | None = None,
    others: Iterable[Given] = (),
    effort: Effort | None = None,
) -> Check:
    """`others` are the paper's other equations, of which the givens may lack one."""
    try:
        return _Derivation(printed, givens, symbols, correction, effort or Effort()).check(others)
    except Undecided as reason:
        return undecided(printed, str(reason))
    except RecursionError:
        return undecided(printed, "its givens are nested too deeply")


class _Derivation:
    def __init__(
        self,
        printed: str,
        givens: Sequence[Given],
        symbols: Symbols,
        correction: str | None,
        effort: Effort,
    ) -> None:
        self._printed, self._givens, self._symbols = printed, givens, symbols
        self._correction, self._effort = correction, effort
        self._formula = formula = relation(printed)
        self._links = with_subscripts(list(links(givens)), formula)
        if len(self._links) > MAX_LINKS:
            raise Undecided(f"its givens hold more than {MAX_LINKS} equations")
        formulas = [formula, *([relation(correction)] if correction else [])]
        roles = Roles(formulas, self._links, symbols)
        self._model = Model(roles, [*formulas, *(link.relation for link in self._links)])
        # The first step of a chain says what a new symbol stands for.
        head = Link("", unbracketed(formula.children[0]), formula.operators[1], formula.children[1])
        is_new = not any(head.left.value in self._model.named(x.relation) for x in self._links)
        self._own = [head] * bool(formula.children[2:] and is_new and roles.definition(head))

    def check(self, others: Iterable[Given]) -> Check:
        model, formula = self._model, self._formula
        if label := self._repeated(formula):
            return undecided(self._printed, f"it only repeats {label}, which confirms nothing")
        outcome, is_defined = self._forwards()
        if outcome.verdict == "match":
            return self._match(outcome, f"Follows from {self._labels}" if self._labels else "")
        solution = None if is_defined else self._solution(formula)
        backwards = solution.outcome() if solution else None
        if solution and backwards and backwards.verdict == "match":
            alone = "" if solution.is_the_only_one() else ", though other solutions do too"
            return self._match(backwards, f"Satisfies {solution.labels}", alone)
        doubt = self._doubt(model, outcome)
        # Only where the givens leave it one value can the full search aim at that.
        is_unique = solution and solution.subject in model.solved and not doubt
        if solution and backwards and not (is_unique and outcome.verdict == "mismatch"):
            if backwards.verdict != "mismatch":
                return undecided(self._printed, backwards.judgement.reason)
            return self._failure(
                backwards, self._doubt(solution.model, backwards), others, solution
            )
        if outcome.verdict == "unchecked":
            return undecided(self._printed, outcome.judgement.reason)
        return self._failure(outcome, doubt, others, None)

    def _repeated(self, formula: Node) -> str:
        """The label of the given that says the same, if one does."""
        functions = self._model.roles.functions
        givens = [*self._givens, *(Given(x.label, x.relation) for x in self._links)]
        own = canonical(formula, functions)
        same = (given for given in givens if canonical(given.relation, functions) == own)
        return next((given.label or "its own condition" for given in same), "")

    @property
    def _labels(self) -> str:
        return listed(x.label for x in self._links if x.label and x not in self._model.unmet)

    def _forwards(self) -> tuple[Outcome, bool]:
        """Also whether a given defines the symbol on its left."""
        model, formula = self._model, self._formula
        rest = define(model, [*self._links, *self._own])
        is_defined = unbracketed(formula.children[0]).value in model.rules
        premises = premises_from(model, conditions=False)
        read_formula(self._printed, premises)
        for link in self._links:
            for _, cause in formula_faults(link.relation, premises.point(0).symbols):
                raise InputError(f"in the given {link.label}: {cause}")
        Solver(model, formula, self._effort.max_steps).meet(rest)
        for link in model.unmet:
            if not model.symbols(link.relation) & model.roles.functions.keys():
                raise Undecided(f"{link.label} cannot be solved together with the other givens")
        if flat := flat_derivative(model, formula):
            raise Undecided(flat)
        return Attempt(model, [formula], self._effort.max_steps).outcome(), is_defined

    def _solution(self, formula: Node) -> Solution | None:
        solution = Solution(formula, self._links, self._symbols, self._effort.max_steps)
        return solution if solution.checks else None

    def _doubt(self, model: Model, outcome: Outcome) -> Doubt | None:
        if outcome.verdict != "mismatch":
            return None
        stated = [*self._links, *self._own]
        return doubt_of(model, self._formula, stated, outcome, self._effort.max_steps)

    def _match(self, outcome: Outcome, words: str, caveat: str = "") -> Check:
        check = reported(self._printed, outcome.relation, outcome.premises, outcome.judgement, None)
        opening = ", ".join(filter(None, (words or "Holds as an identity", outcome.proviso)))
        first = " Its first step is taken as a definition." * bool(self._own)
        check.note = (
            f"{opening}{caveat}.{first} {check.note.replace(' with the premises', '')}".strip()
        )
        return check

    def _failure(
        self, failed: Outcome, doubt: Doubt | None, others: Iterable[Given], by: Solution | None
    ) -> Check:
        if lacking := self._lacking(others, by.model if by else self._model):
            doubt = Doubt(lacking, is_open=False)
        can_settle = self._correction or (doubt and doubt.is_open and self._effort.search)
        if doubt and (lacking or not can_settle):
            return replace(undecided(self._printed, doubt.words), cause=TOO_FEW)
        if self._correction:
            effort = replace(self._effort, search=False)
            stated = check_given(self._correction, self._givens, self._symbols, effort=effort)
            if stated.verdict == "mismatch":
                raise InputError(f"the stated correction is not confirmed. {stated.note}")
            if stated.verdict == "unchecked" and not self._repeated(relation(self._correction)):
                return replace(stated, printed=self._printed)
        check = self._unsatisfied(failed, by) if by else self._unfollowed(failed)
        if doubt and not doubt.is_settled_by(check, by.model if by else self._model):
            like = f". As they stand, they give {check.suggestion}" * (check.repair == "found")
            words = doubt.words + like * bool(self._labels)
            return replace(undecided(self._printed, words), cause=TOO_FEW)
        return check

    def _unfollowed(self, failed: Outcome) -> Check:
        check = reported(
            self._printed,
            self._formula,
            failed.premises,
            failed.judgement,
            self._correction,
            self._effort.search,
        )
        opening = f"Does not follow from {self._labels}." if self._labels else "It is no identity."
        check.note = f"{opening} {check.note}"
        return check

    def _unsatisfied(self, failed: Outcome, solution: Solution) -> Check:
        check = reported(
            self._printed, failed.relation, failed.premises, failed.judgement, None, False
        )
        label = solution.label_of(failed.relation)
        at = check.witness or Witness({}, "", "")
        point = ", ".join(f"{name} = {value}" for name, value in at.point.items())
        sides = f"which then has {at.left} on the left and {at.right} on the right"
        check.note = f"Does not satisfy {label}, {sides}{f' at {point}' * bool(point)}."
        check.computed, check.witness = f"in {label}: {check.computed}", None
        if self._correction:
            check.suggestion, check.repair = self._correction, "stated"
        elif self._effort.search and (repair := solution.repair(self._printed, failed)):
            check.suggestion, check.cause, check.repair = *repair[:2], "found"
            check.note += (
                f" Repair found by search, which satisfies {solution.labels}: {repair[2]}."
            )
        return check

    def _lacking(self, others: Iterable[Given], model: Model) -> str:
        """Names the definitions elsewhere in the paper with which it would hold."""
        free = {*model.free(*model.formulas)} - {unbracketed(self._formula.children[0]).value}
        offered = [
            other
            for other in others
            if other.relation.operators[1] == "="
            and unbracketed(other.relation.children[0]).value in free
        ][:_MOST_OTHERS]
        firsts = {unbracketed(x.relation.children[0]).value: x for x in reversed(offered)}
        choices = [[x] for x in offered] + [[*firsts.values()][::-1]] * (len(firsts) > 1)
        quick = Effort(min(self._effort.max_steps, MAX_STEPS // 10), search=False)
        for more in choices:
            try:
                givens = [*self._givens, *more]
                if _Derivation(self._printed, givens, self._symbols, None, quick).follows():
                    fixed = listed(unbracketed(x.relation.children[0]).value for x in more)
                    labels = listed(x.label for x in more)
                    return (
                        f"its givens leave {fixed} free, and it holds with {labels} added to them"
                    )
            except InputError:
                continue
        return ""

    def follows(self) -> bool:
        outcome, is_defined = self._forwards()
        if outcome.verdict == "match" or is_defined:
            return outcome.verdict == "match"
        solution = self._solution(self._formula)
        return solution is not None and solution.outcome().verdict == "match"
