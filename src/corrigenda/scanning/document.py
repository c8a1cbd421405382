"""One document from its path to its checks."""

from collections import defaultdict
from pathlib import Path

from corrigenda.audit.check import Check
from corrigenda.audit.errors import InputError
from corrigenda.documents.model import Document, EquationItem, Item
from corrigenda.documents.naming import Names
from corrigenda.documents.reading import read_named
from corrigenda.documents.references import split_reference
from corrigenda.scanning.formulas import check_formulas
from corrigenda.scanning.outcome import Found, Listed, Scan
from corrigenda.scanning.silencing import silence
from corrigenda.scanning.tables.survey import survey_tables

_UNDECIDED = "It cannot be decided from itself: a definition or a condition, or it needs premises."


def scan_document(name: str, base: Path = Path(), encoding: str | None = None) -> Scan:
    """`name` is a path from `base`. A document that cannot be read gives a scan with an `error`."""
    try:
        if wanted := split_reference(name, base)[1]:
            raise InputError(f"{name}: a scan takes a whole document. Leave out #{wanted}.")
        document, names = read_named(name, base, encoding)
    except InputError as error:
        return Scan(name, error=str(error))
    surveys = survey_tables(names)
    checks = {id(names.items[table]): survey.checks for table, survey in surveys.items()}
    checks |= _formula_checks(document)
    items, found = {}, []
    for own, item in _named(document, names, checks).items():
        inline = isinstance(item, EquationItem) and item.inline
        items[own] = Listed(item.kind, item.source, item.number, item.caption, inline)
        for check in checks.get(id(item), ()):
            check.source = check.source or item.source
            found.append(Found("cell" if item.kind == "table" else "equation", own, check))
    warnings = silence(found, items, base, encoding)
    return Scan(
        name,
        document.title,
        document.authors,
        items,
        found,
        {table: survey.table for table, survey in surveys.items() if survey.table},
        {table: survey.numbers for table, survey in surveys.items() if survey.table},
        (*document.warnings, *warnings),
        tuple(dict.fromkeys(str(p) for p in (base / name, *document.files) if p.is_file())),
    )


def _formula_checks(document: Document) -> dict[int, list[Check]]:
    checks = defaultdict(list)
    for formula, check in check_formulas(document):
        checks[id(formula)].append(check)
    for item in document.items:
        if isinstance(item, EquationItem) and not item.inline and id(item) not in checks:
            cause = item.unreadable.rstrip(".")
            note = f"It cannot be read: {cause}." if cause else _UNDECIDED
            printed = " ".join(item.latex.split())
            checks[id(item)] = [Check("", "", printed, "", "unchecked", note=note)]
    return checks


def _named(document: Document, names: Names, checks: dict[int, list[Check]]) -> dict[str, Item]:
    """Formulas in running text have no names of their own, so they count as inline1, inline2."""
    listed = {id(item): name for name, item in names.items.items()}
    named, inline = {}, 0
    for item in document.items:
        inline += id(item) not in listed
        if id(item) in listed or id(item) in checks:
            named[listed.get(id(item), f"inline{inline}")] = item
    return named
