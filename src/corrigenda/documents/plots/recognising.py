"""Tells a plot from a table, without importing what reads either."""

import re
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.documents.references import split_reference

RASTER = re.compile(rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF....WEBP", re.DOTALL)
OTHER_VECTOR = re.compile(rb"%!PS|\xc5\xd0\xd3\xc6|(?:<\?xml[^>]*>\s*)?(?:<!DOCTYPE |<)svg")
# WebPlotDigitizer's export of all datasets: a line of names, and then X,Y under each.
_DATASETS = re.compile(rb'[^\r\n]*\r?\n"?X"?([,;\t])"?Y"?(?:\1"?X"?\1"?Y"?)*\r?\n')


def is_pdf(head: bytes) -> bool:
    return head[:1024].lstrip().startswith(b"%PDF-")


def names_plot(reference: str, base: Path = Path(), encoding: str | None = None) -> bool:
    """Whether FILE or DOCUMENT#ITEM is a plot. What cannot be opened is left to the tables."""
    name, wanted = split_reference(reference, base)
    try:
        if (base / name).is_file():
            with (base / name).open("rb") as stream:
                head = stream.read(4096)
        elif (base / name).is_dir():
            head = b""
        else:
            return False
    except (OSError, ValueError):
        return False
    if RASTER.match(head) or OTHER_VECTOR.match(head) or _are_datasets(head):
        return True
    if is_pdf(head) and wanted == "fig1":
        return True
    if not (wanted or is_pdf(head)):
        return False
    from corrigenda.documents.model import Item
    from corrigenda.documents.reading import readings

    names = next((n for _, n in readings(name, base, encoding, Item) if n.items), None)
    if names is None:
        # A workbook's sheet may be called fig1, too.
        return is_pdf(head) or (wanted == "fig1" and not head.startswith(b"PK"))
    if wanted:
        try:
            return names.find(wanted).kind == "figure"
        except InputError:
            # Read as another format, the file may yet have a table of that name.
            return wanted.startswith("fig")
    return all(item.kind == "figure" for item in names.items.values())


def _are_datasets(head: bytes) -> bool:
    """A table with a header of two lines has a column for its keys, or names over every column."""
    found = _DATASETS.match(head)
    return found is not None and not any(head.splitlines()[0].split(found[1])[1::2])
