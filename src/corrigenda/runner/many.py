"""Many documents on all cores. One that fails, or takes its process with it, stops no other."""

import os
import signal
from collections.abc import Callable, Sequence
from pathlib import Path

from corrigenda.scanning.document import scan_document
from corrigenda.scanning.outcome import OUR_FAULT, Scan


def scan_all(
    documents: Sequence[str],
    encoding: str | None = None,
    cores: int | None = None,
    advance: Callable[[], None] = lambda: None,
) -> list[Scan]:
    """In the order given."""
    # Windows waits on at most 61 processes.
    workers = min(cores or _cores(), len(documents), 61)
    done: dict[str, Scan] = {}

    def finished(scan: Scan) -> None:
        done[scan.document] = scan
        advance()

    if workers <= 1:
        for document in documents:
            finished(_guarded(document, encoding))
    while waiting := [document for document in documents if document not in done]:
        _in_processes(waiting, encoding, workers, finished)
        # If a process died, it held one of the first that are left. Alone, that one shows itself.
        for document in [each for each in waiting if each not in done][: workers + 1]:
            _in_processes([document], encoding, 1, finished)
            if document not in done:
                cause = "the process that read it died, perhaps for lack of memory"
                finished(Scan(document, error=f"{document}: {cause}."))
    return [done[document] for document in documents]


def _in_processes(
    documents: Sequence[str], encoding: str | None, workers: int, finished: Callable[[Scan], None]
) -> None:
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, as_completed

    pool = ProcessPoolExecutor(workers, initializer=_end_on_interrupt)
    try:
        for future in as_completed([pool.submit(_guarded, each, encoding) for each in documents]):
            if not isinstance(future.exception(), BrokenExecutor):
                finished(future.result())
    except BrokenExecutor:
        pass
    finally:
        pool.shutdown(cancel_futures=True)


def _guarded(document: str, encoding: str | None) -> Scan:
    try:
        return scan_document(document, Path(), encoding)
    except Exception as error:
        cause = f"{type(error).__name__}: {error}"
        return Scan(document, error=f"{document}: {OUR_FAULT} ({cause}).")


def _end_on_interrupt() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def _cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1
