"""Takes back the guesses in a pairing that the numbers do not bear out.

Where a guess is followed by wholesale disagreement, the guess is likelier wrong than the paper.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.columns import Column
from corrigenda.audit.tables.hints import agrees
from corrigenda.audit.tables.pairs import Pairing
from corrigenda.audit.tables.refusals import as_read
from corrigenda.audit.tables.renames import option

# The checks of the cells with a number on both sides, by printed column and row.
Compared = Sequence[Sequence[Check | None]]
# How many other columns or rows, and how many of their cells, are looked at for a rival.
_MOST_RIVALS, _MOST_CELLS = 200, 20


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
        rivals = _spare(len(pairing.computed.table.rows), pairing.rows, pairing.guessed_rows)
        rows = [i for i in rows if _doubts_row(pairing, compared, i, results, rivals)]
    if len(rows) == len(pairing.rows):
        raise _refusal(pairing)
    return _without_rows(pairing, rows) if rows else None


def _disagree(checks: Iterable[Check | None], weight: int = 1) -> bool:
    """Whether more cells disagree, times `weight`, than agree. Zeros agree under any pairing."""
    balance = 0
    for check in checks:
        if check and check.verdict == "mismatch":
            balance += weight
        elif check and check.verdict != "unchecked" and check.printed.strip("-0."):
            balance -= 1
    return balance > 0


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
    return _disagree(compared[j]) or _has_rival(list(checks.values()), numbers, values)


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
        any(all(map(agrees, ours, values)) for values in computed)
        or any(all(map(agrees, numbers, theirs)) for numbers in printed)
    )


def _without_columns(pairing: Pairing, doubted: list[int]) -> Pairing:
    remarks = dict(pairing.remarks)
    for j in doubted:
        name = pairing.computed.table.header[pairing.columns[j]]
        remarks[j] = _doubt(name, pairing.guessed_columns[j], _column_option(pairing, j))
    return replace(
        pairing,
        columns={j: k for j, k in pairing.columns.items() if j not in doubted},
        guessed_columns={j: how for j, how in pairing.guessed_columns.items() if j not in doubted},
        remarks=remarks,
    )


def _without_rows(pairing: Pairing, doubted: list[int]) -> Pairing:
    remarks, gone = dict(pairing.row_remarks), set(doubted)
    ours, theirs = pairing.printed.labels(), pairing.computed.labels()
    for i in doubted:
        name = theirs[pairing.rows[i]]
        remarks[i] = _doubt(name, pairing.guessed_rows[i], option("row", ours[i], name))
    return replace(
        pairing,
        rows={i: m for i, m in pairing.rows.items() if i not in gone},
        guessed_rows={i: how for i, how in pairing.guessed_rows.items() if i not in gone},
        row_remarks=remarks,
    )


def _doubt(name: str, how: str, confirmation: str) -> str:
    return f"It may be {name!r}, {how}, but the numbers do not bear that out. If so: {confirmation}"


def _column_option(pairing: Pairing, j: int) -> str:
    k = pairing.columns[j]
    ours, theirs = pairing.printed.table.header[j], pairing.computed.table.header[k]
    return option("column", ours or f"#{j + 1}", theirs or f"#{k + 1}")


def _refusal(pairing: Pairing) -> InputError:
    printed, computed = pairing.printed, pairing.computed
    options = [_column_option(pairing, j) for j in sorted(pairing.guessed_columns)]
    if (
        pairing.guessed_rows
        and list(pairing.rows.items()) == list(zip(printed.live, computed.live, strict=False))
        and len(printed.live) == len(computed.live)
    ):
        options.append(option("row", "#", "#"))
    elif pairing.guessed_rows:
        ours, theirs = printed.labels(), computed.labels()
        options += [option("row", ours[i], theirs[pairing.rows[i]]) for i in pairing.guessed_rows]
    shown = " ".join(options[:24]) + " …" * (len(options) > 24)
    return InputError(
        f"{printed.table.source} and {computed.table.source}: the names do not say how to pair "
        "them, and under the likeliest pairing the numbers disagree. Confirm it, or correct it "
        f"(columns and rows in paper.yaml): {shown}{as_read(printed.table, computed.table)}"
    )
