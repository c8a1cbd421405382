"""Sorts a plot's ink into lines and markers."""

import math
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from corrigenda.audit.curves.plot import Array
from corrigenda.documents.formats.pdf.page.drawing import Colour
from corrigenda.documents.formats.pdf.page.geometry import Box, around
from corrigenda.documents.plots.ink import WHITE, Ink


class Look(NamedTuple):
    """What tells one series of markers from another. A legend may show it at another size."""

    form: str
    stroke: Colour | None
    fill: Colour | None


@dataclass(eq=False)
class Marker:
    x: float
    y: float
    look: Look
    box: Box
    order: int
    # How far from (x, y) its program may have meant the point, with the width of its edge.
    doubt: float
    # It is the first of its kind in a row, or among the last, as a legend's sample is.
    outermost: bool = False


def sort_ink(inks: list[Ink], largest: float) -> tuple[list[Ink], list[Marker]]:
    """Lines, and markers of up to `largest` points. Areas are neither."""
    lines: list[Ink] = []
    markers: list[Marker] = []
    inks = [ink for ink in inks if ink.size > 0.05 or not ink.curved]
    for group in _concentric(_chained(inks), largest):
        if group[0].size <= largest and (marker := _marker(group)):
            markers.append(marker)
        else:
            lines += [ink for ink in group if ink.pen.stroke and not (ink.pen.fill and ink.closed)]
    for k, marker in enumerate(markers):
        looks = [other.look for other in markers[k : k + 4]]
        first = not k or markers[k - 1].look != marker.look
        marker.outermost = first or looks != [marker.look] * 4
    return lines, markers


def _chained(inks: list[Ink]) -> list[Ink]:
    """Programs cut a long line into paths, each of which starts where the last one ended."""
    chains: list[list[Ink]] = []
    for ink in inks:
        chain = chains[-1] if chains else []
        alike = chain and chain[0].pen == ink.pen and not (chain[0].closed or ink.closed)
        if alike and math.dist(chain[-1].points[-1], ink.points[0]) < 0.02:
            chain.append(ink)
        elif (
            alike
            and len(chain[0].points) > 50
            and math.dist(ink.points[-1], chain[0].points[0]) < 0.02
        ):
            chain.insert(0, ink)
        else:
            chains.append([ink])
    return [
        Ink(
            np.concatenate([first.points, *(ink.points[1:] for ink in rest)]),
            first.pen,
            first.order,
            around(ink.window for ink in (first, *rest)),
            np.concatenate([first.knots, *(ink.knots[1:] for ink in rest)]),
        )
        if rest
        else first
        for first, *rest in chains
    ]


def _concentric(inks: list[Ink], largest: float) -> list[list[Ink]]:
    """A cross is two strokes, and a disc may be filled and then edged."""
    groups: list[list[Ink]] = []
    for ink in inks:
        group = groups[-1] if groups else []
        if group and max(ink.size, group[0].size) <= largest and _is_part(ink, group):
            group.append(ink)
        else:
            groups.append([ink])
    return groups


def _is_part(ink: Ink, group: list[Ink]) -> bool:
    first = group[0]
    if not (first.closed or ink.closed) and first.pen != ink.pen:
        return False
    if first.closed != ink.closed and first.pen.stroke != ink.pen.stroke:
        return False
    small, large = sorted((ink.size, first.size))
    if 0.3 < small < 0.6 * large:
        return False
    # The same stroke again is the next marker, however near.
    if any(other.pen == ink.pen and _is_copy(ink, other) for other in group):
        return False
    if first.closed and ink.closed:
        centred = math.dist((first.box.x, first.box.y), (ink.box.x, ink.box.y)) < 0.1
        return centred and _is_copy(ink, first) and not (ink.pen.fill and first.pen.fill)
    spoke = not (first.closed or ink.closed) and math.dist(ink.points[0], first.points[0]) < 0.02
    reach = 0.2 * large if small <= 0.3 else 0.1
    return spoke or math.dist((first.box.x, first.box.y), (ink.box.x, ink.box.y)) < reach


def _is_copy(ink: Ink, other: Ink) -> bool:
    count = min(len(ink.points), len(other.points))
    if abs(len(ink.points) - len(other.points)) > 1:
        return False
    return bool(np.ptp(ink.points[:count] - other.points[:count], axis=0).max() < 0.15)


def _marker(group: list[Ink]) -> Marker | None:
    box = around(ink.box for ink in group)
    closed = [ink for ink in group if ink.closed]
    strokes = [ink for ink in group if not ink.closed and ink.size > 0.3]
    stroke = next((ink.pen.stroke for ink in group if ink.pen.stroke), None)
    fill = next((ink.pen.fill for ink in closed if ink.pen.fill), None)
    if closed:
        corners = _corners(closed[0])
        box = closed[0].box
        form = "round" if closed[0].curved or len(corners) > 12 else _form(corners, box)
        form += "+" * (len(strokes) > 1)
    elif len(strokes) > 1 and all(len(ink.points) == 2 for ink in strokes):
        corners = np.concatenate([ink.points for ink in strokes])
        form = f"{len(strokes)} strokes, {sum(ink.is_level for ink in strokes)} level"
    elif not strokes and group[0].pen.width > 1:
        corners, form, fill = group[0].points, "dot", stroke
    else:
        return None
    if {stroke, fill} <= {None, WHITE} or not 0.5 * box.width <= box.height <= 2 * box.width + 0.3:
        return None
    x, y = (box.x, box.y) if form.startswith("round") else corners.mean(axis=0).tolist()
    doubt = math.dist((x, y), (box.x, box.y))
    # matplotlib's triangle fills a square about the point; other programs' are about equilateral.
    if len(corners) == 3 and abs(box.width - box.height) < 0.03 * box.width:
        x, y = box.x, box.y
    width = max(ink.pen.width for ink in group) if form != "dot" else 0
    return Marker(x, y, Look(form, stroke, fill), box, group[0].order, max(doubt, width))


def _corners(ink: Ink) -> Array:
    points = ink.points
    distinct = np.hypot(*(points - np.roll(points, 1, axis=0)).T) > 0.02
    return points[distinct] if distinct.any() else points[:1]


def _form(corners: Array, box: Box) -> str:
    """The count of its corners, and how many are on each side of its box."""
    near = 0.1 * max(box.width, box.height)
    sides = Counter(
        side
        for x, y in corners.tolist()
        for side, gap in enumerate((x - box.left, y - box.top, box.right - x, box.bottom - y))
        if gap < near
    )
    return f"{len(corners)}: {[sides[side] for side in range(4)]}"
