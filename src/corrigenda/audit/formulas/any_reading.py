"""A formula holds if any reasonable reading of it does, and is accused only if none can."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice, product

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.given.derivation import TOO_FEW, Effort, check_given
from corrigenda.audit.formulas.given.links import Given, call, name
from corrigenda.audit.formulas.latex.model import Known, Reading
from corrigenda.audit.formulas.point import Field
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.printed import Printed, in_plain_syntax
from corrigenda.audit.formulas.readings import has_double_sign, single_signed
from corrigenda.audit.formulas.relations import check_formula, undecided
from corrigenda.audit.formulas.symbols import UNDECLARED, Symbols
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.formulas.validate import is_table
from corrigenda.audit.numbers.units import read_unit

_MOST_WAYS = 24
_MOST_MENDED = 3


@dataclass(frozen=True)
class _Way:
    """One reading of the formula, with one of each given."""

    reading: Reading
    # The author's functions that all these readings need.
    functions: frozenset[str]
    # Checks it, with or without a search for the repair.
    check: Callable[[bool], Check]


def known_from(premises: Premises) -> Known:
    symbols = premises.point(0).symbols
    fields = {key: tuple(x.coordinates) for key, x in symbols.items() if isinstance(x, Field)}
    tables = frozenset(key for key, x in symbols.items() if is_table(x))
    return Known(frozenset(symbols), fields, tables, complete=True)


def against_premises(printed: Printed, premises: Premises, correction: str | None = None) -> Check:
    correction = correction and in_plain_syntax(correction, printed)

    def check(reading: Reading, search: bool) -> Check:
        text = reading.tree.text if printed.statement else printed.text
        symbols = premises.point(0).symbols
        if lacking := sorted(x for x in reading.functions if not isinstance(symbols.get(x), Field)):
            return undecided(text, f"the premises give no function {lacking[0]}")
        return check_formula(text, premises, correction if search else None, search=search)

    ways = [_Way(x, x.functions, partial(check, x)) for x in printed.own_steps()]
    return _verdict(printed, ways, printed.reservation, True)


def against_givens(
    printed: Printed,
    givens: Sequence[tuple[str, Printed]],
    symbols: Symbols,
    correction: str | None = None,
    others: Iterable[Given] = (),
    effort: Effort | None = None,
) -> Check:
    """Each given comes with its label. No givens make it an identity."""
    correction, most = correction and in_plain_syntax(correction, printed), effort or Effort()
    for label, given in givens:
        if not given.readings:
            verb = "use" if given.is_opaque else "read"
            reason = f"we cannot {verb} the given {label}, for it has {given.refusal}"
            return printed.as_written(undecided(printed.text, reason), None)

    def check(own: Reading, chosen: Sequence[Reading], search: bool) -> Check:
        text, every = own.tree.text if printed.statement else printed.text, (own, *chosen)
        if arrays := sorted(x for reading in every for x in reading.arrays):
            return undecided(
                text, f"{arrays[0]} is a vector or matrix, which only premises can give"
            )
        stated = [*_conditions("", printed), *_units(every)]
        for (label, given), reading in zip(givens, chosen, strict=True):
            stated += _as_given(label, given, reading.tree)
        functions = dict.fromkeys((x for reading in every for x in reading.functions), UNDECLARED)
        return check_given(
            text,
            stated,
            {**functions, **symbols},
            correction if search else None,
            others,
            replace(most, search=search and most.search),
        )

    choices = [list(printed.own_steps()), *(list(_signed(given)) for _, given in givens)]
    combined = list(islice(product(*choices[::-1]), _MOST_WAYS + 1))
    ways = [
        _Way(own, own.functions.union(*(x.functions for x in rest)), partial(check, own, rest))
        for own, *rest in (way[::-1] for way in combined[:_MOST_WAYS])
    ]
    reservations = [printed.reservation]
    reservations += [f"as to {label}, {x.reservation}" for label, x in givens if x.reservation]
    if combined[_MOST_WAYS:]:
        reservations.append("it and its givens can be read in too many ways; list their symbols")
    return _verdict(printed, ways, next(filter(None, reservations), ""), most.search)


def _verdict(printed: Printed, ways: list[_Way], reservation: str, search: bool) -> Check:
    if not ways:
        verb = "check" if printed.is_opaque else "read"
        refusal = undecided(printed.text, f"we cannot {verb} it, for it has {printed.refusal}")
        return printed.as_written(refusal, None)
    if len(ways) == 1 and not reservation:
        return printed.as_written(_guarded(printed, ways[0], True), ways[0].reading)
    tried = []
    for way in ways:
        tried.append((way, _guarded(printed, way, False)))
        if tried[-1][1].verdict == "match":
            return printed.as_written(tried[-1][1], way.reading)
    failing = [(way, x) for way, x in tried if x.verdict == "mismatch" or x.cause == TOO_FEW]
    first, check = (failing or tried)[0]
    for way, other in tried:
        # A reading that needs a further function, of which nothing is known, is no reasonable one.
        if (way, other) not in failing and not way.functions > first.functions:
            return printed.as_written(other, way.reading)
    if reservation and failing:
        check = undecided(check.printed, f"it seems to fail, but {reservation}")
    elif failing:
        first, check = _mended(printed, failing[:_MOST_MENDED] if search else failing[:1])
    return printed.as_written(check, first.reading)


def _mended(printed: Printed, failing: list[tuple[_Way, Check]]) -> tuple[_Way, Check]:
    """A less likely reading stands in for the likeliest only where it needs just one edit."""
    first = failing[0][0], _guarded(printed, failing[0][0], True)
    for way, _ in failing[1:] if not first[1].suggestion else ():
        check = _guarded(printed, way, True)
        if check.repair == "found" and "+" not in check.cause:
            return way, check
    return first


def _guarded(printed: Printed, way: _Way, search: bool) -> Check:
    """What is bad input in plain syntax may be our own misreading in LaTeX."""
    try:
        return way.check(search)
    except InputError as error:
        if not printed.statement or "stated correction" in str(error):
            raise
        cause = str(error)
        cause = cause.partition("': ")[2] if cause.startswith("column ") else cause
        return undecided(way.reading.tree.text, (cause or str(error)).rstrip("?."))


def _signed(given: Printed) -> Iterator[Reading]:
    for reading in given.readings:
        trees = single_signed(reading.tree) if has_double_sign(reading.tree) else [reading.tree]
        yield from (replace(reading, tree=tree) for tree in trees)


def _conditions(label: str, printed: Printed) -> Iterator[Given]:
    for condition in printed.statement.conditions if printed.statement else ():
        if condition.tree:
            yield Given(label, condition.tree)


def _as_given(label: str, printed: Printed, tree: Node) -> Iterator[Given]:
    """w = 0 at x = L is a condition at one place, and does not make x equal to L."""
    for condition in _conditions(label, printed):
        left, right = condition.relation.children[:2]
        if condition.relation.operators == ("", "=") and left.kind == "name":
            sides = (call("at", x, left, right) if x.names else x for x in tree.children)
            tree = replace(tree, children=tuple(sides))
        else:
            yield condition
    yield Given(label, tree)


def _units(readings: Sequence[Reading]) -> Iterator[Given]:
    for key in sorted({x for reading in readings for x in reading.units}):
        if (unit := read_unit(key[1:-1])) and not unit.offset:
            sides = name(key), Node("number", repr(unit.scale))
            yield Given("", Node("relation", "", sides, ("", "=")))
