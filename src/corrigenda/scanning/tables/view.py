"""A table as lines that may follow from one another: its columns, or else its rows."""

import re
from collections.abc import Sequence
from functools import cached_property
from itertools import groupby, product
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from corrigenda.audit.tables.derived.sheet import COLUMN, ROW, Position, Sheet

Array = NDArray[np.float64]
# Relations are looked for in so many cases, and then checked in all.
_MOST_CASES = 48
_SUMMARY = re.compile(
    r"(?i)\b(?:(?:sub)?totals?|sum|overall|all|(?:geo)?mean|average|avg|median)\b|[合总總小共]计|平均|[Σ∑]$"
)
# Other statistics of the cases. These words also occur within names, so they must begin one.
_STATISTIC = re.compile(
    r"(?i)\W*(?:pooled )?(?:s\.?[de]\.?[md]?|std?\.? ?(?:dev|err)?|standard (?:dev|err)\w*"
    r"|l\.?s\.?d|c\.?v|min(?:imum)?|max(?:imum)?|range|[pf][- ]?values?)\b(?![-_])"
)
_SIGNS = {"%": "%", "×": "×", "x": "×"}


class Operand(NamedTuple):
    """Some cells, as seen from one case.

    One line's cell here, before, after, or at the first or last place of the panel; the `whole` of
    a line within the panel; or the `sum` or `mean` of several lines here.
    """

    how: Literal["here", "before", "after", "first", "last", "whole", "sum", "mean"]
    lines: tuple[int, ...]


def here(line: int) -> Operand:
    return Operand("here", (line,))


class View:
    """The lines are those of `axis`, and the cases run across them."""

    def __init__(self, sheet: Sheet, axis: int, caption: str = "") -> None:
        self.sheet, self.axis, self.caption = sheet, axis, caption
        cells = [c for c in sheet.entries if axis == COLUMN or c[COLUMN] not in sheet.keys]
        self.lines = sorted({cell[axis] for cell in cells})
        self.cases = sorted({cell[1 - axis] for cell in cells})
        # The lines that may be results.
        self.targets = [k for k in self.lines if axis == ROW or k not in sheet.keys]
        self.summaries = sheet.summaries[axis]
        self.sample = self.cases[: _MOST_CASES - 1] + self.cases[_MOST_CASES - 1 :][-1:]
        self._numbers: dict[Operand, Array] = {}
        self._labels: dict[int, str] = {}

    def cell(self, line: int, case: int) -> Position:
        return (line, case) if self.axis == ROW else (case, line)

    def name(self, line: int) -> str:
        """A row's may go on in the columns before its first number."""
        more = [] if self.axis == COLUMN else self.sheet.table.rows[line][1 : self.cases[0]]
        return " ".join([self.sheet.names[self.axis][line], *more])

    def label(self, line: int) -> str:
        """Its name, with the sign that follows its numbers."""
        if line not in self._labels:
            rows = self.sheet.table.rows
            ends = {rows[i][j][-1:] for i, j in (self.cell(line, k) for k in self.sample[:4])}
            signs = (_SIGNS[end] for end in sorted(ends & _SIGNS.keys()))
            self._labels[line] = " ".join([self.name(line), *signs])
        return self._labels[line]

    def is_statistic(self, line: int) -> bool:
        return bool(_STATISTIC.match(self.name(line)))

    def summary(self, case: int) -> str:
        """The word by which a case sums up others, if any. A row may have it in a second key."""
        table = self.sheet.table
        texts = [table.header[case]] if self.axis == ROW else table.rows[case]
        matches = (*map(_STATISTIC.match, texts[:2]), *map(_SUMMARY.search, texts))
        found = next(filter(None, matches), None)
        return found[0].lower().strip(" (") if found else ""

    @cached_property
    def panels(self) -> dict[int, list[int]]:
        """The cases in each one's panel. A subheading or a change of a shared key starts one."""
        if self.axis == ROW:
            return dict.fromkeys(self.cases, self.cases)
        place = {row: k for k, row in enumerate(self.sheet.lines[ROW])}
        runs = groupby(
            enumerate(self.cases), lambda at: (place[at[1]] - at[0], self.sheet.panels.get(at[1]))
        )
        panels = [[case for _, case in run] for _, run in runs]
        return {case: panel for panel in panels for case in panel}

    def cells(self, operand: Operand, case: int) -> list[Position]:
        """Empty if the table does not print them."""
        panel = self.panels[case]
        match operand.how:
            case "before" | "after":
                at = panel.index(case) + (1 if operand.how == "after" else -1)
                cases = panel[at : at + 1] if at >= 0 else []
            case "first" | "last":
                cases = [panel[0 if operand.how == "first" else -1]]
            case "whole":
                cases = [k for k in panel if k not in self.sheet.summaries[1 - self.axis]]
            case _:
                cases = [case]
        cells = [self.cell(line, k) for line in operand.lines for k in cases]
        if not self.sheet.unreadable.isdisjoint(cells):
            return []
        return [cell for cell in cells if cell in self.sheet.entries]

    def value(self, operand: Operand, cells: Sequence[Position]) -> tuple[float, float]:
        """And the most that rounding can have changed it by."""
        if len(cells) < (2 if operand.how in ("whole", "sum", "mean") else 1):
            return np.nan, np.nan
        entries = [self.sheet.entries[cell] for cell in cells]
        count = len(cells) if operand.how == "mean" else 1
        return sum(e.value for e in entries) / count, sum(e.unit for e in entries) / 2 / count

    def numbers(self, operand: Operand) -> Array:
        """Two rows, the values and their rounding, over the sample of cases."""
        if operand not in self._numbers and operand.how in ("sum", "mean"):
            # There are many of these, so they are added as arrays.
            parts = self._addends[:, operand.lines]
            values, rounding, count = parts.sum(axis=1)
            whole = np.array([values, rounding]) / (
                np.maximum(count, 1) if operand.how == "mean" else 1
            )
            self._numbers[operand] = np.where(count > 1, whole, np.nan)
        elif operand not in self._numbers:
            pairs = [self.value(operand, self.cells(operand, case)) for case in self.sample]
            self._numbers[operand] = np.array(pairs).T
        return self._numbers[operand]

    @cached_property
    def _addends(self) -> Array:
        """Value, rounding and count, by line and case. A dash adds nothing; other text spoils."""
        addends = np.zeros((3, self.lines[-1] + 1, len(self.sample)))
        for line, (k, case) in product(self.lines, enumerate(self.sample)):
            if entry := self.sheet.entries.get(self.cell(line, case)):
                addends[:, line, k] = entry.value, entry.unit / 2, 1
            elif self.cell(line, case) in self.sheet.unreadable:
                addends[:, line, k] = np.nan
        return addends
