"""Single edits of a formula that real floats cannot follow, each tried in high precision.

That is one with complex values, matrices, ±, ≈, O(...) or an antiderivative, or one that the
screen's samples miss.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import islice

from corrigenda.audit.formulas.approximate import rounded_numbers
from corrigenda.audit.formulas.arithmetic import Matrix, Undefined
from corrigenda.audit.formulas.point import Real
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.remainders import remainders
from corrigenda.audit.formulas.search import edits
from corrigenda.audit.formulas.search.ends import other_limits
from corrigenda.audit.formulas.search.grid import Grid
from corrigenda.audit.formulas.search.ledger import Candidate
from corrigenda.audit.formulas.search.opaque import all_menus
from corrigenda.audit.formulas.search.rewrite import Edit, number, rewritten, terms
from corrigenda.audit.formulas.search.solved import solved_factor, solved_factor_of_pi
from corrigenda.audit.formulas.search.vocabulary import Vocabulary
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.trial import Trial, trial

_MAX_EDITS = 6_000
# Making an edit is work too.
_STEPS_PER_EDIT = 20
# A weaker remainder makes any expansion true.
_WEAKENING = 0.7
# A few samples follow an edited integrand only so far.
_ROUGHLY = 1e-4


def direct_edits(
    equation: Node, editable: list[Node], words: Vocabulary, premises: Premises, worst: Trial
) -> tuple[list[Edit], list[Edit]]:
    """The edits that are solved for, and all others."""
    within = {id(x) for o in remainders(equation, premises.point(0)) for x in o.walk()}
    return list(_solved_factors(equation, editable, worst)), [
        replace(edit, cost=edit.cost + _WEAKENING) if id(edit.target) in within else edit
        for edit in _of_single_nodes(editable, words)
    ]


@dataclass
class Tester:
    """Makes edits in full, and tries each where the printed equation failed worst."""

    equation: Node
    premises: Premises
    worst: Trial
    # Past the first edit that holds, only those within this of its cost are tried.
    margin: float
    # If it follows the equation, floats at its points turn most edits away.
    grid: Grid | None = None

    def passed(self, edits: Iterable[Edit], steps: int) -> list[Candidate]:
        found: list[Candidate] = []
        for edit in edits:
            if steps < 0:
                break
            if any(edit.cost > other.cost + self.margin for (other,) in found):
                continue
            steps -= _STEPS_PER_EDIT
            try:
                edited = rewritten(self.equation, [edit]) or self.equation
                if self.grid:
                    before = self.grid.work.steps
                    is_near = _nearly_holds(edited, self.grid)
                    steps -= self.grid.work.steps - before
                    if not is_near:
                        continue
                most = 3 * self.worst.steps + 2_000
                outcome = trial(edited, self.premises, self.worst.point, most)
            # An edit may call a field where its author never meant it to be called.
            except Exception:
                continue
            steps -= outcome.steps
            found += [(edit,)] * outcome.holds
        return found


def _nearly_holds(equation: Node, grid: Grid) -> bool:
    left, right = map(grid.value, equation.children)
    scale = sum(abs(grid.value(x)) for side in equation.children for _, x in terms(side))
    return bool((abs(left - right) <= _ROUGHLY * scale + 1e-14).all())


def single_edits(editable: list[Node], words: Vocabulary) -> Iterator[Edit]:
    yield from _of_single_nodes(editable, words)
    for node in (x for side in editable for x in side.walk()):
        for menu in other_limits(node, words):
            yield from map(menu.edit, range(len(menu.options)))


def _of_single_nodes(editable: list[Node], words: Vocabulary) -> Iterator[Edit]:
    offered = (menu for side in editable for menu in all_menus(side, "side", words, False))
    listed = (menu.edit(choice) for menu in offered for choice in range(len(menu.options)))
    return islice(listed, _MAX_EDITS)


def _ratios(equation: Node, worst: Trial) -> Iterator[tuple[Node, Real]]:
    """Each side, with the real factor that it lacks."""
    values = [
        x[0] for x in worst.sides if not isinstance(x, Undefined) and type(x[0]) is not Matrix
    ]
    if len(values) == 2 and all(values):
        for side, ratio in zip(
            equation.children, (values[1] / values[0], values[0] / values[1]), strict=True
        ):
            if abs(ratio.imag) < 1e-12 * abs(ratio) and 1e-6 < ratio.real < 1e6:
                yield side, ratio.real


def _solved_factors(equation: Node, editable: list[Node], worst: Trial) -> Iterator[Edit]:
    for side, ratio in _ratios(equation, worst):
        yield from solved_factors(side, float(ratio)) if side in editable else ()


def solved_factors(side: Node, ratio: float) -> Iterator[Edit]:
    for solved in (solved_factor, solved_factor_of_pi):
        yield from (menu.edit(0) for menu in solved(side, ratio))


def right_digits(equation: Node, worst: Trial) -> Iterator[Edit]:
    """The one rounded number of a side, at as many digits as were printed."""
    for side, ratio in _ratios(equation, worst):
        if len(numbers := rounded_numbers(side)) == 1 and len(text := numbers[0].value) < 20:
            new = (Decimal(text) * Decimal(str(ratio))).quantize(Decimal(text))
            form = "e" if "e" in text.lower() else "f"
            yield edits.constant(numbers[0], number(f"{new:{form}}"))
