"""LaTeX: a file, a folder, an arXiv tarball or an Overleaf zip. TeX is never run."""

import re
from pathlib import Path

from corrigenda.documents.formats.latex import bundles
from corrigenda.documents.model import Document

SUFFIXES = (".tex", ".ltx", ".latex", ".tgz", ".gz", ".tar", ".zip")

_SIGNS = re.compile(
    rb"\\document(?:class|style)\b|\\begin\{(?:document|table|[a-z]*tab(?:ular|le|u)|array|"
    rb"[a-z]*tblr|equation|align|figure)"
)
_BARE_ROW = re.compile(rb"^[^\n&]*+&.*\\\\", re.MULTILINE)


def recognises(path: Path, head: bytes) -> bool:
    if path.is_dir() or bundles.is_archive(head):
        return bundles.holds_latex(path, head)
    if head.startswith(b"%PDF"):
        return False
    return bool(path.suffix.lower() in bundles.MAIN_SUFFIXES or _SIGNS.search(head)) or (
        _has_bare_rows(head)
    )


def read(path: Path, name: str, encoding: str | None = None) -> Document:
    return _document(bundles.opened(path, name), encoding)


def read_text(text: str, name: str, first_line: int = 1) -> Document:
    padded = "\n" * (first_line - 1) + text
    return _document(bundles.Packed(name, {bundles.LONE: padded.encode()}), "utf-8")


def _has_bare_rows(head: bytes) -> bool:
    return len(_BARE_ROW.findall(head, 0, 2**14)) >= 2


def _document(bundle: bundles.Bundle, encoding: str | None) -> Document:
    from corrigenda.documents.formats.latex.sources import Sources
    from corrigenda.documents.formats.latex.walker import Walker

    sources = Sources(bundle, encoding)
    walker = Walker(sources)
    document = walker.document(bare_rows=_has_bare_rows(sources.main_head()))
    if walker.has_class and not walker.has_begun:
        # The class, or a macro of it that we could not follow, began the document.
        return Walker(Sources(bundle, encoding)).document(bare_rows=False, is_open=True)
    return document
