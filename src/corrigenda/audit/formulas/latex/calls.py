"""Whether a bracket after a symbol holds its arguments, its indices, or a factor."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from corrigenda.audit.formulas.latex.atoms import SPACED, Atom, divided, mentions
from corrigenda.audit.formulas.latex.opaque import is_event
from corrigenda.audit.formulas.latex.survey import is_argument, is_partial, names_unit

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

USUAL_FUNCTIONS = ("f", "g", "F", "G", "phi", "varphi", "psi", "Phi", "Psi", "delta")
COUNTERS = tuple("ijklmn")
_Odds = Literal["yes", "likely", "unlikely", "no"]


def is_entry(reader: Reader, name: str, fence: Atom) -> bool:
    if not fence.is_fence("[") or fence.sub is not None:
        return False
    if name in reader.known or name in reader.bound:
        return name in reader.known.tables
    content = fence.parts[0]
    if not all(
        x.bare and (x.is_letter(*COUNTERS, "N") or x.kind in ("number", "sign")) for x in content
    ):
        return False
    return len(content) == 1 or reader.whether(f"{name}[…]", "is an entry", "is a product")


def is_call(reader: Reader, atom: Atom, name: str, fence: Atom, differentiated: bool) -> bool:
    if not fence.is_fence("([{") or name in reader.bound:
        return False
    if fence.sub is not None:
        is_value = fence.text == "(" and not fence.sup and not reader.survey.has_factorials
        return is_value and not is_partial(fence) and (atom.kind == "word" or is_argument(fence))
    if names_unit(fence) or any(x.kind == "rows" for x in fence.parts[0]):
        return False
    if reader.survey.is_poisson(fence) and atom.kind != "word":
        return False
    if is_event(fence.parts[0]):
        return fence.gap != SPACED
    if name in reader.known:
        odds = _odds_if_known(reader, atom, name, fence)
    else:
        odds = _odds(reader, atom, name, fence, differentiated)
    if odds in ("yes", "no"):
        return odds == "yes"
    return reader.whether(f"{name}(…)", "is a function's value", "is a product", odds == "likely")


def _odds_if_known(reader: Reader, atom: Atom, name: str, fence: Atom) -> _Odds:
    content = fence.parts[0]
    count = len(divided(content, ",;"))
    if count > 1:
        return "yes"
    if len(reader.known.functions.get(name, ())) != 1:
        # M(x) is hardly M times x, even if nobody declared M a function.
        return "likely" if is_argument(fence) and fence.bare else "no"
    if is_argument(fence) or [x.kind for x in content] == ["number"]:
        return "yes"
    return "likely" if fence.text == "(" and fence.gap != SPACED and not atom.sup else "unlikely"


def _odds(reader: Reader, atom: Atom, name: str, fence: Atom, differentiated: bool) -> _Odds:
    content, letter, survey = fence.parts[0], atom.text, reader.survey
    if letter in ("e", "i", "pi", "inf") and atom.sub is None:
        if atom.sup or not is_argument(fence) or letter == "i":
            return "no"
        return "likely" if fence.bare else "unlikely"
    if fence.text == "[" and len(content) == 1 and letter == "k" and content[0].text[:1].isupper():
        return "unlikely"
    is_called = letter in survey.called or letter in USUAL_FUNCTIONS
    if is_argument(fence) and (len(content) > 1 or (fence.bare and content[0].text != letter)):
        return "yes"
    if mentions(content, [letter]) and atom.bare and not is_called:
        return "no"
    is_named = differentiated or "cal" in atom.marks or (atom.kind == "word" and atom.upright)
    # A product would need no bracket around one term.
    idle = fence.bare and not any(x.kind in ("fraction", "sign", "large") for x in content)
    is_marked = all(x.is_sign("*∗†") for x in atom.sup or ())
    tight = fence.text == "(" and fence.gap != SPACED and (is_marked or len(content) == 1)
    if idle and fence.text == "[" and fence.parts[0][-1].is_fence("(") and len(content) == 2:
        return "likely"
    if not (tight or is_called or is_named):
        return "unlikely" if idle and fence.gap != SPACED else "no"
    if letter == "g" and atom.sub and any(x.is_sign("+-") for x in content[1:]):
        return "unlikely"
    if tight and ((idle and differentiated) or (letter in survey.called and letter in ("f", "g"))):
        return "yes"
    is_field = letter in ("u", "v", "w", "y", "h", "H") and mentions(content, ("t", "x"))
    likely = idle or is_named or (tight and (is_called or is_field or fence is survey.defined))
    return "likely" if likely else "unlikely"
