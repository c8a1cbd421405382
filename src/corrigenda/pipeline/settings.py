"""The workflow's configuration: which papers to run, and where they are."""

from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from corrigenda.audit.errors import InputError
from corrigenda.folder.messages import nearest
from corrigenda.folder.schema.items import Strict
from corrigenda.folder.yaml_tree import parse_yaml
from corrigenda.pipeline.files import PACKAGE

# A wheel carries workflow/ and config/ inside the package; a checkout has them at its top.
INSTALLED = (PACKAGE / "bundled").is_dir()
HOME = PACKAGE / "bundled" if INSTALLED else PACKAGE.parents[1]


class Settings(Strict):
    papers: Annotated[list[str], Field(min_length=1)]
    """Bundled ids or paper folders, in the order of the report."""
    base: Path = Path()
    """The directory from which relative folders are found; by default the working directory."""
    strict: bool = False
    """Whether the CI reports fail on every mismatch, recorded or not."""
    time_limit: Annotated[float, Field(gt=0, allow_inf_nan=False)] | None = None
    """The seconds after which a paper's job is stopped; it overrides the paper's own limit."""


def default_config(home: Path = HOME) -> dict[str, Any]:
    file = home / "config/config.yaml"
    return dict(parse_yaml(file.read_text("utf-8"), str(file)).text())


def default_papers() -> list[str]:
    return list(default_config()["papers"])


def locate(reference: str, base: Path, home: Path = HOME) -> Path:
    """The folder that a PAPER argument names. One's own folder wins over a bundled id."""
    path, bundled = base / reference, home / "config/papers"
    if path.name == "paper.yaml":
        path = path.parent
    if (path / "paper.yaml").is_file():
        return path.resolve()
    ids = sorted(file.parent.name for file in bundled.glob("*/paper.yaml"))
    if reference in ids:
        return (bundled / reference).resolve()
    if path.is_dir():
        raise InputError(f"{reference}: no paper.yaml here. `corrigenda new DIR` starts a paper.")
    raise InputError(
        f"{reference}: neither a folder nor a bundled paper. {nearest(reference, ids)}"
    )
