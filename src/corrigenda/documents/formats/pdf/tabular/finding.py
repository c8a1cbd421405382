"""Pairs regions with captions, and keeps those that prove to be tables."""

import re
from dataclasses import dataclass

from corrigenda.documents.formats.pdf.captions import CONTINUED, Caption
from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.page.phrases import Phrase
from corrigenda.documents.formats.pdf.sheet import Sheet, lines_of
from corrigenda.documents.formats.pdf.tabular.cells import Cells, read_cells
from corrigenda.documents.formats.pdf.tabular.pieces import is_value
from corrigenda.documents.formats.pdf.tabular.regions import Region, find_regions

# In ems, between a table and its caption. Notes or a subtitle may stand there.
_FARTHEST = 7
_LISTING = re.compile("algorithm|listing|procedure|算法", re.I)


@dataclass(eq=False)
class FoundTable:
    box: Box
    cells: Cells
    caption: Caption | None
    # Without a caption, it is a table only if it goes on from the page before.
    doubtful: bool
    # No more than a running head stands above it, or a running foot below.
    opens_page: bool
    closes_page: bool

    @property
    def is_above_caption(self) -> bool:
        return self.caption is not None and self.caption.box.y > self.box.y


def find_tables(sheet: Sheet, captions: list[Caption], place: str) -> list[FoundTable]:
    regions = [region for region in find_regions(sheet, captions) if _may_be_table(sheet, region)]
    named = _pair(sheet, regions, [caption for caption in captions if caption.of_table])
    figures = [caption for caption in captions if not caption.of_table]
    tables = []
    for region in regions:
        caption = named.get(region)
        if not caption and not region.rules and not _holds_numbers(region):
            continue
        region = _with_stranded_title(sheet, region, captions)
        cells = read_cells(sheet, region.box, region.phrases, place)
        if cells is None or len(cells.grid.rows[0]) < 2:
            continue
        in_figure = any(abs(_distance(sheet, region, figure) - 2) < 2.5 for figure in figures)
        doubtful = not caption and not _looks_tabular(sheet, region, cells, in_figure)
        own = {*region.phrases, *(caption.phrases if caption else ())}
        tables.append(
            FoundTable(region.box, cells, caption, doubtful, *page_ends(sheet, region.box, own))
        )
    return tables


def _with_stranded_title(sheet: Sheet, region: Region, captions: list[Caption]) -> Region:
    """The last row on a page may be the title of a panel whose numbers follow on the next."""
    box, em = region.box, sheet.size
    ends = [
        rule.bottom
        for rule in sheet.ruling.across
        if em < rule.top - box.bottom < 2.5 * em and rule.shared_width(box) > 0.95 * box.width
    ]
    if not (region.rules and ends):
        return region
    band = box._replace(top=box.bottom, bottom=min(ends))
    title = sheet.inside(band)
    if len(title) != 1 or title[0] in sheet.prose or any(title[0] in c.phrases for c in captions):
        return region
    grown = Region(box._replace(bottom=band.bottom), [*region.phrases, *title], region.rules)
    return grown if page_ends(sheet, grown.box, set(grown.phrases))[1] else region


def name_turned_table(captions: list[list[Caption]], tables: list[list[FoundTable]]) -> None:
    """A table may be turned on its side and its caption not. Each list is one sheet's."""
    used = [table.caption for own in tables for table in own]
    lone = [(k, c) for k, own in enumerate(captions) for c in own if c.of_table and c not in used]
    bare = [(k, t) for k, own in enumerate(tables) for t in own if not (t.caption or t.doubtful)]
    if len(lone) == len(bare) == 1 and lone[0][0] != bare[0][0]:
        bare[0][1].caption = lone[0][1]


def page_ends(sheet: Sheet, box: Box, own: set[Phrase]) -> tuple[bool, bool]:
    """Whether `box` is the first thing in its column, and whether the last."""
    page = sheet.page
    return (
        box.top < page.y - 0.15 * page.height and _only_margin(sheet, box, own, above=True),
        box.bottom > page.y and _only_margin(sheet, box, own, above=False),
    )


def _only_margin(sheet: Sheet, box: Box, own: set[Phrase], *, above: bool) -> bool:
    """A running head or foot stands alone, and well away. Below, there may be notes too."""
    page, em = sheet.page, sheet.size
    side = sheet.lane(box)._replace(**{"bottom" if above else "top": box.y})
    first = None
    for phrase in sheet.inside(side):
        if phrase in own or abs(phrase.box.y - page.y) >= 0.42 * page.height:
            continue
        if (
            (not above and phrase.size <= 0.9 * em)
            or phrase.text.isdigit()
            or CONTINUED.search(phrase.text)
        ):
            continue
        first = first or phrase
        close = phrase.box.shared_height(box) >= -1.5 * em
        if close or phrase.size >= 1.15 * em or phrase.baseline - first.baseline >= 2 * em:
            return False
    return True


def _may_be_table(sheet: Sheet, region: Region) -> bool:
    """Neither columns of prose nor a plot."""
    if not region.rules and sum(p in sheet.prose for p in region.phrases) > 0.5 * len(
        region.phrases
    ):
        return False
    box, em = region.box, sheet.size
    art = [mark for mark in sheet.ruling.art if box.holds(mark) and box.encloses(mark, em)]
    drawn = sum(m.width * m.height for m in art if max(m.width, m.height) > 3 * em)
    written = sum(p.box.width * p.box.height for p in region.phrases)
    return not (
        drawn > 2 * written
        or written < 0.025 * box.width * box.height
        or len(art) > 2 * len(region.phrases)
    )


def _holds_numbers(region: Region) -> bool:
    rows = [line for line in lines_of(region.phrases) if len(line) > 1]
    valued = [line for line in rows if any(is_value(p) and p.text[0] != "(" for p in line[1:])]
    return len(valued) >= max(2, 0.5 * len(rows))


def _looks_tabular(sheet: Sheet, region: Region, cells: Cells, in_figure: bool) -> bool:
    """Tells a table without a caption from a diagram, a listing, a matrix or a list of contents."""
    rows = cells.grid.rows
    size = len(rows) * len(rows[0])
    filled = sum(bool(cell) for row in rows for cell in row)
    filled += sum(span.rows * span.columns - 1 for span in cells.grid.spans)
    if len(rows) < 2 or filled < (0.45 if region.rules > 2 else 0.7) * size:
        return False
    if sum(sum(map(bool, row)) > 1 for row in rows) < 0.6 * len(rows) or _LISTING.match(rows[0][0]):
        return False
    if sum(map(region.box.holds, sheet.ruling.art)) > (0 if in_figure else 0.15 * filled):
        return False
    if in_figure:
        return region.rules > 1 and cells.values > 0.5 * size
    if region.rules > 2:
        return True
    named = any(sum(map(str.isalpha, cell)) > 1 for cell in rows[0])
    contents = cells.values <= len(rows) and all(row[-1].isdigit() for row in rows[1:] if row[-1])
    full = sum(2 * sum(map(bool, row)) > len(row) for row in rows)
    return full > 2 and cells.values > 0.25 * size and named and not contents


def _distance(sheet: Sheet, region: Region, caption: Caption) -> float:
    """In ems; negative for a caption above, and infinite for one that is elsewhere."""
    box, own = region.box, caption.box
    lane = sheet.lane(own)
    if lane.shared_width(box) < 0.4 * min(box.width, lane.width):
        return float("inf")
    aside = max(0, -own.shared_width(box)) / sheet.size
    if own.shared_height(box) > 0.5 * own.height:
        return 3 + aside if aside < 4 and not sheet.gutter else float("inf")
    gap = max(0.01, -own.shared_height(box) / sheet.size) + min(aside, 3)
    return gap if own.y > box.y else -gap


def _pair(sheet: Sheet, regions: list[Region], captions: list[Caption]) -> dict[Region, Caption]:
    """The captions of a page stand all above their tables or all below, as far as they can."""
    links = []
    for caption in captions:
        for region in regions:
            distance = _distance(sheet, region, caption)
            # Aligned text is weaker evidence of a table than rules are.
            cost = abs(distance) + (0 if region.rules else 1 if _holds_numbers(region) else 3.5)
            if cost < _FARTHEST or (
                cost < 2 * _FARTHEST and _only_notes_between(sheet, region, caption)
            ):
                links.append((cost, distance > 0, region, caption))
    links.sort(key=lambda link: link[0])

    def greedy(below: bool) -> tuple[float, dict[Region, Caption]]:
        named: dict[Region, Caption] = {}
        score = 0.0
        for cost, side, region, caption in sorted(
            links, key=lambda link: link[0] + 3 * (link[1] != below)
        ):
            if region not in named and caption not in named.values():
                named[region] = caption
                score += 2 * _FARTHEST - cost - 3 * (side != below) - 0.3 * side
        return score, named

    return max(greedy(False), greedy(True), key=lambda outcome: outcome[0])[1]


def _only_notes_between(sheet: Sheet, region: Region, caption: Caption) -> bool:
    top, bottom = sorted([region.box, caption.box], key=lambda box: box.y)
    between = sheet.inside(region.box._replace(top=top.bottom, bottom=bottom.top))
    return bool(region.rules and between) and all(
        p.size <= caption.phrases[0].size for p in between
    )
