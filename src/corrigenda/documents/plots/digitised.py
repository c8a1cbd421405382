"""Points that were taken from a picture of a plot, as WebPlotDigitizer exports them."""

import csv
import io
import re
from dataclasses import replace

import numpy as np

from corrigenda.audit.curves.plot import Array, Axis, Curve, Plot
from corrigenda.audit.curves.traces import Trace, traces_of
from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.readers import parse_table
from corrigenda.audit.tables.readers.decoding import decode
from corrigenda.audit.tables.table import Table, positions

# The points are laid out on a square of this side, on which one point is their assumed error.
SIDE = 200

# The export of all datasets has a line of names over one of X and Y, here maybe edited since.
_DATASETS = re.compile(r'^.*\n(?=.*[xy].*[xy]) *"?[xy]"? *([,;\t]) *"?[xy]\b', re.I | re.M)


def digitised_plot(data: bytes, name: str, encoding: str | None = None) -> Plot:
    """Also takes x and y alone, with or without a header, and `curve,x,y`."""
    text = decode(data, name, encoding)
    if found := _DATASETS.search(text, 0, 2**14):
        line = text.count("\n", 0, found.start()) + 1
        traces = _datasets(text[found.start() :], found[1], name, line)
    else:
        table = parse_table(data, name, encoding=encoding)
        traces = traces_of(table)
        if len(table.header) == 2:
            traces = [trace._replace(name="", quantity=trace.name) for trace in traces]
    finite = [trace.points[(abs(trace.points) < 1e200).all(axis=1)] for trace in traces]
    if not any(map(len, finite)):
        raise InputError(f"{name}: there are no points in it.")
    across, up = map(_axis, np.concatenate(finite).T)
    curves = []
    for k, (trace, points) in enumerate(zip(traces, finite, strict=True), 1):
        if not len(points):
            continue
        x, y = replace(across, title=trace.abscissa), replace(up, title=trace.quantity)
        label = (
            "" if re.fullmatch(r"Default Dataset|Dataset \d+|curve \d+", trace.name) else trace.name
        )
        curves.append(Curve(trace.name or f"curve {k}", x, y, 1.0, markers=points, label=label))
    return Plot(curves, name, digitised=True)


def _datasets(text: str, delimiter: str, name: str, line: int) -> list[Trace]:
    """The text starts at the names, on that line of the file."""
    try:
        names, axes, *rows = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)
    except (csv.Error, ValueError) as error:
        raise InputError(f"{name}: cannot be read as CSV: {error}.") from None
    letters = "".join({"x": "x", "y": "y"}.get(cell.strip().lower(), " ") for cell in axes)
    if letters.replace("xy", "").strip():
        raise InputError(f"{name}, line {line + 1}: each column X needs its Y beside it.")
    if any(map(str.strip, names[len(axes) :])):
        raise InputError(f"{name}, line {line}: more names than columns. Has one a comma in it?")
    traces = []
    for j in (j for j, letter in enumerate(letters) if letter == "x"):
        cells = [[*map(str.strip, row[j : j + 2]), "", ""][:2] for row in rows]
        if any(map(all, cells)):
            lines = range(line + 2, line + 2 + len(rows))
            table = Table(positions(2), cells, name, lines, semicolons=delimiter == ";")
            traces.append(Trace("".join(names[j : j + 1]).strip(), traces_of(table)[0].points))
    return traces


def _axis(values: Array) -> Axis:
    """Logarithmic if they span decades and are spread more evenly so."""
    low, high = float(values.min()), float(values.max())
    log = False
    if low > 1e-100 and high > 30 * low:
        middle = float(np.median(values))
        even = np.log(middle / low) / np.log(high / low)
        log = bool(abs(even - 0.5) < abs((middle - low) / (high - low) - 0.5))
    if log:
        spare = (high / low) ** 0.05
        return Axis(low / spare, high * spare, SIDE, log=True)
    # The picture's axis was longer than what a nearly level curve covers of it.
    spare = max(0.05 * (high - low), 0.1 * max(abs(low), abs(high)) - (high - low) / 2) or 1
    return Axis(low - spare, high + spare, SIDE)
