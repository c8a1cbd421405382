"""The digits that a spreadsheet shows for a number."""

import re
from decimal import Decimal
from functools import lru_cache

from corrigenda.audit.numbers.rounding import EXACT

# Quoted text, escapes, padding, colours, conditions and currencies hold no digits.
_DECORATION = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]| ')
_DIGITS = re.compile(r"([#0?,]*[#0?])?(,*)(?:\.([#0?]*))?(,*)([Ee][+-]0+)?")
# A spreadsheet keeps no more significant digits than this.
_SHOWN = ".15g"


def shown(value: float, number_format: str, full_precision: bool) -> str:
    """The number in plain digits, with a per cent sign if the format has one."""
    percent, layout = _parse(number_format, value < 0)
    exact = full_precision or isinstance(value, int)
    number = Decimal(repr(value) if exact else format(value, _SHOWN))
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


@lru_cache(maxsize=256)
def _parse(number_format: str, negative: bool) -> tuple[str, re.Match[str] | None]:
    sections = _DECORATION.sub("", number_format[:255]).split(";")
    section = sections[1] if negative and len(sections) > 1 and sections[1] else sections[0]
    first = re.search(r"[#0?]|\.[#0?]", section)
    layout = _DIGITS.match(section, first.start()) if first and "/" not in section else None
    return "%" * ("%" in section), layout
