"""Counts the lines of a table that are headings: they may wrap and span, as numbers do not."""

from corrigenda.documents.formats.pdf.tabular.pieces import Line, is_value

_MOST_LINES = 10


def header_lines(lines: list[Line], rules: list[float]) -> int:
    """`rules` are the heights of those that run across the whole table."""
    lines = lines[: _MOST_LINES + 1]
    ruled = [
        k
        for k in range(1, len(lines))
        if any(lines[k - 1][0].box.y < y < lines[k][0].box.y for y in rules)
        and max(map(len, lines[:k])) > 1
    ]
    data = [k for k in range(len(lines)) if _is_data(lines, k)]
    if not data:
        return ruled[0] if ruled else 1
    count = data[0]
    if ruled and count < ruled[0]:
        # A line of numbers above the first rule names the columns.
        if sum(k < ruled[0] for k in data) <= 1 + (count > 0):
            count = ruled[0]
    elif ruled:
        # The first rule with a name for most columns above it, and no finer names below.
        count = next(
            (
                k
                for k in ruled
                if k <= count
                and max(map(len, lines[:k]))
                >= max(0.6 * len(lines[count]), len(lines[k]) * (k < count))
            ),
            count,
        )
    stub = lines[data[-1]][0]
    while count > 1 and len(lines[count - 1]) == 1 and lines[count - 1][0].left <= stub.left + 1:
        if count in ruled and count - 1 not in ruled:
            break
        count -= 1  # the title of the first panel
    return count


def _is_data(lines: list[Line], k: int) -> bool:
    line = lines[k]
    values = sum(map(is_value, line))
    if 0 < k < len(lines) - 1 and line[0].left > lines[k + 1][0].right:
        # Years, say, under the names of their groups and with no label before them.
        return 2 * values >= len(line) and 2 * len(lines[k - 1]) > len(line) > 1
    decimal = any("." in piece.text[:-1] and is_value(piece) for piece in line[1:])
    return 2 * values >= len(line) or is_value(line[-1]) or decimal
