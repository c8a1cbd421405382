"""The options under which more of two tables is compared. Each is tried before it is shown."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import is_plain
from corrigenda.audit.tables.attempt import Attempt
from corrigenda.audit.tables.hints import Overlap, overlap
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.moves import Position
from corrigenda.audit.tables.names import listed
from corrigenda.audit.tables.pairing import attempts
from corrigenda.audit.tables.pairs import Pairing
from corrigenda.audit.tables.renames import ROW_NUMBER, Renames, option, with_row_numbers
from corrigenda.audit.tables.table import Table

Comparison = Callable[[Renames], tuple[Pairing, list[Check]]]

LEAD = "By their numbers these belong together. If they are the same quantities, add:"
SPARE = "If it is one of"
_MOST_PRINTED, _MOST_COMPUTED = 3_000, 200_000
_MOST_SHAPES, _MOST_OPTIONS = 3, 60


def advice(
    tables: tuple[Table, Table],
    units: Sequence[str],
    given: Renames,
    compare: Comparison,
    so_far: Sequence[Check] = (),
) -> str:
    """Empty unless the options give more matches than `so_far`, and few mismatches."""
    sizes = [len(table.rows) * len(table.header) for table in tables]
    # Each trial judges every printed cell again.
    if not all(sizes) or sizes[0] > _MOST_PRINTED or sizes[1] > _MOST_COMPUTED:
        return ""
    printed, computed = tables
    starts = [given]
    first = printed.header[0] or "#1"
    if first not in given.columns and all(row[0].isdecimal() for row in printed.rows):
        starts.append(replace(given, columns={first: ROW_NUMBER, **given.columns}))
    found = []
    for start in starts:
        with suppress(InputError):
            for attempt in attempts(printed, with_row_numbers(computed, start), units):
                with suppress(InputError):
                    named = attempt.named_columns(start)
                    common = overlap(attempt.printed, attempt.computed, named)
                    found.append((common, attempt, named, start))
    found.sort(key=lambda entry: -entry[0].cells)
    # One cell may agree by chance.
    best, most = given, max(_merit(so_far), 1)
    cells = {check.cell for check in so_far}
    # Advice never clears a mismatch, which may be a swap.
    wrong = _mismatches(so_far)
    for common, attempt, named, start in found[:_MOST_SHAPES]:
        for renames, checks in _trials(common, attempt, named, start, compare):
            # Keys that have turned into results are no gain.
            merit = _merit([c for c in checks if not cells or c.cell in cells])
            if merit > most and wrong <= _mismatches(checks):
                best, most = renames, merit
    options = [option("column", *p) for p in best.columns.items() if p[0] not in given.columns]
    options += [option("row", *p) for p in best.rows.items() if p[0] not in given.rows]
    return f"{LEAD} {' '.join(options)}" if 0 < len(options) <= _MOST_OPTIONS else ""


def left_over(pairing: Pairing, cell: Position) -> str:
    """For a printed cell without a counterpart: the computed columns or rows that have none."""
    ours, theirs = pairing.printed, pairing.computed
    i, j = cell
    if j not in pairing.columns:
        kind, name, taken = "column", ours.table.header[j] or f"#{j + 1}", pairing.columns.values()
        spare = [theirs.table.header[k] or f"#{k + 1}" for k in theirs.results if k not in taken]
    elif i not in pairing.rows:
        kind, name, labels = "row", ours.labels()[i], theirs.labels()
        spare = [labels[m] for m in sorted(set(theirs.live) - set(pairing.rows.values()))]
    else:
        return ""
    return f"{SPARE} {listed(spare)}: {option(kind, name, 'NAME')}" if spare else ""


def _mismatches(checks: Sequence[Check]) -> set[Position | None]:
    return {check.cell for check in checks if check.verdict == "mismatch"}


def _merit(checks: Sequence[Check]) -> int:
    return sum({"match": 1, "mismatch": -2}.get(check.verdict, 0) for check in checks)


def _trials(
    common: Overlap, attempt: Attempt, named: dict[int, int], given: Renames, compare: Comparison
) -> Iterator[tuple[Renames, list[Check]]]:
    """The fewest options first: rows alone, columns alone, and both."""
    ours, theirs = attempt.printed, attempt.computed
    columns = {
        ours.table.header[j] or f"#{j + 1}": theirs.table.header[k] or f"#{k + 1}"
        for j, k in common.columns.items()
        if j not in named and j not in attempt.unpaired
    }
    for added in [{}, columns] if columns else [{}]:
        renames = Renames({**added, **given.columns}, given.rows)
        pairing = None
        with suppress(InputError):
            pairing, checks = compare(renames)
            yield renames, checks
        for rows in _row_options(common, attempt, pairing):
            with suppress(InputError):
                both = replace(renames, rows={**rows, **given.rows})
                yield both, compare(both)[1]


def _row_options(
    common: Overlap, attempt: Attempt, pairing: Pairing | None
) -> Iterator[dict[str, str]]:
    """Under the keys that were found, and then under the first columns."""
    tables = attempt.printed.table, attempt.computed.table
    rows = common.rows
    if pairing and (pairing.printed.table, pairing.computed.table) == tables:
        # A row that its key has paired keeps its partner.
        sure = {i: m for i, m in pairing.rows.items() if i not in pairing.guessed_rows}
        taken = set(sure.values())
        rows = {i: m for i, m in rows.items() if i not in sure and m not in taken}
        new = {i: m for i, m in rows.items() if pairing.rows.get(i) != m}
        yield from _spelled(new, pairing.printed, pairing.computed)
    ours, theirs = (replace(side, keys=[0]) for side in (attempt.printed, attempt.computed))
    yield from _spelled(rows, ours, theirs)


def _spelled(
    rows: dict[int, int], ours: KeyedTable, theirs: KeyedTable
) -> Iterator[dict[str, str]]:
    """By label, and then by position. A label that both tables have once is not paired anew."""
    left, right = ours.labels(), theirs.labels()
    labels = {*left, *right}
    shared = {label for label in set(left) & set(right) if f"{label} #2" not in labels}
    a, b = _positions(ours), _positions(theirs)
    pairs = [
        (i, m)
        for i, m in rows.items()
        if i in a and m in b and (left[i] == right[m] or left[i] not in shared)
    ]
    if 0 < len(pairs) <= _MOST_OPTIONS:
        # A long number is a result, and no name for its row.
        is_named = all(len(right[m]) < 12 or not is_plain(right[m]) for _, m in pairs)
        yield {left[i] or a[i]: (is_named and right[m]) or b[m] for i, m in pairs}
        yield {a[i]: b[m] for i, m in pairs}


def _positions(keyed: KeyedTable) -> dict[int, str]:
    return {i: f"#{n}" for n, i in enumerate(keyed.live, 1)}
