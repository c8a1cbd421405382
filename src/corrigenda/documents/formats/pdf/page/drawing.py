"""The objects of a page in painting order, with forms unfolded and every transform applied."""

import ctypes
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import pypdfium2
import pypdfium2.raw as raw

from corrigenda.documents.formats.pdf.page.geometry import FLIP, Box, Matrix, around
from corrigenda.documents.formats.pdf.page.native import address, function, outputs, results
from corrigenda.documents.formats.pdf.page.opening import (
    MAX_FORM_DEPTH,
    MAX_PAGE_OBJECTS,
    PageRefused,
)

Colour = tuple[int, int, int]
Point = tuple[float, float]


class Shape(NamedTuple):
    """A path, or a picture: an image or a gradient."""

    # What shows of it, the width of its stroke included.
    box: Box
    picture: bool
    fill: Colour | None
    stroke: Colour | None
    # Later objects cover earlier ones.
    order: int
    handle: int
    # From the coordinates of the form that holds it to those of the page.
    placement: Matrix


class Outline(NamedTuple):
    """One connected part of a path. A curved one lists its control points too."""

    points: list[Point]
    # The indices of the points that belong to Bézier segments, three to each.
    bent: list[int]


@dataclass
class Drawing:
    """Use it only while its page is open."""

    page: pypdfium2.PdfPage
    box: Box
    shapes: list[Shape] = field(default_factory=list)
    # Where each form object stands. An included figure is usually one.
    forms: list[Box] = field(default_factory=list)
    # For each text object by its handle: its order, and the box that it is clipped to.
    texts: dict[int, tuple[int, Box]] = field(default_factory=dict)
    count: int = 0

    def outlines(self, shape: Shape, most: int) -> list[Outline] | None:
        """None for a path of more than `most` segments. An image gives its box."""
        if not self.page.raw:
            raise ValueError("The page is closed.")
        count = function("FPDFPath_CountSegments")(shape.handle)
        if count > most:
            return None
        if count < 0:
            left, top, right, bottom = shape.box
            corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
            return [Outline(corners, [])]
        segments = results("FPDFPath_GetPathSegment", range(count), shape.handle)
        place = _matrix(shape.handle).then(shape.placement).point
        found: list[Outline] = []
        for (x, y), kind, closes in zip(
            outputs("FPDFPathSegment_GetPoint", segments, np.float32, 2).tolist(),
            results("FPDFPathSegment_GetType", segments),
            results("FPDFPathSegment_GetClose", segments),
            strict=True,
        ):
            if kind == raw.FPDF_SEGMENT_MOVETO or not found:
                found.append(Outline([], []))
            elif kind == raw.FPDF_SEGMENT_BEZIERTO:
                found[-1].bent.append(len(found[-1].points))
            points = found[-1].points
            points.append(place(x, y))
            if closes and points[-1] != points[0]:
                points.append(points[0])
        return found


def read_drawing(page: pypdfium2.PdfPage) -> Drawing:
    drawing = Drawing(page, FLIP.box(Box(*page.get_bbox())))
    _unfold(drawing, address(page), FLIP, drawing.box, 0)
    return drawing


def _unfold(drawing: Drawing, owner: int, placement: Matrix, window: Box, depth: int) -> None:
    family = "FPDFFormObj" if depth else "FPDFPage"
    count = function(f"{family}_CountObjects")(owner)
    if depth > MAX_FORM_DEPTH:
        raise PageRefused(f"its drawings are nested more than {MAX_FORM_DEPTH} deep")
    if drawing.count + count > MAX_PAGE_OBJECTS:
        raise PageRefused(f"it has more than {MAX_PAGE_OBJECTS:,} objects")
    handles = results(f"{family}_GetObject", range(count), owner)
    kinds = results("FPDFPageObj_GetType", handles)
    clips = results("FPDFPageObj_GetClipPath", handles)
    clipped = results("FPDFClipPath_CountPaths", clips)
    drawn = [h for h, kind in zip(handles, kinds, strict=True) if kind != raw.FPDF_PAGEOBJ_TEXT]
    looks = zip(
        outputs("FPDFPageObj_GetBounds", drawn, np.float32, 4).tolist(),
        outputs("FPDFPath_GetDrawMode", drawn, np.int32, 2).tolist(),
        outputs("FPDFPageObj_GetFillColor", drawn, np.uint32, 4).tolist(),
        outputs("FPDFPageObj_GetStrokeColor", drawn, np.uint32, 4).tolist(),
        strict=True,
    )
    windows: dict[int, Box] = {}
    for handle, kind, clip, paths in zip(handles, kinds, clips, clipped, strict=True):
        drawing.count += 1
        shown = window
        for path in range(paths):
            # Objects under one clip share its segments, so the first of them names it.
            key = function("FPDFClipPath_GetPathSegment")(clip, path, 0)
            if key not in windows:
                windows[key] = placement.box(_clip_box(clip, path)) if key else window
            shown = shown.cut(windows[key])
        if kind == raw.FPDF_PAGEOBJ_TEXT:
            drawing.texts[handle] = drawing.count, shown
            continue
        bounds, (filled, stroked), fill, stroke = next(looks)
        left, bottom, right, top = bounds
        box = placement.box(bounds) if depth else Box(left, -top, right, -bottom)
        if not shown.encloses(box):
            box = box.cut(shown)
        if kind == raw.FPDF_PAGEOBJ_FORM:
            drawing.forms.append(box)
            _unfold(drawing, handle, _matrix(handle).then(placement), shown, depth + 1)
        elif box.left <= box.right and box.top <= box.bottom:
            colours = (
                tuple(fill[:3]) if filled and fill[3] else None,
                tuple(stroke[:3]) if stroked and stroke[3] else None,
            )
            picture = kind != raw.FPDF_PAGEOBJ_PATH
            if kind == raw.FPDF_PAGEOBJ_IMAGE and _is_one_pixel(handle):
                picture, colours = False, (tuple(fill[:3]), None)
            if picture or any(colours):
                drawing.shapes.append(
                    Shape(box, picture, *colours, drawing.count, handle, placement)
                )


def _is_one_pixel(image: int) -> bool:
    """How dvips paints a rule or a shaded cell."""
    return outputs("FPDFImageObj_GetImagePixelSize", [image], np.uint32, 2).max() == 1


def _matrix(handle: int) -> Matrix:
    matrix = raw.FS_MATRIX()
    function("FPDFPageObj_GetMatrix")(handle, ctypes.addressof(matrix))
    return Matrix(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f)


def _clip_box(clip: int, path: int) -> Box:
    count = function("FPDFClipPath_CountPathSegments")(clip, path)
    segments = [function("FPDFClipPath_GetPathSegment")(clip, path, k) for k in range(count)]
    points = outputs("FPDFPathSegment_GetPoint", segments, np.float32, 2).tolist()
    return around(Box(x, y, x, y) for x, y in points)
