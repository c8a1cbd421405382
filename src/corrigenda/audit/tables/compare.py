"""A printed table against a computed one: rows by key, columns by header."""

from collections.abc import Iterator, Sequence

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import undeclared_unit
from corrigenda.audit.numbers.verdict import judge
from corrigenda.audit.tables.causes import diagnose_table
from corrigenda.audit.tables.columns import number_columns
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.names import (
    folded,
    refuse_repeated_headers,
)
from corrigenda.audit.tables.pairing import NO_RENAMES, Pairing, Renames, pair_tables
from corrigenda.audit.tables.table import Table

# A cell's text, and its plain digits if it has any.
Cell = tuple[str, str | None]


def plain_columns(table: Table, units: Sequence[str] = ()) -> dict[str, list[str]]:
    """Each column in plain digits, with "" for a dash. Text that is no number stays as it is."""
    refuse_repeated_headers(table)
    return {
        table.header[j]: [table.rows[i][j] if n is None else n for i, n in enumerate(column)]
        for j, column in enumerate(number_columns(table, units))
    }


def compare_tables(
    printed: Table,
    computed: Table,
    keys: Sequence[str] = (),
    units: Sequence[str] = (),
    renames: Renames = NO_RENAMES,
) -> Iterator[Check]:
    """A check for each result cell of either table, in the printed order."""
    pairing = pair_tables(printed, computed, keys, units, renames)
    ours, theirs, rows, columns = pairing.printed, pairing.computed, pairing.rows, pairing.columns
    compared, others = _printed_checks(ours, theirs, rows, columns)
    diagnose_table(compared)
    checks = [
        check
        for i in range(len(ours.table.rows))
        for j, column in enumerate(compared)
        if (check := column[i] or others.get((i, j)))
    ]
    if all(check.verdict == "unchecked" for check in checks):
        reason = "No cell holds a number in both."
        if checks:
            reason = f"Row {checks[0].row!r}, column {checks[0].column!r}: {checks[0].note}"
        raise InputError(f"{printed.source} and {computed.source}: nothing was compared. {reason}")
    for check in checks:
        _locate(check, printed, pairing)
    checks += _unprinted_checks(ours, theirs, rows, columns)
    return iter(checks)


def _locate(check: Check, printed: Table, pairing: Pairing) -> None:
    """Points the check at its cell of the table as it was read, and says how that was paired."""
    if check.cell:
        if remark := pairing.remarks.get(check.cell[1]):
            check.note = f"{check.note} {remark}".lstrip()
        check.cell = pairing.origins.get(check.cell, check.cell)
        check.source = printed.where(check.cell[0])


def _printed_checks(
    ours: KeyedTable, theirs: KeyedTable, rows: dict[int, int], columns: dict[int, int]
) -> tuple[list[list[Check | None]], dict[tuple[int, int], Check]]:
    """The cells with a number on both sides, by column; and the unchecked ones, by position."""
    labels = ours.labels()
    compared: list[list[Check | None]] = [[None] * len(labels) for _ in ours.table.header]
    others = {}
    for j, name in enumerate(ours.table.header):
        if j in ours.keys:
            continue
        k = columns.get(j)
        for i, number in enumerate(ours.numbers[j]):
            m = rows.get(i)
            check: Check | None
            if k is None or m is None:
                cell = ours.table.rows[i][j], number
                note = f"The computed table has no such {'column' if k is None else 'row'}."
                check = None
                if _is_result(cell):
                    check = Check(labels[i], name, number or cell[0], "", "unchecked", note=note)
            elif number and (value := theirs.numbers[k][m]):
                check = compared[j][i] = judge(number, value, labels[i], name)
            else:
                cell, other = (ours.table.rows[i][j], number), theirs.table.rows[m][k]
                check = _uncompared(cell, (other, theirs.numbers[k][m]), labels[i], name)
            if check:
                check.cell = (i, j)
                if check.verdict == "unchecked":
                    others[i, j] = check
    return compared, others


def _uncompared(printed: Cell, computed: Cell, row: str, column: str) -> Check | None:
    (text, number), (other_text, value) = printed, computed
    if (not number and not value and folded(text) == folded(other_text)) or (
        number == "" and value in ("", "nan")
    ):
        return None
    if number is None and value is None:
        note = "The texts differ, and neither is a number."
        if undeclared_unit(text):
            note = _unreadable("printed", text)
    elif number is None and (value or _is_result(printed)):
        note = _unreadable("printed", text)
    elif value is None and (number or _is_result(computed)):
        note = _unreadable("computed", other_text)
    elif number or value:
        note = "The computed cell is empty." if number else "No number is printed here."
    else:
        return None
    shown = text if number is None else number, other_text if value is None else value
    return Check(row, column, *shown, "unchecked", note=note)


def _unreadable(side: str, text: str) -> str:
    note = f"The {side} cell is not a number."
    if unit := undeclared_unit(text):
        note += f" If {unit!r} is a unit, declare it: --unit, or units in paper.yaml."
    elif text[0] + text[-1] == "()" or (text[0].isdigit() and text[-1] == "-"):
        note += " If it is negative, write it with a leading minus."
    return note


def _is_result(cell: Cell) -> bool:
    """Whether a cell holds a number, or may be one that we cannot read."""
    text, number = cell
    return any(map(str.isdigit, text)) if number is None else bool(number)


def _unprinted_checks(
    ours: KeyedTable, theirs: KeyedTable, rows: dict[int, int], columns: dict[int, int]
) -> Iterator[Check]:
    names = {k: ours.table.header[j] for j, k in columns.items()}
    results = [k for k in range(len(theirs.table.header)) if k not in theirs.keys]
    spare = [k for k in results if k not in names]
    printed_labels = ours.labels()
    paired = {m: printed_labels[i] for i, m in rows.items()}
    for m, label in enumerate(theirs.labels()):
        for k in spare if m in paired else results:
            text, value = cell = theirs.table.rows[m][k], theirs.numbers[k][m]
            if _is_result(cell):
                note = f"The printed table has no such {'row' if k in names else 'column'}."
                name = names.get(k, theirs.table.header[k])
                yield Check(paired.get(m, label), name, "", value or text, "unchecked", note=note)
