"""Words for the evidence behind a verdict, shared by the page and the errata."""

from corrigenda.audit.check import Check
from corrigenda.report.digits import beside
from corrigenda.report.ranking import Group

_NO_SLIP = "No simple slip explains it."


def for_number(group: Group, check: Check) -> str:
    """The computed value, and the slip that would explain the printed one."""
    computed = f"Computed {beside(check.computed, check.printed)}."
    # A slip is no explanation of a method's error or limit, nor of what may be our own failure.
    no_slip = group.reading in ("method error", "limitation", "not reproduced")
    if no_slip and not check.cause.startswith("column"):
        return computed
    return f"{computed} {note(check, group)}".strip()


def note(check: Check, group: Group | None) -> str:
    """Where a finding's comment says why, the search's failure to do so is beside the point."""
    return check.note.replace(_NO_SLIP, "").strip() if group and group.comment else check.note


def repair_origin(check: Check) -> str:
    return {
        "found": "Found by search as the least change that holds, and confirmed at fresh points.",
        "stated": "Stated by us, not found by search, and verified like any formula.",
        None: "No repair was found.",
    }[check.repair]
