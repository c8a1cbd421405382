"""What a dot, a star or a colon between two factors does."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.latex.atoms import outline
from corrigenda.audit.formulas.latex.nodes import Operand
from corrigenda.audit.formulas.tree import Node

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.grammar import Reader


def are_vectors(reader: Reader, left: Node, right: Node, sign: str) -> bool:
    """Beside a vector, a hat marks a unit vector. Some authors bar their vectors."""
    factors = left, right
    if sign == "×" and all(any("bar" in x.value for x in node.walk()) for node in factors):
        is_turning = any(re.match("(omega|r)bar", x.value) for x in (*left.walk(), *right.walk()))
        if is_turning and reader.whether("a bar", "marks a vector", "marks no vector"):
            return True
    are_hatted = all(x.kind in ("name", "index") and "hat" in x.value for x in factors)
    if sign in "·×" and are_hatted and not any(x.value in reader.known for x in factors):
        is_unit = not any(map(reader.is_array, factors)) and reader.whether(
            "a hat", "marks a unit vector", "marks no vector", False
        )
        if is_unit:
            reader.cannot_evaluate("a product of unit vectors")
            return True
    if sign in "·×" and all(_is_unwritten_vector(reader, x) for x in factors):
        reader.cannot_evaluate("a product of vectors that are indexed, or set as plain letters")
        return True
    has_hat = [any(re.fullmatch("[ijkxyzner]hat.*", x) for x in node.names) for node in factors]
    arrays = [reader.is_array(node) for node in factors]
    return any(arrays) and all(map(any, zip(has_hat, arrays, strict=True)))


def _is_unwritten_vector(reader: Reader, node: Node) -> bool:
    """One of a list of vectors, or a plain letter whose norm the statement takes."""
    if any(x.kind == "index" and x.value in reader.arrays for x in node.walk()):
        return not node.calls & {"norm", "abs", "dot"}
    return (
        node.kind == "name"
        and node.value not in reader.known
        and any(x.is_fence("‖") and outline(x.parts[0]) == node.value for x in reader.survey.atoms)
        and not reader.is_array(node)
    )


def may_mean_or(reader: Reader) -> None:
    if reader.whether("a slash after a fraction", 'means "or"', "divides", False):
        reader.cannot_evaluate("a slash between alternatives")


def is_ratio(above: list[Operand], below: list[Node]) -> bool:
    """As in 12 : 3. Between symbols, a colon may contract tensors."""
    return len(above) == len(below) == 1 and not (above[0][1].names or below[0].names)


def convolves(reader: Reader, left: Node, right: Node, sign: str) -> bool:
    if not left.names or not right.names or all(x in reader.known for x in right.names):
        return False
    are_functions = [_is_function(reader, x) for x in (left, right)]
    likely = all(are_functions) or (reader.is_array(left) and reader.is_array(right))
    is_plain = all(
        len(x.value.partition("_")[0]) < 2 and x.kind != "product" for x in (left, right)
    )
    stars = sum(x.is_sign("*∗") for x, _ in reader.survey.pairs)
    likely |= sign == "∗" and stars == 1 and (is_plain or any(are_functions))
    has_function = any(are_functions) and (
        stars == 1 or "f" in reader.survey.letters or reader.survey.called
    )
    if not (likely or has_function or (stars == 1 and is_plain)):
        return False
    return reader.whether("a star between factors", "convolves", "multiplies", likely)


def _is_function(reader: Reader, node: Node) -> bool:
    is_signal = node.kind == "index" and node.value.partition("_")[0] in reader.survey.called
    return is_signal or bool(node.calls & reader.functions) or node.value in tuple("fghk")
