"""Arrays that a program writes entry by entry, as in `c(2, 16) := 0.25;`, as tables."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from corrigenda.audit.limits import MAX_CELLS
from corrigenda.audit.tables.names import distinct
from corrigenda.audit.tables.readers.aligned import is_number
from corrigenda.audit.tables.readers.choice import Candidate, candidate
from corrigenda.audit.tables.table import Table

_ENTRY = re.compile(
    r" *([^\W\d]\w{0,40}) ?[(\[]([-+.\w, ]{1,80})[)\]] *:?= *([^\s;,]{1,60}) ?[;,]?"
)
# The line and the value of each entry, by its indices and its array.
_Entries = dict[tuple[str, ...], dict[str, tuple[int, str]]]


def indexed_tables(lines: Sequence[str], source: str) -> Iterator[Candidate]:
    """Arrays with as many indices are columns of one table, until an entry comes again."""
    runs: dict[int, list[_Entries]] = defaultdict(lambda: [{}])
    for n, line in enumerate(lines, 1):
        if (found := _ENTRY.fullmatch(line.rstrip())) and is_number(found[3]):
            indices = tuple(index.strip() for index in found[2].split(","))
            run = runs[len(indices)]
            if found[1] in run[-1].get(indices, ()):
                run.append({})
            run[-1].setdefault(indices, {})[found[1]] = n, found[3]
    for entries in (entries for run in runs.values() for entries in run):
        names = list(dict.fromkeys(name for row in entries.values() for name in row))
        keys = [j for j, column in enumerate(zip(*entries, strict=True)) if len(set(column)) > 1]
        if keys and len(names) * len(entries) <= MAX_CELLS:
            header = distinct([*(f"index {j + 1}" for j in keys), *names])
            rows = [
                [*(at[j] for j in keys), *(row[name][1] if name in row else "" for name in names)]
                for at, row in entries.items()
            ]
            starts = [min(row.values())[0] for row in entries.values()]
            yield candidate(Table(header, rows, source, starts), f"indexed:{starts[0]}")
