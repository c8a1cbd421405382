"""Further tables in nested data: all the dicts of one kind as rows, and a matrix with its axes."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice, product
from typing import Any, NamedTuple

from corrigenda.audit.tables.readers.choice import Candidate
from corrigenda.audit.tables.readers.nested import (
    flattened,
    has_number,
    is_matrix,
    is_vector,
    table_of_rows,
)
from corrigenda.audit.tables.readers.stacks import Settings, crossed, stacked
from corrigenda.audit.tables.table import Table, positions

_MOST_DICTS, _MOST_SETTINGS, _MOST_AXES, _MOST_VECTORS = 50_000, 12, 4, 300
_SETTING = re.compile(r"(\w+) ?= ?([^\s=]+)")


class _Piece(NamedTuple):
    path: str
    # The names on the way to it, and the values that stand beside them.
    settings: Settings
    header: Sequence[str]
    rows: Sequence[Sequence[str]]


def nested_views(tree: Any, source: str) -> Iterator[Candidate]:
    kinds: dict[tuple[str, int, str], list[_Piece]] = defaultdict(list)
    vectors: dict[int, dict[str, list[str]]] = defaultdict(dict)
    dicts = list(islice(_dicts(tree, (), {}), _MOST_DICTS + 1))
    for names, settings, node in dicts if len(dicts) <= _MOST_DICTS else ():
        path = ".".join(names)
        own = {name: value for name, value in node.items() if isinstance(value, str)}
        if first := next(
            (name for name in own if own[name] == "NaN" or has_number([own[name]])), ""
        ):
            leaves = dict(flattened(node))
            piece = _Piece(path, settings, list(leaves), [list(leaves.values())])
            kinds["rows", len(names), first].append(piece)
        for columns in _columns(node):
            rows = list(zip(*columns.values(), strict=True))
            piece = _Piece(path, {**settings, **_first(own)}, list(columns), rows)
            kinds["columns", len(names), piece.header[0]].append(piece)
            vectors[len(rows)] |= {" ".join([*names, n]): v for n, v in columns.items()}
        for piece in _with_axes(node, path):
            yield _view("matrix", [piece], source)
    for (kind, _, _), pieces in kinds.items():
        if len(pieces) > 1 or kind == "columns":
            yield _view(kind, pieces, source)
        for piece in pieces if kind == "rows" and len(pieces) < _MOST_SETTINGS else ():
            values = dict(zip(piece.header, piece.rows[0], strict=True))
            listing = _Piece(piece.path, {}, ["name", "value"], list(values.items()))
            yield _view("values", [listing], source)
            for header, cells in crossed(values):
                yield _view("crossed", [_Piece(piece.path, {}, header, cells)], source)
    for length, columns in vectors.items():
        if 1 < len(columns) <= _MOST_VECTORS:
            rows = list(zip(*columns.values(), strict=True))
            yield _view("lists", [_Piece(str(length), {}, list(columns), rows)], source)


def _dicts(
    node: Any, names: tuple[str, ...], settings: Settings
) -> Iterator[tuple[tuple[str, ...], Settings, dict[str, Any]]]:
    if isinstance(node, dict):
        yield names, settings, node
        own = _first({name: value for name, value in node.items() if isinstance(value, str)})
        for name, child in node.items():
            if not isinstance(child, str):
                level = _spelled_out(name) or {f"key {len(names) + 1}": name}
                yield from _dicts(child, (*names, name), {**settings, **own, **level})
    elif isinstance(node, list) and not (is_vector(node) or is_matrix(node)):
        for n, child in enumerate(node, 1):
            yield from _dicts(child, (*names, str(n)), settings)


def _spelled_out(name: str) -> Settings:
    """The settings in a name such as `dt=0.01|n=200`."""
    found = [_SETTING.fullmatch(part) for part in re.split(r" ?[|,;/] ?", name[:200])]
    return {one[1]: one[2] for one in found if one} if all(found) else {}


def _first(values: Settings) -> Settings:
    return dict(islice(values.items(), _MOST_SETTINGS))


def _columns(node: dict[str, Any]) -> list[dict[str, list[str]]]:
    """Its lists, by their length."""
    by_length: dict[int, dict[str, list[str]]] = defaultdict(dict)
    for name, child in node.items():
        if child and is_vector(child):
            by_length[len(child)][name] = child
    return list(by_length.values())


def _with_axes(node: dict[str, Any], path: str) -> Iterator[_Piece]:
    """Each matrix with the lists beside it that are as long as its sides, and have no repeats."""
    axes = {n: v for n, v in node.items() if v and is_vector(v) and len(set(v)) == len(v)}
    for name, matrix in node.items():
        if not (axes and matrix and is_matrix(matrix)):
            continue
        downs, acrosses = (
            [axis for axis in axes if len(axes[axis]) == length][:_MOST_AXES] or [""]
            for length in (len(matrix), len(matrix[0]))
        )
        for down, across in product(downs, acrosses):
            if not (down or across) or (down == across and downs[1:]):
                continue
            header, rows = axes.get(across) or positions(len(matrix[0])), matrix
            if down:
                header = [down, *header]
                rows = [[key, *row] for key, row in zip(axes[down], matrix, strict=True)]
            yield _Piece(f"{path}.{name}({down},{across})".lstrip("."), {}, header, rows)


def _view(kind: str, pieces: Sequence[_Piece], source: str) -> Candidate:
    first, rows = pieces[0], sum(len(piece.rows) for piece in pieces)
    title = first.path + f" and {len(pieces) - 1} like it" * (len(pieces) > 1)
    read = partial(_table, pieces, source)
    return Candidate(title, first.header, rows, read, item=f"{kind}:{first.path}")


def _table(pieces: Sequence[_Piece], source: str) -> Table:
    tables = [table_of_rows(piece.header, piece.rows, source) for piece in pieces]
    table = stacked(tables, [piece.settings for piece in pieces])
    return table_of_rows(table.header, table.rows, source)
