"""The curves that a table holds: a column for each, or rows that each name theirs."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from corrigenda.audit.curves.plot import Array
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.columns import Column, number_columns
from corrigenda.audit.tables.names import distinct, find_column, folded, listed, pair_names
from corrigenda.audit.tables.table import Table, positions

MOST_TRACES = 500

_NAMING = ("curve", "series", "label", "dataset")
_OWN_X = re.compile(r"x(?:[ _.]?#?\d+| ?[,_] ?.+)?|.+[ _]x", re.I)


class Trace(NamedTuple):
    name: str
    # Rows of x and y, in the table's order.
    points: Array
    # The headers of x and y, which may have a unit.
    abscissa: str = ""
    quantity: str = ""


def traces_of(table: Table, keys: Sequence[str] = (), titles: Sequence[str] = ()) -> list[Trace]:
    """The last key is x, and those before it name the curve.

    By default columns of text name it, and x is called as one of the `titles`, or comes first.
    """
    if all(map(is_value, table.header)) and not table.headless:
        table = replace(
            table,
            header=positions(len(table.header)),
            rows=[table.header, *table.rows],
            lines=(),
            places=(),
        )
    header, columns = distinct(table.header), number_columns(table, ())
    numeric = [j for j, column in enumerate(columns) if _holds_numbers(column)]
    if keys:
        *naming, x = (find_column(table, key) for key in keys)
        if x not in numeric:
            raise InputError(
                f"{table.source}: the last key is x, but {header[x]!r} has no numbers."
            )
    else:
        naming = [
            j
            for j, name in enumerate(header)
            if (folded(name) in _NAMING and len(header) > 2)
            or (j not in numeric and _groups_rows(table, j))
        ]
        free = [j for j in numeric if j not in naming]
        titled = [pair_names([title], [header[j] for j in free]) for title in (*titles, "x")]
        x = next((free[found[0]] for found in titled if found), free[0] if free else 0)
    ys = [j for j in numeric if j != x and j not in naming]
    if not ys:
        raise InputError(
            f"{table.source}: a curve needs two columns of numbers, x and y. "
            f"It has {listed(header)}."
        )
    rows: dict[str, list[int]] = defaultdict(list)
    for i, row in enumerate(table.rows):
        parts = (
            f"{header[j]} = {row[j]}"
            if j in numeric and folded(header[j]) not in _NAMING
            else row[j]
            for j in naming
        )
        rows[", ".join(parts)].append(i)
    if len(rows) * len(ys) > MOST_TRACES:
        raise InputError(f"{table.source}: it holds more than {MOST_TRACES} curves.")
    values = {j: np.array([float(cell or "nan") for cell in columns[j]]) for j in (x, *ys)}
    traces = []
    for j, own_x in _with_own_x(header, x, ys).items():
        for group, indices in rows.items():
            name = group if group and len(ys) == 1 else ", ".join(filter(None, (header[j], group)))
            points = np.column_stack([values[own_x][indices], values[j][indices]])
            # An empty cell is no gap in the curve, as the columns may be sampled differently.
            points = points[[bool(columns[j][i] and columns[own_x][i]) for i in indices]]
            if len(points):
                traces.append(Trace(name, points, header[own_x], header[j]))
    return traces


def _holds_numbers(column: Column) -> bool:
    return sum(map(bool, column)) > column.count(None)


def _groups_rows(table: Table, j: int) -> bool:
    """As a curve's name does, and a remark on each row does not."""
    names = {row[j] for row in table.rows}
    return "" not in names and 2 * len(names) <= len(table.rows)


def _with_own_x(header: Sequence[str], x: int, ys: Sequence[int]) -> dict[int, int]:
    """The x of each column. In x1, y1, x2, y2 every second one is an x."""
    every = [x, *ys]
    if len(every) % 2 == 0 and all(
        bool(_OWN_X.fullmatch(header[j])) == (k % 2 == 0) for k, j in enumerate(every)
    ):
        return dict(zip(every[1::2], every[::2], strict=True))
    return dict.fromkeys(ys, x)
