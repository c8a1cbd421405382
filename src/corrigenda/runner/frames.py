"""`corrigenda.diff`: the command's audit, from paths or data frames to a data frame."""

import numbers
import os
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any, TypeAlias

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import Tolerance
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.fit import Terms
from corrigenda.audit.tables.names import pair_names
from corrigenda.audit.tables.pairing import Renames
from corrigenda.audit.tables.table import Table
from corrigenda.report.terminal.cells import DIFF_COLUMNS
from corrigenda.runner.diff import check_plot, is_plot, load_both

if TYPE_CHECKING:
    import pandas

Tabular: TypeAlias = "str | os.PathLike[str] | pandas.DataFrame | Mapping[str, Any]"

FLOAT_ADVICE = (
    "a float cannot say how many digits were printed: 0.0160 and 0.016 are the same float. Give "
    'the printed number as a string, such as "0.0160"'
)


class BadInput(InputError, ValueError):
    """As Python's callers expect it."""


def diff(
    printed: Tabular,
    computed: Tabular,
    keys: str | Sequence[str] = (),
    *,
    rtol: float = 0.0,
    atol: float = 0.0,
    exact: bool = False,
    units: str | Sequence[str] = (),
    columns: Mapping[str, str] | None = None,
    rows: Mapping[str, str] | None = None,
    decimal: str | Sequence[str] = (),
    encoding: str | Sequence[str] = (),
    sheet: str | Sequence[str] = (),
) -> "pandas.DataFrame":
    """Audit a printed table or plot against computed data: one row of text for each check.

    Each table is a path, `DOCUMENT#ITEM`, a data frame or a dict of columns. Printed numbers are
    strings or integers. The options are those of `corrigenda diff`; bad input is a ValueError.
    """
    try:
        tolerance = Tolerance(float(rtol), float(atol), exact=exact)
        renames = Renames(columns or {}, rows or {})
        reading = listed(decimal), listed(encoding), listed(sheet)
        checks = check_tables(printed, computed, keys, tolerance, units, renames, reading)
    except InputError as error:
        raise BadInput(str(error)) from None
    return as_frame(checks)


def check_tables(
    printed: Tabular,
    computed: Tabular,
    keys: str | Sequence[str],
    tolerance: Tolerance,
    units: str | Sequence[str],
    renames: Renames,
    reading: Sequence[Sequence[str]] = (),
) -> list[Check]:
    keys = listed(keys)
    if isinstance(printed, str | os.PathLike) and is_plot(os.fsdecode(printed), *reading[1:2]):
        table = _table(computed, "computed")
        return check_plot(os.fsdecode(printed), table, keys, renames, tolerance, *reading)
    terms = Terms(keys, listed(units), renames, tolerance)
    ours, theirs = load_both(
        _table(printed, "printed", keys), _table(computed, "computed"), *reading, terms=terms
    )
    checks = list(compare_tables(ours, theirs, keys, listed(units), renames, tolerance))
    if not isinstance(printed, str | os.PathLike):
        for check in checks:
            check.source = ""
    return checks


def as_frame(checks: Sequence[Check]) -> "pandas.DataFrame":
    import pandas

    return pandas.DataFrame({name: [getattr(c, name) for c in checks] for name in DIFF_COLUMNS})


def listed(names: str | Sequence[str] | None) -> list[str]:
    return [names] if isinstance(names, str) else [str(name) for name in names or ()]


def as_text(value: Any) -> str:
    """A cell in full. A quantity or an uncertain number prints as text that can be read."""
    if isinstance(value, str):
        return value.strip()
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return ""
    if isinstance(value, numbers.Integral) and not isinstance(value, bool):
        return str(int(value))
    return repr(float(value)) if is_float(value) else str(value)


def is_float(value: Any) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, numbers.Integral | Decimal)


def _table(given: Any, side: str, keys: Sequence[str] = ()) -> str | Table:
    if isinstance(given, str | os.PathLike):
        return os.fsdecode(given)
    if hasattr(given, "reset_index"):
        # An index holds keys, unless it only numbers the rows.
        is_labelled = any(given.index.names) or given.index.dtype.kind not in "iu"
        given = given.reset_index() if is_labelled or given.ndim == 1 else given
    if not hasattr(given, "items"):
        kind = type(given).__name__
        raise InputError(
            f"The {side} table is a path, a data frame or a dict of columns, not {kind}."
        )
    header, columns = [], []
    for name, values in given.items():
        if isinstance(values, str) or not hasattr(values, "__len__"):
            raise InputError(f"The {side} column {name!r} is a single value, not a list.")
        header.append(" ".join(map(str, name)).strip() if isinstance(name, tuple) else str(name))
        columns.append(list(values))
    if len({len(column) for column in columns}) != 1:
        raise InputError(f"The {side} table has no columns, or columns of different lengths.")
    if side == "printed":
        columns = _without_floats(header, columns, keys)
    rows = [[as_text(value) for value in row] for row in zip(*columns, strict=True)]
    decimal = "." if side == "computed" and any(is_float(v) for c in columns for v in c) else ""
    places = [f"the {side} table, row {i + 1}" for i in range(len(rows))]
    return Table(header, rows, f"the {side} table", decimal=decimal, places=places)


def _without_floats(
    header: Sequence[str], columns: list[list[Any]], keys: Sequence[str]
) -> list[list[Any]]:
    """Keys may be floats, and NaN is how pandas holds an empty cell."""
    columns = [[None if is_float(v) and v != v else v for v in column] for column in columns]
    key_columns = set(pair_names(keys, header).values()) if keys else {0}
    for j, column in enumerate(columns):
        if j not in key_columns and any(map(is_float, column)):
            raise InputError(
                f"The printed column {header[j]!r} holds floats, and {FLOAT_ADVICE}, read the "
                "file with pandas.read_csv(path, dtype=str), or give its path."
            )
    return columns
