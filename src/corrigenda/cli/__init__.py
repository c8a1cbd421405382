"""The command line. Each command imports what it needs only when it runs, to start quickly."""

import io
import sys
from typing import Annotated

import typer

from corrigenda.cli import documents, papers, tables

app = typer.Typer(
    help="Recompute what a paper prints, and say what holds.",
    epilog="Exit status: 0 fine; 1 a mismatch or a changed finding; 2 bad input or a failed job.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

_COMMANDS = (
    *(documents.scan, documents.show, documents.new),
    *(tables.diff, papers.run, papers.record, papers.check),
)
for _command in _COMMANDS:
    app.command()(_command)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"corrigenda {version('corrigenda')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    pass


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    arguments, passed_on = sys.argv[1:], []
    if arguments[:1] in (["run"], ["record"]) and "--" in arguments:
        split = arguments.index("--")
        arguments, passed_on = arguments[:split], arguments[split + 1 :]
    app(arguments, prog_name="corrigenda", obj=passed_on)
