"""`corrigenda check`: recomputes some items of a paper and prints their checks."""

import functools
from collections.abc import Sequence
from pathlib import Path

from corrigenda.audit.errors import InputError
from corrigenda.folder.load import load_paper
from corrigenda.folder.messages import nearest
from corrigenda.folder.recorded import Finding
from corrigenda.folder.schema.paper import SECTIONS
from corrigenda.pipeline.compute import compute
from corrigenda.pipeline.functions import SolverError
from corrigenda.pipeline.judge import judge
from corrigenda.pipeline.settings import locate
from corrigenda.pipeline.steps.equations import check_equations
from corrigenda.report.terminal.findings import describe


def check_items(reference: str, names: Sequence[str]) -> int:
    folder = load_paper(locate(reference, Path()))
    known = [name for kind in SECTIONS for name in folder.paper.items(kind)]
    if unknown := [name for name in names if name not in known]:
        raise InputError(f"{folder.file} has no item {unknown[0]!r}. {nearest(unknown[0], known)}")
    findings: list[Finding] = []
    try:
        for kind in SECTIONS:
            wanted = [name for name in names if name in folder.paper.items(kind)]
            if kind == "equation":
                findings += check_equations(folder, wanted)
            else:
                computed = functools.partial(compute, folder)
                findings += [f for name in wanted for f in judge(folder, kind, name, computed)]
    except SolverError as error:
        raise InputError(f"{folder.file}: {error}") from None
    for finding in findings:
        print(describe(finding))
    return int(any(finding.check.verdict == "mismatch" for finding in findings))
