"""The lone symbol on the left that an equation is about.

The search never renames it: that makes a true equation about something else, and only a reader
can tell whether it was meant.
"""

from corrigenda.audit.formulas.functions import CONSTANTS
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.search.vocabulary import Vocabulary
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.trial import trial, trials
from corrigenda.audit.formulas.validate import is_built_in


def subject_of(formula: Node, premises: Premises) -> Node | None:
    side, symbols = formula.children[0], premises.point(0).symbols
    built_in = is_built_in(side, symbols) or (side.value in CONSTANTS and side.value not in symbols)
    return side if side.kind in ("name", "index", "call") and not built_in else None


def other_subject(formula: Node, premises: Premises) -> str:
    """Another quantity of which the rest of the formula is true, if there is one."""
    subject, (_, *rest) = subject_of(formula, premises), formula.children
    if subject is None or any(not side.children for side in rest):
        return ""
    words = Vocabulary(formula.children, premises.point(0).symbols, subject.value)
    names = [name.value for name in words.names] if not subject.children else words.peers(subject)
    for name in (name for name in names if name not in words.used):
        other = Node(subject.kind, name, subject.children)
        renamed = Node("relation", "", (other, *rest), formula.operators)
        try:
            plausible = trial(renamed, premises, 0).holds
            if plausible and all(outcome.holds for outcome in trials(renamed, premises)):
                return other.text
        # A field may be called where its author never meant it to be called.
        except Exception:
            continue
    return ""
