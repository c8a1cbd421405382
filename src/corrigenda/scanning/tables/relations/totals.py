"""Totals and means of the lines beside a line."""

import re
from collections.abc import Iterator

from corrigenda.scanning.rule import Rule
from corrigenda.scanning.tables.forms import Family, Form
from corrigenda.scanning.tables.preparing import BRACKETS
from corrigenda.scanning.tables.view import Operand, View

_EXAMPLE = """
| Region | 2019 | 2020 | 2021 | 2022 |
|---|---|---|---|---|
| North | 1412 | 1538 | 1291 | 1876 |
| South | 2207 | 2461 | 2853 | 3109 |
| West | 764 | 815 | 972 | 1043 |
| Total | 4383 | {} | 5116 | 6028 |
"""
RULE = Rule(
    "total",
    "A total or a mean follows from its parts.",
    _EXAMPLE.format("4184"),
    _EXAMPLE.format("4814"),
)

_TOTAL = re.compile(
    r"(?i)tot(?:al|\b)|\bsum(?!mar)|overall|\ball\b|gesamt|[Σ∑总總]|[合小共]计|итого|всего"
)
_MEAN = re.compile(
    r"(?i)^(?!.*(?:\bgeo|\b[gh]-?mean|harmonic|weighted|micro-?av))"
    r".*(?:mean|macro|\bav(?:g|e\b|erag)|overall|mittel|moyenne|m[eé]dia\b|平均|均值|средн)"
)
_UNLISTED = "The total may include items that are not listed."
_SUM_FORM = Form("{0}", lambda total: total, _TOTAL, if_greater=_UNLISTED, adds=True)
_MEAN_FORM = Form("{0}", lambda mean: mean, _MEAN)
# Where no header says that a line is a total, it is tried only in a table of few lines.
_FEW_LINES, _MOST_NAMED, _LONGEST_RUN = 16, 12, 300


def families(view: View) -> Iterator[Family]:
    named = [k for k in view.targets if any(w.search(view.label(k)) for w in (_TOTAL, _MEAN))]
    targets = view.targets if len(view.lines) <= _FEW_LINES else named[-_MOST_NAMED:]
    runs = [(k, run) for k in targets for run in dict.fromkeys(_runs(view, k, k in named))]
    totals = [target for target, _ in runs]
    yield Family([_SUM_FORM], [(Operand("sum", run),) for _, run in runs], totals)
    yield Family([_MEAN_FORM], [(Operand("mean", run),) for _, run in runs], totals)


def _runs(view: View, target: int, is_named: bool) -> Iterator[tuple[int, ...]]:
    """To each side: all lines, all but the subtotals, every second or third, the subtotals."""
    alike = [
        k
        for k in view.targets
        if (BRACKETS in view.label(k)) == (BRACKETS in view.label(target))
        and not view.is_statistic(k)
    ]
    before = [line for line in alike if line < target][::-1]
    after = [line for line in alike if line > target]
    for side in (before[:_LONGEST_RUN], after[:_LONGEST_RUN]):
        parts = [line for line in side if line not in view.summaries]
        subtotals = [line for line in side if line in view.summaries]
        others = [side[1::2], side[2::3], subtotals] if is_named else []
        for lines in (side, parts, *others):
            lengths = {*range(2, min(len(lines), _FEW_LINES)), len(lines) - 1, len(lines)}
            yield from (tuple(sorted(lines[:length])) for length in sorted(lengths) if length > 1)
