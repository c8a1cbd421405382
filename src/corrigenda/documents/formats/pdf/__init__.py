"""Born-digital PDF: tables from the positions of glyphs and rules, figures from their captions."""

from pathlib import Path

from corrigenda.documents.model import Document

SUFFIXES = (".pdf",)


def recognises(path: Path, head: bytes) -> bool:
    # By its name too, so that a broken download is refused as a PDF.
    return head.lstrip().startswith(b"%PDF-") or (
        path.suffix.lower() == ".pdf" and not path.is_dir()
    )


def read(path: Path, name: str) -> Document:
    from corrigenda.documents.formats.pdf.contents import read_contents

    return read_contents(path, name)
