"""Guesses at which names are meant for each other: by their words, and then by their order.

No guess looks at a result. `doubts.py` takes back those that the results do not bear out.
"""

import re
import unicodedata
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache

from corrigenda.audit.latex.text import GREEK, without_latex
from corrigenda.audit.numbers.headings import split_header
from corrigenda.audit.tables.names import folded

Words = frozenset[str]

ALIKE, ORDER, KEYS, NUMBERS = "by a like name", "by order", "by its keys", "by its numbers"
# Every name is held against every other.
_MOST_NAMES = 300
_ROUNDS = 2
_CITATION = re.compile(r"\[[0-9, –-]+\]|\^\{[*†‡a-z,]{1,3}\}$")
_CAMEL = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
_WORD = re.compile(r"(?:(?<![\w)}])-)?[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]{1,2}\b)?|[α-ω∞±]|[^\W\d_α-ω]+")
_FILLERS = frozenset(("of", "the", "in", "no", "number", "num", "value"))
_SPREADS = frozenset(("err", "error", "sd", "se", "sem", "sigma", "std", "stderr", "stdev", "unc"))
_UNACCENTED = {n: unicodedata.normalize("NFD", chr(n))[0] for n in range(0xC0, 0x180)}
_SYNONYMS = {"∞": "inf", "infty": "inf", "percent": "pct"}
_SYNONYMS |= dict.fromkeys(("average", "averages", "avg", "avgs"), "mean")


@lru_cache(maxsize=4096)
def words(name: str) -> tuple[str, ...]:
    """Its words and numbers, each in one spelling."""
    text = without_latex(name) if "\\" in name else name
    text = unicodedata.normalize("NFKC", text[:200]).replace("−", "-").replace("%", " pct ")
    text = text.translate(_UNACCENTED)
    found = _WORD.findall(_CAMEL.sub(" ", text).casefold())
    return tuple(
        f"{Decimal(word).normalize():g}" if word[-1] in "0123456789" else _spelled(word)
        for word in found
    )


def pair_alike(left: Mapping[int, str], right: Mapping[int, str]) -> dict[int, int]:
    """Names of which each is like the other and like no third. The closest likeness goes first."""
    if max(len(left), len(right)) > _MOST_NAMES:
        return {}
    pairs: dict[int, int] = {}
    for form, is_like in _LIKENESSES:
        taken = set(pairs.values())
        ours = {i: form(name) for i, name in left.items() if i not in pairs}
        theirs = {j: form(name) for j, name in right.items() if j not in taken}
        found = [
            (i, j) for i, a in ours.items() for j, b in theirs.items() if a and b and is_like(a, b)
        ]
        claims, offers = Counter(i for i, _ in found), Counter(j for _, j in found)
        pairs |= {i: j for i, j in found if claims[i] == offers[j] == 1}
    sure = dict(pairs)
    # Each pair that is settled may end a tie between others.
    for _ in range(_ROUNDS):
        taken = set(pairs.values())
        pairs |= _pair_closest(
            {i: name for i, name in left.items() if i not in pairs},
            {j: name for j, name in right.items() if j not in taken},
        )
    if len(pairs) < len(left) - 1 and len(pairs) > len(sure):
        # A likeness in part, for some of the names, counts for less than the order of all.
        taken = set(sure.values())
        spare = sorted(left.keys() - sure.keys()), sorted(right.keys() - taken)
        ordered = pair_in_order(*spare, sure)
        if len(ordered) == len(spare[0]):
            return sure | {i: j for i, j in pairs.items() if ordered.get(i) == j}
    return pairs


def pair_in_order(
    left: Sequence[int], right: Sequence[int], known: Mapping[int, int]
) -> dict[int, int]:
    """Between the same two known pairs, as many on one side as on the other.

    Where the known pairs cross, the two tables have no order in common.
    """
    ours = sorted(known)
    theirs = [known[i] for i in ours]
    if theirs != sorted(theirs):
        return {}
    gaps: dict[int, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for i in left:
        gaps[bisect_left(ours, i)][0].append(i)
    for j in right:
        gaps[bisect_left(theirs, j)][1].append(j)
    return {i: j for a, b in gaps.values() if len(a) == len(b) for i, j in zip(a, b, strict=True)}


def _spelled(word: str) -> str:
    return _SYNONYMS.get(word, word if word.isascii() else folded(word))


def _run_together(name: str) -> Words:
    return frozenset(filter(None, ["".join(words(name))]))


def _in_latin(name: str) -> Words:
    """As a program spells it: sxx for σ_xx."""
    return frozenset(filter(None, ["".join(w[0] if w in GREEK else w for w in words(name))]))


def _all_words(name: str) -> Words:
    return frozenset(words(name))


@lru_cache(maxsize=4096)
def _main_words(name: str) -> Words:
    found = _all_words(_CITATION.sub("", split_header(name).name))
    return found - _FILLERS or found


def _within(a: Words, b: Words) -> bool:
    return a <= b or b <= a


def is_short_for(x: str, y: str) -> bool:
    if x == "±":
        return y in _SPREADS
    x = x.removesuffix("s") if len(x) > 3 else x
    return x == y or (len(x) >= 3 and x.isalpha() and y.startswith(x))


def _shared(a: Words, b: Words) -> int:
    """How many words of the one stand in the other, whole or by three letters and more."""
    return sum(x in b or any(is_short_for(x, y) or is_short_for(y, x) for y in b) for x in a)


def _abbreviates(a: Words, b: Words) -> bool:
    fewer, more = sorted((a, b), key=len)
    return _shared(fewer, more) == len(fewer)


def _pair_closest(left: Mapping[int, str], right: Mapping[int, str]) -> dict[int, int]:
    """Names that each have more words in common with the other than with any third."""
    scores = {(i, j): _closeness(a, b) for i, a in left.items() for j, b in right.items()}
    pairs: dict[int, int] = {}
    # The scores of each name, best first. A tie leaves it unpaired.
    ours, theirs = defaultdict(list), defaultdict(list)
    for (i, j), score in sorted(scores.items(), key=lambda entry: -entry[1]):
        ours[i].append((score, j))
        theirs[j].append(score)
    for i, ((score, j), *others) in ours.items():
        is_best = all(s < score for s, _ in others[:1]) and all(s < score for s in theirs[j][1:2])
        if is_best and score == theirs[j][0] > 0:
            pairs[i] = j
    return pairs


@lru_cache(maxsize=2**14)
def _closeness(ours: str, theirs: str) -> float:
    """Above 0 if most of the shorter name is in the longer, and no number differs."""
    a, b = _all_words(ours), _all_words(theirs)
    # A unit or a filler counts only if both have it.
    a, b = _main_words(ours) | (a & b), _main_words(theirs) | (a & b)
    a, b = a | (b & initials(ours)), b | (a & initials(theirs))
    fewer, more = sorted((a, b), key=len)
    shared = _shared(fewer, more)
    if not _within(*(frozenset(w for w in name if w[-1].isdigit()) for name in (a, b))):
        return 0
    length = len(words(ours)) + len(words(theirs))
    return shared + shared / (len(more) + length / 100) if 2 * shared > len(fewer) else 0


@lru_cache(maxsize=4096)
def initials(name: str) -> Words:
    """Of each run of words: bmi for body mass index."""
    spellings = ("".join(w[0] for w in words(name) if w not in skip) for skip in ((), _FILLERS))
    return frozenset(
        letters[i : i + n]
        for letters in spellings
        for n in range(2, 6)
        for i in range(len(letters) - n + 1)
    )


# Those that take in every word of both names.
_LIKENESSES: list[tuple[Callable[[str], Words], Callable[[Words, Words], bool]]] = [
    (_run_together, frozenset.__eq__),
    (_all_words, frozenset.__eq__),
    (_main_words, frozenset.__eq__),
    (_in_latin, frozenset.__eq__),
    (_main_words, lambda a, b: len(a) == len(b) and _abbreviates(a, b)),
]
