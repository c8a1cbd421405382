"""Computes a paper's tables, values and claims by its own method."""

from pathlib import Path

from corrigenda.folder.load import PaperFolder
from corrigenda.folder.rounded import intervals
from corrigenda.pipeline import files
from corrigenda.pipeline.compute import compute_ends, compute_sections
from corrigenda.pipeline.steps import STEPS
from corrigenda.pipeline.store import ends_text


def run(folder: PaperFolder) -> dict[Path, str]:
    outputs = compute_sections(folder, STEPS["solve"])
    if intervals(folder):
        ends = {
            f"{section}.{name}": compute_ends(folder, section, name)
            for section in STEPS["solve"]
            for name in folder.computed(section)
        }
        outputs[files.ends(folder.paper.id)] = ends_text(ends)
    return outputs
