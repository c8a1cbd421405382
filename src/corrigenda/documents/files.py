"""A document's files: their bytes within the limit, and whether they have changed."""

import hashlib
import os
import time
from collections.abc import Iterable
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_FILE_BYTES

# A file system's clock may tick as slowly as this, in nanoseconds.
_TICK = 3 * 10**9


def file_bytes(path: Path, name: str) -> bytes:
    with path.open("rb") as stream:
        data = stream.read(MAX_FILE_BYTES + 1)
    if len(data) > MAX_FILE_BYTES:
        raise InputError(f"{name}: larger than the limit of {MAX_FILE_BYTES // 2**20} MB.")
    return data


class Snapshot:
    """The content of some files and folders, or their absence."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self._digests: dict[Path, str] = {}
        # The status of each file that was at rest when it was hashed. Any write changes it.
        self._at_rest: dict[Path, tuple[int, ...]] = {}
        self.add(paths)

    def add(self, paths: Iterable[Path]) -> None:
        for path in map(Path.absolute, paths):
            if path not in self._digests:
                self._digests[path] = self._digest(path)

    def is_current(self) -> bool:
        """Opens each file again, which also tells the pipeline that this job reads it."""
        return all(self._digest(path) == digest for path, digest in self._digests.items())

    def _digest(self, path: Path) -> str:
        try:
            if path.is_dir():
                return repr(sorted(os.listdir(path)))
            if path.exists() and not path.is_file():
                return ""
            with path.open("rb") as stream:
                now, found = time.time_ns(), os.fstat(stream.fileno())
                status = found.st_ino, found.st_size, found.st_mtime_ns, found.st_ctime_ns
                if self._at_rest.get(path) == status:
                    return self._digests[path]
                digest = hashlib.file_digest(stream, "sha256").hexdigest()
        except (OSError, ValueError):
            return ""
        if max(status[2:]) < now - _TICK and self._digests.get(path, digest) == digest:
            self._at_rest[path] = status
        return digest
