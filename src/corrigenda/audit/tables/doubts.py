"""Takes back the guesses in a pairing that the numbers do not bear out.

Where a guess is followed by wholesale disagreement, the guess is likelier wrong than the paper.
"""

from collections.abc import Container, Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import islice, permutations

from corrigenda.audit.check import Check
from corrigenda.audit.numbers.reading import is_plain
from corrigenda.audit.numbers.rounding import agreement, is_finite
from corrigenda.audit.tables.anchors.labelling import column_labels
from corrigenda.audit.tables.anchors.resemblance import resemblance
from corrigenda.audit.tables.columns import Column
from corrigenda.audit.tables.implied import units_clash
from corrigenda.audit.tables.likeness import ALIKE, ORDER
from corrigenda.audit.tables.pairs import Pairing
from corrigenda.audit.tables.refusals import NONE_WORKS, Refusal, as_read
from corrigenda.audit.tables.renames import Proposal, Renames

# The checks of the cells with a number on both sides, by printed column and row.
Compared = Sequence[Sequence[Check | None]]
# How many other columns or rows, and how many of their cells, are looked at for a rival.
_MOST_RIVALS, _MOST_CELLS = 200, 20
_FEWEST_WITNESSES = 2


def doubt_pairing(pairing: Pairing, compared: Compared) -> Pairing | None:
    """The pairing without its doubtful guesses, or None if it has none."""
    if not (pairing.guessed_columns or pairing.guessed_rows):
        return None
    results = [j for j in pairing.columns if j not in pairing.printed.keys]
    columns = [j for j in results if _doubts_column(pairing, compared, j)]
    if len(columns) == len(results):
        raise _refusal(pairing)
    if columns:
        return _without_columns(pairing, columns)
    has_guessed_keys = any(j in pairing.guessed_columns for j in pairing.printed.keys)
    # A reshaped table with guessed keys rests on two guesses, and needs more to bear them out.
    weight = 3 if pairing.origins else 1
    if has_guessed_keys and _disagree((c for column in compared for c in column), weight):
        raise _refusal(pairing)
    rows = list(pairing.guessed_rows)
    if not _disagree(compared[j][i] for j in results for i in rows):
        # A row that agrees with its own partner is no rival, though two rows may be alike.
        open_rows = {i: "" for i in rows if not all(_is_match(compared[j][i]) for j in results)}
        rivals = _spare(len(pairing.computed.table.rows), pairing.rows, open_rows)
        rows = [i for i in rows if _doubts_row(pairing, compared, i, results, rivals)]
    if len(rows) == len(pairing.rows):
        raise _refusal(pairing)
    return _without_rows(pairing, rows) if rows else None


def doubt_units(pairing: Pairing) -> Pairing:
    """Without the guesses that would compare a length with a time."""
    ours, theirs = pairing.printed.table.header, pairing.computed.table.header
    columns = {j: k for j, k in pairing.columns.items() if j not in pairing.printed.keys}
    guessed = [j for j in columns if j in pairing.guessed_columns]
    clashing = {j for j in guessed if units_clash(ours[j], theirs[columns[j]])}
    if not clashing or len(clashing) == len(columns):
        return pairing
    return replace(
        _dropped(pairing, clashing),
        remarks=pairing.remarks
        | {j: f"The unit of {theirs[columns[j]]!r} has other dimensions." for j in clashing},
    )


def doubt_order(pairing: Pairing) -> Pairing:
    """Without two columns paired by order of which one has the name of the other's partner."""
    guessed = [j for j, how in pairing.guessed_columns.items() if how == ORDER]
    ours, theirs = (column_labels(side.table) for side in (pairing.printed, pairing.computed))
    crossed = set()
    for a, b in permutations(guessed[:_MOST_CELLS], 2):
        x, y = theirs[pairing.columns[a]], theirs[pairing.columns[b]]
        own, other = resemblance(ours[a], x), resemblance(ours[a], y)
        if other.covers and other.score >= 2 and own.score + resemblance(ours[b], y).score < 1:
            crossed |= {a, b}
    if not crossed or pairing.columns.keys() - pairing.printed.keys <= crossed:
        return pairing
    return _dropped(pairing, crossed)


def _disagree(checks: Iterable[Check | None], weight: int = 1) -> bool:
    """Whether more cells disagree, times `weight`, than agree. Zeros agree under any pairing."""
    balance = 0
    for check in checks:
        if check and check.verdict == "mismatch":
            balance += weight
        elif check and check.verdict != "unchecked" and check.printed.strip("-0."):
            balance -= 1
    return balance > 0


def _is_match(check: Check | None) -> bool:
    return not check or check.verdict == "match"


def _spare(count: int, pairs: dict[int, int], guessed: dict[int, str]) -> list[int]:
    """The computed columns or rows that no name has claimed."""
    claimed = {theirs for ours, theirs in pairs.items() if ours not in guessed}
    return [n for n in range(count) if n not in claimed][:_MOST_RIVALS]


def _doubts_column(pairing: Pairing, compared: Compared, j: int) -> bool:
    if j not in pairing.guessed_columns:
        return False
    ours, theirs = pairing.printed, pairing.computed
    checks = _telling(enumerate(compared[j]))
    rivals = _spare(len(theirs.numbers), pairing.columns, pairing.guessed_columns)
    values = [[theirs.numbers[k][pairing.rows[i]] for i in checks] for k in rivals]
    unpaired = [n for n in ours.results if n not in pairing.columns][:_MOST_RIVALS]
    numbers = [[ours.numbers[n][i] for i in checks] for n in unpaired]
    is_wrong = _disagree(compared[j]) and not _is_lone_slip(pairing, compared, j)
    return is_wrong or _has_rival(list(checks.values()), numbers, values)


def _is_lone_slip(pairing: Pairing, compared: Compared, j: int) -> bool:
    """In a single row no column can bear out its own guess, but the other columns can."""
    if len(pairing.rows) > 1:
        return False
    others = [c for n, column in enumerate(compared) if n != j for c in column if c]
    is_forced = all(
        len(pairing.columns.keys() - pairing.printed.keys)
        == sum(map(side.has_figures, side.results))
        for side in (pairing.printed, pairing.computed)
    )
    return (
        (is_forced or pairing.guessed_columns[j] == ALIKE)
        and len(others) >= _FEWEST_WITNESSES
        and all(check.verdict == "match" for check in others)
    )


def _doubts_row(
    pairing: Pairing, compared: Compared, i: int, results: list[int], rivals: list[int]
) -> bool:
    ours, theirs = pairing.printed, pairing.computed
    checks = _telling((j, compared[j][i]) for j in results)
    if not checks:
        return False
    if len(checks) > 1 and _disagree(compared[j][i] for j in results):
        return True
    values = [[theirs.numbers[pairing.columns[j]][m] for j in checks] for m in rivals]
    unpaired = islice((n for n in ours.live if n not in pairing.rows), _MOST_RIVALS)
    numbers = [[ours.numbers[j][n] for j in checks] for n in unpaired]
    return _has_rival(list(checks.values()), numbers, values)


def _telling(line: Iterable[tuple[int, Check | None]]) -> dict[int, Check]:
    """Some mismatches and some matches of a row or column, if it has a mismatch."""
    checks = [(n, check) for n, check in line if check]
    wrong = [(n, check) for n, check in checks if check.verdict == "mismatch"]
    right = [(n, check) for n, check in checks if check.verdict == "match"]
    return dict(wrong[:_MOST_CELLS] + right[:_MOST_CELLS]) if wrong else {}


def _has_rival(checks: list[Check], printed: list[Column], computed: list[Column]) -> bool:
    """Whether another printed or computed row or column would fit in every one of the cells."""
    ours, theirs = [check.printed for check in checks], [check.computed for check in checks]
    return bool(checks) and (
        any(all(map(_agrees, ours, values)) for values in computed)
        or any(all(map(_agrees, numbers, theirs)) for numbers in printed)
    )


def _agrees(printed: str | None, value: str | None) -> bool:
    if not (printed and value and is_plain(printed) and is_plain(value) and is_finite(value)):
        return False
    # The exact test is slow, and most numbers are far apart.
    ours, theirs = float(printed), float(value)
    is_close = not ours or abs(ours - theirs) <= abs(ours)
    return is_close and agreement(printed, Decimal(value)) == "match"


def _dropped(pairing: Pairing, gone: Container[int]) -> Pairing:
    return replace(
        pairing,
        columns={j: k for j, k in pairing.columns.items() if j not in gone},
        guessed_columns={j: how for j, how in pairing.guessed_columns.items() if j not in gone},
    )


def _without_columns(pairing: Pairing, doubted: list[int]) -> Pairing:
    remarks, proposals = dict(pairing.remarks), dict(pairing.proposals)
    for j in doubted:
        k = pairing.columns[j]
        remarks[j] = _doubt(pairing.computed.table.header[k], pairing.guessed_columns[j])
        line = "column", pairing.printed.table.header[j]
        proposals[line] = Proposal("If so: ", pairing.spelled({j: k}, {})[0])
    return replace(
        _dropped(pairing, doubted),
        remarks=remarks,
        proposals=proposals,
    )


def _without_rows(pairing: Pairing, doubted: list[int]) -> Pairing:
    remarks, proposals, gone = dict(pairing.row_remarks), dict(pairing.proposals), set(doubted)
    ours, theirs = pairing.printed.labels(), pairing.computed.labels()
    for i in doubted:
        name = theirs[pairing.rows[i]]
        remarks[i] = _doubt(name, pairing.guessed_rows[i])
        proposals["row", ours[i]] = Proposal("If so: ", Renames({}, {ours[i]: name}))
    return replace(
        pairing,
        rows={i: m for i, m in pairing.rows.items() if i not in gone},
        guessed_rows={i: how for i, how in pairing.guessed_rows.items() if i not in gone},
        row_remarks=remarks,
        proposals=proposals,
    )


def _doubt(name: str, how: str) -> str:
    return f"It may be {name!r}, {how}, but the numbers do not bear that out."


def _refusal(pairing: Pairing) -> Refusal:
    printed, computed = pairing.printed, pairing.computed
    columns = {j: pairing.columns[j] for j in sorted(pairing.guessed_columns)}
    options = pairing.spelled(columns, {i: pairing.rows[i] for i in pairing.guessed_rows})
    in_order = list(pairing.rows.items()) == list(zip(printed.live, computed.live, strict=False))
    if pairing.guessed_rows and in_order and len(printed.live) == len(computed.live):
        options.insert(0, replace(options[0], rows={"#": "#"}))
    words = "Confirm it, or correct it (columns and rows in paper.yaml): "
    return Refusal(
        f"{printed.table.source} and {computed.table.source}: the names do not say how to pair "
        "them, and under the likeliest pairing the numbers disagree.",
        as_read(printed.table, computed.table),
        [Proposal(words, renames) for renames in options],
        NONE_WORKS,
    )
