"""Which computed cell stands for which printed one."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.renames import Proposal, Renames


@dataclass(frozen=True)
class Pairing:
    # Both tables, brought into one shape.
    printed: KeyedTable
    computed: KeyedTable
    # The computed row and column of each printed one that has a counterpart.
    rows: dict[int, int]
    columns: dict[int, int]
    # By printed column and row: how it was paired, where its name and keys did not say.
    remarks: dict[int, str] = field(default_factory=dict)
    row_remarks: dict[int, str] = field(default_factory=dict)
    # Where each cell that has been moved stands in the printed table as it was read.
    origins: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)
    # The printed columns and rows whose pairing is a guess, and on what ground.
    guessed_columns: dict[int, str] = field(default_factory=dict)
    guessed_rows: dict[int, str] = field(default_factory=dict)
    # How the tables were reshaped.
    shape: str = ""
    is_turned: bool = False
    # As `origins`, for the computed table.
    computed_origins: dict[tuple[int, int], tuple[int, int]] = field(default_factory=dict)
    # What would confirm a guess that was taken back, by "column" or "row" and its name.
    proposals: dict[tuple[str, str], Proposal] = field(default_factory=dict)

    def is_guessed(self, j: int) -> bool:
        """Whether names leave open what a whole column is compared with."""
        return (
            j in self.guessed_columns
            or any(key in self.guessed_columns for key in self.printed.keys)
            or len(self.guessed_rows) == len(self.rows)
        )

    def spelled(self, columns: Mapping[int, int], rows: Mapping[int, int]) -> list[Renames]:
        """The options for those pairs: rows by their labels, and then by their positions."""
        ours, theirs = self.printed, self.computed
        names = {ours.name(j): theirs.name(k) for j, k in columns.items()}
        if not rows:
            return [Renames(names)] if names else []
        a, b = ({i: f"#{n}" for n, i in enumerate(side.live, 1)} for side in (ours, theirs))
        rows = {i: m for i, m in rows.items() if i in a and m in b}
        left, right = ours.labels(), theirs.labels()
        labels = {
            left[i] or a[i]: (right[m] if theirs.keys else "") or b[m] for i, m in rows.items()
        }
        return [Renames(names, labels), Renames(names, {a[i]: b[m] for i, m in rows.items()})]

    @property
    def errors(self) -> dict[int, int]:
        """Each printed row of standard errors, with the row of its estimates."""
        return self.printed.errors

    def remark(self, cell: tuple[int, int]) -> str:
        if not (self.remarks or self.row_remarks or self.shape):
            return ""
        remarks = self.remarks.get(cell[1]), self.row_remarks.get(cell[0]), self.shape
        return " ".join(filter(None, remarks))
