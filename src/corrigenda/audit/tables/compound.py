"""Printed cells that hold several numbers, which a solver writes in columns of their own."""

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from corrigenda.audit.limits import MAX_RESHAPED_CELLS
from corrigenda.audit.numbers.dressed import without_name
from corrigenda.audit.numbers.reading import is_plain, is_value
from corrigenda.audit.tables.columns import decimal_marks
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.moves import Shape, moved
from corrigenda.audit.tables.table import Table

_POWER = r"(?:[eE][-+−]?[0-9]+| ?[×·] ?10\^\{[-+−]?[0-9]+\})"
_DIGITS = r"(?:[0-9]{1,3}(?:,[0-9]{3}(?![0-9]))+(?:\.[0-9]+)?|[0-9]*\.?[0-9]+)"
_N = rf"{_DIGITS}{_POWER}? ?%?"
_SIGNED = rf"(?:[-+−] ?)?{_N}"
_ENDS = rf"({_SIGNED}) ?(?:[-–—~,;]|to) ?({_SIGNED})"
_STARS = r"(?:[*†]{1,3}|\^\{[*∗†a-z]{1,3}\}|(?<!10)\^\{[0-9]{1,2}\})?"
_PLACES = ("first", "second", "third", "fourth")
# A comma alone may be a decimal mark.
_NEXT = rf"(?:\)? ?(?:[/;=→+|]|, |[,(](?=[-+−]?[0-9]+\.)) ?({_SIGNED}))"
# Each form, with what goes before the column's name for each of its numbers.
_FORMS = [
    (re.compile(form), prefixes)
    for form, prefixes in (
        (rf"({_SIGNED}){_STARS} ?(?:±|\+/-) ?({_N}){_STARS}", ("", "±")),
        (
            rf"({_SIGNED}){_STARS}(?: |(?=.[0-9]*\.))[(\[](?:± ?)?({_SIGNED})[)\]]{_STARS}",
            ("", "±"),
        ),
        (rf"({_SIGNED}){_STARS} ?[(\[]{_ENDS}[)\]]{_STARS}", ("", "low", "high")),
        (rf"[(\[]{_ENDS}[)\]]", ("low", "high")),
        (rf"({_SIGNED}) ?(?:[-–—~]|to|[,;] ) ?({_SIGNED})", ("low", "high")),
        (rf"({_SIGNED})_\{{ ?({_N})\}}\^\{{ ?({_N})\}}", ("", "low", "high")),
        (rf"({_SIGNED}) ?\^\{{\+({_N})\}}_\{{[-−]({_N})\}}", ("", "plus", "minus")),
        (rf"({_SIGNED}) ?_\{{[-−]({_N})\}}\^\{{\+({_N})\}}", ("", "minus", "plus")),
        (rf"({_SIGNED}) ?[<≤] ?[^<≤]{{1,20}}?[<≤] ?({_SIGNED})", ("low", "high")),
        (rf"({_SIGNED}){_NEXT}{_NEXT}?{_NEXT}?\)?", _PLACES),
    )
]
# In 1.234(5) the bracket counts in the last digit.
_CONCISE = re.compile(rf"([-+−]?[0-9]*\.([0-9]+))\(([0-9]+)\)({_POWER}?)")
_SHARED_POWER = re.compile(rf"\(?([-+−]?{_DIGITS}) ?± ?({_DIGITS})\)?({_POWER})")
_SWAP_MARKS = str.maketrans(",.", ".,")
_LONGEST = 80


def parts(text: str) -> dict[str, str]:
    """Its numbers by their prefixes. That of the result itself is empty."""
    if len(text) > _LONGEST or is_plain(text):
        return {"": text}
    bare = text if text[:1].isdigit() else without_name(text)
    if found := _CONCISE.fullmatch(bare):
        error = Decimal(found[3]).scaleb(-len(found[2]))
        return {"": found[1] + found[4], "±": f"{error:f}{found[4]}"}
    if found := _SHARED_POWER.fullmatch(bare):
        # Whether the power of 1.2 ± 0.1e-3 belongs to both is for the reader of measures to say.
        return {"": text, "±": found[2] + found[3]}
    for form, prefixes in _FORMS:
        if found := form.fullmatch(bare):
            return {p: n.strip() for p, n in zip(prefixes, found.groups(), strict=True) if n}
    return {"": text}


def split_cells(shape: Shape) -> Shape | None:
    """A column for each number of cells such as 0.95/0.87, or 1.2 ± 0.1."""
    if len(shape.table.rows) * len(shape.table.header) > MAX_RESHAPED_CELLS:
        return None
    joined = with_errors_joined(shape)
    table = joined.table
    columns = [(0, table.header[0], [row[0] for row in table.rows])]
    marks = decimal_marks(table, ())
    for j, name in enumerate(table.header[1:], 1):
        # Decimal commas are points while the cell is divided.
        swap = _SWAP_MARKS if marks[j] == "," else {}
        for part, cells in _split_column(name, [row[j].translate(swap) for row in table.rows]):
            columns.append((j, part, [cell.translate(swap) for cell in cells]))
    if len(columns) == len(table.header):
        return None
    extra = frozenset(n for n, (j, name, _) in enumerate(columns) if name != table.header[j])
    below = _errors_below(shape.table)
    kept = [i for i in range(len(shape.table.rows)) if below.get(i - 1) != i]
    plan = [
        [(below.get(i, i) if n in extra else i, j) for n, (j, _, _) in enumerate(columns)]
        for i in kept
    ]
    split = moved(shape, [name for _, name, _ in columns], plan)
    rows = [list(row) for row in zip(*(cells for _, _, cells in columns), strict=True)]
    table = replace(split.table, rows=rows)
    return replace(split, table=table, has_panels=shape.has_panels, extra=extra)


def _errors_below(table: Table, is_loose: bool = False) -> dict[int, int]:
    """By row of estimates. If loose, a key may go on there, and an interval may stand between."""
    errors = KeyedTable(table, [], [0]).errors
    below = {above: i for i, above in errors.items() if i == above + 1}
    if is_loose:
        bare = replace(table, rows=[["", *row[1:]] for row in table.rows])
        for i, above in KeyedTable(bare, [], [0]).errors.items():
            if not any(", " in cell for cell in table.rows[i][1:]):
                below[above] = i
    # A cell with its own error has some other number below it.
    return {n: i for n, i in below.items() if not any("±" in cell for cell in table.rows[n][1:])}


def with_errors_joined(shape: Shape, is_loose: bool = False) -> Shape:
    """Each row of standard errors goes into the cells above it."""
    table = shape.table
    if not (below := _errors_below(table, is_loose)):
        return shape
    kept = sorted(set(range(len(table.rows))) - set(below.values()))
    joined = moved(shape, table.header, [[(i, j) for j in range(len(table.header))] for i in kept])
    for i, row in zip(kept, joined.table.rows, strict=True):
        if i in below:
            lower = zip(row, table.rows[below[i]], strict=True)
            row[:] = [a if a == b else f"{a} {b}".strip() for a, b in lower]
    return replace(joined, has_panels=shape.has_panels)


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
