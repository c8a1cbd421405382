"""Numbers for display: how many digits to show, and which of them differ."""

import re
import unicodedata
from decimal import Decimal
from itertools import groupby, pairwise

_NUMBER = re.compile(r"([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d{1,4}))?", re.ASCII)
_SIGNS = "+-−–"


def rounded(text: str, digits: int = 6) -> str:
    """A long float cut to some significant digits. Integers and other text stay as they are."""
    number = _NUMBER.fullmatch(text)
    if not number or not (number[3] or number[4]):
        return text
    if len((number[2] + number[3]).lstrip("0")) <= digits:
        return text
    value = Decimal(text)
    if -4 <= value.adjusted() < digits:
        return f"{value:.{digits - 1 - value.adjusted()}f}"
    return f"{value:.{digits - 1}e}".replace("e+", "e")


def alike(first: str, second: str, digits: int) -> tuple[str, str]:
    """Both to the same decimal place, so that a rounding error beside 0.157 shows as 0.000."""
    if not (_NUMBER.fullmatch(first) and _NUMBER.fullmatch(second)):
        return rounded(first, digits), rounded(second, digits)
    values = Decimal(first), Decimal(second)
    larger = max(map(abs, values))
    top = larger.adjusted() if larger else 0
    power = 0 if -4 <= top < digits else top
    suffix = f"e{power}" if power else ""
    a, b = (f"{value.scaleb(-power):z.{digits - 1 - top + power}f}{suffix}" for value in values)
    return a, b


def typographic(number: str) -> str:
    return {"inf": "∞", "-inf": "−∞"}.get(number) or number.replace("-", "−")


def as_read(number: str) -> str:
    """For prose: 0.969 and −2.58 as they are, ∞ for inf, and 2.9×10^{−4} for 2.9e-4."""
    found = _NUMBER.fullmatch(number)
    if found and found[4]:
        number = f"{number[: found.start(4) - 1]}×10^{{{int(found[4])}}}"
    return typographic(number) if found or "inf" in number else number


def display(text: str) -> str:
    """A cell of a computed table: a number rounded, with true minus signs; other text as it is."""
    if not _NUMBER.fullmatch(text):
        return text
    if rounded(text) != text:
        # An error of 1e-12 needs few digits, and 0.30000000000000004 was meant as 0.3.
        tiny = Decimal(text).adjusted() < -4
        text = rounded(text, 4 if tiny else 6) if len(short := f"{float(text):.12g}") > 7 else short
    return typographic(text)


def beside(computed: str, printed: str) -> str:
    """The computed value in the printed one's notation, with two more digits."""
    number = _NUMBER.fullmatch(printed)
    if not number or not _NUMBER.fullmatch(computed):
        return rounded(computed)
    value, decimals = Decimal(computed), len(number[3]) + 2
    exponent = int(number[4] or 0)
    if number[4] and value and value.adjusted() != Decimal(printed).adjusted():
        return f"{value:.{decimals}e}".replace("e+", "e")
    if abs(value.adjusted() - exponent) > 20 and value:
        return rounded(computed, 3)
    mantissa = f"{value.scaleb(-exponent):z.{decimals}f}"
    return f"{mantissa}e{exponent}" if number[4] else mantissa


def marked(shown: str, plain: str, other: str) -> list[tuple[str, bool]]:
    """Runs of `shown`, each with whether it differs from the number `other`.

    `shown` is the number `plain` as the journal sets it, spaces, units and all.
    """
    ours, theirs = _NUMBER.fullmatch(plain), _NUMBER.fullmatch(other)
    if not ours or not theirs:
        return [(shown, bool(other))]
    places = dict(_places(theirs))
    mantissa = _places(ours)
    positions = [i for i, character in enumerate(shown) if character.isdigit()]
    digits = "".join(str(unicodedata.digit(shown[i])) for i in positions)
    if ours[2] == "0" and shown.lstrip(_SIGNS).startswith("."):
        del mantissa[0]
    # Aligned from the left: the 10 of ×10^{-4} and a footnote's digit follow the mantissa.
    if not mantissa or not digits.startswith("".join(digit for _, digit in mantissa)):
        return [(shown, True)]
    wrong = [places.get(place, "0") != digit for place, digit in mantissa]
    flags = [False] * len(shown)
    for position, differs in zip(positions, wrong, strict=False):
        flags[position] = differs
    for before, after in pairwise(positions):  # a gap between wrong digits is marked with them
        if flags[before] and flags[after]:
            flags[before:after] = [True] * (after - before)
    if int(ours[4] or 0) != int(theirs[4] or 0):
        tail = positions[len(wrong) - 1] + 1
        flags[tail:] = [True] * (len(shown) - tail)
    if (ours[1] == "-") != (theirs[1] == "-") and shown[0] in _SIGNS:
        flags[0] = True
    if not any(flags) and Decimal(plain) != Decimal(other):  # what is wrong is what is missing
        return [(shown, True)]
    runs = groupby(zip(shown, flags, strict=True), key=lambda pair: pair[1])
    return [("".join(character for character, _ in run), flag) for flag, run in runs]


def _places(number: re.Match[str]) -> list[tuple[int, str]]:
    """Each digit of the mantissa with its power of ten."""
    top = len(number[2]) - 1
    return [(top - i, digit) for i, digit in enumerate(number[2] + number[3])]
