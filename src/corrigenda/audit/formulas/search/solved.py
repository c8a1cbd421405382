"""The edits whose number is solved for, from what a part must be."""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import product

from corrigenda.audit.formulas.search import edits
from corrigenda.audit.formulas.search.menus import Menu
from corrigenda.audit.formulas.search.rewrite import chain, copied, number
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node

_POWERS_OF_PI = {"pi": math.pi, "sqrt(pi)": math.sqrt(math.pi), "pi^2": math.pi**2}
_POWERS_OF_PI["sqrt(2*pi)"] = math.sqrt(2 * math.pi)
_LARGEST_RATIO_TO_PI = 100
_LARGEST_RATIO = 10_000


def solved_constant(node: Node, value: float) -> Iterator[Menu]:
    """The number that this one would have to be, if it is short."""
    text = f"{value:.7g}"
    if value > 0 and abs(float(text) / value - 1) < 1e-10 and "e" not in text:
        decimals = len(text.partition(".")[2])
        if "." in node.value or not decimals:
            yield Menu("swap", node, [number(text)], edits.constant)


def solved_factor(node: Node, value: float) -> Iterator[Menu]:
    """The factor that this term lacks, if it is a simple fraction."""
    if 1 / _LARGEST_RATIO <= value <= _LARGEST_RATIO:
        ratio = Fraction(value).limit_denominator(_LARGEST_RATIO)
        simple = ratio.numerator * ratio.denominator <= _LARGEST_RATIO
        if simple and abs(ratio / value - 1) < 1e-9:
            parts = [("*", number(ratio.numerator)), ("/", number(ratio.denominator))]
            option = chain("product", parts[: 1 + (ratio.denominator > 1)])
            yield Menu("factor", node, [option], edits.factor)


def solved_factor_of_pi(node: Node, value: float) -> Iterator[Menu]:
    """The same for such factors as 2/pi and 1/sqrt(2*pi)."""
    for (text, size), above in product(_POWERS_OF_PI.items(), (True, False)):
        rest = value / size if above else value * size
        ratio = Fraction(rest).limit_denominator(_LARGEST_RATIO_TO_PI) if 0 < rest < 1e9 else 0
        if 0 < ratio.numerator <= _LARGEST_RATIO_TO_PI and abs(ratio / rest - 1) < 1e-9:
            top, bottom = f"{ratio.numerator}*", f"{ratio.denominator}*"
            top, bottom = (top + text, bottom) if above else (top, bottom + text)
            top, bottom = (x.removeprefix("1*").rstrip("*") or "1" for x in (top, bottom))
            below = f"({bottom})" if "*" in bottom.removesuffix(text) else bottom
            option = copied(parse(f"{top}/{below}".removesuffix("/1")))
            yield Menu("factor", node, [option], edits.factor)
