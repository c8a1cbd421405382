"""A table's cells as they stand on the page, before anything is made of them."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Span(NamedTuple):
    """A cell that covers several. Its text stands at its top left, and the rest are empty."""

    row: int
    column: int
    rows: int
    columns: int


@dataclass(frozen=True)
class Grid:
    """Text is Unicode as a reader sees it, with ^{...} for raised and _{...} for lowered text."""

    # All of one length.
    rows: list[list[str]]
    # Where each row stands: chapters/results.tex:367 or paper.pdf#page=4.
    places: list[str]
    spans: list[Span] = field(default_factory=list)
    # The rows that have a rule across the whole table above them.
    ruled: frozenset[int] = frozenset()
    # How many rows are the header, where the format itself says so.
    header_rows: int | None = None


def one_below_another(upper: Grid, lower: Grid) -> Grid:
    """The narrower is filled up with empty cells."""
    rows, shift = upper.rows + lower.rows, len(upper.rows)
    width = max(map(len, rows))
    return Grid(
        [row + [""] * (width - len(row)) for row in rows],
        upper.places + lower.places,
        upper.spans + [span._replace(row=span.row + shift) for span in lower.spans],
        upper.ruled | {row + shift for row in lower.ruled},
        upper.header_rows,
    )


def has_same_keys(upper: Grid, lower: Grid) -> bool:
    """Whether the first column comes again, corner and all, as when a wide table is cut in two."""
    keys = [row[0] for row in upper.rows]
    return len(keys) > 1 and all(keys[:2]) and keys == [row[0] for row in lower.rows]
