"""Draws a paper's figures in the house style."""

import io
from pathlib import Path
from typing import Any

import matplotlib
from cycler import cycler
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

from corrigenda.audit.tables.table import Table
from corrigenda.folder.load import PaperFolder
from corrigenda.pipeline import files
from corrigenda.pipeline.compute import as_table
from corrigenda.pipeline.functions import blame, call, running
from corrigenda.pipeline.store import table_text

# Okabe and Ito's palette for colour-blind readers, without its faint yellow.
PALETTE = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"]

STYLE: Any = {
    "axes.prop_cycle": cycler(color=PALETTE),
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 10,
    "figure.figsize": (5.5, 3.6),
    "figure.constrained_layout.use": True,
    "font.size": 9,
    "image.cmap": "cividis",
    "legend.frameon": False,
    "lines.linewidth": 1.5,
    "lines.markersize": 5,
    # Without a salt, the ids inside an SVG differ from run to run.
    "svg.hashsalt": "corrigenda",
}


def run(folder: PaperFolder) -> dict[Path, str]:
    outputs = {}
    for name in (name for name, figure in folder.paper.figures.items() if figure.python):
        image, data = draw(folder, name)
        outputs[files.result(folder.paper.id, "figures", name, "svg")] = image.decode()
        if data:
            outputs[files.result(folder.paper.id, "figures", name)] = table_text(data)
    return outputs


def draw(folder: PaperFolder, name: str, form: str = "svg") -> tuple[bytes, Table | None]:
    """The image, and the data that it plots."""
    entry, image = folder.paper.figures[name], io.BytesIO()
    reference = str(entry.python)
    with blame(folder, "figures", name), matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(STYLE)
        figure = Figure()
        data = call(folder, reference, {"figure": figure}, may_see_printed=True)
        with running(folder, reference):
            _lay_out(figure)
            figure.savefig(image, format=form, dpi=130, metadata={"Date": None, "Creator": None})
        return image.getvalue(), None if entry.role == "schematic" else as_table(data, reference)


def _lay_out(figure: Figure) -> None:
    """Left to savefig, the layout would cost a whole drawing of its own."""
    if layout := figure.get_layout_engine():
        # Text is then measured as the SVG will have it.
        FigureCanvasSVG(figure)
        figure.set_dpi(72)
        with matplotlib.rc_context({"figure.constrained_layout.use": False}):
            layout.execute(figure)
            figure.set_layout_engine(None)
