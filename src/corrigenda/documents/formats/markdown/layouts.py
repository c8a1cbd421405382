"""The ways of drawing a table in Markdown, each as rows of raw cells."""

import bisect
import csv
import itertools
import re
from collections.abc import Sequence
from typing import NamedTuple

from corrigenda.documents.markup.cells import Cell

_is_pipe_rule = re.compile(r"(?=[^|]*\|)(?=[^-]*-)[ \t|:+-]+").fullmatch
_is_border = re.compile(r"\s*\+(?:[-=:]+\+)+\s*").fullmatch
_is_ruler = re.compile(r"\s*-{2,}(?: +-{2,})+\s*").fullmatch
_is_dashes = re.compile(r"\s*-{3,}[ -]*").fullmatch
_BAR = re.compile(r"(?<!\\)\|")
_BAR_OUTSIDE_SPANS = re.compile(r"\\.|`[^`]*`|\$[^$]*\$|(\|)")


class Drawn(NamedTuple):
    # The index of each row's line, and its cells.
    rows: list[tuple[int, list[Cell]]]
    header_rows: int
    # The index of the line after it.
    end: int
    unreadable: str = ""


def table_at(lines: Sequence[str], i: int) -> Drawn | None:
    line, below = lines[i], _line(lines, i + 1)
    if _is_border(line) and below.lstrip().startswith("|"):
        return _grid(lines, i)
    if "|" in line and (_is_pipe_rule(below) or _is_pipe_rule(line)):
        return _pipes(lines, i)
    if not _line(lines, i - 1).strip() and (_is_ruler(below) or _is_dashes(line)):
        return _aligned(lines, i)
    return None


def _line(lines: Sequence[str], i: int) -> str:
    return lines[i] if 0 <= i < len(lines) else ""


def _pipes(lines: Sequence[str], start: int) -> Drawn | None:
    rule = lines[start] if _is_pipe_rule(lines[start]) else lines[start + 1]
    width = max(len(_split(rule.replace("+", "|"), 0)), len(_split(lines[start], 0)))
    rows: list[tuple[int, list[Cell]]] = []
    fault, i = "", start
    while "|" in _line(lines, i) or _goes_on(lines, i):
        # After the first, a rule of single dashes between spaces is a row of empty results.
        is_rule = _is_pipe_rule(lines[i]) and (i <= start + 1 or "--" in lines[i])
        if lines[i].strip() and not is_rule:
            cells = _split(lines[i], width)
            if any(cell.strip() for cell in cells[width:]) and not fault:
                fault = f"line {i + 1} has {len(cells)} cells, but the header has {width}"
            rows.append((i, [Cell(cell) for cell in cells[:width]]))
        i += 1
    return Drawn(rows, int(rule != lines[start]), i, fault) if rows else None


def _goes_on(lines: Sequence[str], i: int) -> bool:
    """A blank line with more rows under it, and no header of their own."""
    if i + 1 >= len(lines) or lines[i].strip() or not lines[i + 1].lstrip().startswith("|"):
        return False
    is_new = _is_pipe_rule(_line(lines, i + 2)) or _is_pipe_rule(lines[i + 1])
    return not is_new and lines[i + 1].count("|") == lines[i - 1].count("|")


def _split(line: str, width: int) -> list[str]:
    line = line.strip().removeprefix("|")
    line = line if line.endswith(r"\|") else line.removesuffix("|")
    cells = _BAR.split(line) if "\\" in line else line.split("|")
    if len(cells) > width and ("$" in line or "`" in line):
        # pandoc lets a bar stand in a formula or in code.
        cuts = [-1, *(m.start() for m in _BAR_OUTSIDE_SPANS.finditer(line) if m[1]), len(line)]
        if len(cuts) - 1 >= width:
            return [line[a + 1 : b] for a, b in itertools.pairwise(cuts)]
    return cells


def _grid(lines: Sequence[str], start: int) -> Drawn:
    end = start
    while _line(lines, end).lstrip().startswith(("|", "+")):
        end += 1
    borders = [i for i in range(start, end) if _is_border(lines[i])]
    edges = sorted({m.start() for i in borders for m in re.finditer(r"\+", lines[i])})
    bands = [range(a + 1, b) for a, b in itertools.pairwise([*borders, end]) if b > a + 1]
    head = next((i for i in borders[1:-1] if "=" in lines[i]), start)
    if any(re.search(r"\+[-=]{2,}\+", lines[i]) for band in bands for i in band):
        return Drawn([], 0, end, "it is a grid with cells that span rows")
    # Programs draw no border between the rows.
    if len(bands) <= 2 and all(lines[i].strip()[1:].split("|")[0].strip() for i in bands[-1]):
        bands[-1:] = [range(i, i + 1) for i in bands[-1]]
    rows = []
    for band in bands:
        own = [_grid_cells(lines[i], edges) for i in band]
        if not all(own) or len({tuple(cell.columns for cell in cells) for cells in own}) > 1:
            return Drawn([], 0, end, f"the bars at line {band[0] + 1} do not meet the borders")
        columns = zip(*own, strict=True)
        rows.append((band[0], [c[0]._replace(text="\n".join(p.text for p in c)) for c in columns]))
    return Drawn(rows, sum(i < head for i, _ in rows), end)


def _grid_cells(line: str, edges: list[int]) -> list[Cell]:
    # Wide characters move the bars, so their count goes first.
    if len(cells := _split(line, len(edges) - 1)) == len(edges) - 1:
        return [Cell(cell) for cell in cells]
    bars = [j for j, edge in enumerate(edges[: len(line)]) if line[edge : edge + 1] == "|"]
    if bars[:1] + bars[-1:] != [0, len(edges) - 1]:
        return []
    return [Cell(line[edges[a] + 1 : edges[b]], 1, b - a) for a, b in itertools.pairwise(bars)]


def _aligned(lines: Sequence[str], start: int) -> Drawn | None:
    """pandoc's simple and multiline tables, in which runs of dashes mark the columns."""
    is_framed = bool(_is_dashes(lines[start]))
    opening = itertools.takewhile(lambda i: _line(lines, i).strip(), range(start, start + 9))
    rulers = [i for i in opening if _is_ruler(lines[i])]
    if not rulers or not _line(lines, rulers[0] + 1).strip():
        return None
    ruler = rulers[1] if len(rulers) > 1 and _line(lines, rulers[1] + 1).strip() else rulers[0]
    end = ruler + 1
    while end < len(lines) and not _is_dashes(lines[end]) and (is_framed or lines[end].strip()):
        end += 1
    body = range(ruler + 1, end)
    bands = [
        list(g) for full, g in itertools.groupby(body, lambda i: bool(lines[i].strip())) if full
    ]
    if len(bands) == 1 and lines[end - 1].strip():
        bands = [[i] for i in body]
    head = list(range(start + is_framed, ruler))
    starts = [dashes.start() for dashes in re.finditer("-+", lines[ruler])]
    rows = [
        (band[0], _by_column([lines[i] for i in band], starts)) for band in [head, *bands] if band
    ]
    return Drawn(rows, int(bool(head)), end + bool(_is_dashes(_line(lines, end))))


def _by_column(lines: list[str], starts: list[int]) -> list[Cell]:
    """A word goes whole to the column in which its middle lies, so no number is ever cut."""
    texts = [""] * len(starts)
    for line in lines:
        for found in re.finditer(r"\S+", line.expandtabs(4)):
            j = max(bisect.bisect(starts, (found.start() + found.end()) / 2) - 1, 0)
            is_near = found.string[max(found.start() - 2, 0) : found.start()].strip()
            texts[j] += (" " if is_near else "\n") + found[0]
    return [Cell(text) for text in texts]


def listed_table(lines: Sequence[str], body: range, header_rows: int) -> Drawn:
    """MyST's list-table: a list of rows, each a list of cells."""
    rows: list[tuple[int, list[Cell]]] = []
    for i in body:
        found = re.match(r"\s*([*-] +)?[*-](?: +|$)(.*)", lines[i])
        if found and found[1]:
            rows.append((i, []))
        if found and rows:
            rows[-1][1].append(Cell(found[2]))
        elif rows and lines[i].strip():
            rows[-1][1][-1] = Cell(f"{rows[-1][1][-1].text}\n{lines[i].strip()}")
    return Drawn(rows, header_rows, body.stop)


def comma_table(lines: Sequence[str], body: range, header: str, header_rows: int) -> Drawn:
    """MyST's csv-table."""
    written = [(body.start, header)] + [(i, lines[i]) for i in body]
    try:
        rows = [
            (i, [Cell(cell) for cell in next(csv.reader([line.strip()], skipinitialspace=True))])
            for i, line in written
            if line.strip()
        ]
    except csv.Error as error:
        return Drawn([], 0, body.stop, str(error))
    return Drawn(rows, header_rows + bool(header), body.stop)
