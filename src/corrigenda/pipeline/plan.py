"""The jobs of a run: what each is asked to do, what it waits for and what it writes."""

import os
import site
import sys
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from corrigenda.audit.errors import InputError
from corrigenda.folder.load import PaperFolder, load_paper
from corrigenda.folder.recorded import recorded_mismatches
from corrigenda.folder.rounded import intervals
from corrigenda.folder.schema.items import Item
from corrigenda.folder.schema.paper import SECTIONS
from corrigenda.pipeline import files
from corrigenda.pipeline.currency.facts import digest
from corrigenda.pipeline.provenance import commit
from corrigenda.pipeline.settings import HOME, Settings, identities, is_document, locate
from corrigenda.pipeline.steps import STEPS

_COMMENTARY = set(Item.model_fields)
_SOURCES = {"python", "command", "file", "role"}
# What no job of a paper reads: it is for the report.
_FOR_THE_REPORT = {
    *("title", "original_title", "authors", "citation", "transcription", "caveats", "findings"),
    "time_limit",
}


@dataclass(frozen=True)
class Job:
    step: str
    # The id of its paper or document; empty for the report.
    paper: str
    # A hash of its part of paper.yaml. What else it depends on is learnt by watching it run.
    task: str
    results: list[Path]
    after: list["Job"] = field(default_factory=list)
    folder: PaperFolder | None = None
    # For a scan: the document as it was named, and the directory from which it was.
    document: Mapping[str, str] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return f"{self.step}_{self.paper}" if self.paper else self.step

    @property
    def inputs(self) -> list[Path]:
        return [path for job in self.after for path in job.results]

    @property
    def log(self) -> Path:
        return Path("results", self.paper, "logs", f"{self.step}.log")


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
    scans: list[Job]

    @cached_property
    def report(self) -> Job:
        after = [job for paper in self.papers for job in paper.jobs] + self.scans
        papers = [(p.reference, p.folder.text, commit(p.folder.path)) for p in self.papers]
        task = digest(
            [job.task for job in after],
            papers,
            self.settings.papers,
            self.settings.strict,
            commit(HOME),
        )
        sheets = files.sheets(dict.fromkeys(job.paper for job in after))
        return Job("report", "", task, [*files.OF_THE_RUN, *sheets], after)

    def jobs(self) -> list[Job]:
        """Each after those that it waits for."""
        return [*self.report.after, self.report]

    def time_limit(self, job: Job) -> float | None:
        own = job.folder.paper.time_limit if job.folder else None
        return (self.settings.time_limit or own) if job.paper else None

    def paths(self) -> list[Path]:
        return [path for job in self.jobs() for path in (*job.results, job.log)]

    def saved(self) -> dict[str, Any]:
        """What `restored_plan` makes the same plan from, in any directory."""
        settings = self.settings.model_dump() | {"base": str(self.settings.base.resolve())}
        return {"config": settings, "home": str(self.home)}


def make_plan(config: Mapping[str, Any], home: Path = HOME) -> Plan:
    try:
        settings = Settings.model_validate(config)
    except ValidationError as error:
        problems = "; ".join(f"{item['loc'][0]}: {item['msg']}" for item in error.errors())
        raise InputError(f"The workflow's config: {problems}. See config/README.md.") from None
    papers: dict[str, PaperPlan] = {}
    documents = []
    for reference in dict.fromkeys(settings.papers):
        if is_document(reference, settings.base, home):
            documents.append(reference)
            continue
        folder = load_paper(locate(reference, settings.base, home))
        plan = PaperPlan(folder, reference, paper_jobs(folder))
        first = papers.setdefault(folder.paper.id.casefold(), plan)
        if first.folder.path != folder.path:
            raise folder.error(("id",), f"{first.reference} has this id too. Give each its own.")
    base = str(settings.base.resolve())
    scans = [
        scan_job(identity, {"name": name, "base": base})
        for name, identity in zip(documents, identities(documents, papers), strict=True)
    ]
    return Plan(settings, home, list(papers.values()), scans)


def restored_plan(saved: Mapping[str, Any]) -> Plan:
    return make_plan(saved["config"], Path(saved["home"]))


def environment(out: Path) -> str:
    """Changes with Python, with where it finds modules, and with any installed version."""
    places = [place for place in site.getsitepackages() if os.path.isdir(place)]
    installed = [n for place in places for n in os.listdir(place) if n.endswith(".dist-info")]
    named = os.environ.get("PYTHONPATH")
    searched = [os.path.abspath(place) for place in named.split(os.pathsep)] if named else []
    return digest(sys.version, places, sorted(installed), searched, files.PACKAGE, out.resolve())


def scan_job(identity: str, document: Mapping[str, str]) -> Job:
    return Job("scan", identity, digest(document), [files.scan(identity)], document=document)


def paper_jobs(folder: PaperFolder) -> list[Job]:
    jobs = [
        Job(step, folder.paper.id, _task(folder, step), results, folder=folder)
        for step in STEPS
        if (results := _results(folder, step))
    ]
    after = [job for job in jobs if job.step in ("solve", "referee")]
    checks = [files.checks(folder.paper.id, "compare")]
    jobs.append(Job("compare", folder.paper.id, _task(folder, "compare"), checks, after, folder))
    if folder.paper.items("curve"):
        # A job of its own, so that an edit of a table neither redraws a figure nor reads one.
        results = [files.checks(folder.paper.id, "curves"), files.overlays(folder.paper.id)]
        after = [job for job in jobs if job.step == "figures"]
        jobs.append(Job("curves", folder.paper.id, _task(folder, "curves"), results, after, folder))
    return jobs


def _results(folder: PaperFolder, step: str) -> list[Path]:
    paper = folder.paper
    if step == "equations":
        return [files.checks(paper.id, step)] if paper.equations else []
    if step == "figures":
        return [
            files.result(paper.id, step, name, suffix)
            for name, figure in paper.figures.items()
            if figure.python
            for suffix in (("svg",) if figure.role == "schematic" else ("svg", "csv"))
        ]
    results = [
        files.result(paper.id, section, name)
        for section in STEPS[step]
        for name in folder.computed(section)
    ]
    if results and step == "solve" and intervals(folder):
        results.append(files.ends(paper.id))
    return results


def _task(folder: PaperFolder, step: str) -> str:
    """All of paper.yaml counts but what is known not to, so that a new key cannot be forgotten."""
    paper = folder.paper
    sections = {*SECTIONS.values(), *(section for own in STEPS.values() for section in own)}
    general = paper.model_dump(exclude={*_FOR_THE_REPORT, *sections, "inputs"})
    inputs = {name: entry.value for name, entry in paper.inputs.items()}

    def items(section: str, only: set[str] | None = None) -> dict[str, Any]:
        return {
            name: item.model_dump(include=only, exclude=_COMMENTARY)
            for name, item in getattr(paper, section).items()
        }

    if step == "curves":
        own = [items("figures")]
    elif step == "equations":
        # A note names the equations that another follows from by their labels.
        own = [items("equations"), {name: item.label for name, item in paper.equations.items()}]
    elif step == "compare":
        own = [items(section) for section in sorted(sections - {"equations", "figures"})]
        # Cells that are recorded one by one are not merged into one finding for their column.
        own.append({"recorded": sorted(k for k in recorded_mismatches(paper) if k[0] == "cell")})
    else:
        own = [items(section, _SOURCES) for section in STEPS[step]]
    if step in ("referee", "figures"):
        # These may ask for what is printed.
        own += [items("tables"), items("values")]
    return digest(folder.path, general, inputs, intervals(folder), own)
