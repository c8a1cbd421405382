"""Printed numbers that are right, but for another cell."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import chain

from corrigenda.audit.check import Check
from corrigenda.audit.numbers.rounding import agreement, last_place, significant
from corrigenda.audit.numbers.slips import Slip

# Where many cells hold about the same value, only the adjacent ones are evidence.
_MOST_CANDIDATES = 6


class CellIndex:
    """The compared cells of a table, by computed value and by position."""

    def __init__(self, columns: Sequence[Sequence[Check | None]]) -> None:
        self._columns = columns
        # NaN, which is close to nothing, stands for the cells that cannot be candidates.
        self._grid = [[float(c.computed) if c else math.nan for c in cells] for cells in columns]
        self._height = len(columns[0])
        flat = list(chain.from_iterable(self._grid))
        finite = (k for k, value in enumerate(flat) if math.isfinite(value))
        self._order = sorted(finite, key=flat.__getitem__)
        self._values = [flat[k] for k in self._order]

    def slips(self, check: Check, i: int, j: int) -> Iterator[Slip]:
        for column, row in self._candidates(check.printed, i, j):
            other = self._columns[column][row]
            if other is None or other is check:
                continue
            distance = abs(row - i) + abs(column - j)
            ways = min(4 * distance if row == i or column == j else 2**62, len(self._order))
            where = f"row {other.row}, column {other.column}"
            if other.verdict != "mismatch":
                if other.printed == check.printed:
                    yield Slip("copied-cell", check.suggestion, f"Repeats {where}.", ways)
            elif agreement(check.printed, Decimal(other.computed)) == "match":
                if agreement(other.printed, Decimal(check.computed)) == "match":
                    # The second cell has to fit as well.
                    both = ways * 0.1 ** significant(other.printed)
                    yield Slip("swapped-cells", other.printed, f"Swapped with {where}.", both)
                elif distance == 1:
                    note = f"This is the computed value of {where}."
                    yield Slip("shifted-cell", check.suggestion, note, 4 * ways)

    def _candidates(self, printed: str, i: int, j: int) -> list[tuple[int, int]]:
        """The column and row of cells whose computed value is about the printed one."""
        value, reach = float(printed), float(f"1.5e{last_place(printed)}")
        first = bisect_left(self._values, value - reach)
        last = bisect_right(self._values, value + reach, first)
        if last - first <= _MOST_CANDIDATES:
            return [divmod(k, self._height) for k in self._order[first:last]]
        return [
            (column, row)
            for column, row in ((j, i - 1), (j, i + 1), (j - 1, i), (j + 1, i))
            if 0 <= column < len(self._grid)
            and 0 <= row < self._height
            and abs(self._grid[column][row] - value) <= reach
        ]
