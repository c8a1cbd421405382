"""Put a failed trial into words and numbers that a reader can verify."""

from mpmath import mp

from corrigenda.audit.check import Witness
from corrigenda.audit.formulas.arithmetic import Matrix, Sized, Undefined, is_negligible
from corrigenda.audit.formulas.point import Defined, Point, Real, coordinates, is_number
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.trial import Trial

_DIGITS = 10
_LONGEST_LIST = 8


def shown(value: Real, digits: int = _DIGITS) -> str:
    if type(value) is Matrix:
        rows = [", ".join(shown(x, digits) for x in row) for row in value.tolist()]
        return f"[{(', ' if value.cols == 1 else '; ').join(rows)}]"
    if value.imag:
        sign = "+" if value.imag > 0 else "-"
        return f"{shown(value.real, digits)} {sign} {shown(abs(value.imag), digits)}*i"
    text: str = mp.nstr(mp.convert(value.real), digits)
    return text.replace(".0e", "e").removesuffix(".0").removeprefix("+")


def witness(formula: Node, point: Point, failure: Trial, broken: int) -> Witness:
    """The symbols that the formula uses, and the two sides to enough digits to differ."""
    defined = {name for name in formula.calls if isinstance(point.symbols.get(name), Defined)}
    followed = (x for name in formula.names | defined for x in coordinates(name, point.symbols))
    # A name with a space in it is one of our own auxiliaries.
    used = formula.names | {x for x in followed if " " not in x}
    values = {name: _given(given) for name, given in point.symbols.items() if name in used}
    for digits in (_DIGITS, 2 * _DIGITS, 3 * _DIGITS):
        left, right = (_side(failure.sides[k], failure, digits) for k in (broken, broken + 1))
        if left != right or failure.agree(broken, broken + 1):
            break
    return Witness({name: text for name, text in values.items() if text}, left, right)


def _side(side: Sized | Undefined, failure: Trial, digits: int) -> str:
    if isinstance(side, Undefined):
        return f"undefined ({side})"
    return "0" if is_negligible(*side, failure.tolerance) else shown(side[0], digits)


def _given(given: object) -> str:
    """A number or a short list of numbers as text; nothing for a field or a matrix."""
    if is_number(given):
        return shown(given)
    if isinstance(given, list | tuple) and len(given) <= _LONGEST_LIST:
        return f"[{', '.join(map(shown, given))}]" if all(map(is_number, given)) else ""
    return ""
