"""Word's merged cells, and its columns of uneven edges, as spans."""

import itertools
from typing import NamedTuple

from corrigenda.audit.limits import MAX_COLUMNS
from corrigenda.documents.formats.docx.package import is_on, value
from corrigenda.documents.markup.cells import Cell, Line
from corrigenda.documents.markup.trees import Element, attribute, child, whole_number

# In twentieths of a point: 3 mm. Edges this near are one edge that was dragged.
_SLIVER = 170


class WordCell(NamedTuple):
    element: Element
    text: str


class WordRow(NamedTuple):
    element: Element
    cells: list[WordCell]
    place: str


def merged_lines(table: Element, rows: list[WordRow]) -> list[Line]:
    edges = [_edges(row) for row in rows]
    column = _columns(table, edges)
    lines: list[Line] = []
    # For each column, the cell that the next row may go on with.
    above: dict[int, tuple[Line, int]] = {}
    rule_below = False
    for row, own in zip(rows, edges, strict=True):
        ruled = rule_below or _is_ruled(row, "top")
        line = Line(row.place, [], is_on(row.element, "trPr", "tblHeader"), ruled)
        if column[own[0]]:
            line.cells.append(Cell("", 1, column[own[0]]))
        open_cells = {}
        for cell, left, right in zip(row.cells, own, own[1:], strict=False):
            start, width = column[left], column[right] - column[left]
            if _goes_on(cell, "vMerge") and start in above:
                upper, index = open_cells[start] = above[start]
                upper.cells[index] = upper.cells[index]._replace(rows=upper.cells[index].rows + 1)
            elif _goes_on(cell, "hMerge") and line.cells:
                line.cells[-1] = line.cells[-1]._replace(columns=line.cells[-1].columns + width)
            else:
                open_cells[start] = line, len(line.cells)
                line.cells.append(Cell(cell.text, 1, width))
        above, rule_below = open_cells, _is_ruled(row, "bottom")
        lines.append(line)
    return lines


def _edges(row: WordRow) -> list[int]:
    edges = [min(max(whole_number(value(row.element, "trPr", "gridBefore"), 0), 0), MAX_COLUMNS)]
    for cell in row.cells:
        edges.append(edges[-1] + max(whole_number(value(cell.element, "tcPr", "gridSpan")), 1))
    return edges


def _columns(table: Element, edges: list[list[int]]) -> dict[int, int]:
    """The column that begins at each edge of Word's grid."""
    grid = child(table, "tblGrid")
    widths = [whole_number(attribute(c, "w"), 0) for c in (() if grid is None else grid)]
    lefts: dict[int, int] = {}
    for own in edges:
        for left, right in itertools.pairwise(own):
            lefts[right] = max(left, lefts.get(right, 0))
    columns, first = {0: 0}, 0
    for edge in sorted({edge for own in edges for edge in own} - {0}):
        # No cell may lose its whole width.
        is_sliver = 0 < sum(widths[first:edge]) < _SLIVER and lefts.get(edge, -1) < first
        columns[edge] = columns[first] + (not is_sliver)
        first = first if is_sliver else edge
    return columns


def _goes_on(cell: WordCell, merge: str) -> bool:
    mark = child(cell.element, "tcPr", merge)
    return mark is not None and value(mark) != "restart"


def _is_ruled(row: WordRow, side: str) -> bool:
    borders = [value(cell.element, "tcPr", "tcBorders", side) for cell in row.cells]
    return bool(borders) and not any(border in ("", "nil", "none") for border in borders)
