"""Joins the parts of a table that runs over several pages or columns."""

import re
from dataclasses import replace

from corrigenda.audit.tables.grid import Grid, has_same_keys
from corrigenda.documents.formats.pdf.captions import CONTINUED
from corrigenda.documents.formats.pdf.tabular.finding import FoundTable

# In points: too little for a caption or a paragraph.
_CLOSE = 20


def goes_on(whole: Grid, number: str, before: FoundTable, after: FoundTable) -> bool:
    """`before` is the last part so far of the table `whole`, and `after` the next one found."""
    first, second = before.cells, after.cells
    if len(whole.rows[0]) != len(second.grid.rows[0]):
        return False
    repeated = _repeated_rows(whole, second.grid) > 0
    headless = not second.headings
    if after.caption:
        return after.caption.number == number and (
            repeated or (headless and after.caption.continued)
        )
    if not (before.closes_page and after.opens_page):
        return False
    if repeated:
        return True
    # The first row of a part has a rule under it if every row has, and then looks like a heading.
    last = next((row for row in reversed(first.grid.rows) if any(row[1:])), [])
    alike = _pattern(second.grid.rows[0]) in (_pattern(first.grid.rows[-1]), _pattern(last))
    same_width = any(
        abs(a.width - b.width) < 0.05 * a.width + 15
        for a, b in ((first, second), (before.box, after.box))
    )
    return same_width and (headless or alike or len(first.grid.rows) == 1)


def goes_on_below(before: FoundTable, after: FoundTable) -> bool:
    """Whether two on one page are a wide table cut in two, with no caption between."""
    upper, lower = before.cells.grid, after.cells.grid
    return (
        not (before.is_above_caption or (after.caption and not after.is_above_caption))
        and 0 <= after.box.top - before.box.bottom < _CLOSE
        and before.box.shared_width(after.box) > 0
        and has_same_keys(upper, lower)
        and not _repeated_rows(upper, lower)
    )


def joined(whole: Grid, part: Grid) -> Grid:
    """Without the repeated header, or a last row that only says that the table goes on."""
    skipped = _repeated_rows(whole, part)
    last = [cell for cell in whole.rows[-1] if cell]
    kept = len(whole.rows) - (len(last) == 1 and bool(CONTINUED.search(last[0])))
    shift = kept - skipped
    spans = [span for span in whole.spans if span.row + span.rows <= kept]
    spans += [span._replace(row=span.row + shift) for span in part.spans if span.row >= skipped]
    return replace(
        whole,
        rows=whole.rows[:kept] + part.rows[skipped:],
        places=whole.places[:kept] + part.places[skipped:],
        spans=spans,
        ruled=frozenset(row for row in whole.ruled if row < kept)
        | {row + shift for row in part.ruled if row > skipped},
    )


def _repeated_rows(whole: Grid, part: Grid) -> int:
    count = 0
    for first, second in zip(whole.rows, part.rows, strict=False):
        if "".join(first).replace(" ", "") != "".join(second).replace(" ", ""):
            break
        count += 1
    return count


def _pattern(row: list[str]) -> list[bool]:
    return [bool(re.match(r"\W*\d", cell)) for cell in row]
