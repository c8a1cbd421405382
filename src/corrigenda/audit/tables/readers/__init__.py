"""One reader for tables as people have them. The content decides the format, not the name."""

import re
from collections.abc import Sequence

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_FILE_BYTES
from corrigenda.audit.tables.names import undistinguished
from corrigenda.audit.tables.readers.choice import choose
from corrigenda.audit.tables.readers.decoding import decode
from corrigenda.audit.tables.readers.delimited import delimited_rows, find_delimiter
from corrigenda.audit.tables.readers.json_text import json_tree
from corrigenda.audit.tables.readers.layout import arrange
from corrigenda.audit.tables.readers.nested import nested_table
from corrigenda.audit.tables.readers.pasted import pasted_rows
from corrigenda.audit.tables.readers.reports import has_titled_tables, report_tables
from corrigenda.audit.tables.table import Table

# An array, or an archive whose first entry is one.
_NUMPY = re.compile(rb"\x93NUMPY|PK\x03\x04.{26}[^\0]{1,255}\.npy", re.DOTALL)
_MATLAB = re.compile(rb"MATLAB [57]\.[0-9] MAT-file")
_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)
_LINE = re.compile(r"\n(?= *\S)")


def parse_table(
    data: bytes,
    source: str,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    full_precision: bool = False,
    names: Sequence[str] = (),
) -> Table:
    """`sheet` chooses among a workbook's sheets, or among the tables of any other file.

    `full_precision` takes a workbook's stored values in place of the digits that it shows.
    `names` are headers to expect, for pasted text in which spaces also occur within headers.
    """
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{source}: larger than the limit of {MAX_FILE_BYTES // 2**20} MB.")
    # numpy is slow to import.
    if _NUMPY.match(data):
        from corrigenda.audit.tables.readers.arrays import array_tree

        return nested_table(array_tree(data, source), source, sheet)
    if _MATLAB.match(data):
        from corrigenda.audit.tables.readers.matlab import matlab_tree

        return nested_table(matlab_tree(data, source), source, sheet)
    if data.startswith(b"PK\x03\x04"):
        from corrigenda.audit.tables.readers.xlsx import workbook_rows  # openpyxl is slow to import

        return arrange(workbook_rows(data, source, sheet, full_precision), source)
    text = decode(data, source, encoding)
    if "```" in text:
        text = _FENCE.sub("", text)
    if (tree := json_tree(text, source)) is not None:
        return nested_table(tree, source, sheet)
    return _text_table(text, source, sheet, names)


def _text_table(text: str, source: str, wanted: str | None, names: Sequence[str]) -> Table:
    """The text is one table if it can be, and else a report with tables in it."""
    delimiter = find_delimiter(text)
    # The prose of a report has a comma here and there.
    is_sparse = delimiter and 0 < 2 * text.count(delimiter) < len(_LINE.findall(text))
    if is_sparse or has_titled_tables(text):
        found = report_tables(text, source)
        if any(len(table.header) > 1 for table in found):
            return choose(found, source, wanted)
    if delimiter == "\t" and "\t\t" in text:
        text = _without_padding(text)
    if delimiter:
        return arrange(delimited_rows(text, delimiter, source), source, delimiter == ";")
    try:
        table = arrange(pasted_rows(text, source, names), source)
    except InputError:
        if found := report_tables(text, source):
            return choose(found, source, wanted)
        raise
    if undistinguished(table.header) != table.header:  # the last line of a longer header, maybe
        found = report_tables(text, source)
        if len(found) == 1 and (found[0].rows, len(found[0].header)) == (
            len(table.rows),
            len(table.header),
        ):
            return found[0].read()
    return table


def _without_padding(text: str) -> str:
    """Runs of tabs only line cells up, if the lines are equally long only without them."""
    lines = [line.rstrip() for line in text.split("\n")]
    single = [re.sub(r"\t+", "\t", line) for line in lines]
    before, after = ({line.count("\t") for line in form if line} for form in (lines, single))
    header = next((line.count("\t") for line in text.split("\n") if line.strip()), 0)
    is_padded = len(after) == 1 and max(before) > header
    return "\n".join(single) if is_padded else text
