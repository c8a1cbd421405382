"""The digits that a spreadsheet shows for a number."""

import re
from decimal import Decimal
from functools import lru_cache
from operator import eq, ge, gt, le, lt, ne

from corrigenda.audit.numbers.rounding import EXACT

# Quoted text, escapes, padding, colours, conditions and currencies hold no digits.
_LITERAL = re.compile(r'"[^"]*"|[\\_*].| ')
_BRACKETS = re.compile(r"\[[^\]]*\]")
_CONDITION = re.compile(
    r"\[(<=|>=|<>|<|>|=)([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[Ee][-+]?[0-9]+)?)\]"
)
_COMPARISONS = {"<": lt, "<=": le, ">": gt, ">=": ge, "=": eq, "<>": ne}
_DIGITS = re.compile(r"([#0?,]*[#0?])?(,*)(?:\.([#0?]*))?(,*)([Ee][+-][0#?]+)?")
# A spreadsheet keeps no more significant digits than this.
_SHOWN = ".15g"


def shown(value: float, number_format: str, full_precision: bool) -> str:
    """The number in plain digits, with a per cent sign if the format has one."""
    percent, layout = _parse(_section(number_format, value))
    exact = full_precision or isinstance(value, int)
    number = Decimal(repr(value) if exact else _without_noise(value))
    if not number.is_finite():
        return repr(value)
    number = EXACT.scaleb(number, 2 * len(percent))
    if full_precision or layout is None:
        return (f"{number:f}" if -10 < number.adjusted() < 21 else f"{number:e}") + percent
    whole, thousands, decimals, more_thousands, scientific = layout.groups("")
    number = EXACT.scaleb(number, -3 * len(thousands + more_thousands))
    unit = Decimal(f"1e-{len(decimals)}")
    power = 0
    if scientific and number:
        # With ##0.0E+0 the exponent is a multiple of three.
        step = max(len(whole), 1)
        power = number.adjusted() // step * step
        if EXACT.quantize(EXACT.scaleb(number, -power), unit).adjusted() >= step:
            power += step
    text = f"{EXACT.quantize(EXACT.scaleb(number, -power), unit):f}"
    # The digits of # and ? are shown only where they are not zero.
    cut = len(text) - (len(decimals) - len(decimals.rstrip("#?")))
    text = (text[:cut] + text[cut:].rstrip("0")).rstrip(".")
    return text + (f"e{power}" if scientific else "") + percent


def _without_noise(value: float) -> str:
    """A difference such as 98.39 - 97.62 is stored as 0.769999999999996, and shown as 0.77."""
    short = format(value, ".8g")
    return short if float(short) == float(format(value, ".13g")) else format(value, _SHOWN)


def _section(number_format: str, value: float) -> str:
    """The part of the format that applies: by its condition, or positive, negative and zero."""
    sections = _sections(number_format)
    if any(condition for condition, _ in sections[:2]):
        for n, (condition, text) in enumerate(sections):
            if condition and _COMPARISONS[condition[1]](value, float(condition[2])):
                return text
            # Of three sections, the first two keep their usual meaning if they state no other.
            if not condition and (n == len(sections) - 1 or (value > 0, value < 0, True)[n]):
                return text
        return "General"
    wanted = 1 if value < 0 else 2 if value == 0 else 0
    text = sections[wanted][1] if wanted < len(sections) else ""
    return text if re.search("[#0?]|General", text) else sections[0][1]


@lru_cache(maxsize=256)
def _sections(number_format: str) -> list[tuple[re.Match[str] | None, str]]:
    """Those for numbers. A fourth is for text."""
    sections = _LITERAL.sub("", number_format[:255]).split(";")[:3]
    return [
        (_CONDITION.search(text), _BRACKETS.sub("", text)) for text in sections if "@" not in text
    ] or [(None, "General")]


@lru_cache(maxsize=256)
def _parse(section: str) -> tuple[str, re.Match[str] | None]:
    first = re.search(r"[#0?]|\.[#0?]", section)
    layout = _DIGITS.match(section, first.start()) if first and "/" not in section else None
    return "%" * ("%" in section), layout
