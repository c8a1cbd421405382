"""The formulas that can be decided from themselves, or from a definition just above."""

from collections.abc import Iterator

from corrigenda.audit.check import Check
from corrigenda.documents.model import Document, EquationItem


def check_formulas(document: Document) -> Iterator[tuple[EquationItem, Check]]:
    """Checks of the document's own items. A display that gets none is listed as unchecked."""
    formulas = [item for item in document.items if isinstance(item, EquationItem)]
    if any(item.latex for item in formulas):
        # Imported here, so that a document without formulas needs no mpmath.
        from corrigenda.scanning.formulas.passage import checks_of

        yield from checks_of(formulas)
