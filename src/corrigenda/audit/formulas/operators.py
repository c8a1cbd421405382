"""The operators that set a variable: derivatives, bars, sums, products, integrals and limits."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import TYPE_CHECKING

from mpmath import mp

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas import calculus, quadrature, series
from corrigenda.audit.formulas.arithmetic import (
    Sized,
    TooCostly,
    Undecided,
    Undefined,
    magnitude,
    multiply,
    real,
    satisfied,
    scalar,
    total,
    whole,
)
from corrigenda.audit.formulas.functions import SWITCHES
from corrigenda.audit.formulas.nesting import degree, is_improper_integral, samples_a_range
from corrigenda.audit.formulas.point import BITS, Real, is_number
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.formulas.validate import is_antiderivative, is_built_in

if TYPE_CHECKING:
    from corrigenda.audit.formulas.evaluate import Evaluator

MAX_ORDER = 12
_MAX_DEGREE = 30
_SCANNED = 40
_MAX_JUMPS = 60
_MAX_PEAKS = 4
# On a longer one, a peak at the origin may lie between all nodes.
_LONG_RANGE = 100


class Operation:
    """One operator, with the variables that are set around it."""

    def __init__(self, evaluator: "Evaluator", node: Node, bound: Mapping[str, Real]) -> None:
        self._evaluator, self._node, self._bound = evaluator, node, bound
        self._body, self._variable = node.children[0], node.children[1].value

    def value(self) -> Sized:
        match self._node.value:
            case "d":
                return self._derivative()
            case "at":
                return self._bar()
            case "sum":
                return self._sum(self._at)
            case "prod":
                return self._product()
            case "integral":
                return self._integral()
        sides = {"limit": (1, -1), "limit_above": (1,), "limit_below": (-1,)}[self._node.value]
        # The place must be known far better than the distance from it.
        with mp.extraprec(4 * BITS):
            (place,) = self.limits()
        return self._limit(place, sides)

    def limits(self) -> list[Real]:
        values = (self._evaluator.value(x, self._bound)[0] for x in self._node.children[2:])
        limits = [scalar(value) for value in values]
        if not self._node.value.startswith("limit") and any(x.imag for x in limits):
            raise Undecided(f"a limit of {self._node.value} is complex")
        return [x if x.imag else x.real for x in limits]

    def terms(self) -> range:
        """The values that the index of a finite sum or product takes."""
        low, high = (whole(limit, "the limit of a sum") for limit in self.limits())
        if high - low >= series.MAX_TERMS:
            raise Undecided(f"a sum has more than {series.MAX_TERMS} terms")
        return range(low, high + 1)

    def stretches(self) -> list[tuple[Real, Real]]:
        """The parts of an integral's range on which the integrand is smooth."""
        low, high = self.limits()
        given = self._evaluator.point.breakpoints
        parts = quadrature.pieces(low, high, given)
        if given and not self._evaluator.second:
            return parts
        switches = [*self._switches(), *(self._peaks() if self._evaluator.second else ())]
        jumps = [x for node in switches for ends in parts for x in self._jumps(node, *ends)]
        if self._evaluator.second and low * high < 0 and abs(high - low) > _LONG_RANGE:
            jumps.append(mp.zero)
        if not jumps:
            return parts
        known = [x for ends in parts for x in ends if mp.isfinite(x)]
        fresh = [x for x in jumps if not any(mp.almosteq(x, y, 1e-35, 0) for y in known)]
        return quadrature.pieces(low, high, [*known, *fresh])

    def _at(self, x: Real, zoom: int = 0) -> Sized:
        bound = {**self._bound, self._variable: x}
        if zoom:
            return self._evaluator.zoomed(self._body, bound, zoom)
        return self._evaluator.value(self._body, bound)

    def _derivative(self) -> Sized:
        evaluator, given = self._evaluator, self._node.children[2:]
        order = 1
        if given:
            order = whole(evaluator.value(given[0], self._bound)[0], "a derivative's order")
        if order < 0:
            raise Undefined("a derivative's order is negative")
        inner = unbracketed(self._body)
        undone = is_antiderivative(inner, evaluator.point.symbols)
        if undone and order and inner.children[1].value == self._variable:
            self._body, order = inner.children[0], order - 1
        if evaluator.order + order > MAX_ORDER:
            raise Undecided(f"derivatives go up to order {MAX_ORDER}, nested ones included")
        x, length = evaluator.value(self._node.children[1], self._bound)
        if is_number(drawn := evaluator.point.symbols.get(self._variable)):
            length = max(length, magnitude(drawn))
        evaluator.order += order
        try:
            return calculus.derivative(self._at, scalar(x), order, length or 1.0, evaluator.zoom)
        finally:
            evaluator.order -= order

    def _bar(self) -> Sized:
        ends = [scalar(self._evaluator.value(x, self._bound)[0]) for x in self._node.children[2:]]
        if len(ends) == 1:
            return self._limit(ends[0], (1,)) if mp.isinf(ends[0]) else self._filled(ends[0])
        inwards = 1 if ends[0].real < ends[1].real else -1
        (low, size), high = self._end(ends[0], inwards), self._end(ends[1], -inwards)
        return total([high, (-low, size)])

    def _filled(self, x: Real) -> Sized:
        """The value there, or at a removable singularity the limit."""
        try:
            return self._at(x)
        except Undefined:
            with suppress(Undecided):
                if mp.isfinite((near := self._limit(x, (1, -1)))[0]):
                    return near
            raise

    def _end(self, x: Real, side: int) -> Sized:
        """As after an improper integral, a bar means a limit where there is no value."""
        if mp.isfinite(x):
            with suppress(Undefined):
                return self._at(x)
        return self._limit(x, (side,))

    def _limit(self, place: Real, sides: tuple[int, ...]) -> Sized:
        evaluator, found = self._evaluator, []
        if mp.isinf(place) and is_improper_integral(self._body, self._variable):
            return self._at(place)
        for side in sides[:1] if mp.isinf(place) else sides:
            estimate = calculus.limit(self._at, place, side, bool(evaluator.second), evaluator.zoom)
            if samples_a_range(self._body, self._variable):
                calculus.require_approach(self._at, place, side, estimate)
            found.append(evaluator.accepted(estimate))
        # Where the function is real on one side only, that is the side meant.
        if len(reals := [x for x in found if hasattr(x[0], "_mpf_")]) == 1:
            return reals[0]
        if not satisfied(found[0], "=", found[-1], evaluator.tolerance):
            raise Undecided("the limits from above and from below differ")
        return found[0]

    def _sum(self, term: Callable[[Real], Sized]) -> Sized:
        low, high = self.limits()
        if low != -mp.inf and high != mp.inf:
            return total(term(mp.mpf(index)) for index in self.terms())
        if mp.isinf(low) and mp.isinf(high):
            return total([self._series(term, mp.zero, 1), self._series(term, -mp.one, -1)])
        return self._series(term, low, 1) if mp.isinf(high) else self._series(term, high, -1)

    def _series(self, term: Callable[[Real], Sized], start: Real, way: int) -> Sized:
        first, second = whole(start, "the limit of a sum"), bool(self._evaluator.second)
        is_smooth = not any(self._switches())
        estimate = series.infinite_sum(lambda k: term(mp.mpf(first + way * k)), is_smooth, second)
        return self._evaluator.accepted(estimate)

    def _product(self) -> Sized:
        product = mp.one, 1.0
        if all(map(mp.isfinite, self.limits())):
            for index in self.terms():
                product = multiply(product, self._at(mp.mpf(index)))
            return product
        factors = []

        def logarithm(index: Real) -> Sized:
            factors.append(scalar(self._at(index)[0]))
            value = mp.log(factors[-1] or 1)
            return value, magnitude(value)

        exponent, size = self._sum(logarithm)
        value = mp.exp(exponent) if all(factors) else mp.zero
        return value if any(x.imag for x in factors) else value.real, magnitude(value) * (1 + size)

    def _integral(self) -> Sized:
        evaluator = self._evaluator
        if len(self._node.children) == 2:
            raise Undecided("an antiderivative has no value here, for its constant is unknown")
        tolerance, second = evaluator.tolerance_of_premises, evaluator.second
        # Nested integrals would take 24 nodes to the power of their number.
        is_nested = bool(self._bound) or "integral" in self._body.calls
        highest = degree(self._body, self._variable, evaluator.point) if is_nested else mp.inf

        def over(low: Real, high: Real) -> calculus.Estimate:
            if highest <= _MAX_DEGREE and mp.isfinite(high - low):
                return quadrature.of_polynomial(
                    self._at, low, high, int(highest) + 4 * bool(second)
                )
            # Premises that list their breakpoints hide no jump beside an end.
            if second and evaluator.point.breakpoints and mp.isfinite(high - low):
                return quadrature.in_two(self._at, low, high, tolerance)
            return quadrature.integral(self._at, low, high, tolerance, second)

        value, size = total(evaluator.accepted(over(*ends)) for ends in self.stretches())
        # Within another operator, such a value is the far tail of the outer one's.
        if not size and not self._bound and scalar(value):
            raise Undecided("only a vanishing tail of an integrand is seen, and not its peak")
        return value, size

    def _switches(self) -> Iterator[Node]:
        point = self._evaluator.point
        if SWITCHES & self._body.calls:
            for node in dict.fromkeys(self._body.walk()):
                switches = node.value in SWITCHES and is_built_in(node, point.symbols)
                if switches and point.feels(node, self._variable):
                    yield node

    def _peaks(self) -> list[Node]:
        """Switches at the zeros of sums such as t - a, where a narrow peak may hide."""
        sums = (x for x in self._body.walk() if x.kind == "sum" and x.children[1:] and not x.calls)
        moving = dict.fromkeys(x for x in sums if self._variable in x.names)
        return [Node("call", "H", (x,)) for x in moving][:_MAX_PEAKS]

    def _case(self, switch: Node, bound: Mapping[str, Real]) -> object:
        """Something that changes just where one of functions.SWITCHES jumps or kinks."""
        if switch.value == "cases":
            return self._evaluator.chosen(switch, bound)
        values = [real(self._evaluator.value(child, bound)[0]) for child in switch.children]
        if switch.value in ("min", "max"):
            return values.index(min(values) if switch.value == "min" else max(values))
        if switch.value in ("floor", "ceil", "mod"):
            return mp.floor(values[0] / (values[1] or 1) if values[1:] else values[0])
        return values[0] >= 0

    def _jumps(self, switch: Node, low: Real, high: Real) -> Iterator[Real]:
        """Where a switch goes from one case to another, by scanning and bisection."""
        if mp.isinf(low):
            low, high = high, low

        def place(t: Real) -> Real:
            return low + (mp.sign(high) * t / (1 - t) if mp.isinf(high) else (high - low) * t)

        def case(t: Real) -> object:
            try:
                return self._case(switch, {**self._bound, self._variable: place(t)})
            except TooCostly:
                raise
            # It may depend on a variable that is set further in.
            except (Undefined, InputError):
                return None

        edge = mp.mpf(1e-27)
        ts = [edge, *(mp.mpf(k - 0.47) / _SCANNED for k in range(1, _SCANNED + 1)), 1 - edge]
        found = 0
        for (start, before), (end, last) in pairwise((t, case(t)) for t in ts):
            while before != last and None not in (before, last):
                if (found := found + 1) > _MAX_JUMPS:
                    raise Undecided(f"an integrand jumps or kinks more than {_MAX_JUMPS} times")
                near, start = start, end
                for _ in range(BITS - 10):
                    middle = (near + start) / 2
                    near, start = (middle, start) if case(middle) == before else (near, middle)
                yield place(start)
                before = case(start)
