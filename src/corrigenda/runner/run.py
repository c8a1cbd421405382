"""`corrigenda run` and `corrigenda record`."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from corrigenda.audit.errors import InputError
from corrigenda.folder.load import load_paper
from corrigenda.pipeline import files
from corrigenda.pipeline.currency.receipts import has_finished, load_receipt
from corrigenda.pipeline.outcome import announce, read_outcome
from corrigenda.pipeline.plan import Plan, make_plan
from corrigenda.pipeline.settings import HOME, INSTALLED, default_config
from corrigenda.pipeline.workspace.lock import lock
from corrigenda.pipeline.workspace.prepare import prepare
from corrigenda.report.text import one_line
from corrigenda.runner.engine import Ending, Options, run_snakemake


def run(papers: Sequence[str], out: Path, options: Options, strict: bool = False) -> int:
    config = _config(papers, options, strict)
    plan = _plan(config, out)
    with lock(out) as held:
        return _conclude(plan, out, _build(plan, config, out, options, held))


def record(papers: Sequence[str], out: Path, options: Options) -> int:
    from corrigenda.folder.record import current_entries, rewritten
    from corrigenda.pipeline.collect import collect

    config = _config(papers, options, strict=False)
    plan = _plan(config, out)
    if plan.scans:
        name = plan.scans[0].document["name"]
        raise InputError(
            f"{name} has no paper.yaml to record in. `corrigenda new DIR --from` drafts one."
        )
    for paper in plan.papers:
        if INSTALLED and paper.folder.path.is_relative_to(HOME):
            raise InputError(
                f"{paper.reference} is part of the installed package. Name a folder of your own."
            )
    with lock(out) as held:
        ending = _build(plan, config, out, options, held)
        if not (ending.succeeded and has_finished("report", out)) or read_outcome(out).status == 2:
            _conclude(plan, out, ending)
            raise InputError("Nothing was recorded: the run did not finish.")
        results = collect(plan, out).papers
    for paper, result in zip(plan.papers, results, strict=True):
        if result.failure or load_paper(paper.folder.path).text != paper.folder.text:
            raise InputError(f"{paper.folder.file} was edited during the run. Record again.")
        entries = current_entries(result.paper, result.findings)
        if entries != result.paper.findings:
            text = rewritten(paper.folder, entries).replace("\n", paper.folder.line_end)
            files.write_atomically(paper.folder.file.resolve(), text)
        changes = [difference.change for difference in result.differences]
        counts = ", ".join(f"{changes.count(word)} {word}" for word in ("new", "changed", "gone"))
        unread = sum(1 for entry in entries if entry.mismatches and not entry.reading)
        advice = f" Entries that await a reading: {unread}." if unread else ""
        print(f"{paper.folder.file}: {counts}.{advice}")
    return run(papers, out, options)


def _config(papers: Sequence[str], options: Options, strict: bool) -> dict[str, Any]:
    """Only what the command line says, which a config file of the user's must not override."""
    said = {"papers": list(papers), "strict": strict, "time_limit": options.time_limit}
    return {"base": os.getcwd()} | {
        name: value
        for name, value in said.items()
        if value not in (None, []) and value is not False
    }


def _plan(config: dict[str, Any], out: Path) -> Plan:
    try:
        return make_plan(default_config() | config)
    except InputError as error:
        if (out / files.REPORT).exists():
            error.add_note(f"Nothing was run; {out / files.REPORT} is from an earlier run.")
        raise


def _build(plan: Plan, config: dict[str, Any], out: Path, options: Options, held: int) -> Ending:
    if not options.arguments and not prepare(plan, out):
        return Ending(succeeded=True, log="", ran_jobs=False)
    # The workflow issues it again. If it never loads, no earlier report passes for this run's.
    (out / files.ticket("report")).unlink(missing_ok=True)
    return run_snakemake(config, out, held, options)


def _conclude(plan: Plan, out: Path, ending: Ending) -> int:
    # Starting a job withdraws the outcome, so one that exists afterwards is this run's.
    reported = (out / files.OUTCOME).exists() and (
        ending.ran_jobs or (ending.succeeded and has_finished("report", out))
    )
    if not (reported and ending.ran_jobs):
        # A dry run, a refusal or a fault of Snakemake's own: only its words can tell.
        print(ending.log, end="", file=sys.stdout if ending.succeeded else sys.stderr)
    if not reported:
        print("This run wrote no report.", file=sys.stderr)
        return 0 if ending.succeeded else 2
    status = announce(out)
    if ending.ran_jobs:
        _warn_of_changes(plan, out)
    if step_summary := os.environ.get("GITHUB_STEP_SUMMARY"):
        with open(step_summary, "ab") as page:
            page.write((out / files.SUMMARY).read_bytes())
    return status if ending.succeeded else 2


def _warn_of_changes(plan: Plan, out: Path) -> None:
    receipts = filter(None, (load_receipt(job.name, out) for job in plan.jobs()))
    if changed := sorted({path for receipt in receipts for path in receipt.unsettled()}):
        more = f" and {len(changed) - 1} more" * (len(changed) > 1)
        print(
            f"Warning: {one_line(os.path.relpath(changed[0]))}{more} changed while a job ran, so "
            "the next run repeats it. List files that a solver writes under `scratch`.",
            file=sys.stderr,
        )
