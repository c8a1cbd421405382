"""Every table of a document against the relations that it shows."""

from dataclasses import dataclass, field

import numpy as np

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.derived.sheet import COLUMN, ROW
from corrigenda.audit.tables.table import Table
from corrigenda.documents.naming import Names
from corrigenda.documents.tables import table_of
from corrigenda.scanning.tables.acceptance import accepted
from corrigenda.scanning.tables.forms import Candidate
from corrigenda.scanning.tables.hints import hints
from corrigenda.scanning.tables.judging import judge
from corrigenda.scanning.tables.preparing import Prepared, prepare
from corrigenda.scanning.tables.sieve import candidates
from corrigenda.scanning.tables.view import View

_NO_RELATION = "No column or row was found to follow from the others."


@dataclass
class Survey:
    table: Table | None = None
    # How many numbers it prints, apart from its keys.
    numbers: int = 0
    checks: list[Check] = field(default_factory=list)
    # The keys of paper.yaml that check the same.
    derived: dict[str, str] = field(default_factory=dict)
    units: list[str] = field(default_factory=list)
    decimal: str = ""


# Numbers near the limits of a float overflow, and then fit nothing.
@np.errstate(all="ignore")
def survey_tables(names: Names, split: bool = True) -> dict[str, Survey]:
    """paper.yaml cannot name a number in brackets, so `derived` serves it only without `split`."""
    surveys = {name: Survey() for name, item in names.items.items() if item.kind == "table"}
    prepared: dict[str, Prepared] = {}
    for name, survey in surveys.items():
        try:
            survey.table = table_of(names.items[name], name)
            prepared[name] = prepare(survey.table, split)
        except InputError as error:
            survey.checks = [_whole(str(error))]
            rows = survey.table.rows if survey.table else []
            survey.numbers = sum(any(map(str.isdigit, text)) for row in rows for text in row[1:])
    views = {
        name: [View(each.sheet, axis, names.items[name].caption) for axis in (COLUMN, ROW)]
        for name, each in prepared.items()
    }
    found = {name: _candidates(both) for name, both in views.items()}
    for name, relations in accepted(found).items():
        survey, (sheet, units, decimal, origins) = surveys[name], prepared[name]
        survey.numbers = sum(cell[COLUMN] not in sheet.keys for cell in sheet.entries)
        try:
            survey.checks, survey.derived = judge(sheet, relations)
        except InputError as error:
            survey.checks = [_whole(f"Its relations could not be written as formulas: {error}")]
            continue
        survey.units, survey.decimal = units, decimal
        survey.checks += hints(views[name], relations, survey.checks)
        for check in survey.checks:
            check.cell = check.cell and (check.cell[ROW], origins[check.cell[COLUMN]])
        if not any(check.derived for check in survey.checks):
            survey.checks.append(_whole(_NO_RELATION if survey.numbers else "It has no numbers."))
    return surveys


def _candidates(views: list[View]) -> tuple[list[Candidate], int]:
    columns, rows = map(candidates, views)
    return columns[0] + rows[0], columns[1] + rows[1]


def _whole(note: str) -> Check:
    return Check("", "", "", "", "unchecked", note=note)
