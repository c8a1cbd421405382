"""Apply edits to a tree, and leave it as a person would have written it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from corrigenda.audit.formulas.tree import Kind, Node, unbracketed

Operand = tuple[str, Node]

# Marks a product of an old term and a new factor, which has yet to find its place in the term.
_INSERTION = "insertion"


@dataclass(frozen=True)
class Edit:
    """Replaces one node, known by its identity.

    The replacement holds the old nodes that it keeps, so that other edits still find them.
    """

    target: Node
    replacement: Node
    cause: str
    words: str
    # How unlikely a slip it undoes: from 1 for a sign, and up to 1.35 for other slips of the pen,
    # to 1.8 and more for an edit that would mend many an equation by chance.
    cost: float


def number(value: object) -> Node:
    return Node("number", str(value))


def chain(kind: Kind, operands: Iterable[Operand]) -> Node:
    operators, children = zip(*operands, strict=True)
    if operators in (("+",), ("*",)):
        return children[0]
    return Node(kind, "", children, operators)


def bracketed(node: Node) -> Node:
    return Node("bracket", "(", (node,))


def with_factor(term: Node, operator: str, factor: Node) -> Node:
    return Node("product", _INSERTION, (term, factor), ("*", operator))


def copied(node: Node) -> Node:
    """The same expression, out of the reach of edits to the original."""
    return Node(node.kind, node.value, tuple(map(copied, node.children)), node.operators)


def factors(term: Node) -> list[Operand]:
    return list(term.operands()) if term.kind == "product" else [("*", term)]


def terms(node: Node) -> list[Operand]:
    return list(node.operands()) if node.kind == "sum" else [("+", node)]


def rewritten(root: Node, edits: Sequence[Edit]) -> Node | None:
    """The tree with all the edits made; None if one destroys the target of another."""
    if len(edits) == 2 and all(edit.cause == "bracket" for edit in edits):
        edits = _merged(*edits) or _merged(*edits[::-1]) or edits
    # An edit that keeps its own target goes first, so that the next can still apply to it.
    waiting = sorted(edits, key=lambda e: not any(n is e.target for n in e.replacement.children))

    def visit(node: Node) -> Node:
        if node.span and not any(_may_hold(node.span, edit.target) for edit in waiting):
            return node
        edit = next((edit for edit in waiting if edit.target is node), None)
        if edit:
            waiting[:] = [other for other in waiting if other is not edit]
            return visit(edit.replacement)
        children = tuple(map(visit, node.children))
        if node.span and all(new is old for new, old in zip(children, node.children, strict=True)):
            return node
        return _tidied(replace(node, children=children, span=None))

    result = visit(root)
    return None if waiting else result


def _may_hold(span: tuple[int, int], target: Node) -> bool:
    return not target.span or span[0] <= target.span[0] < span[1]


def _merged(first: Edit, second: Edit) -> list[Edit]:
    """Two edits of one sum as one, if the first ends before the second begins."""
    old, early, late = (
        [(sign, id(term)) for sign, term in terms(node)]
        for node in (first.target, first.replacement, second.replacement)
    )
    for cut in range(1, len(old) if first.target is second.target else 0):
        kept = len(old) - cut
        if early[-kept:] == old[cut:] and late[:cut] == old[:cut]:
            both = terms(first.replacement)[:-kept] + terms(second.replacement)[cut:]
            return [replace(first, replacement=chain("sum", both))]
    return []


def _tidied(node: Node) -> Node:
    match node.kind:
        case "sum":
            return _tidy_sum(node)
        case "product":
            inserting = node.value == _INSERTION
            return _tidy_product(_inserted(node) if inserting else list(node.operands()))
        case "power":
            base, exponent = node.children
            if exponent.text == "1":
                return base
            return replace(node, children=(_atom(base), _atom(exponent)))
        case "bracket" if node.children[0].kind not in ("sum", "product", "power"):
            return node.children[0]
        case "call" if len(node.children) == 1:
            return replace(node, children=(unbracketed(node.children[0]),))
    return node


def _atom(node: Node) -> Node:
    return bracketed(node) if node.kind in ("sum", "product", "power") else node


def _tidy_sum(node: Node) -> Node:
    kept: list[Operand] = []
    for sign, term in node.operands():
        if term.kind != "sum":
            kept.append((sign, term))
        elif sign == "+":
            kept += term.operands()
        elif len(term.children) == 1:
            kept.append((_times(sign, term.operators[0]), term.children[0]))
        else:
            kept.append((sign, bracketed(term)))
    return chain("sum", [term for term in kept if term[1].text != "0"] or [("+", number(0))])


def _times(first: str, second: str) -> str:
    """The product of two signs, each of which is really an upper and a lower one."""
    pairs = {"+": (1, 1), "-": (-1, -1), "±": (1, -1), "∓": (-1, 1)}
    product = tuple(a * b for a, b in zip(pairs[first], pairs[second], strict=True))
    return next(sign for sign, pair in pairs.items() if pair == product)


def _tidy_product(operands: list[Operand]) -> Node:
    kept: list[Operand] = []
    for operator, factor in operands:
        if factor.kind == "product" and operator == "*":
            kept += factor.operands()
        else:
            kept.append((operator, factor if factor.kind == "power" else _atom(factor)))
    kept = [factor for factor in kept if factor[1].text != "1"]
    if not kept or kept[0][0] == "/":
        kept.insert(0, ("*", number(1)))
    return chain("product", kept)


def _inserted(node: Node) -> list[Operand]:
    """Numbers go first, symbols before the first power or bar, divisors under the bar."""
    (_, term), (operator, factor) = node.operands()
    if term.kind == "sum" and len(term.children) == 1:
        term = bracketed(term)
    old = factors(term)
    if merged := _with_one_coefficient(
        old, factors(factor) if operator == "*" else [("/", factor)]
    ):
        return merged
    bar = next((k for k, (before, _) in enumerate(old) if before == "/"), None)
    if operator == "/" and bar is not None:
        below = with_factor(unbracketed(old[bar][1]), "*", factor)
        return [*old[:bar], ("/", _tidied(below)), *old[bar + 1 :]]
    simple = [before == "*" and other.kind in ("number", "name", "index") for before, other in old]
    place = [*simple, False].index(False)
    if operator == "/":
        place = place or len(old)
    elif factor.kind in ("number", "product"):
        place = 0
    elif factor.kind in ("bracket", "call"):
        place = len(old)
    return [*old[:place], (operator, factor), *old[place:]]


def _with_one_coefficient(old: list[Operand], new: list[Operand]) -> list[Operand]:
    """5/4 times h/3 is 5*h/12. Nothing if no two whole numbers would stand on one side of a bar."""
    own = [(operator, x) for operator, x in old if x.text.isdigit() and x.text != "0"]
    if not all(x.text.isdigit() for _, x in new) or not dict(own).keys() & dict(new).keys():
        return []
    ratio = Fraction(1)
    for operator, x in own + new:
        ratio = ratio * int(x.text) if operator == "*" else ratio / int(x.text)
    top, bottom = ("*", number(ratio.numerator)), ("/", number(ratio.denominator))
    rest = [part for part in old if part not in own]
    # A fraction that stood in front stays there.
    return [top, bottom, *rest] if old[:2] == own[:2] else [top, *rest, bottom]
