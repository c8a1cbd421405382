"""Turns Snakemake's log into a few lines of progress, and shows that a long job is alive."""

import re
import sys
import threading
import time
from collections.abc import Iterable

from corrigenda.report.text import one_line

_STARTED = re.compile(r"(?:local)?rule (\S+):$")
_ENDED = re.compile(r"Finished jobid: \d+ \(Rule: (\S+)\)$|Error in rule (\S+):$")
_TOTAL = re.compile(r"total +(\d+)$")
_TARGET = re.compile(r"all +1$")
# Where lines cannot be rewritten: the silence before a sign of life. It doubles up to the second.
_SILENCE_SECONDS = 15, 240


def show_progress(log: Iterable[str], quietly: bool = False) -> None:
    """A terminal gets one line that is rewritten; anything else gets a line for each job."""
    progress, over = _Progress(), threading.Event()

    def tick() -> None:
        while not over.wait(1):
            progress.show()

    threading.Thread(target=tick, daemon=True).start()
    try:
        for line in log:
            if not quietly:
                progress.read(line.strip())
    finally:
        over.set()
        progress.clear()


class _Progress:
    def __init__(self) -> None:
        self._live = sys.stderr.isatty()
        self._since: dict[str, float] = {}
        self._ended: set[str] = set()
        self._total = self._targets = 0
        self._last_line, self._silence = time.monotonic(), _SILENCE_SECONDS[0]

    def read(self, line: str) -> None:
        if _TARGET.match(line):
            self._targets = 1
        elif found := _TOTAL.match(line):
            self._total = int(found[1]) - self._targets
        elif (found := _STARTED.match(line)) and found[1] != "all":
            self._since[found[1]] = time.monotonic()
            self.show()
        elif (found := _ENDED.match(line)) and self._since.pop(name := found[1] or found[2], None):
            self._ended.add(name)
            if not self._live:
                self._say(f"{self._count()} {_label(name)}{'' if found[1] else ' failed'}")
                self._silence = _SILENCE_SECONDS[0]

    def show(self) -> None:
        now = time.monotonic()
        jobs = ", ".join(f"{_label(n)} ({now - t:.0f} s)" for n, t in self._since.copy().items())
        if jobs and self._live:
            _rewrite(f"{self._count()} {jobs}")
        elif jobs and now - self._last_line >= self._silence:
            self._say(f"Still running: {jobs}")
            self._silence = min(2 * self._silence, _SILENCE_SECONDS[1])

    def clear(self) -> None:
        self._since.clear()
        if self._live:
            _rewrite("")

    def _count(self) -> str:
        return f"[{len(self._ended)}/{self._total}]"

    def _say(self, line: str) -> None:
        self._last_line = time.monotonic()
        print(line, file=sys.stderr, flush=True)


def _label(rule: str) -> str:
    step, _, paper = rule.partition("_")
    return one_line(f"{paper} {step}")


def _rewrite(text: str) -> None:
    print(f"\r\x1b[K{text[:78]}", end="", file=sys.stderr, flush=True)
