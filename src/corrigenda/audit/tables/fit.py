"""How well one of a file's tables fits the other table, by names and keys."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import NO_TOLERANCE, Tolerance
from corrigenda.audit.tables.likeness import ORDER, words
from corrigenda.audit.tables.pairing import NO_RENAMES, Pairing, Renames
from corrigenda.audit.tables.shortlist import Picks
from corrigenda.audit.tables.table import Table
from corrigenda.audit.tables.verdicts import judge_cells

Cell = tuple[int, int]

_has_digit = re.compile(r"[0-9]").search
# What a name, a like name and the order count for.
_BY_NAME, _BY_GUESS, _BY_ORDER = 1.0, 0.85, 0.4
_AS_PART = 0.75


@dataclass(frozen=True)
class Terms:
    """What the user said of the comparison."""

    keys: Sequence[str] = ()
    units: Sequence[str] = ()
    renames: Renames = NO_RENAMES
    tolerance: Tolerance = NO_TOLERANCE


NO_TERMS = Terms()


@dataclass
class Fit:
    # The printed one and the computed one. A file's only table has no item.
    picks: Picks
    tables: tuple[Table, Table]
    pairing: Pairing
    terms: Terms

    @cached_property
    def share(self) -> float:
        """How much of the printed table is paired, where a guess counts for less."""
        pairing, printed = self.pairing, self.pairing.printed
        rows = [_weight(pairing.guessed_rows.get(i)) for i in pairing.rows]
        columns = {j: _weight(pairing.guessed_columns.get(j)) for j in pairing.columns}
        # A column without a name, such as that of row numbers, holds the keys by chance at times.
        for j in columns.keys() & printed.keys:
            if printed.table.header[j] and not pairing.computed.table.header[pairing.columns[j]]:
                columns[j] = min(columns[j], _BY_GUESS**2)
        for j in columns.keys() - printed.keys:
            columns[j] *= 1 if printed.has_figures(j) else _same_labels(pairing, j)
        wanted = {*columns, *printed.keys, *filter(printed.has_figures, printed.results)}
        return sum(rows) * sum(columns.values()) / max(len(printed.live) * len(wanted), 1)

    @cached_property
    def score(self) -> float:
        cells = sum(bool(_has_digit(cell)) for row in self.tables[0].rows for cell in row)
        # A part of a printed table leaves the rest unlisted, so it must do clearly better.
        return round(self.share * cells * (_AS_PART if ":" in self.picks[0].item else 1), 6)

    @cached_property
    def checks(self) -> list[Check]:
        try:
            compared = judge_cells(self.pairing, self.terms.units, self.terms.tolerance).compared
        except InputError:
            return []
        return [check for column in compared for check in column if check]

    @cached_property
    def verdicts(self) -> dict[Cell, str]:
        """By the cell of the printed table as it was read. Zeros agree with any table."""
        return {
            self.pairing.origins.get(check.cell, check.cell): check.verdict
            for check in self.checks
            if check.cell and (check.printed.strip("-0.") or check.verdict != "match")
        }

    @cached_property
    def wrong(self) -> set[Cell]:
        return {cell for cell, verdict in self.verdicts.items() if verdict == "mismatch"}

    @cached_property
    def numbers(self) -> list[tuple[str, str]]:
        """What it compares: each printed result with its computed one."""
        pairing = self.pairing
        ours, theirs = pairing.printed.table.rows, pairing.computed.table.rows
        cells = (
            (ours[i][j], theirs[m][k])
            for j, k in pairing.columns.items()
            for i, m in pairing.rows.items()
            if j not in pairing.printed.keys
        )
        return sorted(pair for pair in cells if all(map(_has_digit, pair)))


def _weight(guess: str | None) -> float:
    return _BY_NAME if guess is None else _BY_ORDER if guess == ORDER else _BY_GUESS


def _same_labels(pairing: Pairing, j: int) -> float:
    """The share of the rows in which a column of words says the same in both tables."""
    ours, theirs, k = pairing.printed.table.rows, pairing.computed.table.rows, pairing.columns[j]
    same = sum(bool({*words(ours[i][j])} & {*words(theirs[m][k])}) for i, m in pairing.rows.items())
    return same / max(len(pairing.rows), 1)
