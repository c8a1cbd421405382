"""The body of a Word document as a flow of paragraphs, tables, formulas and pictures."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from corrigenda.documents.formats.docx.merging import WordCell, WordRow, merged_lines
from corrigenda.documents.formats.docx.package import Package, is_on
from corrigenda.documents.formats.docx.paragraphs import UNSEEN, Content, Paragraphs
from corrigenda.documents.formats.docx.styles import Styles
from corrigenda.documents.markup.captions import Block, Paragraph, split_caption, with_captions
from corrigenda.documents.markup.cells import Budget, one_line, table_item
from corrigenda.documents.markup.formulas import equation_number
from corrigenda.documents.markup.trees import Element, all_text, attribute, child, tag
from corrigenda.documents.model import Document, EquationItem, FigureItem, TableItem

_is_label = re.compile(r"(?i)(?:eq|tab|tbl|fig)").match


class Body:
    def __init__(self, package: Package, name: str) -> None:
        self._package, self._name = package, name
        self._styles = Styles(package)
        self._paragraphs, self._budget = Paragraphs(self._styles), Budget()
        self._count = 0
        self._styled: dict[str, list[str]] = {"title": [], "author": []}

    def document(self) -> Document:
        blocks, _ = self._flow(self._package.body)
        stored = child(self._package.properties, "title")
        first = [b.text for b in blocks[:1] if isinstance(b, Paragraph) and len(b.text) < 300]
        # The stored title is often that of the template.
        titles = [
            *self._styled["title"],
            *(text for text in first if not split_caption(text)),
            "" if stored is None else one_line(all_text(stored)),
        ]
        return Document(with_captions(blocks), titles[0], tuple(self._styled["author"]))

    def _flow(self, parent: Element) -> tuple[list[Block], list[Content]]:
        """The blocks, and the same as the paragraphs of a cell."""
        blocks: list[Block] = []
        contents: list[Content] = []
        labels: list[str] = []
        for element in _through_wrappings(parent, "p", "tbl", "bookmarkStart"):
            if tag(element) == "bookmarkStart":
                labels.append(attribute(element, "name"))
                continue
            if tag(element) == "tbl":
                found, inner = self._table(element)
                contents += inner
            else:
                self._count += 1
                content = self._paragraphs.read(element, self._place(self._count))
                contents.append(content)
                found = list(self._paragraph(content, self._styles.name(element)))
                for box in content.boxes:
                    found += self._flow(box)[0]
            if found:
                own = (label for label in labels if _is_label(label))
                found[0] = replace(found[0], labels=(*own, *found[0].labels))
            blocks += found
            labels = []
        return blocks, contents

    def _place(self, paragraph: int) -> str:
        """A docx has neither lines nor fixed pages."""
        return f"{self._name}#paragraph={paragraph}"

    def _paragraph(self, content: Content, style: str) -> Iterator[Block]:
        labels = tuple(filter(_is_label, content.bookmarks))
        if displayed := _displayed([content]):
            yield from (replace(item, labels=labels) for item in displayed)
            return
        yield from content.formulas
        if content.pictures:
            yield FigureItem(source=content.source)
        text = one_line(content.text(objects=not content.pictures).replace("\n", " "))
        # The number of a list may be the caption's, or only stand before it.
        if not split_caption(text):
            text = f"{content.number} {text}".strip()
        if text and not re.match("toc|table of figures", style):
            self._styled.get(style, []).append(text)
            yield Paragraph(text, content.source, labels, "caption" in style)

    def _table(self, table: Element) -> tuple[list[Block], list[Content]]:
        source = self._place(self._count + 1)
        rows: list[WordRow] = []
        inside: list[Block] = []
        contents: list[Content] = []
        displays: list[list[EquationItem]] = []
        for row in _through_wrappings(table, "tr"):
            if is_on(row, "trPr", "del") or is_on(row, "trPr", "hidden"):
                continue
            cells, start = [], len(contents)
            for cell in _through_wrappings(row, "tc"):
                blocks, own = self._flow(cell)
                cells.append(WordCell(cell, one_line("\n".join(c.whole() for c in own))))
                inside += blocks
                contents += own
            rows.append(WordRow(row, cells, f"{source},row={len(rows) + 1}"))
            if any(cell.text for cell in cells):
                displays.append(_displayed(contents[start:], bracketed=True))
        if displays and all(displays) and any(row[-1].number for row in displays):
            return [item for row in displays for item in row], contents
        if _is_layout(rows, inside, contents):
            return inside, contents
        item = table_item(merged_lines(table, rows), source, self._budget)
        return [item], contents


def _through_wrappings(parent: Element, *names: str) -> Iterator[Element]:
    for element in parent:
        if tag(element) in names:
            yield element
        elif tag(element) not in UNSEEN:
            yield from _through_wrappings(element, *names)


def _displayed(contents: Iterable[Content], bracketed: bool = False) -> list[EquationItem]:
    """The formulas, if there is nothing beside them but a number."""
    contents = list(contents)
    formulas = [item for content in contents for item in content.formulas]
    if not formulas and sum(content.pictures for content in contents) != 1:
        return []
    rest = one_line(" ".join(content.whole(objects=False) for content in contents))
    if not formulas:
        if not equation_number(rest) or not re.search(r"[(（]", rest):
            return []
        formulas = [EquationItem(source=contents[0].source, unreadable="it is a picture")]
    number = equation_number(rest) if re.search(r"[(（\[]", rest) or not bracketed else ""
    if not number and rest.strip(" .,;，。；"):
        return []
    if len(formulas) > 1 and len(contents) == 1 and all(item.inline for item in formulas):
        # Several on one line are one display.
        cause = next((item.unreadable for item in formulas if item.unreadable), "")
        latex = "" if cause else r" \quad ".join(item.latex for item in formulas)
        formulas = [replace(formulas[0], latex=latex, unreadable=cause)]
    formulas[-1] = replace(formulas[-1], number=number or formulas[-1].number)
    return [replace(item, inline=False) for item in formulas]


def _is_layout(rows: list[WordRow], inside: list[Block], contents: list[Content]) -> bool:
    """A frame round other things: one cell, or tables, or pictures with their captions."""
    if sum(len(row.cells) for row in rows) < 2 or any(isinstance(b, TableItem) for b in inside):
        return True
    pictures = sum(bool(content.pictures) for content in contents)
    texts = sum(isinstance(block, Paragraph) for block in inside)
    return bool(pictures) and texts <= pictures + 1
