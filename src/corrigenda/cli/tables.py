"""The command on one table."""

from pathlib import Path
from typing import Annotated

import typer

from corrigenda.cli.common import Format, finish


def diff(
    printed: Annotated[
        Path, typer.Argument(metavar="PRINTED", help="The table or plot: FILE or DOCUMENT#ITEM.")
    ],
    computed: Annotated[Path, typer.Argument(metavar="COMPUTED", help="Your solver's table.")],
    keys: Annotated[
        str, typer.Option(metavar="A,B", help="Columns that identify a row; by default the first.")
    ] = "",
    unit: Annotated[
        list[str] | None, typer.Option(metavar="P", help="A unit that may follow a number.")
    ] = None,
    form: Annotated[Format, typer.Option("--format")] = Format.table,
    decimal: Annotated[
        list[str] | None, typer.Option(metavar="point|comma", help="The decimal mark.")
    ] = None,
    encoding: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Such as gb18030 or windows-1252.")
    ] = None,
    sheet: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="The sheet of a workbook, or which of a file's tables."),
    ] = None,
    column: Annotated[
        list[str] | None, typer.Option(metavar="PRINTED=COMPUTED", help="Pair two columns.")
    ] = None,
    row: Annotated[
        list[str] | None, typer.Option(metavar="PRINTED=COMPUTED", help="Pair two rows.")
    ] = None,
    rtol: Annotated[
        float, typer.Option(metavar="R", help="Near within this fraction, such as 0.005.")
    ] = 0,
    atol: Annotated[float, typer.Option(metavar="A", help="Near within this difference.")] = 0,
    exact: Annotated[bool, typer.Option("--exact", help="Nothing is near.")] = False,
) -> None:
    """Audit one table or plot against a computed table. Runs no code.

    For a plot, --keys names the computed x, and --column pairs a curve with a column.

    Give --decimal, --encoding or --sheet once for both files, or twice for PRINTED and then
    COMPUTED, with `auto` for a file that needs none.
    """
    from corrigenda.audit.numbers.allowance import Tolerance
    from corrigenda.runner.diff import run_diff

    columns = [key.strip() for key in keys.split(",") if key.strip()]
    reading = decimal or (), encoding or (), sheet or (), column or (), row or ()

    def command() -> int:
        tolerance = Tolerance(rtol, atol, exact=exact)
        return run_diff(printed, computed, columns, unit or (), form.value, *reading, tolerance)

    finish(command)
