"""What the report is made from."""

from dataclasses import dataclass, field

from corrigenda.audit.tables.table import Table
from corrigenda.folder.recorded import ERROR, Difference, Finding
from corrigenda.folder.schema.paper import Paper


@dataclass(frozen=True)
class PaperResult:
    paper: Paper
    # What to type for this paper on the command line: its id, or its folder.
    reference: str
    # SHA-256 of each transcription file, by name, and of the solvers' code.
    hashes: dict[str, str]
    # Why the paper's jobs did not finish. If set, everything below is empty.
    failure: str | None = None
    findings: list[Finding] = field(default_factory=list)
    differences: list[Difference] = field(default_factory=list)
    printed_tables: dict[str, Table] = field(default_factory=dict)
    studies: dict[str, Table] = field(default_factory=dict)
    # SVG text by figure name.
    figures: dict[str, str] = field(default_factory=dict)
    # CSV text by its path under the paper's results, such as tables/table1.csv.
    downloads: dict[str, str] = field(default_factory=dict)
    # It is a document held against itself, with no folder, no solver and nothing recorded.
    scanned: bool = False
    # For each compared figure, an SVG of each panel with the computed curves laid over it.
    overlays: dict[str, list[str]] = field(default_factory=dict)

    @property
    def errors(self) -> list[Finding]:
        """One for each item that could not be read. The other items were checked."""
        return [finding for finding in self.findings if finding.check.cause == ERROR]

    @property
    def checked(self) -> bool:
        """Whether anything has a verdict. In a drafted or a failed paper nothing has."""
        return any(finding.check.verdict != "unchecked" for finding in self.findings)


@dataclass(frozen=True)
class Run:
    papers: list[PaperResult]
    findings_csv: str
    # Versions and the commit, by name.
    provenance: dict[str, str]
    # Whether every mismatch fails the run, recorded or not.
    strict: bool = False
