"""A document's items, and a single table or formula: for reading, as CSV or as JSON."""

import json
import shlex
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from corrigenda.audit.formulas.latex.display import read
from corrigenda.audit.tables.csv_text import csv_line
from corrigenda.documents.model import EquationItem, Item
from corrigenda.report.terminal.cells import width
from corrigenda.report.terminal.notation import reading_cells, reading_lines
from corrigenda.report.terminal.stream import write_lines
from corrigenda.report.text import one_line, printable

_COLUMNS = ("item", "kind", "source", "title")
_LONGEST_TITLE = 70


def print_items(name: str, items: Mapping[str, Item], form: str) -> None:
    if form != "table":
        print_table(_COLUMNS, [(n, i.kind, i.source, _title(i)) for n, i in items.items()], form)
        return
    rows = [(n, item.kind, item.source, _described(item)) for n, item in items.items()]
    listing = [*_aligned([_COLUMNS, *rows]), "\n"] if rows else []
    write_lines([*listing, f"{one_line(name)}: {_tally(items.values())}.\n"], encoding=None)


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]], form: str) -> None:
    if form == "table":
        write_lines(_aligned([header, *rows]), encoding=None)
    elif form == "csv":
        write_lines(map(csv_line, [header, *rows]), encoding="utf-8")
    else:
        records = ",\n".join(json.dumps(dict(zip(header, row, strict=True))) for row in rows)
        write_lines([f"[\n{records}\n]\n"], encoding="utf-8")


def print_formula(name: str, item: EquationItem, form: str) -> None:
    latex = item.lead_in + item.latex
    statements = read(item.latex, item.macros, lead_in=item.lead_in, habits=item.habits)
    if form == "table":
        lines = [latex, *reading_lines(statements)]
        write_lines([printable(line) + "\n" for line in lines], encoding=None)
    else:
        rows = [(name, item.source, latex, *reading_cells(x)) for x in statements]
        print_table(("item", "source", "latex", "formula", "conditions", "refused"), rows, form)


def print_written(
    directory: Path, files: Iterable[str], remark: str = "", scan: Path | None = None
) -> None:
    lines = [
        f"Wrote {', '.join(files)} in {directory if directory.parts else 'this folder'}.",
        remark,
        f"Next: corrigenda {'scan' if scan else 'run'} {shlex.quote(str(scan or directory))}",
    ]
    write_lines((printable(line) + "\n" for line in lines if line), encoding=None)


def draft_remark(name: str, items: Iterable[Item], related: int) -> str:
    found = f"The relations found in {related:,} table{'s' * (related != 1)} are checked"
    return (
        f"It lists {_tally(items)}. {found if related else 'None is checked yet'}; "
        "its comments say how to go on.\n"
        f"They are read from {name} at each run, so keep the two in their places."
    )


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(f"Warning: {one_line(warning)}", file=sys.stderr)


def _title(item: Item) -> str:
    return " ".join((item.caption or getattr(item, "preview", "")).split())


def _described(item: Item) -> str:
    title = _title(item)
    title = title if len(title) <= _LONGEST_TITLE else title[: _LONGEST_TITLE - 1] + "…"
    labels = "".join(f" [{label}]" for label in item.labels[:1])
    return f"{title}{labels}" + (f" (not read: {item.unreadable})" if item.unreadable else "")


def _tally(items: Iterable[Item]) -> str:
    items = list(items)
    kinds = Counter(item.kind for item in items)
    counts = [f"{kinds[k]:,} {k}{'s' * (kinds[k] != 1)}" for k in ("table", "equation", "figure")]
    unread = sum(bool(item.unreadable) for item in items)
    return ", ".join(counts) + f" ({unread:,} not read)" * bool(unread)


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    cells = [[one_line(cell) for cell in row] for row in rows]
    widths = [max(map(width, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        padded = (cell + " " * (n - width(cell)) for cell, n in zip(row, widths, strict=True))
        yield "  ".join(padded).rstrip() + "\n"
