"""An assertion for a solver's own tests: its results are what a book or a paper prints."""

import os
from collections.abc import Mapping, Sequence
from typing import Any

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import Tolerance
from corrigenda.audit.numbers.lone import check_value
from corrigenda.audit.numbers.measure import read_measure
from corrigenda.audit.tables.pairing import Renames
from corrigenda.report.terminal.cells import table_lines
from corrigenda.runner import frames

__all__ = ["assert_as_printed"]


def assert_as_printed(
    computed: Any,
    printed: Any,
    keys: str | Sequence[str] = (),
    *,
    rtol: float = 0.0,
    atol: float = 0.0,
    exact: bool = False,
    units: str | Sequence[str] = (),
    columns: Mapping[str, str] | None = None,
    rows: Mapping[str, str] | None = None,
) -> None:
    """Fail unless the computed number, list or table agrees with the printed one.

    Printed numbers are strings: `assert_as_printed(0.011590, "0.0116")`. Tables and options are
    those of `corrigenda.diff`. A `near` passes unless `exact`. So that a test cannot pass by
    computing less, a printed number fails if its column is computed and it is not.
    """
    __tracebackhide__ = True
    try:
        tolerance = Tolerance(float(rtol), float(atol), exact=exact)
        if _is_table(computed, printed):
            renames = Renames(columns or {}, rows or {})
            checks = frames.check_tables(printed, computed, keys, tolerance, units, renames)
        else:
            checks = _check_numbers(computed, printed, tolerance)
    except InputError as error:
        raise frames.BadInput(str(error)) from None
    judged = {check.column for check in checks if check.verdict != "unchecked"}
    if not judged or any(
        check.verdict == "mismatch" or (check.column in judged and _is_skipped(check))
        for check in checks
    ):
        raise AssertionError("not as printed\n" + "".join(table_lines(checks, colour=False)))


def _is_skipped(check: Check) -> bool:
    return check.verdict == "unchecked" and bool(read_measure(check.printed, decimal="."))


def _is_table(computed: Any, printed: Any) -> bool:
    if isinstance(printed, str):
        is_path = isinstance(computed, str) and os.path.isfile(computed)
        return is_path or isinstance(computed, os.PathLike) or hasattr(computed, "items")
    if isinstance(printed, Mapping):
        return not all(isinstance(value, str | int | float) for value in printed.values())
    return isinstance(printed, os.PathLike) or hasattr(printed, "items")


def _check_numbers(computed: Any, printed: Any, tolerance: Tolerance, row: str = "") -> list[Check]:
    """One number, numbers by name, or lists of them to any depth."""
    if isinstance(printed, Mapping):
        named = dict(computed.items()) if hasattr(computed, "items") else {}
        if missing := [name for name in printed if name not in named]:
            raise AssertionError(f"not as printed: {missing[0]!r} is not computed")
        return [
            check
            for name, text in printed.items()
            for check in _check_numbers(named[name], text, tolerance, str(name))
        ]
    computed, printed = _unboxed(computed), _unboxed(printed)
    if frames.is_float(printed):
        raise InputError(f"The printed number {printed!r} is refused, since {frames.FLOAT_ADVICE}.")
    lengths = [
        len(side) if isinstance(side, list | tuple) else None for side in (computed, printed)
    ]
    if lengths == [None, None]:
        texts = frames.as_text(printed), frames.as_text(computed)
        return [check_value(row, *texts, tolerance=tolerance)]
    if lengths[0] != lengths[1]:
        counts = ["a single number" if n is None else f"a list of {n}" for n in lengths]
        raise AssertionError("not as printed: {} is computed, and {} printed".format(*counts))
    return [
        check
        for i, pair in enumerate(zip(computed, printed, strict=True))
        for check in _check_numbers(pair[0], pair[1], tolerance, f"{row}[{i}]")
    ]


def _unboxed(value: Any) -> Any:
    """An array as lists. A quantity keeps its unit."""
    is_array = hasattr(value, "tolist") and not (hasattr(value, "units") and not value.ndim)
    return value.tolist() if is_array else value
