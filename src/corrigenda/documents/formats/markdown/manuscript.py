"""A Markdown file as a whole: its front matter, and the numbers that rendering would give."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import yaml

from corrigenda.documents.formats.markdown.fences import CAPTIONED, COUNTED, SAME
from corrigenda.documents.formats.markdown.inline import inline_text
from corrigenda.documents.formats.markdown.raw_latex import macros_of
from corrigenda.documents.formats.markdown.scanner import Scanner
from corrigenda.documents.markup.captions import with_captions
from corrigenda.documents.model import Document, EquationItem, Item, TableItem

_FRONT_MATTER = re.compile(
    r"---[ \t]*\n(?=[\w#])(?=.*?^[\w-]+:)(.*?\n)(?:---|\.\.\.)[ \t]*$", re.S | re.M
)
_MOST_FRONT_MATTER = 50_000
# Code comes first, since a comment within it is no comment.
_COMMENT = re.compile(r"^```.*?(?:^```|\Z)|`[^`\n]*`|(<!--.*?(?:-->|\Z))", re.DOTALL | re.MULTILINE)
_QUOTED = re.compile(r"^ {0,3}(?:> ?)+(?=[|$]|\s*$)")
_INCLUDE = re.compile(r"^(?:\{\{< *include |(?:```|:::)\{include\} )", re.MULTILINE)


def read_manuscript(text: str, name: str) -> Document:
    front = _FRONT_MATTER.match(text, 0, _MOST_FRONT_MATTER)
    if "<!--" in text:
        text = _COMMENT.sub(
            lambda found: "\n" * found[0].count("\n") if found[1] else found[0], text
        )
    lines = [_QUOTED.sub("", line) if ">" in line else line for line in text.split("\n")]
    scanner = Scanner(lines, name)
    blocks = scanner.blocks(range(front[0].count("\n") + 1 if front else 0, len(lines)))
    if not any(isinstance(block, TableItem) for block in blocks):
        blocks += scanner.quoted
    said = _fields(front[1]) if front else {}
    heading = re.search(r"^# +([^{\n]*)", text[front.end() if front else 0 :][:2000], re.MULTILINE)
    title = said["title"] if isinstance(said.get("title"), str) else heading[1] if heading else ""
    warnings = tuple(
        f"{name}:{i + 1}: the included file was not read, so later numbers may be off."
        for i, line in enumerate(lines)
        if _INCLUDE.match(line)
    )
    items = list(_numbered(with_captions(blocks)))
    if macros := macros_of(text, name):
        items = [replace(i, macros=macros) if isinstance(i, EquationItem) else i for i in items]
    return Document(items, inline_text(title, name), tuple(_authors(said)), warnings)


def _fields(front_matter: str) -> dict[str, Any]:
    try:
        fields = yaml.load(front_matter, yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError):
        return {}
    return fields if isinstance(fields, dict) else {}


def _authors(fields: dict[str, Any]) -> Iterator[str]:
    people = fields.get("authors") or fields.get("author")
    for person in people if isinstance(people, list) else [people]:
        name = person.get("name") if isinstance(person, dict) else person
        if isinstance(name, str) and name.strip():
            yield " ".join(name.split())


def _numbered(items: list[Item]) -> Iterator[Item]:
    """Renderers number what has a label. pandoc alone numbers what has a caption."""
    labelled = {item.kind for item in items if item.labels}
    # Where the author types the numbers, a count of ours might take one of them.
    typed = {
        item.kind
        for item in items
        if item.number not in ("", COUNTED, CAPTIONED, SAME) and not isinstance(item, EquationItem)
    }
    counts: Counter[str] = Counter()
    for item in items:
        if item.number not in ("", COUNTED, CAPTIONED, SAME):
            yield item
            continue
        is_counted = item.kind not in typed and bool(
            item.labels
            or item.number in (COUNTED, SAME)
            or (item.number == CAPTIONED and item.kind not in labelled)
        )
        counts[item.kind] += is_counted and item.number != SAME
        yield replace(item, number=str(counts[item.kind]) if is_counted else "")
