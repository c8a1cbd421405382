"""Other ways to lay out the same cells: turned, in blocks, in panels, split or widened."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, takewhile

from corrigenda.audit.limits import MAX_COLUMNS, MAX_RESHAPED_CELLS
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.compound import split_cells
from corrigenda.audit.tables.moves import Plan, Position, Shape, moved
from corrigenda.audit.tables.names import distinct, undistinguished
from corrigenda.audit.tables.table import Table, positions
from corrigenda.audit.tables.widening import widened

_SETTING = re.compile(r"([^\s=,;()]+) ?= ?([-−]?[0-9.]*[0-9])(?=[,;)]|$)")


def printed_shapes(table: Table, computed: Table) -> Iterator[Shape]:
    """The table as it stands, and then in each other shape that it may have been meant in."""
    base = _unstacked(Shape(table)) or Shape(table)
    if len(table.rows) * len(table.header) > MAX_RESHAPED_CELLS:
        yield base
        return
    others = (_with_header, _one_block, _one_column, with_panel_column, _by_setting, transposed)
    reshaped = (reshape(base) for reshape in others)
    for shape in filter(None, chain([base], reshaped, widened(base, computed, "printed"))):
        yield shape
        if split := split_cells(shape):
            yield split


def as_set(table: Table) -> Iterator[Shape]:
    """The table with its parts put together, in each way that its setting allows."""
    base = _unstacked(Shape(table)) or Shape(table)
    others = (_with_header, _one_block, _named_blocks, _one_column)
    yield from filter(None, chain([base], (reshape(base) for reshape in others)))


def _one_column(shape: Shape) -> Shape | None:
    """A list of numbers, set in several columns to save room."""
    table = shape.table
    if not table.headless or not all(is_value(cell) for row in table.rows for cell in row if cell):
        return None
    cells = [(i, j) for j in range(len(table.header)) for i, row in enumerate(table.rows) if row[j]]
    remark = "The printed columns were read one after the other."
    return moved(shape, positions(1), [[at] for at in cells], remark) if table.header[1:] else None


def computed_shapes(table: Table, printed: Shape) -> Iterator[Shape]:
    # Spreading serves a printed table whichever way it is turned.
    yield from as_saved(table, as_columns=not printed.remark)
    if not printed.remark and len(table.rows) * len(table.header) <= MAX_RESHAPED_CELLS:
        yield from widened(Shape(table), printed.table, "computed")


def as_saved(table: Table, as_columns: bool = True) -> Iterator[Shape]:
    """A computed table, with its first line read in either way, or its rows as columns."""
    yield Shape(table)
    if len(table.rows) * len(table.header) > MAX_RESHAPED_CELLS:
        return
    if headed := _with_header(Shape(table)):
        yield headed
    if not table.headless and table.header[1:] and all(map(is_value, table.header[1:])):
        rows, lines = [table.header, *table.rows], [table.line(0) - 1, *table.lines]
        header = positions(len(table.header))
        yield Shape(replace(table, header=header, rows=rows, lines=lines[1:] and lines, places=()))
    if as_columns and table.headless and 1 < len(table.rows) < len(table.header):
        # A program that saves a few long vectors writes each as a row.
        plan = [[(i, j) for i in range(len(table.rows))] for j in range(len(table.header))]
        yield moved(
            Shape(table),
            positions(len(table.rows)),
            plan,
            "The computed rows were read as columns.",
        )


def _with_header(shape: Shape) -> Shape | None:
    """The top row of numbers may be the values of a parameter after all."""
    table = shape.table
    if not table.headless or len(table.rows) < 2:
        return None
    plan = [[(i, j) for j in range(len(table.header))] for i in range(1, len(table.rows))]
    return moved(shape, table.rows[0], plan)


def _unstacked(shape: Shape) -> Shape | None:
    """A table too wide for the page goes on below, under a header with the same first name."""
    table, numeric = shape.table, all(map(is_value, shape.table.header[1:2]))

    def is_header(i: int) -> bool:
        corner, *names = table.rows[i]
        if corner not in ("", table.header[0]) or not (names and names[0]):
            return False
        # Under a blank corner, only the keys that start again show a new part.
        starts_again = not numeric and i and table.rows[i + 1][0] == table.rows[0][0] != ""
        return bool(corner or starts_again) and all(is_value(n) == numeric for n in names if n)

    starts = set(filter(is_header, range(len(table.rows) - 1)))
    if not starts or len(starts) * len(table.rows) * len(table.header) > MAX_RESHAPED_CELLS:
        return None
    header = list(table.header)
    columns = {j: j for j in range(len(header))}
    rows: dict[tuple[str, int], dict[int, Position]] = {}
    seen: dict[str, int] = {}
    for i, row in enumerate(table.rows):
        if i in starts:
            added = [j for j in range(1, len(row)) if row[j]]
            columns = {j: len(header) + n for n, j in enumerate(added)}
            header += [row[j] for j in added]
            seen = {}
        elif any(cell for j, cell in enumerate(row) if j and j not in columns):
            return None
        else:
            seen[row[0]] = seen.get(row[0], 0) + 1
            cells = rows.setdefault((row[0], seen[row[0]]), {0: (i, 0)})
            cells |= {k: (i, j) for j, k in columns.items()}
    plan = [[cells.get(k) for k in range(len(header))] for cells in rows.values()]
    return moved(shape, header, plan) if plan else None


def _one_block(shape: Shape) -> Shape | None:
    """Blocks that stand side by side under the same headers, one below the other."""
    table = shape.table
    names = undistinguished(table.header)
    width = names.index(names[0], 1) if names[0] in names[1:] else 0
    if width < 2 or names != names[:width] * (len(names) // width):
        return None
    plan = [
        [(i, j) for j in range(start, start + width)]
        for start in range(0, len(names), width)
        for i, row in enumerate(table.rows)
        if any(row[start : start + width])
    ]
    return moved(shape, names[:width], plan)


def _named_blocks(shape: Shape) -> Shape | None:
    """Likewise where each block has a name over its headers, which becomes its first key."""
    table = shape.table
    titles, _, names = zip(
        *(name.rpartition(" ") for name in table.long_header or table.header), strict=True
    )
    bare = replace(table, header=distinct(names))
    if not (all(titles) and (block := _one_block(replace(shape, table=bare)))):
        return None
    width = len(block.table.header)
    plan = [[None, *((i, j) for j in range(width))] for i in range(len(block.table.rows))]
    named = moved(block, ["", *block.table.header], plan)
    for i, row in enumerate(named.table.rows):
        row[0] = titles[min(block.origins[i, 0][1], len(titles) - 1)]
    return named


def with_panel_column(shape: Shape) -> Shape | None:
    """The title of each panel becomes the first key of its rows."""
    table = shape.table
    title, header = "", ["panel", *table.header]
    plan: list[list[Position | None]] = []
    titles: list[str] = []
    heads = _titles_with_results(table)
    for i, row in enumerate(table.rows):
        filled = [cell for cell in row if cell]
        if len(filled) == 1 < len(row) and not is_value(filled[0]):
            title = filled[0]
        elif i in heads:
            title = row[0]
            plan.append([None, None, *((i, j) for j in range(1, len(row)))])
            titles.append(title)
        elif row[1:] and row[1:] == table.header[1:]:
            # Each panel has the header again, with its title in the corner.
            titles = titles if title else [table.header[0]] * len(titles)
            title, header[1] = row[0], ""
        else:
            plan.append([None, *((i, j) for j in range(len(row)))])
            titles.append(title)
    if not any(titles):
        return None
    shape = moved(shape, header, plan)
    for row, title in zip(shape.table.rows, titles, strict=True):
        row[0] = title
    return replace(shape, has_panels=True)


def _titles_with_results(table: Table) -> set[int]:
    """Rows that head a group and have columns to themselves, as for the p-value of its test."""
    filled = [{j for j, cell in enumerate(row) if j and cell} for row in table.rows]
    heads = {i for i, row in enumerate(table.rows) if row[0] and filled[i] and 1 not in filled[i]}
    own = {j for i in heads for j in filled[i]}
    is_apart = not any(own & columns for i, columns in enumerate(filled) if i not in heads)
    lead = all(i + 1 < len(filled) and 1 in filled[i + 1] for i in heads)
    return heads if is_apart and lead else set()


def _by_setting(shape: Shape) -> Shape | None:
    """Of a panel's title such as `N = 20, M = 30`, the first setting that tells it from others."""
    if not (panels := with_panel_column(shape)):
        return None
    table = panels.table
    settings = {title: dict(_SETTING.findall(title[:200])) for title, *_ in table.rows}
    for name in settings[table.rows[0][0]]:
        if len({found.get(name) for found in settings.values()} - {None}) == len(settings):
            rows = [[settings[title][name], *cells] for title, *cells in table.rows]
            header = distinct([name, *table.header[1:]])
            return replace(panels, table=replace(table, header=header, rows=rows))
    return None


def transposed(shape: Shape, labels: int = 1) -> Shape | None:
    """At least so many columns name the rows, or none does."""
    table, shape = shape.table, replace(shape, is_turned=True)
    live = [i for i, row in enumerate(table.rows) if any(row[1:])]
    is_text = (
        not any(is_value(table.rows[i][j]) for i in live) for j in range(1, len(table.header))
    )
    start = labels and max(labels, 1 + len(list(takewhile(bool, is_text))))
    if not 0 < len(live) < MAX_COLUMNS or start >= len(table.header):
        return None
    header = [" ".join(filter(None, table.rows[i][:start])) for i in live]
    columns = range(start, len(table.header))
    remark = "The printed table is the transpose of the computed one."
    if table.headless:
        return moved(shape, header, [[(i, j) for i in live] for j in columns], remark)
    plan: Plan = [[None, *((i, j) for i in live)] for j in columns]
    turned = moved(shape, [table.header[0] if start else "", *header], plan, remark)
    for row, name in zip(turned.table.rows, undistinguished(table.header)[start:], strict=True):
        row[0] = name
    return turned
