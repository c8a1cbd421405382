"""Reads a PDF page by page, and gathers its items in reading order."""

from collections import defaultdict
from dataclasses import dataclass, field, replace
from pathlib import Path

import pypdfium2

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.grid import one_below_another
from corrigenda.documents.formats.pdf.captions import Caption, find_captions
from corrigenda.documents.formats.pdf.continuation import goes_on, goes_on_below, joined
from corrigenda.documents.formats.pdf.equations import find_equation_numbers
from corrigenda.documents.formats.pdf.front import title_and_authors
from corrigenda.documents.formats.pdf.page.characters import UNKNOWN
from corrigenda.documents.formats.pdf.page.drawing import read_drawing
from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.page.glyphs import read_glyphs
from corrigenda.documents.formats.pdf.page.opening import PageRefused, open_page, open_pdf
from corrigenda.documents.formats.pdf.page.rules import read_ruling
from corrigenda.documents.formats.pdf.page.visibility import is_scan
from corrigenda.documents.formats.pdf.page.words import join_words
from corrigenda.documents.formats.pdf.sheet import Sheet, make_sheets
from corrigenda.documents.formats.pdf.tabular.finding import (
    FoundTable,
    find_tables,
    name_turned_table,
    page_ends,
)
from corrigenda.documents.memory import without_cycle_collection
from corrigenda.documents.model import Document, EquationItem, FigureItem, Item, TableItem

_SCANNED = "it is a scan, with no text of its own"
_NO_FORMULAS = "formulas are not read from PDF; use the LaTeX source, or type this one in"
_NO_TABLE = "no rows and columns of text were found beside this caption; it may be a picture"
_NO_CHARACTERS = "its fonts do not say which characters they show"


def read_contents(path: Path, name: str) -> Document:
    gathered = _Gathered()
    refused: dict[str, list[int]] = defaultdict(list)
    front: tuple[str, tuple[str, ...]] | None = None
    with open_pdf(path, name) as document, without_cycle_collection():
        for number in range(1, len(document) + 1):
            try:
                sheets = read_sheets(document, number)
            except PageRefused as refusal:
                refused[str(refusal)].append(number)
                continue
            if sheets and front is None:
                front = title_and_authors(sheets[0], _stated(document))
            gathered.add_page(sheets, number, f"{name}#page={number}")
            if len(document) == 1 and not gathered.items and _is_bare_plot(sheets):
                gathered.items.append(FigureItem(source=f"{name}#page=1", number="1"))
    if front is None:
        cause = max(refused, key=lambda cause: len(refused[cause]), default="it has no text")
        raise InputError(
            f"{name}: the PDF cannot be read: {cause}. Use its source, or type the table in."
        )
    warnings = [
        f"{name}: {_pages(pages)} passed over: {cause}." for cause, pages in refused.items()
    ]
    return Document(gathered.finished(), *front, tuple(warnings))


def read_sheets(document: pypdfium2.PdfDocument, number: int) -> list[Sheet]:
    with open_page(document, number) as page:
        drawing = read_drawing(page)
        glyphs = read_glyphs(drawing)
        # A scan may carry a stamp, or the hidden guesses of a text recogniser.
        stamp_only = glyphs is None or len(glyphs.text) < 200
        if stamp_only and any(is_scan(drawing, shape) for shape in drawing.shapes):
            raise PageRefused(_SCANNED)
        if glyphs is None:
            return []
        if glyphs.text.count(UNKNOWN) > 0.5 * len(glyphs.text):
            raise PageRefused(_NO_CHARACTERS)
        return make_sheets(join_words(glyphs), read_ruling(drawing), drawing.box)


@dataclass
class _Gathered:
    items: list[Item] = field(default_factory=list)
    # The latest table: its index among the items, its last part, and that part's page.
    latest: tuple[int, FoundTable, int] | None = None
    # A caption at the foot of a page, whose table may be on the next: its index, and that page.
    stranded: tuple[int, int] | None = None
    # The indices of the tables whose captions stand above them.
    headed: set[int] = field(default_factory=set)

    def add_page(self, sheets: list[Sheet], page: int, place: str) -> None:
        captions = [find_captions(sheet) for sheet in sheets]
        tables = [find_tables(*pair, place) for pair in zip(sheets, captions, strict=True)]
        name_turned_table(captions, tables)
        used = [table.caption for own in tables for table in own]
        for sheet, own, found in zip(sheets, captions, tables, strict=True):
            self._add_sheet(sheet, [c for c in own if c not in used], found, page, place)

    def _add_sheet(
        self, sheet: Sheet, lone: list[Caption], tables: list[FoundTable], page: int, place: str
    ) -> None:
        found: list[tuple[FoundTable | Caption | str, Box]] = [
            *((table, table.box) for table in tables),
            *((c, c.box) for c in lone if c.certain or not c.of_table),
            *find_equation_numbers(sheet, [table.box for table in tables if not table.doubtful]),
        ]
        for thing, box in sorted(found, key=lambda pair: (sheet.lane(pair[1]).left, pair[1].top)):
            if isinstance(thing, FoundTable) and thing.caption and self._is_rest(thing, page):
                self._add_table(replace(thing, caption=None), page, place)
                self._add_lone_caption(thing.caption, (False, False), page, place)
            elif isinstance(thing, FoundTable):
                self._add_table(thing, page, place)
            elif isinstance(thing, str):
                self.items.append(EquationItem(source=place, number=thing, unreadable=_NO_FORMULAS))
            elif not thing.of_table:
                if not thing.continued:
                    self.items.append(
                        FigureItem(source=place, number=thing.number, caption=thing.text)
                    )
            else:
                self._add_lone_caption(
                    thing, page_ends(sheet, box, set(thing.phrases)), page, place
                )

    def _is_rest(self, table: FoundTable, page: int) -> bool:
        """Whether it ends a table that began under a caption, so that the next is not its own."""
        if not (self.latest and self.latest[2] == page - 1 and table.is_above_caption):
            return False
        whole = self.items[self.latest[0]]
        assert isinstance(whole, TableItem) and whole.grid
        return (
            self.latest[0] in self.headed
            and not (table.caption and table.caption.number == whole.number)
            and goes_on(whole.grid, whole.number, self.latest[1], replace(table, caption=None))
        )

    def _add_lone_caption(
        self, caption: Caption, ends: tuple[bool, bool], page: int, place: str
    ) -> None:
        """A page break may part a caption from its table."""
        if ends[0] and self.latest and self.latest[2] == page - 1 and self.latest[1].closes_page:
            item = self.items[self.latest[0]]
            if not item.number:
                self.items[self.latest[0]] = replace(
                    item, number=caption.number, caption=caption.text
                )
                return
        if ends[1]:
            self.stranded = len(self.items), page
        self.items.append(
            TableItem(
                source=place, number=caption.number, caption=caption.text, unreadable=_NO_TABLE
            )
        )

    def _add_table(self, table: FoundTable, page: int, place: str) -> None:
        grid, caption = table.cells.grid, table.caption
        index, item = len(self.items), TableItem(source=place, grid=grid)
        if caption:
            item = replace(item, number=caption.number, caption=caption.text)
        if not caption and table.opens_page and self.stranded and self.stranded[1] == page - 1:
            index, self.stranded = self.stranded[0], None
            item = replace(item, number=self.items[index].number, caption=self.items[index].caption)
        elif self.latest and page - self.latest[2] <= 1:
            earlier, before, last_page = self.latest
            whole = self.items[earlier]
            assert isinstance(whole, TableItem) and whole.grid
            if goes_on(whole.grid, whole.number, before, table):
                index, item = earlier, replace(whole, grid=joined(whole.grid, grid))
            elif (
                page == last_page
                and bool(caption) != bool(whole.number)
                and goes_on_below(before, table)
            ):
                named = item if caption else whole
                index, item = earlier, replace(named, grid=one_below_another(whole.grid, grid))
        if table.doubtful and index == len(self.items):
            return
        self.items[index : index + 1] = [item]
        self.latest = index, table, page
        if caption and not table.is_above_caption:
            self.headed.add(index)

    def finished(self) -> list[Item]:
        """Without the captions that only repeat a table's, as a list of tables does."""
        read = {item.number for item in self.items if isinstance(item, TableItem) and item.grid}
        return [
            replace(item, grid=None, unreadable=_NO_TABLE)
            if isinstance(item, TableItem) and item.grid and len(item.grid.rows) < 2
            else item
            for item in self.items
            if not (item.unreadable == _NO_TABLE and item.number in read)
        ]


def _is_bare_plot(sheets: list[Sheet]) -> bool:
    """A figure's own file: a drawing with labels, and no more prose than a title and a legend."""
    drawn = any(sheet.ruling.art or (sheet.ruling.across and sheet.ruling.down) for sheet in sheets)
    return drawn and sum(len(sheet.prose) for sheet in sheets) < 4


def _stated(document: pypdfium2.PdfDocument) -> dict[str, str]:
    try:
        return {key: document.get_metadata_value(key) for key in ("Title", "Author")}
    except UnicodeDecodeError:
        return {}


def _pages(numbers: list[int]) -> str:
    if len(numbers) == 1:
        return f"page {numbers[0]} was"
    more = f" and {len(numbers) - 8} more" if len(numbers) > 8 else ""
    return f"pages {', '.join(map(str, numbers[:8]))}{more} were"
