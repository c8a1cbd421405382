"""Printed cells that hold several numbers, which a solver writes in columns of their own."""

import re
from collections.abc import Sequence
from dataclasses import replace

from corrigenda.audit.limits import MAX_RESHAPED_CELLS
from corrigenda.audit.numbers.reading import is_plain, is_value
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.moves import Shape, moved

_N = r"(?:[0-9]{1,3}(?:,[0-9]{3}(?![0-9]))+|[0-9]*\.?[0-9]+)(?:[eE][-+−]?[0-9]+)? ?%?"
_SIGNED = rf"[-+−]?{_N}"
_ENDS = rf"({_SIGNED}) ?(?:[-–—~,;]|to) ?({_SIGNED})"
_STARS = r"(?:[*†]{1,3}|\^\{[*∗†a-z]{1,3}\}|(?<!10)\^\{[0-9]{1,2}\})?"
# Each form, with what goes before the column's name for each of its numbers. In 1.234(5), with no
# space, the bracket counts in the last digit, and a power of ten after 1.2 ± 0.1 belongs to both
# numbers: neither is split.
_FORMS = [
    (re.compile(form), prefixes)
    for form, prefixes in (
        (rf"({_SIGNED}){_STARS} ?(?:±|\+/-) ?((?![^ ]*[eE]){_N}){_STARS}", ("", "±")),
        (rf"({_SIGNED}){_STARS} [(\[](?:± ?)?({_SIGNED})[)\]]{_STARS}", ("", "±")),
        (rf"({_SIGNED}){_STARS} ?[(\[]{_ENDS}[)\]]{_STARS}", ("", "low", "high")),
        (rf"[(\[]{_ENDS}[)\]]", ("low", "high")),
        (rf"({_SIGNED}) ?(?:[-–—~]|to) ?({_SIGNED})", ("low", "high")),
        (rf"({_SIGNED}) ?/ ?({_SIGNED})(?: ?/ ?({_SIGNED}))?", ("first", "second", "third")),
    )
]
_LONGEST = 80


def parts(text: str) -> dict[str, str]:
    """Its numbers by their prefixes. That of the result itself is empty."""
    for form, prefixes in _FORMS if len(text) <= _LONGEST and not is_plain(text) else ():
        if found := form.fullmatch(text):
            return {p: n.strip() for p, n in zip(prefixes, found.groups(), strict=True) if n}
    return {"": text}


def split_cells(shape: Shape) -> Shape | None:
    """A column for each number of cells such as 0.95/0.87, or 1.2 ± 0.1."""
    table = shape.table
    if len(table.rows) * len(table.header) > MAX_RESHAPED_CELLS:
        return None
    errors = KeyedTable(table, [], [0]).errors
    below = {above: i for i, above in errors.items() if i == above + 1}
    kept = [i for i in range(len(table.rows)) if below.get(i - 1) != i]
    columns = [(0, table.header[0], [table.rows[i][0] for i in kept])]
    for j, name in enumerate(table.header[1:], 1):
        cells = [
            f"{table.rows[i][j]} {table.rows[below[i]][j] if i in below else ''}".strip()
            for i in kept
        ]
        columns += [(j, *part) for part in _split_column(name, cells)]
    if len(columns) == len(table.header):
        return None
    extra = frozenset(n for n, (j, name, _) in enumerate(columns) if name != table.header[j])
    plan = [
        [(below.get(i, i) if n in extra else i, j) for n, (j, _, _) in enumerate(columns)]
        for i in kept
    ]
    split = moved(shape, [name for _, name, _ in columns], plan)
    rows = [list(row) for row in zip(*(cells for _, _, cells in columns), strict=True)]
    table = replace(split.table, rows=rows)
    return replace(split, table=table, has_panels=shape.has_panels, extra=extra)


def _split_column(name: str, cells: Sequence[str]) -> list[tuple[str, list[str]]]:
    """The name and cells of a column for each number."""
    found = [parts(cell) for cell in cells]
    if 2 * sum(len(numbers) > 1 for numbers in found) < max(sum(map(bool, cells)), 1):
        return [(name, list(cells))]
    for cell, numbers in zip(cells, found, strict=True):
        # The result keeps its uncertainty, which is allowed for when it is judged.
        if "" in numbers and is_value(cell):
            numbers[""] = cell
    prefixes = dict.fromkeys(p for numbers in found for p in numbers if numbers[p])
    return [(f"{p} {name}".strip(), [numbers.get(p, "") for numbers in found]) for p in prefixes]
