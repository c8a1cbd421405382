"""A derivative or an antiderivative that is worked out, in one variable."""

from corrigenda.audit.formulas.tree import unbracketed
from corrigenda.scanning.formulas.case import Case, Charge
from corrigenda.scanning.rule import Rule

RULE = Rule(
    "calculus",
    "A derivative or an integral that is written out must be that of its formula.",
    failing=r"$$\int x e^{2x}\,dx = \frac{x^2}{2} \cdot \frac{e^{2x}}{2} + C$$",
    passing=r"$$\int x e^{2x}\,dx = \frac{x e^{2x}}{2} - \frac{e^{2x}}{4} + C$$",
)


def charge(case: Case) -> Charge | None:
    """It needs no repair: nobody writes a condition on x with d/dx or dx still to be done."""
    bench = case.bench
    left, right = bench.symbols
    worked = unbracketed(bench.tree.children[0])
    if worked.kind != "call" or not (worked.value == "d" or bench.is_antiderivative):
        return None
    if not worked.children[1:] or not left == right == {worked.children[1].value}:
        return None
    if bench.links and case.wording.is_of_solving:
        return None
    case.confirm()
    return Charge("The search found no single change that mends it.")
