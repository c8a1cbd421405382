"""Other readings of a cell, under which it is honest though it breaks a relation."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import product

import numpy as np

from corrigenda.audit.numbers.diagnosis import likeliest
from corrigenda.audit.numbers.rounding import significant
from corrigenda.audit.numbers.slips import MOST_CHANCE, slips
from corrigenda.audit.tables.derived.intervals import Interval, around
from corrigenda.audit.tables.derived.links import Link
from corrigenda.audit.tables.derived.sheet import Position
from corrigenda.scanning.tables.forms import Candidate
from corrigenda.scanning.tables.sieve import is_no_total
from corrigenda.scanning.tables.view import Operand, View, here

# So many times the gap that rounding allows.
_CLOSE = 3
_SAME_STEP = 0.1
_is_sum_or_mean = re.compile(r"(?:sub)?tot|sum|overall|all|mean|av|[^a-zσ±]").match
_has_spread = re.compile(r"±|\+/-|\[").search


def other_reading(relation: Candidate, link: Link) -> str:
    """Empty if there is none."""
    view, sheet = relation.view, relation.view.sheet
    case, printed = link.cell[1 - view.axis], sheet.entries[link.cell]
    rows = sheet.table.rows
    if is_no_total(view, relation.operands[0], case, printed.value) and not _is_mistyped(
        view, link
    ):
        return "It may be a rate, a mean or a spread, and these do not add up."
    # A sum or a mean of means is still that, but a mean of ratios is no ratio of means.
    is_linear = relation.form.adds or relation.operands[0].how == "mean"
    if (word := view.summary(case)) and not (is_linear and _is_sum_or_mean(word)):
        return "A total, a mean or a spread need not follow the formula of its parts."
    if len(link.inputs) < sum(len(operand.lines) for operand in relation.operands):
        return "Some of its inputs are not printed."
    if printed.value in (0, 1, 100):
        return "It may mark a new baseline, or stand for no value."
    if _has_spread(rows[link.cell[0]][link.cell[1]]) and not is_linear:
        return "It may be a mean over runs, which the means of its inputs do not give."
    low, high = link.allowed
    if abs(printed.value - (low + high) / 2) <= _CLOSE * (high - low + printed.unit) / 2:
        return "It is off by little more than rounding, as if from numbers that were rounded twice."
    if _steps_otherwise(relation, case):
        return "The mesh, or the step, changes here by another ratio than elsewhere."
    if _fits_another(relation, link, case):
        return "It fits another baseline, or another formula of the same kind."
    if _fits_a_constant(relation):
        return "Its whole line fits one reference value, which another line only comes close to."
    return ""


def _is_mistyped(view: View, link: Link) -> bool:
    """By a slip that a rate would hardly resemble. A mean of ten looks like a moved point."""
    printed, total = view.sheet.entries[link.cell].plain, Decimal(f"{link.centre(view.sheet):.12g}")
    found = [slip for slip in slips(printed, total, str(total)) if slip.cause != "decimal-point"]
    return bool(likeliest(found, significant(printed), MOST_CHANCE / 3))


def holds_if_round(view: View, link: Link) -> bool:
    def read(cell: Position, exact: bool = False) -> Interval:
        entry = view.sheet.entries[cell]
        digits = entry.plain.partition("e")[0].replace(".", "")
        zeros = len(digits) - len(digits.rstrip("0")) if entry.value else 0
        # 2.00 was hardly 2, but 12000 may well have been 12 thousand.
        half = entry.unit * 10.0 ** min(zeros, 1 if "." in entry.plain else 30) / 2
        return around(entry.value, half, half)

    (low, high), allowed = read(link.cell), link.evaluate(read)
    # Such a number may have been cut off as well.
    slack = (high - low) / 2 if high - low > 2 * view.sheet.entries[link.cell].unit else 0.0
    return not allowed or (low - slack <= allowed[1] and allowed[0] <= high + slack)


def _steps_otherwise(relation: Candidate, case: int) -> bool:
    """Whether a first line that the formula does not use is geometric, but for this step."""
    view, hows = relation.view, {operand.how for operand in relation.operands}
    if case not in view.sample or not (steps := hows & {"before", "after"}):
        return False
    for line in set(view.lines[:3]) - relation.sources - {relation.target}:
        other = view.numbers(Operand("after" if "after" in steps else "before", (line,)))
        logs = np.log(view.numbers(here(line))[0] / other[0])
        own, rest = logs[view.sample.index(case)], np.delete(logs, view.sample.index(case))
        rest = rest[np.isfinite(rest)]
        if len(rest) > 1 and np.ptp(rest) < _SAME_STEP < abs(own - rest.mean()):
            return True
    return False


def _fits_another(relation: Candidate, link: Link, case: int) -> bool:
    view = relation.view
    printed = view.sheet.entries[link.cell]
    own = [view.value(operand, view.cells(operand, case)) for operand in relation.operands]
    trials = [(form, way) for form in relation.family.forms for way in (own, own[::-1])]
    trials += [(relation.form, way) for way in _other_baselines(relation, own, case)]
    for form, operands in trials:
        gap, allowed = form.fit((printed.value, printed.unit / 2), list(np.array(operands)))
        if gap <= allowed < abs(printed.value) / 4:
            return True
    return False


def _fits_a_constant(relation: Candidate) -> bool:
    """Errors are taken against an exact value, and a better method's results may pass for it."""
    view = relation.view
    if [operand.how for operand in relation.operands] != ["here", "here"]:
        return False
    target = view.numbers(here(relation.target))
    own = [view.numbers(operand) for operand in relation.operands]
    for kept, replaced in (own, own[::-1]):
        # The arrays run over the constants and the cases.
        constants = replaced[:, np.isfinite(replaced[0]), None]
        for form, way in product(relation.family.forms, ([kept, constants], [constants, kept])):
            gap, allowed = form.fit(target, way)
            if ((gap <= allowed).sum(axis=1) == np.isfinite(target[0] + kept[0]).sum()).any():
                return True
    return False


def _other_baselines(
    relation: Candidate, own: list[tuple[float, float]], case: int
) -> Iterator[list[tuple[float, float]]]:
    """The operands, with one taken from another line of the case, or another case of its line."""
    view = relation.view
    in_one_case = all(operand.how == "here" for operand in relation.operands)
    for k, (how, lines) in enumerate(relation.operands if len(own) == 2 else ()):
        if in_one_case:
            cells = [view.cell(line, case) for line in view.lines if line != relation.target]
        else:
            cells = [view.cell(lines[0], other) for other in view.sample if how != "here"]
        for entry in filter(None, map(view.sheet.entries.get, cells)):
            yield [*own[:k], (entry.value, entry.unit / 2), *own[k + 1 :]]
