"""The labels of a table's rows and columns, whatever the other table holds."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from corrigenda.audit.numbers.reading import exact_value, is_plain, is_value
from corrigenda.audit.numbers.rounding import significant
from corrigenda.audit.tables.anchors.digits import rounded
from corrigenda.audit.tables.compound import parts
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.names import undistinguished
from corrigenda.audit.tables.table import Table

_MOST_LABELS, _SAMPLE = 5, 200
# The values of a parameter are short.
_MOST_DIGITS = 3
_SWITCHES = [{"0", "1"}, {"false", "true"}]
_is_position = re.compile("#[0-9]+").fullmatch


def label_columns(keyed: KeyedTable) -> list[int]:
    """The words at the start of each row, and as many settings as tell the rows apart."""
    rows, found = keyed.table.rows, list[int]()
    for j in range(min(len(keyed.table.header) - 1, _MOST_LABELS)):
        if is_worded(keyed, j):
            found.append(j)
        elif not is_setting(keyed, j):
            break
        elif not found or _kinds(keyed, found) < len(rows):
            # Under the name of a group, a result would tell its rows apart as well.
            is_last = not any(is_worded(keyed, n) for n in range(j + 1, len(rows[0]))[:2])
            if found and is_last and not (_is_whole(keyed, j) or _recurs(keyed, j)):
                break
            found.append(j)
        else:
            break
    return found


def is_worded(keyed: KeyedTable, j: int) -> bool:
    cells = zip(keyed.table.rows[:_SAMPLE], keyed.numbers[j], strict=False)
    filled = [(row[j], number) for row, number in cells if number != ""]
    return 2 * sum(n is None and not _is_numeric(text) for text, n in filled) > len(filled)


def _is_numeric(text: str) -> bool:
    return is_value(text) or bool(rounded(text)) or (text[:1] in "[(" and len(parts(text)) > 1)


def column_labels(table: Table) -> list[str]:
    """A name that repeats, such as `order`, is about the column before it."""
    names = ["" if _is_position(name) else name for name in undistinguished(table.header)]
    counts = Counter(names)
    return [
        f"{names[j - 1]} {name}" if name and j > 1 and counts[name] > 1 else name
        for j, name in enumerate(names)
    ]


def row_labels(keyed: KeyedTable, columns: Sequence[int]) -> list[str]:
    """With each number in one spelling."""
    keyed = replace(keyed, keys=list(columns))
    cells = [[_spelled(*cell) for cell in keyed.cells(j)] for j in columns]
    for j, column in zip(columns, cells, strict=True):
        # A switch that is on says what its column's name says.
        if {cell.lower() for cell in column} in _SWITCHES and not keyed.table.headless:
            name = keyed.table.header[j]
            column[:] = [f"{c} {name}" if c.lower() in ("1", "true") else c for c in column]
    return [" ; ".join(row) for row in zip(*cells, strict=True)] or [""] * len(keyed.table.rows)


def _spelled(text: str, number: str | None) -> str:
    if number and is_plain(number):
        return f"{float(number):.9g}".replace("e+", "e")
    exact = exact_value(text) if "/" in text or "^" in text else None
    return text if exact is None else f"{float(exact):.9g}"


def _kinds(keyed: KeyedTable, columns: list[int]) -> int:
    return len(set(row_labels(keyed, columns)))


def _is_whole(keyed: KeyedTable, j: int) -> bool:
    return all(
        number and "." not in number for number in keyed.numbers[j][:_SAMPLE] if number != ""
    )


def _recurs(keyed: KeyedTable, j: int) -> bool:
    cells = [row[j] for row in keyed.table.rows[:_SAMPLE] if row[j]]
    return 3 * len(set(cells)) <= 2 * len(cells)


def is_setting(keyed: KeyedTable, j: int) -> bool:
    numbers = [number for number in keyed.numbers[j][:_SAMPLE] if number]
    if j and any("±" in row[j] or "(" in row[j] for row in keyed.table.rows[:9]):
        return False
    if _recurs(keyed, j):
        return True
    long = sum("." in n and significant(n.rstrip("0")) > _MOST_DIGITS for n in numbers)
    if len(keyed.table.rows) == 1 and len(keyed.numbers) > 3:
        return j == 0 and _is_whole(keyed, j)
    if j == 0:
        return 2 * long <= len(numbers)
    return not long
