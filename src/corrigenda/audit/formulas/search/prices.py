"""What the place of an edit says of how likely the slip is.

edits.py prices each kind of edit alone. Here a slip that writers often make in such a place gets
cheaper, and an edit that only happens to give the right value gets dearer.
"""

from dataclasses import replace

from corrigenda.audit.formulas.functions import OPERATORS
from corrigenda.audit.formulas.search.outline import Outline
from corrigenda.audit.formulas.search.rewrite import Edit, factors, terms
from corrigenda.audit.formulas.tree import Node, unbracketed

_OFF_BY_ONE, _WRONG_LIMIT, _MOMENT = 1.29, 1.2, 1.17
_RESTORED, _STRAY, _INDEX = 1.18, 1.26, 1.3
_COUNTING = {"factorial", "factorial2", "binomial", "gamma", "Gamma"}


def priced(edit: Edit, outline: Outline) -> Edit:
    old, cost = edit.target, edit.cost
    in_limit = outline.is_in_limit(old)
    if _is_off_by_one(edit, outline, in_limit):
        cost = min(cost, _OFF_BY_ONE)
    elif edit.cause == "symbol" and (plain := _of_a_stray(edit, outline)):
        cost = min(cost, plain + (cost - plain) / 10)
    elif edit.cause == "missing-factor" and _is_a_moment(edit, outline):
        cost = _MOMENT
    elif in_limit and edit.cause == "inversion":
        cost = _WRONG_LIMIT
    cost += _clumsiness(edit, outline) + _loss(edit, outline)
    # A result is likelier to be wrong than the problem that it answers.
    setters = outline.setters(old)
    is_problem = bool(setters) or in_limit or edit.cause == "limit"
    cost += 0.05 * (is_problem and not outline.equation.children[1].calls & OPERATORS.keys())
    # Many integrands have the same integral.
    cost += 0.07 * any(x.value == "integral" and bool(x.children[2:]) for x in setters)
    if in_limit:
        return replace(edit, cost=cost, cause="limit")
    return edit if cost == edit.cost else replace(edit, cost=cost)


def _is_off_by_one(edit: Edit, outline: Outline, in_limit: bool) -> bool:
    """A 1 lost or added where things are counted: in a limit, an exponent, a total."""
    if edit.cause == "extra-term" and edit.target.text == "1":
        count = outline.parent(edit.target)
    elif edit.cause == "missing-term" and _brought(edit).text in ("1", "-1"):
        count = edit.target
    else:
        return False
    parent = outline.parent(count)
    is_exponent = parent.kind == "power" and unbracketed(parent.children[1]) is count
    is_total = parent is outline.equation and "sum" in parent.calls - count.calls
    is_total &= "inf" not in parent.names
    return bool(count.names and (in_limit or is_exponent or is_total or parent.value in _COUNTING))


def _of_a_stray(edit: Edit, outline: Outline) -> float:
    """The cost of giving a side or a sum the symbol that it lacks, or of removing a stray one."""
    old, new = edit.target, edit.replacement
    if (old.kind, new.kind) != ("name", "name"):
        return 0.0
    side, bound = [x for x, _ in outline.path(old)][-1], outline.bound(old)
    is_idle = any(
        x.children[1] == new and new.value not in x.children[0].names for x in outline.setters(old)
    )
    beside = outline.parent(old)
    # Nobody means to write a*a or a + a.
    is_doubled = beside.kind in ("sum", "product") and beside.children.count(old) > 1
    if is_doubled and new.value in outline.symbols:
        return _RESTORED
    if is_idle or (new.value in outline.strays and new.value not in side.names):
        return _RESTORED
    if new.value in bound[:1] and old.value not in bound:
        return _INDEX
    is_stray = old.value in outline.strays and old.value not in bound
    return _STRAY * (is_stray and new.value in (*outline.symbols, *bound))


def _is_a_moment(edit: Edit, outline: Outline) -> bool:
    """Whether a whole integrand gets its variable as a factor, as that of a mean does."""
    integral = outline.parent(edit.target)
    if integral.value != "integral" or len(integral.children) != 4:
        return False
    body, variable, *_ = integral.children
    return edit.target is body and [*edit.replacement.operands()][1:] == [("*", variable)]


def _clumsiness(edit: Edit, outline: Outline) -> float:
    """Nobody would have meant to write the result."""
    old, new = edit.target, edit.replacement
    if edit.cause == "exponent" and new.kind == "power":
        base, exponent = new.children
        if base.text == "i" and "i" not in (*outline.symbols, *outline.bound(old)):
            return 0.3 if exponent.text == "2" else 0.8
    if edit.cause == "root" and outline.parent(old).value in ("log", "ln"):
        return 0.2
    if edit.cause not in ("missing-factor", "missing-term"):
        return 0.0
    brought = unbracketed(terms(_brought(edit))[0][1])
    if brought.children and any(brought == _unsigned(x) for x in outline.equation.children):
        # A copy of one side mends almost any equation.
        return 0.8
    if edit.cause == "missing-term":
        return 0.0
    if not old.names and not brought.names and old.kind == "number":
        return 0.5
    return 0.25 * any(_base(x) == _base(brought) for _, x in factors(old) if x.kind != "number")


def _loss(edit: Edit, outline: Outline) -> float:
    """A sum or an integral that loses its variable has been emptied, not mended."""
    if not (lost := edit.target.names - edit.replacement.names):
        return 0.0
    for setter in outline.setters(edit.target):
        if (variable := setter.children[1]).value in lost:
            inside = sum(x == variable for x in edit.target.walk())
            if inside == sum(x == variable for x in setter.children[0].walk()):
                return 0.4
    # Nor is it likely that a side was meant to lack a symbol which the other has.
    side = [x for x, _ in outline.path(edit.target)][-1]
    within = {id(x) for x in edit.target.walk()}
    kept = {x.value for x in side.walk() if id(x) not in within}
    return 0.2 * bool(lost & outline.shared - kept)


def _brought(edit: Edit) -> Node:
    """The new factor or term."""
    return next(x for x in edit.replacement.children if x is not edit.target)


def _base(factor: Node) -> Node:
    return unbracketed(factor.children[0] if factor.kind == "power" else factor)


def _unsigned(side: Node) -> Node:
    return unbracketed(side.children[0] if side.operators == ("-",) else side)
