"""The commands that start from a document."""

from pathlib import Path
from typing import Annotated

import typer

from corrigenda.cli.common import finish


def new(directory: Annotated[Path, typer.Argument(metavar="DIR")]) -> None:
    """Write a small working paper folder to edit."""
    from corrigenda.runner.new import new_paper

    finish(lambda: new_paper(directory))
