"""Goes through the arrangements of two tables for those in which most cells agree."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import tee

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.anchors.arrangements import (
    computed_arrangements,
    numbered,
    printed_arrangements,
    spreads,
)
from corrigenda.audit.tables.anchors.completion import Anchored, completed
from corrigenda.audit.tables.anchors.digits import Values
from corrigenda.audit.tables.anchors.labelling import label_columns
from corrigenda.audit.tables.anchors.linking import Linker
from corrigenda.audit.tables.attempt import Attempt, counts_rows
from corrigenda.audit.tables.columns import number_columns
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.moves import Shape
from corrigenda.audit.tables.names import find_column
from corrigenda.audit.tables.pairing import by_short_names
from corrigenda.audit.tables.pairs import Pairing
from corrigenda.audit.tables.renames import ROW_NUMBER, Renames, resolve, with_row_numbers
from corrigenda.audit.tables.table import Table

MOST_PRINTED, MOST_COMPUTED = 3_000, 200_000
# The cells of all the arrangements that are tried, and how many of those are judged.
_BUDGET, _MOST_FOUND = 120_000, 3


class _Side:
    def __init__(self, shape: Shape, units: Sequence[str], keyed: KeyedTable | None = None) -> None:
        self.shape, self._units, self._keyed = shape, units, keyed
        self.size = len(shape.table.rows) * len(shape.table.header)

    @cached_property
    def keyed(self) -> KeyedTable:
        if self._keyed:
            return self._keyed
        bare = KeyedTable(self.shape.table, number_columns(self.shape.table, self._units), [])
        labels = [0] if bare.table.header[0] == ROW_NUMBER else label_columns(bare)
        return replace(bare, keys=labels)

    @cached_property
    def values(self) -> Values:
        return Values(self.keyed)


def anchored(
    tables: tuple[Table, Table],
    keys: Sequence[str],
    units: Sequence[str],
    renames: Renames,
    so_far: Pairing | None,
) -> list[Anchored]:
    """The best first. The shape and keys of `so_far`, which names chose, win a tie."""
    printed, computed = by_short_names(tables[0], with_row_numbers(tables[1], renames))
    sizes = [len(table.rows) * len(table.header) for table in tables]
    if not all(sizes) or sizes[0] > MOST_PRINTED or sizes[1] > MOST_COMPUTED:
        return []
    found: list[Anchored] = []
    budget = _BUDGET + sizes[1]
    with suppress(InputError):
        for ours, theirs, start in _pairs(printed, computed, units, so_far):
            with suppress(InputError):
                if one := _anchored(ours, theirs, keys, renames, start):
                    found.append(one)
            budget -= 5 * ours.size + theirs.size
            if budget < 0 or (found and found[-1].is_whole):
                break
    # A lesser one would only hide what is wrong or contested in the best.
    most = max((one.weight for one in found), default=0)
    return [one for one in found if one.weight == most][:_MOST_FOUND]


def _pairs(
    printed: Table, computed: Table, units: Sequence[str], so_far: Pairing | None
) -> Iterator[tuple[_Side, _Side, Pairing | None]]:
    """The plainest first."""
    if (
        so_far
        and not so_far.guessed_columns.keys() & so_far.printed.keys
        and so_far.printed.live[1:]
    ):
        shape = Shape(so_far.printed.table, so_far.origins, so_far.shape)
        ours = _Side(replace(shape, is_turned=so_far.is_turned), units, so_far.printed)
        shape = Shape(so_far.computed.table, so_far.computed_origins)
        yield ours, _Side(shape, units, so_far.computed), so_far
    lefts, again = tee(_Side(shape, units) for shape in printed_arrangements(printed))
    rights = (_Side(shape, units) for shape in computed_arrangements(computed))
    as_it_stands = next(rights)
    for ours in lefts:
        if counted := numbered(computed, ours.shape.table):
            yield ours, _Side(counted, units), None
        yield ours, as_it_stands, None
    plain = list(again)
    for theirs in rights:
        yield from ((ours, theirs, None) for ours in plain)
    for ours in plain:
        for shape in spreads(ours.shape, "printed"):
            yield _Side(shape, units), as_it_stands, None


def _anchored(
    ours: _Side, theirs: _Side, keys: Sequence[str], renames: Renames, start: Pairing | None
) -> Anchored | None:
    printed, computed = ours.keyed, theirs.keyed
    if keys and not start:
        printed = replace(printed, keys=[find_column(printed.table, name) for name in keys])
    if counts_rows(computed, 0) and computed.keys[:1] == [0] and not start:
        rest = replace(computed, numbers=[[""] * len(computed.table.rows), *computed.numbers[1:]])
        computed = replace(rest, keys=label_columns(rest))
    attempt = Attempt(ours.shape, printed, theirs.shape, computed)
    named = attempt.named_columns(renames)
    if computed.table.header[0] == ROW_NUMBER:
        if printed.keys != [0] or 0 in named:
            return None
        named[0] = 0
    linker = Linker(printed, computed, theirs.values, named, attempt.unpaired)
    given: dict[int, int | None] = {}
    if start:
        given = {i: m for i, m in start.rows.items() if i not in start.guessed_rows}
    if renames.rows:
        if not start:
            linker.link({})  # a row's label is that under the keys which are found
        sides = [(side.live, side.labels()) for side in (linker.printed, linker.computed)]
        given |= resolve(renames.rows, "row", *({i: s[i] for i in live} for live, s in sides))
    linker.link(given)
    return completed(linker, ours.shape, theirs.shape, {i: m or 0 for i, m in given.items()})
