"""Check a condition in every row of a table of samples."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from mpmath import mp

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.arithmetic import Sized, Undefined, magnitude
from corrigenda.audit.formulas.evaluate import TOLERANCE, Evaluator
from corrigenda.audit.formulas.point import DIGITS, Point, Real
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tokens import spelled_out
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.formulas.trial import satisfied
from corrigenda.audit.formulas.validate import validate
from corrigenda.audit.formulas.witness import shown

_SHOWN_DIGITS = 6
# Sides that agree to five digits look the same in any table or plot, and may differ by noise alone.
_DISCERNIBLE = 1e-5
_STRICT = ("<", ">", "!=")


class _Margin(NamedTuple):
    """The room that a comparison has to spare. The least margin sorts first."""

    holds: bool
    # Whether the sample counts as evidence. One that fails always does.
    decisive: bool
    relative: float
    absolute: float
    evidence: str


def check_claim(holds_if: str, samples: Mapping[str, Sequence[str]]) -> Check:
    """A match with the tightest row as evidence, or a mismatch with the worst one.

    Rows that hold by an indiscernible margin are no support; with no others, it is unchecked.
    """
    condition = parse(holds_if)
    columns = {spelled_out(name): cells for name, cells in samples.items()}
    for expression in _expressions(condition):
        validate(holds_if, expression, dict.fromkeys(columns, 0), "column")
    used = columns.keys() & condition.names
    if not used:
        raise InputError("holds_if uses no computed column, so it checks nothing")
    rows = [dict(zip(columns, cells, strict=True)) for cells in zip(*columns.values(), strict=True)]
    if not rows:
        raise InputError("the claim has no samples, so it checks nothing")

    with mp.workdps(DIGITS):
        points = [Point({name: _number(name, row[name]) for name in sorted(used)}) for row in rows]
        margins = [_margin(condition, Evaluator(point)) for point in points]
        decisive = [k for k, margin in enumerate(margins) if margin.decisive]
        tightest = min(decisive or range(len(rows)), key=lambda k: margins[k][:4])
        at = ", ".join(f"{name} = {_short(cell)}" for name, cell in rows[tightest].items() if cell)
    evidence = margins[tightest].evidence
    if failing := sum(not margin.holds for margin in margins):
        note = f"Fails in {failing} of {len(rows)} samples. Counter-example: {at}."
        return Check("", "", holds_if, evidence, "mismatch", note=note)
    if not decisive:
        note = f"Too close to call: the sides agree to five digits in every sample. Tightest: {at}."
        return Check("", "", holds_if, evidence, "unchecked", note=note)
    if close := len(rows) - len(decisive):
        note = (
            f"Holds in {len(decisive)} of {len(rows)} samples; in the other {close} the sides "
            f"agree to five digits, which shows nothing. Tightest: {at}."
        )
        return Check("", "", holds_if, evidence, "match", note=note)
    note = f"Holds in all {len(rows)} samples. Tightest: {at}." if rows[1:] else f"Holds: {at}."
    return Check("", "", holds_if, evidence, "match", note=note)


def _expressions(condition: Node) -> Iterator[Node]:
    condition = unbracketed(condition)
    if condition.kind == "relation":
        yield from condition.children
    elif condition.kind == "logic":
        for part in condition.children:
            yield from _expressions(part)
    else:
        raise InputError(f"holds_if needs a comparison, such as {condition.text} < 0.01")


def _margin(condition: Node, evaluator: Evaluator) -> _Margin:
    condition = unbracketed(condition)
    if condition.kind == "logic":
        margins = [_margin(part, evaluator) for part in condition.children]
        return max(margins) if "or" in condition.operators else min(margins)
    try:
        sides = [evaluator.value(side, {}) for side in condition.children]
    except Undefined as reason:
        return _Margin(False, True, -mp.inf, -mp.inf, f"undefined ({reason})")
    links = zip(pairwise(sides), condition.operators[1:], strict=True)
    return min(_compared(left, operator, right) for (left, right), operator in links)


def _compared(left: Sized, operator: str, right: Sized) -> _Margin:
    holds = satisfied(left, operator, right, TOLERANCE)
    a, b = left[0], right[0]
    gap = 0.0 if a == b else magnitude(a - b)
    relative = gap and min(2.0, gap / max(magnitude(a), magnitude(b)))
    if holds and operator == "=":
        # Exact equality leaves no room by nature; another comparison says more.
        relative = mp.inf
    # Beside a plain 0, as in a - b > 0, only the terms of the other side give a scale.
    size = left[1] + right[1] if (0, 0) in (left, right) else 0
    close = operator in _STRICT and (relative < _DISCERNIBLE or gap < _DISCERNIBLE * size)
    digits = _SHOWN_DIGITS if relative > _DISCERNIBLE or not gap else 17
    verb = operator if holds else f"is not {operator}"
    sign = 1 if holds else -1
    evidence = f"{shown(a, digits)} {verb} {shown(b, digits)}"
    return _Margin(holds, not (holds and close), sign * relative, sign * gap, evidence)


def _number(name: str, cell: str) -> Real:
    try:
        return mp.mpf(cell) if cell else None
    except ValueError:
        raise InputError(f"holds_if uses the column {name}, where {cell!r} is no number") from None


def _short(cell: str) -> str:
    try:
        return f"{float(cell):.{_SHOWN_DIGITS}g}"
    except ValueError:
        return cell
