"""Numbers among marks that we cannot interpret, such as 17.5x, and when to look past those."""

import re
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.measure import Measure, read_measure
from corrigenda.audit.numbers.quantity import Pair
from corrigenda.audit.numbers.rounding import agreement

# In 0.3 (p = 0.01) the name is that of another number.
_NAMED = re.compile(r"(?![-+−]?[0-9.]+ ?[(\[,;±])[^=≈]{1,30}[=≈] ?([-+−.0-9].*)")
# Each gives the number, and what to call its marks.
_DRESSES = [
    (re.compile(form), number, marks)
    for form, number, marks in (
        (r"([^ ]*[0-9]),? ?SD ?= ?[0-9.]+", r"\1", "its SD"),
        (_NAMED, r"\1", "its name"),
        (r"(\\[A-Za-z]+)\{([^{}]+)\}", r"\2", r"\1"),
        (r"(\\[A-Za-z]+)\{([-+−]?[0-9.]+)\}\{([-+−]?[0-9]+)\}", r"\2e\3", r"\1"),
        # Strictly a power of Euler's number, but meant as one of ten.
        (r"([-+−]?[0-9][0-9.,]*) ?[eE]\^\{([-+−]?[0-9]+)\}", r"\1e\2", "raising its exponent"),
        (r"([≈∼~〜～]) ?(.+)", r"\2", r"\1"),
        (r"([x×%$€£¥±]) ?([0-9].*)", r"\2", r"\1"),
        (r"(.+±.*[0-9])(?<!10)\^\{[0-9]{1,2}\}", r"\1", "its footnote"),
        (r"([-+−]?[0-9.]+)_\{ ?[0-9.]+\}\^\{ ?[0-9.]+\}", r"\1", "its interval"),
        (r"([^ ]*[0-9]) ?([x×kKMG]|/[0-9]+)", r"\1", r"\2"),
        (r"([-+−]?[0-9][0-9.eE+−-]*%?)(?: ?[(\[↑↓▲▼✓✗].*| [0-9.]+\))", r"\1", "what follows it"),
    )
]
_ROUGH = ("≈", "∼", "~", "〜", "～")
_LONGEST = 120


def without_name(text: str) -> str:
    """387.9 from V = 387.9."""
    return found[1] if (found := _NAMED.fullmatch(text)) else text


def undressed(text: str, decimal: str | None) -> Measure | None:
    """With the marks in the place of its unit."""
    for form, number, marks in _DRESSES if len(text) <= _LONGEST else ():
        if found := form.fullmatch(text):
            with suppress(InputError):
                measure = read_measure(found.expand(number), decimal=decimal)
                if measure and not measure.fraction:
                    return measure._replace(unit=found.expand(marks))
    return None


def vouched_for(pairs: Mapping[int, Pair]) -> dict[int, Pair]:
    """Those whose marks change nothing, since most numbers with the same marks agree without.

    A rough number, or a lone one in an unknown command, can match but is never accused.
    """
    groups: dict[str, dict[int, Pair]] = defaultdict(dict)
    for i, pair in pairs.items():
        groups[pair.printed.unit][i] = pair
    accepted: dict[int, Pair] = {}
    # A list of parameters has another unit in each row.
    agreeing = [agreement(p.printed.centre, Decimal(p.computed.centre)) for p in pairs.values()]
    are_as_printed = agreeing.count("match") > 1 and len(groups) > 1
    for marks, group in groups.items():
        verdicts = [agreement(p.printed.centre, Decimal(p.computed.centre)) for p in group.values()]
        is_rough = marks in _ROUGH
        may_match = is_rough or marks.startswith(("\\", "its name", "what follows"))
        is_vouched = not is_rough and 2 * verdicts.count("match") > max(len(group), 2)
        for (i, pair), verdict in zip(group.items(), verdicts, strict=True):
            if is_vouched or (verdict == "match" and (may_match or are_as_printed)):
                pair.remark = f"Compared without {marks}. {pair.remark}".strip()
                accepted[i] = pair
    return accepted
