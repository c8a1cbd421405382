"""Links the columns and rows of two tables in one shape, by their numbers and their labels."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from math import isclose, log10

from corrigenda.audit.tables.anchors.digits import (
    MOST_ALIKE,
    Rounded,
    Values,
    printed_column,
    scales,
)
from corrigenda.audit.tables.anchors.labelling import (
    column_labels,
    is_worded,
    label_columns,
    row_labels,
)
from corrigenda.audit.tables.anchors.resemblance import resemblance
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.likeness import words

# Beyond the digits that would pick one of the computed rows by chance.
_SPARE_DIGITS = 1.5
# About one word in common.
_NAMED = 0.85
_SAMPLE, _MOST_PAIRS = 60, 20_000
Links = dict[int, int]


@dataclass
class Linker:
    printed: KeyedTable
    computed: KeyedTable
    values: Values
    # What names or the user have paired.
    named: Links
    barred: set[int]
    columns: Links = field(default_factory=dict)
    rows: Links = field(default_factory=dict)
    # The rows whose labels are the same, or that the user has paired.
    keyed: Links = field(default_factory=dict)

    def __post_init__(self) -> None:
        width = len(self.printed.table.header)
        self.cells = [printed_column(self.printed, j) for j in range(width)]
        self.numeric = [j for j in range(width) if not is_worded(self.printed, j)]
        self.numeric = [j for j in self.numeric if self.printed.has_figures(j)]
        self.scale: dict[int, float] = {}
        # The printed row that first had the numbers of each computed one.
        self._holders: Links = {}
        self.live = [i for i in self.printed.live if self.printed.row_has_figures(i)]
        self.ours = row_labels(self.printed, self.printed.keys)
        self.theirs = row_labels(self.computed, self.computed.keys)

    def link(self, given: Mapping[int, int | None]) -> None:
        """Rows by any numbers that they share, then columns, and both again by those."""
        self.live = [i for i in self.live if given.get(i, 0) is not None]
        chosen = {i: m for i, m in given.items() if m is not None}
        self.rows = self._first_rows() | chosen
        self._link_columns()
        if self.columns:
            self._holders = {m: i for i, m in self.rows.items()}
            self._drop_rounded_keys()
            self._find_computed_keys()
            same = [(i, m) for i, m in self._same_labels().items() if not self._is_outdone(i, m)]
            self.keyed = _one_to_one([*chosen.items(), *same])
            self._link_rows()
            self._link_columns()

    def number(self, i: int, j: int) -> Rounded | None:
        cell, scale = self.cells[j][i], self.scale.get(j, 1)
        return cell.times(scale) if cell and scale != 1 else cell

    def fit(self, i: int, j: int, m: int, k: int) -> int:
        return cell.fit(self.values.columns[k][m]) if (cell := self.number(i, j)) else 0

    def row_fits(self, i: int, m: int, columns: Iterable[int]) -> list[int]:
        return [self.fit(i, j, m, self.columns[j]) for j in columns]

    def column_fits(self, j: int, k: int) -> list[int]:
        return [self.fit(i, j, m, k) for i, m in self.rows.items()]

    def key_fits(self, i: int, m: int) -> list[int]:
        """Keys are printed in full, so 1 is not the key 1.25."""
        fits = []
        for j in self.printed.keys:
            if j in self.columns and (cell := self.number(i, j)):
                cell = cell._replace(unit=min(cell.unit, abs(cell.value) / 10) or 1e-12, digits=1)
                fits.append(cell.fit(self.values.columns[self.columns[j]][m]))
        return fits

    def _first_rows(self) -> Links:
        votes: dict[tuple[int, int], float] = defaultdict(float)
        for j in self.numeric:
            best: list[tuple[int, Rounded, list[int]]] = []
            for scale in scales(self.printed, j):
                cells = [(i, c.times(scale)) for i in self.live if (c := self.cells[j][i])]
                hits = [(i, c, rows) for i, c in cells if (rows := self.values.rows_with(c))]
                best = hits if sum(c.digits for _, c, _ in hits) > 1.5 * _digits(best) else best
            for i, cell, rows in best:
                for m in set(rows) if len(rows) <= MOST_ALIKE else ():
                    votes[i, m] += cell.digits**2 / len(rows)
        for i, m in self._same_labels().items():
            votes[i, m] += 1
        if len(votes) <= _MOST_PAIRS:
            for i, m in votes:
                votes[i, m] += 2 * resemblance(self.ours[i], self.theirs[m]).share
        return _best_first(votes)

    def _link_columns(self) -> None:
        ours, theirs = column_labels(self.printed.table), column_labels(self.computed.table)
        rows = list(self.rows.items())
        rows = rows[:: len(rows) // _SAMPLE + 1]
        free = [k for k in range(len(theirs)) if k not in self.named.values()]
        votes: dict[tuple[int, int], float] = {}
        scale_of: dict[tuple[int, int], float] = {}
        for j in self.numeric:
            cells = [(cell, m) for i, m in rows if (cell := self.cells[j][i])]
            rivals = [self.named[j]] if j in self.named else [] if j in self.barred else free
            for n, scale in enumerate(scales(self.printed, j) if cells else ()):
                scaled = [(cell.times(scale), m) for cell, m in cells]
                fits = {k: f for k in rivals if (f := _fits(scaled, self.values.columns[k]))}
                taken = [_fits(scaled, self.values.columns[k]) for k in self.named.values()]
                held = {k: [self.values.columns[k][m] for _, m in cells] for k in fits}
                for k, found in fits.items():
                    like = resemblance(ours[j], theirs[k]).score
                    # A column with the very same numbers is no other method.
                    others = [f for other, f in fits.items() if held[other] != held[k]] + taken
                    is_named = like >= _NAMED or j in self.named
                    digits = _evidence([cell for cell, _ in cells], found, is_named, others)
                    vote = digits + like / 2 - 3 * found.count(-1)
                    # Another scale is one more chance.
                    if digits > 2 * bool(n) and vote > votes.get((j, k), -99):
                        votes[j, k], scale_of[j, k] = vote, scale
        self.columns = _best_first(votes)
        self.scale = {j: scale_of[j, k] for j, k in self.columns.items()}
        self.columns |= self.named

    def _drop_rounded_keys(self) -> None:
        """A further key is printed in full. One that was rounded is a result, to be checked."""

        def is_rounded(j: int) -> bool:
            values = self.values.columns[self.columns[j]]
            both = [(self.number(i, j), values[m]) for i, m in self.rows.items()]
            exact = [isclose(cell.value, value) for cell, value in both if cell and value]
            return 2 * sum(exact) < len(exact)

        keys = self.printed.keys
        kept = keys[:1] + [j for j in keys[1:] if j not in self.columns or not is_rounded(j)]
        self.printed = replace(self.printed, keys=kept)
        self.ours = row_labels(self.printed, kept)

    def _find_computed_keys(self) -> None:
        """The partners of the printed keys, and whatever else holds no result."""
        results = {k for j, k in self.columns.items() if j not in self.printed.keys}
        keys = [self.columns[j] for j in self.printed.keys if j in self.columns]
        if len(keys) < len(self.printed.keys) or not keys:
            others = {*self.computed.keys, *label_columns(self.computed)} - results
            keys = sorted({*keys, *others})
        self.computed = replace(self.computed, keys=keys)
        self.theirs = row_labels(self.computed, keys)

    def _same_labels(self) -> Links:
        ours = {i: words(self.ours[i]) for i in self.live}
        theirs = [words(label) for label in self.theirs]
        counts = Counter(ours.values()), Counter(theirs)
        places = {label: m for m, label in enumerate(theirs) if label}
        return {i: places[w] for i, w in ours.items() if w and counts[0][w] == counts[1][w] == 1}

    def _is_outdone(self, i: int, m: int) -> bool:
        """Whether a longer label, as `Age (years)` beside `Age`, has the numbers."""
        other = self._holders.get(m, i)
        return set(words(self.ours[i])) < set(words(self.ours[other]))

    def _link_rows(self) -> None:
        needed = log10(len(self.theirs)) + _SPARE_DIGITS
        taken = set(self.keyed.values())
        results = [j for j in self.columns if j not in self.printed.keys]
        votes = {}
        for i in self.live:
            if i in self.keyed:
                continue
            hits = [
                (cell, self.values.rows_with(cell, k))
                for j, k in self.columns.items()
                if (cell := self.number(i, j))
            ]
            # The digits that each row shares, which count for less where other rows have them.
            rare: dict[int, float] = defaultdict(float)
            for cell, rows in hits:
                for m in rows:
                    rare[m] += cell.digits / len(rows)
            for m in sorted(rare.keys() - taken, key=lambda m: (-rare[m], m))[:8]:
                fits, keys = self.row_fits(i, m, results), self.key_fits(i, m)
                agreeing = [self.cells[j][i] for j, f in zip(results, fits, strict=True) if f > 0]
                digits = sum(cell.digits for cell in agreeing if cell) + keys.count(1)
                like = resemblance(self.ours[i], self.theirs[m]).score
                if -1 in keys or not agreeing or sum(fits) < 0:
                    continue
                if rare[m] >= needed or (-1 not in fits and (like >= _NAMED or 1 in keys)):
                    votes[i, m] = digits + like - 3 * fits.count(-1)
        self.rows = dict(sorted((_best_first(votes) | self.keyed).items()))


def _digits(hits: list[tuple[int, Rounded, list[int]]]) -> int:
    return sum(cell.digits for _, cell, _ in hits)


def _fits(cells: list[tuple[Rounded, int]], column: list[float | None]) -> list[int]:
    """Empty unless at least as many agree as disagree."""
    found, balance = [], 0
    for cell, m in cells:
        found.append(cell.fit(column[m]))
        balance += found[-1]
        if balance < -3:
            return []
    return found if 1 in found and balance >= 0 else []


def _evidence(
    cells: list[Rounded], fits: list[int], is_named: bool, rivals: list[list[int]]
) -> int:
    """The digits in which a printed column agrees with a computed one; 0 if by chance."""
    agreeing = [n for n, fit in enumerate(fits) if fit > 0]
    digits = sum(cell.digits for cell in {cells[n] for n in agreeing})
    if is_named:
        return digits
    if -1 not in fits:
        return digits if digits > 1 else 0
    # Two methods agree in most of their cells, and are two columns all the same.
    own = {cells[n] for n in agreeing if not any(other[n] > 0 for other in rivals if other)}
    is_sure = fits.count(-1) <= max(1, len(fits) / 5) and sum(cell.digits for cell in own) > 2
    return digits if is_sure else 0


def _best_first(votes: Mapping[tuple[int, int], float]) -> Links:
    """Equal ones go in their order."""
    return _one_to_one(sorted(votes, key=lambda pair: (-round(votes[pair], 6), pair)))


def _one_to_one(pairs: Iterable[tuple[int, int]]) -> Links:
    links: Links = {}
    taken = set()
    for ours, theirs in pairs:
        if ours not in links and theirs not in taken:
            links[ours] = theirs
            taken.add(theirs)
    return dict(sorted(links.items()))
