"""Find the least change that makes an equation hold, and confirm it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from mpmath import mp

from corrigenda.audit.formulas.point import DIGITS
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.search.rewrite import Edit, rewritten
from corrigenda.audit.formulas.search.spelling import laid_out
from corrigenda.audit.formulas.search.stages import Search, is_inexact
from corrigenda.audit.formulas.search.subject import subject_of
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.trial import Trial, trials


@dataclass(frozen=True)
class Repair:
    text: str
    edits: list[Edit]
    # Of a search for one edit: others about as likely, each in another place, that hold too.
    rivals: tuple["Repair", ...] = ()

    @property
    def cause(self) -> str:
        return "+".join(dict.fromkeys(edit.cause for edit in self.edits))

    @property
    def words(self) -> str:
        counts = Counter(edit.words for edit in self.edits)
        return "; ".join(words + f", in {n} places" * (n > 1) for words, n in counts.items())


def find_repair(
    printed: str,
    formula: Node,
    premises: Premises,
    outcomes: list[Trial],
    one_edit: bool,
    brief: bool,
) -> Repair | None:
    """In a chain, each side that differs from the trusted ones is mended on its own.

    A brief search, for when a correction is known, spends little on derivatives and limits.
    If an equation of two sides could not be evaluated, its outcomes may be those with the doubt.
    """

    def repair(edits: list[Edit], rivals: Sequence[Edit] = ()) -> Repair | None:
        if not (repaired := rewritten(formula, edits)):
            return None
        others = tuple(filter(None, (repair([edit]) for edit in rivals)))
        edits.sort(key=lambda edit: edit.target.span or (0, 0))
        return Repair(laid_out(repaired, printed), edits, others)

    with mp.workdps(DIGITS), np.errstate(all="ignore"):
        for edits, search in _ways(formula, premises, outcomes, one_edit, brief):
            if found := repair(edits, search.choice.rivals(edits[0]) if one_edit else ()):
                return found
    return None


def _ways(
    formula: Node, premises: Premises, outcomes: list[Trial], one_edit: bool, brief: bool
) -> Iterator[tuple[list[Edit], Search]]:
    """Each with the search that found its last edit."""
    sides = formula.children
    subject = subject_of(formula, premises)
    if len(sides) == 2:
        search = Search(formula, None, subject, premises, outcomes, one_edit)
        if edits := search.run(brief):
            yield edits, search
        return
    if is_inexact(formula, premises):
        yield from _in_one_link(formula, premises, outcomes, one_edit)
        return
    places = range(len(sides))
    groups = {tuple(j for j in places if all(t.agree(k, j) for t in outcomes)) for k in places}
    for trusted in sorted(filter(None, groups), key=lambda group: (-len(group), group)):
        others = [k for k in places if k not in trusted]
        if not others or (one_edit and others[1:]):
            return
        anchor = min(trusted, key=lambda k: len(sides[k].text))
        found: list[Edit] = []
        for k in others:
            pair = sorted((anchor, k))
            link = Node("relation", "", tuple(sides[j] for j in pair), ("", "="))
            own = [
                replace(t, sides=[t.sides[j] for j in pair], broken=None if t.agree(*pair) else 0)
                for t in outcomes
            ]
            lone = subject if 0 in pair else None
            search = Search(link, sides[anchor], lone, premises, own, one_edit)
            if not (edits := search.run(brief)):
                break
            found += edits
        else:
            yield found, search


def _in_one_link(
    formula: Node, premises: Premises, outcomes: list[Trial], one_edit: bool
) -> Iterator[tuple[list[Edit], Search]]:
    """Sides that are only nearly equal cannot be grouped by their values."""
    k = min(outcomes, key=Trial.rank).broken or 0
    link = Node("relation", "", formula.children[k : k + 2], ("", formula.operators[k + 1]))
    own = [
        replace(t, sides=t.sides[k : k + 2], broken=0 if t.broken == k else None) for t in outcomes
    ]
    search = Search(link, None, None, premises, own, one_edit)
    edits = search.run()
    repaired = rewritten(formula, edits)
    if edits and repaired and all(outcome.holds for outcome in trials(repaired, premises)):
        yield edits, search
