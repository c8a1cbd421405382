"""Which computed curve a printed one is meant to be, by their names alone."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from corrigenda.audit.curves.plot import Curve, Plot
from corrigenda.audit.curves.traces import Trace
from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.text import without_latex
from corrigenda.audit.numbers.headings import split_header
from corrigenda.audit.tables.names import folded, listed, pair_names

_WORD = re.compile(r"(?<![\w.])-?\d+\.?\d*(?:e-?\d+)?|\d+\.?\d*|[^\W\d_]+")


class Claim(NamedTuple):
    """A computed curve, by its index, and the printed ones that go by its name."""

    trace: int
    curves: list[Curve]
    # The names are the same, and not only alike.
    sure: bool


def claims(plot: Plot, traces: Sequence[Trace], renames: Mapping[str, str]) -> list[Claim]:
    names = [trace.name for trace in traces]
    found = [_renamed(plot, names, *pair) for pair in renames.items()]

    def free() -> tuple[list[Curve], list[int]]:
        taken = {curve for claim in found for curve in claim.curves}
        spare = [j for j in range(len(names)) if all(claim.trace != j for claim in found)]
        return [curve for curve in plot.curves if curve not in taken], spare

    for name_of in (_full_name, _label, _title_if_alone):
        curves, spare = free()
        groups = _grouped(curves, [name_of(curve, plot) for curve in curves])
        pairs = pair_names(list(groups), [names[j] for j in spare])
        found += [Claim(spare[j], list(groups.values())[i], True) for i, j in pairs.items()]
    curves, spare = free()
    groups = _grouped(curves, [curve.label for curve in curves])
    alike = [(label, j) for label in groups for j in spare if _alike(label, names[j])]
    found += [
        Claim(j, groups[label], False) for label, j in alike if sum(k == j for _, k in alike) == 1
    ]
    if not found and len(plot.curves) == len(traces) == 1 and not plot.refused:
        found.append(Claim(0, plot.curves, True))
    return found


def _renamed(plot: Plot, names: Sequence[str], printed: str, computed: str) -> Claim:
    ours = pair_names([printed], [curve.name for curve in plot.curves])
    theirs = pair_names([computed], names)
    if not ours:
        known = listed([curve.name for curve in plot.curves])
        raise InputError(f"{plot.source}: the figure has no curve {printed!r}. It has {known}.")
    if not theirs:
        raise InputError(f"No computed curve is called {computed!r}. There are {listed(names)}.")
    return Claim(theirs[0], [plot.curves[ours[0]]], True)


def _full_name(curve: Curve, plot: Plot) -> str:
    """Unless it is a label that several curves have."""
    twins = sum(other.label == curve.name for other in plot.curves) > 1
    return "" if twins else curve.name


def _label(curve: Curve, plot: Plot) -> str:
    return curve.label


def _title_if_alone(curve: Curve, plot: Plot) -> str:
    fellows = [c for c in plot.curves if (c.panel, c.y.title) == (curve.panel, curve.y.title)]
    return curve.y.title if len(fellows) == 1 else ""


def _grouped(curves: Sequence[Curve], names: Sequence[str]) -> dict[str, list[Curve]]:
    groups: dict[str, list[Curve]] = {}
    for curve, name in zip(curves, names, strict=True):
        if name:
            groups.setdefault(name, []).append(curve)
    return groups


def _alike(label: str, name: str) -> bool:
    """All the words of one are among the other's, as in FEM and w_FEM."""
    ours, theirs = _words(label), _words(split_header(name).name)
    return bool(ours and theirs) and (ours <= theirs or theirs <= ours)


def _words(name: str) -> set[str | float]:
    text = (without_latex(name) if "\\" in name else name).replace("−", "-")
    return {float(w) if w[-1] in "0123456789." else folded(w) for w in _WORD.findall(text)}
