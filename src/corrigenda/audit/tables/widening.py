"""From one result to a row, to a column for each value that the other table's headers name."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

from corrigenda.audit.limits import MAX_RESHAPED_CELLS
from corrigenda.audit.numbers.headings import split_header
from corrigenda.audit.tables.likeness import words
from corrigenda.audit.tables.moves import Plan, Shape, moved
from corrigenda.audit.tables.table import Table

_ERRORS = frozenset(("se", "sd", "sem", "std", "stderr", "std.error", "std_err", "std_error"))


def widened(shape: Shape, other: Table, side: str) -> Iterator[Shape]:
    rows = list(shape.table.rows)
    for i in range(1, len(rows)):
        # A blank first key continues the one above it.
        rows[i] = rows[i] if rows[i][0] else [rows[i - 1][0], *rows[i][1:]]
    shape = replace(shape, table=replace(shape.table, rows=rows))
    named = [k for k in range(len(rows[0])) if _heads_columns(shape.table, k, other)]
    for across in [[k] for k in named[:3]] + [named] * (1 < len(named) < 4):
        if wide := spread(shape, across, side):
            yield wide


def _heads_columns(table: Table, k: int, other: Table) -> bool:
    """Whether the other table's headers name the values of a column."""
    values = {row[k] for row in table.rows}
    if not 1 < len(values) < len(table.rows) or len(values) > 100:
        return False
    names = [{*words(name), "".join(words(name))} for name in other.header[1:100]]
    mentioned = [any(set(words(v)) <= name for name in names) for v in values if words(v)]
    return sum(mentioned) >= 2


def spread(shape: Shape, across: list[int], side: str) -> Shape | None:
    """With a column for each value of the columns `across`."""
    table = shape.table
    rest = [k for k in range(len(table.header)) if k not in across]
    if not (keys := _row_keys(table, across, rest)):
        return None
    results = [k for k in rest if k not in keys]
    found = {
        (tuple(row[k] for k in keys), " ".join(row[k] for k in across)): i
        for i, row in enumerate(table.rows)
    }
    firsts = {key: i for (key, _), i in found.items()}
    groups = dict.fromkeys(group for _, group in found)
    if len(firsts) * len(groups) * len(results) > MAX_RESHAPED_CELLS:
        return None
    columns = [(group, k) for group in groups for k in results]
    if len(groups) == 2 and list(groups)[1].casefold() in _ERRORS:
        # An error stands beside its estimate, as it does in a printed cell.
        columns.sort(key=lambda column: column[1])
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
    return moved(shape, header, plan, f"The {side} rows were spread by {names}.")


def _row_keys(table: Table, across: list[int], rest: list[int]) -> list[int]:
    """The first columns that tell the rows of a group apart, and give the fewest rows in all."""

    def kinds(columns: list[int]) -> int:
        return len({tuple(row[k] for k in columns) for row in table.rows})

    for count in (1, 2, 3):
        able = [list(keys) for keys in combinations(rest[:-1][: count + 2], count)]
        able = [keys for keys in able if kinds(keys + across) == len(table.rows)]
        # A result tells all rows apart, and so joins none.
        able = [k for k in able if kinds(k) < len(table.rows) or k == rest[:count]]
        if able:
            return min(able, key=kinds)
    return []


def _lone(group: str, result: str) -> str:
    """The only result needs no name, but its unit must stay."""
    heading = split_header(result)
    return group + result.removeprefix(heading.name) if result.startswith(heading.name) else group
