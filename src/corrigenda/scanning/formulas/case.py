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

# What the search charges for a slip of the pen, at most, and for an edit that is still small.
PEN_COST, SMALL_COST = 1.35, 1.5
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
        """It spares a side that a neighbour bears out, or that only names a defined function."""
        is_named = self.bench.links and self.trusted_side is None
        return self.bench.repair(0 if is_named else self.trusted_side)

    def is_sure(self, repair: "Repair") -> bool:
        """Whether the repair is singled out."""
        # A wrong derivative may happen to equal the function, or another of its derivatives.
        is_likely = repair.edits[0].cost <= PEN_COST and repair.cause != "derivative-order"
        return is_likely and not repair.rivals

    def confirm(self) -> None:
        """Raises Undecided unless a second method finds it false too."""
        if self.bench.is_off_the_real_line and self.bench.tree.calls & _INVERSES:
            raise Undecided("it may be meant on another branch, or in another range")
        outcome = self.bench.outcome
        if outcome.verdict != "mismatch":
            raise Undecided(
                outcome.judgement.reason or f"it holds {outcome.proviso or 'at its digits'}"
            )
