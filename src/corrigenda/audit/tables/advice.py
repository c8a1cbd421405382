"""Options that would compare more of two tables. Each is run before it is shown."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.comparison import Comparison, Outcome
from corrigenda.audit.tables.names import listed
from corrigenda.audit.tables.refusals import Refusal
from corrigenda.audit.tables.renames import Proposal, Renames

LEAD = "By their numbers these belong together. If they are the same quantities, add:"
_MOST_OPTIONS = 60
# A trial judges every cell again. These are the trials, and the cells of them all.
_MOST_TRIALS, _BUDGET = 10, 60_000


@dataclass
class Adviser:
    comparison: Comparison
    given: Renames

    def __post_init__(self) -> None:
        self._contested = list(self.comparison.contested)
        tables = self.comparison.printed, self.comparison.computed
        cells = sum(len(table.rows) * len(table.header) for table in tables)
        self._trials = max(2, min(_MOST_TRIALS, _BUDGET // max(cells, 1)))
        self._may_list = cells < _BUDGET
        self.comparison = replace(self.comparison, ends=None)

    def explained(self, error: InputError) -> InputError:
        by_numbers = self._by_numbers(None)
        if not isinstance(error, Refusal):
            return InputError("\n".join(filter(None, [str(error), by_numbers])))
        # Beside what the numbers say, a mere example would mislead.
        wanted = [one for one in error.proposals if not (by_numbers and one.is_example)]
        first = f"{error.reason} {self._first_working(wanted, None) or error.otherwise}".rstrip()
        return InputError("\n".join(filter(None, [first, by_numbers])) + error.tables)

    def annotate(self, outcome: Outcome) -> None:
        """At the first unchecked cell of the table, and of each row or column in doubt."""
        unchecked = [c for c in outcome.checks if c.verdict == "unchecked" and not c.computed]
        if not unchecked:
            return
        by_numbers = self._by_numbers(outcome)
        proposals = dict(outcome.pairing.proposals)
        if self._may_list and not by_numbers:
            proposals = dict(_spare(outcome, unchecked)) | proposals
        for check in unchecked:
            for line in (("column", check.column), ("row", check.row)):
                if line in proposals and (
                    said := self._first_working([proposals.pop(line)], outcome)
                ):
                    check.note = f"{check.note} {said}"
        unchecked[0].note = f"{unchecked[0].note} {by_numbers}".rstrip()

    def _by_numbers(self, so_far: Outcome | None) -> str:
        """Only if it gives more matches, and clears no mismatch, which may be a swap."""
        for renames in self._contested:
            if (tried := self._tried(renames)) and (
                tried.count("match") > max(so_far.count("match") if so_far else 0, 1)
                and (not so_far or _wrong(so_far) <= _wrong(tried))
            ):
                return f"{LEAD} {renames.options()}"
        return ""

    def _first_working(self, proposals: Sequence[Proposal], so_far: Outcome | None) -> str:
        judged = ("match", "near", "mismatch")
        for proposal in proposals:
            tried = self._tried(proposal.renames)
            if (
                tried
                and (not so_far or _compared(tried) > _compared(so_far))
                and tried.count(*judged)
            ):
                return proposal.text()
        return ""

    def _tried(self, renames: Renames) -> Outcome | None:
        count = len(renames.columns) + len(renames.rows)
        if not self._trials or not 0 < count <= _MOST_OPTIONS:
            return None
        self._trials -= 1
        try:
            return self.comparison.run(self.given.with_pasted(renames))
        except InputError:
            return None


def _wrong(outcome: Outcome) -> set[tuple[int, int] | None]:
    return {check.cell for check in outcome.checks if check.verdict == "mismatch"}


def _compared(outcome: Outcome) -> int:
    return sum(bool(check.printed and check.computed) for check in outcome.checks)


def _spare(outcome: Outcome, unchecked: list[Check]) -> Iterator[tuple[tuple[str, str], Proposal]]:
    """For the first printed column and row without a counterpart: the computed ones with none."""
    pairing = outcome.pairing
    ours, theirs = pairing.printed, pairing.computed
    names = {check.column for check in unchecked}
    header = ours.table.header
    lone = [j for j in ours.results if j not in pairing.columns and header[j] in names]
    taken = set(pairing.columns.values())
    spare = [k for k in theirs.results if k not in taken and theirs.has_figures(k)]
    if lone and spare:
        listing = listed([theirs.name(k) for k in spare])
        renames = Renames({ours.name(lone[0]): theirs.name(spare[0])})
        yield ("column", header[lone[0]]), Proposal(f"If it is one of {listing}: ", renames, True)
    labels, names = ours.labels(), {check.row for check in unchecked}
    lone = [i for i in ours.live if i not in pairing.rows and labels[i] in names]
    if lone and (spare := sorted(set(theirs.live) - set(pairing.rows.values()))):
        others = theirs.labels()
        listing = listed([others[m] for m in spare])
        renames = Renames({}, {labels[lone[0]]: others[spare[0]]})
        yield ("row", labels[lone[0]]), Proposal(f"If it is one of {listing}: ", renames, True)
