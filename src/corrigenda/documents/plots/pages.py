"""The panels on a page of a PDF: all of them, or those of one caption."""

from collections import Counter

import pypdfium2

from corrigenda.documents.formats.pdf.captions import find_captions
from corrigenda.documents.formats.pdf.page.drawing import read_drawing
from corrigenda.documents.formats.pdf.page.geometry import Box, around
from corrigenda.documents.formats.pdf.page.glyphs import read_glyphs
from corrigenda.documents.formats.pdf.page.opening import PageRefused, open_page
from corrigenda.documents.formats.pdf.page.rules import read_ruling
from corrigenda.documents.formats.pdf.page.words import Word, join_words
from corrigenda.documents.formats.pdf.sheet import Sheet, make_sheets
from corrigenda.documents.plots.framing import Frame
from corrigenda.documents.plots.ink import Ink, read_ink
from corrigenda.documents.plots.panels import NO_CURVES, Page, Panel

RASTER = "it is a raster image"
_NO_TEXT = "its axes do not calibrate: their labels are drawn as outlines, or are added by LaTeX"
_NO_AXES = "no axes that calibrate were found: they need tick marks with numbers as text"
# How far from its frames a figure's legend may stand, in points.
_MARGIN = 130


def read_panels(document: pypdfium2.PdfDocument, number: int, figure: str = "") -> list[Panel]:
    """`figure` is the number in a caption. Raises PageRefused if there is no panel."""
    with open_page(document, number) as opened:
        drawing = read_drawing(opened)
        glyphs = read_glyphs(drawing)
        words = join_words(glyphs) if glyphs else []
        inks = read_ink(drawing) if words else []
        sheets = make_sheets(words, read_ruling(drawing), drawing.box) if figure and words else []
    # The file of one plot has no caption.
    figure = figure if any(not c.of_table for s in sheets for c in find_captions(s)) else ""
    pictures = [s.box for s in drawing.shapes if s.picture and min(s.box.width, s.box.height) > 40]
    for angle in _angles(words):
        page = _turned(inks, words, angle)
        frames = [frame for frame in page.frames if _is_upright(frame)]
        region = drawing.box.turned(angle)
        if figure:
            boxes = [frame.box.turned(-angle) for frame in frames]
            frames = [frames[k] for k in _of_caption(boxes, sheets, figure)]
        if frames:
            if figure:
                region = _region(frames, page.frames)
            panels = page.panels(frames, region)
            for panel in panels:
                covered = any(f.box.turned(-angle).holds(p) for f in frames for p in pictures)
                panel.refusal = RASTER if panel.refusal == NO_CURVES and covered else panel.refusal
            return panels
    if _of_caption(pictures, sheets, figure) if figure else pictures:
        raise PageRefused(RASTER)
    raise PageRefused(_NO_AXES if words else _NO_TEXT)


def _angles(words: list[Word]) -> list[int]:
    """A figure may lie on its side."""
    counts = Counter(word.angle for word in words if word.text[-1].isdigit())
    return [angle for angle in (0, 90, 270, 180) if counts[angle] >= 2]


def _turned(inks: list[Ink], words: list[Word], angle: int) -> Page:
    if not angle:
        return Page(inks, words)
    turned = [word._replace(angle=(word.angle - angle) % 360) for word in words]
    return Page([ink.turned(angle) for ink in inks], turned)


def _is_upright(frame: Frame) -> bool:
    rulers = [*frame.rulers, *(scale.ruler for scale in (*frame.x, *frame.y))]
    return any(not text.angle for ruler in rulers for _, text in ruler.labels)


def _region(frames: list[Frame], all_frames: list[Frame]) -> Box:
    """About the frames, and short of those of other figures."""
    core = around(frame.box for frame in frames)
    left, top = core.left - _MARGIN, core.top - _MARGIN / 2
    right, bottom = core.right + _MARGIN, core.bottom + _MARGIN / 2
    for other in (frame.box for frame in all_frames if frame not in frames):
        if other.bottom <= core.top:
            top = max(top, other.bottom)
        elif other.top >= core.bottom:
            bottom = min(bottom, other.top)
        elif other.right <= core.left:
            left = max(left, other.right)
        elif other.left >= core.right:
            right = min(right, other.left)
    return Box(left, top, right, bottom)


def _of_caption(boxes: list[Box], sheets: list[Sheet], figure: str) -> list[int]:
    """Which of the boxes belong to the figure of that number."""
    for sheet in sheets:
        captions = [caption for caption in find_captions(sheet) if not caption.of_table]
        if not any(caption.number == figure for caption in captions):
            continue
        turned = [box.turned(sheet.angle) for box in boxes]
        places = [caption.box for caption in captions]
        below, above = ([_nearest(b, places, sheet, way) for b in turned] for way in (1, -1))

        def rank(found: list[tuple[float, int] | None], bias: float) -> tuple[int, float]:
            return found.count(None), min((pair[0] for pair in found if pair), default=0) + bias

        # A page sets all its captions on one side. The labels of an axis stand above one below.
        first, second = (below, above) if rank(below, -45) <= rank(above, 0) else (above, below)
        owners = [one or other for one, other in zip(first, second, strict=True)]
        return [k for k, pair in enumerate(owners) if pair and captions[pair[1]].number == figure]
    return []


def _nearest(box: Box, captions: list[Box], sheet: Sheet, way: int) -> tuple[float, int] | None:
    """The distance and index of the caption below it (`way` 1) or above, or else beside it."""
    found = []
    for k, caption in enumerate(captions):
        gap = caption.top - box.bottom if way > 0 else box.top - caption.bottom
        aside = max(-caption.shared_width(box), 0)
        if gap > 0 and sheet.lane(caption).shared_width(box) > 0:
            between = Box(box.left, min(box.y, caption.y), box.right, max(box.y, caption.y))
            prose = [p for p in sheet.inside(between) if p in sheet.prose]
            if sum(not caption.holds(p.box) for p in prose) <= 6:
                found.append((gap + aside, k))
        elif len(captions) == 1 and caption.shared_height(box) > 0:
            found.append((aside, k))
    return min(found, default=None)
