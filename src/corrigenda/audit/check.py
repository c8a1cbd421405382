"""The outcome of comparing one printed thing with what was computed."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

Verdict = Literal["match", "near", "mismatch", "unchecked"]
Allowance = Literal["", "uncertainty", "tolerance", "rounded input", "notation"]

COLUMNS = ("row", "column", "printed", "computed", "verdict", "cause", "suggestion", "note")
# The causes of two kinds of `unchecked`: a cell worth a look, and an alarm that a comment put out.
HINT, SILENCED = "hint", "silenced"


@dataclass(frozen=True, slots=True)
class Witness:
    """A point at which the two sides of a formula differ."""

    point: dict[str, str]
    left: str
    right: str


@dataclass(slots=True)
class Check:
    row: str
    column: str
    printed: str
    computed: str
    verdict: Verdict
    cause: str = ""
    suggestion: str = ""
    note: str = ""
    # Row and column index in the printed table, for a cell that it has.
    cell: tuple[int, int] | None = None
    witness: Witness | None = None
    # Where a formula's suggestion came from: the search, or the paper folder.
    repair: Literal["found", "stated"] | None = None
    # Where it is printed: chapters/results.tex:367 or paper.pdf#page=4.
    source: str = ""
    # The relation of the table's own that was tested. Such a cell is consistent, not reproduced.
    derived: str = ""
    # What made it `near`, if its digits did not. The note gives the particulars.
    allowance: Allowance = ""
    # Of a formula in LaTeX, it and its suggestion as we read them, in plain syntax.
    read_as: str = ""
    suggestion_read_as: str = ""
    # Each term of a formula whose dimension is odd, and the unit of the factor that it lacks.
    odd_terms: Sequence[Sequence[str]] = ()
    # Whether the suggestion is one of several repairs, and nothing singles it out.
    tentative: bool = False
