"""Cuts a table's words into pieces, each of which lies on one line of one cell."""

import re
from bisect import bisect_left, bisect_right
from functools import lru_cache

from corrigenda.documents.formats.pdf.page.characters import UNKNOWN
from corrigenda.documents.formats.pdf.page.phrases import Parted, Phrase, join_phrases
from corrigenda.documents.formats.pdf.page.rules import Ruling
from corrigenda.documents.formats.pdf.page.words import Word, is_leader
from corrigenda.documents.formats.pdf.sheet import lines_of
from corrigenda.documents.formats.pdf.tabular.strokes import read_strokes

Line = list[Phrase]

# In ems: a typewriter's space is 0.6, and TeX's columns stand 1.2 apart.
_GAP = 0.68
# Only tells values from names, for the layout. Nothing is read with it.
_VALUE = re.compile(
    rf"(?:\^\{{[^}}]*\}})?[(\[<>≤≥≈∼~±$€£ {UNKNOWN}+−–‐-]*[.·]?\d"
    rf"(?:[\d\s.,·'’%‰°±×*∗†‡()\[\]/:;{UNKNOWN}+−–‐-]|[eEdDx](?=[ +−–-]*\d)|[\^_]\{{[^}}]*\}})*"
)
_BARE = re.compile(r"[$+−–-]?[\d.,]*\d%?")
_GROUPED = re.compile(
    r"\D?(?:\d{1,3}|\d{5}) (?:\d{3}|\d{5})(?:[.,]\d+)?%?|(?:.*[.,])?(?:\d{3}|\d{5}) \d{1,5}%?"
)
_BULLET = re.compile(f"[•●○◦▪■□♦◆➢{UNKNOWN}]")
_SECOND_PART = re.compile(r"±|[×·] ?10\^")
_JOINING = ("±", "×")


def is_value(phrase: Phrase) -> bool:
    return _reads_as_value(phrase.text)


@lru_cache(4_096)
def _reads_as_value(text: str) -> bool:
    return bool(_VALUE.fullmatch(text))


def cut_pieces(words: list[Word], ruling: Ruling, em: float) -> tuple[list[Line], Ruling]:
    """Also the rules that are left, once those that are part of the text are taken out."""
    words = [word for word in words if not is_leader(word)]
    words, across = read_strokes(words, ruling, em)
    down = sorted(ruling.down)
    xs = [rule.left for rule in down]

    def parted(before: Word, after: Word) -> bool:
        y = after.baseline - 0.27 * after.size
        first, last = bisect_left(xs, before.right - 1.5), bisect_right(xs, after.left + 1.5)
        if first < last and any(rule.top < y < rule.bottom for rule in down[first:last]):
            return True
        return _two_numbers(before, after)

    lines = lines_of(join_phrases(words, _GAP, parted))
    return [_rejoined(line, parted) for line in lines], Ruling(across, down)


def _two_numbers(before: Word, after: Word) -> bool:
    """Two columns set close, rather than one number with its digits in groups."""
    space = (after.left - before.right) / max(before.size, after.size)
    if space < 0.2 or not (_BARE.fullmatch(before.text) and _BARE.fullmatch(after.text)):
        return False
    if not _GROUPED.fullmatch(f"{before.text} {after.text}"):
        # Whole numbers an ordinary space apart are a list.
        return space > 0.3 or not (before.text + after.text).isdigit()
    # A typewriter's space is as wide as its digits.
    typed = abs(after.left - before.right - (after.right - after.left) / len(after.text)) < 0.1
    return space > 0.37 and not typed


def _rejoined(line: Line, parted: Parted) -> Line:
    """A bullet belongs to its text, and an uncertainty or a power of ten to its number."""
    joined = [line[0]]
    for piece in line[1:]:
        before = joined[-1]
        space = (piece.left - before.right) / piece.size
        bullet = _BULLET.fullmatch(before.last.text) and len(before.words) == 1
        if (
            space < 3
            and (
                (bullet and piece.words[0].text[0].isalpha())
                or (before.last.text in _JOINING and piece.words[0].text[0].isdigit())
                or (_SECOND_PART.match(piece.text) and is_value(before))
            )
            and not parted(before.last, piece.words[0])
        ):
            before.absorb(piece)
        else:
            joined.append(piece)
    return joined


def set_upright(words: list[Word], angle: int, em: float) -> list[Word]:
    """Each phrase that runs another way than `angle`, as one word in the middle of its room."""
    upright = []
    for own in sorted({word.angle for word in words}):
        for phrase in join_phrases((word for word in words if word.angle == own), _GAP):
            box = phrase.box.turned(angle - own)
            if own % 90:
                # A slanted heading stands over its column with its foot.
                box = phrase.box._replace(right=phrase.left + em).turned(angle - own)
            upright.append(
                Word(box.x - 0.2 * em, box.x + 0.2 * em, box.y + 0.27 * em, em, phrase.text)
            )
    return upright
