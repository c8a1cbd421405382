"""Calibrates an axis on its tick marks."""

import math
from dataclasses import dataclass, replace

import numpy as np

from corrigenda.audit.curves.plot import Array, Axis
from corrigenda.documents.plots.lettering import Text, common_factor, tick_value
from corrigenda.documents.plots.rulers import Ruler

# In points. Some programs round every coordinate to half of one.
MOST_MISFIT = 0.6


@dataclass(frozen=True)
class Scale:
    """The value, or its logarithm, is `slope` times the place on the page, plus `intercept`."""

    ruler: Ruler
    slope: float
    intercept: float
    log: bool
    # How far the worst tick is from where it should be, in points.
    misfit: float
    title: str = ""

    def value(self, places: Array) -> Array:
        even = self.slope * places + self.intercept
        return 10 ** even.clip(-300, 300) if self.log else even

    def axis(self, start: float, end: float) -> Axis:
        first, last = self.value(np.array([start, end])).tolist()
        return Axis(first, last, abs(end - start), self.log, self.title)

    def agrees(self, other: "Scale") -> bool:
        ends = np.array(self.ruler.line[1:3])
        gaps = (self.slope - other.slope) * ends + self.intercept - other.intercept
        return self.log == other.log and bool(abs(gaps / self.slope).max() < MOST_MISFIT)


def calibrate(ruler: Ruler) -> Scale | None:
    """None unless every label fits one linear or one logarithmic scale."""
    places = np.array([tick.at for tick, _ in ruler.labels])
    for decimal in ".,":
        read = [tick_value(text.text, decimal) for _, text in ruler.labels]
        if None in read or len(set(read)) < max(len(read), 2):
            continue
        values = np.array(read, float)
        fits = [_fit(ruler, places, values, False)]
        if values.min() > 0:
            fits.append(_fit(ruler, places, np.log10(values), True))
        fits = [fit for fit in fits if fit.misfit < MOST_MISFIT]
        if len(fits) == 2 and len(values) == 2:
            return _by_other_ticks(*fits)
        if fits:
            return min(fits, key=lambda fit: fit.misfit + 0.02 * fit.log)
    return None


def _fit(ruler: Ruler, places: Array, values: Array, log: bool) -> Scale:
    with np.errstate(all="ignore"):
        offsets = places - places.mean()
        slope = float(offsets @ (values - values.mean()) / (offsets @ offsets))
        intercept = float(values.mean() - slope * places.mean())
        misfit = float(abs((values - intercept) / slope - places).max())
    return Scale(ruler, slope, intercept, log, misfit if math.isfinite(misfit) else math.inf)


def _by_other_ticks(linear: Scale, log: Scale) -> Scale | None:
    """Two labels fit either scale."""
    ruler = linear.ruler
    places = np.unique([round(t.at, 2) for t in ruler.ticks if ruler.is_tick(t)])
    if len(places) > 3:
        if np.ptp(np.diff(places)) > MOST_MISFIT:
            values = log.value(places)
            leading = values / 10 ** np.floor(np.log10(values))
            off = abs(np.log10(leading / leading.round()) / log.slope)
            return log if off.max() < MOST_MISFIT else None
        if not any("^" in text.text for _, text in ruler.labels):
            return linear
    if all("^" in text.text for _, text in ruler.labels):
        return log if all(text.text.startswith(("10^", "2^")) for _, text in ruler.labels) else None
    # Alone on a logarithmic axis, they would be a decade apart, or powers of two.
    pair = [tick_value(text.text) or 1 for _, text in ruler.labels]
    decades = math.log10(pair[1] / pair[0])
    binary = all(math.log2(value).is_integer() for value in pair)
    return None if binary or abs(decades) > 0.69 else linear


def with_factors(scales: list[Scale], texts: list[Text]) -> tuple[list[Scale], list[Text]]:
    """Applies each common factor to the axis at whose end it stands. Also gives those texts."""
    scales, used = list(scales), []
    for text in texts:
        if text.angle or not (common := common_factor(text.text)):
            continue
        distance, k = min(
            ((_from_end(scale.ruler, text), k) for k, scale in enumerate(scales) if not scale.log),
            default=(math.inf, 0),
        )
        # A lone signed number within the frame is a remark, not an offset.
        if distance < 3 * text.size and 0 < common[0] < math.inf:
            factor, offset = common
            scale = scales[k]
            slope, intercept = scale.slope * factor, scale.intercept * factor + offset
            scales[k] = replace(scale, slope=slope, intercept=intercept)
            used.append(text)
    return scales, used


def _from_end(ruler: Ruler, text: Text) -> float:
    """From the top of an upright axis, or from behind the labels at the right of a level one."""
    line, box = ruler.line, text.box
    if ruler.level:
        if ruler.side * (box.y - line.at) < -text.size:
            return math.inf
        x, y = line.high, line.at + ruler.side * 1.5 * text.size
    elif box.y > line.low:
        return math.inf
    else:
        x, y = line.at, line.low
    return math.hypot(max(box.left - x, x - box.right, 0), max(box.top - y, y - box.bottom, 0))


def title_of(ruler: Ruler, texts: list[Text]) -> Text | None:
    """The nearest text behind the labels, about the middle of the axis."""
    line = ruler.line
    behind = max(ruler.gap(text) + ruler.seen(text.box).height for _, text in ruler.labels)
    fitting = [
        text
        for text in texts
        if -0.3 * text.size < ruler.gap(text) - behind < 3 * text.size
        and abs(ruler.seen(text.box).x - (line.low + line.high) / 2) < 0.15 * line.length
        and (text.angle == 0 if ruler.level else text.angle or text.box.width < 3 * text.size)
        and tick_value(text.text) is None
    ]
    return min(fitting, key=ruler.gap, default=None)
