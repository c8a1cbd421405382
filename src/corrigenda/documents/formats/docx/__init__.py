"""Word's docx, with its tracked changes accepted."""

import zipfile
from pathlib import Path

from corrigenda.documents.model import Document

SUFFIXES = (".docx", ".docm")


def recognises(path: Path, head: bytes) -> bool:
    if not head.startswith(b"PK\3\4"):
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            return any(name.startswith("word/document") for name in archive.namelist())
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        # Reading it will say that it is damaged.
        return path.suffix.lower() in SUFFIXES or b"word/" in head


def read(path: Path, name: str) -> Document:
    from corrigenda.documents.formats.docx.body import Body
    from corrigenda.documents.formats.docx.package import open_package

    return Body(open_package(path, name), name).document()
