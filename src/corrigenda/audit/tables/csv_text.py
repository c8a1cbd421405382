"""CSV whose text a spreadsheet cannot run as a formula."""

import re
from collections.abc import Iterable, Sequence

_NUMBER = re.compile(r"[+-](?:(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?%?|inf)")
# Apostrophes are passed over, so that guarding can be undone exactly.
_FORMULA = re.compile(r"'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])")
# Some locales split cells at semicolons.
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')
_is_harmless = re.compile(r'-[0-9]+(?:\.[0-9]+)?|\w[^",;\t\r\n]*|').fullmatch


def csv_text(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return csv_line(header) + "".join(map(csv_line, rows))


def csv_line(cells: Sequence[str]) -> str:
    fields = [cell if _is_harmless(cell) else _field(cell) for cell in cells]
    return (",".join(fields) or '""') + "\n"


def unguarded(cell: str) -> str:
    """The text of a cell that `csv_text` wrote."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell, 1) else cell


def _field(text: str) -> str:
    if _FORMULA.match(text) and not _NUMBER.fullmatch(text):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
