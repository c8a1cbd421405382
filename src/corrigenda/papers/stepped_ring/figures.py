"""The paper's two force diagrams, and the plots behind the findings."""

from math import pi

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure

from corrigenda.papers.printed import cell, number
from corrigenda.papers.sketch import INK, canvas, label
from corrigenda.papers.stepped_ring import cases
from corrigenda.papers.stepped_ring.convolution import Array, moment_by_convolution
from corrigenda.papers.stepped_ring.example import pinched
from corrigenda.papers.stepped_ring.referee import STEP_COUNTS, staircase_errors
from corrigenda.papers.stepped_ring.tables import STATIONS
from corrigenda.papers.types import Columns, Printed

PHI = np.linspace(0, pi, 61)
AT = np.array(list(STATIONS.values()))


def fig5(figure: Figure, stiffness_ratio: float, printed: Printed) -> Columns:
    M = pinched(stiffness_ratio).moment(PHI, "before")
    _diagram(figure, "M / RP", M, _table_row(printed, "M"), mirror=1)
    return {"phi": PHI, "M/RP": M}


def fig6(figure: Figure, stiffness_ratio: float, printed: Printed) -> Columns:
    Q = pinched(stiffness_ratio).shear(PHI, "before")
    _diagram(figure, "Q / P", Q, _table_row(printed, "Q"), mirror=-1)
    return {"phi": PHI, "Q/P": Q}


def axial_force(figure: Figure, stiffness_ratio: float, printed: Printed) -> Columns:
    N = pinched(stiffness_ratio).axial_force(PHI)
    with_minus = N - np.sin(PHI)  # -1/2 sin φ in place of +1/2 sin φ
    figure.set_size_inches(5.6, 3.2)
    axes = figure.subplots()
    axes.plot(PHI, with_minus, "C1--", label="formula with −½ sin φ")
    _unrolled(axes, "N / P", N, _table_row(printed, "N"))
    return {"phi": PHI, "N/P": N, "N/P with the minus": with_minus}


def load_integrals(figure: Figure, stiffness_ratio: float) -> Columns:
    figure.set_size_inches(7.2, 3.3)
    data: Columns = {"phi": PHI}
    for axes, load in zip(figure.subplots(1, 2), cases.SYMMETRIC_LOADS, strict=False):
        case = cases.example_ring_under(load, stiffness_ratio)
        curves = {
            "(2.9), (2.10), (2.14) with φᵢ": case.reduction.moment(PHI),
            "load integrals of (2.17.1) to (2.19.1)": moment_by_convolution(
                stiffness_ratio, *cases.SYMMETRIC_LOADS[load], PHI
            ),
            "Castigliano": case.by_energy(PHI)["M"],
        }
        for (name, M), style, every in zip(
            curves.items(), ("C0-", "C1--", "ko"), (1, 1, 5), strict=True
        ):
            axes.plot(PHI, M, style, markevery=every, markerfacecolor="none", label=name)
            data[f"{load}: {name}"] = M
        _angle_axis(axes, "M / qR²")
        axes.set_title(load.replace("q_H = ", "radial load q "))
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    return data


def staircase(figure: Figure) -> Columns:
    left, midpoint = staircase_errors("left"), staircase_errors("midpoint")
    figure.set_size_inches(5.6, 3.2)
    axes = figure.subplots()
    axes.loglog(STEP_COUNTS, left, "C1s--", label="left end, Eq. (2.2)")
    axes.loglog(STEP_COUNTS, midpoint, "C0o-", label="midpoint")
    axes.minorticks_off()
    axes.set_xticks(STEP_COUNTS, [str(steps) for steps in STEP_COUNTS])
    axes.yaxis.set_major_formatter(lambda error, _: f"{100 * error:g}%")
    axes.set(xlabel="number of steps", ylabel="largest error of W / largest W")
    axes.legend(title="stiffness sampled at")
    return {"steps": STEP_COUNTS, "left end": left, "midpoint": midpoint}


def _table_row(printed: Printed, force: str) -> Array:
    return np.array([number(cell(printed, "table1", "force", force, at)) for at in STATIONS])


def _diagram(figure: Figure, name: str, values: Array, table: Array, mirror: int) -> None:
    """On the ring, positive outwards, and unrolled. The other half is `mirror` times this one."""
    figure.set_size_inches(7.2, 3.2)
    ring, unrolled = figure.subplots(1, 2, width_ratios=(1, 1.4))
    canvas(ring, (-1.5, 1.5), (-1.5, 1.5))
    scale = 0.4 / abs(values).max()
    for side, sign in ((1, 1), (-1, mirror)):
        axis = 1j * np.exp(1j * side * PHI)
        curve = axis * (1 + scale * sign * values)
        outline = np.concatenate([curve, axis[::-1]])
        ring.fill(outline.real, outline.imag, facecolor=to_rgba("C0", 0.2), edgecolor="C0")
        ring.plot(axis.real[:31], axis.imag[:31], color=INK, lw=1.2)
        ring.plot(axis.real[30:], axis.imag[30:], color=INK, lw=2.6)
    points = 1j * np.exp(1j * AT) * (1 + scale * table)
    ring.plot(points.real, points.imag, "ko", markerfacecolor="white")
    label(ring, (0, 0), f"{name}\npositive\noutwards")
    _unrolled(unrolled, name, values, table)


def _unrolled(axes: Axes, name: str, values: Array, table: Array) -> None:
    axes.plot(PHI, values, "C0-", label="recomputed")
    axes.plot(AT, table, "ko", markerfacecolor="white", label="printed table")
    _angle_axis(axes, name)
    axes.legend()


def _angle_axis(axes: Axes, name: str) -> None:
    axes.set_xticks(AT, [header.removeprefix("φ=") for header in STATIONS])
    axes.set(xlabel="angle from the crown, φ", ylabel=name)
