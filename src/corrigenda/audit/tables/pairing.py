"""Pairs a printed table with a computed one.

Of all the shapes and keys that two tables allow, the one is taken whose names and keys pair the
most cells. The results have no say in it.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.headings import split_header
from corrigenda.audit.tables.attempt import Attempt
from corrigenda.audit.tables.columns import number_columns
from corrigenda.audit.tables.compound import split_cells
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.likeness import ALIKE, KEYS, ORDER
from corrigenda.audit.tables.moves import Shape
from corrigenda.audit.tables.names import distinct, folded, listed
from corrigenda.audit.tables.pairs import Pairing as Pairing
from corrigenda.audit.tables.refusals import Refusal, as_read
from corrigenda.audit.tables.renames import NO_RENAMES as NO_RENAMES
from corrigenda.audit.tables.renames import Renames as Renames
from corrigenda.audit.tables.renames import parse_renames as parse_renames
from corrigenda.audit.tables.renames import with_row_numbers
from corrigenda.audit.tables.shapes import computed_shapes, printed_shapes
from corrigenda.audit.tables.table import Table

_RESHAPED = 0.8
_WEIGHTS = {None: 1.0, KEYS: 0.9, ALIKE: 0.8, ORDER: 0.5}


def pair_tables(
    printed: Table, computed: Table, keys: Sequence[str], units: Sequence[str], renames: Renames
) -> Pairing:
    for table in (printed, computed):
        if not table.rows:
            raise InputError(f"{table.source}: there is a header but no row to compare.")
    found: list[tuple[float, Pairing]] = []
    refused: list[tuple[float, InputError, str]] = []
    for attempt in _attempts(printed, with_row_numbers(computed, renames), units):
        try:
            options, is_settled = attempt.pairings(keys, renames)
        except InputError as error:
            refused.append((attempt.progress, error, attempt.ours.remark))
            continue
        is_first = not found and not refused
        found += [(_coverage(option, attempt.ours), option) for option in options]
        if is_first and is_settled:
            # Names have spoken. Only columns that they left over may still find a partner.
            if _has_spare_columns(options[0]) and (split := split_cells(attempt.ours)):
                with suppress(InputError):
                    left = KeyedTable(split.table, number_columns(split.table, units), [])
                    again = Attempt(split, left, attempt.theirs, attempt.computed)
                    found += [(_coverage(o, split), o) for o in again.pairings(keys, renames)[0]]
            break
    if not found:
        # The advice is for the shape that came nearest.
        _, cause, shape = max(refused, key=lambda entry: entry[0])
        refusal = cause if isinstance(cause, Refusal) else Refusal(str(cause))
        reason, shown = (
            f"{refusal.reason} {shape}".rstrip(),
            as_read(*by_short_names(printed, computed)),
        )
        raise Refusal(reason, shown, refusal.proposals, refusal.otherwise)
    return explained(max(found, key=lambda entry: entry[0])[1])


def _has_spare_columns(pairing: Pairing) -> bool:
    theirs, taken = pairing.computed, set(pairing.columns.values())
    return any(k not in taken and theirs.has_figures(k) for k in theirs.results)


def _attempts(printed: Table, computed: Table, units: Sequence[str]) -> Iterator[Attempt]:
    def keyed(table: Table) -> KeyedTable:
        return KeyedTable(table, number_columns(table, units), [])

    printed, computed = by_short_names(printed, computed)
    as_it_stands = None
    for n, ours in enumerate(printed_shapes(printed, computed)):
        # A number that is in doubt only in another shape rules out that shape.
        with suppress(*[InputError] * (n > 0)):
            left = keyed(ours.table)
            for theirs in computed_shapes(computed, ours):
                as_it_stands = as_it_stands or keyed(computed)
                with suppress(InputError):
                    right = as_it_stands if theirs.table is computed else keyed(theirs.table)
                    yield Attempt(ours, left, theirs, right)


def by_short_names(printed: Table, computed: Table) -> tuple[Table, Table]:
    """With distinct names, and the short ones wherever both tables have them."""
    ours, theirs = distinct(printed.header), distinct(computed.header)
    places = {folded(name): k for k, name in enumerate(theirs)}
    counts = Counter([*ours, *printed.short_header])
    for j, short in enumerate(printed.short_header):
        if (
            short
            and counts[short] == 1
            and split_header(short).factor == split_header(ours[j]).factor
        ):
            k = places.get(folded(ours[j]))
            if k is None and folded(short) in places:
                ours[j] = short
            elif k is not None and folded(short) in map(folded, computed.short_header[k : k + 1]):
                ours[j] = theirs[k] = short
    # A column under a span had no name, and its counterpart has none.
    unnamed = [j for j, short in enumerate(printed.short_header) if not short]
    if len(unnamed) == 1 and "" in theirs[1:] and folded(ours[unnamed[0]]) not in places:
        ours[unnamed[0]] = ""
    rows = _with_short_keys(printed, computed) if printed.short_keys else printed.rows
    named = replace(printed, header=ours, rows=rows, long_header=printed.header)
    return named, replace(computed, header=theirs)


def _with_short_keys(printed: Table, computed: Table) -> list[list[str]]:
    present = {folded(cell) for row in computed.rows for cell in row[:1]}
    rows = list(printed.rows)
    for i, (key, *results) in enumerate(rows):
        short = printed.short_keys.get(printed.line(i))
        if short and folded(short) in present and folded(key) not in present:
            rows[i] = [short, *results]
    return rows


def _coverage(pairing: Pairing, shape: Shape) -> float:
    """The share of the printed cells that is paired, where a guess counts for less."""
    printed = pairing.printed
    rows = sum(_WEIGHTS[pairing.guessed_rows.get(i)] for i in printed.live if i in pairing.rows)
    columns = sum(_WEIGHTS[pairing.guessed_columns.get(j)] for j in pairing.columns)
    wanted = {*printed.keys, *pairing.columns}
    wanted |= {j for j in printed.results if printed.has_figures(j)}
    wanted -= shape.extra
    share = rows / max(len(printed.live), 1) * columns / max(len(wanted), 1)
    return round(share * (_RESHAPED if pairing.shape else 1), 9)


def explained(pairing: Pairing) -> Pairing:
    ours, theirs = pairing.printed, pairing.computed
    keys = []
    for j, how in pairing.guessed_columns.items():
        name = theirs.table.header[pairing.columns[j]]
        if j in ours.keys:
            keys.append(name)
        else:
            pairing.remarks[j] = f"Paired with {name!r} {how}."
    labels = theirs.labels() if pairing.guessed_rows else []
    for i, how in pairing.guessed_rows.items():
        row = repr(labels[pairing.rows[i]]) if theirs.keys else f"#{pairing.rows[i] + 1}"
        pairing.row_remarks[i] = f"Paired with row {row} {how}."
    found = f" The keys were found under {listed(keys)}." if keys else ""
    return replace(pairing, shape=f"{pairing.shape}{found}".strip())
