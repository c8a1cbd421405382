"""What the entries under `given` and `symbols` stand for."""

import re
from collections.abc import Mapping

from corrigenda.audit.errors import InputError
from corrigenda.audit.formulas.symbols import Symbol
from corrigenda.audit.formulas.syntax import parse
from corrigenda.audit.formulas.tokens import spelled_out
from corrigenda.folder.messages import nearest
from corrigenda.folder.schema import equations
from corrigenda.folder.schema.paper import Paper

# An equation's name, and that of one of its parts.
Key = tuple[str, str]

is_condition = re.compile("[=<>≤≥≠≈]").search


def named(paper: Paper, entry: str) -> list[Key]:
    """The formulas of `eq5`, or the one of `eq5/part`. A condition such as K = 0 names none."""
    if is_condition(entry):
        return []
    name, _, part = entry.partition("/")
    if name not in paper.equations:
        advice = nearest(name, paper.equations)
        raise InputError(f"there is no equation {name!r}. {advice}")
    parts = paper.equations[name].formulas()
    if part and part not in parts:
        raise InputError(f"{name} has no part {part!r}. {nearest(part, filter(None, parts))}")
    return [(name, x) for x in parts if x == part or not part]


def declared(symbols: Mapping[str, equations.Symbol]) -> dict[str, Symbol]:
    return {
        symbol_name(name): Symbol(
            symbol.unit,
            symbol.range and (parse(symbol.range[0]), parse(symbol.range[1])),
            None if symbol.of is None else tuple(map(symbol_name, symbol.of)),
            symbol.integer,
        )
        for name, symbol in symbols.items()
    }


def symbol_name(written: str) -> str:
    r"""sigma_xx for σ_xx, and for \sigma_{xx}."""
    if re.search(r"[\\{^']", written):
        from corrigenda.audit.formulas.latex.display import read

        for reading in read(f"{written} = 0")[0].readings:
            if (left := reading.tree.children[0]).kind == "name":
                return left.value
    return spelled_out(written)
