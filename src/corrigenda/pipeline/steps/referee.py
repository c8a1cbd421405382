"""Runs a paper's independent methods and studies."""

from pathlib import Path

from corrigenda.folder.load import PaperFolder
from corrigenda.pipeline.compute import compute_sections
from corrigenda.pipeline.steps import STEPS


def run(folder: PaperFolder) -> dict[Path, str]:
    return compute_sections(folder, STEPS["referee"])
