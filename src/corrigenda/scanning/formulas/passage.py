"""Goes through a document's formulas in reading order, within a budget of steps."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain

from corrigenda.audit.check import Check
from corrigenda.audit.formulas.latex.display import read
from corrigenda.documents.model import EquationItem
from corrigenda.scanning.formulas.bench import Budget
from corrigenda.scanning.formulas.defined import Definitions
from corrigenda.scanning.formulas.hearing import Hearing
from corrigenda.scanning.formulas.wording import Wording
from corrigenda.scanning.outcome import OUR_FAULT, is_alarm

# The evaluator's steps for any document, and the more for each formula that it has.
_STEPS, _STEPS_PER_FORMULA = 300_000, 150
# A formula that holds speaks for so many after it.
_NEIGHBOURS = 2
_RELATES = re.compile(r"[=≈]|\\(?:approx|doteq|coloneqq)")


def checks_of(items: Sequence[EquationItem]) -> Iterator[tuple[EquationItem, Check]]:
    passage = _Passage(items)
    for place, item in enumerate(items):
        try:
            found = passage.checks(place)
        # One formula must not cost a book its audit.
        except Exception as error:
            note = f"Not decided: {OUR_FAULT} ({type(error).__name__}: {error})."
            yield item, Check("", "", item.preview, "", "unchecked", note=note)
            continue
        for part, checks in enumerate(found, 1):
            for check in checks:
                if found[1:]:
                    check.row = ", ".join(filter(None, (f"part {part}", check.row)))
                if not item.inline or check.verdict != "unchecked" or is_alarm(check):
                    yield item, check


class _Passage:
    def __init__(self, items: Sequence[EquationItem]) -> None:
        self._items, self._budget, self._definitions = items, Budget(_STEPS), Definitions()
        self._last_match = -_NEIGHBOURS - 1

    def checks(self, place: int) -> list[list[Check]]:
        """Of each statement that can be read. Ask for the formulas in their order."""
        item = self._items[place]
        self._budget.steps += _STEPS_PER_FORMULA
        self._definitions.reach(item, self._items[place - 1] if place else None)
        bodies = (macro.body for macro in item.macros.values())
        if not any(map(_RELATES.search, chain((item.latex,), bodies))):
            return []
        wording, found = Wording(self._items, place), []
        label = f"Eq. ({item.number})" if item.number else item.source
        for statement in read(item.latex, item.macros, lead_in=item.lead_in, habits=item.habits):
            if statement.readings:
                follows = place - self._last_match <= _NEIGHBOURS
                hearing = Hearing(statement, self._definitions, wording, self._budget, follows)
                found.append(list(hearing.checks()))
                if any(check.verdict == "match" for check in found[-1]):
                    self._last_match = place
            self._definitions.learn(statement, label)
        return found
