"""What all items share, and those that need little more."""

from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, JsonValue, StringConstraints, model_validator

# Names become file names and links.
Name = Annotated[str, StringConstraints(pattern=r"^\w[\w.-]*$", max_length=80)]
Function = Annotated[str, StringConstraints(pattern=r"^\w+(\.\w+)*:\w+$")]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True)


class Input(Strict):
    value: JsonValue
    """Passed to every function that has a parameter of this name."""
    status: Literal["stated", "assumed", "inferred"]
    rounded: bool = False
    """Whether the paper prints it rounded: 0.141 then stands for 0.1405 to 0.1415."""
    note: str = ""
    """Its meaning, and where it is stated or why it was chosen."""


class Item(Strict):
    title: str = ""
    label: str = ""
    """What the paper calls it, where the name does not say: eq38 is shown as Eq. (38)."""
    where: str = ""
    """Section or page."""
    note: str = ""
    """Commentary, shown beside it in the report."""
    reaches: list[Literal["abstract", "conclusion"]] = []
    """The parts of the paper that repeat it."""


class Computed(Item):
    python: Function | None = None
    """module:function, the module being in the paper's folder or installed."""
    command: Annotated[list[str], Field(min_length=1)] | None = None
    """Program and arguments, run in the paper's folder; prints a table."""
    file: str | None = None
    """A table that was computed elsewhere."""
    unchecked: str | None = None
    """Why nothing can be computed."""

    @property
    def has_solver(self) -> bool:
        return bool(self.python or self.command or self.file)

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(map(bool, (self.python, self.command, self.file, self.unchecked))) != 1:
            raise ValueError("give exactly one of python, command, file and unchecked")
        return self


class Claim(Computed):
    holds_if: str = ""
    """A comparison over the computed columns, to hold in every row: abs(error) < 0.01."""

    @model_validator(mode="after")
    def _has_condition(self) -> Self:
        if not (self.holds_if or self.unchecked):
            raise ValueError("give holds_if, the comparison that every computed row must satisfy")
        return self
