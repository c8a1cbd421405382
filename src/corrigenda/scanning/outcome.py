"""What a scan of one document found, in plain data that passes between processes."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from corrigenda.audit.check import HINT, Check
from corrigenda.audit.tables.table import Table

Kind = Literal["cell", "equation"]
OUR_FAULT = "a fault of Corrigenda's stopped it"


class Found(NamedTuple):
    kind: Kind
    item: str
    check: Check


@dataclass(frozen=True)
class Listed:
    """A table, a displayed equation, a figure, or an inline formula that has a check."""

    kind: str
    source: str
    number: str = ""
    caption: str = ""
    inline: bool = False


@dataclass(frozen=True)
class Scan:
    # The path as the user gave it.
    document: str
    title: str = ""
    authors: tuple[str, ...] = ()
    # By name, in reading order.
    items: dict[str, Listed] = field(default_factory=dict)
    found: list[Found] = field(default_factory=list)
    tables: dict[str, Table] = field(default_factory=dict)
    # For each table that was read, how many of its cells hold a number.
    numbers: dict[str, int] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    # The files that were read.
    files: tuple[str, ...] = ()
    # Why the document could not be read. If set, all else is empty.
    error: str = ""


def is_alarm(check: Check) -> bool:
    return check.verdict == "mismatch" or check.cause == HINT
