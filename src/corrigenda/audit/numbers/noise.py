"""Values that may be nothing but the rounding errors of floating-point arithmetic."""

from corrigenda.audit.check import Check

# Double precision leaves errors of about this range in quantities of ordinary size.
_LEAST, _MOST = 1e-20, 1e-12
# Noise does not agree even in its first digit, unless by chance.
_CHANCE_AGREEMENT = 0.02

NOISE_ADVICE = (
    "Both values may be rounding noise. If so, allow for it: --atol 1e-12, or tolerance in "
    "paper.yaml."
)


def may_be_noise(check: Check) -> bool:
    printed, computed = float(check.printed), float(check.computed)
    size = max(abs(printed), abs(computed))
    return _LEAST < size < _MOST and abs(printed - computed) > _CHANCE_AGREEMENT * size
