"""The tables that a log spells out: a row for each time that its names come round again."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from corrigenda.audit.limits import MAX_CELLS
from corrigenda.audit.tables.names import distinct
from corrigenda.audit.tables.readers.aligned import is_number
from corrigenda.audit.tables.readers.choice import Candidate, candidate
from corrigenda.audit.tables.readers.fields import fields_of
from corrigenda.audit.tables.readers.stacks import crossed
from corrigenda.audit.tables.table import Table

_has_letter = re.compile(r"[^\W\d_]{2}|[^\W\d_] ?[=:]").search
_MOST_LEADERS, _MOST_NAMES, _MOST_KEYS = 40, 200, 6


class _Entry(NamedTuple):
    name: str
    value: str
    line: int
    label: str
    # The last line above it that holds no value.
    heading: str


def log_tables(lines: Sequence[str], source: str) -> Iterator[Candidate]:
    plain = list(_entries(lines))
    # The label of a line may tell its rows apart (CG: …), or its columns (Solving for Ux, …).
    labelled = [e._replace(name=f"{e.label} {e.name}".lstrip(), label="") for e in plain]
    seen = set()
    for entries in (plain, labelled) if any(entry.label for entry in plain) else (plain,):
        for table in _rounds(entries, source):
            if (kind := (*table.header, *table.lines)) not in seen:
                seen.add(kind)
                yield candidate(table, f"log:{table.lines[0]}")
    counts = Counter(entry.name for entry in labelled)
    once = [e for e in labelled if counts[e.name] == 1 and e.name and _is_result(e.value)]
    if once:
        rows = [[entry.name, entry.value] for entry in once]
        table = Table(["name", "value"], rows, source, [entry.line for entry in once])
        yield candidate(table, "log:values")
        for header, cells in crossed({entry.name: entry.value for entry in once}):
            places = [source] * len(cells)
            yield candidate(Table(header, cells, source, places=places), "log:crossed")


def _entries(lines: Sequence[str]) -> Iterator[_Entry]:
    heading = ""
    for n, line in enumerate(lines):
        if not _has_letter(line):
            is_alone = not _is_bare(lines[n + 1] if n + 1 < len(lines) else "")
            if n and is_alone and _is_bare(line):
                yield from (_Entry(*pair, n + 1, "", "") for pair in _under(lines[n - 1], line))
            continue
        label, values = fields_of(line)
        names = [name for name, _ in values]
        # A row of a table has numbers without names.
        if not values or names.count("") > max(len(names) // 2, 1):
            heading = label if label and not values else heading
            continue
        if not all(names):
            names = [name or f"#{j + 1} {''.join(names[:2])}" for j, name in enumerate(names)]
        for name, (_, value) in zip(distinct(names), values, strict=True):
            yield _Entry(name, value, n + 1, label, heading)


def _is_result(text: str) -> bool:
    return text[-1:].isdigit() and bool(is_number(re.sub("[,/−]", "", text)))


def _is_bare(line: str) -> bool:
    return bool(line.strip()) and all(map(_is_result, line.split(None, _MOST_NAMES)))


def _under(names: str, values: str) -> list[tuple[str, str]]:
    """One line of numbers, each of which ends where its name above it does."""
    found = list(re.finditer(r"\S+", values))
    ends = [match.end() for match in found]
    if len(names.rstrip()) != ends[-1] or any(names[end : end + 1].strip() for end in ends):
        return []
    cut = [names[a:b].strip() for a, b in zip([0, *ends], ends, strict=False)]
    pairs = [(name, match[0]) for name, match in zip(cut, found, strict=True)]
    return pairs if all(name and not is_number(name) for name in cut) else []


def _rounds(entries: list[_Entry], source: str) -> Iterator[Table]:
    """A table for each depth of loop, led by the first name that comes so often."""
    counts = Counter(entry.name for entry in entries)
    names = [name for name, count in counts.items() if count > 1][:_MOST_NAMES]
    spans: dict[str, list[int]] = {}
    for n, entry in enumerate(entries):
        spans.setdefault(entry.name, [n, n])[1] = n
    leaders: list[str] = []
    for name in names:
        if not any(counts[x] == counts[name] and spans[x][1] > spans[name][0] for x in leaders):
            leaders.append(name)
    for leader in leaders[:_MOST_LEADERS]:
        before, after = names[: names.index(leader)], names[names.index(leader) :]
        outer = [name for name in before if counts[name] < counts[leader]]
        inner = [name for name in after if counts[name] <= counts[leader]]
        outer = [name for name in outer if spans[name][1] > spans[leader][0]][:_MOST_KEYS]
        if counts[leader] * len(inner) <= MAX_CELLS:
            yield from _round(entries, outer, inner, source)


def _round(
    entries: list[_Entry], outer: list[str], inner: list[str], source: str
) -> Iterator[Table]:
    settings = dict.fromkeys(outer, "")
    records: list[dict[str, str]] = []
    firsts: list[_Entry] = []
    wanted, doubled, is_open = set(inner), set(), False
    for _, group in groupby(entries, attrgetter("line")):
        line = list(group)
        # Several lines may start with the same `Step 3`, and say different things of it.
        goes_on = is_open and all(records[-1].get(e.name, e.value) == e.value for e in line)
        for entry in line:
            if entry.name in settings:
                is_open = is_open and settings[entry.name] == entry.value and goes_on
                settings[entry.name] = entry.value
            elif entry.name == inner[0] and not (is_open and goes_on and _adds(line, records[-1])):
                records.append({**settings, entry.name: entry.value})
                firsts.append(entry)
                is_open = True
            elif is_open and entry.name in wanted:
                if records[-1].get(entry.name, entry.value) != entry.value:
                    doubled.add(entry.name)
                records[-1][entry.name] = entry.value
    # A name that comes twice in a round, or in few rounds, belongs to another loop.
    filled = Counter(name for record in records for name in record)
    header = [
        *(name for name in outer if len({record[name] for record in records}) > 1),
        *(name for name in inner if name not in doubled and 2 * filled[name] >= len(records)),
    ]
    labels = [[entry.heading for entry in firsts], [entry.label for entry in firsts]]
    labels = [column for column in labels if len(set(column)) > 1]
    columns = [_counted([record.get(name, "") for record in records]) for name in header]
    rows = list(map(list, zip(*labels, *columns, strict=True)))
    header = ["case"] * len(labels) + ["" if name[0] == "#" else name for name in header]
    if len(header) > 1 and any(map(_is_result, rows[0])):
        yield Table(distinct(header), rows, source, [entry.line for entry in firsts])


def _counted(column: list[str]) -> list[str]:
    """Step 3/40 is step 3, but h = 1/8 is a fraction."""
    parts = [cell.partition("/") for cell in column]
    counts, totals = ({part[n] for part in parts} for n in (0, 2))
    is_count = all(map(str.isdecimal, totals - {""})) and len(counts) > len(totals)
    return [count for count, _, _ in parts] if is_count else column


def _adds(line: list[_Entry], record: dict[str, str]) -> bool:
    return any(entry.name not in record for entry in line)
