"""Gathers the jobs' files into what the report is made from."""

from pathlib import Path

from corrigenda.audit.check import COLUMNS
from corrigenda.audit.tables.csv_text import csv_text
from corrigenda.folder.printed import printed_table
from corrigenda.folder.recorded import Finding, reconcile
from corrigenda.folder.schema.paper import SECTIONS
from corrigenda.pipeline import files
from corrigenda.pipeline.fingerprint import code_files, file_digest, files_digest
from corrigenda.pipeline.plan import PaperPlan, modules_of
from corrigenda.pipeline.provenance import commit, provenance
from corrigenda.pipeline.steps import STEPS
from corrigenda.pipeline.store import load_findings, load_table
from corrigenda.pipeline.workspace import started_plan
from corrigenda.report.model import PaperResult, Run

_HEADER = ("paper", "kind", "item", *COLUMNS, "reaches", "reading", "changes_conclusion", "comment")


def load_run(out: Path) -> Run:
    """The run that was last started in this folder."""
    plan = started_plan(out)
    results = [_result(paper, out) for paper in plan.papers]
    rows = [_row(result, finding) for result in results for finding in result.findings]
    versions = provenance()
    for paper in plan.papers:
        if (own := commit(paper.folder.path)) and own != versions["commit"]:
            versions[f"commit of {paper.folder.paper.id}"] = own
    return Run(results, csv_text(_HEADER, rows), versions, plan.settings.strict)


def _result(plan: PaperPlan, out: Path) -> PaperResult:
    folder, paper = plan.folder, plan.folder.paper
    if failure := _failure(plan, out):
        return PaperResult(paper, plan.reference, _hashes(plan), failure)
    written = [path for job in plan.jobs for path in job.results]
    checked = [f for path in written if path.suffix == ".json" for f in load_findings(out / path)]
    checked.sort(key=lambda finding: list(SECTIONS).index(finding.kind))
    findings, differences = reconcile(paper, checked)
    headers = {
        name: load_table(out / files.result(paper.id, "tables", name)).header
        for name in folder.computed("tables")
    }
    return PaperResult(
        paper,
        plan.reference,
        _hashes(plan),
        findings=findings,
        differences=differences,
        printed_tables={
            name: printed_table(folder, name, headers.get(name, ())) for name in paper.tables
        },
        studies={
            name: load_table(out / files.result(paper.id, "studies", name))
            for name in folder.computed("studies")
        },
        figures={p.stem: (out / p).read_text("utf-8") for p in written if p.suffix == ".svg"},
        downloads={
            "/".join(path.parts[2:]): (out / path).read_text("utf-8")
            for path in written
            if path.suffix == ".csv"
        },
    )


def _failure(plan: PaperPlan, out: Path) -> str | None:
    unfinished = [job for job in plan.jobs if not job.is_current(out)]
    reasons = [
        f"{path.read_text('utf-8')} (log: {job.log})"
        for job in unfinished
        if (path := out / files.failure(job.paper, job.step)).exists()
    ]
    if unfinished and not reasons:
        return f"the {unfinished[0].step} job did not finish (log: {unfinished[0].log})"
    return "\n".join(reasons) or None


def _hashes(plan: PaperPlan) -> dict[str, str]:
    folder = plan.folder
    sections = [section for step in STEPS.values() for section in step]
    items = [item for section in sections for item in getattr(folder.paper, section).values()]
    names = ["paper.yaml", *(table.printed for table in folder.paper.tables.values())]
    names += [item.file for item in items if getattr(item, "file", None)]
    hashes = {name: file_digest(folder.path / name) for name in names}
    if code := code_files(modules_of(folder, sections), folder.path):
        hashes["solver code"] = files_digest(code)
    return hashes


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
    ]
