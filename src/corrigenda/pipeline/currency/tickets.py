"""Each job's first input: a file that says what to do, and is renewed when the job is outdated.

Snakemake cannot know what a solver imports and opens. It does rerun a job whose input is newer than
its output, whichever file is asked for and whatever its own options are.
"""

import json
import os
import time
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from corrigenda.pipeline import files


@dataclass(frozen=True)
class Ticket:
    job: str
    step: str
    # The paper's id and folder. A scan has its document as settings, and the report the run's.
    paper: str
    folder: str
    settings: Mapping[str, Any]
    time_limit: float | None
    environment: str
    # Tells results that were made on this ticket from older ones.
    serial: str
    # For whoever wonders why a job ran.
    reason: str


def read_ticket(path: Path) -> Ticket:
    return Ticket(**json.loads(path.read_bytes()))


def write_ticket(ticket: Ticket, out: Path, outdates: list[Path]) -> None:
    path = out / files.ticket(ticket.job)
    text = json.dumps(asdict(ticket), indent=1)
    if not (path.exists() and path.read_text("utf-8") == text):
        files.write_atomically(path, text)
    issued = path.stat().st_mtime
    for output in (out / name for name in outdates):
        # With a coarse clock, or a node's that runs fast, the output would not look older.
        if output.exists() and output.lstat().st_mtime >= issued:
            os.utime(output, (time.time(), issued - 2), follow_symlinks=False)
