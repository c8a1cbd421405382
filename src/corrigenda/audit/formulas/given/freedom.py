"""The free symbols that an equation left out of the givens might fix, so that a formula holds."""

import math
from collections.abc import Iterator, Mapping, Set

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import Undecided, Undefined, magnitude, scalar
from corrigenda.audit.formulas.draw import Draw
from corrigenda.audit.formulas.evaluate import Evaluator
from corrigenda.audit.formulas.given.drawing import generic
from corrigenda.audit.formulas.given.links import name
from corrigenda.audit.formulas.given.model import Model
from corrigenda.audit.formulas.point import DIGITS, Field, Point, Real
from corrigenda.audit.formulas.readings import differentiated, single_signed
from corrigenda.audit.formulas.tree import Node, unbracketed

_NUDGE = 1.0625
_SAME = 1e-18
_SECANT_STEPS = 9
_MOST_TRIED = 16


class Freedom:
    """`failed` is a relation of two sides that fails at the point."""

    def __init__(self, model: Model, failed: Node, point: Point, max_steps: int) -> None:
        self._model, self._point, self._max_steps = model, point, max_steps
        self._failed = failed
        self._free = model.free(failed)

    def loose(self, suspects: Set[str]) -> list[str]:
        """Those of the suspects that bear on the failure, and others that one value would suit."""
        found = []
        with mp.workdps(DIGITS):
            for key in self._free:
                own = key.split()[0]
                try:
                    if self._bears(key) if own in suspects else self._has_a_value(key):
                        found.append(own)
                except (Undecided, Undefined):
                    found += [own] * (own in suspects)
        return list(dict.fromkeys(found))

    def _values(self, changes: Mapping[str, object], *more: Node) -> list[Real]:
        """The terms of left less right, and then the others."""
        point = Point({**self._point.symbols, **changes}) if changes else self._point
        formula = differentiated(single_signed(self._failed)[0], point)
        evaluator = Evaluator(point, self._max_steps)
        values = []
        for sign, node in [*_terms(formula), *((1, x) for x in more)]:
            value, size = evaluator.value(node, {})
            values.append(sign * value if magnitude(scalar(value)) > 1e-25 * size else mp.zero)
        return values

    def _nudged(self, key: str) -> object:
        given = self._point.symbols[key]
        if isinstance(given, Field):
            return generic(tuple(given.coordinates), [1.0] * len(given.coordinates), Draw(99))
        return given + 1 if isinstance(given, int) else given * _NUDGE

    def _bears(self, key: str) -> bool:
        """A symbol that scales every term alike can mend nothing."""
        change = {key: self._nudged(key)}
        before, after = self._values({}), self._values(change)
        if _same(sum(before), sum(after)):
            return False
        if sum(map(bool, before)) == 1:
            # Of w(L) = 0, w itself is the measure. Only a coefficient is ever taken to be 0.
            power = math.log(magnitude(sum(after) / sum(before)) or 1, _NUDGE)
            if abs(2 * power - round(2 * power)) < 1e-9 and round(2 * power) != 2:
                return False
            fixed = (self._failed.names | self._failed.calls) & self._model.rules.keys()
            whole = [name(x) for x in sorted(fixed) if x in self._model.roles.functions]
            if not whole:
                return True
            before, after = self._values({}, *whole), self._values(change, *whole)
        ratio = next(b / a for a, b in zip(before, after, strict=True) if a)
        return not all(_same(a * ratio, b) for a, b in zip(before, after, strict=True))

    def _has_a_value(self, key: str) -> bool:
        """Whether one positive value of a constant makes it hold at other places too."""
        coordinates = [x for x in self._free if x in self._model.roles.coordinates]
        x = self._point.symbols[key]
        if not coordinates or key in coordinates or not hasattr(x, "_mpf_"):
            return False
        if self._free.index(key) >= _MOST_TRIED:
            return False
        # Most formulas are linear in a constant or in its reciprocal.
        for power in (1, -1):
            if value := self._root(key, power):
                terms = self._values({key: value, **{y: self._nudged(y) for y in coordinates}})
                return bool(abs(sum(terms)) < 1e-9 * max(map(abs, terms)))
        return False

    def _root(self, key: str, power: int) -> Real | None:
        """By the secant method, in that power of the symbol's multiple."""
        x, terms = self._point.symbols[key], self._values({})
        a, b, at_a = mp.one, mp.mpf(_NUDGE), sum(terms)
        for _ in range(_SECANT_STEPS):
            at_b = sum(self._values({key: x * b**power}))
            if abs(at_b) < 1e-12 * max(map(abs, terms)):
                return x * b**power
            if at_a == at_b:
                break
            a, b, at_a = b, b - at_b * (b - a) / (at_b - at_a), at_b
            if b.imag or not 1e-4 < b.real < 1e4:
                break
        return None


def _terms(formula: Node) -> Iterator[tuple[int, Node]]:
    for sign, side in zip((1, -1), map(unbracketed, formula.children), strict=True):
        for operator, term in side.operands() if side.kind == "sum" else [("+", side)]:
            yield -sign if operator == "-" else sign, term


def _same(a: Real, b: Real) -> bool:
    return bool(abs(a - b) <= _SAME * max(abs(a), abs(b)))
