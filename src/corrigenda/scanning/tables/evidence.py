"""How far the rest of a table shows a cell that breaks a relation to be wrong."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from corrigenda.audit.check import Check
from corrigenda.audit.numbers.diagnosis import likeliest
from corrigenda.audit.numbers.rounding import significant
from corrigenda.audit.numbers.slips import MOST_CHANCE, slips
from corrigenda.audit.tables.derived.links import Link
from corrigenda.audit.tables.derived.sheet import Entry, Position, Sheet, entry
from corrigenda.scanning.tables.forms import Candidate
from corrigenda.scanning.tables.peers import likeness
from corrigenda.scanning.tables.readings import holds_if_round
from corrigenda.scanning.tables.sieve import is_no_total

# The peers that must obey a relation, for each kind of evidence. One number mends two failures and
# is a slip away, or it mends two of different relations or steps; a slip mends one; or neither.
_CROSSED, _SLIP, _PLAIN = 2, 3, 4
_HINT = 2
# A number that is only some units off in its last place is a slip away by chance.
_LEAST_SLIP = 15
# A count of distinct things is mostly far below the sum, and a stale total close to it.
_MOST_OVERLAP = 0.9

_NO_PEERS = "Too few cells that are written like it obey the formula."
_FEW = "Too few cells like it obey the formula to be sure that the authors meant it here."
_UNNAMED = "No header says that the formula is meant, and no slip explains the difference."
_NOT_ALONE = "Other cells of its line differ too, so the formula may only be close to the authors'."
_OVERLAP = "Counts add up to more than their total where some are counted twice."
_NO_MEAN = "It is greater than all of its parts, so it may be a total among the means."
_GARBLED = "Other cells hold two numbers each, so the table may be misread."
_OTHER_PANEL = "No cell of its panel does, so the panel may have a formula of its own."
_APART = "Other cells beside it differ too, so they may have been computed in another way."
_ROUND = "It holds if the zeros at the end of a number only fill its places."
_is_two = re.compile(r"[-+−0-9.%]+(?: [-+−0-9.%]+)+").fullmatch


class Tier(IntEnum):
    UNCHECKED = 0
    HINT = 1
    MISMATCH = 2


class Grade(NamedTuple):
    tier: Tier
    # Why it is no mismatch.
    doubt: str = ""


class Evidence:
    """`links` are all the cells of each relation, whether or not they were excused."""

    def __init__(self, links: Mapping[Candidate, Sequence[Link]]) -> None:
        self._links = links
        self._relation = {link: relation for relation, own in links.items() for link in own}
        self._likeness = cache(lambda link: likeness(self._relation[link].view, link, {}))
        self._failing = {link for link in self._relation if self._is_failure(link)}
        self._mistyped: set[Link] = set()

    def grades(self, accusations: Sequence[tuple[Check, Sequence[Link]]]) -> list[Grade]:
        """Each accusation comes with the failures that its cell would explain."""
        # Those cast no doubt on the formula. A sign or a factor of 100 may be a convention.
        self._mistyped = {
            link
            for check, behind in accusations
            if check.cause not in ("relation", "sign", "decimal-point") and _is_slip(check)
            for link in behind
        }
        return [self._grade_cell(check, behind) for check, behind in accusations]

    def _grade_cell(self, check: Check, behind: Sequence[Link]) -> Grade:
        if check.cause == "relation" or not check.cell:
            return Grade(Tier.UNCHECKED, _NO_PEERS)
        is_slip = _is_slip(check)
        is_crossed = len(behind) > 1 and (is_slip or self._are_independent(behind))
        needed = _CROSSED if is_crossed else _SLIP if is_slip else _PLAIN
        meant = entry(check.suggestion)
        grades = sorted((self._grade(check.cell, meant, k, needed) for k in behind), reverse=True)
        # A second failure is evidence only if it could stand as a hint.
        if is_crossed and grades[1].tier == Tier.UNCHECKED:
            return max(self._grade_cell(check, [link]) for link in behind)
        return grades[0]

    def _grade(self, accused: Position, meant: Entry, link: Link, needed: int) -> Grade:
        relation = self._relation[link]
        view, across = relation.view, 1 - relation.view.axis
        case = link.cell[across]
        obeying, others = self._peers(accused, meant, link)
        # Sisters count, but for no more than its own peers do.
        credit = len(obeying) + min(relation.backing, max(len(obeying), 2)) * bool(obeying)
        # A per cent sign after its numbers is enough to try a formula, and no more.
        is_named = relation.form.words.search(view.name(relation.target))
        # Two failures in a line often have one honest cause, so each further one counts double.
        factor = (1 if is_named else 2) * (1 + 2 * others)
        if credit < _HINT * factor:
            is_hint = needed == _SLIP and len(obeying) >= _SLIP
            return Grade(Tier.HINT, _FEW) if is_hint else Grade(Tier.UNCHECKED, _NO_PEERS)
        if {k.cell[across] for k in obeying}.isdisjoint(view.panels[case]) and others:
            return Grade(Tier.UNCHECKED, _OTHER_PANEL)
        doubts = {
            # Sisters show which formula is meant, but only a slip lets them stand in for peers.
            _FEW: credit < needed * factor or (needed == _PLAIN and len(obeying) < _SLIP),
            _APART: needed != _CROSSED and self._has_failing_neighbour(accused, link),
            _ROUND: holds_if_round(view, link),
            _GARBLED: needed != _CROSSED and _is_garbled(view.sheet),
        }
        if needed == _PLAIN:
            doubts |= self._doubts_without_a_slip(link) | {_UNNAMED: not is_named}
        doubt = next((text for text, applies in doubts.items() if text and applies), "")
        return Grade(Tier.HINT if doubt else Tier.MISMATCH, doubt)

    def _doubts_without_a_slip(self, link: Link) -> dict[str, bool]:
        """Only the relation speaks against the cell, so all about it must be in order."""
        relation = self._relation[link]
        entries, how = relation.view.sheet.entries, relation.operands[0].how
        printed, parts = entries[link.cell], [entries[cell].value for cell in link.inputs]
        is_count = how == "sum" and printed.unit == 1
        return {
            _NOT_ALONE: any(k is not link and self._fails(k) for k in self._links[relation]),
            relation.form.if_greater: printed.value > link.allowed[1],
            _OVERLAP: is_count and printed.value < _MOST_OVERLAP * link.allowed[0],
            _NO_MEAN: how == "mean" and printed.value > max(parts),
        }

    def _are_independent(self, failures: Sequence[Link]) -> bool:
        """Shares of one whole all fail together if the whole is not printed. So do speed-ups."""
        hows = [{operand.how for operand in self._relation[k].operands} for k in failures]
        ways = {(self._relation[k].form, self._relation[k].view.axis) for k in failures}
        return len(ways) > 1 or all(how & {"before", "after"} for how in hows)

    def _peers(self, accused: Position, meant: Entry, link: Link) -> tuple[list[Link], int]:
        """Those that obey and say something by it, and how many fail for another cause."""
        relation = self._relation[link]
        view = relation.view
        kinds = self._likeness(link), likeness(view, link, {accused: meant})
        peers = [k for k in self._links[relation] if self._likeness(k) in kinds]
        obeying = [
            k
            for k in peers
            if k.verdict == "match" and view.sheet.entries[k.cell].value not in (0, 1, 100)
        ]
        return obeying, sum(self._fails_apart(accused, k) for k in peers)

    def _has_failing_neighbour(self, accused: Position, link: Link) -> bool:
        """In another line of the same case, which may then be a case of another kind."""
        view = self._relation[link].view
        across = 1 - view.axis
        return any(
            other.cell[across] == link.cell[across] and self._fails_apart(accused, other)
            for other in self._failing
            if self._relation[other].view is view
        )

    def _fails_apart(self, accused: Position, link: Link) -> bool:
        return self._fails(link) and accused not in (link.cell, *link.inputs)

    def _fails(self, link: Link) -> bool:
        return link in self._failing and link not in self._mistyped

    def _is_failure(self, link: Link) -> bool:
        """In a case that was bound to obey."""
        relation = self._relation[link]
        view, case = relation.view, link.cell[1 - relation.view.axis]
        if link.verdict != "mismatch" or view.summary(case):
            return False
        printed = view.sheet.entries[link.cell].value
        return not is_no_total(view, relation.operands[0], case, printed)


def _is_garbled(sheet: Sheet) -> bool:
    return any(_is_two(sheet.table.rows[i][j]) for i, j in sheet.unreadable)


def _is_slip(check: Check) -> bool:
    found = list(slips(check.printed, Decimal(check.suggestion), check.suggestion))
    typed, meant = entry(check.printed), entry(check.suggestion)
    is_far = abs(typed.value - meant.value) >= _LEAST_SLIP * min(typed.unit, meant.unit)
    is_telling = likeliest(found, significant(check.printed), MOST_CHANCE)
    return check.cause != "unknown" and is_far and bool(is_telling)
