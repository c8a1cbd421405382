"""Find the least change that makes an equation hold, and confirm it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, islice

import numpy as np
from mpmath import mp

from corrigenda.audit.formulas.arithmetic import Undefined
from corrigenda.audit.formulas.point import DIGITS, Field
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.readings import antiderivatives, has_double_sign
from corrigenda.audit.formulas.remainders import remainders
from corrigenda.audit.formulas.search.degenerate import is_degenerate, is_identity
from corrigenda.audit.formulas.search.direct import direct_singles
from corrigenda.audit.formulas.search.goal import SLACK
from corrigenda.audit.formulas.search.grid import Grid, Work
from corrigenda.audit.formulas.search.ledger import Candidate, Ledger
from corrigenda.audit.formulas.search.rewrite import Edit, rewritten
from corrigenda.audit.formulas.search.screen import Screen
from corrigenda.audit.formulas.search.spelling import laid_out
from corrigenda.audit.formulas.search.subject import subject_of
from corrigenda.audit.formulas.search.vocabulary import Vocabulary, size
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.trial import POINTS_WITH_CASES, Trial, trial, trials
from corrigenda.audit.formulas.validate import formula_faults

FRESH_POINTS = 3
_MAX_BUILT = 200
_MAX_CONFIRMED = 12
# What a quick screen finds below this cost, a thorough one would not better.
_CHEAP = 1.35
# Only in a short formula do different single edits often have the same effect.
_SHORT = 100
_STEPS, _STEPS_IF_BRIEF = 60_000, 8_000
_STEPS_FOR_LIMITS = 8_000
_STEPS_FOR_FINE = 250_000
_WITH_LIMITS = {"integral", "sum", "prod", "at", "limit", "limit_above", "limit_below"}
_BRINGING_SYMBOLS = ("symbol", "missing-factor", "missing-term")


@dataclass(frozen=True)
class Repair:
    text: str
    edits: list[Edit]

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
    """
    with mp.workdps(DIGITS), np.errstate(all="ignore"):
        for edits in _ways(formula, premises, outcomes, brief):
            repaired = rewritten(formula, edits)
            if repaired and not (one_edit and len(edits) > 1):
                edits.sort(key=lambda edit: edit.target.span or (0, 0))
                return Repair(laid_out(repaired, printed), edits)
    return None


def _ways(
    formula: Node, premises: Premises, outcomes: list[Trial], brief: bool
) -> Iterator[list[Edit]]:
    sides = formula.children
    subject = subject_of(formula, premises)
    if len(sides) == 2:
        if edits := _Search(formula, None, subject, premises, outcomes).run(brief):
            yield edits
        return
    if _is_inexact(formula, premises):
        yield from _in_one_link(formula, premises, outcomes)
        return
    places = range(len(sides))
    groups = {tuple(j for j in places if all(t.agree(k, j) for t in outcomes)) for k in places}
    for trusted in sorted(filter(None, groups), key=lambda group: (-len(group), group)):
        anchor = min(trusted, key=lambda k: len(sides[k].text))
        found: list[Edit] = []
        for k in (k for k in places if k not in trusted):
            pair = sorted((anchor, k))
            link = Node("relation", "", tuple(sides[j] for j in pair), ("", "="))
            own = [
                replace(t, sides=[t.sides[j] for j in pair], broken=None if t.agree(*pair) else 0)
                for t in outcomes
            ]
            lone = subject if 0 in pair else None
            if not (edits := _Search(link, sides[anchor], lone, premises, own).run(brief)):
                break
            found += edits
        else:
            yield found


def _is_inexact(formula: Node, premises: Premises) -> bool:
    return "≈" in formula.operators or bool(remainders(formula, premises.point(0)))


def _in_one_link(formula: Node, premises: Premises, outcomes: list[Trial]) -> Iterator[list[Edit]]:
    """Sides that are only nearly equal cannot be grouped by their values."""
    k = min(outcomes, key=Trial.rank).broken or 0
    link = Node("relation", "", formula.children[k : k + 2], ("", formula.operators[k + 1]))
    own = [
        replace(t, sides=t.sides[k : k + 2], broken=0 if t.broken == k else None) for t in outcomes
    ]
    edits = _Search(link, None, None, premises, own).run()
    repaired = rewritten(formula, edits)
    if edits and repaired and all(outcome.holds for outcome in trials(repaired, premises)):
        yield edits


class _Search:
    def __init__(
        self,
        equation: Node,
        fixed: Node | None,
        subject: Node | None,
        premises: Premises,
        outcomes: list[Trial],
    ) -> None:
        self._equation, self._fixed, self._subject, self._premises = (
            equation,
            fixed,
            subject,
            premises,
        )
        worst_first = [t.point for t in sorted(outcomes, key=Trial.rank)]
        self._worst = min(outcomes, key=Trial.rank)
        # Where the printed form does best, a wrong edit is likeliest to show.
        costly = any(node.value == "integral" for node in equation.walk())
        screened = [*worst_first[: 1 if costly else 2], worst_first[-1]]
        points = [premises.point(point) for point in screened]
        self._grid = Grid(points, np.arange(len(points)), [{} for _ in points], Work())
        self._seen: set[str] = set()

    def run(self, brief: bool = False) -> list[Edit]:
        self._grid.work.allowance = _STEPS_IF_BRIEF if brief else _STEPS
        equation, point = self._equation, self._grid.points[0]
        special = has_double_sign(equation) or antiderivatives(equation, point)
        if special or _is_inexact(equation, self._premises):
            return self._best(self._direct)
        if self._is_beyond_floats() and (edits := self._best(self._direct)):
            return edits
        quick = self._screen(thorough=False).singles()
        if size(self._equation) <= _SHORT:
            quick = [edits for edits in quick if self._cost(edits) < _CHEAP]
        if edits := self._best(quick):
            return edits
        screen = self._screen(thorough=True)
        if brief or not _WITH_LIMITS & equation.calls:
            return self._best(screen.singles()) or self._best(screen.pairs())
        # Fields are slow, so other limits for them come last.
        if self._has_fields() and (edits := self._best(screen.singles())):
            return edits
        if self._has_fields() and self._is_followed():
            return self._best(screen.pairs()) or self._best(self._limits(self._grid).singles())
        grid = self._grid
        fine = self._limits(Grid(grid.points, grid.owners, grid.bound, Work(fine=True)))
        # The samples miss a steep singularity or a slow series, and there are none for a product.
        unsampled = "inf" in equation.names or equation.calls & _WITH_LIMITS - {
            "integral",
            "sum",
            "at",
        }
        return (
            self._best(screen.singles() + fine.singles())
            or self._best(self._direct if unsampled else [])
            or self._best(screen.pairs())
            or self._best(fine.pairs())
        )

    def _limits(self, grid: Grid) -> Ledger:
        """A quick screen that also tries other limits, and multiples of pi."""
        most = grid.work.steps + (_STEPS_FOR_FINE if grid.work.fine else _STEPS_FOR_LIMITS)
        return Screen(self._fixed, self._subject, False, most).run(self._equation, grid)

    def _has_fields(self) -> bool:
        names = self._equation.names | self._equation.calls
        return any(isinstance(self._grid.symbols.get(name), Field) for name in names)

    def _is_followed(self) -> bool:
        """A few samples may miss a singular end, a peak or an endless tail."""
        return all(
            isinstance(exact, Undefined)
            or abs(self._grid.value(side)[0] - exact[0]) <= SLACK * exact[1]
            for side, exact in zip(self._equation.children, self._worst.sides, strict=True)
        )

    def _is_beyond_floats(self) -> bool:
        """Whether a side has a value that real floats do not find: it is complex, or a matrix."""
        return any(
            not isinstance(value, Undefined) and np.isnan(self._grid.value(side)[0])
            for side, value in zip(self._equation.children, self._worst.sides, strict=True)
        )

    @cached_property
    def _direct(self) -> list[Candidate]:
        sides = self._equation.children
        editable = [x for x in sides[::-1] if x is not self._fixed and x is not self._subject]
        words = Vocabulary(sides, self._grid.symbols, self._subject.value if self._subject else "")
        return direct_singles(self._equation, editable, words, self._premises, self._worst)

    def _screen(self, thorough: bool) -> Ledger:
        return Screen(self._fixed, self._subject, thorough).run(self._equation, self._grid)

    def _cost(self, edits: Candidate) -> float:
        """Of two equivalent edits, the one on the right is preferred."""
        middle = self._equation.children[1].span or (0, 0)
        return round(
            sum(e.cost + 0.03 * ((e.target.span or middle)[0] < middle[0]) for e in edits), 6
        )

    def _best(self, candidates: list[Candidate]) -> list[Edit]:
        for edits, repaired in islice(self._sensible(candidates), _MAX_CONFIRMED):
            if self._holds(repaired):
                return list(edits)
        return []

    def _sensible(self, candidates: list[Candidate]) -> Iterator[tuple[Candidate, Node]]:
        """The cheapest first, and among those the shortest."""
        cheapest = sorted(candidates, key=self._cost)[:_MAX_BUILT]
        for _, equals in groupby(cheapest, self._cost):
            built = [
                (edits, tree) for edits in equals if (tree := rewritten(self._equation, edits))
            ]
            for edits, repaired in sorted(
                built, key=lambda pair: (len(pair[1].text), pair[1].text)
            ):
                if repaired.text not in self._seen:
                    self._seen.add(repaired.text)
                    if not self._is_empty(edits, repaired):
                        yield edits, repaired

    def _is_empty(self, edits: Candidate, repaired: Node) -> bool:
        # A printed identity may have slips too, but two free symbols make one of almost anything.
        free = len(edits) > 1 and any(edit.cause in _BRINGING_SYMBOLS for edit in edits)
        return is_degenerate(self._equation, repaired, self._grid) or (
            free and is_identity(repaired, self._grid.points[0])
        )

    def _holds(self, repaired: Node) -> bool:
        """Judge the text that the reader will get, not the tree that it was written from."""
        try:
            formula = parse(repaired.text)
            if any(formula_faults(formula, self._grid.symbols)):
                return False
            if not trial(formula, self._premises, self._worst.point).holds:
                return False
            held = 0
            for point in range(POINTS_WITH_CASES, POINTS_WITH_CASES + FRESH_POINTS):
                if (outcome := trial(formula, self._premises, point)).broken is not None:
                    return False
                held += outcome.holds
            others = trials(formula, self._premises) if held >= FRESH_POINTS - 1 else []
            return bool(others) and all(outcome.broken is None for outcome in others)
        # An edit may exceed a limit, or call a field where it was never meant to be called.
        except Exception:
            return False
