"""Lets an item that cannot be read fail alone."""

from collections.abc import Callable

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.recorded import ERROR, Finding
from corrigenda.folder.schema.findings import Kind


def alone(
    folder: PaperFolder, kind: Kind, name: str, judge: Callable[[], list[Finding]]
) -> list[Finding]:
    try:
        return judge()
    except InputError as error:
        # The report is the same wherever the folder lies.
        message = str(error).replace(f"{folder.path}/", "")
        return [Finding(kind, name, Check("", "", "", "", "unchecked", ERROR, note=message))]
