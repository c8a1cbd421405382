"""What one job hands to the next, as the text of a file and back."""

import csv
import dataclasses
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from corrigenda.audit.check import Check, Witness
from corrigenda.audit.tables.csv_text import csv_text, unguarded
from corrigenda.audit.tables.table import Table
from corrigenda.folder.recorded import Finding

Ends = dict[str, list[Table]]


def table_text(table: Table) -> str:
    return csv_text(table.header, table.rows)


def load_result(path: Path) -> Table:
    """Reads back a file of ours, with none of the guesses that users' files need."""
    with path.open(encoding="utf-8", newline="") as stream:
        header, *rows = ([unguarded(cell) for cell in row] for row in csv.reader(stream))
    return Table(header, rows, str(path), decimal=".")


def ends_text(ends: Mapping[str, Ends]) -> str:
    return json.dumps(ends, default=lambda table: (table.header, table.rows, table.source))


def load_ends(path: Path) -> dict[str, Ends]:
    return {
        item: {
            name: [Table(header, rows, source, decimal=".") for header, rows, source in runs]
            for name, runs in ends.items()
        }
        for item, ends in json.loads(path.read_bytes()).items()
    }


def findings_text(findings: list[Finding]) -> str:
    return json.dumps([(each.kind, each.item, dataclasses.asdict(each.check)) for each in findings])


def load_findings(path: Path) -> list[Finding]:
    rows = json.loads(path.read_bytes())
    return [Finding(kind, item, restored_check(fields)) for kind, item, fields in rows]


def restored_check(fields: dict[str, Any]) -> Check:
    """From JSON, which has no tuples."""
    fields["cell"] = fields["cell"] and tuple(fields["cell"])
    fields["witness"] = fields["witness"] and Witness(**fields["witness"])
    fields["odd_terms"] = tuple(map(tuple, fields["odd_terms"]))
    return Check(**fields)
