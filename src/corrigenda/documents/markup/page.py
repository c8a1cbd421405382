"""A page of HTML as a flow of paragraphs, tables, formulas and pictures."""

import re
from dataclasses import replace

from corrigenda.documents.markup.captions import Block, Paragraph, captioned, split_caption
from corrigenda.documents.markup.cells import Budget, one_line, table_item
from corrigenda.documents.markup.displays import displays_in
from corrigenda.documents.markup.formulas import MATHS, equation, equation_number
from corrigenda.documents.markup.rows import lines_of, parts, role
from corrigenda.documents.markup.seen import (
    Reader,
    classes,
    formula,
    is_block,
    is_formula,
    running_text,
)
from corrigenda.documents.markup.trees import Element, child, tag
from corrigenda.documents.model import EquationItem, FigureItem, Item, TableItem

_CAPTIONS = ("caption", "figcaption")


class Page:
    """`first_line` is that of the markup within a larger file."""

    def __init__(self, root: Element, name: str, budget: Budget, first_line: int = 1) -> None:
        self.reader = Reader(root)
        self.blocks: list[Block] = []
        self.hidden_tables = 0
        self._name, self._budget, self._offset = name, budget, first_line - 1
        self._words: list[str] = []
        self._holder, self._start = root, 0
        self._walk(root)
        self._end_paragraph()

    def _place(self, element: Element) -> str:
        return f"{self._name}:{(element.sourceline or 1) + self._offset}"

    def _walk(self, element: Element) -> None:
        name = tag(element)
        if self.reader.is_absent(element):
            self.hidden_tables += sum(1 for _ in element.iter("table"))
        elif is_formula(element):
            self.blocks.append(formula(element, self._place(element), inline=not _shown(element)))
        elif name in ("img", "object", "embed", "svg"):
            self._picture(element)
        elif role(element) == "table" and self._table(element):
            pass
        elif name in ("sup", "sub"):
            self._words.append(self.reader.marked(element))
        else:
            self._container(element)

    def _container(self, element: Element) -> None:
        is_apart = is_block(tag(element)) and tag(element) != "br"
        outer = self._holder
        if is_apart:
            self._end_paragraph()
            self._holder = element
        start = len(self.blocks)
        self._text(element.text, element)
        for inner in element:
            self._walk(inner)
            if tag(inner) == "br":
                self._words.append(" ")
            elif is_formula(inner):
                self._words.append(self.reader.marked(inner) * (not _shown(inner)))
            self._text(inner.tail, element)
        if is_apart:
            self._end_paragraph()
            self._holder = outer
        if tag(element) == "figure":
            self._float(element, start)
        elif label := element.get("id"):
            self._label(label, start)

    def _text(self, text: str | None, element: Element) -> None:
        if not text:
            return
        if tag(element) not in ("code", "pre") and ("$" in text or "\\" in text):
            for found in MATHS.finditer(text):
                if found.lastgroup:
                    place = self._place(element)
                    self.blocks.append(equation(found[0], place, inline=bool(found["inline"])))
            text = MATHS.sub(lambda found: "" if found["display"] else found[0], text)
        self._words.append(running_text(text))

    def _end_paragraph(self) -> None:
        text, holder = one_line("".join(self._words)), self._holder
        own = self.blocks[self._start :]
        self._words = []
        formulas = [block for block in own if isinstance(block, EquationItem)]
        # The number beside a formula, with nothing else in the paragraph.
        if len(own) == len(formulas) == 1 and not formulas[0].inline and equation_number(text):
            self.blocks[-1] = replace(formulas[0], number=equation_number(text))
        elif text:
            is_caption = tag(holder) in _CAPTIONS or "caption" in holder.get("class", "").lower()
            labels = tuple(filter(None, [holder.get("id")]))
            self.blocks.append(Paragraph(text, self._place(holder), labels, is_caption))
        self._start = len(self.blocks)

    def _label(self, label: str, start: int) -> None:
        """An id on the wrapping of one item is that item's, if it is named like one."""
        if re.match(r"(?i)(?:eq|tab|tbl|fig)", label) and len(self.blocks) - start < 9:
            found = [i for i in range(start, len(self.blocks)) if _is_listed(self.blocks[i])]
            if len(found) == 1:
                block = self.blocks[found[0]]
                self.blocks[found[0]] = replace(block, labels=(*block.labels, label))

    def _picture(self, element: Element) -> None:
        if "math" in classes(element) and element.get("alt"):
            shown = "display" in classes(element)
            place = self._place(element)
            self.blocks.append(equation(element.get("alt", ""), place, inline=not shown))
            return
        self._end_paragraph()
        file = element.get("src") or element.get("data") or ""
        graphics = (file,) if file and not file.startswith("data:") else ()
        self.blocks.append(FigureItem(source=self._place(element), graphics=graphics))

    def _float(self, figure: Element, start: int) -> None:
        """One caption is that of all that the figure holds. Several are left to their order."""
        captions = [inner for inner in figure if tag(inner) == "figcaption"]
        if len(captions) != 1:
            return self._label(figure.get("id", ""), start)
        text, labels = self.reader.text(captions[0]), (figure.get("id", ""),)
        inside = self.blocks[start:]
        tables = [block for block in inside if isinstance(block, TableItem)]
        said = split_caption(text)
        items: list[Item] = []
        if said.kind == "table" if said else tables:
            tables = tables or [TableItem(source=self._place(figure), unreadable="it is a picture")]
            items += [captioned(t, f"{text} {t.caption}".strip(), labels) for t in tables]
        else:
            files = [f for block in inside if isinstance(block, FigureItem) for f in block.graphics]
            whole = FigureItem(source=self._place(figure), graphics=tuple(files))
            items += [captioned(whole, text, labels), *tables]
        self.blocks[start:] = [*items, *(b for b in inside if isinstance(b, EquationItem))]
        self._start = len(self.blocks)

    def _table(self, table: Element) -> bool:
        """Whether it was more than a means of layout."""
        self._end_paragraph()
        rows = [list(parts(r, "cell", self.reader)) for r in parts(table, "row", self.reader)]
        displays = displays_in(table, rows, self.reader, self._place)
        if displays is not None:
            self.blocks += displays
        elif self._is_layout(table, rows):
            return False
        else:
            item = table_item(
                lines_of(table, self.reader, self._place), self._place(table), self._budget
            )
            caption = self.reader.text(child(table, "caption"))
            self.blocks.append(captioned(item, caption, (table.get("id", ""),)))
        self._start = len(self.blocks)
        return True

    def _is_layout(self, table: Element, rows: list[list[Element]]) -> bool:
        if table.get("role") == "presentation" or sum(map(len, rows)) < 2:
            return True
        if not any(str(text).strip() for text in table.itertext()):
            return True
        # A table of one column within a cell only breaks its lines.
        for inner in table.iterdescendants("table"):
            own = parts(inner, "row", self.reader)
            if sum(len(list(parts(row, "cell", self.reader))) > 1 for row in own) > 1:
                return True
        return False


def _shown(element: Element) -> bool:
    """Whether a formula stands on a line of its own."""
    return any(
        inner.get("display") in ("block", "true")
        or "mode=display" in inner.get("type", "")
        or "katex-display" in classes(inner)
        for inner in element.iter()
    ) or any("MJXc-display" in classes(outer) for outer in element.iterancestors("span"))


def _is_listed(block: Block) -> bool:
    return isinstance(block, Item) and not (isinstance(block, EquationItem) and block.inline)
