"""Groups the horizontal rules that may bound one table: those of one length, or of one frame."""

from bisect import bisect_left, bisect_right

from corrigenda.documents.formats.pdf.page.geometry import Box, around
from corrigenda.documents.formats.pdf.page.rules import Ruling

# In points: more than the gap of a double rule.
_SLACK = 3.5
_MOST_RULES = 1_500


def stacks_of_rules(ruling: Ruling, em: float) -> list[list[Box]]:
    """The widest stack first, and each from the top down."""
    across = [rule for rule in ruling.across if rule.width > 2 * em][:_MOST_RULES]
    down = [rule for rule in ruling.down if rule.height > 0.7 * em][:_MOST_RULES]
    rules = list(across)
    for frame, members in _frames(across, down):
        # A frame may be open at the top or the bottom, and its rules may stop at merged cells.
        inner = [r.top for r in members if r.width > 0.4 * frame.width]
        rules += [frame._replace(top=y, bottom=y) for y in {frame.top, frame.bottom, *inner}]
    stacks: list[list[Box]] = []
    for rule in sorted(rules, key=lambda rule: -rule.width):
        if rule.width < 5 * em:
            break
        for stack in stacks:
            if abs(stack[0].left - rule.left) + abs(stack[0].right - rule.right) < 1.2 * em:
                stack.append(rule)
                break
        else:
            stacks.append([rule])
    return [sorted(stack, key=lambda rule: rule.top) for stack in stacks if len(stack) > 1]


def _frames(across: list[Box], down: list[Box]) -> list[tuple[Box, list[Box]]]:
    """The box of each set of rules that touch, and the horizontal ones in it."""
    levels = [rule.top for rule in across]
    parents = list(range(len(across)))

    def root(k: int) -> int:
        while parents[k] != k:
            parents[k] = parents[parents[k]]
            k = parents[k]
        return k

    walls = []
    for wall in down:
        near = range(
            bisect_left(levels, wall.top - _SLACK), bisect_right(levels, wall.bottom + _SLACK)
        )
        met = [k for k in near if across[k].left - _SLACK < wall.left < across[k].right + _SLACK]
        for k in met:
            parents[root(k)] = root(met[0])
        walls += [(k, wall) for k in met[:1]]
    frames: dict[int, tuple[list[Box], list[Box]]] = {}
    for k, wall in walls:
        frames.setdefault(root(k), ([], []))[0].append(wall)
    for k, rule in enumerate(across):
        if root(k) in frames:
            frames[root(k)][1].append(rule)
    return [(around(sides + members), members) for sides, members in frames.values()]
