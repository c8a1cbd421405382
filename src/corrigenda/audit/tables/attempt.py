"""The ways to pair the columns and rows of two tables, each in one shape."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables import refusals
from corrigenda.audit.tables.key_choice import KeyChoice, KeyFinder
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.likeness import ALIKE, KEYS, ORDER, pair_alike, pair_in_order
from corrigenda.audit.tables.moves import Shape
from corrigenda.audit.tables.names import folded, pair_names, undistinguished
from corrigenda.audit.tables.pairs import Pairing
from corrigenda.audit.tables.renames import Renames, resolve
from corrigenda.audit.tables.rows import RowPairs, rows_by_key, rows_by_label

_NUMBER_FIRST = re.compile(r"(?:\\[A-Za-z]+)?\W*\d")
_AMBIGUOUS = "Several rows have this key. Name more keys with --keys, or pair it with --row."


class Attempt:
    def __init__(self, ours: Shape, printed: KeyedTable, theirs: Shape, computed: KeyedTable):
        self.ours, self.printed, self.theirs, self.computed = ours, printed, theirs, computed
        # One number cannot tell a slip from a wrong guess.
        self.may_guess = len(printed.table.rows) > 1 or len(printed.table.header) > 2
        self.columns: dict[int, int] = {}
        self.guesses: dict[int, str] = {}
        self.unpaired: set[int] = set()
        # The share of the rows that their keys paired, though no pairing came of it.
        self.progress = 0.0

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
            # Order alone does not tell apart the rows of one key, but further labels may.
            if not panels and (finder.has_more_labels() or not (tried and tried[0][1].ambiguous)):
                attempt(finder.keyless())
        if any(_is_result_as_key(tried[0][1], other) for other, _ in tried[1:]):
            del tried[0]
        usable = [entry for entry in tried if _is_usable(*entry)]
        if needed := [one for one, _ in usable if not _has_needless_keys(one, usable)]:
            return needed, False
        if errors:
            raise errors[0]
        if keyed := [entry for entry in tried if entry[0].printed.keys]:
            best, rows = max(keyed, key=lambda entry: bool(entry[1].pairs) and not entry[1].repeat)
            self.progress = (len(rows.pairs) - len(rows.guesses)) / len(self.printed.table.rows)
            repeat = None if _finds_every_row(best) else rows.repeat
            raise refusals.unpaired(
                best.printed, best.computed, best.columns, repeat, rows.ambiguous
            )
        raise refusals.unpaired(self.printed, self.computed, self.columns, None, [])

    def named_columns(self, renames: Renames) -> dict[int, int]:
        """Those that are paired without a guess."""
        self._pair_columns(renames)
        return {j: k for j, k in self.columns.items() if j not in self.guesses}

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
        repeats: dict[str, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for side, names in enumerate(spare(once=False)):
            for j, name in names.items():
                repeats[folded(name)][side].append(j)
        ours, theirs = spare(once=True)
        namesakes = set(map(folded, stems[1]))
        for name, (a, _) in repeats.items():
            if name not in namesakes:
                ours |= {j: _after_its_subject(j, stems[0]) for j in a}
        self._guess(self._alike(ours, theirs), ALIKE)
        for a, b in repeats.values():
            if len(a) == len(b):
                self._guess(dict(zip(a, b, strict=True)), ORDER)

    def _alike(self, ours: dict[int, str], theirs: dict[int, str]) -> dict[int, int]:
        """A column of words is no counterpart of one with numbers, however like their names."""
        a = {j: _is_numeric(self.printed, j) for j in ours}
        b = {k: _is_numeric(self.computed, k) for k in theirs}
        pairs: dict[int, int] = {}
        for kind in (True, False):
            left = {j: name for j, name in ours.items() if a[j] == kind or not j}
            right = {k: name for k, name in theirs.items() if b[k] == kind or not k}
            pairs |= {j: k for j, k in pair_alike(left, right).items() if a[j] == b[k] == kind}
        return pairs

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
            if j not in columns and (not is_corner or counts_rows(computed, k) or k):
                guesses[j] = KEYS
            columns[j] = k
        if not choice.printed and 0 in columns and rows.guesses:
            guesses.setdefault(0, ORDER)  # it may be a key, written in another way
        taken = set(columns.values())
        for k in set(computed.results) - taken if not computed.table.header[0] else ():
            if counts_rows(computed, k):
                blank: list[str | None] = [""] * len(computed.table.rows)
                computed = replace(computed, numbers=[blank, *computed.numbers[1:]])
        ours = [j for j in printed.results if j not in columns and j not in self.unpaired]
        theirs = [k for k in computed.results if k not in taken]
        ours = [j for j in ours if printed.is_of_figures(j)]
        theirs = [k for k in theirs if computed.is_of_figures(k)]
        # The last one left on each side needs no common order.
        ordered = pair_in_order(ours, theirs, columns if ours[1:] or theirs[1:] else {})
        # A part of a cell is no counterpart of a remark with a number in it.
        ordered = {
            j: k for j, k in ordered.items() if j not in self.ours.extra or any(computed.numbers[k])
        }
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
            is_turned=self.ours.is_turned,
            computed_origins=self.theirs.origins,
        )
        return pairing, rows


def _is_numeric(keyed: KeyedTable, j: int) -> bool:
    """Whether a cell starts as a number does."""
    return any(_NUMBER_FIRST.match(row[j]) for row in keyed.table.rows[:200])


def _after_its_subject(j: int, names: list[str]) -> str:
    """A name that repeats, such as `order`, is about the column before it."""
    return f"{names[j - 1]} {names[j]}" if j > 1 else names[j]


def counts_rows(keyed: KeyedTable, k: int) -> bool:
    """Whether it is the unnamed column of row numbers that pandas and R write."""
    numbers = keyed.numbers[k]
    if k or keyed.table.header[k] or numbers[0] not in ("0", "1"):
        return False
    return all(number == str(i) for i, number in enumerate(numbers, int(numbers[0] or 0)))


def _is_usable(pairing: Pairing, rows: RowPairs) -> bool:
    printed = pairing.printed
    results = [j for j in printed.results if j in pairing.columns and printed.has_figures(j)]
    # The first column alone is likelier a key than the only result.
    if (
        not results
        or not pairing.rows
        or (results == [0] and not printed.keys and printed.results[1:])
    ):
        return False
    # Further on in a table, numbers that had to be rounded are results, and must not choose rows.
    if (
        printed.keys[:1] > [0]
        and printed.has_figures(printed.keys[0])
        and rows.pairs.keys() == rows.guesses.keys()
    ):
        return False
    # Order alone is no reason to turn a table that has names.
    guesses = [*map(rows.guesses.get, rows.pairs), *map(pairing.guessed_columns.get, results)]
    has_names = not (printed.table.headless or pairing.computed.table.headless)
    if pairing.shape and set(guesses) == {ORDER} and has_names:
        return False
    # Where most keys are ambiguous, they are not the keys.
    return sum(i not in rows.pairs for i in rows.ambiguous) < len(rows.pairs)


def _has_needless_keys(pairing: Pairing, others: list[tuple[Pairing, RowPairs]]) -> bool:
    """Whether fewer of its keys find the same rows. The others may be results, to be checked."""
    return any(
        other.printed.keys
        and set(other.printed.keys) < set(pairing.printed.keys)
        and pairing.rows.items() <= other.rows.items()
        and pairing.rows.keys().isdisjoint(rows.ambiguous)
        for other, rows in others
    )


def _is_settled(pairing: Pairing, rows: RowPairs) -> bool:
    """Whether the keys, a row and a column of results are paired without a guess."""
    named = pairing.columns.keys() - pairing.guessed_columns.keys()
    keys = set(pairing.printed.keys)
    return bool(keys) and keys < named and not rows.repeat and len(rows.pairs) > len(rows.guesses)


def _is_result_as_key(rows: RowPairs, other: Pairing) -> bool:
    """Whether keys that had to be rounded say no more than the order, and can be checked."""
    is_guessed = 2 * len(rows.guesses) >= len(rows.pairs)
    return is_guessed and not other.printed.keys and rows.pairs.items() <= other.rows.items()


def _finds_every_row(pairing: Pairing) -> bool:
    return all(i in pairing.rows for i in pairing.printed.live)
