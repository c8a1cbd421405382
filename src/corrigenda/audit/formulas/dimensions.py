"""Test a formula's dimensions term by term, and find the fewest terms that are odd."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import product

from corrigenda.audit.formulas.functions import (
    BORROWED,
    CONSTANTS,
    FUNCTIONS,
    HIDDEN_ONLY_BY_FIELDS,
    MATRIX_FUNCTIONS,
    OPERATORS,
)
from corrigenda.audit.formulas.symbols import UNDECLARED, Symbols
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.numbers.dimension import PURE, Dimension, raised, times
from corrigenda.audit.numbers.units import read_unit


@dataclass(frozen=True)
class Odd:
    term: Node
    has: Dimension
    needs: Dimension
    # Whether the formula's repair keeps it, so that another term is likelier to be at fault.
    is_kept: bool = False

    @property
    def lacks(self) -> Dimension:
        return times(self.needs, raised(self.has, Fraction(-1)))


# Each dimension that a part may be meant to have, and the terms that are then odd. None fits any.
_Options = dict[Dimension | None, tuple[Odd, ...]]
_KEPT = 4
_ANY: _Options = {None: ()}
_UNCHANGED = {"abs", "re", "im", "Re", "Im", "conj", "norm", "transpose", "trace", "tr"}
# ln(r) is at home in a potential, where a constant takes up the unit.
_OF_ANYTHING = {"sign", "sgn", "arg", "log", "ln", "log10", "log2"}
_UNKNOWN = {"floor", "ceil", "gcd", *MATRIX_FUNCTIONS}


class Dimensions:
    def __init__(self, formula: Node, symbols: Symbols, repaired: Node | None = None) -> None:
        self._symbols = symbols
        self._kept = {node.text for node in repaired.walk()} if repaired else set()
        # How many times two known dimensions were compared, and the symbols that have no unit.
        self.compared = 0
        self.without_unit: dict[str, None] = {}
        self.odd = _best(self._of(formula, {}))

    def _of(self, node: Node, bound: Mapping[str, Dimension | None]) -> _Options:
        match node.kind:
            case "number":
                return _ANY if not float(node.value) else {PURE: ()}
            case "name":
                return {bound[node.value] if node.value in bound else self._unit(node.value): ()}
            case "bracket":
                return self._of(node.children[0], bound)
            case "sum":
                return self._alike(node.children, bound)
            case "relation":
                # In w(0) = M(0) = 0 the sides have only their 0 in common.
                if any(unbracketed(side).text == "0" for side in node.children):
                    return {None: self._within(node.children, bound)}
                # A side in numbers alone is a value in some unit, as in L = 5.
                sides = list(filter(self._has_symbols, node.children))
                return self._alike(sides, bound, first_is_right=True)
            case "product":
                result: _Options = {PURE: ()}
                for operator, child in node.operands():
                    power = Fraction(1 if operator == "*" else -1)
                    result = _product(result, _power(self._of(child, bound), power))
                return result
            case "power":
                return self._exponentiated(node, bound)
            case "call":
                return self._called(node, bound)
        entries = f"{node.value}[]" if f"{node.value}[]" in self._symbols else node.value
        own = self._unit(entries) if node.kind == "index" else None
        return {own: self._within(node.children, bound)}

    def _has_symbols(self, node: Node) -> bool:
        return bool(
            node.names - CONSTANTS.keys()
            or self._symbols.keys() & node.names | node.calls & self._symbols.keys()
        )

    def _unit(self, key: str) -> Dimension | None:
        text = key[1:-1] if key.startswith("[") else self._symbols.get(key, UNDECLARED).unit
        if unit := text and read_unit(text):
            return frozenset(unit.dimensions.items())
        if self._symbols.get(key, UNDECLARED).integer or (key == "pi" and key not in self._symbols):
            return PURE
        if key not in CONSTANTS or key in self._symbols:
            self.without_unit[key] = None
        return None

    def _within(
        self, nodes: Iterable[Node], bound: Mapping[str, Dimension | None]
    ) -> tuple[Odd, ...]:
        return tuple(odd for node in nodes for odd in _best(self._of(node, bound)))

    def _alike(
        self,
        terms: Iterable[Node],
        bound: Mapping[str, Dimension | None],
        first_is_right: bool = False,
    ) -> _Options:
        parts = [(term, self._of(term, bound)) for term in terms]
        known = [options for _, options in parts if None not in options]
        self.compared += len(known) > 1
        if first_is_right and parts and not parts[0][0].children and None not in parts[0][1]:
            known = known[:1]
        wanted = dict.fromkeys(key for options in known for key in options) or {None: None}
        return _cheapest(
            (key, tuple(odd for term, options in parts for odd in self._forced(term, options, key)))
            for key in wanted
        )

    def _pure(
        self, nodes: Iterable[Node], bound: Mapping[str, Dimension | None]
    ) -> tuple[Odd, ...]:
        parts = [(node, self._of(node, bound)) for node in nodes]
        self.compared += any(None not in options and node.names for node, options in parts)
        return tuple(odd for node, options in parts for odd in self._forced(node, options, PURE))

    def _exponentiated(self, node: Node, bound: Mapping[str, Dimension | None]) -> _Options:
        base, exponent = node.children
        is_euler = base.text == "e" and "e" not in self._symbols
        options: _Options = {PURE: ()} if is_euler else self._of(base, bound)
        if (power := _rational(exponent)) is not None:
            return _power(options, power)
        odd = self._pure([exponent], bound)
        return _cheapest((key if key == PURE else None, x + odd) for key, x in options.items())

    def _called(self, node: Node, bound: Mapping[str, Dimension | None]) -> _Options:
        name, arguments = node.value, node.children
        symbol = self._symbols.get(name)
        if symbol and (symbol.of or name not in HIDDEN_ONLY_BY_FIELDS):
            return {self._unit(name): self._within(arguments, bound)}
        if name in OPERATORS and len(arguments) in OPERATORS[name][0]:
            return self._operated(node, bound)
        if name in ("min", "max", "mod", "cases"):
            tests = self._within(arguments[1::2] if name == "cases" else (), bound)
            values = self._alike(arguments[::2] if name == "cases" else arguments, bound)
            return _product(values, {PURE: tests})
        count = len(arguments)
        if (name, count) not in FUNCTIONS or name in _UNKNOWN - _UNCHANGED or name in BORROWED:
            return {PURE if name == "H" else None: self._within(arguments, bound)}
        if name in ("sqrt", "root") or name in _UNCHANGED:
            index = _rational(arguments[1]) if name == "root" else Fraction(1 + (name == "sqrt"))
            return _power(self._of(arguments[0], bound), 1 / index) if index else _ANY
        if name == "atan2":
            return {PURE: _best(self._alike(arguments, bound))}
        if name in _OF_ANYTHING:
            return {PURE: self._within(arguments, bound)}
        return {PURE: self._pure(arguments, bound)}

    def _operated(self, node: Node, bound: Mapping[str, Dimension | None]) -> _Options:
        body, variable, *limits = node.children
        if node.value in ("sum", "prod"):
            inner = self._of(body, {**bound, variable.value: PURE})
            return inner if node.value == "sum" else {None: _best(inner)}
        if node.value == "d":
            order = _rational(limits[0]) if limits else Fraction(1)
            by = _ANY if order is None else _power(self._of(variable, bound), -order)
            return _product(self._of(body, bound), by)
        # The variable may be a dummy, which takes its dimension from the limits.
        ends = self._alike([x for x in limits if self._has_symbols(x)], bound)
        own = next(iter(ends))
        if own is None:
            own = next(iter(self._of(variable, bound)))
            if own and any(x.text not in ("0", "inf", "-inf") and not x.names for x in limits):
                own = None
        inner = self._of(body, {**bound, variable.value: own})
        return _product(inner, {own if node.value == "integral" else PURE: _best(ends)})

    def _forced(self, term: Node, options: _Options, wanted: Dimension | None) -> tuple[Odd, ...]:
        ways = (
            odd
            if has is None or wanted is None or has == wanted
            else (*odd, Odd(term, has, wanted, term.text in self._kept))
            for has, odd in options.items()
        )
        return min(ways, key=_cost)


def _cost(odd: tuple[Odd, ...]) -> tuple[int, int, int]:
    return len(odd), sum(x.is_kept for x in odd), sum(len(x.term.text) for x in odd)


def _best(options: _Options) -> tuple[Odd, ...]:
    return min(options.values(), key=_cost)


def _cheapest(ways: Iterable[tuple[Dimension | None, tuple[Odd, ...]]]) -> _Options:
    kept: _Options = {}
    for key, odd in sorted(ways, key=lambda way: _cost(way[1])):
        if len(kept) < _KEPT:
            kept.setdefault(key, odd)
    return kept


def _product(left: _Options, right: _Options) -> _Options:
    return _cheapest(
        (None if a is None or b is None else times(a, b), odd + more)
        for (a, odd), (b, more) in product(left.items(), right.items())
    )


def _power(options: _Options, power: Fraction) -> _Options:
    return _cheapest((key and raised(key, power), odd) for key, odd in options.items())


def _rational(node: Node) -> Fraction | None:
    """The value of an exponent such as 2, -1 or (3/2)."""
    node = unbracketed(node)
    if node.kind == "number":
        return Fraction(node.value)
    if node.kind not in ("sum", "product"):
        return None
    total = Fraction(node.kind == "product")
    for operator, child in node.operands():
        value = _rational(child)
        if value is None or operator in "±∓" or (operator == "/" and not value):
            return None
        value = -value if operator == "-" else 1 / value if operator == "/" else value
        total = total + value if node.kind == "sum" else total * value
    return total
