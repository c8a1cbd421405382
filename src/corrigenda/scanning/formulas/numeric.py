"""Steps without a free symbol: arithmetic, and definite integrals, sums and limits."""

from dataclasses import replace

from corrigenda.audit.formulas.tree import Node
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.case import PEN_COST, SMALL_COST, Case
from corrigenda.scanning.formulas.decimals import (
    NEAR,
    is_arithmetic,
    is_inexact,
    result_of,
)
from corrigenda.scanning.formulas.evidence import FOR_HINT, SIGN, Charge
from corrigenda.scanning.formulas.mending import (
    entries_of,
    exactly,
    is_slip_of,
    slip_in_working,
    with_digits,
    with_entries,
)
from corrigenda.scanning.formulas.other_senses import count_of_numbers, is_literal, require_false
from corrigenda.scanning.rule import Rule

RULE = Rule(
    "arithmetic",
    "Two sides without a free symbol must have the same value.",
    failing=r"$$\int_0^2 (3x^2 + 1)\,dx = 8 + 2 = 12$$",
    passing=r"$$\int_0^2 (3x^2 + 1)\,dx = 8 + 2 = 10$$",
)


def charge(case: Case) -> Charge:
    """A mismatch needs an account of the slip: without one, we may have misread the notation."""
    bench = case.bench
    # A definition above may be of another function of that name.
    plain = Charge(FOR_HINT - SIGN * bool(bench.links), doubt=require_false(case))
    if bench.is_of_matrices:
        agreeing = [abs(a - b) < 1e-20 for a, b in entries_of(bench) if a or b]
        found = replace(plain, repaired=with_entries(bench), cause="constant")
        found = _explained(found, 2 * sum(agreeing) >= len(agreeing) > 0)
        found = replace(found, tentative=case.trusted_side != 0)
    elif result := result_of(bench.tree):
        found = _of_a_result(case, _explained(plain, _is_near(bench)), *result)
    else:
        found = _of_two_workings(case, _explained(plain, _is_near(bench)))
    return _explained(found, case.is_detour)


def _explained(charge: Charge, is_explained: bool) -> Charge:
    return replace(charge, points=charge.points + SIGN * is_explained)


def _is_near(bench: Bench) -> bool:
    """A result that is nearly right was meant as the value, unless it is a function's estimate."""
    left, right = bench.values
    is_estimate = "≈" in bench.tree.operators or not result_of(bench.tree)
    return (is_arithmetic(bench.tree) or not is_estimate) and bool(
        abs(left - right) < NEAR * abs(left)
    )


def _of_a_result(case: Case, plain: Charge, k: int, result: Node) -> Charge:
    bench = case.bench
    is_slip = is_slip_of(result, bench.values[k], bench.values[1 - k])
    is_sure = is_slip or case.trusted_side == 1 - k
    plain = replace(_explained(plain, is_slip), cause="constant", tentative=not is_sure)
    if not is_inexact(bench.tree):
        mended = (not is_slip and _searched(case, plain)) or plain
        # A wrong result is likelier than any slip in the working but a sign or a limit.
        if mended.repaired and (mended.cause in ("sign", "limit") or case.trusted_side == k):
            return mended
        return replace(plain, points=mended.points, repaired=_with_value(bench, k))
    plain = replace(plain, repaired=with_digits(bench, k, result))
    if not (slip := slip_in_working(bench, k, result)):
        return plain
    if is_slip:
        return replace(plain, tentative=True, doubt="")
    evidence = "One change in the working gives the printed result."
    return Charge(plain.points + SIGN, evidence, *slip, tentative=False)


def _of_two_workings(case: Case, plain: Charge) -> Charge:
    """The later side is the result."""
    if mended := _searched(case, plain):
        return mended
    repaired = _with_value(case.bench, 1)
    cause = "constant" if repaired else plain.cause
    return replace(plain, repaired=repaired, cause=cause, tentative=case.trusted_side != 0)


def _searched(case: Case, plain: Charge) -> Charge | None:
    repair, bench = case.repair(), case.bench
    if not repair or repair.edits[0].cost > SMALL_COST:
        return None
    # Some other number mends any sum, so that alone shows nothing.
    is_fraction = "/" in bench.tree.children[1].text and not result_of(bench.tree)
    is_worked = case.is_calculation or bench.has_operation or is_fraction
    is_telling = is_worked or (repair.cause != "constant" and count_of_numbers(bench.tree) > 2)
    is_of_the_pen = repair.edits[0].cost <= PEN_COST and repair.cause != "extra-factor"
    return replace(
        _explained(plain, is_telling and is_of_the_pen),
        evidence=f"One change mends it: {repair.words}.",
        repaired=repair.text,
        cause=repair.cause,
        tentative=not case.is_sure(repair),
    )


def _with_value(bench: Bench, k: int) -> str:
    sides = [side.text for side in bench.tree.children]
    sides[k] = exactly(bench.values[1 - k]) if is_literal(bench.tree.children[k]) else ""
    return " = ".join(sides) if sides[k] else ""
