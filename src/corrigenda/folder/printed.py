"""Reads what a paper folder holds as printed."""

import contextlib
from collections.abc import Sequence
from dataclasses import replace

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.compare import plain_columns
from corrigenda.audit.tables.table import DECIMAL_MARKS, Table
from corrigenda.documents.model import EquationItem
from corrigenda.documents.reading import read_item
from corrigenda.documents.references import split_reference
from corrigenda.documents.tables import load_table
from corrigenda.folder.load import PaperFolder

Columns = dict[str, list[str]]


def printed_table(folder: PaperFolder, name: str, headers: Sequence[str] = ()) -> Table:
    """`headers` are names to expect, which help to split text that was pasted from a PDF."""
    entry = folder.paper.tables[name]
    table = load_table(
        entry.printed, folder.path, encoding=entry.encoding, sheet=entry.sheet, names=headers
    )
    return replace(table, decimal=DECIMAL_MARKS[entry.decimal])


def printed_equation(folder: PaperFolder, printed: str) -> EquationItem | None:
    """The equation that DOCUMENT#ITEM names, or None for a formula in plain syntax."""
    name, wanted = split_reference(printed.strip(), folder.path)
    if not wanted:
        return None
    # Only a table can name its document's encoding.
    tables = folder.paper.tables.values()
    encodings = (t.encoding for t in tables if t.encoding and t.printed.startswith(f"{name}#"))
    item = read_item(name, wanted, folder.path, next(encodings, None))
    if not isinstance(item, EquationItem):
        raise InputError(f"{printed} is a {item.kind}, not an equation.")
    return item


def printed_columns(folder: PaperFolder) -> dict[str, Columns]:
    """Each table by name, in plain digits. Each item of values is a table of one row."""
    printed = {
        name: plain_columns(Table(list(item.printed), [list(item.printed.values())]))
        for name, item in folder.paper.values.items()
    }
    for name, table in folder.paper.tables.items():
        # Its own check says why a table cannot be read, and it must not stop the others.
        with contextlib.suppress(InputError):
            printed[name] = plain_columns(printed_table(folder, name), table.units)
    return printed
