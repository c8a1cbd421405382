"""Finds the lines that carry ticks, and the label that belongs to each tick."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from statistics import median
from typing import NamedTuple

import numpy as np

from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.plots.ink import Ink, Pen
from corrigenda.documents.plots.lettering import Text, tick_value

# In points.
SHORTEST_AXIS = 25
TOUCH = 0.8


class Stroke(NamedTuple):
    """A level or upright piece of a line. It runs from `low` to `high`, and stands `at`."""

    at: float
    low: float
    high: float
    ink: Ink

    @property
    def length(self) -> float:
        return self.high - self.low


@dataclass(eq=False)
class Ruler:
    level: bool
    line: Stroke
    # Ticks, and grid lines that end on it.
    ticks: list[Stroke]
    labels: list[tuple[Stroke, Text]] = field(default_factory=list)
    # 1 where the labels are below it or to its right, else -1.
    side: int = 0

    def is_tick(self, stroke: Stroke) -> bool:
        return _is_short(stroke, self.line)

    def seen(self, box: Box) -> Box:
        """With x along the ruler, and y across it."""
        return box if self.level else Box(box.top, box.left, box.bottom, box.right)

    def gap(self, text: Text) -> float:
        box = self.seen(text.box)
        return box.top - self.line.at if self.side > 0 else self.line.at - box.bottom

    def spans_as(self, other: "Ruler") -> bool:
        ends = self.line.low - other.line.low, self.line.high - other.line.high
        return self.level == other.level and max(map(abs, ends)) < TOUCH


def find_rulers(inks: list[Ink], texts: list[Text]) -> list[Ruler]:
    """Every line with ticks. One that has numbers on both sides comes twice."""
    numbers = [t for t in texts if _is_number(t.text)]
    level, upright = _strokes(inks, True), _strokes(inks, False)
    rulers = []
    for is_level, lines, across in ((True, level, upright), (False, upright, level)):
        across = [s for s in across if s.ink.pen.stroke or not _is_area(s.ink)]
        at, low, high = np.array([s[:3] for s in across]).reshape(-1, 3).T
        for line in _distinct(lines):
            ends_on = np.minimum(abs(low - line.at), abs(high - line.at)) < TOUCH
            astride = (abs((low + high) / 2 - line.at) < 0.2 * (high - low)) & (high - low < 14)
            touching = (ends_on | astride) & (line.low - TOUCH < at) & (at < line.high + TOUCH)
            ticks = [across[k] for k in np.flatnonzero(touching)]
            if len(ticks) >= 2:
                sides = [Ruler(is_level, line, ticks, side=side) for side in (1, -1)]
                for ruler in sides:
                    ruler.labels = _labels(ruler, numbers)
                rulers += [ruler for ruler in sides if len(ruler.labels) >= 2] or [
                    Ruler(is_level, line, ticks)
                ]
    return rulers


def _is_number(text: str) -> bool:
    return tick_value(text) is not None or tick_value(text, ",") is not None


def _is_area(ink: Ink) -> bool:
    return min(ink.box.width, ink.box.height) > 2


def _is_short(tick: Stroke, line: Stroke) -> bool:
    return tick.length < max(14, 0.04 * line.length)


def _strokes(inks: list[Ink], level: bool) -> list[Stroke]:
    return [
        stroke
        for ink in inks
        if not ink.curved
        and len(ink.points) <= 12
        and ink.size > 0.5
        # A square marker is no tick.
        and not (ink.closed and ink.size < SHORTEST_AXIS and _is_area(ink))
        for stroke in _strokes_of(ink, level)
    ]


def _strokes_of(ink: Ink, level: bool) -> Iterator[Stroke]:
    points = ink.points if level else ink.points[:, ::-1]
    if not ink.pen.stroke and not _is_area(ink):
        # A line that is painted as a thin rectangle.
        (low, top), (high, bottom) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
        if high - low > 2 * (bottom - top):
            yield Stroke((top + bottom) / 2, low, high, ink)
    elif ink.is_rectilinear:
        listed = points.tolist()
        for (u0, v0), (u1, v1) in zip(listed, listed[1:] + listed[:1] * ink.closed, strict=False):
            if abs(v1 - v0) < 0.03 and abs(u1 - u0) > 0.5:
                yield Stroke((v0 + v1) / 2, min(u0, u1), max(u0, u1), ink)


def _distinct(strokes: list[Stroke]) -> list[Stroke]:
    """The long ones; of those that coincide, the first to be painted."""
    found: dict[tuple[int, ...], Stroke] = {}
    for stroke in strokes:
        if stroke.length > SHORTEST_AXIS:
            found.setdefault(tuple(round(4 * v) for v in stroke[:3]), stroke)
    return list(found.values())


def _labels(ruler: Ruler, numbers: list[Text]) -> list[tuple[Stroke, Text]]:
    line = ruler.line
    outside = max(
        (
            (tick.high - line.at if ruler.side > 0 else line.at - tick.low)
            for tick in ruler.ticks
            if ruler.is_tick(tick)
        ),
        default=0,
    )
    # Labels that are flush on their far side leave a wider gap beside a short one.
    reach = 1.7 if ruler.level else 3.2
    beside = [t for t in numbers if -0.1 * t.size < ruler.gap(t) < outside + reach * t.size]
    found = [(tick, text) for text in beside if (tick := _tick_of(ruler, ruler.ticks, text))]
    # A dash of the grid or the edge of a marker may touch the line too, but is unlike the rest.
    for usual, _ in Counter(_make(tick) for tick, _ in found).most_common(1):
        alike = [tick for tick in ruler.ticks if _make(tick) == usual]
        found = [(_tick_of(ruler, alike, text) or tick, text) for tick, text in found]
    # The row nearest the line, and not a title or a second row behind it.
    nearest: dict[float, tuple[Stroke, Text]] = {}
    for tick, text in sorted(found, key=lambda pair: ruler.gap(pair[1])):
        nearest.setdefault(round(tick.at, 1), (tick, text))
    found = sorted(nearest.values(), key=lambda pair: pair[0].at)
    if not found or min(ruler.gap(t) - 1.7 * t.size for _, t in found) > outside:
        return []
    boxes = [ruler.seen(text.box) for _, text in found]
    row = median(box.y for box in boxes)
    return [
        (tick, text)
        for (tick, text), box in zip(found, boxes, strict=True)
        if box.top - text.size * (not ruler.level)
        < row
        < box.bottom + text.size * (not ruler.level)
    ]


def _make(tick: Stroke) -> tuple[int, Pen]:
    return round(tick.length * 2), tick.ink.pen


def _tick_of(ruler: Ruler, ticks: list[Stroke], text: Text) -> Stroke | None:
    """The label only says which tick is meant: the longest near its middle, as minor ones crowd."""
    box = ruler.seen(text.box)
    # A slanted label may hang from either end, so its tick must be the only one over it.
    slanted = text.angle % 90 != 0
    reach = 0.45 * text.size + box.width / 2 if slanted else max(0.45 * text.size, 0.3 * box.width)
    near = [tick for tick in ticks if abs(tick.at - box.x) < reach]
    near = list(filter(ruler.is_tick, near)) or near
    if not near:
        return None
    weight = max((round(tick.length, 1), tick.ink.pen.width) for tick in near)
    near = [t for t in near if t.length > weight[0] - 0.3 and t.ink.pen.width >= weight[1]]
    best = min(near, key=lambda tick: abs(tick.at - box.x))
    rivals = [t for t in near if abs(t.at - best.at) > TOUCH]
    clear = all(abs(t.at - box.x) > abs(best.at - box.x) + 0.25 * text.size for t in rivals)
    return best if clear and not (slanted and rivals) else None
