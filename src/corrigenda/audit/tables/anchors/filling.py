"""Links the rows and columns whose numbers disagree, as a slip's do, by their labels or order."""

from collections import Counter
from collections.abc import Callable, Mapping

from corrigenda.audit.tables.anchors.linking import Linker, Links
from corrigenda.audit.tables.anchors.resemblance import resemblance
from corrigenda.audit.tables.anchors.witness import Axis
from corrigenda.audit.tables.likeness import ALIKE, KEYS, ORDER, pair_alike, pair_in_order

_MOST_PAIRS = 20_000
Labels = Mapping[int, str]
# Of a printed row or column, and a computed one.
Test = Callable[[int, int], bool]


def fill_rows(linker: Linker, axis: Axis) -> dict[int, str]:
    ours, theirs = _left(axis, linker.rows)
    by_keys: Links = {}
    if len(ours) * len(theirs) <= _MOST_PAIRS and linker.columns.keys() & linker.printed.keys:
        found = [(i, m) for i in ours for m in theirs if set(linker.key_fits(i, m)) == {1}]
        claims, offers = Counter(i for i, _ in found), Counter(m for _, m in found)
        is_all = all(j in linker.columns and j in linker.numeric for j in linker.printed.keys)
        by_keys = {i: m for i, m in found if claims[i] == offers[m] == 1 and is_all}
    linker.rows |= by_keys

    def may_pair(i: int, m: int) -> bool:
        """Not if the computed row has the numbers of another with as good a label."""
        fits = linker.row_fits(i, m, linker.columns.keys() - linker.printed.keys)
        if fits[1:] and 1 not in fits and axis.score(i, m) < 1:
            return False  # nothing but its place speaks for it
        rivals = (b for b in axis.ours if b != i and linker.ours[b] and axis.fits(b, m))
        return -1 not in linker.key_fits(i, m) and (
            axis.fits(i, m) or all(axis.score(b, m) < max(axis.score(i, m), 1) for b in rivals)
        )

    def half_agrees(i: int, m: int) -> bool:
        fits = linker.row_fits(i, m, linker.columns.keys() - linker.printed.keys)
        return 1 in fits and sum(fits) >= 0

    return dict.fromkeys(by_keys, KEYS) | fill(axis, linker.rows, may_pair, half_agrees)


def _next_in_line(ours: Labels, theirs: Labels, links: Links, agrees: Test) -> Links:
    """Those that stand next to a linked one in both tables, and agree too little to be linked."""
    found: Links = {}
    for a, x in ((a + step, x + step) for a, x in links.items() for step in (1, -1)):
        if (
            a in ours
            and x in theirs
            and a not in found
            and x not in found.values()
            and agrees(a, x)
        ):
            found[a] = x
    return found


def _left(axis: Axis, links: Links) -> tuple[dict[int, str], dict[int, str]]:
    taken = set(links.values())
    return (
        {a: label for a, label in axis.ours.items() if a not in links},
        {x: label for x, label in axis.theirs.items() if x not in taken},
    )


def fill(axis: Axis, links: Links, may_pair: Test, agrees: Test) -> dict[int, str]:
    """Adds to the links, and says how each new one was found."""
    hows: dict[int, str] = {}
    steps: list[tuple[Callable[[Labels, Labels], Links], str]] = [
        (lambda a, b: _covering(a, b, links), ALIKE),
        (pair_alike, ALIKE),
        # The last one left on each side needs no common order.
        (lambda a, b: pair_in_order([*a], [*b], links if len(a) + len(b) > 2 else {}), ORDER),
        (lambda a, b: _next_in_line(a, b, links, agrees), ORDER),
    ]
    for pair, how in steps:
        if all(left := _left(axis, links)):
            found = {a: x for a, x in pair(*left).items() if may_pair(a, x)}
            links |= found
            hows |= dict.fromkeys(found, how)
    return hows


def _covering(ours: Labels, theirs: Labels, links: Links) -> Links:
    """Labels of which one is all in the other, and each is like no third as much."""
    if len(ours) * len(theirs) > _MOST_PAIRS:
        return {}
    like = {(a, x): resemblance(p, c) for a, p in ours.items() for x, c in theirs.items()}
    return {
        a: x
        for (a, x), own in like.items()
        if (own.covers or (own.sketches and all((a < b) == (x < y) for b, y in links.items())))
        and all(like[a, y].share < own.share for y in theirs if y != x)
        and all(like[b, x].share < own.share for b in ours if b != a)
    }
