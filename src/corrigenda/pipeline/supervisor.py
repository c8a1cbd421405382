"""Runs a job in a child process, so that someone is left to say how it ended."""

import contextlib
import gc
import os
import signal
import sys
import threading
import time
from pathlib import Path

from corrigenda.pipeline import files
from corrigenda.pipeline.currency.tickets import Ticket, read_ticket

_SIGN_OF_LIFE_SECONDS = 60


def supervise(path: Path) -> int:
    """Returns in both processes, each with its own exit status."""
    ticket = read_ticket(path)
    # The ticket lies in the output folder, which a module's prefix may have moved.
    os.chdir(path.parents[3])
    files.failure(ticket.job).unlink(missing_ok=True)
    files.receipt(ticket.job).unlink(missing_ok=True)
    if not (child := os.fork()):
        from corrigenda.pipeline.job import run_job

        status = run_job(ticket)
        gc.freeze()
        return status
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGTERM, lambda *_: _kill_with_descendants(child))
    overdue = threading.Event()
    threading.Thread(target=_keep_time, args=(ticket, child, overdue), daemon=True).start()
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status == 0 and files.receipt(ticket.job).exists():
        return 0
    if not files.failure(ticket.job).exists():
        limit = f"was stopped at its time limit of {ticket.time_limit or 0:g} s"
        fail(ticket, f"the {ticket.step} job {limit if overdue.is_set() else ending(status)}")
    return 2


def fail(ticket: Ticket, reason: str) -> None:
    print(f"Error: {reason}", file=sys.stderr)
    files.write_atomically(files.failure(ticket.job), reason)


def ending(status: int) -> str:
    """How a process ended, from its status as subprocess gives it."""
    if status >= 0:
        return f"exited with status {status}" + ("" if status else " before it had its results")
    names = {number.value: number.name for number in signal.Signals}
    cause = "perhaps for lack of memory" if -status == signal.SIGKILL else signal.strsignal(-status)
    return f"was killed by signal {-status}, {names.get(-status, 'which has no name')} ({cause})"


def _keep_time(ticket: Ticket, child: int, overdue: threading.Event) -> None:
    start, limit = time.monotonic(), ticket.time_limit or float("inf")
    while (left := limit - (time.monotonic() - start)) > _SIGN_OF_LIFE_SECONDS:
        time.sleep(_SIGN_OF_LIFE_SECONDS)
        print(f"Still running after {(time.monotonic() - start) / 60:.0f} min", flush=True)
    time.sleep(max(left, 0))
    overdue.set()
    _kill_with_descendants(child)


def _kill_with_descendants(child: int) -> None:
    """They share Snakemake's process group, so that Ctrl-C reaches them: no killpg here."""
    import psutil

    with contextlib.suppress(psutil.Error):
        job = psutil.Process(child)
        job.suspend()
        for process in (*job.children(recursive=True), job):
            with contextlib.suppress(psutil.Error):
                process.kill()
