"""The cells of a line that are written like one another, and so are of one kind."""

import re
from collections import Counter
from collections.abc import Hashable, Mapping

from corrigenda.audit.tables.derived.links import Link
from corrigenda.audit.tables.derived.sheet import COLUMN, ROW, Entry, Position
from corrigenda.scanning.tables.view import View

_POWER = r"(?: ?[eE][-+−]?[0-9]+| ?[×x·] ?10\^\{?[-+−]?[0-9]+\}?)"
_NUMBER = re.compile(rf"\W*?[0-9][0-9.,·/ ]*{_POWER}?")
_MARK = re.compile(r"[*†‡§¶ᵃᵇᶜᵈᵉᶠ]+|\^\{?[a-z,*†‡§¶]{1,5}\}?|[a-z]+")
_has_footnote = re.compile(r"[*†‡§¶ᵃᵇᶜᵈᵉᶠ]|\^\{?[a-z,]{1,3}\}?$").search
_has_digit = re.compile(r"[0-9]").search


def likeness(view: View, link: Link, mended: Mapping[Position, Entry]) -> Hashable:
    """Equal for peers.

    A rate among counts, a mean ± its spread among counts, a cell with a footnote and a row that is
    shifted or has one more part all differ in it from the rest of their line. `mended` numbers
    stand for those printed, since a stray point makes a count look like a measurement.
    """
    sheet, case = view.sheet, link.cell[1 - view.axis]
    rows = sheet.table.rows
    inputs = [cell for cell in link.inputs if cell[COLUMN] not in sheet.keys] or link.inputs
    numbers = [mended.get(cell) or sheet.entries[cell] for cell in inputs]
    filled = [bool(_has_digit(rows[case][j])) for j in view.targets] if view.axis == COLUMN else []
    return (
        _trimmings(rows[link.cell[ROW]][link.cell[COLUMN]]),
        frozenset(_trimmings(rows[i][j]) for i, j in inputs),
        Counter(number.unit == 1 for number in numbers).most_common(1)[0][0],
        # A mean may be one of magnitudes.
        len(numbers) > 2 and any(sheet.entries[cell].value < 0 for cell in inputs),
        tuple(filled),
        bool(_has_footnote(sheet.names[1 - view.axis][case])),
    )


def _trimmings(text: str) -> str:
    """What follows the number, with all marks alike and without further digits."""
    rest = _MARK.sub("*", _NUMBER.sub("", text, count=1))
    return re.sub(r"[-+−–0-9.,·\s%]", "", rest)
