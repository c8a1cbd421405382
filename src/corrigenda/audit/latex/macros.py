"""An author's macros."""

from typing import NamedTuple


class Macro(NamedTuple):
    body: str
    arguments: int = 0
    # If given, the first argument is optional.
    default: str | None = None
