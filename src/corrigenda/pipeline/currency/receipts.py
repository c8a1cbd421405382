"""What each finished job depended on, and which jobs that leaves out of date."""

import functools
import json
import os
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path

from corrigenda.pipeline import files
from corrigenda.pipeline.currency.facts import UNSETTLED, Aspect, holds
from corrigenda.pipeline.currency.sweep import inventory
from corrigenda.pipeline.currency.tickets import read_ticket
from corrigenda.pipeline.plan import Job, Plan, environment


@dataclass(frozen=True)
class Receipt:
    # Both from the ticket on which the job ran.
    serial: str
    environment: str
    # The hash of its part of paper.yaml, as the job itself read it.
    task: str
    facts: list[tuple[Aspect, str, str]]
    # Whether the whole of the paper's folder counts, and the files that counted without being seen.
    whole: bool = False
    inventory: str = ""

    def unsettled(self) -> list[str]:
        return [path for _, path, seen in self.facts if seen == UNSETTLED]


def save_receipt(job: Job, receipt: Receipt) -> None:
    files.write_atomically(files.receipt(job.name), json.dumps(asdict(receipt)))


def load_receipt(job: str, out: Path) -> Receipt | None:
    try:
        return Receipt(**json.loads((out / files.receipt(job)).read_bytes()))
    except (OSError, ValueError, TypeError):
        return None


def has_finished(job: str, out: Path) -> bool:
    """Whether the job's results were made on its present ticket."""
    receipt, ticket = load_receipt(job, out), out / files.ticket(job)
    return bool(receipt and ticket.exists() and receipt.serial == read_ticket(ticket).serial)


def outdated(plan: Plan, out: Path) -> dict[str, str]:
    """The reason for each job that has to run, by the job's name."""
    # Most files are common to all jobs.
    still_holds, here = functools.cache(holds), environment(out)
    reasons: dict[str, str] = {}
    for job in plan.jobs():
        waiting = next((f"{j.name} has to run" for j in job.after if j.name in reasons), None)
        if reason := waiting or _reason(job, out, here, still_holds):
            reasons[job.name] = reason
    return reasons


def _reason(
    job: Job, out: Path, here: str, still_holds: Callable[[Aspect, str, str], bool]
) -> str | None:
    receipt = load_receipt(job.name, out)
    if receipt is None:
        return "it has not finished before"
    if receipt.task != job.task:
        return "its settings have changed"
    if receipt.environment != here:
        return "Python, an installed package or the output folder has changed"
    for aspect, path, seen in receipt.facts:
        if not still_holds(aspect, path, seen):
            return f"{os.path.relpath(path)} has changed"
    if (
        job.folder
        and receipt.inventory
        and receipt.inventory != inventory(job.folder, receipt.whole)
    ):
        return "a file has come or gone"
    return None
