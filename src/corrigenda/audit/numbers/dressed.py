"""Numbers among marks that we cannot interpret, such as 17.5x, and when to look past those."""

import re
from collections import defaultdict
from collections.abc import Mapping
from decimal import Decimal

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.measure import Measure, read_measure
from corrigenda.audit.numbers.quantity import Pair
from corrigenda.audit.numbers.rounding import agreement

_DRESSED = re.compile(
    r"(?P<command>\\[A-Za-z]+)\{(?P<inner>[^{}]+)\}"
    r"|(?P<number>[^ ]*[0-9])(?: ?(?P<suffix>[x×kKM])|,? ?SD ?= ?[0-9.]+)"
)


def undressed(text: str, decimal: str | None) -> Measure | None:
    """With the marks in the place of its unit."""
    if not (found := _DRESSED.fullmatch(text)):
        return None
    try:
        measure = read_measure(found["inner"] or found["number"], decimal=decimal)
    except InputError:
        return None
    marks = found["command"] or found["suffix"] or "its SD"
    return measure._replace(unit=marks) if measure and not measure.fraction else None


def vouched_for(pairs: Mapping[int, Pair]) -> dict[int, Pair]:
    """Those whose marks change nothing, since most numbers with the same marks agree without."""
    groups: dict[str, dict[int, Pair]] = defaultdict(dict)
    for i, pair in pairs.items():
        groups[pair.printed.unit][i] = pair
    accepted: dict[int, Pair] = {}
    for marks, group in groups.items():
        verdicts = [agreement(p.printed.centre, Decimal(p.computed.centre)) for p in group.values()]
        if 2 * verdicts.count("match") > max(len(group), 2):
            accepted |= group
            for pair in group.values():
                pair.remark = f"Compared without {marks}."
    return accepted
