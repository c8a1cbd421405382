"""Which computed cell stands for which printed one."""

from dataclasses import dataclass, field

from corrigenda.audit.tables.keys import KeyedTable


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

    @property
    def errors(self) -> dict[int, int]:
        """Each printed row of standard errors, with the row of its estimates."""
        return self.printed.errors

    def remark(self, cell: tuple[int, int]) -> str:
        if not (self.remarks or self.row_remarks or self.shape):
            return ""
        remarks = self.remarks.get(cell[1]), self.row_remarks.get(cell[0]), self.shape
        return " ".join(filter(None, remarks))
