"""Gathers the jobs' files into what the report is made from."""

import contextlib
import json
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.table import Table
from corrigenda.documents.references import split_reference
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.printed import printed_table
from corrigenda.folder.recorded import reconcile
from corrigenda.folder.schema.paper import SECTIONS
from corrigenda.pipeline import files
from corrigenda.pipeline.currency.facts import digest, file_digest
from corrigenda.pipeline.currency.receipts import has_finished, load_receipt
from corrigenda.pipeline.outcome import read_outcome
from corrigenda.pipeline.plan import Job, PaperPlan, Plan, restored_plan
from corrigenda.pipeline.provenance import commit, provenance
from corrigenda.pipeline.steps import STEPS
from corrigenda.pipeline.store import load_findings, load_result
from corrigenda.report.findings_csv import findings_csv
from corrigenda.report.model import PaperResult, Run

# The parts of the package that stand in for a paper's own code.
_SOLVERS = [files.PACKAGE / name for name in ("papers", "mechanics", "referees")]


def load_run(out: Path) -> Run:
    """The run that was last reported in this folder."""
    return collect(restored_plan(read_outcome(out).plan), out)


def collect(plan: Plan, out: Path) -> Run:
    results = [_result(paper, out) for paper in plan.papers]
    results += [_scanned(job, out) for job in plan.scans]
    order = {reference: n for n, reference in enumerate(dict.fromkeys(plan.settings.papers))}
    results.sort(key=lambda result: order[result.reference])
    versions = provenance()
    for paper in plan.papers:
        if (own := commit(paper.folder.path)) and own != versions["commit"]:
            versions[f"commit of {paper.folder.paper.id}"] = own
    return Run(results, findings_csv(results), versions, plan.settings.strict)


def _result(plan: PaperPlan, out: Path) -> PaperResult:
    folder, paper = plan.folder, plan.folder.paper
    if failure := failure_of(plan.jobs, out):
        return PaperResult(paper, plan.reference, _hashes(plan, out), failure)
    written = [path for job in plan.jobs for path in job.results]
    lists = [path for path in written if path.parent == files.checks(paper.id, "").parent]
    checked = [finding for path in lists for finding in load_findings(out / path)]
    checked.sort(key=lambda finding: list(SECTIONS).index(finding.kind))
    findings, differences = reconcile(paper, checked)
    overlays = files.overlays(paper.id)
    return PaperResult(
        paper,
        plan.reference,
        _hashes(plan, out),
        findings=findings,
        differences=differences,
        printed_tables=_printed_tables(folder, out),
        studies={
            name: load_result(out / files.result(paper.id, "studies", name))
            for name in folder.computed("studies")
        },
        figures={p.stem: (out / p).read_text("utf-8") for p in written if p.suffix == ".svg"},
        overlays=json.loads((out / overlays).read_bytes()) if overlays in written else {},
        downloads={
            "/".join(path.parts[2:]): (out / path).read_text("utf-8")
            for path in written
            if path.suffix == ".csv"
        },
    )


def _scanned(job: Job, out: Path) -> PaperResult:
    from corrigenda.pipeline.scanned import load_scan, scanned_result
    from corrigenda.scanning.outcome import Scan

    failure = failure_of([job], out)
    scan = Scan(job.document["name"], error=failure) if failure else load_scan(out / job.results[0])
    with contextlib.chdir(job.document["base"]):
        return scanned_result(scan, job.paper)


def failure_of(jobs: list[Job], out: Path) -> str | None:
    """Why these jobs have no results of this run."""
    unfinished = [job for job in jobs if not has_finished(job.name, out)]
    reasons = [
        f"{path.read_text('utf-8')} (log: {job.log})"
        for job in unfinished
        if (path := out / files.failure(job.name)).exists()
    ]
    if unfinished and not reasons:
        return f"the {unfinished[0].step} job did not finish (log: {unfinished[0].log})"
    if not reasons and any(
        r.task != job.task for job in jobs if (r := load_receipt(job.name, out))
    ):
        return "paper.yaml was edited during the run. Run again."
    return "\n".join(reasons) or None


def _printed_tables(folder: PaperFolder, out: Path) -> dict[str, Table]:
    tables = {}
    for name in folder.paper.tables:
        computed = out / files.result(folder.paper.id, "tables", name)
        header = load_result(computed).header if name in folder.computed("tables") else ()
        # Its check says why a table cannot be read.
        with contextlib.suppress(InputError):
            tables[name] = printed_table(folder, name, header)
    return tables


def _hashes(plan: PaperPlan, out: Path) -> dict[str, str]:
    folder = plan.folder
    sections = [section for step in STEPS.values() for section in step]
    items = [item for section in sections for item in getattr(folder.paper, section).values()]
    references = ["paper.yaml", *(table.printed for table in folder.paper.tables.values())]
    references += [str(f.printed) for f in folder.paper.figures.values() if f.is_compared]
    references += [item.file for item in items if getattr(item, "file", None)]
    names = [split_reference(reference, folder.path)[0] for reference in references]
    hashes = {n: file_digest(folder.path / n) for n in names if (folder.path / n).is_file()}
    code = {
        (Path(path).name, content)
        for job in plan.jobs
        if job.step in STEPS and (receipt := load_receipt(job.name, out))
        for aspect, path, content in receipt.facts
        if aspect == "content" and path.endswith(".py") and _is_solver_code(path)
    }
    return hashes | ({"solver code": digest(sorted(code))} if code else {})


def _is_solver_code(path: str) -> bool:
    ours = path.startswith(f"{files.PACKAGE}/")
    return not ours or any(path.startswith(f"{place}/") for place in _SOLVERS)
