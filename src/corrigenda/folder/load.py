"""Reads and validates a paper folder, without running any of its code."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from pydantic import ValidationError

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.tables.readers.decoding import decode
from corrigenda.documents.references import split_reference
from corrigenda.folder.givens import is_condition, named
from corrigenda.folder.messages import explain, nearest
from corrigenda.folder.schema.items import Computed
from corrigenda.folder.schema.paper import COMPUTED_SECTIONS, FORMAT, Paper
from corrigenda.folder.yaml_tree import Node, parse_yaml

# Text copied from a web page has no-break spaces where YAML needs plain ones.
_SPACING = re.compile(r"^[ \xa0]+|(?<=[:,-])\xa0", re.MULTILINE)

MAX_BYTES = 2_000_000
RESERVED_INPUTS = ("figure", "draw", "printed")


@dataclass(frozen=True)
class PaperFolder:
    path: Path
    paper: Paper
    text: str
    tree: Node
    line_end: str

    @property
    def file(self) -> Path:
        return self.path / "paper.yaml"

    def error(self, location: tuple[str | int, ...], cause: str) -> InputError:
        """An error at the given place in paper.yaml."""
        place = ".".join(map(str, location))
        return InputError(f"{self.file}, line {self.tree.line_of(*location)}: {place}: {cause}")

    def computed(self, section: str) -> dict[str, Computed]:
        """The items of a section that have something to compute."""
        items: dict[str, Computed] = getattr(self.paper, section)
        return {name: item for name, item in items.items() if item.has_solver}


def load_paper(path: Path) -> PaperFolder:
    path = path.resolve()
    data = _read(path / "paper.yaml")
    text = _SPACING.sub(lambda run: " " * len(run[0]), decode(data, str(path / "paper.yaml"), None))
    paper, tree = parse_paper(text, str(path / "paper.yaml"))
    folder = PaperFolder(path, paper, text, tree, "\r\n" if b"\r" in data else "\n")
    _check_references(folder)
    return folder


def parse_paper(text: str, source: str) -> tuple[Paper, Node]:
    tree = parse_yaml(text, source)
    data = tree.text()
    if not isinstance(data, dict):
        raise InputError(
            f"{source}, line {tree.line}: expected lines such as `format: 1` and `title: ...`."
        )
    version = data.get("format")
    if isinstance(version, str) and version.isdecimal() and int(version[:9]) > FORMAT:
        raise InputError(
            f"{source}, line {tree.line_of('format')}: format {version} is newer than this "
            f"Corrigenda reads (up to {FORMAT}). Upgrade Corrigenda."
        )
    inputs = tree.child("inputs")
    if inputs and isinstance(inputs.value, dict):
        for name, entry in inputs.value.items():
            if value := entry.child("value"):
                data["inputs"][name]["value"] = value.typed()
    try:
        return Paper.model_validate(data), tree
    except ValidationError as error:
        raise InputError(explain(error, Paper, tree, source)) from None


def _read(file: Path) -> bytes:
    try:
        with file.open("rb") as stream:
            data = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{file}: {error.strerror}.") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"{file}: larger than the limit of {MAX_BYTES:,} bytes.")
    return data


def _check_references(folder: PaperFolder) -> None:
    paper = folder.paper
    for name in paper.inputs:
        if name in RESERVED_INPUTS or not name.isidentifier():
            raise folder.error(
                ("inputs", name),
                "name an input like a Python variable, other than " + ", ".join(RESERVED_INPUTS),
            )
    files = {("tables", name, "printed"): table.printed for name, table in paper.tables.items()}
    for name, figure in paper.figures.items():
        if figure.is_compared:
            named = {"printed": figure.printed, "file": figure.file}
            files |= {("figures", name, key): text for key, text in named.items() if text}
    for section in COMPUTED_SECTIONS:
        for name, item in folder.computed(section).items():
            if item.file:
                files[section, name, "file"] = item.file
    for location, reference in files.items():
        file, _ = split_reference(reference, folder.path)
        # A LaTeX document may be a folder.
        if not file or not os.path.exists(folder.path / file):
            present = sorted(path.name for path in folder.path.iterdir() if path.is_file())
            raise folder.error(location, f"there is no file {file!r}. {nearest(file, present)}")
    for name, table in paper.tables.items():
        if table.file and _same_table(table.file, table.printed, folder.path):
            raise folder.error(("tables", name, "file"), "this compares a table with itself.")
    for name, figure in paper.figures.items():
        given = [split_reference(t, folder.path)[0] for t in (figure.file, figure.printed) if t]
        if figure.file and (folder.path / given[0]).samefile(folder.path / given[1]):
            raise folder.error(("figures", name, "file"), "this compares a figure with itself.")
    _check_givens(folder)
    for index, pattern in enumerate(paper.depends):
        if Path(pattern).is_absolute() or not _matches(folder.path, pattern):
            cause = f"{pattern!r} matches no file. Give a pattern relative to the paper's folder."
            raise folder.error(("depends", index), cause)


def _check_givens(folder: PaperFolder) -> None:
    for name, equation in folder.paper.equations.items():
        for part, formula in equation.formulas().items():
            own = ("parts", part) if part and equation.parts[part].given else ()
            for entry in formula.given or ():
                try:
                    if (name, part) in named(folder.paper, entry):
                        raise InputError("an equation cannot follow from itself.")
                    if is_condition(entry) and parse(entry).kind != "relation":
                        raise InputError(f"give {entry!r} as conditions of their own.")
                except InputError as error:
                    raise folder.error(("equations", name, *own, "given"), str(error)) from None


def _matches(base: Path, pattern: str) -> bool:
    try:
        return any(base.glob(pattern))
    except (ValueError, IndexError, AttributeError, OSError):  # as glob takes "", "." or "a**"
        return False


def _same_table(one: str, other: str, base: Path) -> bool:
    (file, part), (other_file, other_part) = (split_reference(text, base) for text in (one, other))
    if not (base / file).samefile(base / other_file):
        return False
    if part == other_part:
        return True
    from corrigenda.documents.tables import load_table

    # One table may go by its number, by its label, or as the only one in its document.
    first, second = load_table(one, base), load_table(other, base)
    return first.rows == second.rows and first.places == second.places
