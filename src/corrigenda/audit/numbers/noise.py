"""Values that may be nothing but the rounding errors of floating-point arithmetic."""

import math

from corrigenda.audit.check import Check

# Double precision leaves errors of about this range in quantities of ordinary size.
_LEAST, _MOST = 1e-20, 1e-12
# Noise does not agree even in its first digit, unless by chance.
_CHANCE_AGREEMENT = 0.02


def noise_ceiling(scale: float = 1.0) -> float:
    """A power of ten, for quantities of up to this size."""
    return float(f"{_MOST * 10.0 ** math.floor(math.log10(min(max(scale, 1), 1e9))):.0e}")


def noise_advice(ceiling: float = _MOST) -> str:
    return (
        f"Both values may be rounding noise. If so, allow for it: --atol {ceiling:g}, or tolerance "
        "in paper.yaml."
    )


def may_be_noise(check: Check, ceiling: float = _MOST) -> bool:
    printed, computed = float(check.printed), float(check.computed)
    size = max(abs(printed), abs(computed))
    return _LEAST < size < ceiling and abs(printed - computed) > _CHANCE_AGREEMENT * size
