"""From the links that numbers suggest to a pairing, without the contested ones."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from corrigenda.audit.tables.anchors.filling import fill, fill_rows
from corrigenda.audit.tables.anchors.labelling import (
    column_labels,
    is_setting,
    is_worded,
    row_labels,
)
from corrigenda.audit.tables.anchors.linking import Linker, Links
from corrigenda.audit.tables.anchors.resemblance import resemblance
from corrigenda.audit.tables.anchors.witness import Axis, contested
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.likeness import (
    KEYS,
    NUMBERS,
    words,
)
from corrigenda.audit.tables.moves import Shape
from corrigenda.audit.tables.pairing import explained
from corrigenda.audit.tables.pairs import Pairing
from corrigenda.audit.tables.renames import Renames

_REACH, _FEWEST_MOVED = 6, 6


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
    row_guesses |= fill_rows(linker, rows)
    guesses = dict.fromkeys(found, NUMBERS)
    guesses |= fill(columns, linker.columns, lambda *_: True, columns.fits)
    fits = [fit for j in results for fit in linker.column_fits(j, linker.columns[j])]
    computed = replace(linker.computed, keys=_computed_keys(linker))
    offered, wanted = _numbers(linker, computed)
    # Among so many arrangements, a few cells of an unlikely one agree by chance.
    least = min(_FEWEST_MOVED, offered / 2, wanted / 2) if ours.origins or theirs.origins else 0
    if sum(fits) <= 0 or fits.count(1) < max(least, 2):
        return None
    pairing = Pairing(
        printed,
        linker.computed,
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
    doubtful = pairing.spelled(
        {j: linker.columns[j] for j in sorted(in_doubt)},
        {i: linker.rows[i] for i in sorted(rows_in_doubt)},
    )
    # Labels count too, or an arrangement that ignores them could explain a slip away.
    weight = fits.count(1) + _like_labels(columns, linker.columns) + _like_labels(rows, linker.rows)
    may_split = any(None in printed.numbers[j] for j in printed.results)
    is_whole = fits.count(1) >= (offered if may_split else min(offered, wanted))
    pairing = replace(explained(pairing), computed=computed)
    return Anchored(pairing, weight, doubtful, is_whole and not doubtful)


def _numbers(linker: Linker, computed: KeyedTable) -> tuple[int, int]:
    """How many results the computed table has, and the printed one."""
    return (
        sum(value is not None for k in computed.results for value in linker.values.columns[k]),
        sum(bool(linker.cells[j][i]) for j in linker.printed.results for i in linker.live),
    )


def _like_labels(axis: Axis, links: Links) -> int:
    pairs = ((axis.ours.get(a, ""), axis.theirs.get(x, "")) for a, x in links.items())
    return sum(resemblance(*labels).sketches for labels in pairs)


def _all_fit(fits: list[int]) -> bool:
    return 1 in fits and -1 not in fits


def _are_near(linker: Linker, places: list[tuple[int, int, int, int]]) -> bool:
    """Whether most of these printed cells have the sign and size of the computed ones."""
    cells = [(linker.number(i, j), linker.values.columns[k][m]) for i, j, m, k in places]
    near = [bool(value and 0.1 < c.value / value < 10) for c, value in cells if c and c.value]
    return 2 * sum(near) > len(near)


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
        lambda j, k: _are_near(linker, [(i, j, m, k) for i, m in linker.rows.items()]),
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
        lambda i, m: _are_near(linker, [(i, j, m, linker.columns[j]) for j in results]),
        shape.is_turned,
    )


def _computed_keys(linker: Linker) -> list[int]:
    """With the columns whose values the printed labels give in words, as `N = 20` does."""
    computed, taken = linker.computed, set(linker.columns.values())
    keys = set(computed.keys)
    # So are the settings that stand before a key and before the results.
    first = min(k for j, k in linker.columns.items() if j not in linker.printed.keys)
    last = min(max(keys, default=0), first)
    keys |= {
        k for k in range(last) if is_setting(computed, k) and len(set(computed.numbers[k])) > 1
    }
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
