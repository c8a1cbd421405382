"""Tells which columns a heading covers, and which rows a label does."""

from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.tabular.placement import Block, Layout

Stretch = tuple[float, float]


def widen(layout: Layout, blocks: list[Block], heading: bool) -> bool:
    """Gives the blocks of one line the columns that rules show, and says whether they show any."""
    underlined = False
    for block in blocks if heading or any(layout.walls) else ():
        if block.value and not heading:
            continue
        others = [other for other in blocks if other is not block]
        low = max((o.last + 1 for o in others if o.box.x < block.box.x), default=0)
        high = min((o.first - 1 for o in others if o.box.x > block.box.x), default=layout.width - 1)
        _to_walls(layout, block, low, high)
        if heading:
            underlined |= _to_underline(layout, block, low, high)
    return underlined or all(layout.walls)


def _to_walls(layout: Layout, block: Block, low: int, high: int) -> None:
    def open_at(parting: int) -> bool:
        walls = layout.walls[parting]
        return bool(walls) and not any(wall.top < block.box.y < wall.bottom for wall in walls)

    def reach(start: int, stop: int, step: int) -> int:
        column = start
        while column != stop and (open_at(k := min(column, column + step)) or not layout.walls[k]):
            column += step
        end = column + step
        walled = 0 <= end < layout.width and layout.walls[k := min(column, end)] and not open_at(k)
        crossed = any(open_at(k) for k in range(min(start, column), max(start, column)))
        return column if crossed and (walled or not 0 <= end < layout.width) else start

    if low <= block.first and block.last <= high:
        first, last = reach(block.first, low, -1), reach(block.last, high, 1)
        own, wide = (
            abs(layout.extents[a][0] + layout.extents[b][1] - 2 * block.box.x)
            for a, b in ((block.first, block.last), (first, last))
        )
        # A header may have no walls at all, and its names still stand each over its column.
        if wide < own + layout.em or (first == block.first and own > layout.em):
            block.first, block.last = first, last


def _to_underline(layout: Layout, block: Block, low: int, high: int) -> bool:
    box = block.box
    for rule in layout.rules_between(box.y, box.bottom + layout.em, box.x)[:1]:
        covered = [
            k for k, (a, b) in enumerate(layout.extents) if rule.left < (a + b) / 2 < rule.right
        ]
        if rule.top not in layout.full and covered and low <= covered[0] and covered[-1] <= high:
            block.first, block.last = min(block.first, covered[0]), max(block.last, covered[-1])
            return True
    return False


def centre_headings(layout: Layout, blocks: list[Block], below: list[Block]) -> None:
    """Headings of groups of columns, with no rules to show the groups."""
    extents = layout.extents
    blocks = [block for block in blocks if block.first > 0 or block.last > 0]
    if not blocks or any(layout.walls[min(b.last, layout.width - 2)] for b in blocks[:-1]):
        return
    wrapped = all(
        any(
            (b.first, b.last) == (under.first, under.last) and aligned(b.box, under.box)
            for under in below
        )
        for b in blocks
    )
    # Groups of columns repeat their names.
    if wrapped and len({under.text for under in below}) > 0.6 * len(below):
        return
    centres = [block.box.x for block in blocks]
    for start in range(min(blocks[0].first, 3) + 1):
        groups = _tiles(centres, extents, start, 0.9 * layout.em)
        pairs = list(zip(blocks, groups, strict=False))
        if groups and all(a <= block.first and block.last <= b for block, (a, b) in pairs):
            for block, group in pairs:
                block.first, block.last = group
            return


def centre_titles(layout: Layout, body: list[list[Block]]) -> None:
    """Words alone at the middle of a line, among columns of numbers, are the title of a panel."""
    numeric = {block.first for line in body for block in line if block.value}
    for block, *others in body:
        centred = abs(block.box.x - layout.box.x) < 1.5 * layout.em
        worded = len(block.text) > 3 and not block.value and block.text[0] not in "(["
        if (
            centred
            and worded
            and not others
            and (block.first in numeric or block.first < block.last)
        ):
            block.first, block.last = 0, layout.width - 1


def aligned(one: Box, other: Box) -> bool:
    return (
        min(abs(one.left - other.left), abs(one.x - other.x), abs(one.right - other.right))
        < 0.3 * one.height
    )


def centre_labels(
    labels: list[tuple[Block, int]], rows: list[Stretch], em: float
) -> list[tuple[int, int]]:
    """The rows of labels that each stand at the middle of their group; or nothing."""
    groups = _tiles([block.box.y for block, _ in labels], rows, 0, 0.45 * em)
    fits = all(a <= row <= b for (_, row), (a, b) in zip(labels, groups, strict=False))
    return groups if fits else []


def _tiles(
    centres: list[float], cells: list[Stretch], start: int, slack: float
) -> list[tuple[int, int]]:
    """Runs of cells from `start` to the last, one about each centre; or nothing."""
    groups = []
    for centre in centres:
        if start >= len(cells):
            return []
        misfit, last = min(
            (abs((cells[start][0] + cells[k][1]) / 2 - centre), k) for k in range(start, len(cells))
        )
        if misfit > slack:
            return []
        groups.append((start, last))
        start = last + 1
    return groups if start == len(cells) else []
