"""The steps of one statement, each from its first look to its check."""

from collections.abc import Iterator
from contextlib import suppress

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.arithmetic import Undefined
from corrigenda.audit.formulas.latex.model import Statement
from corrigenda.scanning.formulas.bench import Budget
from corrigenda.scanning.formulas.case import Case
from corrigenda.scanning.formulas.chain import step_between
from corrigenda.scanning.formulas.charging import heard, renamed
from corrigenda.scanning.formulas.defined import Definitions
from corrigenda.scanning.formulas.looking import Look, look_at
from corrigenda.scanning.formulas.outcomes import match, unchecked
from corrigenda.scanning.formulas.wording import Wording
from corrigenda.scanning.outcome import is_alarm

_NO_VERDICT = (InputError, Undefined, ArithmeticError, ValueError, RecursionError)
_MOST_PASSED_OVER = 5


class Hearing:
    def __init__(
        self,
        statement: Statement,
        definitions: Definitions,
        wording: Wording,
        budget: Budget,
        follows_a_match: bool,
    ) -> None:
        self._statement, self._definitions = statement, definitions
        self._wording, self._budget, self._follows_a_match = wording, budget, follows_a_match
        # Both by the place of the step's later side.
        self._looks: dict[int, Look] = {}
        self._checks: dict[int, Check] = {}

    def checks(self) -> Iterator[Check]:
        reading, own = self._statement.readings[0], self._statement.first_step + 1
        # Of a lead-in, which has had its own hearing, only the last step bears on these.
        for end in range(max(own - 1, 1), len(reading.tree.children)):
            self._reach(end)
        for end, look in self._looks.items():
            if end not in self._checks and not look.holds:
                self._try(look, end >= own)
        for end in range(own, len(reading.tree.children)):
            self._try_renaming(end)
        # What does not hold of a function may be about another of the same name.
        failed = [x.bench.reading for x in self._looks.values() if not x.holds]
        for doubted in failed if self._looks or reading.tree.children[2:] else [reading]:
            self._definitions.forget(doubted.functions)
        yield from (self._checks[end] for end in sorted(self._checks) if end >= own)

    def _reach(self, end: int) -> None:
        """Sets a side against the one before, or else the nearest that has the same symbols."""
        for start in range(end - 1, max(end - 2 - _MOST_PASSED_OVER, -1), -1):
            if not (step := step_between(self._statement, start, end)):
                return
            try:
                look = look_at(step, self._definitions, self._budget)
            except _NO_VERDICT as reason:
                if start == end - 1:
                    self._checks[end] = unchecked(step, str(reason))
                return
            is_alike = look and len({*look.bench.symbols}) == 1
            has_a_stray = look and len(look.bench.symbols[0] ^ look.bench.symbols[1]) == 1
            if look and (is_alike or start == end - 1 or (has_a_stray and end not in self._looks)):
                self._looks[end] = look
                if look.holds and not (look.bench.rests_on_signs or self._may_not_commute(look)):
                    self._checks[end] = match(step, look.bench)
                if look.holds or is_alike:
                    return

    def _may_not_commute(self, look: Look) -> bool:
        capitals = {x for side in look.bench.symbols for x in side if x[0].isupper()}
        return len(capitals) > 1 and self._wording.is_of_matrices

    def _try(self, look: Look, is_own: bool) -> None:
        step, held = look.step, [x.step for x in self._looks.values() if x.holds]
        onward = next((x for x in self._looks.values() if x.step.start == step.end), None)
        is_detour = bool(onward and not onward.holds and self._agree(step.start, onward.step.end))
        if onward and is_detour:
            self._checks[onward.step.end] = unchecked(onward.step, "its first side is in doubt")
        trusted = 1 if onward and onward.holds else None
        if is_detour or any(x.end == step.start for x in held):
            trusted = 0
        evidence = bool(held) or is_detour, trusted, is_detour, self._follows_a_match
        case = Case(step, look.bench, self._wording, *evidence)
        try:
            if is_own and (check := heard(case, self._definitions, self._budget)):
                self._checks[step.end] = check
        except _NO_VERDICT as reason:
            self._checks[step.end] = unchecked(step, str(reason))

    def _agree(self, start: int, end: int) -> bool:
        with suppress(*_NO_VERDICT):
            step = step_between(self._statement, start, end)
            look = step and look_at(step, self._definitions, self._budget)
            return bool(look and look.holds)
        return False

    def _try_renaming(self, end: int) -> None:
        look, check = self._looks.get(end), self._checks.get(end)
        is_settled = (look and look.holds) or (check and is_alarm(check))
        if not is_settled and (step := step_between(self._statement, end - 1, end)):
            with suppress(*_NO_VERDICT):
                if check := renamed(step, self._wording, self._budget):
                    self._checks[end] = check
