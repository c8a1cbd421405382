"""A table with its cells moved, each of which remembers where it stood."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from corrigenda.audit.tables.names import distinct
from corrigenda.audit.tables.table import Table

Position = tuple[int, int]
# The cell of the old table that each of the new one is, or None for an empty one.
Plan = Sequence[Sequence[Position | None]]


@dataclass(frozen=True)
class Shape:
    table: Table
    # Where each cell stands in the table as it was read, if it has been moved.
    origins: dict[Position, Position] = field(default_factory=dict)
    remark: str = ""
    # Its first column holds the titles of panels.
    has_panels: bool = False
    # The columns that were split off from others. Nothing is lost if they find no partner.
    extra: frozenset[int] = frozenset()
    # Its rows are columns on the page.
    is_turned: bool = False


def moved(shape: Shape, header: Sequence[str], plan: Plan, remark: str = "") -> Shape:
    old = shape.table
    firsts = [next((at[0] for at in reversed(row) if at), 0) for row in plan]
    table = replace(
        old,
        header=distinct(header),
        rows=[[old.rows[at[0]][at[1]] if at else "" for at in row] for row in plan],
        lines=[old.line(i) for i in firsts],
        places=[old.places[i] for i in firsts] if old.places else (),
        short_header=(),
        long_header=(),
    )
    origins = {
        (i, j): shape.origins.get(at, at)
        for i, row in enumerate(plan)
        for j, at in enumerate(row)
        if at
    }
    # A cell that was never printed points at the start of its row.
    for i, row in enumerate(plan):
        start = shape.origins.get((firsts[i], 0), (firsts[i], 0))
        origins |= {(i, j): start for j, at in enumerate(row) if not at}
    return Shape(table, origins, remark or shape.remark, is_turned=shape.is_turned)
