"""Which candidates are relations of the authors', once chance is ruled out."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence

from corrigenda.scanning.tables.forms import Candidate

# The most that the chance, times the number tried, may be: where the header names such a line,
# and where nothing does.
_IF_NAMED, _IF_NOT = 0.02, 0.001


def accepted(tables: Mapping[str, tuple[Sequence[Candidate], int]]) -> dict[str, list[Candidate]]:
    """From each table's candidates and the number of formulas that were tried on it."""
    sure = {
        name: _independent([one for one in found if _stands_alone(one, tried)])
        for name, (found, tried) in tables.items()
    }
    agreeing: Counter[object] = Counter()
    for one in (one for own in sure.values() for one in own):
        agreeing[one.shape] += one.agreeing - one.failing
    chosen = {}
    for name, (found, _) in tables.items():
        for one in found:
            one.backing = agreeing[one.shape] - (one.agreeing - one.failing) * (one in sure[name])
        # A sister says which formula to try, so it is the only one tried.
        sisters = [one for one in found if one.backing > 1 and _is_unlikely(one, 1, _IF_NAMED)]
        chosen[name] = _independent(list(dict.fromkeys([*sure[name], *sisters])))
    return chosen


def _stands_alone(candidate: Candidate, tried: int) -> bool:
    if candidate.is_named and _is_unlikely(candidate, _simpler(candidate), _IF_NAMED):
        return candidate.telling > candidate.failing or candidate.telling == candidate.failing == 2
    return candidate.telling > 2 and _is_unlikely(candidate, tried, _IF_NOT)


def _is_unlikely(candidate: Candidate, tried: int, most: float) -> bool:
    return candidate.agreeing >= candidate.failing and candidate.chance * tried <= most


def _simpler(candidate: Candidate) -> int:
    """Under a header that names it: the formulas as common as this, on lines as near."""
    view = candidate.view
    # A word in the header of every line, such as a per cent sign, singles out none.
    named = [k for k in view.targets if candidate.form.words.search(view.label(k))]
    vagueness = len(named) ** 2 if 2 * len(named) > len(view.targets) else 1
    if candidate.operands[0].how in ("sum", "mean"):
        return vagueness * max(len(view.targets) - len(candidate.sources), 1)
    place = view.lines.index(candidate.target)
    distances = [
        2 * abs(view.lines.index(k) - place) - 1 for k in candidate.sources if k in view.targets
    ]
    rivals = sum(form.rank <= candidate.form.rank for form in candidate.family.forms)
    return vagueness * rivals * candidate.form.rank * math.prod(distances)


def _independent(found: Sequence[Candidate]) -> list[Candidate]:
    """One formula for a line, and none that only turns another round."""
    chosen: list[Candidate] = []
    for one in sorted(found, key=_merit):
        others = [other for other in chosen if other.view is one.view]
        if not any(other.target == one.target for other in others) and not _is_circular(
            one, others
        ):
            chosen.append(one)
    return chosen


def _merit(one: Candidate) -> tuple[float, ...]:
    """Results mostly stand after their inputs."""
    is_last = one.target > max(one.sources)
    # An order of 2 is also the ratio of errors of order 1, which may stand in the next column.
    is_order = one.is_named and one.form.settles
    fit = one.failing - one.agreeing
    return not is_order, fit, not one.is_named, not is_last, _simpler(one), one.chance


def _is_circular(one: Candidate, others: Sequence[Candidate]) -> bool:
    """Whether the others already tie its line to its sources."""
    known = set(one.sources)
    for _ in others:
        for other in others:
            if len(unknown := {other.target, *other.sources} - known) == 1:
                known |= unknown
    behind = set(one.sources)
    for _ in others:
        behind.update(*(other.sources for other in others if other.target in behind))
    return one.target in known | behind
