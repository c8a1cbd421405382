"""Cuts a table's words into pieces, each of which lies on one line of one cell."""

import re
from bisect import bisect_left, bisect_right

from corrigenda.documents.formats.pdf.page.characters import UNKNOWN
from corrigenda.documents.formats.pdf.page.geometry import Box, around
from corrigenda.documents.formats.pdf.page.phrases import Parted, Phrase, join_phrases
from corrigenda.documents.formats.pdf.page.rules import Ruling
from corrigenda.documents.formats.pdf.page.words import SPACE, Word, is_leader
from corrigenda.documents.formats.pdf.sheet import lines_of

Line = list[Phrase]

# In ems: a typewriter's space is 0.6, and TeX's columns stand 1.2 apart.
_GAP = 0.68
# Only tells values from names, for the layout. Nothing is read with it.
_VALUE = re.compile(
    rf"(?:\^\{{[^}}]*\}})?[(\[<>≤≥≈∼~±$€£ {UNKNOWN}+−–‐-]*[.·]?\d"
    rf"(?:[\d\s.,·'’%‰°±×*∗†‡()\[\]/:;{UNKNOWN}+−–‐-]|[eEdDx](?=[ +−–-]*\d)|[\^_]\{{[^}}]*\}})*"
)
_BARE = re.compile(r"[$+−–-]?[\d.,]*\d%?")
_DIGIT_GROUP = re.compile(r"\d{3}(?:[.,]\d+)?%?|\d{5}")
_BULLET = re.compile(f"[•●○◦▪■□♦◆➢{UNKNOWN}]")
_JOINING = ("±", "×")


def is_value(phrase: Phrase) -> bool:
    return bool(_VALUE.fullmatch(phrase.text))


def cut_pieces(words: list[Word], ruling: Ruling, em: float) -> tuple[list[Line], Ruling]:
    """Also the rules that are left, once those that are part of the text are taken out."""
    words = [word for word in words if not is_leader(word)]
    across = []
    for count, rule in enumerate(ruling.across):
        read = _read_bar(rule, words, em) if rule.width < 12 * em and count < 500 else None
        if read is None:
            across.append(rule)
        else:
            words = read
    # A picture or a curve among the text may be a sign or a whole formula.
    for mark in ruling.art:
        if mark.height < 2.5 * em and not any(mark.meets(word.box, -1) for word in words):
            words.append(Word(mark.left, mark.right, mark.y + 0.27 * em, em, UNKNOWN))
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
    if re.search(r"[.,]\d{3}$|[.,]\d{5}$", before.text) and after.text.isdigit():
        return space > 0.4
    if before.text[-1] == "%" or "." in before.text:
        return True
    return space > 0.4 and not _DIGIT_GROUP.fullmatch(after.text)


def _rejoined(line: Line, parted: Parted) -> Line:
    """A bullet belongs to its text, and a plus-or-minus to both of its numbers."""
    joined = [line[0]]
    for piece in line[1:]:
        before = joined[-1]
        space = (piece.left - before.right) / piece.size
        bullet = _BULLET.fullmatch(before.last.text) and len(before.words) == 1
        if (
            space < 2.2
            and (
                (bullet and piece.words[0].text[0].isalpha())
                or (before.last.text in _JOINING and piece.words[0].text[0].isdigit())
                or (piece.text == "±" and is_value(before))
            )
            and not parted(before.last, piece.words[0])
        ):
            before.absorb(piece)
        else:
            joined.append(piece)
    return joined


def _read_bar(bar: Box, words: list[Word], em: float) -> list[Word] | None:
    """The words again, if the rule is a fraction's bar or a minus that is drawn and not set."""
    y = bar.top
    near = [word for word in words if -0.75 * word.size < word.baseline - y < 1.1 * word.size]
    over = [w for w in near if w.left > bar.left - 1 and w.right < bar.right + 1]
    above, below = [w for w in over if w.baseline < y], [w for w in over if w.baseline > y]
    if above and below and around(w.box for w in over).width > bar.width - 0.45 * em:
        top, bottom = _spelt(above), _spelt(below)
        boxes = [around(word.box for word in part) for part in (above, below)]
        # An underline lies closer under its text, which is of the full size.
        underline = y - boxes[0].bottom < 0.1 * em and boxes[0].height > 0.8 * em
        if not underline and all(abs(box.x - bar.x) < 0.25 * em for box in boxes):
            whole = any(
                0 <= bar.left + 1 - w.right < 0.4 * em and w.text[-1].isdigit() for w in near
            )
            left = bar.left + (1 + 2 * SPACE * em) * whole
            fraction = Word(left, bar.right, y + 0.25 * em, em, f"{top}/{bottom}")
            return [word for word in words if word not in over] + [fraction]
    if bar.width < 1.1 * em and not any(w.box.holds(bar) for w in near):
        for word in near:
            rise = (word.baseline - y) / word.size
            if 0.12 < rise < 0.5 and -0.15 < (word.left - bar.right) / word.size < 0.4:
                return [*words, word._replace(left=bar.left, right=word.left, text="−")]
    return None


def _spelt(words: list[Word]) -> str:
    text = " ".join(phrase.text for phrase in join_phrases(words, 2))
    return text if re.fullmatch(r"[\d.]+|\w", text) else f"({text})"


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
