"""A symbol with all that is attached to it: scripts, primes, dots and arguments."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex import derivatives, names, nodes
from corrigenda.audit.formulas.latex.atoms import SPACED, Atom, Cursor, divided, mentions
from corrigenda.audit.formulas.latex.lexicon import ASSOCIATED, SPECIAL
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.survey import is_argument
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader

_DOTS = {"dot": 1, "ddot": 2, "dddot": 3}
_USUAL_FUNCTIONS = ("f", "g", "F", "G", "phi", "varphi", "psi", "Phi", "Psi", "delta")
_COUNTERS = tuple("ijklmn")


def symbol(reader: Reader, cursor: Cursor) -> Node:
    atom = names.merged(reader, cursor)
    if found := _standard(reader, atom, cursor):
        return found
    atom, order, in_time = _without_derivative(reader, atom, cursor.peek())
    base = names.stem(reader, atom) + "prime" * atom.primes
    suffix, indices = names.subscripted(reader, atom, base)
    name, exponent = base + suffix, atom.sup
    if raised := names.raised_label(reader, atom, name):
        name = name + raised[0] if raised[0][0] in "_^" else base + raised[0] + suffix
        indices, exponent = indices + raised[1], None
    if "vec" in atom.marks:
        reader.arrays.add(name)
    span = atom.span if not exponent else atom.nucleus if atom.sub is None else None
    fence = cursor.peek()
    if _is_entry(reader, name, fence) and not exponent:
        indices += [reader.expression(part) for part in divided(cursor.pop().parts[0], ",")]
        node = Node("index", name, tuple(indices), span=(atom.start, fence.nucleus[1]))
        return reader.scripted(node, fence)
    if _is_call(reader, atom, name, fence, differentiated=bool(order)):
        if exponent and [x.text for x in exponent] == ["-", "1"]:
            raise Refused("the inverse of a function")
        reader.functions.add(name)
        arguments = [reader.expression(part) for part in divided(cursor.pop().parts[0], ",;")]
        node = nodes.call(name, *indices, *arguments, span=(atom.start, fence.nucleus[1]))
        if order:
            node = derivatives.of_call(reader, node, len(indices), order, in_time)
        return reader.scripted(reader.raised(node, exponent, atom), fence)
    node = Node("index", name, tuple(indices), span=span) if indices else nodes.name(name, span)
    if order:
        reader.functions.add(name)
        node = nodes.derivative(node, derivatives.variable_of(reader, node, in_time), order, span)
    elif not indices:
        node = derivatives.by_subscript(reader, atom, node) or _constant(reader, atom, node)
    return reader.raised(node, exponent, atom)


def _constant(reader: Reader, atom: Atom, node: Node) -> Node:
    name = node.value
    if name in reader.bound:
        return node
    if name not in reader.known:
        if atom.marks == ("bar",) and (plain := name.replace("bar", "", 1)) != name:
            is_complex = atom.text in ("z", "w") and atom.text in reader.survey.plain
            if (plain in reader.known or is_complex) and reader.whether(
                "a bar", "conjugates", "is part of a name", atom.text == "z"
            ):
                return nodes.call("conj", nodes.name(plain), span=node.span)
        elif (name == "j" and "e" in reader.survey.letters) or (
            name == "j" and reader.known.complete
        ):
            if reader.whether(
                "j", "is the imaginary unit", "is a symbol", "i" not in reader.survey.letters
            ):
                return replace(node, value="i")
        elif name == "gamma" and reader.known.complete:
            return replace(node, value="euler_gamma")
    elif (
        name == "e"
        and atom.sup
        and (atom.upright or len(atom.sup) > 1 or atom.sup[0].kind != "number")
    ) and (atom.upright or reader.whether("a raised e", "is Euler's number", "is the symbol")):
        return nodes.call("exp", nodes.number(1), span=node.span)
    return node


def _without_derivative(
    reader: Reader, atom: Atom, following: Atom
) -> tuple[Atom, Node | None, bool]:
    """The symbol that is differentiated, how often, and whether by dots."""
    dots = next((mark for mark in atom.marks if mark in _DOTS), "")
    script = atom.sup or []
    if dots:
        plain = replace(atom, marks=tuple(mark for mark in atom.marks if mark != dots))
        order, sign = nodes.number(_DOTS[dots]), "a dot"
    elif atom.primes:
        plain, order, sign = replace(atom, primes=0), nodes.number(atom.primes), "a prime"
    elif len(script) == 1 and script[0].is_fence("(") and script[0].bare:
        plain, sign = replace(atom, sup=None), "a raised bracket"
        usual = atom.text in ("f", "g", "y") or _name(reader, plain) in reader.known.functions
        if not usual or any(x.kind == "word" or x.is_sign(",") for x in script[0].parts[0]):
            return atom, None, False
        order = reader.expression(script[0].parts[0])
    else:
        return atom, None, False
    whole, name = _name(reader, atom), _name(reader, plain)
    if whole != name and (whole in reader.known or whole in reader.bound):
        return atom, None, False
    if name not in reader.known.functions:
        if name in reader.known or name in reader.bound:
            return atom, None, False
        applied = following.is_fence("(") and len(following.parts[0]) == 1
        likely = bool(dots) or applied or atom.text in _USUAL_FUNCTIONS
        likely |= atom.text in "yuvwXYT" and "xprime" not in reader.bound
        if not reader.whether(f"{sign} on {name}", "differentiates", "is part of a name", likely):
            return atom, None, False
    return plain, order, bool(dots)


def _name(reader: Reader, atom: Atom) -> str:
    base = names.stem(reader, atom) + "prime" * atom.primes
    return base + names.subscripted(reader, atom, base)[0]


def _is_entry(reader: Reader, name: str, fence: Atom) -> bool:
    if not fence.is_fence("[") or fence.sub is not None:
        return False
    if name in reader.known or name in reader.bound:
        return name in reader.known.tables
    content = fence.parts[0]
    counts = all(
        x.bare and (x.is_letter(*_COUNTERS, "N") or x.kind in ("number", "sign")) for x in content
    )
    return counts and (
        len(content) == 1 or reader.whether(f"{name}[…]", "is an entry", "is a product")
    )


def _is_call(reader: Reader, atom: Atom, name: str, fence: Atom, differentiated: bool) -> bool:
    if not fence.is_fence("([{") or fence.sub is not None or name in reader.bound:
        return False
    content, subject = fence.parts[0], f"{name}(…)"
    if len(content) == 1 and content[0].kind == "rows":
        return False
    if name in reader.known.functions:
        if len(divided(content, ",;")) != len(reader.known.functions[name]):
            return is_argument(fence) and len(content) > 1
        if is_argument(fence) or (len(content) == 1 and content[0].kind == "number"):
            return True
        likely = fence.text == "(" and fence.gap != SPACED and atom.sup is None
        return reader.whether(subject, "is a function's value", "is a product", likely)
    if name in reader.known:
        return False
    if (
        name in ("E", "P", "Pr", "Ecal")
        and (fence.text != "(" or mentions(content, "XYZAB"))
        and (name != "P" or len(content) < 3)
    ):
        raise Refused("a set, an expectation or a probability")
    if atom.text in ("e", "i", "pi", "inf") and atom.sub is None:
        if atom.sup or not is_argument(fence) or atom.text == "i":
            return False
        return reader.whether(subject, "is a function's value", "is a product", fence.bare)
    if is_argument(fence) and (len(content) > 1 or content[0].text != atom.text):
        if fence.bare or len(content) > 1:
            return True
    elif (
        mentions(content, [atom.text])
        and atom.text not in reader.survey.called
        and atom.bare
        and atom.text not in _USUAL_FUNCTIONS
    ):
        return False
    usual = (
        atom.text in _USUAL_FUNCTIONS or atom.text in reader.survey.called or "cal" in atom.marks
    )
    usual |= differentiated or (atom.kind == "word" and atom.upright)
    if not usual and (fence.gap == SPACED or fence.text != "(" or (atom.sup and len(content) > 1)):
        return False
    # A product would need no bracket around one term.
    idle = fence.bare and not any(x.kind in ("fraction", "sign", "large") for x in content)
    tight = fence.text == "(" and fence.gap != SPACED and (atom.sup is None or idle)
    if tight and (
        (idle and differentiated) or (atom.text in reader.survey.called and atom.text in ("f", "g"))
    ):
        return True
    likely = (usual and (tight or "cal" in atom.marks or atom.upright or differentiated)) or idle
    return reader.whether(subject, "is a function's value", "is a product", likely)


def _standard(reader: Reader, atom: Atom, cursor: Cursor) -> Node | None:
    """A special function, a remainder or Kronecker's delta, unless the letter is the author's."""
    letter, fence = atom.text, cursor.peek()
    if atom.kind != "letter" or letter in reader.bound or letter in reader.known:
        return None
    if letter == "delta" and atom.sub and atom.sup is None and not fence.is_fence("("):
        pair = [x for x in atom.sub if not x.is_sign(",")]
        if len(pair) == 2 and any(x.is_letter(*_COUNTERS) for x in pair) and not atom.marks:
            return nodes.call("kronecker", *(reader.expression([x]) for x in pair), span=atom.span)
    if not fence.is_fence("("):
        return None
    parts, span = divided(fence.parts[0], ",;"), (atom.start, fence.nucleus[1])
    if letter in ("O", "o") and atom.bare and len(parts) == 1:
        if letter == "o":
            raise Refused("a remainder in little o")
        return reader.scripted(
            nodes.call("O", reader.expression(parts[0]), span=span), cursor.pop()
        )
    function = SPECIAL.get((letter, len(divided(atom.sub, ",")) if atom.sub else 0, len(parts)))
    if not function or atom.marks or (atom.primes and len(parts) > 1):
        return None
    if atom.sub and any(
        x.upright or x.kind not in ("letter", "number", "sign", "fraction") for x in atom.sub
    ):
        return None
    if (atom.sub and atom.sub[-1].kind == "sign") or _name(
        reader, replace(atom, primes=0)
    ) in reader.known:
        return None
    orders, exponent = [atom.sub] if atom.sub else [], atom.sup
    if exponent and (exponent[0].kind != "number" or (letter == "P" and atom.sub)):
        inner = exponent[0].parts[0] if exponent[0].is_fence("(") else exponent
        if (
            letter == "H"
            and atom.sub
            and inner is not exponent
            and [x.text for x in inner] in (["1"], ["2"])
        ):
            function = f"hankel{inner[0].text}"
        elif letter == "psi" and inner is not exponent:
            function, orders = "polygamma", [inner]
        elif letter in ASSOCIATED and inner[-1].kind != "sign":
            function, orders = ASSOCIATED[letter], [*orders, inner]
        else:
            return None
        exponent = None
    elliptic = not atom.sub and letter in ("K", "E", "F", "Pi")
    if elliptic and not mentions(parts[-1], "km") and not reader.known.complete:
        return None
    likely = elliptic or letter in ("Gamma", "zeta") or function.startswith("hankel")
    likely |= letter == "J" and bool(atom.sub) and not mentions(atom.sub or [], "xyzr")
    likely |= letter in ASSOCIATED and len(orders) == 2
    likely |= letter in "YIKP" and mentions(atom.sub or [], ("nu", "mu", "ell", "l"))
    if not reader.whether(letter, f"is the function {function}", "is the author's own", likely):
        return None
    node = nodes.call(function, *map(reader.expression, (*orders, *parts)), span=span)
    if atom.primes:
        node = derivatives.of_call(reader, node, len(orders), nodes.number(atom.primes), False)
    return reader.scripted(reader.raised(node, exponent, atom), cursor.pop())
