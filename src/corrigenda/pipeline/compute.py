"""Gets an item's computed table from its Python function, its command or its file."""

import itertools
import numbers
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.compare import plain_columns
from corrigenda.audit.tables.table import Table
from corrigenda.documents.tables import load_table, table_from_bytes
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.rounded import intervals
from corrigenda.pipeline import files
from corrigenda.pipeline.file_source import table_in_file
from corrigenda.pipeline.functions import SolverError, blame, call, inputs_taken
from corrigenda.pipeline.isolation import unreadable
from corrigenda.pipeline.store import table_text
from corrigenda.pipeline.supervisor import ending

# These judge the printed results, rather than being judged against them.
SEE_PRINTED = ("referees", "studies")
# Each corner is a run of the solver, so past this many rounded inputs they vary only one by one.
_MOST_FOR_CORNERS = 4


def compute(
    folder: PaperFolder, section: str, name: str, instead: Mapping[str, Any] | None = None
) -> Table:
    """`instead` gives other values for some of the inputs."""
    read = _produce(folder, section, name, instead)
    with blame(folder, section, name):
        return read()


def _produce(
    folder: PaperFolder, section: str, name: str, instead: Mapping[str, Any] | None = None
) -> Callable[[], Table]:
    """Runs the solver, and returns what reads its result."""
    item = folder.computed(section)[name]
    with blame(folder, section, name):
        if file := item.file:
            if section == "tables":
                return lambda: _plain(table_in_file(folder, name, file))
            return lambda: _plain(load_table(file, folder.path, full_precision=True))
        if command := item.command:
            output = _run(folder, command)
            return lambda: _plain(table_from_bytes(output, f"the output of {command[0]}"))
        reference = str(item.python)
        result = call(folder, reference, instead, may_see_printed=section in SEE_PRINTED)
    return lambda: (_as_values if section == "values" else as_table)(result, reference)


def _as_values(result: Any, reference: str) -> Table:
    if not isinstance(result, Mapping):
        raise InputError(f"{reference} should return a dict of numbers by name.")
    return as_table({"name": list(result), "value": list(result.values())}, reference)


def compute_ends(folder: PaperFolder, section: str, name: str) -> dict[str, list[Table]]:
    """The item's table at both ends of each rounded input that its function takes."""
    ranges, item = intervals(folder), folder.computed(section).get(name)
    if not (ranges and item and item.python and section in ("tables", "values")):
        return {}
    with blame(folder, section, name):
        rounded = [each for each in inputs_taken(folder, item.python) if each in ranges]
    groups = [[each] for each in rounded]
    if 1 < len(rounded) <= _MOST_FOR_CORNERS:
        groups.append(rounded)
    ends: dict[str, list[Table]] = {}
    for group in groups:
        for corner in itertools.product(*(ranges[each] for each in group)):
            instead = dict(zip(group, corner, strict=True))
            try:
                table = compute(folder, section, name, instead)
            except (InputError, SolverError) as error:
                # Such as a Poisson's ratio past 0.5.
                print(f"No result for {instead}: {error}", file=sys.stderr)
            else:
                ends.setdefault(" and ".join(group), []).append(table)
    return ends


def compute_sections(folder: PaperFolder, sections: Iterable[str]) -> dict[Path, str]:
    """The computed table of every item, as the text of its file."""
    outputs = {}
    for section in sections:
        for name in folder.computed(section):
            print(f"Computing {section}.{name}", flush=True)
            read = _produce(folder, section, name)
            try:
                with blame(folder, section, name):
                    table = read()
            except InputError as error:
                # A study has no check that could carry the error.
                if section == "studies":
                    raise
                table = unreadable(folder, error)
            outputs[files.result(folder.paper.id, section, name)] = table_text(table)
    return outputs


def as_table(result: Any, reference: str) -> Table:
    """From a dict of columns, a list of rows that are dicts, or a data frame."""
    if isinstance(result, list) and all(isinstance(row, Mapping) for row in result):
        header = dict.fromkeys(name for row in result for name in row)
        result = {name: [row.get(name) for row in result] for name in header}
    if not hasattr(result, "items"):
        raise InputError(
            f"{reference} should return a dict of columns or a list of dicts, "
            f"not {type(result).__name__}."
        )
    columns = {str(name): _column(values, name, reference) for name, values in result.items()}
    lengths = {name: len(column) for name, column in columns.items()}
    if len(set(lengths.values())) > 1:
        raise InputError(f"{reference} returned columns of different lengths: {lengths}.")
    if not any(lengths.values()):
        raise InputError(f"{reference} returned no rows.")
    rows = [list(row) for row in zip(*columns.values(), strict=True)]
    return Table(list(columns), rows, reference, decimal=".")


def _plain(table: Table) -> Table:
    """With its numbers in plain digits, whatever the notation of the program that wrote it."""
    return as_table(plain_columns(table), table.source)


def _column(values: Any, name: str, reference: str) -> list[str]:
    values = _unboxed(values)
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise InputError(f"{reference} returned a single value as the column {name!r}, not a list.")
    texts = []
    for value in map(_unboxed, values):
        if value is None or isinstance(value, str):
            texts.append(value or "")
        elif isinstance(value, numbers.Integral):
            texts.append(str(int(value)))
        elif isinstance(value, numbers.Real | Decimal):
            texts.append(repr(float(value)))
        else:
            kind = type(value).__name__
            raise InputError(f"{reference} returned a {kind} in {name!r}, not a real number.")
    return texts


def _unboxed(value: Any) -> Any:
    if hasattr(value, "magnitude") and hasattr(value, "units"):
        # A pint quantity keeps its unit, as text.
        size, unit = _unboxed(value.magnitude), f"{value.units:~}"
        texts = [
            f"{each!r} {unit}".strip() for each in (size if isinstance(size, list) else [size])
        ]
        return texts if isinstance(size, list) else texts[0]
    return value.tolist() if hasattr(value, "tolist") else value


def _run(folder: PaperFolder, command: list[str]) -> bytes:
    program, *arguments = command
    # Many systems have no `python` on the path, and ours has the numerical libraries.
    executable = sys.executable if program == "python" else program
    if "/" not in executable and not shutil.which(executable):
        raise InputError(
            f"the program {program!r} is not on the path. Give the program and each argument as "
            "separate entries of the list, and write ./name for a program in the folder."
        )
    try:
        finished = subprocess.run(
            [executable, *arguments],
            cwd=folder.path,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            check=False,
        )
    except OSError as error:
        raise InputError(f"cannot run {program!r}: {error.strerror}.") from None
    if finished.returncode:
        print(finished.stdout.decode(errors="replace"), file=sys.stderr)
        raise SolverError(f"`{' '.join(command)}` {ending(finished.returncode)}")
    return finished.stdout
