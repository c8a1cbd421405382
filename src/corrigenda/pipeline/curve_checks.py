"""Hands a figure of a paper, with its computed curves, to the audit."""

from collections.abc import Callable

from corrigenda.audit.curves.comparison import Compared, compare_plot
from corrigenda.audit.numbers.allowance import Tolerance
from corrigenda.audit.tables.table import Table
from corrigenda.documents.plots.loading import load_plot
from corrigenda.documents.tables import load_table
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.recorded import Finding
from corrigenda.pipeline.functions import blame
from corrigenda.pipeline.isolation import alone


def check_figure(
    folder: PaperFolder, name: str, plotted: Callable[[], Table | None]
) -> tuple[list[Finding], list[Compared]]:
    """`plotted` gives what the figure's function returned."""
    figure, compared = folder.paper.figures[name], list[Compared]()
    given = figure.tolerance
    tolerance = Tolerance(given.rtol, given.atol, given.reason, given.exact)

    def findings() -> list[Finding]:
        table = None if figure.file else plotted()
        with blame(folder, "figures", name):
            table = table or load_table(str(figure.file), folder.path, full_precision=True)
            plot = load_plot(str(figure.printed), folder.path)
            compared.extend(compare_plot(plot, table, figure.keys, figure.columns, tolerance))
        return [Finding("curve", name, each.check) for each in compared]

    return alone(folder, "curve", name, findings), compared
