"""Saves what one job hands to the next."""

import csv
import dataclasses
import json
from pathlib import Path

from corrigenda.audit.check import Check, Witness
from corrigenda.audit.tables.csv_text import csv_text, unguarded
from corrigenda.audit.tables.table import Table
from corrigenda.folder.recorded import Finding
from corrigenda.pipeline.files import write_atomically


def save_table(path: Path, table: Table) -> None:
    write_atomically(path, csv_text(table.header, table.rows))


def load_table(path: Path) -> Table:
    """Reads back a file of ours, with none of the guesses that users' files need."""
    with path.open(encoding="utf-8", newline="") as stream:
        header, *rows = ([unguarded(cell) for cell in row] for row in csv.reader(stream))
    return Table(header, rows, str(path), decimal=".")


def save_findings(path: Path, findings: list[Finding]) -> None:
    rows = [(finding.kind, finding.item, dataclasses.asdict(finding.check)) for finding in findings]
    write_atomically(path, json.dumps(rows))


def load_findings(path: Path) -> list[Finding]:
    findings = []
    for kind, item, fields in json.loads(path.read_bytes()):
        fields["cell"] = fields["cell"] and tuple(fields["cell"])
        fields["witness"] = fields["witness"] and Witness(**fields["witness"])
        findings.append(Finding(kind, item, Check(**fields)))
    return findings
