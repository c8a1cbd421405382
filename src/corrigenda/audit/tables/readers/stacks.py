"""Tables of one kind as a single table, with columns for what tells them apart."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import refuse_cells
from corrigenda.audit.tables.names import distinct
from corrigenda.audit.tables.readers.choice import Candidate
from corrigenda.audit.tables.readers.fields import fields_of
from corrigenda.audit.tables.table import Table

Settings = Mapping[str, str]

# How far above a table its settings may stand.
_REACH = 12
_MOST_SETTINGS, _MOST_CROSSED = 60, 500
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
    """The first settings that tell the tables apart are its keys. Others that differ come last."""
    header = list(dict.fromkeys(name for table in tables for name in table.header))
    keys, others = [], []
    labels: list[tuple[str, ...]] = [()] * len(tables)
    for name in islice(dict.fromkeys(name for each in settings for name in each), _MOST_SETTINGS):
        values = [each.get(name, "") for each in settings]
        longer = [(*label, value) for label, value in zip(labels, values, strict=True)]
        if len(set(longer)) > len(set(labels)):
            keys.append(name)
            labels = longer
        elif len(set(values)) > 1:
            others.append(name)
    width = len(keys) + len(header) + len(others)
    refuse_cells(width * sum(len(table.rows) for table in tables), tables[0].source)
    rows, places = [], []
    for table, own in zip(tables, settings, strict=True):
        at = {name: j for j, name in enumerate(table.header)}
        before, after = ([own.get(name, "") for name in names] for names in (keys, others))
        for i, row in enumerate(table.rows):
            rows.append(
                [*before, *(row[at[name]] if name in at else "" for name in header), *after]
            )
            places.append(table.where(i))
    # The results keep their names.
    added = distinct([*header, *keys, *others])[len(header) :]
    header = [*added[: len(keys)], *header, *added[len(keys) :]]
    return replace(tables[0], header=header, rows=rows, lines=(), places=places, short_header=())


def crossed(values: Mapping[str, str]) -> Iterator[tuple[list[str], list[list[str]]]]:
    """Headers and rows out of names with two parts, as in cg_time, cg_steps and lu_time."""
    parts = {name: re.split(r"[ _]+", name) for name in islice(values, _MOST_CROSSED)}
    for cut in (1, 2, -1, -2):
        rows: dict[str, dict[str, str]] = defaultdict(dict)
        for name, words in parts.items():
            if len(words) > abs(cut):
                rows[" ".join(words[:cut])][" ".join(words[cut:])] = values[name]
        counts = Counter(column for row in rows.values() for column in row)
        header = [column for column, count in counts.items() if count > 1]
        kept = [[key, *(row.get(column, "") for column in header)] for key, row in rows.items()]
        if len(header) > 1:
            yield ["", *header], [row for row in kept if any(row[1:])]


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
        shared = _shared([_named(above) for above in contexts])
        settings = [{**own, **more} for own, more in zip(settings, shared, strict=True)]
    return stacked(tables, settings)


def _of_titles(titles: Sequence[str]) -> Sequence[Settings]:
    """The numbers that are named in them, such as Re = 100, or else the titles themselves."""
    if len({re.sub(r"[-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?", "", title) for title in titles}) == 1:
        named = _shared([_named([re.sub(r"(?<=[A-Za-z])_?(?=\d)", " ", t)]) for t in titles])
        if len({tuple(each.values()) for each in named}) == len(set(titles)):
            return named
    # As in `Solver: cg` and `Solver: lu`.
    names, _, values = zip(
        *(title.strip(_ORNAMENT).partition(": ") for title in titles), strict=True
    )
    if len(set(names)) == 1 and all(values):
        return [{names[0]: value} for value in values]
    return [{"case": title.strip(_ORNAMENT)} for title in titles]


def _named(lines: Sequence[str]) -> Settings:
    return {name or "case": value for line in lines for name, value in fields_of(line).values}


def _shared(settings: Sequence[Settings]) -> Sequence[Settings]:
    """Those that every table has."""
    names = [name for name in settings[0] if all(name in each for each in settings)]
    return [{name: each[name] for name in names} for each in settings]
