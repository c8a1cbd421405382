"""Lets an item that cannot be read fail alone."""

from collections.abc import Callable

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.table import Table
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.recorded import ERROR, Finding
from corrigenda.folder.schema.findings import Kind

_UNREADABLE = ["Corrigenda could not read this result"]


def alone(
    folder: PaperFolder, kind: Kind, name: str, judge: Callable[[], list[Finding]]
) -> list[Finding]:
    try:
        return judge()
    except InputError as error:
        return [
            Finding(
                kind, name, Check("", "", "", "", "unchecked", ERROR, note=_told(folder, error))
            )
        ]


def unreadable(folder: PaperFolder, error: InputError) -> Table:
    """Stands for a computed table, and carries the reason to the job that judges it."""
    return Table(_UNREADABLE, [[_told(folder, error)]])


def readable(table: Table) -> Table:
    if table.header == _UNREADABLE:
        raise InputError(table.rows[0][0])
    return table


def _told(folder: PaperFolder, error: InputError) -> str:
    """The report is the same wherever the folder lies."""
    return str(error).replace(f"{folder.path}/", "")
