"""What a table's key columns say, in a form in which two spellings of one key are equal."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Context, Decimal
from functools import cached_property
from itertools import islice

from corrigenda.audit.numbers.dressed import undressed
from corrigenda.audit.numbers.headings import split_header
from corrigenda.audit.numbers.reading import exact_value, is_value, plain_number
from corrigenda.audit.numbers.rounding import agreement, is_finite, significant
from corrigenda.audit.numbers.units import read_unit
from corrigenda.audit.tables.columns import Column
from corrigenda.audit.tables.names import compact, distinct, folded
from corrigenda.audit.tables.table import Table, positions

Part = Decimal | str

# Enough to tell keys apart, and too few to see that 0.1 + 0.2 is not 0.3.
_KEY_DIGITS = Context(prec=13)
_SAMPLE = 200
_DITTO = ("", '"', "〃", "”", "″")
_is_spread = re.compile(
    r"(?:[(\[][^a-df-zA-DF-Z]*[0-9][^a-zA-Z]*[)\]]|± ?[0-9.]+)[*^{}†]*"
).fullmatch


@dataclass(frozen=True)
class KeyedTable:
    table: Table
    numbers: list[Column]
    # Empty where every column is a result.
    keys: list[int]

    def cells(self, j: int) -> list[tuple[str, str | None]]:
        """A key column's texts and numbers. A blank outer key continues the one above it."""
        cells = [(row[j], n) for row, n in zip(self.table.rows, self.numbers[j], strict=True)]
        if j in self.keys[:-1]:
            for i in range(1, len(cells)):
                cells[i] = cells[i - 1] if cells[i][0] in _DITTO else cells[i]
        return cells

    def labels(self) -> list[str]:
        """No two rows with results have the same one."""
        parts = [[_label(*cell) for cell in self.cells(j)] for j in self.keys or [0]]
        labels = [", ".join(row) for row in zip(*parts, strict=True)]
        for i, above in self.errors.items():
            labels[i] = f"{labels[above]} (below)"
        if not self.keys and len(self.table.header) == 1:
            return positions(len(labels))
        if len(set(labels)) < len(labels):
            rows = sorted([*self.live, *self.errors])
            for i, label in zip(rows, distinct([labels[i] for i in rows]), strict=True):
                labels[i] = label
        return labels

    def name(self, j: int) -> str:
        """As an option gives it."""
        return self.table.header[j] or f"#{j + 1}"

    def has_figures(self, j: int) -> bool:
        """Whether a column holds a number, plain or with more to it."""
        return any(self.is_figure(i, j) for i in range(len(self.table.rows)))

    def is_of_figures(self, j: int) -> bool:
        """Whether a quarter of a column's cells are, so that it is no column of labels."""
        filled = list(islice((i for i, row in enumerate(self.table.rows) if row[j]), _SAMPLE))
        figures = [i for i in filled if self.is_figure(i, j)]
        texts = [i for i in filled if self.numbers[j][i] is None]
        return bool(figures) and 4 * len(figures) >= len({*figures, *texts})

    def row_has_figures(self, i: int) -> bool:
        return any(self.is_figure(i, j) for j in self.results)

    def is_figure(self, i: int, j: int) -> bool:
        number = self.numbers[j][i]
        if number is not None:
            return bool(number)
        text = self.table.rows[i][j]
        return is_value(text) or (any(map(str.isdigit, text)) and bool(undressed(text, ".")))

    @cached_property
    def results(self) -> list[int]:
        return [j for j in range(len(self.table.header)) if j not in self.keys]

    @cached_property
    def live(self) -> list[int]:
        """The rows that are neither subheadings nor errors."""
        results, errors = self.results, self.errors
        return [
            i
            for i, row in enumerate(self.table.rows)
            if results and (row[results[0]] or any(row[j] for j in results)) and i not in errors
        ]

    @cached_property
    def errors(self) -> dict[int, int]:
        """Each row of standard errors or intervals, with the row of estimates above it."""
        errors: dict[int, int] = {}
        rows, last = self.table.rows, self.keys[-1] if self.keys else 0
        for i in range(1, len(rows)):
            if rows[i][last] in ("", rows[i - 1][last]):
                cells = [rows[i][j] for j in self.results if rows[i][j]]
                above = errors.get(i - 1, i - 1)
                estimates = [rows[above][j] for j in self.results if rows[above][j]]
                if cells and all(map(_is_spread, cells)) and not all(map(_is_spread, estimates)):
                    errors[i] = above
        return errors


def key_parts(
    printed: KeyedTable, j: int, computed: KeyedTable, k: int
) -> tuple[list[Part], list[Part]]:
    """Each row's key in the printed column, and in the computed one."""
    ours, theirs = printed.cells(j), computed.cells(k)
    if _is_mostly_blank(theirs) and not _is_mostly_blank(ours):
        # It names a group on its first row only, so it stands for all of them.
        theirs = replace(computed, keys=[k, k]).cells(k)
    if (scale := _scale(printed.table.header[j], computed.table.header[k])) != 1:
        theirs = [(t, f"{Decimal(n) * scale:f}" if n and is_finite(n) else n) for t, n in theirs]
    form = folded if _case_is_idle(ours) and _case_is_idle(theirs) else compact
    left, right = [_part(*cell, form) for cell in ours], [_part(*cell, form) for cell in theirs]
    aliases = _rounded_keys(left, ours, right)
    return left, [aliases.get(part, part) for part in right] if aliases else right


def _is_mostly_blank(cells: Sequence[tuple[str, str | None]]) -> bool:
    return 2 * sum(not text for text, _ in cells[:_SAMPLE]) > min(len(cells), _SAMPLE)


def _scale(printed: str, computed: str) -> Decimal:
    """What turns a computed key into the printed unit."""
    ours, theirs = split_header(printed), split_header(computed)
    if not (ours.unit and theirs.unit) or ours[1:] == theirs[1:]:
        return Decimal(1)
    a, b = read_unit(ours.unit), read_unit(theirs.unit)
    if not (a and b and a.scale) or a.dimensions != b.dimensions or a.offset != b.offset:
        return Decimal(1)
    return Decimal(f"{b.scale / a.scale:.13g}").scaleb(theirs.factor - ours.factor)


def _label(text: str, number: str | None) -> str:
    return number if number and (text[-1].isdigit() or not is_finite(number)) else text


def _case_is_idle(cells: Sequence[tuple[str, str | None]]) -> bool:
    texts = {compact(text) for text in {text for text, number in cells if not number}}
    return len(texts) == len({folded(text) for text in texts})


def _part(text: str, number: str | None, form: Callable[[str], str]) -> Part:
    if number and number != "nan":
        value = Decimal(number)
        return value if value == value.to_integral_value() else _KEY_DIGITS.plus(value)
    if number is None and (exact := exact_value(text)) is not None:
        return _KEY_DIGITS.divide(Decimal(exact.numerator), Decimal(exact.denominator))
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
