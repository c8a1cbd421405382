"""Starts local jobs by forking a process that has the libraries loaded already.

Importing them anew would be half of a cold run. They load while Snakemake does, on another core.
Where no such process answers, as on a cluster, a job simply starts by itself.
"""

import gc
import importlib
import json
import os
import signal
import socket
import sys
from pathlib import Path

# The variable that holds the socket's path. Its folder must be private.
ADDRESS = "CORRIGENDA_WARM_START"

_LIBRARIES = ("numpy.polynomial", "numpy.random", "scipy.linalg")
_STEPS = ("solve", "referee", "equations", "figures", "compare", "report")
# Snakemake sets each to the job's threads, and a library reads them only as it loads.
_THREADS = [f"{name}_NUM_THREADS" for name in ("OMP", "GOTO", "OPENBLAS", "MKL", "NUMEXPR")]


def delegate(ticket: Path) -> int | None:
    """The job's exit status, or None if it was not taken on."""
    if ADDRESS not in os.environ or any(os.environ.get(name) != "1" for name in _THREADS):
        return None
    with socket.socket(socket.AF_UNIX) as connection:
        try:
            connection.connect(os.environ[ADDRESS])
            socket.send_fds(connection, [b"."], [1, 2])
            connection.sendall(json.dumps([str(ticket), dict(os.environ)]).encode() + b"\n")
            if not connection.recv(1):
                return None
        except OSError:
            return None
        return (connection.recv(1) or b"\2")[0]


def start(address: str) -> int | None:
    """Forks the process, before the caller has any thread, and returns its number."""
    with socket.socket(socket.AF_UNIX) as listener:
        try:
            listener.bind(address)
        except OSError:
            return None
        listener.listen(socket.SOMAXCONN)
        if process := os.fork():
            return process
        nowhere = os.open(os.devnull, os.O_RDWR)
        for descriptor in (0, 1, 2):
            os.dup2(nowhere, descriptor)
        _load()
        connection = _await_job(listener)
    sys.exit(_work(connection))


def _load() -> None:
    os.environ.update(dict.fromkeys([*_THREADS, "VECLIB_MAXIMUM_THREADS"], "1"))
    ours = [f"corrigenda.pipeline.{name}" for name in ("job", *(f"steps.{s}" for s in _STEPS))]
    for name in (*ours, *_LIBRARIES):
        importlib.import_module(name)
    gc.freeze()


def _await_job(listener: socket.socket) -> socket.socket:
    """Returns only in a child, once for each job."""
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    while True:
        connection = listener.accept()[0]
        if not os.fork():
            signal.signal(signal.SIGCHLD, signal.SIG_DFL)
            return connection
        connection.close()


def _work(connection: socket.socket) -> int:
    import tempfile

    import numpy

    from corrigenda.pipeline.supervisor import supervise

    for own, received in enumerate(socket.recv_fds(connection, 1, 2)[1], start=1):
        os.dup2(received, own)
        os.close(received)
    ticket, environment = json.loads(connection.makefile("rb").readline())
    os.environ.clear()
    os.environ.update(environment)
    # What a new process would have found out for itself.
    tempfile.tempdir = None
    numpy.random.seed()
    connection.sendall(b".")
    supervisor = os.getpid()
    status = supervise(Path(ticket))
    if os.getpid() == supervisor:
        connection.sendall(bytes([status]))
        os._exit(0)
    return status
