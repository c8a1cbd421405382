"""A table's pieces in their columns, among its rules."""

from bisect import bisect, bisect_left, bisect_right
from dataclasses import dataclass
from functools import cached_property

from corrigenda.documents.formats.pdf.page.geometry import Box, around
from corrigenda.documents.formats.pdf.page.phrases import Phrase
from corrigenda.documents.formats.pdf.page.rules import Ruling
from corrigenda.documents.formats.pdf.tabular.columns import find_partings
from corrigenda.documents.formats.pdf.tabular.pieces import Line, is_value

_MOST_HEADER_LINES = 10


@dataclass(eq=False)
class Block:
    """The text of one cell, line by line."""

    text: str
    box: Box
    # Its columns.
    first: int
    last: int
    # Its last line, the piece on it, and whether that is a number.
    line: int
    piece: Phrase
    value: bool
    # The stretch of the page whose rows it covers.
    top: float
    bottom: float


class Layout:
    def __init__(self, lines: list[Line], ruling: Ruling, em: float) -> None:
        self.lines, self.ruling, self.em = lines, ruling, em
        self.box = around(piece.box for line in lines for piece in line)
        self._levels = [rule.top for rule in ruling.across]
        # The heights of the rules that run across the whole table.
        self.full = [
            rule.top
            for rule in ruling.across
            if rule.shared_width(self.box) > self.box.width - max(em, 0.05 * self.box.width)
        ]
        self.header = self._header_lines()
        self.partings = find_partings(lines, self.header, ruling.down)
        self.width = len(self.partings) + 1

    def columns_of(self, piece: Phrase) -> tuple[int, int]:
        inset = min(1.5, piece.box.width / 2)
        return bisect(self.partings, piece.left + inset), bisect(self.partings, piece.right - inset)

    @cached_property
    def extents(self) -> list[tuple[float, float]]:
        """From where to where the text of each column runs."""
        found: list[list[Phrase]] = [[] for _ in range(self.width)]
        for lines in (self.lines[max(self.header - 1, 0) :], self.lines):
            empty = {column for column, pieces in enumerate(found) if not pieces}
            for piece in (piece for line in lines for piece in line) if empty else ():
                first, last = self.columns_of(piece)
                if first == last and first in empty:
                    found[first].append(piece)
        edges = [self.box.left, *self.partings, self.box.right]
        return [
            (min(p.left for p in pieces), max(p.right for p in pieces))
            if pieces
            else (edges[k], edges[k + 1])
            for k, pieces in enumerate(found)
        ]

    def rules_between(self, top: float, bottom: float, x: float) -> list[Box]:
        rules = self.ruling.across[
            bisect_right(self._levels, top) : bisect_left(self._levels, bottom)
        ]
        return [rule for rule in rules if rule.left <= x <= rule.right]

    def band(self, box: Box) -> tuple[float, float]:
        """The heights of the nearest rules above and below."""
        k, rules = bisect(self._levels, box.y), self.ruling.across
        over = (rule.top for rule in reversed(rules[:k]) if rule.left <= box.x <= rule.right)
        under = (rule.top for rule in rules[k:] if rule.left <= box.x <= rule.right)
        return next(over, self.box.top - 1), next(under, self.box.bottom + 1)

    @cached_property
    def walls(self) -> list[list[Box]]:
        """The vertical rules along each parting."""
        return [
            [rule for rule in self.ruling.down if abs(rule.left - x) <= 4] for x in self.partings
        ]

    def _header_lines(self) -> int:
        lines = self.lines[: _MOST_HEADER_LINES + 1]
        data = next((k for k, line in enumerate(lines) if _is_data(line)), None)
        ruled = [
            k
            for k in range(1, len(lines))
            if any(lines[k - 1][0].box.y < y < lines[k][0].box.y for y in self.full)
        ]
        # Numbers above the first rule are headings too, if there is one line of them.
        if ruled and data is not None and data < ruled[0]:
            return ruled[0] if sum(map(_is_data, lines[: ruled[0]])) <= 1 + (data > 0) else data
        if data is None:
            return next((k for k in ruled if any(len(line) > 1 for line in lines[:k])), 1)
        ruled = [k for k in ruled if k <= data and max(map(len, lines[:k])) > 1]
        full = 0.6 * len(lines[data])
        if (
            ruled
            and max(map(len, lines[: ruled[0]])) >= full
            and len(lines[ruled[0]]) <= len(lines[ruled[0] - 1])
        ):
            return ruled[0]
        count = ruled[-1] if ruled and max(map(len, lines[: ruled[-1]])) >= full else data
        while (
            count > 1
            and len(lines[count - 1]) == 1
            and lines[count - 1][0].left < lines[data][0].right
        ):
            count -= 1  # the title of the first panel
        return count


def _is_data(line: Line) -> bool:
    values = sum(map(is_value, line))
    return values > 0 and (2 * values >= len(line) or is_value(line[-1]))
