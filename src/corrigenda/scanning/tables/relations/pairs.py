"""A line from two others: a ratio, a difference, a relative change, a percentage, a product."""

from collections.abc import Iterator
from itertools import permutations

from corrigenda.scanning.rule import Rule
from corrigenda.scanning.tables.forms import Family, Form, words
from corrigenda.scanning.tables.view import View, here

_EXAMPLE = """
| Load | Test | Model | Error (%) |
|---|---|---|---|
| A | 412.6 | 398.1 | 3.51 |
| B | 655.3 | 671.9 | 2.53 |
| C | 803.4 | 752.7 | {} |
| D | 951.2 | 961.0 | 1.03 |
| E | 1210.5 | 1158.3 | 4.31 |
"""
RULE = Rule(
    "pair",
    "A ratio, a difference or a relative error follows from two numbers beside it.",
    _EXAMPLE.format("3.61"),
    _EXAMPLE.format("6.31"),
)

_CHANGE = (
    r"\b(?:diff(?!icult|us)|delta|err|dev(?:\.|iat)|gain|gap|chang|imp(?:\.|r)|red(?:\.|uc)|incr"
    r"|decr|drop|sav|bias|overhead)|[Δδ∆差增]"
)
RATIO = words(r"\bratio|speed.?up|factor|accel|/|×|\bper\b|\brel|normali|比")
DIFFERENCE = words(rf"{_CHANGE}|\w(?: - | ?− ?)\w|\bnet\b|resid")
RELATIVE = words(rf"{_CHANGE}|%|\brel|growth")
PERCENT = words(r"%|per ?cent|\bpct|share|\brate|propor|frac|accura|effici|率|比")

FROM_TWO = (
    Form("{0}/{1}", lambda a, b: a / b, RATIO),
    Form("{0} - {1}", lambda a, b: a - b, DIFFERENCE, adds=True),
    Form("100*({0}/{1} - 1)", lambda a, b: 100 * (a / b - 1), RELATIVE),
    Form("100*(1 - {0}/{1})", lambda a, b: 100 * (1 - a / b), RELATIVE, 2),
    Form("100*abs({0}/{1} - 1)", lambda a, b: 100 * abs(a / b - 1), RELATIVE, 3),
    Form("abs({0} - {1})", lambda a, b: abs(a - b), DIFFERENCE, 3),
    Form("100*{0}/{1}", lambda a, b: 100 * a / b, PERCENT),
    Form("{0}/{1} - 1", lambda a, b: a / b - 1, RELATIVE, 4),
    Form("1 - {0}/{1}", lambda a, b: 1 - a / b, RELATIVE, 5),
    Form("abs({0}/{1} - 1)", lambda a, b: abs(a / b - 1), RELATIVE, 5),
)
_WITHIN_A_CASE = (
    *FROM_TWO,
    Form("{0}*{1}", lambda a, b: a * b, words(r"product|total|[×·*]"), 2),
    Form("100*{0}/({0} + {1})", lambda a, b: 100 * a / (a + b), PERCENT, 3),
)
_REACH = 10


def families(view: View) -> Iterator[Family]:
    """Two lines near each other, or any with one of the first two, which is often a reference."""
    places = permutations(range(len(view.lines)), 2)
    pairs = [(a, b) for a, b in places if abs(a - b) <= _REACH or min(a, b) < 2]
    yield Family(_WITHIN_A_CASE, [(here(view.lines[a]), here(view.lines[b])) for a, b in pairs])
