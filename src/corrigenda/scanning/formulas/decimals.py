"""Rounded numbers: = and ≈ before a decimal both mean "to the digits printed"."""

import re
from collections.abc import Iterator
from decimal import Decimal

from corrigenda.audit.formulas.approximate import rounded_numbers
from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.given.links import joined
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.case import Case
from corrigenda.scanning.formulas.chain import swapped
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


def result_of(step: Node) -> tuple[int, Node] | None:
    """The side that is a lone number, and that number."""
    for k in (1, 0):
        if _LONE.fullmatch(unbracketed(step.children[k]).text):
            return k, next(x for x in step.children[k].walk() if x.kind == "number")
    return None


def is_inexact(step: Node) -> bool:
    return step.operators[1] == "≈" or any(
        x.kind == "number" and (not x.value.isdigit() or _is_filled(x.value)) for x in step.walk()
    )


def agrees_as_rounded(bench: Bench) -> bool:
    """Whether the lone number is the other side rounded, or cut off."""
    found = result_of(bench.tree)
    if not found or not bench.is_closed or bench.is_of_matrices:
        return False
    if found[1].value.isdigit() and "≈" not in bench.tree.operators:
        return False
    k, number = found
    printed, exact = bench.values[k], bench.values[1 - k]
    if not printed or exact.imag:
        return False
    unit = float(last_place(number) / Decimal(number.value))
    return bool(-0.5000001 * unit <= exact / printed - 1 < 0.9999999 * unit)


def require_beyond_rounding(case: Case) -> None:
    """Any decimal may have been rounded, and beside one any long whole number too."""
    bench, found = case.bench, result_of(case.bench.tree)
    left, right = bench.values
    if not is_inexact(bench.tree):
        if found and bench.values[found[0]]:
            unit = last_place(found[1], True) if found[1].value.endswith("00") else 1
            if abs(left - right) < 0.999999 * float(unit):
                raise Undecided("its result may be rounded to a whole number")
        return
    if bench.tree.operators[1] == "≈":
        if not found or len(Decimal(found[1].value).normalize().as_tuple().digits) < 2:
            raise Undecided("≈ has too few digits to be judged by")
        if all(_LONE.fullmatch(unbracketed(x).text) for x in bench.tree.children):
            raise Undecided("≈ between two plain numbers only says that they are close")
        is_plain = not any(x.kind in ("call", "power") for x in bench.tree.walk())
        if bench.has_operation or (case.wording.is_of_estimates and not is_plain):
            raise Undecided("≈ may stand for an estimate, not for rounding")
    slack = 0
    for k, side in enumerate(bench.tree.children):
        for number in _inexact_numbers(side, found[1] if found else None):
            place = Node("number", str(last_place(number, True)))
            moved = swapped(side, number, Node("bracket", "(", (joined(number, "+", place),)))
            weight = _LENIENCE if found and number is found[1] else 1
            slack += weight * abs(bench.value(moved) - bench.values[k])
    if abs(left - right) <= slack * 1.000001:
        raise Undecided("it holds only if its numbers were rounded on the way")


def _inexact_numbers(side: Node, result: Node | None) -> Iterator[Node]:
    decimals = [id(x) for x in rounded_numbers(side)]
    numbers = [x for x in side.walk() if x.kind == "number"]
    if len(numbers) > _MOST_NUMBERS:
        raise Undecided("it has too many rounded numbers")
    for x in numbers:
        is_measured = len(x.value) > 1 and not re.fullmatch("10+|180", x.value)
        if x is result or id(x) in decimals or is_measured:
            yield x


def last_place(number: Node, filled: bool = False) -> Decimal:
    """`filled` says that the zeros which end a whole number only fill places."""
    value = Decimal(number.value)
    if filled and number.value.isdigit():
        # Not all of them, or 100 would stand for anything up to 200.
        return Decimal(1).scaleb(
            min(int(value.normalize().as_tuple().exponent), len(number.value) - 2)
        )
    return Decimal(1).scaleb(int(value.as_tuple().exponent))
