"""Steps with free symbols. Most are conditions, so only a slip that shows itself is accused."""

import re
from collections import Counter

from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.functions import OPERATORS
from corrigenda.audit.formulas.given.links import joined, name
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.case import SLIPS, Case, Charge
from corrigenda.scanning.formulas.looking import is_trivial
from corrigenda.scanning.rule import Rule

RULE = Rule(
    "identity",
    "A long equation, or a step of a calculation, that one small change makes an identity.",
    failing=r"$$(a - b)^3 = a^3 - 3a^2 b - 3a b^2 - b^3$$",
    passing=r"$$x^2 = 2x + 3$$",
)

_SLIPS_IN_CALCULATION = SLIPS | {"missing-factor", "extra-factor", "symbol", "derivative-order"}
# With so many names, numbers and functions, a condition is seldom one change from an identity.
_LONG, _LONG_IF_UNUSUAL = 10, 7
_is_constant = re.compile(r"[CcK](_\d)?").fullmatch
# These follow other symbols, in ways that the formula does not say.
is_increment = re.compile(r"d[a-zA-Z]|[dD]elta_|partial|.*(?:prime|dot)").match


def charge(case: Case) -> Charge | None:
    bench = case.bench
    left, right = bench.symbols
    is_worked = case.is_calculation or bench.has_operation or bench.cancels
    if not bench.cancels and (not left & right or len(left ^ right) > is_worked):
        return None
    # In a chain, a finite difference on both sides is a symbol like any other.
    plain = {x for x in left & right if x.startswith("Delta_") and case.step.is_in_chain}
    if not bench.links and any(map(is_increment, (left | right) - plain)):
        return None
    if not is_worked:
        # Polynomials in one unknown are what gets solved.
        is_unusual = case.step.is_in_chain or len(left) > 1 or bench.tree.calls
        is_long = _size(bench.tree) >= (_LONG_IF_UNUSUAL if is_unusual else _LONG)
        if not is_long or (case.wording.is_of_solving and not case.step.is_in_chain):
            return None
    if _differs_by_a_constant(bench):
        raise Undecided("its constant of integration may take up the difference")
    case.confirm()
    repair = case.repair()
    if not repair or repair.cause not in _SLIPS_IN_CALCULATION:
        return None
    mended = parse(repair.text)
    if not is_worked and repair.cause not in SLIPS and _names(mended) != _names(bench.tree):
        return None
    if is_trivial(mended) or (not is_worked and _is_rearranged(mended)):
        raise Undecided("its sides differ in one place, as those of a condition do")
    # Only a stray symbol may go, and only for another: the rest may have been given values.
    if mended.names != bench.tree.names and (repair.cause != "symbol" or left == right):
        return None
    if _idle_operators(mended) > _idle_operators(bench.tree):
        return None
    return Charge(f"One change makes it an identity: {repair.words}.", repair.text, repair.cause)


def _differs_by_a_constant(bench: Bench) -> bool:
    constants = {x for x, count in _names(bench.tree).items() if _is_constant(x) and count <= 2}
    if not constants or bench.is_antiderivative:
        return False
    moved = {
        name(x): joined(name(x), "*", Node("number", "0.9")) for x in bench.symbols[0] - constants
    }
    gap = joined(bench.tree.children[0], "-", bench.tree.children[1])
    return (
        bench.has_operation
        or abs(bench.value(gap) - bench.value(substituted(gap, moved.get))) < 1e-20
    )


def _is_rearranged(step: Node) -> bool:
    """Whether both sides are made of the same names, numbers and functions."""
    left, right = (
        sorted(x.value for x in side.walk() if x.value and x.kind != "bracket")
        for side in step.children
    )
    return left == right


def _idle_operators(step: Node) -> int:
    """Limits and the like of what lacks their variable, as when the k of z^k was an index."""
    operators = (x for x in step.walk() if x.kind == "call" and x.value in OPERATORS)
    return sum(x.children[1].value not in x.children[0].names for x in operators)


def _names(step: Node) -> Counter[str]:
    return Counter(x.value for x in step.walk() if x.kind == "name")


def _size(node: Node) -> int:
    return sum(not x.children or x.kind == "call" for x in node.walk())
