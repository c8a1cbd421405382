"""Symbols that no longer obey the premises. What still holds of them is a mere identity."""

import random
from typing import Any

from mpmath import mp

from corrigenda.audit.formulas.point import Defined, Field, Point, Real, as_symbol


def scrambled(point: Point, seed: int) -> Point:
    generator = random.Random(seed)

    def disturbed(given: Any) -> Any:
        scale = 1.01 + mp.mpf(generator.random()) / 10
        if isinstance(given, Defined):
            if isinstance(given, Field):
                return Field(lambda *xs: mp.fsum(xs) + scale, given.coordinates)
            return scale
        if isinstance(field := as_symbol(given), Field):
            return _disturbed_field(field, scale)
        if isinstance(given, dict):
            return {key: disturbed(value) for key, value in given.items()}
        if isinstance(given, list | tuple):
            return [disturbed(value) for value in given]
        # Indices stay whole, and integrands still jump where they are said to.
        movable = hasattr(given, "_mpf_") and given not in point.breakpoints
        return given * scale if movable or isinstance(given, mp.matrix) else given

    return Point(disturbed(point.symbols), point.breakpoints)


def _disturbed_field(field: Field, scale: Real) -> Field:
    def function(*xs: Real) -> Real:
        return scale * field(*xs) + mp.sin(scale + mp.fsum(xs) / scale)

    return Field(function, field.coordinates)
