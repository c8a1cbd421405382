"""What the test of dimensions does to a formula's check. Passing it proves nothing."""

from collections.abc import Sequence
from dataclasses import replace

from corrigenda.audit.check import Check
from corrigenda.audit.formulas.dimensions import Dimensions, Odd
from corrigenda.audit.formulas.symbols import Symbols
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node, is_measured, unbracketed
from corrigenda.audit.numbers.dimension import as_unit

_MOST_SHOWN = 3
_MOST_NAMED = 6


def with_dimensions(
    check: Check, readings: Sequence[Node], symbols: Symbols, empirical: bool | None = None
) -> Check:
    """It fails only if all its readings do. `empirical` is None where the paper does not say."""
    if not readings or not any(symbol.unit for symbol in symbols.values()):
        return check
    if empirical:
        return _noted(check, "It is empirical, so its dimensions are not tested.")
    suggestion = check.suggestion_read_as or check.suggestion
    repaired = parse(suggestion) if suggestion else None
    tests = ((Dimensions(tree, symbols, repaired), tree) for tree in readings)
    test, formula = min(tests, key=lambda pair: len(pair[0].odd))
    if not test.odd:
        return _noted(check, _passed(test)) if check.verdict == "unchecked" else check
    words = " ".join(map(_described, test.odd[:_MOST_SHOWN]))
    if check.verdict == "mismatch":
        return replace(_noted(check, words), odd_terms=_terms(test))
    if empirical is None and (number := _number_with_a_unit(formula)):
        doubt = f"Its dimensions do not agree, but {number} may carry a unit; if it does not"
        return _noted(check, f"{doubt}, say `empirical: false`.")
    if check.verdict == "match":
        words += " The sides agree in value, so the fault may lie in the units under symbols."
    first = test.odd[0]
    return replace(
        check,
        computed=f"{first.term.text} lacks a factor whose unit is {as_unit(first.lacks)}",
        verdict="mismatch",
        cause="dimension",
        note=f"Its dimensions do not agree. {words}",
        read_as=check.read_as and formula.text,
        odd_terms=_terms(test),
    )


def _noted(check: Check, words: str) -> Check:
    return replace(check, note=f"{check.note} {words}".strip())


def _terms(test: Dimensions) -> list[list[str]]:
    return [[odd.term.text, as_unit(odd.lacks)] for odd in test.odd[:_MOST_SHOWN]]


def _passed(test: Dimensions) -> str:
    names = [*test.without_unit]
    if not names:
        return "Its dimensions agree." * bool(test.compared)
    lacking = ", ".join(names[:_MOST_NAMED]) + ", ..." * (len(names) > _MOST_NAMED)
    return f"Its dimensions agree as far as they are known (no unit for {lacking})." * bool(
        test.compared
    )


def _described(odd: Odd) -> str:
    has, needs = (f"in {as_unit(x)}" if x else "a pure number" for x in (odd.has, odd.needs))
    lacks = f"it lacks a factor whose unit is {as_unit(odd.lacks)}"
    return f"The term {odd.term.text} is {has}, and should be {needs}: {lacks}."


def _number_with_a_unit(formula: Node) -> str:
    """One that may stand for a quantity, as 9.81, 4700 and the 273 of T + 273 do."""
    for node in formula.walk():
        if node.kind == "number":
            is_large = node.value.endswith("00") or "e" in node.value.lower()
            if is_large or is_measured(node):
                return node.value
        elif node.kind == "power" and node.children[0].text == "10":
            return node.text
        elif node.kind == "sum" and node.names:
            numbers = (x for x in map(unbracketed, node.children) if x.kind == "number")
            if large := [x.value for x in numbers if float(x.value) > 10]:
                return large[0]
    return ""
