"""One run at a time in an output folder."""

import contextlib
import errno
import fcntl
import os
import socket
import time
from collections.abc import Iterator
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.pipeline import files

# Set for Snakemake by `corrigenda run`, which has taken the lock already.
LOCK_HELD = "CORRIGENDA_LOCK_HELD"

_NO_FLOCK = (errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP, errno.EINVAL)


class Busy(InputError):
    """Another run holds the folder."""


@contextlib.contextmanager
def lock(out: Path) -> Iterator[int]:
    """Yields a descriptor. The folder is held while any process has it open, and no longer."""
    (out / files.STATE).mkdir(parents=True, exist_ok=True)
    with (out / files.STATE / "lock").open("ab") as handle, contextlib.ExitStack() as fallback:
        try:
            _flock(handle.fileno(), out)
        except OSError as error:
            if error.errno not in _NO_FLOCK:
                raise
            fallback.enter_context(_claim(out))
        yield handle.fileno()


def _flock(descriptor: int, out: Path) -> None:
    # The jobs of a run that was killed a moment ago may still be stopping.
    for _ in range(5):
        try:
            return fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            time.sleep(0.1)
    raise Busy(
        f"Another run is in progress in {out.resolve()}. Wait for it, or choose another --out."
    )


@contextlib.contextmanager
def _claim(out: Path) -> Iterator[None]:
    """For a file system without flock: a link, made in one step, that names the process."""
    claim = out.resolve() / files.STATE / "claim"
    with contextlib.suppress(FileNotFoundError):
        if _has_died(os.readlink(claim)):
            claim.unlink()
    try:
        claim.symlink_to(f"{os.getpid()}@{socket.gethostname()}")
    except FileExistsError:
        raise Busy(
            f"Another run, process {os.readlink(claim)}, is in progress in {out.resolve()}. This "
            f"file system has no flock, so if that run has died, delete {claim}."
        ) from None
    try:
        yield
    finally:
        claim.unlink(missing_ok=True)


def _has_died(holder: str) -> bool:
    process, _, host = holder.partition("@")
    if host == socket.gethostname() and process.isdecimal():
        try:
            os.kill(int(process), 0)
        except OSError as error:
            return error.errno == errno.ESRCH
    return False
