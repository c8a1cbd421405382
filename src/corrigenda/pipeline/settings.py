"""The workflow's configuration: which papers to run, and where they are."""

import re
from collections.abc import Iterable, Sequence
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
    """Bundled ids, paper folders or documents, in the order of the report."""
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


def is_document(reference: str, base: Path, home: Path = HOME) -> bool:
    """Whether a PAPER argument names a document to scan: a file, or a folder of LaTeX."""
    path = base / reference
    if path.is_file():
        return path.name != "paper.yaml"
    is_paper = (path / "paper.yaml").is_file() or (
        home / "config/papers" / reference / "paper.yaml"
    ).is_file()
    return not is_paper and any(path.glob("*.tex"))


def identities(documents: Sequence[str], taken: Iterable[str] = ()) -> list[str]:
    """An id for each, distinct even where file names ignore case."""
    chosen, used = [], {name.casefold() for name in taken}
    for document in documents:
        stem = name = re.sub(r"\W+", "_", Path(document).stem).strip("_")[:60] or "paper"
        count = 1
        while name.casefold() in used:
            count += 1
            name = f"{stem}_{count}"
        chosen.append(name)
        used.add(name.casefold())
    return chosen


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
        f"{reference}: neither a folder, a document nor a bundled paper. {nearest(reference, ids)}"
    )
