"""Starts Snakemake on the bundled workflow, and sees it to its end."""

import contextlib
import os
import re
import signal
import subprocess
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from corrigenda.pipeline import files, workspace
from corrigenda.pipeline.plan import Plan
from corrigenda.report.terminal.progress import show_progress

# Time for Snakemake to cancel its cluster jobs after Ctrl-C.
_GRACE_SECONDS = 60


@dataclass(frozen=True)
class Options:
    cores: int | None = None
    arguments: Sequence[str] = ()
    verbose: bool = False


@dataclass(frozen=True)
class Ending:
    succeeded: bool
    # Snakemake's output, where it has not been shown.
    log: str
    ran_jobs: bool


def run_snakemake(plan: Plan, out: Path, lock: int, options: Options) -> Ending:
    config = out.resolve() / files.STATE / "config.json"
    settings = plan.settings.model_copy(update={"base": plan.settings.base.resolve()})
    files.write_atomically(config, settings.model_dump_json())
    command = [
        *(sys.executable, "-P", "-m", "corrigenda.runner.tether"),
        *("--snakefile", str(plan.home / "workflow/Snakefile")),
        *("--directory", str(out.resolve()), "--configfile", str(config)),
        *("--workflow-profile", str(plan.home / "workflow/profiles/default/config.yaml")),
        *("--cores", str(options.cores or "all")),
        *options.arguments,
    ]
    process = subprocess.Popen(
        command,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        env=os.environ | {workspace.LOCK_HELD: "1", "PYTHONUTF8": "1"},
        pass_fds=[lock],
        process_group=0,
    )
    lines: list[str] = []

    def follow() -> Iterator[str]:
        for line in process.stdout or ():
            if options.verbose:
                print(line, end="", file=sys.stderr, flush=True)
            lines.append(line)
            yield line

    labels = {job.name: f"{job.paper} {job.step}".strip() for job in plan.jobs()}
    with process:
        try:
            show_progress(follow(), {} if options.verbose else labels)
            process.wait()
        except KeyboardInterrupt:
            _signal(process, signal.SIGINT)
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(_GRACE_SECONDS)
            raise
        finally:
            _signal(process, signal.SIGKILL)
    ran_jobs = any(re.fullmatch(r"Execute \d+ jobs...\n", line) for line in lines)
    return Ending(process.returncode == 0, "" if options.verbose else "".join(lines), ran_jobs)


def _signal(process: subprocess.Popen[str], number: int) -> None:
    with contextlib.suppress(ProcessLookupError, PermissionError):
        os.killpg(process.pid, number)
