"""A table from a file of its own, or out of a document."""

from collections.abc import Sequence
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.readers import read_table
from corrigenda.audit.tables.readers.layout import arrange_grid
from corrigenda.audit.tables.table import Table
from corrigenda.documents.model import TableItem
from corrigenda.documents.reading import find_item, read_document, split_reference


def load_table(
    reference: str,
    base: Path = Path(),
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    full_precision: bool = False,
    names: Sequence[str] = (),
) -> Table:
    """`reference` is FILE or DOCUMENT#ITEM, from `base`. The options are those of `read_table`."""
    name, wanted = split_reference(reference, base)
    if not wanted:
        return read_table(
            base / name, encoding=encoding, sheet=sheet, full_precision=full_precision, names=names
        )
    item = find_item(read_document(name, base), name, wanted)
    if not isinstance(item, TableItem) or item.grid is None:
        raise InputError(f"{item.source}: {item.unreadable or f'{wanted} is no table'}.")
    return arrange_grid(item.grid, reference)
