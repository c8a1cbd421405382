"""A plot out of a document, from a figure's own PDF, or from a file of digitised points."""

import io
import os
import re
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

from corrigenda.audit.curves.plot import Plot
from corrigenda.audit.errors import InputError
from corrigenda.documents.files import file_bytes
from corrigenda.documents.formats.latex import bundles
from corrigenda.documents.model import FigureItem
from corrigenda.documents.plots.digitised import digitised_plot
from corrigenda.documents.plots.recognising import OTHER_VECTOR, RASTER, is_pdf
from corrigenda.documents.reading import read_document, read_item, readings
from corrigenda.documents.references import split_reference

if TYPE_CHECKING:
    import pypdfium2

    from corrigenda.documents.plots.panels import Panel

_ADVICE = "Digitise its points, and give their CSV file instead"


def load_plot(reference: str, base: Path = Path(), encoding: str | None = None) -> Plot:
    """`reference` is DOCUMENT#ITEM, or a file that is one plot, with or without #fig1."""
    name, wanted = split_reference(reference, base)
    path = base / name
    head = b"" if path.is_dir() else _head(path, name)
    if RASTER.match(head) or OTHER_VECTOR.match(head):
        raise InputError(f"{name}: the figure cannot be read: {_no_pdf(head)}. {_ADVICE}.")
    if is_pdf(head) and wanted in ("", "fig1") and _is_one_plot(name, base):
        return _plot_of(FigureItem(source=f"{name}#page=1"), path, name)
    found = [names for _, names in readings(name, base, encoding, FigureItem) if names.items]
    if not found and not path.is_dir() and not is_pdf(head):
        if wanted not in ("", "fig1"):
            raise InputError(f"{name} is one plot, with no item {wanted!r}. Write {name}#fig1.")
        return digitised_plot(file_bytes(path, name), name, encoding)
    figures = [item for names in found for item in names.items.values() if item.kind == "figure"]
    if not wanted and figures[1:]:
        raise InputError(
            f"{name}: there are several figures. Name one:{found[-1].listing(figures)}"
        )
    item = (
        figures[0] if figures and not wanted else read_item(name, wanted or "fig1", base, encoding)
    )
    if not isinstance(item, FigureItem):
        raise InputError(f"{reference} is no figure, but the {item.kind} at {item.source}.")
    return _plot_of(item, path, name)


def _is_one_plot(name: str, base: Path) -> bool:
    """A single page with no figure's caption, even one that has no text to list items by."""
    from corrigenda.documents.formats.pdf.page.opening import open_pdf

    with open_pdf(base / name, name) as document:
        if len(document) != 1:
            return False
    try:
        return not any(item.kind == "figure" for item in read_document(name, base).items)
    except InputError:
        return True


def _plot_of(item: FigureItem, path: Path, name: str) -> Plot:
    """`path` is the document that holds the item, and `name` is what messages call it."""
    from corrigenda.documents.formats.pdf.page.opening import open_pdf
    from corrigenda.documents.plots.panels import named

    if page := re.fullmatch(rf"{re.escape(name)}#page=(\d+)", item.source):
        with open_pdf(path, name) as document:
            panels = _panels(document, int(page[1]), item.number)
    else:
        panels = [panel for graphic in item.graphics for panel in _included(graphic, path, name)]
    curves, refused = named(panels)
    if not curves:
        cause = "; ".join(refused[:4]) or item.unreadable.rstrip(".")
        cause = cause or "it includes no file from the document's folder; try the compiled PDF"
        raise InputError(f"{item.source}: the figure cannot be read: {cause}. {_ADVICE}.")
    return Plot(curves, item.source, refused)


def _included(graphic: str, path: Path, name: str) -> list["Panel"]:
    from corrigenda.documents.formats.pdf.page.opening import parsed
    from corrigenda.documents.plots.panels import Panel

    data = bundles.graphic(path, name, graphic)
    if data is None:
        return [Panel(refusal=f"{graphic} is not in the document's folder")]
    if not is_pdf(data):
        return [Panel(refusal=f"{graphic}: {_no_pdf(data)}")]
    with closing(parsed(io.BytesIO(data), graphic)) as document:
        if len(document) != 1:
            return [
                Panel(refusal=f"{graphic} has several pages; name the figure in the compiled PDF")
            ]
        panels = _panels(document, 1, "")
    for panel in panels:
        panel.refusal = panel.refusal and f"{graphic}: {panel.refusal}"
    return panels


def _panels(document: "pypdfium2.PdfDocument", page: int, figure: str) -> list["Panel"]:
    from corrigenda.documents.formats.pdf.page.opening import PageRefused
    from corrigenda.documents.plots.pages import read_panels
    from corrigenda.documents.plots.panels import Panel

    try:
        return read_panels(document, page, figure)
    except PageRefused as refusal:
        return [Panel(refusal=str(refusal))]


def _head(path: Path, name: str) -> bytes:
    try:
        if os.path.exists(path) and not path.is_file():
            raise InputError(f"{name}: a figure must be a file, not a pipe.")
        with path.open("rb") as stream:
            return stream.read(1024)
    except OSError as error:
        raise InputError(f"{name}: cannot be read: {error.strerror}.") from None
    except ValueError:
        raise InputError(f"{name!r} is no name for a file.") from None


def _no_pdf(head: bytes) -> str:
    return "it is a raster image" if RASTER.match(head) else "it is no PDF; convert it to one"
