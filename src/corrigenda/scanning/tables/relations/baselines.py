"""Each case against the first or the last of its panel: speed-ups, efficiencies, gains."""

from collections.abc import Iterator

from corrigenda.scanning.rule import Rule
from corrigenda.scanning.tables.forms import Family, Form, words
from corrigenda.scanning.tables.relations.pairs import FROM_TWO
from corrigenda.scanning.tables.view import Operand, View, here

_EXAMPLE = """
| Cores | Time (s) | Speed-up |
|---|---|---|
| 1 | 842.6 | 1.00 |
| 2 | 431.9 | 1.95 |
| 4 | 224.7 | 3.75 |
| 8 | 121.3 | {} |
| 16 | 68.4 | 12.32 |
| 32 | 41.7 | 20.21 |
"""
RULE = Rule(
    "baseline",
    "A speed-up, an efficiency or a gain follows from its own value and that of the baseline.",
    _EXAMPLE.format("6.59"),
    _EXAMPLE.format("6.95"),
)

_WORDS = words(r"\beff|效率")
_EFFICIENCIES = (
    Form("100*{0}*{2}/({1}*{3})", lambda t0, t, p0, p: 100 * t0 * p0 / (t * p), _WORDS),
    Form("{0}*{2}/({1}*{3})", lambda t0, t, p0, p: t0 * p0 / (t * p), _WORDS),
)


def families(view: View) -> Iterator[Family]:
    first = {line: (Operand("first", (line,)), here(line)) for line in view.lines}
    last = [(Operand("last", (line,)), here(line)) for line in view.lines]
    yield Family(FROM_TWO, [way for pair in (*first.values(), *last) for way in (pair, pair[::-1])])
    scalings = [(*first[t], *first[p]) for p in view.lines[:2] for t in view.lines if t > p]
    yield Family(_EFFICIENCIES, scalings)
