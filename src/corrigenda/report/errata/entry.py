"""What the errata say of one finding."""

from collections.abc import Iterator

from corrigenda.audit.check import Check, Witness
from corrigenda.report.digits import alike, as_read, rounded
from corrigenda.report.errata.blocks import (
    Block,
    Comparison,
    Display,
    Formula,
    Inline,
    Strong,
    paragraph,
)
from corrigenda.report.evidence import for_number
from corrigenda.report.listing import MOST_CHECKS
from corrigenda.report.names import reach
from corrigenda.report.ranking import UNREAD, Group
from corrigenda.report.text import first_sentence
from corrigenda.report.typeset.formula import tree

_REPAIRS = {
    "found": "",
    "stated": "The second form is our proposal, and need not be the least change that holds. ",
    None: "We found no small change that makes it hold. ",
}


def entry(group: Group, evidence: bool) -> Iterator[Block]:
    """The evidence is what depends on the machine in its last digits."""
    reading = "" if group.tier is UNREAD or group.tier.quiet else f"Our reading: {group.reading}"
    repeated = f"It is {reach(group.item)}" if group.item.reaches else ""
    facts = [fact.rstrip(".") for fact in (group.item.where, reading, repeated) if fact]
    yield paragraph(" ".join(f"{fact}." for fact in facts), small=True)
    if group.kind == "equation":
        for check in group.checks:
            yield from _correction(group, check)
    elif group.kind in ("cell", "value"):
        yield from _numbers(group, evidence)
    if group.kind != "equation" or not any(check.suggestion for check in group.checks):
        yield paragraph(group.convention)
    yield paragraph(group.comment)
    for step in group.derivation:
        yield paragraph(step.text)
        if step.formula:
            yield Display("", Formula(step.formula))
    if group.kind == "referee":
        rows = [[c.row, *map(as_read, alike(c.printed, c.computed, 4))] for c in group.checks]
        yield from _table(["Case", *group.column_names], rows)
    elif evidence and group.kind not in ("cell", "value"):
        for check in group.checks:
            yield paragraph(*_evidence(group, check), small=True)


def _correction(group: Group, check: Check) -> Iterator[Block]:
    if part := _part(check):
        yield paragraph(Strong(f"{part[0].upper()}{part[1:]}."), small=True)
    labels = ("For", "read") if group.tier.erratum and check.suggestion else group.column_names
    yield Display(labels[0], Formula(check.printed, check.suggestion))
    if check.suggestion:
        if group.convention:
            yield paragraph(group.convention)
        yield Display(labels[1], Formula(check.suggestion, check.printed, corrected=True))


def _part(check: Check) -> str:
    """Which formula of several, unless it is named after a symbol that the reader sees in it."""
    formula = tree(check.printed)
    return "" if formula and check.row in formula.names else check.row


def _numbers(group: Group, evidence: bool) -> Iterator[Block]:
    explain = evidence and not group.comment
    rows = [
        [group.place(check), as_read(check.printed), as_read(check.suggestion)]
        + ([for_number(group, check)] if explain else [])
        for check in group.checks
    ]
    if group.tier.erratum and len(rows) == 1 and all(rows[0][1:3]):
        place, printed, ours, *why = rows[0]
        opening = f"In the entry “{place}”, for " if place else "For "
        yield paragraph(opening, Strong(printed), " read ", Strong(ours), " ".join([".", *why]))
    else:
        columns = ("For", "Read") if group.tier.erratum else group.column_names
        yield from _table(["Entry", *columns, *["Evidence"] * explain], rows)


def _table(header: list[str], rows: list[list[str]]) -> Iterator[Block]:
    yield Comparison(header, rows[:MOST_CHECKS])
    if rest := len(rows[MOST_CHECKS:]):
        yield paragraph(f"We can send the other {rest:,} as a file.", small=True)


def _evidence(group: Group, check: Check) -> Iterator[Inline]:
    if group.kind == "equation":
        yield _REPAIRS[check.repair]
        if check.witness and not group.convention:
            yield from _witness(check, check.witness, several=len(group.checks) > 1)
        elif not check.witness:
            yield check.note
    elif group.comment:
        # The rest of the note is in the names of our own columns.
        yield first_sentence(check.note) if group.kind == "claim" else check.note
    else:
        yield from ("Tested as ", Formula(check.printed), ". ") if check.printed else ()
        yield check.note


def _witness(check: Check, witness: Witness, several: bool) -> Iterator[Inline]:
    if several and check.row:
        yield from ("Unchanged (", _part(check) or Formula(check.row), ")")
    else:
        yield "Unchanged"
    left, right = (as_read(rounded(side)) for side in (witness.left, witness.right))
    yield f", the left side is {left} and the right side {right}"
    for n, (name, value) in enumerate(witness.point.items()):
        yield from (", " if n else " at ", Formula(name), f" = {as_read(rounded(value))}")
    yield "."
