"""What goes into the reading of a display, and what comes out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from corrigenda.audit.formulas.latex.habits import Habits
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.latex.macros import Macro

# How an ambiguous construct is taken: for certain, or first or second of two readings.
Odds = Literal["yes", "likely", "unlikely", "no"]


class Refused(Exception):
    """The construct that we do not read, as a noun phrase."""


@dataclass(frozen=True)
class Known:
    """What is known of the symbols, by their names in the plain syntax."""

    # One that is among neither the functions nor the tables is a number.
    names: frozenset[str] = frozenset()
    # Each with its variables.
    functions: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # Lists and matrices, whose subscripts are indices.
    tables: frozenset[str] = frozenset()
    # Whether there are no others, so that a reading which needs another gives way.
    complete: bool = False
    habits: Habits = field(default=Habits(), compare=False, repr=False)
    # The letters that have a prime anywhere in the display.
    primed: frozenset[str] = field(default=frozenset(), compare=False, repr=False)

    def __contains__(self, name: str) -> bool:
        return name in self.names or name in self.functions or name in self.tables


@dataclass(frozen=True)
class Reading:
    # A relation. Spans are places in the LaTeX.
    tree: Node
    # How each ambiguity was taken, in words.
    choices: tuple[str, ...] = ()
    # The author's own functions. No built-in of the same name may stand in for one.
    functions: frozenset[str] = frozenset()
    # The names that are set as vectors or matrices.
    arrays: frozenset[str] = frozenset()
    # The names that stand for printed units, such as [kg].
    units: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Condition:
    latex: str
    # None for prose, and for what is no plain relation.
    tree: Node | None = None


@dataclass(frozen=True)
class Source:
    """All that is needed to read a display again."""

    latex: str
    macros: Mapping[str, Macro]
    known: Known


@dataclass(frozen=True)
class Statement:
    """One equation, inequality or chain. It has either readings or a refusal."""

    source: Source = field(repr=False)
    span: tuple[int, int]
    # The likeliest first.
    readings: tuple[Reading, ...] = ()
    refusal: str = ""
    # If not, a reading that is not listed may hold.
    exhaustive: bool = True
    conditions: tuple[Condition, ...] = ()
    # Whether it is marked as a definition.
    defines: bool = False
    # The word or arrow before it, such as "or", "where" or "⇒".
    link: str = ""
    # The links of the chain before this one belong to the lead-in.
    first_step: int = 0
    # Where the refusal is only of a construct that we cannot evaluate: what the statement says.
    # These trees are for showing alone, and may go beyond the plain syntax.
    opaque: tuple[Reading, ...] = ()
    # Less likely readings of that sort, beside `readings`. With any, it is not exhaustive.
    unevaluated: tuple[Reading, ...] = ()

    @property
    def latex(self) -> str:
        return self.source.latex[slice(*self.span)]
