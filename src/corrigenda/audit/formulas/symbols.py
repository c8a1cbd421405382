"""What a paper says of a symbol: its unit, its range, and what it is a function of."""

from collections.abc import Mapping
from dataclasses import dataclass

from corrigenda.audit.formulas.tree import Node


@dataclass(frozen=True)
class Symbol:
    unit: str = ""
    # The ends may name other symbols.
    range: tuple[Node, Node] | None = None
    # None if nothing is said, and empty for a constant.
    of: tuple[str, ...] | None = None
    integer: bool = False


Symbols = Mapping[str, Symbol]
UNDECLARED = Symbol()
