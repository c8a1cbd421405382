"""Compares what a paper prints with the computed files."""

import functools
from pathlib import Path

from corrigenda.audit.tables.table import Table
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.rounded import intervals
from corrigenda.folder.schema.paper import SECTIONS
from corrigenda.pipeline import files
from corrigenda.pipeline.isolation import alone, readable
from corrigenda.pipeline.judge import judge
from corrigenda.pipeline.store import findings_text, load_ends, load_result


def run(folder: PaperFolder) -> dict[Path, str]:
    paper = folder.paper

    def computed(section: str, name: str) -> Table:
        return readable(load_result(files.result(paper.id, section, name)))

    has_ends = intervals(folder) and (folder.computed("tables") or folder.computed("values"))
    ends = load_ends(files.ends(paper.id)) if has_ends else {}
    findings = []
    for kind, section in SECTIONS.items():
        for name in paper.items(kind) if kind not in ("equation", "curve") else ():
            own_ends = ends.get(f"{section}.{name}")
            judged = functools.partial(judge, folder, kind, name, computed, own_ends)
            findings += alone(folder, kind, name, judged)
    return {files.checks(paper.id, "compare"): findings_text(findings)}
