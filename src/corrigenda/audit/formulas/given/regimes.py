"""Other ranges for the symbols, for a formula that converges only there."""

from collections.abc import Iterator
from dataclasses import replace

from corrigenda.audit.formulas.arithmetic import TooCostly
from corrigenda.audit.formulas.given.drawing import USUAL, Regime, premises_from
from corrigenda.audit.formulas.given.links import listed
from corrigenda.audit.formulas.given.model import Model
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.symbols import UNDECLARED
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.trial import Trial, trial

LARGE = Regime((1.1, 3.0))
_SMALL, _HUGE = Regime((0.01, 0.08)), Regime((12.0, 40.0))
_MOST_SYMBOLS = 4
_CONVERGING = {"sum", "prod", "integral", "at", "limit", "limit_above", "limit_below"}


def unranged(model: Model, *relations: Node) -> list[str]:
    """The free numbers whose range is ours to choose."""
    roles = model.roles
    numbers = (x for x in model.free(*relations) if x not in roles.functions and " " not in x)
    return [x for x in numbers if not roles.symbols.get(x, UNDECLARED).range]


def other_regimes(model: Model, *relations: Node) -> Iterator[tuple[Regime, str]]:
    """Each with the words for what it supposes."""
    real = [x for x in unranged(model, *relations) if x not in model.roles.integers]
    if not real:
        return
    yield LARGE, f"for {listed(real)} above 1"
    if any(_CONVERGING & relation.calls for relation in relations):
        yield _SMALL, f"for small {listed(real)}"
        yield _HUGE, f"for large {listed(real)}"
        for x in real if 1 < len(real) <= _MOST_SYMBOLS else ():
            yield Regime(large=frozenset([x])), f"for large {x}"
        for x in real if len(real) <= _MOST_SYMBOLS else ():
            yield Regime(negative=frozenset([x])), f"for negative {x}"


def first_decided(model: Model, relation: Node, max_steps: int) -> tuple[Premises, Trial]:
    """The usual premises and their first point, or else others that decide their first points.

    If none do, the trial has the doubt, and the steps of all the tries.
    """
    premises = premises_from(model, USUAL)
    first = trial(relation, premises, 0, max_steps)
    spent = first.steps
    for regime, _ in other_regimes(model, relation) if _is_worth_moving(first) else ():
        if spent > max_steps:
            break
        other, tried = premises_from(model, regime), []
        for point in range(3):
            tried.append(trial(relation, other, point, max_steps))
            spent += tried[-1].steps
            if not tried[-1].has_values:
                break
        else:
            return other, tried[0]
    return premises, replace(first, steps=spent)


def _is_worth_moving(outcome: Trial) -> bool:
    return bool(outcome.doubt) and not isinstance(outcome.doubt, TooCostly)
