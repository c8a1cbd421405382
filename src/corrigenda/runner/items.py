"""`corrigenda check`: recomputes some items of a paper and prints their checks."""

import functools
from collections.abc import Sequence
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.folder.load import PaperFolder, load_paper
from corrigenda.folder.messages import nearest
from corrigenda.folder.recorded import ERROR, Finding
from corrigenda.folder.schema.paper import SECTIONS
from corrigenda.pipeline.compute import compute, compute_ends
from corrigenda.pipeline.equations import check_equations
from corrigenda.pipeline.functions import SolverError
from corrigenda.pipeline.isolation import alone
from corrigenda.pipeline.judge import judge
from corrigenda.pipeline.settings import locate
from corrigenda.report.terminal.findings import describe


def check_items(reference: str, names: Sequence[str]) -> int:
    folder = load_paper(locate(reference, Path()))
    known = [name for kind in SECTIONS for name in folder.paper.items(kind)]
    if unknown := [name for name in names if name not in known]:
        raise InputError(f"{folder.file} has no item {unknown[0]!r}. {nearest(unknown[0], known)}")
    computed = functools.partial(compute, folder)
    findings: list[Finding] = []
    try:
        for kind, section in SECTIONS.items():
            wanted = [name for name in names if name in folder.paper.items(kind)]
            if kind == "equation":
                findings += check_equations(folder, wanted)
            elif kind == "curve":
                findings += [finding for name in wanted for finding in _curves(folder, name)]
            else:
                for name in wanted:
                    ends = compute_ends(folder, section, name)
                    judged = functools.partial(judge, folder, kind, name, computed, ends)
                    findings += alone(folder, kind, name, judged)
    except SolverError as error:
        raise InputError(f"{folder.file}: {error}") from None
    errors = [finding.check.note for finding in findings if finding.check.cause == ERROR]
    for finding in findings:
        if finding.check.cause != ERROR:
            print(describe(finding))
    if errors:
        raise InputError("\n".join(errors))
    return int(any(finding.check.verdict == "mismatch" for finding in findings))


def _curves(folder: PaperFolder, name: str) -> list[Finding]:
    from corrigenda.pipeline.curve_checks import check_figure
    from corrigenda.pipeline.steps.figures import draw

    return check_figure(folder, name, lambda: draw(folder, name)[1])[0]
