"""Steps without a free symbol: arithmetic, and definite integrals, sums and limits."""

from dataclasses import replace

from corrigenda.audit.formulas.tree import Node
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.case import SLIPS, Case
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
    bench = case.bench
    doubt = require_false(case)
    is_worked = case.is_calculation or bench.has_operation
    # A definition above may be of another function of that name.
    plain = Charge(FOR_HINT + (-SIGN if bench.links else SIGN * is_worked), doubt=doubt)
    if bench.is_of_matrices:
        agreeing = [abs(a - b) < 1e-20 for a, b in entries_of(bench) if a or b]
        points = plain.points + SIGN * (2 * sum(agreeing) >= len(agreeing) > 0)
        return Charge(points, "", with_entries(bench), "constant", case.trusted_side != 0)
    left, right = bench.values
    # A result that is nearly right was meant as the value. After ≈, it may be all that was meant.
    is_near = abs(left - right) < NEAR * abs(left)
    is_near &= "≈" not in bench.tree.operators or is_arithmetic(bench.tree)
    if found := result_of(bench.tree):
        return _of_a_result(case, plain, is_near, *found)
    return _of_two_workings(case, replace(plain, points=plain.points + SIGN * is_near))


def _of_a_result(case: Case, plain: Charge, is_near: bool, k: int, result: Node) -> Charge:
    bench = case.bench
    is_slip = is_slip_of(result, bench.values[k], bench.values[1 - k])
    if is_inexact(bench.tree) and (slip := slip_in_working(bench, k, result)):
        points = plain.points + 2 * SIGN
        if is_slip:
            return Charge(points, "", with_digits(bench, k, result), "constant")
        evidence = "One change in the working gives the printed result."
        return Charge(points, evidence, *slip, tentative=False)
    is_sure = is_slip or case.trusted_side == 1 - k
    plain = replace(plain, points=plain.points + SIGN * (is_near or is_slip), cause="constant")
    if is_inexact(bench.tree):
        return replace(plain, repaired=with_digits(bench, k, result), tentative=not is_sure)
    mended = None if is_sure else _searched(case, plain)
    if mended and (mended.points > plain.points or case.trusted_side == k):
        return mended
    return replace(plain, repaired=_with_value(bench, k), tentative=not is_sure)


def _of_two_workings(case: Case, plain: Charge) -> Charge:
    """The later side is the result."""
    if mended := _searched(case, plain):
        return mended
    repaired = _with_value(case.bench, 1)
    cause = "constant" if repaired else plain.cause
    return replace(plain, repaired=repaired, cause=cause, tentative=case.trusted_side != 0)


def _searched(case: Case, plain: Charge) -> Charge | None:
    repair = case.repair()
    if not repair or repair.cause not in SLIPS:
        return None
    # Some other number mends any sum, so that shows nothing.
    tree = case.bench.tree
    is_telling = repair.cause != "constant" or (not result_of(tree) and "/" in tree.text)
    return replace(
        plain,
        points=plain.points + SIGN * (is_telling and count_of_numbers(tree) > 2),
        evidence=f"One change mends it: {repair.words}.",
        repaired=repair.text,
        cause=repair.cause,
        tentative=case.trusted_side is None,
    )


def _with_value(bench: Bench, k: int) -> str:
    sides = [side.text for side in bench.tree.children]
    sides[k] = exactly(bench.values[1 - k]) if is_literal(bench.tree.children[k]) else ""
    return " = ".join(sides) if sides[k] else ""
