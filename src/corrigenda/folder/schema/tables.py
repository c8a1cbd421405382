"""Printed numbers: in tables, and standing alone."""

from typing import Annotated, Literal

from pydantic import Field

from corrigenda.folder.schema.items import Computed


class Table(Computed):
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


class Values(Computed):
    printed: Annotated[dict[str, str], Field(min_length=1)]
    """Each number as printed, under the name by which the solver returns it."""
    fitted: list[str] = []
    """The numbers from which an input was inferred: their match proves little."""
