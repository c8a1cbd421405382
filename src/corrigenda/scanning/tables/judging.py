"""Has audit/ carry out a table's relations, and lets only the safe accusations stand."""

import contextlib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.diagnosis import likeliest
from corrigenda.audit.numbers.rounding import significant
from corrigenda.audit.numbers.slips import MOST_CHANCE, slips
from corrigenda.audit.tables.derived.checks import check_derived
from corrigenda.audit.tables.derived.links import Link, link_cells
from corrigenda.audit.tables.derived.sheet import COLUMN, ROW, Position, Sheet
from corrigenda.scanning.tables.excuses import CLOSE, excuse
from corrigenda.scanning.tables.forms import Candidate
from corrigenda.scanning.tables.spelling import spelled

# Cells that must obey a relation for each that is accused: with a slip that is unlikely to fit by
# chance, without one, and without a header that names the relation either.
_WITH_A_SLIP, _WITHOUT, _UNNAMED = 2, 3, 8
_TOO_FEW = "Too few cells obey the formula to be sure that the authors meant it here."
_OTHER_PANEL = "No cell of its panel does, so the panel may have a formula of its own."
_APART = "Several cells beside it differ too, so it may have been computed in another way."

Excused = dict[Link, str]


def judge(sheet: Sheet, relations: Sequence[Candidate]) -> tuple[list[Check], dict[str, str]]:
    """The checks, and the `derived` that gives the same mismatches."""
    links = {relation: own for relation in relations if (own := _links(sheet, relation))}
    excused = {
        link: reason
        for relation, own in links.items()
        for link in own
        if link.verdict == "mismatch" and (reason := excuse(relation, link))
    }
    while True:
        derived = _derived(sheet, links, excused)
        checks = check_derived(sheet, derived) if derived else []
        if not (doubts := dict(_doubts(sheet, checks, links, excused))):
            break
        excused |= doubts
    # A first row with no row above it is no check that was missed.
    by_cell = {check.cell: check for check in checks if check.computed}
    for link, reason in excused.items():
        if link.cell not in by_cell or by_cell[link.cell].verdict != "mismatch":
            by_cell[link.cell] = _unchecked(sheet, link, reason)
    return sorted(by_cell.values(), key=lambda check: check.cell or ()), derived


def _links(sheet: Sheet, relation: Candidate) -> list[Link]:
    """None if a name, as spelled, leads to other cells than were meant."""
    with contextlib.suppress(InputError):
        links = [k for k in link_cells(sheet, spelled(relation)) if k.verdict != "unchecked"]
        if all(link.cell[relation.view.axis] == relation.target for link in links):
            return links
    return []


def _derived(
    sheet: Sheet, links: Mapping[Candidate, Sequence[Link]], excused: Excused
) -> dict[str, str]:
    derived: dict[str, str] = {}
    for relation, own in links.items():
        view, kept = relation.view, {link.cell for link in own if link not in excused}
        cells = {view.cell(relation.target, case) for case in view.cases}
        whole = spelled(relation)
        is_whole = len(kept) == len(own) and not any(key.endswith("]") for key in whole)
        derived |= whole if is_whole else spelled(relation, cells - kept) if cells - kept else whole
    return derived


def _doubts(
    sheet: Sheet,
    checks: Sequence[Check],
    links: Mapping[Candidate, Sequence[Link]],
    excused: Excused,
) -> Iterator[tuple[Link, str]]:
    """The failures behind each accusation that is not safe."""
    failures = {
        link: relation
        for relation, own in links.items()
        for link in own
        if link.verdict == "mismatch" and link not in excused
    }
    accused = {check.cell: check for check in checks if check.verdict == "mismatch" and check.cell}
    behind = {cell: [k for k in failures if cell in (k.cell, *k.inputs)] for cell in accused}
    exceptions = Counter(r for own in behind.values() for r in {failures[link] for link in own})
    for link, reason in excused.items():
        if reason in (CLOSE, _TOO_FEW, _APART):
            exceptions.update(relation for relation in links if link in links[relation])
    for cell, check in accused.items():
        is_sure = len(behind[cell]) > 1 or _is_slip(check)
        reasons = []
        for link in behind[cell]:
            relation = failures[link]
            across = 1 - relation.view.axis
            case = link.cell[across]
            obeying = [k.cell[across] for k in links[relation] if k.verdict == "match"]
            needed = _WITH_A_SLIP if is_sure else _WITHOUT if relation.is_named else _UNNAMED
            needed *= exceptions[relation]
            if check.cause == "relation" or not _enough(relation, len(obeying), needed):
                reasons.append(_TOO_FEW)
            elif is_sure:
                reasons.append("")
            elif set(obeying).isdisjoint(relation.view.panels[case]):
                reasons.append(_OTHER_PANEL)
            elif sum(other[across] == case for other in accused) > 1:
                reasons.append(_APART)
            else:
                is_greater = sheet.entries[link.cell].value > link.allowed[1]
                reasons.append(relation.form.if_greater if is_greater else "")
        if all(reasons):
            yield from zip(behind[cell], reasons, strict=True)


def _enough(relation: Candidate, obeying: int, needed: int) -> bool:
    """Sisters count, but for no more than the relation's own cells do."""
    return obeying + min(relation.backing, max(obeying, 2)) >= needed


def _is_slip(check: Check) -> bool:
    found = list(slips(check.printed, Decimal(check.suggestion), check.suggestion))
    return check.cause != "unknown" and bool(
        likeliest(found, significant(check.printed), MOST_CHANCE)
    )


def _unchecked(sheet: Sheet, link: Link, reason: str) -> Check:
    cell: Position = link.cell
    names = sheet.names[ROW][cell[ROW]], sheet.names[COLUMN][cell[COLUMN]]
    centre = f"{link.centre(sheet):.12g}"
    check = Check(*names, sheet.entries[cell].plain, centre, "unchecked", cell=cell)
    check.source, check.derived = sheet.table.where(cell[ROW]), link.relation.text
    check.note = f"It does not follow {link.relation.text}. {reason}"
    return check
