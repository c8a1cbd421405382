"""Numbers in their several spellings, with degrees, per cent and units."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import nodes, units
from corrigenda.audit.formulas.latex.atoms import TIGHT, Atom, Cursor, Span
from corrigenda.audit.formulas.latex.lexicon import CONSTRUCTS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.syntax import MAX_DIGITS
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
        elif cursor.peek().kind == "number" and not (
            cursor.peek().text == "10" and cursor.peek().sup
        ):
            text += " "
        else:
            break
        text += (last := cursor.pop()).text
    is_pair = (
        re.fullmatch(r"\d,\d", text)
        and last is not first
        and len(cursor.atoms) <= 4
        and last.end == reader.survey.end
    )
    if is_pair or (last is not first and re.fullmatch(r"\d\d?(,\d\d?){2,}", text)):
        likely = (text[0] == "0" and text != "0,1") or reader.usage.has_decimal_commas
        if not is_pair or not reader.whether(
            "a comma", "is the decimal mark", "parts a list", likely
        ):
            return reader.opaque(CONSTRUCTS[","], "listed", *map(nodes.number, text.split(",")))
    text = _plain_digits(reader, text)
    if "." in text and _runs_on(last, cursor.peek()):
        cursor.pop()
    if errors := _errors(reader, text, last, cursor):
        return reader.opaque("an uncertainty", "uncertain", nodes.number(text), *errors)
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
        and reader.whether(
            f"{text} before a fraction", "makes a mixed number", "is a factor", _is_mixed(cursor)
        )
    ):
        terms = [("+", node), ("+", reader.factor(cursor))]
        return nodes.bracket(nodes.total(terms, cursor.since(first)))
    if last.sub is not None or last.primes:
        if before.kind in ("letter", "word") and first.gap == TIGHT:
            raise Refused("a number with a subscript or a prime")
        where = transcribed([replace(last, sup=None)])
        reader.cannot_evaluate("a number with a subscript or a prime")
        return reader.raised(where, last.sup, last)
    if last.sup and last.sup[0].is_sign("°") and _is_temperature(cursor.peek()):
        return nodes.times(
            [node, units.named(reader, "°" + cursor.pop().text, cursor.peek(-1).span)]
        )
    return reader.raised(node, last.sup, last)


def _errors(reader: Reader, text: str, last: Atom, cursor: Cursor) -> list[Node]:
    """Takes those of 2.5 ± 0.1, 2.5^{+0.2}_{-0.1} or 6.674(15)."""
    if last.sup and last.sub and last.sup[0].is_sign("+-") and last.sub[0].is_sign("+-"):
        return [reader.expression(last.sup), reader.expression(last.sub)]
    sign, error, after = (cursor.peek(k) for k in range(3))
    if _has_uncertainty(text, sign):
        is_so = reader.whether("a bracket after decimals", "is their uncertainty", "is a factor")
        return [nodes.number(cursor.pop().parts[0][0].text)] if is_so else []
    if not (last.bare and sign.is_sign("±") and error.kind == "number" and error.bare):
        return []
    is_scaled = after.is_sign("×·") and cursor.peek(3).text == "10" and bool(cursor.peek(3).sup)
    has_unit = (
        after.kind == "unit"
        or after.upright
        or after.is_sign("%°")
        or reader.survey.units.are_likely
    )
    # In 0.8 ± 1.96 × 0.01 or 1 ± 2i, both signs are meant.
    if not (is_scaled or has_unit) and (
        after.is_sign("×·*/")
        or after.kind in ("root", "fence", "fraction")
        or after.text in ("i", "j")
    ):
        return []
    likely = is_scaled or has_unit or "." in text + error.text or "," in text
    if not (likely or (len(text) > 1 and after.kind == "end" and error.end == reader.survey.end)):
        return []
    is_above = any(x.kind == "fraction" and x.parts[0] is cursor.atoms for x in reader.survey.atoms)
    if not reader.whether(
        "± between numbers", "gives an uncertainty", "is both signs", not is_above
    ):
        return []
    cursor.at += 2
    return [nodes.number(_plain_digits(reader, error.text))]


def _is_mixed(cursor: Cursor) -> bool:
    return len(cursor.peek().parts[1][0].text) < 3 and cursor.peek(1).kind != "number"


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
        not decimal
        or reader.whether(
            "a comma", "parts thousands", "is the decimal mark", not reader.usage.has_decimal_commas
        )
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
            return nodes.times([node, units.named(reader, "°" + cursor.pop().text, mark.span)])
        return degrees(reader, node, span)
    if (
        mark.is_sign("%")
        and cursor.pop()
        and reader.whether("%", "is 1/100", "only names the unit")
    ):
        return nodes.bracket(nodes.product([("*", node), ("/", nodes.number(100))], span))
    return node
