"""A side of a chain that differs from both its neighbours, while they agree with each other."""

from corrigenda.scanning.formulas.case import Case, Charge
from corrigenda.scanning.formulas.identity import is_increment
from corrigenda.scanning.rule import Rule

RULE = Rule(
    "chain",
    "Each side of a chain must equal the next. One that alone differs is the one to mend.",
    failing=r"$$(x+1)(x+2) = x^2 + 7x + 5x + 9 = x^2 + 3x + 2$$",
    passing=r"$$(x+1)(x+2) = x^2 + 2x + x + 2 = x^2 + 3x + 2$$",
)


def charge(case: Case) -> Charge | None:
    """It needs no repair, since the chain itself shows what was meant."""
    left, right = case.bench.symbols
    if not case.is_detour or left != right or any(map(is_increment, left)):
        return None
    case.confirm()
    return Charge("")
