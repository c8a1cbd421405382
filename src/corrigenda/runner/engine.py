"""Starts Snakemake on the bundled workflow, and sees it to its end."""

import contextlib
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from corrigenda.pipeline import files
from corrigenda.pipeline.settings import HOME
from corrigenda.pipeline.workspace.lock import LOCK_HELD
from corrigenda.report.terminal.progress import show_progress

# Time for Snakemake to cancel its cluster jobs after Ctrl-C.
_GRACE_SECONDS = 60


@dataclass(frozen=True)
class Options:
    cores: int | None = None
    arguments: Sequence[str] = ()
    verbose: bool = False
    time_limit: float | None = None


@dataclass(frozen=True)
class Ending:
    succeeded: bool
    # Snakemake's output, where it has not been shown.
    log: str
    ran_jobs: bool


def run_snakemake(config: Mapping[str, Any], out: Path, lock: int, options: Options) -> Ending:
    with tempfile.TemporaryDirectory(prefix="corrigenda-") as private:
        return _follow(_start(config, out, lock, options, private), options.verbose)


def _start(
    config: Mapping[str, Any], out: Path, lock: int, options: Options, private: str
) -> subprocess.Popen[str]:
    config_file = out.resolve() / files.STATE / "config.json"
    files.write_atomically(config_file, json.dumps(config))
    command = [
        *(sys.executable, "-P", "-m", "corrigenda.runner.tether"),
        *(str(config_file), f"{private}/jobs"),
        *("--snakefile", str(HOME / "workflow/Snakefile")),
        *("--workflow-profile", str(HOME / "workflow/profiles/default/config.yaml")),
        *(("--cores", str(options.cores)) if options.cores else ()),
        *("--directory", str(out.resolve())),
        *options.arguments,
    ]
    environment = os.environ | {LOCK_HELD: "1", "PYTHONUTF8": "1"}
    if places := environment.get("PYTHONPATH"):
        # Jobs run in another directory.
        environment["PYTHONPATH"] = os.pathsep.join(map(os.path.abspath, places.split(os.pathsep)))
    return subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        env=environment,
        pass_fds=[lock],
        process_group=0,
    )


def _follow(process: subprocess.Popen[str], verbose: bool) -> Ending:
    lines: list[str] = []

    def follow() -> Iterator[str]:
        for line in process.stdout or ():
            if verbose:
                print(line, end="", file=sys.stderr, flush=True)
            lines.append(line)
            yield line

    with process:
        try:
            show_progress(follow(), quietly=verbose)
            process.wait()
        except KeyboardInterrupt:
            _signal(process, signal.SIGINT)
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(_GRACE_SECONDS)
            raise
        finally:
            _signal(process, signal.SIGKILL)
    ran_jobs = any(re.fullmatch(r"Execute \d+ jobs...\n", line) for line in lines)
    return Ending(process.returncode == 0, "" if verbose else "".join(lines), ran_jobs)


def _signal(process: subprocess.Popen[str], number: int) -> None:
    with contextlib.suppress(ProcessLookupError, PermissionError):
        os.killpg(process.pid, number)
