"""Operators that act on what follows them: ∇, Δ, div, and the author's own."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import derivatives, names, nodes
from corrigenda.audit.formulas.latex.atoms import (
    SPACED,
    Atom,
    Cursor,
    mentions,
    outline,
)
from corrigenda.audit.formulas.latex.lexicon import (
    CONSTRUCTS,
    UNIT,
)
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.survey import is_along
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_APPLIED = re.compile(r"logit|expit|probit|softmax|sigmoid|relu|median|round|[Vv]ar|rank|diag")
_UNKNOWNS = ("u", "v", "w", "U", "f", "phi", "varphi", "Phi", "psi", "Psi")
_FIELDS = {"div": "div", "grad": "grad", "curl": "curl", "rot": "curl"}


def applied(reader: Reader, cursor: Cursor) -> Node | None:
    atom, following = cursor.peek(), cursor.peek(1)
    if _is_operator(reader, atom, following):
        name = transcribed([cursor.pop()]).value
        return reader.opaque("an operator of the author's", name, reader.factor(cursor))
    if _is_polynomial_in_d(reader, atom, following):
        operator = unbracketed(reader.expression([cursor.pop()]))
        body = unbracketed(reader.factor(cursor))
        return reader.opaque("an operator of the author's", "applied", operator, body)
    if atom.is_letter("angle") and following.kind != "letter" and following.is_operand:
        cursor.pop()
        return reader.opaque("the angle of a phasor", "angle", unbracketed(reader.factor(cursor)))
    if atom.kind == "nabla":
        return _nabla(reader, cursor)
    if atom.is_letter("Delta") and following.is_operand and "Delta" not in reader.known:
        return _delta(reader, cursor)
    is_upright = (
        atom.upright and atom.text == "E" and following.gap == SPACED and following.text in "XYZ"
    )
    if (is_upright or (atom.text in ("E", "P") and "bb" in atom.marks)) and following.kind in (
        "letter",
        "large",
        "fraction",
    ):
        name = transcribed([replace(cursor.pop(), marks=())]).value
        return reader.opaque(
            "an expectation or a probability", name, nodes.times(reader.run(cursor))
        )
    if (
        atom.kind == "unread"
        and atom.marks in (("Box",), ("square",))
        and following.is_operand
        and atom.bare
    ):
        cursor.pop()
        return reader.opaque(atom.text, "box", unbracketed(reader.factor(cursor)))
    if atom.text in reader.known or not (_is_named(atom) and following.is_operand):
        return None
    if following.is_fence("([{") and atom.text not in _FIELDS:
        return None
    name = transcribed([replace(cursor.pop(), marks=())]).value
    body = unbracketed(derivatives.operand(reader, cursor))
    return reader.opaque(f"the operator {atom.text}", _FIELDS.get(name, name), body)


def _is_operator(reader: Reader, atom: Atom, following: Atom) -> bool:
    """As in L u or δ_x v. Even as an unlikely reading, it keeps the product from accusation."""
    is_starred = atom.text == "Delta" and outline(atom.sup) in ("*", "∗")
    if (
        (following.kind != "letter" and not (is_starred and following.is_operand))
        or atom.kind not in ("letter", "word")
        or "bb" in atom.marks
    ):
        return False
    if atom.kind == "word":
        is_lower = atom.text.isalpha() and atom.text.islower() and not UNIT.fullmatch(atom.text)
        possible, likely = is_lower and atom.bare and not _is_named(atom), False
    else:
        is_difference = atom.is_letter("Delta", "delta") and not atom.bare
        is_field = following.text in _UNKNOWNS
        likely = ("cal" in atom.marks and atom.text in "ABDLT") or (
            is_difference and mentions(atom.sub or (), "xyzt")
        )
        likely |= atom.is_letter("Delta") and is_difference and atom.sub is None
        is_field |= is_starred
        is_capital = atom.text.isupper() and bool({"cal", "hat"} & {*atom.marks})
        possible = is_field and (
            is_difference
            or is_capital
            or (atom.is_letter(*"ADLT") and (atom.text != "A" or outline(atom.sub) in ("", "h")))
        )
        # Whatever letter the operand has.
        is_along_axis = is_difference and is_along(atom.sub or ()) and following.text != atom.text
        is_order = atom.is_letter("D") and (
            outline(atom.sup) in ("alpha", "beta", "n", "k", "m")
            or outline(atom.sub) in ("1", "2", "x", "y", "t")
        )
        is_function = following.text in reader.survey.called
        possible |= is_along_axis or (("cal" in atom.marks or is_order) and is_function)
        likely &= is_field or is_function
        possible |= atom.is_letter("D", "L") and atom.sub is None and following.is_letter("y")
        expects = (
            atom.is_letter("E") and outline(atom.sub) == "t" and "t+" in outline(following.sub)
        )
        likely, possible = likely or expects, possible or expects
        possible |= atom.is_letter("H") and following.is_letter("psi", "Psi")
    if not possible or atom.text in reader.bound or names.full(reader, atom) in reader.known:
        return False
    return reader.whether(atom.text, "is an operator", "is a factor", likely)


def _is_polynomial_in_d(reader: Reader, fence: Atom, following: Atom) -> bool:
    """As in (D² + 1) y."""
    if not fence.is_fence("([") or "D" not in reader.survey.letters or "D" in reader.known:
        return False
    has_d = any(x.is_letter("D") and x.sub is None for x in fence.parts[0])
    operand = following.parts[0][:1] if following.is_fence("([") else [following]
    is_function = any(x.kind == "function" or x.is_letter(*_UNKNOWNS, *"xyze") for x in operand)
    return has_d and is_function and reader.whether("D", "differentiates", "is a number", False)


def _is_named(atom: Atom) -> bool:
    """Whether it is an operator for certain."""
    if atom.kind == "word" and (
        atom.text in _FIELDS or (atom.bare and _APPLIED.fullmatch(atom.text))
    ):
        return True
    return "operator" in atom.marks


def _nabla(reader: Reader, cursor: Cursor) -> Node:
    atom, function = cursor.pop(), "grad"
    if atom.primes or (atom.sup and transcribed(atom.sup).value != "2"):
        raise Refused(CONSTRUCTS["∇"])
    if atom.sup:
        function = "laplacian"
    elif cursor.peek().is_sign("·×"):
        function = "div" if cursor.pop().text == "·" else "curl"
    body = unbracketed(derivatives.operand(reader, cursor))
    return reader.opaque(
        CONSTRUCTS["∇"], function, body, *map(transcribed, filter(None, [atom.sub]))
    )


def _delta(reader: Reader, cursor: Cursor) -> Node | None:
    """Where it is an operator, and not the start of a name such as Δt."""
    delta, following = cursor.peek(), cursor.peek(1)
    if outline(delta.sup) == "2" and not delta.sub and following.kind == "letter":
        return _squared_step(reader, cursor)
    is_twice = following.is_letter("Delta") and cursor.peek(2).text in tuple("GHSE")
    if following.is_letter("Delta") and following.bare and not is_twice and delta.bare:
        cursor.pop()
        return reader.opaque("a Δ that may be a Laplacian", "Δ", reader.factor(cursor))
    if (
        is_twice
        or not delta.bare
        or following.kind in ("word", "nothing")
        or "Delta" in reader.bound
    ):
        return None
    if following.is_fence("(") and any(x.is_sign(",;") for x in following.parts[0]):
        return None
    if following.kind == "letter" and not _may_be_field(reader, following):
        is_source = _may_be_potential(reader, cursor)
        if not is_source or not reader.whether("Δ", "is the Laplacian", "begins a name", False):
            return None
        cursor.pop()
        return reader.opaque("a Δ that may be a Laplacian", "laplacian", reader.factor(cursor))
    if following.is_fence("(") and len(following.parts[0]) == 1:
        return None
    likely = following.kind == "letter"
    is_laplacian = reader.whether("Δ", "is the Laplacian", "is an increment", likely)
    cursor.pop()
    body = unbracketed(reader.factor(cursor))
    return reader.opaque("a Δ that may be a Laplacian", "laplacian" if is_laplacian else "Δ", body)


def _squared_step(reader: Reader, cursor: Cursor) -> Node | None:
    """Δ²x, typed for (Δx)²."""
    delta, letter = cursor.peek(), cursor.peek(1)
    likely = letter.text in reader.survey.differentials or letter.text in "xt"
    if letter.sup or not reader.whether("Δ²", "squares an increment", "does not", likely):
        return None
    cursor.at += 2
    return nodes.power(
        reader.expression([replace(delta, sup=None), letter]), nodes.number(2), cursor.since(delta)
    )


def _may_be_potential(reader: Reader, cursor: Cursor) -> bool:
    """As in Δp = 0 or -Δφ = ρ/ε, where Δ stands once, on the left."""
    field, survey = cursor.peek(1), reader.survey
    if not field.is_letter(*"puvwfUVT", "psi", "phi", "varphi", "Phi", "Psi") or reader.known.names:
        return False
    is_homogeneous = outline(survey.right) == "0"
    has_source = bool(survey.letters & {"f", "rho", "varrho", "lambda"}) and field.text not in "pTU"
    is_once = sum(x.text == "Delta" for x in survey.atoms) == 1
    return is_once and (is_homogeneous or has_source) and not any(x is field for x in survey.right)


def _may_be_field(reader: Reader, atom: Atom) -> bool:
    known, stems = reader.known, ("Delta_" + atom.text, "Delta" + atom.text)
    has_increments = any(
        a.is_letter("Delta") and b.is_letter(*"xyzt") for a, b in reader.survey.pairs
    )
    is_step = atom.text in reader.survey.differentials and any(
        x.is_sign("≈") for x in reader.survey.atoms
    )
    is_step |= any(a.is_letter("∂", "d") and b.is_letter("Delta") for a, b in reader.survey.pairs)
    if (
        has_increments
        or is_step
        or any(name.startswith(stems) for name in (*known.names, *known.functions))
    ):
        return False
    is_vector = "vec" in atom.marks and atom.text in ("A", "B", "E", "H")
    is_likely = not reader.usage.is_ample or reader.usage.has_fields
    is_function = (atom.text in ("u", "psi") and is_likely) or atom.text in known.functions
    return is_vector or is_function or "∂" in reader.survey.letters
