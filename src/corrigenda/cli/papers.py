"""The commands on paper folders, which run their code."""

from pathlib import Path
from typing import Annotated

import typer

from corrigenda.cli.common import Cores, Out, Papers, Verbose, finish

TimeLimit = Annotated[
    float | None, typer.Option(metavar="SECONDS", help="Stop any job that takes longer.")
]


def run(
    context: typer.Context,
    papers: Papers = None,
    out: Out = Path(),
    cores: Cores = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Fail on any mismatch, recorded or not.")
    ] = False,
    verbose: Verbose = False,
    time_limit: TimeLimit = None,
) -> None:
    """Audit papers and write the report.

    This runs the code in each paper's folder. Arguments after -- go to Snakemake.
    """
    from corrigenda.runner.engine import Options
    from corrigenda.runner.run import run

    finish(lambda: run(papers or (), out, Options(cores, context.obj, verbose, time_limit), strict))


def record(
    context: typer.Context,
    papers: Papers = None,
    out: Out = Path(),
    cores: Cores = None,
    verbose: Verbose = False,
    time_limit: TimeLimit = None,
) -> None:
    """Run, then record the current mismatches in paper.yaml.

    Commentary that is already written is kept.
    """
    from corrigenda.runner.engine import Options
    from corrigenda.runner.run import record

    finish(lambda: record(papers or (), out, Options(cores, context.obj, verbose, time_limit)))


def check(
    paper: Annotated[str, typer.Argument(metavar="PAPER", help="A bundled id or a folder.")],
    items: Annotated[list[str], typer.Argument(metavar="ITEM", help="Such as table1 or eq38.")],
) -> None:
    """Recompute single items of a paper and print their checks.

    This runs the paper's code, writes nothing, and exits 1 on any mismatch.
    """
    from corrigenda.runner.items import check_items

    finish(lambda: check_items(paper, items))
