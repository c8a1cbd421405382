"""Joins glyphs that touch on one baseline into words."""

import itertools
import re
import unicodedata
from typing import NamedTuple

import numpy as np

from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.page.glyphs import Glyphs

# In ems. TeX's thin space is 0.17.
SPACE = 0.13
ASCENT, DESCENT = 0.72, 0.18

_ACCENTS = dict(
    zip(
        "´¨ˆ˜ˇ¯˙˘˚˝`",
        "\u0301\u0308\u0302\u0303\u030c\u0304\u0307\u0306\u030a\u030b\u0300",
        strict=True,
    )
)
_ACCENTED = re.compile(f"([{''.join(_ACCENTS)}])([^\\W\\d])")
# Dots that lead the eye along a row.
_LEADER = re.compile(r"[.…·]*(?:\.{4}|…{2})[.…·]*|_{4,}|-{4,}")


class Word(NamedTuple):
    """Its place is as seen by a reader who has turned the page by `angle`."""

    left: float
    right: float
    baseline: float
    size: float
    text: str
    bold: bool = False
    angle: int = 0

    @property
    def box(self) -> Box:
        top, bottom = self.baseline - ASCENT * self.size, self.baseline + DESCENT * self.size
        return Box(self.left, top, self.right, bottom)


def join_words(glyphs: Glyphs) -> list[Word]:
    """In the order of painting."""
    text, start, baseline, size = glyphs.text, glyphs.start, glyphs.baseline, glyphs.size
    end, em = glyphs.end.copy(), np.maximum(size[1:], size[:-1])
    gap = (start[1:] - end[:-1]) / em
    # An italic letter leans into the space after it.
    for k in np.flatnonzero(glyphs.spaced[1:] & (gap > 0.02) & (gap <= SPACE)).tolist():
        if text[k].isalpha() and text[k + 1].isalpha():
            end[k], gap[k] = start[k + 1] - 1.1 * SPACE * em[k], 1
    apart = (
        (gap > SPACE)
        | (np.diff(start) < -0.3 * em)
        | (np.abs(np.diff(baseline)) > 0.05 * em)
        | (np.abs(np.diff(size)) > 0.1 * em)
        | (np.diff(glyphs.angle) != 0)
    )
    whole = "".join(text)
    if leaders := list(_LEADER.finditer(whole)):
        offsets = np.cumsum([len(glyph) for glyph in text])[:-1]
        apart |= np.isin(offsets, [edge for leader in leaders for edge in leader.span()])
    firsts = np.flatnonzero(np.concatenate([[True], apart]))
    edges = [*firsts.tolist(), len(text)]
    texts = ["".join(text[a:b]) for a, b in itertools.pairwise(edges)]
    if _ACCENTED.search(whole):
        texts = [_ACCENTED.sub(_composed, word) for word in texts]
    return list(
        map(
            Word,
            start[firsts].tolist(),
            np.maximum.reduceat(end, firsts).tolist(),
            baseline[firsts].tolist(),
            size[firsts].tolist(),
            texts,
            glyphs.bold[firsts].tolist(),
            glyphs.angle[firsts].tolist(),
        )
    )


def is_leader(word: Word) -> bool:
    return bool(_LEADER.fullmatch(word.text))


def _composed(found: re.Match[str]) -> str:
    """TeX paints an accent first, and then its letter."""
    return unicodedata.normalize("NFC", found[2].replace("ı", "i") + _ACCENTS[found[1]])
