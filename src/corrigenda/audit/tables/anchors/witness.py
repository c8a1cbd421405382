"""Whether labels or order bear out what the numbers have linked, so that no swap is hidden.

Each test weighs a link against the same with two printed columns exchanged, and gives the two
opposite signs. A table and its swapped copy therefore cannot both pass.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import combinations
from math import inf

from corrigenda.audit.tables.anchors.resemblance import resemblance
from corrigenda.audit.tables.likeness import words

# What a common order or place is worth. A word in common is 2, and a first letter 0.5.
_ORDER, _ROW_ORDER, _PLACE = 0.55, 2.5, 0.95
# A label with so much in common with another is meant for it.
_MEANT = 0.6
_STATISTICS = frozenset(("±", "median", "sd", "se", "sem", "std", "stderr", "stdev"))
_MOST_PAIRS = 60_000


@dataclass(frozen=True)
class Axis:
    """The columns of both tables or their rows, each with its label."""

    ours: Mapping[int, str]
    theirs: Mapping[int, str]
    # Whether a printed line has a computed one's numbers.
    fits: Callable[[int, int], bool]
    # Whether its numbers are of the size of a computed one's, so that a mix-up would not show.
    is_near: Callable[[int, int], bool]
    # They are columns on the page.
    is_upright: bool
    # Further numbers of cells, which a script may well leave out.
    parts: frozenset[int] = frozenset()

    def score(self, a: int, x: int) -> float:
        return resemblance(self.ours[a], self.theirs[x]).score

    def is_rather(self, rival: tuple[int, int], link: tuple[int, int]) -> bool:
        """Whether the labels are meant for another pair, whose numbers disagree."""
        other, own = (resemblance(self.ours[a], self.theirs[x]) for a, x in (rival, link))
        return other.share >= _MEANT and other.score > own.score + _ORDER and not self.fits(*rival)


def contested(axis: Axis, links: Mapping[int, int], settled: Mapping[int, int]) -> set[int]:
    """Those of the links that rest on their numbers alone, or go against the labels."""
    if len(links) * (len(links) + len(axis.ours)) > _MOST_PAIRS:
        return set(links)
    found = set()
    for (a, x), (b, y) in combinations(links.items(), 2):
        lead = axis.score(a, x) + axis.score(b, y) - axis.score(a, y) - axis.score(b, x)
        # The long labels of rows share a word by chance, so only more overrules their order.
        lead += (_ORDER if axis.is_upright else _ROW_ORDER) if (a < b) == (x < y) else -_ORDER
        if lead <= 0 and not (axis.fits(a, y) and axis.fits(b, x)):
            found |= {a, b}
    paired = {**settled, **links}
    taken = set(paired.values())
    ours = [b for b in axis.ours if b not in paired]
    theirs = [y for y in axis.theirs if y not in taken][: _MOST_PAIRS // max(len(links), 1)]
    for a, x in links.items():
        if (
            any(axis.is_rather((a, y), (a, x)) for y in theirs)
            or any(axis.is_rather((b, x), (a, x)) for b in ours)
            or (axis.is_upright and not all(_beats(axis, a, b, paired) for b in ours))
        ):
            found.add(a)
    # A link that is in doubt holds no other in its place, from above or from below.
    firm = {a: x for a, x in paired.items() if a not in found}
    for a in (*sorted(links), *sorted(links, reverse=True)):
        if a in firm and _has_stand_in(axis, a, theirs, firm):
            del firm[a]
    return links.keys() - firm.keys()


def _has_stand_in(axis: Axis, a: int, spare: list[int], firm: Mapping[int, int]) -> bool:
    """Whether only the numbers set the partner of `a` apart from one of the spare lines."""
    x = firm[a]
    low = max((z for c, z in firm.items() if c < a and z < x), default=-1)
    high = min((z for c, z in firm.items() if c > a and z > x), default=inf)
    # A plain name means a result or its mean, rather than its spread or median.
    is_statistic = _is_statistic(axis.theirs[x]) or _is_statistic(axis.ours[a])
    return any(
        axis.score(a, y) >= axis.score(a, x) and axis.is_near(a, y) and not axis.fits(a, y)
        for y in spare
        if low < y < high and (is_statistic or not _is_statistic(axis.theirs[y]))
    )


def _is_statistic(label: str) -> bool:
    return not _STATISTICS.isdisjoint(words(label))


def _beats(axis: Axis, a: int, b: int, paired: Mapping[int, int]) -> bool:
    """Whether the partner of `a` would be refused to the unpaired `b`, had they been swapped."""
    x = paired[a]
    if b in axis.parts or axis.fits(b, x):
        return True
    others = [(c, y) for c, y in paired.items() if c != a]

    def misplacement(n: int) -> tuple[int, int, int]:
        """The links that it crosses, the words that it lacks of theirs, and its distance."""
        crossed = sum((n < c) != (x < y) for c, y in others)
        own = set(words(axis.ours[n]))
        kin = sum(len(own.intersection(words(axis.ours.get(c, "")))) for c, _ in others)
        c, y = max(((c, y) for c, y in others if y < x), key=lambda p: p[1], default=(-1, -1))
        return crossed, -kin, abs(n - c - (x - y))

    ours, rival = misplacement(a), misplacement(b)
    order = (ours < rival) - (ours > rival)
    return axis.score(a, x) - axis.score(b, x) + _PLACE * order > 0
