"""Mismatches, grouped as they are recorded and ranked by how much they matter."""

from dataclasses import dataclass
from functools import cached_property

from corrigenda.audit.check import Check
from corrigenda.folder.schema.findings import Kind, Recorded
from corrigenda.folder.schema.items import Item
from corrigenda.report.model import PaperResult
from corrigenda.report.names import anchor, counted, heading, label, place


@dataclass(frozen=True)
class Tier:
    key: str
    title: str
    # What introduces a paper's top finding, if it is of this tier.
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
CONCLUSION = Tier(
    "conclusion",
    "Findings that change a conclusion",
    "Changes a conclusion:",
    "A result that the paper draws depends on each of these.",
    erratum=True,
)
ERRATUM = Tier(
    "erratum",
    "Formulas, numbers and statements to correct",
    "What matters most:",
    "These leave the conclusions standing, but would mislead a reader who copies them.",
    erratum=True,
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
TIERS = (UNREAD, CONCLUSION, ERRATUM, EXTRACTION, NOT_REPRODUCED)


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
            return "not recorded"
        return self.recorded.reading or "no reading yet"

    @property
    def gist(self) -> str:
        """The finding in a sentence or two, whether or not anyone has commented on it."""
        mismatches = counted(len(self.checks), "mismatch", "mismatches")
        if not self.comment:
            return f"{self.heading} ({mismatches})."
        own = label(self.name, self.item)
        named = own.removeprefix("Eq. ") in self.comment
        return self.comment if named else f"{own}. {self.comment}"

    @cached_property
    def tier(self) -> Tier:
        if self.recorded is None or self.recorded.reading is None:
            return UNREAD
        if self.recorded.reading == "possibly extraction":
            return EXTRACTION
        if self.recorded.reading == "not reproduced":
            return NOT_REPRODUCED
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
            return "Paper’s method", "Referee"
        if self.tier.erratum:
            return "Printed", "Should read"
        ours = "Holds as" if self.kind == "equation" else "We obtain"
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
    """By tier, and within a tier in the order of the recorded entries."""
    entries = result.paper.findings
    groups: dict[tuple[int, Kind, str], Group] = {}
    for finding in result.findings:
        if finding.check.verdict == "mismatch":
            position = entries.index(finding.recorded) if finding.recorded else -1
            key = (position, finding.kind, finding.item)
            if key not in groups:
                groups[key] = Group(result, finding.kind, finding.item, finding.recorded, [])
            groups[key].checks.append(finding.check)
    order = sorted(groups, key=lambda key: (TIERS.index(groups[key].tier), key[0]))
    return [groups[key] for key in order]
