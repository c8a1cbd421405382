"""Numbers in their several spellings, with degrees, per cent and units."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import nodes, units
from corrigenda.audit.formulas.latex.atoms import TIGHT, Atom, Cursor, Span, outline
from corrigenda.audit.formulas.latex.lexicon import CONSTRUCTS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.latex.uncertainties import errors_of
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
    if (
        script
        and script[-1].kind == "number"
        and script[-1].end == first.start
        and before.kind != "function"
    ):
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
    if any(_is_underlined(x) for x in (before, cursor.peek())) and last.bare:
        raise Refused("a number with some digits underlined")
    if (
        _may_multiply(reader, text)
        and last.bare
        and reader.whether("a point between digits", "multiplies", "is the decimal mark", False)
    ):
        return nodes.product([("*", nodes.number(x)) for x in text.split(".")], cursor.since(first))
    if "." in text and _runs_on(last, cursor.peek()):
        cursor.pop()
    if "." in text and last.bare and (period := _period(cursor.peek())):
        return _recurring(text, period, (first.start, cursor.pop().end))
    if errors := errors_of(reader, text, last, cursor):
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
    if last.sup and outline(last.sup) == "-" and cursor.peek().kind == "number":
        raise Refused("a script of several digits without braces")
    shift = (
        outline(cursor.peek().sup) if cursor.peek().is_letter("e") and not cursor.peek().sub else ""
    )
    if (
        last.bare
        and re.fullmatch(r"[-+]\d+|\d\d", shift)
        and reader.whether("a raised e after a number", "is a power of ten", "is a factor", False)
    ):
        cursor.pop()
        return nodes.number(f"{text}e{shift}", cursor.since(first))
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
    if not last.primes and (value := in_base(text, last)):
        return reader.raised(value, last.sup, last)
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
    is_angle = outline(last.sup) == "0" and len(text) > 1 and text != "10"
    is_angle = is_angle and not any(
        x.text == text and outline(x.sup) not in ("", "0") for x in reader.survey.atoms
    )
    if is_angle and reader.whether("a raised 0", "is degrees", "is an exponent"):
        return degrees(reader, node, (first.start, last.end))
    return reader.raised(node, last.sup, last)


def in_base(digits: str, atom: Atom) -> Node | None:
    """The value of a numeral whose subscript is its base, as in 101.1₂."""
    base, (whole, _, part) = outline(atom.sub), digits.partition(".")
    if (
        base not in ("2", "8", "10", "16")
        or not (whole + part).isdigit()
        or len(digits) < 2
        or int(max(whole + part)) >= int(base)
    ):
        return None
    scale = [("/", nodes.number(int(base) ** len(part)))] if part else []
    return nodes.bracket(
        nodes.product([("*", nodes.number(int(whole + part, int(base)))), *scale], atom.span)
    )


def _is_underlined(atom: Atom) -> bool:
    """Such digits may recur, or only be pointed out."""
    return atom.kind == "accent" and atom.text == "under" and outline(atom.parts[0]).isdigit()


def _may_multiply(reader: Reader, text: str) -> bool:
    """As in 3(x + 4y) = 3x + 3.4y, where both parts also stand as whole numbers."""
    if not re.fullmatch(r"[1-9]\d*\.[1-9]\d*", text):
        return False
    survey = reader.survey
    wholes = {x.text for a, b in survey.pairs for x in (a, b) if x.kind == "number"}
    is_factor = any(a.text in text.split(".") and b.is_fence("([") for a, b in survey.pairs)
    return is_factor and {*text.split(".")} <= wholes


def _period(atom: Atom) -> str:
    digits = outline(atom.parts[0]) if atom.kind == "accent" and atom.text == "bar" else ""
    return digits if digits.isdigit() and atom.bare and len(digits) < 30 else ""


def _recurring(start: str, period: str, span: Span) -> Node:
    """A decimal whose last digits repeat without end."""
    scale = "9" * len(period) + "0" * len(start.partition(".")[2])
    tail = nodes.product([("*", nodes.number(int(period))), ("/", nodes.number(scale))])
    return nodes.bracket(nodes.total([("+", nodes.number(start.rstrip("."))), ("+", tail)], span))


def _is_mixed(cursor: Cursor) -> bool:
    return len(cursor.peek().parts[1][0].text) < 3 and cursor.peek(1).kind != "number"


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
            "a comma", "parts thousands", "is the decimal mark", not _has_decimal_commas(reader)
        )
    ):
        return text.replace(",", "")
    if decimal:
        return text.replace(".", "").replace(",", ".")
    if "," in text or text.count(".") > 1:
        raise Refused("a list or a tuple")
    return text


def _has_decimal_commas(reader: Reader) -> bool:
    pairs = reader.survey.pairs
    return reader.usage.has_decimal_commas or any(
        a.is_sign(",") and b.kind == "number" and b.gap == TIGHT and len(b.text) < 3
        for a, b in pairs
    )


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
    if mark.is_sign("%") and node.names and cursor.peek(1).is_operand:
        raise Refused("a % between symbols")
    if (
        mark.is_sign("%")
        and cursor.pop()
        and reader.whether("%", "is 1/100", "only names the unit")
    ):
        return nodes.bracket(nodes.product([("*", node), ("/", nodes.number(100))], span))
    return node
