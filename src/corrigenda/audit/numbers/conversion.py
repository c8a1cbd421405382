"""The ways to bring a computed number into the unit and scale of a printed one."""

import math
import re
from collections.abc import Iterator
from decimal import Context, Decimal
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.headings import Heading
from corrigenda.audit.numbers.measure import Measure
from corrigenda.audit.numbers.rounding import EXACT, is_finite, plain_digits
from corrigenda.audit.numbers.units import Unit, described, read_unit

_FLOAT_DIGITS = Context(prec=16)
_UNIT_DIGITS = Context(prec=13)
_DIFFERENCE = re.compile(
    r"[Δδ∆-]|^dT|delta|diff|rise|drop|change|increase|decrease|error|dev|range", re.IGNORECASE
)


class Conversion(NamedTuple):
    factor: Decimal = Decimal(1)
    shift: Decimal = Decimal(0)
    note: str = ""
    # It goes against what is printed, so it cannot make a match.
    doubtful: bool = False

    def of(self, measure: Measure) -> Measure:
        if (self.factor == 1 and not self.shift) or not is_finite(measure.centre):
            return measure
        value = _FLOAT_DIGITS.multiply(Decimal(measure.centre), self.factor.normalize(EXACT))
        value = _FLOAT_DIGITS.add(value, self.shift) if self.shift else value
        below, above = (error * float(self.factor) for error in (measure.below, measure.above))
        return measure._replace(centre=plain_digits(value), below=below, above=above)


def conversions(printed: Heading, computed: Heading, may_be_si: bool) -> Iterator[Conversion]:
    """The likeliest first. InputError for units of different dimensions.

    A computed number with no unit is in the printed one, or else in SI if `may_be_si`.
    """
    powers = [(0, "")]
    if (printed.factor, printed.either_way) != (computed.factor, computed.either_way):
        powers = [
            (theirs - ours, _scaled(printed.name, ours, theirs))
            for ours in _powers(printed)
            for theirs in _powers(computed)
        ]
    for unit in _between_units(printed.unit, computed.unit, may_be_si):
        for power, note in powers:
            factor = EXACT.scaleb(unit.factor, power)
            shift = EXACT.scaleb(unit.shift, -printed.factor)
            # Else kelvins under a header that says °C would match.
            doubtful = unit.doubtful and not _DIFFERENCE.search(printed.name)
            yield Conversion(factor, shift, f"{unit.note} {note}".strip(), doubtful)
    # As `w` is taken to be in the millimetres of `w (mm)`. A bare power may also name a case.
    if printed.factor != computed.factor and not (printed.unit and computed.unit):
        note = "Compared without the header's factor; if that is meant, write it in both headers."
        has_unit = any(side.factor and side.unit for side in (printed, computed))
        yield Conversion(note=note, doubtful=not has_unit)


def _powers(heading: Heading) -> list[int]:
    return [heading.factor, -heading.factor] if heading.either_way else [heading.factor]


def _scaled(name: str, printed: int, computed: int) -> str:
    if printed == computed:
        return ""
    return f"By the header's factor, the computed {name} is multiplied by 10^{computed - printed}."


def _between_units(printed: str, computed: str, may_be_si: bool) -> Iterator[Conversion]:
    if not printed or not computed or printed == computed:
        if not may_be_si or computed:
            yield Conversion()
            return
        taken = f"The computed value has no unit, and was taken in {printed}."
        yield Conversion(note="" if printed == "%" else taken)
        if (unit := read_unit(printed)) and (unit.scale != 1 or unit.offset):
            source = "a fraction" if printed == "%" else "SI"
            note = f"The computed value has no unit, and was converted from {source} to {printed}."
            yield _ratio(Unit(1.0, unit.dimensions), unit, note)
        return
    ours, theirs = read_unit(printed), read_unit(computed)
    if not ours or not theirs:
        raise InputError(f"{computed!r} cannot be converted to {printed!r}")
    if ours.dimensions != theirs.dimensions:
        raise InputError(
            f"the printed unit {printed} ({described(ours.dimensions)}) and the computed unit "
            f"{computed} ({described(theirs.dimensions)}) have different dimensions"
        )
    ours, theirs = _in_radians(ours, printed, computed), _in_radians(theirs, computed, printed)
    note = f"Converted from {computed} to {printed}"
    conversion = _ratio(theirs, ours, f"{note}.")
    yield conversion
    if conversion.shift:
        note = f"{note}, as a difference of temperatures."
        yield Conversion(conversion.factor, note=note, doubtful=True)
    elif [printed, computed].count("rpm") == 1 and not _is_angular(printed, computed):
        turn = math.tau if printed == "rpm" else 1 / math.tau
        yield _ratio(theirs._replace(scale=theirs.scale * turn), ours, f"{note}, counting turns.")


def _is_angular(*units: str) -> bool:
    """Whether 1/min is not left open between radians and turns."""
    return any(angle in unit for unit in units for angle in ("rad", "deg", "°", "Hz"))


def _in_radians(unit: Unit, text: str, other: str) -> Unit:
    """Beside an angular speed, a hertz is a whole turn in a second."""
    is_turn = text.endswith("Hz") and any(angle in other for angle in ("rad", "rpm", "deg", "°"))
    return unit._replace(scale=unit.scale * math.tau) if is_turn else unit


def _ratio(source: Unit, target: Unit, note: str) -> Conversion:
    sizes = source.scale / target.scale, (source.offset - target.offset) / target.scale
    factor, shift = (_UNIT_DIGITS.create_decimal(repr(size)) for size in sizes)
    return Conversion(factor, shift, note)
