"""Gathers the lines and markers of one panel into series, and names them from the legend."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

import numpy as np

from corrigenda.audit.curves.plot import Array, no_points
from corrigenda.audit.curves.polylines import clipped, lifted, nearest, to_points
from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.plots.ink import WHITE, Ink, Pen
from corrigenda.documents.plots.legend import Entry, same_line
from corrigenda.documents.plots.markers import Look, Marker


@dataclass(eq=False)
class Series:
    """In the coordinates of the page."""

    order: int
    pen: Pen | None = None
    line: Array = field(default_factory=no_points)
    knots: Array = field(default_factory=no_points)
    markers: list[Marker] = field(default_factory=list)
    label: str = ""
    borrowed: bool = False

    @property
    def look(self) -> Look | None:
        return self.markers[0].look if self.markers else None

    @property
    def centres(self) -> Array:
        """A vertex of the line says where a triangle's point is better than its shape does."""
        centres = np.array([(marker.x, marker.y) for marker in self.markers]).reshape(-1, 2)
        vertices = self.line[~np.isnan(self.line[:, 0])]
        if len(centres) and len(vertices) <= len(centres) and len(vertices):
            distances, nearby = to_points(centres, vertices)
            close = distances < self.markers[0].doubt
            centres[close] = vertices[nearby[close]]
        return centres


def gather(
    frame: Box, lines: list[Ink], markers: list[Marker], own: list[Entry], others: list[Entry]
) -> list[Series]:
    """`own` is the panel's legend, and `others` are the entries elsewhere in the figure."""
    entries = own + others
    found = _lines(frame, _without_furniture(frame, lines, entries))
    for run in _runs(markers):
        alone = any(entry.fits(None, run[0].look) for entry in entries)
        joined = any(entry.line and entry.look == run[0].look for entry in entries)
        rest = run if alone and not joined else _put_on_lines(run, found, entries, frame)
        if rest:
            found.append(Series(rest[0].order, markers=rest))
    for series in found:
        labels = _labels(series, own) or _labels(series, others)
        if len(labels) == 1:
            series.label, series.borrowed = labels.pop(), not _labels(series, own)
    # An arrow's head or a drawn letter is no series.
    found = [series for series in found if series.label or series.pen or len(series.markers) > 1]
    return sorted(found, key=lambda series: series.order)


def _labels(series: Series, entries: list[Entry]) -> set[str]:
    fitting = [entry for entry in entries if entry.fits(series.pen, series.look)]
    if not (fitting or series.pen):
        # gnuplot's sample of points with error bars has a line through it.
        fitting = [entry for entry in entries if entry.look == series.look]
    width = series.pen.width if series.pen else 0
    exact = [entry for entry in fitting if entry.line and entry.line.pen.width == width]
    return {entry.text.text for entry in exact or fitting}


def _without_furniture(frame: Box, lines: list[Ink], entries: list[Entry]) -> list[Ink]:
    """Without the grid, error bars and boxes."""
    straight = Counter(ink.pen for ink in lines if ink.is_level or ink.is_upright)
    kept = []
    for ink in lines:
        if ink.is_rectangle or ink.pen.stroke == WHITE:
            continue
        if ink.is_level or ink.is_upright:
            named = any(e.line and ink.pen == e.line.pen for e in entries)
            long = ink.box.width > 0.25 * frame.width or ink.box.height > 0.9 * frame.height
            if not (len(ink.points) > 3 or (long and straight[ink.pen] <= 1 + named)):
                continue
        kept.append(ink)
    return kept


def _lines(frame: Box, inks: list[Ink]) -> list[Series]:
    """The parts of one path are one line, and so are paths of one pen that follow each other."""
    groups: list[list[Ink]] = []
    for ink in inks:
        last = groups[-1][-1] if groups else None
        if last and last.pen == ink.pen and _goes_on(last, ink):
            groups[-1].append(ink)
        else:
            groups.append([ink])
    found = []
    for group in groups:
        line = lifted(_shown(ink.points, frame.cut(ink.window)) for ink in group)
        if len(line) > 1:
            found.append(Series(group[0].order, group[0].pen, line))
            if any(ink.curved for ink in group):
                found[-1].knots = lifted(_shown(i.knots, frame.cut(i.window)) for i in group)
    return found


def _goes_on(last: Ink, ink: Ink) -> bool:
    overlap = last.box.shared_width(ink.box)
    if last.order == ink.order:
        # Some programs stroke all the curves of one pen at once.
        return overlap < 0.5 * max(last.box.width, ink.box.width)
    return overlap < 0.1 and ink.order == last.order + 1 and ink.box.x > last.box.x


def _shown(points: Array, window: Box) -> Array:
    return clipped(points[np.append(True, np.diff(points, axis=0).any(axis=1))], _widened(window))


def _widened(box: Box) -> Box:
    return Box(box.left - 0.05, box.top - 0.05, box.right + 0.05, box.bottom + 0.05)


def _runs(markers: list[Marker]) -> list[list[Marker]]:
    """The markers of each look, without the sample of a legend whose text was not read."""
    stretches: dict[Look, list[list[Marker]]] = defaultdict(list)
    for k, marker in enumerate(markers):
        own = stretches[marker.look]
        if k and markers[k - 1].look == marker.look and _in_step(own[-1], marker):
            own[-1].append(marker)
        else:
            own.append([marker])
    runs = []
    for own in stretches.values():
        if len(own) > 1 and len(own[-1]) == 1 and all(len(run) > 1 for run in own[:-1]):
            own.pop()
        whole = min(map(len, own)) > 2
        runs += own if whole else [[marker for run in own for marker in run]]
    return runs


def _in_step(run: list[Marker], marker: Marker) -> bool:
    """Nothing else was painted in between."""
    if len(run) < 2:
        return True
    return marker.order - run[-1].order <= max(run[1].order - run[0].order, 1) + 2


def _put_on_lines(
    run: list[Marker], found: list[Series], entries: list[Entry], frame: Box
) -> list[Marker]:
    """Gives markers to the line that runs through them all, and returns those that are left."""
    look = run[0].look
    for series in found:
        pen = series.pen
        if pen is None or series.markers or not run:
            continue
        listed = any(entry.fits(pen, look) for entry in entries)
        plain = any(e.line and not e.look and same_line(pen, e.line.pen) for e in entries)
        akin = pen.stroke in look[1:] or 0 < run[0].order - series.order <= 3
        if not listed and (plain or not akin or len(run) < 2):
            continue
        centres = np.array([(marker.x, marker.y) for marker in run])
        on_it = nearest(centres, series.line, _widened(frame))[0] < 0.3 + run[0].doubt
        # Lines of one look may share a run: each takes its stretch.
        count = len(run) if on_it.mean() > 0.9 else int(on_it.argmin())
        if count == len(run) or count >= max(
            len(series.knots if len(series.knots) else series.line) - 2, 2
        ):
            series.markers, run = run[:count], run[count:]
    return run
