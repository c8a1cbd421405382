"""XML and HTML as trees, with no entity expanded and nothing fetched."""

import re
from collections.abc import Iterator
from html.entities import html5
from pathlib import Path

from lxml import etree

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.readers.decoding import decode
from corrigenda.documents.files import file_bytes

Element = etree._Element

# libxml2's own limit.
MAX_DEPTH = 256
MAX_TAGS = 3_000_000
_ENTITY = re.compile(r"<!\[CDATA\[(?:.*?\]\]>|.*)|&([^\s#&;<>]{1,200};)", re.DOTALL)
_DECLARED = re.compile(rb"""(?:charset|encoding) ?= ?["']?([\w-]{1,30})""", re.IGNORECASE)


def markup_text(path: Path, name: str, encoding: str | None) -> str:
    """Many a file declares one encoding and was saved in UTF-8, so that goes first."""
    data = file_bytes(path, name)
    declared = _DECLARED.search(data, 0, 4096)
    if declared and not encoding:
        try:
            data.decode()
        except UnicodeDecodeError:
            # Browsers read these two as the larger sets that their authors had.
            wider = {"iso-8859-1": "cp1252", "gb2312": "gb18030"}
            encoding = wider.get(declared[1].decode().lower(), declared[1].decode())
    return decode(data, name, encoding)


def parse_xml(text: str, name: str) -> Element:
    _refuse_size(text, name)
    parser = etree.XMLParser(
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        remove_comments=True,
        remove_pis=True,
    )
    # Without its declaration, which is an error after a blank line. The lines keep their numbers.
    text = re.sub(r"\A(\s*)<\?xml[^>\n]*>", r"\1", _ENTITY.sub(_spelled_out, text))
    try:
        return etree.fromstring(text.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        raise _refusal(name, error.lineno or 1, error.msg or "") from None


def parse_html(text: str, name: str) -> Element:
    _refuse_size(text, name)
    parser = etree.HTMLParser(
        encoding="utf-8", no_network=True, remove_comments=True, remove_pis=True
    )
    # A browser reads on after these, and libxml2 may not.
    text = re.sub(r"</(?:html|body)>", "", text, flags=re.IGNORECASE)
    try:
        root = etree.fromstring(text.encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError:
        root = None
    # The parser recovers from these by dropping the rest of the file.
    for fault in parser.error_log:
        if fault.level_name == "FATAL" and re.search("(?i)depth|limit|too long", fault.message):
            raise _refusal(name, fault.line, fault.message)
    return etree.Element("html") if root is None else root


def tag(element: Element) -> str:
    """Without its namespace or prefix."""
    name = element.tag
    return name[max(name.rfind("}"), name.rfind(":")) + 1 :] if isinstance(name, str) else ""


def attribute(element: Element | None, name: str) -> str:
    """In whichever namespace."""
    for key, value in () if element is None else element.items():
        if key.rpartition("}")[2] == name:
            return value
    return ""


def child(element: Element | None, *path: str) -> Element | None:
    for name in path:
        if element is not None:
            element = next((found for found in element if tag(found) == name), None)
    return element


def descendants(element: Element, *names: str) -> Iterator[Element]:
    return (found for found in element.iterdescendants() if tag(found) in names)


def all_text(element: Element) -> str:
    return "".join(map(str, element.itertext()))


def whole_number(text: str | None, default: int = 1) -> int:
    found = re.match(r"\s*(-?[0-9]{1,9})", text or "")
    return int(found[1]) if found else default


def _spelled_out(entity: re.Match[str]) -> str:
    """A standard entity becomes its characters, and any other stays as the text `&name;`."""
    if entity[1] is None:
        return entity[0]
    known = html5.get(entity[1])
    return "".join(f"&#{ord(c)};" for c in known) if known else f"&amp;{entity[1]}"


def _refuse_size(text: str, name: str) -> None:
    if text.count("<") > MAX_TAGS:
        raise InputError(f"{name}: more than the limit of {MAX_TAGS:,} tags.")


def _refusal(name: str, line: int, message: str) -> InputError:
    if "depth" in message.lower():
        return InputError(f"{name}, line {line}: nested deeper than the limit of {MAX_DEPTH}.")
    cause = re.sub(r",? (?:line \d+|(?:use|try) XML_PARSE).*", "", " ".join(message.split()))
    return InputError(f"{name}, line {line}: the markup cannot be read: {cause[:200]}.")
