"""Calls PDFium for thousands of glyphs or objects at once, with handles as plain integers.

pypdfium2's bindings make a Python object of every handle and every output, which takes longer
than all the rest of the reading. A handle is valid only while its page is open.
"""

import ctypes
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import repeat
from typing import Any

import numpy as np
import pypdfium2.raw as raw
from numpy.typing import DTypeLike, NDArray

Array = NDArray[Any]

_BATCH = 1_024
_pointer = ctypes.c_void_p.from_param


@cache
def function(name: str) -> Callable[..., Any]:
    def plain(kind: Any, pointer: Any) -> Any:
        return pointer if kind is not None and issubclass(kind, ctypes._Pointer) else kind

    bound = getattr(raw, name)
    arguments = [plain(kind, ctypes.c_void_p) for kind in bound.argtypes]
    return ctypes.cast(bound, ctypes.PYFUNCTYPE(plain(bound.restype, ctypes.c_size_t), *arguments))


def address(helper: Any) -> int:
    """The handle of one of pypdfium2's own objects."""
    return ctypes.cast(helper.raw, ctypes.c_void_p).value or 0


def results(name: str, subjects: Sequence[int], owner: int | None = None) -> list[int]:
    """What the function returns for each handle, or for each index into `owner`."""
    return list(map(_unchecked(name), *_leading(subjects, owner)))


def outputs(
    name: str,
    subjects: Sequence[int],
    dtype: DTypeLike,
    count: int,
    owner: int | None = None,
    *,
    struct: bool = False,
) -> Array:
    """A row of `count` numbers for each subject: one for each pointer, or one `struct` of them.

    The row is zero where the call fails.
    """
    found = np.empty((len(subjects), count), dtype)
    scratch, pointers = _scratch(found.dtype.str, count, struct)
    for start in range(0, len(subjects), _BATCH):
        batch = subjects[start : start + _BATCH]
        scratch[: len(batch)] = 0
        list(map(_unchecked(name), *_leading(batch, owner), *pointers))
        found[start : start + _BATCH] = scratch[: len(batch)]
    if found.dtype.kind == "f":
        found[~np.isfinite(found)] = 0
    return found


@cache
def _unchecked(name: str) -> Callable[..., Any]:
    """Twice as fast without its argument types, so each pointer must be passed as one."""
    checked: Any = function(name)
    bare: Any = ctypes.cast(checked, ctypes.PYFUNCTYPE(checked.restype))
    bare.argtypes = None
    return bare


@cache
def _scratch(dtype: str, count: int, struct: bool) -> tuple[Array, list[list[Any]]]:
    """Shared by all calls, which is safe because PDFium itself allows only one thread."""
    rows = np.zeros((_BATCH, count), dtype)
    start, size = rows.ctypes.data, rows.itemsize
    return rows, [
        list(map(_pointer, range(start + size * column, start + rows.nbytes, size * count)))
        for column in range(1 if struct else count)
    ]


def _leading(subjects: Sequence[int], owner: int | None) -> list[Iterable[Any]]:
    return [map(_pointer, subjects)] if owner is None else [repeat(_pointer(owner)), subjects]
