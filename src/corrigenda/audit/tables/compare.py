"""A printed table against a computed one: rows by key, columns by header."""

from collections.abc import Iterator, Mapping, Sequence

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import NO_TOLERANCE, Tolerance
from corrigenda.audit.numbers.reading import DoubtfulMark
from corrigenda.audit.tables.advice import Adviser
from corrigenda.audit.tables.columns import may_group_with_points, number_columns, with_decimal_from
from corrigenda.audit.tables.comparison import Comparison
from corrigenda.audit.tables.conventions import Places
from corrigenda.audit.tables.names import refuse_repeated_headers
from corrigenda.audit.tables.renames import NO_RENAMES, Renames
from corrigenda.audit.tables.table import Table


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
    comparison = Comparison(printed, computed, keys, units, tolerance, ends, recorded)
    try:
        outcome = comparison.run(renames)
    except DoubtfulMark as doubt:
        settled = with_decimal_from(printed, computed), with_decimal_from(computed, printed)
        if settled[0] is printed and settled[1] is computed:
            raise DoubtfulMark(f"{doubt} {_marks(printed, computed, units)}") from None
        return compare_tables(*settled, keys, units, renames, tolerance, ends, recorded)
    except InputError as error:
        raise Adviser(comparison, renames).explained(error) from None
    if outcome.count("mismatch") and not recorded and may_group_with_points(printed):
        regrouped = with_decimal_from(printed, computed)
        if regrouped.decimal == ",":
            return compare_tables(
                regrouped, computed, keys, units, renames, tolerance, ends, recorded
            )
    Adviser(comparison, renames).annotate(outcome)
    checks = outcome.checks + outcome.unprinted
    if chosen := f"{printed.remark} {computed.remark}".strip():
        # The terminal may show only the worst cells.
        told = set()
        for check in checks:
            if check.verdict == "mismatch" or check.verdict not in told:
                check.note = f"{check.note} {chosen}".lstrip()
                told.add(check.verdict)
    return iter(checks)


def _marks(printed: Table, computed: Table, units: Sequence[str]) -> str:
    """The options for the table in doubt, which leave the other one as it is read."""
    sides = []
    for table in (printed, computed):
        try:
            number_columns(table, units)
            sides.append("--decimal auto")
        except DoubtfulMark:
            sides.append("--decimal {0}")
    options = " ".join(dict.fromkeys(sides)) if "--decimal {0}" in sides else "--decimal {0}"
    return f"Add {options.format('point')} or else {options.format('comma')}"
