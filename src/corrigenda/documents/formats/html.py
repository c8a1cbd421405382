"""HTML, as journals, LaTeXML, pandoc and word processors write it."""

import re
from pathlib import Path

from corrigenda.documents.model import Document

SUFFIXES = (".html", ".htm", ".xhtml")
_MARKS = re.compile(rb"<!doctype html|<html[\s>]|<t[dh][\s>]", re.IGNORECASE)


def recognises(path: Path, head: bytes) -> bool:
    if b"\0" in head or head.startswith(b"%PDF") or re.search(rb"<table-wrap|<article-meta", head):
        return False
    return bool(_MARKS.search(head)) or (path.suffix.lower() in SUFFIXES and b"<" in head)


def read(path: Path, name: str, encoding: str | None = None) -> Document:
    from corrigenda.documents.markup.trees import markup_text

    return read_text(markup_text(path, name, encoding), name)


def read_text(text: str, name: str) -> Document:
    from corrigenda.documents.markup.captions import with_captions
    from corrigenda.documents.markup.cells import Budget
    from corrigenda.documents.markup.page import Page
    from corrigenda.documents.markup.trees import parse_html

    root = parse_html(text, name)
    page = Page(root, name, Budget())
    said = [(meta.get("name", "").lower(), meta.get("content", "")) for meta in root.iter("meta")]
    titles = [content for key, content in said if key in ("citation_title", "dc.title")]
    headings = [page.reader.text(heading) for heading in root.iter("h1")]
    titles += [*headings[: len(headings) == 1], root.findtext("head/title", ""), *headings]
    authors = [content for key, content in said if key == "citation_author"] or [
        content for key, content in said if key == "author"
    ]
    hidden = f"{name}: tables that the page hides were passed over: {page.hidden_tables}."
    return Document(
        with_captions(page.blocks),
        " ".join(next(filter(str.strip, titles), "").split()),
        tuple(filter(None, authors)),
        (hidden,) * bool(page.hidden_tables),
    )
