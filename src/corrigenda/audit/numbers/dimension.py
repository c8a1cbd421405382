"""A physical dimension: its products and powers, and its name in SI units."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

# The power of each base quantity.
Dimension = frozenset[tuple[str, Fraction]]
PURE: Dimension = frozenset()


def times(a: Dimension, b: Dimension) -> Dimension:
    powers = dict(a)
    for base, power in b:
        powers[base] = powers.get(base, 0) + power
    return frozenset((base, power) for base, power in powers.items() if power)


def raised(dimension: Dimension, power: Fraction) -> Dimension:
    return frozenset((base, own * power) for base, own in dimension if power)


def as_unit(dimension: Dimension) -> str:
    """In SI units, with the newton where it serves: N/m^2."""
    powers = dict(dimension)
    if (mass := powers.get("mass")) and powers.get("time", 0) * mass < 0:
        force = {"mass": -mass, "length": -mass, "time": 2 * mass, "force": mass}
        powers = dict(times(dimension, frozenset(force.items())))
    above, below = (list(_written(powers, sign)) for sign in (1, -1))
    divisor = f"/({' '.join(below)})" if below[1:] else "".join(f"/{x}" for x in below)
    return (" ".join(above) or "1") + divisor


_SI = {"force": "N", "mass": "kg", "length": "m", "time": "s", "current": "A", "temperature": "K"}
_SI |= {"substance": "mol", "luminosity": "cd"}


def _written(powers: Mapping[str, Fraction], sign: int) -> Iterator[str]:
    for base in [*_SI, *sorted(powers.keys() - _SI.keys())]:
        if (power := sign * powers.get(base, Fraction(0))) > 0:
            exponent = f"^{power}" if power.denominator == 1 else f"^({power})"
            yield _SI.get(base, base) + exponent * (power != 1)
