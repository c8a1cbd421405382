"""Tells a sign by its ink, for fonts that name their glyphs wrongly or not at all."""

import numpy as np
import pypdfium2
import pypdfium2.raw as raw

from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.page.native import Array

_PIXELS = 32
# Each sign as strokes (x0, y0, x1, y1) that fill the unit square.
_STROKES: dict[str, list[tuple[float, float, float, float]]] = {
    "+": [(0, 0.5, 1, 0.5), (0.5, 0, 0.5, 1)],
    "×": [(0, 0, 1, 1), (0, 1, 1, 0)],
    "∗": [(0.5, 0, 0.5, 1), (0, 0.24, 1, 0.76), (0, 0.76, 1, 0.24)],
    "=": [(0, 0.08, 1, 0.08), (0, 0.92, 1, 0.92)],
    "±": [(0, 0.44, 1, 0.44), (0.5, 0, 0.5, 0.85), (0, 0.97, 1, 0.97)],
    "∓": [(0, 0.56, 1, 0.56), (0.5, 1, 0.5, 0.15), (0, 0.03, 1, 0.03)],
    "<": [(1, 0, 0, 0.5), (0, 0.5, 1, 1)],
    ">": [(0, 0, 1, 0.5), (1, 0.5, 0, 1)],
    "≤": [(1, 0, 0, 0.37), (0, 0.37, 1, 0.74), (0, 0.97, 1, 0.97)],
    "≥": [(0, 0, 1, 0.37), (1, 0.37, 0, 0.74), (0, 0.97, 1, 0.97)],
}
# How far the ink may stray from the strokes, and the strokes from the ink.
_STRAY = 0.14


def plain_mark(ink: Box) -> str:
    """A bar or a dot, or nothing. `ink` is in ems from the glyph's origin."""
    if ink.height < 0.13 and 0.3 < ink.width < 1.05 and -0.45 < ink.y < -0.15:
        return "−"
    if 0.04 < ink.height < 0.19 and 0.75 < ink.width / ink.height < 1.33:
        return "." if -0.12 < ink.y < 0 else "·" if -0.4 < ink.y < -0.18 else ""
    return ""


def could_be_operator(ink: Box) -> bool:
    return 0.3 < ink.width < 0.9 and 0.12 < ink.height < 1.35 * ink.width and -0.45 < ink.y < -0.15


def drawn_operator(page: pypdfium2.PdfPage, box: Box, degrees: int) -> str:
    """The operator that is painted in `box` of the page, or nothing."""
    dark = np.rot90(_darkness(page, box), -round(degrees / 90))
    rows, columns = np.nonzero(dark)
    if len(rows) < _PIXELS:
        return ""
    ink = np.column_stack([(v - v.min()) / max(np.ptp(v), 1) for v in (columns, rows)])
    misfits = {}
    for sign, strokes in _STROKES.items():
        ideal = np.vstack([np.linspace(stroke[:2], stroke[2:], 24) for stroke in strokes])
        distances = np.linalg.norm(ink[:, None] - ideal, axis=2)
        misfits[sign] = max(distances.min(axis=0).max(), distances.min(axis=1).max())
    best = min(misfits, key=misfits.__getitem__)
    return best if misfits[best] < _STRAY else ""


def _darkness(page: pypdfium2.PdfPage, box: Box) -> Array:
    # PDFium draws from the top left corner of the page as it is displayed, so turned.
    left, bottom, right, top = page.get_bbox()
    rotation = page.get_rotation()
    sheet, box = Box(left, -top, right, -bottom).turned(rotation), box.turned(rotation)
    across, down = _PIXELS / max(box.width, 0.01), _PIXELS / max(box.height, 0.01)
    matrix = raw.FS_MATRIX(
        across, 0, 0, down, (sheet.left - box.left) * across, (sheet.top - box.top) * down
    )
    bitmap = pypdfium2.PdfBitmap.new_native(_PIXELS, _PIXELS, raw.FPDFBitmap_Gray)
    bitmap.fill_rect((255, 255, 255, 255), 0, 0, _PIXELS, _PIXELS)
    raw.FPDF_RenderPageBitmapWithMatrix(
        bitmap, page, matrix, raw.FS_RECTF(0, 0, _PIXELS, _PIXELS), 0
    )
    grey = bitmap.to_numpy().reshape(_PIXELS, _PIXELS).astype(int)
    bitmap.close()
    return np.rot90(2 * grey < grey.min() + grey.max(), rotation // 90)
