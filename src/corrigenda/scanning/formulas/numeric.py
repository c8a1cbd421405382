"""Steps without a free symbol: arithmetic, and definite integrals, sums and limits."""

import re

from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.readings import has_double_sign
from corrigenda.audit.formulas.tree import Node
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.case import SLIPS, Case, Charge
from corrigenda.scanning.formulas.decimals import is_inexact, require_beyond_rounding, result_of
from corrigenda.scanning.formulas.mending import (
    exactly,
    mistyped_digit,
    slip_in_working,
    with_digits,
    with_entries,
)
from corrigenda.scanning.formulas.other_senses import other_senses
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
    require_false(case)
    if bench.is_of_matrices:
        return Charge("", with_entries(bench), "constant")
    # The later side is the result, unless the chain goes on from it and not from the earlier.
    found = result_of(bench.tree)
    if found and is_inexact(bench.tree):
        if slip := slip_in_working(bench, *found) or mistyped_digit(bench):
            return Charge("One change in the working gives the printed result.", *slip)
        return Charge("", with_digits(bench, *found), "constant")
    if not found or case.trusted_side == found[0]:
        repair = case.repair()
        if repair and repair.cause in SLIPS:
            return Charge(f"One change mends it: {repair.words}.", repair.text, repair.cause)
    k = found[0] if found else 1
    if is_literal(bench.tree.children[k]) and (value := exactly(bench.values[1 - k])):
        sides = [side.text for side in bench.tree.children]
        sides[k] = value
        return Charge("", " = ".join(sides), "constant")
    return Charge("")


def require_false(case: Case) -> None:
    """Raises Undecided if the step may be right in some sense."""
    bench = case.bench
    if bench.is_of_matrices:
        if is_inexact(bench.tree):
            raise Undecided("its entries may be rounded")
        is_plain = all(side.value in ("matrix", "vector") for side in bench.tree.children)
        if is_plain and not case.is_calculation:
            raise Undecided("it equates two plain matrices, as a row operation may")
        return case.confirm()
    literals = sum(map(is_literal, bench.tree.children))
    is_short = "/" not in bench.tree.text or not re.search(r"[\d.]{2}", bench.tree.text)
    if literals == 2 and (is_short or not all(bench.values)) and not case.is_calculation:
        raise Undecided("it equates two plain numbers, as a contradiction or a scale does")
    if not case.is_calculation and (letter := _lone_constant(bench)):
        raise Undecided(f"{letter} may be a symbol of the author's own")
    if has_double_sign(bench.tree):
        raise Undecided("± may give a tolerance or two values")
    is_value = bench.links and literals and not case.step.is_in_chain
    if is_value and (case.wording.is_of_solving or re.search(r"[( ]0\)", bench.tree.text)):
        raise Undecided("it may be a condition on the function")
    if not mistyped_digit(bench):
        require_beyond_rounding(case)
    if sense := next(other_senses(bench), ""):
        raise Undecided(sense)
    case.confirm()


def _lone_constant(bench: Bench) -> str:
    """Such as i in i + 1 = 5, or pi in 1 - pi = 0.3, which nothing shows to be the constant."""
    if bench.has_operation or bench.tree.calls:
        return ""
    left, right = (side.names & CONSTANTS.keys() for side in bench.tree.children)
    numbers = sum(x.kind == "number" for x in bench.tree.walk())
    # With hardly a number, as in e^2 = e, it is a law of an operator or of a group's element.
    letters = left ^ right if numbers > 1 else left | right
    return min((x for x in letters if x == "i" or numbers < _MANY_NUMBERS), default="")


def is_literal(side: Node) -> bool:
    """A number, a fraction or a multiple of pi, with nothing left to work out."""
    nodes = list(side.walk())
    worked = any(x.kind in ("call", "power") or (x.kind == "sum" and x.children[1:]) for x in nodes)
    numbers = sum(x.kind == "number" for x in nodes)
    return not worked and numbers <= 1 + ("/" in side.text)
