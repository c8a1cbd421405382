"""Turn given equations into a model: each defines a symbol, or is solved for one."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

from mpmath import mp

from corrigenda.audit.formulas.arithmetic import (
    TooCostly,
    Undecided,
    Undefined,
    is_negligible,
    magnitude,
)
from corrigenda.audit.formulas.evaluate import TOLERANCE, Evaluator
from corrigenda.audit.formulas.given.differential import free_constants, solve_locally
from corrigenda.audit.formulas.given.drawing import premises_from
from corrigenda.audit.formulas.given.links import Link, isolated, name
from corrigenda.audit.formulas.given.model import Model
from corrigenda.audit.formulas.given.values import System, residuals_at, roots
from corrigenda.audit.formulas.point import DIGITS, Real
from corrigenda.audit.formulas.symbols import UNDECLARED
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.trial import trial

is_constant_of_integration = re.compile(r"[ABCDc](_?\d)?|[ab]_?\d").fullmatch
_MOST_UNKNOWNS = 12
_MOST_CANDIDATES = 30
_SEARCHED = Node("number", "0"), Node("number", "12")


def define(model: Model, links: Iterable[Link]) -> list[Link]:
    """Takes the definitions and the inequalities, and returns the other equations."""
    rest = []
    for link in links:
        key, formula = model.roles.definition(link) or ("", link.right)
        if link.operator == "≈":
            model.veto = f"{link.label} is only approximate"
        if not link.is_equation:
            model.conditions.append(link)
        elif key and key not in model.rules and key not in model.symbols(formula):
            model.fix(key, formula)
        else:
            rest.append(link)
    return rest


class Solver:
    """Makes a model meet equations that define nothing. `target` is the formula to be checked."""

    def __init__(self, model: Model, target: Node, max_steps: int) -> None:
        self._model, self._target, self._max_steps = model, target, max_steps

    def meet(self, links: Sequence[Link]) -> None:
        model, coordinates = self._model, self._model.roles.coordinates
        everywhere: list[Link] = []
        constant: list[Link] = []
        for link in links:
            varies = bool(model.symbols(link.relation) & coordinates)
            if self._holds(link) or (self._is_plain(link, varies) and self._for_one(link, varies)):
                continue
            (everywhere if varies else constant).append(link)
        left_over = solve_locally(model, everywhere, self._target)
        if len(left_over) == len(everywhere):
            free_constants(model, constant)
        self._for_several(constant)
        for link in [*left_over, *constant]:
            varies = link in left_over
            if not self._holds(link) and not self._for_one(link, varies, any_symbol=True):
                self._for_root(link, varies)
        model.unmet = [link for link in links if not self._holds(link)]

    def _holds(self, link: Link) -> bool:
        premises = premises_from(self._model, conditions=False)
        for point in (0, 1):
            outcome = trial(link.relation, premises, point, self._max_steps)
            if isinstance(outcome.doubt, TooCostly):
                raise TooCostly(f"as to {link.label}, {outcome.doubt}")
            if not outcome.holds:
                return False
        return True

    def _is_plain(self, link: Link, varies: bool) -> bool:
        """Conditions at the ends are solved together, for the constants."""
        return varies or not self._model.moved(link.relation)

    def _candidates(self, *formulas: Node) -> list[str]:
        """The free symbols, those first that a reader would solve for."""
        model, roles = self._model, self._model.roles
        ends = {x for symbol in roles.symbols.values() for y in symbol.range or () for x in y.names}
        written = [x.value for formula in formulas for x in formula.walk()]
        subject = self._target.children[0].value
        return sorted(
            (x for x in model.free(*formulas) if x not in roles.integers),
            key=lambda x: (
                " " not in x,
                x in roles.coordinates,
                x != subject,
                x in ends or roles.symbols.get(x, UNDECLARED).range is not None,
                x not in roles.functions,
                x in self._target.names,
                not is_constant_of_integration(x),
                [*written, x].index(x),
            ),
        )[:_MOST_CANDIDATES]

    def _for_one(self, link: Link, varies: bool, any_symbol: bool = False) -> bool:
        """Solves for a symbol that stands in it once, or linearly, and is not differentiated."""
        model, functions = self._model, self._model.roles.functions
        moved, elsewhere = model.moved(link.relation), model.moved(*model.formulas)
        is_differential = any(x.value == "d" for x in link.relation.walk() if x.kind == "call")
        is_place = not is_differential and not model.symbols(link.relation) & functions.keys()
        options: list[tuple[bool, bool, int, str, Node | System]] = []
        for key in self._candidates(link.relation):
            # What is solved for here varies from place to place, as a constant must not.
            strained = varies and key not in functions and (is_differential or key in elsewhere)
            strained &= not (is_place and key in model.roles.coordinates)
            if (varies and key in moved) or (strained and not any_symbol):
                continue
            if found := self._rule(link, key):
                options.append((found[1], strained, len(options), key, found[0]))
        for rooted, strained, _, key, rule in sorted(options, key=lambda option: option[:3]):
            if self._works(link, key, rule):
                model.is_rooted |= rooted
                if rooted or strained:
                    model.caution = f"{link.label} does not fix {key} beyond doubt"
                return True
        return False

    def _rule(self, link: Link, key: str) -> tuple[Node | System, bool] | None:
        model = self._model
        places = [
            (side, other, node)
            for side, other in ((link.left, link.right), (link.right, link.left))
            for node in side.walk()
            if node.kind == "name" or model.calls_own(node)
            if node.value == key or key in model.depends(node.value)
        ]
        if len(places) == 1 and (node := places[0][2]).value == key:
            is_here = node.kind == "name" or model.is_here(node)
            if found := is_here and isolated(*places[0]):
                return found
        is_linear = model.degree(link.residual, frozenset([key])) == 1
        if is_linear and not any(node.children and node.value == key for _, _, node in places):
            return System((key,), (link.residual,)), False
        return None

    def _works(self, link: Link, key: str, rule: Node | System) -> bool:
        model = self._model
        others = {*model.free(link.relation)} - {key}
        model.fix(key, rule)
        # A product that vanishes says that one of its factors does, but not which.
        if self._holds(link) and not (others and self._vanishes(key)):
            model.solved.add(key)
            return True
        model.fix(key, None)
        return False

    def _evaluator(self) -> Evaluator:
        return Evaluator(premises_from(self._model, conditions=False).point(0), self._max_steps)

    def _vanishes(self, key: str) -> bool:
        with mp.workdps(DIGITS), suppress(Undecided, Undefined):
            value, size = self._evaluator().value(name(key), {})
            return is_negligible(value, size, TOLERANCE)
        return False

    def _for_several(self, links: list[Link]) -> None:
        """Solves linear equations together, for as many constants as they can fix."""
        model = self._model
        residuals = [link.residual for link in links][:_MOST_UNKNOWNS]
        unknowns: list[str] = []
        # Gaussian elimination: the row of each pivot, and its column.
        pivots: dict[int, list[Real]] = {}
        with mp.workdps(DIGITS), suppress(Undecided, Undefined):
            evaluator = self._evaluator()
            for key in self._candidates(*residuals):
                together = frozenset([*unknowns, key])
                if key in model.roles.functions or len(unknowns) == len(residuals):
                    continue
                if any(model.degree(residual, together) > 1 for residual in residuals):
                    continue
                system = System((key,), tuple(residuals))
                low, high = (residuals_at(system, evaluator, {}, [mp.mpf(x)]) for x in (0, 1))
                column = [b[0] - a[0] for a, b in zip(low, high, strict=True)]
                noise = 1e-25 * max(size for _, size in high)
                for row, pivot in pivots.items():
                    ratio = column[row] / pivot[row]
                    column = [x - ratio * y for x, y in zip(column, pivot, strict=True)]
                if max(map(magnitude, column)) > noise:
                    pivots[column.index(max(column, key=magnitude))] = column
                    unknowns.append(key)
        functions = model.rules.keys() & model.roles.functions.keys() & model.symbols(*residuals)
        moving = [key for key in sorted(functions) if not self._vanishes(key)]
        system = System(tuple(unknowns), tuple(residuals[row] for row in pivots))
        for key in unknowns:
            model.fix(key, system)
        # Conditions on an eigenfunction are also met by no motion at all, which is not meant.
        if unknowns and any(map(self._vanishes, moving)):
            for key in unknowns:
                model.fix(key, None)
            if len(links) > 1:
                self._for_several(links[:-1])
        else:
            model.solved.update(key for key in unknowns if " " not in key)

    def _for_root(self, link: Link, varies: bool) -> None:
        model = self._model
        if model.roles.functions.keys() & model.free(link.relation):
            return
        moved = model.moved(link.relation) if varies else frozenset()
        for key in [x for x in self._candidates(link.relation) if x not in moved][:3]:
            between = model.roles.symbols.get(key, UNDECLARED).range
            if between and ("inf" in between[0].names | between[1].names):
                between = None
            system = System((key,), (link.residual,), False, between or _SEARCHED)
            count = 0
            with mp.workdps(DIGITS), suppress(Undecided, Undefined):
                count = len(roots(system, self._evaluator(), {}, most=2))
            if count and self._works(link, key, system):
                if count > 1 or not between:
                    how = f"give {key} a range with one root in it"
                    model.veto = f"{link.label} may have other roots than the one tried; {how}"
                return
