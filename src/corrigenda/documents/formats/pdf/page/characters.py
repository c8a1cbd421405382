"""Decides which character a glyph shows: the one that its font names, unless the ink says no."""

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.page.native import Array
from corrigenda.documents.formats.pdf.page.signs import could_be_operator, plain_mark
from corrigenda.documents.symbol_font import from_symbol_font

UNKNOWN = "\N{REPLACEMENT CHARACTER}"

# Fonts of symbols that are known to sit in the places of digits and letters.
_PI_FONT = re.compile(r"Math(ematical)?[-_ ]?Pi|Pi-?(One|Two|Three|Four|Five|Six)|Wingdings", re.I)
_MATHS_FONT = re.compile(
    r"CM(SY|MI|EX|BSY)|Math|MT(SY|MI|EX)|MS[AB]M|Symbol|stmary|(tx|px)(sy|ex)", re.I
)
# What the signs of publishers' fonts turn into: ¼ for =, þ for +, ð and Þ for brackets.
_STAND_INS = "¼½þðÞÀÁÂÃÆ"
_DASHES = "-‐‑‒–—―−－﹣一ー─"
_DOTS = ".·⋅∙•．・‧"
_HYPHEN_AT_LINE_END = 2
# Ligatures, full-width forms and mathematical alphabets.
_VARIANTS = re.compile("[\ufb00-\ufb06\uff01-\uff5e\u210e\U0001d400-\U0001d7ff]")


class Font(NamedTuple):
    name: str
    # False where a glyph's code is only its place in the font, and no character.
    mapped: bool
    # Many of its glyphs have the codes of control characters.
    renumbered: bool


def is_ordinary(font: str) -> bool:
    return not _PI_FONT.search(font)


def beyond_doubt(codes: Array, extents: Array) -> Array:
    """Which glyphs of ordinary fonts need no look: ideographs, and letters that are no bar or dot.

    `extents` is the lesser of the ink's width and height, in ems.
    """
    letters = ((codes | 32) >= ord("a")) & ((codes | 32) <= ord("z")) & (extents > 0.19)
    return letters | ((codes > ord("一")) & (codes <= 0x9FFF))


def character(code: int, font: Font, ink: Box, operator: Callable[[], str]) -> str:
    """`ink` is in ems from the glyph's origin. `operator` takes a closer look, which is slow."""
    mapped = font.mapped
    if code == _HYPHEN_AT_LINE_END and mapped:
        return "-"
    if 0xF020 <= code <= 0xF0FF and "symbol" in font.name.lower():
        return _plain(from_symbol_font(chr(code), "Symbol"))
    named = chr(code) if code < 0x110000 else UNKNOWN
    if mapped and named in _DASHES + _DOTS + "\xad":
        return "-" if named == "\xad" else _plain(named)
    if mark := plain_mark(ink):
        return mark
    if ink.width <= 0 or ink.height <= 0:
        return " " if named.isspace() or unicodedata.category(named) == "Cf" else _plain(named)
    credible = _credible(named, font)
    # A digit is taller than it is wide, but for the small old-style ones.
    squat = named.isdigit() and ink.width > max(0.42, 0.88 * ink.height)
    doubtful = not credible or squat or named in _STAND_INS
    if (doubtful or not (mapped or named.isalnum())) and could_be_operator(ink):
        sign = operator()
        if sign:
            return sign
    if not mapped and named == ";" and ink.top > -0.2:
        return ","  # TeX's maths italic
    misshapen = squat and ink.width > max(0.55, 1.15 * ink.height)
    return _plain(named) if credible and not misshapen else UNKNOWN


def _credible(named: str, font: Font) -> bool:
    if unicodedata.category(named) in ("Cc", "Co", "Cn", "Cs") or not is_ordinary(font.name):
        return False
    if not font.mapped:
        # Text fonts without a map, such as TeX's bitmaps, keep ASCII in its place.
        return named.isascii() and not font.renumbered and not _MATHS_FONT.search(font.name)
    # Word gives the raised and lowered forms of Cambria Math the codes of Indic letters.
    return not ("\u0700" <= named < "\u1d00" and "Cambria" in font.name)


def _plain(named: str) -> str:
    if unicodedata.category(named) in ("Cc", "Co", "Cn", "Cs"):
        return UNKNOWN
    return unicodedata.normalize("NFKC", named) if _VARIANTS.match(named) else named
