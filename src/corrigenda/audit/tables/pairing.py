"""Which computed cell stands for which printed one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.columns import number_columns
from corrigenda.audit.tables.keys import KeyedTable, by_better_first_column, pair_rows
from corrigenda.audit.tables.names import find_column, listed, pair_names, refuse_repeated_headers
from corrigenda.audit.tables.table import Table


@dataclass(frozen=True)
class Renames:
    """The computed name of each printed column and row that the user has paired."""

    columns: Mapping[str, str] = field(default_factory=dict)
    rows: Mapping[str, str] = field(default_factory=dict)


NO_RENAMES = Renames()


def parse_renames(columns: Sequence[str], rows: Sequence[str]) -> Renames:
    """From the PRINTED=COMPUTED of the command line."""
    for option, pairs in (("--column", columns), ("--row", rows)):
        if wrong := [pair for pair in pairs if "=" not in pair]:
            raise InputError(f"{option} takes PRINTED=COMPUTED, not {wrong[0]!r}.")
    return Renames(*(dict(pair.rsplit("=", 1) for pair in pairs) for pairs in (columns, rows)))


@dataclass(frozen=True)
class Pairing:
    # Both tables, brought into one shape.
    printed: KeyedTable
    computed: KeyedTable
    # The computed row and column of each printed one that has a counterpart.
    rows: dict[int, int]
    columns: dict[int, int]
    # By printed column: how it was paired, where its name and keys did not say.
    remarks: dict[int, str] = field(default_factory=dict)
    # Where each cell that has been moved stands in the printed table as it was read.
    origins: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)


def pair_tables(
    printed: Table, computed: Table, keys: Sequence[str], units: Sequence[str], renames: Renames
) -> Pairing:
    for table in (printed, computed):
        refuse_repeated_headers(table)
        if not table.rows:
            raise InputError(f"{table.source}: there is a header but no row to compare.")
    columns = pair_names(printed.header, computed.header)
    printed_keys, computed_keys = _key_columns(printed, computed, keys, columns)
    ours = KeyedTable(printed, number_columns(printed, units), printed_keys)
    theirs = KeyedTable(computed, number_columns(computed, units), computed_keys)
    if not keys:
        ours, theirs = by_better_first_column(ours, theirs, columns)
    rows = pair_rows(ours, theirs)
    if not rows:
        raise InputError(
            f"{printed.source} and {computed.source} have no row in common: the first has the "
            f"keys {listed(ours.labels())}, the second {listed(theirs.labels())}. "
            "Name the key columns: --keys A,B, or keys in paper.yaml."
        )
    return Pairing(ours, theirs, rows, columns)


def _key_columns(
    printed: Table, computed: Table, keys: Sequence[str], columns: dict[int, int]
) -> tuple[list[int], list[int]]:
    ours = list(dict.fromkeys(find_column(printed, key) for key in keys)) or [0]
    if not columns.keys() - ours:
        raise InputError(
            f"{printed.source} and {computed.source} have no column in common to compare: the "
            f"first has {listed(printed.header)}, the second {listed(computed.header)}. "
            "Columns are matched by their headers, which stand above the first row."
        )
    # The corner of a table is often left blank.
    corner_is_blank = not (printed.header[0] and computed.header[0])
    if corner_is_blank and 0 in ours and 0 not in columns and 0 not in columns.values():
        columns[0] = 0
    return ours, [
        columns[j] if j in columns else find_column(computed, printed.header[j]) for j in ours
    ]
