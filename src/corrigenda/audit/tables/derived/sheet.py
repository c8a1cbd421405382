"""A printed table as numbers with their rounding, and its rows and columns by name."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.tokens import spelled_out
from corrigenda.audit.numbers.measure import read_measure
from corrigenda.audit.numbers.reading import is_plain, plain_number
from corrigenda.audit.numbers.rounding import is_finite, last_place, significant
from corrigenda.audit.tables.columns import decimal_marks, number_columns
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.names import distinct, find_column, folded, pair_names
from corrigenda.audit.tables.table import Table

# Row and column. An axis is an index into it.
Position = tuple[int, int]
ROW, COLUMN = 0, 1

_SUMMARY = re.compile(
    r"\W*(?:(?:sub-?|grand )?totals?|sum|overall|mean|average|avg|median)\b"
    r"|[合总總小共]计|平均|[Σ∑]$",
    re.IGNORECASE,
)


class Entry(NamedTuple):
    plain: str
    value: float
    # The unit of its last digit; 0 if it is exact.
    unit: float


def entry(plain: str) -> Entry:
    return Entry(plain, float(plain), float(f"1e{last_place(plain)}"))


class Sheet:
    """Built once for a table, and then good for any number of relations."""

    def __init__(self, table: Table, keys: Sequence[str] = (), units: Sequence[str] = ()) -> None:
        self.table = table
        self.keys = [find_column(table, key) for key in keys] or [0]
        numbers = number_columns(table, units)
        keyed = KeyedTable(table, numbers, self.keys)
        # The names of the rows, and of the columns.
        self.names = keyed.labels(), distinct(table.header)
        self.entries: dict[Position, Entry] = {}
        # Cells that hold something other than a finite number or a dash.
        self.unreadable: set[Position] = set()
        rows = [i for i in range(len(table.rows)) if i not in keyed.errors]
        for j, mark in enumerate(decimal_marks(table, units)):
            for i in rows:
                self._read((i, j), numbers[j][i], units, mark)
        for j in self.keys:
            self._sharpen_key([(i, j) for i in rows if (i, j) in self.entries])
        # The rows, and the columns, in order.
        self.lines = rows, list(range(len(table.header)))
        self.panels = _panels({i: table.rows[i][self.keys[0]] for i in rows})
        self.summaries = tuple(
            {k for k, name in enumerate(names) if _SUMMARY.match(name)} for names in self.names
        )
        self._spelled = [[spelled_out(name) for name in names] for names in self.names]
        self._found: dict[tuple[int, str], int | None] = {}

    def find(self, axis: int, name: str) -> int | None:
        """A row or column by its name in any spelling, or by its place, as `#3`."""
        if (axis, name) not in self._found:
            self._found[axis, name] = self._search(axis, name)
        return self._found[axis, name]

    def where(self, cell: Position) -> str:
        return f"row {self.names[ROW][cell[0]]}, column {self.names[COLUMN][cell[1]]}"

    def _search(self, axis: int, name: str) -> int | None:
        names = self.names[axis]
        for spellings in (names, self._spelled[axis]):
            if name in spellings:
                return spellings.index(name)
        if place := re.fullmatch(r"#([1-9][0-9]{0,6})", name):
            return int(place[1]) - 1 if int(place[1]) <= len(names) else None
        if is_plain(name):
            same = [k for k, other in enumerate(names) if _same_number(name, other)]
            return same[0] if len(same) == 1 else None
        if found := pair_names([name], self._spelled[axis]) or pair_names([name], names):
            return found[0]
        same = [k for k, other in enumerate(names) if folded(other) == folded(name)]
        return same[0] if len(same) == 1 else None

    def _read(
        self, cell: Position, plain: str | None, units: Sequence[str], mark: str | None
    ) -> None:
        text, exact = self.table.rows[cell[0]][cell[1]], False
        if plain is None:
            measure = read_measure(text, units, mark)
            # Cells that carry their own units may differ in them.
            if measure and not (measure.bound or measure.unit):
                plain, exact = measure.centre, measure.fraction
        if plain and is_finite(plain) and math.isfinite(sum((found := entry(plain))[1:])):
            self.entries[cell] = found._replace(unit=abs(found.value) * 1e-11) if exact else found
        elif plain or (plain is None and any(map(str.isdigit, text))):
            self.unreadable.add(cell)

    def _sharpen_key(self, cells: Sequence[Position]) -> None:
        """Keys are chosen, not measured: 8 is exactly 8, and 0.1 above 0.025 has lost its zeros."""
        plains = [self.entries[cell].plain for cell in cells]
        finest = min(map(last_place, plains), default=0)
        longest = max(map(significant, plains), default=0)
        for cell, plain in zip(cells, plains, strict=True):
            found = self.entries[cell]
            if plain.lstrip("-").isdigit():
                unit = 0.0
            else:
                place = max(finest, last_place(plain) + significant(plain) - longest)
                unit = min(found.unit, float(f"1e{place}"))
            self.entries[cell] = found._replace(unit=unit)


def _panels(keys: dict[int, str]) -> dict[int, int]:
    """The block of each row, where the first key is shared by runs of rows; else nothing."""
    panels, count, current = {}, 0, None
    for i, key in keys.items():
        if key and key != current:
            count, current = count + 1, key
        panels[i] = count
    return panels if count <= len(keys) / 2 else {}


def _same_number(plain: str, text: str) -> bool:
    try:
        other = plain_number(text, decimal=".")
    except InputError:
        return False
    return bool(other) and float(plain) == float(other or 0)
