"""One cell of a tabular: its text as printed, and how many rows and columns it covers."""

import re
from typing import NamedTuple

from corrigenda.audit.latex.text import printed
from corrigenda.audit.latex.tokens import Stream, Token, key_values
from corrigenda.documents.formats.latex.columns import Column, columns_of
from corrigenda.documents.formats.latex.expander import Expander, unfused

_NUMERIC = re.compile(r"[0-9]+|[-+.,()eEdD<> ]|\\pm|\\[lg]eq?|\\approx|\\sim")
_SPANNING = (
    "\\multicolumn",
    "\\multirow",
    "\\multirowcell",
    "\\SetCell",
    "\\Block",
    "\\twocolhead",
)


class Cell(NamedTuple):
    text: str = ""
    columns: int = 1
    # Negative if it stands in its last row.
    rows: int = 1
    # The cells that it covers to its right are typed too, as in tabularray.
    overlays: bool = False
    # It replaces its column's specification, and with it the text of @{...}.
    own_format: bool = False


def cell_of(
    tokens: list[Token], column: Column, expander: Expander, numbers: dict[str, str]
) -> Cell:
    cell = Cell()
    for i in [i for i, token in enumerate(tokens) if token.text in _SPANNING][:3]:
        name, stream = tokens[i].text, Stream(tokens[i + 1 :])
        if name == "\\multicolumn":
            cell = cell._replace(columns=max(_count(stream.word()), 1), own_format=True)
            column = next(iter(columns_of(stream.argument(), expander)), Column())
        elif name == "\\twocolhead":
            cell = cell._replace(columns=2, own_format=True)
        elif name in ("\\SetCell", "\\Block"):
            size = key_values(stream.optional() or [])
            if name == "\\Block":
                size = dict(zip("rc", stream.word().split("-"), strict=False))
            rows, columns = (max(_count(size.get(key, "")), 1) for key in "rc")
            cell = Cell("", columns, rows, overlays=True)
        else:
            stream.optional()
            cell = cell._replace(rows=_count(stream.word()))
    options = expander.siunitx
    if column.siunitx is not None:
        options = options | column.siunitx
        if cell.own_format:
            stream = Stream(tokens)
            stream.until("\\multicolumn")
            stream.skip("mm")
            tokens = stream.argument()
        tokens = _with_number_marked(tokens, column.formatter)
    if added := column.before + column.after:
        expander.spend(len(added) // 8, added[0])
    is_maths = column.separator or column.letter == "$"
    shift = [Token("\\(", 0, 0)] if is_maths else []
    text = printed(unfused([*column.before, *shift, *tokens, *column.after]), options, numbers)
    if column.separator and column.separator[0]:
        text = text.replace(*column.separator, 1)
    return cell._replace(text=text)


def _count(text: str) -> int:
    return round(float(text)) or 1 if re.fullmatch(r"[-+]?[0-9]{1,5}(\.[0-9]*)?", text) else 1


def _with_number_marked(tokens: list[Token], formatter: str) -> list[Token]:
    """In an S column the first number outside braces is set as by \\num."""
    depth, start = 0, None
    for i, token in enumerate([*tokens, Token("&", 0, 0)]):
        if not depth and _NUMERIC.fullmatch(token.text):
            start = i if start is None else start
            continue
        if start is not None and any(t.text.isdigit() for t in tokens[start:i]):
            number = tokens[start:i]
            if number[0].text == " ":
                start, number = start + 1, number[1:]
            opening = [token._replace(text=text) for text in (formatter, "{")]
            return [*tokens[:start], *opening, *number, token._replace(text="}"), *tokens[i:]]
        start = None
        depth += (token.text == "{") - (token.text == "}")
    return tokens
