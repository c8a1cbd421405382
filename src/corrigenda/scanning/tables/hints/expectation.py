"""What the rest of a table leads one to expect of a cell, and the slip that would meet it."""

from decimal import Decimal
from typing import NamedTuple

from corrigenda.audit.numbers.rounding import last_place, significant
from corrigenda.audit.numbers.slips import Slip, intended_numbers, slips
from corrigenda.audit.tables.derived.sheet import Position

# Some slip leads into any wide range. So the cell must lie this many widths of it away.
_FAR = 5


class Expectation(NamedTuple):
    cell: Position
    low: float
    high: float
    reason: str


def in_words(slip: Slip) -> str:
    note = slip.note.replace("the computed one", slip.intended)
    return note if note[0].isalpha() else f"What is printed is {note}"


def slip_into(printed: str, expected: Expectation) -> Slip | None:
    """The one slip that best leads from a number in the range to the printed one."""
    centre = (expected.low + expected.high) / 2
    if abs(float(printed) - centre) < _FAR * (expected.high - expected.low):
        return None
    found = [
        slip._replace(intended=meant)
        for meant in intended_numbers(printed)
        if expected.low <= float(meant) <= expected.high and significant(meant) > 1
        for slip in slips(printed, Decimal(meant), meant)
    ]

    def oddness(slip: Slip) -> tuple[bool, float, float]:
        other_precision = last_place(slip.intended) != last_place(printed)
        return other_precision, slip.ways, abs(float(slip.intended) - centre)

    return min(found, key=oddness) if found and significant(printed) > 1 else None
