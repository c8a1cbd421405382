"""Compares what a paper prints with the computed files."""

from corrigenda.audit.tables.table import Table
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.schema.paper import SECTIONS
from corrigenda.pipeline import files
from corrigenda.pipeline.judge import judge
from corrigenda.pipeline.store import load_table, save_findings


def run(folder: PaperFolder) -> None:
    def computed(section: str, name: str) -> Table:
        return load_table(files.result(folder.paper.id, section, name))

    findings = [
        finding
        for kind in SECTIONS
        if kind != "equation"
        for name in folder.paper.items(kind)
        for finding in judge(folder, kind, name, computed)
    ]
    save_findings(files.checks(folder.paper.id, "compare"), findings)
