"""Checks a paper's equations: against their givens or premises, and in their dimensions."""

import functools
from collections.abc import Iterable, Iterator
from dataclasses import replace

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.any_reading import against_givens, against_premises, known_from
from corrigenda.audit.formulas.given.derivation import Effort
from corrigenda.audit.formulas.given.links import Given, listed
from corrigenda.audit.formulas.homogeneity import with_dimensions
from corrigenda.audit.formulas.latex.model import Reading
from corrigenda.audit.formulas.printed import Printed, plain
from corrigenda.audit.formulas.relations import undecided
from corrigenda.audit.formulas.symbols import UNDECLARED, Symbols
from corrigenda.audit.formulas.syntax import parse
from corrigenda.folder.givens import Key, is_condition
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.recorded import Finding
from corrigenda.pipeline.discord import discordant
from corrigenda.pipeline.formulary import Formulary
from corrigenda.pipeline.functions import blame, premises_of, running
from corrigenda.pipeline.isolation import alone
from corrigenda.pipeline.meanings import component, other_meaning

_NO_BASIS = "Nothing is given for it."
_Checked = list[tuple[Printed, Check]]


class _Unusable(Exception):
    """Why a given cannot serve."""


def check_equations(folder: PaperFolder, names: Iterable[str]) -> list[Finding]:
    checker = _Checker(folder)
    return [
        finding
        for name in names
        for finding in alone(folder, "equation", name, functools.partial(checker.findings, name))
    ]


class _Checker:
    def __init__(self, folder: PaperFolder) -> None:
        self._folder, self._book = folder, Formulary(folder)
        # Equations with the same premises share their random points.
        self._premises = functools.cache(functools.partial(premises_of, folder))
        self._checked: dict[Key, _Checked | InputError] = {}

    def findings(self, name: str) -> list[Finding]:
        found = []
        for part in self._folder.paper.equations[name].formulas():
            # From the bottom up, so that a long derivation needs no deep recursion.
            for key in [*self._book.ancestors((name, part)), (name, part)]:
                self._settle(key)
            checked = self._checked[name, part]
            if isinstance(checked, InputError):
                raise checked
            for k, (_, check) in enumerate(checked, 1):
                row = ", ".join(filter(None, (part, f"formula {k}" * (len(checked) > 1))))
                source = self._book.source((name, part))
                found.append(Finding("equation", name, replace(check, row=row, source=source)))
        return found

    def _settle(self, key: Key) -> None:
        if key not in self._checked:
            name, part = key
            try:
                with blame(self._folder, "equations", name, *(("parts", part) if part else ())):
                    self._checked[key] = [
                        (printed, self._dimensions(key, printed, check))
                        for printed, check in self._values(key)
                    ]
            except InputError as error:
                self._checked[key] = error

    def _values(self, key: Key) -> Iterator[tuple[Printed, Check]]:
        formula = self._book.formulas[key]
        if unreadable := self._book.unreadable(key):
            reason = formula.unchecked or f"It cannot be read: {unreadable.rstrip('.')}."
            yield Printed("", ()), Check("", "", "", "", "unchecked", note=reason)
        elif formula.premises:
            # The premises' fields are the paper's code, and run during the check.
            with running(self._folder, formula.premises):
                premises = self._premises(formula.premises)
                known = known_from(premises) if self._book.is_latex(key) else None
                statements = self._book.read(key, known)
                correction = formula.correction if len(statements) == 1 else None
                checks = [against_premises(x, premises, correction) for x in statements]
            yield from zip(statements, checks, strict=True)
        else:
            statements = self._book.read(key)
            for k, printed in enumerate(statements):
                if formula.given is None:
                    yield printed, _unchecked(printed, formula.unchecked or _NO_BASIS)
                elif k and _is_aside(printed):
                    yield printed, _unchecked(printed, "Definition, used for the rest of its line.")
                else:
                    yield printed, self._derived(key, statements, k)

    def _derived(self, key: Key, statements: list[Printed], k: int) -> Check:
        book, printed = self._book, statements[k]
        label = book.label(key)
        own = [(f"the rest of {label}", x) for x in statements[1:] if _is_aside(x)]
        if k and printed.statement and printed.statement.link == "⇒":
            own.append((f"the start of {label}", statements[k - 1]))
        correction = book.formulas[key].correction if len(statements) == 1 else None
        try:
            givens = [*self._givens(key, repaired=True), *own]
        except _Unusable as reason:
            return _unchecked(printed, undecided("", str(reason)).note)
        symbols = book.symbols(*book.given(key), key)
        check = against_givens(printed, givens, symbols, correction, _Others(book, key))
        if check.verdict == "mismatch" and printed.statement:
            check = _on_second_thoughts(printed, givens, symbols, check) or check
        wrong = listed(book.label(x) for x in book.given(key) if self._is_wrong(x))
        if wrong and check.verdict != "unchecked":
            check.note += f" The repaired form of {wrong} is used."
        if wrong and check.verdict == "mismatch":
            as_printed = [*self._givens(key, repaired=False), *own]
            carried = against_givens(printed, as_printed, symbols, effort=Effort(search=False))
            if carried.verdict == "match":
                check.note += f" It follows from {wrong} as printed, and so carries that slip."
        return check

    def _givens(self, key: Key, repaired: bool) -> Iterator[tuple[str, Printed]]:
        book = self._book
        if circle := book.circle(key):
            raise _Unusable(
                f"its givens lead back to it, by way of {listed(map(book.label, circle))}"
            )
        for other in book.given(key):
            label, checked = book.label(other), self._checked[other]
            if isinstance(checked, InputError):
                raise _Unusable(f"the given {label} has an error")
            for printed, check in checked:
                if not printed.text:
                    raise _Unusable(f"the given {label} has no formula that we can read")
                if check.verdict == "mismatch" and not check.suggestion:
                    raise _Unusable(f"the given {label} is itself wrong, and has no repair")
                yield label, _settled(printed, check) if repaired else printed
        for entry in filter(is_condition, book.formulas[key].given or ()):
            yield entry, plain(entry)

    def _is_wrong(self, key: Key) -> bool:
        checked = self._checked[key]
        return isinstance(checked, list) and any(x.verdict == "mismatch" for _, x in checked)

    def _dimensions(self, key: Key, printed: Printed, check: Check) -> Check:
        formula, symbols = self._book.formulas[key], self._book.symbols(key)
        readings = [reading.tree for reading in printed.own_steps()]
        if printed.statement and check.verdict != "unchecked":
            readings = [parse(check.read_as)]
        elif printed.statement and not printed.statement.exhaustive:
            readings = []
        # Where a given sets c = 1, the units of the symbols no longer apply.
        for given in self._book.given_trees(key):
            left, right = given.children[0], given.children[-1]
            if left.kind == "name" and not right.names | right.calls and right.text != "0":
                symbols.pop(left.value, None)
                readings = [x for x in readings if left.value in x.names]
        empirical = formula.empirical
        if empirical is None and "empirical" in (formula.unchecked or "").lower():
            empirical = True
        tested = with_dimensions(check, readings, symbols, empirical)
        if tested.cause == "dimension" and (doubt := component(printed, tested)):
            return replace(check, note=f"{check.note} Its dimensions are not tested: {doubt}.")
        return tested


class _Others:
    """The paper's other equations, read only if a failure calls for them."""

    def __init__(self, book: Formulary, key: Key) -> None:
        self._book, self._key = book, key

    def __iter__(self) -> Iterator[Given]:
        book, key = self._book, self._key
        for other in book.formulas:
            is_new = other[0] != key[0] and other not in book.given(key)
            if is_new and key not in book.ancestors(other):
                yield from (Given(book.label(other), tree) for tree in book.likeliest(other))


def _on_second_thoughts(
    printed: Printed, givens: list[tuple[str, Printed]], symbols: Symbols, failed: Check
) -> Check | None:
    """In place of a mismatch that may be due to how we read a symbol."""
    formulas = [printed, *(given for _, given in givens)]
    if name := discordant(formulas):
        reason = f"it seems to fail, but we may have read {name} in two ways"
        return _unchecked(printed, undecided("", reason).note)
    names = {name for x in formulas for reading in x.readings for name in reading.tree.names}
    for letter in sorted(names & {"e", "i"} - symbols.keys()):
        as_symbol = {**symbols, letter: UNDECLARED}
        check = against_givens(printed, givens, as_symbol, effort=Effort(search=False))
        if check.verdict == "match":
            check.note += f" Here {letter} is taken as a symbol, not as the constant."
            return check
    if doubt := other_meaning(formulas, symbols, failed):
        return _unchecked(printed, undecided("", f"it seems to fail, but {doubt}").note)
    return None


def _unchecked(printed: Printed, reason: str) -> Check:
    if not printed.statement:
        return Check("", "", printed.text, "", "unchecked", note=reason)
    reading = printed.readings[0] if printed.readings else None
    if reading is None and not reason.startswith("Not decided"):
        verb = "check" if printed.statement.opaque else "read"
        reason += f" We cannot {verb} it, for it has {printed.refusal}."
    check = Check("", "", reading.tree.text if reading else "", "", "unchecked", note=reason)
    return printed.as_written(check, reading)


def _is_aside(printed: Printed) -> bool:
    statement = printed.statement
    return statement is not None and (statement.defines or statement.link in ("where", "with"))


def _settled(printed: Printed, check: Check) -> Printed:
    """A formula that was checked serves in the reading that held, or as repaired."""
    if check.verdict == "unchecked" or (check.verdict == "match" and not printed.statement):
        return printed
    tree = parse(check.suggestion_read_as or check.suggestion or check.read_as)
    held = (x for x in printed.own_steps() if x.tree.text == check.read_as)
    reading = next(held, Reading(tree))
    if printed.statement and printed.statement.first_step:
        whole = next(x.tree for x in printed.readings if x.choices == reading.choices)
        tree = replace(tree, children=(whole.children[0], *tree.children[1:]))
    statement = printed.statement and replace(printed.statement, exhaustive=True, first_step=0)
    return Printed(printed.text, (replace(reading, tree=tree),), statement)
