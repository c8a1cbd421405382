"""Computed values that give no error, but scatter as if they had one."""

import math
from collections.abc import Sequence

from corrigenda.audit.check import Check
from corrigenda.audit.numbers.allowance import STANDARD_ERRORS
from corrigenda.audit.numbers.quantity import Pair
from corrigenda.audit.numbers.rounding import last_place

# The mean square of distances in printed standard errors is 1 at most from exact values, and about
# 2 from a rerun. The doubt goes to the author.
_RERUN = 0.8
_FEWEST = 4


def doubt_rerun(judged: Sequence[tuple[Pair, Check]]) -> None:
    """Withdraws the mismatches that would be near if the computed column were a second sample."""
    squares, doubtful = [], []
    for pair, check in judged:
        printed, computed = pair.printed, pair.computed
        if not printed.above or computed.above or printed.bound or computed.bound:
            continue
        gap = float(computed.centre) - float(printed.centre)
        gap, error = abs(gap), printed.above if gap > 0 else printed.below
        if not error:
            continue
        reach = STANDARD_ERRORS * math.sqrt(2) * error + float(f"0.5e{last_place(printed.centre)}")
        if check.verdict != "mismatch" or gap <= reach:
            squares.append(min(gap / error, STANDARD_ERRORS) ** 2)
            doubtful += [check] * (check.verdict == "mismatch")
    # A doubtful cell is evidence about the others, but not about itself.
    others = len(squares) - 1
    if others >= _FEWEST and sum(squares) - STANDARD_ERRORS**2 >= _RERUN * others:
        for check in doubtful:
            check.verdict, check.note = "unchecked", "The column scatters as a rerun would."
