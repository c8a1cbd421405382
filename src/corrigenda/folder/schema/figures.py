"""Figures: redrawn, and compared with the published ones."""

from typing import Literal, Self

from pydantic import model_validator

from corrigenda.folder.schema.items import Function, Item
from corrigenda.folder.schema.tables import Tolerance


class Figure(Item):
    python: Function | None = None
    """module:function, which draws on its `figure` argument and returns the plotted data."""
    file: str | None = None
    """Curves that were computed elsewhere, to compare with `printed`."""
    role: Literal["plot", "schematic", "evidence"] = "plot"
    """A plot or schematic of the paper's, or evidence of ours. A schematic has no data."""
    printed: str | None = None
    """The figure as published: DOCUMENT#ITEM, its own PDF, or a CSV of digitised points."""
    keys: list[str] = []
    """The computed column that is x, after any that name the curves."""
    columns: dict[str, str] = {}
    """The computed name of each printed curve that does not pair by itself."""
    tolerance: Tolerance = Tolerance()
    """For y, beyond the line's width. A curve within it is near, never a match."""
    unchecked: str | None = None
    """Why it is not drawn."""

    @property
    def is_compared(self) -> bool:
        return bool(self.printed and self.role == "plot" and not self.unchecked)

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(map(bool, (self.python, self.file, self.unchecked))) != 1:
            raise ValueError("give exactly one of python, file and unchecked")
        comparing = self.file or self.keys or self.columns or self.tolerance != Tolerance()
        if comparing and not (self.printed and self.role == "plot"):
            raise ValueError("file, keys, columns and tolerance are for a plot that has `printed`")
        return self
