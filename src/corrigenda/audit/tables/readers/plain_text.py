"""A file of text as one table, as a report with tables in it, or in the further ways to read it."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.names import undistinguished
from corrigenda.audit.tables.readers.aligned import is_number
from corrigenda.audit.tables.readers.choice import Candidate, Offer, choose, numbered
from corrigenda.audit.tables.readers.delimited import delimited_rows, find_delimiter
from corrigenda.audit.tables.readers.headers import commonest, is_data
from corrigenda.audit.tables.readers.indexed import indexed_tables
from corrigenda.audit.tables.readers.islands import islands
from corrigenda.audit.tables.readers.layout import arrange
from corrigenda.audit.tables.readers.legends import declared_table, is_commented, is_misnamed
from corrigenda.audit.tables.readers.logs import log_tables
from corrigenda.audit.tables.readers.named_lists import list_tables
from corrigenda.audit.tables.readers.pasted import pasted_rows
from corrigenda.audit.tables.readers.prints import printed_tables
from corrigenda.audit.tables.readers.reports import has_titled_tables, report_tables
from corrigenda.audit.tables.readers.stacks import with_stacks
from corrigenda.audit.tables.table import Table

_LINE = re.compile(r"\n(?= *\S)")
_BAR = re.compile(r"^[ \t]*[|│┃║]|[|│┃║][ \t]*$", re.MULTILINE)
_SIGN = re.compile(r"=|:(?: |$)")
_AS_BAR = str.maketrans("│┃║", "|||")
_RULE = re.compile(r"^[-=_+|:─━═┼┬┴├┤┌┐└┘╞╡╪┏┓┡┩┳╇╭╮╰╯ \t]{4,}$", re.MULTILINE)
# Longer text is read in no further way.
_MOST_CHARACTERS = 8 * 2**20
# A table of so many rows that leaves out only a few lines is all that its file holds.
_LONG = 500


def text_offer(text: str, source: str, names: Sequence[str], is_computed: bool) -> Offer:
    """Printed text has no further readings, since those pass over lines that do not suit them."""

    @cache
    def first() -> Table | list[Candidate]:
        return _as_declared(text, source, names)

    def pick(wanted: str | None) -> Table:
        found = first()
        return found if isinstance(found, Table) else choose(found, source, wanted)

    def readings() -> Iterator[Candidate]:
        found: Table | list[Candidate] = []
        with suppress(InputError):
            found = first()
        listed = [] if isinstance(found, Table) or len(found) == 1 else numbered(found)
        is_all = isinstance(found, Table) and _fills(found, text)
        if is_all or not is_computed or len(text) > _MOST_CHARACTERS:
            yield from listed
            return
        lines = text.split("\n")
        yield from with_stacks(listed, lines)
        yield from with_stacks(list(printed_tables(lines, source)), lines)
        for tables in _delimited_islands(text, source):
            yield from with_stacks(tables)
        yield from log_tables(lines, source)
        yield from with_stacks(list(indexed_tables(lines, source)), lines)
        yield from with_stacks(list(list_tables(text, source)))

    return Offer(source, pick, readings)


def _fills(table: Table, text: str) -> bool:
    if len(table.rows) <= max(_LONG, text.count("\n") - 5):
        return False
    # The lines of a log are alike too, and the first is taken for their header.
    is_log = any(cell in table.header or _SIGN.search(cell) for cell in table.rows[-1] if cell)
    is_log |= table.headless and not all(map(is_number, table.rows[-1]))
    return not is_log and all(row[-1] or row[len(row) // 2] for row in table.rows)


def _as_declared(text: str, source: str, names: Sequence[str]) -> Table | list[Candidate]:
    """With the names that its comments give, where it has no sound header."""
    try:
        found = _table_or_report(text, source, names)
    except InputError:
        if is_commented(text) and (table := declared_table(text, source)):
            return table
        raise
    if isinstance(found, Table):
        header = found.header
    elif len(found) == 1:
        header = list(found[0].header)
    else:
        return found
    return (is_misnamed(header, text) and declared_table(text, source)) or found


def _table_or_report(text: str, source: str, names: Sequence[str]) -> Table | list[Candidate]:
    delimiter = find_delimiter(text)
    # The prose of a report has a comma here and there.
    is_sparse = delimiter and 0 < 2 * text.count(delimiter) < len(_LINE.findall(text))
    if is_sparse or has_titled_tables(text):
        found = report_tables(text, source)
        if any(len(table.header) > 1 for table in found):
            return found
    if delimiter == "\t" and "\t\t" in text:
        text = _without_padding(text)
    if delimiter:
        return arrange(delimited_rows(text, delimiter, source), source, delimiter == ";")
    try:
        table = arrange(pasted_rows(text, source, names), source)
    except InputError:
        if found := report_tables(text, source):
            return found
        raise
    if undistinguished(table.header) != table.header and table.rows:
        # It may be the last line of a longer header.
        for one in report_tables(text, source)[:1]:
            if (one.line, len(one.header)) == (table.lines[0], len(table.header)):
                return replace(table, header=list(one.header), short_header=())
    return table


def _without_padding(text: str) -> str:
    """Runs of tabs only line cells up, if the lines are equally long only without them."""
    lines = [line.rstrip() for line in text.split("\n")]
    single = [re.sub(r"\t+", "\t", line) for line in lines]
    tabs = commonest(line.count("\t") for line in single if line)
    # Titles and lines of units need not fit, and are left out.
    odd = {n for n, line in enumerate(single) if line and line.count("\t") != tabs}
    if not tabs or any(is_data(single[n].split("\t")) for n in odd):
        return text
    fitting = [line for n, line in enumerate(text.split("\n")) if line.strip() and n not in odd]
    if max(line.rstrip().count("\t") for line in fitting) <= fitting[0].count("\t"):
        return text
    if odd and is_data(fitting[0].split("\t")):
        return text
    return "\n".join("" if n in odd else line for n, line in enumerate(single))


def _delimited_islands(text: str, source: str) -> Iterator[list[Candidate]]:
    """The tables that each delimiter makes of some of the lines."""
    barred = _BAR.sub("", _RULE.sub("", text)).translate(_AS_BAR)
    unpadded = re.sub(r"\t[ \t]*", "\t", text) if "\t\t" in text else ""
    for delimiter, form in (
        ("\t", text),
        ("\t", unpadded),
        (";", text),
        (",", text),
        ("|", barred),
    ):
        if form.count(delimiter) > 1:
            with suppress(InputError):
                rows = list(delimited_rows(form, delimiter, source))
                yield islands(rows, source, semicolons=delimiter == ";")
