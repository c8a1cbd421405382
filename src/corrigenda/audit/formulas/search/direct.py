"""Single edits of a formula that real floats cannot follow, each tried in high precision.

That is one with complex values, matrices, ±, ≈, O(...) or an antiderivative, or one that the
screen's samples miss.
"""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import islice

from corrigenda.audit.formulas.approximate import rounded_numbers
from corrigenda.audit.formulas.arithmetic import Matrix, Undefined
from corrigenda.audit.formulas.point import Real
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.remainders import remainders
from corrigenda.audit.formulas.search import edits
from corrigenda.audit.formulas.search.ends import other_limits
from corrigenda.audit.formulas.search.ledger import Candidate
from corrigenda.audit.formulas.search.menus import Menu
from corrigenda.audit.formulas.search.opaque import all_menus
from corrigenda.audit.formulas.search.rewrite import Edit, number, rewritten
from corrigenda.audit.formulas.search.solved import solved_factor, solved_factor_of_pi
from corrigenda.audit.formulas.search.vocabulary import Vocabulary
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.trial import Trial, trial

_MAX_EDITS = 6_000
_STEPS = 150_000
# Making an edit is work too.
_STEPS_PER_EDIT = 20
# Past the first edit that holds, only those nearly as likely are tried.
_MARGIN = 0.1
# A weaker remainder makes any expansion true.
_WEAKENING = 0.7


def direct_singles(
    equation: Node, editable: list[Node], words: Vocabulary, premises: Premises, worst: Trial
) -> list[Candidate]:
    """The likeliest edits of the editable sides that make it hold where it failed worst."""
    within = {id(x) for o in remainders(equation, premises.point(0)) for x in o.walk()}
    if equation.operators[1] == "≈" and not within:
        return [(edit,) for edit in _right_digits(equation, worst)]
    priced = [
        replace(edit, cost=edit.cost + _WEAKENING) if id(edit.target) in within else edit
        for edit in single_edits(editable, words)
    ]
    found: list[Candidate] = []
    spent = 0
    likeliest = sorted(priced, key=lambda edit: edit.cost)
    for edit in [*_solved_factors(equation, editable, worst), *likeliest]:
        if spent > _STEPS or any(edit.cost > other.cost + _MARGIN for (other,) in found):
            break
        spent += _STEPS_PER_EDIT
        try:
            edited = rewritten(equation, [edit]) or equation
            outcome = trial(edited, premises, worst.point, 3 * worst.steps + 2_000)
        # An edit may call a field where its author never meant it to be called.
        except Exception:
            continue
        spent += outcome.steps
        found += [(edit,)] * outcome.holds
    return found


def single_edits(editable: list[Node], words: Vocabulary) -> Iterator[Edit]:
    offered = (menu for side in editable for menu in _menus(side, words))
    listed = (menu.edit(choice) for menu in offered for choice in range(len(menu.options)))
    return islice(listed, _MAX_EDITS)


def _menus(side: Node, words: Vocabulary) -> Iterator[Menu]:
    yield from all_menus(side, "side", words, False)
    for node in side.walk():
        yield from other_limits(node, words)
        if node.kind == "power" and node.children[1].kind != "number":
            yield from all_menus(node.children[1], "exponent", words, False)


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


def _right_digits(equation: Node, worst: Trial) -> Iterator[Edit]:
    """The one rounded number of a side, at as many digits as were printed."""
    for side, ratio in _ratios(equation, worst):
        if len(numbers := rounded_numbers(side)) == 1 and len(text := numbers[0].value) < 20:
            new = (Decimal(text) * Decimal(str(ratio))).quantize(Decimal(text))
            form = "e" if "e" in text.lower() else "f"
            yield edits.constant(numbers[0], number(f"{new:{form}}"))
