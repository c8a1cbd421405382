"""Which columns and rows hold the same numbers. That is only advice, for the user to confirm."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping
from decimal import Decimal
from math import isfinite
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.dressed import undressed
from corrigenda.audit.numbers.measure import read_measure
from corrigenda.audit.numbers.reading import is_plain
from corrigenda.audit.numbers.rounding import agreement, is_finite
from corrigenda.audit.tables.compound import parts
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.moves import Position
from corrigenda.audit.tables.names import folded

# A cell that is like more cells than this says nothing of where it belongs.
_MOST_ALIKE = 40


class Overlap(NamedTuple):
    """The computed column and row of printed ones, and how many cells then agree."""

    cells: int
    columns: dict[int, int]
    rows: dict[int, int]


def agrees(printed: str | None, value: str | None) -> bool:
    if not (printed and value and is_plain(printed) and is_plain(value) and is_finite(value)):
        return False
    # The exact test is slow, and most numbers are far apart.
    ours, theirs = float(printed), float(value)
    is_close = not ours or abs(ours - theirs) <= abs(ours)
    return is_close and agreement(printed, Decimal(value)) == "match"


def overlap(printed: KeyedTable, computed: KeyedTable, named: Mapping[int, int]) -> Overlap:
    """Columns that are `named` keep their partners, whatever they hold."""
    taken = set(named.values())
    hits = [
        (i, j, m, k, 1 / len(places))
        for (i, j), places in _alike(printed, computed)
        for m, k in places
        if named.get(j) == k or (j not in named and k not in taken)
    ]
    # A label that is a whole number may count the rows, which decides between equal ones.
    first = enumerate(printed.numbers[0])
    counts = {(i, int(n) - 1) for i, n in first if n and n.isdigit()}
    rows = _best(((i, m, weight) for i, _, m, _, weight in hits), counts, keep_ties=True)
    columns = _best((j, k, 1) for i, j, m, k, _ in hits if rows.get(i) == m)
    rows = _best(((i, m, 1) for i, j, m, k, _ in hits if columns.get(j) == k), counts)
    agreeing = Counter(j for i, j, m, k, _ in hits if (rows.get(i), columns.get(j)) == (m, k))
    # A few cells agree by chance.
    columns = {j: k for j, k in columns.items() if 2 * agreeing[j] >= len(rows)}
    return Overlap(sum(agreeing[j] for j in columns), columns, rows)


def _best(
    votes: Iterator[tuple[int, int, float]],
    favoured: Container[tuple[int, int]] = (),
    keep_ties: bool = False,
) -> dict[int, int]:
    """One to one, by the most votes. A printed one that two computed ones fit as well has none."""
    totals: dict[int, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    for ours, theirs, weight in votes:
        totals[ours][theirs] += weight * (1.001 if (ours, theirs) in favoured else 1)
    pairs: dict[int, int] = {}
    taken = set()
    for ours in sorted(totals, key=lambda ours: -max(totals[ours].values())):
        most = max(totals[ours].values())
        tied = [n for n, total in totals[ours].items() if total == most and n not in taken]
        if tied and (keep_ties or not tied[1:]):
            pairs[ours] = min(tied)
            taken.add(min(tied))
    return dict(sorted(pairs.items()))


def _alike(printed: KeyedTable, computed: KeyedTable) -> Iterator[tuple[Position, list[Position]]]:
    """Printed cells, each with the computed ones that have its text or round to its number."""
    texts: dict[str, list[Position]] = defaultdict(list)
    numbers = []
    for at, text, number in _cells(computed):
        if number:
            numbers.append((float(number), at))
        else:
            texts[folded(text)].append(at)
    numbers.sort()
    values = [value for value, _ in numbers]
    for at, text, number in _cells(printed):
        if number:
            # A printed 0 would fit every small number.
            digit = int(Decimal(number).as_tuple().exponent)
            half = float(Decimal("0.5001").scaleb(digit)) if float(number) else 0
            start = bisect_left(values, float(number) - half)
            end = min(bisect_right(values, float(number) + half), start + _MOST_ALIKE + 1)
            places = [place for _, place in numbers[start:end]]
        else:
            places = texts.get(folded(text), [])
        if len(places) <= _MOST_ALIKE:
            yield at, places


def _cells(keyed: KeyedTable) -> Iterator[tuple[Position, str, str]]:
    """Each with its number, if it has a finite one, and without any uncertainty."""
    for i, row in enumerate(keyed.table.rows):
        for j, text in enumerate(row):
            if (number := keyed.numbers[j][i]) is None:
                number = _centre(text)
            is_number = is_plain(number) and isfinite(float(number))
            if is_number or keyed.numbers[j][i] is None:
                yield (i, j), text, number if is_number else ""


def _centre(text: str) -> str:
    try:
        measure = read_measure(parts(text).get("", ""), decimal=".") or undressed(text, ".")
    except InputError:
        return ""
    return measure.centre if measure else ""
