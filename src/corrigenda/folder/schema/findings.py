"""The recorded findings."""

from typing import Literal

from corrigenda.folder.schema.items import Name, Strict

Kind = Literal["cell", "value", "curve", "equation", "claim", "referee"]
Reading = Literal["misprint", "method error", "limitation", "possibly extraction", "not reproduced"]


class Mismatch(Strict):
    row: str = ""
    column: str = ""
    printed: str = ""
    suggestion: str = ""


class Step(Strict):
    text: str
    """A sentence or two, leading up to the formula."""
    formula: str = ""
    """In plain syntax, shown on a line of its own. It is commentary, and gets no verdict."""


class Recorded(Strict):
    kind: Kind
    item: Name
    reading: Reading | None = None
    changes_conclusion: bool = False
    comment: str = ""
    convention: str = ""
    """Completes "Right as printed if ...". The repair is then an alternative, not a correction."""
    derivation: list[Step] = []
    """The argument behind the comment, step by step."""
    mismatches: list[Mismatch] = []
    """Written by `corrigenda record`."""
