"""A first paper.yaml for a document: every item, the relations in its tables, the next step."""

import json
import re
from collections.abc import Iterator, Mapping

from corrigenda.audit.errors import InputError
from corrigenda.documents.model import Document, Item
from corrigenda.documents.naming import Names
from corrigenda.documents.tables import table_of
from corrigenda.scanning.tables.survey import Survey

_LONGEST_TITLE = 160
_HOW = {
    "table": (
        "To check a table, replace its `unchecked` with one of these:",
        "  file: computed.csv            a table that you computed, in any format",
        "  python: solver:table1         a function in solver.py that returns its columns",
        "  command: [./solver, table1]   a program that prints it",
        "  derived: {ratio: a/b}         a column that follows from the others, with no solver",
    ),
    "equation": (
        "To check an equation, replace its `unchecked` with one of these:",
        "  given: [eq5, eq6]             the equations that it follows from; [] for an identity",
        "  premises: solver:name         a function that gives every symbol its true value",
        "A definition stays unchecked: give that as the reason.",
        "With units at the top level, all get a test of their dimensions:",
        "  symbols: {E: Pa, x: {unit: m, range: [0, L]}, w: {unit: m, of: [x]}}",
    ),
    "figure": (
        "To compare a plot's curves, replace its `unchecked` with one of these:",
        "  file: computed.csv            x, and a column for each curve, named as in the legend",
        "  python: solver:fig1           a function that draws on `figure` and returns these",
    ),
}
_NOT_YET = {
    "table": "Nothing is computed for it yet.",
    "equation": "Nothing is given for it yet.",
    "figure": "Nothing is computed for it yet.",
}
_LABELS = {"table": "Table {}", "equation": "Eq. ({})", "figure": "Fig. {}"}
_is_bare = re.compile(r"(?:[^\W\d]|\.\./)[\w ./()#:-]*[\w.)]").fullmatch


def draft_text(
    identity: str,
    path: str,
    document: Document,
    names: Names,
    surveys: Mapping[str, Survey],
    encoding: str | None = None,
) -> str:
    """`path` leads to the document from the paper's folder."""
    lines = [
        "# yaml-language-server: $schema=.paper.schema.json",
        "format: 1",
        f"id: {_scalar(identity)}",
        f"title: {_scalar(_short(document.title, 300) or identity)}",
    ]
    if document.authors:
        lines.append(f"authors: [{', '.join(_quoted(_short(a)) for a in document.authors)}]")
    lines.append(f"transcription: {_scalar(f'Read by Corrigenda from {path}.')}")
    for kind, how in _HOW.items():
        if own := [name for name, item in names.items.items() if item.kind == kind]:
            lines += ["", *(f"# {line}" for line in how), f"{kind}s:"]
        for name in own:
            reference = f"{path}#{names.lasting(name)}"
            entry = _entry(name, names.items[name], reference, encoding, surveys.get(name))
            lines += [f"  {_scalar(name)}:", *(f"    {line}" for line in entry)]
    return "\n".join(lines) + "\n"


def _entry(
    name: str, item: Item, reference: str, encoding: str | None, survey: Survey | None
) -> Iterator[str]:
    # The report takes "Table 2" from a name such as table2, which only a printed number earns.
    if not item.number:
        yield f"label: Unnumbered {item.kind} {re.sub(r'^[a-z-]+', '', name)}"
    elif not re.fullmatch(r"[0-9][0-9.]*[a-z]?", item.number) or not name.endswith(item.number):
        yield f"label: {_scalar(_LABELS[item.kind].format(_short(item.number)))}"
    if item.caption:
        yield f"title: {_scalar(_short(item.caption))}"
    yield f"printed: {_scalar(reference)}" + _comment(getattr(item, "preview", ""))
    if encoding and item.kind == "table":
        yield f"encoding: {_scalar(encoding)}"
    if survey and survey.derived:
        yield from _relations(survey)
        return
    cause, hint = item.unreadable, ""
    if item.kind == "table" and not cause:
        try:
            hint = f"compute: {', '.join(table_of(item, name).header)}"
        except InputError as error:
            cause = str(error)
    if cause and item.kind != "figure":
        reason = f"It cannot be read: {_short(cause, 300).rstrip('.')}."
        hint = "type it into a CSV for `printed`" if item.kind == "table" else ""
    else:
        reason = _NOT_YET[item.kind]
    yield f"unchecked: {_scalar(reason)}{_comment(hint)}"


def _relations(survey: Survey) -> Iterator[str]:
    if survey.units:
        yield f"units: [{', '.join(map(_quoted, survey.units))}]"
    if survey.decimal:
        yield f"decimal: {survey.decimal}"
    yield "derived:  # found in the table itself; a solver may be added beside them"
    yield from (f"  {_scalar(key)}: {_quoted(text)}" for key, text in survey.derived.items())


def _short(text: str, most: int = _LONGEST_TITLE) -> str:
    text = "".join(filter(str.isprintable, " ".join(text.split())))
    if len(text) > most and (
        sentence := re.match(rf".{{20,{most}}}?[^\W\d]{{4}}[.。](?= |$)", text)
    ):
        return sentence[0]
    return text if len(text) <= most else text[: most - 1].rstrip() + "…"


def _comment(text: str) -> str:
    return f"  # {_short(text, 70)}" if text else ""


def _scalar(text: str) -> str:
    """Bare only where YAML can take it for nothing but this text."""
    is_special = text.lower() in ("null", "true", "false", "yes", "no", "on", "off")
    return (
        text
        if _is_bare(text) and not re.search(": | #", text) and not is_special
        else _quoted(text)
    )


def _quoted(text: str) -> str:
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in quoted)
