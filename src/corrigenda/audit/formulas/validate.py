"""Refuse a formula whose names do not fit the symbols on offer."""

import difflib
from collections.abc import Container, Iterable, Iterator, Mapping

from corrigenda.audit.formulas.functions import (
    CONSTANTS,
    FORMS,
    FUNCTIONS,
    HIDDEN_ONLY_BY_FIELDS,
    NAMES,
    OPERATORS,
)
from corrigenda.audit.formulas.point import Field, coordinates, is_number
from corrigenda.audit.formulas.tokens import error_at
from corrigenda.audit.formulas.tree import Node, unbracketed

# Beside an antiderivative, these need no value.
_CONSTANTS_OF_INTEGRATION = frozenset(["C", "c", "const", "constant", "C_1", "C_2", "c_1", "c_2"])


def is_built_in(node: Node, symbols: Mapping[str, object]) -> bool:
    """Whether it calls one of ours, which no symbol of the user's hides."""
    if node.kind != "call" or node.value not in NAMES:
        return False
    if node.value not in symbols:
        return True
    return node.value in HIDDEN_ONLY_BY_FIELDS and not isinstance(symbols[node.value], Field)


def is_operator(node: Node, symbols: Mapping[str, object]) -> bool:
    return node.value in OPERATORS and is_built_in(node, symbols)


def is_function(node: Node, symbols: Mapping[str, object]) -> bool:
    """Whether it is a built-in function of one argument."""
    return len(node.children) == 1 and (node.value, 1) in FUNCTIONS and is_built_in(node, symbols)


def is_antiderivative(node: Node, symbols: Mapping[str, object]) -> bool:
    return node.value == "integral" and len(node.children) == 2 and is_operator(node, symbols)


def is_table(given: object) -> bool:
    return hasattr(given, "__getitem__") and not is_number(given) and not isinstance(given, str)


def formula_faults(formula: Node, symbols: Mapping[str, object]) -> Iterator[tuple[Node, str]]:
    """The faults in the sides of a relation."""
    free: frozenset[str] = frozenset()
    if "integral" in formula.calls and any(is_antiderivative(x, symbols) for x in formula.walk()):
        free = _CONSTANTS_OF_INTEGRATION.difference(symbols)
    for side in formula.children:
        for term in side.children if side.kind == "sum" else [side]:
            if not (term.kind == "name" and term.value in free):
                yield from faults(term, symbols, frozenset())


def validate(text: str, expression: Node, symbols: Mapping[str, object], noun: str) -> None:
    """Raise InputError at the first fault. The noun is what the user calls a symbol."""
    for node, cause in faults(expression, symbols, frozenset(), noun):
        raise error_at(text, node.span[0] if node.span else 0, cause)


def faults(
    node: Node, symbols: Mapping[str, object], bound: frozenset[str], noun: str = "symbol"
) -> Iterator[tuple[Node, str]]:
    if cause := _fault(node, symbols, bound, noun):
        yield node, cause
        return
    children = node.children
    if is_operator(node, symbols):
        body, variable, *rest = children
        # A derivative is taken at its variable's present value, so there must be one.
        children = (variable, *rest) if node.value == "d" or not rest else tuple(rest)
        yield from faults(body, symbols, bound | {variable.value}, noun)
    elif node.value == "cases" and is_built_in(node, symbols):
        for condition in children[1::2]:
            yield from _condition_faults(condition, symbols, bound, noun)
        children = children[::2]
    elif node.kind == "index":
        # An index that was left out of the premises is no imaginary unit.
        for name in sorted((node.names - {node.value}) & {"i", "e"} - bound - symbols.keys()):
            yield node, f"unknown {noun} {name}{_nearest(name, [*symbols, *bound])}"
    for child in children:
        yield from faults(child, symbols, bound, noun)


def _fault(node: Node, symbols: Mapping[str, object], bound: frozenset[str], noun: str) -> str:
    name = node.value
    if node.kind in ("relation", "logic"):
        return "a comparison cannot stand inside an expression"
    if node.kind == "call":
        return _call_fault(node, symbols, bound)
    if node.kind not in ("name", "index"):
        return ""
    if name not in symbols and name not in bound and name not in CONSTANTS:
        if name in HIDDEN_ONLY_BY_FIELDS:
            return f"{name} is not a known {noun}; the function is written {name}(...)"
        return f"unknown {noun} {name}{_nearest(name, [*symbols, *bound])}"
    given = 0 if name in bound else symbols.get(name, 0)
    if node.kind == "index":
        if isinstance(given, Field) and given.is_list:
            fits = len(node.children) == len(given.coordinates)
            return "" if fits else f"{name} has different numbers of indices"
        return "" if is_table(given) else f"{name} is not a list; write {name}*[...] to multiply"
    if isinstance(given, Mapping):
        return f"{name} is a list; write {name}[i] for an entry"
    for x in [] if name in bound else coordinates(name, symbols):
        if x not in symbols and x not in bound:
            return f"{name} is a function of {x}, for which the premises give no value"
    return ""


def _call_fault(node: Node, symbols: Mapping[str, object], bound: frozenset[str]) -> str:
    name, count = node.value, len(node.children)
    counts: Container[int]
    if isinstance(field := symbols.get(name), Field):
        counts, usage = [len(field.coordinates)], f"{name}({', '.join(field.coordinates)})"
    elif not is_built_in(node, symbols) or (name in bound and name not in HIDDEN_ONLY_BY_FIELDS):
        if name in symbols or name in bound or name in CONSTANTS:
            return f"{name} is not a function; write {name}*(...) to multiply"
        fields = [name for name, given in symbols.items() if isinstance(given, Field)]
        return f"unknown function {name}{_nearest(name, [*fields, *NAMES])}"
    elif (name, count) in FUNCTIONS:
        return ""
    elif name in OPERATORS or name in FORMS:
        counts, usage = OPERATORS.get(name) or FORMS[name]
    else:
        counts, usage = [], " or ".join(f.usage for f in FUNCTIONS.values() if f.name == name)
    if count not in counts:
        return f"{name} has {count} argument{'s' * (count != 1)} here; write {usage}"
    sets = is_operator(node, symbols) or (name == "O" and count > 1 and name not in symbols)
    if sets and node.children[1].kind != "name":
        return f"the second argument of {name} must be a variable; write {usage}"
    return ""


def _condition_faults(
    node: Node, symbols: Mapping[str, object], bound: frozenset[str], noun: str
) -> Iterator[tuple[Node, str]]:
    node = unbracketed(node)
    if node.kind not in ("relation", "logic"):
        yield node, f"a condition must follow each value; write {FORMS['cases'][1]}"
        return
    for part in node.children:
        yield from (faults if node.kind == "relation" else _condition_faults)(
            part, symbols, bound, noun
        )


def _nearest(name: str, known: Iterable[str]) -> str:
    names = sorted(set(known))
    close = [other for other in names if other.lower() == name.lower()]
    close += difflib.get_close_matches(name, names, n=1, cutoff=0.5)
    if close:
        return f"; did you mean {close[0]}?"
    return f"; known are {', '.join(names[:20])}{', ...' * (len(names) > 20)}" if names else ""
