"""The search of one equation of two sides: its stages, the cheapest first."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from corrigenda.audit.formulas.arithmetic import Undefined
from corrigenda.audit.formulas.point import Field
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.readings import antiderivatives, has_double_sign
from corrigenda.audit.formulas.remainders import remainders
from corrigenda.audit.formulas.search.choice import RIVALRY, Choice
from corrigenda.audit.formulas.search.direct import Tester, direct_edits, right_digits
from corrigenda.audit.formulas.search.goal import SLACK
from corrigenda.audit.formulas.search.grid import Grid, Work
from corrigenda.audit.formulas.search.ledger import Candidate, Ledger
from corrigenda.audit.formulas.search.outline import Outline
from corrigenda.audit.formulas.search.prices import priced
from corrigenda.audit.formulas.search.rewrite import Edit
from corrigenda.audit.formulas.search.screen import Screen
from corrigenda.audit.formulas.search.spread import Spread
from corrigenda.audit.formulas.search.vocabulary import Vocabulary, size
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.trial import Trial

# What a quick screen finds below this cost, a thorough one would not better.
_CHEAP = 1.35
# Only in a short formula do different single edits often have the same effect.
_SHORT = 100
_STEPS, _STEPS_IF_BRIEF = 60_000, 8_000
_STEPS_FOR_LIMITS = 8_000
_STEPS_FOR_FINE = 250_000
_STEPS_FOR_DIRECT, _STEPS_FOR_SPREAD = 150_000, 30_000
_MARGIN = 0.1
_SAMPLED = {"integral", "sum", "at"}
_WITH_LIMITS = _SAMPLED | {"prod", "limit", "limit_above", "limit_below"}


def is_inexact(formula: Node, premises: Premises) -> bool:
    return "≈" in formula.operators or bool(remainders(formula, premises.point(0)))


class Search:
    def __init__(
        self,
        equation: Node,
        fixed: Node | None,
        subject: Node | None,
        premises: Premises,
        outcomes: list[Trial],
        one_edit: bool = False,
    ) -> None:
        self._equation, self._fixed, self._subject = equation, fixed, subject
        self._premises, self._one_edit = premises, one_edit
        worst_first = [t.point for t in sorted(outcomes, key=Trial.rank)]
        self._worst = min(outcomes, key=Trial.rank)
        # Where the printed form does best, a wrong edit is likeliest to show.
        costly = any(node.value == "integral" for node in equation.walk())
        screened = [*worst_first[: 1 if costly else 2], worst_first[-1]]
        points = [premises.point(point) for point in screened]
        self._grid = Grid(points, np.arange(len(points)), [{} for _ in points], Work())
        self._outline = Outline(equation, self._grid.symbols)
        self._words = Vocabulary(
            equation.children, self._grid.symbols, subject.value if subject else ""
        )
        self._editable = [x for x in equation.children[::-1] if x is not fixed and x is not subject]
        self._margin = RIVALRY if one_edit else _MARGIN
        self.choice = Choice(equation, premises, self._worst, self._grid)

    def run(self, brief: bool = False) -> list[Edit]:
        self._grid.work.allowance = _STEPS_IF_BRIEF if brief else _STEPS
        return next(filter(None, map(self.choice.best, self._stages(brief))), [])

    def _stages(self, brief: bool) -> Iterator[list[Candidate]]:
        equation, point = self._equation, self._grid.points[0]
        if self._worst.doubt:
            yield self._direct(_STEPS_FOR_SPREAD)
            return
        if equation.operators[1] == "≈" and not remainders(equation, point):
            yield [(edit,) for edit in right_digits(equation, self._worst)]
            return
        special = has_double_sign(equation) or antiderivatives(equation, point)
        if special or is_inexact(equation, self._premises):
            yield self._direct()
            return
        if is_beyond_floats := self._is_beyond_floats():
            yield self._direct()
        is_short = size(equation) <= _SHORT
        # Rivals are found only by looking on.
        if not (self._one_edit and is_short):
            quick = self._singles(self._screen(thorough=False))
            yield [x for x in quick if not is_short or self.choice.cost(x) < _CHEAP]
        screen = self._screen(thorough=True)
        singles = self._singles(screen)
        has_limits = bool(_WITH_LIMITS & equation.calls)
        # The samples miss a steep singularity or a slow series, and there are none for a product.
        unsampled = "inf" in equation.names or bool(equation.calls & _WITH_LIMITS - _SAMPLED)
        unsampled &= has_limits and not is_beyond_floats
        # Fields are slow, so other limits for them come last.
        if not has_limits or self._has_fields() or (brief and not self._one_edit):
            yield self._with_spread(singles)
            if not has_limits or brief or self._is_followed(SLACK):
                yield from self._pairs(screen)
                if has_limits and not brief:
                    yield self._singles(self._limits(self._grid, _STEPS_FOR_LIMITS))
                return
        grid = Grid(self._grid.points, self._grid.owners, self._grid.bound, Work(fine=True))
        fine = self._limits(grid, 1 if brief else _STEPS_FOR_FINE)
        yield self._with_spread(singles + self._singles(fine))
        if unsampled:
            yield self._direct(_STEPS_FOR_SPREAD if brief else _STEPS_FOR_DIRECT)
        yield from self._pairs(screen, fine)

    def _singles(self, screen: Ledger) -> list[Candidate]:
        return [(priced(edit, self._outline),) for (edit,) in screen.singles()]

    def _pairs(self, *screens: Ledger) -> Iterator[list[Candidate]]:
        for screen in () if self._one_edit else screens:
            yield screen.pairs()

    def _with_spread(self, singles: list[Candidate]) -> list[Candidate]:
        """The single edits, and those of several nodes that could match the best of them."""
        best = self.choice.best(singles)
        ceiling = self.choice.cost(tuple(best)) + self._margin if best else np.inf
        offered = Spread(self._outline, self._words).edits(self._editable, ceiling)
        is_followed = not self._is_beyond_floats() and self._is_followed(1e-6)
        is_followed &= "inf" not in self._equation.names
        tester = self._tester(self._grid if is_followed else None)
        edits = (x for x in self._likeliest(offered) if x.cost <= ceiling)
        return singles + tester.passed(edits, _STEPS_FOR_SPREAD)

    def _direct(self, steps: int = _STEPS_FOR_DIRECT) -> list[Candidate]:
        solved, others = self._direct_edits
        return self._tester(None).passed([*solved, *others], steps)

    @cached_property
    def _direct_edits(self) -> tuple[list[Edit], list[Edit]]:
        solved, others = direct_edits(
            self._equation, self._editable, self._words, self._premises, self._worst
        )
        if not is_inexact(self._equation, self._premises):
            others += Spread(self._outline, self._words).edits(self._editable, np.inf)
        return self._likeliest(iter(solved)), self._likeliest(iter(others))

    def _likeliest(self, edits: Iterator[Edit]) -> list[Edit]:
        return sorted((priced(edit, self._outline) for edit in edits), key=lambda edit: edit.cost)

    def _tester(self, grid: Grid | None) -> Tester:
        return Tester(self._equation, self._premises, self._worst, self._margin, grid)

    def _screen(self, thorough: bool) -> Ledger:
        return Screen(self._fixed, self._subject, thorough).run(self._equation, self._grid)

    def _limits(self, grid: Grid, steps: int) -> Ledger:
        """A quick screen that also tries multiples of pi, and other limits for so many steps."""
        most = grid.work.steps + steps
        return Screen(self._fixed, self._subject, False, most).run(self._equation, grid)

    def _has_fields(self) -> bool:
        names = self._equation.names | self._equation.calls
        return any(isinstance(self._grid.symbols.get(name), Field) for name in names)

    def _is_followed(self, slack: float) -> bool:
        """A few samples may miss a singular end, a peak or an endless tail."""
        return all(
            isinstance(exact, Undefined)
            or abs(self._grid.value(side)[0] - exact[0]) <= slack * exact[1]
            for side, exact in zip(self._equation.children, self._worst.sides, strict=True)
        )

    def _is_beyond_floats(self) -> bool:
        """Whether a side has a value that real floats do not find: it is complex, or a matrix."""
        return any(
            not isinstance(value, Undefined) and np.isnan(self._grid.value(side)[0])
            for side, value in zip(self._equation.children, self._worst.sides, strict=True)
        )
