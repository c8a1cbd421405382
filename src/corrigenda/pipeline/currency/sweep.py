"""The files that a job may have read unseen: through a command, or through compiled code."""

import glob
import itertools
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from corrigenda.documents.references import split_reference
from corrigenda.folder.load import PaperFolder
from corrigenda.pipeline.currency.facts import UNSETTLED, Fact, digest, signature, state
from corrigenda.pipeline.workspace.ownership import is_output

_SEPARATORS = re.compile(r"""[\s=,;<>|&"']+""")
# A larger folder in a command is an installation, such as /usr/include, rather than an input.
_MOST_NAMED = 1000


class Sweep:
    """Made before the job, so that it can tell which files change while the job runs."""

    def __init__(self, folder: PaperFolder) -> None:
        self._folder = folder
        self._before = {str(p): signature(str(p)) for p in unwatched_files(folder, whole=True)}
        self._named: set[str] = set()

    def note_call(self, arguments: tuple[Any, ...]) -> None:
        for path in map(str, _named(arguments, self._folder.path)):
            self._named.add(path)
            self._before.setdefault(path, signature(path))

    def states(self, whole: bool) -> dict[Fact, str]:
        """`whole` counts all of the paper's folder; `depends` and named files always count."""
        states: dict[Fact, str] = {}
        for path in self._named.union(map(str, unwatched_files(self._folder, whole))):
            content, now = state("content", path), signature(path)
            # A new file is taken to be the job's own work.
            states["content", path] = content if self._before.get(path, now) == now else UNSETTLED
        return states


def inventory(folder: PaperFolder, whole: bool) -> str:
    """Changes when such a file comes, goes or moves."""
    return digest(sorted(map(str, unwatched_files(folder, whole))))


def unwatched_files(folder: PaperFolder, whole: bool) -> set[Path]:
    found: set[Path] = set()
    if whole:
        printed = (split_reference(t.printed, folder.path)[0] for t in folder.paper.tables.values())
        found = set(_files_under(folder.path)) - {folder.file, *(folder.path / p for p in printed)}
    for pattern in folder.paper.depends:
        for path in folder.path.glob(pattern):
            found.update(_files_under(path) if path.is_dir() else [path])
    return {path for path in found if not is_scratch(folder, str(path))}


def is_scratch(folder: PaperFolder, path: str) -> bool:
    if not folder.paper.scratch:
        return False
    relative = Path(os.path.relpath(path, folder.path))
    return any(
        len(place.parts) == len(Path(pattern).parts) and place.match(pattern)
        for pattern in folder.paper.scratch
        for place in (relative, *relative.parents)
    )


def _files_under(top: Path) -> Iterator[Path]:
    """Through links too; not hidden files, environments or Corrigenda's own output."""
    visited = set()
    for place, directories, names in os.walk(top, followlinks=True):
        here = Path(place)
        if (real := here.resolve()) in visited or (here / "pyvenv.cfg").exists():
            directories.clear()
            continue
        visited.add(real)
        directories[:] = sorted(d for d in directories if d[0] != "." and d != "__pycache__")
        files = (here / name for name in names if name[0] != ".")
        yield from (file for file in files if file.is_file() and not is_output(file))


def _named(arguments: tuple[Any, ...], folder: Path) -> Iterator[Path]:
    """The files and folders that the words of a call name, such as run.sh or --mesh=../a.inp."""
    # A Popen's fourth argument is its environment, and its third the place where it runs.
    words = list(_words(arguments[:2]))
    place = Path.cwd().joinpath(*_words(arguments[2:3] if len(arguments) == 4 else ()))
    programs = filter(None, map(shutil.which, words[:1]))
    for word in {*programs, *words, *(part for w in words for part in _SEPARATORS.split(w))}:
        path = place / word
        if os.path.isfile(path) and word != sys.executable:
            yield path
        elif "*" in word:
            yield from _if_few(place / name for name in glob.iglob(word, root_dir=place))
        elif os.path.isdir(path):
            holds_too_much = (folder, Path.home(), Path(tempfile.gettempdir()))
            if not any(inner.is_relative_to(path.resolve()) for inner in holds_too_much):
                yield from _if_few(_files_under(path))


def _if_few(paths: Iterable[Path]) -> list[Path]:
    found = list(itertools.islice(paths, _MOST_NAMED + 1))
    files = [path for path in found if os.path.isfile(path) and not is_output(path)]
    return files if len(found) <= _MOST_NAMED else []


def _words(arguments: Iterable[Any]) -> Iterator[str]:
    for argument in arguments:
        if isinstance(argument, str | bytes | os.PathLike):
            yield os.fsdecode(argument)
        elif isinstance(argument, list | tuple):
            yield from _words(argument)
