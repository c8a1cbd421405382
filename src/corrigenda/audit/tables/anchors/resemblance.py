"""How much two labels have in common, down to an abbreviation or a first letter."""

import re
from functools import lru_cache
from typing import NamedTuple

from corrigenda.audit.tables.likeness import initials, is_short_for, words

# How well a word is found: by its beginning or its sense, within another, by some of its letters.
_WELL, _WITHIN, _SKETCHED, _FAINTLY = 0.9, 0.6, 0.45, 0.25
_POWER = re.compile(r"(?:([0-9.]+) ?[×·] ?)?10\^\{([-−]?[0-9]{1,2})\}")
_THOUSANDS = re.compile(r"(?<=[0-9])[ ,](?=000(?![0-9]))")
_IDLE = re.compile(r"(?i)(?<![a-z])(?:values?|of|the|and)(?![a-z])")
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
# Words that scripts and papers use for one thing.
_SENSES = [
    frozenset(sense.split())
    for sense in (
        "rate order eoc slope convergence",
        "mean mu avg",
        "median med",
        "sd std sigma stdev se sem stderr deviation err error unc uncertainty",
        "n count number samples observations obs nobs size total",
        "time t runtime seconds secs elapsed wall cpu duration",
        "estimate coef coefficient beta",
        "p prob pr probability pval",
        "statistic stat t z",
        "low lower lo lb ll min minimum lwr",
        "high upper hi ub ul max maximum upr",
        "pct percentage share fraction proportion",
        "exact analytical analytic reference ref true theory",
        "present ours proposed",
        "before pre initial",
        "after post final",
        "difference diff delta change",
        "without no wo false off 0",
        "with yes true on 1",
        *(f"{n} {roman}" for n, roman in enumerate(_ROMAN, 1)),
    )
]


class Resemblance(NamedTuple):
    # The words of each that the other has, in all. What rivals share cancels between them.
    score: float
    # The share of the words of both that are found.
    share: float
    # Every word of one of them is found, and no number is at odds.
    covers: bool
    # Likewise, though some of the words only by their first letter.
    sketches: bool = False


@lru_cache(maxsize=2**16)
def resemblance(ours: str, theirs: str) -> Resemblance:
    ours, theirs = _spelled(ours), _spelled(theirs.replace("50%", "median 50"))
    a, b = _found(ours, theirs), _found(theirs, ours)
    if not (a and b):
        return Resemblance(0.0, 0.0, False)
    score = sum(a.values()) + sum(b.values())
    if all(any(w[-1].isdigit() and not s for w, s in side.items()) for side in (a, b)):
        return Resemblance(score, 0.0, False)
    least = max(min(side.values()) for side in (a, b))
    share = score / (len(a) + len(b))
    covers = least >= _SKETCHED
    return Resemblance(score, share, covers, covers or (least > 0 and max(a.values()) == 1))


@lru_cache(maxsize=4096)
def _spelled(label: str) -> str:
    """With numbers as programs write them, a gap before capitals, and no idle word."""
    label = _POWER.sub(lambda found: f" {found[1] or 1}e{found[2].replace('−', '-')} ", label)
    label = _HUMP.sub(" ", _THOUSANDS.sub("", label))
    return bare if words(bare := _IDLE.sub(" ", label)) else label


def _found(label: str, other: str) -> dict[str, float]:
    others, joined, letters = words(other), _runs(other), initials(other)
    return {
        word: 1.0
        if word in others or word in joined
        else max([_WELL * (word in letters), *(_likeness(word, w) for w in others)])
        for word in words(label)
    }


@lru_cache(maxsize=4096)
def _runs(label: str) -> frozenset[str]:
    """Neighbouring words as a program joins them: coview for Co-View."""
    found = [word if word.isalpha() else " " for word in words(label)]
    return frozenset("".join(found[i : i + n]) for n in (2, 3) for i in range(len(found)))


@lru_cache(maxsize=2**16)
def _likeness(x: str, y: str) -> float:
    if is_short_for(x, y) or is_short_for(y, x):
        return _WELL
    short, long = sorted((x, y), key=len)
    if any(x in sense and y in sense for sense in _SENSES):
        return _WITHIN
    if not (short.isalpha() and long.isalpha()):
        return 0.0
    if len(short) > 2 and (x.removesuffix("s") in y or y.removesuffix("s") in x):
        return _WITHIN
    if short[0] != long[0]:
        return 0.0
    letters = iter(long)
    if len(short) > 1 and all(letter in letters for letter in short):
        return _SKETCHED if len(short) > 2 or long.startswith(short) else _FAINTLY
    return _FAINTLY * (len(short) == 1)
