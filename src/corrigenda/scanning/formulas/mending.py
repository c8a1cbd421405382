"""What a step without symbols should have said: another result, or a slip in its working."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import islice

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import Undecided, Undefined
from corrigenda.audit.formulas.point import Real
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.numbers.rounding import significant, written_like
from corrigenda.audit.numbers.slips import MOST_CHANCE, chance, intended_numbers, slips
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.chain import swapped
from corrigenda.scanning.formulas.decimals import last_place

_LARGEST_DENOMINATOR = 10_000
_MOST_SLIPS = 600
# Of the result's last place: across a narrower gap, too many slips would meet it by chance.
_TELLING_GAP = 30


def slip_in_working(bench: Bench, k: int, result: Node) -> tuple[str, str] | None:
    """The step and the cause, if one slip gives the result at side k, which chance would not."""
    if not bench.values[k] or bench.has_operation:
        return None
    printed, working = bench.values[k], bench.tree.children[1 - k]
    unit = abs(printed) * float(last_place(result) / Decimal(result.value))
    gap = abs(printed - bench.values[1 - k])
    if gap < _TELLING_GAP * unit:
        return None
    # By the place of the slip: several in one number differ only in digits that do not show.
    found: dict[int, tuple[str, str]] = {}
    close = 0
    for old, new, cause in islice(_slips(working), _MOST_SLIPS):
        with suppress(Undecided):
            miss = abs(bench.value(swapped(working, old, new)) - printed)
            close += miss <= gap / 2
            if miss <= unit / 2:
                found.setdefault(id(old), (swapped(bench.tree, old, new).text, cause))
    is_telling = len(found) == 1 and close * unit / gap < MOST_CHANCE
    return found.popitem()[1] if is_telling else None


def is_slip_of(result: Node, printed: Real, exact: Real) -> bool:
    """Whether one slip of the pen turns the exact value into the result, beyond chance."""
    if not printed or exact.imag or not exact:
        return False
    meant = Decimal(mp.nstr((exact / printed).real * mp.mpf(result.value), 25))
    found = slips(result.value, meant, written_like(result.value, meant))
    return any(chance(x.ways, significant(result.value)) < MOST_CHANCE for x in found)


def with_digits(bench: Bench, k: int, result: Node) -> str:
    """The step with its result at side k put right, to as many places as were printed."""
    step, printed, exact = bench.tree, bench.values[k], bench.values[1 - k]
    if not printed or exact.imag:
        return ""
    ratio, old = (exact / printed).real, Decimal(result.value)
    if ratio < 0 and (side := step.children[k]).operators == ("-",):
        step, ratio = swapped(step, side, side.children[0]), -ratio
    new = Decimal(mp.nstr(ratio * mp.mpf(result.value), 30))
    if "e" in result.value.lower() or not 0.1 < abs(ratio) < 1e6:
        style = "e" if "e" in result.value.lower() else "g"
        text = f"{new:.{len(old.as_tuple().digits) - (style == 'e')}{style}}".replace("e+", "e")
    else:
        text = f"{new:.{max(-int(old.as_tuple().exponent), 0)}f}"
    if text == result.value and step is bench.tree:
        text = f"{new:.{len(old.as_tuple().digits) + 2}g}"
    return swapped(step, result, Node("number", text)).text


def entries_of(bench: Bench) -> list[tuple[Real, Real]]:
    """Of two matrices, pair by pair; none if their shapes differ."""
    left, right = (x[0] for x in bench.first.sides if not isinstance(x, Undefined))
    is_alike = (left.rows, left.cols) == (right.rows, right.cols)
    return list(zip(left, right, strict=True)) if is_alike else []


def with_entries(bench: Bench) -> str:
    """The step with the wrong entries of its right side put right, if that is written out."""
    step, side = bench.tree, bench.tree.children[1]
    rows = side.children if side.value == "matrix" else [side] * (side.value == "vector")
    entries = [entry for row in rows for entry in row.children]
    if not entries or len(entries) != len(values := entries_of(bench)):
        return ""
    for entry, (right, old) in zip(entries, values, strict=True):
        if abs(right - old) > 1e-20:
            if not (value := exactly(right)):
                return ""
            step = swapped(step, entry, parse(value))
    return step.text


def exactly(value: Real) -> str:
    """As a fraction, or one of pi; nothing if it is neither."""
    if value.imag or not 1e-15 < abs(value) < 1e15:
        return "0" * bool(abs(value) < 1e-25)
    for factor, written in ((1, ""), (mp.pi, "*pi")):
        with mp.workdps(30):
            exact = Fraction(mp.nstr(value.real / factor, 25))
        near = exact.limit_denominator(_LARGEST_DENOMINATOR)
        if abs(near - exact) < 1e-14:
            top = f"{near.numerator}{written}"
            top = top.replace("1*", "") if abs(near.numerator) == 1 else top
            return top if near.denominator == 1 else f"{top}/{near.denominator}"
    return ""


def _slips(side: Node) -> Iterator[tuple[Node, Node, str]]:
    for node in side.walk():
        for k, sign in enumerate(node.operators if node.kind == "sum" else ()):
            signs = (*node.operators[:k], "-" if sign == "+" else "+", *node.operators[k + 1 :])
            if node.children[1:]:
                yield node, replace(node, operators=signs), "sign"
    for node in (x for x in side.walk() if x.kind == "number" and x.value[0] != "."):
        value, place = Decimal(node.value), last_place(node)
        for other in dict.fromkeys(intended_numbers(node.value.lower())):
            # A decimal that is one unit off, or has more digits, may only have been rounded.
            is_rounding = not node.value.isdigit() and abs(Decimal(other) - value) <= place
            if other[0] != "-" and Decimal(other) != value and not is_rounding:
                yield node, Node("number", other), "constant"
