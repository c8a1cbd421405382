"""A derivative, an integral, a sum or a limit that is worked out."""

from corrigenda.audit.formulas.tree import unbracketed
from corrigenda.scanning.formulas.case import Case
from corrigenda.scanning.formulas.evidence import FOR_HINT, SIGN, Charge
from corrigenda.scanning.formulas.identity import has_increments
from corrigenda.scanning.rule import Rule

RULE = Rule(
    "calculus",
    "A derivative or an integral that is written out must be that of its formula.",
    failing=r"$$\int x e^{2x}\,dx = \frac{x^2}{2} \cdot \frac{e^{2x}}{2} + C$$",
    passing=r"$$\int x e^{2x}\,dx = \frac{x e^{2x}}{2} - \frac{e^{2x}}{4} + C$$",
)


def charge(case: Case) -> Charge | None:
    """It needs no repair: nobody writes a condition with d/dx or dx still to be done."""
    bench = case.bench
    left, right = bench.symbols
    if left != right or not bench.has_operation or has_increments(bench):
        return None
    worked = unbracketed(bench.tree.children[0])
    is_slope = worked.kind == "call" and (worked.value == "d" or bench.is_antiderivative)
    in_one_variable = is_slope and left == {x.value for x in worked.children[1:2]}
    if case.wording.is_of_solving and (
        bench.links or not (in_one_variable or case.step.is_in_chain)
    ):
        return None
    # A letter beside the variable of a derivative may be a function of it.
    if "d" in bench.tree.calls and not in_one_variable:
        return None
    # After y = x^2, dy/dx may be about another y, or a differential equation.
    if bench.links and (not in_one_variable or any(x.left.kind == "name" for x in bench.links)):
        return None
    case.confirm()
    is_firm = in_one_variable and not bench.links
    return Charge(FOR_HINT + SIGN * is_firm, "The search found no single change that mends it.")
