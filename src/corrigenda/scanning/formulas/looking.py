"""The first look at a step: whether there is anything to decide, and whether it holds."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.given.links import canonical
from corrigenda.audit.formulas.latex.model import Reading
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.tree import Node
from corrigenda.scanning.formulas.bench import Bench, Budget
from corrigenda.scanning.formulas.chain import Step
from corrigenda.scanning.formulas.decimals import agrees_as_rounded
from corrigenda.scanning.formulas.defined import Definitions

_REACHING = {"sum", "d", "limit", "limit_above", "limit_below"}


@dataclass(frozen=True)
class Look:
    step: Step
    # In the reading that holds, or else in the likeliest.
    bench: Bench
    holds: bool


def look_at(step: Step, definitions: Definitions, budget: Budget) -> Look | None:
    """None for a step that names something, says nothing, or has a function that is not defined."""
    reading, sides = step.readings[0], step.tree.children
    links = definitions.for_step(reading)
    if links is None or reading.arrays or is_trivial(step.tree):
        return None
    if not links and any(_is_named(*pair) for pair in (sides, sides[::-1])):
        return None
    if any(side.text.lstrip("-") == "inf" for side in sides):
        return None
    if any(node.kind == "index" for node in step.tree.walk()):
        return None
    likeliest = Bench(reading, links, budget)
    left, right = likeliest.symbols
    # Symbols that stand on one side alone would all have to cancel.
    if len(left ^ right) > 2 or (left and right and not left & right):
        return None
    if holds(likeliest):
        return Look(step, likeliest, True)
    for rival in rivals(likeliest, step.readings, definitions, budget):
        if holds(rival):
            return Look(step, rival, True)
    is_open = left & right or likeliest.is_closed or likeliest.cancels
    return Look(step, likeliest, False) if is_open else None


def holds(bench: Bench) -> bool:
    return bench.holds or agrees_as_rounded(bench)


def rivals(
    likeliest: Bench, readings: Iterable[Reading], definitions: Definitions, budget: Budget
) -> Iterator[Bench]:
    """A reading that needs further functions or symbols is no rival to one that needs none."""
    first = likeliest.reading
    wider = replace(first, tree=substituted(first.tree, _widened))
    for reading in {x.tree: x for x in (*readings, wider) if x.tree != first.tree}.values():
        links = definitions.for_step(reading)
        # Nor is a raised letter a label on a symbol that also stands without it.
        labelled = {x.removesuffix("^()") for x in reading.tree.names if x.endswith("^()")}
        is_possible = reading.functions == first.functions and not labelled & reading.tree.names
        if links is not None and is_possible:
            yield Bench(reading, links, budget)


def is_trivial(step: Node) -> bool:
    """Whether the sides differ only in their order and their brackets."""
    left, right = step.children
    return canonical(left, {}) == canonical(right, {})


def _is_named(side: Node, other: Node) -> bool:
    """Whether the side is a lone symbol, to which the other gives a value."""
    if side.kind != "name" or side.value in other.names:
        return False
    return side.value not in CONSTANTS or side.value in ("e", "i") or not other.calls


def _widened(node: Node) -> Node | None:
    """Authors let a sum sign or a limit reach over the terms after it, without brackets."""
    if node.kind != "sum" or node.operators[0] != "+":
        return None
    head, *rest = node.children
    if not rest or head.kind != "call" or head.value not in _REACHING:
        return None
    body = replace(node, children=(head.children[0], *rest))
    return replace(head, children=(body, *head.children[1:]))
