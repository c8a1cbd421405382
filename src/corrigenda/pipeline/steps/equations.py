"""Checks all of a paper's equations."""

from pathlib import Path

from corrigenda.folder.load import PaperFolder
from corrigenda.pipeline import files
from corrigenda.pipeline.equations import check_equations
from corrigenda.pipeline.store import findings_text


def run(folder: PaperFolder) -> dict[Path, str]:
    findings = check_equations(folder, folder.paper.equations)
    return {files.checks(folder.paper.id, "equations"): findings_text(findings)}
