"""The ways in which one bracket of an expression could stand elsewhere.

An expression is read as a run of factors, each with the operator before it. A bracket is moved
along that run, and the run is read again by the usual precedence.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from corrigenda.audit.formulas.search.rewrite import Operand, bracketed, chain, factors, terms
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.validate import is_function

# How many terms a bracket may pass on its way, unless it goes to the very end.
_REACH = 3


def regroupings(node: Node, symbols: Mapping[str, object]) -> Iterator[Node]:
    reader = _Reader()
    run = reader.run(node)
    for k, (operator, factor) in enumerate(run):
        before, after = run[:k], run[k + 1 :]
        if factor.kind == "index" and _starts_with_number(after):
            # A subscript such as i - 1 that has slid down to the line.
            *others, last = factor.children
            indices = *others, reader.read([*reader.run(last), after[0]])
            yield reader.read(
                [*before, (operator, Node("index", factor.value, indices)), *after[1:]]
            )

        content, enclose = _opened(factor, symbols)
        inside = reader.run(content)
        # A new bracket in a product means something only once it has passed a + or -.
        plain = content is factor and operator != "/"

        if before or operator == "-" or not plain:
            line = inside + after
            for cut in _stops(line, len(inside), plain, closing=True):
                moved = operator, enclose(reader.read(line[:cut]))
                yield reader.read([*before, moved, *line[cut:]])

        scaled = bool(after) and after[0][0] in "*/"
        if inside[0][0] == "+" and (scaled or not plain):
            line = [*before, (operator, inside[0][1]), *inside[1:]]
            for cut in _stops(line, k, plain, closing=False):
                (outside, first), *rest = line[cut:]
                moved = outside, enclose(reader.read([("+", first), *rest]))
                yield reader.read([*line[:cut], moved, *after])


def _starts_with_number(run: list[Operand]) -> bool:
    return bool(run) and run[0][0] in "+-" and run[0][1].kind == "number"


def _opened(factor: Node, symbols: Mapping[str, object]) -> tuple[Node, Callable[[Node], Node]]:
    """What a factor encloses, and how to enclose something else in the same way."""
    if factor.kind == "bracket" or is_function(factor, symbols):
        return factor.children[0], lambda new: replace(factor, children=(new,), span=None)
    if factor.kind == "power":
        base, exponent = factor.children
        content = base.children[0] if base.kind == "bracket" else base
        return content, lambda new: Node("power", "", (bracketed(new), exponent))
    return factor, bracketed


def _stops(line: list[Operand], present: int, plain: bool, closing: bool) -> list[int]:
    """Where a bracket that stands before line[present] could stand instead."""
    signs = [k for k, (operator, _) in enumerate(line) if operator in "+-±∓"]
    ends = [*signs, len(line)]
    earlier, later = [k for k in ends if k < present], [k for k in ends if k > present]
    stops = {*earlier[:1], *earlier[-_REACH:], *later[:_REACH], *later[-1:]}
    if plain and closing:
        stops = {k for k in stops if any(present <= sign < k for sign in signs)}
    elif plain:
        stops = {k for k in stops if any(k < sign <= present for sign in signs)}
    else:
        stops.update(range(max(earlier, default=0), min(later, default=len(line))))
    return sorted(stops - {present, 0 if closing else len(line)})


class _Reader:
    """Reads runs back into trees, reusing each term that is still whole."""

    def __init__(self) -> None:
        self._terms: dict[tuple[object, ...], Node] = {}

    def run(self, node: Node) -> list[Operand]:
        run: list[Operand] = []
        for sign, term in terms(node):
            (_, first), *rest = parts = factors(term)
            self._terms[_key(parts)] = term
            run += [(sign, first), *rest]
        return run

    def read(self, run: list[Operand]) -> Node:
        groups: list[tuple[str, list[Operand]]] = []
        for operator, factor in run:
            if operator in "+-±∓":
                groups.append((operator, [("*", factor)]))
            else:
                groups[-1][1].append((operator, factor))
        return chain("sum", [(sign, self._term(parts)) for sign, parts in groups])

    def _term(self, parts: list[Operand]) -> Node:
        return self._terms.get(_key(parts)) or chain("product", parts)


def _key(parts: list[Operand]) -> tuple[object, ...]:
    return tuple([(operator, id(factor)) for operator, factor in parts])
