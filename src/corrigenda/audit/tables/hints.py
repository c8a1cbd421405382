"""Which columns hold the same numbers. That is only ever advice, for the user to confirm."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from itertools import islice

from corrigenda.audit.numbers.reading import is_plain
from corrigenda.audit.numbers.rounding import agreement, is_finite
from corrigenda.audit.tables.columns import Column
from corrigenda.audit.tables.compound import parts
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.names import folded
from corrigenda.audit.tables.pairs import Pairing
from corrigenda.audit.tables.renames import option

_MOST_COLUMNS, _MOST_ROWS, _SAMPLE = 30, 300, 5


def agrees(printed: str | None, value: str | None) -> bool:
    if not (printed and value and is_plain(printed) and is_plain(value) and is_finite(value)):
        return False
    # The exact test is slow, and most numbers are far apart.
    ours, theirs = float(printed), float(value)
    is_close = not ours or abs(ours - theirs) <= abs(ours)
    return is_close and agreement(printed, Decimal(value)) == "match"


def likely_options(printed: KeyedTable, computed: KeyedTable, paired: Mapping[int, int]) -> str:
    """A --column for each unpaired one that has most of its numbers in just one other."""
    ours = [j for j in range(len(printed.numbers)) if j not in paired][:_MOST_COLUMNS]
    theirs = [k for k in range(len(computed.numbers)) if k not in paired.values()][:_MOST_COLUMNS]
    best: dict[int, int] = {}
    for j in ours:
        shares = {k: _share(_cells(printed, j), _cells(computed, k)) for k in theirs}
        top = [k for k, share in shares.items() if share == max(shares.values()) > 0.5]
        best |= {j: top[0]} if len(top) == 1 else {}
    offers = Counter(best.values())
    names = printed.table.header, computed.table.header
    return " ".join(
        option("column", names[0][j] or f"#{j + 1}", names[1][k] or f"#{k + 1}")
        for j, k in best.items()
        if offers[k] == 1
    )


def with_hints(pairing: Pairing) -> Pairing:
    """Each unpaired printed column says which spare one holds its numbers, if just one does."""
    ours, theirs, taken = pairing.printed, pairing.computed, set(pairing.columns.values())
    rows = list(islice(pairing.rows.items(), _SAMPLE))
    spare = [k for k in theirs.results if k not in taken][:_MOST_COLUMNS]
    remarks = {}
    for j in [j for j in ours.results if j not in pairing.columns][:_MOST_COLUMNS]:
        fits = [
            theirs.table.header[k] or f"#{k + 1}"
            for k in spare
            if 2 * sum(agrees(ours.numbers[j][i], theirs.numbers[k][m]) for i, m in rows)
            > len(rows)
        ]
        if len(fits) == 1:
            confirmation = option("column", ours.table.header[j] or f"#{j + 1}", fits[0])
            remarks[j] = f"{fits[0]!r} holds these numbers. If it is this quantity: {confirmation}"
    return replace(pairing, remarks=remarks | pairing.remarks) if remarks else pairing


def _cells(keyed: KeyedTable, j: int) -> Column:
    """Each number or text once, without the uncertainty of a number."""
    cells = zip(keyed.table.rows[:_MOST_ROWS], keyed.numbers[j], strict=False)
    texts = (folded(parts(row[j]).get("", "")) if n is None else n for row, n in cells)
    return list(dict.fromkeys(filter(None, texts)))


def _share(ours: Column, theirs: Column) -> float:
    """Of the first few cells of the shorter column."""
    if len(ours) <= len(theirs):
        found = [any(a == b or agrees(a, b) for b in theirs) for a in ours[:_SAMPLE]]
    else:
        found = [any(a == b or agrees(a, b) for a in ours) for b in theirs[:_SAMPLE]]
    return sum(found) / max(len(found), 2)
