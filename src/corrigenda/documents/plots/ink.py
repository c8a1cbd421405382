"""A page's paths as polylines, each with the pen that drew it."""

import ctypes
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from corrigenda.audit.curves.plot import Array
from corrigenda.documents.formats.pdf.page.drawing import Colour, Drawing
from corrigenda.documents.formats.pdf.page.geometry import Box, Matrix
from corrigenda.documents.formats.pdf.page.native import function, outputs, results
from corrigenda.documents.formats.pdf.page.opening import PageRefused

MAX_VERTICES = 1_000_000
WHITE = (255, 255, 255)

_T = np.linspace(0, 1, 9)[1:, None]
_BEZIER = np.hstack([(1 - _T) ** 3, 3 * _T * (1 - _T) ** 2, 3 * _T**2 * (1 - _T), _T**3])


class Pen(NamedTuple):
    stroke: Colour | None
    fill: Colour | None
    width: float
    # The lengths of dashes and gaps, in widths.
    dashes: tuple[float, ...]


@dataclass(eq=False)
class Ink:
    """One connected part of a path. y runs down the page."""

    points: Array
    pen: Pen
    # The parts of one path share it.
    order: int
    # What a clip leaves of its path.
    window: Box
    # The points that were given, without those that we put on curves between them.
    knots: Array

    def __post_init__(self) -> None:
        self.curved = len(self.knots) < len(self.points)
        self.box = Box(*self.points.min(axis=0).tolist(), *self.points.max(axis=0).tolist())
        self.size = max(self.box.width, self.box.height)
        self.closed = len(self.points) > 3 and (
            not self.pen.stroke or math.dist(self.points[0], self.points[-1]) < 0.02
        )

    @property
    def is_level(self) -> bool:
        return self.box.height < 0.03 < self.box.width

    @property
    def is_upright(self) -> bool:
        return self.box.width < 0.03 < self.box.height

    @property
    def is_rectangle(self) -> bool:
        return self.closed and len(self.points) <= 6 and self.is_rectilinear

    @property
    def is_rectilinear(self) -> bool:
        return bool((np.abs(np.diff(self.points, axis=0)).min(axis=1) < 0.03).all())

    def turned(self, degrees: int) -> "Ink":
        cos, sin = (round(of(math.radians(degrees)), 12) for of in (math.cos, math.sin))
        turn, window = np.array([[cos, sin], [-sin, cos]]), self.window.turned(degrees)
        return Ink(self.points @ turn, self.pen, self.order, window, self.knots @ turn)


def read_ink(drawing: Drawing) -> list[Ink]:
    """In the order of painting."""
    shapes = [shape for shape in drawing.shapes if not shape.picture]
    handles = [shape.handle for shape in shapes]
    if sum(results("FPDFPath_CountSegments", handles)) > MAX_VERTICES:
        raise PageRefused(f"its paths have more than {MAX_VERTICES:,} points")
    found = []
    for shape, matrix, (width,), count in zip(
        shapes,
        outputs("FPDFPageObj_GetMatrix", handles, "f", 6, struct=True).tolist(),
        outputs("FPDFPageObj_GetStrokeWidth", handles, "f", 1).tolist(),
        results("FPDFPageObj_GetDashCount", handles),
        strict=True,
    ):
        a, b, c, d, _, _ = Matrix(*matrix).then(shape.placement)
        drawn = round(width * math.sqrt(abs(a * d - b * c)), 2) if shape.stroke else 0
        dashes = _dashes(shape.handle, count, width) if shape.stroke and count > 0 else ()
        pen = Pen(shape.stroke, shape.fill, drawn, dashes)
        for outline in drawing.outlines(shape, MAX_VERTICES) or ():
            if len(outline.points) > 1:
                knots = points = np.array(outline.points)
                if bent := outline.bent:
                    knots = np.delete(points, bent[::3] + bent[1::3], axis=0)
                    points = np.concatenate(list(_flattened(points, bent)))
                found.append(Ink(points, pen, shape.order, shape.box, knots))
    return found


def _dashes(handle: int, count: int, width: float) -> tuple[float, ...]:
    lengths = (ctypes.c_float * count)()
    function("FPDFPageObj_GetDashArray")(handle, ctypes.addressof(lengths), count)
    return tuple(round(length / (width or 1), 1) for length in lengths)


def _flattened(points: Array, bent: list[int]) -> Iterator[Array]:
    done = 0
    for first in bent[::3]:
        if first and first + 3 <= len(points):
            yield points[done:first]
            yield _BEZIER @ points[first - 1 : first + 3]
            done = first + 3
    yield points[done:]
