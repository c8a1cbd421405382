"""Words for the evidence behind a verdict, shared by the page and the errata."""

import re

from corrigenda.audit.check import Check
from corrigenda.report.digits import beside
from corrigenda.report.ranking import Group
from corrigenda.report.text import first_sentence

_NO_SLIP = "No simple slip explains it."
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def for_number(group: Group, check: Check) -> str:
    """The computed value, and the slip that would explain the printed one."""
    if group.kind == "curve" or check.derived:
        # Such a value comes from a drawing or from other printed cells, and has no more digits.
        return note(check, group)
    computed = f"Computed {beside(check.computed, check.printed)}."
    # A slip is no explanation of a method's error or limit, nor of what may be our own failure.
    no_slip = group.reading in ("method error", "limitation", "not reproduced")
    if no_slip and not check.cause.startswith("column"):
        return computed
    return f"{computed} {note(check, group)}".strip()


def note(check: Check, group: Group | None) -> str:
    """Where a finding's comment says why, the search's failure to do so is beside the point."""
    return check.note.replace(_NO_SLIP, "").strip() if group and group.comment else check.note


def basis(check: Check) -> str:
    """What a formula fails to follow from, or to satisfy."""
    return first_sentence(check.note) if check.note.startswith("Does not ") else ""


def unit(text: str) -> str:
    """N/m² for N/m^2."""
    return re.sub(r"\^(\d+)", lambda power: power[1].translate(_RAISED), text)


def repair_origin(check: Check) -> str:
    if check.cause == "dimension":
        return "None was searched for: dimensions alone do not say which symbol is missing."
    return {
        "found": "Found by search as the least change that holds, and confirmed at fresh points.",
        "stated": "Stated by us, not found by search, and verified like any formula.",
        None: "No repair was found.",
    }[check.repair]
