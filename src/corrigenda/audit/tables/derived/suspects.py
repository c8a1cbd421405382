"""How well a slip in one cell would explain the relations that fail.

The weight of a repair is the chance of the slip that would undo it, times the chance of the derived
cells given the repair, times how much better it suits the rest of its column.
"""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from corrigenda.audit.numbers.rounding import significant, usual_precision, written_like
from corrigenda.audit.numbers.slips import Slip, intended_numbers, slips
from corrigenda.audit.tables.derived.intervals import Interval
from corrigenda.audit.tables.derived.links import Link, overlaps
from corrigenda.audit.tables.derived.sheet import ROW, Entry, Position, Sheet, entry

# The share of each kind of slip among wrong cells, and of no kind for each e-fold of the error.
_EACH_KIND, _NO_KIND = 0.15, 0.015
# A derived cell can also be miscalculated, or left over from an earlier draft.
_MISCALCULATED = 5
# How often a cell departs from the precision of its column, and from its trend.
_ODD_PRECISION, _ODD_TREND = 0.03, 0.01
_NEIGHBOURS = 6


class Suspect(NamedTuple):
    cell: Position
    weight: float
    # The likeliest repair, and its slip if one can be named.
    repair: str
    slip: Slip | None


def suspect(sheet: Sheet, cell: Position, links: Sequence[Link]) -> Suspect | None:
    """None unless some number in this cell would satisfy all of `links`, in which it stands."""
    typed = sheet.entries[cell]
    links = sorted(links, key=lambda link: link.verdict != "mismatch")
    column = _Column(sheet, cell)
    is_derived = any(link.cell == cell for link in links)

    def weight(plain: str) -> float:
        repair = entry(plain) if typed.unit else entry(plain)._replace(unit=0.0)
        fit = _fit(sheet, links, cell, repair) if math.isfinite(repair.value) else 0.0
        if not fit:
            return 0.0
        # A free number with one more digit is one of ten times as many.
        rarity = 1.0 if is_derived else 0.1 ** max(significant(plain) - significant(typed.plain), 0)
        return fit * rarity * column.suits(repair) / column.suits(typed)

    named = []
    for plain in intended_numbers(typed.plain):
        if (fit := weight(plain)) and (slip := _slip(typed.plain, plain)):
            ways = min(slip.ways, 10 * significant(plain))
            named.append(Suspect(cell, fit * _EACH_KIND / ways, plain, slip))
    unnamed = []
    for root, count in _roots(sheet, links[0], cell):
        plain = written_like(typed.plain, Decimal(repr(root)))
        if fit := weight(plain):
            chance = unnamed_chance(entry(typed.plain), root) * (
                _MISCALCULATED if is_derived else 1
            )
            unnamed.append(Suspect(cell, fit * count * chance, plain, None))
    if not (found := named + unnamed):
        return None
    best, total = max(found, key=lambda one: one.weight), sum(one.weight for one in found)
    if best.weight < total / 2 and unnamed:
        best = max(unnamed, key=lambda one: one.weight)
    if is_derived and unnamed:
        # Of the slips that fit, the one that gives just what the printed inputs do.
        best = next((one for one in named if best.slip and one.repair == unnamed[0].repair), best)
    return best._replace(weight=total)


def unnamed_chance(typed: Entry, value: float) -> float:
    """Of typing just this number for the value, by no slip that has a name."""
    return _NO_KIND * typed.unit / max(abs(value - typed.value), typed.unit, 1e-300)


def _slip(typed: str, meant: str) -> Slip | None:
    return min(slips(typed, Decimal(meant), meant), key=lambda slip: slip.ways, default=None)


def _fit(sheet: Sheet, links: Sequence[Link], cell: Position, repair: Entry) -> float:
    """The chance of the derived cells after the repair, over that of the sound ones before."""
    fit = 1.0
    for link in links:
        printed = sheet.entries[link.cell]
        allowed = link.allowed if link.cell == cell else link.range_with(sheet, cell, repair)
        result = repair if link.cell == cell else printed
        if not allowed or not overlaps(result, allowed, 2.5 if link.verdict == "near" else 0.5):
            return 0.0
        fit *= _chance(link, result, allowed)
        if link.verdict != "mismatch":
            fit /= _chance(link, printed, link.allowed)
    return fit


def _spread(link: Link, result: Entry, allowed: Interval) -> float:
    """A standard deviation. The roundings of several inputs partly cancel."""
    from_inputs = (allowed[1] - allowed[0]) / len(link.inputs) ** 0.25
    return max(math.hypot(from_inputs, result.unit) / math.sqrt(12), 1e-300)


def _chance(link: Link, result: Entry, allowed: Interval) -> float:
    spread = _spread(link, result, allowed)
    z = min(abs(result.value - (allowed[0] + allowed[1]) / 2) / spread, 3.0)
    share = result.unit / (spread * math.sqrt(math.tau)) if result.unit else 1.0
    return max(min(share, 1.0), 1e-30) * math.exp(-z * z / 2)


def _roots(sheet: Sheet, link: Link, cell: Position) -> Iterator[tuple[float, float]]:
    """Values of the cell that satisfy the link, each with how many printed numbers near it do."""
    printed, typed = sheet.entries[link.cell], entry(sheet.entries[cell].plain)
    width = _spread(link, printed, link.allowed) * math.sqrt(math.tau)
    if link.cell == cell:
        yield link.centre(sheet), max(width / (typed.unit or width), 1.0)
        return

    def excess(value: float) -> float:
        allowed = link.range_with(sheet, cell, Entry("", value, 0.0))
        return (allowed[0] + allowed[1]) / 2 - printed.value if allowed else math.nan

    size = abs(typed.value) or typed.unit
    grid = sorted(sign * size * 4.0**k for k in range(-10, 11) for sign in (1, -1))
    for (low, below), (high, above) in pairwise((value, excess(value)) for value in grid):
        if not below * above <= 0:
            continue
        for _ in range(50):
            middle = (low + high) / 2
            low, high = (middle, high) if excess(middle) * below > 0 else (low, middle)
            if high - low <= min(typed.unit, abs(low)) / 100:
                break
        step = abs(excess(low + typed.unit) - excess(low))
        yield (low + high) / 2, max(width / step, 1.0) if step > 0 else 1.0


class _Column:
    """What the neighbours of a cell lead one to expect of it."""

    def __init__(self, sheet: Sheet, cell: Position) -> None:
        row, j = cell
        rows = range(row - _NEIGHBOURS, row + _NEIGHBOURS + 1)
        others = {
            i - row: sheet.entries[i, j]
            for i in rows
            if i != row and (i, j) in sheet.entries and i not in sheet.summaries[ROW]
        }
        self._usual = usual_precision([other.plain for other in others.values()])
        signs = {math.copysign(1, other.value) * bool(other.value) for other in others.values()}
        # A column of one sign is followed in its logarithms.
        self._sign = signs.pop() if len(signs) == 1 else 0.0
        self._expected = self._scatter = 0.0
        if len(others) < 3 or row in sheet.summaries[ROW]:
            return
        heights = {i: self._height(other.value) for i, other in others.items()}
        a, b = sorted(heights, key=abs)[:2]
        self._expected = heights[a] - a * (heights[b] - heights[a]) / (b - a)
        slopes = [(y - x) / (k - i) for (i, x), (k, y) in pairwise(heights.items())]
        bend = median(abs(q - p) for p, q in pairwise(slopes))
        grain = others[a].unit / (abs(others[a].value) if self._sign else 1)
        self._scatter = max(bend, 0.1 * median(map(abs, slopes)), grain) * (1 if a * b < 0 else 3)

    def suits(self, number: Entry) -> float:
        suits = 1.0 if not self._usual or self._usual(number.plain) else _ODD_PRECISION
        if not self._scatter:
            return suits
        if self._sign and number.value * self._sign <= 0:
            return suits * _ODD_TREND
        z = min(abs(self._height(number.value) - self._expected) / self._scatter, 1e6)
        return suits * max((1 + z * z / 3) ** -2, _ODD_TREND)

    def _height(self, value: float) -> float:
        return math.log(abs(value)) if self._sign else value
