"""MATLAB's .mat files of versions 5 to 7, as nested text.

scipy.io.loadmat trusts the sizes and type codes in a file, so a damaged one can crash it.
"""

import math
import struct
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_CELLS, MAX_NESTING, MAX_UNPACKED_BYTES
from corrigenda.audit.tables.readers.arrays import as_text

_HEADER = 128
_MATRIX, _COMPRESSED, _UTF8 = 14, 15, 16
_TYPES = {1: "i1", 2: "u1", 3: "i2", 4: "u2", 5: "i4", 6: "u4", 7: "f4", 9: "f8", 12: "i8"}
_TYPES |= {13: "u8", 17: "u2", 18: "u4"}
_CELL, _STRUCT, _CHAR, _DOUBLE, _SINGLE, _LAST_NUMERIC = 1, 2, 4, 6, 7, 15
_COMPLEX = 0x800
_ADVICE = "Save plain matrices or structs with save -v7, or use writetable."


def matlab_tree(data: bytes, source: str) -> dict[str, Any]:
    if data.startswith(b"MATLAB 7.3"):
        raise InputError(
            f"{source}: a .mat file of version 7.3 is HDF5, and is not read. {_ADVICE}"
        )
    reader = _Reader(source, "<" if data[_HEADER - 2 : _HEADER] == b"IM" else ">")
    try:
        # The one without a name is MATLAB's own store of objects.
        tree = {name: value for name, value in reader.variables(memoryview(data)[_HEADER:]) if name}
    except (ValueError, KeyError, IndexError, OverflowError, struct.error, zlib.error):
        raise InputError(f"{source}: this .mat file is damaged.") from None
    if reader.has_objects and not any(tree.values()):
        raise InputError(f"{source}: tables, objects and sparse matrices are not read. {_ADVICE}")
    return tree


class _Reader:
    def __init__(self, source: str, order: str) -> None:
        self.source, self.order = source, order
        self.bytes_left, self.cells_left = MAX_UNPACKED_BYTES, MAX_CELLS
        self.has_objects = False

    def variables(self, data: memoryview) -> Iterator[tuple[str, Any]]:
        for kind, content in self._elements(data):
            inner = (
                self._elements(self._unpacked(content))
                if kind == _COMPRESSED
                else [(kind, content)]
            )
            yield from (self._matrix(body, 0) for code, body in inner if code == _MATRIX)

    def _unpacked(self, data: memoryview) -> memoryview:
        unpacked = zlib.decompressobj().decompress(data, self.bytes_left + 1)
        self.bytes_left -= len(unpacked)
        if self.bytes_left < 0:
            raise InputError(
                f"{self.source}: unpacks to more than the limit of {MAX_UNPACKED_BYTES >> 20} MB."
            )
        return memoryview(unpacked)

    def _elements(self, data: memoryview) -> Iterator[tuple[int, memoryview]]:
        at = 0
        while at < len(data):
            self._spend(1)
            kind, size = struct.unpack_from(self.order + "II", data, at)
            if kind >> 16:  # up to four bytes share the tag
                yield kind & 0xFFFF, data[at + 4 : at + 4 + min(kind >> 16, 4)]
                at += 8
                continue
            if at + 8 + size > len(data):
                raise ValueError
            yield kind, data[at + 8 : at + 8 + size]
            at += 8 + size + (0 if kind == _COMPRESSED else -size % 8)

    def _spend(self, cells: int) -> None:
        self.cells_left -= cells
        if self.cells_left < 0:
            raise InputError(f"{self.source}: more than the limit of {MAX_CELLS:,} cells.")

    def _numbers(self, element: tuple[int, memoryview]) -> Any:
        return np.frombuffer(element[1], self.order + _TYPES[element[0]])

    def _matrix(self, data: memoryview, depth: int) -> tuple[str, Any]:
        if depth > MAX_NESTING:
            raise InputError(f"{self.source}: nested deeper than the limit of {MAX_NESTING}.")
        if not (parts := list(self._elements(data))):
            return "", ""
        flags = int(self._numbers(parts[0])[0])
        kind = flags & 0xFF
        if kind not in (_CELL, _STRUCT, _CHAR) and not _DOUBLE <= kind <= _LAST_NUMERIC:
            self.has_objects = True
            return "", ""
        shape = [int(size) for size in self._numbers(parts[1])[:MAX_NESTING]]
        name, count = bytes(parts[2][1]).decode(errors="replace"), math.prod(shape)
        if min(shape) <= 0:
            return name, ""
        self._spend(count)
        if kind == _CHAR:
            return name, self._text(parts[3], shape[0])
        if kind == _CELL:
            cells = [self._matrix(body, depth + 1)[1] for _, body in parts[3:]]
            return name, _shaped(cells, shape)
        if kind == _STRUCT:
            return name, _shaped(self._records(parts[3:], count, depth), [count, 1])
        # Doubles may be stored as any smaller type that holds them.
        values = self._numbers(parts[3])
        if kind == _DOUBLE and values.dtype.kind == "f":
            values = values.astype(float)
        if flags & _COMPLEX:
            values = values + 1j * self._numbers(parts[4])
        return name, as_text(values.reshape(shape, order="F"))

    def _text(self, element: tuple[int, memoryview], rows: int) -> Any:
        if element[0] == _UTF8:
            text = bytes(element[1]).decode(errors="replace")
        else:
            text = self._numbers(element).astype("<u4").tobytes().decode("utf-32-le", "replace")
        return [text[i::rows].strip() for i in range(rows)] if rows > 1 else text.strip()

    def _records(self, parts: list[tuple[int, memoryview]], count: int, depth: int) -> list[Any]:
        length, packed = int(self._numbers(parts[0])[0]), bytes(parts[1][1])
        starts = range(0, len(packed), length)
        if len(parts) - 2 != count * len(starts):
            raise ValueError
        names = [packed[i : i + length].split(b"\0")[0].decode(errors="replace") for i in starts]
        values = (self._matrix(body, depth + 1)[1] for _, body in parts[2:])
        return [{name: next(values) for name in names} for _ in range(count)]


def _shaped(cells: list[Any], shape: list[int]) -> Any:
    """From column by column to row by row."""
    if len(cells) != math.prod(shape):
        raise ValueError
    if len(cells) == 1:
        return cells[0]
    return cells if len(cells) in shape else [cells[i :: shape[0]] for i in range(shape[0])]
