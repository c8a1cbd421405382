"""The senses in which a step without free symbols may be meant, although it fails."""

import math
import re
from collections.abc import Iterator, Sequence

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.given.links import call, joined, name
from corrigenda.audit.formulas.point import Real
from corrigenda.audit.formulas.readings import has_double_sign, substituted
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.case import Case
from corrigenda.scanning.formulas.decimals import NEAR, doubt_of_rounding, is_inexact, result_of
from corrigenda.scanning.formulas.mending import entries_of, slip_in_working

_CONVERSIONS = (12, 24, 60, 365, 1024, 3600, 86400, 180 / math.pi, 2 * math.pi)
_ANGULAR = {"sin", "cos", "tan", "cot", "sec", "csc"}
_CLOSE = 0.02
_MANY_NUMBERS = 4
_LARGEST_MODULUS = 30


def require_false(case: Case) -> str:
    """Raises Undecided if the step may well be right in some sense. Gives any lesser doubt."""
    bench = case.bench
    if bench.is_of_matrices:
        return _require_unequal_matrices(case)
    literals = sum(map(is_literal, bench.tree.children))
    is_short = "/" not in bench.tree.text or not re.search(r"[\d.]{2}", bench.tree.text)
    is_reduction = case.is_calculation and "/" in bench.tree.text
    if literals == 2 and (is_short or not all(bench.values)) and not is_reduction:
        raise Undecided(
            "it equates two plain numbers, as a contradiction, a scale or a residue does"
        )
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
    if sense := next(_other_senses(bench), ""):
        raise Undecided(sense)
    case.confirm()
    are_fractions = all("/" in x.text and not is_inexact(bench.tree) for x in bench.tree.children)
    if literals == 2 and are_fractions and not case.is_calculation:
        return "two plain fractions may be equated as a hypothesis"
    if any(x.imag for x in bench.values) and "i" not in bench.tree.names:
        return "a root of a negative number may be meant as real"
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
    if _is_modular(pairs):
        raise Undecided("it holds in modular arithmetic")
    case.confirm()
    return ""


def count_of_numbers(node: Node) -> int:
    return sum(x.kind == "number" for x in node.walk())


def _lone_constant(bench: Bench) -> str:
    """Such as i in i + 1 = 5, or pi in 1 - pi = 0.3, which nothing shows to be the constant."""
    if bench.has_operation or bench.tree.calls:
        return ""
    left, right = (side.names & CONSTANTS.keys() for side in bench.tree.children)
    numbers = count_of_numbers(bench.tree)
    # With hardly a number, as in e^2 = e, it is a law of an operator or of a group's element.
    letters = left ^ right if numbers > 1 else left | right
    return min((x for x in letters if x == "i" or numbers < _MANY_NUMBERS), default="")


def is_literal(side: Node) -> bool:
    """A number, a fraction or a multiple of pi, with nothing left to work out."""
    nodes = list(side.walk())
    worked = any(x.kind in ("call", "power") or (x.kind == "sum" and x.children[1:]) for x in nodes)
    return not worked and count_of_numbers(side) <= 1 + ("/" in side.text)


def _other_senses(bench: Bench) -> Iterator[str]:
    left, right = bench.values
    tree = bench.tree
    if left and right and (ratio := (left / right).real) > 0 and not (left / right).imag:
        decades = abs(float(mp.log10(ratio)))
        if decades > 1.5 - bool(bench.reading.units) and abs(decades - round(decades)) < _CLOSE:
            yield "the sides differ by a power of ten, as per cent or another unit would make them"
        is_conversion = any(abs(decades - math.log10(x)) < _CLOSE / 4 for x in _CONVERSIONS)
        if is_conversion and is_inexact(tree):
            yield "the sides may be in different units"
    if bench.reading.units and not (left and right and 0.5 < abs(left / right) < 2):
        yield "the sides may be in different units"
    if (
        tree.calls & _ANGULAR
        and "pi" not in tree.names
        and _holds(bench, _in_degrees(tree), _CLOSE)
    ):
        yield "it holds in degrees"
    if any(_holds(bench, Node("relation", "", (tree.children[0], x))) for x in _starts(tree)):
        yield "= may lead on to the next operation, as on a calculator"
    if not (bench.has_operation or bench.links or tree.names or tree.calls or is_inexact(tree)):
        yield from _of_whole_numbers(bench)


def _is_modular(pairs: Sequence[tuple[Real, Real]]) -> bool:
    """Whether the entries of one side are those of the other, reduced modulo a small number."""
    if not pairs or not all(mp.isint(x) for pair in pairs for x in pair):
        return False
    modulus = math.gcd(*(int((a - b).real) for a, b in pairs))
    is_reduced = any(all(0 <= pair[k].real < modulus for pair in pairs) for k in (0, 1))
    return 1 < modulus < _LARGEST_MODULUS and is_reduced


def _of_whole_numbers(bench: Bench) -> Iterator[str]:
    texts = [x.value for x in bench.tree.walk() if x.kind == "number"]
    largest, gap = max(map(int, texts)), abs(bench.values[0] - bench.values[1])
    if largest < 2 and bench.values[1] >= 0:
        yield "it may be Boolean, or in a field of two elements"
    if (found := result_of(bench.tree)) and mp.isint(gap) and largest < 1000:
        moduli = [*range(largest + 1, 2 * largest + 2), 256, 65536]
        if 0 <= bench.values[found[0]] <= largest and any(gap % m == 0 for m in moduli):
            yield "it holds in modular arithmetic"
    if {*"".join(texts)} <= {"0", "1"}:
        numbers = {Node("number", x): Node("number", str(int(x, 2))) for x in texts}
        if _holds(bench, substituted(bench.tree, numbers.get)):
            yield "it holds in base 2"


def _starts(step: Node) -> Iterator[Node]:
    """The 5 of 2 + 3 = 5*2 = 10."""
    side = step.children[1]
    while side.kind in ("sum", "product") and side.children[1:] and side.operators[0] != "-":
        side = side.children[0]
        if unbracketed(side).kind == "number":
            yield side


def _in_degrees(node: Node) -> Node:
    def turned(part: Node) -> Node | None:
        if part.kind != "call" or part.value not in _ANGULAR:
            return None
        degree = joined(name("pi"), "/", Node("number", "180"))
        return call(part.value, joined(part.children[0], "*", degree))

    return substituted(node, turned)


def _holds(bench: Bench, step: Node, within: float = 1e-20) -> bool:
    try:
        left, right = map(bench.value, step.children)
    except Undecided:
        return False
    return bool(abs(left - right) <= within * abs(right) + 1e-30)
