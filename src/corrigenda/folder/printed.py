"""Reads what a paper folder holds as printed."""

from collections.abc import Sequence
from dataclasses import replace

from corrigenda.audit.tables.compare import plain_columns
from corrigenda.audit.tables.readers import read_table
from corrigenda.audit.tables.table import DECIMAL_MARKS, Table
from corrigenda.folder.load import PaperFolder


def printed_table(folder: PaperFolder, name: str, headers: Sequence[str] = ()) -> Table:
    """`headers` are names to expect, which help to split text that was pasted from a PDF."""
    entry = folder.paper.tables[name]
    table = read_table(
        folder.path / entry.printed, encoding=entry.encoding, sheet=entry.sheet, names=headers
    )
    return replace(table, decimal=DECIMAL_MARKS[entry.decimal])


def printed_columns(folder: PaperFolder) -> dict[str, dict[str, list[str]]]:
    """Each table by name, in plain digits. Each item of values is a table of one row."""
    values = {
        name: plain_columns(Table(list(item.printed), [list(item.printed.values())]))
        for name, item in folder.paper.values.items()
    }
    return values | {
        name: plain_columns(printed_table(folder, name), table.units)
        for name, table in folder.paper.tables.items()
    }
