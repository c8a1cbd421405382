"""Whether a bracket after a symbol holds its arguments, its indices, or a factor."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex.atoms import (
    SPACED,
    Atom,
    Cursor,
    divided,
    is_argument,
    letter_run,
    mentions,
    outline,
    symbol_of,
)
from corrigenda.audit.formulas.latex.lexicon import ADDING
from corrigenda.audit.formulas.latex.model import Odds
from corrigenda.audit.formulas.latex.opaque import is_event
from corrigenda.audit.formulas.latex.quantities import is_within_number
from corrigenda.audit.formulas.latex.survey import is_partial
from corrigenda.audit.formulas.latex.units import is_species, names_unit
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

USUAL_FUNCTIONS = ("f", "g", "F", "G", "phi", "varphi", "psi", "Phi", "Psi", "delta", "Theta")
_SHIFTED = re.compile(r"t-(tau|s|t.*)|[kn][-+][1km]")
_RATES = (*"kvcamb", "omega", "Omega", "gamma", "lambda", "beta", "alpha", "i")
COUNTERS = tuple("ijklmn")


def is_entry(reader: Reader, atom: Atom, name: str, fence: Atom) -> bool:
    if not fence.is_fence("[") or fence.sub is not None:
        return False
    if name in reader.known or name in reader.bound:
        return name in reader.known.tables
    content = fence.parts[0]
    is_simple = all(x.kind in ("letter", "number", "sign") and not x.sup for x in content)
    counts = all(x.is_letter(*COUNTERS, "N") and x.bare for x in content if x.kind == "letter")
    is_listed = atom.text in reader.survey.called or symbol_of(atom) in reader.usage.called
    if (
        not is_simple
        or not content
        or not (counts or (content[0].is_letter("k", "n") and content[0].bare))
    ):
        return False
    if len(content) == 1 or (counts and any(x.is_sign(",") for x in content)):
        return True
    return reader.whether(f"{name}[…]", "is an entry", "is a product", counts or is_listed)


def is_call(
    reader: Reader, atom: Atom, name: str, fence: Atom, differentiated: bool, is_raised: bool
) -> bool:
    if not fence.is_fence("([{") or name in reader.bound:
        return False
    if fence.sub is not None:
        is_value = fence.text == "(" and not fence.sup and not reader.survey.has_factorials
        return is_value and not is_partial(fence) and (atom.kind == "word" or is_argument(fence))
    if names_unit(fence) or is_species(fence) or any(x.kind == "rows" for x in fence.parts[0]):
        return False
    if reader.survey.is_poisson(fence) and atom.kind != "word":
        return False
    if is_event(fence.parts[0]):
        return fence.gap != SPACED
    if name in reader.known:
        odds = _odds_if_known(reader, atom, name, fence)
    else:
        odds = _odds(reader, atom if is_raised else replace(atom, sup=None), fence, differentiated)
    return reader.decide(f"{name}(…)", "is a function's value", "is a product", odds)


def _odds_if_known(reader: Reader, atom: Atom, name: str, fence: Atom) -> Odds:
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


def _odds(reader: Reader, atom: Atom, fence: Atom, differentiated: bool) -> Odds:
    """The atom has its superscript only if that is an exponent."""
    content, letter, survey = fence.parts[0], atom.text, reader.survey
    symbol = symbol_of(atom)
    is_habit = letter in survey.called or symbol in reader.usage.called
    if len(content) > 1 and is_argument(fence):
        # It may be a factor before a vector's components, or before a sum of decimals.
        has_terms = sum(x.is_sign(ADDING) for x in content) > 1 and symbol in survey.unapplied
        if _may_be_decimal(content):
            return "unlikely" if reader.usage.has_decimal_commas and not is_habit else "likely"
        return "likely" if has_terms else "yes"
    if letter in ("e", "i", "pi", "inf") and atom.sub is None:
        return _odds_of_constant(atom, fence, is_habit)
    if fence.text == "[" and len(content) == 1 and content[0].text[:1].isupper() and not atom.marks:
        # It may be a concentration.
        is_alone = any(
            b.kind == "fence" and a.kind != "letter" and outline([b]) == outline([fence])
            for a, b in survey.pairs
        )
        return "unlikely" if is_alone or letter in "kK" else "likely"
    if is_argument(fence) and fence.bare and content[0].text != letter:
        return "yes"
    if letter == "E" and atom.sub and fence.text != "(" and fence.gap != SPACED:
        return "unlikely" if atom.sub[0].kind == "number" or atom.sub[0].upright else "likely"
    is_called = is_habit or letter in USUAL_FUNCTIONS
    if len(content) < 2 and all(x.kind == "sign" for x in content):
        return "yes" if content else "no"
    is_word = len(content) > 2 and len(letter_run(Cursor(content))) == len(content)
    if (
        not is_word
        and mentions(content, [letter])
        and not atom.sub
        and symbol not in survey.applied
    ):
        is_inner = any(a.text == letter and b.is_fence("(") for a, b in pairwise(content))
        if not is_inner and letter != "f" and not atom.marks:
            return "unlikely" if letter in (*USUAL_FUNCTIONS, *survey.called) else "no"
    is_rate = "dot" in atom.marks and not mentions(content, ("t", "tau"))
    if is_rate and any(x.is_sign(ADDING) for x in content):
        return "unlikely"
    is_named = differentiated or "cal" in atom.marks or (atom.upright and letter != "d")
    # A product would need no bracket around one term.
    idle = fence.bare and not any(x.kind in ("fraction", "sign", "large") for x in content)
    tight = fence.text == "(" and fence.gap != SPACED and (not atom.sup or len(content) == 1)
    if idle and fence.text in "[{" and content[-1].is_fence("([") and len(content) == 2:
        return "likely"
    if not (tight or is_called or is_named):
        may_be_label = atom.sub and atom.sup and not outline(atom.sup).lstrip("-").isdigit()
        return "unlikely" if (idle or may_be_label) and fence.gap != SPACED else "no"
    if tight and ((idle and differentiated) or (symbol in survey.applied and letter in "fg")):
        return "yes"
    is_defined = survey.defined and outline([fence]) == outline([survey.defined])
    if is_defined or differentiated or (idle and not (atom.sup and letter in "xyzrt")):
        return "likely"
    return "likely" if _is_function(reader, atom, fence, tight, is_named) else "unlikely"


def _odds_of_constant(atom: Atom, fence: Atom, is_habit: bool) -> Odds:
    """As of a current i(t), an error e(k - 1) or a prior π(θ)."""
    content = fence.parts[0]
    if not content or (atom.sup and atom.text != "i") or atom.text == "inf":
        return "no"
    if not is_argument(fence):
        return "unlikely" if is_habit or outline(content) == "0" else "no"
    return "likely" if fence.bare and (atom.text != "i" or content[0].text in "tnk") else "unlikely"


def _is_function(reader: Reader, atom: Atom, fence: Atom, tight: bool, is_named: bool) -> bool:
    """Before a bracket that a product might well have."""
    content, letter, symbol = fence.parts[0], atom.text, symbol_of(atom)
    survey, is_sum = reader.survey, any(x.is_sign(ADDING) for x in content[1:])
    is_shifted = tight and bool(_SHIFTED.fullmatch(outline(content))) and letter not in _RATES
    if is_shifted or (symbol in survey.applied and (symbol not in survey.unapplied or not is_sum)):
        return True
    if atom.sup and letter not in "fg":
        return is_named
    if is_named:
        return symbol not in survey.unapplied
    if (
        tight
        and symbol in ("f", "delta")
        and (content[0].text != "1" or symbol not in survey.unapplied)
    ):
        return True
    if not tight or (content[0].text == "1" and not reader.usage.is_mostly_called(atom)):
        return False
    if reader.usage.is_mostly_called(atom) and not fence.sup:
        return True
    if symbol in survey.unapplied or fence.sup or (is_sum and reader.usage.is_never_called(atom)):
        return False
    is_field = letter in ("u", "v", "w", "y", "h", "H") and mentions(content, ("t", "x"))
    is_coefficient = bool(atom.sub) and letter in "fg" and is_sum
    return not is_coefficient and (is_field or letter in (*USUAL_FUNCTIONS, *survey.called))


def _may_be_decimal(content: Sequence[Atom]) -> bool:
    return any(map(is_within_number, content, content[1:], content[2:])) and any(
        x.is_sign("+-·") for x in content[1:]
    )


def is_applied(reader: Reader, node: Node, before: Atom, fence: Atom) -> bool:
    """As in (f + g)(x), T(f)(x) or (f * g)[n], where no product would bracket the x."""
    if not (fence.is_fence("([") and before.parts) or before.kind == "root":
        return False
    if not is_argument(fence):
        return fence.text == "(" and fence.gap != SPACED and _is_of_functions(before)
    if fence.sub or is_species(fence) or names_unit(fence) or not node.names:
        return False
    content, places = [x for part in before.parts for x in part], fence.parts[0]
    if len(places) > 1:
        are_plain = all(len(x) == 1 for x in divided(places, ",;")) and not _may_be_decimal(places)
        are_plain |= before.is_fence("|") or sum(x.is_sign(",;") for x in places) > 1
        return are_plain and (before.kind != "fraction" or places[0].text in "xtrz")
    if not fence.bare or (mentions(content, [places[0].text]) and not before.primes):
        return False
    if before.is_fence("([{") and (before.primes or outline(before.sup) == "-1" or content[1:]):
        return True
    is_place = places[0].is_letter(*"txzrnks", "omega", "theta", "tau")
    likely = not before.is_fence("([{") or node.value in reader.functions
    is_possible = is_place or likely or not before.is_fence("([{")
    return is_possible and reader.whether(
        "a last bracket", "is a function's value", "is a product", likely and is_place
    )


def _is_of_functions(fence: Atom) -> bool:
    """As (f + g), (f ∘ g) or (x ∗ h)."""
    content = fence.parts[0]
    if not fence.is_fence("(") or len(content) < 2 or fence.sup:
        return False
    are_usual = all(x.is_letter("f", "g") or x.is_sign("+-·/*") for x in content)
    is_joined = len(content) == 3 and content[1].is_sign("∗°") and content[0].kind == "letter"
    return is_joined or (are_usual and {"f", "g"} <= {x.text for x in content})
