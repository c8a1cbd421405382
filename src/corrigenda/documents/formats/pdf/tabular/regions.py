"""Proposes the regions of a sheet that hold tables: between rules first, then by alignment."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise

from corrigenda.documents.formats.pdf.captions import Caption
from corrigenda.documents.formats.pdf.page.geometry import Box, around
from corrigenda.documents.formats.pdf.page.phrases import Phrase
from corrigenda.documents.formats.pdf.sheet import Sheet, lines_of
from corrigenda.documents.formats.pdf.tabular.pieces import Line, is_value
from corrigenda.documents.formats.pdf.tabular.stacks import stacks_of_rules


@dataclass(eq=False)
class Region:
    box: Box
    phrases: list[Phrase]
    # How many rules run across it; none if it was found by alignment.
    rules: int


def find_regions(sheet: Sheet, captions: list[Caption]) -> list[Region]:
    taken = {phrase for caption in captions for phrase in caption.phrases}
    regions: list[Region] = []

    def claim(region: Region) -> None:
        regions.append(region)
        taken.update(region.phrases)

    for stack in stacks_of_rules(sheet.ruling, sheet.size):
        for box, rules in list(_ruled_runs(sheet, stack, taken)):
            claim(Region(box, sheet.inside(box), rules))
    regions = _without_seams(regions, sheet.size)
    for region in regions:
        _grow(sheet, region, taken)
    lanes = [sheet.box]
    if sheet.gutter is not None:
        lanes += [sheet.box._replace(right=sheet.gutter), sheet.box._replace(left=sheet.gutter)]
    for lane in lanes:
        for lines in list(_aligned_runs(sheet, lane, taken)):
            if lane is sheet.box and not _crosses_gutter(sheet, lines):
                continue
            phrases = [phrase for line in lines for phrase in line]
            claim(Region(around(phrase.box for phrase in phrases), phrases, 0))
    return _without_seams(regions, sheet.size)


def _without_seams(regions: list[Region], em: float) -> list[Region]:
    """A body may be wider than the rules of its header."""
    whole: list[Region] = []
    for region in sorted(regions, key=lambda region: region.box.top):
        box = region.box
        for upper in whole:
            off = abs(upper.box.left - box.left) + abs(upper.box.right - box.right)
            ruled = upper.rules and region.rules
            headless = (
                not region.rules
                and len(lines_of(upper.phrases)) == 1
                and upper.box.shared_width(box) > 0.8 * upper.box.width
            )
            if box.top - upper.box.bottom < 0.8 * em and (headless or (ruled and off < 4 * em)):
                upper.box = around([upper.box, box])
                upper.phrases += region.phrases
                upper.rules += region.rules
                break
        else:
            whole.append(region)
    return whole


def _ruled_runs(sheet: Sheet, stack: list[Box], taken: set[Phrase]) -> Iterator[tuple[Box, int]]:
    whole = around(stack)
    bands = [whole._replace(top=a.top, bottom=b.top) for a, b in pairwise(stack)]
    kinds = [(band, _band_kind(sheet, band, taken)) for band in bands]
    for broken, group in groupby(kinds, lambda pair: pair[1] == "break"):
        run = list(group)
        while run and run[-1][1] != "rows":
            run.pop()
        while run and run[0][1] in ("blank", "sentence"):
            run.pop(0)
        if run and not broken:
            yield around(band for band, _ in run), 1 + sum(kind != "blank" for _, kind in run)


def _band_kind(sheet: Sheet, band: Box, taken: set[Phrase]) -> str:
    """What stands between two rules: rows, a title, a sentence, a blank or a break."""
    em = sheet.size
    if band.height < 0.45 * em:
        return "blank"
    phrases = sheet.inside(band)
    if not taken.isdisjoint(phrases):
        return "break"
    walled = any(
        band.left + em < rule.left < band.right - em
        and rule.shared_height(band) > 0.8 * band.height
        for rule in sheet.ruling.down
    )
    if not phrases:
        framed = band.height < 3 * em and any(
            abs(rule.left - band.right) < 3 and rule.shared_height(band) > 0.8 * band.height
            for rule in sheet.ruling.down
        )
        return "blank" if walled or framed or band.height < em else "break"
    if any(p.left < band.left - 2 * em or p.right > band.right + 2 * em for p in phrases):
        return "break"
    if walled:
        return "rows"
    lines = lines_of(phrases)
    edges = [band.top, *(line[0].box.y for line in lines), band.bottom]
    if max(b - a for a, b in pairwise(edges)) > 4.5 * em:
        return "break"
    running = sum(_is_running_text(sheet, line, band.width) for line in lines)
    rows = sum(_is_row(line) and not _is_running_text(sheet, line, band.width) for line in lines)
    if rows > running:
        return "rows"
    if (
        len(lines) > 3
        or _between_frames(sheet, band)
        or band.height > (1.5 * len(lines) + 1.3) * em
    ):
        return "break"
    return "sentence" if running else "title"


def _between_frames(sheet: Sheet, band: Box) -> bool:
    """One table has closed above it, and another opens below."""
    sides = [rule for rule in sheet.ruling.down if abs(rule.left - band.right) < sheet.size]
    return (
        band.height > 2 * sheet.size
        and any(abs(rule.bottom - band.top) < 3 for rule in sides)
        and any(abs(rule.top - band.bottom) < 3 for rule in sides)
    )


def _is_row(line: Line) -> bool:
    """Also where the columns are so close that the line is one phrase."""
    words = line[0].words
    if len(line) > 1 or sum(word.text[-1].isdigit() for word in words) > max(2, 0.7 * len(words)):
        return True
    gaps = sorted((after.left - before.right) / line[0].size for before, after in pairwise(words))
    return len(gaps) > 1 and gaps[-1] > 0.6 and gaps[len(gaps) // 2 - 1] < 0.36


def _is_running_text(sheet: Sheet, line: Line, width: float) -> bool:
    prose = [phrase for phrase in line if phrase in sheet.prose]
    if any(phrase.box.width > 0.8 * width for phrase in prose):
        return True
    return len(line) <= 2 and any(map(sheet.fills_column, prose))


def _grow(sheet: Sheet, region: Region, taken: set[Phrase]) -> None:
    """Takes in the headings above the first rule, and the rows below the last."""
    box, em = region.box, sheet.size
    fullest = max(lines_of(region.phrases), key=len)
    if len(fullest) < 2:
        return
    sides = [rule for rule in sheet.ruling.down if rule.shared_height(box) > 0.5 * box.height]
    closed = any(abs(rule.left - box.right) < 3 for rule in sides)
    # Only a name for nearly every column shows that a closed frame has its header outside.
    fewest = max(3, 0.8 * len(fullest)) if closed else 2
    above = lines_of(sheet.inside(box._replace(top=box.top - 9 * em, bottom=box.top)))[::-1]
    below = lines_of(sheet.inside(box._replace(top=box.bottom, bottom=sheet.box.bottom)))
    for lines in (above,) if closed else (above, below):
        pending: list[Phrase] = []
        reached, limit = box, 1.1 * em
        for line in lines:
            own = around(phrase.box for phrase in line)
            spanning = any(sum(p.box.shared_width(q.box) > 0 for q in fullest) > 1 for p in line)
            if (
                not taken.isdisjoint(line)
                or -reached.shared_height(own) > limit
                or own.left < box.left - em
                or own.right > box.right + em
                or (spanning and any(phrase in sheet.prose for phrase in line))
                or len(pending) > (4 if lines is above else 1)
            ):
                break
            pending += line
            reached = around([reached, own])
            fits = len(line) >= fewest and (lines is above or not spanning)
            if fits and (lines is above or region.rules < 3 or is_value(line[-1])):
                region.phrases += pending
                taken.update(pending)
                region.box = around([region.box, reached])
                pending, limit = [], 1.1 * em if lines is above else 1.8 * em


def _aligned_runs(sheet: Sheet, lane: Box, taken: set[Phrase]) -> Iterator[list[Line]]:
    run: list[Line] = []
    pending: list[Line] = []
    for line in [*lines_of(sheet.inside(lane)), []]:
        last = (pending or run or [line])[-1]
        stop = not line or not taken.isdisjoint(line) or _is_running_text(sheet, line, lane.width)
        stop = stop or any(sheet.fills_column(phrase) for phrase in line)
        if not stop and len(line) == 1 and line[0] in sheet.prose and run:
            stop = any(line[0].right > row[-1].left for row in run[-2:])
        if stop or len(pending) > 2 or line[0].baseline - last[0].baseline > 3.2 * line[0].size:
            if len(run) > 1:
                yield run
            run, pending = [], []
        if stop:
            continue
        if _is_row(line):
            # One short line over the first row may be the heading of a group of columns.
            lead = [] if run else [p for p in pending[-1:] if p[0].left > line[0].right]
            run += [*(pending if run else lead), line]
            pending = []
        else:
            pending = [*pending, line] if run else [line]


def _crosses_gutter(sheet: Sheet, lines: list[Line]) -> bool:
    gutter = sheet.gutter
    if gutter is None:
        return True
    return sum(line[0].left < gutter < line[-1].right for line in lines) > 0.75 * len(lines)
