"""A table's columns as plain numbers, with the decimal mark that the table itself shows."""

from collections.abc import Sequence

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import (
    bracket_as_power,
    decimal_mark,
    has_signed_power,
    plain_number,
)
from corrigenda.audit.tables.table import Table

# Plain digits, "" for an empty cell or a dash, None for other text.
Column = list[str | None]


def number_columns(table: Table, units: Sequence[str]) -> list[Column]:
    return [_column(table, j, units, mark) for j, mark in enumerate(decimal_marks(table, units))]


def _column(table: Table, j: int, units: Sequence[str], mark: str | None) -> Column:
    column: Column = []
    try:
        for row in table.rows:
            column.append(plain_number(row[j], units, mark))
    except InputError as error:
        raise InputError(f"{table.place(len(column), j)}: {error}.") from None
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
    proofs = [{decimal_mark(row[j], units) for row in table.rows} - {""} for j in range(width)]
    overall = set().union(*proofs) or ({","} if table.semicolons else set())
    return [_mark(proof or overall, table, j) for j, proof in enumerate(proofs)]


def _mark(proof: set[str], table: Table, j: int) -> str | None:
    if proof == {"."}:
        return "."
    if not proof or "." in proof:
        return None
    # Decimal commas alone do not prove that a point groups thousands; 1.234,5 does.
    if ".," in proof or not any("." in row[j] for row in table.rows):
        return ","
    return ""
