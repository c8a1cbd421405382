"""Dots and dashes of a display that are no operators: lines of dots, and those before a legend."""

import re
from dataclasses import replace
from itertools import groupby, takewhile

from corrigenda.audit.formulas.latex.atoms import Atom
from corrigenda.audit.formulas.latex.transcript import transcribed

_RUSSIAN = re.compile("[а-яё]{4}")


def without_filler(atoms: list[Atom]) -> list[Atom]:
    """Without lines of dots, and without a raised dot that ends the sentence."""
    result: list[Atom] = []
    for _, group in groupby(atoms, lambda x: x.kind == "layout" and x.text == "line"):
        line = list(group)
        if {x.text for x in line if x.kind != "layout"} != {"…"}:
            result += _with_legend(_without_dash(line))
    return result[:-1] if len(result) > 1 and result[-1].is_sign("·") else result


def _with_legend(line: list[Atom]) -> list[Atom]:
    """F … force is a remark."""
    own = [k for k, x in enumerate(line) if x.kind != "layout"]
    if len(own) < 3 or line[own[0]].kind != "letter" or not line[own[1]].is_sign("…"):
        return line
    words = list(takewhile(lambda x: x.kind in ("letter", "word", "prose"), line[own[2] :]))
    if not words or (len(words) < 3 and words[0].kind == "letter") or any(x.sub for x in words):
        return line
    end = own[2] + len(words)
    return [
        Atom("prose", transcribed(words).value + ":", line[own[0]].start, line[end - 1].end),
        *line[end:],
    ]


def _without_dash(line: list[Atom]) -> list[Atom]:
    """In Russian, a dash leads from a formula to the words that name it."""
    words = [k for k, x in enumerate(line) if x.kind in ("prose", "word")]
    k = words[0] if words else 0
    if k < 2 or not (line[k - 1].is_sign("-") and _RUSSIAN.search(line[k].text)):
        return line
    if any(x.kind == "sign" and x.text not in ".,;" for x in line[k:]):
        return line
    return [*line[: k - 1], replace(line[k], kind="prose"), *line[k + 1 :]]
