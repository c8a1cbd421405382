"""Rows of two tables, paired by their keys or, failing that, by their order."""

from collections import Counter, defaultdict
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from corrigenda.audit.numbers.rounding import agreement
from corrigenda.audit.tables.keys import KeyedTable, Part, key_parts
from corrigenda.audit.tables.likeness import ALIKE, ORDER, pair_alike, pair_in_order
from corrigenda.audit.tables.names import pair_names

Key = tuple[Part, ...]
# A printed key is held against every spare computed one.
_MOST_ROUNDINGS = 20_000
# A key such as `N = 64` is held against the computed numbers, if they are few.
_MOST_NUMBERS_AS_NAMES = 300


@dataclass
class RowPairs:
    pairs: dict[int, int]
    # By printed row: how it was paired, where that is a guess.
    guesses: dict[int, str] = field(default_factory=dict)
    # The first table with a key that is needed and stands twice, and the two rows.
    repeat: tuple[KeyedTable, int, int] | None = None
    # The printed rows that have such a key.
    ambiguous: list[int] = field(default_factory=list)


def rows_by_key(
    printed: KeyedTable, computed: KeyedTable, chosen: Mapping[int, int | None], may_guess: bool
) -> RowPairs:
    """`chosen` are the rows that the user has paired, or has said to have no counterpart."""
    left, right, guessed = [], [], []
    for j, k in zip(printed.keys, computed.keys, strict=True):
        ours, theirs = key_parts(printed, j, computed, k)
        aliases = guess_keys(printed, j, ours, computed, k, theirs) if may_guess else {}
        left.append(ours)
        right.append([aliases[p][0] if p in aliases else p for p in theirs] if aliases else theirs)
        guessed.append(dict(aliases.values()))
    found = RowPairs({i: m for i, m in chosen.items() if m is not None})
    printed_rows, printed_repeats = _index(printed, left, set(chosen))
    computed_rows, computed_repeats = _index(computed, right, set(found.pairs.values()))
    for key, i in printed_rows.items():
        if key in printed_repeats or key in computed_repeats:
            a = printed_repeats.get(key, [i])
            b = computed_repeats.get(key) or ([computed_rows[key]] if key in computed_rows else [])
            table, twice = (printed, a) if a[1:] else (computed, b)
            found.repeat = found.repeat or (table, twice[0], twice[1])
            found.ambiguous += a if b else ()
            if len(a) == len(b) and may_guess:
                found.pairs |= zip(a, b, strict=True)
                found.guesses |= dict.fromkeys(a, ORDER)
        elif key in computed_rows:
            found.pairs[i] = computed_rows[key]
    for parts, how in zip(left, guessed, strict=True):
        if how:
            found.guesses |= {
                i: how[parts[i]] for i in found.pairs if parts[i] in how and i not in chosen
            }
    if may_guess and len(found.pairs) < min(len(printed.live), len(computed.live)):
        ordered = {
            i: m
            for i, m in _in_order(printed, computed, found.pairs, chosen).items()
            if not any(_are_other_numbers(a[i], b[m]) for a, b in zip(left, right, strict=True))
        }
        found.pairs |= ordered
        found.guesses |= dict.fromkeys(ordered, ORDER)
    return found


def rows_by_label(
    printed: KeyedTable, computed: KeyedTable, chosen: Mapping[int, int | None], may_guess: bool
) -> RowPairs:
    """For tables whose key columns do not correspond, or which have none."""
    found = RowPairs({i: m for i, m in chosen.items() if m is not None})

    if may_guess:
        if printed.keys and computed.keys and None in printed.numbers[printed.keys[0]]:
            a, b, taken = printed.labels(), computed.labels(), set(found.pairs.values())
            alike = pair_alike(
                {i: a[i] for i in printed.live if i not in chosen},
                {m: b[m] for m in computed.live if m not in taken},
            )
            found.pairs |= alike
            found.guesses |= dict.fromkeys(alike, ALIKE)
        ordered = _in_order(printed, computed, found.pairs, chosen)
        found.pairs |= ordered
        found.guesses |= dict.fromkeys(ordered, ORDER)
    return found


def _in_order(
    printed: KeyedTable, computed: KeyedTable, pairs: dict[int, int], chosen: Container[int]
) -> dict[int, int]:
    taken = set(pairs.values())
    ours = [i for i in printed.live if i not in pairs and i not in chosen]
    theirs = [m for m in computed.live if m not in taken]
    ours = [i for i in ours if printed.row_has_figures(i)]
    theirs = [m for m in theirs if computed.row_has_figures(m)]
    return pair_in_order(ours, theirs, pairs)


def _are_other_numbers(a: Part, b: Part) -> bool:
    return isinstance(a, Decimal) and isinstance(b, Decimal) and a != b


def guess_keys(
    printed: KeyedTable,
    j: int,
    ours: Sequence[Part],
    computed: KeyedTable,
    k: int,
    theirs: Sequence[Part],
) -> dict[Part, tuple[Part, str]]:
    """For computed keys that are not printed: the printed key that each may be, and why."""
    if ours == theirs:
        return {}
    in_printed, in_computed = set(ours), set(theirs)
    if in_printed <= in_computed or in_computed <= in_printed:
        return {}
    # Each key is known by the first row that has it.
    a = {ours[i]: i for i in reversed(printed.live)}
    b = {theirs[m]: m for m in reversed(computed.live)}
    known = {i: b[part] for part, i in a.items() if part in b}
    left = {i: printed.table.rows[i][j] for part, i in a.items() if part not in b}
    right = {m: computed.table.rows[m][k] for part, m in b.items() if part not in a}
    numbers = {i: n for i in left if (n := printed.numbers[j][i]) and n[-1].isdigit()}
    values = {m: value for m in right if isinstance(value := theirs[m], Decimal)}
    pairs = _pair_rounded(numbers, values)
    if len(values) > _MOST_NUMBERS_AS_NAMES:
        texts = {m: text for m, text in right.items() if m not in values}
        pairs |= _pair_texts(left, texts, pairs)
    elif len(values) < len(right) or any(isinstance(ours[i], str) for i in left):
        pairs |= _pair_texts(left, right, pairs)
    hows = dict.fromkeys(pairs, ALIKE)
    taken = set(pairs.values())
    spare = sorted(left.keys() - pairs.keys()), sorted(right.keys() - taken)
    pairs |= pair_in_order(*spare, known | pairs)
    return {
        theirs[m]: (ours[i], hows.get(i, ORDER))
        for i, m in pairs.items()
        # Two numbers that differ are two keys, whatever their order.
        if isinstance(ours[i], str) or m not in values or (i in numbers and i in hows)
    }


def _pair_rounded(numbers: Mapping[int, str], values: Mapping[int, Decimal]) -> dict[int, int]:
    """Printed keys with a fraction, each with the only computed key that rounds to it."""
    if len(numbers) * len(values) > _MOST_ROUNDINGS:
        return {}
    found = [
        (i, m)
        for i, number in numbers.items()
        for m, value in values.items()
        if "." in number and value.is_finite() and agreement(number, value) == "match"
    ]
    claims, offers = Counter(i for i, _ in found), Counter(m for _, m in found)
    return {i: m for i, m in found if claims[i] == offers[m] == 1}


def _pair_texts(
    left: Mapping[int, str], right: Mapping[int, str], paired: Mapping[int, int]
) -> dict[int, int]:
    taken = set(paired.values())
    ours, theirs = [i for i in left if i not in paired], [m for m in right if m not in taken]
    named = pair_names([left[i] for i in ours], [right[m] for m in theirs])
    pairs = {ours[a]: theirs[b] for a, b in named.items()}
    taken |= set(pairs.values())
    return pairs | pair_alike(
        {i: left[i] for i in ours if i not in pairs},
        {m: right[m] for m in theirs if m not in taken},
    )


def _index(
    keyed: KeyedTable, parts: list[list[Part]], skipped: set[int]
) -> tuple[dict[Key, int], dict[Key, list[int]]]:
    """The row of each key, and all the rows of each key that has several with results."""
    keys = list(zip(*parts, strict=True))
    rows = dict(zip(keys, range(len(keys)), strict=True))
    if len(rows) == len(keys) and not skipped and not keyed.errors:
        return rows, {}
    groups: dict[Key, list[int]] = defaultdict(list)
    for i in keyed.live:
        if i not in skipped:
            groups[keys[i]].append(i)
    # Subheadings hold no results, and may repeat.
    rows = {key: i for key, i in rows.items() if i not in skipped and i not in keyed.errors}
    rows |= {key: group[0] for key, group in groups.items()}
    return rows, {key: group for key, group in groups.items() if group[1:]}
