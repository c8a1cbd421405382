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
_PROSE = re.compile(r"[^\W\d_\u2e80-\ud7af]{2,}|[\u2e80-\ud7af]{2}")


@dataclass
class Sheet:
    angle: int
    # From the top down.
    phrases: list[Phrase]
    ruling: Ruling
    # Words that run another way, such as upright headers.
    aslant: list[Word]

    @cached_property
    def size(self) -> float:
        """Of most of the text."""
        return median(word.size for phrase in self.phrases for word in phrase.words)

    @cached_property
    def box(self) -> Box:
        return around(phrase.box for phrase in self.phrases)

    @cached_property
    def prose(self) -> set[Phrase]:
        """Lines that read like running text."""
        return {
            phrase
            for phrase in self.phrases
            if phrase.right - phrase.left > 14 * phrase.size
            and len(_PROSE.findall(" ".join(word.text for word in phrase.words))) >= 5
        }

    @cached_property
    def gutter(self) -> float | None:
        """Between the two columns of a page that has them."""
        box = self.box
        wide = [p for p in self.prose if 0.38 * box.width < p.box.width < 0.52 * box.width]
        ends = [p.right + 3 for p in wide if p.right < box.x + 0.03 * box.width]
        starts = [p.left - 3 for p in wide if p.left > box.x - 0.03 * box.width]
        for edges in (starts, ends):
            for edge, count in Counter(map(round, edges)).most_common(1):
                if count >= 4 and abs(edge - box.x) < 0.08 * box.width:
                    return edge
        return None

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


def make_sheets(words: list[Word], ruling: Ruling) -> list[Sheet]:
    """One for each way in which a fair amount of text runs, the commonest first."""
    counts = Counter(word.angle for word in words).most_common()
    return [
        Sheet(
            angle,
            join_phrases((word for word in words if word.angle == angle), _PHRASE_GAP),
            ruling.turned(angle),
            [word for word in words if word.angle != angle],
        )
        for angle, count in counts
        if angle % 90 == 0 and count >= min(8, counts[0][1])
    ]


def lines_of(phrases: list[Phrase]) -> list[list[Phrase]]:
    """Phrases that share a baseline, from the top down and from left to right."""
    lines: list[list[Phrase]] = []
    for phrase in sorted(phrases, key=lambda phrase: phrase.baseline):
        if lines and phrase.baseline - lines[-1][0].baseline < 0.35 * phrase.size:
            lines[-1].append(phrase)
        else:
            lines.append([phrase])
    return [sorted(line, key=lambda phrase: phrase.left) for line in lines]
