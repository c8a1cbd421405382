"""A printed panel with the computed curves laid over it, as SVG."""

import math
import re
from collections.abc import Iterator, Sequence
from html import escape

import numpy as np

from corrigenda.audit.curves.comparison import Compared
from corrigenda.audit.curves.plot import Array, Axis, Curve
from corrigenda.audit.curves.polylines import clipped
from corrigenda.report.text import one_line

# The frame, in points.
_LEFT, _TOP, _WIDTH, _HEIGHT = 58, 8, 280, 190
_ROW = 12
# Okabe and Ito's palette, without its yellow and with its red kept for where the curves part.
_COLOURS = ("#0072B2", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#5D4A99")
_GREY, _RED = "#8a8a8a", "#c4281c"
_SIGNS = {"match": "✓", "near": "≈", "mismatch": "✗", "unchecked": "○"}
_SCRIPT = re.compile(r"([_^])\{([^{}]*)\}")
_MOST_PANELS, _MOST_LISTED, _MOST_DOTS = 12, 12, 400


def overlays(compared: Sequence[Compared]) -> list[str]:
    """One for each pair of axes, those with a mismatch first if there are too many."""
    panels: dict[tuple[str, Axis, Axis], list[tuple[Curve, Compared]]] = {}
    for each in compared:
        if curve := each.curve:
            panels.setdefault((curve.panel, curve.x, curve.y), []).append((curve, each))
    urgent = sorted(panels, key=lambda key: not any(len(each.apart) for _, each in panels[key]))
    return [_panel(own) for key, own in panels.items() if key in urgent[:_MOST_PANELS]]


def _panel(curves: list[tuple[Curve, Compared]]) -> str:
    first = curves[0][0]
    curves = sorted(curves, key=lambda pair: not len(pair[1].computed))
    parts = [*_axis(first.x, level=True), *_axis(first.y, level=False)]
    colours = [
        _COLOURS[k % len(_COLOURS)] if len(each.computed) else _GREY
        for k, (_, each) in enumerate(curves)
    ]
    for (curve, _), colour in zip(curves, colours, strict=True):
        parts += _printed(curve, colour)
    for (curve, each), colour in zip(curves, colours, strict=True):
        parts += _computed(curve, each, colour)
    y = _TOP + _HEIGHT + 44
    parts += _key(y, any(len(each.apart) for _, each in curves))
    for (curve, each), colour in list(zip(curves, colours, strict=True))[:_MOST_LISTED]:
        y += _ROW
        verdict = each.check.verdict
        words = f"{curve.name}: {each.check.cause or verdict}"
        parts.append(f'<rect x="{_LEFT}" y="{y - 6}" width="18" height="6" fill="{colour}"/>')
        parts.append(_text(_LEFT + 24, y, f"{_SIGNS[verdict]} {words}", "start"))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_LEFT + _WIDTH + 18} {y + 8}" '
        f'font-family="sans-serif" font-size="9">{"".join(parts)}<rect x="{_LEFT}" y="{_TOP}" '
        f'width="{_WIDTH}" height="{_HEIGHT}" fill="none" stroke="#222" stroke-width="0.7"/></svg>'
    )


def _printed(curve: Curve, colour: str) -> Iterator[str]:
    if len(curve.line):
        yield _path(_line(_placed(curve, curve.on_paper(curve.line))), colour, 4, 0.3)
    if len(curve.markers):
        yield _path(_dots(_placed(curve, curve.on_paper(curve.markers))), colour, 8, 0.35)


def _computed(curve: Curve, each: Compared, colour: str) -> Iterator[str]:
    points = _placed(curve, curve.on_paper(each.computed))
    is_cloud = not len(curve.line) and len(points) <= 2 * len(curve.markers)
    if not is_cloud:
        yield _path(_line(points), colour, 0.9)
    if is_cloud or len(points) <= 60:
        yield _path(_dots(points), colour, 2.6)
    apart = each.apart[np.argsort(each.apart[:, 0])][:: len(each.apart) // 30 + 1]
    ends = [_placed(curve, apart[:, columns]) for columns in (slice(2), slice(2, 4))]
    gaps = np.stack([*ends, np.full_like(ends[0], np.nan)], axis=1).reshape(-1, 2)
    yield _path(_line(gaps), _RED, 0.9)
    if len(apart) <= 3:
        for x, y in _inside(ends[0]).tolist():
            yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="7" fill="none" stroke="{_RED}"/>'


def _key(y: int, parted: bool) -> Iterator[str]:
    yield _path(f"M{_LEFT + 2} {y - 3}h14", "#222", 4, 0.3) + _text(
        _LEFT + 24, y, "printed", "start"
    )
    yield _path(f"M{_LEFT + 80} {y - 3}h18", "#222", 0.9) + _text(
        _LEFT + 104, y, "computed", "start"
    )
    if parted:
        yield _path(f"M{_LEFT + 175} {y - 8}v9", _RED, 0.9)
        yield _text(_LEFT + 184, y, "where they part", "start")


def _placed(curve: Curve, on_paper: Array) -> Array:
    scale = np.array([_WIDTH / curve.x.length, -_HEIGHT / curve.y.length])
    return on_paper * scale + np.array([_LEFT, _TOP + _HEIGHT])


def _inside(points: Array) -> Array:
    middle = np.array([_LEFT + _WIDTH / 2, _TOP + _HEIGHT / 2])
    kept: Array = points[(abs(points - middle) <= (_WIDTH / 2 + 1, _HEIGHT / 2 + 1)).all(axis=1)]
    return kept


def _line(points: Array) -> str:
    shown = clipped(points, (_LEFT - 1, _TOP - 1, _LEFT + _WIDTH + 1, _TOP + _HEIGHT + 1))
    if len(shown) > 1500:
        # Only the turning points of each narrow column show.
        column = np.nan_to_num(shown[:, 0] // 0.5, nan=-1)
        runs = np.split(np.arange(len(shown)), np.flatnonzero(np.diff(column)) + 1)
        runs = runs[:: len(runs) // 3000 + 1]
        extremes = [run[pick(shown[run, 1])] for run in runs for pick in (np.argmin, np.argmax)]
        shown = shown[np.unique(extremes)]
    pairs = ("M" if math.isnan(x) else f"{x:.1f} {y:.1f}" for x, y in shown.tolist())
    return f"M{' '.join(pairs)}".rstrip("M ")


def _dots(points: Array) -> str:
    shown = _inside(points)
    return "".join(
        f"M{x:.1f} {y:.1f}h0" for x, y in shown[:: len(shown) // _MOST_DOTS + 1].tolist()
    )


def _path(steps: str, colour: str, width: float, opacity: float = 1) -> str:
    return (
        f'<path d="{steps}" fill="none" stroke="{colour}" stroke-width="{width}" '
        f'stroke-opacity="{opacity}" stroke-linecap="round" stroke-linejoin="round"/>'
    ) * bool(steps)


def _axis(axis: Axis, level: bool) -> Iterator[str]:
    bottom, ticks = _TOP + _HEIGHT, _ticks(axis)
    for value, share in zip(ticks, axis.place(np.array(ticks)) / axis.length, strict=True):
        label = f"{value:.10g}" if 1e-4 <= abs(value) < 1e6 else f"{value:.5g}"
        label = label.replace("e-0", "e-").replace("e+0", "e").replace("e+", "e").replace("-", "−")
        if level:
            x = _LEFT + share * _WIDTH
            yield _path(f"M{x:.1f} {bottom}v3", "#222", 0.7) + _text(x, bottom + 13, label)
        else:
            y = bottom - share * _HEIGHT
            yield _path(f"M{_LEFT} {y:.1f}h-3", "#222", 0.7) + _text(_LEFT - 5, y + 3, label, "end")
    if level:
        yield _text(_LEFT + _WIDTH / 2, bottom + 27, axis.title)
    else:
        yield f'<g transform="rotate(-90)">{_text(-_TOP - _HEIGHT / 2, 10, axis.title)}</g>'


def _ticks(axis: Axis) -> list[float]:
    low, high = sorted((axis.start, axis.end))
    if axis.log and high > 8 * low:
        powers = range(math.ceil(math.log10(low) - 1e-3), math.floor(math.log10(high) + 1e-3) + 1)
        leading = (1, 2, 5) if len(powers) < 3 else (1,)
        ticks = [
            m * 10.0**p
            for p in (powers.start - 1, *powers[:: len(powers) // 8 + 1])
            for m in leading
        ]
        return [tick for tick in ticks if 0.99 * low < tick < 1.01 * high]
    decade = 10.0 ** math.floor(math.log10((high - low) / 6))
    step = next(m * decade for m in (1, 2, 5, 10) if (high - low) / (m * decade) <= 6.5)
    return [
        k * step for k in range(math.ceil(low / step - 0.01), math.floor(high / step + 0.01) + 1)
    ]


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    words = _SCRIPT.sub(_raised_or_lowered, escape(one_line(text)[:70]))
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{words}</text>'


def _raised_or_lowered(found: re.Match[str]) -> str:
    shift = "super" if found[1] == "^" else "sub"
    return f'<tspan baseline-shift="{shift}" font-size="7">{found[2]}</tspan>'
