"""A step that fails, with all that bears on it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from corrigenda.audit.formulas.arithmetic import Undecided
from corrigenda.audit.formulas.functions import MANY_VALUED
from corrigenda.scanning.formulas.bench import Bench
from corrigenda.scanning.formulas.chain import Step
from corrigenda.scanning.formulas.wording import Wording

if TYPE_CHECKING:
    from corrigenda.audit.formulas.search.repair import Repair

# The small edits. One that brings in a new term or symbol could mend almost anything.
SLIPS = {"sign", "constant", "exponent", "function", "root", "inversion", "bracket", "limit"}
_INVERSES = MANY_VALUED | {"ln", "arcsin", "arccos", "arctan"}


@dataclass(frozen=True)
class Case:
    step: Step
    bench: Bench
    wording: Wording
    # Whether another step of its chain holds, so that the chain is a calculation.
    is_calculation: bool
    # The side that a neighbouring step bears out: 0 for the left, 1 for the right.
    trusted_side: int | None
    # Whether the side after its right side agrees with its left.
    is_detour: bool
    # Whether one of the formulas just before it holds, as in a list of identities.
    follows_a_match: bool

    def repair(self) -> "Repair | None":
        """A result is likelier to be wrong than the problem that it answers."""
        if self.bench.links:
            return self.bench.repair(int(self.trusted_side == 1))
        if self.trusted_side is None and self.bench.is_worked_out:
            return self.bench.repair(0) or self.bench.repair()
        return self.bench.repair(self.trusted_side)

    def confirm(self) -> None:
        """Raises Undecided unless a second method finds it false too."""
        if self.bench.is_off_the_real_line and self.bench.tree.calls & _INVERSES:
            raise Undecided("it may be meant on another branch, or in another range")
        outcome = self.bench.outcome
        if outcome.verdict != "mismatch":
            raise Undecided(
                outcome.judgement.reason or f"it holds {outcome.proviso or 'at its digits'}"
            )
