"""Why a failure may be the fault of the givens, and when a repair shows that it is not."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from corrigenda.audit.check import Check
from corrigenda.audit.formulas.given.attempt import Outcome
from corrigenda.audit.formulas.given.freedom import Freedom
from corrigenda.audit.formulas.given.links import Link, listed, name
from corrigenda.audit.formulas.given.model import Model
from corrigenda.audit.formulas.symbols import UNDECLARED
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node, unbracketed
from corrigenda.audit.numbers.units import read_unit


@dataclass(frozen=True)
class Doubt:
    words: str
    loose: frozenset[str] = frozenset()
    # Whether a repair could settle it, so that a search is worth its cost.
    is_open: bool = True

    def is_settled_by(self, check: Check, model: Model) -> bool:
        """The givens suffice if a like formula follows from them, whatever is left free."""
        if check.repair == "stated":
            return True
        if not check.suggestion or not self.is_open:
            return False
        if not self.loose:
            # Another root differs by a sign, and another function by its name.
            return not (model.is_rooted and "sign" in check.cause) and "function" not in check.cause
        before, after = (model.named(parse(text)) for text in (check.printed, check.suggestion))
        changed = before ^ after
        if check.cause == "missing-factor":
            # A symbol without a dimension may have been made 1, as the number of a mode is.
            units = (read_unit(model.roles.symbols.get(x, UNDECLARED).unit) for x in changed)
            return all(unit and unit.dimensions for unit in units) or not changed & self.loose
        if not {*check.cause.split("+")} & {"symbol", "missing-term", "missing-factor"}:
            return not changed & self.loose
        return "+" not in check.cause and not model.symbols(*map(name, changed)) & self.loose


def doubt_of(
    model: Model, formula: Node, links: Sequence[Link], failed: Outcome, max_steps: int
) -> Doubt | None:
    """`formula` is the printed one, which need not be the relation that failed."""
    if veto := next(_vetoes(model, failed.relation), ""):
        return Doubt(veto, is_open=False)
    failure = failed.judgement.failure
    k = (failure and failure.broken) or 0
    link = Node("relation", "", failed.relation.children[k : k + 2], ("", "="))
    own = link if failed.relation is formula else formula
    counts = Counter(x.value for x in own.walk() if x.kind == "name" or model.calls_own(x))
    # Only the givens that fix something in it have a say.
    fixed = model.symbols(link) & model.rules.keys()
    if own is not link:
        fixed -= {unbracketed(formula.children[0]).value}
    given = model.symbols(*map(name, fixed)) | (model.named(link) if own is not link else set())
    given = frozenset(key.split()[0] for key in given)
    places = {x.children[1].value for x in model.roles.derivatives if x in own.walk()}
    # In an identity every symbol is meant to be free; but none that stands alone can be.
    unknown = {x for x, count in counts.items() if x not in given and (links or count == 1)}
    left, right = map(model.named, own.children[:2])
    unknown |= (left ^ right) & model.roles.functions.keys() - given
    unknown -= places
    suspects = unknown | (model.symbols(link) | given) - counts.keys()
    # A function that the givens only constrain cannot equal what is free of it.
    one_sided = {*model.free(link.children[0])} ^ {*model.free(link.children[1])}
    suspects |= {key.split()[0] for key in one_sided & model.roles.functions.keys()}
    point = failed.premises.point(failure.point if failure else 0)
    if loose := Freedom(model, link, point, max_steps).loose(suspects):
        strangers = [x for x in loose if x in unknown]
        alone = {unbracketed(side).value for side in own.children} & {*strangers}
        once = [x for x in strangers if counts[x] == 1]
        words = _left_free(strangers + [x for x in loose if x not in unknown], links)
        return Doubt(words, frozenset(loose), is_open=not alone and len(once) < 3)
    caution = next(_cautions(model, failed.relation), "")
    return Doubt(caution) if caution else None


def _left_free(names: list[str], links: Sequence[Link]) -> str:
    labels, verb = listed(x.label for x in links if x.label), "are" if names[1:] else "is"
    if not labels:
        return f"{listed(names)} {verb} free, so it is no identity; give what fixes {names[0]}"
    more = f"; give what fixes {'them' if names[1:] else 'it'} too"
    return f"{listed(names)} {verb} left free by {labels}{more}"


def _vetoes(model: Model, relation: Node) -> Iterator[str]:
    for link in model.unmet:
        functions = [x for x in model.free(link.relation) if x in model.roles.functions]
        if functions:
            free = listed(x.split()[0] for x in functions)
            yield f"{free} is left free, since we cannot solve {link.label}; give its solution"
        yield f"{link.label} cannot be solved together with the other givens"
    if model.veto:
        yield model.veto
    used, coordinates = model.symbols(relation), model.roles.coordinates
    for node in model.roles.derivatives:
        body, variable = node.children[0], node.children[1].value
        direct = _reached(model, body)
        if variable in model.rules and direct & model.depends(variable) & coordinates:
            yield f"{node.text} does not say what is held fixed"
    for node in (x for tree in model.formulas for x in tree.walk()):
        if node.value == "exp" or (node.kind == "power" and node.children[0].text == "e"):
            unstated = node.names.intersection(model.free(relation)) - model.roles.symbols.keys()
            for key in sorted(unstated & {"I", "j"} - model.roles.integers):
                yield f"{key} may be the imaginary unit; give {key} = sqrt(-1), or its unit"
    for function in sorted(_of_unsure_variables(model) & used):
        yield f"say what {function} is a function of, with `of` under symbols"


def _of_unsure_variables(model: Model) -> set[str]:
    roles = model.roles
    unsure = roles.guessed - model.rules.keys() | roles.disordered
    for node in (x for tree in model.formulas for x in tree.walk() if model.calls_own(x)):
        is_stated = node.kind == "index" or roles.symbols.get(node.value, UNDECLARED).of
        lacks = model.depends(node.value).isdisjoint(roles.functions[node.value])
        if lacks and not is_stated:
            unsure.add(node.value)
    return unsure


def _cautions(model: Model, relation: Node) -> Iterator[str]:
    if model.caution:
        yield model.caution
    for function in sorted(model.roles.borrowed):
        yield f"{function} may be a function of the paper's own; if so, give it `of` under symbols"
    raised = {id(x.children[0]) for x in relation.walk() if x.kind == "power"}
    bare = {x.value for x in relation.walk() if x.kind == "name" and id(x) not in raised}
    if "e" in bare & model.roles.constants and "integral" not in relation.calls:
        yield "e may be a symbol of the paper's own; if so, list it under symbols"


def _reached(model: Model, node: Node) -> set[str]:
    """The symbols that it follows, but not by way of a defined coordinate."""
    found = set()
    for key in model.named(node):
        rule = model.rules.get(key)
        found.add(key)
        if isinstance(rule, Node) and key not in model.roles.coordinates:
            found |= _reached(model, rule)
    return found


def flat_derivative(model: Model, formula: Node) -> str:
    """A derivative that is 0 only because nothing says what its symbols depend on."""
    rules = (model.rules.get(key) for key in sorted(model.symbols(formula)))
    for tree in [formula, *(rule for rule in rules if isinstance(rule, Node))]:
        for node in (x for x in tree.walk() if x in model.roles.derivatives):
            body, variable = node.children[0], node.children[1].value
            silent = [x for x in model.free(body) if model.roles.is_unstated(x)]
            if silent and variable not in model.symbols(body):
                how = f"say with `of` under symbols whether {listed(silent)} depend on {variable}"
                return f"nothing in {node.text} varies with {variable}; {how}"
    return ""
