"""`corrigenda new`: writes a working paper folder, a draft for a document, or the example."""

import os
import re
import shutil
from collections.abc import Iterable
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.folder.json_schema import json_schema
from corrigenda.folder.load import MAX_BYTES
from corrigenda.folder.schema.paper import Paper
from corrigenda.pipeline.files import write_atomically
from corrigenda.pipeline.settings import HOME
from corrigenda.report.terminal.documents import draft_remark, print_written, warn


def new_paper(directory: Path) -> int:
    starter = sorted(path for path in (HOME / "config/starter").iterdir() if path.is_file())
    contents = {path.name: path.read_text("utf-8") for path in starter}
    contents["paper.yaml"] = contents["paper.yaml"].replace(
        "id: starter", f'id: "{_identity(directory)}"'
    )
    _write(directory, contents)
    print_written(directory, contents)
    return 0


def copy_example(directory: Path) -> int:
    files = sorted(path for path in (HOME / "examples/cooling_fin").iterdir() if path.is_file())
    names = [path.name for path in files]
    _refuse_present(directory, names)
    directory.mkdir(parents=True, exist_ok=True)
    for path in files:
        shutil.copyfile(path, directory / path.name)
    print_written(directory, names, scan=directory / "main.tex")
    return 0


def draft_paper(directory: Path, document: str, encoding: str | None = None) -> int:
    """The document is not copied, wherever it lies: a copy would go stale in silence."""
    from corrigenda.documents.reading import read_named
    from corrigenda.documents.references import split_reference
    from corrigenda.folder.draft import draft_text
    from corrigenda.scanning.tables.survey import survey_tables

    name, wanted = split_reference(document, Path())
    if wanted:
        raise InputError(f"--from takes a whole document. Leave out #{wanted}.")
    found, names = read_named(name, encoding=encoding)
    warn(found.warnings)
    if not names.items:
        raise InputError(
            f"{name}: no table, equation or figure was found in it. "
            "Without --from, the command writes an example to edit."
        )
    if encoding and not any(item.kind == "table" for item in names.items.values()):
        raise InputError(f"{name}: paper.yaml keeps an encoding only for tables. Save it as UTF-8.")
    surveys = survey_tables(names, split=False)
    path = _path_from(directory, name)
    text = draft_text(_identity(directory), path, found, names, surveys, encoding)
    if len(text.encode()) > MAX_BYTES:
        raise InputError(
            f"{name}: its {len(names.items):,} items pass the limit of {MAX_BYTES:,} bytes for "
            "paper.yaml. Draft one chapter at a time."
        )
    _write(directory, {"paper.yaml": text})
    related = sum(bool(survey.derived) for survey in surveys.values())
    print_written(directory, ["paper.yaml"], draft_remark(name, names.items.values(), related))
    return 0


def _identity(directory: Path) -> str:
    return re.sub(r"\W+", "_", directory.resolve().name).strip("_")[:60] or "paper"


def _path_from(directory: Path, name: str) -> str:
    """Relative, so that the two can move together. A link keeps its own name."""
    path = Path(name).resolve() if os.path.isdir(name) else Path(name).absolute()
    return Path(os.path.relpath(path.parent.resolve() / path.name, directory.resolve())).as_posix()


def _write(directory: Path, contents: dict[str, str]) -> None:
    contents = contents | {".paper.schema.json": json_schema(Paper)}
    _refuse_present(directory, contents)
    for file, text in contents.items():
        write_atomically(directory / file, text)


def _refuse_present(directory: Path, files: Iterable[str]) -> None:
    if present := [file for file in files if os.path.lexists(directory / file)]:
        raise InputError(f"{directory / present[0]} exists already. Nothing was written.")
