"""Joins neighbouring words into phrases, with their raised and lowered parts."""

import itertools
from collections import defaultdict
from collections.abc import Callable, Iterable

from corrigenda.documents.formats.pdf.page.characters import UNKNOWN
from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.page.words import ASCENT, DESCENT, SPACE, Word

Parted = Callable[[Word, Word], bool]

# Signs that look raised wherever they stand.
_HIGH = set("′″°'’")
# How many of the phrases that began last, in a band of the page, may still go on.
_RECENT = 6
_CIRCLES = ("◦", "∘")


class Phrase:
    """Words on one line. `baseline` and `size` are those of its main text."""

    __slots__ = ("_box", "_text", "baseline", "last", "left", "right", "size", "words")

    def __init__(self, words: list[Word]) -> None:
        self.words = words
        self.left, self.right = words[0].left, words[-1].right
        self.baseline, self.size = words[0].baseline, words[0].size
        self.last = words[-1]
        self._box: Box | None = None
        self._text = words[0].text if len(words) == 1 else ""

    def absorb(self, other: "Phrase") -> None:
        if other.size > 1.1 * self.size:
            self.baseline, self.size = other.baseline, other.size
        self.words = sorted(self.words + other.words)
        self._box, self._text = None, ""
        if other.right > self.right:
            self.right, self.last = other.right, other.last

    @property
    def box(self) -> Box:
        if self._box is None:
            top, bottom = self.baseline - ASCENT * self.size, self.baseline + DESCENT * self.size
            self._box = Box(self.left, top, self.right, bottom)
        return self._box

    @property
    def text(self) -> str:
        """With ^{...} and _{...}."""
        if not self._text:
            self._text = self._spelt()
        return self._text

    def _spelt(self) -> str:
        parts: list[str] = []
        scripts: dict[str, list[Word]] = {}
        reach = self.left
        for word, before in zip(self.words, [None, *self.words], strict=False):
            if before and word.left < reach and _overprinted(before, word):
                if word.text != before.text:
                    parts.append(UNKNOWN)
                continue
            level = "" if word.baseline == self.baseline else self._level(word)
            script = scripts.get(self._level(before), [word])[-1] if before and scripts else word
            shifted = abs(word.baseline - script.baseline) > 0.12 * script.size
            if (
                before
                and shifted
                and word.size < 0.9 * script.size
                and word.left > script.right - 0.2 * word.size
            ):
                # A script of a script.
                inner = "^" if word.baseline < script.baseline else "_"
                nested = script._replace(
                    right=word.right, text=f"{script.text}{inner}{{{word.text}}}"
                )
                scripts[self._level(before)][-1] = nested
                reach = max(reach, word.right)
                continue
            if scripts and not level:
                parts += _scripts(scripts)
                scripts = {}
            if level:
                scripts.setdefault(level, []).append(word)
            else:
                gap = word.left - reach > SPACE * self.size
                parts.append(" " + word.text if gap and before else word.text)
            reach = max(reach, word.right)
        return "".join(parts + _scripts(scripts))

    def _level(self, word: Word) -> str:
        rise = (self.baseline - word.baseline) / self.size
        small = word.size < 0.9 * self.size
        if rise > (0.15 if small else 0.24):
            return "^"
        return "_" if rise < (-0.07 if small else -0.24) else ""


def join_phrases(words: Iterable[Word], gap: float, parted: Parted | None = None) -> list[Phrase]:
    """Words of one angle join across `gap` ems, unless they are `parted`. From the top down."""
    runs: list[list[Word]] = []
    end = level = em = float("inf")
    for word in words:
        left, right, baseline, size = word[:4]
        if (
            0 <= left - end < gap * size
            and -0.05 * size < baseline - level < 0.05 * size
            and 0.9 * size < em < 1.1 * size
            and not (parted and parted(runs[-1][-1], word))
        ):
            runs[-1].append(word)
        else:
            runs.append([word])
        end, level, em = right, baseline, size

    # Painting order proves nothing, so the runs are joined again from left to right.
    phrases: list[Phrase] = []
    near: dict[int, list[Phrase]] = defaultdict(list)
    for run in map(Phrase, sorted(runs)):
        band = int(run.baseline // 12)
        best, least = None, float("inf")
        for k in (band - 1, band, band + 1):
            for phrase in near.get(k, ())[-_RECENT:]:
                if run.left - phrase.right < 2 * gap * phrase.size:
                    misfit = _misfit(phrase, run, gap)
                    if misfit < least and not (parted and parted(phrase.last, run.words[0])):
                        best, least = phrase, misfit
        if best:
            best.absorb(run)
        else:
            phrases.append(run)
            near[band].append(run)
    return sorted(phrases, key=lambda phrase: (phrase.baseline, phrase.left))


def _misfit(phrase: Phrase, run: Phrase, gap: float) -> float:
    """How far `run` is off the line of `phrase`; infinite if it does not go on from it."""
    host, guest = (run, phrase) if run.size > 1.1 * phrase.size else (phrase, run)
    rise = (host.baseline - guest.baseline) / host.size
    space = (run.left - phrase.right) / host.size
    if abs(rise) < 0.2:
        fits = space < gap and guest.size > 0.35 * host.size
    elif guest.size < 0.9 * host.size:
        fits = -0.45 < rise < 0.68 and space < min(gap, 0.45) and guest.size > 0.45 * host.size
    else:
        fits = -0.35 < rise < 0.55 and -0.15 < space < 0.2
    return abs(rise) if fits else float("inf")


def _overprinted(before: Word, word: Word) -> bool:
    """A copy makes a word bold. One number on top of another makes both unreadable."""
    if word.left > before.right - 0.3 * word.size:
        return False
    if abs(word.baseline - before.baseline) > 0.1 * word.size:
        return False
    if word.text == before.text:
        return word.left - before.left < 0.15 * word.size
    return word.text[-1].isdigit() and before.text[-1].isdigit()


def _scripts(scripts: dict[str, list[Word]]) -> list[str]:
    parts = []
    # As authors write them: x_{i}^{2}, but 0.5^{+0.1}_{−0.2}.
    for level in sorted(scripts, reverse=not ("^" in scripts and scripts["^"][0].text[0] == "+")):
        words = scripts[level]
        text = words[0].text + "".join(
            " " * (word.left - before.right > 0.3 * word.size) + word.text
            for before, word in itertools.pairwise(words)
        )
        if level == "^" and (text in _CIRCLES or set(text) <= _HIGH):
            parts.append("°" if text in _CIRCLES else text)
        else:
            parts.append(f"{level}{{{text}}}")
    return parts
