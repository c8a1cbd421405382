"""Each way to lay out a table's labels along its rows and columns, whatever its names say."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, combinations, pairwise

from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.anchors.labelling import label_columns
from corrigenda.audit.tables.columns import number_columns
from corrigenda.audit.tables.compound import split_cells, with_errors_joined
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.moves import Shape
from corrigenda.audit.tables.renames import ROW_NUMBER
from corrigenda.audit.tables.shapes import as_saved, as_set, transposed, with_panel_column
from corrigenda.audit.tables.table import Table
from corrigenda.audit.tables.widening import spread

_REACH, _MOST_VALUES = 6, 60


def printed_arrangements(table: Table) -> Iterator[Shape]:
    """Without spreading. The labels go down the side, or across the top."""
    for shape in as_set(table):
        panels = with_panel_column(shape)
        for base in filter(None, (shape, panels)):
            base = _with_labels_filled(with_errors_joined(base, is_loose=True))
            turned = transposed(base, len(_labels(base.table)))
            for one in filter(None, (base, turned)):
                yield one
                if split := split_cells(one):
                    yield split


def computed_arrangements(table: Table) -> Iterator[Shape]:
    yield from as_saved(table)
    yield from spreads(Shape(table), "computed")


def spreads(shape: Shape, side: str) -> Iterator[Shape]:
    """With a column for each value of one, two or three columns whose values come again."""
    rows = shape.table.rows
    counts = [len({row[k] for row in rows}) for k in range(min(len(rows[0]) - 1, _REACH))]
    able = [k for k, count in enumerate(counts) if 1 < count < min(len(rows), _MOST_VALUES)]
    for across in chain.from_iterable(combinations(able, n) for n in (1, 2, 3)):
        wide = spread(shape, list(across), side)
        if wide and len(wide.table.rows) < len(rows):
            yield wide


def numbered(computed: Table, printed: Table) -> Shape | None:
    """With the number of each row, if the printed keys may count them."""
    keys = [row[0].replace(",", "") for row in printed.rows]
    if not all(key.isdecimal() and len(key) < 9 for key in keys) or ROW_NUMBER in computed.header:
        return None
    first = min(1, *map(int, keys))
    counted = [
        (key, computed.rows[m]) for key in keys if (m := int(key) - first) < len(computed.rows)
    ]
    for k in range(min(len(computed.header), _REACH)):
        # A column that has those keys knows better where they end.
        if 2 * sum(row[k] == key for key, row in counted) > len(counted):
            return None
    rows = [[str(n), *row] for n, row in enumerate(computed.rows, first)]
    origins = {(m, k + 1): (m, k) for m, row in enumerate(computed.rows) for k in range(len(row))}
    table = replace(computed, header=[ROW_NUMBER, *computed.header], rows=rows, short_header=())
    return Shape(table, origins)


def _labels(table: Table) -> list[int]:
    return label_columns(KeyedTable(table, number_columns(table, ()), []))


def _with_labels_filled(shape: Shape) -> Shape:
    """A label that stands over several rows is printed in the first of them."""
    rows = [list(row) for row in shape.table.rows]
    for j in range(min(len(_labels(shape.table)), 3)):
        cells = [row[j] for row in rows]
        # Among numbers, a few gaps are results that are missing.
        if j and all(map(is_value, filter(None, cells))) and 3 * cells.count("") < len(cells):
            break
        for above, row in pairwise(rows):
            if not row[j] and row[:j] == above[:j] and any(above[j + 1 :]):
                row[j] = above[j]
    return replace(shape, table=replace(shape.table, rows=rows))
