"""Mends the numbers that a word processor broke over two lines of a narrow cell.

It breaks after a hyphen, so the minus of -3.74 is left above the digits, like the dash of an
empty cell.
"""

import re

from corrigenda.documents.formats.pdf.page.characters import UNKNOWN
from corrigenda.documents.formats.pdf.tabular.placement import Block, Layout

_WHOLE = re.compile(r"[-−]?\d+(\.\d+)?([eE][-−+]?\d+)?%?")
_UNFINISHED = re.compile(r"[-−]?[\d.]+[eE][-−+]?|[-−]?\d+\.")


def mend_numbers(layout: Layout, lines: list[list[Block]]) -> None:
    """Each later part is moved up into the block of the first."""
    mends = []
    for k in range(layout.header, len(lines)):
        if any(_may_break(layout, block) for block in lines[k]):
            mends += _mends(layout, lines, k)
    for upper, lower, joint in reversed(mends):
        lines[next(k for k in range(upper.line + 1, len(lines)) if lower in lines[k])].remove(lower)
        upper.extend(lower, joint)
        upper.value = True


def _may_break(layout: Layout, block: Block) -> bool:
    if block.text == "-" or _UNFINISHED.fullmatch(block.text):
        return True
    left, right = layout.extents[block.first]
    return block.value and "." in block.text and block.box.width > right - left - 0.5 * layout.em


def _mends(layout: Layout, lines: list[list[Block]], k: int) -> list[tuple[Block, Block, str]]:
    """The parts on line `k` with those under them, unless the two lines are two rows."""
    # The cells that do not wrap may be centred on a line between.
    after = [block for line in lines[k + 1 : k + 3] for block in line]
    next_in = {block.first: block for block in reversed(after)}
    pairs = [
        (upper, lower)
        for upper in lines[k]
        if (lower := next_in.get(upper.first))
        and lower.box.y - upper.box.y < 1.7 * layout.em
        and not layout.rules_between(upper.box.y, lower.box.y, upper.box.x)
    ]
    if not pairs:
        return []
    mends = []
    for upper, lower in pairs:
        if upper.value or lower.value or _UNFINISHED.fullmatch(upper.text):
            if upper.first == 0 or not _WHOLE.fullmatch(upper.text + lower.text):
                return []
            evident = _may_break(layout, upper) and (
                not upper.value or len(lower.text) < len(upper.text)
            )
            mends.append((upper, lower, "" if evident else UNKNOWN))
        elif upper.first == 0 and upper.text.isascii() and len(upper.piece.words) == 1:
            return []
    paired = {upper.first for upper, _ in pairs}
    last = max(lower.line for _, lower in pairs)
    whole = [b for line in lines[k : last + 1] for b in line if b.first not in paired]
    if not whole or all(joint for *_, joint in mends):
        return []
    if any(block.value and block.first for block in whole):
        return mends
    # Beside nothing but a label, a line of dashes might as well be a row of empty cells.
    return [
        (upper, lower, UNKNOWN if upper.text == "-" else joint) for upper, lower, joint in mends
    ]
