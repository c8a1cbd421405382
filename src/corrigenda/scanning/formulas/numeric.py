"""Steps without a free symbol: arithmetic, and definite integrals, sums and limits."""

import re
from dataclasses import replace

from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.readings import has_double_sign
from corrigenda.audit.formulas.tree import Node
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.case import SLIPS, Case
from corrigenda.scanning.formulas.decimals import (
    NEAR,
    doubt_of_rounding,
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
from corrigenda.scanning.formulas.other_senses import is_modular, other_senses
from corrigenda.scanning.rule import Rule

RULE = Rule(
    "arithmetic",
    "Two sides without a free symbol must have the same value.",
    failing=r"$$\int_0^2 (3x^2 + 1)\,dx = 8 + 2 = 12$$",
    passing=r"$$\int_0^2 (3x^2 + 1)\,dx = 8 + 2 = 10$$",
)

_MANY_NUMBERS = 4


def charge(case: Case) -> Charge | None:
    bench = case.bench
    if not bench.is_closed:
        return None
    doubt = require_false(case)
    # A definition above may be of another function of that name.
    is_worked = case.is_calculation or bench.has_operation
    points = FOR_HINT + (-SIGN if bench.links else SIGN * is_worked)
    if bench.is_of_matrices:
        agreeing = [abs(a - b) < 1e-20 for a, b in entries_of(bench) if a or b]
        points += SIGN * (2 * sum(agreeing) >= len(agreeing) > 0)
        return Charge(points, "", with_entries(bench), "constant", case.trusted_side != 0, doubt)
    left, right = bench.values
    # A result that is nearly right was meant as the value. After ≈, it may be all that was meant.
    is_near = abs(left - right) < NEAR * abs(left)
    is_near &= "≈" not in bench.tree.operators or is_arithmetic(bench.tree)
    found = result_of(bench.tree)
    if not found:
        return _of_two_workings(case, Charge(points + SIGN * is_near, doubt=doubt))
    k, result = found
    if is_inexact(bench.tree) and (slip := slip_in_working(bench, k, result)):
        evidence = "One change in the working gives the printed result."
        return Charge(points + 2 * SIGN, evidence, *slip, tentative=False)
    is_slip = is_slip_of(result, bench.values[k], bench.values[1 - k])
    plain = Charge(points + SIGN * (is_near or is_slip), doubt=doubt)
    is_sure = case.trusted_side == 1 - k or is_slip
    if is_inexact(bench.tree):
        repaired = with_digits(bench, k, result)
    elif (
        not is_sure
        and (mended := _searched(case, plain))
        and (mended.points > plain.points or case.trusted_side == k)
    ):
        return mended
    else:
        repaired = _with_value(bench, k)
    return replace(plain, repaired=repaired, cause="constant", tentative=not is_sure)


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
        points=plain.points + SIGN * (is_telling and _numbers(tree) > 2),
        evidence=f"One change mends it: {repair.words}.",
        repaired=repair.text,
        cause=repair.cause,
        tentative=case.trusted_side is None,
    )


def _with_value(bench: Bench, k: int) -> str:
    sides = [side.text for side in bench.tree.children]
    sides[k] = exactly(bench.values[1 - k]) if is_literal(bench.tree.children[k]) else ""
    return " = ".join(sides) if sides[k] else ""


def require_false(case: Case) -> str:
    """Raises Undecided if the step may well be right in some sense. Gives any lesser doubt."""
    bench = case.bench
    if bench.is_of_matrices:
        return _require_unequal_matrices(case)
    literals = sum(map(is_literal, bench.tree.children))
    is_short = "/" not in bench.tree.text or not re.search(r"[\d.]{2}", bench.tree.text)
    if literals == 2 and (is_short or not all(bench.values)) and not case.is_calculation:
        raise Undecided("it equates two plain numbers, as a contradiction or a scale does")
    if not case.is_calculation and (letter := _lone_constant(bench)):
        raise Undecided(f"{letter} may be a symbol of the author's own")
    is_paired = all(map(has_double_sign, bench.tree.children)) and not is_inexact(bench.tree)
    if has_double_sign(bench.tree) and not is_paired:
        raise Undecided("± may give a tolerance or two values")
    is_value = bench.links and literals and not case.step.is_in_chain
    if is_value and (case.wording.is_of_solving or re.search(r"[( ]0\)", bench.tree.text)):
        raise Undecided("it may be a condition on the function")
    try:
        doubt = doubt_of_rounding(case)
    except Undecided:
        found = result_of(bench.tree)
        if not (found and is_inexact(bench.tree) and slip_in_working(bench, *found)):
            raise
        doubt = ""
    if sense := next(other_senses(bench), ""):
        raise Undecided(sense)
    case.confirm()
    return doubt


def _require_unequal_matrices(case: Case) -> str:
    bench = case.bench
    pairs = entries_of(bench)
    is_close = all(abs(a - b) <= NEAR * max(abs(x) for x, _ in pairs) for a, b in pairs)
    if is_inexact(bench.tree) and is_close:
        raise Undecided("its entries may be rounded")
    is_plain = all(side.value in ("matrix", "vector") for side in bench.tree.children)
    if is_plain and not case.is_calculation:
        raise Undecided("it equates two plain matrices, as a row operation may")
    if is_modular(pairs):
        raise Undecided("it holds in modular arithmetic")
    case.confirm()
    return ""


def _numbers(node: Node) -> int:
    return sum(x.kind == "number" for x in node.walk())


def _lone_constant(bench: Bench) -> str:
    """Such as i in i + 1 = 5, or pi in 1 - pi = 0.3, which nothing shows to be the constant."""
    if bench.has_operation or bench.tree.calls:
        return ""
    left, right = (side.names & CONSTANTS.keys() for side in bench.tree.children)
    numbers = _numbers(bench.tree)
    # With hardly a number, as in e^2 = e, it is a law of an operator or of a group's element.
    letters = left ^ right if numbers > 1 else left | right
    return min((x for x in letters if x == "i" or numbers < _MANY_NUMBERS), default="")


def is_literal(side: Node) -> bool:
    """A number, a fraction or a multiple of pi, with nothing left to work out."""
    nodes = list(side.walk())
    worked = any(x.kind in ("call", "power") or (x.kind == "sum" and x.children[1:]) for x in nodes)
    return not worked and _numbers(side) <= 1 + ("/" in side.text)
