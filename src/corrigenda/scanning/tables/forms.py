"""The formulas that a line may follow, and one of them put to particular lines."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from corrigenda.scanning.tables.preparing import BRACKETS
from corrigenda.scanning.tables.view import Operand, View


@dataclass(frozen=True)
class Form:
    # In the syntax of `derived`, with {0} and {1} for the operands.
    template: str
    # The same on arrays. It only sifts the candidates: audit/ gives every verdict.
    function: Callable[..., Any] = field(compare=False)
    # What a header says if its line is of this kind.
    words: re.Pattern[str] = field(compare=False)
    # Its place among the forms that such a header may mean, the commonest first.
    rank: int = field(default=1, compare=False)
    # Why an honest number may be greater than the formula gives.
    if_greater: str = field(default="", compare=False)
    # It holds for totals of its lines too.
    adds: bool = field(default=False, compare=False)

    # Its results tend to one value, so under a header that names it, equal ones count in full.
    settles: bool = field(default=False, compare=False)

    def fit(self, target: Any, operands: Sequence[Any]) -> tuple[Any, Any]:
        """The gap, and the gap that rounding allows. Each argument is a value and its rounding."""
        values = [operand[0] for operand in operands]
        with np.errstate(all="ignore"):
            centre, allowed = self.function(*values), target[1]
            for i, (value, rounding) in enumerate(operands):
                moved = self.function(*values[:i], value + rounding, *values[i + 1 :])
                allowed = allowed + abs(moved - centre)
            return abs(centre - target[0]), allowed * 1.001 + abs(centre) * 1e-12


class Family(NamedTuple):
    """Forms, and the choices of operands to try each of them on."""

    forms: Sequence[Form]
    choices: Sequence[tuple[Operand, ...]]
    # The one line that each choice may give. Without it, each is tried for every line.
    targets: Sequence[int] | None = None


@dataclass(eq=False)
class Candidate:
    view: View
    family: Family
    form: Form
    target: int
    operands: tuple[Operand, ...]
    # Cells of the sample that obey it and that do not.
    agreeing: int = 0
    failing: int = 0
    # Those of the first that say something: 1 for a baseline does not, nor does a repetition.
    telling: int = 0
    # The chance that a line of unrelated numbers would agree so well.
    chance: float = 1.0
    # Cells that obey the same relation in other lines and tables of the document.
    backing: int = 0

    @property
    def is_named(self) -> bool:
        return bool(self.form.words.search(self.view.label(self.target)))

    @property
    def sources(self) -> frozenset[int]:
        return frozenset(line for operand in self.operands for line in operand.lines)

    @property
    def shape(self) -> tuple[object, ...]:
        """What it shares with its sisters: the formula, and where its inputs lie from it."""
        view = self.view
        places = tuple(
            (how, len(lines), lines[0] - self.target if lines[0] in view.targets else None)
            for how, lines in self.operands
        )
        return view.axis, self.form, places, self.is_named or view.label(self.target)


def words(pattern: str) -> re.Pattern[str]:
    """A number in brackets beside another may be of any kind."""
    return re.compile(f"{pattern}|{re.escape(BRACKETS)}", re.IGNORECASE)
