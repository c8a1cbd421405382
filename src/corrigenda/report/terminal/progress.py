"""Turns Snakemake's log into a few lines of progress."""

import re
import sys
from collections.abc import Iterable

_STARTED = re.compile(r"(?:local)?rule (\S+):$")
_ENDED = re.compile(r"Finished jobid: \d+ \(Rule: (\S+)\)$|Error in rule (\S+):$")
_TOTAL = re.compile(r"total +(\d+)$")


def show_progress(log: Iterable[str], labels: dict[str, str]) -> None:
    """A terminal gets one line that is rewritten; anything else gets a line for each job."""
    live = sys.stderr.isatty()
    running: list[str] = []
    ended: set[str] = set()
    total = len(labels)
    for line in map(str.strip, log):
        if found := _TOTAL.match(line):
            # Snakemake counts the target rule too.
            total = max(1, int(found[1]) - 1)
        elif (found := _STARTED.match(line)) and found[1] in labels:
            running.append(found[1])
        elif (found := _ENDED.match(line)) and (name := found[1] or found[2]) in running:
            running.remove(name)
            ended.add(name)
            if not live:
                outcome = "" if found[1] else " failed"
                print(
                    f"[{len(ended)}/{total}] {labels[name]}{outcome}", file=sys.stderr, flush=True
                )
        if live and running:
            _rewrite(f"[{len(ended)}/{total}] " + ", ".join(labels[name] for name in running))
    if live:
        _rewrite("")


def _rewrite(text: str) -> None:
    print(f"\r\x1b[K{text[:78]}", end="", file=sys.stderr, flush=True)
