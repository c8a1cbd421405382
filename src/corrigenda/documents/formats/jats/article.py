"""The items of a JATS article, which names and numbers each of them itself."""

import re
from collections.abc import Iterator
from dataclasses import replace

from corrigenda.documents.markup.captions import AnyItem, split_caption
from corrigenda.documents.markup.cells import Budget, table_item
from corrigenda.documents.markup.formulas import equation_number
from corrigenda.documents.markup.mathml import printed_number
from corrigenda.documents.markup.rows import lines_of
from corrigenda.documents.markup.seen import Reader, formula, is_formula
from corrigenda.documents.markup.trees import Element, attribute, child, descendants, tag
from corrigenda.documents.model import Document, EquationItem, FigureItem, Item, TableItem

# Reviews and replies have tables of their own, numbered from 1 again.
_NOT_THE_ARTICLE = ("sub-article", "response", "ref-list")


class Article:
    def __init__(self, root: Element, name: str) -> None:
        self._root, self._name = root, name
        self._reader, self._budget = Reader(root), Budget()

    def document(self) -> Document:
        front = next(descendants(self._root, "article-meta", "book-meta"), None)
        if front is None:
            return Document(list(self._items(self._root)))
        title = next(descendants(front, "article-title", "book-title"), None)
        people = [p for p in descendants(front, "contrib") if p.get("contrib-type") == "author"]
        authors = tuple(filter(None, map(self._person, people)))
        return Document(list(self._items(self._root)), self._reader.text(title), authors)

    def _person(self, person: Element) -> str:
        names = (next(descendants(person, part), None) for part in ("given-names", "surname"))
        return " ".join(filter(None, map(self._reader.text, names)))

    def _place(self, element: Element) -> str:
        return f"{self._name}:{element.sourceline or 1}"

    def _items(self, element: Element) -> Iterator[Item]:
        name = tag(element)
        if name in ("table-wrap", "table", "array"):
            yield from self._tables(element)
        elif name == "disp-formula":
            yield self._equation(element)
        elif is_formula(element):
            yield formula(element, self._place(element), inline=True)
        elif name not in _NOT_THE_ARTICLE:
            if name == "fig":
                files = (attribute(graphic, "href") for graphic in _own(element, "graphic"))
                figure = FigureItem(source=self._place(element), graphics=tuple(files))
                yield self._described(figure, element)
            for inner in element:
                yield from self._items(inner)

    def _tables(self, wrap: Element) -> Iterator[TableItem]:
        tables = list(_own(wrap, "table")) if tag(wrap) == "table-wrap" else [wrap]
        if not tables:
            yield self._described(
                TableItem(source=self._place(wrap), unreadable="it is a picture"), wrap
            )
        for table in tables:
            lines = lines_of(table, self._reader, self._place)
            place = self._place(wrap if len(tables) == 1 else table)
            yield self._described(table_item(lines, place, self._budget), wrap)

    def _equation(self, element: Element) -> EquationItem:
        label = self._reader.text(child(element, "label"))
        label = label or "".join(map(printed_number, descendants(element, "math")))
        number = equation_number(label) or label.strip("() ")
        item = formula(element, self._place(element), inline=False, number=number)
        return replace(item, labels=(*filter(None, [element.get("id")]), *item.labels))

    def _described(self, item: AnyItem, element: Element) -> AnyItem:
        label = self._reader.text(child(element, "label"))
        caption = child(element, "caption")
        words = self._reader.text(child(caption, "title")) or self._reader.text(caption)
        said = split_caption(label or words)
        if said and said.number and not (label and re.search("[0-9]", said.words)):
            number, words = said.number, f"{said.words} {words if label else ''}".strip()
        elif re.fullmatch(r"[A-Z]?[0-9][0-9.]*", label):
            number = label.rstrip(".")
        else:
            # Such as "Appendix 1—table 2", which must not pass for Table 2.
            number, words = "", f"{label} {words}".strip()
        labels = tuple(filter(None, [element.get("id")]))
        return replace(item, number=number, caption=words, labels=labels)


def _own(element: Element, name: str) -> Iterator[Element]:
    """Its parts of that name, also where they are one of several forms."""
    for inner in element:
        if tag(inner) == name:
            yield inner
        elif tag(inner) in ("alternatives", "p"):
            yield from _own(inner, name)
