"""What to tell the user when two tables cannot be paired."""

from collections.abc import Mapping

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.names import listed, undistinguished
from corrigenda.audit.tables.renames import option
from corrigenda.audit.tables.table import Table

_ROWS, _COLUMNS, _WIDTH = 3, 8, 24


def as_read(*tables: Table) -> str:
    """The top left corner of each table, on lines of its own."""
    lines = []
    for table in tables:
        count = len(table.rows)
        lines.append(f"\n{table.source} was read as {count:,} row{'s' * (count != 1)}:")
        rows = [list(map(_cut, row[:_COLUMNS])) for row in (table.header, *table.rows[:_ROWS])]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        more = " | …" * (len(table.header) > _COLUMNS)
        lines += [f"  {' | '.join(map(str.ljust, row, widths))}{more}".rstrip() for row in rows]
    return "\n" + "\n".join(lines)


def unpaired(
    printed: KeyedTable,
    computed: KeyedTable,
    columns: Mapping[int, int],
    repeat: tuple[KeyedTable, int, int] | None,
) -> InputError:
    """From the way of pairing that got furthest."""
    ours, theirs = printed.table, computed.table
    both, keys = f"{ours.source} and {theirs.source}", printed.keys or [0]
    if repeat:
        return _repeated_key(printed, *repeat)
    if not columns.keys() - keys:
        j = next((j for j in printed.results if j not in keys and printed.has_figures(j)), 0)
        names = undistinguished(ours.header)
        twice = f" The header {names[j]!r} is repeated." * (names.count(names[j]) > 1)
        example = option("column", ours.header[j] or f"#{j + 1}", "NAME")
        return InputError(
            f"{both} have no column in common to compare: the first has {listed(ours.header)}, "
            f"the second {listed(theirs.header)}.{twice} Pair each with its own, as in "
            f"{example}, or under columns in paper.yaml."
        )
    if missing := [j for j in keys if j not in columns]:
        name = ours.header[missing[0]] or f"#{missing[0] + 1}"
        return InputError(
            f"{theirs.source}: there is no key column {name!r}. It has {listed(theirs.header)}. "
            f"Say which it is, as in {option('column', name, theirs.header[0] or '#1')}, or pair "
            f"each row, as in {option('row', '#1', '#2')}: columns and rows in paper.yaml."
        )
    a, b = printed.labels(), computed.labels()
    return InputError(
        f"{both} have no row in common: the first has the keys {listed(a)}, the second "
        f"{listed(b)}. Name the key columns with --keys A,B, or pair each row, as in "
        f"{option('row', a[0] or '#1', b[0] or '#1')}: keys and rows in paper.yaml."
    )


def _repeated_key(printed: KeyedTable, keyed: KeyedTable, first: int, second: int) -> InputError:
    table, labels = keyed.table, keyed.labels()
    if table.places:
        where = f"{table.places[first]} and {table.places[second]}"
    else:
        where = f"{table.source}, lines {table.line(first)} and {table.line(second)}"
    label = labels[second].removesuffix(" #2")
    example = (label, labels[second]) if keyed is not printed else (labels[second], "#2")
    return InputError(
        f"{where}: the key {label!r} is repeated in "
        f"{listed([table.header[j] for j in keyed.keys])}. If both tables have columns that tell "
        "the rows apart, name them with --keys A,B. If not, pair each such row, as in "
        f"{option('row', example[0] or '#1', example[1])}: keys and rows in paper.yaml."
    )


def _cut(text: str) -> str:
    text = "".join(c if c.isprintable() else " " for c in text[: _WIDTH + 1])
    return text if len(text) <= _WIDTH else text[: _WIDTH - 1] + "…"
