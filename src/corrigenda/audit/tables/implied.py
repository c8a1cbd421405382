"""The unit of a computed column whose header states none, where the printed column has one."""

import re
from statistics import median

from corrigenda.audit.numbers.headings import Heading, split_header
from corrigenda.audit.numbers.units import is_unit, read_unit
from corrigenda.audit.tables.anchors.digits import implied_power, rounded
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.pairs import Pairing

_SUFFIX = re.compile(r".+[_.]([A-Za-zµμ]{1,4})")
_CAPITALS = re.compile(r"(.*\S) ?[(\[]([A-Z][A-Z0-9/^ ]{0,12})[)\]]")
# Those that capitals leave in no doubt, as they do MW.
_UNITS = "m mm cm km s ms min g kg kN Pa kPa MPa GPa Hz kHz deg rad"
_SPELLINGS = {unit.upper(): unit for unit in _UNITS.split()}
# Quantities between 0 and 1 that papers print in per cent without saying so.
_SHARES = re.compile(r"(?i)\b(?:accuracy|precision|recall|f_?\{?1|sensitivity|specificity|percent)")
_SAMPLE = 50


def implied_headings(pairing: Pairing, j: int, k: int) -> tuple[Heading, Heading, bool]:
    """Both headings, and whether the computed column may be in SI, or hold fractions.

    Under its own name a column is taken as it stands, but for per cent. Under another,
    nothing says that the two share a unit.
    """
    printed, computed = pairing.printed, pairing.computed
    ours, theirs = _headings(printed.table.header[j], computed.table.header[k])
    if theirs.unit:
        return ours, theirs, False
    if _in_per_cent(printed, j):
        is_alike = _in_per_cent(computed, k)
        return ours if is_alike else ours._replace(unit="%"), theirs, not is_alike
    is_open = pairing.is_guessed(j) or (not ours.unit and _SHARES.search(ours.name))
    if not is_open or (ratio := _ratio(pairing, j, k)) is None or 0.5 < ratio < 2:
        return ours, theirs, False
    power = 0 if ours.factor else implied_power(printed, j)
    for factor in (power, -power) if power else ():
        if 0.9 < ratio * 10.0**factor < 1.1:
            return ours._replace(factor=factor), theirs, False
    if not ours.unit:
        values = [abs(float(n)) for n in computed.numbers[k] if n]
        is_share = 99 < ratio < 101 and median(values) <= 1 and not ours.factor
        return ours._replace(unit="%" * is_share), theirs, is_share
    if (found := _SUFFIX.fullmatch(theirs.name)) and _converts(found[1], ours.unit):
        return ours, theirs._replace(unit=found[1]), False
    return ours, theirs, True


def units_clash(printed: str, computed: str) -> bool:
    ours, theirs = _headings(printed, computed)
    return ours.unit != theirs.unit != "" != ours.unit and not _converts(theirs.unit, ours.unit)


def _headings(printed: str, computed: str) -> tuple[Heading, Heading]:
    ours, theirs = split_header(printed), split_header(computed)
    if ours.unit and theirs.unit and theirs.unit != ours.unit and _converts(computed, ours.unit):
        # The header is nothing but its unit, as in kcal/mol.
        return ours, theirs if _converts(theirs.unit, ours.unit) else Heading("", unit=computed)
    return _with_capital_unit(ours, theirs), _with_capital_unit(theirs, ours)


def _with_capital_unit(heading: Heading, other: Heading) -> Heading:
    """(MM) may name a method, unless the other header has a length."""
    if heading.unit or not other.unit or not (found := _CAPITALS.fullmatch(heading.name)):
        return heading
    unit = re.sub("[A-Z]+", lambda word: _SPELLINGS.get(word[0], word[0]), found[2])
    return heading._replace(name=found[1], unit=unit) if _converts(unit, other.unit) else heading


def _converts(unit: str, other: str) -> bool:
    a, b = (read_unit(text) for text in (unit, other)) if is_unit(unit) else (None, None)
    return bool(a and b and a.dimensions == b.dimensions)


def _in_per_cent(side: KeyedTable, column: int) -> bool:
    if unit := split_header((side.table.long_header or side.table.header)[column]).unit:
        return unit == "%"
    cells = (row[column] for row in side.table.rows if any(map(str.isdigit, row[column])))
    # That of 12 (30%) or 250 ± 2% is not the result's.
    signs = ("%" in cell.partition("(")[0].partition("±")[0] for cell in cells)
    return next(signs, False) and all(signs)


def _ratio(pairing: Pairing, j: int, k: int) -> float | None:
    """The usual size of a printed number, in computed ones."""
    ours, theirs = pairing.printed.numbers[j], pairing.computed.numbers[k]
    ratios = []
    for _, (i, m) in zip(range(_SAMPLE), pairing.rows.items(), strict=False):
        a = rounded(ours[i] or pairing.printed.table.rows[i][j])
        if a and (b := theirs[m]) and float(b):
            ratios.append(a.value / float(b))
    return sorted(ratios)[len(ratios) // 2] if ratios else None
