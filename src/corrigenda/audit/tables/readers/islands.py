"""The several tables that stand below and beside each other on a sheet, or in a CSV file."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.readers.choice import Candidate, candidate
from corrigenda.audit.tables.readers.headers import SAMPLE, Row
from corrigenda.audit.tables.readers.layout import arrange

# The number of its first column, and its rows from that column on.
Region = tuple[int, list[Row]]

_MOST_ISLANDS = 400


def islands(
    rows: Sequence[Row], source: str, sheet: str = "", semicolons: bool = False
) -> list[Candidate]:
    """Cut at each new header and each empty column, whichever comes first."""
    filled = [(line, cells) for line, cells in rows if any(cells) and not _is_comment(cells)]
    found: dict[tuple[object, ...], Candidate] = {}
    for left, region in _regions((0, filled), 3):
        if len(found) == _MOST_ISLANDS:
            break
        with suppress(InputError):
            if one := _island(left, region, source, sheet, semicolons):
                found.setdefault((left, one.line, one.rows, *one.header), one)
    return sorted(found.values(), key=lambda one: one.line)


def _regions(region: Region, depth: int) -> Iterator[Region]:
    bands, strips = _bands(region), _strips(region)
    if len(bands) == 1 or not depth:
        yield region
    for parts in (bands, strips) if depth else ():
        for part in parts[:_MOST_ISLANDS] if len(parts) > 1 else ():
            yield from _regions(part, depth - 1)


def _bands(region: Region) -> list[Region]:
    """A band ends where a header follows its numbers, and takes the titles above its own."""
    left, rows = region
    bands: list[list[Row]] = [[]]
    words: list[Row] = []
    has_body = False
    for row in rows:
        if not _has_results(row[1]):
            words.append(row)
            continue
        last = bands[-1][-1] if has_body else row
        is_apart = (words[0] if words else row)[0] > last[0] + 1
        if has_body and _starts_anew(last[1], [cells for _, cells in words], row[1], is_apart):
            bands.append([])
        bands[-1] += [*words, row]
        words, has_body = [], True
    return [(left, band) for band in bands]


def _starts_anew(last: list[str], words: list[list[str]], row: list[str], is_apart: bool) -> bool:
    """Whether a row of numbers, after these of words, belongs to another table than the last."""
    for cells in words:
        over = [c for c, below in zip(cells, row, strict=False) if c and _is_figure(below)]
        if over and not any(map(is_value, over)) and (is_apart or len(over) > 1):
            return True
    kinds = [[_is_figure(cell) for cell in cells if cell] for cells in (last, row)]
    return is_apart and (bool(words) or kinds[0] != kinds[1] or bool(last[0]) != bool(row[0]))


def _strips(region: Region) -> list[Region]:
    """The parts between empty columns. A title may run across one."""
    left, rows = region
    several = [cells for _, cells in rows if sum(map(bool, cells)) > 1]
    used = {j for cells in several for j, cell in enumerate(cells) if cell}
    strips: list[Region] = []
    for is_used, run in groupby(range(max(used, default=0) + 1), used.__contains__):
        columns = list(run)
        if is_used and len(strips) < _MOST_ISLANDS:
            cut = [(line, cells[columns[0] : columns[-1] + 1]) for line, cells in rows]
            strips.append((left + columns[0], [row for row in cut if any(row[1])]))
    return strips


def _island(left: int, rows: list[Row], source: str, sheet: str, commas: bool) -> Candidate | None:
    body = [i for i, (_, cells) in enumerate(rows) if _has_results(cells)]
    if not body:
        return None
    several = [i for i, (_, cells) in enumerate(rows) if sum(map(bool, cells)) > 1]
    # Names stand right above the numbers, or one empty row or rule above.
    top = body[0]
    while top - 1 in several and rows[top][0] - rows[top - 1][0] <= 1 + 2 * (top == body[0]):
        top -= 1
    titles = [" ".join(filter(None, cells)) for _, cells in rows[:top]]
    rows = rows[top : body[-1] + 1]
    starts = [next(j for j, cell in enumerate(cells) if cell) for _, cells in rows]
    width = max(len(_trimmed(cells)) for _, cells in rows[:SAMPLE] if _has_results(cells))
    if top < body[0]:
        # Remarks to the right of a table have no header.
        width = max(len(_trimmed(cells)) for _, cells in rows[: body[0] - top])
        width += all(len(_trimmed(cells)) == width + 1 for _, cells in rows[body[0] - top :])
    table = arrange([(line, cells[:width]) for line, cells in rows], source, commas)
    if not table.rows or len(table.header) < 2:
        return None
    corner = f"{sheet}:{_letters(left + min(starts))}" if sheet else "line:"
    title = titles[-1][:200] if titles else ""
    return candidate(replace(table, short_header=()), f"{corner}{rows[0][0]}", title or sheet)


def _is_figure(cell: str) -> bool:
    return any(map(str.isdigit, cell[:4])) and is_value(cell)


def _has_results(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell][:SAMPLE]
    is_dashed = len(filled) > 2 and not is_value(filled[0]) and all(map(is_value, filled[1:]))
    return len(filled) > 1 and (is_dashed or any(map(_is_figure, filled)))


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("# ") and ": " in cells[0]


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max((j + 1 for j, cell in enumerate(cells) if cell), default=0)]


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
