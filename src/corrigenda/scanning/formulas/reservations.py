"""Why a step that fails may not be what its author asserts."""

import re
from collections.abc import Iterator
from dataclasses import replace

from corrigenda.audit.formulas.functions import MANY_VALUED, SWITCHES
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.scanning.formulas.case import Case
from corrigenda.scanning.formulas.decimals import is_inexact

_RESTRICTS = re.compile(
    r"[=<>]|\\(?:to|in|[lg]eq?|rightarrow)\b|\b(?:if|when|for|at|on|even|odd)\b"
)
_PIECEWISE = MANY_VALUED | SWITCHES | {"ln", "sqrt"}
_OTHER_FACTORIAL = re.compile(r"[\d)n]!.*=|=.*!.|= \d\d?!$")
# A register, a residue class or a whole part; but not the index of a root.
_BRACKETED_NUMBER = re.compile(r"(?<!\\sqrt)\[\s*-?\d+(?:[.,]\d+)?\s*(?:\\right)?\]")
# An ideal, or a cycle.
_BRACKETED_SIDE = re.compile(r"^\(\d+\) =|= \(\d+\)$")
_TIGHT_COMMA, _LOOSE_COMMA = re.compile(r"\d,\d"), re.compile(r"\d,(?:\s|~|\\[,; ])+-?\d")
_WORD_OR_GAP = re.compile(r"\\(?:text(?:rm|normal)?|[hm]box|q?quad|hspace)\b")
_WORDS = re.compile(r"\\(?:text(?:rm|normal)?|[hm]box)\{([^{}]*)\}")
_INDEX = re.compile(r"(?:^|_)([i-n]|mu|nu|alpha|beta)$")
_is_unit_matrix = re.compile(r"(?:I|Id|id)(?:_\w+)?").fullmatch


def reservation(case: Case) -> str:
    return next(filter(None, (*_of_its_form(case), *_of_its_words(case))), "")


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
    if _BRACKETED_NUMBER.search(step.latex) or _BRACKETED_SIDE.search(step.latex):
        yield "brackets around a lone number may have a meaning of their own"
    if _TIGHT_COMMA.search(step.latex) and _LOOSE_COMMA.search(step.latex):
        yield "some commas of its list may be decimal marks"
    if step.end > step.start + 1 and _WORD_OR_GAP.search(step.passed_over):
        yield "a word or a gap between its sides may start another equation"
    if any(map(_repeats_an_index, bench.tree.walk())):
        yield "a repeated index may be summed over"
    if any(map(_is_unit_matrix, bench.tree.names)):
        yield "it may have a unit matrix"
    called = {x.left.value for x in bench.links if x.left.kind == "call"}
    if both := called & statement.readings[0].tree.names:
        yield f"{min(both)} may be a number here"
    if statement.defines or statement.link == "or":
        yield "it is a definition, or one of several alternatives"
    if bench.is_closed:
        return
    if _runs_on(case):
        yield "two equations may follow each other with no mark between"
    if "≈" in bench.tree.operators:
        yield "it is an approximation"
    if any(map(_has_a_raised_zero, bench.tree.walk())):
        yield "a raised 0 may mark a first value"
    with_bars = ["abs" in side.calls for side in bench.tree.children]
    if any(with_bars) and not all(with_bars) and not bench.has_operation:
        yield "its bars may rest on signs that the text gives"
    strays = bench.symbols[0] ^ bench.symbols[1]
    if strays & {"_".join(words.split()) for words in _WORDS.findall(step.latex)}:
        yield "words on one side alone may be a remark, and no factor"
    if any(x.endswith("_0") for x in strays):
        yield "a reference value on one side alone may have been chosen, or taken into a constant"
    if step.end > step.start + 1 and not bench.has_operation:
        yield "the sides between may set a condition"
    # An antiderivative in one variable leaves nothing for a condition to settle.
    is_settled = bench.is_antiderivative and len(bench.symbols[0] | bench.symbols[1]) == 1
    conditions = [x.latex for x in statement.conditions if _RESTRICTS.search(x.latex)]
    if conditions and not (is_settled and not bench.tree.calls & _PIECEWISE):
        yield "it has a condition"


def _runs_on(case: Case) -> bool:
    """As in a = b c = d, where the step holds for b alone, or for c."""
    bench = case.bench
    if case.is_detour or bench.is_of_matrices:
        return False
    for k, is_inner in enumerate((case.step.start > 0, not case.step.is_last)):
        side = bench.tree.children[k]
        if not is_inner or side.kind != "product" or case.trusted_side == k:
            continue
        for cut in (n for n, sign in enumerate(side.operators) if n and sign == "*"):
            kept = slice(cut) if k else slice(cut, None)
            signs = (side.operators[0], *side.operators[kept][1:])
            part = replace(side, children=side.children[kept], operators=signs)
            other = bench.values[1 - k]
            if abs(bench.value(part) - other) <= 1e-12 * abs(other):
                return True
    return False


def _repeats_an_index(node: Node) -> bool:
    """In a Kronecker delta or a derivative, whose value the summation convention changes."""
    if node.kind != "call" or node.value not in ("kronecker", "d") or len(node.children) < 2:
        return False
    upper, lower = (
        {k for x in part.names if "_" in x or node.value != "d" for k in _INDEX.findall(x)}
        for part in node.children[:2]
    )
    return bool(upper & lower)


def _has_a_raised_zero(node: Node) -> bool:
    if node.kind != "power":
        return False
    base, exponent = node.children
    return base.kind == "name" and unbracketed(exponent).text == "0"


def _of_its_words(case: Case) -> Iterator[str]:
    bench = case.bench
    yield case.wording.reservation
    is_substitution = any(x.left.kind == "name" and x.left.value[0] == "d" for x in bench.links)
    # Nobody writes out a calculation, or long decimals, only to doubt them.
    if not (case.is_calculation or (bench.is_closed and is_inexact(bench.tree))):
        yield case.wording.doubt(case.step.is_in_chain or bench.is_worked_out or is_substitution)
