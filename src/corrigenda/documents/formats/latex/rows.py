"""A tabular's body cut into rows and cells, with the rules and the marks between them."""

import re
from dataclasses import dataclass, field

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.glyphs import commands, pairs
from corrigenda.audit.latex.tokens import Stream, Token
from corrigenda.documents.formats.latex.vocabulary import RULES

_ROW_ENDS = commands("\\ tabularnewline cr crcr nl")
_SECTION_ENDS = commands("endfirsthead endhead endfoot endlastfoot")
_LENGTH = re.compile(r"[-+ 0-9.,]*(?:[a-z]{2}|\\[A-Za-z]+) ?")
_BETWEEN_ROWS = {
    " ": "",
    **pairs("""
        par,relax,morecmidrules,centering,tablebreak,small,footnotesize,scriptsize,hiderowcolors=
        addlinespace,pagebreak,nopagebreak,newpage=o rowcolor=omoo arrayrulecolor,SetRow=om
        vspace=sm rowfont,rowstyle=om Xcline=mm
    """),
}


@dataclass
class Row:
    at: Token
    cells: list[list[Token]] = field(default_factory=lambda: [[]])
    # Above it: a whole rule, and the columns (from 1) that partial ones cover.
    ruled: bool = False
    underlined: list[tuple[int, int]] = field(default_factory=list)
    # Which of a longtable's heads or feet it belongs to.
    section: str = ""


def rows_of(body: list[Token]) -> list[Row]:
    stream, rows, unassigned = Stream(body), list[Row](), 0
    while stream:
        row = Row(body[0])
        while mark := _take_between(stream, row):
            if mark in _SECTION_ENDS:
                for earlier in rows[unassigned:]:
                    earlier.section = mark
                unassigned = len(rows)
        if not stream:
            break
        row.at = stream.pop()
        stream.push([row.at])
        if _take_cells(stream, row) != "\\kill":
            rows.append(row)
    return rows


def _take_between(stream: Stream, row: Row) -> str:
    name = stream.peek()
    if name in RULES or name in _BETWEEN_ROWS or name in _SECTION_ENDS:
        stream.pop()
        stream.skip(RULES.get(name) or _BETWEEN_ROWS.get(name, ""))
        row.ruled |= name in RULES
    elif name in ("\\cline", "\\cmidrule", "\\cdashline"):
        stream.pop()
        stream.skip("op")
        if found := re.fullmatch("([0-9]{1,5}) ?- ?([0-9]{1,5})", stream.word()):
            row.underlined.append((int(found[1]), int(found[2])))
    elif name == "\\noalign":
        stream.pop()
        row.ruled |= any(token.text == "\\hrule" for token in stream.argument())
    else:
        return ""
    return name


def _take_cells(stream: Stream, row: Row) -> str:
    """Gives the command that ended the row."""
    depth = 0
    while stream:
        token = stream.pop()
        text = token.text
        if text == "{" or text.startswith("\\begin{"):
            depth += 1
        elif text == "}" or text.startswith("\\end{"):
            depth -= 1
        elif not depth and text == "&":
            row.cells.append([])
            continue
        elif not depth and text in _SECTION_ENDS:
            stream.push([token])
            return text
        elif not depth and (text in _ROW_ENDS or text == "\\kill"):
            _skip_spacing(stream)
            return text
        row.cells[-1].append(token)
    if depth:
        raise UnbalancedRow(row.at)
    return ""


def _skip_spacing(stream: Stream) -> None:
    """The [2pt] after a row's end, but not a row that begins with [0, 1]."""
    if stream.peek() == "*":
        stream.pop()
    first = int(stream.peek() == " ")
    if stream.peek(first) == "[":
        ahead = "".join(stream.peek(i) for i in range(first + 1, first + 12))
        if "]" in ahead and _LENGTH.fullmatch(ahead.partition("]")[0]):
            stream.optional()


class UnbalancedRow(InputError):
    def __init__(self, at: Token) -> None:
        super().__init__("the braces do not balance. A per cent sign is written \\%")
        self.at = at
