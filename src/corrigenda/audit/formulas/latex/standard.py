"""Letters with a standard meaning, unless they are the author's own: J_n(x), O(h), δ_ij, γ."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import names, nodes, primes
from corrigenda.audit.formulas.latex.atoms import (
    SPACED,
    Atom,
    Cursor,
    divided,
    is_argument,
    mentions,
    outline,
)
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
        may_be = (atom.text in ("z", "w") or _has_conjugate(reader)) and (
            plain in reader.known or plain in reader.survey.plain
        )
        if may_be and reader.whether("a bar", "conjugates", "is part of a name", atom.text == "z"):
            return nodes.call("conj", nodes.name(plain), span=node.span)
    elif (
        name == "j"
        and "i" not in reader.known
        and not _is_argument_somewhere(reader)
        and (
            _is_electrical(reader)
            or reader.usage.has_imaginary_j
            or (len(letters) > 3 and "j" not in reader.survey.subscripts)
        )
    ):
        likely = _is_electrical(reader) or (
            reader.usage.has_imaginary_j
            and (_has_pair(reader, "number", "j") or atom.end not in reader.survey.term_ends)
        )
        likely &= "i" not in letters and "j" not in reader.survey.subscripts
        likely |= _has_pair(reader, "j", "omega") and "j" not in reader.survey.subscripts
        if reader.whether("j", "is the imaginary unit", "is a symbol", likely):
            return replace(node, value="i")
    elif (
        name == "gamma"
        and _may_be_eulers(reader)
        and reader.whether("gamma", "is Euler's constant", "is a symbol", False)
    ):
        return replace(node, value="euler_gamma")
    return node


def _has_conjugate(reader: Reader) -> bool:
    return any(x.text == "z" and x.marks == ("bar",) for x in reader.survey.atoms)


def _is_argument_somewhere(reader: Reader) -> bool:
    """As the j of x(j, a)."""
    fences = (b for a, b in reader.survey.pairs if a.kind == "letter" and b.is_fence("(["))
    return any(outline(x) == "j" for fence in fences for x in divided(fence.parts[0], ",;"))


def _has_pair(reader: Reader, first: str, second: str) -> bool:
    """Of neighbours, each given by its text or its kind."""
    return any(
        first in (a.text, a.kind) and second in (b.text, b.kind) for a, b in reader.survey.pairs
    )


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
    return bool(has_phase or has_impedance) or _has_pair(reader, "j", "number")


def function(reader: Reader, atom: Atom, cursor: Cursor) -> Node | None:
    letter, fence = atom.text, cursor.peek()
    if atom.kind != "letter" or letter in reader.bound or letter in reader.known:
        return None
    if atom.is_letter("C", "A") and (found := _combinations(reader, atom, fence)):
        return found
    if not fence.is_fence("("):
        return _kronecker(reader, atom) if atom.is_letter("delta") and not atom.sup else None
    is_defined = reader.survey.left == atom.span and not atom.marks
    if (
        letter in ("O", "o")
        and atom.bare
        and not (is_defined or is_event(fence.parts[0]) or len(divided(fence.parts[0], ",")) > 1)
    ):
        is_last = fence.end in reader.survey.term_ends
        if not is_last and not reader.whether(
            letter, "is a remainder", "is the author's own", not is_argument(fence)
        ):
            return None
        if letter == "o":
            reader.cannot_evaluate("a remainder in little o")
        node = nodes.call(
            letter, reader.expression(fence.parts[0]), span=(atom.start, fence.nucleus[1])
        )
        return reader.scripted(node, cursor.pop())
    return None if is_event(fence.parts[0]) else _special(reader, atom, cursor)


def _kronecker(reader: Reader, atom: Atom) -> Node | None:
    script = atom.sub or []
    parts = divided(script, ",") if any(x.is_sign(",") for x in script) else [[x] for x in script]
    if len(parts) != 2 or not all(parts) or any(x.upright or x.kind == "word" for x in script):
        return None
    counts = any(x.is_letter(*COUNTERS, "ell", *_GREEK_INDICES) for x in script)
    is_spelled = any(a.kind == b.kind == "letter" for part in parts for a, b in pairwise(part))
    if (
        is_spelled
        or any(x[-1].kind == "sign" for x in parts)
        or not (counts or parts[0][0].text == parts[1][0].text != "0")
    ):
        return None
    is_defined = atom is reader.survey.subject
    is_odd = not counts or any(x.is_letter(*"abcdefgh") for x in script)
    likely = any(x.kind == "rows" for x in reader.survey.atoms) or not (is_defined or is_odd)
    likely |= not counts and len(script) > 2
    if (is_defined or is_odd) and not reader.whether(
        "delta", "is Kronecker's", "is the author's own", likely
    ):
        return None
    return nodes.call("kronecker", *map(reader.expression, parts), span=atom.span)


def _combinations(reader: Reader, atom: Atom, following: Atom) -> Node | None:
    """C_n^k and A_n^k, as Russian, French and Chinese books write them."""
    below, above = outline(atom.sub), outline(atom.sup)
    if not (
        re.fullmatch(r"\d+|[ap]|\d?[nmN]([-+].+)?", below)
        and re.fullmatch(r"\d+|\d?[kmrijpn]([-+].+)?", above)
    ):
        return None
    are_numbers = below.isdigit() and above.isdigit()
    if (following.is_fence("(") and is_argument(following)) or (
        below.isdigit() and len(below) < 3 and int(below) < 3
    ):
        return None
    # Unlike an elastic constant, C_11².
    are_numbers &= not re.fullmatch("[1-6][1-6]2", below + above)
    likely = atom.text == "C" and (are_numbers or (above != "2" and above[0] != "n"))
    likely &= below not in "ap" or above in reader.counters
    if (atom.text == "A" and above == "2") or not reader.whether(
        atom.text, "counts choices", "is a symbol", likely
    ):
        return None
    n, k = reader.expression(atom.sub or ()), reader.expression(atom.sup or ())
    node = nodes.call("binomial", n, k, span=atom.span)
    return node if atom.text == "C" else nodes.times([node, nodes.call("factorial", k)])


def _special(reader: Reader, atom: Atom, cursor: Cursor) -> Node | None:
    letter, fence, lower = atom.text, cursor.peek(), atom.sub or []
    parts, orders = divided(fence.parts[0], ",;"), divided(lower, ",") if lower else []
    name = SPECIAL.get((letter, len(orders), len(parts)), "")
    if (
        not name
        or atom.marks
        or fence.gap == SPACED
        or (atom.primes and len(parts) > 1)
        or not _is_order(lower)
    ):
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
    if not reader.whether(
        letter, f"is the standard function {name}", "is the author's own", likely
    ):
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
