"""How much speaks for a slip, in points, and how many points an alarm takes.

A point is about what one more name or number adds to a formula that must come out right.
"""

from dataclasses import dataclass

FOR_HINT, FOR_MISMATCH = 7, 12
# What one good sign is worth: it turns a hint into a mismatch.
SIGN = FOR_MISMATCH - FOR_HINT


@dataclass(frozen=True)
class Charge:
    points: float
    # Why the failure is a slip, as a sentence.
    evidence: str = ""
    # The step mended, in plain syntax.
    repaired: str = ""
    cause: str = "unknown"
    # Whether nothing shows that the slip is where the repair is.
    tentative: bool = True
    # What the rule itself has against the charge, as a clause.
    doubt: str = ""
    # Whether enough points make it a mismatch.
    may_accuse: bool = True

    @property
    def accuses(self) -> bool:
        return self.may_accuse and self.points >= FOR_MISMATCH


def is_enough(points: float, is_doubted: bool) -> bool:
    """For an alarm. A doubt makes a mismatch a hint, and a hint nothing."""
    return points >= (FOR_MISMATCH if is_doubted else FOR_HINT)
