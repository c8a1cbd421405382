"""Markdown, as GitHub, pandoc, Quarto, R Markdown and MyST have it."""

import re
from pathlib import Path

from corrigenda.documents.model import Document

SUFFIXES = (".md", ".markdown", ".qmd", ".rmd", ".myst", ".mdx")
_RULE = re.compile(rb"^(?=[^\n|]*\|)(?=[^\n-]*-)[ \t|:+-]+$", re.MULTILINE)


def recognises(path: Path, head: bytes) -> bool:
    if not head or b"\0" in head or head.startswith(b"%PDF"):
        return False
    return path.suffix.lower() in SUFFIXES or bool(_RULE.search(head.replace(b"\r", b"\n")))


def read(path: Path, name: str, encoding: str | None = None) -> Document:
    from corrigenda.audit.tables.readers.decoding import decode
    from corrigenda.documents.files import file_bytes

    return read_text(decode(file_bytes(path, name), name, encoding), name)


def read_text(text: str, name: str) -> Document:
    from corrigenda.documents.formats.markdown.manuscript import read_manuscript

    return read_manuscript(text, name)
