"""The values of the built-in functions of numbers."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache, partial

from mpmath import mp
from mpmath.libmp import NoConvergence

from corrigenda.audit.formulas.arithmetic import (
    MAX_ARGUMENT,
    Sized,
    Undecided,
    Undefined,
    is_negligible,
    magnitude,
    noise,
    reach,
    real,
    require_digits,
    scalar,
    whole,
)
from corrigenda.audit.formulas.functions import Function
from corrigenda.audit.formulas.point import Real

MAX_ORDER_OF_FUNCTION = 1_000


def _root(x: Real, n: Real) -> Real:
    odd = mp.isint(n) and mp.isint((n - 1) / 2)
    return -((-x) ** (1 / n)) if odd and not x.imag and x.real < 0 else x ** (1 / n)


def _legendre(function: Callable[..., Real], n: Real, m: Real, x: Real) -> Real:
    """Ferrers' function between -1 and 1, and Legendre's elsewhere."""
    value = function(n, m, x, type=2 if not x.imag and abs(x) <= 1 else 3, zeroprec=4 * mp.prec)
    return mp.chop(value, abs(value) * noise()) if value else value


def _jacobi(kind: str, u: Real, m: Real) -> Real:
    value = mp.ellipfun(kind, u, m=m)
    return value if u.imag or m.imag else value.real


def _third_kind(n: Real, *rest: Real) -> Real:
    """Past a pole or a branch point, mpmath integrates numerically and without bound."""
    *angle, m = rest
    height = mp.sin(angle[0]) ** 2 if angle and abs(angle[0]) < mp.pi / 2 else 1
    if any(x.imag for x in (n, *rest)) or max(n.real, m.real) * height.real >= 1:
        raise Undecided("an elliptic integral of the third kind is evaluated only where it is real")
    return mp.ellippi(n, *rest)


def _polylog(s: Real, z: Real) -> Real:
    if abs(z) > 0.9 and not mp.isint(s):
        raise Undecided("polylog of a fractional order is evaluated only up to 0.9")
    return mp.polylog(s, z)


def _polynomial(name: str, *arguments: Real) -> Real:
    """Without zeroprec, mpmath chases the digits of an exact zero until it gives up."""
    return getattr(mp, name)(*arguments, zeroprec=4 * mp.prec)


_OWN: dict[str, Callable[..., Real]] = {
    "abs": abs,
    "H": lambda x: mp.mpf(real(x) >= 0),
    "atan2": lambda y, x: mp.atan2(real(y), real(x)),
    "root": _root,
    "ellippi": _third_kind,
    "polylog": _polylog,
    "gcd": lambda m, n: mp.mpf(math.gcd(*(whole(x, "an argument of gcd") for x in (m, n)))),
    "lower_gamma": lambda a, x: mp.gammainc(a, 0, x),
    "ferrers_p": partial(_legendre, mp.legenp),
    "ferrers_q": lambda n, x: _legendre(mp.legenq, n, 0, x),
    **{f"ellip{kind}": partial(_jacobi, kind) for kind in ("sn", "cn", "dn")},
    **{
        name: partial(_polynomial, name)
        for name in ("legendre", "chebyt", "chebyu", "hermite", "laguerre", "hyp1f1", "hyp2f1")
    },
}
_ANY_ARGUMENT = {"abs", "atan", "log", "sqrt", "sign", "H", "re", "im", "arg", "conj", "asinh"}
_FINITE_AT_INFINITY = {"exp", "tanh", "erf", "erfc", "acot"}
# Near their zeros, these are as uncertain as their argument.
_WITH_ZEROS = {"sin", "cos", "tan", "cot", "sinh", "tanh", "asin", "acos", "atan", "log"}
_AS_LARGE_AS_ARGUMENT = {"abs", "re", "im", "conj"}
_JUMPING = {"H", "sign", "floor", "ceil"}
# Their work grows with every argument.
_OF_SMALL_ARGUMENTS = {"zeta", "ellipsn", "ellipcn", "ellipdn"}
_ELEMENTARY_POLES = {"log", "tan", "cot", "sec", "csc", "coth"}


def apply(function: Function, arguments: Sequence[Sized]) -> Sized:
    name = function.exact
    value, size = arguments[-1]
    require_digits(arguments[-1])
    if name in _JUMPING:
        # Rounding must not decide on which side of a jump the argument falls.
        nearest = mp.nint(scalar(value)) if name in ("floor", "ceil") else mp.zero
        value = nearest if is_negligible(scalar(value) - nearest, size, noise()) else value
    values = *(scalar(x) for x, _ in arguments[:-1]), scalar(value)
    if name not in _ANY_ARGUMENT:
        _within_reach(function, values)
    result = _value(name, mp.prec, *(getattr(x, "_mpf_", x) for x in values))
    if result is None:
        # Conventions differ at the poles of the others: 1/gamma(0) is commonly 0.
        # And a 0 that is left of a difference may be merely tiny.
        certain = name in _ELEMENTARY_POLES and mp.isfinite(value) and (value or not size)
        failure = Undefined if certain else Undecided
        raise failure(f"{function.name} has no finite value there")
    if name in _AS_LARGE_AS_ARGUMENT:
        return result, size
    if name == "sqrt":
        return result, math.sqrt(size)
    return result, magnitude(result) + (min(size, 1) if name in _WITH_ZEROS else 0)


def _within_reach(function: Function, values: Sequence[Real]) -> None:
    for k, value in enumerate(values):
        scale = magnitude(value)
        if scale <= MAX_ORDER_OF_FUNCTION:
            continue
        is_order = k < function.lowered or (function.steps > 20 and k < len(values) - 1)
        small = is_order or function.exact in _OF_SMALL_ARGUMENTS
        endless = function.exact in _FINITE_AT_INFINITY and mp.isinf(value)
        # However few of its digits are right, such a value is next to nothing.
        endless |= function.exact == "exp" and value.real < -0.99 * scale and scale < 1e200
        if small or (scale > reach() and not endless):
            most = MAX_ORDER_OF_FUNCTION if small else MAX_ARGUMENT
            raise Undecided(f"the argument of {function.name} exceeds {most:g}")


@lru_cache(maxsize=4096)
def _value(name: str, precision: int, *raw: Real) -> Real:
    """None at a pole. Real arguments come as mpmath's tuples, which are quick to hash."""
    values = [mp.make_mpf(x) if type(x) is tuple else x for x in raw]
    try:
        result = mp.convert((_OWN.get(name) or getattr(mp, name))(*values))
    except (ZeroDivisionError, ValueError):
        return None
    except (NoConvergence, NotImplementedError, TypeError, OverflowError):
        raise Undecided(f"{name} cannot be computed there") from None
    return result if mp.isfinite(result) else None
