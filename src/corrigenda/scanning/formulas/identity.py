"""Steps with free symbols. Most are conditions, so only a slip that shows itself is accused."""

import re

from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.given.links import joined, name
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.case import Case, Charge
from corrigenda.scanning.formulas.looking import is_trivial
from corrigenda.scanning.rule import Rule

RULE = Rule(
    "identity",
    "A long equation, or a step of a calculation, that one small change makes an identity.",
    failing=r"$$(a - b)^3 = a^3 - 3a^2 b - 3a b^2 - b^3$$",
    passing=r"$$x^2 = 2x + 3$$",
)

_SLIPS = {"sign", "constant", "exponent", "function", "root", "inversion", "bracket", "limit"}
_SLIPS_IN_CALCULATION = _SLIPS | {"missing-factor", "extra-factor", "symbol", "derivative-order"}
# With so many names, numbers and functions, a condition is seldom one change from an identity.
_LONG = 10
_is_constant = re.compile(r"[CcK](_\d)?").fullmatch
# These follow other symbols, in ways that the formula does not say.
_is_increment = re.compile(r"d[a-zA-Z]|[dD]elta_|partial|.*(?:prime|dot)").match


def charge(case: Case) -> Charge | None:
    bench = case.bench
    left, right = bench.symbols
    is_worked = case.is_calculation or bench.has_operation
    if not left & right or len(left ^ right) > is_worked:
        return None
    if not bench.links and any(map(_is_increment, left | right)):
        return None
    if not is_worked:
        is_chain = case.step.is_in_chain
        if _size(bench.tree) < _LONG - 3 * is_chain or (
            case.wording.is_of_solving and not is_chain
        ):
            return None
    if _differs_by_a_constant(bench):
        raise Undecided("its constant of integration may take up the difference")
    case.confirm()
    repair = case.repair()
    if not repair or repair.cause not in (_SLIPS_IN_CALCULATION if is_worked else _SLIPS):
        return None
    mended = parse(repair.text)
    if is_trivial(mended) or (not is_worked and _is_rearranged(mended)):
        raise Undecided("its sides differ in one place, as those of a condition do")
    if (repair.cause == "symbol") != (left != right) and mended.names != bench.tree.names:
        return None
    return Charge(f"One change makes it an identity: {repair.words}.", repair.text, repair.cause)


def _differs_by_a_constant(bench: Bench) -> bool:
    constants = {x for x in bench.tree.names if _is_constant(x)}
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


def _size(node: Node) -> int:
    return sum(not x.children or x.kind == "call" for x in node.walk())
