"""One reader for tables as people have them. The content decides the format, not the name."""

from collections.abc import Sequence
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_FILE_BYTES
from corrigenda.audit.tables.readers.decoding import decode
from corrigenda.audit.tables.readers.delimited import delimited_rows, find_delimiter
from corrigenda.audit.tables.readers.layout import arrange
from corrigenda.audit.tables.readers.markup import is_latex, is_markdown, latex_rows, markdown_rows
from corrigenda.audit.tables.readers.pasted import pasted_rows
from corrigenda.audit.tables.table import Table


def read_table(
    path: Path,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    full_precision: bool = False,
    names: Sequence[str] = (),
) -> Table:
    """Read a file.

    `full_precision` takes a workbook's stored values in place of the digits that it shows.
    `names` are headers to expect, for pasted text in which spaces also occur within headers.
    """
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}.") from None
    return parse_table(
        data, str(path), encoding=encoding, sheet=sheet, full_precision=full_precision, names=names
    )


def parse_table(
    data: bytes,
    source: str,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    full_precision: bool = False,
    names: Sequence[str] = (),
) -> Table:
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{source}: larger than the limit of {MAX_FILE_BYTES // 2**20} MB.")
    if data.startswith(b"PK\x03\x04"):
        from corrigenda.audit.tables.readers.xlsx import workbook_rows  # openpyxl is slow to import

        return arrange(workbook_rows(data, source, sheet, full_precision), source)
    text = decode(data, source, encoding)
    if is_latex(text):
        return arrange(latex_rows(text, source), source)
    if is_markdown(text):
        return arrange(markdown_rows(text, source), source)
    if delimiter := find_delimiter(text):
        return arrange(delimited_rows(text, delimiter, source), source, delimiter == ";")
    return arrange(pasted_rows(text, source, names), source)
