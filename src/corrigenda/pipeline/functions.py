"""Finds the Python functions that paper.yaml names, and calls them with what they ask for."""

import contextlib
import copy
import importlib
import inspect
import sys
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from corrigenda.audit.errors import InputError
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.messages import nearest
from corrigenda.folder.printed import printed_columns

if TYPE_CHECKING:
    from corrigenda.audit.formulas.premises import Premises


class SolverError(Exception):
    """A paper's own code or command failed. Its traceback belongs in the log."""


@contextlib.contextmanager
def blame(folder: PaperFolder, *location: str) -> Iterator[None]:
    """Ties any complaint raised inside to this place in paper.yaml."""
    try:
        yield
    except InputError as error:
        raise folder.error(location, str(error)) from None
    except SolverError as error:
        raise SolverError(f"{'.'.join(location)}: {error}") from error.__cause__


def call(
    folder: PaperFolder,
    reference: str,
    given: Mapping[str, Any] | None = None,
    may_see_printed: bool = False,
) -> Any:
    """Calls module:function, passing by name each input that it has a parameter for."""
    function = _find(folder, reference)
    inputs = folder.paper.inputs
    # Copies, since a function that changes a list must not change it for the next.
    available = {
        name: copy.deepcopy(inputs[name].value) for name in _taken(function, inputs)
    } | dict(given or {})
    arguments: dict[str, Any] = {}
    for name, parameter in inspect.signature(function).parameters.items():
        if parameter.kind is parameter.VAR_KEYWORD:
            arguments |= available
        elif name in available:
            arguments[name] = available[name]
        elif name == "printed" and may_see_printed:
            arguments[name] = printed_columns(folder)
        elif name == "printed":
            raise InputError(f"{reference} asks for `printed`, but a solver never sees it.")
        elif parameter.default is parameter.empty:
            advice = nearest(name, [*inputs, *available])
            raise InputError(f"{reference} asks for {name!r}, which is not an input. {advice}")
    with running(folder, reference):
        return function(**arguments)


def inputs_taken(folder: PaperFolder, reference: str) -> list[str]:
    return _taken(_find(folder, reference), folder.paper.inputs)


def _taken(function: Callable[..., Any], names: Iterable[str]) -> list[str]:
    parameters = inspect.signature(function).parameters
    takes_all = any(each.kind is each.VAR_KEYWORD for each in parameters.values())
    return [name for name in names if takes_all or name in parameters]


def premises_of(folder: PaperFolder, reference: str) -> "Premises":
    from corrigenda.audit.formulas.premises import Premises

    return Premises(lambda draw: call(folder, reference, {"draw": draw}))


@contextlib.contextmanager
def running(folder: PaperFolder, reference: str) -> Iterator[None]:
    """Runs a paper's code in its folder, leaving no bytecode there and standard output clean."""
    writes_bytecode = sys.dont_write_bytecode
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(folder.path))
    try:
        with contextlib.chdir(folder.path), contextlib.redirect_stdout(sys.stderr):
            yield
    except (InputError, SolverError):
        raise
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if Path(frame.filename).is_relative_to(folder.path)]
        place = f" at {Path(own[-1].filename).name}, line {own[-1].lineno}" if own else ""
        raise SolverError(f"{reference} raised {type(error).__name__}{place}: {error}") from error
    finally:
        sys.path.remove(str(folder.path))
        sys.dont_write_bytecode = writes_bytecode


def _find(folder: PaperFolder, reference: str) -> Callable[..., Any]:
    module_name, _, name = reference.partition(":")
    with running(folder, reference):
        try:
            module = importlib.import_module(module_name)
        except ModuleNotFoundError as error:
            if not f"{module_name}.".startswith(f"{error.name}."):
                raise
            advice = nearest(module_name, sorted(path.stem for path in folder.path.glob("*.py")))
            raise InputError(f"there is no module {module_name!r}. {advice}") from None
    own = folder.path / f"{module_name}.py"
    if own.is_file() and getattr(module, "__file__", None) != str(own):
        raise InputError(f"Python has another module named {module_name!r}. Rename {own.name}.")
    if not callable(getattr(module, name, None)):
        advice = nearest(name, dict(inspect.getmembers(module, inspect.isfunction)))
        raise InputError(f"{module_name} has no function {name!r}. {advice}")
    return getattr(module, name)
