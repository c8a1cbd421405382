"""Make a generic function obey a differential equation at the point, or conditions at its ends."""

from collections.abc import Sequence

from corrigenda.audit.formulas.given.links import Link, call, joined, name
from corrigenda.audit.formulas.given.model import Model
from corrigenda.audit.formulas.given.values import System
from corrigenda.audit.formulas.tree import Node

_MOST_TERMS = 8


def solve_locally(model: Model, links: Sequence[Link], target: Node) -> list[Link]:
    """Returns the equations that are left.

    A function gets powers of x - x0 added, whose coefficients make the equation and its first
    derivatives hold at the drawn x0. That is all that a formula in derivatives at x0 can see.
    """
    rest, chosen = [], {}
    for link in links:
        orders = {
            key: model.order(link.relation, key)
            for key in _free_functions(model, link.relation)
            if key not in chosen and _is_local(model, key, [target, link.relation])
        }
        if orders and max(orders.values()) > 0:
            key = max(orders, key=orders.__getitem__)
            chosen[key] = link, orders[key]
        else:
            rest.append(link)
    more = max([0, *(model.order(target, key) - order for key, (_, order) in chosen.items())])
    if len(chosen) * (more + 1) > _MOST_TERMS:
        return list(links)
    unknowns, residuals = [], []
    for key, (link, order) in chosen.items():
        x = name(model.roles.functions[key][0])
        here = name(f"{x.value} here")
        model.pinned.add(here.value)
        model.fix(here.value, x)
        powers = range(order, order + more + 1)
        unknowns += _add_powers(model, key, joined(x, "-", here), powers)
        slopes = (call("d", link.residual, x, Node("number", str(k))) for k in range(more + 1))
        residuals += [call("at", slope, x, here) for slope in slopes]
        model.caution = f"{key} is fixed only by the differential equation {link.label}"
    is_linear = all(model.degree(x, frozenset(unknowns)) <= 1 for x in residuals)
    system = System(tuple(unknowns), tuple(residuals), is_linear)
    for unknown in unknowns:
        model.fix(unknown, system)
    return rest


def free_constants(model: Model, links: Sequence[Link]) -> None:
    """Adds a polynomial to each generic function in the conditions, to be solved for."""
    relations = [link.relation for link in links]
    for key in _free_functions(model, *relations):
        orders = [order for x in relations if (order := model.order(x, key)) >= 0]
        count = min(len(orders) + max(orders, default=0), _MOST_TERMS)
        _add_powers(model, key, name(model.roles.functions[key][0]), range(count))


def _free_functions(model: Model, *nodes: Node) -> list[str]:
    free = (key for key in model.free(*nodes) if key not in model.roles.lists)
    return [key for key in free if len(model.roles.functions.get(key, ())) == 1]


def _is_local(model: Model, key: str, formulas: list[Node]) -> bool:
    """Whether they take the function only at the drawn point."""
    defining = (model.rules.get(x) for x in model.symbols(*formulas))
    return not any(
        key in model.symbols(node)
        for tree in [*formulas, *(rule for rule in defining if isinstance(rule, Node))]
        for node in tree.walk()
        if model.sets_variable(node) or (model.calls_own(node) and not model.is_here(node))
    )


def _add_powers(model: Model, key: str, base: Node, powers: range) -> list[str]:
    total, coefficients = name(f"{key} itself"), []
    model.roles.functions[total.value] = model.roles.functions[key]
    for power in powers:
        coefficients.append(f"{key} coefficient {power}")
        raised = joined(base, "^", Node("number", str(power)))
        total = joined(total, "+", joined(name(coefficients[-1]), "*", raised))
    model.fix(key, total)
    return coefficients
