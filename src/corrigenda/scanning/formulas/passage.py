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

# The evaluator's steps for any document, and the more for each formula that it has.
_STEPS, _STEPS_PER_FORMULA = 300_000, 150
# A formula that holds speaks for so many after it.
_NEIGHBOURS = 2
_RELATES = re.compile(r"[=≈]|\\(?:approx|doteq|coloneqq)")


def checks_of(items: Sequence[EquationItem]) -> Iterator[tuple[EquationItem, Check]]:
    budget, definitions = Budget(_STEPS), Definitions()
    last_match = -_NEIGHBOURS - 1
    for place, item in enumerate(items):
        budget.steps += _STEPS_PER_FORMULA
        definitions.reach(item, items[place - 1] if place else None)
        bodies = (macro.body for macro in item.macros.values())
        if not any(map(_RELATES.search, chain((item.latex,), bodies))):
            continue
        wording, found = Wording(items, place), []
        for statement in read(item.latex, item.macros, lead_in=item.lead_in, habits=item.habits):
            if statement.readings:
                is_after_match = place - last_match <= _NEIGHBOURS
                hearing = Hearing(statement, definitions, wording, budget, is_after_match)
                found.append(list(hearing.checks()))
                last_match = place if any(x.verdict == "match" for x in found[-1]) else last_match
            definitions.learn(statement, f"Eq. ({item.number})" if item.number else item.source)
        if item.inline:
            found = [[x for x in checks if x.verdict != "unchecked" or x.cause] for checks in found]
        for part, checks in enumerate(found, 1):
            for check in checks:
                if found[1:]:
                    check.row = ", ".join(filter(None, (f"part {part}", check.row)))
                yield item, check
