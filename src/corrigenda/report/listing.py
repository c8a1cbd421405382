"""Every check's place on the page: by item, and for a table in its printed shape."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property

from corrigenda.audit.check import Check, Verdict
from corrigenda.folder.schema.findings import Kind
from corrigenda.folder.schema.items import Item
from corrigenda.report.model import PaperResult
from corrigenda.report.names import anchor
from corrigenda.report.ranking import Group
from corrigenda.report.standing import is_fitted

# A browser cannot lay out, nor a person read, a table of 100,000 cells.
MOST_CHECKS = 1_000
_URGENCY: tuple[Verdict, ...] = ("mismatch", "unchecked", "near", "match")


@dataclass(frozen=True)
class Entry:
    check: Check
    anchor: str
    fitted: bool
    # The finding that a mismatch belongs to.
    group: Group | None


@dataclass(frozen=True)
class Listing:
    """One item's checks. Past MOST_CHECKS only the most urgent have entries; all are counted."""

    kind: Kind
    name: str
    item: Item
    anchor: str
    counts: Counter[Verdict]
    entries: list[Entry]

    @cached_property
    def by_cell(self) -> dict[tuple[int, int], Entry]:
        """Where a solver and a relation both judged a cell, the solver's check has the cell."""
        # Of the several numbers of one cell, a mismatch has it, or else the first.
        backwards = self.entries[::-1]
        last_wins = sorted(
            backwards,
            key=lambda entry: (not entry.check.derived, entry.check.verdict == "mismatch"),
        )
        return {entry.check.cell: entry for entry in last_wins if entry.check.cell}

    def outside(self, has_grid: bool) -> list[Entry]:
        """The entries that the printed table has no cell for."""
        placed = set(map(id, self.by_cell.values())) if has_grid else set()
        return [entry for entry in self.entries if id(entry) not in placed]

    @property
    def omitted(self) -> int:
        return self.counts.total() - len(self.entries)


def listings(result: PaperResult, groups: list[Group]) -> list[Listing]:
    paper = result.paper
    group_of = {id(check): group for group in groups for check in group.checks}
    by_item = defaultdict(list)
    for finding in result.findings:
        by_item[finding.kind, finding.item].append(finding)
    listed = []
    for (kind, name), findings in by_item.items():
        urgent = sorted(findings, key=lambda finding: _URGENCY.index(finding.check.verdict))
        kept = set(map(id, urgent[:MOST_CHECKS]))
        entries = []
        taken: Counter[str] = Counter()
        for finding in (finding for finding in findings if id(finding) in kept):
            check = finding.check
            link = anchor("check", paper.id, kind, name, check.row, check.column)
            taken[link] += 1
            link += f"--{taken[link]}" if taken[link] > 1 else ""
            entries.append(Entry(check, link, is_fitted(result, finding), group_of.get(id(check))))
        counts = Counter(finding.check.verdict for finding in findings)
        item = paper.items(kind)[name]
        listed.append(
            Listing(kind, name, item, anchor("item", paper.id, kind, name), counts, entries)
        )
    return listed


def grid(rows: list[list[str]], listing: Listing) -> list[list[tuple[str, Entry | None]]]:
    """The printed rows, each cell with its entry if it was checked."""
    at = listing.by_cell
    shown = sorted({i for i, _ in at}) if listing.omitted else range(min(len(rows), MOST_CHECKS))
    return [
        [(text, at.get((i, j))) for j, text in enumerate(rows[i])]
        for i in sorted({*shown, *(i for i, _ in at)})
    ]
