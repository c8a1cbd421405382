"""The best few formulas for each line of a table, and how likely each is to fit by chance."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from corrigenda.scanning.tables.forms import Candidate, Family
from corrigenda.scanning.tables.relations import KINDS, totals
from corrigenda.scanning.tables.view import Operand, View, here

# With more lines than this only totals are looked for, which bounds the steps for a table.
MOST_LINES = 40
_KEPT_FOR_A_LINE = 6
_is_spread = re.compile(r"(?i)\b(?:s\.?[de]\b|std|stand|var|margin|unc|err|rms|ci\b)|[σ±]").search


def candidates(view: View) -> tuple[list[Candidate], int]:
    """And how many formulas were tried in all."""
    scored: dict[int, list[tuple[float, Candidate]]] = defaultdict(list)
    tried = 0
    kinds = KINDS if len(view.lines) <= MOST_LINES else (totals,)
    for kind in kinds if len(view.lines) > 1 and view.targets else ():
        for family in filter(lambda family: family.choices, kind.families(view)):
            lines = 1 if family.targets else len(view.targets)
            tried += len(family.forms) * len(family.choices) * lines
            for score, candidate in _sifted(view, family):
                scored[candidate.target].append((score, candidate))
    best = [sorted(own, key=lambda pair: -pair[0])[:_KEPT_FOR_A_LINE] for own in scored.values()]
    return [_weighed(candidate) for own in best for _, candidate in own], tried


def is_no_total(view: View, operand: Operand, case: int, value: float) -> bool:
    """A row of totals has rates and means in it too. They are no greater than their parts.

    Nor do spreads add up.
    """
    if operand.how != "sum":
        return False
    parts = [view.sheet.entries[cell].value for cell in view.cells(operand, case)]
    is_within = min(parts, default=-1) >= 0 and value <= max(parts)
    return is_within or bool(_is_spread(view.sheet.names[1 - view.axis][case]))


def _sifted(view: View, family: Family) -> Iterator[tuple[float, Candidate]]:
    """For each form and line, the choice of operands that most cells obey.

    The arrays run over the choices, the targets and the cases.
    """
    operands = [
        np.array([view.numbers(operand) for operand in column]).swapaxes(0, 1)[:, :, None]
        for column in zip(*family.choices, strict=True)
    ]
    lines = np.array(family.targets or view.targets)
    target = np.stack([view.numbers(here(line)) for line in lines.tolist()], axis=1)
    target, lines = (
        (target[:, :, None], lines[:, None]) if family.targets else (target, lines[None])
    )
    firsts = np.array([[operand.lines[0] for operand in choice] for choice in family.choices])
    distance = abs(firsts[:, :, None] - lines[:, None])
    # Nearer lines win a tie, and no line follows from itself.
    handicap = np.where(distance.min(axis=1) == 0, np.inf, distance.sum(axis=1) * 1e-4)
    plain = abs(target[0])
    for operand, array in zip(family.choices[0], operands, strict=True):
        if operand.how == "here":
            plain = np.minimum(plain, abs(array[0] - target[0]))
    for form in family.forms:
        gap, allowed = form.fit(target, operands)
        fits = gap <= allowed
        telling = (fits & (allowed < plain)).sum(axis=2)
        if not telling.any():
            continue
        failing = (gap > allowed).sum(axis=2)
        score = telling - 0.49 * failing - handicap - form.rank * 1e-3
        if family.targets:
            # A small part hides in the rounding, so of runs that fit alike the closest wins.
            score -= 0.1 * np.where(fits, gap / (gap + target[1] + 1e-300), 0).mean(axis=2)
            best = {family.targets[k]: (k, 0) for k in np.argsort(score[:, 0]).tolist()}
        else:
            rows = score.argmax(axis=0).tolist()
            best = {view.targets[t]: (k, t) for t, k in enumerate(rows)}
        for line, at in best.items():
            if score[at] > 0:
                yield score[at], Candidate(view, family, form, line, family.choices[at[0]])


def _weighed(candidate: Candidate) -> Candidate:
    """An unrelated number is taken to be anywhere between the cell and its nearest likeness.

    That is zero, an input, or a cell already counted. So a column of equal numbers counts once,
    and a sum with one large term hardly at all.
    """
    view, operands = candidate.view, candidate.operands
    target = view.numbers(here(candidate.target))
    gaps, allowances = candidate.form.fit(target, [view.numbers(operand) for operand in operands])
    counted, logarithm = [0.0], 0.0
    columns = view.sample, *target.tolist(), gaps.tolist(), allowances.tolist()
    for case, value, rounding, gap, allowed in zip(*columns, strict=True):
        if not math.isfinite(gap + allowed):
            continue
        if gap > allowed:
            is_summary = view.summary(case)
            candidate.failing += not (is_summary or is_no_total(view, operands[0], case, value))
            continue
        candidate.agreeing += 1
        cells = [cell for operand in operands for cell in view.cells(operand, case)]
        inputs = [view.sheet.entries[cell].value for cell in cells]
        # A baseline against itself gives one of these.
        trivial = (1.0, 100.0) if len(set(inputs)) < len(inputs) else ()
        # A mean is always near some of its parts, but could be anywhere among them.
        is_mean = operands[0].how == "mean"
        near = [value + (max(inputs) - min(inputs)) / 4] if is_mean else inputs
        room = min(abs(value - other) for other in (*counted, *near, *trivial))
        if not (candidate.form.settles and candidate.is_named and rounding < 0.5):
            counted.append(value)
        # Counts, and numbers that add up exactly, did not need their rounding.
        is_exact = gap <= (rounding if all(x.is_integer() for x in inputs) else abs(value) * 1e-12)
        window = rounding if is_exact else allowed
        if 0 < window < room:
            logarithm += math.log(window / room)
            candidate.telling += 1
    ways = math.comb(candidate.agreeing + candidate.failing, candidate.failing)
    candidate.chance = min(ways * math.exp(logarithm), 1.0)
    return candidate
