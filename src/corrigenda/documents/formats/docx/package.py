"""The few parts of a docx that we read, unpacked within a limit and never onto the disk."""

import lzma
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_FILE_BYTES
from corrigenda.audit.tables.readers.decoding import decode
from corrigenda.documents.markup.trees import Element, attribute, child, parse_xml

_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, ValueError, RuntimeError)


@dataclass(frozen=True)
class Package:
    body: Element
    styles: Element | None
    numbering: Element | None
    properties: Element | None


def open_package(path: Path, name: str) -> Package:
    try:
        with path.open("rb") as stream, zipfile.ZipFile(stream) as archive:
            mains = [n for n in archive.namelist() if n.startswith("word/document")]
            main, *others = (
                _part(archive, part, name)
                for part in (
                    min(mains, default=""),
                    "word/styles.xml",
                    "word/numbering.xml",
                    "docProps/core.xml",
                )
            )
    except _DAMAGE:
        raise InputError(f"{name}: the file is damaged. Save it again from Word.") from None
    if (body := child(main, "body")) is None:
        raise InputError(f"{name}: there is no Word document in it.")
    return Package(body, *others)


def value(element: Element | None, *path: str) -> str:
    return attribute(child(element, *path), "val")


def is_on(element: Element | None, *path: str) -> bool:
    """A switch is on by being there, unless it says otherwise."""
    switch = child(element, *path)
    return switch is not None and value(switch) not in ("0", "false", "off")


def _part(archive: zipfile.ZipFile, part: str, name: str) -> Element | None:
    if part not in archive.namelist():
        return None
    entry = archive.getinfo(part)
    # Word uses no other method, and the others cannot be unpacked a bounded piece at a time.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile
    if entry.file_size > MAX_FILE_BYTES:
        limit = MAX_FILE_BYTES // 2**20
        raise InputError(f"{name}: {part} unpacks to more than the limit of {limit} MB.")
    with archive.open(entry) as stream:
        data = stream.read(entry.file_size)
    return parse_xml(decode(data, f"{name}: {part}", "utf-8"), f"{name}: {part}")
