"""What each kind of check says of itself."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Rule:
    """A module of this package that holds one as `RULE` has its examples run by the tests."""

    name: str
    # Why a document that breaks it is wrong, or worth a look.
    reason: str
    # Markdown: the first must raise one alarm, a mismatch or a hint, and the second none.
    failing: str
    passing: str
