"""Dots in a sum, where the terms before them are the one after them at successive integers."""

from collections.abc import Iterator
from dataclasses import replace

from corrigenda.audit.formulas.latex import nodes
from corrigenda.audit.formulas.latex.lexicon import CONSTRUCTS
from corrigenda.audit.formulas.latex.model import Refused
from corrigenda.audit.formulas.latex.nodes import Operand
from corrigenda.audit.formulas.tree import Node

DOTS = nodes.name("…")


def summed(terms: list[Operand]) -> list[Operand]:
    places = [k for k, (_, term) in enumerate(terms) if term.value == DOTS.value]
    if not places:
        return terms
    at = places[0]
    endless = places[1:] == [at + 2] == [len(terms) - 1]
    # A later term may go on with the pattern, as in … + (n - 1) + n.
    if 0 < at < len(terms) - 1 and (endless or len(terms) == at + 2) and len(places) == 1 + endless:
        general = terms[at + 1][1]
        for letter in sorted(general.names):
            values = list(_countdown(general, letter, terms[:at]))
            start = at - len(values)
            enough = len(values) > 1 or (len(values) == 1 and general.kind == "index")
            if enough and all(sign == "+" for sign, _ in terms[start:]):
                counter = next(x for x in (*"kjmpq", "counter") if x not in general.names)
                body = _renamed(general, letter, counter)
                last = nodes.name("inf" if endless else letter)
                span = nodes.covering([term for _, term in terms[start:]])
                ends = nodes.number(values[-1]), last
                return [
                    *terms[:start],
                    ("+", nodes.call("sum", body, nodes.name(counter), *ends, span=span)),
                ]
    raise Refused(CONSTRUCTS["…"])


def _countdown(general: Node, letter: str, terms: list[Operand]) -> Iterator[int]:
    """The value of the letter in each of the last terms, backwards, while it falls by one."""
    digits = {x.value for x in terms[-1][1].walk() if x.kind == "number" and x.value.isdigit()}
    for first in sorted(map(int, digits)):
        for value, (_, term) in zip(range(first, -1, -1), reversed(terms), strict=False):
            if _renamed(general, letter, str(value)).text != term.text:
                break
            yield value


def _renamed(node: Node, old: str, new: str) -> Node:
    if (node.kind, node.value) == ("name", old):
        return nodes.number(new) if new.isdigit() else nodes.name(new)
    return replace(node, children=tuple(_renamed(child, old, new) for child in node.children))
