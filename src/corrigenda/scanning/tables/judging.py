"""Has audit/ carry out a table's relations, and lets only the safe accusations stand."""

import contextlib
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from corrigenda.audit.check import HINT, Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.derived.checks import check_derived
from corrigenda.audit.tables.derived.links import Link, link_cells
from corrigenda.audit.tables.derived.sheet import COLUMN, ROW, Position, Sheet
from corrigenda.scanning.tables.evidence import Evidence, Grade, Tier
from corrigenda.scanning.tables.forms import Candidate
from corrigenda.scanning.tables.omissions import omission
from corrigenda.scanning.tables.readings import other_reading
from corrigenda.scanning.tables.spelling import spelled

# In real tables most lone failures are stale results, which some slip in an input often fits too.
_SURE = 0.98
# More would only say the same of the table again.
_MOST_HINTS = 3

Excused = dict[Link, str]


def judge(sheet: Sheet, relations: Sequence[Candidate]) -> tuple[list[Check], dict[str, str]]:
    """The checks, and the `derived` that gives the same mismatches."""
    links = {relation: own for relation in relations if (own := _links(sheet, relation))}
    omitting = {one: hint for one, own in links.items() if (hint := omission(one, own))}
    links = {relation: own for relation, own in links.items() if relation not in omitting}
    excused = {
        link: reason
        for relation, own in links.items()
        for link in own
        if link.verdict == "mismatch" and (reason := other_reading(relation, link))
    }
    evidence, hinted = Evidence(links), {hint.cell: hint for hint in omitting.values()}
    while True:
        derived = _derived(sheet, links, excused)
        checks = check_derived(sheet, derived, sure=_SURE) if derived else []
        if not (doubted := list(_doubted(checks, links, excused, evidence))):
            break
        for check, behind, grade in doubted:
            excused |= dict.fromkeys(behind, grade.doubt)
            if grade.tier == Tier.HINT and len(hinted) < _MOST_HINTS:
                hinted[check.cell] = _hint(check, behind, grade.doubt)
    # Where a line was spelled cell by cell, to leave some out, its one formula is easier to read.
    whole = {
        (link.cell, *link.inputs): link.relation.text for own in links.values() for link in own
    }
    each = link_cells(sheet, derived) if excused else []
    texts = {link.relation.text: whole.get((link.cell, *link.inputs)) for link in each}
    for check in checks:
        check.derived = texts.get(check.derived) or check.derived
        check.note = _as_sentence(check.note)
    # A first row with no row above it is no check that was missed.
    by_cell = {check.cell: check for check in checks if check.computed}
    for link, reason in excused.items():
        if not _is_mismatch(by_cell.get(link.cell)):
            by_cell[link.cell] = _unchecked(sheet, link, reason)
    by_cell |= {cell: hint for cell, hint in hinted.items() if not _is_mismatch(by_cell.get(cell))}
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


def _doubted(
    checks: Sequence[Check],
    links: Mapping[Candidate, Sequence[Link]],
    excused: Excused,
    evidence: Evidence,
) -> Iterator[tuple[Check, list[Link], Grade]]:
    """Each accusation that is not safe, with the failures behind it."""
    failures = [
        link
        for own in links.values()
        for link in own
        if link.verdict == "mismatch" and link not in excused
    ]
    accused = {check.cell: check for check in checks if _is_mismatch(check)}
    behind: dict[Position | None, list[Link]] = defaultdict(list)
    for link in failures:
        # A failure that is reported in its own cell is not put down to an input as well.
        for cell in [link.cell] if link.cell in accused else accused.keys() & set(link.inputs):
            behind[cell].append(link)
    accusations = [(check, behind[cell]) for cell, check in accused.items() if behind[cell]]
    for (check, own), grade in zip(accusations, evidence.grades(accusations), strict=True):
        if grade.tier != Tier.MISMATCH:
            yield check, own, grade


def _is_mismatch(check: Check | None) -> bool:
    return check is not None and check.verdict == "mismatch"


def _as_sentence(note: str) -> str:
    return note if note[:1].isalpha() else f"What is printed is {note}"


def _hint(check: Check, behind: Sequence[Link], doubt: str) -> Check:
    link = next((link for link in behind if link.cell == check.cell), behind[0])
    note = f"It breaks {link.relation.text}. {_as_sentence(check.note)} {doubt}"
    return replace(check, verdict="unchecked", cause=HINT, derived=link.relation.text, note=note)


def _unchecked(sheet: Sheet, link: Link, reason: str) -> Check:
    cell: Position = link.cell
    names = sheet.names[ROW][cell[ROW]], sheet.names[COLUMN][cell[COLUMN]]
    centre = f"{link.centre(sheet):.12g}"
    check = Check(*names, sheet.entries[cell].plain, centre, "unchecked", cell=cell)
    check.source, check.derived = sheet.table.where(cell[ROW]), link.relation.text
    check.note = f"It does not follow {link.relation.text}. {reason}"
    return check
