"""Finds where a table's columns part: at its vertical rules, and along the rivers of white."""

from bisect import bisect
from itertools import accumulate, pairwise

from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.page.phrases import Phrase
from corrigenda.documents.formats.pdf.tabular.pieces import Line, is_value

# What may stand in a column of its own and yet belong to the number after it, or before it.
_PREFIXES = {*"$€£¥(<>+−–-"}
_SUFFIXES = {"%", ")", "*", "**", "***", "∗", "∗∗", "∗∗∗"}


def find_partings(lines: list[Line], header: int, down: list[Box]) -> list[float]:
    """From left to right. The first `header` lines are headings, which may span columns."""
    left = min(line[0].right for line in lines)
    right = max(line[-1].left for line in lines)
    ruled: list[float] = []
    for rule in down:
        inner = left - 2 < rule.left < right + 2 and rule.height > 0.8 * lines[0][0].size
        if inner and (not ruled or rule.left - ruled[-1] > 4):
            ruled.append(rule.left)
    partings = list(ruled)
    for start, end in pairwise([-float("inf"), *ruled, float("inf")]):
        within = [[p for p in line if start - 2 < p.left and p.right < end + 2] for line in lines]
        rivers = _rivers(within, header)
        # Between rules, a river must run through most lines: it may be stretched spaces.
        if len(ruled) > len(rivers) or (ruled and _is_prose(within)):
            rivers = [x for x in rivers if _runs_through(within[header:], x)]
        partings += rivers
    return _without_false_columns(sorted(partings), lines, header, ruled)


def _rivers(lines: list[Line], header: int) -> list[float]:
    found = []
    pending = [lines]
    while pending:
        lines = pending.pop()
        xs = _best_rivers(lines, header)
        if xs:
            found += xs
            for start, end in pairwise([-float("inf"), *xs, float("inf")]):
                pending.append(
                    [[p for p in line if start < p.left and p.right < end] for line in lines]
                )
    return found


def _best_rivers(lines: list[Line], header: int) -> list[float]:
    """All that nothing crosses, or else the one that most gaps favour over what crosses it."""
    events: list[tuple[float, float, float]] = []
    for k, line in enumerate(lines):
        for piece in line:
            if k < header:
                weight = 0.3
            elif is_value(piece):
                weight = 1
            else:
                weight = 0.8 if len(line) > 1 else 0.45
            events += [(piece.left, weight, 0), (piece.right, -weight, 0)]
            # What looks like groups of digits may be two columns, if other lines part there.
            for left, right in pairwise(piece.words):
                if (
                    right.left - left.right > 0.27 * piece.size
                    and (left.text + right.text).isdigit()
                ):
                    events += [(left.right, -0.9 * weight, 0), (right.left, 0.9 * weight, 0)]
        for before, after in pairwise(line):
            events += [(before.right, 0, 1), (after.left, 0, -1)]
    if not any(gap for _, _, gap in events):
        return []
    xs, weights, gaps = zip(*sorted(events), strict=True)
    stretches = [
        (crossing, support, (a + b) / 2, b - a)
        for (a, b), crossing, support in zip(
            pairwise(xs), accumulate(weights), accumulate(gaps), strict=False
        )
        if b - a > 0.5
    ]
    if clear := [x for crossing, _, x, _ in stretches if crossing < 0.01]:
        return clear
    likely = [(-round(c, 2), width, x) for c, support, x, width in stretches if support > c + 0.01]
    return [max(likely)[2]] if likely else []


def _is_prose(lines: list[Line]) -> bool:
    words = [word.text for line in lines for piece in line for word in piece.words]
    return sum(word.isalpha() and word.islower() for word in words) > 0.5 * len(words)


def _runs_through(lines: list[Line], x: float) -> bool:
    filled = [line for line in lines if line]
    parted = [line for line in filled if line[0].right < x < line[-1].left]
    valued = sum(is_value(line[-1]) for line in parted)
    return len(parted) > max(1, 0.6 * len(filled)) or valued > max(1, 0.3 * len(filled))


def _without_false_columns(
    partings: list[float], lines: list[Line], header: int, ruled: list[float]
) -> list[float]:
    columns: list[dict[int, Phrase]] = [{} for _ in range(len(partings) + 1)]
    for k, line in enumerate(lines):
        for piece in line:
            column = bisect(partings, piece.left + 1.5)
            if column == bisect(partings, piece.right - 1.5) or piece.box.width < 3:
                columns[column][k] = piece
    while True:
        joins = [
            (cost, k)
            for k, pair in enumerate(pairwise(columns))
            if (cost := _join_cost(*pair, header, partings[k] in ruled)) is not None
        ]
        if not joins:
            return partings
        k = min(joins)[1]
        del partings[k]
        columns[k : k + 2] = [columns[k] | columns[k + 1]]


def _join_cost(
    left: dict[int, Phrase], right: dict[int, Phrase], header: int, ruled: bool
) -> float | None:
    """None if they are two columns. Otherwise the nearest pair is joined first."""
    if not left or not right:
        return 0
    if ruled:
        return None
    gap = min(p.left for p in right.values()) - max(p.right for p in left.values())
    both = left.keys() & right.keys()
    if not both:
        # A heading that misses its numbers, or labels at two depths of indentation.
        headed = min(left) < header and min(right) < header
        filled = max(left) >= header and max(right) >= header
        return None if headed and filled else gap
    if min(both) >= header:
        signs = {p.text for k, p in left.items() if k >= header}
        near = all(right[k].left - left[k].right < 2.5 * left[k].size for k in both)
        if signs <= _PREFIXES and (near or signs <= set("$€£¥")) and min(left) >= header:
            return gap
        if {p.text for p in right.values()} <= _SUFFIXES:
            return gap
    return None
