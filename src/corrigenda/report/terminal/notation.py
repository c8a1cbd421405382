"""How a formula in LaTeX is read, for `show`."""

from collections.abc import Iterator, Sequence

from corrigenda.audit.formulas.latex.model import Statement


def reading_lines(statements: Sequence[Statement]) -> Iterator[str]:
    for statement in statements:
        readings = statement.readings or statement.opaque
        if not readings:
            yield f"  not read: {statement.refusal}"
        for rank, reading in enumerate((*readings, *statement.unevaluated)):
            others = [x for x in reading.choices if x not in readings[0].choices]
            lead, why = ("or", f"    if {' and '.join(others)}") if rank else ("read as", "")
            why += ", which we cannot check" * (rank >= len(readings))
            yield f"{lead:>9}: {reading.tree.text}{why}"
        if not statement.exhaustive and not statement.unevaluated:
            yield "       or: in further ways"
        if statement.opaque:
            yield f"unchecked: {statement.refusal}"
        yield from (f"     with: {condition}" for condition in _conditions(statement))


def reading_cells(statement: Statement) -> tuple[str, str, str]:
    """The likeliest reading, the conditions, and the construct that is refused."""
    readings = statement.readings or statement.opaque
    formula = readings[0].tree.text if readings else ""
    return formula, "; ".join(_conditions(statement)), statement.refusal


def _conditions(statement: Statement) -> list[str]:
    return [x.tree.text if x.tree else " ".join(x.latex.split()) for x in statement.conditions]
