"""Checks as a readable table, as CSV or as JSON."""

import json
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from operator import attrgetter

from corrigenda.audit.check import COLUMNS, Check
from corrigenda.audit.tables.csv_text import csv_line
from corrigenda.report.text import one_line

DIFF_COLUMNS = (*COLUMNS, "source")

_fields = attrgetter(*DIFF_COLUMNS)
_COLOURS = {"mismatch": "1;31", "unchecked": "36", "near": "33", "match": "32"}
_HEADER = ("row", "column", "printed", "computed", "verdict", "should be", "why")
_MOST_ROWS = 40
_WIDEST_CELL = 32
_LONGEST_NOTE = 320
_SHARED_BY = 2


def csv_lines(checks: Sequence[Check]) -> Iterator[str]:
    yield csv_line(DIFF_COLUMNS)
    for check in checks:
        yield csv_line(_fields(check))


def json_lines(checks: Sequence[Check]) -> Iterator[str]:
    for i, check in enumerate(checks):
        fields = dict(zip(DIFF_COLUMNS, _fields(check), strict=True))
        yield (",\n" if i else "[\n") + json.dumps(fields)
    yield "\n]\n" if checks else "[]\n"


def table_lines(checks: Sequence[Check], colour: bool, noun: str = "cell") -> Iterator[str]:
    """Every cell of a small table; of a large one, those that most need attention."""

    def painted(text: str, code: str) -> str:
        return f"\x1b[{code}m{text}\x1b[0m" if colour else text

    shown = _worth_showing(checks)
    shared = _shared_notes(shown)
    rows = [_HEADER, *(_row(check, shared) for check in shown)]
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    for row in rows if shown else ():
        cells = [cell + " " * (n - width(cell)) for cell, n in zip(row, widths, strict=True)]
        if row is _HEADER:
            yield painted("  ".join(cells).rstrip(), "1") + "\n"
        else:
            cells[4] = painted(row[4], _COLOURS[row[4]]) + cells[4][len(row[4]) :]
            yield "  ".join(cells).rstrip() + "\n"
    if shown:
        yield "\n"
    for note, number in shared.items():
        yield f"[{number}] {_visible(note, _LONGEST_NOTE)}\n"
    if shared:
        yield "\n"
    counts = Counter(check.verdict for check in checks)
    tally = ", ".join(
        painted(f"{counts[verdict]:,} {verdict}", _COLOURS[verdict])
        for verdict in ("match", "near", "mismatch", "unchecked")
        if counts[verdict]
    )
    yield f"{len(checks):,} {noun}{'s' * (len(checks) != 1)}: {tally}\n"
    if len(shown) < len(checks):
        yield f"{len(checks) - len(shown):,} not shown; --format csv lists every {noun}.\n"


def _worth_showing(checks: Sequence[Check]) -> Sequence[Check]:
    if len(checks) <= _MOST_ROWS:
        return checks
    notable = [
        check
        for verdict in ("mismatch", "unchecked", "near")
        for check in checks
        if check.verdict == verdict
    ]
    return notable[:_MOST_ROWS]


def _shared_notes(checks: Sequence[Check]) -> dict[str, int]:
    """The notes that are said once below the table, each with its number."""
    counts = Counter(check.note for check in checks if check.note)
    often = (note for note, count in counts.items() if count >= _SHARED_BY)
    return {note: number for number, note in enumerate(often, 1)}


def _row(check: Check, shared: dict[str, int]) -> tuple[str, ...]:
    note = (
        f"[{shared[check.note]}]" if check.note in shared else _visible(check.note, _LONGEST_NOTE)
    )
    why = f"{check.cause}: {note}" if check.cause else note
    if check.verdict == "mismatch" and check.source:
        why += f" ({one_line(check.source)})"
    cells = check.row, check.column, check.printed, check.computed, check.verdict, check.suggestion
    return *(_visible(cell, _WIDEST_CELL) for cell in cells), why


def _visible(text: str, most: int) -> str:
    text = one_line(text)
    if len(text) > most:
        text = f"{text[: most - 9]}…{text[-8:]}"
    return text


def width(text: str) -> int:
    return sum(
        0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1
        for c in text
    )
