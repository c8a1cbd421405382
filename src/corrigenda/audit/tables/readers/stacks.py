"""Tables of one kind as a single table, with columns for what tells them apart."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import refuse_cells
from corrigenda.audit.tables.names import distinct
from corrigenda.audit.tables.readers.choice import Candidate
from corrigenda.audit.tables.readers.fields import fields_of
from corrigenda.audit.tables.table import Table

Settings = Mapping[str, str]

# How far above a table its settings may stand.
_REACH = 12
_ORNAMENT = "#%=*-_:[] \t"


def with_stacks(found: Sequence[Candidate], lines: Sequence[str] = ()) -> Iterator[Candidate]:
    """The tables, and then those of each header as one. `lines` are those of their file."""
    yield from found
    groups: dict[tuple[str, ...], list[tuple[Candidate, list[str]]]] = defaultdict(list)
    floor = 0
    for one in found:
        above = lines[max(floor, one.line - 1 - _REACH) : max(one.line - 1, 0)]
        groups[tuple(one.header)].append((one, list(above)))
        floor = one.line + one.rows - 1
    for header, group in groups.items():
        if len(group) > 1:
            first, rows = group[0][0], sum(one.rows for one, _ in group)
            titles = " ".join(dict.fromkeys(one.title for one, _ in group[:20]))
            title = f"{len(group)} tables as one: {titles}".rstrip(": ")
            read = partial(_stack, group)
            yield Candidate(title, header, rows, read, first.line, f"all:{first.item}")


def stacked(tables: Sequence[Table], settings: Sequence[Settings]) -> Table:
    """A setting becomes a column if it differs between the tables."""
    header = list(dict.fromkeys(name for table in tables for name in table.header))
    keys = [
        name
        for name in dict.fromkeys(name for each in settings for name in each)
        if len({each.get(name, "") for each in settings}) > 1
    ]
    refuse_cells((len(keys) + len(header)) * sum(len(t.rows) for t in tables), tables[0].source)
    rows, places = [], []
    for table, own in zip(tables, settings, strict=True):
        at = {name: j for j, name in enumerate(table.header)}
        for i, row in enumerate(table.rows):
            cells = [row[at[name]] if name in at else "" for name in header]
            rows.append([*(own.get(name, "") for name in keys), *cells])
            places.append(table.where(i))
    # The results keep their names.
    names = distinct([*header, *keys])
    header = [*names[len(header) :], *names[: len(header)]]
    return replace(tables[0], header=header, rows=rows, lines=(), places=places, short_header=())


def _stack(group: Sequence[tuple[Candidate, list[str]]]) -> Table:
    tables, titles, contexts = [], [], []
    for one, above in group:
        with suppress(InputError):
            tables.append(one.read())
            titles.append(one.title)
            contexts.append(above)
    if not tables:
        return group[0][0].read()
    settings = _of_titles(titles)
    # With titles that differ, what else stands above a table is likelier a result of the last.
    if len(set(titles)) < len(titles):
        shared = _shared([_numbers(above) for above in contexts])
        settings = [{**own, **more} for own, more in zip(settings, shared, strict=True)]
    return stacked(tables, settings)


def _of_titles(titles: Sequence[str]) -> Sequence[Settings]:
    """The numbers that are named in them, such as Re = 100, or else the titles themselves."""
    if len({re.sub(r"[-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?", "", title) for title in titles}) == 1:
        named = _shared([_numbers([re.sub(r"(?<=[A-Za-z])_?(?=\d)", " ", t)]) for t in titles])
        if len({tuple(each.values()) for each in named}) == len(set(titles)):
            return named
    return [{"case": title.strip(_ORNAMENT)} for title in titles]


def _numbers(lines: Sequence[str]) -> Settings:
    return {name or "case": value for line in lines for name, value in fields_of(line).numbers}


def _shared(settings: Sequence[Settings]) -> Sequence[Settings]:
    """Those that every table has."""
    names = [name for name in settings[0] if all(name in each for each in settings)]
    return [{name: each[name] for name in names} for each in settings]
