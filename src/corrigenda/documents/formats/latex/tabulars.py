"""The environments that hold a table: their arguments, their body, and what makes it unreadable."""

import re
from dataclasses import dataclass, field

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.text import MAX_NESTING
from corrigenda.audit.latex.tokens import Stream, Token, key_values, spelled
from corrigenda.documents.formats.latex.columns import Column, columns_of
from corrigenda.documents.formats.latex.expander import MISSING, Expander, environment_of, made
from corrigenda.documents.formats.latex.grids import grid_of
from corrigenda.documents.formats.latex.rows import Row, UnbalancedRow, rows_of
from corrigenda.documents.formats.latex.vocabulary import DRAWINGS, FLOATS, GENERATORS, TABULARS
from corrigenda.documents.model import TableItem

_CELL_OPTION = re.compile(r"cell\{([0-9,]+)\}\{([0-9,]+)\}")


@dataclass
class Tabular:
    at: Token
    specification: list[Token]
    body: list[Token]
    # Of tabularray, whose options also give the caption and label.
    options: dict[str, str] = field(default_factory=dict)
    # Its captions and labels, as commands.
    notes: list[Token] = field(default_factory=list)


def take_tabular(expander: Expander, at: Token) -> Tabular:
    name = environment_of(at)
    if name.endswith("tabu"):
        while expander.peek() not in ("", "{"):
            expander.pop()
    expander.skip(TABULARS[name])
    is_tabularray = not TABULARS[name]
    options = key_values(expander.optional() or []) if is_tabularray else {}
    specification = expander.expanded(expander.argument())
    if is_tabularray:
        inner = key_values(specification)
        if "colspec" in inner or len(inner) > 1 or "=" in spelled(specification).split("[")[0]:
            options |= inner
            specification = made(inner.get("colspec", ""), at)
    expander.skip("o" * name.startswith("Nice"))
    was, expander.in_maths = expander.in_maths, name == "array"
    tabular = Tabular(at, specification, take_body(expander, name), options)
    expander.in_maths = was
    return tabular


def take_body(expander: Expander, name: str) -> list[Token]:
    """Up to the environment's end, or that of the float or document round it."""
    body, depth, in_maths = [], 0, expander.in_maths
    for token in expander.rest():
        text = token.text
        if text == "$":
            expander.in_maths = not expander.in_maths
        elif environment_of(token) in DRAWINGS:
            expander.skip_environment(environment_of(token))
            body += made(r"\includegraphics{}", token)
            continue
        elif text == "&":
            expander.in_maths = in_maths
        elif text == f"\\begin{{{name}}}":
            depth += 1
            if depth >= MAX_NESTING:
                raise InputError(f"tables are nested past the limit of {MAX_NESTING}")
        elif text == f"\\end{{{name}}}":
            if not depth:
                break
            depth -= 1
        elif text.startswith("\\end{") and text[5:-1] in (*FLOATS, "document"):
            expander.again([token], token)
            break
        body.append(token)
    expander.in_maths = in_maths
    return body


def is_layout(tabular: Tabular) -> bool:
    """Whether it only places whole tables or sub-floats side by side."""
    depth = cells = 0
    for token in tabular.body:
        if token.text in ("\\subfloat", "\\subtable", "\\begin{subtable}"):
            return True
        depth += environment_of(token) in TABULARS and token.text != "\\begin{array}"
        depth -= depth > 0 and environment_of(token, "\\end{") in TABULARS
        cells += depth > 0 and token.text == "&"
    return cells >= 4 and cells > sum(token.text == "&" for token in tabular.body) - cells


def take_deluxe(expander: Expander, at: Token) -> Tabular:
    """AASTeX's table, rewritten as a longtable."""
    expander.optional()
    specification = expander.expanded(expander.argument())
    expander.optional()
    stream = Stream(take_body(expander, environment_of(at)))
    tabular = Tabular(at, _with_decimal_columns(specification), [])
    while stream and (token := stream.pop()).text != "\\startdata":
        if token.text == "\\tablehead":
            tabular.body += [*stream.argument(), *made(r"\\\hline\endhead", token)]
        elif token.text == "\\tablenum":
            # It counts wherever it stands, since the caption is set last.
            tabular.notes[:0] = made(f"\\tablenum{{{stream.word()}}}", token)
        else:
            tabular.notes.append(token)
    while stream and (token := stream.pop()).text != "\\enddata":
        if token.text in ("\\cutinhead", "\\sidehead"):
            opening = made(r"\multicolumn{\all}{c}{", token)
            tabular.body += [*opening, *stream.argument(), *made(r"}\\", token)]
        elif token.text != "\\decimals":
            tabular.body.append(token)
    while stream:
        tabular.notes.append(stream.pop())
    return tabular


def _with_decimal_columns(specification: list[Token]) -> list[Token]:
    """AASTeX's D takes no arguments, and is two columns that meet at the point."""
    stream, written = Stream(specification), list[Token]()
    depth = 0
    while stream:
        token = stream.pop() if depth or stream.peek() in ("{", " ") else stream.single()
        depth += (token.text == "{") - (token.text == "}")
        is_decimal = token.text == "D" and not depth and stream.peek() != "{"
        written += made(r"r@{}>{\decimals}l", token) if is_decimal else [token]
    return written


def _split_decimals(rows: list[Row], columns: list[Column]) -> None:
    """Under \\decimals, one cell fills both halves of such a column."""
    halves = [j for j, c in enumerate(columns) if [t.text for t in c.before] == ["\\decimals"]]
    for j in halves:
        columns[j].before = []
    for row in rows if halves else ():
        spans = any(token.text == "\\multicolumn" for cell in row.cells for token in cell)
        if not spans and len(row.cells) <= len(columns) - len(halves):
            for j in halves:
                row.cells.insert(j, [])


def lift_notes(tabular: Tabular) -> None:
    """Takes a longtable's caption and labels out of its rows."""
    stream, body = Stream(tabular.body), []
    has_caption = False
    while stream:
        token = stream.pop()
        if token.text == "\\caption":
            starred = stream.take("*")
            stream.optional()
            text = [*made(r"\caption{", token), *stream.argument(), *made("}", token)]
            tabular.notes += [] if has_caption or starred else text
            has_caption = True
        elif token.text == "\\label":
            tabular.notes += made(f"\\label{{{stream.word()}}}", token)
        else:
            body.append(token)
    tabular.body = body


def table_of(tabular: Tabular, expander: Expander, numbers: dict[str, str]) -> TableItem:
    source = expander.sources.place(tabular.at)
    try:
        _refuse_generated(tabular.body)
        columns = _columns(tabular, expander)
        width = str(len(columns))
        rows = rows_of([t._replace(text=width) if t.text == "\\all" else t for t in tabular.body])
        _split_decimals(rows, columns)
        _apply_options(tabular, rows)
        return TableItem(source=source, grid=grid_of(rows, columns, expander, numbers))
    except UnbalancedRow as error:
        return TableItem(source=expander.sources.place(error.at), unreadable=str(error))
    except InputError as error:
        return TableItem(source=source, unreadable=str(error))


def generated(command: str) -> str:
    return f"its rows are made by {command}, so their printed digits are not in the source"


def _refuse_generated(body: list[Token]) -> None:
    for i, token in enumerate(body):
        if token.text in GENERATORS:
            raise InputError(generated(token.text))
        if token.text == MISSING:
            raise InputError(Stream(body[i + 1 : i + 400]).word())


def _columns(tabular: Tabular, expander: Expander) -> list[Column]:
    columns = columns_of(tabular.specification, expander)
    if any(token.text == "\\decimals" for token in tabular.body):
        raise InputError("AASTeX's \\decimals columns are read only in a deluxetable")
    if environment_of(tabular.at) == "array":
        for column in columns:
            column.before = [*made("\\(", tabular.at), *column.before]
    if any(
        key.startswith(("column", "row", "cell")) and re.search(r"\b(?:si|cmd) ?=", value)
        for key, value in tabular.options.items()
    ):
        raise InputError("tabularray's si= and cmd= are read only in colspec")
    return columns


def _apply_options(tabular: Tabular, rows: list[Row]) -> None:
    """tabularray's rules and spans, where they are given before the body."""
    for key, value in tabular.options.items():
        if key == "hlines" or key.startswith("hline{"):
            listed = key[6:-1].replace(" ", "").split(",")
            for i, row in enumerate(rows, 1):
                row.ruled |= key == "hlines" or str(i) in listed
        elif (found := _CELL_OPTION.fullmatch(key)) and re.match(" ?[rc] ?=", value):
            size = made(f"\\SetCell[{value.partition('}')[0]}]{{}}", tabular.at)
            wanted_rows, wanted_cells = found[1].split(","), found[2].split(",")
            for row in (row for i, row in enumerate(rows, 1) if str(i) in wanted_rows):
                for cell in (c for i, c in enumerate(row.cells, 1) if str(i) in wanted_cells):
                    cell[:0] = size
