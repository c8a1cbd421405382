"""Why a step that fails may not be what its author asserts."""

import re
from collections.abc import Iterator

from corrigenda.audit.formulas.functions import MANY_VALUED, SWITCHES
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.case import Case
from corrigenda.scanning.formulas.decimals import is_inexact
from corrigenda.scanning.formulas.lookalikes import lookalikes

_RESTRICTS = re.compile(
    r"[=<>]|\\(?:to|in|[lg]eq?|rightarrow)\b|\b(?:if|when|for|at|on|even|odd)\b"
)
_PIECEWISE = MANY_VALUED | SWITCHES | {"ln", "sqrt"}
_is_segment = re.compile("[A-Z]{2,3}").fullmatch
_OTHER_FACTORIAL = re.compile(r"[\d)n]!.*=|=.*!.|= \d\d?!$")


def bar(case: Case) -> str:
    """A reason to raise no alarm at all."""
    return next(filter(None, _bars(case)), "")


def doubt_of(case: Case) -> str:
    """A reason to raise no more than a hint."""
    return next(filter(None, _doubts(case)), "")


def _bars(case: Case) -> Iterator[str]:
    step, bench, statement = case.step, case.bench, case.step.statement
    for function in bench.borrowed:
        # What a function means is no matter if it is only carried from side to side.
        left, right = (
            {x for x in side.walk() if x.value == function} for side in bench.tree.children
        )
        if left != right or len(left) > 1 or bench.has_operation or bench.is_closed:
            yield f"{function} may be a function of the author's own"
    if step.latex.endswith("!") and not _OTHER_FACTORIAL.search(step.latex):
        yield "its last ! may end the sentence"
    called = {x.left.value for x in bench.links if x.left.kind == "call"}
    if both := called & statement.readings[0].tree.names:
        yield f"{min(both)} may be a number here"
    if statement.defines:
        yield "it is a definition, or a congruence"
    if not bench.is_closed and "≈" in bench.tree.operators:
        yield "it is an approximation"
    if not bench.is_closed and step.end > step.start + 1 and not bench.has_operation:
        yield "the sides between may set a condition"
    yield case.wording.denial
    if _is_bare(bench):
        yield case.wording.other_arithmetic
    yield from lookalikes(case)


def _is_bare(bench: Bench) -> bool:
    """Other arithmetics are shown with small whole numbers, mere products, or no number."""
    numbers = [x.value for x in bench.tree.walk() if x.kind == "number"]
    if bench.tree.calls - {"matrix", "row", "vector"}:
        return False
    if bench.is_closed:
        return all(x.isdigit() and len(x) < 4 for x in numbers)
    has_sums = any(x.kind == "sum" and x.children[1:] for x in bench.tree.walk())
    return not has_sums or not numbers


def _doubts(case: Case) -> Iterator[str]:
    bench, statement = case.bench, case.step.statement
    if statement.link == "or":
        yield "it is one of several alternatives"
    # An antiderivative in one variable leaves nothing for a condition to settle.
    is_settled = bench.is_antiderivative and len(bench.symbols[0] | bench.symbols[1]) == 1
    is_settled = bench.is_closed or (is_settled and not bench.tree.calls & _PIECEWISE)
    if any(_RESTRICTS.search(x.latex) for x in statement.conditions) and not is_settled:
        yield "it has a condition"
    with_bars = ["abs" in side.calls for side in bench.tree.children]
    if any(with_bars) and not all(with_bars) and not (bench.has_operation or bench.is_closed):
        yield "its bars may rest on signs that the text gives"
    if bench.lumps and not case.step.is_in_chain:
        yield f"it may be a condition on {min(x.value for x in bench.lumps)}"
    left, right = bench.tree.children
    if bench.is_closed and left.kind == "sum" and left.children[1:] and right in left.children:
        yield "a small term may have been neglected"
    if bench.is_closed and case.step.end > case.step.start + 1 and not bench.has_operation:
        yield "the sides between may give its digits another meaning"
    if "conj" in bench.tree.calls and not bench.is_closed:
        yield "its symbols may be complex, and we tried real values"
    if any(map(_is_segment, bench.tree.names)):
        yield "its capitals may name points of a figure"
    if case.wording.is_bare_item and not case.is_calculation:
        yield "it stands alone in a list, as a task may"
    yield case.wording.suspicion
    is_substitution = any(x.left.kind == "name" and x.left.value[0] == "d" for x in bench.links)
    # Nobody writes out a calculation, or long decimals, only to doubt them.
    if not (case.is_calculation or (bench.is_closed and is_inexact(bench.tree))):
        yield case.wording.supposal(case.step.is_in_chain or bench.is_worked_out or is_substitution)
