"""Small vectors and matrices. A vector is a matrix of one column."""

from collections.abc import Sequence

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import (
    Matrix,
    Sized,
    Undecided,
    Undefined,
    magnitude,
    multiply,
    scalar,
    whole,
)
from corrigenda.audit.formulas.point import Real

MAX_ROWS = 12
_MAX_POWER = 1_000


def built(form: str, parts: Sequence[Sized]) -> Sized:
    """A vector or a row from its entries, or a matrix from its rows."""
    values, size = [value for value, _ in parts], max(size for _, size in parts)
    if form == "matrix":
        rows = [_entries(row) for row in values]
        if len(set(map(len, rows))) > 1:
            raise Undecided("the rows of a matrix differ in length")
    else:
        entries = [scalar(value) for value in values]
        rows = [entries] if form == "row" else [[entry] for entry in entries]
    return (rows[0][0] if len(rows) == len(rows[0]) == 1 else Matrix(rows)), size


def apply(name: str, arguments: Sequence[Sized]) -> Sized:
    a, size = arguments[0]
    if name == "identity":
        order = whole(a, "the order of a matrix")
        if not 0 < order <= MAX_ROWS:
            raise Undecided(f"a matrix has from 1 to {MAX_ROWS} rows")
        return (mp.eye(order) if order > 1 else mp.one), 1.0
    if name in ("dot", "cross"):
        b, other = arguments[1]
        return _product(name, _entries(a), _entries(b)), size * other
    if type(a) is not Matrix:
        raise Undecided(f"{name} needs a vector or a matrix, not a number")
    match name:
        case "transpose":
            return a.T, size
        case "conj" | "re" | "im":
            return a.apply(getattr(mp, name)), size
        case "norm":
            return mp.norm(_entries(a)), size
        case "abs":
            return apply("det" if a.rows == a.cols else "norm", arguments)
        case "trace":
            return mp.fsum(_square(a)[k, k] for k in range(a.rows)), size
        case "det":
            return _determinant(_square(a)), _size_of_determinant(a, size)
        case "inverse":
            return power((a, size), -mp.one)
    raise Undecided(f"{name} of a matrix is not evaluated")


def power(base: Sized, exponent: Real) -> Sized:
    a, count = _square(base[0]), scalar(exponent)
    if not mp.isint(count) or abs(count) > _MAX_POWER:
        raise Undecided(f"a matrix has only whole powers, up to {_MAX_POWER}")
    try:
        result = a ** int(count.real)
    except (ZeroDivisionError, TypeError):
        raise Undefined("a singular matrix has no inverse") from None
    return multiply(base, base) if count == 2 else (result, magnitude(result))


def _determinant(a: Real) -> Real:
    try:
        return mp.convert(mp.det(a))
    except TypeError:
        # So mpmath fails where a column has no pivot, and then the matrix is singular.
        return mp.zero


def _size_of_determinant(a: Real, size: float) -> float:
    """Hadamard's bound, which follows rows of different scales."""
    bound = mp.fprod(mp.norm(row) for row in a.tolist())
    return float(bound) * size / (magnitude(a) or 1)


def _product(name: str, a: list[Real], b: list[Real]) -> Real:
    if len(a) != len(b) or (name == "cross" and len(a) != 3):
        raise Undecided(f"{name} does not apply to vectors of {len(a)} and {len(b)} entries")
    if name == "dot":
        return mp.fdot(a, b)
    return Matrix([a[k - 2] * b[k - 1] - a[k - 1] * b[k - 2] for k in range(3)])


def _entries(vector: Real) -> list[Real]:
    if type(vector) is not Matrix or 1 not in (vector.rows, vector.cols):
        raise Undecided("a number or a matrix stands where a vector must")
    return list(vector)


def _square(a: Real) -> Real:
    if a.rows != a.cols:
        raise Undecided(f"a {a.rows}×{a.cols} matrix stands where a square one must")
    return a
