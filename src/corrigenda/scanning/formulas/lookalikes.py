"""Notation that reads as ordinary algebra, but often means something else."""

import re
from collections.abc import Iterator
from dataclasses import replace

from corrigenda.audit.formulas.functions import OPERATORS
from corrigenda.audit.formulas.given.links import ONE, call, joined
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.scanning.formulas.case import Case
from corrigenda.scanning.formulas.looking import is_trivial

# A register, a residue class or a whole part; but not the index of a root.
_BRACKETED_NUMBER = re.compile(r"(?<!\\sqrt)\[\s*-?\d+(?:[.,]\d+)?\s*(?:\\right)?\]")
# An ideal, or a cycle.
_BRACKETED_SIDE = re.compile(r"^\(\d+\) =|= \(\d+\)$")
_PERIOD = re.compile(r"\d[.,]\d*(?:\(\d+\)\s*$|\\(?!cdot|times|div)[a-z]+\{\d+\}\s*$)")
_OVER_A_PRIME = re.compile(r"\(.*/[pq](?:_\w+)?\)")
_TIGHT_COMMA, _LOOSE_COMMA = re.compile(r"\d,\d"), re.compile(r"\d,(?:\s|~|\\[,; ])+-?\d")
_WORD_OR_GAP = re.compile(r"\\(?:text(?:rm|normal)?|[hm]box|q?quad|hspace)\b")
_WORDS = re.compile(r"\\(?:text(?:rm|normal)?|[hm]box)\{([^{}]*)\}")
_is_unit_matrix = re.compile(r"(?:[IE]|Id|id)(?:_\w+)?").fullmatch
_INDEX = re.compile(r"(?:^|_)([i-n]|mu|nu|alpha|beta)$")


def lookalikes(case: Case) -> Iterator[str]:
    step, bench = case.step, case.bench
    if _BRACKETED_NUMBER.search(step.latex) or _BRACKETED_SIDE.search(step.latex):
        yield "brackets around a lone number may have a meaning of their own"
    if _TIGHT_COMMA.search(step.latex) and _LOOSE_COMMA.search(step.latex):
        yield "some commas of its list may be decimal marks"
    if step.end > step.start + 1 and _WORD_OR_GAP.search(step.passed_over):
        yield "a word or a gap between its sides may start another equation"
    if _PERIOD.search(step.latex):
        yield "its last digits may repeat, or be marked as uncertain"
    for change, reason in _OTHER_MEANINGS:
        other = substituted(bench.tree, change)
        if other != bench.tree and (is_trivial(other) or bench.holds_as(other)):
            yield reason
    if any(map(_repeats_an_index, bench.tree.walk())):
        yield "a repeated index may be summed over"
    plain = step.statement.readings[0].tree.names
    for function in sorted({x for reading in step.readings for x in reading.functions} & plain):
        if any(function not in x.tree.names for x in step.statement.readings):
            yield f"{function} may be a function"
    if bench.is_closed:
        return
    if all(map(_has_a_residue_symbol, bench.tree.children)):
        yield "a fraction in brackets may be a Legendre symbol"
    if _runs_on(case):
        yield "two equations may follow each other with no mark between"
    if any(map(_has_a_raised_zero, bench.tree.walk())):
        yield "a raised 0 may mark a first value"
    strays = bench.symbols[0] ^ bench.symbols[1]
    if strays & {"_".join(words.split()) for words in _WORDS.findall(step.latex)}:
        yield "words on one side alone may be a remark, and no factor"
    operators = [x for x in bench.tree.walk() if x.value in OPERATORS and x.children]
    if any("O" in x.children[0].calls for x in operators):
        yield "the remainder may go unwritten on the other side"
    defined = {x.left: x.right for x in bench.links if x.left.kind == "name"}
    slopes = [
        (substituted(x.children[0], defined.get), x.children[1])
        for x in operators
        if x.value == "d"
    ]
    if any(body.names and variable.value not in body.names for body, variable in slopes):
        yield "a symbol under a derivative may be a function"


def _has_a_residue_symbol(side: Node) -> bool:
    factors = side.children if side.kind == "product" else [side]
    return any(
        x.kind == "bracket" and x.children[0].kind == "product" and _OVER_A_PRIME.fullmatch(x.text)
        for x in factors
    )


def _as_product(node: Node) -> Node | None:
    if node.kind != "number" or not re.fullmatch(r"[1-9]\d*\.[1-9]\d*", node.value):
        return None
    left, right = (Node("number", x) for x in node.value.split("."))
    return Node("bracket", "(", (joined(left, "*", right),))


def _as_whole_part(node: Node) -> Node | None:
    return call("floor", *node.children) if node.value == "[" else None


def _as_for_numbers(node: Node) -> Node | None:
    if node.kind == "name" and _is_unit_matrix(node.value):
        return ONE
    if node.kind == "power" and node.children[1].text in ("t", "T", "H"):
        return substituted(node.children[0], _as_for_numbers)
    return None


def _runs_on(case: Case) -> bool:
    """As in a = b c = d, where the step holds for b alone, or for c."""
    bench = case.bench
    if case.is_detour or bench.is_of_matrices:
        return False
    for k, is_inner in enumerate((case.step.comes_on, case.step.goes_on)):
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
    return base.kind == "name" and unbracketed(exponent).text.split("*")[0] == "0"


def _as_binary(node: Node) -> Node | None:
    return call("log", *node.children, Node("number", "2")) if node.value == "log10" else None


_OTHER_MEANINGS = (
    (_as_whole_part, "square brackets may stand for the whole part"),
    (_as_product, "a point between digits may be a product"),
    (_as_for_numbers, "it may have a unit matrix or a transpose"),
    (_as_binary, "lg may be the logarithm to base 2"),
)
