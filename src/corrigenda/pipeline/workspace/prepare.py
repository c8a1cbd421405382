"""Readies the output folder for a plan."""

import sys
import uuid
from pathlib import Path

from corrigenda.pipeline import files
from corrigenda.pipeline.currency.receipts import load_receipt, outdated
from corrigenda.pipeline.currency.tickets import Ticket, write_ticket
from corrigenda.pipeline.plan import Plan, environment
from corrigenda.pipeline.workspace import ownership


def prepare(plan: Plan, out: Path) -> dict[str, str]:
    """Issues the tickets, and returns why each outdated job is so. Removes nothing."""
    if copy := ownership.adopt_earlier_output(out):
        print(f"Note: an earlier version's output is kept in {copy.absolute()}.", file=sys.stderr)
    ownership.refuse_foreign(plan.paths(), out)
    reasons, here = outdated(plan, out), environment(out)
    for job in plan.jobs():
        receipt = None if job.name in reasons else load_receipt(job.name, out)
        ticket = Ticket(
            job=job.name,
            step=job.step,
            paper=job.paper,
            folder=str(job.folder.path) if job.folder else "",
            settings=job.document if job.paper else plan.saved(),
            time_limit=plan.time_limit(job),
            environment=here,
            serial=receipt.serial if receipt else uuid.uuid4().hex,
            reason=reasons.get(job.name, ""),
        )
        write_ticket(ticket, out, [] if receipt else job.results)
        (out / files.failure(job.name)).unlink(missing_ok=True)
    return reasons
