"""Puts axes together into the frames of panels."""

from dataclasses import dataclass, field, replace
from statistics import median

from corrigenda.documents.formats.pdf.page.geometry import Box
from corrigenda.documents.plots.ink import Ink
from corrigenda.documents.plots.lettering import Text
from corrigenda.documents.plots.rulers import TOUCH, Ruler, find_rulers
from corrigenda.documents.plots.scales import Scale, calibrate, title_of, with_factors

# How far apart two axes may stand and still be one panel's, in points.
_SET_OFF = 16


@dataclass(eq=False)
class Frame:
    box: Box
    rulers: list[Ruler] = field(default_factory=list)
    # More than one where it has twin axes.
    x: list[Scale] = field(default_factory=list)
    y: list[Scale] = field(default_factory=list)

    @property
    def refusal(self) -> str:
        for name, scales, level in (("x", self.x, True), ("y", self.y, False)):
            own = [ruler for ruler in self.rulers if ruler.level == level and ruler.labels]
            failed = [ruler for ruler in own if all(s.ruler is not ruler for s in scales)]
            failed = [r for r in failed if not (scales and self.box.holds(r.labels[1][1].box))]
            if failed:
                labels = ", ".join(text.text for _, text in failed[0].labels[:6])
                return (
                    f"its {name} axis does not calibrate: the ticks labelled {labels} do not "
                    "settle a linear or a logarithmic scale"
                )
            if not scales:
                return f"its {name} axis does not calibrate: it has no two ticks with numbers"
        return ""


def find_frames(
    inks: list[Ink], texts: list[Text], lines: list[Text]
) -> tuple[list[Frame], list[Text]]:
    """The frames, and the texts that belong to their axes. `lines` are the texts in longer runs."""
    rulers = find_rulers(inks, texts)
    scales = _claim_labels(rulers)
    used = [text for ruler in rulers for _, text in ruler.labels]
    scales, factors = with_factors(scales, [text for text in texts if text not in used])
    used += factors
    for k, scale in enumerate(scales):
        if title := title_of(scale.ruler, lines):
            used.append(title)
        percent = scale.ruler.labels[0][1].text.endswith("%")
        name = title.text if title else ""
        scales[k] = replace(
            scale, title=f"{name or 'share'} (%)" if percent and "%" not in name else name
        )
    frames = _framed(rulers)
    for frame in frames:
        frame.x, frame.y = (_scales_of(frame, level, scales, frames) for level in (True, False))
    return [f for f in frames if f.x or f.y or any(r.labels for r in f.rulers)], used


def _claim_labels(rulers: list[Ruler]) -> list[Scale]:
    """A label between two panels, or beside a grid line, belongs to one axis only."""
    scales = {ruler: _calibrated(ruler) for ruler in rulers if ruler.labels}

    def rank(ruler: Ruler) -> tuple[bool, int, bool, float, float]:
        ticked = any(ruler.is_tick(tick) for tick, _ in ruler.labels)
        gap = round(median(ruler.gap(text) for _, text in ruler.labels))
        return not scales[ruler], -len(ruler.labels), not ticked, gap, -ruler.line.length

    taken: set[Text] = set()
    for ruler in sorted(scales, key=rank):
        own = {text for _, text in ruler.labels}
        if 2 * len(own & taken) >= len(own):
            ruler.labels = []
        else:
            taken |= own
    found = [scale for ruler, scale in scales.items() if scale and ruler.labels]
    for ruler in rulers:
        # Numbers inside the frame, beside an axis that has its own, are remarks.
        if any(s.ruler.line is ruler.line for s in found) and not scales.get(ruler):
            ruler.labels = []
    return found


def _calibrated(ruler: Ruler) -> Scale | None:
    """Where two panels touch, the label at the end of one axis may be the other's."""
    labels, line = ruler.labels, ruler.line
    at_ends = [p for p in labels if min(p[0].at - line.low, line.high - p[0].at) < TOUCH]
    for dropped in ([], *([pair] for pair in at_ends), at_ends):
        ruler.labels = [pair for pair in labels if pair not in dropped]
        if (not dropped or len(ruler.labels) > 2) and (scale := calibrate(ruler)):
            return scale
    ruler.labels = labels
    return None


def _framed(rulers: list[Ruler]) -> list[Frame]:
    level, upright = [r for r in rulers if r.level], [r for r in rulers if not r.level]
    frames: list[Frame] = []

    def add(across: Ruler, up: Ruler) -> None:
        box = Box(across.line.low, up.line.low, across.line.high, up.line.high)
        frame = next((f for f in frames if _coincide(f.box, box)), None)
        if frame is None:
            frames.append(frame := Frame(box))
        frame.rulers += [ruler for ruler in (across, up) if ruler not in frame.rulers]

    for across in level:
        for up in upright:
            if max(_from_ends(across, up), _from_ends(up, across)) < 2 * TOUCH:
                add(across, up)
    # Axes that cross at the origin, or stand off from the corner.
    whole = [f for f in frames if len({r.level for r in f.rulers if r.labels}) == 2]
    loose = [r for r in rulers if r.labels and not any(r in f.rulers for f in whole)]
    for across in (r for r in loose if r.level):
        for up in (r for r in loose if not r.level):
            apart = not any(across in f.rulers for f in frames) or not any(
                up in f.rulers for f in frames
            )
            if apart and _reaches(across, up) and _reaches(up, across):
                add(across, up)
    return frames


def _coincide(one: Box, other: Box) -> bool:
    return one.encloses(other, 2 * TOUCH) and other.encloses(one, 2 * TOUCH)


def _from_ends(ruler: Ruler, other: Ruler) -> float:
    return min(abs(ruler.line.at - other.line.low), abs(ruler.line.at - other.line.high))


def _reaches(ruler: Ruler, other: Ruler) -> bool:
    return other.line.low - _SET_OFF < ruler.line.at < other.line.high + _SET_OFF


def _scales_of(frame: Frame, level: bool, scales: list[Scale], frames: list[Frame]) -> list[Scale]:
    rulers = [ruler for ruler in frame.rulers if ruler.level == level]
    own = [scale for scale in scales if scale.ruler in rulers]
    box = rulers[0].seen(frame.box)

    def distance(scale: Scale) -> float:
        return max(box.top - scale.ruler.line.at, scale.ruler.line.at - box.bottom)

    aligned = sorted((s for s in scales if s.ruler.spans_as(rulers[0])), key=distance)
    if len(own) > 1:
        # A third axis stands off from the frame.
        own += [s for s in aligned if not any(s.ruler in f.rulers for f in frames)]
    if not own:
        # Panels that share an axis label it once: below them, or to their left.
        shared = [s for s in aligned if any(_same_ticks(s.ruler, ruler) for ruler in rulers)]
        usual = [s for s in shared if (s.ruler.line.at > box.y) == level]
        own = (usual or shared)[:1]
    return [s for k, s in enumerate(own) if not any(s.agrees(other) for other in own[:k])]


def _same_ticks(labelled: Ruler, bare: Ruler) -> bool:
    def among(places: list[float], ruler: Ruler) -> bool:
        return all(any(abs(at - tick.at) < 0.3 for tick in ruler.ticks) for at in places)

    return among([tick.at for tick, _ in labelled.labels], bare) and among(
        [tick.at for tick in bare.ticks if bare.is_tick(tick)], labelled
    )
