"""The files of a LaTeX document, in a folder or an archive. No path leads out of it."""

import gzip
import io
import os
import posixpath
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_UNPACKED_BYTES
from corrigenda.documents.files import file_bytes

MAIN_SUFFIXES = (".tex", ".ltx", ".latex")
MAX_ENTRIES = 20_000
# The name of the one file in a text or a lone .gz.
LONE = "\0.tex"

_GZIP, _ZIP = b"\x1f\x8b", b"PK\x03\x04"
_PICTURES = (".pdf", ".png", ".jpg", ".jpeg", ".eps", ".ps", ".svg", ".tif", ".tiff", ".gif")
_DAMAGE = (OSError, EOFError, ValueError, RuntimeError, zlib.error)
_DEEPEST = 4


class Folder:
    """Paths are POSIX, from the folder. `main` is set if the user named a file."""

    def __init__(self, root: Path, name: str, main: str = "") -> None:
        self.root, self.name, self.main = root, name, main
        self.consulted: dict[Path, None] = {}
        self._listed: dict[str, dict[str, str]] = {}
        self._real = root.resolve()

    def shown(self, path: str) -> str:
        if path == self.main:
            return self.name
        start = os.path.dirname(self.name) if self.main else self.name
        return posixpath.normpath(posixpath.join(start, path))

    def leads_out(self, path: str) -> bool:
        """By its name, or through a link."""
        try:
            return not _is_inside(path) or not (self.root / path).resolve().is_relative_to(
                self._real
            )
        except (OSError, ValueError, RuntimeError):
            return True

    def has(self, path: str) -> bool:
        if path == self.main:
            return True
        if self.leads_out(path):
            return False
        if not path.lower().endswith(_PICTURES):
            self.consulted[self.root / path] = None
        return os.path.isfile(self.root / path)

    def in_any_case(self, path: str) -> str | None:
        folder, name = posixpath.split(path)
        if folder not in self._listed:
            try:
                names = [] if self.leads_out(folder) else os.listdir(self.root / folder)
            except OSError:
                names = []
            self._listed[folder] = {n.lower(): posixpath.join(folder, n) for n in sorted(names)}
        return self._listed[folder].get(name.lower())

    def read(self, path: str) -> bytes:
        try:
            return file_bytes(self.root / path, self.shown(path))
        except OSError as error:
            raise InputError(f"{self.shown(path)}: cannot be read: {error.strerror}.") from None

    def candidates(self) -> Iterator[str]:
        for folder, folders, files in islice(os.walk(self.root), MAX_ENTRIES):
            self.consulted[Path(folder)] = None
            within = Path(folder).relative_to(self.root)
            deeper = len(within.parts) < _DEEPEST
            folders[:] = sorted(name for name in folders if deeper and not name.startswith("."))
            paths = ((within / name).as_posix() for name in sorted(files))
            yield from (path for path in paths if _may_be_main(path) and self.has(path))


class Packed:
    """An archive's text files, in memory. Of its pictures only the names are kept."""

    def __init__(self, name: str, files: dict[str, bytes]) -> None:
        self.name, self._files = name, files
        self._folded = {path.lower(): path for path in files}
        self.main = LONE if LONE in files else ""
        self.consulted: dict[Path, None] = {}

    def shown(self, path: str) -> str:
        return self.name if path == LONE else f"{self.name}/{path}"

    def leads_out(self, path: str) -> bool:
        return not _is_inside(path)

    def has(self, path: str) -> bool:
        return path in self._files

    def in_any_case(self, path: str) -> str | None:
        return self._folded.get(path.lower())

    def read(self, path: str) -> bytes:
        return self._files[path]

    def candidates(self) -> Iterator[str]:
        return filter(_may_be_main, sorted(self._files))


Bundle = Folder | Packed


def _is_inside(path: str) -> bool:
    """Of a normalised path."""
    return not (path.startswith("/") or path[1:2] == ":" or ".." in path.split("/") or "\\" in path)


def is_archive(head: bytes) -> bool:
    return head.startswith((_GZIP, _ZIP)) or _is_tar(head)


def holds_latex(path: Path, head: bytes) -> bool:
    try:
        if path.is_dir():
            return any(Folder(path, "").candidates())
        if head.startswith(_ZIP):
            with zipfile.ZipFile(path) as archive:
                return any(map(_may_be_main, archive.namelist()))
        start = zlib.decompressobj(31).decompress(head, 2**16) if head.startswith(_GZIP) else head
    except (*_DAMAGE, zipfile.BadZipFile):
        return path.suffix.lower() in (".zip", ".gz", ".tgz")
    return _is_tar(start) or b"\\document" in start or b"\\begin{" in start


def graphic(path: Path, name: str, wanted: str) -> bytes | None:
    """A picture of the document at `path`. None if it is missing, or lies outside."""
    bundle = opened(path, name, wanted)
    return bundle.read(wanted) if bundle.has(wanted) else None


def opened(path: Path, name: str, picture: str = "") -> Bundle:
    """Of an archive's pictures, only the one that is named is unpacked."""
    if path.is_dir():
        return Folder(path, name)
    with path.open("rb") as stream:
        if not is_archive(stream.read(512)):
            return Folder(path.parent, name, path.name)
    data = file_bytes(path, name)
    try:
        if data.startswith(_GZIP):
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MAX_UNPACKED_BYTES + 1)
            _check_unpacked(len(data), 0, name)
            if not _is_tar(data):
                return Packed(name, {LONE: data})
        return Packed(name, dict((_tar if _is_tar(data) else _zip)(data, name, picture)))
    except (*_DAMAGE, tarfile.TarError, zipfile.BadZipFile) as error:
        raise InputError(f"{name}: the archive is damaged or locked: {error}.") from None


def _tar(data: bytes, name: str, picture: str) -> Iterator[tuple[str, bytes]]:
    size = 0
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
        for count, member in enumerate(archive):
            size += member.size
            _check_unpacked(size, count, name)
            path = posixpath.normpath(member.name)
            if member.isfile() and _is_inside(path) and (stream := archive.extractfile(member)):
                yield path, b"" if _is_passed_over(path, picture) else stream.read()


def _zip(data: bytes, name: str, picture: str) -> Iterator[tuple[str, bytes]]:
    size = 0
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for count, member in enumerate(archive.infolist()):
            path = posixpath.normpath(member.filename.replace("\\", "/"))
            wanted = 0 if _is_passed_over(path, picture) else member.file_size
            size += wanted
            _check_unpacked(size, count, name)
            is_link = member.external_attr >> 28 == 0o12
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError("it is not packed with deflate")
            if _is_inside(path) and not (member.is_dir() or is_link):
                with archive.open(member) as stream:
                    yield path, stream.read(wanted)


def _is_passed_over(path: str, picture: str) -> bool:
    return path != picture and path.lower().endswith(_PICTURES)


def _check_unpacked(size: int, entries: int, name: str) -> None:
    if size > MAX_UNPACKED_BYTES or entries >= MAX_ENTRIES:
        raise InputError(
            f"{name}: unpacks to more than the limit of {MAX_UNPACKED_BYTES // 2**20} MB "
            f"or {MAX_ENTRIES} files. Unpack it yourself, and name the folder."
        )


def _is_tar(head: bytes) -> bool:
    return head[257:262] == b"ustar"


def _may_be_main(path: str) -> bool:
    return path.lower().endswith(MAIN_SUFFIXES) and not posixpath.basename(path).startswith("._")
