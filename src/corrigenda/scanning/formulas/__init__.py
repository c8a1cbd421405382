"""The formulas that can be decided from themselves, or from a definition just above."""

from collections.abc import Iterator

from corrigenda.audit.check import Check
from corrigenda.documents.model import Document, EquationItem


def check_formulas(document: Document) -> Iterator[tuple[EquationItem, Check]]:
    """Checks of the document's own items. A display that gets none is listed as unchecked."""
    yield from ()
