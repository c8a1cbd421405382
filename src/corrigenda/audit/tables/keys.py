"""Rows of two tables, paired by their keys."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Context, Decimal

from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.reading import plain_number
from corrigenda.audit.numbers.rounding import agreement, is_finite, significant
from corrigenda.audit.tables.columns import Column
from corrigenda.audit.tables.names import compact, folded, listed
from corrigenda.audit.tables.table import Table

Part = Decimal | str

# Enough to tell keys apart, and too few to see that 0.1 + 0.2 is not 0.3.
_KEY_DIGITS = Context(prec=13)


@dataclass(frozen=True)
class KeyedTable:
    table: Table
    numbers: list[Column]
    keys: list[int]

    def cells(self, j: int) -> list[tuple[str, str | None]]:
        """A key column's texts and numbers. A blank outer key continues the one above it."""
        cells = [(row[j], n) for row, n in zip(self.table.rows, self.numbers[j], strict=True)]
        if j != self.keys[-1]:
            for i in range(1, len(cells)):
                cells[i] = cells[i] if cells[i][0] else cells[i - 1]
        return cells

    def labels(self) -> list[str]:
        parts = [[_label(*cell) for cell in self.cells(j)] for j in self.keys]
        return [", ".join(row) for row in zip(*parts, strict=True)]


def pair_rows(printed: KeyedTable, computed: KeyedTable) -> dict[int, int]:
    """The computed row of each printed row that has one."""
    left, right = [], []
    for j, k in zip(printed.keys, computed.keys, strict=True):
        ours, theirs = printed.cells(j), computed.cells(k)
        form = folded if _case_is_idle(ours) and _case_is_idle(theirs) else compact
        left.append([_part(*cell, form) for cell in ours])
        parts = [_part(*cell, form) for cell in theirs]
        aliases = _rounded_keys(left[-1], ours, parts)
        right.append([aliases.get(part, part) for part in parts] if aliases else parts)
    printed_rows, computed_rows = _index(printed, left), _index(computed, right)
    return {i: computed_rows[key] for key, i in printed_rows.items() if key in computed_rows}


def by_better_first_column(
    printed: KeyedTable, computed: KeyedTable, columns: dict[int, int]
) -> tuple[KeyedTable, KeyedTable]:
    """Keyed by the computed table's first column, if only that one finds every printed row."""
    moved = next((j for j, k in columns.items() if j and k == 0), None)
    if moved is None or _finds_every_row(printed, computed):
        return printed, computed
    other = replace(printed, keys=[moved]), replace(computed, keys=[0])
    return other if _finds_every_row(*other) else (printed, computed)


def _finds_every_row(printed: KeyedTable, computed: KeyedTable) -> bool:
    try:
        return len(pair_rows(printed, computed)) == len(printed.table.rows)
    except InputError:
        return False


def _label(text: str, number: str | None) -> str:
    return number if number and (text[-1].isdigit() or not is_finite(number)) else text


def _case_is_idle(cells: Sequence[tuple[str, str | None]]) -> bool:
    texts = {compact(text) for text in {text for text, number in cells if not number}}
    return len(texts) == len({folded(text) for text in texts})


def _part(text: str, number: str | None, form: Callable[[str], str]) -> Part:
    if number and number != "nan":
        value = Decimal(number)
        return value if value == value.to_integral_value() else _KEY_DIGITS.plus(value)
    if number == "" and not text[:1].isalpha():
        return ""
    text = form(text).replace("+/-", "±")
    if text.startswith("±") and (size := plain_number(text[1:], decimal=".")):
        return f"±{_KEY_DIGITS.normalize(Decimal(size))}"
    return text


def _rounded_keys(
    printed: Sequence[Part], cells: Sequence[tuple[str, str | None]], computed: Sequence[Part]
) -> dict[Part, Part]:
    """Computed keys such as 0.33333333 or 5.6e-17, each with the printed key that it is."""
    spare = set(computed).difference(printed)
    if not spare:
        return {}
    present = set(computed)
    texts = {
        part: number
        for part, (_, number) in zip(printed, cells, strict=True)
        if isinstance(part, Decimal) and part.is_finite() and number and part not in present
    }
    values = sorted(texts)
    aliases: dict[Part, Part] = {}
    for part in spare:
        if isinstance(part, Decimal) and len(part.as_tuple().digits) >= 6:
            at = bisect_left(values, part)
            for value in values[max(at - 1, 0) : at + 1]:
                noise = abs(part - value) <= (abs(value) or Decimal("1e-5")) * Decimal("1e-7")
                if agreement(texts[value], part) == "match" and (
                    noise or significant(texts[value]) >= 3
                ):
                    aliases[part] = value
    claims = Counter(aliases.values())
    return {part: value for part, value in aliases.items() if claims[value] == 1}


def _index(keyed: KeyedTable, parts: list[list[Part]]) -> dict[tuple[Part, ...], int]:
    table = keyed.table
    results = [j for j in range(len(table.header)) if j not in keyed.keys]
    rows: dict[tuple[Part, ...], int] = {}
    for i, key in enumerate(zip(*parts, strict=True)):
        first = rows.setdefault(key, i)
        # Subheadings hold no results, and may repeat.
        if first == i or not any(table.rows[i][j] for j in results):
            continue
        if any(table.rows[first][j] for j in results):
            names = listed([table.header[j] for j in keyed.keys])
            raise InputError(
                f"{table.source}, lines {table.line(first)} and {table.line(i)}: the key "
                f"{keyed.labels()[i]!r} is repeated in {names}. "
                "Name the columns that tell the rows apart: --keys A,B, or keys in paper.yaml."
            )
        rows[key] = i
    return rows
