"""A printed table against a computed one: rows by key, columns by header."""

from collections.abc import Iterator, Mapping, Sequence

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import NO_TOLERANCE, Tolerance, allow_rounded_inputs
from corrigenda.audit.tables.advice import SPARE, advice, left_over
from corrigenda.audit.tables.causes import diagnose_table
from corrigenda.audit.tables.columns import number_columns
from corrigenda.audit.tables.conventions import Places
from corrigenda.audit.tables.doubts import doubt_pairing
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.names import refuse_repeated_headers
from corrigenda.audit.tables.pairing import NO_RENAMES, Pairing, Renames, pair_tables
from corrigenda.audit.tables.refusals import as_read
from corrigenda.audit.tables.table import Table
from corrigenda.audit.tables.verdicts import Verdicts, is_result, judge_cells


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
    tolerance: Tolerance = NO_TOLERANCE,
    ends: Mapping[str, Sequence[Table]] | None = None,
    recorded: Places = (),
) -> Iterator[Check]:
    """A check for each result cell of either table, in the printed order.

    `ends` has the table as computed at the ends of each rounded input's interval. `recorded`
    mismatches have been given a reading one by one, so they are not merged into one.
    """

    def trial(other: Renames) -> tuple[Pairing, list[Check]]:
        return _compared(printed, computed, keys, units, other, tolerance)

    try:
        pairing, checks = _compared(
            printed, computed, keys, units, renames, tolerance, ends, recorded
        )
    except InputError as error:
        if not (better := advice((printed, computed), units, renames, trial)):
            raise
        reason, *tables = str(error).split("\n", 1)
        raise InputError("\n".join([reason, better, *tables])) from None
    unprinted = list(
        _unprinted_checks(pairing.printed, pairing.computed, pairing.rows, pairing.columns)
    )
    # Only where both tables have numbers left over may some of them belong together.
    lone = next((c for c in checks if c.verdict == "unchecked"), None) if unprinted else None
    if lone and (better := advice((printed, computed), units, renames, trial, checks)):
        lone.note = f"{lone.note.partition(SPARE)[0].rstrip()} {better}"
    if chosen := f"{printed.remark} {computed.remark}".strip():
        # The terminal may show only the worst cells.
        told = set()
        for check in checks + unprinted:
            if check.verdict == "mismatch" or check.verdict not in told:
                check.note = f"{check.note} {chosen}".lstrip()
                told.add(check.verdict)
    return iter(checks + unprinted)


def _compared(
    printed: Table,
    computed: Table,
    keys: Sequence[str],
    units: Sequence[str],
    renames: Renames,
    tolerance: Tolerance,
    ends: Mapping[str, Sequence[Table]] | None = None,
    recorded: Places = (),
) -> tuple[Pairing, list[Check]]:
    """The checks of the printed cells."""
    pairing = pair_tables(printed, computed, keys, units, renames)
    verdicts = judge_cells(pairing, units, tolerance)
    while doubted := doubt_pairing(pairing, verdicts.compared):
        pairing, verdicts = doubted, judge_cells(doubted, units, tolerance)
    wrong = [c for column in verdicts.compared for c in column if c and c.verdict == "mismatch"]
    if wrong and ends and not tolerance.exact:
        reached = {
            name: [
                _computed_values(pair_tables(printed, end, keys, units, renames), units)
                for end in tables
            ]
            for name, tables in ends.items()
        }
        for check in wrong:
            place = check.row, check.column
            values = {
                name: [t[place] for t in runs if place in t] for name, runs in reached.items()
            }
            allow_rounded_inputs(check, values)
    diagnose_table(verdicts.compared, tolerance.exact, recorded)
    checks = list(_in_order(verdicts))
    if all(check.verdict == "unchecked" for check in checks):
        reason = "No cell holds a number in both."
        if checks:
            reason = f"Row {checks[0].row!r}, column {checks[0].column!r}: {checks[0].note}"
        both, shown = f"{printed.source} and {computed.source}", as_read(printed, computed)
        raise InputError(f"{both}: nothing was compared. {reason}{shown}")
    _name_the_spare(pairing, checks)
    for check in checks:
        _locate(check, printed, pairing)
    return pairing, checks


def _name_the_spare(pairing: Pairing, checks: list[Check]) -> None:
    """At the first cell whose column has no counterpart, and the first whose row has none."""
    firsts: dict[bool, Check] = {}
    for check in checks:
        if check.verdict == "unchecked" and check.cell and not check.computed:
            i, j = check.cell
            if j not in pairing.columns or (i not in pairing.rows and i not in pairing.errors):
                firsts.setdefault(j in pairing.columns, check)
    for check in firsts.values():
        if check.cell and "--" not in pairing.remark(check.cell):
            check.note = f"{check.note} {left_over(pairing, check.cell)}".rstrip()


def _computed_values(pairing: Pairing, units: Sequence[str]) -> dict[tuple[str, str], str]:
    """By printed row and column, in the printed unit."""
    compared = judge_cells(pairing, units, NO_TOLERANCE).compared
    return {(c.row, c.column): c.computed for column in compared for c in column if c}


def _in_order(verdicts: Verdicts) -> Iterator[Check]:
    for (i, j), remark in verdicts.remarks.items():
        check = verdicts.compared[j][i] or verdicts.others[i, j]
        check.note = f"{check.note} {remark}".lstrip()
    for i, row in enumerate(zip(*verdicts.compared, strict=True)):
        for j, compared in enumerate(row):
            if found := compared or verdicts.others.get((i, j)):
                yield found


def _locate(check: Check, printed: Table, pairing: Pairing) -> None:
    """Points the check at its cell of the table as it was read, and says how that was paired."""
    if check.cell:
        if remark := pairing.remark(check.cell):
            check.note = f"{check.note} {remark}".lstrip()
        check.cell = pairing.origins.get(check.cell, check.cell)
        check.source = printed.where(check.cell[0])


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
            if is_result(cell):
                note = f"The printed table has no such {'row' if k in names else 'column'}."
                name = names.get(k, theirs.table.header[k])
                yield Check(paired.get(m, label), name, "", value or text, "unchecked", note=note)
