"""The checks of two tables under given options: paired by names, and then by anchors."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import NO_TOLERANCE, Tolerance, allow_rounded_inputs
from corrigenda.audit.tables.causes import diagnose_table
from corrigenda.audit.tables.cell_list import printed_checks, unprinted_checks
from corrigenda.audit.tables.columns import number_columns
from corrigenda.audit.tables.conventions import Places
from corrigenda.audit.tables.doubts import doubt_order, doubt_pairing, doubt_units
from corrigenda.audit.tables.pairing import pair_tables
from corrigenda.audit.tables.pairs import Pairing
from corrigenda.audit.tables.refusals import Refusal, as_read
from corrigenda.audit.tables.renames import Renames
from corrigenda.audit.tables.table import Table
from corrigenda.audit.tables.verdicts import judge_cells


@dataclass
class Outcome:
    pairing: Pairing
    # Of the printed cells, and of the computed ones that are left.
    checks: list[Check]
    unprinted: list[Check]

    def count(self, *verdicts: str) -> int:
        return sum(check.verdict in verdicts for check in self.checks)


@dataclass
class Comparison:
    printed: Table
    computed: Table
    keys: Sequence[str]
    units: Sequence[str]
    tolerance: Tolerance
    ends: Mapping[str, Sequence[Table]] | None = None
    recorded: Places = ()
    # What the numbers alone would pair, as found in the last run.
    contested: list[Renames] = field(default_factory=list)

    def run(self, renames: Renames) -> Outcome:
        self.contested = []
        try:
            pairing = pair_tables(self.printed, self.computed, self.keys, self.units, renames)
            first = self._judged(pairing, renames)
        except InputError:
            if found := self._anchored(renames, None):
                return found
            raise
        return (self._anchored(renames, first) if _may_improve(first) else None) or first

    def _anchored(self, renames: Renames, first: Outcome | None) -> Outcome | None:
        from corrigenda.audit.tables.anchors.search import anchored

        best = first
        tables = self.printed, self.computed
        so_far = first.pairing if first and not _has_borrowed_key(first.pairing) else None
        for found in anchored(tables, self.keys, self.units, renames, so_far):
            self.contested += found.contested
            with suppress(InputError):
                other = self._judged(found.pairing, None)
                if (not first or self._keeps_findings(first, other)) and (
                    not best or _merit(other, first) > _merit(best, first)
                ):
                    best = other
        return best

    def _keeps_findings(self, first: Outcome, other: Outcome) -> bool:
        """A mismatch between namesakes may be a swap, and one that is recorded keeps its label."""
        wrong = [check for check in other.checks if check.verdict == "mismatch"]
        cells, labels = {c.cell for c in wrong}, {(c.row, c.column) for c in wrong}
        pairing = first.pairing
        guessed = {
            pairing.origins.get((i, j), (i, j))
            for i in pairing.rows
            for j in pairing.columns
            if pairing.is_guessed(j) or i in pairing.guessed_rows
        }
        return all(
            (check.row, check.column) in labels
            if (check.row, check.column) in self.recorded
            else check.cell in cells or check.cell in guessed
            for check in first.checks
            if check.verdict == "mismatch"
        )

    def _judged(self, pairing: Pairing, renames: Renames | None) -> Outcome:
        """Without `renames`, the pairing is not one that names would find again."""
        pairing = doubt_order(doubt_units(pairing))
        verdicts = judge_cells(pairing, self.units, self.tolerance)
        while doubted := doubt_pairing(pairing, verdicts.as_evidence(pairing)):
            pairing, verdicts = doubted, judge_cells(doubted, self.units, self.tolerance)
        wrong = [c for column in verdicts.compared for c in column if c and c.verdict == "mismatch"]
        if wrong and self.ends and not self.tolerance.exact:
            reached = {
                name: [self._values_at(end, pairing, renames) for end in tables]
                for name, tables in self.ends.items()
            }
            for check in wrong:
                at = check.row, check.column
                allow_rounded_inputs(
                    check,
                    {name: [t[at] for t in runs if at in t] for name, runs in reached.items()},
                )
        diagnose_table(verdicts.compared, self.tolerance.exact, self.recorded)
        checks = printed_checks(self.printed, pairing, verdicts)
        if all(check.verdict == "unchecked" for check in checks):
            reason = "No cell holds a number in both."
            if checks:
                reason = f"Row {checks[0].row!r}, column {checks[0].column!r}: {checks[0].note}"
            both = f"{self.printed.source} and {self.computed.source}"
            shown = as_read(self.printed, self.computed)
            raise Refusal(f"{both}: nothing was compared. {reason}", shown)
        return Outcome(pairing, checks, list(unprinted_checks(pairing)))

    def _values_at(
        self, end: Table, pairing: Pairing, renames: Renames | None
    ) -> dict[tuple[str, str], str]:
        """By printed row and column, in the printed unit."""
        if renames:
            pairing = pair_tables(self.printed, end, self.keys, self.units, renames)
        elif (end.header, len(end.rows)) == (self.computed.header, len(self.computed.rows)):
            table = pairing.computed.table
            rows = [list(row) for row in table.rows]
            places = ((m, k) for m in range(len(end.rows)) for k in range(len(end.header)))
            for (m, k), (a, b) in (pairing.computed_origins or {at: at for at in places}).items():
                rows[m][k] = rows[m][k] and end.rows[a][b]
            table = replace(table, rows=rows)
            numbers = number_columns(table, self.units)
            pairing = replace(
                pairing, computed=replace(pairing.computed, table=table, numbers=numbers)
            )
        compared = judge_cells(pairing, self.units, NO_TOLERANCE).compared
        return {(c.row, c.column): c.computed for column in compared for c in column if c}


def _may_improve(outcome: Outcome) -> bool:
    """Whether both tables have numbers left over, or a guess has not led to a match."""
    pairing = outcome.pairing
    failed = (c.printed and c.computed and c.verdict != "match" for c in outcome.checks)
    if _has_result_as_key(pairing) or (
        (pairing.guessed_rows or pairing.guessed_columns) and any(failed)
    ):
        return True
    return bool(outcome.unprinted) and (
        bool(pairing.origins or pairing.guessed_columns)
        or any(check.verdict == "unchecked" for check in outcome.checks)
        or any(None in pairing.printed.numbers[j] for j in pairing.printed.results)
    )


def _has_result_as_key(pairing: Pairing) -> bool:
    """A lone row needs no key. A further key has a namesake, or else may be a result."""
    printed = pairing.printed
    keys = [j for j in printed.keys if any("." in (n or "") for n in printed.numbers[j])]
    if len(printed.live) == 1:
        return bool(keys) and len(printed.table.header) > 3
    return _has_borrowed_key(pairing) or any(j and j in pairing.guessed_columns for j in keys)


def _has_borrowed_key(pairing: Pairing) -> bool:
    """Whether rounded numbers serve as keys because the first printed column has no partner."""
    printed, computed = pairing.printed, pairing.computed
    if 0 in pairing.columns or 0 in printed.keys or not printed.keys:
        return False
    if (k := pairing.columns.get(j := printed.keys[0])) is None:
        return False
    both = [(printed.numbers[j][i], computed.numbers[k][m]) for i, m in pairing.rows.items()]
    return 2 * sum(float(a) != float(b) for a, b in both if a and b) > len(both)


def _merit(outcome: Outcome, first: Outcome | None) -> tuple[int, int, int]:
    """Keys that have turned into results are no gain, nor are spare columns that turn into keys."""
    verdicts = [check.verdict for check in outcome.checks]
    if first and not _has_result_as_key(first.pairing):
        cells = {check.cell for check in first.checks}
        verdicts = [check.verdict for check in outcome.checks if check.cell in cells]
    left = sum(c.verdict == "unchecked" and bool(c.computed) for c in outcome.checks)
    is_plain = first and not (first.pairing.origins or first.pairing.guessed_columns)
    decided = len(verdicts) - verdicts.count("unchecked")
    return verdicts.count("match"), decided, 0 if is_plain else -len(outcome.unprinted) - left
