"""The places and weights with which floats follow a sum, an integral or a value at a place."""

import math
from functools import cache

import numpy as np
from mpmath import mp

from corrigenda.audit.formulas.arithmetic import Undecided, whole
from corrigenda.audit.formulas.operators import Operation
from corrigenda.audit.formulas.point import Real
from corrigenda.audit.formulas.tree import Node

Sample = tuple[Real, float]

SAMPLED = {("sum", 4), ("integral", 4), ("at", 3)}
_GAUSS_POINTS = 12
_TERMS, _TERMS_WITH_FACTORIALS = 360, 80
_GROWING = {"factorial", "factorial2", "binomial", "gamma", "Gamma", "prod", "pochhammer"}
_STEP = 1 / 16


def series_length(node: Node) -> int:
    """Factorials soon overflow a float, and a plain power series needs many terms."""
    return _TERMS_WITH_FACTORIALS if node.calls & _GROWING else _TERMS


def samples(name: str, operation: Operation, fine: bool, terms: int) -> list[Sample]:
    """Only fine samples reach a singular end, or infinity."""
    limits = operation.limits()
    endless = not all(map(mp.isfinite, limits))
    if endless and (not fine or name == "at" or (name == "sum" and mp.isinf(limits[0]))):
        raise Undecided("floats cannot follow it to infinity")
    if name == "at":
        return [(limits[0], 1.0)]
    if name == "sum":
        first = whole(limits[0], "the limit of a sum")
        indices = range(first, first + terms) if endless else operation.terms()
        return [(mp.mpf(index), 1.0) for index in indices]
    return [x for ends in operation.stretches() for x in (_fine if fine else _gauss)(*ends)]


def _gauss(low: Real, high: Real) -> list[Sample]:
    half = float(high - low) / 2
    return [((low + high + (high - low) * x) / 2, half * weight) for x, weight in _gauss_rule()]


@cache
def _gauss_rule() -> list[tuple[float, float]]:
    nodes, weights = np.polynomial.legendre.leggauss(_GAUSS_POINTS)
    return list(zip(nodes.tolist(), weights.tolist(), strict=True))


def _fine(low: Real, high: Real) -> list[Sample]:
    """The tanh-sinh rule, or exp-sinh to infinity."""
    if mp.isinf(low):
        return [(x, -weight) for x, weight in _fine(high, low)]
    endless = mp.isinf(high)
    length = mp.sign(high) if endless else high - low
    found = []
    for u in np.arange(-4, 3.8, _STEP) if endless else np.arange(-3.6, 3.1, _STEP):
        turn = math.pi / 2 if endless else math.pi
        rise = math.exp(turn * math.sinh(u))
        x, slope = (rise, rise) if endless else (rise / (1 + rise), rise / (1 + rise) ** 2)
        found.append((low + length * x, float(length) * _STEP * turn * math.cosh(u) * slope))
    return found
