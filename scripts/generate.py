"""Rewrites the tracked files that are made from the code. `make generated` runs it."""

import subprocess
from pathlib import Path

from corrigenda.folder.json_schema import json_schema
from corrigenda.folder.schema.paper import Paper
from corrigenda.pipeline.collect import load_run
from corrigenda.pipeline.settings import Settings
from corrigenda.report.errata import errata_page


def rule_graph() -> str:
    """Drawn by Graphviz for one paper, since every paper has the same rules."""
    command = [".venv/bin/snakemake", "report", "--rulegraph", "--config", "papers=[tube_bending]"]
    graph = subprocess.check_output(command, text=True)
    return subprocess.check_output(["dot", "-Tsvg"], input=graph, text=True)


def main() -> None:
    for name, text in {
        "workflow/schemas/paper.schema.json": json_schema(Paper),
        "workflow/schemas/config.schema.json": json_schema(Settings),
        "docs/errata.md": errata_page(load_run(Path()).papers),
        "docs/rulegraph.svg": rule_graph(),
    }.items():
        Path(name).write_text(text, "utf-8")


if __name__ == "__main__":
    main()
