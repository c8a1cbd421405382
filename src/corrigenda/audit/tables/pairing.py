"""Which computed cell stands for which printed one.

Of all the shapes and keys that two tables allow, the one is taken whose names and keys pair the
most cells. The results have no say in it.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables import refusals
from corrigenda.audit.tables.columns import number_columns
from corrigenda.audit.tables.key_choice import KeyChoice, KeyFinder
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.likeness import ALIKE, ORDER, pair_alike, pair_in_order
from corrigenda.audit.tables.names import distinct, folded, pair_names, undistinguished
from corrigenda.audit.tables.renames import NO_RENAMES as NO_RENAMES
from corrigenda.audit.tables.renames import Renames as Renames
from corrigenda.audit.tables.renames import parse_renames as parse_renames
from corrigenda.audit.tables.renames import resolve
from corrigenda.audit.tables.rows import RowPairs, rows_by_key, rows_by_label
from corrigenda.audit.tables.shapes import Shape, computed_shapes, printed_shapes
from corrigenda.audit.tables.table import Table

KEYS = "by its keys"
_AMBIGUOUS = "Several rows have this key. Name more keys with --keys, or pair it with --row."
_RESHAPED = 0.8
_WEIGHTS = {None: 1.0, KEYS: 0.9, ALIKE: 0.8, ORDER: 0.5}


@dataclass(frozen=True)
class Pairing:
    # Both tables, brought into one shape.
    printed: KeyedTable
    computed: KeyedTable
    # The computed row and column of each printed one that has a counterpart.
    rows: dict[int, int]
    columns: dict[int, int]
    # By printed column and row: how it was paired, where its name and keys did not say.
    remarks: dict[int, str] = field(default_factory=dict)
    row_remarks: dict[int, str] = field(default_factory=dict)
    # Where each cell that has been moved stands in the printed table as it was read.
    origins: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)
    # The printed columns and rows whose pairing is a guess, and on what ground.
    guessed_columns: dict[int, str] = field(default_factory=dict)
    guessed_rows: dict[int, str] = field(default_factory=dict)
    # How the tables were reshaped.
    shape: str = ""

    @property
    def errors(self) -> dict[int, int]:
        """Each printed row of standard errors, with the row of its estimates."""
        return self.printed.errors

    def remark(self, cell: tuple[int, int]) -> str:
        if not (self.remarks or self.row_remarks or self.shape):
            return ""
        remarks = self.remarks.get(cell[1]), self.row_remarks.get(cell[0]), self.shape
        return " ".join(filter(None, remarks))


def pair_tables(
    printed: Table, computed: Table, keys: Sequence[str], units: Sequence[str], renames: Renames
) -> Pairing:
    for table in (printed, computed):
        if not table.rows:
            raise InputError(f"{table.source}: there is a header but no row to compare.")
    printed, computed = _by_short_names(printed, computed)
    found: list[Pairing] = []
    refusal = None
    for attempt in _attempts(printed, computed, units):
        try:
            options, is_settled = attempt.pairings(keys, renames)
        except InputError as error:
            refusal = refusal or error
            continue
        if is_settled and not found and not refusal:
            return _explained(options[0])
        found += options
    if not found:
        raise InputError(f"{refusal}{refusals.as_read(printed, computed)}")
    return _explained(max(found, key=_coverage))


class _Attempt:
    """One shape of each table."""

    def __init__(self, ours: Shape, printed: KeyedTable, theirs: Shape, computed: KeyedTable):
        self.ours, self.printed, self.theirs, self.computed = ours, printed, theirs, computed
        # One number cannot tell a slip from a wrong guess.
        self.may_guess = len(printed.table.rows) > 1 or len(printed.table.header) > 2
        self.columns: dict[int, int] = {}
        self.guesses: dict[int, str] = {}
        self.unpaired: set[int] = set()

    def pairings(self, keys: Sequence[str], renames: Renames) -> tuple[list[Pairing], bool]:
        """Each way to key the rows, and whether names alone settle on the first."""
        self._pair_columns(renames)
        finder = KeyFinder(self.printed, self.computed, self.columns, self.may_guess)
        panels = self.ours.has_panels
        tried: list[tuple[Pairing, RowPairs]] = []
        errors: list[InputError] = []

        def attempt(choices: Iterator[KeyChoice]) -> None:
            for choice in choices:
                try:
                    tried.append(self._keyed(choice, renames))
                except InputError as error:
                    errors.append(error)
                if tried and _is_settled(*tried[-1]) and _finds_every_row(tried[-1][0]):
                    del tried[:-1]
                    return

        attempt(finder.named(keys, panels) if keys else finder.first(panels))
        if tried and _is_settled(*tried[0]):
            return [tried[0][0]], True
        if not keys:
            if any(rows.repeat for _, rows in tried):
                attempt(finder.longer(panels))
            if not panels and not (tried and tried[0][1].ambiguous):
                attempt(finder.keyless())
        if usable := [pairing for pairing, rows in tried if _is_usable(pairing, rows)]:
            return usable, False
        if errors:
            raise errors[0]
        first, rows = tried[0] if tried else (None, None)
        if first and rows:
            raise refusals.unpaired(first.printed, first.computed, first.columns, rows.repeat)
        raise refusals.unpaired(self.printed, self.computed, self.columns, None)

    def _pair_columns(self, renames: Renames) -> None:
        tables = self.printed.table, self.computed.table
        left, right = (dict(enumerate(table.header)) for table in tables)
        chosen = resolve(renames.columns, "column", left, right)
        self.unpaired = {j for j, k in chosen.items() if k is None}
        self.columns = {j: k for j, k in chosen.items() if k is not None}
        if any(table.headless for table in tables):
            return
        stems = [undistinguished(table.header) for table in tables]
        counts = [Counter(names) for names in stems]

        def spare(once: bool) -> tuple[dict[int, str], dict[int, str]]:
            taken = set(self.columns) | self.unpaired, set(self.columns.values())
            ours, theirs = (
                {
                    j: name
                    for j, name in enumerate(names)
                    if j not in used and (count[name] == 1) == once
                }
                for names, count, used in zip(stems, counts, taken, strict=True)
            )
            return ours, theirs

        ours, theirs = spare(once=True)
        places = list(ours), list(theirs)
        named = pair_names(list(ours.values()), list(theirs.values()))
        self.columns |= {places[0][a]: places[1][b] for a, b in named.items()}
        if not self.may_guess:
            return
        self._guess(pair_alike(*spare(once=True)), ALIKE)
        ours, theirs = spare(once=False)
        for stem in dict.fromkeys(map(folded, ours.values())):
            a, b = ([j for j in side if folded(side[j]) == stem] for side in (ours, theirs))
            if len(a) == len(b):
                self._guess(dict(zip(a, b, strict=True)), ORDER)

    def _guess(self, pairs: dict[int, int], how: str) -> None:
        self.columns |= pairs
        self.guesses |= dict.fromkeys(pairs, how)

    def _keyed(self, choice: KeyChoice, renames: Renames) -> tuple[Pairing, RowPairs]:
        printed = replace(self.printed, keys=choice.printed)
        computed = replace(self.computed, keys=choice.computed)
        chosen = {}
        if renames.rows:
            sides = [(side.live, side.labels()) for side in (printed, computed)]
            left, right = ({i: labels[i] for i in live} for live, labels in sides)
            chosen = resolve(renames.rows, "row", left, right)
        pair = rows_by_key if choice.correspond else rows_by_label
        rows = pair(printed, computed, chosen, self.may_guess)
        columns, guesses = dict(self.columns), dict(self.guesses)
        for j, k in zip(choice.printed, choice.computed, strict=True) if choice.correspond else ():
            is_corner = not printed.table.header[j] or not computed.table.header[k]
            if j not in columns and (not is_corner or _counts_rows(computed, k) or k):
                guesses[j] = KEYS
            columns[j] = k
        if not choice.printed and 0 in columns and rows.guesses:
            guesses.setdefault(0, ORDER)  # it may be a key, written in another way
        taken = set(columns.values())
        for k in set(computed.results) - taken if not computed.table.header[0] else ():
            if _counts_rows(computed, k):
                blank: list[str | None] = [""] * len(computed.table.rows)
                computed = replace(computed, numbers=[blank, *computed.numbers[1:]])
        ours = [j for j in printed.results if j not in columns and j not in self.unpaired]
        theirs = [k for k in computed.results if k not in taken]
        ours = [j for j in ours if _has_figures(printed, j)]
        ordered = pair_in_order(ours, [k for k in theirs if _has_figures(computed, k)], columns)
        if len(ordered) * len(rows.pairs) > 1:
            columns |= ordered
            guesses |= dict.fromkeys(ordered, ORDER)
        pairing = Pairing(
            printed,
            computed,
            rows.pairs,
            columns,
            row_remarks={i: _AMBIGUOUS for i in rows.ambiguous if i not in rows.pairs},
            origins=self.ours.origins,
            guessed_columns=guesses,
            guessed_rows=rows.guesses,
            shape=f"{self.ours.remark} {self.theirs.remark}".strip(),
        )
        return pairing, rows


def _attempts(printed: Table, computed: Table, units: Sequence[str]) -> Iterator[_Attempt]:
    def keyed(table: Table) -> KeyedTable:
        return KeyedTable(table, number_columns(table, units), [])

    as_it_stands = None
    for n, ours in enumerate(printed_shapes(printed)):
        # A number that is in doubt only in another shape rules out that shape.
        with suppress(*[InputError] * (n > 0)):
            left = keyed(ours.table)
            for theirs in computed_shapes(computed, ours.table):
                as_it_stands = as_it_stands or keyed(computed)
                with suppress(InputError):
                    right = as_it_stands if theirs.table is computed else keyed(theirs.table)
                    yield _Attempt(ours, left, theirs, right)


def _by_short_names(printed: Table, computed: Table) -> tuple[Table, Table]:
    """With distinct names, and the short ones wherever both tables have them."""
    ours, theirs = distinct(printed.header), distinct(computed.header)
    places = {folded(name): k for k, name in enumerate(theirs)}
    for j, short in enumerate(printed.short_header):
        if short and short not in ours and printed.short_header.count(short) == 1:
            k = places.get(folded(ours[j]))
            if k is None and folded(short) in places:
                ours[j] = short
            elif k is not None and folded(short) in map(folded, computed.short_header[k : k + 1]):
                ours[j] = theirs[k] = short
    return replace(printed, header=ours), replace(computed, header=theirs)


def _counts_rows(keyed: KeyedTable, k: int) -> bool:
    """Whether it is the unnamed column of row numbers that pandas and R write."""
    numbers = keyed.numbers[k]
    if k or keyed.table.header[k] or numbers[0] not in ("0", "1"):
        return False
    return all(number == str(i) for i, number in enumerate(numbers, int(numbers[0] or 0)))


def _has_figures(keyed: KeyedTable, j: int) -> bool:
    return keyed.has_figures(range(len(keyed.table.rows)), [j])


def _is_usable(pairing: Pairing, rows: RowPairs) -> bool:
    printed = pairing.printed
    results = [j for j in printed.results if j in pairing.columns and _has_figures(printed, j)]
    # The first column alone is likelier a key than the only result.
    if (
        not results
        or not pairing.rows
        or (results == [0] and not printed.keys and printed.results[1:])
    ):
        return False
    # Where most keys are ambiguous, they are not the keys.
    return sum(i not in rows.pairs for i in rows.ambiguous) < len(rows.pairs)


def _is_settled(pairing: Pairing, rows: RowPairs) -> bool:
    """Whether the keys, a row and a column of results are paired without a guess."""
    named = pairing.columns.keys() - pairing.guessed_columns.keys()
    keys = set(pairing.printed.keys)
    return bool(keys) and keys < named and not rows.repeat and len(rows.pairs) > len(rows.guesses)


def _finds_every_row(pairing: Pairing) -> bool:
    return all(i in pairing.rows for i in pairing.printed.live)


def _coverage(pairing: Pairing) -> float:
    """The share of the printed cells that is paired, where a guess counts for less."""
    printed = pairing.printed
    rows = sum(_WEIGHTS[pairing.guessed_rows.get(i)] for i in printed.live if i in pairing.rows)
    columns = sum(_WEIGHTS[pairing.guessed_columns.get(j)] for j in pairing.columns)
    wanted = {*printed.keys, *pairing.columns}
    wanted |= {j for j in printed.results if _has_figures(printed, j)}
    share = rows / max(len(printed.live), 1) * columns / len(wanted)
    return round(share * (_RESHAPED if pairing.shape else 1), 9)


def _explained(pairing: Pairing) -> Pairing:
    ours, theirs = pairing.printed, pairing.computed
    keys = ""
    for j, how in pairing.guessed_columns.items():
        name = theirs.table.header[pairing.columns[j]]
        if j in ours.keys:
            keys += f" Rows found in {name!r}."
        else:
            pairing.remarks[j] = f"Paired with {name!r} {how}."
    labels = theirs.labels() if pairing.guessed_rows else []
    for i, how in pairing.guessed_rows.items():
        row = repr(labels[pairing.rows[i]]) if theirs.keys else f"#{pairing.rows[i] + 1}"
        pairing.row_remarks[i] = f"Paired with row {row} {how}."
    return replace(pairing, shape=f"{pairing.shape}{keys}".strip())
