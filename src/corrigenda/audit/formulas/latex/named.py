"""Functions with a name, such as sin, and how far an argument without brackets reaches."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.functions import FORMS
from corrigenda.audit.formulas.functions import FUNCTIONS as BUILT_IN
from corrigenda.audit.formulas.latex import nodes, opaque, symbols, units
from corrigenda.audit.formulas.latex.atoms import SPACED, Atom, Cursor, divided, letter_run, outline
from corrigenda.audit.formulas.latex.lexicon import EXTREMES, FUNCTIONS, INVERSES
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.transcript import transcribed
from corrigenda.audit.formulas.latex.units import may_be_unit
from corrigenda.audit.formulas.tree import Node, unbracketed

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

# These also name numbers and elements.
_ALSO_SYMBOLS = (
    "Re",
    "Bi",
    "Si",
    "Li",
    "Ci",
    "Ai",
    "Ei",
    "Tr",
    "tr",
    "min",
    "max",
    "sign",
    "Im",
    "sn",
    "cn",
    "dn",
    "tg",
    "sh",
    "ch",
    "th",
)
_CIRCULAR = ("sin", "cos", "tan", "cot", "sec", "csc")
_OF_LISTS = ("min", "max", "gcd", "atan2", "arctan", "sn", "cn", "dn")
_LOGARITHMS = {"is natural": "log", "is to base 10": "log10", "is to base 2": "log2"}


def spelled(reader: Reader, cursor: Cursor) -> Node | None:
    """A function whose name was typed without its backslash."""
    run = letter_run(cursor)
    for length in range(min(len(run), 7), 1, -1):
        text = "".join(atom.text for atom in run[:length])
        is_part = text in ("Re", "Im") and cursor.peek(2).is_fence("[{" if text == "Re" else "([{")
        is_long = (
            length > 2
            or text == "ln"
            or (text == "tg" and "t" not in reader.known)
            or (is_part and text[0] not in reader.known)
        )
        if text in FUNCTIONS and is_long and cursor.peek(length).is_operand:
            if text == "ln" and not _is_logarithm(reader, cursor, len(run)):
                return None
            takes_letter = text == "ln" or FUNCTIONS[text] in INVERSES
            if length == len(run) or (length == len(run) - 1 and takes_letter):
                cursor.at += length
                return applied(
                    reader, replace(run[length - 1], text=text, start=run[0].start), cursor
                )
    return None


def _is_logarithm(reader: Reader, cursor: Cursor, letters: int) -> bool:
    if "l" in reader.known or "l" in reader.bound or cursor.peek(1).sub or letters > 3:
        return False
    return cursor.peek(2).is_fence("(|") or reader.whether(
        "ln", "is the logarithm", "is a product", "l" not in reader.survey.singles
    )


def applied(reader: Reader, atom: Atom, cursor: Cursor) -> Node:
    following = cursor.peek()
    if atom.text == "arg" and following.kind == "function" and following.text in ("min", "max"):
        return opaque.extreme(reader, "arg" + following.text, cursor.pop(), cursor)
    if atom.text == "inf" and atom.bare and not cursor:
        return nodes.name("inf", atom.span)
    is_extreme = atom.text in ("min", "max") and (following.is_operand or following.is_sign("-"))
    is_list = following.is_fence("([{") and len(divided(following.parts[0], ",")) > 1
    if atom.text in EXTREMES or (is_extreme and (atom.sub or not is_list)):
        return opaque.extreme(reader, atom.text, atom, cursor)
    function, script = FUNCTIONS[atom.text], atom.sup
    if function == "exp" and script and not following.is_operand:
        return nodes.call("exp", reader.expression(script), span=atom.span)
    if (
        atom.text in ("arcsec", "sec")
        and atom.upright
        and (not following.is_operand or may_be_unit(following))
    ):
        return reader.scripted(units.named(reader, atom.text, atom.nucleus), atom)
    if atom.text in _ALSO_SYMBOLS and _is_symbol(reader, atom, cursor.peek()):
        return symbols.symbol(reader, Cursor([replace(atom, kind="word")]))
    is_inverse = outline(script) == "-1" and function not in (*INVERSES, "erf")
    if atom.primes or is_inverse:
        construct = f"the inverse of {atom.text}" if is_inverse else f"a prime on {atom.text}"
        return reader.opaque(
            construct, transcribed([atom]).value, *_arguments(reader, atom, cursor)[0]
        )
    leading, trailing = list[Node](), list[Node]()
    if atom.sub is not None:
        if function not in ("log", "polylog"):
            reader.cannot_evaluate(f"a subscript on {atom.text}")
            body = _unbracketed(reader, atom, cursor)
            return nodes.call(transcribed([atom]).value, unbracketed(body))
        base = reader.expression(atom.sub)
        leading, trailing = ([base], []) if function == "polylog" else ([], [base])
    elif function == "log":
        function = _LOGARITHMS[reader.choose("log", *_LOGARITHMS)]
    if outline(script) == "-1" and reader.whether(
        f"{atom.text}^-1", "is the inverse function", "is the reciprocal"
    ):
        function, script = INVERSES.get(function, "erfinv"), None
    arguments, closing = _arguments(reader, atom, cursor)
    if function in _CIRCULAR and len(arguments) == 1:
        arguments = [_in_degrees(reader, arguments[0])]
    arguments = [*leading, *arguments, *trailing]
    count = len(arguments)
    if (function, count) not in BUILT_IN and count not in FORMS.get(function, ((), ""))[0]:
        reader.cannot_evaluate(f"{atom.text} with {count} argument{'s' * (count != 1)}")
    end = closing.nucleus[1] if closing else cursor.peek(-1).end
    node = nodes.call(function, *arguments, span=(atom.start, max(end, atom.end)))
    node = reader.raised(node, script, atom)
    return reader.scripted(node, closing) if closing else node


def _in_degrees(reader: Reader, angle: Node) -> Node:
    """As in tan(45 - φ/2), with no sign of degrees."""
    terms = list(angle.operands()) if angle.kind == "sum" else [("+", angle)]
    large = [x for _, x in terms if x.text.isdigit() and len(x.text) < 4 and int(x.text) >= 10]
    # Of pure arithmetic, the values show whether it is in degrees.
    if len(large) != 1 or "pi" in angle.names or not reader.survey.letters:
        return angle
    likely = int(large[0].text) % 15 == 0
    if not reader.whether("a whole angle", "is in degrees", "is in radians", likely):
        return angle
    turned = nodes.product([("*", large[0]), ("*", nodes.name("pi")), ("/", nodes.number(180))])
    return nodes.total([(sign, turned if x is large[0] else x) for sign, x in terms], angle.span)


def _is_symbol(reader: Reader, atom: Atom, following: Atom) -> bool:
    if not following.is_operand or (atom.text in reader.known and atom.upright):
        return True
    if atom.text == "Re" and atom.upright and not following.is_fence("([{"):
        return reader.whether("Re", "is a symbol", "is the real part", not atom.bare)
    return False


def _arguments(reader: Reader, atom: Atom, cursor: Cursor) -> tuple[list[Node], Atom | None]:
    """With the bracket around them, if its scripts belong to the function's value."""
    first, after = cursor.peek(), cursor.peek(1)
    if not first.is_fence("([{") or any(x.kind == "rows" for x in first.parts[0]):
        return [_unbracketed(reader, atom, cursor)], None
    parts = (
        opaque.items(reader, first.parts[0])
        if atom.text not in _OF_LISTS
        else divided(first.parts[0], ",;")
    )
    if len(parts) == 1:
        subject = f"the bracket after {atom.text}"
        if first.sup and atom.sup is None and first.sup[0].text not in ("°", "*", "∗"):
            likely = atom.text in ("ln", "log") and len(parts[0]) > 1
            if reader.whether(subject, "is raised first", "is the argument", likely):
                return [_unbracketed(reader, atom, cursor)], None
        elif first.bare and (after.is_sign("!") or _may_go_on(atom, first, after)):
            # As in cos (2n + 1)x.
            counts = any(x.is_letter(*"nmkj") for x in parts[0]) or after.is_sign("!")
            likely = counts and len(parts[0]) > 2 and atom.text != "exp"
            if reader.whether(subject, "begins the argument", "ends the argument", likely):
                return [_unbracketed(reader, atom, cursor)], None
    cursor.pop()
    return [reader.expression(part) for part in parts], first


def _may_go_on(function: Atom, fence: Atom, after: Atom) -> bool:
    simple = after.kind in ("letter", "fraction") and after.gap != SPACED
    return simple and function.text in INVERSES and any(x.is_sign("+-/") for x in fence.parts[0])


def _unbracketed(reader: Reader, function: Atom, cursor: Cursor) -> Node:
    first = cursor.peek()
    sign = reader.sign(cursor) if first.is_sign("-") else "+"
    if not cursor.peek().is_operand or cursor.peek().kind == "nothing":
        raise Refused(f"{function.text} without an argument")
    factors = [("*", reader.factor(cursor))]
    subject = f"the argument of {function.text}"
    while not first.is_fence("|"):
        atom, divides = cursor.peek(), cursor.peek().is_sign("/")
        following = cursor.peek(divides)
        is_mean = following.text == "sum" and cursor.peek(-1).kind == "fraction"
        if (
            is_mean
            and not divides
            and reader.whether(subject, "takes in a sum", "ends before it", False)
        ):
            factors.append(("*", reader.factor(cursor)))
        if not following.is_operand or following.kind in ("function", "large", "nothing", "unit"):
            break
        if "".join(x.text for x in letter_run(cursor))[:3] in ("sin", "cos", "tan", "exp", "log"):
            break
        if "vec" in following.marks and not first.marks:
            break
        if (
            following.kind in ("nabla", "given")
            or following.is_letter("∂")
            or (may_be_unit(following) and reader.survey.units.are_upright)
        ):
            break
        # A coefficient alone is hardly the argument: sin 2x, cos πt.
        so_far = nodes.product(factors)
        is_coefficient = so_far.names <= {"pi", "omega", "n", "m", "k", "lambda", "i"}
        is_plain = atom.kind == "letter" and atom.gap != SPACED and not cursor.peek(1).is_fence("(")
        is_circular = FUNCTIONS[function.text] in INVERSES
        if not (is_coefficient and is_plain and is_circular):
            likely = (is_plain and not atom.is_letter("e")) or (is_coefficient and is_circular)
            where = f"{subject} at {so_far.text[:20]}"
            if not reader.whether(where, "goes on", "ends", likely):
                break
        cursor.at += divides
        factors.append(("/" if divides else "*", reader.factor(cursor)))
    return nodes.total([(sign, nodes.product(factors))], cursor.since(first))
