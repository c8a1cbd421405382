"""Edits in the parts that floats cannot follow: derivatives, arguments, indices and limits.

Each is made in full and evaluated in high precision, the likeliest first, within an allowance.
"""

from collections.abc import Iterator
from itertools import chain, islice

from corrigenda.audit.formulas.search.grid import Grid
from corrigenda.audit.formulas.search.menus import (
    Menu,
    Place,
    bracket_menus,
    lost_derivatives,
    menus,
    places,
    renamings,
)
from corrigenda.audit.formulas.search.rewrite import Edit, rewritten
from corrigenda.audit.formulas.search.vocabulary import Vocabulary
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.validate import is_function, is_operator

_MAX_EDITS = 4_000
_STEPS_PER_NODE = 8_000
# A derivative may hold much of the formula.
_STEPS_PER_DERIVATIVE = 40_000


def opaque_edits(node: Node, words: Vocabulary, grid: Grid, is_subject: bool) -> list[Edit]:
    renamed = () if is_subject else renamings(node, words)
    offered = chain(renamed, _below(node, words, False, skip_body=grid.inside(node) is not None))
    edits = (menu.edit(choice) for menu in offered for choice in range(len(menu.options)))
    return sorted(islice(edits, _MAX_EDITS), key=lambda edit: edit.cost)


def tried(node: Node, edits: list[Edit], grid: Grid) -> list[Node]:
    """The node under each of the first edits, for as many as the allowance pays for."""
    allowance = _STEPS_PER_DERIVATIVE if node.value == "d" else _STEPS_PER_NODE
    limit = min(grid.work.steps + allowance, grid.work.allowance)
    results = []
    for edit in edits:
        if grid.work.steps > limit:
            break
        results.append(rewritten(node, [edit]) or node)
        grid.value(results[-1])
    return results


def _below(
    node: Node, words: Vocabulary, in_argument: bool, skip_body: bool = False
) -> Iterator[Menu]:
    children = node.children
    if is_operator(node, words.symbols):
        body, variable, *rest = children
        if not skip_body:
            plain = node.value == "d" and body.kind == "name"
            offered = all_menus(body, "whole", words.within(variable.value), in_argument)
            # Around a lone field, a constant factor is the same as one outside the derivative.
            yield from (menu for menu in offered if menu.role == "swap" or not plain)
        children = () if node.value == "d" else tuple(rest)
    elif node.kind == "power":
        if children[1].kind != "number":
            yield from all_menus(children[1], "exponent", words, in_argument)
        children = children[:1]
    in_argument |= node.kind in ("call", "index") and not is_function(node, words.symbols)
    for child in children:
        yield from all_menus(child, places(node), words, in_argument)


def all_menus(node: Node, place: Place, words: Vocabulary, in_argument: bool) -> Iterator[Menu]:
    yield from menus(node, place, words, in_argument)
    if not in_argument:
        yield from bracket_menus(node, place, words)
    if place != "whole":
        yield from lost_derivatives(node, words)
    if node.kind in ("call", "index"):
        yield from renamings(node, words)
    yield from _below(node, words, in_argument)
