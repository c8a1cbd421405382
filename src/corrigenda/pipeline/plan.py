"""The jobs of a run: what each reads, what it writes, and when it is out of date.

A job's last output is a stamp, named after a hash of everything that the job depends on. It is
current exactly when that file exists, whatever became of timestamps or Snakemake's metadata.
"""

import functools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from corrigenda.audit.errors import InputError
from corrigenda.folder.load import PaperFolder, load_paper
from corrigenda.folder.schema.items import Item
from corrigenda.folder.schema.paper import SECTIONS
from corrigenda.pipeline import files
from corrigenda.pipeline.fingerprint import (
    PACKAGE,
    code_files,
    digest,
    environment_digest,
    file_digest,
    files_digest,
    folder_files,
    forget,
)
from corrigenda.pipeline.provenance import commit
from corrigenda.pipeline.settings import HOME, Settings, locate
from corrigenda.pipeline.steps import STEPS

_COMMENTARY = set(Item.model_fields)
_FOR_COMPARING = {"printed", "keys", "units", "decimal", "encoding", "sheet", "fitted", "holds_if"}


@dataclass(frozen=True)
class Job:
    step: str
    # The paper's id and folder; empty for the report.
    paper: str
    folder: str
    fingerprint: str
    inputs: list[Path]
    results: list[Path]

    @property
    def name(self) -> str:
        return f"{self.step}_{self.paper}" if self.paper else self.step

    @property
    def stamp(self) -> Path:
        return files.STATE / "stamps" / self.name / self.fingerprint[:20]

    @property
    def outputs(self) -> list[Path]:
        return [*self.results, self.stamp]

    @property
    def log(self) -> Path:
        return Path("results", self.paper, "logs", f"{self.step}.log")

    def is_current(self, out: Path) -> bool:
        return all((out / path).exists() for path in self.outputs)


@dataclass(frozen=True)
class PaperPlan:
    folder: PaperFolder
    reference: str
    jobs: list[Job]


@dataclass(frozen=True)
class Plan:
    settings: Settings
    home: Path
    papers: list[PaperPlan]
    report: Job

    def jobs(self, step: str | None = None) -> list[Job]:
        every = [job for paper in self.papers for job in paper.jobs] + [self.report]
        return [job for job in every if step in (None, job.step)]

    def is_current(self, out: Path) -> bool:
        return all(job.is_current(out) for job in self.jobs())


def make_plan(
    config: Mapping[str, Any], home: Path = HOME, frozen: Mapping[str, str] | None = None
) -> Plan:
    """`frozen` gives the jobs' fingerprints as they were when a run started."""
    try:
        settings = Settings.model_validate(config)
    except ValidationError as error:
        problems = "; ".join(f"{item['loc'][0]}: {item['msg']}" for item in error.errors())
        raise InputError(f"The workflow's config: {problems}. See config/README.md.") from None
    forget()
    papers: dict[str, PaperPlan] = {}
    for reference in settings.papers:
        folder = load_paper(locate(reference, settings.base, home))
        plan = PaperPlan(folder, reference, _paper_jobs(folder, frozen or {}))
        first = papers.setdefault(folder.paper.id.casefold(), plan)
        if first.folder.path != folder.path:
            raise folder.error(("id",), f"{first.reference} has this id too. Give each its own.")
    plans = list(papers.values())
    return Plan(settings, home, plans, _frozen(_report_job(plans, settings.strict), frozen or {}))


def modules_of(folder: PaperFolder, sections: Iterable[str]) -> set[str]:
    """The modules that these sections name."""
    references = []
    for section in sections:
        for item in getattr(folder.paper, section).values():
            if section == "equations":
                references += [formula.premises for formula in item.formulas().values()]
            else:
                references.append(item.python)
    return {reference.partition(":")[0] for reference in references if reference}


def _frozen(job: Job, fingerprints: Mapping[str, str]) -> Job:
    return replace(job, fingerprint=fingerprints.get(job.name, job.fingerprint))


def _paper_jobs(folder: PaperFolder, frozen: Mapping[str, str]) -> list[Job]:
    paper = folder.paper
    printed = [folder.path / table.printed for table in paper.tables.values()]
    described = [_dump(folder, section, _COMMENTARY) for section in ("tables", "values")]
    transcription = digest(described, [file_digest(path) for path in printed])
    if paper.depends:
        matched = [path for pattern in paper.depends for path in folder.path.glob(pattern)]
        data = [
            file for path in matched for file in (folder_files(path) if path.is_dir() else [path])
        ]
    else:
        data = list(folder_files(folder.path, skipped=[folder.file, *printed]))
    jobs = {}
    for step in STEPS:
        if results := _results(folder, step):
            sees_printed = step in ("referee", "figures")
            needs = digest(_needs(folder, step, data), sees_printed and transcription)
            jobs[step] = _frozen(Job(step, paper.id, str(folder.path), needs, [], results), frozen)
    upstream = [
        path for step in ("solve", "referee") if step in jobs for path in jobs[step].outputs
    ]
    items = [
        _dump(folder, section, _COMMENTARY)
        for section in SECTIONS.values()
        if section != "equations"
    ]
    needs = digest(upstream, items, transcription, _own_code("compare"))
    checks = [files.checks(paper.id, "compare")]
    compare = Job("compare", paper.id, str(folder.path), needs, upstream, checks)
    return [*jobs.values(), _frozen(compare, frozen)]


def _results(folder: PaperFolder, step: str) -> list[Path]:
    paper = folder.paper
    if step == "equations":
        return [files.checks(paper.id, step)] if paper.equations else []
    if step == "figures":
        return [
            files.result(paper.id, step, name, suffix)
            for name, figure in paper.figures.items()
            for suffix in (("svg",) if figure.role == "schematic" else ("svg", "csv"))
        ]
    return [
        files.result(paper.id, section, name)
        for section in STEPS[step]
        for name in folder.computed(section)
    ]


def _needs(folder: PaperFolder, step: str, data: list[Path]) -> str:
    sections = STEPS[step]
    items = [item for section in sections for item in getattr(folder.paper, section).values()]
    ignored = _COMMENTARY if step == "equations" else _COMMENTARY | _FOR_COMPARING
    # Python files count where they are imported, unless something unseen may use any of them.
    opaque = folder.paper.depends or any(getattr(item, "command", None) for item in items)
    read = [path for path in data if opaque or path.suffix != ".py"]
    read += [folder.path / item.file for item in items if getattr(item, "file", None)]
    return digest(
        {name: entry.value for name, entry in folder.paper.inputs.items()},
        [_dump(folder, section, ignored) for section in sections],
        files_digest([*read, *code_files(modules_of(folder, sections), folder.path)]),
        _own_code(step),
    )


def _dump(folder: PaperFolder, section: str, ignored: set[str]) -> dict[str, Any]:
    items = getattr(folder.paper, section)
    return {name: item.model_dump(exclude=ignored) for name, item in items.items()}


@functools.cache
def _own_code(step: str) -> str:
    module = f"corrigenda.pipeline.steps.{step}"
    return digest(files_digest(code_files([module], PACKAGE)), environment_digest())


def _report_job(papers: list[PaperPlan], strict: bool) -> Job:
    inputs = [path for paper in papers for job in paper.jobs for path in job.outputs]
    needs = digest(
        inputs,
        strict,
        [(p.reference, file_digest(p.folder.file), commit(p.folder.path)) for p in papers],
        commit(HOME),
        files_digest(folder_files(PACKAGE / "report")),
        _own_code("report"),
    )
    results = [files.REPORT, files.FINDINGS, files.JUNIT, files.SUMMARY, files.OUTCOME]
    results += [files.errata(paper.folder.paper.id) for paper in papers]
    return Job("report", "", "", needs, inputs, results)
