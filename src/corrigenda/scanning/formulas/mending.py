"""What a step without symbols should have said: another result, or a slip in its working."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import Matrix, Undecided, Undefined
from corrigenda.audit.formulas.point import Real
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.chain import swapped
from corrigenda.scanning.formulas.decimals import last_place, result_of

_LARGEST_DENOMINATOR = 10_000
# A result of fewer digits would be met by some slip or other by chance.
_TELLING_DIGITS = 3
_MOST_SLIPS = 120
# A result must lie so many of its last places off before one digit that gives it is no chance.
_TELLING_GAP = 2_000


def slip_in_working(bench: Bench, k: int, result: Node) -> tuple[str, str] | None:
    """The step and the cause, if just one slip in the other side gives the result at side k."""
    printed = Decimal(result.value)
    if len(printed.as_tuple().digits) < _TELLING_DIGITS or not printed or bench.has_operation:
        return None
    within, working = (
        abs(bench.values[k]) * float(last_place(result) / printed),
        bench.tree.children[1 - k],
    )
    found = []
    for old, new, cause in list(_slips(working))[:_MOST_SLIPS]:
        with suppress(Undecided):
            if abs(bench.value(swapped(working, old, new)) - bench.values[k]) <= within:
                found.append((swapped(bench.tree, old, new).text, cause))
    return found[0] if len(found) == 1 else None


def mistyped_digit(bench: Bench) -> tuple[str, str] | None:
    """The step and the cause, if another last digit in one input gives a long result exactly.

    Rounding could explain so small a gap, but not that the input is off by two units or more.
    """
    found = result_of(bench.tree)
    if not found or bench.has_operation or not bench.values[found[0]]:
        return None
    k, result = found
    working, printed = bench.tree.children[1 - k], bench.values[k]
    unit = abs(printed) * float(last_place(result) / Decimal(result.value))
    inputs = [x for x in working.walk() if x.kind == "number" and "." in x.value]
    if abs(printed - bench.values[1 - k]) < _TELLING_GAP * unit or len(inputs) > _MOST_SLIPS / 10:
        return None
    mended = []
    for old in (x for x in inputs if x.value.replace(".", "").isdigit() and x.value[-1] != "."):
        for digit in (x for x in range(10) if abs(x - int(old.value[-1])) > 1):
            new = Node("number", f"{Decimal(old.value[:-1] + str(digit)):f}")
            with suppress(Undecided):
                if abs(bench.value(swapped(working, old, new)) - printed) <= unit / 2:
                    mended.append(swapped(bench.tree, old, new).text)
    return (mended[0], "constant") if len(mended) == 1 else None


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
        text = f"{new:.{len(old.as_tuple().digits)}g}".replace("e+", "e")
    else:
        text = f"{new:.{max(-int(old.as_tuple().exponent), 0)}f}"
    return swapped(step, result, Node("number", text)).text


def with_entries(bench: Bench) -> str:
    """The step with the wrong entries of its right side put right, if that is written out."""
    step, side = bench.tree, bench.tree.children[1]
    rows = side.children if side.value == "matrix" else [side] * (side.value == "vector")
    entries = [entry for row in rows for entry in row.children]
    exact, printed = (x[0] for x in bench.first.sides if not isinstance(x, Undefined))
    if type(exact) is not Matrix or len(entries) != exact.rows * exact.cols:
        return ""
    for entry, right, old in zip(entries, exact, printed, strict=True):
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
        if node.kind == "number" and "e" not in node.value.lower():
            value, text = Decimal(node.value), node.value
            others = {f"{value.scaleb(shift):f}" for shift in (1, -1)}
            others |= {
                text[:k] + text[k + 1] + text[k] + text[k + 2 :] for k in range(len(text) - 1)
            }
            for other in sorted(others - {text}):
                if other[-1] != "." and other[0] != ".":
                    yield node, Node("number", other.removesuffix(".0")), "constant"
        for k, sign in enumerate(node.operators if node.kind == "sum" else ()):
            signs = (*node.operators[:k], "-" if sign == "+" else "+", *node.operators[k + 1 :])
            if node.children[1:]:
                yield node, replace(node, operators=signs), "sign"
