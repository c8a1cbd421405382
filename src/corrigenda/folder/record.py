"""Writes the current mismatches into paper.yaml, touching nothing but their lists."""

import json
import re
from typing import get_args

from corrigenda.audit.errors import InputError
from corrigenda.folder.load import PaperFolder, parse_paper
from corrigenda.folder.recorded import Finding, recorded_mismatches
from corrigenda.folder.schema.findings import Mismatch, Reading, Recorded
from corrigenda.folder.schema.paper import Paper
from corrigenda.folder.yaml_tree import Node

Edit = tuple[int, int, str]
Place = tuple[str, str]

# The keys that are written for every entry.
_ALWAYS = {"kind", "item", "reading", "changes_conclusion", "comment", "mismatches"}


def current_entries(paper: Paper, findings: list[Finding]) -> list[Recorded]:
    """The paper's entries, in their order, holding today's mismatches; then any new entries.

    An entry whose mismatches have gone stays, empty, so that its commentary is not lost.
    """
    entries = [entry.model_copy(update={"mismatches": []}) for entry in paper.findings]
    pairs = list(zip(paper.findings, entries, strict=True))
    successor = {id(old): new for old, new in pairs}
    homes = {key: successor[id(old)] for key, (old, _) in recorded_mismatches(paper).items()}
    # A new mismatch must not inherit a reading that was written about another.
    vacant = {
        (old.kind, old.item): new
        for old, new in reversed(pairs)
        if not old.mismatches or not (old.reading or old.comment)
    }
    for finding in findings:
        check = finding.check
        if check.verdict != "mismatch":
            continue
        home = homes.get(finding.key) or vacant.get((finding.kind, finding.item))
        if home is None:
            home = Recorded(kind=finding.kind, item=finding.item, mismatches=[])
            vacant[finding.kind, finding.item] = home
            entries.append(home)
        home.mismatches.append(
            Mismatch(
                row=check.row,
                column=check.column,
                printed=check.printed,
                suggestion=check.suggestion,
            )
        )
    return entries


def rewritten(folder: PaperFolder, entries: list[Recorded]) -> str:
    """The text of paper.yaml with these entries, its comments and layout kept."""
    text = folder.text
    for start, end, replacement in sorted(_edits(folder, entries), reverse=True):
        text = text[:start] + replacement + text[end:]
    try:
        intact = parse_paper(text, "")[0] == folder.paper.model_copy(update={"findings": entries})
    except InputError:
        intact = False
    if not intact:
        cause = "cannot be updated in this layout, so nothing was changed. Write it as an indented "
        raise folder.error(("findings",), cause + "list of indented entries, without aliases.")
    return text


def _edits(folder: PaperFolder, entries: list[Recorded]) -> list[Edit]:
    text, section = folder.text, folder.tree.child("findings")
    if section is None:
        return [_append(text, folder.tree, "\nfindings:" + _entries(entries, 2))]
    nodes = section.value if isinstance(section.value, list) and section.bare else []
    if not nodes or not all(node.bare for node in nodes):
        kept = _lines(_comments(text, section.key_start, section.end, section), 2)
        return [(section.key_start, section.end, "findings:" + kept + _entries(entries, 2))]
    edits = []
    for node, old, new in zip(nodes, folder.paper.findings, entries, strict=False):
        listing, indent = node.child("mismatches"), _column(text, node.start)
        if new == old:
            continue
        if listing:
            edits.append(_relisted(text, listing, old, new, indent))
        else:
            edits.append(_append(text, node, "\n" + " " * indent + _mismatches(new, indent)))
    dash = text.rindex("-", 0, nodes[-1].start)
    start, end, added = _append(text, section, _entries(entries[len(nodes) :], _column(text, dash)))
    if edits and edits[-1][:2] == (start, end):
        added = edits.pop()[2] + added
    return [*edits, (start, end, added)]


def _relisted(text: str, listing: Node, old: Recorded, new: Recorded, indent: int) -> Edit:
    """A comment stays with its mismatch, and in the list if that has gone."""
    nodes = listing.value if isinstance(listing.value, list) else []
    # A comment on the last line belongs to the list too.
    start, end = listing.key_start, _append(text, listing, "")[0]
    if not re.fullmatch(r"\s*(#.*)?", text[listing.end : end]):
        end = listing.end
    above: dict[Place, list[str]] = {}
    beside: dict[Place, list[str]] = {}
    position = start
    for node, mismatch in zip(nodes, old.mismatches, strict=True):
        place, stop = (mismatch.row, mismatch.column), min(_append(text, node, "")[0], end)
        above.setdefault(place, []).extend(_comments(text, position, node.start, listing))
        beside.setdefault(place, []).extend(
            _comments(text, max(node.start, position), stop, listing)
        )
        position = stop
    lines = []
    for mismatch in new.mismatches:
        place = mismatch.row, mismatch.column
        own, comments = _mismatch(mismatch, indent), beside.pop(place, [])
        own[-1] = " ".join([own[-1], *comments[-1:]])
        lines += [*above.pop(place, []), *comments[:-1], *own]
    lines += [line for place in above for line in (*above[place], *beside[place])]
    lines += _comments(text, position, end, listing)
    return start, end, _heading(new) + _lines(lines, indent + 2)


def _comments(text: str, start: int, end: int, within: Node) -> list[str]:
    """Those between the offsets. A # inside a scalar starts none."""
    characters = list(text[start:end])
    for scalar in _scalars(within):
        for offset in range(max(scalar.start, start), min(scalar.end, end)):
            characters[offset - start] = "x"
    return [comment.rstrip() for comment in re.findall(r"(?<!\S)#.*", "".join(characters))]


def _scalars(node: Node) -> list[Node]:
    if isinstance(node.value, str):
        return [node]
    children = node.value.values() if isinstance(node.value, dict) else node.value
    return [scalar for child in children for scalar in _scalars(child)]


def _lines(lines: list[str], indent: int) -> str:
    return "".join("\n" + " " * indent + line for line in lines)


def _append(text: str, node: Node, addition: str) -> Edit:
    """Adds lines after the line on which the node ends."""
    last = len(text[: node.end].rstrip())
    end = (text + "\n").index("\n", last)
    return end, end, addition


def _column(text: str, offset: int) -> int:
    return offset - text.rfind("\n", 0, offset) - 1


def _entries(entries: list[Recorded], indent: int) -> str:
    lines = []
    for entry in entries:
        reading = entry.reading or f"# {', '.join(get_args(Reading))}"
        lines += [
            f"- kind: {entry.kind}",
            f"  item: {entry.item}",
            f"  reading: {reading}",
            f"  changes_conclusion: {str(entry.changes_conclusion).lower()}",
            f"  comment: {_quoted(entry.comment)}",
            *(
                f"  {name}: {json.dumps(value, ensure_ascii=False)}"
                for name, value in entry.model_dump(exclude=_ALWAYS, exclude_defaults=True).items()
            ),
            f"  {_mismatches(entry, indent + 2)}",
        ]
    return _lines(lines, indent)


def _mismatches(entry: Recorded, indent: int) -> str:
    lines = [line for mismatch in entry.mismatches for line in _mismatch(mismatch, indent)]
    return _heading(entry) + _lines(lines, indent + 2)


def _heading(entry: Recorded) -> str:
    return "mismatches:" if entry.mismatches else "mismatches: []"


def _mismatch(mismatch: Mismatch, indent: int) -> list[str]:
    fields = [f"{name}: {_quoted(text)}" for name, text in mismatch if text]
    one_line = f"- {{{', '.join(fields)}}}"
    if indent + len(one_line) <= 98:
        return [one_line]
    return [f"- {fields[0]}", *(f"  {field}" for field in fields[1:])]


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
