"""Audits a document against itself."""

import contextlib
from pathlib import Path

from corrigenda.pipeline.plan import Job
from corrigenda.pipeline.scanned import scan_text
from corrigenda.scanning.document import scan_document


def run(job: Job) -> dict[Path, str]:
    # Places are then as the user named the document.
    with contextlib.chdir(job.document["base"]):
        return {job.results[0]: scan_text(scan_document(job.document["name"]))}
