"""What a job can learn from a path, each as a text that changes when the answer does."""

import hashlib
import json
import os
import stat
from collections.abc import Callable
from typing import Literal

from corrigenda.pipeline.files import STATE

Aspect = Literal["content", "library", "presence", "listing", "modules"]
Fact = tuple[Aspect, str]

ABSENT = "absent"
# Stands for a file that changed under the job. It equals no state, so the job runs again.
UNSETTLED = "changed during the job"

# A larger file is hashed again only if its signature has changed.
_ALWAYS_HASHED = 2**20


def digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, default=str).encode()).hexdigest()


def file_digest(path: str | os.PathLike[str]) -> str:
    with open(path, "rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def signature(path: str) -> str:
    """Changes with every write, even one that is undone: no program can set ctime back."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return ABSENT
    if not stat.S_ISREG(status.st_mode):
        return "no file"
    return f"{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}:{status.st_ino}"


def state(aspect: Aspect, path: str) -> str:
    try:
        return _READERS[aspect](path)
    except (OSError, ValueError):
        return ABSENT


def holds(aspect: Aspect, path: str, recorded: str) -> bool:
    if aspect != "content":
        return state(aspect, path) == recorded
    content, _, then = recorded.partition("@")
    return then == signature(path) or state(aspect, path).partition("@")[0] == content


def _content(path: str) -> str:
    status = os.stat(path)
    if not stat.S_ISREG(status.st_mode):
        return "no file"
    shortcut = f"@{signature(path)}" if status.st_size > _ALWAYS_HASHED else ""
    return file_digest(path) + shortcut


def _library(path: str) -> str:
    """Hashing the thousand files of numpy and scipy would outlast a run with nothing to do."""
    status = os.stat(path)
    return f"{status.st_size}:{status.st_mtime_ns}"


def _presence(path: str) -> str:
    status = os.stat(path)
    size = status.st_size if stat.S_ISREG(status.st_mode) else "no file"
    return f"{size}:{os.path.realpath(path)}"


def _listing(path: str) -> str:
    """Without what a run itself adds to a folder."""
    outputs = ("results", "report") if os.path.isdir(os.path.join(path, STATE)) else ()
    return digest(sorted(set(os.listdir(path)) - {"__pycache__", ".snakemake", *outputs}))


def _modules(path: str) -> str:
    """What could be imported from here, and so could shadow a module found elsewhere."""
    return digest(
        sorted(
            name
            for name in os.listdir(path)
            if name.endswith((".py", ".so")) or os.path.exists(f"{path}/{name}/__init__.py")
        )
    )


_READERS: dict[Aspect, Callable[[str], str]] = {
    "content": _content,
    "library": _library,
    "presence": _presence,
    "listing": _listing,
    "modules": _modules,
}
