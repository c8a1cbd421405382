"""A check's formulas, typeset for the page and for the errata."""

from functools import lru_cache

from markupsafe import Markup

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.report.text import printable
from corrigenda.report.typeset.changes import Mark, changes
from corrigenda.report.typeset.latex_math import latex_pieces
from corrigenda.report.typeset.mathml import mathml


def typeset(text: str) -> Markup:
    return typeset_pair(text, "")[0]


@lru_cache(maxsize=256)
def typeset_pair(printed: str, corrected: str) -> tuple[Markup, Markup]:
    """Both formulas as MathML, with the terms in which they differ highlighted."""
    marks = _changes(printed, corrected)
    before, after = (
        Markup(mathml(node, marks)) if node else Markup("<code>{}</code>").format(printable(text))
        for text in (printed, corrected)
        for node in [tree(text)]
    )
    return before, after


def latex(text: str, other: str = "", corrected: bool = False) -> tuple[str, ...]:
    """The pieces of a formula, marked where it differs from the other; none if it is text."""
    node = tree(text)
    marks = _changes(other, text) if corrected else _changes(text, other)
    return latex_pieces(node, marks) if node else ()


# A wrong formula is shown several times, and witnesses name the same few symbols again and again.
@lru_cache(maxsize=1024)
def tree(text: str) -> Node | None:
    """Nothing parses an unchecked formula, so it may be any text; that is shown as it is."""
    try:
        return parse(text) if text else None
    except InputError:
        return None


def _changes(printed: str, corrected: str) -> frozenset[Mark]:
    before, after = tree(printed), tree(corrected)
    return changes(before, after) if before and after else frozenset()
