"""A check for each curve of a printed plot, against a computed table."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from corrigenda.audit.check import Check
from corrigenda.audit.curves.counterparts import Claim, claims
from corrigenda.audit.curves.judging import Attempt, attempt, judged, unchecked
from corrigenda.audit.curves.mistakes import mistake
from corrigenda.audit.curves.plot import Array, Curve, Plot, no_points
from corrigenda.audit.curves.polylines import turns
from corrigenda.audit.curves.traces import Trace, traces_of
from corrigenda.audit.numbers.allowance import NO_TOLERANCE, Tolerance
from corrigenda.audit.tables.table import Table

_MOST_TRIED_AS_X = 4
# Each search for a slip compares the two curves a dozen times.
_MOST_SEARCHED = 100
_PAIR_THEM = "Name the computed column as the curve, or pair them with --column or `columns`."


@dataclass
class Compared:
    check: Check
    curve: Curve | None = None
    # In the units of the curve's axes.
    computed: Array = field(default_factory=no_points)
    # On paper: x and y of the printed point, and of the computed one, wherever they part.
    apart: Array = field(default_factory=lambda: np.empty((0, 4)))


def compare_plot(
    plot: Plot,
    table: Table,
    keys: Sequence[str] = (),
    renames: Mapping[str, str] | None = None,
    tolerance: Tolerance = NO_TOLERANCE,
) -> list[Compared]:
    """The printed curves in their order, then what is left of either side."""
    traces = traces_of(table, keys, [curve.x.title for curve in plot.curves])
    results = _compared(plot, traces, renames or {}, tolerance)
    if keys or renames or _any_agree(results):
        return results
    # The first column need not be x: it may only count the rows.
    for x in list(dict.fromkeys(trace.quantity for trace in traces))[:_MOST_TRIED_AS_X]:
        others = [t for t in traces_of(table, titles=[x]) if t.quantity != traces[0].abscissa]
        if _any_agree(again := _compared(plot, others, {}, tolerance)):
            for result in again:
                result.check.note += f" The column {x!r} was taken as x." * bool(result.curve)
            return again
    return results


def _any_agree(results: list[Compared]) -> bool:
    return any(result.check.verdict in ("match", "near") for result in results)


def _compared(
    plot: Plot, traces: list[Trace], renames: Mapping[str, str], tolerance: Tolerance
) -> list[Compared]:
    work = _Comparison(plot, traces, tolerance)
    found = claims(plot, traces, renames)
    # Those that agree come first, as they leave fewer candidates for the rest.
    for claim in sorted(found, key=lambda claim: not any(work.agreeing(claim))):
        work.settle(claim)
    for curve in plot.curves:
        if curve not in work.done:
            work.by_agreement(curve)
    for curve in plot.curves:
        if curve not in work.done:
            work.by_likeness(curve)
    results = [work.done[curve] for curve in plot.curves]
    if plot.refused:
        results.append(Compared(unchecked("", "", f"Not read: {'; '.join(plot.refused)}.")))
    results += [
        Compared(unchecked("", traces[j].name, "computed, but not printed")) for j in work.spare()
    ]
    for result in results:
        result.check.source = plot.source
        if result.check.column == result.check.row:
            result.check.column = ""
        if result.curve and not result.check.printed:
            count = len(result.curve.points)
            result.check.printed = f"{count} point{'s' * (count > 1)}"
    return results


class _Comparison:
    def __init__(self, plot: Plot, traces: list[Trace], tolerance: Tolerance) -> None:
        self.plot, self.traces, self.tolerance = plot, traces, tolerance
        self.done: dict[Curve, Compared] = {}
        self._used: set[int] = set()
        self._tried: dict[tuple[Curve, int], Attempt] = {}
        self._claimed: dict[Curve, int] = {}

    def spare(self) -> list[int]:
        return [j for j in range(len(self.traces)) if j not in self._used]

    def tried(self, curve: Curve, j: int) -> Attempt:
        if (curve, j) not in self._tried:
            self._tried[curve, j] = attempt(curve, self.traces[j])
        return self._tried[curve, j]

    def agreeing(self, claim: Claim) -> list[Curve]:
        self._claimed |= dict.fromkeys(claim.curves, claim.trace)
        return [curve for curve in claim.curves if self.tried(curve, claim.trace).parting.agrees]

    def settle(self, claim: Claim) -> None:
        """Of several curves with one name, as in several panels, any may be meant."""
        j, curves = claim.trace, [curve for curve in claim.curves if curve not in self.done]
        if agreeing := [curve for curve in self.agreeing(claim) if curve in curves]:
            for curve in agreeing:
                self._keep(curve, j, self._judged(curve, j))
            return
        results = {curve: self._diagnosed(curve, j) for curve in curves}
        meant = [c for c, check in results.items() if check.cause or check.verdict == "near"]
        if not meant and claim.sure:
            meant = (
                curves if len(curves) == 1 else [c for c in curves if c.label and not c.borrowed]
            )
            meant = meant if len(meant) == 1 else []
        for curve in meant:
            self._keep(curve, j, results[curve])

    def by_agreement(self, curve: Curve) -> None:
        """Agreement alone cannot tell whether a legend is right."""
        unclaimed = [j for j in range(len(self.traces)) if j not in self._claimed.values()]
        order = sorted(unclaimed, key=lambda j: j in self._used)
        fitting = [j for j in order if self.tried(curve, j).parting.agrees]
        if not fitting:
            return
        j = min(fitting, key=lambda j: (j in self._used, self.tried(curve, j).parting.worst))
        check, name = self._judged(curve, j), self.traces[j].name
        labels = {other.label for other in self.plot.curves if other not in self._claimed}
        if curve.label and len(labels - {"", curve.label}):
            note = (
                f"It lies on the computed {name!r}, but the legend may not mean that. {_PAIR_THEM}"
            )
            check = unchecked(curve.name, name, note)
        elif check.verdict != "unchecked":
            check.note += " Paired by their agreement, not by name."
        self._keep(curve, j, check)

    def by_likeness(self, curve: Curve) -> None:
        """With no name to go by, it must agree but for one point, or be the only one left."""
        note = "No computed curve has its name, or lies on it."
        for j in (
            self.spare()[: _MOST_SEARCHED // len(self.plot.curves)] if len(curve.points) > 3 else ()
        ):
            check = self._diagnosed(curve, j)
            alike = check.cause == "stray-point" or (check.verdict == "near" and not curve.label)
            if alike or (check.verdict == "mismatch" and self._beside_guides(curve, j, check)):
                self._keep(curve, j, check)
                return
            if check.cause in ("sign", "unit", "factor"):
                note = f"It may be the computed {self.traces[j].name!r}. {check.note}"
        if curve in self._claimed and self._claimed[curve] not in self._used:
            name = self.traces[self._claimed[curve]].name
            note = f"It parts from the computed {name!r}, which may be meant for another curve."
        advice = f" {_PAIR_THEM}" if self.spare() else ""
        self.done[curve] = Compared(unchecked(curve.name, "", note + advice), curve)

    def _beside_guides(self, curve: Curve, j: int, check: Check) -> bool:
        """The plot's other curves are straight and nameless, and the one column is not for them."""
        others = [other for other in self.plot.curves if other is not curve]
        if self.plot.refused or len(self.traces) > 1:
            return False
        if not all(not c.label and not len(c.markers) and len(c.line) == 2 for c in others):
            return False
        bent = np.nansum(turns(curve.on_paper(self.tried(curve, j).points))) > 0.2
        return bool(check.cause or bent)

    def _judged(self, curve: Curve, j: int) -> Check:
        return judged(curve, self.tried(curve, j), self.tolerance, self.plot.digitised)

    def _diagnosed(self, curve: Curve, j: int) -> Check:
        check, tried = self._judged(curve, j), self.tried(curve, j)
        if check.verdict in ("match", "near") or tried.parting.agrees or tried.refusal:
            return check
        if check.verdict == "mismatch" and (other := self._exchanged(curve, j)):
            check.cause, check.note = "swapped", f"{other} {check.note}"
        elif found := mistake(curve, tried.points, tried.parting):
            if check.verdict == "mismatch":
                check.cause, check.note = found.cause, f"{found.note} {check.note}"
            else:
                check.note = f"{check.note} {found.note}"
        return check

    def _exchanged(self, curve: Curve, j: int) -> str:
        for other, k in self._claimed.items():
            if (
                k != j
                and self.tried(curve, k).parting.agrees
                and not self.tried(other, k).parting.agrees
            ):
                name = self.traces[k].name
                return f"It lies on the computed {name!r}: the legend's entries seem to be swapped."
        return ""

    def _keep(self, curve: Curve, j: int, check: Check) -> None:
        tried = self.tried(curve, j)
        result = self.done[curve] = Compared(check, curve, tried.points)
        if check.verdict == "mismatch":
            result.apart = np.hstack(tried.parting.apart()[:2])
        self._used.add(j)
