"""The ways in which a product could have the wrong things above and below its fraction bars."""

from collections.abc import Iterator
from itertools import product

from corrigenda.audit.formulas.search.rewrite import bracketed, chain, number
from corrigenda.audit.formulas.tree import Node

_MOST_FACTORS = 12


def inversions(term: Node) -> Iterator[Node]:
    factors, operators = term.children, term.operators
    if len(factors) > _MOST_FACTORS:
        return
    above, below = ([k for k, op in enumerate(operators) if op == wanted] for wanted in "*/")
    # Two factors have changed places across a bar.
    for i, j in product(above, below):
        exchanged = list(factors)
        exchanged[i], exchanged[j] = factors[j], factors[i]
        yield chain("product", zip(operators, exchanged, strict=True))
    # One factor multiplies where it should divide, or the reverse.
    for k in range(1, len(factors)):
        flipped = (*operators[:k], "/" if operators[k] == "*" else "*", *operators[k + 1 :])
        parts = list(zip(flipped, factors, strict=True))
        if factors[k].kind == "number" and flipped[k] == "*" and factors[0].kind != "number":
            parts.insert(0, parts.pop(k))
        yield chain("product", parts)
    if factors[0].kind != "number":
        yield chain(
            "product", [("*", number(1)), *zip(("/", *operators[1:]), factors, strict=True)]
        )
    # The whole fraction is upside down.
    if below and len(factors) > 2:
        top, bottom = (chain("product", [("*", factors[k]) for k in ks]) for ks in (below, above))
        yield chain("product", [("*", top), ("/", bracketed(bottom))])
