"""Letters with a standard meaning, unless they are the author's own: J_n(x), O(h), δ_ij, γ."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import names, nodes, primes
from corrigenda.audit.formulas.latex.atoms import Atom, Cursor, divided, mentions, outline
from corrigenda.audit.formulas.latex.calls import COUNTERS
from corrigenda.audit.formulas.latex.lexicon import ASSOCIATED, SPECIAL
from corrigenda.audit.formulas.latex.opaque import is_event
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_GREEK_INDICES = ("alpha", "beta", "mu", "nu", "sigma")
_ORDERS = (*"nmkljp", "ell", "nu", "mu", "alpha")


def constant(reader: Reader, atom: Atom, node: Node) -> Node:
    """The name, or what else it may stand for."""
    name, letters = node.value, reader.survey.letters
    if name in reader.bound:
        return node
    if name in reader.known:
        is_raised = name == "e" and atom.sup and [x.kind for x in atom.sup] != ["number"]
        if is_raised and (
            atom.upright or reader.whether("e", "is Euler's number", "is the symbol")
        ):
            return nodes.call("exp", nodes.number(1), span=node.span)
    elif atom.marks == ("bar",):
        plain = name.replace("bar", "", 1)
        may_be = atom.text in ("z", "w") and (plain in reader.known or plain in reader.survey.plain)
        if may_be and reader.whether("a bar", "conjugates", "is part of a name", atom.text == "z"):
            return nodes.call("conj", nodes.name(plain), span=node.span)
    elif (
        name == "j"
        and "i" not in reader.known
        and (
            _is_electrical(reader)
            or reader.usage.has_imaginary_j
            or (len(letters) > 3 and "j" not in reader.survey.subscripts)
        )
    ):
        likely = _is_electrical(reader) or (
            reader.usage.has_imaginary_j
            and (reader.survey.has_number_j or atom.end not in reader.survey.term_ends)
        )
        likely &= "i" not in letters and "j" not in reader.survey.subscripts
        if reader.whether("j", "is the imaginary unit", "is a symbol", likely):
            return replace(node, value="i")
    elif (
        name == "gamma"
        and _may_be_eulers(reader)
        and reader.whether("gamma", "is Euler's constant", "is a symbol", False)
    ):
        return replace(node, value="euler_gamma")
    return node


def _may_be_eulers(reader: Reader) -> bool:
    survey = reader.survey
    has_logarithm = survey.named & {"ln", "log"} and not any(
        x.sub for x in survey.atoms if x.text == "gamma"
    )
    is_special = survey.named & {"Ei", "Ci", "Chi"} or survey.called & {"psi", "zeta", "Gamma"}
    return bool(has_logarithm or is_special)


def _is_electrical(reader: Reader) -> bool:
    has_phase = reader.survey.letters & {"e", "omega"} or "exp" in reader.survey.named
    has_impedance = reader.survey.letters & {"X", "Z"} and "j" not in reader.survey.subscripts
    return bool(has_phase or has_impedance) or reader.survey.has_j_number


def function(reader: Reader, atom: Atom, cursor: Cursor) -> Node | None:
    letter, fence = atom.text, cursor.peek()
    if atom.kind != "letter" or letter in reader.bound or letter in reader.known:
        return None
    if not fence.is_fence("("):
        pair = [x for x in atom.sub or () if not x.is_sign(",")]
        is_delta = atom.is_letter("delta") and atom.sup is None and len(pair) == 2
        if is_delta and any(x.is_letter(*COUNTERS, "ell", *_GREEK_INDICES) for x in pair):
            is_defined = atom is reader.survey.subject
            is_odd = any(x.is_letter(*"abcdefgh") for x in pair)
            likely = reader.survey.has_cases or not (is_defined or is_odd)
            if (is_defined or is_odd) and not reader.whether(
                "delta", "is Kronecker's", "is the author's own", likely
            ):
                return None
            return nodes.call("kronecker", *(reader.expression([x]) for x in pair), span=atom.span)
        return None
    is_defined = reader.survey.left == atom.span and not atom.marks
    if (
        letter in ("O", "o")
        and atom.bare
        and not (is_defined or is_event(fence.parts[0]) or len(divided(fence.parts[0], ",")) > 1)
    ):
        if letter == "o":
            reader.cannot_evaluate("a remainder in little o")
        node = nodes.call(
            letter, reader.expression(fence.parts[0]), span=(atom.start, fence.nucleus[1])
        )
        return reader.scripted(node, cursor.pop())
    return None if is_event(fence.parts[0]) else _special(reader, atom, cursor)


def _special(reader: Reader, atom: Atom, cursor: Cursor) -> Node | None:
    letter, fence, lower = atom.text, cursor.peek(), atom.sub or []
    parts, orders = divided(fence.parts[0], ",;"), divided(lower, ",") if lower else []
    name = SPECIAL.get((letter, len(orders), len(parts)), "")
    if not name or atom.marks or (atom.primes and len(parts) > 1) or not _is_order(lower):
        return None
    if (
        any(x.marks for x in fence.parts[0])
        or names.full(reader, replace(atom, primes=0)) in reader.known
    ):
        return None
    exponent = atom.sup
    if exponent and (exponent[0].kind != "number" or (letter == "P" and lower)):
        name, orders = _with_upper(letter, orders, exponent)
        exponent = None
    elliptic = not lower and letter in ("K", "E", "F", "Pi")
    if not name or (elliptic and not mentions(parts[-1], ("k", "m")) and not reader.known.complete):
        return None
    likely = (
        elliptic or letter in ("Gamma", "zeta") or name.startswith("hankel") or len(orders) == 2
    )
    is_usual = all(x.text in _ORDERS for x in lower if x.kind == "letter")
    if not (is_usual or letter in "JYIK" or reader.known.complete):
        return None
    likely |= letter == "J" and is_usual and outline(lower) != "j"
    likely |= letter in ("Y", "I", "K", "P") and mentions(lower, ("nu", "mu", "ell", "l"))
    if not reader.whether(letter, f"is the function {name}", "is the author's own", likely):
        return None
    arguments = map(reader.expression, (*orders, *parts))
    node = nodes.call(name, *arguments, span=(atom.start, fence.nucleus[1]))
    if atom.primes:
        node = primes.of_call(reader, node, len(orders), nodes.number(atom.primes), False)
    return reader.scripted(reader.raised(node, exponent, atom), cursor.pop())


def _is_order(script: list[Atom]) -> bool:
    plain = all(
        x.kind in ("letter", "number", "sign", "fraction") and not x.upright for x in script
    )
    is_word = any(
        a.kind == b.kind == "letter" and len(a.text + b.text) == 2 for a, b in pairwise(script)
    )
    return plain and not is_word and not (script and script[-1].kind == "sign")


def _with_upper(
    letter: str, orders: list[list[Atom]], upper: list[Atom]
) -> tuple[str, list[list[Atom]]]:
    """The function and its parameters, where a superscript is no exponent."""
    bracketed = upper[0].is_fence("(")
    inner = upper[0].parts[0] if bracketed else upper
    if letter == "H" and orders and bracketed and [x.text for x in inner] in (["1"], ["2"]):
        return f"hankel{inner[0].text}", orders
    if letter == "psi" and bracketed:
        return "polygamma", [inner]
    is_associated = (
        letter in ASSOCIATED and _is_order(inner) and not any(x.is_sign(",") for x in inner)
    )
    return ASSOCIATED[letter] if is_associated else "", [*orders, inner]
