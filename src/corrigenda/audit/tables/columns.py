"""A table's columns as plain numbers, with the decimal mark that the table itself shows."""

import re
from collections.abc import Sequence
from dataclasses import replace

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import (
    bracket_as_power,
    decimal_mark,
    has_signed_power,
    is_plain,
    plain_number,
)
from corrigenda.audit.tables.table import Table

# Plain digits, "" for an empty cell or a dash, None for other text.
Column = list[str | None]
_EITHER_WAY = re.compile(r"-?(?<![0-9.,])([1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9.,])")


def number_columns(table: Table, units: Sequence[str]) -> list[Column]:
    return [_column(table, j, units, mark) for j, mark in enumerate(decimal_marks(table, units))]


def may_group_with_points(table: Table) -> bool:
    """Whether every point could group thousands, and a column mixes 3.230 with 695."""
    columns = [[row[j] for row in table.rows if is_plain(row[j])] for j in range(len(table.header))]
    pointed = [[cell for cell in column if "." in cell] for column in columns]
    return (
        not table.decimal
        and all(_EITHER_WAY.fullmatch(cell) for cells in pointed for cell in cells)
        and any(
            some and any(len(cell) == 3 and "." not in cell for cell in column)
            for some, column in zip(pointed, columns, strict=True)
        )
    )


def with_decimal_from(table: Table, other: Table) -> Table:
    """With the mark under which cells such as 1,234 are found in the other table, if one is."""
    doubtful = [found for row in table.rows for c in row if (found := _EITHER_WAY.search(c))]
    has_commas = any("," in cell for row in table.rows for cell in row)
    if table.decimal or not (has_commas or may_group_with_points(table)):
        return table
    values = [abs(float(cell)) for row in other.rows for cell in row if is_plain(cell)]
    wholes, thousandths = ({round(scale * v) for v in values if v < 1e7} for scale in (1, 1000))
    votes = dict.fromkeys(".,", 0)
    for found in doubtful:
        digits = int(found[1] + found[3])
        votes[found[2]] += digits in thousandths
        votes["." if found[2] == "," else ","] += digits in wholes
    for mark, rival, name in ((".", ",", "point"), (",", ".", "comma")):
        if votes[mark] > 3 * votes[rival]:
            remark = f"{table.source} was read with a decimal {name}, as {other.source} bears out."
            return replace(table, decimal=mark, remark=f"{table.remark} {remark}".strip())
    return table


def _column(table: Table, j: int, units: Sequence[str], mark: str | None) -> Column:
    column: Column = []
    try:
        for row in table.rows:
            column.append(plain_number(row[j], units, mark))
    except InputError as error:
        raise type(error)(f"{table.place(len(column), j)}: {error}.") from None
    texts = [row[j] for row in table.rows]
    joined = "".join(texts)
    if ("(" in joined or "[" in joined) and any(map(has_signed_power, texts)):
        return [bracket_as_power(text) or plain for text, plain in zip(texts, column, strict=True)]
    return column


def decimal_marks(table: Table, units: Sequence[str]) -> list[str | None]:
    """For each column, how to read 1,234 and 1.234: its own cells decide, else the table's."""
    width = len(table.header)
    if table.decimal:
        return [table.decimal] * width
    texts = ["".join(row) for row in table.rows]
    if not any("," in text or "，" in text for text in texts):
        return [None] * width
    proofs = [
        {decimal_mark(_centre(row[j]), units) for row in table.rows} - {""} for j in range(width)
    ]
    overall = set().union(*proofs) or ({","} if table.semicolons else set())
    return [_mark(proof or overall, table, j) for j, proof in enumerate(proofs)]


def _centre(text: str) -> str:
    return text.partition("±")[0].partition(" (")[0]


def _mark(proof: set[str], table: Table, j: int) -> str | None:
    if proof == {"."}:
        return "."
    if not proof or "." in proof:
        return None
    # Decimal commas alone do not prove that a point groups thousands; 1.234,5 does.
    if ".," in proof or not any("." in row[j] for row in table.rows):
        return ","
    return ""
