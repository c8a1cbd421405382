"""The formulas around a display, which show how their author writes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from corrigenda.audit.latex.macros import Macro

if TYPE_CHECKING:
    from corrigenda.audit.formulas.latex.usage import Usage

# So many formulas share their habits. A book's change from chapter to chapter.
STRETCH = 1500


class Habits:
    """Costs nothing until a formula is read."""

    def __init__(self, formulas: Iterable[tuple[str, Mapping[str, Macro]]] = ()) -> None:
        self._formulas = dict(formulas)

    @cached_property
    def usage(self) -> Usage:
        from corrigenda.audit.formulas.latex.usage import Usage

        return Usage(self._formulas)
