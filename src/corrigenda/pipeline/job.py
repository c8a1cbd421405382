"""Runs one job under watch, and leaves either its results and receipt or the reason why not."""

import faulthandler
import importlib
import os
import traceback
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.folder.load import load_paper
from corrigenda.pipeline import files
from corrigenda.pipeline.currency.facts import state
from corrigenda.pipeline.currency.receipts import Receipt, save_receipt
from corrigenda.pipeline.currency.sweep import Sweep, inventory, is_scratch
from corrigenda.pipeline.currency.tickets import Ticket
from corrigenda.pipeline.currency.watch import Watch
from corrigenda.pipeline.functions import SolverError
from corrigenda.pipeline.plan import Job, paper_jobs, restored_plan, scan_job
from corrigenda.pipeline.steps import STEPS
from corrigenda.pipeline.supervisor import fail
from corrigenda.pipeline.workspace import ownership


def run_job(ticket: Ticket) -> int:
    # A crash in compiled code then leaves the Python stack in the log.
    faulthandler.enable()
    try:
        if ticket.folder:
            _run_for_paper(ticket)
        elif ticket.paper:
            _withdraw_report()
            job = scan_job(ticket.paper, ticket.settings)
            _run(ticket, job, job)
        else:
            plan = restored_plan(ticket.settings)
            ownership.remove_all_but(set(plan.paths()), Path())
            _run(ticket, plan.report, plan)
    except (InputError, SolverError) as error:
        if error.__cause__:
            traceback.print_exception(error.__cause__)
        fail(ticket, str(error))
        return 2
    return 0


def _run_for_paper(ticket: Ticket) -> None:
    _withdraw_report()
    folder = load_paper(Path(ticket.folder))
    job = next((job for job in paper_jobs(folder) if job.name == ticket.job), None)
    if job is None:
        raise InputError(f"{folder.file} was edited during the run. Run again.")
    _run(ticket, job, folder)


def _withdraw_report() -> None:
    ownership.remove([*files.OF_THE_RUN, *Path("report/errata").glob("*")], Path())


def _run(ticket: Ticket, job: Job, subject: object) -> None:
    step = importlib.import_module(f"corrigenda.pipeline.steps.{job.step}")
    # Only these steps run a paper's own code.
    folder = job.folder if job.step in STEPS else None
    sweep = Sweep(folder) if folder else None
    watch = Watch(sweep.note_call if sweep else None)
    outputs: dict[Path, str] = step.run(subject)
    states = watch.stop()
    whole, listed = not watch.saw_everything, ""
    if folder and sweep:
        states = sweep.states(whole) | states
        states = {fact: seen for fact, seen in states.items() if not is_scratch(folder, fact[1])}
        listed = inventory(folder, whole)
    ownership.publish(job.name, outputs)
    for path in map(os.path.abspath, outputs):
        states["content", path] = state("content", path)
    # The report reads every ticket, and those are issued anew for each run.
    tickets = os.path.abspath(files.ticket(job.name).parent)
    facts = [
        (*fact, seen) for fact, seen in sorted(states.items()) if not fact[1].startswith(tickets)
    ]
    save_receipt(job, Receipt(ticket.serial, ticket.environment, job.task, facts, whole, listed))
