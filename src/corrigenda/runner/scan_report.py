"""`scan --out`: the usual report, written without Snakemake and over no file of a person's."""

from collections.abc import Sequence
from pathlib import Path

from corrigenda.audit.tables.csv_text import csv_text
from corrigenda.pipeline import collect, files
from corrigenda.pipeline.provenance import provenance
from corrigenda.pipeline.scanned import identities, scanned_result
from corrigenda.pipeline.workspace import ownership
from corrigenda.report.errata import errata_sheet
from corrigenda.report.html import render_html
from corrigenda.report.junit import junit_xml
from corrigenda.report.letter import errata_letter
from corrigenda.report.model import Run
from corrigenda.report.summary import markdown_summary
from corrigenda.scanning.outcome import Scan


def refuse_taken(documents: Sequence[str], out: Path) -> None:
    sheets = [files.errata(name, end) for name in identities(documents) for end in ("md", "tex")]
    ownership.refuse_foreign([*files.OF_THE_RUN, *sheets], out)


def write_report(scans: Sequence[Scan], out: Path) -> Path:
    documents = [scan.document for scan in scans]
    results = list(map(scanned_result, scans, identities(documents)))
    rows = [collect._row(result, finding) for result in results for finding in result.findings]
    run = Run(results, csv_text(collect._HEADER, rows), provenance())
    outputs = {
        files.FINDINGS: run.findings_csv,
        files.REPORT: render_html(run),
        files.JUNIT: junit_xml(run),
        files.SUMMARY: markdown_summary(run),
        **{files.errata(each.paper.id): errata_sheet(each) for each in results},
        **{files.errata(each.paper.id, "tex"): errata_letter(each) for each in results},
    }
    refuse_taken(documents, out)
    # What an earlier scan or run left here would speak for a report that is gone.
    sheets = {path.relative_to(out) for path in (out / files.errata("")).parent.glob("*.*")}
    ownership.remove([files.OUTCOME, *(sheets - outputs.keys())], out)
    ownership.publish("scan", outputs, out)
    return out / files.REPORT
