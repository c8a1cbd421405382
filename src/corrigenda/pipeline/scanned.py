"""A scan as the report's input, and as the text of a file and back."""

import dataclasses
import json
from pathlib import Path
from typing import Any

from corrigenda.audit.tables.table import Table
from corrigenda.folder.recorded import Finding
from corrigenda.folder.schema import tables
from corrigenda.folder.schema.equations import Equation
from corrigenda.folder.schema.paper import FORMAT, Paper
from corrigenda.pipeline.currency.facts import file_digest
from corrigenda.pipeline.store import restored_check
from corrigenda.report.model import PaperResult
from corrigenda.report.scan_words import how_to_go_on, item_label, scope
from corrigenda.scanning.outcome import Found, Listed, Scan

_LONGEST_TITLE = 160


def scanned_result(scan: Scan, identity: str) -> PaperResult:
    """`identity` names the paper's files and links; `identities` makes one for each document."""

    def entries(kind: str) -> dict[str, dict[str, Any]]:
        return {
            name: {"label": item_label(name, item), "title": _cut(item.caption)}
            for name, item in scan.items.items()
            if item.kind == kind
        }

    # Not validated: no one wrote it, and it may have no item at all.
    paper = Paper.model_construct(
        format=FORMAT,
        id=identity,
        title=_cut(scan.title) or scan.document,
        authors=list(scan.authors),
        transcription=f"Read by Corrigenda from {scan.document}.",
        caveats=[] if scan.error else [" ".join([*scope([scan]), how_to_go_on([scan])])],
        tables={n: tables.Table.model_construct(**e) for n, e in entries("table").items()},
        equations={n: Equation.model_construct(**e) for n, e in entries("equation").items()},
    )
    return PaperResult(
        paper,
        scan.document,
        {file: file_digest(Path(file)) for file in scan.files if Path(file).is_file()},
        scan.error or None,
        [Finding(*one) for one in scan.found],
        printed_tables=scan.tables,
        scanned=True,
    )


def scan_text(scan: Scan) -> str:
    return json.dumps(dataclasses.asdict(scan))


def load_scan(path: Path) -> Scan:
    fields = json.loads(path.read_bytes())
    fields |= {name: tuple(fields[name]) for name in ("authors", "warnings", "files")}
    fields["items"] = {name: Listed(**item) for name, item in fields["items"].items()}
    fields["tables"] = {name: Table(**table) for name, table in fields["tables"].items()}
    fields["found"] = [
        Found(kind, item, restored_check(check)) for kind, item, check in fields["found"]
    ]
    return Scan(**fields)


def _cut(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_TITLE else text[: _LONGEST_TITLE - 1].rstrip() + "…"
