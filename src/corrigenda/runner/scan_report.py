"""`scan --out`: the usual report, written without Snakemake and over no file of a person's."""

from collections.abc import Sequence
from pathlib import Path

from corrigenda.pipeline import files
from corrigenda.pipeline.provenance import provenance
from corrigenda.pipeline.scanned import scanned_result
from corrigenda.pipeline.settings import identities
from corrigenda.pipeline.steps import report
from corrigenda.pipeline.workspace import ownership
from corrigenda.report.findings_csv import findings_csv
from corrigenda.report.model import Run
from corrigenda.scanning.outcome import Scan


def refuse_taken(documents: Sequence[str], out: Path) -> None:
    ownership.refuse_foreign([*files.OF_THE_RUN, *files.sheets(identities(documents))], out)


def write_report(scans: Sequence[Scan], out: Path) -> Path:
    documents = [scan.document for scan in scans]
    results = list(map(scanned_result, scans, identities(documents)))
    outputs = report.documents(Run(results, findings_csv(results), provenance()))
    refuse_taken(documents, out)
    # What an earlier scan or run left here would speak for a report that is gone.
    sheets = {path.relative_to(out) for path in (out / files.errata("")).parent.glob("*.*")}
    ownership.remove([files.OUTCOME, *(sheets - outputs.keys())], out)
    ownership.publish("scan", outputs, out)
    return out / files.REPORT
