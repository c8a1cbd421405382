"""The value of an expression at one point of the premises, in high precision."""

import math
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from itertools import pairwise

from mpmath import mp

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas import arithmetic, matrices, special
from corrigenda.audit.formulas.arithmetic import (
    Matrix,
    Sized,
    TooCostly,
    Undecided,
    Undefined,
    magnitude,
    real,
    whole,
)
from corrigenda.audit.formulas.calculus import Estimate
from corrigenda.audit.formulas.functions import (
    CONSTANTS,
    FUNCTIONS,
    MATRIX_FUNCTIONS,
    OPERATORS,
    Function,
)
from corrigenda.audit.formulas.operators import Operation
from corrigenda.audit.formulas.point import BITS, Defined, Field, Point, Real, is_number, is_rounded
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node, unbracketed

# The variables that a sum, an integral, d or at has set.
Bindings = Mapping[str, Real]

TOLERANCE = 1e-25
FLOAT_TOLERANCE = 1e-11
MAX_STEPS = 300_000
# A step is the work of one node; a call into the premises counts as several.
_FIELD_STEPS = 10
_MAX_KNOWN = 20_000
# An estimate of an error may itself be this far off.
_MARGIN = 100
_definition = cache(parse)


class Evaluator:
    """Evaluates validated trees. Call it at the precision of the point."""

    # If not 0, sums, integrals and limits take other methods, which aim at this error.
    second = 0.0

    def __init__(self, point: Point, max_steps: int = MAX_STEPS) -> None:
        self.point = point
        self.steps = 0
        # The order of the derivatives under way, and the nearness to a singular place, in bits.
        self.order = self.zoom = 0
        self.tolerance_of_premises = FLOAT_TOLERANCE if point.has_floats else TOLERANCE
        # The fraction of their size to which the values so far are right.
        self.tolerance = self.tolerance_of_premises
        self._max_steps = max_steps

    def value(self, node: Node, bound: Bindings) -> Sized:
        self.steps += 1
        kind = node.kind
        if kind == "name":
            return self._symbol(node.value, bound)
        if kind == "number":
            return _number(node.value, mp.prec)
        if kind == "bracket":
            return self.value(node.children[0], bound)
        if self.steps > self._max_steps:
            raise TooCostly(f"it takes more than {self._max_steps} steps to evaluate")
        point = self.point
        key: tuple[object, ...] = node.text, mp.prec
        for variable, x in bound.items():
            if variable in node.names or point.feels(node, variable):
                key += variable, getattr(x, "_mpf_", x)
        if known := point.known.get(key):
            # Steps count as if nothing were known, so no result depends on what came before.
            result, steps, tolerance = known
            self.steps += steps
            self.tolerance = max(self.tolerance, tolerance)
            return result
        start, before, self.tolerance = self.steps, self.tolerance, TOLERANCE
        try:
            result = self._compound(node, bound)
        finally:
            tolerance = self.tolerance
            if before > tolerance:
                self.tolerance = before
        if len(point.known) > _MAX_KNOWN:
            point.known.clear()
        point.known[key] = result, self.steps - start, tolerance
        return result

    def zoomed(self, node: Node, bound: Bindings, bits: int) -> Sized:
        """The value so close to a singular place, with the digits that cancel there to spare."""
        self.zoom += bits
        try:
            with mp.extraprec(2 * bits):
                value, size = self.value(node, bound)
        finally:
            self.zoom -= bits
        size = math.ldexp(size, BITS - mp.prec - 2 * bits)
        return value, max(magnitude(value), size if size < math.inf else 0)

    def accepted(self, estimate: Estimate) -> Sized:
        self.tolerance = max(self.tolerance, _MARGIN * estimate[2])
        return estimate[:2]

    def holds(self, condition: Node, bound: Bindings) -> bool:
        condition = unbracketed(condition)
        if condition.kind == "logic":
            parts = (self.holds(part, bound) for part in condition.children)
            return any(parts) if "or" in condition.operators else all(parts)
        sides = [self.value(side, bound) for side in condition.children]
        links = zip(pairwise(sides), condition.operators[1:], strict=True)
        return all(arithmetic.satisfied(a, is_, b, arithmetic.noise()) for (a, b), is_ in links)

    def chosen(self, cases: Node, bound: Bindings) -> int:
        """The place of the value whose condition holds first; -1 if none does."""
        conditions = enumerate(cases.children[1::2])
        return next((2 * k for k, test in conditions if self.holds(test, bound)), -1)

    def _compound(self, node: Node, bound: Bindings) -> Sized:
        match node.kind:
            case "product":
                return self._product(node, bound)
            case "sum":
                return self._sum(node, bound)
            case "power":
                base, exponent = node.children
                if base.text == "e" and "e" not in bound and "e" not in self.point.symbols:
                    return self._function(FUNCTIONS["exp", 1], [self.value(exponent, bound)])
                raised, height = self.value(base, bound), self.value(exponent, bound)
                arithmetic.require_digits(height)
                return self._power(raised, height[0])
            case "index":
                return self._entry(node, bound)
        return self._call(node, bound)

    def _sum(self, node: Node, bound: Bindings) -> Sized:
        total, size = None, 0.0
        for sign, child in zip(node.operators, node.children, strict=False):
            term, term_size = self.value(child, bound)
            size += term_size
            if sign not in "+-":
                raise Undecided(f"{sign} has two values, where one is needed")
            if total is None:
                total = term if sign == "+" else -term
            elif type(term) is Matrix or type(total) is Matrix:
                total = arithmetic.difference(total, -term if sign == "+" else term)
            else:
                total = total + term if sign == "+" else total - term
        return total, size

    def _product(self, node: Node, bound: Bindings) -> Sized:
        product = self.value(node.children[0], bound)
        # A term that H has switched off need not be defined.
        if node.children[0].value == "H" and node.children[0].kind == "call" and not product[1]:
            return product
        for k in range(1, len(node.children)):
            operation = arithmetic.multiply if node.operators[k] == "*" else arithmetic.divide
            product = operation(product, self.value(node.children[k], bound))
        return product

    def _power(self, base: Sized, exponent: Real) -> Sized:
        if type(base[0]) is Matrix:
            self.steps += base[0].rows ** 3
            return matrices.power(base, exponent)
        return arithmetic.power(base, exponent)

    def _symbol(self, name: str, bound: Bindings) -> Sized:
        if name in bound:
            return bound[name], magnitude(bound[name])
        if plain := self.point.plain.get(name):
            return plain
        if name not in self.point.symbols:
            if name not in CONSTANTS:
                raise InputError(f"the premises give no value for {name}")
            value = +getattr(mp, CONSTANTS[name][1])
            return value, magnitude(value)
        given = self.point.symbols[name]
        result = self._given(name, given, bound)
        if type(given) is mp.mpf or type(given) is int:
            self.point.plain[name] = result
        return result

    def _given(self, name: str, given: object, bound: Bindings) -> Sized:
        if isinstance(given, Defined):
            return given.value(self, bound)
        if isinstance(given, Field):
            return self._field(name, given, [self._symbol(x, bound)[0] for x in given.coordinates])
        if type(given) is not mp.mpf:
            if given is None:
                raise Undefined(f"{name} has no value")
            if not is_number(given):
                return self._table(name, given, bound)
            if is_rounded(given):
                self.tolerance = max(self.tolerance, FLOAT_TOLERANCE)
            given = +mp.convert(given)
        size = magnitude(given)
        if math.isnan(size):
            raise Undefined(f"{name} is not a number")
        return given, size

    def _table(self, name: str, given: object, bound: Bindings) -> Sized:
        """A list as a vector, and a list of lists as a matrix."""
        rows = self.point.rows(given)
        if rows is None:
            raise InputError(f"{name} must be a number here, not a {type(given).__name__}")
        if not 0 < len(rows) <= matrices.MAX_ROWS:
            most = f"a vector has from 1 to {matrices.MAX_ROWS} entries"
            raise Undecided(f"{name} is a list, and {most}; write {name}[i] for an entry")
        self.steps += len(rows)
        parts = [self._given(name, row, bound) for row in rows]
        return matrices.built("matrix" if type(parts[0][0]) is Matrix else "vector", parts)

    def _field(self, name: str, field: Field, arguments: list[Real]) -> Sized:
        self.steps += _FIELD_STEPS
        try:
            given = field(*map(arithmetic.scalar, arguments))
        except ZeroDivisionError:
            raise Undefined(f"division by zero in {name}") from None
        if self.order and is_rounded(given):
            raise InputError(f"{name} returns a float; to be differentiated it must use mpmath")
        value, size = self._given(name, given, {})
        # Where a field vanishes, as w(0) may, its size is that at the drawn point.
        if size < max(self.tolerance, self.tolerance_of_premises) * 1e10:
            drawn = [self.point.symbols.get(x) for x in field.coordinates]
            if all(map(is_number, drawn)):
                size = max(size, self._given(name, field(*map(mp.convert, drawn)), {})[1])
        return value, size

    def _entry(self, node: Node, bound: Bindings) -> Sized:
        if isinstance(self.point.symbols.get(node.value), Field):
            return self._call(node, bound)
        indices = tuple([whole(self.value(x, bound)[0], "an index") for x in node.children])
        name = f"{node.value}{list(indices)}"
        entry = self.point.entry(node.value, indices)
        if entry is None:
            raise Undefined(f"{name} does not exist")
        return self._given(name, entry, bound)

    def _call(self, node: Node, bound: Bindings) -> Sized:
        name, children = node.value, node.children
        if isinstance(field := self.point.symbols.get(name), Field):
            values = [arithmetic.scalar(self.value(x, bound)[0]) for x in children]
            if not isinstance(field, Defined):
                return self._field(name, field, values)
            return field.value(self, {**bound, **dict(zip(field.coordinates, values, strict=True))})
        if name in OPERATORS:
            return Operation(self, node, bound).value()
        if name == "cases":
            chosen = self.chosen(node, bound)
            if chosen == -1 and len(children) % 2 == 0:
                raise Undecided("none of the cases applies")
            return self.value(children[chosen], bound)
        arguments = [self.value(x, bound) for x in children]
        if function := FUNCTIONS.get((name, len(children))):
            return self._function(function, arguments)
        if name in ("min", "max"):
            return (min if name == "min" else max)(arguments, key=lambda x: real(x[0]))
        if name in ("vector", "row", "matrix"):
            return matrices.built(name, arguments)
        raise Undecided(f"{node.text} has no value of its own")

    def _function(self, function: Function, arguments: Sequence[Sized]) -> Sized:
        if function.means:
            return self._defined(function, function.means, arguments)
        if function.exact in MATRIX_FUNCTIONS or type(arguments[0][0]) is Matrix:
            self.steps += getattr(arguments[0][0], "rows", 0) ** 3
            return matrices.apply(function.exact or function.name, arguments)
        if function.steps:
            self.steps += function.steps * max(1, mp.prec // BITS) ** 2
        return special.apply(function, arguments)

    def _defined(self, function: Function, means: str, arguments: Sequence[Sized]) -> Sized:
        """A definition is read where none of the user's symbols can hide its words."""
        values = (arithmetic.scalar(value) for value, _ in arguments)
        point, self.point = self.point, Point({})
        try:
            return self.value(
                _definition(means), dict(zip(function.parameters, values, strict=True))
            )
        finally:
            self.point = point


@lru_cache(maxsize=1024)
def _number(text: str, precision: int) -> Sized:
    return mp.mpf(text), float(text)
