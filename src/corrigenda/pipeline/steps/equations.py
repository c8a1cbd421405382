"""Checks a paper's equations against their premises."""

import functools
from collections.abc import Iterable

from corrigenda.audit.check import Check
from corrigenda.audit.formulas.relations import check_formula
from corrigenda.audit.formulas.syntax import parse
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.recorded import Finding
from corrigenda.pipeline import files
from corrigenda.pipeline.functions import blame, premises_of, running
from corrigenda.pipeline.store import save_findings


def run(folder: PaperFolder) -> None:
    findings = check_equations(folder, folder.paper.equations)
    save_findings(files.checks(folder.paper.id, "equations"), findings)


def check_equations(folder: PaperFolder, names: Iterable[str]) -> list[Finding]:
    # Equations with the same premises share their random points.
    premises = functools.cache(functools.partial(premises_of, folder))
    findings = []
    for name in names:
        for part, formula in folder.paper.equations[name].formulas().items():
            with blame(folder, "equations", name, *(("parts", part) if part else ())):
                if formula.premises:
                    # The premises' fields are the paper's code, and run during the check.
                    with running(folder, formula.premises):
                        check = check_formula(
                            formula.printed, premises(formula.premises), formula.correction, part
                        )
                else:
                    if formula.printed:
                        parse(formula.printed)
                    reason = str(formula.unchecked)
                    check = Check(part, "", formula.printed, "", "unchecked", note=reason)
            findings.append(Finding("equation", name, check))
    return findings
