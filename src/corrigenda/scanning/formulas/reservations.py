"""Why a step that fails may not be what its author asserts."""

import re
from collections.abc import Iterator

from corrigenda.audit.formulas.functions import MANY_VALUED, SWITCHES
from corrigenda.scanning.formulas.case import Case
from corrigenda.scanning.formulas.decimals import is_inexact
from corrigenda.scanning.formulas.lookalikes import lookalikes

_RESTRICTS = re.compile(
    r"[=<>]|\\(?:to|in|[lg]eq?|rightarrow)\b|\b(?:if|when|for|at|on|even|odd)\b"
)
_PIECEWISE = MANY_VALUED | SWITCHES | {"ln", "sqrt"}
_OTHER_FACTORIAL = re.compile(r"[\d)n]!.*=|=.*!.|= \d\d?!$")
_is_unit_matrix = re.compile(r"(?:I|Id|id)(?:_\w+)?").fullmatch


def reservation(case: Case) -> str:
    return next(filter(None, (*_of_its_form(case), *lookalikes(case), *_of_its_words(case))), "")


def _of_its_form(case: Case) -> Iterator[str]:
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
    if any(map(_is_unit_matrix, bench.tree.names)):
        yield "it may have a unit matrix"
    called = {x.left.value for x in bench.links if x.left.kind == "call"}
    if both := called & statement.readings[0].tree.names:
        yield f"{min(both)} may be a number here"
    if statement.defines or statement.link == "or":
        yield "it is a definition, or one of several alternatives"
    if bench.is_closed:
        return
    if "≈" in bench.tree.operators:
        yield "it is an approximation"
    if step.end > step.start + 1 and not bench.has_operation:
        yield "the sides between may set a condition"
    # An antiderivative in one variable leaves nothing for a condition to settle.
    is_settled = bench.is_antiderivative and len(bench.symbols[0] | bench.symbols[1]) == 1
    conditions = [x.latex for x in statement.conditions if _RESTRICTS.search(x.latex)]
    if conditions and not (is_settled and not bench.tree.calls & _PIECEWISE):
        yield "it has a condition"


def _of_its_words(case: Case) -> Iterator[str]:
    bench = case.bench
    yield case.wording.reservation
    is_substitution = any(x.left.kind == "name" and x.left.value[0] == "d" for x in bench.links)
    # Nobody writes out a calculation, or long decimals, only to doubt them.
    if not (case.is_calculation or (bench.is_closed and is_inexact(bench.tree))):
        yield case.wording.doubt(case.step.is_in_chain or bench.is_worked_out or is_substitution)
