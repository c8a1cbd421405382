"""`corrigenda diff`: audit one table or plot, running none of the user's code."""

from collections.abc import Sequence
from pathlib import Path

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import NO_TOLERANCE, Tolerance
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.fit import NO_TERMS, Terms
from corrigenda.audit.tables.names import rejoined
from corrigenda.audit.tables.pairing import Renames, parse_renames
from corrigenda.audit.tables.selection import single_out
from corrigenda.audit.tables.table import DECIMAL_MARKS, Table
from corrigenda.documents.memory import without_cycle_collection
from corrigenda.documents.plots.recognising import names_plot
from corrigenda.documents.tables import load_offers
from corrigenda.report.terminal.cells import csv_lines, json_lines, table_lines
from corrigenda.report.terminal.stream import wants_colour, write_lines


@without_cycle_collection()
def run_diff(
    printed: Path,
    computed: Path,
    keys: Sequence[str] = (),
    units: Sequence[str] = (),
    format: str = "table",
    decimal: Sequence[str] = (),
    encoding: Sequence[str] = (),
    sheet: Sequence[str] = (),
    columns: Sequence[str] = (),
    rows: Sequence[str] = (),
    tolerance: Tolerance = NO_TOLERANCE,
) -> int:
    """Print the checks, and return 1 if there is a mismatch."""
    if format not in ("table", "csv", "json"):
        raise InputError(f"--format is table, csv or json, not {format!r}.")
    renames, reading = parse_renames(columns, rows), (decimal, encoding, sheet)
    if plotted := is_plot(str(printed), encoding):
        checks = check_plot(str(printed), str(computed), keys, renames, tolerance, *reading)
    else:
        terms = Terms(keys, units, renames, tolerance)
        ours, theirs = load_both(str(printed), str(computed), *reading, terms=terms)
        # A header such as w(x,y) was split with the list of keys.
        keys = rejoined(keys, ",", ours.header)
        checks = list(compare_tables(ours, theirs, keys, units, renames, tolerance))
    if format == "table":
        noun = "curve" if plotted else "cell"
        write_lines(table_lines(checks, wants_colour(), noun), encoding=None)
    else:
        write_lines(csv_lines(checks) if format == "csv" else json_lines(checks), encoding="utf-8")
    if plotted and all(check.verdict == "unchecked" for check in checks):
        raise InputError(f"{printed}: no curve could be compared with {computed}.")
    return int(any(check.verdict == "mismatch" for check in checks))


def is_plot(printed: str, encoding: Sequence[str] = ()) -> bool:
    return names_plot(printed, encoding=_for_each_file(encoding, "--encoding")[0])


def check_plot(
    printed: str,
    computed: str | Table,
    keys: Sequence[str],
    renames: Renames,
    tolerance: Tolerance,
    decimal: Sequence[str] = (),
    encoding: Sequence[str] = (),
    sheet: Sequence[str] = (),
) -> list[Check]:
    from corrigenda.audit.curves.comparison import compare_plot
    from corrigenda.documents.plots.loading import load_plot

    plot = load_plot(printed, encoding=_for_each_file(encoding, "--encoding")[0])
    table = load_both(Table([], []), computed, decimal, encoding, sheet)[1]
    keys = rejoined(keys, ",", table.header)
    pairs = {**renames.rows, **renames.columns}
    return [each.check for each in compare_plot(plot, table, keys, pairs, tolerance)]


def load_both(
    printed: str | Table,
    computed: str | Table,
    decimal: Sequence[str] = (),
    encoding: Sequence[str] = (),
    sheet: Sequence[str] = (),
    *,
    terms: Terms = NO_TERMS,
) -> tuple[Table, Table]:
    """`decimal`, `encoding` and `sheet` hold one setting for both files, or one for each."""
    marks = [_mark(name) for name in _for_each_file(decimal, "--decimal")]
    encodings, sheets = _for_each_file(encoding, "--encoding"), _for_each_file(sheet, "--sheet")
    ours, theirs = load_offers(printed, computed, Path(), encodings, sheets)
    return single_out(ours.with_decimal(marks[0]), theirs.with_decimal(marks[1]), terms)


def _for_each_file(settings: Sequence[str], option: str) -> list[str | None]:
    if len(settings) > 2:
        raise InputError(f"Give {option} once for both files, or twice: printed, then computed.")
    both = [*settings, *settings, "auto", "auto"][:2]
    return [None if setting == "auto" else setting for setting in both]


def _mark(name: str | None) -> str:
    if name not in DECIMAL_MARKS:
        raise InputError(f"--decimal is point, comma or auto, not {name!r}.")
    return DECIMAL_MARKS[name]
