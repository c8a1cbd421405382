"""JATS, the XML of journals and PubMed Central."""

import re
from pathlib import Path

from corrigenda.documents.model import Document

SUFFIXES = (".xml", ".nxml", ".jats")
_MARKS = re.compile(rb"<(?:article-meta|book-meta|table-wrap|disp-formula)[\s>]|//NLM//DTD")


def recognises(path: Path, head: bytes) -> bool:
    return head.lstrip().startswith(b"<") and bool(_MARKS.search(head))


def read(path: Path, name: str, encoding: str | None = None) -> Document:
    from corrigenda.documents.markup.trees import markup_text

    return read_text(markup_text(path, name, encoding), name)


def read_text(text: str, name: str) -> Document:
    from corrigenda.documents.formats.jats.article import Article
    from corrigenda.documents.markup.trees import parse_xml

    return Article(parse_xml(text, name), name).document()
