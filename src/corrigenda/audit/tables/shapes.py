"""Other ways to lay out the same cells: turned, in blocks, in panels, or one result to a row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile

from corrigenda.audit.limits import MAX_COLUMNS, MAX_RESHAPED_CELLS
from corrigenda.audit.numbers.headings import split_header
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.likeness import words
from corrigenda.audit.tables.names import distinct, undistinguished
from corrigenda.audit.tables.table import Table, positions

Position = tuple[int, int]
# The cell of the old table that each of the new one is, or None for an empty one.
Plan = Sequence[Sequence[Position | None]]


@dataclass(frozen=True)
class Shape:
    table: Table
    # Where each cell stands in the table as it was read, if it has been moved.
    origins: dict[Position, Position] = field(default_factory=dict)
    remark: str = ""
    # Its first column holds the titles of panels.
    has_panels: bool = False


def printed_shapes(table: Table) -> Iterator[Shape]:
    """The table as it stands, and then in each other shape that it may have been meant in."""
    base = _unstacked(Shape(table)) or Shape(table)
    yield base
    if len(table.rows) * len(table.header) <= MAX_RESHAPED_CELLS:
        others = (_with_header, _one_block, _with_panel_column, _transposed)
        yield from filter(None, (reshape(base) for reshape in others))


def computed_shapes(table: Table, printed: Shape) -> Iterator[Shape]:
    yield Shape(table)
    if len(table.rows) * len(table.header) > MAX_RESHAPED_CELLS:
        return
    if headed := _with_header(Shape(table)):
        yield headed
    if not table.headless and table.header[1:] and all(map(is_value, table.header[1:])):
        rows, lines = [table.header, *table.rows], [table.line(0) - 1, *table.lines]
        header = positions(len(table.header))
        yield Shape(replace(table, header=header, rows=rows, lines=lines[1:] and lines, places=()))
    if printed.remark:
        return  # spreading serves a printed table whichever way it is turned
    named = [k for k in range(len(table.header)) if _heads_columns(table, k, printed.table)]
    for across in [[k] for k in named[:3]] + [named] * (1 < len(named) < 4):
        if wide := _spread(table, across):
            yield wide


def _moved(shape: Shape, header: Sequence[str], plan: Plan, remark: str = "") -> Shape:
    old = shape.table
    firsts = [next((at[0] for at in reversed(row) if at), 0) for row in plan]
    table = replace(
        old,
        header=distinct(header),
        rows=[[old.rows[at[0]][at[1]] if at else "" for at in row] for row in plan],
        lines=[old.line(i) for i in firsts],
        places=[old.places[i] for i in firsts] if old.places else (),
        short_header=(),
    )
    origins = {
        (i, j): shape.origins.get(at, at)
        for i, row in enumerate(plan)
        for j, at in enumerate(row)
        if at
    }
    # A cell that was never printed points at the start of its row.
    for i, row in enumerate(plan):
        start = shape.origins.get((firsts[i], 0), (firsts[i], 0))
        origins |= {(i, j): start for j, at in enumerate(row) if not at}
    return Shape(table, origins, remark or shape.remark)


def _with_header(shape: Shape) -> Shape | None:
    """The top row of numbers may be the values of a parameter after all."""
    table = shape.table
    if not table.headless or len(table.rows) < 2:
        return None
    plan = [[(i, j) for j in range(len(table.header))] for i in range(1, len(table.rows))]
    return _moved(shape, table.rows[0], plan)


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
    return _moved(shape, header, plan) if plan else None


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
    return _moved(shape, names[:width], plan)


def _with_panel_column(shape: Shape) -> Shape | None:
    """The title of each panel becomes the first key of its rows."""
    table = shape.table
    title, header = "", ["panel", *table.header]
    plan: list[list[Position | None]] = []
    titles: list[str] = []
    for i, row in enumerate(table.rows):
        filled = [cell for cell in row if cell]
        if len(filled) == 1 < len(row) and not is_value(filled[0]):
            title = filled[0]
        elif row[1:] and row[1:] == table.header[1:]:
            # Each panel has the header again, with its title in the corner.
            titles = titles if title else [table.header[0]] * len(titles)
            title, header[1] = row[0], ""
        else:
            plan.append([None, *((i, j) for j in range(len(row)))])
            titles.append(title)
    if not any(titles):
        return None
    shape = _moved(shape, header, plan)
    for row, title in zip(shape.table.rows, titles, strict=True):
        row[0] = title
    return replace(shape, has_panels=True)


def _transposed(shape: Shape) -> Shape | None:
    table = shape.table
    live = [i for i, row in enumerate(table.rows) if any(row[1:])]
    is_text = (
        not any(is_value(table.rows[i][j]) for i in live) for j in range(1, len(table.header))
    )
    start = 1 + len(list(takewhile(bool, is_text)))
    if not 0 < len(live) < MAX_COLUMNS or start >= len(table.header):
        return None
    header = [" ".join(filter(None, table.rows[i][:start])) for i in live]
    columns = range(start, len(table.header))
    remark = "The printed table is the transpose of the computed one."
    if table.headless:
        return _moved(shape, header, [[(i, j) for i in live] for j in columns], remark)
    plan: Plan = [[None, *((i, j) for i in live)] for j in columns]
    turned = _moved(shape, [table.header[0], *header], plan, remark)
    for row, name in zip(turned.table.rows, undistinguished(table.header)[start:], strict=True):
        row[0] = name
    return turned


def _heads_columns(computed: Table, k: int, printed: Table) -> bool:
    """Whether the printed headers name the values of a computed column."""
    values = {row[k] for row in computed.rows}
    if not 1 < len(values) < len(computed.rows) or len(values) > 100:
        return False
    names = [set(words(name)) for name in printed.header[1:100]]
    mentioned = [any(set(words(v)) <= name for name in names) for v in values if words(v)]
    return sum(mentioned) >= 2


def _spread(table: Table, across: list[int]) -> Shape | None:
    """From one result to a row, to a column for each value of the columns `across`."""
    rest = [k for k in range(len(table.header)) if k not in across]
    for count in range(1, min(len(rest), 4)):
        keys, results = rest[:count], rest[count:]
        found = {
            (tuple(row[k] for k in keys), " ".join(row[k] for k in across)): i
            for i, row in enumerate(table.rows)
        }
        if len(found) == len(table.rows):
            break
    else:
        return None
    firsts = {key: i for (key, _), i in found.items()}
    groups = dict.fromkeys(group for _, group in found)
    if len(firsts) * len(groups) * len(results) > MAX_RESHAPED_CELLS:
        return None
    columns = [(group, k) for group in groups for k in results]
    plan: Plan = [
        [
            *((i, k) for k in keys),
            *((found[key, group], k) if (key, group) in found else None for group, k in columns),
        ]
        for key, i in firsts.items()
    ]
    header = [table.header[k] for k in keys]
    header += [
        f"{group} {table.header[k]}" if results[1:] else _lone(group, table.header[k])
        for group, k in columns
    ]
    names = ", ".join(repr(table.header[k]) for k in across)
    return _moved(Shape(table), header, plan, f"The computed rows were spread by {names}.")


def _lone(group: str, result: str) -> str:
    """The only result needs no name, but its unit must stay."""
    heading = split_header(result)
    return group + result.removeprefix(heading.name) if result.startswith(heading.name) else group
