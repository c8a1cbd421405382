"""Which caption, number and labels belong to which table or picture within a float."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from corrigenda.documents.model import FigureItem, Item, TableItem


@dataclass
class Caption:
    kind: str
    source: str
    text: str
    number: str = ""
    labels: list[str] = field(default_factory=list)


@dataclass
class Float:
    """A float, a box within or outside one, or a part such as a subtable."""

    environment: str
    # "table", "figure", "other", or "title" for a title page; empty outside any float.
    kind: str
    source: str
    is_part: bool = False
    # In the order met: captions, labels, parts, and content as items that have no caption yet.
    events: "list[Caption | str | Float | Item]" = field(default_factory=list)

    @property
    def has_caption(self) -> bool:
        return any(isinstance(event, Caption) for event in self.events)

    @property
    def has_content(self) -> bool:
        return any(isinstance(event, Float | Item) for event in self.events)


def items_of(box: Float) -> Iterator[Item]:
    for caption, contents in _groups(box):
        yield from _captioned(caption, contents)


def _groups(box: Float) -> Iterator[tuple[Caption, list[Float | Item]]]:
    """Captions stand all above or all below what they describe, as the first one does."""
    captions = [event for event in box.events if isinstance(event, Caption)]
    first = next((event for event in box.events if not isinstance(event, str)), None)
    above = isinstance(first, Caption)
    captions = captions or [Caption(box.kind, box.source, "")]
    groups: list[list[Float | Item]] = [[] for _ in captions]
    if len(captions) == 1:
        captions[0].source = box.source
    passed = 0
    for event in box.events:
        if isinstance(event, Caption):
            passed += 1
        elif isinstance(event, str):
            captions[max(passed - 1, 0)].labels.append(event)
        else:
            groups[min(passed - above, len(groups) - 1)].append(event)
    return zip(captions, groups, strict=True)


def _captioned(caption: Caption, contents: list[Float | Item]) -> Iterator[Item]:
    parts = list(_parts(caption, [part for part in contents if isinstance(part, Float)]))
    tables = [item for item in contents if isinstance(item, TableItem)]
    pictures = [item for item in [*contents, *parts] if isinstance(item, FigureItem)]
    whole: list[Item] = []
    if caption.kind == "figure":
        graphics = dict.fromkeys(path for picture in pictures for path in picture.graphics)
        whole = [FigureItem(source=caption.source, graphics=tuple(graphics))]
    elif caption.kind == "table":
        whole, tables = list(tables), []
        if len(whole) == 1 and whole[0].unreadable == "":
            whole = [replace(whole[0], source=caption.source)]
        if not whole and (caption.number or caption.labels):
            whole = [TableItem(source=caption.source, unreadable=_why_empty(parts, pictures))]
    for item in whole:
        yield replace(
            item, number=caption.number, labels=tuple(caption.labels), caption=caption.text
        )
    yield from parts
    yield from tables


def _parts(whole: Caption, parts: list[Float]) -> Iterator[Item]:
    count = 0
    for part in parts:
        for caption, contents in _groups(part):
            caption.kind = whole.kind
            caption.number = whole.number and whole.number + chr(ord("a") + count % 26)
            count += 1
            yield from _captioned(caption, contents)


def _why_empty(parts: list[Item], pictures: list[FigureItem]) -> str:
    if parts:
        numbers = ", ".join(dict.fromkeys(f"table{part.number}" for part in parts))
        return f"it is in parts. Name one of them: {numbers}"
    return "it is a picture" if pictures else "it holds no tabular that can be read"
