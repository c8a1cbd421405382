"""findings.csv: a row for each check."""

from collections.abc import Iterable

from corrigenda.audit.check import COLUMNS
from corrigenda.audit.tables.csv_text import csv_text
from corrigenda.folder.recorded import Finding
from corrigenda.report.model import PaperResult

_HEADER = (
    *("paper", "kind", "item", *COLUMNS),
    *("reaches", "reading", "changes_conclusion", "comment", "source"),
)


def findings_csv(results: Iterable[PaperResult]) -> str:
    return csv_text(_HEADER, (_row(each, finding) for each in results for finding in each.findings))


def _row(result: PaperResult, finding: Finding) -> list[str]:
    entry = finding.recorded
    return [
        result.paper.id,
        finding.kind,
        finding.item,
        *(getattr(finding.check, column) for column in COLUMNS),
        " ".join(result.paper.items(finding.kind)[finding.item].reaches),
        (entry.reading or "") if entry else "",
        str(entry.changes_conclusion).lower() if entry else "",
        entry.comment.strip() if entry else "",
        finding.check.source,
    ]
