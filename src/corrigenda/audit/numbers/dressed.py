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
    r"|(?P<about>[≈∼~]) ?(?P<rough>.+)"
    r"|(?P<noted>.+±.*[0-9])(?<!10)\^\{[0-9]{1,2}\}"
    r"|(?P<ranged>[-+−]?[0-9.]+)_\{ ?[0-9.]+\}\^\{ ?[0-9.]+\}"
    r"|(?P<number>[^ ]*[0-9])(?: ?(?P<suffix>[x×kKM]|/[0-9]+)|,? ?SD ?= ?[0-9.]+)"
)


def undressed(text: str, decimal: str | None) -> Measure | None:
    """With the marks in the place of its unit."""
    if not (found := _DRESSED.fullmatch(text)):
        return None
    number = (
        found["inner"] or found["rough"] or found["noted"] or found["ranged"] or found["number"]
    )
    try:
        measure = read_measure(number, decimal=decimal)
    except InputError:
        return None
    other = "its footnote" if found["noted"] else "its interval" if found["ranged"] else "its SD"
    marks = found["command"] or found["about"] or found["suffix"] or other
    return measure._replace(unit=marks) if measure and not measure.fraction else None


def vouched_for(pairs: Mapping[int, Pair]) -> dict[int, Pair]:
    """Those whose marks change nothing, since most numbers with the same marks agree without.

    A rough number, or a lone one in an unknown command, can match but is never accused.
    """
    groups: dict[str, dict[int, Pair]] = defaultdict(dict)
    for i, pair in pairs.items():
        groups[pair.printed.unit][i] = pair
    accepted: dict[int, Pair] = {}
    for marks, group in groups.items():
        verdicts = [agreement(p.printed.centre, Decimal(p.computed.centre)) for p in group.values()]
        is_rough = marks in ("≈", "∼", "~")
        is_vouched = not is_rough and 2 * verdicts.count("match") > max(len(group), 2)
        for (i, pair), verdict in zip(group.items(), verdicts, strict=True):
            if is_vouched or (verdict == "match" and (is_rough or marks.startswith("\\"))):
                pair.remark = f"Compared without {marks}."
                accepted[i] = pair
    return accepted
