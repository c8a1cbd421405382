"""Which of two files' many tables are worth an attempt at pairing, by the words that they share."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.likeness import words
from corrigenda.audit.tables.readers.choice import Candidate

Picks = tuple[Candidate, Candidate]

# The most attempts and cells: for the tables with most words in common, and for the others.
_BUDGETS = (80, 1_000_000), (24, 100_000)
_MOST_PRINTED, _MOST_COMPUTED = 100, 2000
_SMALL, _LABELS = 5000, 60


class _Kind(NamedTuple):
    """Tables with one header. They are tried all or none, or one would seem to have no rival."""

    tables: list[Candidate]
    stems: set[str]
    cells: int


def shortlists(ours: Sequence[Candidate], theirs: Sequence[Candidate]) -> Iterator[list[Picks]]:
    left, right = _kinds(ours, _MOST_PRINTED), _kinds(theirs, _MOST_COMPUTED)
    pairs = [(len(a.stems & b.stems), a, b) for a in left for b in right]
    most = max((shared for shared, _, _ in pairs), default=0)
    pairs.sort(key=lambda pair: (not _are_whole(*pair[1:]), -pair[0], len(pair[2].tables)))
    for is_near, (attempts, room) in zip((True, False), _BUDGETS, strict=True):
        taken: list[Picks] = []
        for shared, a, b in pairs:
            if (2 * shared >= most or _are_whole(a, b)) == is_near:
                cells = a.cells * len(b.tables) + b.cells * len(a.tables)
                is_few = len(taken) + len(a.tables) * len(b.tables) <= attempts
                if is_few and (cells <= room or (is_near and not taken)):
                    taken += [(x, y) for x in a.tables for y in b.tables]
                    room -= cells
        yield taken


def nearest(ours: Sequence[Candidate], theirs: Sequence[Candidate]) -> list[Picks]:
    """Of the tables that are large enough: those with most words in common, or the file's own."""
    pairs = [
        (len(a.stems & b.stems), x, y)
        for a in _kinds(ours, _MOST_PRINTED)
        for b in _kinds(theirs, _MOST_COMPUTED)
        for x in a.tables[:2]
        for y in b.tables[:2]
        if _cells(y) >= x.rows * (len(x.header) - 1)
    ]
    most = max((shared for shared, _, _ in pairs), default=0)
    if most > 1:
        best = [(x, y) for shared, x, y in pairs if shared == most]
        # Two readers may find the same table.
        return list(
            {(id(x), y.line or y.item, y.title, y.rows): (x, y) for x, y in reversed(best)}.values()
        )
    return [(x, y) for _, x, y in pairs if ":" not in x.item + y.item]


def _are_whole(*kinds: _Kind) -> bool:
    return not any(kind.tables[0].item for kind in kinds)


def _kinds(found: Sequence[Candidate], most: int) -> list[_Kind]:
    groups = defaultdict(list)
    for one in found:
        reader = one.item.partition(":")[0] if one.item.startswith(("all:", "line:")) else ""
        groups[bool(one.item), reader, *one.header].append(one)
    return [
        _Kind(group, set().union(*map(_stems, group[:_LABELS])), sum(map(_cells, group)))
        for group in list(groups.values())[:most]
    ]


def _cells(one: Candidate) -> int:
    return one.rows * len(one.header)


def _stems(one: Candidate) -> set[str]:
    """Of its names, and of the labels of its rows, which may be the other table's names."""
    texts = list(one.header[:300])
    if _cells(one) <= _SMALL:
        with suppress(InputError):
            texts += [cell for row in one.read().rows[:_LABELS] for cell in row[:2]]
    named = (text for text in dict.fromkeys(texts) if text[:1] not in "0123456789+-.#")
    return {word[:3] for text in named for word in words(text) if word.isalpha()}
