"""A total with no others beside it to show that it was meant as the sum of its line."""

import re
from collections.abc import Iterator
from decimal import Decimal

from corrigenda.audit.numbers.rounding import significant
from corrigenda.audit.numbers.slips import MOST_CHANCE, chance, slips
from corrigenda.scanning.rule import Rule
from corrigenda.scanning.tables.hints.expectation import Expectation
from corrigenda.scanning.tables.view import View

_EXAMPLE = """
| Part | Mass (kg) |
|---|---|
| Frame | 412.5 |
| Motor | 187.3 |
| Battery | 236.4 |
| Total | {} |
"""
RULE = Rule(
    "lone total",
    "A total may hold unlisted items, but they would hardly make it a slip away from the sum.",
    _EXAMPLE.format("863.2"),
    _EXAMPLE.format("836.2"),
)

_is_total = re.compile(r"\W*(?:total|sum|[合总總]计)\b", re.IGNORECASE).match


def expectations(view: View) -> Iterator[Expectation]:
    if len(view.targets) < 3 or not _is_total(view.label(view.targets[-1])):
        return
    entries = view.sheet.entries
    for case in view.sample:
        *others, cell = (view.cell(line, case) for line in view.targets)
        parts = [entries[other] for other in others if other in entries]
        if cell not in entries or len(parts) < 2:
            continue
        total, printed = sum((Decimal(part.plain) for part in parts), Decimal()), entries[cell]
        ways = [slip.ways for slip in slips(printed.plain, total, str(total))]
        if ways and chance(min(ways), significant(printed.plain)) < MOST_CHANCE / 3:
            reason = f"The numbers before it add up to {total:f}."
            half = printed.unit / 2
            if abs(printed.value - float(total)) > sum(part.unit for part in parts):
                yield Expectation(cell, float(total) - half, float(total) + half, reason)
