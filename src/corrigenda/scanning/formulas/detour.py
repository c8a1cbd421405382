"""A side of a chain that differs from both its neighbours, while they agree with each other."""

from corrigenda.scanning.formulas.case import Case
from corrigenda.scanning.formulas.evidence import FOR_HINT, SIGN, Charge
from corrigenda.scanning.formulas.identity import has_increments, size
from corrigenda.scanning.rule import Rule

RULE = Rule(
    "chain",
    "Each side of a chain must equal the next. One that alone differs is the one to mend.",
    failing=r"$$(x+1)(x+2) = x^2 + 7x + 5x + 9 = x^2 + 3x + 2$$",
    passing=r"$$(x+1)(x+2) = x^2 + 2x + x + 2 = x^2 + 3x + 2$$",
)

# Shorter steps of a chain often put in what the text says of a symbol.
_LONG = 14


def charge(case: Case) -> Charge | None:
    """Without a repair it is only a hint, since that side may be in a notation of its own."""
    bench = case.bench
    left, right = bench.symbols
    # Capitals are often matrices, operators or angles of a triangle.
    is_plain = not case.wording.is_of_solving and all(x[0].islower() for x in left)
    in_chain = case.step.is_in_chain and is_plain
    is_link = (case.is_calculation or in_chain) and size(bench.tree) >= _LONG and not bench.links
    if left != right or has_increments(bench) or not (case.is_detour or is_link):
        return None
    case.confirm()
    return Charge(FOR_HINT + SIGN * case.is_detour, may_accuse=False)
