"""The rows of a table in HTML's or CALS's elements, or in LaTeXML's classes."""

import re
from collections.abc import Callable, Iterator

from corrigenda.documents.markup.cells import Cell, Line
from corrigenda.documents.markup.seen import Reader, classes
from corrigenda.documents.markup.trees import Element, descendants, tag, whole_number

_ROLES = {
    **dict.fromkeys(("table", "tgroup", "array", "ltx_tabular"), "table"),
    **dict.fromkeys(("tr", "row", "ltx_tr"), "row"),
    **dict.fromkeys(("td", "th", "entry", "ltx_td"), "cell"),
}


def role(element: Element) -> str:
    """table, row, cell or nothing."""
    own = [name for name in classes(element) if name.startswith("ltx_")]
    return next((_ROLES[name] for name in (tag(element), *own) if name in _ROLES), "")


def parts(element: Element, wanted: str, reader: Reader) -> Iterator[Element]:
    """A table's own rows or a row's own cells, through any wrapping. The foot comes last."""
    for inner in sorted(element, key=lambda inner: tag(inner) == "tfoot"):
        if reader.is_absent(inner):
            continue
        if role(inner) == wanted:
            yield inner
        elif not role(inner) or tag(inner) == "tgroup":
            yield from parts(inner, wanted, reader)


def lines_of(table: Element, reader: Reader, place: Callable[[Element], str]) -> list[Line]:
    columns = {spec.get("colname"): j for j, spec in enumerate(descendants(table, "colspec"))}
    rows = list(parts(table, "row", reader))
    # No cell reaches out of its head, body or foot.
    left = [1] * len(rows)
    for i in reversed(range(len(rows) - 1)):
        left[i] += left[i + 1] * (rows[i].getparent() is rows[i + 1].getparent())
    lines, rule_below = [], False
    for row, most in zip(rows, left, strict=True):
        cells = list(parts(row, "cell", reader))
        group = row.getparent()
        in_head = group is not None and (tag(group) == "thead" or "ltx_thead" in classes(group))
        # LaTeXML only guesses which rows are the header.
        is_header = (
            in_head or _all(cells, lambda cell: tag(cell) == "th")
        ) and "ltx_guessed_headers" not in classes(table)
        ruled = rule_below or _all(cells, lambda cell: "ltx_border_t" in cell.get("class", ""))
        rule_below = _all(cells, lambda cell: "ltx_border_b" in cell.get("class", ""))
        spanning = [Cell(reader.text(cell), *_extent(cell, columns, most)) for cell in cells]
        lines.append(Line(place(row), spanning, is_header, ruled))
    return lines


def _all(cells: list[Element], test: Callable[[Element], bool]) -> bool:
    return bool(cells) and all(map(test, cells))


def _extent(cell: Element, columns: dict[str | None, int], most: int) -> tuple[int, int]:
    if not cell.attrib:
        return 1, 1
    spans = dict(re.findall(r"ltx_(rowspan|colspan)_([0-9]+)", cell.get("class", "")))
    down, across = (whole_number(cell.get(n, spans.get(n))) for n in ("rowspan", "colspan"))
    if tag(cell) == "entry":
        down = whole_number(cell.get("morerows"), 0) + 1
        first, last = cell.get("namest", ""), cell.get("nameend", "")
        across = columns[last] - columns[first] + 1 if {first, last} <= columns.keys() else 1
    # As in a browser: a height of 0 reaches to the end, and a width stops at 1000.
    return min(down or most, most), min(across, 1000)
