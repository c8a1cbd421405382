"""The recorded findings."""

from typing import Literal

from corrigenda.folder.schema.items import Name, Strict

Kind = Literal["cell", "value", "equation", "claim", "referee"]
Reading = Literal["misprint", "method error", "limitation", "possibly extraction", "not reproduced"]


class Mismatch(Strict):
    row: str = ""
    column: str = ""
    printed: str = ""
    suggestion: str = ""


class Recorded(Strict):
    kind: Kind
    item: Name
    reading: Reading | None = None
    changes_conclusion: bool = False
    comment: str = ""
    mismatches: list[Mismatch] = []
    """Written by `corrigenda record`."""
