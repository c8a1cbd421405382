"""Reads the panels of a page: each frame with its curves, in the units of its axes."""

from collections import Counter
from dataclasses import dataclass, field, replace
from statistics import median

import numpy as np

from corrigenda.audit.curves.plot import Array, Curve
from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.formats.pdf.page.words import Word
from corrigenda.documents.plots.framing import Frame, find_frames
from corrigenda.documents.plots.gathering import Series, gather
from corrigenda.documents.plots.ink import Ink
from corrigenda.documents.plots.legend import Entry, find_entries, legend_boxes
from corrigenda.documents.plots.lettering import Text, drawn_signs, texts_of
from corrigenda.documents.plots.markers import Marker, sort_ink
from corrigenda.documents.plots.rulers import TOUCH
from corrigenda.documents.plots.scales import Scale

# In points: a hairline is drawn no more exactly than a line of this width.
THINNEST = 0.5
MOST_CURVES = 100

_TWINS = "it has two {} axes, and the drawing does not tell which one {} on"
NO_CURVES = "it has no lines or markers; bars and areas are not read"


@dataclass
class Panel:
    curves: list[Curve] = field(default_factory=list)
    # Why it, or some of its curves, could not be read.
    refusal: str = ""


class Page:
    """Finding the frames is quick. Their curves are read only for the figure that is wanted."""

    def __init__(self, inks: list[Ink], words: list[Word]) -> None:
        signs = drawn_signs(words, inks)
        words = [*words, *signs.values()]
        self._inks = [ink for ink in inks if ink not in signs]
        self.frames, used = find_frames(self._inks, texts_of(words, 0.4), texts_of(words, 0.8))
        taken = {word for text in used for word in text.words}
        self._texts = texts_of([word for word in words if word not in taken], 0.8)
        self._em = median(text.size for text in used) if used else 10

    def panels(self, frames: list[Frame], region: Box) -> list[Panel]:
        """In reading order. `region` holds the frames and any legend beside them."""
        boxes = [frame.box for frame in frames]
        inks = [i for i in self._inks if region.meets(i.box, 1) and not _is_axis(i, frames)]
        lines, markers = sort_ink(inks, max(2.2 * self._em, 12))
        entries = find_entries([t for t in self._texts if region.holds(t.box)], lines, markers)
        entries = [entry for entry in entries if not _is_remark(entry, entries)]
        samples = {part for entry in entries for part in (entry.line, *entry.markers)}
        covers = legend_boxes(inks, entries, boxes)

        def owner(part: Ink | Marker) -> Frame | None:
            if part in samples or any(_lies_on(part, cover) for cover in covers):
                return None
            return _owner(part, frames)

        parts: list[Ink | Marker] = [*lines, *markers]
        owners = {part: owner(part) for part in parts}
        panels = []
        for frame in _in_reading_order(frames):
            if frame.refusal:
                panels.append(Panel(refusal=frame.refusal))
                continue
            own = [e for e in entries if _home(e.text, frames) in (frame, None)]
            series = gather(
                frame.box,
                [ink for ink in lines if owners[ink] is frame],
                [marker for marker in markers if owners[marker] is frame],
                own,
                [entry for entry in entries if entry not in own],
            )
            panels.append(_panel(frame, series))
        return panels


def named(panels: list[Panel]) -> tuple[list[Curve], list[str]]:
    """The curves, each with a name of its own, and what was refused."""
    curves, refused = [], []
    for k, panel in enumerate(panels):
        letter = f"({chr(97 + k) if k < 26 else k + 1})" if len(panels) > 1 else ""
        counts: Counter[str] = Counter()
        for curve in panel.curves:
            counts[curve.label] += 1
            count = counts[curve.label]
            name = (
                f"{curve.label} #{count}".removesuffix(" #1") if curve.label else f"curve {count}"
            )
            curves.append(replace(curve, name=f"{letter} {name}".strip(), panel=letter))
        if panel.refusal:
            refused.append(f"panel {letter}: {panel.refusal}" if letter else panel.refusal)
    return curves, refused


def _is_axis(ink: Ink, frames: list[Frame]) -> bool:
    """A tick, or a line along the frame."""
    if ink.curved or len(ink.points) > 12:
        return False
    for frame in frames:
        if not frame.box.meets(ink.box, 20):
            continue
        pens = {tick.ink.pen for ruler in frame.rulers for tick, _ in ruler.labels}
        for ruler in frame.rulers:
            if ink is ruler.line.ink or any(
                tick.ink is ink
                and (ink.pen in pens or not pens or ruler.is_tick(tick))
                and len(ink.points) == 2
                for tick in ruler.ticks
            ):
                return True
        sides = np.abs(np.tile(ink.points, 2) - np.array(frame.box)) < TOUCH / 4
        if len(ink.points) <= 6 and (sides[1:] & sides[:-1]).any(axis=1).all():
            return True
    return False


def _is_remark(entry: Entry, entries: list[Entry]) -> bool:
    """A text beside a data point. A legend's samples stand in a column or a row."""
    if entry.line:
        return False
    marker = entry.markers[0]
    rivals = [e for e in entries if e.look == entry.look and e.text.text != entry.text.text]
    return any(not e.line for e in rivals) and not any(
        min(abs(other.x - marker.x), abs(other.y - marker.y)) < 0.3
        for e in entries
        if e.look != entry.look
        for other in e.markers
    )


def _lies_on(part: Ink | Marker, cover: Ink) -> bool:
    return part.order >= cover.order and cover.box.encloses(part.box, 1)


def _home(text: Text, frames: list[Frame]) -> Frame | None:
    holding = [frame for frame in frames if frame.box.holds(text.box)]
    return min(holding, key=lambda frame: frame.box.width, default=None)


def _owner(part: Ink | Marker, frames: list[Frame]) -> Frame | None:
    """The smallest frame that holds it. What an inset's ground hides is nobody's."""
    if isinstance(part, Marker):
        box, slack = Box(part.x, part.y, part.x, part.y), 0.3
    else:
        box, slack = part.box.cut(part.window), 6 + part.pen.width
    holding = [frame for frame in frames if frame.box.encloses(box, slack)]
    if not holding:
        return None
    frame = min(holding, key=lambda frame: (round(frame.box.width), -_earlier(frame, part.order)))
    grounds = [r.line.ink.order for r in frame.rulers if r.line.ink.pen.fill]
    return None if len(holding) > 1 and part.order < min(grounds, default=0) else frame


def _earlier(frame: Frame, order: int) -> int:
    """When the frame was begun, if that was before `order`."""
    begun = min(stroke.ink.order for r in frame.rulers for stroke in (r.line, *r.ticks))
    return begun if begun <= order else -1


def _in_reading_order(frames: list[Frame]) -> list[Frame]:
    rows: list[list[Frame]] = []
    for frame in sorted(frames, key=lambda frame: frame.box.top):
        if rows and frame.box.top < rows[-1][0].box.y:
            rows[-1].append(frame)
        else:
            rows.append([frame])
    return [frame for row in rows for frame in sorted(row, key=lambda frame: frame.box.left)]


def _panel(frame: Frame, found: list[Series]) -> Panel:
    panel = Panel(refusal="" if found else NO_CURVES)
    if len(found) > MOST_CURVES:
        # Samples of a fit, a map or a mesh. The data are what is drawn differently.
        alike = Counter((series.pen, series.look) for series in found)
        found = [series for series in found if alike[series.pen, series.look] <= 10]
        found = found if len(found) <= MOST_CURVES else [s for s in found if s.label][:MOST_CURVES]
        panel.refusal = (
            f"it has more than {MOST_CURVES} curves, and those that look alike are left out"
        )
    for series in found:
        x, y = _assigned(series, frame.x, found), _assigned(series, frame.y, found)
        if x and y:
            panel.curves.append(_curve(series, x, y, frame.box))
        else:
            which = "some curves are" if len(found) > 1 else "the curve is"
            panel.refusal = _TWINS.format("y" if x else "x", which)
    return panel


def _assigned(series: Series, scales: list[Scale], found: list[Series]) -> Scale | None:
    """Of twin axes, the one whose ticks have its colour, or the one that it was painted with."""
    if len(scales) == 1:
        return scales[0]
    ticks = [scale.ruler.labels[0][0].ink for scale in scales]
    colours = [ink.pen.stroke for ink in ticks]
    colour = series.pen.stroke if series.pen else series.markers[0].look.stroke
    if colour and len(set(colour)) > 1 and colours.count(colour) == 1:
        return scales[colours.index(colour)]
    if len(scales) > 2:
        return None
    (early, first), (late, second) = sorted(
        zip((ink.order for ink in ticks), scales, strict=True), key=lambda pair: pair[0]
    )
    if any(other.pen and other.order < early for other in found):
        return None
    if series.order > late:
        return second if any(other.pen and other.order < late for other in found) else None
    # Markers alone may be painted before the ticks of their axis.
    return first if series.pen else None


def _curve(series: Series, x: Scale, y: Scale, box: Box) -> Curve:
    def values(points: Array) -> Array:
        return np.column_stack([x.value(points[:, 0]), y.value(points[:, 1])])

    width = series.pen.width if series.pen else 1.0
    doubt = series.markers[0].doubt if series.markers else 0
    return Curve(
        "",
        x.axis(box.left, box.right),
        y.axis(box.bottom, box.top),
        max(width, doubt, THINNEST) + x.misfit + y.misfit,
        values(series.line),
        values(series.centres),
        series.label,
        series.borrowed,
        knots=values(series.knots),
    )
