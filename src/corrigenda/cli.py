"""The command line. Each command imports what it needs only when it runs, to start quickly."""

import io
import os
import sys
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from corrigenda.audit.errors import InputError

app = typer.Typer(
    help="Recompute what a paper prints, and say what holds.",
    epilog="Exit status: 0 fine; 1 a mismatch or a changed finding; 2 bad input or a failed job.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

Papers = Annotated[
    list[str] | None,
    typer.Argument(metavar="PAPER", help="Bundled ids or folders; by default all five."),
]
Out = Annotated[Path, typer.Option(metavar="DIR", help="Where results/ and report/ go.")]
Cores = Annotated[int | None, typer.Option(min=1, metavar="N", help="By default all of them.")]
Verbose = Annotated[bool, typer.Option("--verbose", help="Show Snakemake's own log.")]


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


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


@app.command()
def run(
    context: typer.Context,
    papers: Papers = None,
    out: Out = Path(),
    cores: Cores = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Fail on any mismatch, recorded or not.")
    ] = False,
    verbose: Verbose = False,
) -> None:
    """Audit papers and write the report.

    This runs the code in each paper's folder. Arguments after -- go to Snakemake.
    """
    from corrigenda.runner.engine import Options
    from corrigenda.runner.run import run

    _finish(lambda: run(papers or (), out, Options(cores, context.obj, verbose), strict))


@app.command()
def record(
    context: typer.Context,
    papers: Papers = None,
    out: Out = Path(),
    cores: Cores = None,
    verbose: Verbose = False,
) -> None:
    """Run, then record the current mismatches in paper.yaml.

    Commentary that is already written is kept.
    """
    from corrigenda.runner.engine import Options
    from corrigenda.runner.run import record

    _finish(lambda: record(papers or (), out, Options(cores, context.obj, verbose)))


@app.command()
def check(
    paper: Annotated[str, typer.Argument(metavar="PAPER", help="A bundled id or a folder.")],
    items: Annotated[list[str], typer.Argument(metavar="ITEM", help="Such as table1 or eq38.")],
) -> None:
    """Recompute single items of a paper and print their checks.

    This runs the paper's code, writes nothing, and exits 1 on any mismatch.
    """
    from corrigenda.runner.items import check_items

    _finish(lambda: check_items(paper, items))


@app.command()
def diff(
    printed: Annotated[Path, typer.Argument(metavar="PRINTED", help="The table as printed.")],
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
        list[str] | None, typer.Option(metavar="NAME", help="The sheet of a workbook.")
    ] = None,
) -> None:
    """Audit one table against a computed one. Runs no code.

    Give --decimal, --encoding or --sheet once for both files, or twice for PRINTED and then
    COMPUTED, with `auto` for a file that needs none.
    """
    from corrigenda.runner.diff import run_diff

    columns = [key.strip() for key in keys.split(",") if key.strip()]
    reading = decimal or (), encoding or (), sheet or ()
    _finish(lambda: run_diff(printed, computed, columns, unit or (), form.value, *reading))


@app.command()
def new(directory: Annotated[Path, typer.Argument(metavar="DIR")]) -> None:
    """Write a small working paper folder to edit."""
    from corrigenda.runner.new import new_paper

    _finish(lambda: new_paper(directory))


def _finish(command: Callable[[], int]) -> NoReturn:
    try:
        status = command()
        sys.stdout.flush()
    except InputError as error:
        print(f"Error: {error}", *getattr(error, "__notes__", ()), sep="\n", file=sys.stderr)
        status = 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 141
    except OSError as error:
        print(f"Error: {error.filename or 'output'}: {error.strerror}.", file=sys.stderr)
        status = 2
    except KeyboardInterrupt:
        print("\nInterrupted. The same command carries on from here.", file=sys.stderr)
        status = 130
    raise typer.Exit(status)


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    arguments, passed_on = sys.argv[1:], []
    if arguments[:1] in (["run"], ["record"]) and "--" in arguments:
        split = arguments.index("--")
        arguments, passed_on = arguments[:split], arguments[split + 1 :]
    app(arguments, prog_name="corrigenda", obj=passed_on)
