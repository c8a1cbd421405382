"""The options that commands share, and how each command ends."""

import os
import sys
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from corrigenda.audit.errors import InputError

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


def finish(command: Callable[[], int], resumes: bool = True) -> NoReturn:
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
        print(
            "\nInterrupted." + " The same command carries on from here." * resumes, file=sys.stderr
        )
        status = 130
    raise typer.Exit(status)
