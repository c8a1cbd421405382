"""paper.yaml as a whole."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from corrigenda.folder.schema.equations import Equation, Symbol
from corrigenda.folder.schema.figures import Figure
from corrigenda.folder.schema.findings import Kind, Recorded
from corrigenda.folder.schema.items import Claim, Computed, Input, Item, Name, Strict
from corrigenda.folder.schema.tables import Table, Values

FORMAT = 1


class Paper(Strict):
    format: Annotated[int, Field(ge=1, le=FORMAT)]
    """The version of this file format."""
    id: Name
    title: str
    original_title: str = ""
    authors: list[str] = []
    citation: str = ""
    transcription: str = ""
    """Who or what transcribed the paper, and from what."""
    caveats: list[str] = []
    """What a reader must know before using the paper's numbers."""
    depends: list[str] = []
    """More files that the solvers read unseen, as patterns such as ../meshes/*.inp."""
    scratch: list[Annotated[str, Field(min_length=1)]] = []
    """Patterns for files that a command writes, or that no solver reads. They rerun nothing."""
    time_limit: Annotated[float, Field(gt=0, allow_inf_nan=False)] | None = None
    """The seconds after which each of this paper's jobs is stopped."""
    inputs: dict[str, Input] = {}
    symbols: dict[str, Symbol] = {}
    """The unit and range of each symbol of the equations, and the variables of a function."""
    tables: dict[Name, Table] = {}
    values: dict[Name, Values] = {}
    equations: dict[Name, Equation] = {}
    claims: dict[Name, Claim] = {}
    referees: dict[Name, Computed] = {}
    """Second methods. Each gives the columns case, paper, referee and uncertainty."""
    studies: dict[Name, Computed] = {}
    """Tables shown without a verdict, such as a referee's convergence."""
    figures: dict[Name, Figure] = {}
    findings: list[Recorded] = []

    def items(self, kind: Kind) -> dict[str, Item]:
        """The items whose checks are of this kind."""
        if kind == "curve":
            return {name: figure for name, figure in self.figures.items() if figure.is_compared}
        return dict(getattr(self, SECTIONS[kind]))

    def fitted(self, kind: Kind, name: str) -> list[tuple[str, str]]:
        """Row and column of each of an item's numbers from which an input was inferred."""
        if kind == "value":
            return [(part, "") for part in self.values[name].fitted]
        return self.tables[name].fitted if kind == "cell" else []

    @model_validator(mode="after")
    def _checks_something(self) -> Self:
        if not (self.figures or any(map(self.items, SECTIONS))):
            raise ValueError("nothing to check: add tables, values, equations, claims or referees")
        return self


SECTIONS: dict[Kind, str] = {
    "cell": "tables",
    "value": "values",
    "curve": "figures",
    "equation": "equations",
    "claim": "claims",
    "referee": "referees",
}
COMPUTED_SECTIONS = ("tables", "values", "claims", "referees", "studies")
