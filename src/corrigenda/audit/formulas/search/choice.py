"""Of the edits that passed a screen, the likeliest that really holds, and its rivals."""

from collections.abc import Iterator
from itertools import groupby, islice

from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.search.degenerate import is_degenerate, is_identity
from corrigenda.audit.formulas.search.grid import Grid
from corrigenda.audit.formulas.search.ledger import Candidate
from corrigenda.audit.formulas.search.rewrite import Edit, rewritten
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.trial import POINTS_WITH_CASES, Trial, trial, trials
from corrigenda.audit.formulas.validate import formula_faults

FRESH_POINTS = 3
# An edit that costs no more than this above the best is about as likely.
RIVALRY = 0.15
_MAX_BUILT = 200
_MAX_CONFIRMED = 12
_MAX_RIVALS = 3
_BRINGING_SYMBOLS = ("symbol", "missing-factor", "missing-term")


class Choice:
    def __init__(self, equation: Node, premises: Premises, worst: Trial, grid: Grid) -> None:
        self._equation, self._premises, self._worst, self._grid = equation, premises, worst, grid
        # By the text of each repair that was looked at: whether it holds.
        self._verdicts: dict[str, bool] = {}
        self._last: list[Candidate] = []

    def cost(self, edits: Candidate) -> float:
        """Of two equivalent edits, the one on the right is preferred."""
        middle = self._equation.children[1].span or (0, 0)
        return round(
            sum(e.cost + 0.03 * ((e.target.span or middle)[0] < middle[0]) for e in edits), 6
        )

    def best(self, candidates: list[Candidate]) -> list[Edit]:
        self._last = candidates
        for edits, repaired in islice(self._sensible(candidates), _MAX_CONFIRMED):
            if repaired.text not in self._verdicts:
                self._verdicts[repaired.text] = self._holds(repaired)
            if self._verdicts[repaired.text]:
                return list(edits)
        return []

    def rivals(self, best: Edit) -> list[Edit]:
        """Of the candidates that gave the best, those about as likely, each in another place."""
        found = [best]
        texts = {(rewritten(self._equation, [best]) or self._equation).text}
        near: list[Candidate] = [
            x for x in self._last if len(x) == 1 and x[0].cost <= best.cost + RIVALRY
        ]
        for (edit,), repaired in islice(self._sensible(near), _MAX_CONFIRMED):
            is_new = repaired.text not in texts and not any(_overlap(edit, x) for x in found)
            if is_new and len(found) <= _MAX_RIVALS and self._holds(repaired, thorough=False):
                found.append(edit)
                texts.add(repaired.text)
        return found[1:]

    def _sensible(self, candidates: list[Candidate]) -> Iterator[tuple[Candidate, Node]]:
        """The cheapest first, and among those the shortest."""
        cheapest, seen = sorted(candidates, key=self.cost)[:_MAX_BUILT], set()
        for _, equals in groupby(cheapest, self.cost):
            built = [
                (edits, tree) for edits in equals if (tree := rewritten(self._equation, edits))
            ]
            for edits, repaired in sorted(
                built, key=lambda pair: (len(pair[1].text), pair[1].text)
            ):
                if repaired.text not in seen and self._verdicts.get(repaired.text, True):
                    seen.add(repaired.text)
                    if self._is_empty(edits, repaired):
                        self._verdicts[repaired.text] = False
                    else:
                        yield edits, repaired

    def _is_empty(self, edits: Candidate, repaired: Node) -> bool:
        # A printed identity may have slips too, but two free symbols make one of almost anything.
        free = len(edits) > 1 and any(edit.cause in _BRINGING_SYMBOLS for edit in edits)
        return is_degenerate(self._equation, repaired, self._grid) or (
            free and is_identity(repaired, self._grid.points[0])
        )

    def _holds(self, repaired: Node, thorough: bool = True) -> bool:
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
            if not thorough:
                return held >= FRESH_POINTS - 1
            others = trials(formula, self._premises) if held >= FRESH_POINTS - 1 else []
            return bool(others) and all(outcome.broken is None for outcome in others)
        # An edit may exceed a limit, or call a field where it was never meant to be called.
        except Exception:
            return False


def _overlap(first: Edit, second: Edit) -> bool:
    """Whether one edits a part of what the other does. A limit is a place of its own."""
    if (first.cause == "limit") != (second.cause == "limit"):
        return False
    a, b = first.target, second.target
    return any(x is b for x in a.walk()) or any(x is a for x in b.walk())
