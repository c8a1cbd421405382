"""`corrigenda show`: a document's items, or one of them as it is read."""

from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.columns import number_columns
from corrigenda.audit.tables.names import distinct
from corrigenda.audit.tables.table import Table
from corrigenda.documents.model import EquationItem
from corrigenda.documents.plots.recognising import names_plot
from corrigenda.documents.reading import read_named
from corrigenda.documents.references import split_reference
from corrigenda.documents.tables import table_of
from corrigenda.report.terminal.documents import print_formula, print_items, print_table, warn

# In points on paper: no drawing is more exact.
_FINEST = 0.01


def run_show(reference: str, form: str = "table", encoding: str | None = None) -> int:
    name, wanted = split_reference(reference, Path())
    if wanted and names_plot(reference, encoding=encoding):
        _show_plot(reference, form, encoding)
        return 0
    document, names = read_named(name, encoding=encoding)
    warn(document.warnings)
    if not wanted:
        print_items(name, names.items, form)
        return 0
    item = names.find(wanted)
    if isinstance(item, EquationItem):
        if item.unreadable:
            cause = item.unreadable.rstrip(".")
            raise InputError(f"{item.source}: the equation cannot be read: {cause}.")
        print_formula(wanted, item, form)
    else:
        table = table_of(item, reference)
        print_table(distinct(table.header), _in_plain_digits(table), form)
    return 0


def _show_plot(reference: str, form: str, encoding: str | None) -> None:
    from corrigenda.documents.plots.loading import load_plot

    plot = load_plot(reference, encoding=encoding)
    warn(f"{plot.source}: not read: {why}." for why in plot.refused)
    rows = []
    for curve in plot.curves:
        xs, ys = curve.points.T
        places = curve.x.texts(xs, _FINEST), curve.y.texts(ys, _FINEST)
        rows += [(curve.name, x, y) for x, y in zip(*places, strict=True)]
    print_table(("curve", "x", "y"), rows, form)


def _in_plain_digits(table: Table) -> list[list[str]]:
    """Text that is no number stays as it is."""
    try:
        columns = number_columns(table, ())
    except InputError as doubt:
        warn([f"{doubt} The cells are shown as printed."])
        return table.rows
    return [
        [
            text if column[i] is None else str(column[i])
            for text, column in zip(row, columns, strict=True)
        ]
        for i, row in enumerate(table.rows)
    ]
