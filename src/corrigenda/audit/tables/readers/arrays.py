"""NumPy's .npy and .npz as nested text. Pickles are never loaded."""

import io
import math
import warnings
import zipfile
from typing import Any

import numpy as np
from numpy.lib import format as npy

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_CELLS, MAX_UNPACKED_BYTES


def array_tree(data: bytes, source: str) -> Any:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about headers that Python 2 wrote
            if data.startswith(npy.MAGIC_PREFIX):
                return as_text(_array(data, source, MAX_CELLS))
            return _archive(data, source)
    except InputError:
        raise
    except Exception as error:  # a damaged header is parsed as Python, and raises nearly anything
        raise InputError(f"{source}: not a readable NumPy file ({str(error)[:120]!r}).") from None


def as_text(array: Any) -> Any:
    """Each number with the digits that its own type holds. A row or a column is a vector."""
    if array.dtype.names:
        return {name: as_text(array[name]) for name in array.dtype.names}
    if array.dtype.kind == "c":
        return (
            {"real": as_text(array.real), "imag": as_text(array.imag)}
            if array.imag.any()
            else as_text(array.real)
        )
    if array.ndim > 1:
        array = np.squeeze(array)
    return array.astype(str).tolist() if array.size else []


def _archive(data: bytes, source: str) -> dict[str, Any]:
    tree, room = {}, MAX_CELLS
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise InputError(
                f"{source}: unpacks to more than the limit of {MAX_UNPACKED_BYTES // 2**20} MB."
            )
        for entry in archive.infolist():
            name = entry.filename.removesuffix(".npy")
            with archive.open(entry) as stream:
                array = _array(stream.read(entry.file_size), f"{source}, array {name!r}", room)
            room -= _cells(array.shape, array.dtype)
            tree[name] = as_text(array)
    return tree


def _array(data: bytes, source: str, room: int) -> Any:
    stream = io.BytesIO(data)
    is_first_version = npy.read_magic(stream) == (1, 0)
    read_header = npy.read_array_header_1_0 if is_first_version else npy.read_array_header_2_0
    shape, _, dtype = read_header(stream)
    if dtype.hasobject:
        raise InputError(
            f"{source}: holds pickled objects, which could run code, and is not read. Save plain "
            "arrays, as in np.savez(file, n=n, u=u)."
        )
    if _cells(shape, dtype) > room:
        raise InputError(f"{source}: more than the limit of {MAX_CELLS:,} cells.")
    if math.prod(shape) * dtype.itemsize > len(data) - stream.tell():
        raise InputError(f"{source}: the file is cut short.")
    return npy.read_array(io.BytesIO(data), allow_pickle=False)


def _cells(shape: tuple[int, ...], dtype: Any) -> int:
    fields = [dtype[name] for name in dtype.names or ()]
    return math.prod(shape) * (sum(_cells(field.shape, field.base) for field in fields) or 1)
