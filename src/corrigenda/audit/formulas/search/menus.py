"""The edits on offer at each node."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from typing import Literal

from corrigenda.audit.formulas.functions import FUNCTIONS, SIMILAR
from corrigenda.audit.formulas.point import Field
from corrigenda.audit.formulas.search import edits
from corrigenda.audit.formulas.search.brackets import regroupings
from corrigenda.audit.formulas.search.inversions import inversions
from corrigenda.audit.formulas.search.rewrite import (
    Edit,
    bracketed,
    chain,
    factors,
    number,
    terms,
)
from corrigenda.audit.formulas.search.vocabulary import MINUS_ONE, Vocabulary
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.formulas.validate import is_built_in, is_function, is_operator

# Where a node stands. A "whole" is the content of a bracket, or an argument.
Place = Literal["side", "whole", "term", "factor", "base", "exponent"]

_ONE, _ZERO = [number(1)], [number(0)]
_EXPONENTS = [parse(text) for text in "2 3 4 5 6 7 8 (1/2) (3/2) (1/3) (1/4) (-1) (-2)".split()]  # noqa: SIM905
_LOST_EXPONENTS = _EXPONENTS[:3]
_ONE_MORE_OR_LESS = [chain("sum", [(sign, number(1))]) for sign in "+-"]
_SCALINGS = [MINUS_ONE, number(2), parse("1/2")]
_ORDERS = [(), *((number(n),) for n in range(2, 7))]
_REGROUPING_WORK = 30_000


@dataclass(frozen=True)
class Menu:
    """Edits of one kind at one node, each given by an option.

    factor   multiplies the node by the option
    term     adds the option to it
    swap     puts the option in its place
    wrap     the same, where the option is a function or a power of `inner`
    regroup  the same, where the option keeps most of the node's terms
    """

    role: Literal["factor", "term", "swap", "wrap", "regroup"]
    target: Node
    options: Sequence[Node]
    slip: Callable[[Node, Node], Edit]
    inner: Node | None = None

    def edit(self, choice: int) -> Edit:
        return self.slip(self.target, self.options[choice])


def places(node: Node) -> Place:
    """The place of a node's children; of a power's, the base's."""
    named: dict[str, Place] = {"sum": "term", "product": "factor", "power": "base"}
    return named.get(node.kind, "whole")


def takes_factors(node: Node, place: Place) -> bool:
    if node.kind == "sum":
        return place == "side" and len(node.children) > 1
    return place in ("side", "whole", "term") and node.text != "0"


def menus(node: Node, place: Place, words: Vocabulary, in_argument: bool) -> Iterator[Menu]:
    """Arguments, indices and limits are costly to try, and get a smaller vocabulary."""
    yield from _changes(node, place, words, in_argument)
    if place == "factor" and node.text != "1":
        yield Menu("swap", node, _ONE, edits.extra_factor)
    if place == "side" and node.kind == "name":
        yield Menu("swap", node, _ZERO, edits.symbol)
    if place == "exponent" and node.kind == "name":
        yield Menu("term", node, _ONE_MORE_OR_LESS, edits.term)
        yield Menu("factor", node, _SCALINGS, edits.factor)
    if node.kind == "product" and not (in_argument and node.children[2:]):
        yield Menu("swap", node, list(inversions(node)), edits.inversion)
    if place == "term":
        yield Menu("swap", node, _ZERO, edits.extra_term)
    if takes_factors(node, place):
        yield Menu(
            "factor", node, words.argument_factors if in_argument else words.factors, edits.factor
        )
    if place == "side" and node.kind != "sum":
        # A phrase would only make the side a copy of the other.
        yield Menu("term", node, words.plain_terms, edits.term)
    elif place in ("side", "whole"):
        yield Menu("term", node, words.argument_terms if in_argument else words.terms, edits.term)


def bracket_menus(node: Node, place: Place, words: Vocabulary) -> Iterator[Menu]:
    if place in ("side", "whole") and node.children:
        most = _REGROUPING_WORK // sum(len(factors(term)) for _, term in terms(node))
        yield Menu(
            "regroup", node, [*islice(regroupings(node, words.symbols), most)], edits.bracket
        )


def _changes(node: Node, place: Place, words: Vocabulary, in_argument: bool) -> Iterator[Menu]:
    atoms = words.arguments if in_argument else words.atoms
    if node.kind == "number":
        yield Menu("swap", node, _misprints(node.value), edits.constant)
        if in_argument or node.value == "1":
            yield Menu("swap", node, atoms, edits.symbol)
    elif node.kind in ("name", "index"):
        yield Menu("swap", node, atoms, edits.symbol)
        if in_argument:
            yield Menu("swap", node, _ZERO + _ONE, edits.symbol)
    elif node.kind == "power":
        base, old = node.children
        offered = [*_exponents(old.text), *(words.exponents if old.kind == "number" else ())]
        powers = [Node("power", "", (base, new)) for new in offered]
        yield Menu("wrap", node, [base, *powers], edits.exponent, base)
    elif is_function(node, words.symbols):
        inner = node.children[0]
        calls = [inner] if node.value == "sqrt" else _similar(node, words)
        yield Menu("wrap", node, calls, edits.function, inner)
    elif is_built_in(node, words.symbols) and (calls := _similar(node, words)):
        yield Menu("swap", node, calls, edits.function)
    if node.kind not in ("sum", "product", "power") and place != "base":
        lost = _LOST_EXPONENTS * (node.kind != "number")
        lost += words.exponents if place != "exponent" and node.text not in ("0", "1") else []
        if powers := [Node("power", "", (node, new)) for new in lost]:
            yield Menu("wrap", node, powers, edits.exponent, node)
    if place in ("factor", "whole", "side") and node.kind != "number" and not in_argument:
        yield Menu("swap", node, [Node("call", "sqrt", (node,))], edits.function)


def _similar(call: Node, words: Vocabulary) -> list[Node]:
    names = dict.fromkeys(name for group in SIMILAR if call.value in group for name in group)
    known = (
        name for name in names if name != call.value and (name, len(call.children)) in FUNCTIONS
    )
    calls = (Node("call", name, call.children) for name in known)
    return [
        other
        for other in calls
        if other.value not in words.symbols or is_function(other, words.symbols)
    ]


def lost_derivatives(node: Node, words: Vocabulary) -> Iterator[Menu]:
    """A field whose primes were lost."""
    field = words.symbols.get(node.value)
    if node.kind == "name" and isinstance(field, Field) and node.value not in words.bound:
        variables = [x for x in words.coordinates if x.value in field.coordinates]
        calls = [Node("call", "d", (node, x, *n)) for x in variables for n in _ORDERS[:2]]
        yield Menu("swap", node, calls, edits.order)


def renamings(node: Node, words: Vocabulary) -> Iterator[Menu]:
    """Another field or list with the same arguments, or another order or variable for d."""
    if node.value == "d" and is_operator(node, words.symbols):
        body, variable, *given = node.children
        calls = [Node("call", "d", (body, variable, *n)) for n in _ORDERS if list(n) != given]
        yield Menu("swap", node, [*calls, unbracketed(body)], edits.order)
        yield Menu("swap", variable, words.coordinates, edits.symbol)
    elif not is_built_in(node, words.symbols):
        others = [Node(node.kind, name, node.children) for name in words.peers(node)]
        yield Menu("swap", node, others, edits.symbol)


@lru_cache(maxsize=256)
def _exponents(old: str) -> list[Node]:
    near = [number(int(old) + step) for step in (-1, 1) if old.isdigit() and int(old) > 7]
    negated = bracketed(chain("sum", [("-", number(old))])) if old.isdigit() else _EXPONENTS[0]
    return [new for new in dict.fromkeys([*_EXPONENTS, *near, negated]) if new.text != old]


@lru_cache(maxsize=256)
def _misprints(text: str) -> list[Node]:
    """Small integers, the double and the half, and one digit changed, lost, added or swapped."""
    found = {str(n) for n in range(1, 13)}
    if "e" not in text.lower() and len(text) <= 8:
        found |= {
            f"{float(text) * scale:.10g}"
            for scale in (2, 0.5, 10, 0.1)
            if "." in text or float(text) * scale % 1 == 0
        }
        for k in range(len(text)):
            head, digit, tail = text[:k], text[k], text[k + 1 :]
            if digit != ".":
                found |= {head + new + tail for new in ("", *"0123456789")}
                found |= {head + tail[:1] + digit + tail[1:]}
                found |= {head + new + digit + tail for new in "123456789" if len(text) == 1}
    numbers = (new for new in found if new.strip("0.") and (new[0] != "0" or new[1] == "."))
    return [number(new) for new in sorted(numbers) if new != text and "." not in (new[0], new[-1])]
