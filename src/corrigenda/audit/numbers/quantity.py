"""Verdicts on the numbers of one quantity, which share their unit and their notation."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from corrigenda.audit.check import Check
from corrigenda.audit.numbers.allowance import (
    Tolerance,
    allow_tolerance,
    allow_uncertainty,
    excuse,
)
from corrigenda.audit.numbers.conversion import Conversion, conversions
from corrigenda.audit.numbers.headings import Heading
from corrigenda.audit.numbers.measure import Measure
from corrigenda.audit.numbers.reading import bracket_as_power
from corrigenda.audit.numbers.rounding import agreement, is_finite, written_like
from corrigenda.audit.numbers.verdict import judge


@dataclass(slots=True)
class Pair:
    """A printed number and its computed one."""

    row: str
    column: str
    text: str
    printed: Measure
    computed: Measure
    # To follow the check's note, once that is settled.
    remark: str = ""
    doubtful: bool = False
    # The computed number in each possible unit, where no other number tells which is meant.
    rivals: Sequence[str] = ()


def align(
    pairs: Sequence[Pair], printed: Heading, computed: Heading, may_be_si: bool = False
) -> None:
    """Brings the computed numbers into the printed unit. One reading holds for them all."""
    groups = defaultdict(list)
    for pair in pairs:
        groups[pair.printed.unit, pair.computed.unit].append(pair)
    for (ours, theirs), group in groups.items():
        headings = (
            printed._replace(unit=ours or printed.unit),
            computed._replace(unit=theirs or computed.unit),
        )
        options = conversions(*headings, may_be_si)
        best = next(options)
        if (misfit := _misfit(group, best))[0]:
            for option in options:
                if (other := _misfit(group, option)) < misfit:
                    best, misfit = option, other
        for pair in group:
            if len(group) == 1 and pair.printed.bound:
                readings = conversions(*headings, may_be_si)
                pair.rivals = [r.of(pair.computed).centre for r in readings if not r.doubtful]
            pair.computed = best.of(pair.computed)
            pair.remark, pair.doubtful = best.note, best.doubtful
    _read_brackets_as_powers(pairs)


def judge_pair(pair: Pair, tolerance: Tolerance) -> Check:
    """The verdict with its allowances. A mismatch that has no cause yet needs a diagnosis."""
    printed, computed = pair.printed, pair.computed
    if printed.bound or computed.bound:
        check = _judge_bound(pair, tolerance)
    elif printed.fraction:
        check = _judge_fraction(pair)
    else:
        check = judge(printed.centre, computed.centre, pair.row, pair.column)
        if not tolerance.exact:
            distance = allow_uncertainty(check, printed, computed)
            allow_tolerance(check, tolerance)
            pair.remark = f"{distance} {pair.remark}".strip()
    if pair.doubtful and check.verdict == "match":
        excuse(check, "notation", "")
    if tolerance.exact and check.verdict == "near":
        check.verdict, check.allowance = "mismatch", ""
        check.cause = "bound" if printed.bound else "unknown"
        check.suggestion = written_like(printed.centre, Decimal(computed.centre))
        check.note = f"{check.note} Only an exact match is allowed.".lstrip()
    return check


def _misfit(pairs: Sequence[Pair], conversion: Conversion) -> tuple[int, float]:
    """How many disagree, and by how many powers of ten in all."""
    wrong, decades = 0, 0.0
    for pair in pairs[:: len(pairs) // 200 + 1]:
        printed, computed = pair.printed.centre, conversion.of(pair.computed).centre
        ours, theirs = abs(float(printed)), abs(float(computed))
        if not (0 < ours < math.inf and 0 < theirs < math.inf):
            continue
        if pair.printed.bound and len(pairs) > 1:
            continue
        if pair.printed.bound or agreement(printed, Decimal(computed)) == "mismatch":
            wrong += 1
            decades += abs(math.log10(ours) - math.log10(theirs))
    return wrong, decades


def _read_brackets_as_powers(pairs: Sequence[Pair]) -> None:
    """4.12[2] is a number with a reference, and 4.12(2) one with its error, unless none fits so."""
    powers = [
        (pair, power)
        for pair in pairs
        if (power := bracket_as_power(pair.text)) and Decimal(power) != Decimal(pair.printed.centre)
    ]
    if any(_agrees(pair.printed.centre, pair) for pair, _ in powers):
        return
    fitting = [power.partition("e")[2] for pair, power in powers if _agrees(power, pair)]
    # With one power throughout, the column may as well be off by that factor.
    doubtful = len(set(fitting)) == 1
    for pair, power in powers if 2 * len(fitting) > len(powers) else ():
        pair.printed, pair.doubtful = Measure(power), pair.doubtful or doubtful
        pair.remark = f"The bracket was read as a power of ten. {pair.remark}".strip()


def _agrees(printed: str, pair: Pair) -> bool:
    return agreement(printed, Decimal(pair.computed.centre)) != "mismatch"


def _judge_bound(pair: Pair, tolerance: Tolerance) -> Check:
    printed, computed = pair.printed, pair.computed
    shown = printed.bound + printed.centre, computed.bound + computed.centre
    if computed.bound:
        return Check(pair.row, pair.column, *shown, "unchecked", note="Only a bound is computed.")
    limit, value = Decimal(printed.centre), Decimal(computed.centre)
    upper = printed.bound in "<≤"
    if not value.is_nan() and (value <= limit if upper else value >= limit):
        if upper and 0 < limit < value.copy_negate():
            note = "The bound holds for the value, but not for its size."
            return Check(pair.row, pair.column, *shown, "unchecked", note=note)
        if value != limit or printed.bound in "≤≥":
            return Check(pair.row, pair.column, *shown, "match")
    elif any(float(r) < float(limit) if upper else float(r) > float(limit) for r in pair.rivals):
        note = "The bound holds in one reading of the units, and not in the likelier one."
        return Check(pair.row, pair.column, *shown, "unchecked", note=note)
    # The bound itself is the nearest value that would do.
    check = Check(pair.row, pair.column, printed.centre, computed.centre, "mismatch")
    if agreement(printed.centre, value) == "match" and "e" not in printed.centre:
        check.verdict, check.note = "near", "The computed value rounds to the bound."
    elif value == limit:
        check.verdict, check.note = "near", "The computed value is the bound."
    elif not tolerance.exact and not value.is_nan():
        allow_uncertainty(check, printed, computed)
        allow_tolerance(check, tolerance)
    if check.verdict == "mismatch":
        check.cause, check.suggestion = "bound", written_like(printed.centre, value)
        check.note = f"The computed value is not {'below' if upper else 'above'} the bound."
    check.printed = shown[0]
    return check


def _judge_fraction(pair: Pair) -> Check:
    """3/10 may as well be two numbers, and 1/250 a rounded ratio, so neither is accused."""
    value = pair.computed.centre
    if is_finite(value) and math.isclose(float(pair.printed.centre), float(value), rel_tol=1e-9):
        return Check(pair.row, pair.column, pair.text, value, "match")
    note = "Read as a fraction it is not the computed value, but it has no last digit to judge by."
    return Check(pair.row, pair.column, pair.text, value, "unchecked", note=note)
