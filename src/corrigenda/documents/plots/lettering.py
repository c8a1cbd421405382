"""The text of a plot: where it stands, and the number that a tick's label means."""

import math
import re
from collections import Counter, defaultdict
from dataclasses import dataclass

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import plain_number
from corrigenda.documents.formats.pdf.page.characters import UNKNOWN
from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.page.phrases import join_phrases
from corrigenda.documents.formats.pdf.page.words import Word
from corrigenda.documents.plots.ink import WHITE, Ink

_TIMES = rf"[×x·⋅∙*{UNKNOWN}]"
_POWER = re.compile(
    rf"(?:(?P<digits>-?[\d.]+){_TIMES}|(?P<sign>-))?(?P<base>10|2|e)\^\{{(?P<power>[-+]?[\d.]+)\}}"
)
_OF_PI = re.compile(r"(-?)([\d.]*)π(?:/(\d+))?")
_SUFFIXES = {"k": 1e3, "K": 1e3, "M": 1e6, "%": 1, "°": 1}
_DIGITS = r"\d+(?:\.\d+)?"
# As matplotlib, pgfplots and MATLAB write it at the end of an axis: 1e-3+2.5, ·10^{4}.
_COMMON = re.compile(
    rf"(?:1e(?P<e>[-+]?\d{{1,3}})|{_TIMES}?10\^\{{(?P<power>[-+]?\d{{1,3}})\}})?"
    rf"(?:(?P<offset>[-+]{_DIGITS}(?:e-?\d{{1,2}})?)(?:{_TIMES}10\^\{{(?P<of>-?\d{{1,2}})\}})?)?"
)


@dataclass(frozen=True, eq=False)
class Text:
    text: str
    box: Box
    size: float
    angle: int
    words: tuple[Word, ...]


def texts_of(words: list[Word], gap: float) -> list[Text]:
    """Words join across `gap` ems."""
    by_angle: dict[int, list[Word]] = defaultdict(list)
    for word in words:
        by_angle[word.angle].append(word)
    return [
        Text(phrase.text, phrase.box.turned(-angle), phrase.size, angle, tuple(phrase.words))
        for angle, own in by_angle.items()
        for phrase in join_phrases(own, gap)
    ]


def drawn_signs(words: list[Word], inks: list[Ink]) -> dict[Ink, Word]:
    """Glyphs that are painted as paths within a text, as matplotlib did all but Latin ones.

    A bar before a digit is a minus. Any other is a character that we cannot name.
    """
    near: dict[tuple[int, int, int], list[Word]] = defaultdict(list)
    for word in words:
        for x in {int(word.left // 30), int(word.right // 30)}:
            near[word.angle, x, int(word.baseline // 30)].append(word)
    counts = Counter(word.angle for word in words)
    angles = [angle for angle, count in counts.items() if angle % 90 == 0 or count > 1]
    signs = {}
    for ink in inks:
        if ink.pen.stroke or ink.pen.fill == WHITE or ink.size > 30:
            continue
        for angle in angles:
            box = ink.turned(angle).box if angle % 90 else ink.box.turned(angle)
            x, y = int(box.x // 30), int(box.y // 30)
            around = (w for i in (-1, 0, 1) for j in (0, 1) for w in near[angle, x + i, y + j])
            if sign := next(filter(None, (_sign(ink, box, word) for word in around)), None):
                signs[ink] = sign
    return signs


def _sign(ink: Ink, box: Box, word: Word) -> Word | None:
    em = word.size
    if not (0.1 * em < word.baseline - box.y < 0.55 * em and ink.size < 1.1 * em):
        return None
    before, after = word.left - box.right, box.left - word.right
    # The box of a slanted word is wider than its letters.
    overlap = (0.8 if word.angle % 90 else 0.1) * em
    if box.height < 0.15 * em and 0.25 * em < box.width and -overlap < before < 0.35 * em:
        return word._replace(left=min(box.left, word.left) - 0.1 * em, right=word.left, text="−")
    is_glyph = len(ink.points) > 35 or len(ink.points) == 13
    if is_glyph and -overlap < max(before, after) < 0.45 * em:
        return word._replace(left=box.left, right=box.right, text=UNKNOWN)
    return None


def tick_value(text: str, decimal: str = ".") -> float | None:
    text = _plain(text)
    try:
        if power := _POWER.fullmatch(text):
            base = math.e if power["base"] == "e" else float(power["base"])
            digits = float(power["digits"] or f"{power['sign'] or ''}1")
            return digits * math.pow(base, float(power["power"]))
        if angle := _OF_PI.fullmatch(text):
            return float(angle[1] + (angle[2] or "1")) * math.pi / int(angle[3] or 1)
        scale = _SUFFIXES.get(text[-1:])
        text = text[:-1] if scale else text
        if not re.fullmatch(r"[-+]?[\d.,]+(?:[eE][-+]?\d+)?", text):
            return None
        value = float(plain_number(text, (), decimal) or "nan") * (scale or 1)
    except (InputError, ValueError, ArithmeticError):
        return None
    return value if math.isfinite(value) else None


def common_factor(text: str) -> tuple[float, float] | None:
    """What the labels of an axis are to be multiplied by, and what is then to be added."""
    found = _COMMON.fullmatch(_plain(text))
    if not found or not found[0]:
        return None
    offset = float(found["offset"] or 0) * 10.0 ** int(found["of"] or 0)
    return float(f"1e{found['e'] or found['power'] or 0}"), offset


def _plain(text: str) -> str:
    return re.sub("[−–‐‑]", "-", text).replace(" ", "")
