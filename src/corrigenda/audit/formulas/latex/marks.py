"""Whether a prime, a dot or a raised bracket differentiates, transposes or only names."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import (
    calls,
    names,
    nodes,
)
from corrigenda.audit.formulas.latex.atoms import (
    Atom,
    is_argument,
    mentions,
    outline,
)
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

# Their primes mark real and imaginary parts.
_LOSSY = {"mu", "epsilon", "varepsilon", "chi", "n", "k"}
# With a prime on one of these, primes mark a second point or frame.
_COORDINATES = {"r", "z", "t", "lambda"}
_UNKNOWNS = (*"uvwxyXYThF", "phi", "varphi", "psi")
_DOTS = {"dot": 1, "ddot": 2, "dddot": 3}


def is_transposed(reader: Reader, atom: Atom, following: Atom) -> bool:
    """By a prime, as in X'X or x'β."""
    if atom.primes != 1 or atom.sup or atom.text in reader.known:
        return False
    is_factor = following.kind == "letter" and not following.is_letter("d")
    if "vec" in atom.marks and not (following.is_fence("(") and is_argument(following)):
        likely = is_factor and "vec" in following.marks
    elif is_factor and (
        following.text in ("beta", "gamma") or (atom.text in "XZ" and following.text in "XZWYyu")
    ):
        likely = atom.text in "xXzZ"
    else:
        return False
    return reader.whether("a prime on a vector", "transposes", "does not transpose", likely)


def without_derivative(
    reader: Reader, atom: Atom, following: Atom
) -> tuple[Atom, Node | None, bool]:
    """The symbol that is differentiated, how often, and whether by dots."""
    dots = next((mark for mark in atom.marks if mark in _DOTS), "")
    script, is_rare = atom.sup or [], False
    if dots:
        plain = replace(atom, marks=tuple(mark for mark in atom.marks if mark != dots))
        order, sign = nodes.number(_DOTS[dots]), "a dot"
    elif atom.primes:
        plain, order, sign = replace(atom, primes=0), nodes.number(atom.primes), "a prime"
    elif outline(script).lstrip("(").lower() == "iv" and atom.text in ("f", *_UNKNOWNS):
        plain, order, sign = replace(atom, sup=None), nodes.number(4), "a raised IV"
    elif len(script) == 1 and script[0].is_fence("(") and script[0].bare:
        plain, sign = replace(atom, sup=None), "a raised bracket"
        usual = atom.text in ("f", "g", "y") or names.full(reader, plain) in reader.known.functions
        count = outline(script[0].parts[0])
        usual |= (
            atom.text in _UNKNOWNS and not atom.sub and bool(re.fullmatch(r"[3-9]|n(-\d)?", count))
        )
        is_rare = not usual and following.is_fence("(") and is_argument(following)
        usual |= is_rare and bool(re.fullmatch(r"[jkmnr]([-+]\d)?", count))
        if not usual or any(x.kind == "word" or x.is_sign(",") for x in script[0].parts[0]):
            return atom, None, False
        order = reader.expression(script[0].parts[0])
    else:
        return atom, None, False
    whole, name = names.full(reader, atom), names.full(reader, plain)
    if whole != name and (whole in reader.known or whole in reader.bound):
        return atom, None, False
    if name not in reader.known.functions:
        if (
            name in reader.known
            or name in reader.bound
            or (atom.primes and _is_primed_index(reader, atom))
        ):
            return atom, None, False
        # A dot before (T) or (a - b) is no derivative by that.
        is_of_other = (
            following.is_fence("(")
            and (is_argument(following) or atom.text == "m")
            and not mentions(following.parts[0], ("t", "tau", "s"))
        )
        # But V(x) moves with an x that has a dot of its own.
        is_of_other = is_of_other and not (
            is_argument(following)
            and mentions(
                following.parts[0], [x.text for x in reader.survey.atoms if "dot" in x.marks]
            )
        )
        likely = not is_of_other if dots else _looks_differentiated(reader, atom, following)
        likely &= not is_rare
        if not reader.whether(f"{sign} on {name}", "differentiates", "is part of a name", likely):
            return atom, None, False
    return plain, order, bool(dots)


def _is_primed_index(reader: Reader, atom: Atom) -> bool:
    return any(x.primes and x.text == atom.text for y in reader.survey.atoms for x in y.sub or ())


def _looks_differentiated(reader: Reader, atom: Atom, following: Atom) -> bool:
    survey = reader.survey
    if not atom.primes:
        iterates = {"(0", "(k", "(i", "(k+1"} & reader.usage.raised_letters.get(atom.text, set())
        return atom.text in "fg" or (
            not iterates
            and (
                atom.text == "y"
                or outline(atom.sup).lstrip("(").lower() in ("4", "iv")
                or following.is_fence("(")
            )
        )
    if following.is_fence("(") and (len(following.parts[0]) == 1 or atom.text == "delta"):
        return True
    if (
        atom.text in survey.differentials
        or survey.primed() & _COORDINATES - survey.primed(2)
        or "xprime" in reader.bound
    ):
        return False
    has_variable = bool(survey.factors & {"x", "t", "r", "z"})
    has_variable |= atom.text in survey.called
    is_usual = atom.text in calls.USUAL_FUNCTIONS or (
        atom.text in _UNKNOWNS and atom.text != "x" and atom.sub is None
    )
    if atom.text in survey.primed(2) - _LOSSY:
        return has_variable or is_usual or atom.text.istitle()
    return (
        atom.text in ("y", "f", "g") and (atom.sub is None or has_variable or atom.text == "y")
    ) or (is_usual and (has_variable or len(survey.primed()) == len(survey.letters)))
