"""The likely slip behind a curve that parts from the computed one."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from corrigenda.audit.curves.parting import NEAR, Parting, part
from corrigenda.audit.curves.plot import Array, Curve
from corrigenda.audit.numbers.headings import split_header

_UNITS = {
    180 / math.pi: "degrees and radians",
    2 * math.pi: "rad/s and Hz",
    60: "minutes and seconds",
    60 / (2 * math.pi): "rpm and rad/s",
    3600: "hours and seconds",
    25.4: "millimetres and inches",
    9.81: "weight and mass",
    6.894757: "kPa and psi",
}
_PLAIN = (2, 3, 4, math.pi, math.sqrt(2))


class Mistake(NamedTuple):
    cause: str
    note: str


def mistake(curve: Curve, points: Array, parting: Parting) -> Mistake | None:
    """One change to the computed points that puts them on the printed curve."""
    if stray := _stray(curve, parting):
        return stray
    # Almost any change fits a curve of two points, or one that is level.
    drawn = curve.on_paper(curve.points)
    for k, axis in ((1, curve.y), (0, curve.x)):
        name = "xy"[k]
        for factor, about in _factors(curve, points, k):
            if about == "fitted" and (len(drawn) < 3 or np.ptp(drawn[:, 1]) < 8 * curve.width):
                continue
            changed = part(curve, points * np.where(np.arange(2) == k, factor, 1))
            if not changed.agrees or (not k and changed.covered < 0.9):
                continue
            if factor == -1:
                return Mistake("sign", f"The printed {name} has the opposite sign.")
            note = f"The printed {name} is {factor:.4g} times the computed one"
            if about in _UNITS.values():
                return Mistake("unit", f"{note}, as between {about}.")
            if about == "power" and (unit := split_header(axis.title).unit):
                return Mistake(
                    "unit", f"{note}. Is that in {unit} too? Its header can say its unit."
                )
            return Mistake("factor", f"{note}.")
    return None


def _stray(curve: Curve, parting: Parting) -> Mistake | None:
    printed, _, distances = parting.apart()
    far = parting.printed.distances > NEAR * curve.width
    off = parting.printed.points[parting.printed.certain > NEAR * curve.width]
    if len(off) != 1 or far.sum() > 1 or len(far) < 4:
        return None
    # A spike in a line also takes its two chords away from the computed points.
    others = parting.printed.points[~far]
    between = (others[:, 0, None] - off[0, 0]) * (others[:, 0, None] - printed[:, 0]) < -1e-6
    if between[:, distances > NEAR * curve.width].any():
        return None
    return Mistake("stray-point", "One point is off; the others agree.")


def _factors(curve: Curve, points: Array, k: int) -> Iterator[tuple[float, str]]:
    """For coordinate k: the round factors near the one that fits best, and then that one."""
    yield -1, "sign"
    points = points[np.isfinite(points).all(axis=1)]
    printed = curve.points
    if not len(points):
        return
    with np.errstate(all="ignore"):
        ratios = [np.abs(printed[:, k]).max() / np.abs(points[:, k]).max()]
        if k:
            ratios.insert(0, _ratio(curve, printed, points))
    for ratio in (float(r) for r in ratios if 1e-30 < abs(r) < 1e30):
        sign, size = math.copysign(1, ratio), abs(ratio)
        known = {10.0 ** round(math.log10(size)): "power"}
        for value, about in {**dict.fromkeys(_PLAIN, "plain"), **_UNITS}.items():
            known |= {value: about, 1 / value: about}
        for value, about in known.items():
            if value != 1 and abs(size / value - 1) < (0.5 if about == "power" else 0.02):
                yield sign * value, about
    if k and 1e-30 < abs(ratios[0]) < 1e30:
        yield float(f"{ratios[0]:.4g}"), "fitted"


def _ratio(curve: Curve, printed: Array, computed: Array) -> float:
    """Of printed to computed y, at the points of the one that has fewer."""
    ours, theirs = (p[np.argsort(p[:, 0])] for p in (printed, computed))
    x = min(ours, theirs, key=len)[:, 0]
    x = x[(x >= max(ours[0, 0], theirs[0, 0])) & (x <= min(ours[-1, 0], theirs[-1, 0]))]
    if not len(x):
        return math.nan
    a, b = (np.interp(x, *p.T) for p in (ours, theirs))
    return float(np.median(a / b) if curve.y.log else (a @ b) / (b @ b))
