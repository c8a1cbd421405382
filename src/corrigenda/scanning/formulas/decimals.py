"""Rounded numbers: = and ≈ before a decimal both mean "to the digits printed"."""

import re
from collections.abc import Iterator
from decimal import Decimal

from corrigenda.audit.formulas.approximate import rounded_numbers
from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.given.links import joined
from corrigenda.audit.formulas.point import Real
from corrigenda.audit.formulas.readings import substituted
from corrigenda.audit.formulas.tree import Node, is_measured, unbracketed
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.case import Case
from corrigenda.scanning.rule import Rule

RULE = Rule(
    "decimal",
    "A decimal must agree with the arithmetic before it, within the rounding of all their numbers.",
    failing=r"$$\frac{41.7 - 38.2}{1.15} = 3.40$$",
    passing=r"$$\frac{41.7 - 38.2}{1.15} = 3.06$$",
)

_LONE = re.compile(
    r"-?\(?[\d.]+(e[-+]?\d+)?(/100\)|\*pi/180\))?([*/]`[^`]*`(\^\(?-?\d\)?)?)*", re.IGNORECASE
)
_is_filled = re.compile(r"\d+[1-9]000+").fullmatch
# Units of its last place by which a result may be off before it is accused.
_LENIENCE = 3
_MOST_NUMBERS = 40
# As shares of the value: a near miss, and the error of an estimate.
NEAR, _ROUGH = 0.1, 0.3


def result_of(step: Node) -> tuple[int, Node] | None:
    """The side that is a lone number, and that number."""
    for k in (1, 0):
        if _is_lone(step.children[k]):
            return k, next(x for x in step.children[k].walk() if x.kind == "number")
    return None


def _is_lone(side: Node) -> bool:
    return any(_LONE.fullmatch(x.text) for x in (side, unbracketed(side)))


def is_inexact(step: Node) -> bool:
    return step.operators[1] == "≈" or any(
        x.kind == "number" and (not x.value.isdigit() or _is_filled(x.value)) for x in step.walk()
    )


def agrees_as_rounded(bench: Bench) -> bool:
    """Whether the lone number is the other side rounded, or cut off."""
    found = result_of(bench.tree)
    if not found or not bench.is_closed or bench.is_of_matrices:
        return False
    k, number = found
    if number.value.isdigit() and "≈" not in bench.tree.operators:
        return False
    printed, exact = bench.values[k], bench.values[1 - k]
    if not printed or exact.imag:
        return False
    unit = float(last_place(number) / Decimal(number.value))
    return bool(-0.5000001 * unit <= exact / printed - 1 < 0.9999999 * unit)


def doubt_of_rounding(case: Case) -> str:
    """Raises Undecided if rounding explains the gap, and gives a doubt if it just might."""
    bench, found = case.bench, result_of(case.bench.tree)
    left, right = bench.values
    gap = abs(left - right)
    if not is_inexact(bench.tree):
        if found and bench.values[found[0]]:
            unit = last_place(found[1], True) if found[1].value.endswith("00") else 1
            if gap < 0.999999 * float(unit):
                raise Undecided("its result may be rounded to a whole number")
        return ""
    result = found[1] if found else None
    if bench.tree.operators[1] == "≈" and not _is_for_rounding(case, result):
        is_rough = gap < _ROUGH * max(abs(left), abs(right)) or not (left and right)
        if is_rough or bench.has_operation:
            raise Undecided("≈ may stand for an estimate, not for rounding")
        return "≈ may stand for a rough estimate"
    slack = [0, 0]
    for number, is_short in _inexact_numbers(bench.tree, result):
        slack[is_short] += _effect(bench, number, result) * (_LENIENCE if number is result else 1)
    is_loose = gap <= sum(slack) * 1.000001
    if gap <= slack[0] * 1.000001 or (is_loose and gap < _slight(bench, found)):
        raise Undecided("it holds only if its numbers were rounded on the way")
    return "even its short numbers may be rounded" * bool(is_loose and gap < NEAR * abs(left))


def _slight(bench: Bench, found: tuple[int, Node] | None) -> Real:
    """A gap that hardly matters."""
    size = abs(bench.values[0])
    unit = float(last_place(found[1]) / (Decimal(found[1].value) or 1)) if found else 1e-4
    return size * max(20 * unit, 1e-6) if unit <= 1e-4 else 0


def _is_for_rounding(case: Case, result: Node | None) -> bool:
    """Whether ≈ only says that the digits of the result go on."""
    tree = case.bench.tree
    if not result or _digits(result) < 2 or case.bench.has_operation:
        return False
    is_worked = not all(map(_is_lone, tree.children))
    return is_worked and (is_arithmetic(tree) or not case.wording.is_of_estimates)


def is_arithmetic(step: Node) -> bool:
    return not any(x.kind in ("call", "power") for x in step.walk())


def _effect(bench: Bench, number: Node, result: Node | None) -> Real:
    """Of one unit in its last place, on the gap. An input is the same wherever it stands."""
    # Half a unit, since a whole one may turn 364/365 into 1.
    place = Node("number", str(last_place(number, True) / 2))
    moved = Node("bracket", "(", (joined(number, "+", place),))

    def change(node: Node) -> Node | None:
        is_same = node is result if number is result else node is not result and node == number
        return moved if is_same else None

    left, right = (bench.value(substituted(side, change)) for side in bench.tree.children)
    return 2 * abs(left - right - bench.values[0] + bench.values[1])


def _inexact_numbers(step: Node, result: Node | None) -> Iterator[tuple[Node, bool]]:
    """Each once, with whether it is so short, beside the result, that it is probably exact."""
    decimals = {x for side in step.children for x in rounded_numbers(side) if x is not result}
    inputs = [x for x in step.walk() if x.kind == "number" and x is not result]
    # In an exponent, 0.5 is exact and 4.01 is not.
    decimals |= {*filter(is_measured, inputs)}
    if len({*inputs}) > _MOST_NUMBERS:
        raise Undecided("it has too many rounded numbers")
    short = max(_digits(result) - 3, 1) if result else 1
    for x in dict.fromkeys(inputs):
        if x in decimals:
            yield x, _digits(x) <= short
        elif x.value.isdigit() and len(x.value) > 1 and not re.fullmatch("10+|180", x.value):
            yield x, not x.value.endswith("00")
    if result:
        yield result, False


def _digits(number: Node) -> int:
    value = Decimal(number.value)
    return len((value.normalize() if number.value.isdigit() else value).as_tuple().digits)


def last_place(number: Node, filled: bool = False) -> Decimal:
    """`filled` says that the zeros which end a whole number only fill places."""
    value = Decimal(number.value)
    if filled and number.value.isdigit():
        # Not all of them, or 100 would stand for anything up to 200.
        return Decimal(1).scaleb(
            min(int(value.normalize().as_tuple().exponent), len(number.value) - 2)
        )
    return Decimal(1).scaleb(int(value.as_tuple().exponent))
