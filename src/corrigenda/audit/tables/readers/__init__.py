"""One reader for tables as people have them. The content decides the format, not the name."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_FILE_BYTES
from corrigenda.audit.tables.readers.choice import Candidate, Offer, choose, numbered
from corrigenda.audit.tables.readers.decoding import decode
from corrigenda.audit.tables.readers.dialects import plainly
from corrigenda.audit.tables.readers.json_text import json_tree
from corrigenda.audit.tables.readers.nested import nested_tables
from corrigenda.audit.tables.readers.plain_text import text_offer
from corrigenda.audit.tables.readers.views import nested_views
from corrigenda.audit.tables.table import Table

# An array, or an archive whose first entry is one.
_NUMPY = re.compile(rb"\x93NUMPY|PK\x03\x04.{26}[^\0]{1,255}\.npy", re.DOTALL)
_MATLAB = re.compile(rb"MATLAB [57]\.[0-9] MAT-file")
_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)


def parse_table(
    data: bytes,
    source: str,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    full_precision: bool = False,
    names: Sequence[str] = (),
) -> Table:
    """`sheet` chooses among a workbook's sheets, or among the tables of any other file."""
    offer = parse_offer(data, source, encoding=encoding, full_precision=full_precision, names=names)
    return offer.table(sheet)


def parse_offer(
    data: bytes,
    source: str,
    *,
    encoding: str | None = None,
    full_precision: bool = False,
    names: Sequence[str] = (),
) -> Offer:
    """`full_precision` takes a workbook's stored values in place of the digits that it shows.

    `names` are headers to expect, for pasted text in which spaces also occur within headers.
    """
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{source}: larger than the limit of {MAX_FILE_BYTES // 2**20} MB.")
    # numpy and openpyxl are slow to import.
    if _NUMPY.match(data):
        from corrigenda.audit.tables.readers.arrays import array_tree

        return _nested_offer(array_tree(data, source), source)
    if _MATLAB.match(data):
        from corrigenda.audit.tables.readers.matlab import matlab_tree

        return _nested_offer(matlab_tree(data, source), source)
    if data.startswith(b"PK\x03\x04"):
        from corrigenda.audit.tables.readers.sheets import workbook_offer
        from corrigenda.audit.tables.readers.xlsx import xlsx_sheets

        return workbook_offer(xlsx_sheets(data, source, full_precision), source)
    text = decode(data, source, encoding)
    if "```" in text:
        text = _FENCE.sub("", text)
    text = plainly(text)
    if (tree := json_tree(text, source)) is not None:
        return _nested_offer(tree, source)
    return text_offer(text, source, names, full_precision)


def _nested_offer(tree: Any, source: str) -> Offer:
    def readings() -> Iterator[Candidate]:
        found = nested_tables(tree, source, None)
        yield from numbered(found) if found[1:] else ()
        yield from nested_views(tree, source)

    return Offer(
        source, lambda wanted: choose(nested_tables(tree, source, wanted), source, wanted), readings
    )
