"""Every table of a document against the relations that it shows."""

from dataclasses import dataclass, field

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.table import Table
from corrigenda.documents.naming import Names
from corrigenda.documents.tables import table_of


@dataclass
class Survey:
    table: Table | None = None
    numbers: int = 0
    checks: list[Check] = field(default_factory=list)


def survey_tables(names: Names) -> dict[str, Survey]:
    surveys = {}
    for name, item in names.items.items():
        if item.kind == "table":
            survey = surveys[name] = Survey()
            try:
                survey.table, note = table_of(item, name), "No relation was looked for."
            except InputError as error:
                note = str(error)
            survey.checks.append(Check("", "", "", "", "unchecked", note=note))
    return surveys
