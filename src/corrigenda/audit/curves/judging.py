"""The verdict on one printed curve, given the computed one that it is meant to be."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from corrigenda.audit.check import Check
from corrigenda.audit.curves.parting import Parting, part
from corrigenda.audit.curves.plot import Array, Axis, Curve, no_points
from corrigenda.audit.curves.traces import Trace
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.allowance import Tolerance, excuse
from corrigenda.audit.numbers.conversion import Conversion, conversions
from corrigenda.audit.numbers.headings import split_header

# Digitised points whose error nobody stated are near up to this many times the assumed one.
_UNSTATED = 3


class Attempt(NamedTuple):
    name: str
    # The computed points, in the units of the curve's axes.
    points: Array
    parting: Parting
    # How they were brought into those units.
    note: str = ""
    # Why they cannot be.
    refusal: str = ""


def attempt(curve: Curve, trace: Trace) -> Attempt:
    """A profile over depth or height is drawn with its x running up the page."""
    upright = _converted(curve, trace)
    if upright.parting.agrees or len(curve.points) < 3:
        return upright
    turned = _converted(
        curve, Trace(trace.name, trace.points[:, ::-1], trace.quantity, trace.abscissa)
    )
    if turned.parting.agrees and turned.parting.covered > 0.9:
        return turned._replace(note=f"The computed x is drawn upwards. {turned.note}".strip())
    return upright


def _converted(curve: Curve, trace: Trace) -> Attempt:
    try:
        xs, ys = _ways(curve.x, trace.abscissa), _ways(curve.y, trace.quantity)
    except InputError as error:
        return Attempt(trace.name, no_points(), part(curve, no_points()), refusal=str(error))
    tried = []
    for x in xs:
        for y in ys:
            factors, shifts = np.array([(x.factor, y.factor), (x.shift, y.shift)], float)
            points = trace.points * factors + shifts
            note = " ".join(filter(None, dict.fromkeys((x.note, y.note))))
            tried.append(Attempt(trace.name, points, part(curve, points), note))
            if tried[-1].parting.agrees:
                return tried[-1]
    return tried[0]


def _ways(axis: Axis, header: str) -> list[Conversion]:
    return list(conversions(split_header(axis.title), split_header(header), may_be_si=False))


def unchecked(printed: str, computed: str, note: str) -> Check:
    return Check(printed, computed, "", "", "unchecked", note=note)


def judged(curve: Curve, tried: Attempt, tolerance: Tolerance, digitised: bool) -> Check:
    if tried.refusal:
        return unchecked(curve.name, tried.name, f"Not compared: {tried.refusal}.")
    parting = tried.parting
    if parting.parts or (tolerance.exact and parting.worst > curve.width):
        check = _mismatch(curve, tried, digitised)
        _allow(check, curve, tried, tolerance, digitised)
    elif not parting.agrees:
        check = unchecked(curve.name, tried.name, _why_undecided(parting))
    else:
        check = _agreement(curve, tried, digitised)
        if tolerance.exact and check.verdict == "near":
            check.verdict = "unchecked"
    check.note = f"{check.note} {tried.note}".strip()
    return check


def _mismatch(curve: Curve, tried: Attempt, digitised: bool) -> Check:
    printed, computed, distances = tried.parting.apart()
    # The first of the worst places, so that noise in a solver does not move a recorded one.
    worst = np.flatnonzero(distances >= 0.9 * distances.max())
    k = int(worst[printed[worst, 0].argmin()])
    ours, theirs = (_text(curve.y, points[k, 1], curve.width / 2) for points in (printed, computed))
    start, at, end = (
        _text(curve.x, x, curve.width / 2)
        for x in (printed[:, 0].min(), printed[k, 0], printed[:, 0].max())
    )
    where = f"at x = {at}" if start == end else f"from x = {start} to {end}; shown for x = {at}"
    note = f"They part by up to {_in_widths(distances.max(), curve, digitised)}, {where}."
    return Check(curve.name, tried.name, ours, theirs, "mismatch", suggestion=theirs, note=note)


def _allow(
    check: Check, curve: Curve, tried: Attempt, tolerance: Tolerance, digitised: bool
) -> None:
    slack = tolerance.rtol, tolerance.atol
    if any(slack):
        if not part(curve, tried.points, slack).parts:
            sizes = zip(("rtol", "atol"), slack, strict=True)
            stated = ", ".join(f"{name} {size:g}" for name, size in sizes if size)
            note = f"Within the tolerance ({stated}). {tolerance.reason}".strip()
            excuse(check, "tolerance", note)
    elif digitised and not tolerance.exact:
        # The picture's axes may have been linear, where ours are a guess.
        rough = replace(curve, width=_UNSTATED * curve.width)
        linear = replace(rough, x=replace(curve.x, log=False), y=replace(curve.y, log=False))
        advice = "State the digitiser's error as a tolerance."
        if not part(rough, tried.points).parts:
            excuse(check, "uncertainty", f"{check.note} A digitiser may err so. {advice}")
        elif not part(linear, tried.points).parts:
            check.verdict = "unchecked"
            check.note += f" That counts only if the axes were logarithmic. {advice}"
    if check.verdict != "mismatch":
        check.suggestion = ""


def _agreement(curve: Curve, tried: Attempt, digitised: bool) -> Check:
    parting = tried.parting
    sides = {"computed": parting.computed, "printed": parting.printed}
    lying = {name: side for name, side in sides.items() if parting.lies_on(side)}
    name, side = min(
        lying.items(),
        key=lambda pair: (pair[1].distances.max() > curve.width, -len(pair[1].points)),
    )
    if curve.is_marked and "printed" in lying:
        name, side = "printed", parting.printed
    k = int(side.distances.argmax())
    worst = max(float(side.distances[k]), parting.worst)
    pair = (side.points, side.opposite) if name == "printed" else (side.opposite, side.points)
    ours, theirs = (_text(curve.y, points[k, 1], curve.width / 2) for points in pair)
    count = f"{len(side.points)} {name} point{'s' * (len(side.points) > 1)}"
    note = f"Within {_in_widths(worst, curve, digitised)} at {count}."
    check = Check(curve.name, tried.name, ours, theirs, "near" if worst > curve.width else "match")
    if "computed" not in lying and len(parting.computed.points) and not curve.is_marked:
        check.verdict = "near"
        note += " Between them the drawn line is straight, and leaves the computed curve."
    if parting.covered < 0.95:
        note += f" The computed points reach over {parting.covered:.0%} of it."
    check.note = note
    return check


def _why_undecided(parting: Parting) -> str:
    if not len(parting.printed.points) and not len(parting.computed.points):
        return "No computed point lies within the range that is drawn."
    if parting.covered < 0.5:
        return f"The computed points reach over only {parting.covered:.0%} of it."
    return "The computed points are too few, or too far apart, to tell. Compute more of them."


def _in_widths(distance: float, curve: Curve, digitised: bool) -> str:
    if digitised:
        return f"{100 * distance / curve.y.length:.2g}% of the range"
    widths = distance / curve.width
    return f"{max(widths, 0.1):.{int(widths < 10)}f} line widths"


def _text(axis: Axis, place: float, step: float) -> str:
    return axis.texts(axis.value(np.array([place])), step)[0]
