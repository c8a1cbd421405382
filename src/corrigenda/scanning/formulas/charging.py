"""From a step that fails to a mismatch, a hint or nothing."""

from dataclasses import replace

from corrigenda.audit.check import Check
from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.latex.display import read
from corrigenda.audit.formulas.latex.model import Statement
from corrigenda.scanning.formulas import detour, identity, numeric, operations, renaming
from corrigenda.scanning.formulas.bench import Budget
from corrigenda.scanning.formulas.case import Case
from corrigenda.scanning.formulas.chain import Step
from corrigenda.scanning.formulas.defined import Definitions
from corrigenda.scanning.formulas.evidence import Charge, is_enough
from corrigenda.scanning.formulas.looking import holds, rivals
from corrigenda.scanning.formulas.other_senses import require_false
from corrigenda.scanning.formulas.outcomes import alarm, alarm_with_witness, unchecked
from corrigenda.scanning.formulas.reservations import bar, doubt_of
from corrigenda.scanning.formulas.wording import Wording

_UNLISTED = "it can be read in ways that we cannot check"


def heard(case: Case, definitions: Definitions, budget: Budget) -> Check | None:
    """None for what is taken for a condition. Raises Undecided with a reason to hold back."""
    if reason := bar(case):
        return unchecked(case.step, reason) if case.bench.is_closed else None
    doubt = doubt_of(case)
    if not doubt and not definitions.are_just_above(case.bench.links):
        doubt = "the definition may be of another function"
    # Ordinary arithmetic that fails is worth a look, even if its author may know that.
    is_plain = case.bench.is_closed and not (case.bench.links or case.wording.other_arithmetic)
    is_doubted = bool(doubt) and not is_plain
    charges = [x for x in _charges(case) if is_enough(x.points, is_doubted or bool(x.doubt))]
    if not charges:
        reason = doubt or "too little speaks for a slip"
        return unchecked(case.step, reason) if case.bench.is_closed else None
    # The repair is the search's, even where another rule has the better evidence.
    best = max(charges, key=lambda x: (x.accuses, x.points))
    charge = replace(charges[0], points=best.points, may_accuse=best.may_accuse)
    alone = _alone(case.step)
    of_reading = _doubt_of_reading(case, alone, definitions, budget)
    doubt = doubt or charge.doubt or of_reading
    if of_reading and not is_enough(charge.points, True):
        raise Undecided(of_reading)
    return alarm_with_witness(case, charge, alone, doubt)


def renamed(step: Step, wording: Wording, budget: Budget) -> Check | None:
    """The alarm of a step that could not be tried, if it holds with another letter."""
    charge = None if step.statement.defines else renaming.charge(step.readings[0], budget)
    if not charge or wording.denial or not is_enough(charge.points, bool(wording.suspicion)):
        return None
    found = "Its sides do not have the same symbols."
    return alarm(step, charge, _alone(step), wording.suspicion, found)


def _charges(case: Case) -> list[Charge]:
    if case.bench.is_closed:
        return [numeric.charge(case)]
    charges: list[Charge] = []
    for kind in (identity, operations, detour):
        if not any(x.accuses for x in charges):
            charges += filter(None, [kind.charge(case)])
    return charges


def _doubt_of_reading(
    case: Case, alone: Statement | None, definitions: Definitions, budget: Budget
) -> str:
    """Raises Undecided if another reading may well be right."""
    is_listed = case.step.statement.exhaustive or (alone and alone.exhaustive)
    doubts = ["" if is_listed else _UNLISTED]
    readings = (*case.step.readings, *(alone.readings if alone else ()))
    for rival in rivals(case.bench, readings, definitions, budget):
        try:
            is_right = holds(rival)
        except Undecided:
            doubts.append(_UNLISTED)
            continue
        if is_right:
            raise Undecided("it holds in another reading")
        if rival.is_closed:
            doubts.append(require_false(replace(case, bench=rival)))
        else:
            replace(case, bench=rival).confirm()
    return max(doubts, key=bool)


def _alone(step: Step) -> Statement | None:
    """The step as a statement of its own, if it then reads the same."""
    found = read(step.latex, step.statement.source.macros, step.statement.source.known)
    is_same = len(found) == 1 and any(x.tree == step.tree for x in found[0].readings)
    return found[0] if is_same else None
