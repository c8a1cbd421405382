"""Holds a run's mismatches against those recorded in paper.yaml."""

from dataclasses import dataclass
from typing import Literal

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.numbers.verdict import check_number
from corrigenda.folder.schema.findings import Kind, Mismatch, Recorded
from corrigenda.folder.schema.paper import Paper

Key = tuple[Kind, str, str, str]
# The cause of the one check of an item that could not be read. Its note says why.
ERROR = "error"


@dataclass(frozen=True)
class Finding:
    kind: Kind
    item: str
    check: Check
    # The entry of paper.yaml that holds this mismatch; None if it is new or has changed.
    recorded: Recorded | None = None

    @property
    def key(self) -> Key:
        return self.kind, self.item, self.check.row, self.check.column


@dataclass(frozen=True)
class Difference:
    """A way in which this run departs from the recorded findings."""

    change: Literal["new", "gone", "changed"]
    kind: Kind
    item: str
    row: str
    column: str
    message: str
    # Where it is printed, if the check knows.
    source: str = ""


def recorded_mismatches(paper: Paper) -> dict[Key, tuple[Recorded, Mismatch]]:
    return {
        (entry.kind, entry.item, mismatch.row, mismatch.column): (entry, mismatch)
        for entry in paper.findings
        for mismatch in entry.mismatches
    }


def reconcile(paper: Paper, findings: list[Finding]) -> tuple[list[Finding], list[Difference]]:
    """Attaches its recorded entry to each known mismatch, and lists the differences."""
    unseen = recorded_mismatches(paper)
    reconciled, differences = [], []
    for finding in findings:
        check = finding.check
        if check.verdict == "mismatch":
            now = _describe(finding.kind, check.printed, check.suggestion)
            entry, before = unseen.pop(finding.key, (None, None))
            if before is None:
                differences.append(Difference("new", *finding.key, now, check.source))
            elif _unchanged(finding.kind, before, check):
                finding = Finding(finding.kind, finding.item, check, entry)
            else:
                was = _describe(finding.kind, before.printed, before.suggestion)
                message = f"{now}; was {was}"
                differences.append(Difference("changed", *finding.key, message, check.source))
        reconciled.append(finding)
    verdicts = {finding.key: finding.check.verdict for finding in findings}
    unread = {finding.key[:2] for finding in findings if finding.check.cause == ERROR}
    for key, (_, before) in unseen.items():
        if key[:2] in unread:
            continue
        now = f"now {verdicts[key]}" if key in verdicts else "no longer checked"
        was = _describe(key[0], before.printed, before.suggestion)
        differences.append(Difference("gone", *key, f"{now}; was {was}"))
    return reconciled, differences


def _unchanged(kind: Kind, before: Mismatch, check: Check) -> bool:
    if kind in ("equation", "claim"):
        # The repair is left out, so that a better search does not upset anyone's record.
        return "".join(before.printed.split()) == "".join(check.printed.split())
    if kind == "referee":
        same_printed = _still_rounds_to(before.printed, check.printed)
    else:
        same_printed = before.printed == check.printed
    return same_printed and (
        before.suggestion == check.suggestion or _still_rounds_to(before.suggestion, check.computed)
    )


def _still_rounds_to(recorded: str, computed: str) -> bool:
    """Last-digit noise, such as another BLAS gives, is no change."""
    try:
        return check_number(recorded, float(computed)).verdict in ("match", "near")
    except (InputError, ValueError):
        return False


def _describe(kind: Kind, printed: str, suggestion: str) -> str:
    if kind in ("equation", "claim"):
        return f"{printed} does not hold"
    if kind == "referee":
        return f"{printed} by the paper's method, {suggestion} by the second method"
    return f"printed {printed}, computed {suggestion or 'no number'}"
