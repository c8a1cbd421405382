"""Markdown tables and LaTeX tabulars."""

import html
import re
from collections.abc import Iterator

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.text import without_latex
from corrigenda.audit.limits import MAX_CELL_LENGTH, MAX_COLUMNS
from corrigenda.audit.tables.readers.layout import Row

_MARKDOWN_RULE = re.compile(r"^(?=[^\n|]*\|)(?=[^\n-]*-)[ \t|:+-]+$", re.MULTILINE)
_BAR = re.compile(r"(?<!\\)\|")
_EMPHASIS = re.compile(r"(\*{1,3}|_{1,2}|`)(?=[^\s*_])([^*`]*[^\s*_`])\1(?!\w)")

_ENVIRONMENT = r"(?:tabular[*xy]?|longtable|array|tblr)"
_BEGIN = re.compile(rf"\\begin\{{({_ENVIRONMENT})\}}")
_END = re.compile(rf"\\end\{{{_ENVIRONMENT}\}}")
_BARE_ROW = re.compile(r"^[^\n&]*&.*\\\\", re.MULTILINE)
_COMMENT = re.compile(r"(\\.)|%.*")
_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
_ARGUMENT = re.compile(rf"\s*(?:\[[^\]]*\]\s*)?{_GROUP}")
_RULE = re.compile(
    r"\\(?:(?:top|mid|bottom)rule|addlinespace)(?:\[[^\]]{0,20}\])?|\\hline|"
    r"\\end(?:first)?head|\\end(?:last)?foot|"
    rf"\\(?:cmidrule(?:\[[^\]]{{0,20}}\])?(?:\([lr]*\))?|cline|noalign|caption){_GROUP}"
)
_STRUCTURE = re.compile(r"\\\\\*?(?:\[-?[0-9.]+ ?[a-z]{2}\])?|\\tabularnewline|\\.|[{}&]")
_MULTICOLUMN = re.compile(rf"\s*\\multicolumn\s*\{{([0-9]{{1,4}})\}}\s*{_GROUP}")
_MULTIROW = re.compile(rf"\\multirow(?:\[.\])?\{{-?[0-9]+\}}(?:{_GROUP}|\*)")


def is_markdown(text: str) -> bool:
    return "|" in text and bool(_MARKDOWN_RULE.search(text))


def markdown_rows(text: str, source: str) -> Iterator[Row]:
    """The lines with bars around the first rule. The text about them is passed over."""
    lines = text.split("\n")
    rules = [i for i, line in enumerate(lines) if _MARKDOWN_RULE.match(line)]
    # Under a blank line or a border, a rule begins no table.
    heads = [i for i in rules if i and "|" in lines[i - 1] and (i < 2 or "|" not in lines[i - 2])]
    _refuse_several([i + 1 for i in heads], source)
    skipped = set(rules)
    for i in range(max(rules[0] - 1, 0), len(lines)):
        line = lines[i].strip()
        if i not in skipped and "|" in line:
            cells = _BAR.split(line.removeprefix("|"))
            yield i + 1, [_markdown_text(cell.strip()) for cell in cells]


def _markdown_text(cell: str) -> str:
    if len(cell) > MAX_CELL_LENGTH:
        return cell
    if emphasised := _EMPHASIS.match(cell):
        cell = emphasised[2] + cell[emphasised.end() :]
    cell = re.sub(r"\\([|*_])", r"\1", re.sub(r"<br ?/?>", " ", cell))
    return html.unescape(without_latex(cell) if "$" in cell and "\\" in cell else cell).strip()


def is_latex(text: str) -> bool:
    if "\\" not in text:
        return False
    return bool(re.search(r"\\begin\{(?:tabular|longtable|array|tblr)", text)) or (
        len(_BARE_ROW.findall(text, 0, 2**14)) >= 2
    )


def latex_rows(text: str, source: str) -> Iterator[Row]:
    text = _COMMENT.sub(r"\1", text)
    begins = list(_BEGIN.finditer(text))
    _refuse_several([text.count("\n", 0, begin.start()) + 1 for begin in begins[:5]], source)
    start, stop = 0, len(text)
    if begins:
        start = begins[0].end()
        for _ in range(2 if begins[0][1][-1] in "*xy" and begins[0][1] != "array" else 1):
            start = argument.end() if (argument := _ARGUMENT.match(text, start)) else start
    if end := _END.search(text, start):
        stop = end.start()
    body = _RULE.sub(lambda rule: "\n" * rule[0].count("\n"), text[start:stop])
    line = text.count("\n", 0, start) + 1
    for raw in _latex_cells(body + r" \\", source, line):
        first = line + raw[0].count("\n", 0, len(raw[0]) - len(raw[0].lstrip()))
        line += sum(cell.count("\n") for cell in raw)
        cells: list[str] = []
        for cell in raw[: MAX_COLUMNS + 1]:
            cells += _latex_text(cell.strip())
            if len(cells) > MAX_COLUMNS:
                break
        yield first, cells


def _latex_cells(body: str, source: str, line: int) -> Iterator[list[str]]:
    cells, start, depth = [], 0, 0
    for token in _STRUCTURE.finditer(body):
        depth += (token[0] == "{") - (token[0] == "}")
        ends_row = token[0].startswith((r"\\", r"\tabularnewline"))
        if not depth and (ends_row or token[0] == "&"):
            cells.append(body[start : token.start()])
            start = token.end()
            if ends_row:
                yield cells
                cells = []
    if depth:
        line += body.count("\n", 0, start)
        raise InputError(
            f"{source}, line {line}: the braces do not balance. A per cent sign is written \\%."
        )


def _latex_text(cell: str) -> list[str]:
    """The cell, and an empty one for each further column that it spans."""
    if len(cell) > MAX_CELL_LENGTH:
        return [cell]
    span = _MULTICOLUMN.match(cell)
    text = without_latex(_MULTIROW.sub("", cell[span.end() :] if span else cell))
    return [text.replace("---", "—").replace("--", "–")] + [""] * (int(span[1]) - 1 if span else 0)


def _refuse_several(lines: list[int], source: str) -> None:
    if len(lines) > 1:
        raise InputError(
            f"{source}: there are several tables, at lines {lines[0]} and {lines[1]}. "
            "Put the one to compare in a file of its own."
        )
