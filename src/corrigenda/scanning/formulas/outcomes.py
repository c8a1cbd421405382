"""The check of a step, in the author's notation."""

from corrigenda.audit.check import HINT, Check
from corrigenda.audit.formulas.given.links import listed
from corrigenda.audit.formulas.latex.model import Statement
from corrigenda.audit.formulas.latex.rewriting import rewritten
from corrigenda.audit.formulas.printed import tidied
from corrigenda.audit.formulas.witness import witness
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.case import Case
from corrigenda.scanning.formulas.chain import Step
from corrigenda.scanning.formulas.evidence import Charge


def unchecked(step: Step, reason: str) -> Check:
    note = f"Not decided: {reason.rstrip('.') or 'it cannot be evaluated'}."
    return Check(step.row, "", step.latex, "", "unchecked", note=note, read_as=step.tree.text)


def match(step: Step, bench: Bench) -> Check:
    if not bench.holds:
        note = "Agrees at the printed digits."
    elif bench.is_closed:
        note = "The sides have the same value."
    else:
        constant = ", up to a constant" * bench.is_antiderivative
        note = f"Holds at random positive values of its symbols{constant}."
    note = f"{note} {_resting_on(bench)}".strip()
    read_as = bench.in_full(bench.tree)
    return Check(step.row, "", step.latex, "holds", "match", note=note, read_as=read_as)


def alarm(step: Step, charge: Charge, alone: Statement | None, doubt: str, found: str) -> Check:
    """`alone` is the step as a statement of its own, whose LaTeX the repair is written into."""
    check = Check(step.row, "", step.latex, "", "mismatch", charge.cause, read_as=step.tree.text)
    notes = [found, charge.evidence]
    if doubt or not charge.accuses:
        check.verdict, check.cause = "unchecked", HINT
        notes.append(f"But {doubt}." if doubt else "The evidence is too slight for a mismatch.")
    check.note = " ".join(filter(None, notes))
    if charge.repaired:
        check.suggestion = check.suggestion_read_as = charge.repaired
        check.repair, check.tentative = "found", charge.tentative
        if alone:
            reading = next(x for x in alone.readings if x.tree == step.tree)
            check.suggestion = tidied(rewritten(alone, reading, charge.repaired) or charge.repaired)
    return check


def alarm_with_witness(case: Case, charge: Charge, alone: Statement | None, doubt: str) -> Check:
    bench = case.bench
    failure = bench.outcome.judgement.failure or bench.first
    seen = witness(bench.tree, bench.outcome.premises.point(failure.point), failure, 0)
    point = ", ".join(f"{name} = {x}" for name, x in seen.point.items() if name[0] != "[")
    sides = "the derivatives of the sides" if bench.is_antiderivative else "the sides"
    values = f"{f'at {point} ' * bool(point)}{sides} are {seen.left} and {seen.right}."
    notes = [values[0].upper() + values[1:], _resting_on(bench)]
    notes += ["The side after it agrees with the side before."] * case.is_detour
    check = alarm(case.step, charge, alone, doubt, " ".join(filter(None, notes)))
    check.computed, check.witness = f"left {seen.left}, right {seen.right}", seen
    check.read_as = bench.in_full(bench.tree)
    return check


def _resting_on(bench: Bench) -> str:
    used = listed(f"{x.left.text} from {x.label}" for x in bench.links)
    return f"It takes {used}." if used else ""
