"""Rows of cells to a table: titles, tiers of headers, empty rows and footnotes."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from itertools import chain, islice

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_CELL_LENGTH, MAX_CELLS, MAX_COLUMNS
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.grid import Grid
from corrigenda.audit.tables.table import Table

# The number of a line, and the cells on it.
Row = tuple[int, list[str]]

is_caption = re.compile(
    r"\W{0,4}(?:table|tab\.|tabelle|tableau|tabla|表)\s*[A-Z]?\.?[0-9IVX]+(?![a-z])", re.IGNORECASE
).match
is_unit = re.compile(r"\(.*\)|\[.*\]|（.*）").fullmatch
is_note = re.compile(r"(?:notes?|sources?|注)\s*[:：.]|[*†‡#].* ", re.IGNORECASE).match
_SAMPLE = 60


def arrange(cells_by_line: Iterable[Row], source: str, semicolons: bool = False) -> Table:
    remaining = iter(cells_by_line)
    opening = list(islice(remaining, _SAMPLE))
    # Counted before the empty cells at the ends of rows are dropped.
    slots = _commonest(len(cells) for _, cells in opening if _is_data(cells))
    rows = _filled_rows(chain(opening, remaining), source)
    if not rows:
        raise InputError(f"{source}: there is no table in it.")
    start = _header_row(rows[:_SAMPLE], slots)
    header = list(rows[start][1])
    header[0] = header[0].removeprefix("# ")
    start += 1
    while start + 1 < len(rows) and _is_lower_tier(
        header, rows[start][1], rows[start + 1 : start + 3]
    ):
        header = _joined_tiers(header, rows[start][1])
        start += 1
    header = [" ".join(name.split()) for name in header]
    body = [row for row in rows[start:] if row[1] != header and not _is_comment(row[1])]
    while body and _is_footnote(body[-1][1], len(header)):
        body.pop()
    _refuse_size(len(header) * len(body), source)
    for line, cells in body:
        if len(cells) > len(header):
            raise InputError(
                f"{source}, line {line}: {len(cells)} cells, but the header has {len(header)}. "
                "Give every column a header, and put quotation marks round a cell that holds "
                "the delimiter, such as a decimal comma between commas."
            )
        cells += [""] * (len(header) - len(cells))
    kept = [j for j, name in enumerate(header) if name or any(cells[j] for _, cells in body)]
    if len(kept) < len(header):
        header = [header[j] for j in kept]
        body = [(line, [cells[j] for j in kept]) for line, cells in body]
    lines = [line for line, _ in body]
    return Table(header, [cells for _, cells in body], source, lines, semicolons=semicolons)


def arrange_grid(grid: Grid, source: str) -> Table:
    table = arrange(((i, list(row)) for i, row in enumerate(grid.rows, 1)), source)
    return replace(table, places=[grid.places[line - 1] for line in table.lines])


def _filled_rows(cells_by_line: Iterable[Row], source: str) -> list[Row]:
    """Without empty rows, empty cells at the ends of rows, or an empty left margin."""
    rows, count = [], 0
    for line, cells in cells_by_line:
        count += len(cells) or 1
        _refuse_size(count, source)
        while cells and not cells[-1]:
            cells.pop()
        if not cells:
            continue
        if len(cells) > MAX_COLUMNS:
            raise InputError(
                f"{source}, line {line}: more than the limit of {MAX_COLUMNS} columns."
            )
        if max(map(len, cells)) > MAX_CELL_LENGTH:
            raise InputError(
                f"{source}, line {line}: a cell is longer than the limit of {MAX_CELL_LENGTH} "
                "characters."
            )
        rows.append((line, cells))
    if rows and not any(cells[0] for _, cells in rows):
        margin = min(next(j for j, cell in enumerate(cells) if cell) for _, cells in rows)
        rows = [(line, cells[margin:]) for line, cells in rows]
    return rows


def _refuse_size(cells: int, source: str) -> None:
    if cells > MAX_CELLS:
        raise InputError(f"{source}: more than the limit of {MAX_CELLS:,} cells.")


def _is_data(cells: list[str]) -> bool:
    return len(cells) > 1 and any(map(is_value, cells[:_SAMPLE])) and not is_caption(cells[0])


def _commonest(widths: Iterable[int]) -> int:
    counts = Counter(widths)
    return max(counts, key=lambda width: (counts[width], width), default=0)


def _header_row(rows: list[Row], slots: int) -> int:
    """The first row of several cells that is no title."""
    width = _commonest(len(cells) for _, cells in rows if _is_data(cells))
    several = [i for i, (_, cells) in enumerate(rows) if len(cells) > 1]
    if not width:
        return min(several, default=0)
    first_data = next(i for i in several if len(rows[i][1]) >= width and _is_data(rows[i][1]))
    for i in several:
        if i >= first_data or not _is_title(rows[i : first_data + 1], width, slots):
            break
    return i


def _is_title(rows: list[Row], width: int, slots: int) -> bool:
    """Whether the first of the rows, which reach into the data, stands above the header."""
    (line, cells), (next_line, below) = rows[:2]
    if sum(map(bool, cells)) == 1 and len(cells) < width and below[0]:
        return True
    if _is_lower_tier(cells, below, rows[2:4]):
        return False
    if is_caption(cells[0]) or cells[0].startswith("#"):
        return len(cells) != width or not _is_data(below)
    has_rival = any(len(row) >= width and not _is_data(row) for _, row in rows[1:])
    set_apart = next_line > line + 1 or len(below) == 1
    return has_rival and (set_apart or len(cells) not in (slots, len(below)) or _is_data(cells))


def _is_lower_tier(upper: list[str], lower: list[str], following: list[Row]) -> bool:
    """Whether a row under a header goes on with it: its units, or the columns that it spans."""
    if len(lower) < 2 or not any(_is_data(cells) for _, cells in following):
        return False
    spans = "" in upper[1:]
    if _is_data(lower):
        # Numbers as headers, such as the values of a parameter named above them.
        spans = spans or len(upper) < len(lower)
        return spans and not lower[0] and all(lower[1:]) and bool(following[0][1][0])
    return spans or not lower[0] or all(is_unit(cell) for cell in lower if cell)


def _joined_tiers(upper: list[str], lower: list[str]) -> list[str]:
    joined, span = [], ""
    for j in range(max(len(upper), len(lower))):
        above, below = (tier[j] if j < len(tier) else "" for tier in (upper, lower))
        # The first column holds the keys, and its header spans nothing.
        span = above or (span if j > 1 and below else "")
        joined.append(f"{span} {below}".strip())
    return joined


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("# ") and not _is_data(cells)


def _is_footnote(cells: list[str], width: int) -> bool:
    if is_note(cells[0]):
        return len(cells) != width or not _is_data(cells)
    return len(cells) == 1 < width and len(re.findall(r"[^\W\d]{2,}", cells[0])) >= 3
