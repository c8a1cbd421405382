"""Numbers in their several spellings, with degrees, per cent and units."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.atoms import SPACED, TIGHT, Atom, Cursor, Span
from corrigenda.audit.formulas.latex.lexicon import UNIT
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.survey import may_be_unit
from corrigenda.audit.formulas.syntax import MAX_DIGITS
from corrigenda.audit.formulas.tokens import spelled_out
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?")
_GROUPED = re.compile(r"\d{1,3}( \d{3})*([.,](\d{3,5} )*\d+)?")
_DECIMAL_COMMA = re.compile(r"(\d+|[1-9]\d{0,2}(\.\d{3})+),\d+")


def is_cut_off(atoms: Sequence[Atom]) -> bool:
    """Whether it has decimals that end in dots."""
    return any(_runs_on(a, b) for a, b in pairwise(atoms))


def _runs_on(digits: Atom, dots: Atom) -> bool:
    return digits.kind == "number" and "." in digits.text and dots.is_sign("…")


def is_within_number(before: Atom, comma: Atom, after: Atom) -> bool:
    tight = after.gap == comma.gap == TIGHT and before.bare
    return tight and comma.is_sign(",") and before.kind == after.kind == "number"


def number(reader: Reader, cursor: Cursor) -> Node:
    before = cursor.peek(-1)
    first = last = cursor.pop()
    text, script = first.text, before.sup or before.sub
    if script and script[-1].kind == "number" and script[-1].end == first.start:
        raise Refused("a script of several digits without braces")
    while last.bare:
        if is_within_number(last, cursor.peek(), cursor.peek(1)):
            text += cursor.pop().text
        elif cursor.peek().kind == "number":
            text += " "
        else:
            break
        text += (last := cursor.pop()).text
    if re.fullmatch(r"\d,\d", text) and last is not first and len(cursor.atoms) <= 4:
        raise Refused("a comma that may be a decimal mark or part a list")
    text = _plain_digits(reader, text)
    if "." in text and _runs_on(last, cursor.peek()):
        cursor.pop()
    if (
        last.bare
        and (exponent := _scale(cursor))
        and (
            not before.is_sign("/÷")
            or reader.whether("a power of ten", "is part of its number", "is a factor")
        )
    ):
        cursor.at += 2
        return nodes.number(f"{text}e{exponent}", cursor.since(first))
    if last.bare and (shift := _computer_exponent(cursor)):
        likely = "." in text or text == "1" or shift.isdigit()
        if reader.whether("e after a number", "begins its exponent", "is a factor", likely):
            cursor.at += 3 - shift.isdigit()
            return nodes.number(f"{text}e{shift}", cursor.since(first))
    node = nodes.number(text, (first.start, last.nucleus[1]))
    if (
        last.bare
        and text.isdigit()
        and _is_proper(cursor.peek())
        and reader.whether(f"{text} before a fraction", "makes a mixed number", "is a factor")
    ):
        terms = [("+", node), ("+", reader.factor(cursor))]
        return nodes.bracket(nodes.total(terms, cursor.since(first)))
    if _has_uncertainty(text, cursor.peek()) and reader.whether(
        "a bracket after decimals", "is their uncertainty", "is a factor"
    ):
        digits = nodes.number(cursor.pop().parts[0][0].text)
        return reader.opaque("an uncertainty in brackets", "uncertain", node, digits)
    if last.sub is not None or last.primes:
        raise Refused("a number with a subscript or a prime")
    if last.sup and last.sup[0].is_sign("°") and _is_temperature(cursor.peek()):
        return nodes.times([node, _unit(reader, "°" + cursor.pop().text, cursor.peek(-1).span)])
    return reader.raised(node, last.sup, last)


def _has_uncertainty(text: str, fence: Atom) -> bool:
    """As in 6.674(15)."""
    if not (fence.is_fence("(") and fence.bare and len(text.partition(".")[2]) > 2):
        return False
    return bool(re.fullmatch(r"\d\d?", "".join(x.text if x.bare else "?" for x in fence.parts[0])))


def _plain_digits(reader: Reader, text: str) -> str:
    if len(text) > MAX_DIGITS:
        raise Refused(f"a number of more than {MAX_DIGITS} characters")
    if " " in text and not _GROUPED.fullmatch(text):
        raise Refused("two numbers side by side")
    text = text.replace(" ", "")
    thousands, decimal = _THOUSANDS.fullmatch(text), _DECIMAL_COMMA.fullmatch(text)
    if thousands and (
        not decimal or reader.whether("a comma", "parts thousands", "is the decimal mark")
    ):
        return text.replace(",", "")
    if decimal:
        return text.replace(".", "").replace(",", ".")
    if "," in text or text.count(".") > 1:
        raise Refused("a list or a tuple")
    return text


def _scale(cursor: Cursor) -> str:
    """The exponent of a following × 10^n."""
    ten = cursor.peek(1)
    is_times = cursor.peek().is_sign("×·") or (cursor.peek().is_letter("x") and cursor.peek().bare)
    if is_times and ten.text == "10" and ten.sup and ten.sub is None:
        exponent = "".join(atom.text if atom.bare else "?" for atom in ten.sup)
        return exponent if re.fullmatch(r"[-+]?\d+", exponent) else ""
    return ""


def _computer_exponent(cursor: Cursor) -> str:
    if not cursor.peek().is_letter("e", "E"):
        return ""
    atoms = [cursor.peek(k) for k in range(2 + cursor.peek(1).is_sign("+-"))]
    tight = all(atom.gap == TIGHT and atom.bare for atom in atoms)
    return "".join(x.text for x in atoms[1:]) if tight and atoms[-1].text.isdigit() else ""


def _is_proper(atom: Atom) -> bool:
    if atom.kind != "fraction" or not atom.bare or any(len(part) != 1 for part in atom.parts):
        return False
    above, below = (part[0] for part in atom.parts)
    whole = all(
        x.kind == "number" and x.bare and x.text.isdigit() and len(x.text) < 5
        for x in (above, below)
    )
    return whole and int(above.text) < int(below.text)


def _is_temperature(atom: Atom) -> bool:
    return atom.is_letter("C", "F", "K") and atom.bare


def degrees(reader: Reader, node: Node, span: Span) -> Node:
    if reader.whether("a degree", "is pi/180", "only names the unit"):
        factors = [("*", node), ("*", nodes.name("pi")), ("/", nodes.number(180))]
        return nodes.bracket(nodes.product(factors, span))
    return node


def scaled(reader: Reader, node: Node, cursor: Cursor) -> Node:
    """The node with the sign of degrees or per cent that follows it."""
    mark = cursor.peek()
    span = (node.span or mark.span)[0], mark.end
    if mark.is_sign("°") and node.kind == "number":
        cursor.pop()
        if _is_temperature(cursor.peek()):
            return nodes.times([node, _unit(reader, "°" + cursor.pop().text, mark.span)])
        return degrees(reader, node, span)
    if (
        mark.is_sign("%")
        and cursor.pop()
        and reader.whether("%", "is 1/100", "only names the unit")
    ):
        return nodes.bracket(nodes.product([("*", node), ("/", nodes.number(100))], span))
    return node


def unit(reader: Reader, cursor: Cursor) -> Node | None:
    first = cursor.peek()
    if first.kind == "unit":
        text, length = first.text, 1
    elif reader.survey.has_units and first.is_letter("mu") and may_be_unit(cursor.peek(1)):
        text, length = "µ" + cursor.peek(1).text, 2
    elif reader.survey.has_units and may_be_unit(first):
        text, length = first.text, 1
    elif text := _italic_unit(reader, cursor):
        length = len(text)
    else:
        return None
    cursor.at += length
    last = cursor.peek(-1)
    return reader.scripted(
        _unit(reader, text, (first.start, last.nucleus[1])), replace(last, start=first.start)
    )


def _italic_unit(reader: Reader, cursor: Cursor) -> str:
    """Letters after a number: set off by a space, or all that follows it, as in 1.5V."""
    digits, letters = cursor.peek(-1), letter_run(cursor)
    text = "".join(atom.text for atom in letters)
    if (
        digits.kind != "number"
        or not UNIT.fullmatch(text)
        or letters[-1].sub
        or text[0] in reader.known
    ):
        return ""
    is_value = (
        cursor.at < 3
        and len(cursor.atoms) == cursor.at + len(text)
        and letters[-1].end in reader.survey.ends
    )
    is_spaced = letters[0].gap == SPACED and len(text) > 1 and text[0] != "d"
    is_value &= "." in digits.text or len(text) > 1 or letters[0].gap == SPACED
    if not (is_spaced or is_value):
        return ""
    likely = is_spaced or len(text) > 1 or text in "VWJ"
    return text if reader.whether(text, "is a unit", "is a product", likely) else ""


def _unit(reader: Reader, text: str, span: Span) -> Node:
    text = spelled_out(re.sub("[µμ]", "u", re.sub("[ΩΩ]", "ohm", text)))
    reader.units.add(f"[{text}]")
    return nodes.name(f"[{text}]", span)


def letter_run(cursor: Cursor) -> list[Atom]:
    """The plain Latin letters that come next, typed with nothing between them."""
    run: list[Atom] = []
    while len(run) < 30 and (not run or run[-1].bare):
        atom = cursor.peek(len(run))
        if atom.kind != "letter" or len(atom.text) > 1 or not atom.text.isascii() or atom.marks:
            break
        if run and (atom.gap != TIGHT or atom.start < run[-1].end or atom.upright):
            break
        run.append(atom)
    return run
