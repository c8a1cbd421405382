"""Computed values that give no error, but scatter as if they had one."""

import math
from collections.abc import Sequence
from statistics import fmean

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
    others, doubtful = [], []
    for pair, check in judged:
        printed, error = pair.printed, (pair.printed.below + pair.printed.above) / 2
        if not error or pair.computed.above or printed.bound or pair.computed.bound:
            continue
        gap = abs(float(printed.centre) - float(pair.computed.centre))
        reach = STANDARD_ERRORS * math.sqrt(2) * error + float(f"0.5e{last_place(printed.centre)}")
        if check.verdict != "mismatch":
            others.append(min(gap / error, STANDARD_ERRORS) ** 2)
        elif gap <= reach:
            doubtful.append(check)
    if len(others) >= _FEWEST and fmean(others) >= _RERUN:
        for check in doubtful:
            check.verdict, check.note = "unchecked", "The column scatters as a rerun would."
