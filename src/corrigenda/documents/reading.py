"""Reads a document in whichever format it is, and finds an item in it."""

import importlib
import pkgutil
from pathlib import Path
from types import ModuleType

from corrigenda.audit.errors import InputError
from corrigenda.documents import formats
from corrigenda.documents.model import Document, Item

_HEAD = 2**16
_PREFIXES = {"table": "table", "equation": "eq", "figure": "fig"}


def split_reference(reference: str, base: Path) -> tuple[str, str]:
    """The file and the item of DOCUMENT#ITEM. A file may have a # in its own name."""
    if "#" not in reference or (base / reference).exists():
        return reference, ""
    name, _, item = reference.rpartition("#")
    return name, item


def format_of(path: Path, name: str) -> ModuleType | None:
    try:
        head = b"" if path.is_dir() else _head(path)
    except OSError as error:
        raise InputError(f"{name}: cannot be read: {error.strerror}.") from None
    modules = (
        importlib.import_module(f"{formats.__name__}.{found.name}")
        for found in pkgutil.iter_modules(formats.__path__)
    )
    return next((module for module in modules if module.recognises(path, head)), None)


def read_document(name: str, base: Path = Path()) -> Document:
    module = format_of(base / name, name)
    if module is None:
        raise InputError(f"{name}: this is no document in a format that Corrigenda reads.")
    return module.read(base / name, name)


def find_item(document: Document, name: str, wanted: str) -> Item:
    for item in document.items:
        if wanted in (*item.labels, _PREFIXES[item.kind] + item.number):
            return item
    raise InputError(f"{name} has no item {wanted!r}.")


def _head(path: Path) -> bytes:
    with path.open("rb") as stream:
        return stream.read(_HEAD)
