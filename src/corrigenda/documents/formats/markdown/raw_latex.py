"""LaTeX environments and definitions within Markdown, which the LaTeX format reads."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.macros import Macro
from corrigenda.documents.formats import latex
from corrigenda.documents.formats.markdown.fences import COUNTED
from corrigenda.documents.model import EquationItem, Item, TableItem

_DEFINITION = re.compile(
    r"^[ \t$-]{0,9}(\\(?:(?:re)?newcommand|def|DeclareMathOperator)\b.*\})[ $]*$", re.MULTILINE
)


def latex_items(text: str, name: str, lines_before: int) -> Iterator[Item]:
    def moved(place: str) -> str:
        line = place.rpartition(":")[2]
        return f"{name}:{lines_before + (int(line) if line.isdecimal() else 1)}"

    try:
        items = latex.read_text(text, name).items
    except InputError as error:
        raise InputError(f"{moved('')}: in the LaTeX that begins here: {error}") from None
    for item in items:
        if isinstance(item, TableItem) and item.grid:
            item = replace(item, grid=replace(item.grid, places=[*map(moved, item.grid.places)]))
        # Its numbers count from 1 in each piece.
        is_counted = item.number.isdecimal() and rf"\tag{{{item.number}}}" not in text
        yield replace(
            item, source=moved(item.source), number=COUNTED if is_counted else item.number
        )


def only_defines(formula: str) -> bool:
    return bool(_DEFINITION.search(formula)) and not _DEFINITION.sub("", formula).strip("$ \n")


def macros_of(text: str, name: str) -> Mapping[str, Macro]:
    """Those that are defined on a line of their own, anywhere in the file."""
    lines = [line for line in _DEFINITION.findall(text) if line.count("{") == line.count("}")]
    # A formula comes with the macros that it calls, so this one calls them all.
    calls = "".join(call for line in lines for call in re.findall(r"\\[A-Za-z]+", line)[1:2])
    items = latex.read_text("\n".join([*lines, rf"\[x{calls}\]"]), name).items if lines else []
    return next((item.macros for item in items if isinstance(item, EquationItem)), {})
