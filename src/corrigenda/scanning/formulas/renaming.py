"""A sum, an integral or a limit over the wrong letter, and a letter that stands for another."""

from collections.abc import Iterator
from dataclasses import replace

from corrigenda.audit.formulas.functions import CONSTANTS, OPERATORS
from corrigenda.audit.formulas.given.links import name
from corrigenda.audit.formulas.latex.model import Reading
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.tree import Node
from corrigenda.scanning.formulas.bench import Bench, Budget
from corrigenda.scanning.formulas.chain import swapped
from corrigenda.scanning.formulas.evidence import FOR_HINT, SIGN, Charge
from corrigenda.scanning.formulas.identity import has_increments, size
from corrigenda.scanning.formulas.looking import is_endless, is_trivial
from corrigenda.scanning.rule import Rule

RULE = Rule(
    "variable",
    "A sum, an integral or a limit must be over the letter that its formula has.",
    failing=r"$$\sum_{k=1}^{\infty} \frac{x^n}{n!} = e^x - 1$$",
    passing=r"$$\sum_{n=1}^{\infty} \frac{x^n}{n!} = e^x - 1$$",
)

_MOST_SYMBOLS, _LONG = 5, 10
_BINDING = OPERATORS.keys() - {"d"}


def charge(reading: Reading, budget: Budget) -> Charge | None:
    """Of a step that does not hold as printed, or has no value."""
    step = reading.tree
    is_plain = not (reading.functions or reading.arrays or "≈" in step.operators)
    if not is_plain or not step.calls & _BINDING or any(x.kind == "name" for x in step.children):
        return None
    if any(x.kind == "index" for x in step.walk()) or is_endless(step):
        return None
    printed = Bench(reading, (), budget)
    left, right = printed.symbols
    if left == right or len(left | right) > _MOST_SYMBOLS or has_increments(printed):
        return None
    for mended, words, is_idle in _renamings(step, left, right):
        bench = Bench(replace(reading, tree=mended), (), budget)
        is_even = len({*bench.symbols}) == 1 and not is_trivial(mended)
        if is_even and (is_idle or size(step) >= _LONG) and printed.holds_as(mended):
            return Charge(
                FOR_HINT + SIGN * (is_idle and size(step) >= _LONG),
                f"One change makes it an identity: {words}.",
                mended.text,
                "symbol",
            )
    sums = [[x for x in side.walk() if x.value in ("sum", "prod")] for side in step.children]
    for own, strays in zip(sums, (right - left, left - right), strict=True):
        if escaped := strays & {x.children[1].value for x in own} - _in_limits(step):
            return Charge(FOR_HINT, f"The index {min(escaped)} also stands outside its sum.")
    return None


def _renamings(
    step: Node, left: frozenset[str], right: frozenset[str]
) -> Iterator[tuple[Node, str, bool]]:
    """Each with its words, and whether an operator's formula lacked its variable."""
    for node in step.walk():
        if node.kind == "call" and node.value in _BINDING and node.children[2:]:
            body, variable, *limits = node.children
            for stray in sorted((left ^ right) & body.names - _in_limits(node)):
                mended = swapped(step, node, replace(node, children=(body, name(stray), *limits)))
                words = f"read {stray} for {variable.text} as the variable"
                yield mended, words, variable.value not in body.names
    # The n of a partial sum is no slip for another letter.
    for stray in sorted(right - left - _in_limits(step)):
        for other in sorted(left - CONSTANTS.keys()):
            mended = substituted(step, {name(stray): name(other)}.get)
            yield mended, f"read {other} for {stray}", False


def _in_limits(tree: Node) -> set[str]:
    operators = (x for x in tree.walk() if x.kind == "call" and x.value in _BINDING)
    return {key for x in operators for limit in x.children[2:] for key in limit.names}
