"""What a subexpression must be for the equation to hold, and which pairs of edits achieve it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from corrigenda.audit.formulas.search.grid import Array, Grid, Inner

# Floats decide only which candidates are worth confirming, so this is generous.
SLACK = 1e-10
_MAX_CANDIDATES = 50_000
_MAX_PRODUCTS = 6_000_000


class Variants(NamedTuple):
    """The values of one subexpression under each of many single edits."""

    edits: Array
    values: Array

    def mapped(self, function: Callable[[Array], Array]) -> "Variants":
        return Variants(self.edits, function(self.values))


def joined(parts: list[Variants], rows: int) -> Variants:
    parts = [part for part in parts if len(part.edits)]
    if len(parts) == 1:
        return parts[0]
    if not parts:
        return Variants(np.empty(0, int), np.empty((0, rows)))
    edits, values = zip(*parts, strict=True)
    return Variants(np.concatenate(edits), np.concatenate(values))


@dataclass(frozen=True)
class Goal:
    """At each point, the weighted sum of the values over its rows must be the target."""

    grid: Grid
    weight: Array
    target: Array
    slack: Array

    def plus(self, rest: Array) -> "Goal":
        """The goal for x, if this is the goal for x + rest."""
        return replace(self, target=self.target - self.totals(rest))

    def times(self, rest: Array | float) -> "Goal":
        """The goal for x, if this is the goal for x*rest."""
        return replace(self, weight=self.weight * rest)

    def within(self, inner: Inner) -> "Goal":
        return Goal(inner, self.weight[inner.rows] * inner.weights, self.target, self.slack)

    def inverted(self, inverse: Callable[[Array], Array]) -> "Goal | None":
        """The goal for x, if this is the goal for f(x). A sum of values cannot be inverted."""
        if not self.grid.is_pointwise:
            return None
        target = inverse(self.target / self.weight)
        nearby = inverse((self.target + self.slack) / self.weight)
        slack = abs(nearby - target) + SLACK * abs(target)
        return Goal(self.grid, np.ones_like(target), target, slack)

    def totals(self, values: Array) -> Array:
        weighted = values * self.weight
        return weighted if self.grid.is_pointwise else weighted @ self.grid.by_point

    def met_by(self, values: Array) -> Array:
        """A point whose target is lost, as behind a factor of zero, decides nothing."""
        totals = self.totals(values)
        missed = (abs(totals - self.target) > self.slack) | ~np.isfinite(totals)
        return np.asarray(~missed.any(axis=-1))

    @property
    def is_known(self) -> bool:
        """Pairs are matched at the first point, where the printed equation fails worst."""
        return bool(np.isfinite(self.target[0] + self.slack[0]))

    def constant(self) -> float | None:
        """The value that meets the goal at all points, if one does."""
        value = self.target[0] / self.totals(np.ones_like(self.weight))[0]
        return float(value) if self.met_by(np.full_like(self.weight, value)) else None

    def sums(self, first: Variants, second: Variants) -> Array:
        """The pairs of edits whose values add up to the goal, found by sorting."""
        wanted = self.target[0] - self.totals(first.values)[:, 0]
        i, j = _close(wanted, self.slack[0], self.totals(second.values)[:, 0])
        return self._pairs(first, i, second, j, np.add)

    def products(self, first: Variants, second: Variants) -> Array:
        """The pairs of edits whose values multiply to the goal."""
        rows = np.flatnonzero((self.grid.owners == 0) & (self.weight != 0))
        a, b = first.values[:, rows] * self.weight[rows], second.values[:, rows]
        if len(rows) == 1:
            i, j = _close(self.target[0] / a[:, 0], self.slack[0] / abs(a[:, 0]), b[:, 0])
        else:
            # Inside a sum no value is required of any one row, so all products are formed.
            totals = a[: _MAX_PRODUCTS // len(b)] @ b.T
            totals -= self.target[0]
            found = np.flatnonzero(np.abs(totals, out=totals) <= self.slack[0])
            i, j = np.divmod(found[:_MAX_CANDIDATES], len(b))
        return self._pairs(first, i, second, j, np.multiply)

    def _pairs(
        self, first: Variants, i: Array, second: Variants, j: Array, operation: np.ufunc
    ) -> Array:
        most = _MAX_PRODUCTS // len(self.weight)
        i, j = i[:most], j[:most]
        met = self.met_by(operation(first.values[i], second.values[j])) if len(i) else i
        return np.column_stack([first.edits[i[met]], second.edits[j[met]]])


def _close(wanted: Array, slack: Array, offered: Array) -> tuple[Array, Array]:
    """All i, j for which offered[j] is within the slack of wanted[i]."""
    order = np.argsort(offered, kind="stable")
    ranked = offered[order]
    starts = np.searchsorted(ranked, wanted - slack, "left")
    counts = np.searchsorted(ranked, wanted + slack, "right") - starts
    counts[~np.isfinite(wanted + slack)] = 0
    counts[np.cumsum(counts) > _MAX_CANDIDATES] = 0
    i = np.repeat(np.arange(len(wanted)), counts)
    within = np.arange(len(i)) - np.repeat(np.cumsum(counts) - counts, counts)
    return i, order[starts[i] + within]
