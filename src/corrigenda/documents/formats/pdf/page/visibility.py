"""Which glyphs show: not those painted in the colour behind them, clipped away or covered."""

from itertools import chain

import numpy as np
import pypdfium2.raw as raw

from corrigenda.documents.formats.pdf.page.drawing import Drawing, Shape
from corrigenda.documents.formats.pdf.page.native import Array, outputs, results

_UNPAINTED = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)
_FILLED_ONLY = (raw.FPDF_TEXTRENDERMODE_FILL, raw.FPDF_TEXTRENDERMODE_FILL_CLIP)
# Out of 255, in every channel: white padding stays padding in a lightly shaded row.
_FAINT = 30
_MOST_SHAPES = 3_000


def visible(drawing: Drawing, handles: list[int], owner: Array, x: Array, y: Array) -> Array:
    """A glyph has its middle at (x, y), and belongs to the text object `handles[owner]`."""
    placed = [drawing.texts.get(handle, (0, drawing.box)) for handle in handles]
    order = np.array([place[0] for place in placed])[owner]
    left, top, right, bottom = (
        np.fromiter(chain.from_iterable(p[1] for p in placed), float).reshape(-1, 4)[owner].T
    )
    modes = np.array(results("FPDFTextObj_GetTextRenderMode", handles))[owner]
    colours = outputs("FPDFPageObj_GetFillColor", handles, np.int32, 4)[owner]
    filled = (modes == _FILLED_ONLY[0]) | (modes == _FILLED_ONLY[1])
    seen = (left <= x) & (x <= right) & (top <= y) & (y <= bottom)
    seen &= (modes != _UNPAINTED[0]) & (modes != _UNPAINTED[1]) & ~(filled & (colours[:, 3] == 0))

    pale = filled & (colours[:, :3].min(axis=1) > 150)
    behind = np.full((len(x), 3), 255)
    first, any_pale = order.min().item(), pale.any()
    areas = [
        s
        for s in drawing.shapes
        if s.box.bottom - s.box.top > 4 and s.box.width > 4 and (s.picture or s.fill)
    ]
    for shape in areas[:_MOST_SHAPES]:
        hides = shape.order > first and (is_scan(drawing, shape) or shape.fill == (255, 255, 255))
        if not (hides or any_pale):
            continue
        box = shape.box
        inside = (box.left < x) & (x < box.right) & (box.top < y) & (y < box.bottom)
        if any_pale:
            behind[inside & (order > shape.order)] = shape.fill or 0
        covered = inside & (order < shape.order)
        if hides and covered.any() and _is_opaque(drawing, shape):
            seen &= ~covered
    if not any_pale:
        return seen
    return seen & ~(pale & (np.abs(colours[:, :3] - behind).max(axis=1) < _FAINT))


def is_scan(drawing: Drawing, shape: Shape) -> bool:
    """A picture of about the size of the page."""
    page = drawing.box
    return shape.picture and shape.box.width * shape.box.height > 0.8 * page.width * page.height


def _is_opaque(drawing: Drawing, shape: Shape) -> bool:
    if results("FPDFPageObj_HasTransparency", [shape.handle])[0]:
        return False
    if shape.picture:
        # A watermark is transparent through its own mask, which PDFium does not tell of.
        # Text under a scan is told from it by there being no text above.
        return all(order < shape.order for order, _ in drawing.texts.values())
    outlines = drawing.outlines(shape, 5)
    return outlines is not None and len({round(x) for o in outlines for x, _ in o.points}) == 2
