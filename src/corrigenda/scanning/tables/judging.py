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
# chance, and without one. Where no header names the relation, it takes a slip and twice as many.
_WITH_A_SLIP, _WITHOUT = 2, 3
# In real tables most lone failures are stale results, which some slip in an input often fits too.
_SURE = 0.98
_UNNAMED = "No header says that the formula is meant, and no slip explains the difference."
_TOO_FEW = "Too few cells obey the formula to be sure that the authors meant it here."
_NO_MEAN = "It is greater than all of its parts, so it may be a total among the means."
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
        checks = check_derived(sheet, derived, sure=_SURE) if derived else []
        if not (doubts := dict(_doubts(sheet, checks, links, excused))):
            break
        excused |= doubts
    # Where a line was spelled cell by cell, to leave some out, its one formula is easier to read.
    whole = {
        (link.cell, *link.inputs): link.relation.text for own in links.values() for link in own
    }
    each = link_cells(sheet, derived) if excused else []
    texts = {link.relation.text: whole.get((link.cell, *link.inputs)) for link in each}
    for check in checks:
        check.derived = texts.get(check.derived) or check.derived
        if not check.note[:1].isalpha():
            check.note = f"What is printed is {check.note}"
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
        if reason in (CLOSE, _TOO_FEW, _APART, _UNNAMED):
            exceptions.update(relation for relation in links if link in links[relation])
    for cell, check in accused.items():
        is_sure = len(behind[cell]) > 1 or _is_slip(check)
        reasons = []
        for link in behind[cell]:
            relation = failures[link]
            across = 1 - relation.view.axis
            case = link.cell[across]
            obeying = [k.cell[across] for k in links[relation] if k.verdict == "match"]
            # A per cent sign after its numbers is enough to try a formula, and no more.
            is_named = relation.form.words.search(relation.view.name(relation.target))
            needed = (_WITH_A_SLIP if is_sure else _WITHOUT) * (1 if is_named else 2)
            needed *= exceptions[relation]
            if check.cause == "relation" or not _enough(relation, len(obeying), needed):
                reasons.append(_TOO_FEW)
            elif is_sure:
                reasons.append("")
            elif not is_named:
                reasons.append(_UNNAMED)
            elif set(obeying).isdisjoint(relation.view.panels[case]):
                reasons.append(_OTHER_PANEL)
            elif sum(other[across] == case for other in accused) > 1:
                reasons.append(_APART)
            elif relation.operands[0].how == "mean" and _exceeds_its_parts(sheet, link):
                reasons.append(_NO_MEAN)
            else:
                is_greater = sheet.entries[link.cell].value > link.allowed[1]
                reasons.append(relation.form.if_greater if is_greater else "")
        if all(reasons):
            yield from zip(behind[cell], reasons, strict=True)


def _enough(relation: Candidate, obeying: int, needed: int) -> bool:
    """Sisters count, but for no more than the relation's own cells do."""
    return obeying + min(relation.backing, max(obeying, 2)) >= needed


def _exceeds_its_parts(sheet: Sheet, link: Link) -> bool:
    return all(sheet.entries[link.cell].value > sheet.entries[k].value for k in link.inputs)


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
