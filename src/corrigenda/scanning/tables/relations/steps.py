"""The change of a line from one case to the next."""

from collections.abc import Iterator

from corrigenda.scanning.rule import Rule
from corrigenda.scanning.tables.forms import Family
from corrigenda.scanning.tables.relations.pairs import FROM_TWO
from corrigenda.scanning.tables.view import Operand, View, here

_EXAMPLE = """
| Year | Output | Growth (%) |
|---|---|---|
| 2001 | 1524.3 | - |
| 2002 | 1611.8 | 5.74 |
| 2003 | 1650.2 | 2.38 |
| 2004 | 1797.5 | {} |
| 2005 | 1872.9 | 4.19 |
| 2006 | 1891.4 | 0.99 |
"""
RULE = Rule(
    "step",
    "A growth rate, an increment or a reduction factor follows from two successive values.",
    _EXAMPLE.format("9.83"),
    _EXAMPLE.format("8.93"),
)


def families(view: View) -> Iterator[Family]:
    steps = [(here(line), Operand("before", (line,))) for line in view.lines]
    yield Family(FROM_TWO, [way for step in steps for way in (step, step[::-1])])
