"""Whether what is left between two sides is of the order that their O(...) says."""

import math
from collections.abc import Sequence
from itertools import pairwise

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import Sized, TooCostly, Undecided, Undefined, scalar
from corrigenda.audit.formulas.evaluate import TOLERANCE, Evaluator
from corrigenda.audit.formulas.point import Point, Real
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.validate import is_built_in

# Distances from the place, in bits. The second ladder serves sums of n terms and high orders.
_LADDERS = (8, 16, 24, 32), (6, 7, 8, 9)
_EXTRA_BITS = 500
_ROUNDING_OF_SYMBOLS = 1e-45
_ZERO = Node("number", "0")


def remainders(node: Node, point: Point) -> list[Node]:
    if "O" not in node.calls:
        return []
    return [x for x in node.walk() if x.value == "O" and is_built_in(x, point.symbols)]


def without_remainders(node: Node, point: Point) -> Node:
    found = remainders(node, point)
    return substituted(node, lambda x: _ZERO if x in found else None) if found else node


class Expansion:
    """An equation of two sides, with O(...) in either."""

    def __init__(self, left: Node, right: Node, evaluator: Evaluator) -> None:
        self._evaluator, point = evaluator, evaluator.point
        self._sides = (right, left) if not remainders(right, point) else (left, right)
        self._bare = [without_remainders(side, point) for side in self._sides]
        self._found = remainders(left, point) + remainders(right, point)
        self._stated = next((x.children[1:] for x in self._found if x.children[1:]), ())
        names = {name for x in self._found for name in x.names if name in point.symbols}
        shifted = any(y.kind == "sum" and y.children[1:] for x in self._found for y in x.walk())
        if not self._stated and (len(names) != 1 or shifted):
            raise Undecided("O(...) does not say what tends where; write O(expr, x, place)")
        self._variable = self._stated[0].value if self._stated else names.pop()
        if not point.feels(self._bare[0], self._variable):
            raise Undecided(f"{self._sides[0].text} is not given as a function of {self._variable}")

    def holds(self) -> bool:
        """At any of the places that may be meant."""
        doubt = None
        with mp.extraprec(_EXTRA_BITS):
            for place in self._places():
                try:
                    if self._holds_at(place):
                        return True
                except Undecided as reason:
                    doubt = reason
        if doubt:
            raise doubt
        return False

    def _places(self) -> list[Real]:
        """Unless one is stated, that at which the remainder is the least term of its side."""
        if self._stated:
            return [scalar(self._evaluator.value(self._stated[1], {})[0])]
        both = [mp.zero, mp.inf]
        return [place for place in both if self._fades_at(place)] or both

    def _fades_at(self, place: Real) -> bool:
        try:
            xs = [_near(place, bits) for bits in (6, 9)]
            far, near = (self._order(x) / abs(self._at(self._bare[1], x)[0]) for x in xs)
        except (Undefined, Undecided, ZeroDivisionError):
            return False
        return bool(near < 0.8 * far)

    def _holds_at(self, place: Real) -> bool:
        for ladder in _LADDERS:
            try:
                ratios = [self._ratio(_near(place, bits)) for bits in ladder]
            except TooCostly:
                raise
            except (Undefined, Undecided):
                continue
            if ratios[-1] <= 1.03 * max(ratios[:-1]):
                return True
            if all(ratios) and _grows_as_a_power(ratios, ladder):
                return False
            break
        raise Undecided("the order of the remainder cannot be told")

    def _ratio(self, x: Real) -> Real:
        """What is left between the sides, over what O(...) allows."""
        (a, size_a), (b, size_b) = (self._at(side, x) for side in self._bare)
        evaluator = self._evaluator
        names = {name for side in self._bare for name in side.names} - {self._variable}
        blur = _ROUNDING_OF_SYMBOLS if names & evaluator.point.symbols.keys() else 1e-180
        if evaluator.tolerance > TOLERANCE or any("integral" in s.calls for s in self._bare):
            blur = evaluator.tolerance
        size = size_a + size_b
        noise, order = blur * (size if size < math.inf else abs(a) + abs(b)), self._order(x)
        if abs(a - b) > noise and order:
            return abs(a - b) / order
        if order <= 1e6 * noise:
            raise Undecided("the remainder is lost in rounding")
        return mp.zero

    def _order(self, x: Real) -> Real:
        """The effect on the sides of all that O(...) may stand for."""
        effect = mp.zero
        for remainder in self._found:
            content = Node("bracket", "(", remainder.children[:1])
            changes = dict.fromkeys(self._found, _ZERO) | {remainder: content}
            for side, bare in zip(self._sides, self._bare, strict=True):
                effect += abs(self._at(substituted(side, changes.get), x)[0] - self._at(bare, x)[0])
        return effect

    def _at(self, node: Node, x: Real) -> Sized:
        value, size = self._evaluator.value(node, {self._variable: x})
        return scalar(value), size


def _near(place: Real, bits: int) -> Real:
    return mp.sign(place) * 2**bits if mp.isinf(place) else place + mp.ldexp(0.7, -bits)


def _grows_as_a_power(ratios: Sequence[Real], ladder: Sequence[int]) -> bool:
    rises = zip(pairwise(ratios), pairwise(ladder), strict=True)
    powers = [mp.log(b / a, 2) / (fine - coarse) for (a, b), (coarse, fine) in rises]
    return bool(min(powers) > 0.4 and max(powers) - min(powers) < 0.1)
