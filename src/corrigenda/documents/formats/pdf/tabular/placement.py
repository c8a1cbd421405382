"""A table's pieces in their columns, among its rules."""

from bisect import bisect, bisect_left, bisect_right
from dataclasses import dataclass
from functools import cached_property

from corrigenda.documents.formats.pdf.page.geometry import Box, around
from corrigenda.documents.formats.pdf.page.phrases import Phrase
from corrigenda.documents.formats.pdf.page.rules import Ruling
from corrigenda.documents.formats.pdf.tabular.columns import find_partings
from corrigenda.documents.formats.pdf.tabular.header import header_lines
from corrigenda.documents.formats.pdf.tabular.pieces import Line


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

    def extend(self, lower: "Block", joint: str) -> None:
        self.text += joint + lower.text
        self.box, self.bottom = around([self.box, lower.box]), max(self.bottom, lower.bottom)
        self.line, self.piece, self.value = lower.line, lower.piece, lower.value


class Layout:
    def __init__(self, lines: list[Line], ruling: Ruling, em: float) -> None:
        self.lines, self.ruling, self.em = lines, ruling, em
        self.box = around(piece.box for line in lines for piece in line)
        self._levels = [rule.top for rule in ruling.across]
        # The heights of the rules that run across the whole table.
        self.full = [
            y
            for y in self._levels
            if self._covered(y) > self.box.width - max(em, 0.05 * self.box.width)
        ]
        self.header = header_lines(lines, self.full)
        self.partings = find_partings(lines, self.header, ruling.down)
        self.width = len(self.partings) + 1

    def _covered(self, y: float) -> float:
        """How much of the table's width is ruled at about this height, in one piece or several."""
        near = self.ruling.across[bisect_left(self._levels, y - 2) : bisect(self._levels, y + 2)]
        covered, reach = 0.0, self.box.left
        for rule in sorted(near):
            right = min(rule.right, self.box.right)
            covered += max(0, right - max(rule.left, reach))
            reach = max(reach, right)
        return covered

    def columns_of(self, piece: Phrase) -> tuple[int, int]:
        inset = min(1.5, (piece.right - piece.left) / 2)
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
        x, over, under = box.x, k - 1, k
        while over >= 0 and not rules[over].left <= x <= rules[over].right:
            over -= 1
        while under < len(rules) and not rules[under].left <= x <= rules[under].right:
            under += 1
        return (
            rules[over].top if over >= 0 else self.box.top - 1,
            rules[under].top if under < len(rules) else self.box.bottom + 1,
        )

    @cached_property
    def walls(self) -> list[list[Box]]:
        """The vertical rules along each parting."""
        return [
            [rule for rule in self.ruling.down if abs(rule.left - x) <= 4] for x in self.partings
        ]
