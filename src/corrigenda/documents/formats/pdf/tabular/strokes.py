"""Reads what is drawn as part of a cell's text: a fraction's bar, a root, an overline, a minus."""

import re

from corrigenda.documents.formats.pdf.page.characters import UNKNOWN
from corrigenda.documents.formats.pdf.page.geometry import Box, around
from corrigenda.documents.formats.pdf.page.phrases import join_phrases
from corrigenda.documents.formats.pdf.page.rules import Ruling
from corrigenda.documents.formats.pdf.page.words import SPACE, Word

_MOST_STROKES = 600
_ROOTS = ("√", UNKNOWN)


def read_strokes(words: list[Word], ruling: Ruling, em: float) -> tuple[list[Word], list[Box]]:
    """The words with such strokes spelt out, and the horizontal rules that are left."""
    width = around(word.box for word in words).width if words else 0
    bars = [rule for rule in ruling.across if rule.width < min(12 * em, 0.8 * width)]
    read = set()
    # The shortest first, as a root may stand in a fraction.
    for bar in sorted(bars, key=lambda bar: bar.width)[:_MOST_STROKES]:
        near = [
            word for word in words if -0.75 * word.size < word.baseline - bar.top < 1.1 * word.size
        ]
        for reader in (_root, _fraction, _overline, _minus):
            if change := reader(bar, near, em):
                old, new = change
                words = [word for word in words if word not in old] + [new]
                read.add(bar)
                break
    words = [_lowered(word, words) if word.text in _ROOTS else word for word in words]
    marks = [mark for mark in ruling.art[:_MOST_STROKES] if _stands_for_text(mark, words, em)]
    unknown = [Word(m.left, m.right, m.y + 0.27 * em, em, UNKNOWN) for m in marks]
    return words + unknown, [rule for rule in ruling.across if rule not in read]


Change = tuple[list[Word], Word] | None


def _along(bar: Box, near: list[Word], *, below: bool) -> list[Word]:
    """The one phrase that lies within the bar's length on that side of it, or nothing."""
    words = [
        word
        for word in near
        if bar.left - 1 < word.left
        and word.right < bar.right + 1
        and (word.baseline > bar.top) == below
    ]
    return words if len(join_phrases(words, 0.4)) == 1 else []


def _root(bar: Box, near: list[Word], em: float) -> Change:
    signs = [w for w in near if w.text[-1] in _ROOTS and abs(w.right - bar.left) < 0.25 * em]
    under = _along(bar, near, below=True) if signs else []
    if not under:
        return None
    text = signs[0].text + _spelt(under)
    return [signs[0], *under], max(under, key=lambda w: w.size)._replace(
        left=signs[0].left, right=bar.right, text=text
    )


def _lowered(sign: Word, words: list[Word]) -> Word:
    """TeX hangs a root's sign from its bar, which may be lost in a rule of the table."""
    for word in words:
        drop = (word.baseline - sign.baseline) / word.size
        if 0.5 < drop < 1.05 and abs(word.left - sign.right) < 0.1 * word.size:
            return sign._replace(baseline=word.baseline)
    return sign


def _fraction(bar: Box, near: list[Word], em: float) -> Change:
    above = _along(bar, near, below=False)
    below = _along(bar, near, below=True) if above else []
    if not below:
        return None
    top, bottom = (around(word.box for word in part) for part in (above, below))
    # An underline lies closer under its text, which is of the full size.
    underline = bar.top - top.bottom < 0.1 * em and top.height > 0.8 * em
    centred = max(abs(top.x - bar.x), abs(bottom.x - bar.x)) < 0.25 * em
    if underline or not centred or max(top.width, bottom.width) < bar.width - 0.45 * em:
        return None
    # The whole part of a mixed number must not run into the numerator.
    mixed = any(-1 <= bar.left - w.right < 0.4 * em and w.text[-1].isdigit() for w in near)
    left = bar.left + (1 + 2 * SPACE * em) * mixed
    text = f"{_spelt(above)}/{_spelt(below)}"
    return above + below, Word(left, bar.right, bar.top + 0.25 * em, em, text)


def _overline(bar: Box, near: list[Word], em: float) -> Change:
    if any(0 < bar.top - w.baseline < 0.4 * w.size and w.box.shared_width(bar) > 0 for w in near):
        return None  # it underlines the row above
    for word in near:
        close = 0.45 < (word.baseline - bar.top) / word.size < 0.95
        if (
            close
            and word.left - 1 < bar.left
            and abs(bar.right - word.right) < 1
            and bar.width < 4 * em
        ):
            return [word], word._replace(text=word.text + "\N{COMBINING OVERLINE}")
    return None


def _minus(bar: Box, near: list[Word], em: float) -> Change:
    if bar.width < 1.1 * em and not any(word.box.holds(bar) for word in near):
        for word in near:
            rise, space = word.baseline - bar.top, word.left - bar.right
            if 0.12 < rise / word.size < 0.5 and -0.15 < space / word.size < 0.6:
                return [], word._replace(left=bar.left, right=word.left, text="−")
    return None


def _stands_for_text(mark: Box, words: list[Word], em: float) -> bool:
    """A small picture or curve may be a sign or a formula; not so one that lies behind the text."""
    if mark.height > 2.5 * em:
        return False
    met = [word.box for word in words if mark.meets(word.box, -1)]
    if not met:
        return True
    # A root's sign reaches out on the left only.
    inner = around(met)
    return abs(mark.right - inner.right) < 0.3 * em < inner.left - mark.left < 1.2 * em


def _spelt(words: list[Word]) -> str:
    text = " ".join(phrase.text for phrase in join_phrases(words, 2))
    return text if re.fullmatch(r"[\d.]+|\w", text) else f"({text})"
