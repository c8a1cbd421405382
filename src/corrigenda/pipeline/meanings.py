"""Notation with another common meaning, which may be why a formula in LaTeX fails."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from corrigenda.audit.check import Check
from corrigenda.audit.formulas.printed import Printed
from corrigenda.audit.formulas.symbols import UNDECLARED, Symbols
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node

_COORDINATES = {*"txyzr", "theta", "phi"}
_INDICES = {*_COORDINATES, *"ijab", "alpha", "beta", "mu", "nu"}
_VECTOR_SIGNS = ("\\cdot", "\\times", "·", "⋅", "×")


def other_meaning(formulas: Sequence[Printed], symbols: Symbols, failed: Check) -> str:
    """Why the failure of the first, given the rest, may be no slip, and what to declare."""
    in_latex = [x for x in formulas if x.statement and x.readings]
    is_small = bool(failed.suggestion) and (failed.repair == "stated" or "+" not in failed.cause)
    # A unit does not say that a symbol is a number, since vectors and indices have one too.
    numbers = {key for key, x in symbols.items() if x.range or x.integer}
    trees = [x.readings[0].tree for x in formulas if x.readings]
    for power in (x for each in in_latex for x in _raised(each.readings[0].tree)):
        base, letter = (x.value for x in power.children)
        is_index = letter in _INDICES - numbers and _is_only_raised(letter, trees)
        if is_index and not (is_small and _keeps(failed, letter)):
            how = f"if it is an exponent, declare a `range` for {letter} under symbols"
            return f"the raised {letter} on {base} may be an index; {how}"
    if is_small:
        return ""
    for left, right in (pair for x in in_latex for pair in _signed_pairs(x)):
        if not {left, right} & numbers:
            how = f"if they are numbers, declare a `range` for {left} under symbols"
            return f"{left} and {right} may be vectors, with a scalar or vector product; {how}"
    for tree in (x.readings[0].tree for x in in_latex if _has_primes(x)):
        for node in (x for x in tree.walk() if (x.kind, x.value) == ("call", "d")):
            name = node.children[0].value
            if node.children[0].kind == "name" and symbols.get(name, UNDECLARED).of is None:
                how = f"say what {name} is a function of, with `of` under symbols"
                return f"its prime or dot may be by another variable; {how}"
    return ""


def component(printed: Printed, tested: Check) -> str:
    """Where the term with an odd dimension is a raised coordinate, as in p^t."""
    odd = {term for term, _ in tested.odd_terms} & _COORDINATES
    for power in _raised(printed.readings[0].tree) if printed.statement and odd else ():
        base, letter = (x.value for x in power.children)
        if letter in odd:
            return f"the raised {letter} may name a component of {base}"
    return ""


def _raised(tree: Node) -> Iterator[Node]:
    """The powers of one symbol by another."""
    for node in tree.walk():
        is_plain = node.kind == "power" and all(x.kind == "name" for x in node.children)
        if is_plain and node.children[0].value not in ("e", "pi"):
            yield node


def _count(letter: str, tree: Node) -> int:
    return sum(x.kind == "name" and x.value == letter for x in tree.walk())


def _is_only_raised(letter: str, trees: Sequence[Node]) -> bool:
    """Whether nothing computes with it."""
    return all(
        _count(letter, tree) == sum(x.children[1].value == letter for x in _raised(tree))
        for tree in trees
    )


def _keeps(failed: Check, letter: str) -> bool:
    """Whether the repair neither raises the letter anew nor drops it."""
    before, after = parse(failed.read_as), parse(failed.suggestion_read_as or failed.read_as)
    return _count(letter, before) == _count(letter, after)


def _signed_pairs(printed: Printed) -> list[tuple[str, str]]:
    """Symbols with a dot or a cross between them, unless the sign also stands by a number."""
    latex, pairs = printed.statement.source.latex if printed.statement else "", []
    for product in (x for x in printed.readings[0].tree.walk() if x.kind == "product"):
        for a, b in pairwise(product.children):
            between = latex[a.span[1] : b.span[0]] if a.span and b.span else ""
            if not any(sign in between for sign in _VECTOR_SIGNS):
                continue
            if not (a.names and b.names):
                return []
            if {a.kind, b.kind} <= {"name", "bracket"}:
                pairs.append((min(a.names), min(b.names)))
    return pairs


def _has_primes(printed: Printed) -> bool:
    return any(x.endswith(" differentiates") for x in printed.readings[0].choices)
