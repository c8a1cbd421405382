"""Check a printed formula against its premises, and mend it if it fails."""

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.evaluate import FLOAT_TOLERANCE
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.formulas.trial import Trial, is_equation, trials
from corrigenda.audit.formulas.validate import validate
from corrigenda.audit.formulas.witness import witness

_ROUNDING_OF_FLOATS = 1e-13


def check_formula(
    printed: str, premises: Premises, correction: str | None = None, row: str = ""
) -> Check:
    formula = _read(printed, premises)
    outcomes = trials(formula, premises)
    if correction is not None:
        _verify(correction, premises)
    failed = [(outcome, outcome.broken) for outcome in outcomes if outcome.broken is not None]
    if not failed:
        computed = f"holds at {len(outcomes)} points"
        return Check(row, "", printed, computed, "match", note=_accuracy(formula, outcomes))

    failure, broken = min(failed, key=lambda pair: pair[0].rank())
    evidence = witness(formula, premises.point(failure.point), failure, broken)
    check = Check(row, "", printed, f"left {evidence.left}, right {evidence.right}", "mismatch")
    check.witness = evidence
    where = f" between sides {broken + 1} and {broken + 2}" if len(formula.children) > 2 else ""
    notes = [f"Fails{where} at {len(failed)} of {len(outcomes)} random points."]
    if 0 < failure.discrepancy < _ROUNDING_OF_FLOATS:
        notes.append("The difference is as small as a float's rounding: do the premises use one?")
    notes.append(_mend(check, formula, premises, outcomes, correction))
    check.note = " ".join(notes)
    return check


def _read(text: str, premises: Premises) -> Node:
    formula = parse(text)
    if formula.kind != "relation":
        raise InputError("a formula is one equation, chain or inequality, such as a = b")
    for side in formula.children:
        validate(text, side, premises.point(0).symbols, "symbol")
    if len({unbracketed(side) for side in formula.children}) == 1:
        raise InputError("the sides of the formula are the same, so it checks nothing")
    return formula


def _verify(correction: str, premises: Premises) -> None:
    try:
        formula = _read(correction, premises)
        outcomes = trials(formula, premises)
    except InputError as error:
        raise InputError(f"in the stated correction: {error}") from None
    for outcome in outcomes:
        if outcome.broken is not None:
            seen = witness(formula, premises.point(outcome.point), outcome, outcome.broken)
            at = ", ".join(f"{name} = {value}" for name, value in seen.point.items())
            raise InputError(
                f"the stated correction does not hold: left {seen.left}, right {seen.right}"
                + (f" at {at}" if at else "")
            )


def _left_side(formula: str) -> Node:
    return unbracketed(parse(formula).children[0])


def _accuracy(formula: Node, outcomes: list[Trial]) -> str:
    if any(outcome.tolerance == FLOAT_TOLERANCE for outcome in outcomes):
        return "Compared to 11 digits only, because the premises give floats."
    return "Agrees with the premises to 25 digits." if is_equation(formula) else ""


def _mend(
    check: Check, formula: Node, premises: Premises, outcomes: list[Trial], correction: str | None
) -> str:
    """Fill in the suggestion, and say where it came from."""
    check.cause = "unknown"
    note = "Inequalities are not searched for a repair."
    if is_equation(formula):
        # Imported here, so that formulas that hold need no numpy.
        from corrigenda.audit.formulas.search.repair import find_repair
        from corrigenda.audit.formulas.search.subject import other_subject

        # If the formula is true of another quantity, rewriting it in several places would mislead.
        other = other_subject(formula, premises)
        hint = f"As printed, it gives {other}. " if other else ""
        if repair := find_repair(check.printed, formula, premises, outcomes, one_edit=bool(other)):
            if correction is None or _left_side(correction) == _left_side(repair.text):
                check.suggestion, check.cause, check.repair = repair.text, repair.cause, "found"
                found = "Repair found by search and confirmed at fresh points"
                return f"{hint}{found}: {repair.words}."
            # The least change may turn the formula into a true statement of something else.
            note = f"{hint}The search found another change that holds: {repair.words}."
        else:
            note = f"{hint}The search found no repair."
    if correction is None:
        return note
    check.suggestion, check.repair = correction, "stated"
    return f"{note} The correction is stated in the paper's folder, and was verified."
