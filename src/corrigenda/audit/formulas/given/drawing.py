"""Premises from a model: its free symbols are drawn, and a free function is a generic one."""

from dataclasses import dataclass

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import Undecided, Undefined, magnitude, real
from corrigenda.audit.formulas.draw import Draw
from corrigenda.audit.formulas.evaluate import Evaluator
from corrigenda.audit.formulas.functions import SWITCHES
from corrigenda.audit.formulas.given.links import listed, name
from corrigenda.audit.formulas.given.model import Model
from corrigenda.audit.formulas.given.values import FieldValue, Value
from corrigenda.audit.formulas.point import Field, Point, Real
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.symbols import UNDECLARED
from corrigenda.audit.formulas.tree import Node

_TRIES = 200
_WAVES = 3
_STEPS = 20_000
_WHOLE = (1, 6)
_DOMINANT = (3.1, 5.0)


@dataclass(frozen=True)
class Regime:
    """Where the symbols without a range are drawn."""

    # Below 1, where power series converge and asin is real.
    between: tuple[float, float] = (0.15, 0.9)
    whole: frozenset[str] = frozenset()
    negative: frozenset[str] = frozenset()
    # These exceed any sum of a few others.
    large: frozenset[str] = frozenset()


USUAL = Regime()


def premises_from(model: Model, regime: Regime = USUAL, conditions: bool = True) -> Premises:
    """They keep the rules that the model has now."""
    roles = model.roles
    trees = [*model.formulas, *(x for x in model.rules.values() if isinstance(x, Node))]
    written = {x.value for tree in trees for x in tree.walk() if model.calls_own(x)}
    names = {*model.symbols(*trees, *map(name, written)), *model.rules}
    while more := model.symbols(*(end for x in names for end in _range(model, x))) - names:
        names |= more
    has_cases = any(SWITCHES & tree.calls for tree in trees)
    rules = {key: (rule, model.depends(key)) for key, rule in model.rules.items()}
    # A function is scaled to its variables, so it is drawn last, unless a range needs it.
    late = roles.functions.keys() - model.symbols(*(y for x in names for y in _range(model, x)))
    free = sorted(names - rules.keys(), key=lambda x: (x in late, _rank(model, x), x))
    tests = [link.relation for link in model.conditions] + [
        Node("relation", "", (ends[0], name(key), ends[1]), ("", "<=", "<="))
        for key in sorted(model.solved)
        if (ends := _range(model, key))
    ]

    def drawn(draw: Draw) -> dict[str, object]:
        for attempt in range(_TRIES):
            values: dict[str, object] = {
                key: FieldValue(key, *rule, roles.functions[key])
                if key in roles.functions
                else Value(key, *rule)
                for key, rule in rules.items()
            }
            try:
                for key in free:
                    values[key] = _free(key, model, regime, values, draw, attempt)
                for key in roles.lists:
                    if isinstance(sequence := values.get(key), Field):
                        sequence.is_list = True
                evaluator = Evaluator(Point(values), _STEPS)
                if not conditions or all(evaluator.holds(test, {}) for test in tests):
                    draw.drew_integers |= has_cases
                    return values
            except Undefined:
                continue
        asked = listed(link.label for link in model.conditions) or "the ranges"
        raise Undecided(f"no values were found that meet {asked}; give the symbols ranges that do")

    return Premises(drawn)


def _range(model: Model, key: str) -> tuple[Node, ...]:
    """Nothing if it has none, or one that follows the symbol itself."""
    ends = model.roles.symbols.get(key, UNDECLARED).range or ()
    return () if key in model.symbols(*ends) else ends


def _rank(model: Model, key: str, path: tuple[str, ...] = ()) -> int:
    """The ends of a range are drawn before what lies in it."""
    if key in path:
        raise Undecided(f"the ranges of {listed(path)} refer to each other")
    ends = model.free(*_range(model, key))
    return 1 + max((_rank(model, x, (*path, key)) for x in ends), default=0)


def _free(
    key: str, model: Model, regime: Regime, values: dict[str, object], draw: Draw, attempt: int
) -> object:
    roles = model.roles
    if variables := roles.functions.get(key):
        places = (values.get(x) for x in variables)
        scales = [max(1.0, magnitude(x)) if hasattr(x, "_mpf_") else 1.0 for x in places]
        return generic(variables, scales, draw)
    is_whole = key in roles.integers or key in regime.whole
    if ends := _range(model, key):
        evaluator = Evaluator(Point(values), _STEPS)
        low, high = (real(evaluator.value(end, {})[0]) for end in ends)
        reach = _WHOLE[1] if is_whole else 2
        if mp.isinf(low):
            low = -reach if mp.isinf(high) else high - reach * max(1, abs(high) / 2)
        if mp.isinf(high):
            high = low + reach * max(1, abs(low))
        if not low < high or (is_whole and mp.ceil(low) > high):
            raise Undefined("the range is empty")
        if is_whole:
            return draw.integer(int(mp.ceil(low)), int(mp.floor(high)))
        return draw.uniform(low, high)
    if is_whole:
        return draw.integer(*_WHOLE)
    sign = -1 if key in regime.negative else 1
    if attempt < _TRIES // 10:
        return sign * draw.uniform(*_DOMINANT if key in regime.large else regime.between)
    # A condition may ask for sizes far apart, and at last for negative values.
    scale = 10.0 ** round(draw.uniform(-2, 3))
    sign *= -1 if attempt > _TRIES // 2 and draw.uniform(0, 1) < 0.5 else 1
    return sign * draw.uniform(scale / 10, scale)


def generic(variables: tuple[str, ...], scales: list[float], draw: Draw) -> Field:
    """A positive sum of waves, which obeys no differential equation that a paper would print."""
    waves = [
        (draw.uniform(0.1, 0.3), draw.uniform(0, 6), [draw.uniform(0.5, 2.5) / x for x in scales])
        for _ in range(_WAVES)
    ]

    def function(*xs: Real) -> Real:
        return 1 + mp.fsum(size * mp.sin(phase + mp.fdot(ks, xs)) for size, phase, ks in waves)

    return Field(function, list(variables))
