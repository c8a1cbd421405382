"""Points that were taken from a picture of a plot, as WebPlotDigitizer exports them."""

import csv
import io
import re

import numpy as np

from corrigenda.audit.curves.plot import Array, Axis, Curve, Plot
from corrigenda.audit.curves.traces import Trace, traces_of
from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.readers import parse_table
from corrigenda.audit.tables.readers.decoding import decode
from corrigenda.audit.tables.table import Table, positions
from corrigenda.documents.plots.recognising import DATASETS

# The points are laid out on a square of this side, on which one point is their assumed error.
SIDE = 200


def digitised_plot(data: bytes, name: str, encoding: str | None = None) -> Plot:
    """Also takes x and y alone, with or without a header, and `curve,x,y`."""
    text = decode(data, name, encoding)
    if found := DATASETS.match(text.encode()):
        traces = _datasets(text, found[1].decode(), name)
    else:
        table = parse_table(data, name, encoding=encoding)
        traces = traces_of(table)
        if len(table.header) == 2:
            traces = [trace._replace(name="", quantity=trace.name) for trace in traces]
    finite = [trace.points[np.isfinite(trace.points).all(axis=1)] for trace in traces]
    if not any(map(len, finite)):
        raise InputError(f"{name}: there are no points in it.")
    curves = []
    for k, (trace, points) in enumerate(zip(traces, finite, strict=True), 1):
        if not len(points):
            continue
        every = np.concatenate(finite)
        x, y = _axis(every[:, 0], trace.abscissa), _axis(every[:, 1], trace.quantity)
        label = (
            "" if re.fullmatch(r"Default Dataset|Dataset \d+|curve \d+", trace.name) else trace.name
        )
        curves.append(Curve(trace.name or f"curve {k}", x, y, 1.0, markers=points, label=label))
    return Plot(curves, name, digitised=True)


def _datasets(text: str, delimiter: str, name: str) -> list[Trace]:
    try:
        names, pairs, *rows = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)
    except (csv.Error, ValueError) as error:
        raise InputError(f"{name}: cannot be read as CSV: {error}.") from None
    if len(names) > len(pairs):
        raise InputError(f"{name}, line 1: there are more names than columns. Has one a comma?")
    traces = []
    for j in range(0, len(pairs), 2):
        cells = [[*row[j : j + 2], "", ""][:2] for row in rows]
        lines = range(3, len(rows) + 3)
        if any(map(any, cells)):
            table = Table(positions(2), cells, name, lines, semicolons=delimiter == ";")
            traces.append(Trace("".join(names[j : j + 1]).strip(), traces_of(table)[0].points))
    return traces


def _axis(values: Array, title: str) -> Axis:
    """Logarithmic if they span decades and are spread more evenly so."""
    low, high = float(values.min()), float(values.max())
    log = False
    if low > 0 and high > 30 * low:
        middle = float(np.median(values))
        even = np.log(middle / low) / np.log(high / low)
        log = bool(abs(even - 0.5) < abs((middle - low) / (high - low) - 0.5))
    if log:
        spare = (high / low) ** 0.05
        return Axis(low / spare, high * spare, SIDE, True, title)
    # The picture's axis was longer than what a nearly level curve covers of it.
    spare = max(0.05 * (high - low), 0.1 * max(abs(low), abs(high)) - (high - low) / 2) or 1
    return Axis(low - spare, high + spare, SIDE, False, title)
