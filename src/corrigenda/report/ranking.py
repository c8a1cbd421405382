"""Mismatches, grouped as they are recorded and ranked by how much they matter."""

import math
from dataclasses import dataclass
from functools import cached_property

from corrigenda.audit.check import Check
from corrigenda.folder.schema.findings import Kind, Recorded, Step
from corrigenda.folder.schema.items import Item
from corrigenda.report.model import PaperResult
from corrigenda.report.names import anchor, heading, place


@dataclass(frozen=True)
class Tier:
    key: str
    title: str
    # What introduces a paper's top finding, where that could be taken for more than it is.
    lead: str
    explanation: str
    # Only here may we say "should read": elsewhere the fault may not be the authors'.
    erratum: bool = False
    quiet: bool = False


UNREAD = Tier(
    "unread",
    "Mismatches not yet explained",
    "Not yet explained:",
    "These differ from what was recomputed, and no reading has been recorded. The cause may lie "
    "in the paper, in the transcription or in the solver.",
)
INCONSISTENT = Tier(
    "inconsistent",
    "Where a document disagrees with itself",
    "",
    "Each of these breaks a relation that the rest of its table obeys, or is a formula that fails "
    "as it stands. A program read them from the document, so compare them with the page.",
)
CONCLUSION = Tier(
    "conclusion",
    "Findings that change a conclusion",
    "",
    "A result that the paper draws depends on each of these.",
    erratum=True,
)
ERRATUM = Tier(
    "erratum",
    "Formulas, numbers and statements to correct",
    "",
    "These leave the conclusions standing, but would mislead a reader who copies them.",
    erratum=True,
)
CONVENTION = Tier(
    "convention",
    "Right under another convention",
    "A change of convention:",
    "These are right under a convention other than the one that the paper uses elsewhere. They "
    "are not errata, but a word on the convention would help a reader.",
    quiet=True,
)
LIMITATION = Tier(
    "limitation",
    "Limits of the method",
    "A limit of the method:",
    "These are not errata. They show how far an approximation that the paper makes can be trusted.",
    quiet=True,
)
EXTRACTION = Tier(
    "extraction",
    "Possibly damage from text extraction",
    "Possibly our copy:",
    "These do not hold in the copy that was transcribed, but may be right in the published "
    "paper. They are not errata: compare them with the original.",
    quiet=True,
)
NOT_REPRODUCED = Tier(
    "not-reproduced",
    "What we did not reproduce",
    "We did not reproduce:",
    "Our computation gives something else, and we do not know why. These are not errata: the "
    "difference is ours to explain.",
    quiet=True,
)
TIERS = (
    *(UNREAD, INCONSISTENT, CONCLUSION, ERRATUM),
    *(CONVENTION, LIMITATION, EXTRACTION, NOT_REPRODUCED),
)
_NO_ERRATUM = {
    "limitation": LIMITATION,
    "possibly extraction": EXTRACTION,
    "not reproduced": NOT_REPRODUCED,
}
METHODS = ("Paper’s method", "Second method")


@dataclass(frozen=True)
class Group:
    """The mismatches of one item that share a recorded entry, or that all lack one."""

    result: PaperResult
    kind: Kind
    name: str
    recorded: Recorded | None
    checks: list[Check]

    @property
    def item(self) -> Item:
        return self.result.paper.items(self.kind)[self.name]

    @property
    def heading(self) -> str:
        return heading(self.name, self.item, self.kind)

    @property
    def comment(self) -> str:
        return self.recorded.comment if self.recorded else ""

    @property
    def reading(self) -> str:
        if self.recorded is None:
            return "inconsistent" if self.result.scanned else "not recorded"
        if self.tier is CONVENTION:
            return "another convention"
        return self.recorded.reading or "no reading yet"

    @property
    def convention(self) -> str:
        """The sentence that says when it is right as printed, if it ever is."""
        condition = self.recorded.convention.strip().rstrip(".") if self.recorded else ""
        return f"Right as printed if {condition}." if condition else ""

    @property
    def derivation(self) -> list[Step]:
        return self.recorded.derivation if self.recorded else []

    @cached_property
    def largest(self) -> Check:
        return max(self.checks, key=size)

    @cached_property
    def tier(self) -> Tier:
        if self.recorded is None or self.recorded.reading is None:
            return INCONSISTENT if self.result.scanned else UNREAD
        if self.recorded.reading in _NO_ERRATUM:
            return _NO_ERRATUM[self.recorded.reading]
        if self.convention:
            return CONVENTION
        return CONCLUSION if self.recorded.changes_conclusion else ERRATUM

    @cached_property
    def anchor(self) -> str:
        first = self.checks[0]
        paper = self.result.paper.id
        return anchor("finding", paper, self.kind, self.name, first.row, first.column)

    @property
    def column_names(self) -> tuple[str, str]:
        """What to call the printed side and ours."""
        if self.kind == "referee":
            return METHODS
        if self.tier.erratum:
            return "Printed", "Should read"
        ours = "Holds as" if self.kind == "equation" else "We obtain"
        ours = "Otherwise" if self.convention else ours
        return "In our copy" if self.tier is EXTRACTION else "Printed", ours

    def place(self, check: Check) -> str:
        """Where a check is; a bare key such as 8 gets its column's name: L/R = 8."""
        table = self.result.printed_tables.get(self.name) if self.kind == "cell" else None
        if table is None:
            return place(check.row, check.column)
        keys = self.result.paper.tables[self.name].keys or table.header[:1]
        values = check.row.split(", ", len(keys) - 1)
        named = [
            f"{key} = {value}" if key and not value[:1].isalpha() else value
            for key, value in zip(keys, values, strict=False)
        ]
        return place(", ".join(named), check.column)


def ranked_groups(result: PaperResult) -> list[Group]:
    """By tier, then by reading, then by size. Readings, and equals, go in the recorded order."""
    entries = result.paper.findings
    groups: dict[tuple[int, Kind, str], Group] = {}
    for finding in result.findings:
        if finding.check.verdict == "mismatch":
            position = entries.index(finding.recorded) if finding.recorded else -1
            key = (position, finding.kind, finding.item)
            if key not in groups:
                groups[key] = Group(result, finding.kind, finding.item, finding.recorded, [])
            groups[key].checks.append(finding.check)
    recorded = [groups[key] for key in sorted(groups, key=lambda key: key[0])]
    readings = [(group.tier, group.reading) for group in recorded]
    return sorted(
        recorded,
        key=lambda g: (TIERS.index(g.tier), readings.index((g.tier, g.reading)), _smallness(g)),
    )


def size(check: Check) -> float:
    """The gap between two numbers or sides, over the larger: 2 for a wrong sign, 0 if unknown."""
    witness = check.witness
    sides = (witness.left, witness.right) if witness else (check.printed, check.computed)
    try:
        a, b = map(float, sides)
        gap = abs(a - b) / max(abs(a), abs(b))
    except (ValueError, ZeroDivisionError):
        return 0.0
    return gap if math.isfinite(gap) else 0.0


def _smallness(group: Group) -> tuple[bool, bool, float]:
    # Rounded, so that the order is the same on every machine.
    gap = float(f"{size(group.largest):.2g}")
    # A formula's gap is that at a random point, which tells no more than its order of magnitude.
    if (sampled := group.largest.witness is not None) and gap:
        gap = 10.0 ** min(math.floor(math.log10(gap)), -1)
    return not gap, sampled, -gap
