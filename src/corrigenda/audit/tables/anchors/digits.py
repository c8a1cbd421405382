"""Printed cells as the ranges that round to them, and where computed numbers fall in those."""

import re
from bisect import bisect_left, bisect_right
from functools import lru_cache
from math import isfinite
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.dressed import undressed
from corrigenda.audit.numbers.headings import power_in, split_header
from corrigenda.audit.numbers.measure import read_measure
from corrigenda.audit.numbers.rounding import last_place, significant
from corrigenda.audit.numbers.units import read_unit
from corrigenda.audit.tables.compound import parts
from corrigenda.audit.tables.keys import KeyedTable

# A cell that is like more cells than this says nothing of where it belongs.
MOST_ALIKE = 60
# So many units of the last place off, a number is no evidence either way.
_NEAR = 2.5
_MULTIPLES = {
    3: (re.compile(r"[Tt]housand|\('?000s?\)|\bk[€$£]|[(\[][€$£]?[kK][)\]]"), "k"),
    6: (re.compile(r"[Mm]illion|\bM[€$£]|[(\[][€$£]?M[)\]]"), "M"),
    9: (re.compile(r"[Bb]illion|[(\[][€$£]?(?:B|bn)[)\]]"), "G"),
}


class Rounded(NamedTuple):
    value: float
    # Its last place.
    unit: float
    # How much it says to find it again.
    digits: int

    def fit(self, value: float | None) -> int:
        """1 if the value rounds to it, -1 if it is clearly another."""
        if value is None:
            return 0
        gap = abs(value - self.value)
        if gap <= 0.5001 * self.unit:
            return 1
        return -(self.digits < 3 or gap > _NEAR * self.unit)

    def times(self, scale: float) -> "Rounded":
        return Rounded(self.value * scale, self.unit * scale, self.digits)


def printed_column(keyed: KeyedTable, j: int) -> list[Rounded | None]:
    cells = zip(keyed.table.rows, keyed.numbers[j], strict=True)
    return [rounded(row[j] if number is None else number) for row, number in cells]


def scales(keyed: KeyedTable, j: int) -> list[float]:
    """What may turn a printed column into the computed one: per cent, its unit or its factor."""
    heading = split_header(keyed.table.header[j])
    found = [1.0, 0.01]
    if heading.unit and (unit := read_unit(heading.unit)):
        found += [unit.scale, 1e-3, 1e3]
    factor = heading.factor or implied_power(keyed, j)
    found += [scale * 10.0**power for scale in found for power in (factor, -factor)]
    return list(dict.fromkeys(found))


def implied_power(keyed: KeyedTable, j: int) -> int:
    """The power of ten that a header or the cells speak of: 10^3, thousands, k€, 73k."""
    header, cells = keyed.table.header[j], [row[j] for row in keyed.table.rows[:9]]
    for power, (word, suffix) in _MULTIPLES.items():
        if word.search(header) or any(
            cell[-2:-1].isdigit() and cell[-1] == suffix for cell in cells
        ):
            return power
    return power_in(header)


@lru_cache(maxsize=2**14)
def rounded(text: str) -> Rounded | None:
    """Without any uncertainty or marks. A bound is none."""
    try:
        bare = parts(text).get("", text)
        measure = read_measure(bare, decimal=".") or undressed(bare, ".")
    except InputError:
        return None
    if not measure or measure.bound or not isfinite(value := float(measure.centre)):
        return None
    if measure.fraction:
        return Rounded(value, abs(value) * 1e-5, 2)
    plain = measure.centre
    digits = significant(plain if "." in plain or "e" in plain else plain.rstrip("0"))
    return Rounded(value, float(f"1e{last_place(plain)}"), min(digits, 6))


class Values:
    """The numbers of a computed table, by column."""

    def __init__(self, keyed: KeyedTable) -> None:
        self.columns = [
            [_value(row[k], n) for row, n in zip(keyed.table.rows, numbers, strict=True)]
            for k, numbers in enumerate(keyed.numbers)
        ]
        self._sorted: dict[int | None, tuple[list[float], list[int]]] = {}

    def rows_with(self, number: Rounded, k: int | None = None) -> list[int]:
        """In one column or in any. One more than MOST_ALIKE stands for too many."""
        if k not in self._sorted:
            columns = self.columns if k is None else [self.columns[k]]
            cells = sorted((v, m) for c in columns for m, v in enumerate(c) if v is not None)
            self._sorted[k] = [value for value, _ in cells], [m for _, m in cells]
        values, rows = self._sorted[k]
        start = bisect_left(values, number.value - 0.5001 * number.unit)
        end = bisect_right(values, number.value + 0.5001 * number.unit)
        return rows[start : min(end, start + MOST_ALIKE + 1)]


def _value(text: str, number: str | None) -> float | None:
    if number is None:
        return found.value if (found := rounded(text)) else None
    return value if number and isfinite(value := float(number)) else None
