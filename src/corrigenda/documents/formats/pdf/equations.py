"""Finds the numbers of displayed equations. The formulas themselves are not read."""

import re

from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.page.phrases import Phrase
from corrigenda.documents.formats.pdf.sheet import Sheet

_TAG = re.compile(r"\( ?((?:[A-Z][.-]?)?\d{1,3}(?:[.\-–]\d{1,3}){0,2}[a-z]?) ?\)")
_RELATION = re.compile("[=<>≤≥≈≡∼≃→∈\N{REPLACEMENT CHARACTER}]")


def find_equation_numbers(sheet: Sheet, tables: list[Box]) -> list[tuple[str, Box]]:
    found = []
    for phrase in sheet.phrases:
        if len(phrase.words) > 3 or not phrase.last.text.endswith(")"):
            continue
        tag = _TAG.fullmatch(phrase.text)
        if (
            tag
            and not any(box.holds(phrase.box) for box in tables)
            and _tags_a_formula(sheet, phrase)
        ):
            found.append((tag[1].replace("–", "-"), phrase.box))
    return found


def _tags_a_formula(sheet: Sheet, tag: Phrase) -> bool:
    box, em = tag.box, tag.size
    lane = sheet.lane(box)
    line = [p for p in sheet.inside(box._replace(left=lane.left, right=lane.right)) if p is not tag]
    if box.x > lane.left + 0.7 * lane.width:
        return all(
            p.left < tag.left or (p.left > tag.right + 1.5 * em and p in sheet.prose) for p in line
        )
    # On the left, where an item of a list looks much the same.
    return (
        box.left < lane.left + 2 * em
        and all(p.left > tag.right + 1.5 * em and p not in sheet.prose for p in line)
        and any(_RELATION.search(phrase.text) for phrase in line)
    )
