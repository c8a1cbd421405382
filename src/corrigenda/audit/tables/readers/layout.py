"""Rows of cells to a table: titles, headers, spanned keys, empty rows and footnotes."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from itertools import chain, islice, pairwise

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_CELL_LENGTH, MAX_COLUMNS, refuse_cells
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.grid import Grid, Span
from corrigenda.audit.tables.names import distinct
from corrigenda.audit.tables.readers.headers import (
    SAMPLE,
    Marks,
    column_names,
    commonest,
    find_header,
    is_data,
    short_names,
)
from corrigenda.audit.tables.readers.headers import Row as Row
from corrigenda.audit.tables.table import Table, positions

is_note = re.compile(r"(?:notes?|sources?|注)\s*[:：.]|[*†‡#].* ", re.IGNORECASE).match
_is_page_break = re.compile(r"\bcont(?:inued|inues|'d|d?\.)|续表", re.IGNORECASE).search
_NO_MARKS = Marks()


def arrange(
    cells_by_line: Iterable[Row], source: str, semicolons: bool = False, marks: Marks = _NO_MARKS
) -> Table:
    remaining = iter(cells_by_line)
    opening = list(islice(remaining, SAMPLE))
    # Counted before the empty cells at the ends of rows are dropped.
    slots = commonest(len(cells) for _, cells in opening if is_data(cells))
    rows = _filled_rows(chain(opening, remaining), source)
    if not rows:
        raise InputError(f"{source}: there is no table in it.")
    rows, marks = _without_margin(rows, marks)
    start, end = find_header(rows[:SAMPLE], slots, marks)
    if start == end and _has_header_at_foot(rows[start:]):
        rows, end = [*rows[:start], rows[-1], *rows[start:-1]], end + 1
    body = _body(rows, start, end)
    widest = max((len(cells) for _, cells in body), default=0)
    if tiers := rows[start:end]:
        header, short = column_names(tiers, marks), short_names(rows[:SAMPLE], slots)
        # In a file the header may be a comment. On a page, # is "number of".
        short[0] = short[0].removeprefix("# ")
        header[0] = header[0] if marks.on_page else header[0].removeprefix("# ")
    else:
        header = short = positions(widest if marks.on_page else len(rows[start][1]))
    while body and _is_footnote(body[-1][1], len(header)):
        body.pop()
    if marks.on_page:
        header += [""] * (widest - len(header))
    elif tiers and _has_row_names(header, body):
        header, short = ["", *header], ["", *short]
    _fill(body, len(header), source)
    kept = [j for j, name in enumerate(header) if name or any(cells[j] for _, cells in body)]
    short_keys: dict[int, str] = {}
    if marks.on_page:
        body, short_keys = _with_whole_keys(body, marks)
        _write_out_keys(body, marks)
        joined = _join_uncertainties(header, body)
        kept = [j for j in kept if j not in joined]
        # A column that only makes a gap may stand under a group's name.
        kept = [j for j in kept if any(j < len(row) and row[j] for _, row in chain(tiers, body))]
    short = [*short, *[""] * len(header)]
    if len(kept) < len(header):
        body = [(line, [cells[j] for j in kept]) for line, cells in body]
    return Table(
        distinct([header[j] for j in kept]) if tiers else positions(len(kept)),
        [cells for _, cells in body],
        source,
        [line for line, _ in body],
        semicolons=semicolons,
        short_header=[short[j] for j in kept],
        short_keys=short_keys,
    )


def arrange_grid(grid: Grid, source: str) -> Table:
    width = max(map(len, grid.rows), default=0)
    refuse_cells(width * len(grid.rows), source)
    spans = defaultdict(list)
    for span in grid.spans:
        if span.row < len(grid.rows) and span.column < width:
            columns = min(span.columns, width - span.column)
            spans[span.row + 1].append(Span(span.row + 1, span.column, span.rows, columns))
    # The rule above an empty row stands above the next one too.
    ruled = {i + 1 for i in grid.ruled}
    for line, row in enumerate(grid.rows, 1):
        if line in ruled and not any(row):
            ruled.add(line + 1)
    marks = Marks(spans, frozenset(ruled), grid.header_rows or 0, on_page=True)
    table = arrange(((i, list(row)) for i, row in enumerate(grid.rows, 1)), source, marks=marks)
    return replace(table, places=[grid.places[line - 1] for line in table.lines])


def _with_whole_keys(body: list[Row], marks: Marks) -> tuple[list[Row], dict[int, str]]:
    """A key may run over several rows beside results that span them. Also gives its first line."""
    whole: list[Row] = []
    firsts: dict[int, str] = {}
    for line, cells in body:
        spans = marks.spans.get(whole[-1][0], ()) if whole else ()
        if not any(cells[1:]) and any(s.column and s.row + s.rows > line for s in spans):
            start, above = whole[-1]
            firsts.setdefault(start, above[0])
            above[0] = f"{above[0]} {cells[0]}".strip()
        else:
            whole.append((line, cells))
    return whole, firsts


def _write_out_keys(body: list[Row], marks: Marks) -> None:
    """A key that stands for several rows or columns goes into each. A result stays in one."""
    by_line = dict(body)
    last = max(by_line, default=0)
    for line, cells in body:
        for span in marks.spans.get(line, ()):
            text = cells[span.column] if span.column < len(cells) else ""
            if span.column and cells[0] and 1 < span.columns < len(cells) - 1 and _are_words(cells):
                cells[span.column : span.column + span.columns] = [text] * span.columns
            if text and (span.column < 2 or not is_value(text)):
                for below in range(line + 1, min(line + span.rows, last + 1)):
                    if below in by_line and not by_line[below][span.column]:
                        by_line[below][span.column] = text
    # Where each band between rules has one key, it may stand in the middle of its rows.
    edges = [i for i, (line, _) in enumerate(body) if i and line in marks.ruled]
    bands = [body[a:b] for a, b in pairwise([0, *edges, len(body)])]
    keys = [[cells[0] for _, cells in band if cells[0]] for band in bands]
    if all(len(found) == 1 for found in keys):
        for band, (key,) in zip(bands, keys, strict=True):
            for _, cells in () if band[0][1][0] else band:
                cells[0] = key


def _are_words(cells: list[str]) -> bool:
    return not any(is_value(cell) and any(map(str.isdigit, cell)) for cell in cells[1:])


def _join_uncertainties(header: list[str], body: list[Row]) -> set[int]:
    """Makes one cell of 1.2, ± and 0.1 under one name. Returns the columns that it empties."""
    emptied = set()
    for j in range(1, len(header) - 1):
        is_one = {header[j], header[j + 1]} <= {"", header[j - 1]}
        if is_one and {cells[j] for _, cells in body} - {""} == {"±"}:
            for _, cells in body:
                cells[j - 1] = " ".join(filter(None, cells[j - 1 : j + 2]))
            emptied |= {j, j + 1}
    return emptied


def _without_margin(rows: list[Row], marks: Marks) -> tuple[list[Row], Marks]:
    if any(cells[0] for _, cells in rows):
        return rows, marks
    margin = min(next(j for j, cell in enumerate(cells) if cell) for _, cells in rows)
    spans = {
        line: [span._replace(column=span.column - margin) for span in on if span.column >= margin]
        for line, on in marks.spans.items()
    }
    return [(line, cells[margin:]) for line, cells in rows], replace(marks, spans=spans)


def _body(rows: list[Row], start: int, end: int) -> list[Row]:
    """Without comments, and without the header where it comes again."""
    tiers = [cells for _, cells in rows[start:end]]
    body = [
        (line, cells)
        for line, cells in rows[end:]
        if cells not in tiers
        and not _is_comment(cells)
        and not (len(cells) == 1 and _is_page_break(cells[0]))
    ]
    # The first panel's title may stand above the header. The others repeat that, or are like it.
    if start and len(above := rows[start - 1][1]) == 1:
        titles = [
            row
            for row, (_, below) in pairwise(rows[end:])
            if len(row[1]) == 1 and (below == rows[start][1] or _pattern(row[1]) == _pattern(above))
        ]
        if titles and titles[0] in body:
            body.insert(0, rows[start - 1])
    return body


def _has_header_at_foot(rows: list[Row]) -> bool:
    """A name in words under each column of numbers, in a table with none above."""
    *body, (_, foot) = rows
    return (
        len(body) > 1
        and len(foot) == len(body[-1][1]) > 1
        and not is_note(foot[0])
        and all(any(map(str.isalpha, name)) and not is_value(name) for name in foot[1:])
        and all(is_data(cells) for _, cells in body[-SAMPLE:])
    )


def _pattern(title: list[str]) -> str:
    return re.sub(r"[0-9. ]+", "", title[0])


def _has_row_names(header: list[str], body: list[Row]) -> bool:
    """R writes no header over the names of the rows. A decimal comma would look the same."""
    if not body or any(len(cells) != len(header) + 1 for _, cells in body):
        return False
    return len({cells[0] for _, cells in body}) == len(body) and any(
        "." in cell and is_value(cell) for _, cells in body[:SAMPLE] for cell in cells[-2:]
    )


def _fill(body: list[Row], width: int, source: str) -> None:
    refuse_cells(width * len(body), source)
    for line, cells in body:
        if len(cells) > width:
            raise InputError(
                f"{source}, line {line}: {len(cells)} cells, but the header has {width}. "
                "Give every column a header, and put quotation marks round a cell that holds "
                "the delimiter, such as a decimal comma between commas."
            )
        cells += [""] * (width - len(cells))


def _filled_rows(cells_by_line: Iterable[Row], source: str) -> list[Row]:
    """Without empty rows, or empty cells at the ends of rows."""
    rows, count = [], 0
    for line, cells in cells_by_line:
        count += len(cells) or 1
        refuse_cells(count, source)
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
    return rows


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("# ") and not is_data(cells)


def _is_footnote(cells: list[str], width: int) -> bool:
    if is_note(cells[0]):
        return len(cells) != width or not is_data(cells)
    return len(cells) == 1 < width and len(re.findall(r"[^\W\d]{2,}", cells[0])) >= 3
