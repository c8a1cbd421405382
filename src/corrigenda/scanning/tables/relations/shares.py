"""Percentages of a line's own sum, or of a number that the header or the caption gives."""

import re
from collections.abc import Iterator

from corrigenda.scanning.rule import Rule
from corrigenda.scanning.tables.forms import Family, Form
from corrigenda.scanning.tables.relations.pairs import PERCENT
from corrigenda.scanning.tables.view import Operand, View, here

_EXAMPLE = """
| Symptom | Patients (n = 437) |
|---|---|
| Cough | 301 (68.9) |
| Fever | 254 (58.1) |
| Fatigue | 163 ({}) |
| Headache | 92 (21.1) |
| Nausea | 37 (8.5) |
"""
RULE = Rule(
    "share",
    "A percentage follows from its count and the whole.",
    _EXAMPLE.format("33.7"),
    _EXAMPLE.format("37.3"),
)

_FEWER = "It may be a share of fewer cases, as where some answers are missing."
_OF_THE_SUM = (
    Form("100*{0}/{1}", lambda part, whole: 100 * part / whole, PERCENT),
    Form("{0}/{1}", lambda part, whole: part / whole, PERCENT, 2),
)
_SIZE = re.compile(r"\bn ?= ?([1-9][0-9]{0,2}(?:[, ][0-9]{3}){1,3}|[1-9][0-9]{0,9})\b", re.I)


def families(view: View) -> Iterator[Family]:
    yield Family(_OF_THE_SUM, [(here(line), Operand("whole", (line,))) for line in view.lines])
    for line, target in zip(view.lines, view.lines[1:], strict=False):
        sizes = _SIZE.findall(view.label(line)) or _SIZE.findall(view.caption)
        if forms := [_of(int(re.sub("[, ]", "", size))) for size in sizes[:3]]:
            yield Family(forms, [(here(line),)], [target])


def _of(size: int) -> Form:
    return Form(f"100*{{0}}/{size}", lambda part: 100 * part / size, PERCENT, if_greater=_FEWER)
