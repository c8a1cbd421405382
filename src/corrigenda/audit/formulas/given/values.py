"""The values of symbols that a formula defines, or that equations are solved for."""

import copy
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from typing import TypeVar

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import (
    Sized,
    Undecided,
    Undefined,
    is_negligible,
    magnitude,
    scalar,
)
from corrigenda.audit.formulas.evaluate import Bindings, Evaluator
from corrigenda.audit.formulas.point import Defined, Field, Real
from corrigenda.audit.formulas.tree import Node

_COSTLY = {"integral", "sum", "prod", "limit", "limit_above", "limit_below"}
_ITERATIONS = 12
_SCANNED = 48
_GUARD_BITS = 60
_SMALL = 1e-6
_T = TypeVar("_T")


@dataclass(frozen=True)
class System:
    """As many equations as unknowns."""

    unknowns: tuple[str, ...]
    residuals: tuple[Node, ...]
    is_linear: bool = True
    # Of a lone unknown whose least root in this range is meant.
    between: tuple[Node, Node] | None = None


class Value(Defined):
    def __init__(self, name: str, rule: Node | System, depends: frozenset[str]) -> None:
        self.depends, self._name, self._rule = depends, name, rule
        self._bits = mp.prec

    def value(self, evaluator: Evaluator, bound: Bindings) -> Sized:
        felt = {name: x for name, x in bound.items() if name in self.depends}
        rule = self._rule
        if isinstance(rule, System):
            values = self._once(evaluator, felt, lambda by: _solved(rule, by, felt))
            return values[rule.unknowns.index(self._name)]
        if not felt and _COSTLY & rule.calls:
            return self._once(evaluator, felt, lambda by: by.value(rule, felt))
        return evaluator.value(rule, felt)

    def _once(self, evaluator: Evaluator, felt: Bindings, work: Callable[[Evaluator], _T]) -> _T:
        """Like a drawn number, a constant keeps its value under a derivative's higher precision."""
        if felt:
            return work(evaluator)
        settled = evaluator.point.settled
        if id(self._rule) not in settled:
            # Of the same method, but outside the derivatives and limits under way.
            apart = copy.copy(evaluator)
            apart.steps = apart.order = apart.zoom = 0
            apart.tolerance = evaluator.tolerance_of_premises
            try:
                with mp.workprec(self._bits):
                    settled[id(self._rule)] = work(apart), apart.tolerance
            except (Undecided, Undefined) as reason:
                settled[id(self._rule)] = reason, 0.0
        result: _T
        result, tolerance = settled[id(self._rule)]
        if isinstance(result, Exception):
            raise result
        evaluator.tolerance = max(evaluator.tolerance, tolerance)
        return result


class FieldValue(Value, Field):
    """One that may also be called, as in w(0)."""

    def __init__(
        self, name: str, rule: Node | System, depends: frozenset[str], variables: tuple[str, ...]
    ) -> None:
        Value.__init__(self, name, rule, depends)
        self.coordinates = list(variables)

    def value(self, evaluator: Evaluator, bound: Bindings) -> Sized:
        value, size = super().value(evaluator, bound)
        # Beside a zero, as for w''(0), the error of a derivative goes by the usual size of w.
        if evaluator.order and size < _SMALL:
            drawn = {name: x for name, x in bound.items() if name not in self.coordinates}
            with suppress(Undefined):
                usual = super().value(evaluator, drawn)[1]
                size = usual if size < _SMALL * usual else size
        return value, size


def residuals_at(
    system: System, evaluator: Evaluator, bound: Bindings, values: list[Real]
) -> list[Sized]:
    tried = {**bound, **dict(zip(system.unknowns, values, strict=True))}
    found = (evaluator.value(residual, tried) for residual in system.residuals)
    return [(scalar(value), size) for value, size in found]


def _solved(system: System, evaluator: Evaluator, bound: Bindings) -> list[Sized]:
    with mp.extraprec(_GUARD_BITS):
        if not system.between:
            return _newton(system, evaluator, bound, [mp.zero] * len(system.unknowns))
        if found := roots(system, evaluator, bound, most=1):
            return [(found[0], magnitude(found[0]))]
    raise Undecided(f"no value of {system.unknowns[0]} was found that solves its equation")


def _newton(system: System, evaluator: Evaluator, bound: Bindings, x: list[Real]) -> list[Sized]:
    step = mp.one if system.is_linear else mp.ldexp(1, -mp.prec // 3)
    for _ in range(_ITERATIONS):
        here = residuals_at(system, evaluator, bound, x)
        slopes = mp.matrix(len(x))
        for j in range(len(x)):
            moved = [value + step * (k == j) for k, value in enumerate(x)]
            for k, (value, _) in enumerate(residuals_at(system, evaluator, bound, moved)):
                slopes[k, j] = (value - here[k][0]) / step
        try:
            inverse = mp.inverse(slopes)
        except (ZeroDivisionError, TypeError):
            break
        rows = inverse.tolist()
        x = [old - mp.fdot(row, [r for r, _ in here]) for old, row in zip(x, rows, strict=True)]
        if system.is_linear or all(is_negligible(r, size, 1e-30) or not r for r, size in here):
            # An unknown that should be 0 is noise of the size of the terms that fix it.
            sizes = (
                sum(magnitude(a) * r[1] for a, r in zip(row, here, strict=True)) for row in rows
            )
            return [(v, max(magnitude(v), size)) for v, size in zip(x, sizes, strict=True)]
    raise Undecided(f"the given equations cannot be solved for {system.unknowns[0].split()[0]}")


def roots(system: System, evaluator: Evaluator, bound: Mapping[str, Real], most: int) -> list[Real]:
    """The least real ones in the range, as far as a scan for changes of sign shows them."""
    low, high = (evaluator.value(end, bound)[0] for end in system.between or ())

    def residual(x: Real) -> Sized:
        value, size = residuals_at(system, evaluator, bound, [x])[0]
        if value.imag:
            raise Undefined("it is complex")
        return value.real, size

    samples = []
    # Close to the ends, beside which a pole may hide a root, and never at a round number.
    for part in (1e-6, *((k - 0.47) / _SCANNED for k in range(1, _SCANNED + 1)), 1 - 1e-6):
        with suppress(Undefined):
            x = low + (high - low) * part
            samples.append((x, residual(x)[0]))
    found: list[Real] = []
    for (a, at_a), (b, at_b) in pairwise(samples):
        if len(found) < most and at_a * at_b < 0:
            try:
                x = mp.findroot(lambda x: residual(x)[0], (a, b), solver="anderson", verify=False)
                value, size = residual(x)
            except (Undefined, ZeroDivisionError):
                continue
            if abs(value) < 1e-32 * min(size + abs(at_a), abs(at_a) + abs(at_b)) and a <= x <= b:
                found.append(x)
    return found
