"""What the errata say of one finding."""

import re
from collections.abc import Iterator

from corrigenda.audit.check import Check
from corrigenda.audit.formulas.tokens import quoted
from corrigenda.report.digits import alike, as_read, rounded
from corrigenda.report.errata.blocks import (
    Block,
    Code,
    Comparison,
    Display,
    Formula,
    Inline,
    Strong,
    paragraph,
)
from corrigenda.report.evidence import basis, for_number, unit
from corrigenda.report.listing import MOST_CHECKS
from corrigenda.report.names import reach
from corrigenda.report.ranking import UNREAD, Group
from corrigenda.report.text import first_sentence
from corrigenda.report.typeset import formula

_NO_REPAIR = "We found no small change that makes it hold. "
_FAILS = re.compile(r"Fails in (\d+) of (\d+) samples\.")
_DECIMAL = re.compile(r"-?[\d.]+(?:e[-+]?\d+)?")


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
    elif group.kind == "curve":
        rows = [[c.row, as_read(c.printed), as_read(c.suggestion), c.note] for c in group.checks]
        yield from _table(["Curve", *group.column_names, "Evidence"], rows)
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
    elif evidence and group.kind == "equation":
        unrepaired = [_NO_REPAIR] * any(
            not c.repair and c.cause != "dimension" for c in group.checks
        )
        yield paragraph(*unrepaired, *_witness(group), small=True)
    elif evidence and group.kind not in ("cell", "value", "curve"):
        yield from (paragraph(*_samples(group, check), small=True) for check in group.checks)


def _correction(group: Group, check: Check) -> Iterator[Block]:
    if part := _part(check):
        yield paragraph(Strong(f"{part[0].upper()}{part[1:]}."), small=True)
    labels = ("For", "read") if group.tier.erratum and check.suggestion else group.column_names
    printed, suggestion = formula.as_read(check)
    yield Display(labels[0], Formula(printed, suggestion))
    if check.suggestion:
        if group.convention:
            yield paragraph(group.convention)
        yield Display(labels[1], Formula(suggestion, printed, corrected=True))
    if check.read_as:
        mended = check.suggestion != check.suggestion_read_as
        ours = (". In LaTeX, the correction is ", Code(check.suggestion)) if mended else ()
        place = f" ({check.source})" * bool(check.source)
        yield paragraph("This is how we read ", Code(check.printed), place, *ours, ".", small=True)


def _part(check: Check) -> str:
    """Which formula of several, unless it is named after a symbol that the reader sees in it."""
    tree = formula.tree(check.read_as or check.printed)
    return "" if tree and check.row in tree.names else check.row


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


def _samples(group: Group, check: Check) -> Iterator[Inline]:
    if group.comment and group.kind == "claim":
        # The rest is in the names of our own columns.
        yield _FAILS.sub(_cases_tried, first_sentence(check.note))
        return
    if check.printed and not group.comment:
        yield from ("Tested as ", Formula(check.printed), ". ")
    yield check.note


def _cases_tried(counts: re.Match[str]) -> str:
    failing, tried = counts.groups()
    if tried == "1":
        return "It fails in the case that we tried."
    share = "all" if failing == tried else f"{failing} of the"
    return f"It fails in {share} {tried} cases that we tried."


def _witness(group: Group) -> Iterator[Inline]:
    """One counter-example is enough for a letter; the report has one for each formula."""
    check = group.checks[0]
    if group.convention:
        return
    for term, lacking in check.odd_terms[:1]:
        yield from ("The term ", Formula(term), f" lacks a factor whose unit is {unit(lacking)}. ")
    if (witness := check.witness) is None:
        yield "" if check.cause == "dimension" else basis(check) or check.note
        return
    yield f"{basis(check)} ".lstrip()
    left, right = (as_read(rounded(side)) for side in (witness.left, witness.right))
    subject = "the first formula" if group.checks[1:] else "it"
    yield f"As it stands, {subject} has {left} on the left and {right} on the right"
    for n, (name, value) in enumerate(witness.point.items()):
        symbol = f"{quoted(name)}[i]" if value.startswith("[") else quoted(name)
        shown = _DECIMAL.sub(lambda number: as_read(rounded(number[0])), value)
        yield from (", " if n else " at ", Formula(symbol), f" = {shown}")
    yield "."
