"""The glyphs that a reader can see on a page, as parallel arrays in the order of painting."""

import ctypes
import re
from dataclasses import dataclass
from functools import partial

import numpy as np
import pypdfium2.raw as raw

from corrigenda.documents.formats.pdf.page.characters import (
    Font,
    beyond_doubt,
    character,
    is_ordinary,
)
from corrigenda.documents.formats.pdf.page.drawing import Drawing
from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.page.native import Array, address, function, outputs, results
from corrigenda.documents.formats.pdf.page.opening import MAX_PAGE_GLYPHS, PageRefused
from corrigenda.documents.formats.pdf.page.signs import drawn_operator
from corrigenda.documents.formats.pdf.page.visibility import visible

_BOLD = re.compile(r"bold|black|heavy|demi|medi\b|bx|\.B\b|SimHei", re.I)
_HALF_AN_EM = list(b"0123456789abdeghknopquvxy")
_STRIDE = 8
_BLANKS = (9, 10, 13, 32, 0xA0, 0x3000)


@dataclass(frozen=True)
class Glyphs:
    """`start`, `end` and `baseline` are as seen by a reader who has turned the page by `angle`."""

    text: list[str]
    start: Array
    end: Array
    baseline: Array
    size: Array
    # Whole degrees, anticlockwise.
    angle: Array
    bold: Array
    # PDFium sees a space before it.
    spaced: Array


def read_glyphs(drawing: Drawing) -> Glyphs | None:
    """None if no text is to be seen."""
    text_page = drawing.page.get_textpage()
    try:
        return _read(drawing, address(text_page))
    finally:
        text_page.close()


def _read(drawing: Drawing, page: int) -> Glyphs | None:
    count = function("FPDFText_CountChars")(page)
    if count > MAX_PAGE_GLYPHS:
        raise PageRefused(f"it has more than {MAX_PAGE_GLYPHS:,} characters")
    indices, codes = _printing(page, count)
    if not len(indices):
        return None
    listed = indices.tolist()
    owners = _owners(page, indices)
    objects, first, owner = np.unique(owners, return_index=True, return_inverse=True)
    handles = objects.tolist()
    fonts, font = np.unique(results("FPDFTextObj_GetFont", handles), return_inverse=True)
    names = [_font_name(handle) for handle in fonts.tolist()]
    font = font[owner]

    matrices = outputs("FPDFText_GetMatrix", indices[first].tolist(), "f", 6, page, struct=True)
    a, b, c, d = matrices.astype(float).T[:4]
    nominal = outputs("FPDFTextObj_GetFontSize", handles, "f", 1)[:, 0]
    size = (np.abs(nominal * (a * d - b * c)) / np.maximum(np.hypot(a, b), 1e-9))[owner]
    way = np.where(nominal < 0, -1, 1)
    angle = (np.rint(np.degrees(np.arctan2(b * way, a * way))).astype(int) % 360)[owner]
    cos, sin = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    x, y = outputs("FPDFText_GetCharOrigin", listed, "d", 2, page).T
    left, top, right, bottom = outputs(
        "FPDFText_GetLooseCharBox", listed, "f", 4, page, struct=True
    ).T.astype(float)
    start, baseline = x * cos + y * sin, x * sin - y * cos
    end = np.maximum(left * cos, right * cos) + np.maximum(top * sin, bottom * sin)
    bitmaps = [font == k for k, name in enumerate(names) if not name]
    size = np.maximum(_true_sizes(size, end - start, baseline, codes, bitmaps), 0.01)
    # A font without a map keeps ASCII in its place, unless it was numbered afresh from 1.
    low = np.bincount(font, codes < 32) > 0.15 * np.bincount(font)

    _, examples, kind = np.unique(font * 2**32 + codes, return_index=True, return_inverse=True)
    asked = indices[examples].tolist()
    unmapped = np.array(results("FPDFText_HasUnicodeMapError", asked, page), bool)
    boxes = outputs("FPDFText_GetCharBox", asked, "d", 4, page)
    extent = np.minimum(boxes[:, 1] - boxes[:, 0], boxes[:, 3] - boxes[:, 2]) / size[examples]
    ordinary = np.array(list(map(is_ordinary, names)))[font[examples]] & ~unmapped
    certain = ordinary & beyond_doubt(codes[examples], extent)
    characters = list(map(chr, np.where(certain, codes[examples], 0).tolist()))
    for example in np.flatnonzero(~certain).tolist():
        k, (x0, x1, y0, y1) = examples.item(example), boxes[example].tolist()
        box, degrees = Box(x0, -y1, x1, -y0), angle.item(k)
        u, v, em = start.item(k), baseline.item(k), size.item(k)
        u0, v0, u1, v1 = box.turned(degrees)
        ink = Box((u0 - u) / em, (v0 - v) / em, (u1 - u) / em, (v1 - v) / em)
        closer = partial(drawn_operator, drawing.page, box, degrees)
        face = Font(names[font.item(k)], not unmapped.item(example), low.item(font.item(k)))
        characters[example] = character(codes.item(k), face, ink, closer)
    text = np.array(characters, object)[kind]

    # The middle of a small letter.
    along, up = (end - start) / 2, 0.3 * size
    seen = visible(drawing, handles, owner, x + along * cos - up * sin, -y - along * sin - up * cos)
    seen &= text != " "
    # Word maps one glyph of a mathematical alphabet to the same letter twice.
    seen[1:] &= ~((codes[1:] > 0xFFFF) & (np.diff(codes) == 0) & (np.diff(start) == 0))
    if not seen.any():
        return None
    bold = np.array([bool(_BOLD.search(name)) for name in names])[font]
    spaced = np.diff(indices, prepend=0) > 1
    columns = (start, end, baseline, size, angle, bold, spaced)
    return Glyphs(text[seen].tolist(), *(column[seen] for column in columns))


def _true_sizes(
    size: Array, width: Array, baseline: Array, codes: Array, bitmaps: list[Array]
) -> Array:
    """A bitmap font may have a scale of its own, so its size is told from its glyphs."""
    if not bitmaps:
        return size
    lettered = np.isin(codes, _HALF_AN_EM)
    settled = np.ones(len(size), bool)
    for own in bitmaps:
        guess = 2 * np.median(width[own & lettered] if (own & lettered).any() else width[own])
        if not 0.4 * guess < np.median(size[own]) < 3 * guess:
            size[own] = guess
            settled[own] = lettered[own].mean() > 0.25
    # A font of signs has the size of the text on its baseline.
    for k in np.flatnonzero(~settled).tolist():
        near = slice(max(k - 6, 0), k + 7)
        level = settled[near] & (np.abs(baseline[near] - baseline[k]) < 0.2)
        size[k] = size[near][level].max() if level.any() else 0.65 * size[k]
    return size


def _printing(page: int, count: int) -> tuple[Array, Array]:
    """The index and the code of each character that is no blank."""
    codes = _codes(page, count)
    kept = (codes[:, None] != _BLANKS).all(axis=1)
    # A font without a map may keep any sign in the place of a blank.
    blanks = np.flatnonzero(~kept)
    kept[blanks] = np.equal(results("FPDFText_HasUnicodeMapError", blanks.tolist(), page), 1)
    pairs = np.flatnonzero((codes[:-1] >> 10 == 0x36) & (codes[1:] >> 10 == 0x37))
    codes[pairs] = 0x10000 + ((codes[pairs] & 0x3FF) << 10) + (codes[pairs + 1] & 0x3FF)
    kept[pairs + 1] = False
    return np.flatnonzero(kept), codes[kept]


def _codes(page: int, count: int) -> Array:
    """The page's whole text comes in one call, but it drops or replaces some characters."""
    units = np.zeros(count + 1, np.uint16)
    written = function("FPDFText_GetText")(page, 0, count, units.ctypes.data)
    codes = units[:count].astype(np.int64)
    unsure = np.flatnonzero((written != count + 1) | (codes >= 0xD800) | (codes < 9))
    codes[unsure] = results("FPDFText_GetUnicode", unsure.tolist(), page)
    return codes


def _owners(page: int, indices: Array) -> Array:
    """The text object of each glyph. An object's glyphs follow each other, so few need asking."""
    known = np.zeros(len(indices), bool)
    known[::_STRIDE] = known[-1] = True
    marks = np.array(results("FPDFText_GetTextObject", indices[known].tolist(), page), np.uint64)
    latest = np.cumsum(known) - 1
    owners = marks[latest]
    unsure = ~known & np.append(marks[1:] != marks[:-1], False)[latest]
    owners[unsure] = results("FPDFText_GetTextObject", indices[unsure].tolist(), page)
    return owners


def _font_name(font: int) -> str:
    name = ctypes.create_string_buffer(128)
    raw.FPDFFont_GetBaseFontName(ctypes.cast(font, raw.FPDF_FONT), name, len(name))
    return name.value.decode("latin-1").rpartition("+")[2]
