"""What every format makes of a document."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import ClassVar

from corrigenda.audit.formulas.latex.habits import STRETCH, Habits
from corrigenda.audit.latex.macros import Macro
from corrigenda.audit.tables.grid import Grid

# The most characters of running text that are kept on either side of a formula.
NEARBY = 400


@dataclass(frozen=True, kw_only=True)
class Item:
    kind: ClassVar[str]
    # Where it starts: chapters/results.tex:367 or paper.pdf#page=4.
    source: str
    # As printed, such as 2, A.1, IV or 7b; empty if it has none.
    number: str = ""
    # The author's own names for it, such as tab:stress.
    labels: tuple[str, ...] = ()
    caption: str = ""
    # Why its content could not be read. One such item does not spoil the others.
    unreadable: str = ""


@dataclass(frozen=True, kw_only=True)
class TableItem(Item):
    kind = "table"
    grid: Grid | None = None


@dataclass(frozen=True, kw_only=True)
class EquationItem(Item):
    kind = "equation"
    # Without the delimiters: as the author wrote it, or translated from the format's own maths.
    latex: str = ""
    # The earlier lines of a chain that this one goes on from, where they have numbers of their own.
    lead_in: str = ""
    macros: Mapping[str, Macro] = field(default_factory=dict)
    # In running text. Such a formula is not listed, and has no name.
    inline: bool = False
    # The running text on either side, as far as the next formula, with whatever markup it has.
    before: str = field(default="", compare=False, repr=False)
    after: str = field(default="", compare=False, repr=False)
    # Given by its document.
    habits: Habits = field(default=Habits(), compare=False, repr=False)

    @property
    def preview(self) -> str:
        """Its LaTeX on one line, without the label that would fill a short listing."""
        return " ".join(re.sub(r"\\label\s*\{[^{}]*\}", " ", self.latex).split())


@dataclass(frozen=True, kw_only=True)
class FigureItem(Item):
    kind = "figure"
    # The files that it includes, as paths from the document's folder.
    graphics: tuple[str, ...] = ()


@dataclass(frozen=True)
class Document:
    # In reading order.
    items: list[Item]
    title: str = ""
    authors: tuple[str, ...] = ()
    # What was passed over, such as an included file that is missing.
    warnings: tuple[str, ...] = ()
    # The other files and folders that were read, or looked for in vain.
    files: tuple[Path, ...] = field(default=(), compare=False)

    def __post_init__(self) -> None:
        formulas = [(k, x) for k, x in enumerate(self.items) if isinstance(x, EquationItem)]
        count = -(-len(formulas) // STRETCH)
        for part in range(count):
            stretch = formulas[part * len(formulas) // count : (part + 1) * len(formulas) // count]
            habits = Habits((x.latex, x.macros) for _, x in stretch)
            for place, item in stretch:
                self.items[place] = replace(item, habits=habits)
