"""A table as text, with its printed digits intact."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

# The decimal mark, by the names that a user may give it; empty where it is to be detected.
DECIMAL_MARKS = {None: "", "point": ".", ".": ".", "comma": ",", ",": ","}


def positions(count: int) -> list[str]:
    """The names of columns or rows that have none."""
    return [f"#{n}" for n in range(1, count + 1)]


@dataclass(frozen=True)
class Table:
    header: list[str]
    rows: list[list[str]]
    # The file's name, for messages.
    source: str = ""
    # The line of the file on which each row stands, for messages.
    lines: Sequence[int] = field(default=(), compare=False)
    # The decimal mark, "." or ",", if the user named it.
    decimal: str = field(default="", compare=False)
    # Semicolons between the cells speak for decimal commas within them.
    semicolons: bool = field(default=False, compare=False)
    # For a table out of a document: where each row stands, such as results.tex:367.
    places: Sequence[str] = field(default=(), compare=False)
    # The names that the header's text alone gives, without what spans, rules and units add.
    # A column goes by this name where the other table does, as recorded findings may hold it.
    short_header: Sequence[str] = field(default=(), compare=False)
    # The full names, once the header has taken short ones.
    long_header: Sequence[str] = field(default=(), compare=False)
    # By line: the first line of a key that runs over several.
    short_keys: Mapping[int, str] = field(default_factory=dict, compare=False)
    # Which of its file's tables this is, where the user did not say.
    remark: str = field(default="", compare=False)

    @property
    def headless(self) -> bool:
        return self.header == positions(len(self.header))

    def where(self, row: int) -> str:
        return self.places[row] if self.places else f"{self.source}:{self.line(row)}"

    def line(self, row: int) -> int:
        return self.lines[row] if self.lines else row + 2

    def place(self, row: int, column: int) -> str:
        where = self.places[row] if self.places else f"{self.source}, line {self.line(row)}"
        return f"{where}, column {self.header[column]!r}"
