"""Finds the captions of tables and figures, and tells them from sentences that cite one."""

import itertools
import re
import unicodedata
from dataclasses import dataclass

from corrigenda.documents.formats.pdf.page.geometry import Box, around
from corrigenda.documents.formats.pdf.page.phrases import Phrase
from corrigenda.documents.formats.pdf.sheet import Sheet, lines_of

_TABLE = (
    r"t ?able|tab\.?|tabelle|tableau|tabla|tabela|tabella|tabell?|tablo|tabulka|tabuľka|tablica"
    r"|taulukko|cuadro|quadro|exhibit|таблица|таблиця|табл\.|πίνακας|bảng|附?表格?|표"
)
_FIGURE = (
    r"f ?igure|fig\.?|figura|figuur|figur|abbildung|abb\.|bild|rysunek|rys\.|obrázek|obr\.|şekil"
    r"|kuva|chart|gráfico|рисунок|рис\.|σχήμα|hình|附?[图圖]表?|図|그림"
)
_HEAD = re.compile(
    rf"(?P<again>续|續)?(?i:(?P<extra>supplementary |supplemental |appendix |extended data )?"
    rf"(?:(?P<table>{_TABLE})|{_FIGURE}))\s*"
    r"(?P<number>(?:[A-Z]{1,3}[.\-–‑]?)?\d{1,3}"
    r"(?:(?: ?[.\-–‑] ?(?=\d+\b(?! [a-z])|\d+[^ -~])|[.\-–‑])\d{1,3})*"
    r"(?:[a-z](?![a-z]))?(?!\d)"
    r"|(?<=[ .])(?:[IVXL]+|[A-Z])(?:[.\-]\d+)?\b|[一二三四五六七八九十]+|[Ⅰ-Ⅻ])"
    r"(?P<mark>\s*[.:：|—–-]+)?\s*"
)
_STARTS = re.compile(rf"(?i:续|續|suppl|appendix|extended|t$|f$|{_TABLE}|{_FIGURE})")
CONTINUED = re.compile(
    r"\b(continued|cont'?d?\b\.?\)|cont\.|concluded|fortsetzung|continuación|continuação"
    r"|продолжение)|\(suite\)|[续續]表|[(（][续續]|続き",
    re.I,
)
# How a Chinese sentence goes on after citing a table.
_CITING = re.compile(r"所示|[中为是和与及的可给列显展]|[,，、。)）]")
# As in "Table 1 - 5 record the errors".
_END_OF_RANGE = re.compile(r"\d{1,2} (?:show|list|record|report|give|present|summari|contain)")
_CONTENTS_ENTRY = re.compile(r"(\. ?){5}|…{2}")
_IDEOGRAPHIC = "一二三四五六七八九"


@dataclass(eq=False)
class Caption:
    of_table: bool
    number: str
    text: str
    phrases: list[Phrase]
    continued: bool
    # It is a caption by its looks alone, even with nothing found beside it.
    certain: bool

    @property
    def box(self) -> Box:
        return around(phrase.box for phrase in self.phrases)


def find_captions(sheet: Sheet) -> list[Caption]:
    found: list[Caption] = []
    for phrase in sheet.phrases:
        if not _STARTS.match(phrase.words[0].text):
            continue
        caption = _caption(sheet, phrase, found)
        if caption is None:
            continue
        twin = next((other for other in found if _translates(other, caption)), None)
        if twin:
            twin.text = f"{twin.text} {caption.text}"
            twin.phrases += caption.phrases
        else:
            found.append(caption)
    return found


def _caption(sheet: Sheet, first: Phrase, earlier: list[Caption]) -> Caption | None:
    line = _first_line(sheet, first)
    text = " ".join(phrase.text for phrase in line)
    head = _HEAD.match(text)
    if not head or _CONTENTS_ENTRY.search(text):
        return None
    rest = text[head.end() :]
    if (head["mark"] or "").strip() in ("-", "–") and _END_OF_RANGE.match(rest):
        return None
    set_off = head.end() >= len(first.text) or (first.words[0].bold and not line[-1].last.bold)
    if not (head["mark"] or set_off or CONTINUED.search(rest[:20])):
        if rest[0].islower() or rest[0] in ",;)" or "。" in rest[:-1]:
            return None
        if _CITING.match(rest) and (first in sheet.prose or rest[-1] in "。.:,"):
            return None
    if ":" not in (head["mark"] or "") and _ends_a_sentence(sheet, first, earlier):
        return None
    more = _further_lines(sheet, line, alone=not rest)
    for phrase in more:
        broken = rest.endswith("-") and phrase.text[0].islower()
        rest = rest[:-1] + phrase.text if broken else f"{rest} {phrase.text}"
    number = _plain_number(head["number"])
    if head["extra"] and number[0].isdigit():
        number = head["extra"][0].upper() + number
    continued = bool(head["again"] or CONTINUED.search(rest))
    listed = len(line) > 1 and line[-1].text.isdigit()
    certain = bool(head["mark"] or set_off or first not in sheet.prose) and not listed
    return Caption(bool(head["table"]), number, rest.strip(), line + more, continued, certain)


def _first_line(sheet: Sheet, first: Phrase) -> list[Phrase]:
    """The title may stand well apart from the number."""
    lane = sheet.lane(first.box)
    line = [first]
    beside = sheet.inside(first.box._replace(left=first.right, right=sheet.box.right))
    for phrase in sorted(beside, key=lambda phrase: phrase.left):
        reach = 5 if len(line) == 1 and first.box.width < 8 * first.size else 2
        if phrase.left - line[-1].right > reach * first.size or _HEAD.match(phrase.text):
            break
        if phrase.left > lane.right:
            break
        line.append(phrase)
    return line


def _ends_a_sentence(sheet: Sheet, first: Phrase, earlier: list[Caption]) -> bool:
    """As in "... are listed in / Table 2. They show ..."."""
    em = first.size
    above = sheet.inside(Box(first.left, first.box.y - 1.9 * em, first.left + em, first.box.top))
    return any(
        phrase in sheet.prose
        and abs(phrase.size - em) < 0.03 * em
        and (phrase.last.text[-1].isalpha() or phrase.last.text[-1] == ",")
        and first.words[0].bold == phrase.last.bold
        and -0.3 * em < phrase.left - first.left < 3 * em
        and not any(phrase in caption.phrases for caption in earlier)
        and not _ruled_between(sheet, phrase.box, first.box)
        for phrase in above
    )


def _further_lines(sheet: Sheet, line: list[Phrase], *, alone: bool) -> list[Phrase]:
    last = around(phrase.box for phrase in line)
    lane, em = sheet.lane(last), line[-1].size
    below = Box(last.left - em, last.bottom, last.right + em, last.bottom + 30 * em)
    if alone:
        below = below._replace(left=lane.left, right=lane.right)
    more: list[Phrase] = []
    for row in lines_of(sheet.inside(below)):
        box = around(phrase.box for phrase in row)
        title = alone and not more
        gaps = [b.left - a.right for a, b in itertools.pairwise(row)]
        if (
            box.top - last.bottom > (1.2 if title else 0.7) * em
            or max(gaps, default=0) > 1.5 * em
            or (gaps and not any(phrase in sheet.prose for phrase in row))
            or abs(row[0].size - em) > (0.25 if title else 0.06) * em
            or (box.width > last.width + 8 * em and not title)
            or _HEAD.match(row[0].text)
            or _ruled_between(sheet, last, box)
        ):
            break
        more += row
        last, em = box, row[0].size
    return more


def _ruled_between(sheet: Sheet, upper: Box, lower: Box) -> bool:
    return any(
        upper.y < rule.top < lower.y and rule.shared_width(lower) > 0.8 * lower.width
        for rule in sheet.ruling.across
    )


def _translates(upper: Caption, lower: Caption) -> bool:
    return (
        (upper.of_table, upper.number) == (lower.of_table, lower.number)
        and upper.box.shared_width(lower.box) > 0
        and lower.box.top - upper.box.bottom < 2 * lower.phrases[0].size
    )


def _plain_number(number: str) -> str:
    if number[0] in _IDEOGRAPHIC + "十":
        tens, ten, units = number.rpartition("十")
        value = _IDEOGRAPHIC.find(units[:1]) + 1 if units else 0
        return str(value + (10 * (_IDEOGRAPHIC.find(tens[:1]) + 1) if ten else 0))
    return unicodedata.normalize("NFKC", re.sub("[–‑]", "-", number.replace(" ", "")))
