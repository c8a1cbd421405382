"""Reads a document in whichever format it is, once for as long as its files stay the same."""

import importlib
import pkgutil
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from types import ModuleType

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.readers.decoding import decode
from corrigenda.documents import formats
from corrigenda.documents.files import Snapshot
from corrigenda.documents.model import Document, Item
from corrigenda.documents.naming import Names

HEAD = 2**16
_MOST_KEPT = 8


@dataclass
class _Kept:
    files: Snapshot
    # The formats that are still to be tried, and what the others gave.
    untried: list[ModuleType]
    readings: list[tuple[Document, Names]] = field(default_factory=list)


_kept: dict[tuple[Path, str, str | None], _Kept] = {}


def read_document(name: str, base: Path = Path(), encoding: str | None = None) -> Document:
    """`name` is a path from `base`, and is what places and messages call the file."""
    return read_named(name, base, encoding)[0]


def read_named(
    name: str, base: Path = Path(), encoding: str | None = None
) -> tuple[Document, Names]:
    found = list(readings(name, base, encoding, until=Item))
    if not found:
        raise InputError(f"{name}: {_what_it_is(base / name)}.")
    return found[-1] if found[-1][1].items else found[0]


def read_item(name: str, wanted: str, base: Path = Path(), encoding: str | None = None) -> Item:
    return read_named(name, base, encoding)[1].find(wanted)


def readings(
    name: str, base: Path, encoding: str | None, until: type[Item]
) -> Iterator[tuple[Document, Names]]:
    """The file in each format that it may be in, up to the first that finds such an item."""
    path = (base / name).absolute()
    try:
        kept = _kept_for(path, name, encoding)
        for i in range(len(kept.readings) + len(kept.untried)):
            if i == len(kept.readings):
                module = kept.untried[0]
                options = {"encoding": encoding} if encoding and is_of_text(module) else {}
                document = module.read(path, name, **options)
                kept.files.add(document.files)
                kept.readings.append((document, Names(document, name)))
                del kept.untried[0]
            yield kept.readings[i]
            if any(isinstance(item, until) for item in kept.readings[i][1].items.values()):
                return
    except OSError as error:
        raise InputError(f"{name}: cannot be read: {error.strerror}.") from None


def formats_of(path: Path, head: bytes, encoding: str | None) -> list[ModuleType]:
    """The formats that recognise a file, the likeliest first."""
    modules = [
        importlib.import_module(f"{formats.__name__}.{found.name}")
        for found in pkgutil.iter_modules(formats.__path__)
    ]
    text = _as_utf8(head, encoding)
    fitting = [m for m in modules if m.recognises(path, text if is_of_text(m) else head)]
    return sorted(fitting, key=lambda m: path.suffix.lower() not in getattr(m, "SUFFIXES", ()))


def is_of_text(module: ModuleType) -> bool:
    return hasattr(module, "read_text")


def _kept_for(path: Path, name: str, encoding: str | None) -> _Kept:
    kept = _kept.pop((path, name, encoding), None)
    if kept is None or not kept.files.is_current():
        if path.exists() and not (path.is_dir() or path.is_file()):
            raise InputError(f"{name}: a document must be a file or a folder, not a pipe.")
        files = Snapshot([path])
        kept = _Kept(files, formats_of(path, b"" if path.is_dir() else _head(path), encoding))
    _kept[path, name, encoding] = kept
    if len(_kept) > _MOST_KEPT:
        del _kept[next(iter(_kept))]
    return kept


def _what_it_is(path: Path) -> str:
    head = b"/" if path.is_dir() else _head(path)
    if not head:
        return "the file is empty"
    if head.startswith(b"version https://git-lfs"):
        return "this is only a pointer of Git LFS. Fetch the file with `git lfs pull`"
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        return "this is an old or password-protected Office file. Save it as plain docx"
    return "this is no document in LaTeX, PDF, docx, HTML, JATS or Markdown"


def _head(path: Path) -> bytes:
    with path.open("rb") as stream:
        return stream.read(HEAD)


def _as_utf8(head: bytes, encoding: str | None) -> bytes:
    """Markup is ASCII, so only UTF-16 and UTF-32 can hide it."""
    if b"\0" not in head[:200]:
        return head.removeprefix(b"\xef\xbb\xbf")
    # The head may end in the middle of a character.
    for whole in (head, head[:-2]):
        try:
            return decode(whole, "", encoding).encode()
        except InputError:
            continue
    return head
