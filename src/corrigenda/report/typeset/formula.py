"""A check's formulas, typeset for the page and for the errata."""

from functools import lru_cache

from markupsafe import Markup

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.report.text import printable
from corrigenda.report.typeset.changes import Mark, changes
from corrigenda.report.typeset.latex_math import latex_pieces
from corrigenda.report.typeset.mathml import mathml


def as_read(check: Check) -> tuple[str, str]:
    """The formula and its suggestion in plain syntax, though they may be printed in LaTeX."""
    return check.read_as or check.printed, check.suggestion_read_as or check.suggestion


def typeset(text: str) -> Markup:
    return typeset_pair(text, "")[0]


@lru_cache(maxsize=1024)
def typeset_pair(printed: str, corrected: str) -> tuple[Markup, Markup]:
    """Both formulas as MathML, with the terms in which they differ highlighted."""
    before, after, marks = _compared(printed, corrected)
    return _markup(printed, before, marks), _markup(corrected, after, marks)


@lru_cache(maxsize=1024)
def latex(text: str, other: str = "", corrected: bool = False) -> tuple[str, ...]:
    """The pieces of a formula, marked where it differs from the other; none if it is text."""
    before, after, marks = _compared(other, text) if corrected else _compared(text, other)
    node = after if corrected else before
    return latex_pieces(node, marks) if node else ()


# A wrong formula is shown several times, and witnesses name the same few symbols again and again.
@lru_cache(maxsize=1024)
def tree(text: str) -> Node | None:
    """Nothing parses an unchecked formula, so it may be any text; that is shown as it is."""
    try:
        return parse(text) if text else None
    except InputError:
        return None


@lru_cache(maxsize=1024)
def _compared(printed: str, corrected: str) -> tuple[Node | None, Node | None, frozenset[Mark]]:
    """The marks go by identity, so they are kept with the very trees that they are of."""
    before, after = tree(printed), tree(corrected)
    return before, after, changes(before, after) if before and after else frozenset()


def _markup(text: str, node: Node | None, marks: frozenset[Mark]) -> Markup:
    if node is None:
        return Markup("<code>{}</code>").format(printable(text))
    return Markup(mathml(node, marks))
