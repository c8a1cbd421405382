"""The tables in nested lists and dicts, as JSON and files of arrays hold them.

Every leaf is text, and a number has the digits with which it was written.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import (
    MAX_CELL_LENGTH,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_NESTING,
    refuse_cells,
)
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.names import distinct
from corrigenda.audit.tables.readers.choice import Candidate
from corrigenda.audit.tables.table import Table, positions

# The path to it, its header and its rows.
Found = tuple[str, Sequence[str], Sequence[Sequence[str]]]

_LOOSE = ("name", "value")


def nested_tables(tree: Any, source: str, wanted: str | None) -> list[Candidate]:
    _refuse_size(tree, source)
    found = list(_tables(tree, "", source))
    # Loose numbers beside a table are its settings, unless they are asked for.
    if wanted is None or not any(wanted == path for path, _, _ in found):
        found = [table for table in found if table[1] != _LOOSE] or found
    return [
        Candidate(path, header, len(rows), partial(table_of_rows, header, rows, source))
        for path, header, rows in found
    ]


def table_of_rows(header: Sequence[str], rows: Sequence[Sequence[str]], source: str) -> Table:
    if len(header) > MAX_COLUMNS:
        raise InputError(f"{source}: more than the limit of {MAX_COLUMNS} columns.")
    if any(len(cell) > MAX_CELL_LENGTH for row in (header, *rows) for cell in row):
        raise InputError(
            f"{source}: a cell is longer than the limit of {MAX_CELL_LENGTH} characters."
        )
    places = [f"{source}, row {n}" for n in range(1, len(rows) + 1)]
    return Table(distinct(header), list(map(list, rows)), source, decimal=".", places=places)


def _refuse_size(tree: Any, source: str) -> None:
    level, count = [tree], 0
    for _ in range(MAX_NESTING):
        parts = [node.values() if isinstance(node, dict) else node for node in level]
        count += sum(map(len, parts))
        if count > 2 * MAX_CELLS:
            raise InputError(f"{source}: more than the limit of {MAX_CELLS:,} cells.")
        level = [child for part in parts for child in part if not isinstance(child, str)]
        if not level:
            return
    raise InputError(f"{source}: nested deeper than the limit of {MAX_NESTING}.")


def _tables(node: Any, path: str, source: str) -> Iterator[Found]:
    if isinstance(node, str) or not node:
        return
    if isinstance(node, dict):
        yield from _in_dict(node, path, source)
        return
    if is_vector(node):
        if has_number(node):
            yield path, positions(1), [[cell] for cell in node]
    elif is_matrix(node):
        pairs = zip(node[0], node[-1], strict=True)
        is_headed = any(top and not is_value(top) and is_value(last) for top, last in pairs)
        yield (path, node[0], node[1:]) if is_headed else (path, positions(len(node[0])), node)
    elif all(isinstance(child, dict) for child in node):
        yield from _records(node, None, path, source)
        for n, child in enumerate(node, 1):
            yield from _below(child, _joined(path, str(n)), source, in_record=True)
    else:
        for n, child in enumerate(node, 1):
            yield from _tables(child, _joined(path, str(n)), source)


def _in_dict(node: dict[str, Any], path: str, source: str) -> Iterator[Found]:
    if headed := _with_own_header(node, path):
        yield headed
        return
    flat = dict(flattened(node))
    children, in_record = list(node.values()), False
    if _is_records(node):
        records = [dict(flattened(child)) for child in children]
        if all(record.keys() & records[0].keys() for record in records):
            if all(all(map(is_value, record)) for record in records):
                # pandas writes column by column, each with the numbers of its rows.
                rows = list(dict.fromkeys(row for record in records for row in record))
                refuse_cells(len(rows) * len(records), source)
                cells = [[row, *(record.get(row, "") for record in records)] for row in rows]
                yield path, ["", *node], cells
            else:
                yield from _records(children, list(node), path, source)
            flat, in_record = {}, True
    if has_number(list(flat.values())):
        yield path, _LOOSE, list(flat.items())
    yield from _below(node, path, source, in_record)


def _below(node: dict[str, Any], path: str, source: str, in_record: bool) -> Iterator[Found]:
    """The tables in a dict's lists. Lists of one length are the columns of one."""
    by_length: dict[int, dict[str, list[str]]] = {}
    for name, child in flattened(node, lists=True):
        if child and is_vector(child):
            by_length.setdefault(len(child), {})[name] = child
    for columns in by_length.values():
        if any(map(has_number, columns.values())):
            title = (
                _joined(path, ",".join(columns)[:60]) if len(by_length) > 1 or not path else path
            )
            yield title, list(columns), list(zip(*columns.values(), strict=True))
    yield from _containers(node, path, source, in_record)


def _containers(node: dict[str, Any], path: str, source: str, in_record: bool) -> Iterator[Found]:
    """The leaves in a record are columns of its table, and make no table of their own."""
    for name, child in node.items():
        where = _joined(path, name)
        if not isinstance(child, dict):
            yield from () if is_vector(child) else _tables(child, where, source)
        elif _with_own_header(child, where) or (_is_records(child) and not in_record):
            yield from _tables(child, where, source)
        elif _is_records(child):
            yield from _below(child, where, source, in_record)
        else:
            yield from _containers(child, where, source, in_record)


def _is_records(node: dict[str, Any]) -> bool:
    return len(node) > 1 and all(isinstance(child, dict) for child in node.values())


def _with_own_header(node: dict[str, Any], path: str) -> Found | None:
    """As in {"columns": [...], "data": [[...]]}."""
    header = next((node[key] for key in ("columns", "header", "headers") if key in node), None)
    rows = next((node[key] for key in ("data", "rows", "values") if key in node), None)
    if not (rows and is_vector(header) and is_matrix(rows) and len(rows[0]) == len(header or ())):
        return None
    index = node.get("index")
    if index and is_vector(index) and len(index) == len(rows):
        rows = [[name, *row] for name, row in zip(index, rows, strict=True)]
        return path, ["", *(header or ())], rows
    return path, header or (), rows


def _records(
    nodes: list[dict[str, Any]], names: list[str] | None, path: str, source: str
) -> Iterator[Found]:
    records = [dict(flattened(node)) for node in nodes]
    header = list(dict.fromkeys(name for record in records for name in record))
    refuse_cells(len(header) * len(records), source)
    rows = [[record.get(name, "") for name in header] for record in records]
    if any(map(has_number, rows)):
        if names:
            header, rows = ["", *header], [[n, *row] for n, row in zip(names, rows, strict=True)]
        yield path, header, rows


def flattened(node: dict[str, Any], lists: bool = False) -> Iterator[tuple[str, Any]]:
    """The leaves of a dict and of the dicts in it, or their lists, named as tiers of a header."""
    for name, child in node.items():
        if isinstance(child, dict):
            if not (lists and (_is_records(child) or _with_own_header(child, ""))):
                yield from ((f"{name} {key}", leaf) for key, leaf in flattened(child, lists))
        elif isinstance(child, list) == lists:
            yield name, child


def is_vector(node: Any) -> bool:
    return isinstance(node, list) and all(isinstance(child, str) for child in node)


def is_matrix(node: Any) -> bool:
    return isinstance(node, list) and all(
        row and is_vector(row) and len(row) == len(node[0]) for row in node
    )


def has_number(cells: Sequence[str]) -> bool:
    return any(cell[-1:].isdigit() and is_value(cell) for cell in cells)


def _joined(path: str, name: str) -> str:
    return f"{path}.{name}" if path else name
