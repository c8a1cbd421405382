"""Which cell to blame for each relation that fails."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from corrigenda.audit.tables.derived.links import Link, Relation
from corrigenda.audit.tables.derived.sheet import Position, Sheet, entry
from corrigenda.audit.tables.derived.suspects import Suspect, suspect, unnamed_chance

# The odds of one more slip in a table.
_ANOTHER_SLIP = 0.01
# For a single failure an input is blamed only if it is this likely; else the derived cell is.
SURE = 0.6
# A rival that is this likely is named.
_WORTH_NAMING = 0.1
# Cells read in all while trying repairs, which bounds the time for a large table.
_BUDGET = 20_000


class Blame(NamedTuple):
    cell: Position
    failures: list[Link]
    # None if no number there would satisfy all its relations.
    suspect: Suspect | None
    rivals: list[Suspect]


def assign_blame(
    sheet: Sheet, links: Sequence[Link], sound: Collection[Position] = (), sure: float = SURE
) -> tuple[list[Blame], list[list[Link]]]:
    """The cells to blame, and the failures of each relation that mostly fails.

    `sound` cells are known to be right, so they are not blamed for others.
    """
    failures = [link for link in links if link.verdict == "mismatch"]
    if not failures:
        return [], []
    search = _Search(sheet, links, sound)
    blames, broken = [], []
    judged = Counter(link.relation for link in links if link.verdict != "unchecked")
    by_relation: dict[Relation, list[Link]] = defaultdict(list)
    for link in failures:
        by_relation[link.relation].append(link)
    for relation, failed in by_relation.items():
        if len(failed) > max(2, judged[relation] / 2):
            common = set.intersection(*(set(link.inputs) for link in failed))
            if not any(search.suspect(cell) for cell in sorted(common)):
                broken.append(failed)
    for failed in broken:
        search.forget(failed)
    # Those first that share a cell with the most others, since one slip may explain them all.
    for link in sorted(failures, key=search.company, reverse=True):
        if link in search.open:
            blames.append(search.blame(link, sure))
            search.forget(blames[-1].failures)
    return blames, broken


def _is_plain(found: Suspect | None) -> bool:
    """Per cent for a fraction, and the other sign, are the commonest slips of all."""
    return bool(found and found.slip and found.slip.cause in ("decimal-point", "sign"))


class _Search:
    def __init__(self, sheet: Sheet, links: Sequence[Link], sound: Collection[Position]) -> None:
        self.sheet, self.sound = sheet, sound
        self.open = {link for link in links if link.verdict == "mismatch"}
        self._links: dict[Position, list[Link]] = defaultdict(list)
        for link in links:
            for cell in (link.cell, *link.inputs) if link.verdict != "unchecked" else ():
                self._links[cell].append(link)
        self._counts = Counter(cell for link in self.open for cell in (link.cell, *link.inputs))
        self._suspects: dict[Position, Suspect | None] = {}
        self._budget = _BUDGET

    def company(self, link: Link) -> int:
        return max(self._counts[cell] for cell in (link.cell, *link.inputs))

    def failures(self, cell: Position) -> list[Link]:
        return [link for link in self._links[cell] if link in self.open]

    def forget(self, failures: Sequence[Link]) -> None:
        """They are accounted for, and are no evidence about any other cell."""
        self.open.difference_update(failures)
        for cell in {cell for link in failures for cell in (link.cell, *link.inputs)}:
            self._suspects.pop(cell, None)

    def suspect(self, cell: Position) -> Suspect | None:
        if cell not in self._suspects:
            links = [k for k in self._links[cell] if k.verdict != "mismatch" or k in self.open]
            self._budget -= len(self.failures(cell)[0].inputs)
            allowed = self._budget > 0 and cell not in self.sound
            self._suspects[cell] = suspect(self.sheet, cell, links) if allowed else None
        return self._suspects[cell]

    def blame(self, link: Link, sure: float) -> Blame:
        inputs = sorted(link.inputs, key=self._counts.__getitem__, reverse=True)
        suspects = [found for cell in (link.cell, *inputs) if (found := self.suspect(cell))]
        odds = {found.cell: self._odds(found) for found in suspects}
        odds.setdefault(link.cell, math.log(self._alone(link)) - self._cost(link))
        most = max(odds.values())
        total = sum(math.exp(value - most) for value in odds.values())
        share = {cell: math.exp(value - most) / total for cell, value in odds.items()}
        suspects.sort(key=lambda found: -share[found.cell])
        cell = max(share, key=share.__getitem__)
        best = self._suspects.get(cell)
        own = self._suspects.get(link.cell)
        is_outdone = _is_plain(own) and not _is_plain(best)
        is_likely = best and best.slip and share[cell] >= sure and not is_outdone
        is_sure = is_likely or link.cell in self.sound
        if len(self.failures(cell)) == 1 and not is_sure:
            cell, best = link.cell, self._suspects.get(link.cell)
        # A single failure may always be a miscalculation.
        named = {link.cell} if len(self.failures(cell)) == 1 else set()
        named.update(other for other in share if share[other] >= _WORTH_NAMING)
        rivals = [one for one in suspects if one.cell in named - {cell}]
        return Blame(cell, self.failures(cell) if best else [link], best, rivals)

    def _odds(self, found: Suspect) -> float:
        """In logarithms, against a slip of its own in each derived cell that it would explain."""
        costs = map(self._cost, self.failures(found.cell))
        return math.log(max(found.weight, 1e-300)) - sum(costs)

    def _cost(self, link: Link) -> float:
        own = self.suspect(link.cell)
        is_alone = own and len(self.failures(link.cell)) == 1
        weight = own.weight if own and is_alone else self._alone(link)
        return math.log(max(_ANOTHER_SLIP * weight, 1e-300))

    def _alone(self, link: Link) -> float:
        """The weight of a derived cell whose repair would break another relation."""
        typed = entry(self.sheet.entries[link.cell].plain)
        return max(_ANOTHER_SLIP * unnamed_chance(typed, link.centre(self.sheet)), 1e-300)
