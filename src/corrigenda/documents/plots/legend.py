"""Finds a legend's entries: a text, with a sample of a line or a marker beside it."""

from dataclasses import dataclass

from corrigenda.documents.formats.pdf.page.geometry import Box, around
from corrigenda.documents.plots.ink import WHITE, Ink, Pen
from corrigenda.documents.plots.lettering import Text
from corrigenda.documents.plots.markers import Look, Marker


@dataclass(eq=False)
class Entry:
    text: Text
    line: Ink | None
    markers: list[Marker]
    # From the text to the sample, in ems.
    gap: float

    @property
    def look(self) -> Look | None:
        return self.markers[0].look if self.markers else None

    @property
    def box(self) -> Box:
        return around(part.box for part in (self.text, self.line, *self.markers) if part)

    def fits(self, pen: Pen | None, look: Look | None) -> bool:
        if look != self.look or (pen is None) != (self.line is None):
            return False
        return pen is None or (self.line is not None and same_line(pen, self.line.pen))


def same_line(pen: Pen, other: Pen) -> bool:
    """A legend may draw it thicker, with its dashes to scale or not."""
    if pen.stroke != other.stroke or len(pen.dashes) != len(other.dashes):
        return False
    pairs = list(zip(pen.dashes, other.dashes, strict=True))
    return all(abs(a - b) < 0.15 for a, b in pairs) or all(
        abs(a * pen.width - b * other.width) < 0.15 for a, b in pairs
    )


def find_entries(texts: list[Text], lines: list[Ink], markers: list[Marker]) -> list[Entry]:
    """gnuplot puts the sample after the text, and the others before. One figure does one thing."""
    samples = [ink for ink in lines if ink.is_level and len(ink.knots) <= 4]
    outermost = [marker for marker in markers if marker.outermost]
    sides = []
    for side in (-1, 1):
        found = [_entry(text, side, samples, outermost) for text in texts if not text.angle]
        nearest: dict[Ink | Marker, Entry] = {}
        for entry in sorted(filter(None, found), key=lambda entry: entry.gap):
            nearest.setdefault(entry.line or entry.markers[0], entry)
        sides.append(list(nearest.values()))
    best = max(sides, key=lambda own: (len(own), -sum(entry.gap for entry in own)))
    taken = {part for entry in best for part in (entry.text, entry.line, *entry.markers) if part}
    others = [entry for own in sides if own is not best for entry in own]
    return best + [e for e in others if taken.isdisjoint((e.text, e.line, *e.markers))]


def _entry(text: Text, side: int, samples: list[Ink], markers: list[Marker]) -> Entry | None:
    em = text.size

    def gap(box: Box) -> float:
        if abs(box.y - text.box.y) > 0.45 * em:
            return -1
        return (text.box.left - box.right if side < 0 else box.left - text.box.right) / em

    lines = [ink for ink in samples if 0 < gap(ink.box) < 2.2 and 0.75 * em < ink.size < 7 * em]
    line = min(lines, key=lambda ink: gap(ink.box), default=None)
    if line:
        reach = line.box
        on_it = [
            marker
            for marker in markers
            if abs(marker.y - reach.y) < 0.3 + marker.doubt
            and reach.left - 0.5 < marker.x < reach.right + 0.5
        ]
        return Entry(text, line, _latest(on_it), gap(reach))
    beside = _latest([marker for marker in markers if 0 < gap(marker.box) < 3.5])
    return Entry(text, None, beside, min(gap(m.box) for m in beside)) if beside else None


def _latest(markers: list[Marker]) -> list[Marker]:
    """A legend is painted over the data that it hides."""
    return [marker for marker in markers if marker.look == markers[-1].look][-3:]


def legend_boxes(inks: list[Ink], entries: list[Entry], frames: list[Box]) -> list[Ink]:
    """What is painted within one of these, after it, is a sample, even if its text is not read."""
    return [
        ink
        for ink in inks
        if ink.closed
        and (ink.is_rectangle or (ink.curved and ink.pen.fill == WHITE))
        and any(ink.box.encloses(entry.box, 1) for entry in entries)
        and not any(ink.box.encloses(frame, 2) for frame in frames)
    ]
