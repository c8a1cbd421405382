"""How the last run in a folder came out."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from corrigenda.pipeline import files


@dataclass(frozen=True)
class Outcome:
    status: int
    summary: str
    # What the run's plan can be restored from.
    plan: Mapping[str, Any]


def read_outcome(out: Path) -> Outcome:
    return Outcome(**json.loads((out / files.OUTCOME).read_bytes()))


def announce(out: Path) -> int:
    """Prints the summary and the report's path, and returns the exit status."""
    outcome = read_outcome(out)
    print(outcome.summary.rstrip())
    print(f"Report: {(out / files.REPORT).resolve()}")
    return outcome.status
