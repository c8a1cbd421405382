"""A document's files as tokens, on one scale of offsets that leads back to the file and line."""

import posixpath
import re
from bisect import bisect_right
from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.tokens import Token, tokenize
from corrigenda.audit.tables.readers.decoding import decode
from corrigenda.documents.formats.latex.bundles import Bundle

# Each inclusion of a file counts.
MAX_SOURCE_BYTES = 8 * 2**20
MAX_INCLUSIONS = 5_000

_CLASS = re.compile(
    rb"^[^%\n]{0,200}?\\document(?:class|style)(?:\s*\[[^\]]{0,4000}\])?\s*\{([^{}]{0,99})", re.M
)
_BODY = re.compile(rb"^[^%\n]{0,200}?\\begin ?\{document\}", re.M)
_PARTS = (b"standalone", b"subfiles", b"beamer", b"letter", b"scrlttr2")
_USUAL = ("main", "ms", "paper", "manuscript", "thesis", "article", "dissertation")
_DECLARED = re.compile(rb"^[^%\n]{0,99}?\\usepackage\[([\w-]{1,20})\]\{inputenc\}", re.M)
_ENCODINGS = {
    **dict.fromkeys(("latin1", "ansinew", "cp1252"), "cp1252"),
    **{name: name for name in ("latin2", "latin5", "latin9", "cp1250", "cp1251", "koi8-r")},
    "applemac": "mac_roman",
}


class _Inclusion(NamedTuple):
    offset: int
    path: str
    text: str
    line_starts: list[int]


class Sources:
    def __init__(self, bundle: Bundle, encoding: str | None) -> None:
        self.bundle, self._encoding = bundle, encoding
        self.warnings: dict[str, None] = {}
        self.main = bundle.main or self._main_file()
        self._main_data = bundle.read(self.main)
        declared = _DECLARED.search(self._main_data)
        self._declared = _ENCODINGS.get(declared[1].decode()) if declared else None
        self._inclusions: list[_Inclusion] = []
        self._offsets: list[int] = []
        self._size = 0

    def main_head(self) -> bytes:
        return self._main_data[: 2**14].replace(b"\0", b"")

    def find(self, name: str, folders: Iterable[str], suffixes: Iterable[str]) -> str | None:
        """As TeX would, from the main file's folder."""
        start = posixpath.dirname(self.main)
        paths = [posixpath.join(start, folder, name.strip('"')) for folder in folders]
        named = [posixpath.normpath(path + suffix) for suffix in suffixes for path in paths]
        # Authors on macOS and Windows need not mind the case.
        alike = filter(None, map(self.bundle.in_any_case, named))
        return next(filter(self.bundle.has, chain(named, alike)), None)

    def graphic(self, name: str, folders: Iterable[str], suffixes: Iterable[str]) -> str | None:
        """Its path; as typed if it is missing, and None if it leads out of the folder."""
        typed = posixpath.normpath(posixpath.join(posixpath.dirname(self.main), name))
        missing = None if self.bundle.leads_out(typed) else typed
        return (self.find(name, folders, suffixes) or missing) if name else None

    def why_missing(self, name: str) -> str:
        path = posixpath.normpath(posixpath.join(posixpath.dirname(self.main), name))
        if not self.bundle.leads_out(path):
            return f"{name} is not in the document's folder"
        return f"{name} lies outside the document's folder (name a folder that holds both)"

    def tokens(self, path: str) -> list[Token]:
        data = self._main_data if path == self.main else self.bundle.read(path)
        if self._size + len(data) > MAX_SOURCE_BYTES or len(self._offsets) >= MAX_INCLUSIONS:
            raise InputError(
                f"{self.bundle.shown(path)}: with this file the document passes the limit of "
                f"{MAX_SOURCE_BYTES // 2**20} MB of LaTeX, or of {MAX_INCLUSIONS} inclusions."
            )
        if path.endswith((".cls", ".sty")) and 0 < data.count(0) < len(data) // 8:
            self.warnings[f"{self.bundle.shown(path)}: its NUL characters are passed over."] = None
            data = data.replace(b"\0", b"")
        text, offset = self._decoded(data, self.bundle.shown(path)), self._size
        starts = [found.end() for found in re.finditer("\n", text)]
        self._inclusions.append(_Inclusion(offset, path, text, starts))
        self._offsets.append(offset)
        self._size += len(text) + 1
        return tokenize(text, offset=offset, runs=True)

    def place(self, token: Token) -> str:
        file = self._inclusion(token.start)
        line = bisect_right(file.line_starts, token.start - file.offset) + 1
        return f"{self.bundle.shown(file.path)}:{line}"

    def between(self, start: int, end: int) -> str:
        file = self._inclusion(start)
        return file.text[start - file.offset : max(end - file.offset, 0)]

    def warn(self, token: Token, message: str) -> None:
        if len(self.warnings) < 100:
            self.warnings[f"{self.place(token)}: {message}."] = None

    def _inclusion(self, offset: int) -> _Inclusion:
        return self._inclusions[bisect_right(self._offsets, offset) - 1]

    def _decoded(self, data: bytes, name: str) -> str:
        if self._encoding:
            return decode(data, name, self._encoding)
        for encoding in ("utf-8", self._declared, None) if b"\0" not in data else ():
            try:
                return decode(data, name, encoding)
            except InputError:
                continue
        if b"\0" in data:
            return decode(data, name, None)
        # TeX itself would pass over a stray byte in a comment.
        self.warnings[f"{name}: not UTF-8; the letters in doubt are shown as \ufffd."] = None
        return decode(data.decode("utf-8", "replace").encode(), name, "utf-8")

    def _main_file(self) -> str:
        """The whole document nearest the top; among several, the one with a usual name."""
        ranks = {path: self._rank(path) for path in self.bundle.candidates()}
        if not ranks:
            raise InputError(f"{self.bundle.name}: there is no .tex file in it.")
        best = min(ranks.values())
        paths = [path for path, rank in ranks.items() if rank == best]
        if len(paths) > 1:
            raise InputError(
                f"{self.bundle.name}: the main file may be any of {', '.join(paths[:8])}. "
                "Name that file itself (unpack an archive first), or call it main.tex."
            )
        if others := [
            path for path, rank in ranks.items() if rank[:2] == best[:2] and rank != best
        ]:
            self.warnings[
                f"{self.bundle.shown(paths[0])} is taken as the main file, "
                f"not {', '.join(others[:3])}{' or others' * (len(others) > 3)}."
            ] = None
        return paths[0]

    def _rank(self, path: str) -> tuple[int, int, bool, bool]:
        data = self.bundle.read(path)
        kind = _CLASS.search(data) if b"\\document" in data else None
        has_body = b"{document}" in data and bool(_BODY.search(data))
        whole = 1 if kind and kind[1].strip() in _PARTS else 0 if has_body else 2 if kind else 3
        stem = posixpath.splitext(path)[0]
        is_usual = posixpath.basename(stem).lower() in _USUAL
        # arXiv wants the main file's bibliography under the same name.
        return whole, path.count("/"), not is_usual, not self.bundle.has(f"{stem}.bbl")
