"""The slips of the pen that turn a computed value into the printed one."""

import math
import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from corrigenda.audit.numbers.rounding import (
    EXACT,
    agreement,
    last_place,
    rounded,
    roundings,
    significant,
    written_like,
)

# A slip is named only if an unrelated number would fit it less often than this.
MOST_CHANCE = 0.03

_is_number = re.compile(r"-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:e-?[0-9]+)?").fullmatch


class Slip(NamedTuple):
    cause: str
    # The number that was meant, in plain digits.
    intended: str
    note: str
    # How many different numbers such a slip could have made.
    ways: float


def chance(ways: float, digits: int) -> float:
    """How often an unrelated number with so many digits is one of `ways` given ones."""
    return ways / 9 * 0.1 ** (digits - 1)


def slips(printed: str, computed: Decimal, suggestion: str) -> Iterator[Slip]:
    """Every single slip that fits, likely or not. Both numbers are finite."""
    value = Decimal(printed)
    if not value or not computed:
        return
    if value.is_signed() != computed.is_signed():
        if agreement(printed, computed.copy_negate()) == "match":
            yield Slip("sign", suggestion, "The digits agree; the sign does not.", 1)
        return
    shift = value.adjusted() - computed.adjusted()
    if shift:
        yield from _moved_point(printed, computed, shift, suggestion)
    if abs(shift) <= significant(printed):
        yield from _edits(printed, computed)


def intended_numbers(printed: str) -> list[str]:
    """Every number that one slip could have turned into this one, and some that it could not."""
    sign, size = ("-", printed[1:]) if printed[0] == "-" else ("", printed)
    mantissa, e, exponent = size.partition("e")
    texts = []
    for i in range(len(mantissa) + 1):
        head, tail = mantissa[:i], mantissa[i:]
        for digit in "0123456789":
            texts.append(head + digit + tail)
            if "." in head and tail.endswith("0"):
                texts.append(head + digit + tail[:-1])
        if tail[:1].isdigit():
            texts += [head + digit + tail[1:] for digit in ("", *"0123456789")]
            j = 2 if tail[1:2] == "." else 1
            texts.append(head + tail[j : j + 1] + tail[1:j] + tail[0] + tail[j + 1 :])
    numbers = [f"{sign}{text}{e}{exponent}" for text in texts]
    for shift in (-3, -2, -1, 1, 2, 3):
        moved = EXACT.scaleb(Decimal(mantissa), shift)
        if e:
            numbers.append(f"{sign}{mantissa}e{int(exponent) + shift}")
        else:
            numbers += [f"{sign}{moved:f}", sign + written_like(mantissa, moved)]
    if e:
        numbers.append(f"{sign}{mantissa}e{-int(exponent)}")
    numbers.append(size if sign else f"-{size}")
    return [text for text in dict.fromkeys(numbers) if text != printed and _is_number(text)]


def _moved_point(printed: str, computed: Decimal, shift: int, suggestion: str) -> Iterator[Slip]:
    value = Decimal(printed)
    note = f"The digits agree; the printed value is 10^{shift} times the computed one."
    ways = 2 * min(abs(shift), 3)
    if agreement(printed, EXACT.scaleb(computed, shift)) == "match":
        # A whole number shows all its digits: 4817 for 48173 was never meant as 48170.
        place = last_place(printed) - shift
        same_digits = f"{rounded(computed, min(place, 0)):f}"
        if place > 0 and "." not in printed and "e" not in printed and shift == -1:
            ways = 10 * significant(printed) + 1  # it has lost its last digit rather
        keeps_notation = "e" in printed or abs(shift) > 6
        if keeps_notation and not significant(suggestion):
            suggestion = written_like(f"{value:e}".replace("+", ""), computed)
        yield Slip("decimal-point", suggestion if keeps_notation else same_digits, note, ways)
    elif EXACT.scaleb(Decimal(suggestion), shift) == value:
        # Zeros that fill the gap, as in 0.1160 for 0.0116, are no evidence.
        yield Slip("decimal-point", suggestion, note, ways * 10.0 ** min(abs(shift), 20))


def _edits(printed: str, computed: Decimal) -> Iterator[Slip]:
    mantissa, e, exponent = printed.lstrip("-").partition("e")
    size = EXACT.scaleb(computed.copy_abs(), -int(exponent or 0))
    sign = "-" if computed.is_signed() else ""
    place, digits = last_place(mantissa), significant(mantissa)
    # Dropping or adding a decimal changes the precision that the author meant.
    for meant in roundings(size, (place, place - 1, place + 1) if place else (0,)):
        if edit := _edit(mantissa, meant, digits):
            cause, what, ways = edit
            text = f"{sign}{meant}{e}{exponent}"
            yield Slip(cause, written_like(text, computed), f"{text} with {what}.", ways)


def _edit(typed: str, meant: str, digits: int) -> tuple[str, str, float] | None:
    """The one edit that makes `typed` of `meant`: its cause, its description and its ways."""
    i, shorter = 0, min(len(typed), len(meant))
    while i < shorter and typed[i] == meant[i]:
        i += 1
    if i == shorter:
        # A shorter number begins almost any longer one near it, so this is weak evidence.
        ways = math.inf if "." in typed else 10 * digits
        if len(typed) == len(meant) + 1:
            return "extra-digit", f"an extra {typed[-1]}", ways
        if len(typed) == len(meant) - 1:
            return "dropped-digit", f"its last {meant[-1]} dropped", ways
        return None
    was, now = meant[i], typed[i]
    if typed[i + 2 : -1] not in meant and typed[i + 3 :] not in meant:
        return None  # the commonest case: no edit here leaves the rest as it was
    # To drop a leading zero is to move the point.
    is_significant = bool(meant[: i + 1].strip("0."))
    if len(typed) > len(meant):
        if typed[i + 1 :] == meant[i:] and now != ".":
            return "extra-digit", f"an extra {now}", 10 * digits
    elif len(typed) < len(meant):
        if typed[i:] == meant[i + 1 :] and was != "." and is_significant:
            # Only a digit on the same side of the point leaves a number of this shape.
            whole, _, decimals = meant.partition(".")
            side = whole if i < len(whole) else decimals if int(whole) else decimals.lstrip("0")
            return "dropped-digit", f"one {was} dropped", len(list(groupby(side)))
    elif typed[i + 1 :] == meant[i + 1 :]:
        if "." not in (was, now):
            # Any slightly wrong value differs in its last digit, so that is weak evidence.
            ways = 200 if i == shorter - 1 else 9 * digits - 1
            return "digit", f"{now} in place of {was}", ways
    else:
        j = i + 2 if meant[i + 1] == "." and i + 2 < shorter else i + 1
        if (
            was != "." != meant[j]
            and typed[i:] == meant[j] + meant[i + 1 : j] + was + meant[j + 1 :]
        ):
            return "transposition", f"{was} and {meant[j]} exchanged", max(digits - 1, 1)
        if is_significant and "." in meant[:i] and typed[i:] == meant[i + 1 :] + "0":
            return "dropped-digit", f"one {was} dropped and a 0 added at the end", 2 * digits
    return None
