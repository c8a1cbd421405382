"""Writes findings.csv, the HTML report, the errata sheets and the reports for CI."""

import json
from dataclasses import asdict
from pathlib import Path

from corrigenda.pipeline import files
from corrigenda.pipeline.collect import collect
from corrigenda.pipeline.outcome import Outcome
from corrigenda.pipeline.plan import Plan
from corrigenda.report.errata import errata_sheet
from corrigenda.report.html import render_html
from corrigenda.report.junit import junit_xml
from corrigenda.report.letter import errata_letter
from corrigenda.report.model import Run
from corrigenda.report.summary import markdown_summary, terminal_summary


def run(plan: Plan) -> dict[Path, str]:
    audit = collect(plan, Path())
    outcome = Outcome(_status(audit), terminal_summary(audit), plan.saved())
    return documents(audit) | {files.OUTCOME: json.dumps(asdict(outcome))}


def documents(audit: Run) -> dict[Path, str]:
    return {
        files.FINDINGS: audit.findings_csv,
        files.REPORT: render_html(audit),
        files.JUNIT: junit_xml(audit),
        files.SUMMARY: markdown_summary(audit),
        **{files.errata(result.paper.id): errata_sheet(result) for result in audit.papers},
        **{files.errata(each.paper.id, "tex"): errata_letter(each) for each in audit.papers},
    }


def _status(audit: Run) -> int:
    if any(result.failure or result.errors for result in audit.papers):
        return 2
    # A document has no record, so any mismatch in it counts.
    unexcused = [result for result in audit.papers if audit.strict or result.scanned]
    verdicts = {finding.check.verdict for result in unexcused for finding in result.findings}
    return int("mismatch" in verdicts or any(result.differences for result in audit.papers))
