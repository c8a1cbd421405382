"""Makes a grid of the words and rules in a table's region."""

from bisect import bisect, bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import median

from corrigenda.audit.tables.grid import Grid, Span
from corrigenda.documents.formats.pdf.page.characters import UNKNOWN
from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.page.phrases import Phrase
from corrigenda.documents.formats.pdf.sheet import Sheet
from corrigenda.documents.formats.pdf.tabular.broken import mend_numbers
from corrigenda.documents.formats.pdf.tabular.pieces import Line, cut_pieces, is_value, set_upright
from corrigenda.documents.formats.pdf.tabular.placement import Block, Layout
from corrigenda.documents.formats.pdf.tabular.spanning import (
    aligned,
    centre_headings,
    centre_labels,
    centre_titles,
    widen,
)
from corrigenda.documents.formats.pdf.tabular.wrapping import join_wrapped


@dataclass
class Cells:
    grid: Grid
    # How many rows look like headings, and how many cells below them like numbers.
    headings: int
    values: int
    # Of its text, in points.
    width: float


def read_cells(sheet: Sheet, box: Box, phrases: list[Phrase], place: str) -> Cells | None:
    words = [word for phrase in phrases for word in phrase.words]
    em = median(word.size for word in words)
    aslant = [
        word
        for word in sheet.aslant
        if word.size < 1.5 * em and box.holds(word.box.turned(sheet.angle - word.angle))
    ]
    words += set_upright(aslant, sheet.angle, em)
    lines, ruling = cut_pieces(words, sheet.ruling.within(box), em)
    if not lines:
        return None
    layout = Layout(lines, ruling, em)
    placed = [_blocks(layout, line, k) for k, line in enumerate(lines)]
    for k, line in enumerate(placed):
        if not widen(layout, line, k < layout.header) and k < layout.header - 1:
            centre_headings(layout, line, placed[k + 1])
    centre_titles(layout, placed[layout.header :])
    mend_numbers(layout, placed)
    return _grid(layout, join_wrapped(layout, placed), place)


def _blocks(layout: Layout, line: Line, number: int) -> list[Block]:
    blocks: list[Block] = []
    for piece in (part for whole in line for part in _parts(layout, whole, number)):
        first, last = layout.columns_of(piece)
        text, box, value = piece.text, piece.box, is_value(piece)
        if first < last:
            # Overhang into the white beside a column is no claim to the next.
            reached = _reached(layout, piece)
            within = (
                reached and layout.extents[reached[0]][0] < box.x < layout.extents[reached[0]][1]
            )
            if len(reached) > 1 or (within and number >= layout.header):
                first, last = reached[0], reached[-1]
        if blocks and first <= blocks[-1].last:
            before = blocks[-1]
            if last > before.last:
                first = before.last + 1
            elif before.first < first:
                before.last = first - 1
            else:
                # Two numbers in one cell must not pass for one in groups of digits.
                merges = before.text[-1].isdigit() and text[0].isdigit() and before.value
                before.text += f" {UNKNOWN} {text}" if merges else f" {text}"
                before.box = before.box._replace(right=box.right)
                continue
        top, bottom = piece.baseline - 0.6 * piece.size, piece.baseline + 0.05 * piece.size
        blocks.append(Block(text, box, first, last, number, piece, value, top, bottom))
    return blocks


def _parts(layout: Layout, piece: Phrase, number: int) -> list[Phrase]:
    """Cuts a piece where its own spaces fall between columns that are set close."""
    if len(piece.words) == 1:
        return [piece]
    first, last = layout.columns_of(piece)
    heading = number < layout.header
    if first == last or not (heading or len(layout.lines[number]) > 1 or is_value(piece)):
        return [piece]
    groups = groupby(piece.words, lambda word: bisect(layout.partings, word.box.x))
    parts = [Phrase(list(words)) for _, words in groups]
    gap = min(((b.left - a.right) / piece.size for a, b in pairwise(parts)), default=0)
    if gap < 0.2 or any(len(_reached(layout, part)) > 1 for part in parts):
        return [piece]
    for part in parts:
        part.baseline, part.size = piece.baseline, piece.size
    near = [
        p.box
        for line in layout.lines[max(number - 1, 0) : number + 3]
        for p in line
        if p is not piece
    ]
    lined_up = all(any(aligned(part.box, box) for box in near) for part in parts)
    return parts if lined_up or (gap > 0.4 and not heading) else [piece]


def _reached(layout: Layout, piece: Phrase) -> list[int]:
    """The columns whose text it stands over or under."""
    first, last = layout.columns_of(piece)
    extents = layout.extents
    return [
        k
        for k in range(first, last + 1)
        if extents[k][0] < piece.right and piece.left < extents[k][1]
    ]


def _grid(layout: Layout, blocks: list[Block], place: str) -> Cells:
    # The fewest heights that pierce every block: one for each row.
    levels: list[float] = []
    for block in sorted(blocks, key=lambda block: block.bottom):
        block.top = min(block.top, block.bottom)
        if not levels or block.top > levels[-1]:
            levels.append(block.bottom)
    reach = {b: (bisect_left(levels, b.top), bisect_right(levels, b.bottom) - 1) for b in blocks}
    headings = max((reach[b][1] + 1 for b in blocks if b.line < layout.header), default=0)
    _centre_labels(layout, reach, levels, headings)

    rows = [[""] * layout.width for _ in levels]
    owners: dict[tuple[int, int], tuple[int, int]] = {}
    spans = []
    for block in sorted(blocks, key=lambda b: (_area(b, reach[b]), b.line)):
        top, bottom = reach[block]
        cells = [(r, c) for r in range(top, bottom + 1) for c in range(block.first, block.last + 1)]
        if any(cell in owners for cell in cells):
            cells = [cell for cell in cells if cell not in owners][:1] or cells[:1]
        row, column = owners.get(cells[0], cells[0])
        rows[row][column] += f" {UNKNOWN} {block.text}" if rows[row][column] else block.text
        owners.update(dict.fromkeys(cells, (row, column)))
        if len(cells) > 1:
            spans.append(Span(row, column, bottom - top + 1, block.last - block.first + 1))
    ruled = frozenset(bisect(levels, y) for y in layout.full) - {len(levels)}
    grid = Grid(rows, [place] * len(rows), sorted(spans), ruled)
    values = sum(b.value for b in blocks if b.line >= layout.header and b.first > 0)
    return Cells(grid, headings, values, layout.box.width)


def _area(block: Block, rows: tuple[int, int]) -> int:
    return (rows[1] - rows[0] + 1) * (block.last - block.first + 1)


def _centre_labels(
    layout: Layout, reach: dict[Block, tuple[int, int]], levels: list[float], headings: int
) -> None:
    heights: dict[int, list[float]] = defaultdict(list)
    stacks: dict[tuple[int, float, float], list[Block]] = defaultdict(list)
    for block, (top, bottom) in reach.items():
        if top == bottom:
            heights[top].append(block.box.y)
        if top >= headings and block.first == block.last < min(3, layout.width - 1):
            stacks[block.first, *layout.band(block.box)].append(block)
    for (column, upper, lower), stack in stacks.items():
        rows = range(max(bisect(levels, upper), headings), bisect(levels, lower))
        # Labels grow finer to the right. A sparse column after a full one holds results.
        finest = max((len(stacks.get((k, upper, lower), ())) for k in range(column)), default=0)
        if not finest <= len(stack) < len(rows):
            continue
        middles = [median(heights.get(row) or [levels[row]]) for row in rows]
        labels = [(block, reach[block][0] - rows.start) for block in stack]
        groups = centre_labels(labels, [(y, y) for y in middles], layout.em)
        for block, (first, last) in zip(stack, groups, strict=False):
            reach[block] = rows.start + first, rows.start + last
