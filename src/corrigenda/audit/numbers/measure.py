"""A number with what is printed around it: an uncertainty, a bound or a unit."""

import math
import re
from collections.abc import Sequence
from decimal import Context, Decimal
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import decimal_mark, exact_value, plain_number, tidy
from corrigenda.audit.numbers.rounding import EXACT, is_finite, last_place, plain_digits
from corrigenda.audit.numbers.units import is_unit

_DIGITS = r"[.,]?[0-9](?:[0-9.,]| (?=[0-9]))*"
_POWER = r"(?: ?[eEdD][+-]?[0-9]+| ?[×x*·] ?10 ?\^? ?(?:\{[+-]?[0-9]+\}|[+-]?[0-9]+))"
_SIZE = rf"{_DIGITS}{_POWER}?(?: ?%)?"
_END = rf"(?:[0-9]*\.[0-9]+|(?!0,[0-9])[0-9]+(?!,[0-9]+ ?[)\]])){_POWER}?%?"
_MARKS = r"(?: ?[*†‡]| ?\^\{[*†‡a-z,]+\})*"
_BOUND = re.compile(r"(<=|>=|[<>≤≥⩽⩾]) ?(.+)")
_SIGNS = {"<=": "≤", "⩽": "≤", ">=": "≥", "⩾": "≥"}
_GROUPED = re.compile(rf"\((.+(?:±|\+).+)\)({_POWER}?)(.*)")
_CENTRE = re.compile(rf"([+-]? ?{_SIZE}){_MARKS} ?")
_ERROR = re.compile(
    rf"(?:(?:±|\+/?-) ?(?P<even>{_SIZE})(?: ?\((?:stat|syst?)\.?\))?"
    r"|\((?P<concise>[0-9]+)\)"
    r"|\(\+(?P<concise_up>[0-9]+)\) ?\(-(?P<concise_down>[0-9]+)\)"
    rf"|[(\[] ?(?P<low>-?{_END})(?:, ?|; ?| to | ?- ?)(?P<high>[+-]?{_END}) ?[)\]]"
    rf"|[(\[] ?(?:± ?|(?:SE|s\.e\.) ?[=:]? ?)?(?P<bracket>[+-]?{_SIZE}) ?[)\]]"
    rf"|\( ?\+ ?(?P<up3>{_SIZE})[ ,;/]*- ?(?P<down3>{_SIZE}) ?\)"
    rf"|\^?\{{? ?\+ ?(?P<up>{_SIZE})[ }}_/{{]*- ?(?P<down>{_SIZE}) ?\}}?"
    rf"|_\{{? ?- ?(?P<down2>{_SIZE})[ }}^{{]*\+ ?(?P<up2>{_SIZE}) ?\}}?"
    r") ?"
)
_TAIL = re.compile(rf"({_POWER}?){_MARKS} ?(.*?){_MARKS}")
_LONGEST = 120
# An interval after a number is taken to hold 95%, which is so many standard errors.
_INTERVAL = 1.96
_LEAST_ORDER = 0.4
_FRACTION_DIGITS = Context(prec=12)


class Measure(NamedTuple):
    # In plain digits.
    centre: str
    # One standard error downwards and upwards; 0 if none is given.
    below: float = 0.0
    above: float = 0.0
    # One of < ≤ > ≥, if the centre is only a bound.
    bound: str = ""
    unit: str = ""
    # It was printed as a fraction or a power, and the digits are ours.
    fraction: bool = False


def read_measure(
    text: str, units: Sequence[str] = (), decimal: str | None = None
) -> Measure | None:
    """None for a dash and for other text. `units` are set aside; any other known unit is kept."""
    if plain := plain_number(text, units, decimal):
        return Measure(plain)
    if len(text) > _LONGEST:
        return None
    text = tidy(text)
    if (exact := exact_value(text)) is not None:
        value = _FRACTION_DIGITS.divide(exact.numerator, exact.denominator)
        return Measure(plain_digits(value), fraction=True)
    try:
        if bound := _BOUND.fullmatch(text):
            sign = _SIGNS.get(bound[1], bound[1])
            plain = plain_number(bound[2], units, decimal)
            measure = Measure(plain) if plain else _uncertain(bound[2], units, decimal)
            return measure._replace(bound=sign) if measure and is_finite(measure.centre) else None
        return _uncertain(text, units, decimal)
    except InputError:
        return None


def with_error_below(measure: Measure, text: str, decimal: str | None = None) -> Measure:
    """With the standard error that the next row prints, as in (0.12)."""
    size = plain_number(tidy(text).strip("()[]±*†‡ "), decimal=decimal or ".")
    if not size or not 0 <= float(size) < math.inf:
        return measure
    error = _at_least_rounding(size)
    return measure._replace(below=error, above=error)


def _uncertain(text: str, units: Sequence[str], decimal: str | None) -> Measure | None:
    if grouped := _GROUPED.fullmatch(text):
        text = grouped[1]
    first = _CENTRE.match(text)
    if not first:
        return None
    errors, position = [], first.end()
    while error := _ERROR.match(text, position):
        errors.append({kind: size for kind, size in error.groupdict().items() if size})
        position = error.end()
    tail = _TAIL.fullmatch(text[position:] + (grouped[2] + grouped[3] if grouped else ""))
    if not tail:
        return None
    power, unit = tail.groups()
    if unit in ("%", *units):
        unit = ""
    if unit and (unit[0] in "-0123456789" or not is_unit(unit)):
        return None
    if decimal is None:
        marks = {decimal_mark(size) for error in errors for size in error.values()}
        decimal = "," if "," in marks else None
    centre = plain_number(first[1], decimal=decimal)
    if not centre or (power and "e" in centre):
        return None
    below = above = 0.0
    for sizes in errors:
        # In 1.23 ± 0.04×10^5 the power belongs to both.
        shared = re.fullmatch(rf"({_DIGITS})( ?[×x·].*)", sizes.get("even", ""))
        if shared and not power and _same_decimals(shared[1], centre):
            sizes["even"], power = shared.groups()
        found = [_size(kind, size, first[1], centre, decimal) for kind, size in sizes.items()]
        down, up = found[0], found[-1]
        if sizes.keys() & {"up", "up3", "concise_up"}:
            down, up = up, down
        below, above = math.hypot(below, down), math.hypot(above, up)
    if power:
        exponent = (plain_number("1" + power) or "").partition("e")[2]
        if not exponent:
            return None
        scale = float(f"1e{exponent}")
        centre, below, above = f"{centre}e{exponent}", below * scale, above * scale
    return Measure(centre, below, above, unit=unit) if math.isfinite(below + above) else None


def _same_decimals(digits: str, centre: str) -> bool:
    return "e" not in centre and last_place(digits.strip().replace(",", ".")) == last_place(centre)


def _size(kind: str, text: str, printed: str, centre: str, decimal: str | None) -> float:
    """One standard error; 0 for a bracket that holds something else, NaN for no number."""
    # No error of 1.23^{+4}_{-1} is given to two places fewer than its number.
    in_last_places = kind.startswith(("up", "down")) and text.isdigit() and "e" not in centre
    if kind.startswith("concise") or (in_last_places and last_place(centre) < -1):
        return float(EXACT.scaleb(Decimal(text), last_place(centre)))
    plain = plain_number(text.rstrip(", "), decimal=decimal)
    if not plain:
        return math.nan
    if kind in ("low", "high"):
        reach = (float(plain) - float(centre)) * (1 if kind == "high" else -1)
        return reach / _INTERVAL if reach >= 0 else math.nan
    size, whole = _at_least_rounding(plain), abs(float(centre))
    relative = "%" in text and "%" not in printed
    if kind == "bracket":
        # A share, a t statistic, or the order of convergence beside an error.
        is_coarse = last_place(plain) > last_place(centre) and size > max(10 * whole, _LEAST_ORDER)
        is_order = "e" not in plain and (size > whole if "e" in centre else is_coarse)
        return 0.0 if relative or text[0] in "+-" or is_order else size
    if not relative:
        return size
    # In 12.3 ± 0.4% the sign may belong to both numbers, so the larger reading holds.
    may_be_points = last_place(plain) <= last_place(centre) or 3 * size < whole
    return max(size * may_be_points, size * whole / 100)


def _at_least_rounding(plain: str) -> float:
    """An error printed as 0.00 is not nothing."""
    return float(plain) or float(f"0.5e{last_place(plain)}")
