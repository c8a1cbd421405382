"""How the variable of a limit or an integral enters what is under it."""

import math

from corrigenda.audit.formulas.point import Point
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.formulas.validate import is_operator


def is_improper_integral(body: Node, variable: str) -> bool:
    """Whether the variable is only ever an end of integrals, so that infinity can stand for it."""
    ends = 0
    for node in body.walk():
        if (node.kind, node.value) == ("call", "integral"):
            own = [unbracketed(x).text for x in node.children[2:] if variable in x.names]
            ends += len({*own} & {variable, f"-{variable}"})
    return 0 < ends == sum((x.kind, x.value) == ("name", variable) for x in body.walk())


def samples_a_range(body: Node, variable: str) -> bool:
    """Whether the variable moves an integral or a series, of which only samples are seen."""
    return any(
        node.kind == "call"
        and variable in node.names
        and (node.value == "integral" or (node.value in ("sum", "prod") and "inf" in node.names))
        for node in body.walk()
    )


def degree(node: Node, variable: str, point: Point) -> float:
    """At least its degree as a polynomial in the variable; infinite if it may be none."""
    if not point.feels(node, variable):
        return 0
    if node.kind == "name":
        return 1 if node.value == variable else math.inf
    if node.value == "integral" and node.children[3:] and is_operator(node, point.symbols):
        body, inner, *ends = node.children
        own = 0 if inner.value == variable else degree(body, variable, point)
        reach = max(degree(end, variable, point) for end in ends)
        return own + (reach and reach * (degree(body, inner.value, point) + 1))
    if node.kind in ("call", "index"):
        return math.inf
    parts = [degree(child, variable, point) for child in node.children]
    if node.kind == "power":
        exponent = unbracketed(node.children[1]).text
        return parts[0] * max(int(exponent), 1) if exponent.isdigit() else math.inf
    if node.kind == "product":
        below = (x for operator, x in zip(node.operators, parts, strict=True) if operator == "/")
        return math.inf if any(below) else sum(parts)
    return max(parts)
