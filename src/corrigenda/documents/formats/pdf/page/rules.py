"""Sorts what is drawn on a page into straight rules and all the rest."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise

from corrigenda.documents.formats.pdf.page.drawing import Colour, Drawing, Outline, Shape
from corrigenda.documents.formats.pdf.page.geometry import Box, around

# In points. PDFium's box of a stroke is wider than its ink.
_THIN = 3.6
_MOST_SEGMENTS = 2_000
# Past these a page holds a dense plot, whose paths are not looked into.
_MOST_OUTLINES = 4_000
_MOST_SHADES = 1_500


@dataclass
class Ruling:
    """A rule is a box of no thickness."""

    across: list[Box] = field(default_factory=list)
    down: list[Box] = field(default_factory=list)
    # Curves, slanted lines, specks and pictures.
    art: list[Box] = field(default_factory=list)

    def turned(self, degrees: int) -> "Ruling":
        across, down, art = (
            [box.turned(degrees) for box in boxes] for boxes in (self.across, self.down, self.art)
        )
        if degrees % 180:
            across, down = down, across
        return Ruling(sorted(across, key=lambda rule: rule.top), sorted(down), art)

    def within(self, box: Box) -> "Ruling":
        return Ruling(
            [rule for rule in self.across if box.meets(rule, 2)],
            [rule for rule in self.down if box.meets(rule, 2)],
            [mark for mark in self.art if box.holds(mark)],
        )


def read_ruling(drawing: Drawing) -> Ruling:
    ruling = Ruling()
    shades: list[tuple[Box, Colour]] = []
    budget = _MOST_OUTLINES
    for shape in drawing.shapes:
        left, top, right, bottom = box = shape.box
        if right - left < _THIN or bottom - top < _THIN:
            _add_bar(ruling, box)
            continue
        if not shape.picture and not shape.stroke and min(shape.fill or (0,)) >= 250:
            continue  # white on white
        budget -= 1
        simple = budget > 0 and not shape.picture
        outlines = drawing.outlines(shape, _MOST_SEGMENTS) if simple else None
        if outlines is None or not all(map(_is_square, outlines)):
            ruling.art.append(box)
            continue
        for outline in outlines:
            _add_outline(ruling, shades, shape, outline)
    _add_edges(ruling, shades[:_MOST_SHADES])
    swapped = [Box(top, left, bottom, right) for left, top, right, bottom in ruling.down]
    down = [Box(top, left, bottom, right) for left, top, right, bottom in _joined(swapped)]
    return Ruling(_joined(ruling.across), down, ruling.art)


def _add_bar(ruling: Ruling, box: Box) -> None:
    left, top, right, bottom = box
    if right - left > 1.5 * (bottom - top):
        y = (top + bottom) / 2
        ruling.across.append(Box(left, y, right, y))
    elif bottom - top > 1.5 * (right - left):
        x = (left + right) / 2
        ruling.down.append(Box(x, top, x, bottom))


def _is_square(outline: Outline) -> bool:
    """All its sides run across or down, but for rounded or mitred corners."""
    steps = [(abs(x1 - x0), abs(y1 - y0)) for (x0, y0), (x1, y1) in pairwise(outline.points)]
    slanted = sum(max(step) for step in steps if min(step) > 0.3 + 0.002 * max(step))
    return slanted <= 0.08 * sum(map(max, steps))


def _add_outline(
    ruling: Ruling, shades: list[tuple[Box, Colour]], shape: Shape, outline: Outline
) -> None:
    xs, ys = zip(*outline.points, strict=True)
    box = Box(min(xs), min(ys), max(xs), max(ys)).cut(shape.box)
    if box.width < 0 or box.height < 0:
        return
    if min(box.width, box.height) < _THIN:
        _add_bar(ruling, box)
    elif (shape.stroke and min(shape.stroke) < 250) or (shape.stroke and not shape.fill):
        for (x0, y0), (x1, y1) in pairwise(outline.points):
            side = around([Box(x0, y0, x0, y0), Box(x1, y1, x1, y1)]).cut(shape.box)
            if 0 <= min(side.width, side.height) < 1:
                _add_bar(ruling, side)
    elif shape.fill and min(shape.fill) < 250:
        shades.append((box, shape.fill))


def _add_edges(ruling: Ruling, shades: list[tuple[Box, Colour]]) -> None:
    """The edge of a shaded cell serves as a rule."""
    cells: list[tuple[Box, Colour]] = []
    for box, colour in shades:
        # Word shades a cell, and then each line in it once more.
        if not any(c == colour and cell.encloses(box, 0.5) for cell, c in cells[-8:]):
            cells.append((box, colour))
    tops, bottoms, lefts = defaultdict(list), defaultdict(list), defaultdict(list)
    for box, colour in cells:
        key = colour, round(box.left), round(box.right)
        tops[key].append(box.top)
        bottoms[key].append(box.bottom)
        lefts[round(box.top), round(box.bottom)].append(box.left)
    for box, colour in cells:
        key = colour, round(box.left), round(box.right)
        for y, others in ((box.top, bottoms[key]), (box.bottom, tops[key])):
            if all(abs(y - other) > 0.2 for other in others):
                ruling.across.append(Box(box.left, y, box.right, y))
        if any(abs(x - box.right) < _THIN for x in lefts[round(box.top), round(box.bottom)]):
            ruling.down.append(Box(box.right, box.top, box.right, box.bottom))


def _joined(rules: list[Box]) -> list[Box]:
    """Makes one rule of the pieces that lie end to end across the page. From the top down."""
    levels: list[list[Box]] = []
    for rule in sorted(rules, key=lambda rule: rule.top):
        if levels and rule.top - levels[-1][0].top < 1:
            levels[-1].append(rule)
        else:
            levels.append([rule])
    joined = []
    for level in levels:
        level.sort()
        left, y, right, _ = level[0]
        for rule in level[1:]:
            if rule.left > right + 2.1:
                joined.append(Box(left, y, right, y))
                left, y = rule.left, rule.top
            right = max(right, rule.right)
        joined.append(Box(left, y, right, y))
    return joined
