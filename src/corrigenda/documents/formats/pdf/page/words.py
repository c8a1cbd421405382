"""Joins glyphs that touch on one baseline into words."""

import re
import unicodedata
from dataclasses import fields
from functools import partial
from itertools import pairwise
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
_MARKS = {*_ACCENTS, "+"}
# Dots that lead the eye along a row.
_LEADER = re.compile(r"(?:\.{4}|…{2})[.…]*|_{4,}|-{4,}")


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
    glyphs = _composed(glyphs)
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
    # A leader is one word, whether or not its dots are spaced or touch the text.
    whole = "".join(text)
    initials = "".join([glyph[0] for glyph in text]) if _LEADER.search(whole) else ""
    for leader in _LEADER.finditer(initials):
        first, last = leader.start(), leader.end() - 1
        if initials[last + 1 : last + 2].isdigit() and gap[last] < SPACE < abs(gap[last - 1]):
            last -= 1  # the point of .5
        apart[first:last] &= np.abs(gap[first:last]) > 1
        apart[[edge for edge in (first - 1, last) if 0 <= edge < len(apart)]] = True
    firsts = np.flatnonzero(np.concatenate([[True], apart]))
    edges = [*firsts.tolist(), len(text)]
    if len(whole) == len(text):
        texts = [whole[a:b] for a, b in pairwise(edges)]
    else:
        texts = ["".join(text[a:b]) for a, b in pairwise(edges)]
    columns = zip(
        start[firsts].tolist(),
        np.maximum.reduceat(end, firsts).tolist(),
        baseline[firsts].tolist(),
        size[firsts].tolist(),
        texts,
        glyphs.bold[firsts].tolist(),
        glyphs.angle[firsts].tolist(),
        strict=True,
    )
    return list(map(partial(tuple.__new__, Word), columns))


def is_leader(word: Word) -> bool:
    return bool(_LEADER.fullmatch(word.text))


def _composed(glyphs: Glyphs) -> Glyphs:
    """TeX builds an accented letter of two glyphs, and some publishers build ± so."""
    if _MARKS.isdisjoint(glyphs.text):
        return glyphs
    text, middle = list(glyphs.text), (glyphs.start + glyphs.end) / 2
    marks = [k for k, glyph in enumerate(text) if glyph in _MARKS]
    for k in marks:
        for other in (k + 1, k - 1, k - 2):
            if not (0 <= other < len(text) and text[other]):
                continue
            em = glyphs.size[other]
            drop = (glyphs.baseline[k] - glyphs.baseline[other]) / em
            if abs(middle[k] - middle[other]) > 0.22 * em or abs(drop) > 0.6:
                continue
            if text[k] in _ACCENTS and text[other].isalpha():
                letter = text[other].replace("ı", "i") + _ACCENTS[text[k]]
                text[other], text[k] = unicodedata.normalize("NFC", letter), ""
            elif text[k] == "+" and text[other] in "−-–_" and drop < 0.1:
                text[k], text[other] = "±", ""
            break
    kept = np.array(list(map(bool, text)))
    arrays = (getattr(glyphs, column.name)[kept] for column in fields(glyphs)[1:])
    return Glyphs(list(filter(None, text)), *arrays)
