"""From the links that numbers suggest to a pairing: the contested ones go, and gaps are filled."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

from corrigenda.audit.tables.anchors.labelling import (
    column_labels,
    is_worded,
    label_columns,
    row_labels,
)
from corrigenda.audit.tables.anchors.linking import Linker, Links
from corrigenda.audit.tables.anchors.resemblance import resemblance
from corrigenda.audit.tables.anchors.witness import Axis, contested
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.likeness import (
    ALIKE,
    KEYS,
    NUMBERS,
    ORDER,
    pair_alike,
    pair_in_order,
    words,
)
from corrigenda.audit.tables.moves import Shape
from corrigenda.audit.tables.pairing import explained
from corrigenda.audit.tables.pairs import Pairing
from corrigenda.audit.tables.renames import Renames

_MOST_PAIRS, _REACH, _FEWEST_MOVED = 20_000, 6, 6
Labels = Mapping[int, str]
# Of a printed row or column, and a computed one.
Test = Callable[[int, int], bool]


class Anchored(NamedTuple):
    pairing: Pairing
    # The cells and labels that agree, with the contested ones.
    weight: int
    # The links that only the user can confirm.
    contested: list[Renames]
    # No number of one of the tables is left over.
    is_whole: bool


def completed(
    linker: Linker, ours: Shape, theirs: Shape, sure_rows: Mapping[int, int]
) -> Anchored | None:
    """`sure_rows` need no remark, as keys or the user have paired them."""
    printed = linker.printed
    results = [j for j in linker.columns if j not in printed.keys]
    if not (linker.rows and results):
        return None
    columns, rows = _column_axis(linker, ours), _row_axis(linker, ours, results)
    found = {j: linker.columns[j] for j in results if j not in linker.named}
    known = {j: k for j, k in linker.columns.items() if j not in found}
    in_doubt = contested(columns, found, known)
    by_numbers = {i: m for i, m in linker.rows.items() if i not in linker.keyed}
    rows_in_doubt = contested(rows, by_numbers, linker.keyed)
    row_guesses = dict.fromkeys(linker.keyed, KEYS) | dict.fromkeys(by_numbers, NUMBERS)
    row_guesses |= _fill_rows(linker, rows)
    guesses = dict.fromkeys(found, NUMBERS)
    guesses |= _fill(columns, linker.columns, lambda *_: True, columns.fits)
    fits = [fit for j in results for fit in linker.column_fits(j, linker.columns[j])]
    if sum(fits) <= 0 or fits.count(1) < 2:
        return None
    computed = replace(linker.computed, keys=_computed_keys(linker))
    pairing = Pairing(
        printed,
        computed,
        {i: m for i, m in linker.rows.items() if i not in rows_in_doubt},
        {j: k for j, k in linker.columns.items() if j not in in_doubt},
        origins=ours.origins,
        guessed_columns={j: how for j, how in guesses.items() if j not in in_doubt},
        guessed_rows={
            i: how
            for i, how in row_guesses.items()
            if i not in rows_in_doubt and i not in sure_rows
        },
        shape=f"{ours.remark} {theirs.remark}".strip(),
        is_turned=ours.is_turned,
        computed_origins=theirs.origins,
    )
    doubtful = replace(pairing, computed=linker.computed).spelled(
        {j: linker.columns[j] for j in sorted(in_doubt)},
        {i: linker.rows[i] for i in sorted(rows_in_doubt)},
    )
    computed_count = sum(v is not None for k in computed.results for v in linker.values.columns[k])
    printed_count = sum(bool(linker.cells[j][i]) for j in printed.results for i in linker.live)
    may_split = any(None in printed.numbers[j] for j in printed.results)
    least = computed_count if may_split else min(computed_count, printed_count)
    # Labels count too, or an arrangement that ignores them could explain a slip away.
    labelled = sum(
        resemblance(axis.ours[a], axis.theirs[x]).sketches
        for axis, links in ((columns, linker.columns), (rows, linker.rows))
        for a, x in links.items()
        if a in axis.ours and x in axis.theirs
    )
    # Among so many arrangements, a few cells of an unlikely one agree by chance.
    if (ours.origins or theirs.origins) and fits.count(1) < min(
        _FEWEST_MOVED, min(computed_count, printed_count) / 2
    ):
        return None
    is_whole = not (in_doubt or rows_in_doubt) and len(fits) - fits.count(0) >= least
    return Anchored(
        explained(pairing), fits.count(1) + labelled, doubtful, is_whole and -1 not in fits
    )


def _all_fit(fits: list[int]) -> bool:
    return 1 in fits and -1 not in fits


def _column_axis(linker: Linker, shape: Shape) -> Axis:
    printed, computed = linker.printed, linker.computed
    ours = [j for j in linker.numeric if j not in printed.keys and j not in linker.barred]
    ours = [
        j for j in ours if j in linker.columns or any(printed.is_figure(i, j) for i in linker.rows)
    ]
    names, taken = column_labels(printed.table), set(linker.columns.values())
    theirs = {
        k
        for k in range(len(computed.table.header))
        if k in taken or (k not in computed.keys and computed.is_of_figures(k))
    }
    return Axis(
        {j: names[j] for j in ours},
        {k: name for k, name in enumerate(column_labels(computed.table)) if k in theirs},
        lambda j, k: _all_fit(linker.column_fits(j, k)),
        not shape.is_turned,
        shape.extra,
    )


def _row_axis(linker: Linker, shape: Shape, results: list[int]) -> Axis:
    values = [linker.values.columns[linker.columns[j]] for j in results]
    filled = [m for m in range(len(linker.theirs)) if any(v[m] is not None for v in values)]
    return Axis(
        {i: linker.ours[i] for i in linker.live},
        {m: linker.theirs[m] for m in sorted({*filled, *linker.rows.values()})},
        lambda i, m: _all_fit(linker.row_fits(i, m, results)),
        shape.is_turned,
    )


def _fill_rows(linker: Linker, axis: Axis) -> dict[int, str]:
    ours, theirs = _left(axis, linker.rows)
    by_keys: Links = {}
    if len(ours) * len(theirs) <= _MOST_PAIRS and linker.columns.keys() & linker.printed.keys:
        found = [(i, m) for i in ours for m in theirs if set(linker.key_fits(i, m)) == {1}]
        claims, offers = Counter(i for i, _ in found), Counter(m for _, m in found)
        is_all = all(j in linker.columns and j in linker.numeric for j in linker.printed.keys)
        by_keys = {i: m for i, m in found if claims[i] == offers[m] == 1 and is_all}
    linker.rows |= by_keys

    def may_pair(i: int, m: int) -> bool:
        """Not if the computed row has the numbers of another with as good a label."""
        rivals = (b for b in axis.ours if b != i and linker.ours[b] and axis.fits(b, m))
        return -1 not in linker.key_fits(i, m) and (
            axis.fits(i, m) or all(axis.score(b, m) < max(axis.score(i, m), 1) for b in rivals)
        )

    def half_agrees(i: int, m: int) -> bool:
        fits = linker.row_fits(i, m, linker.columns.keys() - linker.printed.keys)
        return 1 in fits and sum(fits) >= 0

    return dict.fromkeys(by_keys, KEYS) | _fill(axis, linker.rows, may_pair, half_agrees)


def _next_in_line(ours: Labels, theirs: Labels, links: Links, agrees: Test) -> Links:
    """Those that stand next to a linked one in both tables, and agree too little to be linked."""
    found: Links = {}
    for a, x in ((a + step, x + step) for a, x in links.items() for step in (1, -1)):
        if (
            a in ours
            and x in theirs
            and a not in found
            and x not in found.values()
            and agrees(a, x)
        ):
            found[a] = x
    return found


def _left(axis: Axis, links: Links) -> tuple[dict[int, str], dict[int, str]]:
    taken = set(links.values())
    return (
        {a: label for a, label in axis.ours.items() if a not in links},
        {x: label for x, label in axis.theirs.items() if x not in taken},
    )


def _fill(axis: Axis, links: Links, may_pair: Test, agrees: Test) -> dict[int, str]:
    """Adds the lines whose numbers disagree, as a slip's do, by their labels or their order."""
    hows: dict[int, str] = {}
    steps: list[tuple[Callable[[Labels, Labels], Links], str]] = [
        (lambda a, b: _covering(a, b, links), ALIKE),
        (pair_alike, ALIKE),
        # The last one left on each side needs no common order.
        (lambda a, b: pair_in_order([*a], [*b], links if len(a) + len(b) > 2 else {}), ORDER),
        (lambda a, b: _next_in_line(a, b, links, agrees), ORDER),
    ]
    for pair, how in steps:
        if all(left := _left(axis, links)):
            found = {a: x for a, x in pair(*left).items() if may_pair(a, x)}
            links |= found
            hows |= dict.fromkeys(found, how)
    return hows


def _covering(ours: Labels, theirs: Labels, links: Links) -> Links:
    """Labels of which one is all in the other, and each is like no third as much."""
    if len(ours) * len(theirs) > _MOST_PAIRS:
        return {}
    like = {(a, x): resemblance(p, c) for a, p in ours.items() for x, c in theirs.items()}
    return {
        a: x
        for (a, x), own in like.items()
        if (own.covers or (own.sketches and all((a < b) == (x < y) for b, y in links.items())))
        and all(like[a, y].share < own.share for y in theirs if y != x)
        and all(like[b, x].share < own.share for b in ours if b != a)
    }


def _computed_keys(linker: Linker) -> list[int]:
    """With the columns whose values the printed labels give in words, as `N = 20` does."""
    computed, taken = linker.computed, set(linker.columns.values())
    keys = set(computed.keys)
    # So are the labels that stand before a key.
    keys |= {k for k in label_columns(computed) if k < max(keys, default=0)}
    for k in range(min(len(computed.table.header), _REACH)):
        if k not in taken and (is_worded(computed, k) or _is_in_labels(linker, computed, k)):
            keys.add(k)
    return sorted(keys - {k for j, k in linker.columns.items() if j not in linker.printed.keys})


def _is_in_labels(linker: Linker, computed: KeyedTable, k: int) -> bool:
    values = row_labels(computed, [k])
    return all(
        values[m] and set(words(values[m])) <= set(words(linker.ours[i]))
        for i, m in linker.rows.items()
    )
