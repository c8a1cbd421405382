"""Symbols that we may have read one way in a formula and another way in its givens."""

import re
from collections.abc import Iterator, Sequence
from itertools import permutations

from corrigenda.audit.formulas.printed import Printed

_ENTRY = re.compile(r"(\w+)_[ijklmnt]")


def discordant(formulas: Sequence[Printed]) -> str:
    """The first such symbol, if there is one."""
    in_latex = [x for x in formulas if x.statement]
    return next((name for pair in permutations(in_latex, 2) for name in _split(*pair)), "")


def _split(first: Printed, second: Printed) -> Iterator[str]:
    """Names in the first that are, in the second, only an entry of a list or a row of factors."""
    own, others = ({n for x in each.readings for n in x.tree.names} for each in (first, second))
    lists = {n.value for x in second.readings for n in x.tree.walk() if n.kind == "index"}
    for name in sorted(own - others):
        entry = _ENTRY.fullmatch(name)
        is_run = (
            name[1:]
            and {*name} <= others
            and re.search(rf"(?<![\\A-Za-z]){re.escape(name)}\^", second.text)
        )
        if is_run or (entry and entry[1] in lists):
            yield name
