"""Printed formulas, and what their symbols are."""

from typing import Any, Self

from pydantic import field_validator, model_validator

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.numbers.units import is_unit
from corrigenda.folder.schema.items import Function, Item, Strict

_BASES = ("given", "premises", "unchecked")


class Symbol(Strict):
    unit: str = ""
    """Such as N/m^2, or 1 for a pure number. A symbol with only a unit is written `E: Pa`."""
    range: tuple[str, str] | None = None
    """Its least and greatest value, which may name other symbols: [0, L]."""
    of: list[str] | None = None
    """The variables of a function, or [] for a constant."""
    integer: bool = False

    @model_validator(mode="before")
    @classmethod
    def _from_unit(cls, given: Any) -> Any:
        return {"unit": given} if isinstance(given, str) else given

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> Any:
        described = handler.resolve_ref_schema(result := handler(schema))
        described["type"] = ["object", "string", "integer"]
        return result

    @field_validator("unit")
    @classmethod
    def _known(cls, unit: str) -> str:
        if unit and not is_unit(unit):
            raise ValueError(f"{unit!r} is no unit that we know; write one such as N/m^2, or 1")
        return unit

    @field_validator("range")
    @classmethod
    def _readable(cls, ends: tuple[str, str] | None) -> tuple[str, str] | None:
        try:
            trees = [parse(end) for end in ends or ()]
        except InputError as error:
            raise ValueError(str(error)) from None
        if any(node.kind in ("relation", "logic") for tree in trees for node in tree.walk()):
            raise ValueError("give two values, such as [0, L]")
        try:
            low, high = map(float, ends or ())
        except ValueError:
            return ends
        if not low < high:
            raise ValueError("give the lesser end first")
        return ends


class Formula(Strict):
    printed: str = ""
    """The formula as printed, in plain syntax, or DOCUMENT#ITEM."""
    latex: str = ""
    """The formula as printed, in LaTeX."""
    given: list[str] | None = None
    """The equations that it follows from, and conditions such as K = 0. [] for an identity."""
    premises: Function | None = None
    """module:function, returning the true value of every symbol at a random point."""
    correction: str | None = None
    """For where the search finds no repair, or not the intended one. Verified like any formula."""
    unchecked: str | None = None
    """Why it follows from nothing: it is a premise or a definition. Its dimensions are tested."""
    empirical: bool | None = None
    """Whether it holds only in fixed units, so that its dimensions need not agree."""
    symbols: dict[str, Symbol] = {}
    """Those that mean something else here than in the rest of the paper."""

    @property
    def bases(self) -> list[str]:
        """Which it has of given, premises and unchecked."""
        return [key for key in _BASES if getattr(self, key) not in (None, "")]


class Equation(Item, Formula):
    parts: dict[str, Formula] = {}
    """Several formulas under one number. They inherit all but the formula and its correction."""

    def formulas(self) -> dict[str, Formula]:
        """Each formula by the name of its part; a lone formula has the empty name."""
        return {name: self._inherited(part) for name, part in self.parts.items()} or {"": self}

    def _inherited(self, part: Formula) -> Formula:
        update = {key: getattr(self, key) for key in _BASES if not part.bases}
        update["empirical"] = self.empirical if part.empirical is None else part.empirical
        return part.model_copy(update={**update, "symbols": self.symbols | part.symbols})

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.parts and (self.printed or self.latex or self.correction):
            raise ValueError("with parts, printed, latex and correction go inside each part")
        for name, formula in self.formulas().items():
            part = f" for part {name!r}" if name else ""
            if len(formula.bases) > 1:
                raise ValueError(f"give only one of {' and '.join(formula.bases)}{part}")
            if formula.printed and formula.latex:
                raise ValueError(f"give only one of printed and latex{part}")
            if not (formula.printed or formula.latex or formula.unchecked):
                raise ValueError(f"give the printed formula{part}")
        return self
