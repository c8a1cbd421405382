"""Printed formulas."""

from typing import Self

from pydantic import model_validator

from corrigenda.folder.schema.items import Function, Item, Strict


class Formula(Strict):
    printed: str = ""
    """The formula as printed, in plain syntax."""
    premises: Function | None = None
    """module:function, returning the true value of every symbol at a random point."""
    correction: str | None = None
    """For where the search finds no repair, or not the intended one. Verified like any formula."""
    unchecked: str | None = None
    """Why it cannot be checked: it is a premise or a definition."""


class Equation(Item, Formula):
    parts: dict[str, Formula] = {}
    """Several formulas under one number. They inherit premises and unchecked."""

    def formulas(self) -> dict[str, Formula]:
        """Each formula by the name of its part; a lone formula has the empty name."""
        inherited = {"premises": self.premises, "unchecked": self.unchecked}
        return {
            name: part if part.premises or part.unchecked else part.model_copy(update=inherited)
            for name, part in self.parts.items()
        } or {"": self}

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.parts and (self.printed or self.correction):
            raise ValueError("with parts, printed and correction go inside each part")
        for name, formula in self.formulas().items():
            part = f" for part {name!r}" if name else ""
            if bool(formula.premises) == bool(formula.unchecked):
                raise ValueError(f"give exactly one of premises and unchecked{part}")
            if formula.premises and not formula.printed:
                raise ValueError(f"give the printed formula{part}")
        return self
