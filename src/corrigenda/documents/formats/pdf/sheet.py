"""A page as it is seen when held so that some of its text runs from left to right."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from statistics import median

from corrigenda.documents.formats.pdf.page.geometry import Box, around
from corrigenda.documents.formats.pdf.page.phrases import Phrase, join_phrases
from corrigenda.documents.formats.pdf.page.rules import Ruling
from corrigenda.documents.formats.pdf.page.words import Word

# In ems: wider than most stretched spaces, and narrower than most gutters.
_PHRASE_GAP = 0.85
# Five words, or ten ideographs.
_PROSE = re.compile(r"(?>.*?(?:[^\W\d_\u2e80-\ud7af]{2,}|[\u2e80-\ud7af]{2})){5}")


@dataclass
class Sheet:
    angle: int
    page: Box
    # From the top down.
    phrases: list[Phrase]
    ruling: Ruling
    # Words that run another way, such as upright headers.
    aslant: list[Word]

    @cached_property
    def size(self) -> float:
        """Of most of the text."""
        return median([word.size for phrase in self.phrases for word in phrase.words])

    @cached_property
    def box(self) -> Box:
        return around([phrase.box for phrase in self.phrases])

    @cached_property
    def prose(self) -> set[Phrase]:
        """Lines that read like running text."""
        return {
            phrase
            for phrase in self.phrases
            if phrase.right - phrase.left > 14 * phrase.size
            and _PROSE.match(" ".join([word.text for word in phrase.words]))
        }

    @cached_property
    def gutter(self) -> float | None:
        """Between the two columns of a page that has them."""
        page = self.page
        # In the page's order, so that a tie between edges goes the same way in every run.
        lines = [p for p in self.phrases if p in self.prose]
        wide = [p for p in lines if 0.28 * page.width < p.box.width < 0.48 * page.width]
        ends = [p.right + 3 for p in wide if p.left < page.x - 0.25 * page.width]
        starts = [p.left - 3 for p in wide if p.right > page.x + 0.25 * page.width]
        for edges in (starts, ends):
            for edge, count in Counter(map(round, edges)).most_common(1):
                if count >= 4 and abs(edge - page.x) < 0.07 * page.width:
                    return edge
        return None

    def fills_column(self, phrase: Phrase) -> bool:
        """Whether it is a line of prose in one of the page's two columns."""
        if self.gutter is None or phrase not in self.prose:
            return False
        inner = min(abs(phrase.left - self.gutter), abs(phrase.right - self.gutter))
        return phrase.box.width > 0.28 * self.page.width and inner < 3 * phrase.size

    def lane(self, box: Box) -> Box:
        """The column of the page that `box` stands in, or the whole page."""
        if self.gutter is None or box.left < self.gutter - 6 < box.right - 12:
            return self.box
        if box.x < self.gutter:
            return self.box._replace(right=self.gutter)
        return self.box._replace(left=self.gutter)

    def inside(self, box: Box) -> list[Phrase]:
        left, top, right, bottom = box
        return [
            p
            for p in self.phrases
            if top <= p.baseline - 0.27 * p.size <= bottom and p.left < right and p.right > left
        ]


def make_sheets(words: list[Word], ruling: Ruling, page: Box) -> list[Sheet]:
    """One for each way in which a fair amount of text runs, the commonest first."""
    words = _without_watermarks(words)
    counts = Counter([word.angle for word in words]).most_common()
    return [
        Sheet(
            angle,
            page.turned(angle),
            join_phrases([word for word in words if word.angle == angle], _PHRASE_GAP),
            ruling.turned(angle),
            [word for word in words if word.angle != angle],
        )
        for angle, count in counts
        if angle % 90 == 0 and count >= min(8, counts[0][1])
    ]


def _without_watermarks(words: list[Word]) -> list[Word]:
    """Large text that is written across other text, with all else in its size and direction."""
    usual = median([word.size for word in words[::3]])
    large = [word for word in words if word.size > 1.6 * usual and len(word.text) > 1][:20]
    small = (
        [word.box.turned(-word.angle) for word in words if word.size < 1.2 * usual] if large else []
    )
    marks = set()
    for word in large:
        box = word.box.turned(-word.angle)
        if word.angle % 90 or sum(map(box.holds, small)) > 1:
            marks.add((word.size, word.angle))
    return [word for word in words if (word.size, word.angle) not in marks] if marks else words


def lines_of(phrases: list[Phrase]) -> list[list[Phrase]]:
    """Phrases that share a baseline, from the top down and from left to right."""
    lines: list[list[Phrase]] = []
    level, size = -float("inf"), 0.0
    for phrase in sorted(phrases, key=lambda phrase: phrase.baseline):
        # A cell may hold nothing but a raised sign, such as a degree.
        larger = size < 0.85 * phrase.size
        starts = phrase.baseline - level >= (0.5 if larger else 0.35) * phrase.size
        if starts:
            lines.append([])
        if starts or larger:
            level, size = phrase.baseline, phrase.size
        lines[-1].append(phrase)
    return [sorted(line, key=lambda phrase: phrase.left) for line in lines]
