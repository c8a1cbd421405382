"""A document's table as a sheet of numbers, with no one to say how it should be read."""

import re
from dataclasses import replace
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import tidy, undeclared_unit
from corrigenda.audit.tables.derived.sheet import Sheet
from corrigenda.audit.tables.table import Table

MOST_CELLS = 20_000
BRACKETS = "(in brackets)"
_NUMBER = r"[-+]?[0-9][0-9.,]*(?:[eE][-+]?[0-9]+| ?× ?10\^\{[-+]?[0-9]+\})?"
_TWO_NUMBERS = re.compile(rf"({_NUMBER}) ?%? ?\(({_NUMBER} ?[%×]?|-+)\)")


class Prepared(NamedTuple):
    sheet: Sheet
    # The units that follow its numbers, and the decimal mark if the table leaves that open.
    units: list[str]
    decimal: str
    # For each column of the sheet, the printed one that it comes from.
    origins: list[int]


def prepare(table: Table, split: bool = True) -> Prepared:
    """With `split`, a number in brackets, as in 45 (12%), gets a column of its own."""
    if len(table.header) * len(table.rows) > MOST_CELLS:
        raise InputError(f"It has more than {MOST_CELLS:,} cells, so it was not searched.")
    origins = list(range(len(table.header)))
    if split:
        table, origins = _split(table)
    units = _units(table)
    try:
        return Prepared(Sheet(table, units=units), units, "", origins)
    except InputError:
        # If 1,234 is misread, no relation is found in it, and so nothing is accused.
        return Prepared(Sheet(replace(table, decimal="."), units=units), units, "point", origins)


def _split(table: Table) -> tuple[Table, list[int]]:
    header, columns, origins = [], [], []
    for j, name in enumerate(table.header):
        # A speed-up may be written x1.73.
        texts = [
            re.sub(r"^[x×] ?([0-9.]+)$", r"\1×", row[j]) if j else row[j] for row in table.rows
        ]
        pairs = [_TWO_NUMBERS.fullmatch(tidy(text)) if "(" in text else None for text in texts]
        header.append(name)
        origins.append(j)
        # With no space, 1.23(4) is an uncertainty.
        if j and sum(bool(pair and re.search(r" \(|%", pair[0])) for pair in pairs) > 1:
            columns.append([p[1] if p else text for p, text in zip(pairs, texts, strict=True)])
            texts = [pair[2] if pair else "" for pair in pairs]
            header.append(f"{name} {BRACKETS}")
            origins.append(j)
        columns.append(texts)
    rows = [list(row) for row in zip(*columns, strict=True)]
    return replace(table, header=header, rows=rows, short_header=()), origins


def _units(table: Table) -> list[str]:
    """Those that never share a column with another, or with a bare number."""
    alone: set[str] = set()
    mixed: set[str] = set()
    for column in zip(*table.rows, strict=True):
        texts = [text for text in column if text[:1].isdigit() or text[1:2].isdigit()]
        units = {"×" if text.endswith("×") else undeclared_unit(text) for text in texts}
        (alone if len(units) == 1 else mixed).update(units)
    usable = {unit for unit in alone - mixed if re.fullmatch(r"[^\d\s]{1,12}", unit)}
    return sorted(usable | (mixed & {"×", "x"}))
