"""Check a printed formula against its premises, and mend it if it fails."""

import math
from collections.abc import Iterator

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.evaluate import FLOAT_TOLERANCE
from corrigenda.audit.formulas.point import Point
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.readings import antiderivatives
from corrigenda.audit.formulas.remainders import remainders
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tokens import error_at
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.formulas.trial import Trial, is_equation
from corrigenda.audit.formulas.validate import formula_faults, is_operator
from corrigenda.audit.formulas.verdict import Judgement, judge
from corrigenda.audit.formulas.witness import witness

_ROUNDING_OF_FLOATS = 1e-13


def check_formula(
    printed: str,
    premises: Premises,
    correction: str | None = None,
    row: str = "",
    search: bool = True,
) -> Check:
    formula = read_formula(printed, premises)
    judgement = judge(formula, premises)
    if correction is not None:
        verify(correction, premises)
    check = reported(printed, formula, premises, judgement, correction, search)
    check.row = row
    return check


def reported(
    printed: str,
    formula: Node,
    premises: Premises,
    judgement: Judgement,
    correction: str | None,
    search: bool = True,
) -> Check:
    """The judgement in words, and for a mismatch the repair. The correction has been verified."""
    outcomes, failure = judgement.outcomes, judgement.failure
    if judgement.verdict == "unchecked":
        return undecided(printed, judgement.reason)
    if failure is None:
        note = _accuracy(formula, premises, outcomes)
        if judgement.reason:
            note = f"{note} At other points, {judgement.reason}.".strip()
        return Check("", "", printed, f"holds at {len(outcomes)} points", "match", note=note)

    broken, point = failure.broken or 0, premises.point(failure.point)
    evidence = witness(formula, point, failure, broken)
    check = Check("", "", printed, f"left {evidence.left}, right {evidence.right}", "mismatch")
    check.witness = evidence
    where = f" between sides {broken + 1} and {broken + 2}" if len(formula.children) > 2 else ""
    failed = sum(not outcome.holds for outcome in outcomes)
    notes = [f"Fails{where} at {failed} of {len(outcomes)} random points."]
    if 0 < failure.discrepancy < _ROUNDING_OF_FLOATS:
        notes.append("The difference is as small as a float's rounding: do the premises use one?")
    notes += _as_read(formula, point)
    check.cause = "unknown"
    if search:
        notes.append(_mend(check, formula, premises, outcomes, correction))
    elif correction:
        check.suggestion, check.repair = correction, "stated"
    check.note = " ".join(notes)
    return check


def undecided(printed: str, reason: str) -> Check:
    return Check("", "", printed, "", "unchecked", note=f"Not decided: {reason}.")


def _as_read(formula: Node, point: Point) -> Iterator[str]:
    if antiderivatives(formula, point):
        yield "The values are the derivatives of the sides."
    if remainders(formula, point):
        yield "The sides differ by more than the order of the remainder."
    set_within = {x.children[1].value for x in formula.walk() if is_operator(x, point.symbols)}
    for name, meaning in (("e", "Euler's number"), ("i", "the imaginary unit")):
        if name in formula.names - set_within - point.symbols.keys():
            yield f"{name} is read as {meaning}."


def relation(text: str) -> Node:
    formula = parse(text)
    if formula.kind != "relation":
        raise InputError("a formula is one equation, chain or inequality, such as a = b")
    return formula


def read_formula(text: str, premises: Premises) -> Node:
    formula = relation(text)
    for node, cause in formula_faults(formula, premises.point(0).symbols):
        raise error_at(text, node.span[0] if node.span else 0, cause)
    if len({unbracketed(side) for side in formula.children}) == 1:
        raise InputError("the sides of the formula are the same, so it checks nothing")
    return formula


def verify(correction: str, premises: Premises) -> None:
    try:
        formula = read_formula(correction, premises)
        judgement = judge(formula, premises)
    except InputError as error:
        raise InputError(f"in the stated correction: {error}") from None
    if judgement.verdict == "unchecked":
        raise InputError(f"the stated correction cannot be verified: {judgement.reason}")
    if failure := judgement.failure:
        seen = witness(formula, premises.point(failure.point), failure, failure.broken or 0)
        at = ", ".join(f"{name} = {value}" for name, value in seen.point.items())
        raise InputError(
            f"the stated correction does not hold: left {seen.left}, right {seen.right}"
            + (f" at {at}" if at else "")
        )


def _left_side(formula: str) -> Node:
    return unbracketed(parse(formula).children[0])


def _accuracy(formula: Node, premises: Premises, outcomes: list[Trial]) -> str:
    tolerance = max(outcome.tolerance for outcome in outcomes)
    if remainders(formula, premises.point(0)):
        return "The remainder is of the stated order."
    if "≈" in formula.operators:
        return "Agrees at the printed digits."
    if tolerance == FLOAT_TOLERANCE:
        return "Compared to 11 digits only, because the premises give floats."
    digits = math.floor(1e-9 - math.log10(tolerance))
    constant = ", up to a constant" * bool(antiderivatives(formula, premises.point(0)))
    return f"Agrees with the premises to {digits} digits{constant}." * is_equation(formula)


def _mend(
    check: Check, formula: Node, premises: Premises, outcomes: list[Trial], correction: str | None
) -> str:
    """Fill in the suggestion, and say where it came from."""
    note = "Inequalities are not searched for a repair."
    if set(formula.operators[1:]) <= {"=", "≈"}:
        # Imported here, so that formulas that hold need no numpy.
        from corrigenda.audit.formulas.search.repair import find_repair
        from corrigenda.audit.formulas.search.subject import other_subject

        # If the formula is true of another quantity, rewriting it in several places would mislead.
        other = other_subject(formula, premises)
        hint = f"As printed, it gives {other}. " if other else ""
        brief = correction is not None
        if repair := find_repair(check.printed, formula, premises, outcomes, bool(other), brief):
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
