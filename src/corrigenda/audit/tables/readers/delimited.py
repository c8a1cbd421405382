"""Cells between tabs, semicolons, bars or commas."""

import csv
import re
from collections.abc import Iterator
from itertools import islice

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_CELL_LENGTH
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.csv_text import unguarded
from corrigenda.audit.tables.readers.headers import Row, is_caption

# In order of preference: a comma may be a decimal mark, and the others cannot.
_DELIMITERS = "\t;|,，；"
_DECLARED = re.compile(r'"?sep=(.)"?\n')
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_SAMPLE_LINES, _SAMPLE_CELLS = 60, 8


def find_delimiter(text: str) -> str | None:
    """The delimiter that sets the most numbers apart, or None if spaces do."""
    if declared := _DECLARED.match(text):
        return declared[1]
    lines = [
        line[0][:MAX_CELL_LENGTH].rstrip("\n")
        for line in islice(re.finditer(r"^[^\S\n]*[^\s#].*", text, re.MULTILINE), _SAMPLE_LINES)
    ]
    body = [line for line in lines if not is_caption(line)]
    scores = {d: sum(_holds_data(_split(line, d)) for line in body) for d in _DELIMITERS}
    best = max(scores, key=scores.__getitem__)
    spaced = sum(_holds_data(line.split()) for line in body)
    if not scores[best]:
        # A table of text, or of one column.
        in_header = next((d for d in "\t;," if body and d in body[0]), None)
        if spaced and not (in_header and all(in_header in line for line in body)):
            return None
        return in_header or ","
    if spaced > 2 * scores[best] + 2 or (best == "," and _commas_are_in_numbers(body)):
        return None
    return best


def delimited_rows(text: str, delimiter: str, source: str) -> Iterator[Row]:
    lines = (line[0] for line in _LINE.finditer(text))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    start = 1
    if _DECLARED.match(text):
        next(reader)
        start = 2
    try:
        for cells in reader:
            if reader.line_num > start and _swallows_rows(cells, delimiter):
                raise InputError(f"{source}, line {start}: a quotation mark is not closed.")
            yield start, [unguarded(c).strip() if "'" in c else c.strip() for c in cells]
            start = reader.line_num + 1
    except csv.Error:
        raise InputError(
            f"{source}, line {start}: a cell is longer than the limit of {MAX_CELL_LENGTH} "
            "characters, or a quotation mark is not closed."
        ) from None


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter not in line:
        return []
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))


def _holds_data(cells: list[str]) -> bool:
    cells = list(islice(filter(None, map(str.strip, cells)), _SAMPLE_CELLS))
    ends_in_delimiter = any(cell[-1] in ",;" or cell[0] in ",;" for cell in cells[:2])
    return len(cells) >= 2 and not ends_in_delimiter and any(map(is_value, cells))


def _commas_are_in_numbers(lines: list[str]) -> bool:
    """As in `3 0,0288 0,0306` under a header without commas."""
    first = next(i for i, line in enumerate(lines) if _holds_data(_split(line, ",")))
    return (
        first > 0
        and len(_split(lines[first - 1], ",")) != len(_split(lines[first], ","))
        and _holds_data(lines[first].split())
        and not re.search(r"(?<![0-9]),|,(?![0-9])", lines[first])
    )


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    """An unclosed quotation mark takes the following rows for one cell."""
    last = cells[-1]
    return last.endswith("\n") or any(
        _holds_data(line.split(delimiter)) and line[:1].isdigit() for line in last.split("\n")[1:]
    )
