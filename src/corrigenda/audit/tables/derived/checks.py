"""A table against its own relations."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.rounding import plain_digits, significant, written_like
from corrigenda.audit.tables.derived.blame import SURE, Blame, assign_blame
from corrigenda.audit.tables.derived.intervals import times
from corrigenda.audit.tables.derived.links import Link, link_cells, overlaps
from corrigenda.audit.tables.derived.sheet import COLUMN, ROW, Position, Sheet

_RANK = {"mismatch": 0, "near": 1, "match": 2, "unchecked": 3}
_FACTORS = {
    -1.0: "It would hold with the other sign.",
    100.0: "It would hold in per cent: multiply it by 100.",
    0.01: "It would hold as a fraction: divide it by 100.",
    -100.0: "It would hold in per cent and with the other sign.",
}


def check_derived(
    sheet: Sheet,
    derived: Mapping[str, str],
    exact: bool = False,
    sound: Collection[Position] = (),
    sure: float = SURE,
) -> list[Check]:
    """One check for each derived cell and each blamed input, in the printed order.

    `sound` cells are known to be right, so they are not blamed for others. For a single failure,
    an input is blamed only if it is as likely as `sure`.
    """
    links = link_cells(sheet, derived)
    for target in derived:
        own = [link for link in links if link.relation.target == target]
        if all(link.verdict == "unchecked" for link in own):
            reason = own[0].note if own else "It holds no number."
            raise InputError(f"derived, {target!r}: nothing was checked. {reason}")
    links = _where_they_apply(sheet, links)
    for link in links if exact else ():
        if link.verdict == "near":
            link.verdict, link.note = "mismatch", ""
    blames, broken = assign_blame(sheet, links, sound, sure)
    checks: dict[Position, Check] = {}
    for link in sorted(links, key=lambda link: _RANK[link.verdict]):
        if link.cell not in checks:
            checks[link.cell] = _check(sheet, link)
    for failures in broken:
        _report_once(sheet, failures, checks)
    for blame in blames:
        # What is only near, by a wrong input, is not known to be even that.
        near = [k for k in links if k.verdict == "near" and blame.cell in k.inputs]
        for link in (*blame.failures, *near) if blame.suspect else ():
            checks[link.cell].verdict = "unchecked"
            checks[link.cell].note = f"Consistent once {sheet.where(blame.cell)} is corrected."
    for blame in blames:
        checks[blame.cell] = _accusation(sheet, blame)
    return [checks[cell] for cell in sorted(checks)]


def beside(solved: Sequence[Check], derived: Sequence[Check]) -> list[Check]:
    """The checks of a solver and of the table's own relations, each with a place of its own."""
    by_cell = {check.cell: check for check in solved if check.cell}
    kept, replaced = [], set()
    for check in derived:
        other = by_cell.get(check.cell) if check.cell else None
        if other and not other.computed:
            replaced.add(check.cell)
        elif other and other.verdict == check.verdict == "mismatch":
            # One misprint is one finding.
            other.note = f"{other.note} It also breaks {check.derived}.".lstrip()
            continue
        elif other:
            check.row, check.column = other.row, f"{other.column} (derived)"
        kept.append(check)
    return [check for check in solved if check.cell not in replaced] + kept


def _where_they_apply(sheet: Sheet, links: Sequence[Link]) -> list[Link]:
    """In a row of totals, a ratio may be the ratio of the totals or the mean of the ratios."""
    by_cell = defaultdict(list)
    for link in links:
        by_cell[link.cell].append(link)
    kept = []
    for cell, own in by_cell.items():
        holding = [link for link in own if link.verdict in ("match", "near")]
        if len(own) > 1:
            kept += own if all(link.relation.adds for link in own) else holding or own
            continue
        (link,) = own
        across = 1 - link.relation.axis
        whole_line = not link.relation.target.endswith("]")
        is_summary = whole_line and cell[across] in sheet.summaries[across]
        if link.verdict == "mismatch" and is_summary and not link.relation.adds:
            link.verdict = "unchecked"
            link.note = "The formula does not hold here, but a total or a mean need not follow it."
        kept.append(link)
    return kept


def _check(sheet: Sheet, link: Link) -> Check:
    check = _blank(sheet, link.cell, link)
    check.verdict, check.note = link.verdict, link.note
    if link.inputs:
        check.computed = plain_digits(Decimal(f"{link.centre(sheet):.12g}"))
    if link.verdict != "unchecked":
        check.note = f"{_allowed(sheet, link)} {link.note}".strip()
    return check


def _blank(sheet: Sheet, cell: Position, link: Link) -> Check:
    row, column = sheet.names[ROW][cell[0]], sheet.names[COLUMN][cell[1]]
    check = Check(row, column, sheet.entries[cell].plain, "", "mismatch", cell=cell)
    check.source, check.derived = sheet.table.where(cell[0]), link.relation.text
    return check


def _allowed(sheet: Sheet, link: Link) -> str:
    digits = max(significant(sheet.entries[link.cell].plain), 2) + 1
    low, high = (f"{end:.{digits}g}" for end in link.allowed)
    return f"Its printed inputs give {low if low == high else f'{low} to {high}'}."


def _accusation(sheet: Sheet, blame: Blame) -> Check:
    own = next((link for link in blame.failures if link.cell == blame.cell), None)
    check = _check(sheet, own) if own else _blank(sheet, blame.cell, blame.failures[0])
    notes = [check.note]
    check.cause = "unknown"
    if blame.suspect:
        check.suggestion = blame.suspect.repair
        check.computed = check.computed or check.suggestion
        if slip := blame.suspect.slip:
            check.cause = slip.cause
            notes.insert(0, slip.note.replace("the computed one", check.suggestion))
    else:
        check.suggestion = written_like(check.printed, Decimal(check.computed))
    is_shown = blame.suspect and (blame.suspect.slip or len(blame.failures) > 1)
    check.tentative = bool(blame.rivals) or not is_shown
    if spoiled := [link for link in blame.failures if link.cell != blame.cell]:
        named = " and ".join(sheet.where(link.cell) for link in spoiled[:2])
        more = f", and {len(spoiled) - 2} more," if spoiled[2:] else ""
        notes.append(f"With {check.suggestion} here, {named}{more} would be consistent.")
    if blame.rivals:
        rivals = (f"{one.repair} in {sheet.where(one.cell)}" for one in blame.rivals[:3])
        notes.append(f"It would hold as well with {', or '.join(rivals)}.")
    check.note = " ".join(filter(None, notes))
    return check


def _report_once(sheet: Sheet, failures: Sequence[Link], checks: dict[Position, Check]) -> None:
    """A formula that mostly fails is more likely not the authors' than a row of slips."""
    first = checks[failures[0].cell]
    for link in failures[1:]:
        checks[link.cell].verdict = "unchecked"
        checks[link.cell].note = f"The formula mostly fails; see {sheet.where(failures[0].cell)}."
    advice = "The authors may have used another."
    for factor, hint in _FACTORS.items():
        if all(
            overlaps(sheet.entries[link.cell], times(link.allowed, (factor, factor)))
            for link in failures
        ):
            advice = hint
    first.verdict, first.cause, first.tentative = "mismatch", "relation", True
    digits = max(significant(first.printed), 2)
    first.suggestion = plain_digits(Decimal(f"{float(first.computed):.{digits - 1}e}"))
    first.note = f"The formula fails in {len(failures)} cells. {advice} {first.note}"
