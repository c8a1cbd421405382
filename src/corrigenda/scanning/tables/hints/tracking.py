"""A cell that leaves the lines that its own line otherwise follows."""

import math
from collections.abc import Iterator

import numpy as np

from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.derived.sheet import COLUMN, ROW
from corrigenda.scanning.rule import Rule
from corrigenda.scanning.tables.hints.expectation import Expectation
from corrigenda.scanning.tables.hints.trends import is_rougher
from corrigenda.scanning.tables.view import Array, View, here

_EXAMPLE = """
| Span | Present | Shell model | Beam theory |
|---|---|---|---|
| 2 | 91.42 | 92.07 | 93.15 |
| 4 | 47.86 | 48.11 | 48.40 |
| 6 | {} | 32.53 | 32.66 |
| 9 | 21.79 | 21.84 | 21.88 |
| 15 | 13.14 | 13.15 | 13.16 |
"""
RULE = Rule(
    "tracking",
    "Methods that agree in every other case seldom part in one, and by just a slip of the pen.",
    _EXAMPLE.format("23.41"),
    _EXAMPLE.format("32.41"),
)

_FEWEST_CASES, _REACH, _MOST_LINES = 5, 4, 60
# Against the spread of two lines' ratio in the other cases: how far the ratio is off in this one,
# and how much the line itself varies. The spread is at most a tenth.
_OFF, _VARIES, _WIDEST = 3, 10, 0.1


def expectations(view: View) -> Iterator[Expectation]:
    """It takes a third line, or a trend, to tell which of two cells is the odd one."""
    lines = [line for line in view.targets if line not in view.summaries]
    if len(view.sample) < _FEWEST_CASES or len(lines) > _MOST_LINES:
        return
    # Along a row the numbers are of one kind only where the header is a run of values.
    if view.axis == ROW and not all(is_value(view.sheet.names[COLUMN][j]) for j in view.sample):
        return
    for k, line in enumerate(lines):
        partings: dict[int, list[tuple[float, float, int]]] = {}
        for other in lines[max(k - _REACH, 0) : k] + lines[k + 1 : k + 1 + _REACH]:
            if parting := _parting(view.numbers(here(line)), view.numbers(here(other))):
                partings.setdefault(parting[0], []).append((*parting[1:], other))
        for at, witnesses in partings.items():
            low, high, nearest = min(witnesses, key=lambda witness: witness[1] - witness[0])
            case, names = view.sample[at], view.sheet.names[view.axis]
            if not view.summary(case) and (witnesses[1:] or is_rougher(view, case, line, nearest)):
                followed = " and ".join(names[other] for *_, other in witnesses[:2])
                reason = f"Everywhere else it follows {followed}."
                yield Expectation(view.cell(line, case), low, high, reason)


def _parting(own: Array, other: Array) -> tuple[int, float, float] | None:
    """The one case in which two lines part, and what the cases beside it lead one to expect."""
    (cases,) = np.nonzero(np.isfinite(own[0] + other[0]) & (own[0] != 0) & (other[0] != 0))
    if len(cases) < _FEWEST_CASES:
        return None
    with np.errstate(all="ignore"):
        ratios = own[0, cases] / other[0, cases]
        usual = float(np.sort(ratios)[len(cases) // 2])
        odd = int(np.argmax(abs(ratios / usual - 1)))
        rest = np.delete(ratios, odd) / usual
        spread = float(np.ptp(rest))
        heights = np.log(abs(other[0, cases]))
        usual_heights = np.delete(heights, odd)
        varies = float(np.ptp(usual_heights))
        is_stranger = abs(usual_heights - heights[odd]).min() > varies / 2
        off = float(abs(rest - ratios[odd] / usual).min())
    if not (spread <= _WIDEST and off > _OFF * spread and varies > _VARIES * spread):
        return None
    # A case far from all others may be of another kind, and a few repeated values show nothing.
    if is_stranger or len(set(usual_heights.tolist())) < _FEWEST_CASES - 1:
        return None
    # A slip would hardly bring two methods closer than they are anywhere else.
    if abs(ratios[odd] - 1) < abs(rest * usual - 1).min() < _WIDEST:
        return None
    at = int(cases[odd])
    beside = rest[odd - 1 : odd + 1] if 0 < odd < len(rest) else rest
    ends = [float(ratio * usual * other[0, at]) for ratio in beside]
    rounding = float(own[1, at] + abs(usual) * other[1, at])
    return (at, min(ends) - rounding, max(ends) + rounding) if math.isfinite(sum(ends)) else None
