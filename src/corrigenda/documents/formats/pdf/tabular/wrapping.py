"""Joins the lines of a cell whose text wraps, and says which rows each cell reaches."""

import re
from collections import defaultdict
from itertools import pairwise
from statistics import median

from corrigenda.documents.formats.pdf.page.geometry import around
from corrigenda.documents.formats.pdf.tabular.placement import Block, Layout

_GOES_ON = re.compile(r"(?:\w[-/]|[,&]|\b(?:and|or|of|the|for|in|to|with))$")
_DASHES = ("-", "–", "−", "—")
_CJK = re.compile("[\u2e80-\u9fff]")
_BRACKETS = ("(", "[", "±")


def join_wrapped(layout: Layout, lines: list[list[Block]]) -> list[Block]:
    _stretch_between_lines([line for line in lines[layout.header :] if line])
    bands = {block: layout.band(block.box) for line in lines for block in line}
    single = _bands_of_one_row(layout, lines, bands)
    blocks: list[Block] = []
    above: dict[int, Block] = {}
    for k, line in enumerate(lines):
        for block in line:
            upper = above.get(block.first)
            if (
                upper
                and upper.line < k
                and (upper.first, upper.last) == (block.first, block.last)
                and above[block.last] is upper
                and not layout.rules_between(upper.piece.box.y, block.box.y, block.box.x)
                and _one_cell(layout, lines, upper, block, bands[block] in single)
            ):
                upper.extend(block, _joint(upper, block))
                continue
            if bands[block] in single and k >= layout.header:
                block.top, block.bottom = bands[block][0] + 0.1, bands[block][1] - 0.1
            blocks.append(block)
            above.update(dict.fromkeys(range(block.first, block.last + 1), block))
    _stretch_headings(layout, [block for block in blocks if block.line < layout.header])
    return blocks


def _one_cell(
    layout: Layout, lines: list[list[Block]], upper: Block, lower: Block, boxed: bool
) -> bool:
    if lower.line < layout.header:
        return not (upper.value and lower.value and not lower.text.startswith(_BRACKETS))
    if upper.line < layout.header:
        return False
    if boxed:
        return True
    if upper.value or lower.value or lower.box.top - upper.box.bottom > 0.75 * layout.em:
        return False
    first, second = lines[upper.line], lines[lower.line]
    valued = [any(block.value for block in line) for line in (first, second)]
    if all(valued) or upper.text.endswith(":") or upper.piece.last.bold != lower.piece.last.bold:
        return False
    if not _had_no_room(layout, upper, lower):
        return False
    unfinished = (
        lower.text[0].islower() or lower.text[0] == "(" or bool(_GOES_ON.search(upper.text))
    )
    long = len(upper.piece.text) > 8 or upper.text.endswith("-")
    if lower.line - upper.line > 1:
        return long or not upper.text.isascii()  # the numbers stand half-way between the two lines
    if valued[1]:
        return len(first) < len(second) and long and (unfinished or len(upper.piece.words) > 3)
    if lower.first > 0 and second[0].first > 0:
        return unfinished or len(upper.piece.words) > 2 or len(second) == 1
    hanging = valued[0] and lower.box.left > upper.box.left + 1 and len(upper.piece.words) > 1
    return len(second) < layout.width and (unfinished or hanging) and len(upper.piece.text) > 8


def _had_no_room(layout: Layout, upper: Block, lower: Block) -> bool:
    """The first word of `lower` would not have fitted on the line above."""
    left, right = layout.extents[upper.first][0], layout.extents[upper.last][1]
    word = lower.piece.words[0]
    needed = word.size if _CJK.match(word.text) else word.right - word.left + 0.3 * word.size
    return upper.piece.box.width + needed > right - left - 1.5 * layout.em


def _bands_of_one_row(
    layout: Layout, lines: list[list[Block]], bands: dict[Block, tuple[float, float]]
) -> set[tuple[float, float]]:
    """Where rules part the rows, all that stands between two of them is one row."""
    stacks: dict[tuple[float, float], dict[int, list[Block]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for line in lines[layout.header :]:
        for block in line:
            stacks[bands[block]][block.first].append(block)
    walled = any(layout.walls)
    if len(stacks) < (2 if walled else 3):
        return set()
    single = set()
    for band, columns in stacks.items():
        pairs = [pair for stack in columns.values() for pair in pairwise(stack)]
        numbers = any(
            (upper.value or upper.text in _DASHES)
            and (lower.value or lower.text in _DASHES)
            and not (walled and lower.text.startswith(_BRACKETS))
            and not (upper.value and upper.text.endswith((",", "-", "–", "±")))
            for upper, lower in pairs
        )
        fresh = [
            lower.line
            for upper, lower in pairs
            if not _had_no_room(layout, upper, lower)
            or (upper.value and lower.text[0].isalpha())
            or (
                max(len(upper.piece.words), len(lower.piece.words)) == 1
                and not (_CJK.search(upper.text) or lower.text[0].islower())
            )
        ]
        lists = (
            len(fresh) > len(set(fresh))
            and median(map(len, columns.values())) > 1
            and len(columns[min(columns)]) > 1
        )
        # Labels that each have their own row of numbers, though the rules stop short of them.
        beside = [
            b
            for pair in pairs
            for b in pair
            if any(o.value and bands[o] != band for o in lines[b.line])
        ]
        labels = len(beside) == 2 * len(pairs) > 0 and (len(pairs) > 1 or bool(fresh) or not walled)
        if not (numbers or lists or labels):
            single.add(band)
    # A label beside several ruled rows has a band of its own.
    return single if 2 * len(single) > len(stacks) else set()


def _joint(upper: Block, lower: Block) -> str:
    ideographs = _CJK.match(upper.text[-1]) and _CJK.match(lower.text)

    return "" if ideographs or re.search(r"[^\W\d]-$", upper.text) else " "


def _stretch_between_lines(lines: list[list[Block]]) -> None:
    """A cell that is set half-way between two rows makes no row of its own."""
    fullest = max(map(len, lines), default=0)
    heights = [line[0].box.y for line in lines if 2 * len(line) > fullest]
    if len(heights) < 2:
        return
    pitch = median(b - a for a, b in pairwise(heights))
    for before, line, after in zip(lines, lines[1:], lines[2:], strict=False):
        taken = {k for block in before + after for k in range(block.first, block.last + 1)}
        close = after[0].box.y - before[0].box.y < 1.3 * pitch
        if close and not any(b.first in taken for b in line):
            for block in line:
                block.top, block.bottom = before[0].top, after[0].bottom


def _stretch_headings(layout: Layout, headings: list[Block]) -> None:
    """Each reaches up and down to the next heading or rule, however it is aligned."""
    if not headings:
        return
    whole = around(block.box for block in headings)
    for block in headings:
        top, bottom = layout.band(block.box)
        top, bottom = max(top, whole.top), min(bottom, whole.bottom - 0.1 * layout.em)
        for other in headings:
            if other.first <= block.last and block.first <= other.last:
                if other.box.y < block.box.top:
                    top = max(top, (other.box.bottom + block.box.top) / 2)
                elif other.box.y > block.box.bottom:
                    bottom = min(bottom, (other.box.top + block.box.bottom) / 2)
        block.top, block.bottom = top + 0.1, bottom - 0.1
