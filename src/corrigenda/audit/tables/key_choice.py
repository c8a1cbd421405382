"""Which columns may tell the rows apart, and which computed columns answer to them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import pairwise, takewhile
from typing import NamedTuple

from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.keys import KeyedTable, key_parts
from corrigenda.audit.tables.likeness import ORDER
from corrigenda.audit.tables.names import find_column, pair_names
from corrigenda.audit.tables.rows import guess_keys

_MOST_KEYS = 5
# How far into a table a key column is looked for.
_REACH = 12
_FEWEST_NUMBERS = 3
_LEAST_SHARE = 0.45


class KeyChoice(NamedTuple):
    printed: list[int]
    computed: list[int]
    # Whether each printed key column has its computed one. If not, rows pair by label or order.
    correspond: bool = True


@dataclass(frozen=True)
class KeyFinder:
    printed: KeyedTable
    computed: KeyedTable
    # The columns that are paired so far.
    columns: dict[int, int]
    may_guess: bool
    _shares: dict[tuple[int, int], float] = field(default_factory=dict)

    def named(self, names: Sequence[str], has_panels: bool) -> Iterator[KeyChoice]:
        """The user's keys, which may go by either table's names."""
        keys = list(dict.fromkeys([0] * has_panels + [self._printed_key(name) for name in names]))
        if choice := self._with_counterparts(keys):
            yield choice
        else:
            yield from self._unrelated(keys)

    def first(self, has_panels: bool) -> Iterator[KeyChoice]:
        """The first printed column, and the first computed one."""
        if choice := self._with_counterparts([0, 1] if has_panels else [0]):
            yield choice
        if not has_panels and (moved := self._printed_counterpart(0)):
            yield KeyChoice([moved], [0])

    def longer(self, has_panels: bool) -> Iterator[KeyChoice]:
        """For a first column that repeats: with the next ones, or with any one other."""
        width = min(len(self.printed.table.header), _REACH)
        able = [j for j in range(1, width) if self._may_be_key(j)]
        run = [j for n, j in enumerate(able[: _MOST_KEYS - 1], 1) if n == j]
        lists = [[0, *run[:n]] for n in range(1, len(run) + 1)]
        lists += [[0, j] for j in able if j > 1 and not has_panels]
        yield from filter(None, map(self._with_counterparts, lists))

    def keyless(self) -> Iterator[KeyChoice]:
        first = self.printed.numbers[0]
        is_result = not all(map(_is_whole, first))
        if is_result or len(self.printed.table.header) == 1 or len(first) == 1:
            yield KeyChoice([], self._computed_labels(), correspond=False)
        if 0 not in self.columns or _is_text(self.printed, 0):
            yield from self._unrelated(_leading_text(self.printed) or [0])

    def has_more_labels(self) -> bool:
        return any(self._computed_labels())

    def _printed_counterpart(self, k: int) -> int | None:
        """By its name, or else the column of labels or whole numbers with the same keys."""
        if k in self.columns.values():
            return next(j for j in self.columns if self.columns[j] == k)
        if not self.may_guess:
            return None
        free = [j for j in range(min(len(self.printed.numbers), _REACH)) if j not in self.columns]
        return _likeliest({j: self._share(j, k) for j in free if _may_label(self.printed, j)})

    def _unrelated(self, keys: list[int]) -> Iterator[KeyChoice]:
        labels = sorted(
            {*self._computed_labels(), *(self.columns[j] for j in keys if j in self.columns)}
        )
        yield KeyChoice(keys, labels, correspond=False)
        if 0 not in labels and 0 not in self.columns.values():
            yield KeyChoice(keys, [0, *labels], correspond=False)

    def _computed_labels(self) -> list[int]:
        return [k for k in _leading_text(self.computed) if k not in self.columns.values()]

    def _printed_key(self, name: str) -> int:
        if not pair_names([name], self.printed.table.header):
            for k in pair_names([name], self.computed.table.header).values():
                for j in range(min(len(self.printed.table.header), _REACH)):
                    if self._counterpart(j, []) == k:
                        return j
        return find_column(self.printed.table, name)

    def _with_counterparts(self, keys: list[int]) -> KeyChoice | None:
        found: list[int] = []
        for j in keys:
            if j >= len(self.printed.table.header) or (k := self._counterpart(j, found)) is None:
                return None
            found.append(k)
        return KeyChoice(keys, found)

    def _counterpart(self, j: int, used: list[int]) -> int | None:
        """The column of that name, or else the one that holds the same keys."""
        if j in self.columns:
            return self.columns[j]
        header = self.computed.table.header
        taken = {*used, *self.columns.values()}
        free = [k for k in range(min(len(header), _REACH)) if k not in taken]
        if self.may_guess:
            # Row numbers without a name hold any small keys by chance.
            best = _likeliest({k: self._share(j, k) * (1 if header[k] else 0.9) for k in free})
            if best is not None:
                return best
        # The corner of a table is often left blank.
        is_corner = j == 0 and 0 in free and not (self.printed.table.header[0] and header[0])
        return 0 if is_corner else None

    def _share(self, j: int, k: int) -> float:
        if (j, k) not in self._shares:
            self._shares[j, k] = self._shared_keys(j, k)
        return self._shares[j, k]

    def _shared_keys(self, j: int, k: int) -> float:
        """How many of the shorter column's keys the other holds."""
        printed, computed = replace(self.printed, keys=[j]), replace(self.computed, keys=[k])
        ours, theirs = key_parts(printed, j, computed, k)
        wanted = {ours[i] for i in printed.live} - {""}
        score = float(len(wanted.intersection(theirs)))
        are_texts = _is_text(printed, j) and _is_text(computed, k)
        for _, how in guess_keys(printed, j, ours, computed, k, theirs).values():
            score += 0.5 * are_texts if how == ORDER else 0.9
        # One or two numbers may stand in a long column by chance.
        offered = max(len(set(theirs) - {""}), 1 if are_texts else _FEWEST_NUMBERS)
        return score / max(min(len(wanted), offered), 1)

    def _may_be_key(self, j: int) -> bool:
        """Not a column of results, or rows would be paired by their agreement."""
        if _is_text(self.printed, j):
            return True
        if (k := self._counterpart(j, [])) is None:
            return False
        ours, theirs = (
            [Decimal(n) for n in column if n and n != "nan"]
            for column in (self.printed.numbers[j], self.computed.numbers[k])
        )
        fewer, more = sorted((ours, theirs), key=len)
        first = [row[0] for row in self.printed.table.rows]
        is_needed = "" in first or len(set(first)) < len(first)
        is_count = ours == sorted(ours) and all(n == n.to_integral_value() for n in ours)
        # The values of a parameter are printed in full, and come again.
        recur = len(set(more)) <= (len(more) - 1 if is_needed and more is theirs else len(more) / 2)
        is_shared = bool(fewer) and set(fewer) <= set(more)
        return is_shared and (recur or (is_needed and is_count and j == 1))


def _likeliest(shares: dict[int, float]) -> int | None:
    best = max(shares, key=shares.__getitem__, default=None)
    return best if best is not None and shares[best] >= _LEAST_SHARE else None


def _is_whole(number: str | None) -> bool:
    return not number or number.lstrip("-").isdigit()


def _may_label(keyed: KeyedTable, j: int) -> bool:
    """Words, or whole numbers that count up. Other numbers may be results."""
    if _is_text(keyed, j):
        return True
    numbers = [n for n in keyed.numbers[j] if n]
    return all(map(_is_whole, numbers)) and all(int(a) < int(b) for a, b in pairwise(numbers))


def _is_text(keyed: KeyedTable, j: int) -> bool:
    """Whether most of a column is words, leaving aside dashes and the like."""
    cells = [
        (row[j], n) for row, n in zip(keyed.table.rows, keyed.numbers[j], strict=True) if n != ""
    ]
    worded = sum(n is None and (j == 0 or not is_value(text)) for text, n in cells)
    return 2 * worded > len(cells)


def _leading_text(keyed: KeyedTable) -> list[int]:
    columns = range(min(len(keyed.table.header) - 1, _MOST_KEYS))
    return list(takewhile(lambda j: _is_text(keyed, j), columns))
