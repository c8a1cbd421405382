"""Rows of cells laid out as a reader sees them: spans, rules, and split numbers made whole."""

from collections.abc import Iterator
from itertools import accumulate, compress, pairwise

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_CELLS, MAX_COLUMNS
from corrigenda.audit.tables.grid import Grid, Span
from corrigenda.documents.formats.latex.cells import Cell, cell_of
from corrigenda.documents.formats.latex.columns import Column
from corrigenda.documents.formats.latex.expander import Expander
from corrigenda.documents.formats.latex.rows import Row

Line = dict[int, Cell]


def grid_of(
    rows: list[Row], columns: list[Column], expander: Expander, numbers: dict[str, str]
) -> Grid:
    rows, head = _once(rows)
    lines = [dict(_cells(row, columns, expander, numbers)) for row in rows]
    width = max((i + cell.columns for line in lines for i, cell in line.items()), default=0)
    if width * len(rows) > MAX_CELLS:
        raise InputError(f"the table has more cells than the limit of {MAX_CELLS}")
    if rows:
        expander.spend(width * len(rows) // 4, rows[0].at)
    columns = (columns + [Column()] * width)[:width]
    # The column of the grid for each of the source.
    steps = (not (a.hidden or a.runs_into(b)) for a, b in pairwise(columns))
    target = list(accumulate(steps, initial=0))
    shown = max((target[i] + 1 for i in range(width) if not columns[i].hidden), default=0)
    texts = [_joined(line, columns, target, shown) for line in lines]
    spans = list(_spans(lines, texts, target))
    # Rows and columns that only make space are left out.
    kept = [i for i, line in enumerate(texts) if any(line)]
    if not kept:
        raise InputError("the table has no text")
    filled = [any(column) for column in zip(*texts, strict=True)]
    index = list(accumulate(map(any, texts), initial=0))
    across = list(accumulate(filled, initial=0))
    spans = [
        Span(index[i], across[j], index[i + down] - index[i], across[j + right] - across[j])
        for i, j, down, right in spans
    ]
    return Grid(
        [list(compress(texts[i], filled)) for i in kept],
        [expander.sources.place(rows[i].at) for i in kept],
        [span for span in spans if span.rows * span.columns > 1],
        frozenset(index[i] for i, row in enumerate(rows) if _is_ruled(row, width)) - {len(kept)},
        index[head] or None,
    )


def _once(rows: list[Row]) -> tuple[list[Row], int]:
    """A longtable as if on one page, and the number of rows in its head."""
    sections: dict[str, list[Row]] = {}
    for row in rows:
        sections.setdefault(row.section, []).append(row)
    head = sections.get("\\endfirsthead") or sections.get("\\endhead", [])
    return [*head, *sections.get("", []), *sections.get("\\endlastfoot", [])], len(head)


def _cells(
    row: Row, columns: list[Column], expander: Expander, numbers: dict[str, str]
) -> Iterator[tuple[int, Cell]]:
    position = covered = 0
    for tokens in row.cells:
        if covered:
            covered -= 1
            continue
        column = columns[position] if position < len(columns) else Column()
        cell = cell_of(tokens, column, expander, numbers)
        yield position, cell
        position += cell.columns
        covered = cell.columns - 1 if cell.overlays else 0
        if position > MAX_COLUMNS:
            raise InputError(f"the table has more columns than the limit of {MAX_COLUMNS}")


def _joined(line: Line, columns: list[Column], target: list[int], width: int) -> list[str]:
    texts = [""] * width
    for i, cell in line.items():
        if not cell.text or (columns[i].hidden and cell.columns == 1) or target[i] >= width:
            continue
        text, left = cell.text, line.get(i - 1)
        if left and target[i - 1] == target[i] and not columns[i - 1].hidden:
            joint = " " if left.own_format else columns[i - 1].joint or ""
            text = f" {joint} {text}" if joint == "±" and left.text else joint + text
        runs_on = i + 1 < len(target) and target[i + 1] == target[i]
        if not (runs_on or cell.own_format):
            text += columns[i].joint or ""
        texts[target[i]] = (texts[target[i]] + text).strip()
    return texts


def _spans(lines: list[Line], texts: list[list[str]], target: list[int]) -> Iterator[Span]:
    """Also moves the text of a cell that reaches upwards. No span covers another's text."""
    for row, line in enumerate(lines):
        for i, cell in line.items():
            first = target[i]
            if cell.rows == cell.columns == 1 or not cell.text or first >= len(texts[row]):
                continue
            last = min(target[i + cell.columns - 1], len(texts[row]) - 1)
            step, end = (1 if cell.rows > 0 else -1), row
            while (
                abs(end - row) + 1 < abs(cell.rows)
                and 0 <= end + step < len(lines)
                and not any(texts[end + step][first : last + 1])
            ):
                end += step
            top = min(row, end)
            texts[row][first], texts[top][first] = "", texts[row][first]
            yield Span(top, first, abs(end - row) + 1, last - first + 1)


def _is_ruled(row: Row, width: int) -> bool:
    return row.ruled or any(first <= 1 and last >= width for first, last in row.underlined)
