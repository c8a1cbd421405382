"""Compares a paper's published plots with the computed curves."""

import functools
import json
from pathlib import Path

from corrigenda.folder.load import PaperFolder
from corrigenda.pipeline import files
from corrigenda.pipeline.curve_checks import check_figure
from corrigenda.pipeline.store import findings_text, load_result
from corrigenda.report.overlay import overlays


def run(folder: PaperFolder) -> dict[Path, str]:
    paper = folder.paper
    findings, pictures = [], {}
    for name in paper.items("curve"):
        plotted = functools.partial(load_result, files.result(paper.id, "figures", name))
        own, compared = check_figure(folder, name, plotted)
        findings += own
        pictures[name] = overlays(compared)
    return {
        files.checks(paper.id, "curves"): findings_text(findings),
        files.overlays(paper.id): json.dumps(pictures),
    }
