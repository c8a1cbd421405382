"""A header as the name of a quantity, a power of ten and a unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from corrigenda.audit.numbers.reading import tidy
from corrigenda.audit.numbers.units import is_unit

_TEN = (
    r"(?:10 ?(?:\^|\*\*) ?(?:[{(] ?(?P<braced>[+-]? ?[0-9]{1,2}) ?[})]|(?P<bare>[+-]?[0-9]{1,2}))"
    r"|1[eE](?P<e>[+-]?[0-9]{1,2})|10(?P<flat>-[0-9]{1,2})|1(?P<zeros>0{2,9}|(?:,000)+))(?![0-9.])"
)
_TIMES = r"[×·*]|(?<![A-Za-z])x"
_FACTOR_AND_UNIT = re.compile(rf"(?:in )?(?P<times>{_TIMES})? ?{_TEN} ?(?:[×·*] ?)?(?P<unit>.*)")
_FACTOR_BEFORE = re.compile(
    rf"(?=10 ?\^|100+ ?[×·*]){_TEN} ?(?:[×·*]|x )? ?(?P<name>[^\s/0-9×·*].*)"
)
_FACTOR_AFTER = re.compile(rf"(?P<name>.*?\S) ?(?:(?P<times>{_TIMES})|/) ?{_TEN}")
_BRACKETED = re.compile(
    r"(?P<name>.*?\S)(?P<gap> ?/? ?)"
    r"(?:\((?P<round>(?:[^()]|\([^()]*\))+)\)|\[(?P<square>[^\[\]]+)\])"
)
_SEPARATED = re.compile(r"(?P<name>.*?\S)(?P<gap>, ?| ?/ ?| in )(?P<unit>.+)")
# As in Re = 2×10^3, where the power is part of the name.
_ENDS_IN_NUMBER = re.compile(r"(?<![\w^])[0-9.]+$")
# Under a header in tiers: u (mm) FEM.
_WITHIN = re.compile(r"(.*?\S (?:\([^()]+\)|\[[^\[\]]+\]))( [^(\[×]+)")
_LONGEST = 200


class Heading(NamedTuple):
    name: str
    # The quantity is the printed number times ten to this power: -3 for both
    # `u (10^-3 m)` and `10^3 u`.
    factor: int = 0
    unit: str = ""
    # Authors mean `u (×10^3)` in both ways, so that the factor may be the inverse.
    either_way: bool = False


@lru_cache(maxsize=4096)
def split_header(header: str) -> Heading:
    """What is neither a factor nor a known unit stays in the name, as in `u (exact)`."""
    if len(header) > _LONGEST:
        return Heading(header)
    heading = Heading(tidy(header))
    for _ in range(2):
        heading = _without_tail(heading) or heading
    if not heading.factor:
        if found := _FACTOR_BEFORE.fullmatch(heading.name):
            return Heading(found["name"], -_power(found), heading.unit)
        found = _FACTOR_AFTER.fullmatch(heading.name)
        if (
            found
            and not _ENDS_IN_NUMBER.search(found["name"])
            and (found["times"] or not found["zeros"])
        ):
            power, times = _power(found), bool(found["times"])
            return Heading(found["name"], -power if times else power, heading.unit, times)
    if heading.factor or heading.unit:
        return heading
    if (tiers := _WITHIN.fullmatch(heading.name)) and (upper := _without_tail(Heading(tiers[1]))):
        return upper._replace(name=upper.name + tiers[2])
    return Heading(header)


def power_in(header: str) -> int:
    """A power of ten anywhere in a header, though it may be no factor."""
    found = re.search(rf"(?<![0-9.]){_TEN}", tidy(header[:_LONGEST]))
    return _power(found) if found else 0


def _without_tail(heading: Heading) -> Heading | None:
    """Takes a unit, a factor or both from the end of the name."""
    if found := _BRACKETED.fullmatch(heading.name):
        tail = (found["round"] or found["square"]).strip()
        # An argument, as in u(t).
        if found["round"] and not found["gap"] and len(tail) == 1 and tail not in "msNK%°":
            return None
    elif found := _SEPARATED.fullmatch(heading.name):
        tail = found["unit"]
        # A ratio or a pair, as in L/h and x,t.
        if " " not in found["gap"] and len(tail) == 1 and tail != "%":
            return None
        # A rate, as in %/km.
        if "/" in found["gap"] and found["name"].endswith("%"):
            return None
    else:
        return None
    name, unit = found["name"].rstrip(" ,/"), tail.removeprefix("in ")
    scaled = _FACTOR_AND_UNIT.fullmatch(tail)
    if scaled and not heading.factor and (not scaled["unit"] or is_unit(scaled["unit"])):
        # Error (100) names a case.
        if scaled["zeros"] and not (scaled["times"] or scaled["unit"]):
            return None
        either_way = bool(scaled["times"]) or not (scaled["unit"] or "/" in found["gap"])
        return Heading(name, _power(scaled), scaled["unit"] or heading.unit, either_way)
    if not heading.unit and unit != "1" and is_unit(unit):
        return heading._replace(name=name, unit=unit)
    return None


def _power(found: re.Match[str]) -> int:
    if found["zeros"]:
        return found["zeros"].count("0")
    return int((found["braced"] or found["bare"] or found["e"] or found["flat"]).replace(" ", ""))
