"""Records what this process imports, opens, lists and looks for, wherever it lies."""

import contextlib
import functools
import importlib.util
import json
import os
import site
import sys
import sysconfig
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from corrigenda.pipeline.currency.facts import ABSENT, UNSETTLED, Aspect, Fact, signature, state
from corrigenda.pipeline.files import LOADED, PACKAGE

# The events after which files are read out of our sight.
_LEAVES_PYTHON = {
    *("subprocess.Popen", "os.system", "os.exec", "os.posix_spawn", "os.spawn"),
    *("os.fork", "os.forkpty", "ctypes.dlopen", "sqlite3.connect"),
}
# Compiled packages that leave the opening of files to Python, and the parts of them that do not.
_OPEN_THROUGH_PYTHON = {
    *("numpy", "scipy", "pandas", "matplotlib", "PIL", "kiwisolver", "contourpy", "fontTools"),
    *("pydantic_core", "yaml", "markupsafe", "gmpy2", "charset_normalizer"),
}
_OPEN_THEMSELVES = ("scipy.io._fast_matrix_market", "multiprocessing.popen_")

_OWN = f"{PACKAGE}/"
_LIBRARIES = tuple(f"{place}/" for place in (*site.getsitepackages(), site.getusersitepackages()))
_STANDARD_LIBRARY = sysconfig.get_path("stdlib") + "/"
_NO_FILES = ("/dev/", "/proc/", "/sys/")


class Watch:
    """Starts when it is made. An audit hook cannot be removed, so a process makes only one."""

    def __init__(self, on_call: Callable[[tuple[Any, ...]], None] | None = None) -> None:
        """`on_call` gets the arguments with which a program, library or database is called on."""
        self._on_call = on_call
        self._called = False
        self._states: dict[Fact, str] = {}
        self._signatures: dict[str, str] = {}
        self._written: set[str] = set()
        self._new_folders: tuple[str, ...] = ()
        self._looking = threading.local()
        self._watching = True
        # A forked worker inherits the hook, and reports here what it reads.
        self._process = os.getpid()
        self._from_workers = tempfile.TemporaryFile("a+b", buffering=0)  # noqa: SIM115
        self._earlier_modules = set(sys.modules)
        for path in _module_files(self._earlier_modules):
            # Versions vouch for the libraries that Corrigenda itself loads.
            if _aspect_of_file(path) == "content":
                self._note("content", path)
                if os.path.exists(path) and os.stat(path).st_ctime > LOADED:
                    self._states["content", path] = UNSETTLED
        sys.addaudithook(self._hear)
        # Python announces no stat, yet that is how a program asks whether a file is there.
        for name in ("stat", "lstat", "access"):
            setattr(os, name, self._probing(getattr(os, name)))

    def stop(self) -> dict[Fact, str]:
        self._watching = False
        for path in _module_files(sys.modules.keys() - self._earlier_modules):
            self._note_file(path)
        with self._from_workers as reports:
            reports.seek(0)
            for aspect, path, seen, signed in map(json.loads, reports.read().splitlines()):
                self._states.setdefault((aspect, path), seen)
                if signed:
                    self._signatures.setdefault(path, signed)
        states: dict[Fact, str] = {}
        for (aspect, path), seen in self._states.items():
            if path in self._written and seen == ABSENT:
                # A cache: the job looked for it and then made it.
                states["content", path] = state("content", path)
            elif aspect == "content" and signature(path) != self._signatures[path]:
                states[aspect, path] = UNSETTLED
            else:
                states[aspect, path] = seen
        return states

    @property
    def saw_everything(self) -> bool:
        loaded = (name for name in sys.modules.copy() if name not in self._earlier_modules)
        return not self._called and not any(map(_reads_unseen, loaded))

    def _hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event not in _EVENTS or not self._is_listening():
            return
        with self._unheard():
            if event in _LEAVES_PYTHON:
                # Importing ctypes opens the interpreter itself, as None.
                if arguments != (None,):
                    self._called = True
                    if self._on_call:
                        self._on_call(arguments)
            elif event == "import":
                for place in arguments[2] or ():
                    self._note("modules", _absolute(place))
            else:
                importing = sys._getframe(1).f_code.co_filename.startswith("<frozen importlib")
                path = _absolute("." if arguments[0] is None else arguments[0])
                self._on_path(event, path, arguments, importing)

    def _on_path(self, event: str, path: str, arguments: tuple[Any, ...], importing: bool) -> None:
        if event == "open" and importing and "/__pycache__/" in path:
            if _aspect_of_file(path) == "content" and not path.startswith(_OWN):
                # Bytecode outlives an edit that keeps the size and the second. Refusing it
                # makes Python read the source.
                raise FileNotFoundError(path)
            with contextlib.suppress(ValueError):
                self._note_file(importlib.util.source_from_cache(path))
        elif event == "open":
            flags = arguments[2]
            if flags & (os.O_TRUNC | os.O_EXCL) or flags & os.O_ACCMODE == os.O_WRONLY:
                # After an append, what was there before can still be read.
                if not (flags & os.O_APPEND and os.path.exists(path)):
                    self._written.add(path)
            else:
                self._note_file(path)
        elif event == "os.rename":
            self._note_file(path)
            self._written.add(_absolute(arguments[1]))
        elif event == "os.mkdir":
            if not os.path.exists(path):
                self._new_folders += (f"{path}/",)
                self._states.pop(("presence", path), None)
        elif event == "os.chdir":
            self._note("presence", path)
        else:
            self._note("modules" if importing else "listing", path)

    def _probing(self, function: Callable[..., Any]) -> Callable[..., Any]:
        @functools.wraps(function)
        def probe(path: Any, *arguments: Any, **options: Any) -> Any:
            if self._is_listening():
                with self._unheard():
                    self._note("presence", _absolute(path))
            return function(path, *arguments, **options)

        for supported in (os.supports_fd, os.supports_dir_fd, os.supports_follow_symlinks):
            if function in supported:
                supported.add(probe)
        return probe

    def _note_file(self, path: str) -> None:
        if aspect := _aspect_of_file(path):
            self._note(aspect, path)

    def _note(self, aspect: Aspect, path: str) -> None:
        if not path or (aspect, path) in self._states or path in self._written:
            return
        if f"{path}/".startswith(self._new_folders):
            return
        if aspect not in ("content", "library") and (
            _aspect_of_file(f"{path}/") != "content" or f"{path}/".startswith(_OWN)
        ):
            return
        if aspect == "content":
            self._signatures[path] = signature(path)
        seen = self._states[aspect, path] = state(aspect, path)
        if os.getpid() != self._process:
            report = aspect, path, seen, self._signatures.get(path)
            self._from_workers.write(f"{json.dumps(report)}\n".encode())

    def _is_listening(self) -> bool:
        return self._watching and not getattr(self._looking, "now", False)

    @contextlib.contextmanager
    def _unheard(self) -> Iterator[None]:
        self._looking.now = True
        try:
            yield
        finally:
            self._looking.now = False


_EVENTS = _LEAVES_PYTHON | {
    *("open", "import", "os.listdir", "os.scandir", "os.chdir", "os.mkdir", "os.rename")
}


def _aspect_of_file(path: str) -> Aspect | None:
    if path.startswith(_OWN):
        return "content"
    if path.startswith(_LIBRARIES):
        return "library"
    if path.startswith(_NO_FILES) and not path.startswith("/dev/shm/"):
        return None
    # The version of Python vouches for its own library.
    return None if path.startswith(_STANDARD_LIBRARY) else "content"


def _absolute(path: Any) -> str:
    """Links are kept, so that pointing one elsewhere is a change. A descriptor gives nothing."""
    if not isinstance(path, str | bytes | os.PathLike):
        return ""
    name = os.fsdecode(path)
    name = name if os.path.isabs(name) else os.path.join(os.getcwd(), name)
    # `link/..` is not the folder that holds the link.
    return name if ".." in name.split("/") else os.path.normpath(name)


def _module_files(names: Iterable[str]) -> Iterator[str]:
    for name in names:
        # Not getattr, which would wake a module that loads lazily.
        file = getattr(sys.modules.get(name), "__dict__", {}).get("__file__")
        if isinstance(file, str):
            yield _absolute(file)


def _reads_unseen(name: str) -> bool:
    if name.startswith(_OPEN_THEMSELVES):
        return True
    file = next(_module_files([name]), "")
    if not (file.endswith(".so") and _aspect_of_file(file)):
        return False
    # By its folder, since compiled modules also go by names outside their package.
    folders = (file.removeprefix(place) for place in _LIBRARIES if file.startswith(place))
    return next(folders, "").partition("/")[0] not in _OPEN_THROUGH_PYTHON
