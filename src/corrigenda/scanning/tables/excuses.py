"""Why an honest cell may break a true relation."""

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
from corrigenda.audit.tables.derived.sheet import ROW, Position
from corrigenda.scanning.tables.forms import Candidate
from corrigenda.scanning.tables.sieve import is_no_total
from corrigenda.scanning.tables.view import Operand, View, here

CLOSE = "It is off by little more than rounding, as if from numbers that were rounded twice."
# So many times the gap that rounding allows.
_CLOSE = 3
_SAME_STEP = 0.1
_is_two = re.compile(r"[0-9][%)]?;? [-+−]?\.?[0-9]").search
# In 15 ± 8e-3 the power may be that of the 8 alone.
_has_open_power = re.compile(r"(?:±|\+/-)[^)\]]*(?:[0-9][eE][-+−]?[0-9]|10\^)").search
_has_mark = re.compile(r"[*†‡§¶]|\^\{?[a-z,]{1,3}\}?$|[ᵃᵇᶜᵈᵉᶠ]").search


def excuse(relation: Candidate, link: Link) -> str:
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
    if (word := view.summary(case)) and (not is_linear or word in ("median", "geomean")):
        return "A total or a mean need not follow the formula of its parts."
    if len(link.inputs) < sum(len(operand.lines) for operand in relation.operands):
        return "Some of its inputs are not printed."
    lines = relation.target, *relation.sources
    if any(
        cell[view.axis] in lines and _is_two(rows[cell[0]][cell[1]]) for cell in sheet.unreadable
    ):
        return "Other cells hold two numbers each, so the rows may not have been read apart."
    if _is_ragged(relation, link):
        return "Its row is filled unlike the others, so its cells may not be in their columns."
    if printed.value in (0, 1, 100):
        return "It may mark a new baseline, or stand for no value."
    if any(_has_mark(rows[i][j]) for i, j in (link.cell, *link.inputs, (link.cell[ROW], 0))):
        return "A footnote may explain it."
    if any(_has_open_power(rows[i][j]) for i, j in (link.cell, *link.inputs)):
        return "A power of ten after ± may belong to the uncertainty alone."
    if "±" in rows[link.cell[0]][link.cell[1]] and not relation.form.adds:
        return "It may be a mean over runs, which the means of its inputs do not give."
    if _holds_if_round(view, link):
        return "It holds if the zeros at the end of a number only fill its places."
    low, high = link.allowed
    if abs(printed.value - (low + high) / 2) <= _CLOSE * (high - low + printed.unit) / 2:
        return CLOSE
    if _steps_otherwise(relation, case):
        return "The mesh, or the step, changes here by another ratio than elsewhere."
    if _fits_another(relation, link, case):
        return "It fits another baseline, or another formula of the same kind."
    if _adds_up_more(relation, link, case):
        return "It is the sum of a longer run of lines."
    if _fits_a_constant(relation):
        return "Its whole line fits one reference value, which another line only comes close to."
    return ""


def _is_mistyped(view: View, link: Link) -> bool:
    """By a slip that a rate would hardly resemble. A mean of ten looks like a moved point."""
    printed, total = view.sheet.entries[link.cell].plain, Decimal(f"{link.centre(view.sheet):.12g}")
    found = [slip for slip in slips(printed, total, str(total)) if slip.cause != "decimal-point"]
    return bool(likeliest(found, significant(printed), MOST_CHANCE / 3))


def _is_ragged(relation: Candidate, link: Link) -> bool:
    view, entries = relation.view, relation.view.sheet.entries
    if view.axis == ROW:
        cells = (link.cell, *link.inputs)
        beside = ((i, j + step) for i, j in cells for step in (-1, 1) if j + step in view.cases)
        return any(not view.sheet.table.rows[i][j] for i, j in beside)
    filled = [[(i, j) in entries for j in view.targets] for i in (link.cell[ROW], *view.sample)]
    # The sample may hold this row too.
    return filled.count(filled[0]) <= 1 + (link.cell[ROW] in view.sample)


def _holds_if_round(view: View, link: Link) -> bool:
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


def _adds_up_more(relation: Candidate, link: Link, case: int) -> bool:
    """Where the other totals left a line out, this one may be the one that is right."""
    view, operand = relation.view, relation.operands[0]
    if operand.how != "sum":
        return False
    before = [line for line in view.targets if line < min(operand.lines)][::-1]
    after = [line for line in view.targets if line > max(operand.lines)]
    further = before if relation.target > max(operand.lines) else after
    printed, (low, high) = view.sheet.entries[link.cell], link.allowed
    for entry in filter(None, (view.sheet.entries.get(view.cell(k, case)) for k in further[:2])):
        low, high = low + entry.value - entry.unit / 2, high + entry.value + entry.unit / 2
        if low - printed.unit / 2 <= printed.value <= high + printed.unit / 2:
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
