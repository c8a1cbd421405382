"""Build nodes with the brackets that the plain syntax needs, so that their text reads back."""

from collections.abc import Sequence

from corrigenda.audit.formulas.latex.atoms import Span
from corrigenda.audit.formulas.tree import Node, unbracketed

Operand = tuple[str, Node]


def number(text: str | int, span: Span | None = None) -> Node:
    return Node("number", str(text), span=span)


def name(text: str, span: Span | None = None) -> Node:
    return Node("name", text, span=span)


def call(function: str, *arguments: Node, span: Span | None = None) -> Node:
    return Node("call", function, arguments, span=span)


def bracket(node: Node) -> Node:
    return Node("bracket", "(", (node,), span=node.span)


def covering(nodes: Sequence[Node]) -> Span | None:
    spans = [node.span for node in nodes if node.span]
    return (min(spans)[0], max(end for _, end in spans)) if spans else None


def power(base: Node, exponent: Node, span: Span | None = None) -> Node:
    parts = [bracket(x) if x.kind in ("sum", "product", "power") else x for x in (base, exponent)]
    return Node("power", "", tuple(parts), span=span)


def product(factors: Sequence[Operand], span: Span | None = None) -> Node:
    if len(factors) == 1 and factors[0][0] == "*":
        return factors[0][1]
    flat: list[Operand] = [] if factors and factors[0][0] == "*" else [("*", number(1))]
    for operator, node in factors:
        if node.kind == "product" and operator == "*":
            flat += node.operands()
        else:
            flat.append((operator, bracket(node) if node.kind in ("sum", "product") else node))
    if len(flat) == 1:
        return flat[0][1]
    operators, children = zip(*flat, strict=True)
    return Node("product", "", children, operators, span or covering([x for _, x in factors]))


def times(factors: Sequence[Node]) -> Node:
    return product([("*", factor) for factor in factors])


def total(terms: Sequence[Operand], span: Span | None = None) -> Node:
    if len(terms) == 1 and terms[0][0] == "+":
        return terms[0][1]
    children = tuple(bracket(node) if node.kind == "sum" else node for _, node in terms)
    return Node("sum", "", children, tuple(sign for sign, _ in terms), span)


def derivative(body: Node, variable: Node, order: Node, span: Span | None) -> Node:
    orders = () if order.text == "1" else (unbracketed(order),)
    return call("d", unbracketed(body), variable, *orders, span=span)


def is_square(node: Node) -> bool:
    """Whether it is made of matrices that are written out, all of them square."""
    written = [x for x in node.walk() if x.kind == "call" and x.value in ("matrix", "vector")]
    return bool(written) and all(len(x.children) == len(x.children[0].children) for x in written)
