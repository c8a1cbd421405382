"""The tables of a workbook: a sheet, a part of one, or all the sheets of one kind."""

import shlex
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_CELLS, MAX_RESHAPED_CELLS
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.names import listed
from corrigenda.audit.tables.readers.choice import Candidate, Offer, candidate
from corrigenda.audit.tables.readers.headers import Row
from corrigenda.audit.tables.readers.islands import islands
from corrigenda.audit.tables.readers.layout import arrange
from corrigenda.audit.tables.readers.stacks import with_stacks
from corrigenda.audit.tables.table import Table

# Stands, with the cell's address, for a formula that was saved without its result.
UNSTORED = "\0"


class Sheet(NamedTuple):
    title: str
    is_visible: bool
    # All of its rows, or so many.
    rows: Callable[[int | None], list[Row]]


def workbook_offer(sheets: Sequence[Sheet], source: str) -> Offer:
    return Offer(source, partial(_pick, sheets, source), partial(_readings, sheets, source))


def _pick(sheets: Sequence[Sheet], source: str, name: str | None) -> Table:
    if name is not None:
        found = [sheet for sheet in sheets if sheet.title.casefold() == name.casefold()]
        found = found or [s for s in sheets if s.title.strip().casefold() == name.casefold()]
        if not found:
            titles = listed([sheet.title for sheet in sheets])
            raise InputError(f"{source}: there is no sheet {name!r}. It has {titles}.")
        return _table(found[0].rows(None), source)
    shown = _shown(sheets)
    if len(shown) > 1:
        raise InputError(
            f"{source}: several sheets hold numbers: {listed([sheet.title for sheet in shown])}. "
            f"Choose one, as in {shlex.quote(f'{source}#{shown[0].title}')}: --sheet, or sheet in "
            "paper.yaml."
        )
    return _table(shown[0].rows(None), source)


def _table(rows: list[Row], source: str) -> Table:
    if address := _unstored(cells for _, cells in rows):
        raise InputError(
            f"{source}, cell {address}: the formula has no stored value. Open the workbook in a "
            "spreadsheet program and save it."
        )
    return arrange([(line, list(cells)) for line, cells in rows], source)


def _unstored(rows: Iterable[Sequence[str]]) -> str:
    return next((cell[1:] for cells in rows for cell in cells if cell.startswith(UNSTORED)), "")


def _shown(sheets: Sequence[Sheet]) -> Sequence[Sheet]:
    visible = [sheet for sheet in sheets if sheet.is_visible] or sheets
    if len(visible) == 1:
        return visible
    return [sheet for sheet in visible if _holds_numbers(sheet)] or visible[:1]


def _holds_numbers(sheet: Sheet) -> bool:
    return any(is_value(cell) for _, cells in sheet.rows(200)[1:] for cell in cells)


def _readings(sheets: Sequence[Sheet], source: str) -> Iterator[Candidate]:
    shown, room = _shown(sheets), MAX_CELLS
    whole: list[Candidate] = []
    parts: list[Candidate] = []
    for sheet in shown:
        rows = sheet.rows(None)
        size = sum(len(cells) for _, cells in rows)
        if (room := room - size) < 0:
            return
        with suppress(InputError):
            whole += [candidate(_table(rows, source), sheet.title, sheet.title)] * (len(shown) > 1)
        if size <= MAX_RESHAPED_CELLS:
            found = islands(rows, source, sheet.title)
            parts += [one for one in found if not _unstored([one.header, *one.read().rows])]
    yield from with_stacks(whole)
    yield from with_stacks(parts)
