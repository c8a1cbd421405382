"""A unit as printed, read into its size and its dimensions.

pint supplies most definitions, but never sees the text: it reads `m s-1` as metre seconds, `Nm` as
a yarn count, and `exact` as a great many carats.
"""

import math
import re
from collections.abc import Mapping
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, NamedTuple

from corrigenda.audit.numbers.reading import tidy


def _spellings(entries: str) -> dict[str, str]:
    """From `symbol,symbol=name`, where the name is pint's, and is a spelling too."""
    pairs = (entry.rpartition("=") for entry in entries.split())
    return {word: name for words, _, name in pairs for word in (*words.split(","), name) if word}


_PREFIXES = _spellings(
    "f=femto p=pico n=nano μ,u=micro m=milli c=centi d=deci h=hecto k=kilo M=mega G=giga T=tera"
)
_METRIC = _spellings(
    "m,metre=meter g=gram s,sec=second A=ampere K=kelvin mol=mole N=newton Pa=pascal J=joule "
    "W=watt Hz=hertz V=volt C=coulomb F=farad Ω,Ohm=ohm S=siemens T=tesla H=henry Wb=weber "
    "L,l,litre=liter eV=electron_volt Wh=watt_hour rad=radian bar cal=calorie B=byte bit Gy=gray "
    "Sv=sievert Bq=becquerel pc=parsec yr=year"
)
_OTHERS = _spellings(
    "min,mins=minute h,hr,hrs=hour day secs=second in,inches=inch ft,feet=foot yd=yard mi=mile "
    "Å=angstrom t,tonne=metric_ton lb,lbm=pound lbf=force_pound kgf=force_kilogram kip psi ksi "
    "pound_force_per_square_inch atm=standard_atmosphere Torr=torr mmHg dyn=dyne erg Btu "
    "hp=horsepower mph kn=knot rpm=revolutions_per_minute °,deg=degree arcsec arcmin sr=steradian "
    "cd=candela ha=hectare AU=astronomical_unit Ha,Eh=hartree Ry=rydberg bohr cP=centipoise "
    "cSt=centistokes KiB=kibibyte MiB=mebibyte GiB=gibibyte %=percent ‰=permille ppm "
    "fb=femtobarn pb=picobarn nb=nanobarn μb=microbarn barn mM=millimolar μM=micromolar "
    "KN=kilonewton KPa,Kpa,kpa=kilopascal Mpa=megapascal Gpa=gigapascal Kg=kilogram "
    "KHz=kilohertz KJ=kilojoule με=ppm "
    "nM=nanomolar Da=dalton kDa=kilodalton "
    "°C,degC=degree_Celsius °F,degF=degree_Fahrenheit"
)
_NAMES = {
    **{
        prefix + symbol: long + name
        for prefix, long in _PREFIXES.items()
        for symbol, name in _METRIC.items()
        # km and kilometre, but not kmetre.
        if (len(prefix) > 1) == (len(symbol) > 3) or symbol in ("bar", "ohm", "bit")
    },
    **_METRIC,
    **_OTHERS,
}
# What may be run together with the next unit, as in kNm and Pas.
_JOINED = re.compile(r"([kM]?N|kgf?|m?Pa|lbf?|kip|J|W)(mm|cm|m|s|in|ft|kg|mol)")
_TOKEN = re.compile(
    r"(?P<word>°[CF]?|[%‰]|[^\W\d]+|1(?= ?/))|(?P<bracket>[()])|(?P<over>/)"
    r"|(?: ?(?:\^|\*\*) ?[{(]? ?|(?<=[^\W\d]))(?P<power>[+-]?[0-9](?:\.[0-9]+)?)"
    r"(?:(?<=[{(][0-9])/(?P<root>[1-9])|(?<=[{(]-[0-9])/(?P<root2>[1-9]))?"
    r"(?:\}|(?:(?<=\([0-9])|(?<=\(-[0-9])|(?<=\([0-9]/[0-9])|(?<=\(-[0-9]/[0-9]))\))?"
    r"|[ ·*.×-]"
)
_RESPELLED = (
    (re.compile(r"\^\{?°\}? ?|° (?=[CF])"), "°"),
    (re.compile(r"μ "), "μ"),
    (re.compile(r"\bms(?=\^?\{?-[12])"), "m s"),
    (re.compile(r"(?<=W/)(\(?)mK"), r"\1m K"),
)
_LONGEST = 80
_POWERS_OF_TEN = {
    "nano": -9,
    "micro": -6,
    "milli": -3,
    "centi": -2,
    "kilo": 3,
    "mega": 6,
    "giga": 9,
}
# The powers of length, mass, time, current and temperature.
_COHERENT = {
    "radian": (),
    "meter": (1,),
    "gram": (0, 1),
    "second": (0, 0, 1),
    "ampere": (0, 0, 0, 1),
    "kelvin": (0, 0, 0, 0, 1),
    "hertz": (0, 0, -1),
    "newton": (1, 1, -2),
    "pascal": (-1, 1, -2),
    "joule": (2, 1, -2),
    "watt": (2, 1, -3),
}

Factors = tuple[tuple[str, Fraction], ...]


class Unit(NamedTuple):
    # Its size in SI base units.
    scale: float
    # The power of each of length, mass, time, current, temperature, substance and luminosity.
    dimensions: Mapping[str, Fraction]
    # Where its zero lies in base units: 273.15 for °C.
    offset: float = 0.0


def is_unit(text: str) -> bool:
    """Quick, since it needs no definitions."""
    return _factors(text) is not None


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit | None:
    """None for text that is no known unit. `1` and `-` have no dimensions."""
    factors = _factors(text)
    if factors is None:
        return None
    scale, offset = 1.0, 0.0
    dimensions: dict[str, Fraction] = {}
    for name, power in factors:
        factor = _metric(name) or _defined(name)
        scale *= math.pow(factor.scale, power)
        offset = factor.offset if len(factors) == 1 and power == 1 else 0.0
        for base, exponent in factor.dimensions.items():
            dimensions[base] = dimensions.get(base, 0) + exponent * power
    # To 13 digits, so that a millimetre is exactly a thousandth.
    scale, offset = float(f"{scale:.13g}"), float(f"{offset:.13g}")
    kept = {base: power for base, power in sorted(dimensions.items()) if power}
    return Unit(scale, kept, offset) if 0 < scale < math.inf else None


def described(dimensions: Mapping[str, Fraction]) -> str:
    """As in length·time^-2."""
    parts = (base if power == 1 else f"{base}^{power}" for base, power in dimensions.items())
    return "·".join(parts) or "a pure number"


def _metric(name: str) -> Unit | None:
    """The commonest units, for which pint takes longer to load than a paper takes to check."""
    prefix = next((x for x in _POWERS_OF_TEN if name.startswith(x)), "")
    if (powers := _COHERENT.get(name.removeprefix(prefix))) is None:
        return None
    scale = 10.0 ** (_POWERS_OF_TEN.get(prefix, 0) - 3 * name.endswith("gram"))
    bases = zip(("length", "mass", "time", "current", "temperature"), powers, strict=False)
    return Unit(scale, {base: Fraction(power) for base, power in bases})


def _defined(name: str) -> Unit:
    zero, one = (_registry().Quantity(size, name).to_base_units() for size in (0.0, 1.0))
    dimensions = {base.strip("[]"): Fraction(x) for base, x in one.dimensionality.items()}
    return Unit(one.magnitude - zero.magnitude, dimensions, zero.magnitude)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@lru_cache(maxsize=1024)
def _factors(text: str) -> Factors | None:
    """pint's name and the power of each factor. All that follows a slash is below it."""
    if not 0 < len(text) <= _LONGEST:
        return None
    text = tidy(text)
    if text in ("1", "-", "--", "dimensionless"):
        return ()
    for pattern, spelling in _RESPELLED:
        text = pattern.sub(spelling, text)
    factors: list[tuple[str, Fraction]] = []
    # For each open bracket: its first factor, and the signs around and within it.
    groups: list[tuple[int, int, int]] = []
    last, outer, sign, position = 0, 1, 1, 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token:
            return None
        position = token.end()
        if token["word"] and token["word"] != "1":
            if not (names := _names(token["word"])):
                return None
            factors += [(name, Fraction(sign)) for name in names]
            last = len(factors) - 1
        elif token["over"]:
            sign = -outer
        elif token["bracket"] == "(":
            groups.append((len(factors), outer, sign))
            outer = sign
        elif token["bracket"]:
            if not groups:
                return None
            last, outer, sign = groups.pop()
        elif token["power"]:
            power = Fraction(token["power"]) / int(token["root"] or token["root2"] or 1)
            factors[last:] = [(name, own * power) for name, own in factors[last:]]
    sound = factors and not groups and all(0 < abs(power) < 10 for _, power in factors)
    return tuple(factors) if sound and text[-1] not in "/-·*" else None


def _names(word: str) -> list[str]:
    if word in _NAMES:
        return [_NAMES[word]]
    if len(word) > 3 and word[-1] == "s" and word[:-1] in _NAMES and word.islower():
        return [_NAMES[word[:-1]]]
    joined = _JOINED.fullmatch(word)
    return [_NAMES[part] for part in joined.groups()] if joined else []
