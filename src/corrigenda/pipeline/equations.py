"""Checks a paper's equations against their premises."""

import functools
from collections.abc import Callable, Iterable

from corrigenda.audit.check import Check
from corrigenda.audit.formulas.premises import Premises
from corrigenda.audit.formulas.relations import check_formula
from corrigenda.audit.formulas.syntax import parse
from corrigenda.folder.load import PaperFolder
from corrigenda.folder.printed import printed_equation
from corrigenda.folder.recorded import Finding
from corrigenda.pipeline.functions import blame, premises_of, running
from corrigenda.pipeline.isolation import alone

_NOT_READ = "Only formulas in plain syntax are checked against premises."


def check_equations(folder: PaperFolder, names: Iterable[str]) -> list[Finding]:
    # Equations with the same premises share their random points.
    premises = functools.cache(functools.partial(premises_of, folder))
    return [
        finding
        for name in names
        for finding in alone(
            folder, "equation", name, functools.partial(_check_equation, folder, name, premises)
        )
    ]


def _check_equation(
    folder: PaperFolder, name: str, premises: Callable[[str], Premises]
) -> list[Finding]:
    findings = []
    for part, formula in folder.paper.equations[name].formulas().items():
        with blame(folder, "equations", name, *(("parts", part) if part else ())):
            if item := printed_equation(folder, formula.printed):
                reason = formula.unchecked or _NOT_READ
                check = Check(part, "", item.latex, "", "unchecked", note=reason)
                check.source = item.source
            elif formula.premises:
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
