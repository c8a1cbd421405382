"""Rows of cells that may span several rows and columns, laid out as a grid."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_CELLS, MAX_COLUMNS
from corrigenda.audit.tables.grid import Grid, Span
from corrigenda.documents.model import TableItem

# These stand for what a reader sees and we do not, so that the rest is not taken for the whole.
PICTURE, FORMULA = "[picture]", "[formula]"
_BREAK_IN_DIGITS = re.compile(r"(?<=[0-9])[^\S\n]*\n\s*(?=[0-9])")
_UNSEEN = str.maketrans(dict.fromkeys("\u00ad\u200b\u2060\ufeff"))


class Cell(NamedTuple):
    text: str
    rows: int = 1
    columns: int = 1


@dataclass
class Line:
    """A row as it is written, without the cells that reach into it from above."""

    place: str
    cells: list[Cell] = field(default_factory=list)
    is_header: bool = False
    ruled: bool = False


class Budget:
    """The cells of one document. A span costs a few bytes to write and may cover millions."""

    def __init__(self) -> None:
        self._left = MAX_CELLS

    def spend(self, cells: int, place: str) -> None:
        self._left -= cells
        if self._left < 0:
            raise InputError(f"{place}: more than the limit of {MAX_CELLS:,} cells.")


def one_line(text: str) -> str:
    """Numbers on two lines are kept apart: with a space, 0.123 over 45 would be 0.12345."""
    if "\n" in text:
        text = _BREAK_IN_DIGITS.sub("; ", text)
    text = " ".join((text if text.isascii() else text.translate(_UNSEEN)).split())
    # An exponent's sign is often raised on its own.
    return re.sub(r"(\^\{[-−–+])\}\^\{", r"\1", text) if "}^{" in text else text


def scripted(mark: str, text: str) -> str:
    """`mark` is ^ or _."""
    inner = text.strip()
    if not inner or (inner.startswith(mark + "{") and inner.find("}") == len(inner) - 1):
        return text
    return f"{mark}{{{inner}}}{' ' * text[-1].isspace()}"


def table_item(lines: Sequence[Line], source: str, budget: Budget) -> TableItem:
    rows: list[list[str]] = []
    spans = []
    # For each column, the first row that no cell from above reaches.
    free_from: list[int] = []
    for i, line in enumerate(lines):
        row: list[str] = []
        for cell in line.cells:
            if not free_from and cell.rows == cell.columns == 1 and len(row) < MAX_COLUMNS:
                row.append(cell.text)
                continue
            while len(row) < len(free_from) and free_from[len(row)] > i:
                row.append("")
            j, down, across = len(row), min(max(cell.rows, 1), len(lines) - i), max(cell.columns, 1)
            if j + across > MAX_COLUMNS:
                cause = f"more than the limit of {MAX_COLUMNS} columns"
                return TableItem(source=source, unreadable=cause)
            row.append(cell.text)
            if down > 1 or across > 1:
                spans.append(Span(i, j, down, across))
                row += [""] * (across - 1)
                free_from += [0] * (len(row) - len(free_from))
                free_from[j : len(row)] = [max(n, i + down) for n in free_from[j : len(row)]]
        budget.spend(len(row), line.place)
        rows.append(row)
    width = max(map(len, rows), default=0)
    budget.spend(sum(width - len(row) for row in rows), source)
    if not any(map(any, rows)):
        return TableItem(source=source, unreadable="it has no text")
    header = next((i for i, line in enumerate(lines) if not line.is_header), 0)
    grid = Grid(
        [row + [""] * (width - len(row)) for row in rows],
        [line.place for line in lines],
        spans,
        frozenset(i for i, line in enumerate(lines) if line.ruled),
        header or None,
    )
    return TableItem(source=source, grid=grid)
