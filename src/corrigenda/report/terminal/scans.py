"""Scans as a linter's lines, as GitHub's annotations, as CSV or as JSON."""

import json
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from corrigenda.audit.check import COLUMNS, HINT, SILENCED
from corrigenda.audit.tables.csv_text import csv_line
from corrigenda.report.scan_words import alarm, how_to_go_on, scope, verdict_of
from corrigenda.report.terminal.documents import warn
from corrigenda.report.terminal.stream import wants_colour, write_lines
from corrigenda.report.text import one_line, printable
from corrigenda.scanning.outcome import Found, Scan, is_alarm
from corrigenda.scanning.silencing import file_and_line

SCAN_COLUMNS = ("source", "kind", "item", *COLUMNS)

# By cause: GitHub's level, and the colour. Any other is a mismatch.
_LEVELS = {HINT: ("warning", "33"), SILENCED: ("notice", "36")}
_MISMATCH = "error", "1;31"
# In a log, a line of progress at most so often.
_LOG_SECONDS = 5


def print_scans(scans: Sequence[Scan], form: str) -> None:
    for scan in scans:
        warn(scan.warnings)
        if scan.error:
            print(f"Error: {printable(scan.error)}", file=sys.stderr)
    if form == "table":
        write_lines([*_linter_lines(scans, wants_colour()), *_summary(scans)], encoding=None)
    elif form == "github":
        write_lines([*_annotations(scans), *map(_inert, _summary(scans))], encoding="utf-8")
    else:
        write_lines(_csv(scans) if form == "csv" else _json(scans), encoding="utf-8")
        sys.stderr.writelines(_summary(scans))


def print_report_path(path: Path, form: str) -> None:
    print(f"Report: {one_line(str(path))}", file=sys.stdout if form == "table" else sys.stderr)


def rows(scans: Sequence[Scan]) -> Iterator[tuple[str, ...]]:
    for scan in scans:
        if scan.error:
            yield scan.document, "document", *[""] * 5, "unchecked", "error", "", scan.error
        for kind, item, check in scan.found:
            yield check.source, kind, item, *(getattr(check, column) for column in COLUMNS)


@contextmanager
def progress(total: int) -> Iterator[Callable[[], None]]:
    """Gives the function to call after each document."""
    live, done, shown = sys.stderr.isatty(), 0, time.monotonic()

    def advance() -> None:
        nonlocal done, shown
        done += 1
        if total > 1 and (live or time.monotonic() - shown >= _LOG_SECONDS):
            shown, text = time.monotonic(), f"Scanned {done:,} of {total:,} documents"
            print(text, end="\r" if live else "\n", file=sys.stderr, flush=True)

    try:
        yield advance
    finally:
        if live and total > 1:
            print(" " * 48, end="\r", file=sys.stderr, flush=True)


def _notable(scans: Sequence[Scan]) -> Iterator[tuple[Scan, Found]]:
    for scan in scans:
        for one in scan.found:
            if is_alarm(one.check) or one.check.cause == SILENCED:
                yield scan, one


def _linter_lines(scans: Sequence[Scan], colour: bool) -> Iterator[str]:
    notable = list(_notable(scans))
    for scan, one in notable:
        place, code = one_line(one.check.source), _LEVELS.get(one.check.cause, _MISMATCH)[1]
        place = f"\x1b[{code}m{place}\x1b[0m" if colour else place
        yield f"{place}: {one_line(alarm(scan, one))}\n"
    if notable:
        yield "\n"


def _summary(scans: Sequence[Scan]) -> list[str]:
    if not (read := [scan for scan in scans if not scan.error]):
        return []
    lines = verdict_of(scans), *scope(read), how_to_go_on(read)
    return [one_line(line) + "\n" for line in lines]


def _annotations(scans: Sequence[Scan]) -> Iterator[str]:
    for scan in scans:
        if scan.error:
            yield _command("error", scan.document, scan.error)
    for scan, one in _notable(scans):
        level = _LEVELS.get(one.check.cause, _MISMATCH)[0]
        yield _command(level, one.check.source, alarm(scan, one))


def _command(level: str, source: str, message: str) -> str:
    file, line = file_and_line(source)
    if not line and file != source:
        message = f"{source}: {message}"
    properties = {"file": file.removeprefix("./"), "line": line, "title": "Corrigenda"}
    listed = ",".join(
        f"{key}={_escaped(str(value)).replace(':', '%3A').replace(',', '%2C')}"
        for key, value in properties.items()
        if value
    )
    return f"::{level} {listed}::{_escaped(printable(message))}\n"


def _escaped(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")


def _inert(line: str) -> str:
    """The runner also takes its older commands, `##[name]`, from the middle of a line."""
    return line.replace("##[", "## [")


def _csv(scans: Sequence[Scan]) -> Iterator[str]:
    yield csv_line(SCAN_COLUMNS)
    yield from map(csv_line, rows(scans))


def _json(scans: Sequence[Scan]) -> Iterator[str]:
    opening = "[\n"
    for row in rows(scans):
        yield opening + json.dumps(dict(zip(SCAN_COLUMNS, row, strict=True)))
        opening = ",\n"
    yield "[]\n" if opening == "[\n" else "\n]\n"
