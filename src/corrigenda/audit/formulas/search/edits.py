"""Each kind of edit, with its name, its description and its cost.

Among repairs with equally many edits the cheapest wins, so the costs rank slips by how often a
writer makes them: a sign first, a whole term last. prices.py adjusts them to the place.
"""

from difflib import SequenceMatcher
from functools import lru_cache

from corrigenda.audit.formulas.search.rewrite import Edit, chain, copied, with_factor
from corrigenda.audit.formulas.search.vocabulary import MINUS_ONE, size
from corrigenda.audit.formulas.tree import Node

_LONGEST_QUOTE = 40


def factor(term: Node, option: Node) -> Edit:
    if option is MINUS_ONE:
        words = f"reverse the sign of {_quoted(term)}"
        return Edit(term, chain("sum", [("-", term)]), "sign", words, 1.0 + _whole(term))
    divides = option.kind == "product" and option.children[0].text == "1"
    new = copied(option.children[1] if divides else option)
    words = f"{'divide' if divides else 'multiply'} {_quoted(term)} by {new.text}"
    cost = 1.4 + 0.05 * divides + 0.1 * (new.kind != "name") + _bulk(new) + _whole(term)
    # Some long number or other makes up for many a wrong coefficient.
    cost += 0.04 * max(sum(map(str.isdigit, new.text)) - 1, 0) * (not new.names)
    # Rather than a second number in a term, a change to the first.
    cost += 0.2 * (not new.names and any(x.kind == "number" for x in term.children))
    return Edit(
        term, with_factor(term, "/" if divides else "*", new), "missing-factor", words, cost
    )


def term(total: Node, option: Node) -> Edit:
    new = copied(option)
    words = f"add {new.text} to {_quoted(total)}"
    # A bracket around one negated term, as in (-cos(x)), has probably lost its head.
    beheaded = total.operators == ("-",) and new.kind != "sum"
    added = chain("sum", [("+", new), ("+", total)] if beheaded else [("+", total), ("+", new)])
    return Edit(total, added, "missing-term", words, 1.85 - 0.15 * beheaded + _bulk(new))


def extra_factor(old: Node, one: Node) -> Edit:
    return Edit(old, one, "extra-factor", f"drop the factor {_quoted(old)}", 1.25 + _bulk(old))


def extra_term(old: Node, zero: Node) -> Edit:
    return Edit(old, zero, "extra-term", f"drop the term {_quoted(old)}", 1.8 + _bulk(old))


def constant(old: Node, new: Node) -> Edit:
    cost = 1.15 + 0.3 * (len(new.text) != len(old.text)) + 0.1 * _unlikeness(old.text, new.text)
    return _change(old, new, "constant", cost)


def symbol(old: Node, new: Node) -> Edit:
    cost = 1.2 + 0.4 * _unlikeness(old.value, new.value) + 0.5 * ("number" in (old.kind, new.kind))
    # A renamed call or entry keeps its own arguments; any other symbol comes from the vocabulary.
    return _change(old, new if new.children is old.children else copied(new), "symbol", cost)


def exponent(old: Node, new: Node) -> Edit:
    raised = new.children[1] if new.kind == "power" else None
    brings_symbol = bool(
        raised and raised.names and (old.kind != "power" or new is not old.children[0])
    )
    return _change(old, new, "exponent", 1.1 + 0.1 * (old.kind != new.kind) + 0.13 * brings_symbol)


def function(old: Node, new: Node) -> Edit:
    if "sqrt" in (old.value, new.value):
        return _change(old, new, "root", 1.5)
    return _change(old, new, "function", 1.3)


def inversion(old: Node, new: Node) -> Edit:
    return _change(old, new, "inversion", 1.45)


def order(old: Node, new: Node) -> Edit:
    before, after = _order(old), _order(new)
    cost = 1.05 + 0.05 * abs(after - before) + 0.07 * (0 in (before, after))
    return _change(old, new, "derivative-order", cost)


def limit(old: Node, new: Node) -> Edit:
    k = 2 if old.children[2] is not new.children[2] else 3
    before, after = old.children[k].text, new.children[k].text
    words = f"read {after} for {before} as the {'lower' if k == 2 else 'upper'} limit"
    cost = 1.2 + 0.14 * _unlikeness(before, after) + 0.12 * ("inf" in before + after)
    if before.isdigit() and after.isdigit():
        cost = 1.24 if abs(int(before) - int(after)) == 1 else 1.5
    elif old.children[k].names & new.children[k].names - {"pi"}:
        cost = max(cost, 1.29)
    return Edit(old, new, "limit", words, cost)


def bracket(old: Node, new: Node) -> Edit:
    return Edit(old, new, "bracket", f"move a bracket in {_quoted(old)}", 1.38)


def _change(old: Node, new: Node, cause: str, cost: float) -> Edit:
    return Edit(old, new, cause, f"read {_quoted(new)} for {_quoted(old)}", cost)


def _order(node: Node) -> int:
    if (node.kind, node.value) != ("call", "d"):
        return 0
    given = node.children[2].value if node.children[2:] else ""
    return int(given) if given.isdigit() else 1


def _bulk(node: Node) -> float:
    return 0.02 * (size(node) - 1)


def _whole(node: Node) -> float:
    """An edit to a whole sum needs new brackets too."""
    return 0.3 * (node.kind == "sum")


@lru_cache(maxsize=4096)
def _unlikeness(old: str, new: str) -> float:
    return 1 - SequenceMatcher(None, old.lower(), new.lower()).ratio()


def _quoted(node: Node) -> str:
    text = node.text
    return text if len(text) <= _LONGEST_QUOTE else f"{text[: _LONGEST_QUOTE - 14]}…{text[-12:]}"
