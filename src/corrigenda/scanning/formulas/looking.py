"""The first look at a step: whether there is anything to decide, and whether it holds."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.given.links import canonical
from corrigenda.audit.formulas.latex.model import Reading
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.tree import Node
from corrigenda.scanning.formulas.bench import Bench, Budget
from corrigenda.scanning.formulas.chain import Step
from corrigenda.scanning.formulas.decimals import agrees_as_rounded
from corrigenda.scanning.formulas.defined import Definitions
from corrigenda.scanning.formulas.lumps import lumped

_REACHING = {"sum", "d", "limit", "limit_above", "limit_below"}


@dataclass(frozen=True)
class Look:
    step: Step
    # In the reading that holds, or else in the likeliest.
    bench: Bench
    holds: bool


def look_at(step: Step, definitions: Definitions, budget: Budget) -> Look | None:
    """None for a step that names something, says nothing, or has a function that is not defined."""
    # A letter that also stands without brackets is more likely a factor.
    reading = min(step.readings, key=lambda x: bool(x.tree.names & x.tree.calls))
    sides = reading.tree.children
    if reading.arrays or is_trivial(reading.tree) or is_endless(reading.tree):
        return None
    is_named = any(_is_named(*pair) for pair in (sides, sides[::-1]))
    if is_named and not definitions.for_step(reading):
        return None
    if not (likeliest := _bench(reading, definitions, budget)):
        return None
    left, right = likeliest.symbols
    # Symbols that stand on one side alone would all have to cancel.
    if len(left ^ right) > 2 or (left and right and not left & right):
        return None
    if holds(likeliest):
        return Look(step, likeliest, True)
    for rival in rivals(likeliest, step.readings, definitions, budget):
        with suppress(Undecided):
            if holds(rival):
                return Look(step, rival, True)
    is_open = left & right or likeliest.is_closed or likeliest.cancels
    return Look(step, likeliest, False) if is_open else None


def holds(bench: Bench) -> bool:
    return bench.holds or agrees_as_rounded(bench)


def rivals(
    likeliest: Bench, readings: Iterable[Reading], definitions: Definitions, budget: Budget
) -> Iterator[Bench]:
    """The other readings that can be tried."""
    readings = [*readings]
    readings.append(replace(readings[0], tree=substituted(readings[0].tree, _widened)))
    for reading in {x.tree: x for x in readings}.values():
        # A raised letter is no label on a symbol that also stands without it.
        labelled = {x.removesuffix("^()") for x in reading.tree.names if x.endswith("^()")}
        if not labelled & reading.tree.names and not reading.tree.names & reading.tree.calls:
            with suppress(Undecided):
                bench = _bench(reading, definitions, budget)
                if bench and bench.tree != likeliest.tree:
                    yield bench


def _bench(reading: Reading, definitions: Definitions, budget: Budget) -> Bench | None:
    links = definitions.for_step(reading)
    is_plain = not any(x.kind == "index" or x.value == "norm" for x in reading.tree.walk())
    if links is not None and is_plain:
        return Bench(reading, links, budget)
    found = lumped(reading)
    return found and Bench(found[0], (), budget, found[1])


def is_trivial(step: Node) -> bool:
    """Whether the sides differ only in their order and their brackets."""
    left, right = step.children
    return canonical(left, {}) == canonical(right, {})


def is_endless(step: Node) -> bool:
    """Whether a side is infinite, or has an infinite term."""
    terms = (x for side in step.children for x in (side.children if side.kind == "sum" else [side]))
    return any(x.text == "inf" for x in terms)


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
