"""Printed numbers: in tables, and standing alone."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from corrigenda.folder.schema.items import Computed, Strict


class Tolerance(Strict):
    rtol: Annotated[float, Field(ge=0, lt=1)] = 0
    """A fraction of the computed value: 0.005 for 0.5%."""
    atol: Annotated[float, Field(ge=0, allow_inf_nan=False)] = 0
    """In the printed unit."""
    reason: str = ""
    """Why the numbers may differ, such as another mesh. It is shown beside each of them."""
    exact: bool = False
    """The same as `exact` on the item."""

    @model_validator(mode="after")
    def _has_reason(self) -> Self:
        if (self.rtol or self.atol) and not self.reason.strip():
            raise ValueError("give the reason for this tolerance, as in `reason: Another mesh.`")
        if self.reason and not (self.rtol or self.atol or self.exact):
            raise ValueError("give rtol or atol")
        return self


class Numbers(Computed):
    tolerance: Tolerance = Tolerance()
    """A number within it is near, never a match."""
    exact: bool = False
    """Nothing is near: a number that does not round to the printed one is a mismatch."""

    @property
    def is_exact(self) -> bool:
        return self.exact or self.tolerance.exact

    @model_validator(mode="after")
    def _exact_or_tolerant(self) -> Self:
        if self.is_exact and (self.tolerance.rtol or self.tolerance.atol):
            raise ValueError("give either exact or a tolerance")
        return self


class Table(Numbers):
    printed: str
    """The file that holds the table as printed."""
    keys: list[str] = []
    """The columns that identify a row; by default the first."""
    columns: dict[str, str] = {}
    """The computed name of each printed column that does not pair by itself."""
    rows: dict[str, str] = {}
    """Likewise for the keys of rows."""
    units: list[str] = []
    """Units that may follow a printed number, such as P in +0.500P."""
    decimal: Literal["point", "comma"] | None = None
    """The decimal mark of the printed file, where its numbers leave that in doubt."""
    encoding: str | None = None
    """The encoding of the printed file, where it cannot be told."""
    sheet: str | None = None
    """The sheet to read, if the printed file is a workbook."""
    fitted: list[tuple[str, str]] = []
    """Row and column of each cell from which an input was inferred: its match proves little."""
    derived: dict[str, str] = {}
    """The formula of each column, row or cell that follows from others. It needs no solver."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        sources = sum(map(bool, (self.python, self.command, self.file, self.unchecked)))
        if sources > 1 or not (sources or self.derived):
            raise ValueError("give exactly one of python, command, file and unchecked, or derived")
        if self.derived and self.unchecked:
            raise ValueError("a table with derived is checked: leave out unchecked")
        if not self.has_solver and self.derived and (self.tolerance.rtol or self.tolerance.atol):
            raise ValueError("a tolerance is for a solver; derived cells carry their own rounding")
        return self


class Values(Numbers):
    printed: Annotated[dict[str, str], Field(min_length=1)]
    """Each number as printed, under the name by which the solver returns it."""
    fitted: list[str] = []
    """The numbers from which an input was inferred: their match proves little."""
