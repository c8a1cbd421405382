"""Steps with free symbols. Most are conditions, so only a slip that shows itself is accused."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.functions import CONSTANTS, OPERATORS
from corrigenda.audit.formulas.given.links import joined, name
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.case import PEN_COST, Case
from corrigenda.scanning.formulas.evidence import FOR_HINT, SIGN, Charge
from corrigenda.scanning.formulas.looking import is_trivial
from corrigenda.scanning.rule import Rule

if TYPE_CHECKING:
    from corrigenda.audit.formulas.search.repair import Repair

RULE = Rule(
    "identity",
    "A long equation, or a step of a calculation, that one small change makes an identity.",
    failing=r"$$(a - b)^3 = a^3 - 3a^2 b - 3a b^2 - b^3$$",
    passing=r"$$x^2 = 2x + 3$$",
)

# Beyond so many names, numbers and functions, length adds no more evidence.
_LONG = 16
# The points that a repair loses for each unit by which it costs more than a wrong sign.
_PER_COST = 10
_is_constant = re.compile(r"[CcK](_\d)?").fullmatch
# These follow other symbols, in ways that the formula does not say.
_is_increment = re.compile(r"d[a-zA-Z]|[dD]elta_|partial|.*(?:prime|dot|bar)").match


def charge(case: Case) -> Charge | None:
    bench = case.bench
    left, right = bench.symbols
    is_worked = case.is_calculation or bench.has_operation or bench.cancels
    if not bench.cancels and (not left & right or max(len(left - right), len(right - left)) > 1):
        return None
    points = _support(case)
    if has_increments(bench) or points < FOR_HINT:
        return None
    if _differs_by_a_constant(bench):
        raise Undecided("its constant of integration may take up the difference")
    case.confirm()
    if not (repair := case.repair()):
        return None
    mended = parse(repair.text)
    if is_trivial(mended) or (not is_worked and _is_rearranged(mended)):
        raise Undecided("its sides differ in one place, as those of a condition do")
    # Only a stray symbol may go, and only for another: the rest may have been given values.
    has_stray = left != right and not bench.cancels
    keeps_symbols = {*_symbols_in(mended)} == {*_symbols_in(bench.tree)}
    if repair.edits[0].cost > PEN_COST and not (
        repair.cause == "symbol" if has_stray else keeps_symbols
    ):
        return None
    if has_stray and repair.cause == "extra-factor":
        return None
    if _idle_operators(mended) > _idle_operators(bench.tree):
        return None
    points -= _PER_COST * (repair.edits[0].cost - 1)
    is_of_the_pen = repair.edits[0].cost <= PEN_COST and not repair.cause.endswith("-term")
    return Charge(
        points,
        f"One change makes it an identity: {repair.words.replace('`', '')}.",
        bench.in_full(mended),
        repair.cause,
        tentative=not case.is_sure(repair),
        doubt=next(_doubts(case, repair, mended), ""),
        may_accuse=is_of_the_pen or (case.is_calculation and repair.cause != "bracket"),
    )


def _doubts(case: Case, repair: "Repair", mended: Node) -> Iterator[str]:
    bench = case.bench
    strays = set() if bench.cancels else bench.symbols[0] ^ bench.symbols[1]
    if strays and not _idle_operators(bench.tree):
        yield f"the text may have given {min(strays)} a value"
    if repair.cause == "symbol" and not (case.is_calculation or _idle_operators(bench.tree)):
        yield "the text may have made those symbols equal"
    if bench.cancels and bench.has_operation:
        yield f"{min(bench.symbols[0] | bench.symbols[1])} may be a function"
    is_slip = repair.edits[0].cost <= PEN_COST and repair.cause != "extra-factor"
    if bench.links and not (is_slip and bench.has_operation):
        yield "the definition may be of another function"
    # A symbol more or less is what a relation such as w^3 = 1 or p + q = 1 makes.
    if not (is_slip or case.is_detour or _symbols_in(mended) == _symbols_in(bench.tree)):
        yield "the text may have related its symbols"
    if _may_be_solved(case) and not (bench.tree.calls or bench.cancels):
        yield "its sentence may set it as a condition"


def has_increments(bench: Bench) -> bool:
    """On both sides of plain algebra, a differential is a symbol like any other."""
    left, right = bench.symbols
    loose = left | right if bench.has_operation else left ^ right
    return not bench.links and any(map(_is_increment, loose))


def _support(case: Case) -> float:
    """The points for taking the step to be meant as an identity, and not as a condition."""
    bench, step = case.bench, case.step
    points: float = min(size(bench.tree), _LONG)
    points += SIGN * (case.is_calculation + case.is_detour + (bench.has_operation or bench.cancels))
    # A differential that follows from its definition has little to it, and is no condition.
    points += SIGN * bool(bench.links and not bench.tree.calls)
    points += 2 * (step.is_in_chain + case.follows_a_match)
    # Polynomials in one unknown are what gets solved.
    points += 3 * bool(bench.tree.calls - OPERATORS.keys()) + 2 * (len(bench.symbols[0]) > 1)
    return points + 2 * case.wording.is_of_identities - SIGN * _may_be_solved(case)


def _may_be_solved(case: Case) -> bool:
    wording = case.wording
    return wording.is_of_solving and not (wording.is_of_identities or case.step.is_in_chain)


def _differs_by_a_constant(bench: Bench) -> bool:
    names = [x.value for x in bench.tree.walk() if x.kind == "name"]
    constants = {x for x in names if _is_constant(x) and names.count(x) <= 2}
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


def _symbols_in(step: Node) -> list[str]:
    return sorted(x.value for x in step.walk() if x.kind == "name" and x.value not in CONSTANTS)


def size(node: Node) -> int:
    return sum(not x.children or x.kind == "call" for x in node.walk())
