"""Captions that are only paragraphs beside a table or a picture, and the numbers in them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

from corrigenda.audit.tables.grid import Grid
from corrigenda.documents.model import NEARBY, EquationItem, FigureItem, Item, TableItem

AnyItem = TypeVar("AnyItem", bound=Item)

_CAPTION = re.compile(
    r"""(?P<apart>(?:supplementa(?:ry|l)|supporting|extended\ data|appendix|online)\ |附|续)?
    (?: (?P<table>tab(?:le|elle|leau|la|ela|ella|el)?|cuadro|таблица|表格?|표)
      | fig(?:ure|ura|uur)?|abb(?:ildung)?|рис(?:унок)?|图|圖|図|그림 )
    (?:\.\ ?|\ |(?<![a-z])|(?=[0-9]))
    (?P<number>(?-i: (?:[A-Z]{1,2}[.-]?)?[0-9]{1,3}(?![0-9])
                     (?:\ ?[.\-–‑](?:\ (?=[0-9]+(?:$|\ ?[\u4e00-\u9fff])))?[0-9]{1,3}(?![0-9])){0,3}
                     (?:[a-z](?![a-z]))? | [IVXL]{1,7}(?![A-Za-z]) | [A-Z](?=[.:]\ ) )
                     | [一二三四五六七八九十]{1,3} )
    (?P<stop>\ ?[.:：|、．—–-])?\ ?(?P<words>.*)""",
    re.IGNORECASE | re.VERBOSE | re.DOTALL,
)
# A caption in two languages, or a title under its number, puts this many lines in between.
_MOST_BETWEEN = 2


class Caption(NamedTuple):
    kind: str
    number: str
    words: str
    # With a stop after the number, as no sentence about a table has.
    is_set_off: bool


@dataclass(frozen=True)
class Paragraph:
    text: str
    source: str
    labels: tuple[str, ...] = ()
    # The format itself calls it a caption.
    is_caption: bool = False


Block = Paragraph | Item


def split_caption(text: str) -> Caption | None:
    found = _CAPTION.match(text)
    if not found:
        return None
    kind, number = "table" if found["table"] else "figure", found["number"].replace(" ", "")
    is_supplement = re.match(r"(?i)figure supplement|source data", found["words"])
    # Supplementary Table 1 is not Table 1.
    if is_supplement or (found["apart"] and number[0].isdigit()):
        return Caption(kind, "", text, bool(found["stop"]))
    return Caption(kind, re.sub("[‑–]", "-", number), found["words"], bool(found["stop"]))


def captioned(item: AnyItem, text: str, labels: Sequence[str] = ()) -> AnyItem:
    """With the text as its caption, less the number that begins it."""
    caption = split_caption(text)
    number, words = caption[1:3] if caption and caption.kind == item.kind else ("", text)
    every = tuple(dict.fromkeys(filter(None, (*item.labels, *labels))))
    return replace(item, number=number or item.number, caption=words, labels=every)


def with_captions(blocks: Sequence[Block]) -> list[Item]:
    """The items among the blocks. A picture without a caption is no figure."""
    blocks = [_with_words(blocks, i) for i in range(len(blocks))]
    inline = [(i, b) for i, b in enumerate(blocks) if isinstance(b, EquationItem) and b.inline]
    order = sorted(set(range(len(blocks))) - {i for i, _ in inline})
    flow = [_with_own_caption(blocks[i]) for i in order]
    captions = {i: found for i, block in enumerate(flow) if (found := _caption_in(block))}
    for kind in ("table", "figure"):
        _attach(flow, captions, kind)
    taken = {(block.kind, block.number) for block in flow if isinstance(block, Item)}
    for i, caption in captions.items():
        # Not an entry in a list of tables, nor a sentence.
        if caption[:2] not in taken and (alone := _alone(flow, i, caption)):
            flow[i] = alone
            taken.add(caption[:2])
    placed = sorted([*zip(order, flow, strict=True), *inline], key=lambda pair: pair[0])
    return [block for _, block in placed if isinstance(block, Item) and not _is_picture(block)]


def _with_words(blocks: Sequence[Block], i: int) -> Block:
    """A formula whose format gave it no words takes the paragraphs beside it."""
    item = blocks[i]
    if not isinstance(item, EquationItem) or (item.inline and (item.before or item.after)):
        return item
    before, after = (
        next((block.text for block in side if isinstance(block, Paragraph)), "")
        for side in (blocks[max(i - 1, 0) : i], blocks[i + 1 : i + 20 if item.inline else i + 2])
    )
    return replace(
        item,
        before=item.before if item.before.strip() else before[-NEARBY:],
        after=item.after if item.after.strip() else after[:NEARBY],
    )


def _is_bare(block: Block) -> bool:
    return isinstance(block, Item) and not (block.number or block.caption)


def _is_picture(block: Block) -> bool:
    return isinstance(block, FigureItem) and _is_bare(block) and not block.labels


def _caption_in(block: Block) -> Caption | None:
    if not isinstance(block, Paragraph) or not (caption := split_caption(block.text)):
        return None
    is_sentence = re.match(r"[a-z]{2,} |[,;)，]", caption.words) or caption.words.endswith(
        (":", "：", "。")
    )
    return caption if block.is_caption or caption.is_set_off or not is_sentence else None


def _with_own_caption(block: Block) -> Block:
    """Some authors write the caption in the table's first row."""
    if not isinstance(block, TableItem) or not block.grid or not _is_bare(block):
        return block
    grid = block.grid
    filled = [cell for cell in grid.rows[0] if cell]
    caption = split_caption(filled[0]) if len(filled) == 1 < len(grid.rows) else None
    if not caption or caption.kind != "table":
        return block
    rest = Grid(
        grid.rows[1:],
        grid.places[1:],
        [span._replace(row=span.row - 1) for span in grid.spans if span.row],
        frozenset(row - 1 for row in grid.ruled if row),
        (grid.header_rows or 1) - 1 or None,
    )
    return captioned(replace(block, grid=rest), filled[0])


def _attach(flow: list[Block], captions: dict[int, Caption], kind: str) -> None:
    """Between two tables, a caption goes to the side on which the document mostly has them."""
    own = [i for i, caption in captions.items() if caption.kind == kind]
    sides = [
        {i: found for i in own if (found := _neighbour(flow, captions, i, step)) is not None}
        for step in ((1, -1) if kind == "table" else (-1, 1))
    ]
    used = set()
    for side in sorted(sides, key=len, reverse=True):
        # The farthest first: of captions in two languages, the upper one.
        for i, target in side.items():
            paragraph, item = flow[i], flow[target]
            if i in used or not _is_bare(item):
                continue
            assert isinstance(paragraph, Paragraph) and isinstance(item, Item)
            used.add(i)
            title = flow[i + 1] if target > i + 1 and not captions[i].words else None
            text = f"{paragraph.text} {title.text if isinstance(title, Paragraph) else ''}"
            flow[target] = captioned(item, text.strip(), paragraph.labels)
    for i in used:
        del captions[i]


def _neighbour(flow: list[Block], captions: dict[int, Caption], i: int, step: int) -> int | None:
    for j in _beside(flow, i, step):
        block = flow[j]
        if isinstance(block, Item):
            return j if block.kind == captions[i].kind and _is_bare(block) else None
        if j in captions and captions[j][:2] != captions[i][:2]:
            return None
        # Above a caption stand only the names of panels, or a note.
        if len(block.text) > (250 if step > 0 and not captions[i].words else 100):
            return None
    return None


def _beside(flow: list[Block], i: int, step: int) -> Iterator[int]:
    return (j for n in range(1, _MOST_BETWEEN + 2) if 0 <= (j := i + n * step) < len(flow))


def _alone(flow: list[Block], i: int, caption: Caption) -> Item | None:
    """The item of a caption with nothing readable beside it."""
    paragraph = flow[i]
    assert isinstance(paragraph, Paragraph)
    is_picture = any(map(_is_picture, flow[max(i - 1, 0) : i + 2]))
    if not caption.number or not (paragraph.is_caption or caption.is_set_off or is_picture):
        return None
    item: Item = FigureItem(source=paragraph.source)
    if caption.kind == "table":
        cause = "it is a picture" if is_picture else "no table stands beside its caption"
        item = TableItem(source=paragraph.source, unreadable=cause)
    return captioned(item, paragraph.text, paragraph.labels)
