"""Where a run keeps its files, relative to the output folder, and how it writes them."""

import os
import time
from collections.abc import Iterable
from pathlib import Path

PACKAGE = Path(__file__).parents[1]
# When this process began to load it. A module edited since then may be loaded as it was before.
LOADED = time.time()

STATE = Path("results/.corrigenda")
OUTCOME = STATE / "outcome.json"
FINDINGS = Path("results/findings.csv")
REPORT = Path("report/index.html")
JUNIT = Path("report/junit.xml")
SUMMARY = Path("report/summary.md")
# What speaks for a run as a whole, and must not outlive any of its parts.
OF_THE_RUN = (REPORT, FINDINGS, JUNIT, SUMMARY, OUTCOME)


def result(paper: str, section: str, name: str, suffix: str = "csv") -> Path:
    return Path("results", paper, section, f"{name}.{suffix}")


def errata(paper: str, suffix: str = "md") -> Path:
    return Path("report/errata", f"{paper}.{suffix}")


def sheets(papers: Iterable[str]) -> list[Path]:
    return [errata(paper, suffix) for paper in papers for suffix in ("md", "tex")]


def scan(paper: str) -> Path:
    return STATE / "scans" / f"{paper}.json"


def checks(paper: str, step: str) -> Path:
    return STATE / "checks" / paper / f"{step}.json"


def ends(paper: str) -> Path:
    return STATE / "ends" / f"{paper}.json"


def overlays(paper: str) -> Path:
    return STATE / "overlays" / f"{paper}.json"


def ticket(job: str) -> Path:
    return STATE / "tickets" / f"{job}.json"


def receipt(job: str) -> Path:
    return STATE / "receipts" / f"{job}.json"


def failure(job: str) -> Path:
    return STATE / "failures" / f"{job}.txt"


def encoded(text: str) -> bytes:
    return text.encode("utf-8", "backslashreplace")


def write_atomically(path: Path, text: str) -> None:
    """A reader, or a run that follows a crash, finds the old file or the new, never a part."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(encoded(text))
        if path.exists():
            partial.chmod(path.stat().st_mode)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
