"""Orders of convergence."""

import math
from collections.abc import Iterator

import numpy as np

from corrigenda.scanning.rule import Rule
from corrigenda.scanning.tables.forms import Family, Form, words
from corrigenda.scanning.tables.view import Operand, View, here

_EXAMPLE = """
| N | error | order |
|---|---|---|
| 10 | 4.512e-2 | - |
| 20 | 1.301e-2 | 1.79 |
| 40 | 3.478e-3 | {} |
| 80 | 8.984e-4 | 1.95 |
| 160 | 2.283e-4 | 1.98 |
| 320 | 5.754e-5 | 1.99 |
"""
RULE = Rule(
    "order",
    "An order of convergence follows from two errors and the ratio of their meshes.",
    _EXAMPLE.format("1.09"),
    _EXAMPLE.format("1.90"),
)

_WORDS = words(
    r"ord(?:er|re|em|en|\.|nung)|\brate|\be?oo?c\b|conv|slope|^[prα](?:$|[_ ])|阶|порядок"
)
# The mesh is among the first lines, or just before the error.
_MESH_LINES = 3


def _by_ratio(ratio: int, rank: int) -> Form:
    def order(coarse: float, fine: float) -> float:
        return np.log(coarse / fine) / math.log(ratio)

    return Form(f"log({{0}}/{{1}})/log({ratio})", order, _WORDS, rank, settles=True)


def _by_mesh(dimensions: int, rank: int) -> Form:
    """The mesh is a size, or a count of unknowns in so many dimensions."""

    def order(coarse: float, fine: float, a: float, b: float) -> float:
        return dimensions * np.log(coarse / fine) / np.log(a / b)

    factor = f"{dimensions}*" * (dimensions > 1)
    # It does not count as settling: any two lines in proportion give a constant order of 1.
    return Form(factor + "log({0}/{1})/log({2}/{3})", order, _WORDS, rank)


_BY_RATIO = [_by_ratio(ratio, rank) for ratio, rank in ((2, 1), (4, 4), (3, 6), (10, 6))]
_BY_MESH = [_by_mesh(dimensions, 1 + dimensions) for dimensions in (1, 2, 3)]


def families(view: View) -> Iterator[Family]:
    # Most print an order beside the finer mesh, and some beside the coarser.
    steps = {
        line: [(Operand("before", (line,)), here(line)), (here(line), Operand("after", (line,)))]
        for line in view.lines
    }
    yield Family(_BY_RATIO, [way for line in steps for s in steps[line] for way in (s, s[::-1])])
    meshes = [
        (*steps[line][side], *steps[mesh][side][::way])
        for k, line in enumerate(view.lines)
        for mesh in dict.fromkeys([*view.lines[: min(k, _MESH_LINES)], *view.lines[:k][-1:]])
        for side in (0, 1)
        for way in (1, -1)
    ]
    yield Family(_BY_MESH, meshes)
