"""A formula as printed, in plain syntax or in LaTeX, with the ways in which it may be read."""

import re
from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass, replace

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.latex.model import Known, Reading, Statement
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tree import Node
from corrigenda.audit.latex.macros import Macro

_COMMENT = re.compile(r"(?<!\\)%.*|\\(?:label|tag\*?)\{[^{}]*\}|\\no(?:number|tag)\b")


@dataclass(frozen=True)
class Printed:
    """One equation, inequality or chain."""

    text: str
    # The likeliest first. There are none if it cannot be read.
    readings: tuple[Reading, ...]
    # Of one in LaTeX.
    statement: Statement | None = None

    @property
    def refusal(self) -> str:
        return self.statement.refusal if self.statement else ""

    @property
    def is_opaque(self) -> bool:
        """Whether it was read, but has a construct that cannot be evaluated."""
        return bool(self.statement and self.statement.opaque)

    @property
    def reservation(self) -> str:
        """Why it may mean something other than its readings, and so must not be accused."""
        if not self.statement:
            return ""
        if not self.statement.exhaustive:
            return "it may have a reading that we have not checked; list its symbols to settle it"
        if unread := [x.latex for x in self.statement.conditions if x.tree is None]:
            return f"we cannot read its condition {tidied(unread[0])}"
        if self.statement.link == "or":
            return "it is one of several alternatives"
        return "it is written with units" * any(reading.units for reading in self.readings)

    def among(self, declared: Set[str]) -> "Printed":
        """Only the readings that need the fewest names beyond those declared, as GA is G*A."""
        needs = [(x.tree.names | x.functions) - declared for x in self.readings]
        kept = [
            x
            for x, own in zip(self.readings, needs, strict=True)
            if not any(y < own for y in needs)
        ]
        shared = set.intersection(*({*x.choices} for x in kept)) if kept else set()
        if len(kept) == len(self.readings):
            return self
        # What the symbols have settled is no choice of ours.
        settled = (replace(x, choices=tuple(y for y in x.choices if y not in shared)) for x in kept)
        return replace(self, readings=tuple(settled))

    def own_steps(self) -> Iterator[Reading]:
        """A chain that goes on from other lines answers only for its own sides."""
        start = self.statement.first_step if self.statement else 0
        for reading in self.readings:
            sides, signs = reading.tree.children, reading.tree.operators
            for anchor in dict.fromkeys((start, 0) if {*signs[1:]} == {"="} else (start,)):
                own = (sides[anchor], *sides[start + 1 :]), ("", *signs[start + 1 :])
                yield replace(reading, tree=Node("relation", "", *own)) if start else reading

    def as_written(self, check: Check, reading: Reading | None) -> Check:
        """The check of one of its readings, in the author's own notation."""
        if not self.statement:
            return check
        check = replace(check, printed=self.text, read_as=check.printed if reading else "")
        if reading and reading.choices:
            check.note = f"{check.note} In our reading, {'; '.join(reading.choices)}.".strip()
        if reading and check.suggestion:
            check.suggestion_read_as = check.suggestion
            check.suggestion = self._rewritten(reading, parse(check.suggestion)) or check.suggestion
        return check

    def _rewritten(self, reading: Reading, repaired: Node) -> str | None:
        from corrigenda.audit.formulas.latex.rewriting import rewritten

        if not self.statement:
            return None
        if start := self.statement.first_step:
            if repaired.children[0].text != reading.tree.children[0].text:
                return None
            reading = next(x for x in self.readings if x.choices == reading.choices)
            sides = (*reading.tree.children[: start + 1], *repaired.children[1:])
            repaired = replace(reading.tree, children=sides)
        text = rewritten(self.statement, reading, repaired)
        return text and tidied(text)


def plain(text: str) -> Printed:
    return Printed(text, (Reading(parse(text)),))


def from_latex(
    latex: str, known: Known, macros: Mapping[str, Macro] | None = None, lead_in: str = ""
) -> list[Printed]:
    from corrigenda.audit.formulas.latex.display import read

    statements = read(latex, macros, known, lead_in)
    return [Printed(tidied(x.latex), x.readings, x) for x in statements]


def tidied(latex: str) -> str:
    """On one line, without what does not print."""
    return " ".join(_COMMENT.sub(" ", latex).split())


def in_plain_syntax(correction: str, printed: Printed) -> str:
    """The correction of a formula in LaTeX may be written either way."""
    if not printed.statement:
        return correction
    try:
        return parse(correction).text
    except InputError:
        source = printed.statement.source
        first, *more = from_latex(correction, source.known, source.macros)
    if more or not first.readings:
        cause = first.refusal or "several formulas"
        raise InputError(f"we cannot read the stated correction: {cause}")
    return first.readings[0].tree.text
