"""A derivative or an antiderivative that is worked out."""

from corrigenda.audit.formulas.functions import OPERATORS
from corrigenda.audit.formulas.tree import unbracketed
from corrigenda.scanning.formulas.case import Case, Charge
from corrigenda.scanning.formulas.identity import is_increment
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
    worked = unbracketed(bench.tree.children[0])
    if left != right or any(map(is_increment, left)):
        return None
    is_slope = worked.kind == "call" and (worked.value == "d" or bench.is_antiderivative)
    in_one_variable = is_slope and left == {x.value for x in worked.children[1:2]}
    # With further symbols, the text may have related them; only a calculation is safe.
    is_carried_out = case.is_calculation and not bench.tree.children[1].calls & OPERATORS.keys()
    if not (in_one_variable or (is_carried_out and worked.value in ("at", "integral"))):
        return None
    if case.wording.is_of_solving and (bench.links or not in_one_variable):
        return None
    case.confirm()
    return Charge("The search found no single change that mends it.")
