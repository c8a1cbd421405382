"""A table from a file of its own, or out of a document."""

import contextlib
import functools
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_FILE_BYTES
from corrigenda.audit.tables.readers import parse_offer, parse_table
from corrigenda.audit.tables.readers.choice import Candidate, Offer, candidate, only
from corrigenda.audit.tables.readers.decoding import decode
from corrigenda.audit.tables.readers.layout import arrange_grid
from corrigenda.audit.tables.table import Table
from corrigenda.documents.references import split_reference

# The formats are imported only for a file that may need them, so that plain CSV starts quickly.
if TYPE_CHECKING:
    from corrigenda.documents.model import Document, Item
    from corrigenda.documents.naming import Names

Reading = tuple["Document", "Names"]

_has_tag = re.compile(rb"<[A-Za-z!]").search
_BINARY = re.compile(rb"PK\x03\x04|\x1f\x8b|%PDF-|\x93NUMPY|MATLAB [57]")
# A document with a table in it has one of these, or a ruler of dashes, or is binary.
_MARKUP = (b"\\", b"<", b"|", b"---", b"\0", b"%PDF-")


def load_table(
    reference: str,
    base: Path = Path(),
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    full_precision: bool = False,
    names: Sequence[str] = (),
) -> Table:
    """`reference` is FILE or DOCUMENT#ITEM, from `base`. The options are those of `parse_table`.

    In a file that is no document, ITEM names the sheet.
    """
    return load_offer(
        reference, base, encoding=encoding, sheet=sheet, full_precision=full_precision, names=names
    ).table()


def load_offers(
    printed: str | Table,
    computed: str | Table,
    base: Path = Path(),
    encodings: Sequence[str | None] = (None, None),
    sheets: Sequence[str | None] = (None, None),
) -> tuple[Offer, Offer]:
    """The two sides of a comparison, for `single_out`."""
    if isinstance(computed, Table):
        theirs = only(computed)
    else:
        theirs = load_offer(
            computed, base, encoding=encodings[1], sheet=sheets[1], full_precision=True
        )
    if isinstance(printed, Table):
        return only(printed), theirs
    names: Sequence[str] = ()
    with contextlib.suppress(InputError):
        names = theirs.table().header
    return load_offer(printed, base, encoding=encodings[0], sheet=sheets[0], names=names), theirs


def load_offer(
    reference: str,
    base: Path = Path(),
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    full_precision: bool = False,
    names: Sequence[str] = (),
) -> Offer:
    name, wanted = split_reference(reference, base)
    path = base / name
    data = _content(path, name)
    plain = functools.partial(
        parse_offer, data, name, encoding=encoding, full_precision=full_precision, names=names
    )
    found: list[Reading] = []
    if path.is_dir() or (path.is_file() and _has_markup(data)):
        from corrigenda.documents.model import TableItem
        from corrigenda.documents.reading import readings

        found = list(readings(name, base, encoding, until=TableItem))
    for _, items in found or _text_readings(data, name, encoding):
        if _tables(items):
            # Part of a program's output may happen to be Markdown.
            is_output = full_precision and not (path.is_dir() or _is_surely_document(data))
            offer = _document_offer(items, name, full_precision, plain if is_output else None)
            is_item = wanted and not offer.has(wanted)
            caption = items.find(wanted).caption if is_item else ""
            return replace(offer.narrowed(wanted or None), caption=caption)
    if path.is_dir() and not found:
        raise InputError(f"{name}: this is a folder, with no LaTeX document in it.")
    if found:
        # A file that is only named like a document may hold plain CSV.
        if not (wanted or path.is_dir() or found[0][1].items or _is_surely_document(data)):
            with contextlib.suppress(InputError):
                return only(plain().table(sheet))
        raise InputError(" ".join([f"{name}: no table was found in it.", *found[0][0].warnings]))
    offer = plain()
    if wanted and _ignores_sheets(offer) and not offer.has(wanted):
        raise InputError(f"{name} is one table, with no item {wanted!r}. Leave out #{wanted}.")
    return offer.narrowed(wanted or sheet)


def table_from_bytes(data: bytes, source: str) -> Table:
    """From a program's output, which may also be Markdown, LaTeX or HTML with one table."""
    for _, items in _text_readings(data, source, None):
        if _tables(items):
            return _chosen(items, source, None)
    return parse_table(data, source)


def table_of(item: "Item", reference: str) -> Table:
    """`reference` is what messages call it."""
    from corrigenda.documents.model import TableItem

    if not isinstance(item, TableItem):
        article = "an" if item.kind == "equation" else "a"
        raise InputError(f"{reference} is {article} {item.kind} ({item.source}), not a table.")
    if item.unreadable or item.grid is None:
        cause = item.unreadable.rstrip(".") or "it has no cells"
        raise InputError(f"{item.source}: the table cannot be read: {cause}.")
    return arrange_grid(item.grid, reference)


def _tables(names: "Names") -> dict[str, "Item"]:
    return {name: item for name, item in names.items.items() if item.kind == "table"}


def _chosen(names: "Names", name: str, wanted: str | None) -> Table:
    if wanted:
        return table_of(names.find(wanted), f"{name}#{wanted}")
    first, *others = tables = list(_tables(names).values())
    if others:
        raise InputError(f"{name}: there are several tables. Name one:{names.listing(tables)}")
    return table_of(first, name)


def _document_offer(
    names: "Names", name: str, is_computed: bool, as_text: Callable[[], Offer] | None
) -> Offer:
    """A paper's table is always named: to check one would seem to be to check them all."""

    def readings() -> Iterator[Candidate]:
        tables = _tables(names)
        for item in tables if is_computed and len(tables) > 1 else ():
            with contextlib.suppress(InputError):
                yield candidate(table_of(tables[item], name), item, tables[item].caption)
        yield from (one for one in as_text().readings() if ":" in one.item) if as_text else ()

    return Offer(name, functools.partial(_chosen, names, name), readings)


def _text_readings(data: bytes, source: str, encoding: str | None) -> Iterable[Reading]:
    """For what has no file to open again, or shows its format only after its first 64 kB."""
    if len(data) > MAX_FILE_BYTES or not _has_markup(data) or _BINARY.match(data):
        return
    from corrigenda.documents.naming import Names
    from corrigenda.documents.reading import HEAD, formats_of, is_of_text

    heads = {0, max(data.rfind(b"\n", 0, _last_markup(data)) - HEAD // 2, 0) // 4 * 4}
    modules = [
        module
        for start in sorted(heads)
        for module in formats_of(Path("output"), data[start : start + HEAD], encoding)
    ]
    for module in filter(is_of_text, dict.fromkeys(modules)):
        document = module.read_text(decode(data, source, encoding), source)
        yield document, Names(document, source)


def _content(path: Path, name: str) -> bytes:
    try:
        if path.is_dir():
            return b""
        with path.open("rb") as stream:
            return stream.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise InputError(f"{name}: cannot be read: {error.strerror}.") from None
    except ValueError:
        raise InputError(f"{name!r} is no name for a file.") from None


def _has_markup(data: bytes) -> bool:
    """A bound such as <0.01 is no tag."""
    return any(mark in data and (mark != b"<" or _has_tag(data)) for mark in _MARKUP)


def _last_markup(data: bytes) -> int:
    return max(data.rfind(mark) for mark in _MARKUP[:3])


def _is_surely_document(data: bytes) -> bool:
    return bool(
        _BINARY.match(data) or re.search(rb"\A\W{0,9}<[a-zA-Z!?]|\\(?:begin|input)\b", data)
    )


def _ignores_sheets(offer: Offer) -> bool:
    try:
        offer.pick("\0")
    except InputError:
        return False
    return True
