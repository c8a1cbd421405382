"""Fenced blocks: code, the directives of MyST, and the divisions and chunks of Quarto."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from corrigenda.documents.model import FigureItem, Item, TableItem

# These stand in an item's number until the whole file is read: it takes the next number, or does
# so unless the file numbers by labels, or shares the last one.
COUNTED, CAPTIONED, SAME = "\0counted", "\0captioned", "\0same"

_FENCE = re.compile(r"\s*(`{3,}(?!.*`.*`.*`)(?!`)|~{3,}(?!.*~)|:{3,})\s*(.*)")
_OPTION = re.compile(r"\s*(?::([\w-]+):|(?:#|%%|//)\| *([\w.-]+):)(.*)")
_CODE_DIRECTIVES = ("code", "code-block", "code-cell", "literalinclude", "raw", "mermaid")


@dataclass(frozen=True)
class Fence:
    start: int
    # The language or the directive.
    kind: str
    argument: str
    label: str
    options: dict[str, str]
    body: range
    end: int
    is_code: bool
    # Code that is run when the paper is rendered.
    is_chunk: bool


def fence_at(lines: Sequence[str], start: int, stop: int) -> Fence | None:
    opening = _FENCE.fullmatch(lines[start][:2000])
    if not opening or opening[0].strip(" :") == "":
        return None
    marks, info = opening[1], opening[2].strip()
    end = _end(lines, start, stop, marks)
    named = re.match(r"(\{?)([=\w+-]*)(\}?)\s*(.*)", info)
    assert named
    kind, first, options = named[2].lower(), start + 1, {}
    while first < end and (option := _OPTION.fullmatch(lines[first])):
        options[option[1] or option[2]] = option[3].strip()
        first += 1
    is_chunk = bool(named[1]) and kind in ("r", "python", "julia", "ojs")
    is_markup = marks[0] == ":" or (bool(named[1] and named[3]) and not is_chunk)
    label = options.get("label") or options.get("name") or ""
    if found := re.search(r"#([\w:.-]+)|^\{r[ ,]+([\w-]+) *[,}]", info):
        label = label or found[1] or found[2]
    if found := re.search(r"""fig\.cap *= *(["'])(.*?)\1""", info):
        options["fig-cap"] = found[2]
    is_code = not is_markup or kind in _CODE_DIRECTIVES
    argument = named[4] if named[3] else ""
    body = range(first, end)
    return Fence(
        start, kind, argument, label.strip("'\""), options, body, end + 1, is_code, is_chunk
    )


def made_by_code(fence: Fence, lines: Sequence[str], place: str) -> Item | None:
    """The source does not hold it, yet it takes a number from those that follow."""
    if not fence.is_chunk:
        return None
    labels = (fence.label,) * bool(fence.label)
    said = {key[:3]: text.strip("'\"") for key, text in fence.options.items() if "cap" in key[4:7]}
    if fence.label.startswith("fig-") or "fig" in said:
        return FigureItem(source=place, number=COUNTED, labels=labels, caption=said.get("fig", ""))
    code = "\n".join(lines[i] for i in fence.body)
    caption = re.search(r"""caption *= *(["'])(.*?)\1""", code) if "able(" in code else None
    if not (fence.label.startswith("tbl-") or caption):
        return None
    return TableItem(
        source=place,
        number=COUNTED,
        labels=labels,
        caption=said.get("tbl") or (caption[2] if caption else ""),
        unreadable="it is made by code; read the rendered HTML, docx or PDF",
    )


def _end(lines: Sequence[str], start: int, stop: int, marks: str) -> int:
    """Divisions nest with fences of any length; code ends at the first that is long enough."""
    depth = 1
    for i in range(start + 1, stop):
        line = lines[i].strip()
        if not line.startswith(marks[:3]):
            continue
        is_bare = not line.strip(marks[0])
        if marks[0] == ":":
            depth += -1 if is_bare else 1
        elif is_bare and len(line) >= len(marks):
            depth = 0
        if not depth:
            return i
    return stop
