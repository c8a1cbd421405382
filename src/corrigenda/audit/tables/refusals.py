"""What to tell the user when two tables cannot be paired."""

from collections.abc import Mapping, Sequence

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.keys import KeyedTable
from corrigenda.audit.tables.names import listed, undistinguished
from corrigenda.audit.tables.renames import Proposal, Renames
from corrigenda.audit.tables.table import Table

_ROWS, _COLUMNS, _WIDTH = 3, 8, 24
NONE_WORKS = (
    "None of the options that were tried pairs them. If a table was misread, save it as CSV; "
    "if not, pair by hand (--column, --row; in paper.yaml, columns and rows)."
)


class Refusal(InputError):
    """With options that may help. `advice.py` shows the first that does, or else `otherwise`."""

    def __init__(
        self, reason: str, tables: str = "", proposals: Sequence[Proposal] = (), otherwise: str = ""
    ) -> None:
        super().__init__(reason + tables)
        self.reason, self.tables = reason, tables
        self.proposals, self.otherwise = proposals, otherwise


def as_read(*tables: Table) -> str:
    """The top left corner of each table, on lines of its own."""
    lines = []
    for table in tables:
        count = len(table.rows)
        lines.append(f"\n{table.source} was read as {count:,} row{'s' * (count != 1)}:")
        rows = [list(map(_cut, row[:_COLUMNS])) for row in (table.header, *table.rows[:_ROWS])]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        more = " | …" * (len(table.header) > _COLUMNS)
        lines += [f"  {' | '.join(map(str.ljust, row, widths))}{more}".rstrip() for row in rows]
    return "\n" + "\n".join(lines)


def unpaired(
    printed: KeyedTable,
    computed: KeyedTable,
    columns: Mapping[int, int],
    repeat: tuple[KeyedTable, int, int] | None,
    ambiguous: Sequence[int],
) -> Refusal:
    """From the way of pairing that got furthest. `ambiguous` are the printed rows of a repeat."""
    ours, theirs = printed.table, computed.table
    both, keys = f"{ours.source} and {theirs.source}", printed.keys or [0]
    a, b = printed.labels(), computed.labels()
    if repeat:
        keyed, first, second = repeat
        label = keyed.labels()[second]
        pairs = [(label, "#1")] if keyed is printed else [(a[i], label) for i in ambiguous[:1]]
        return _refusal(
            f"{_lines(keyed.table, first, second)}: the key {label.removesuffix(' #2')!r} is "
            f"repeated in {listed([keyed.table.header[j] for j in keyed.keys])}. If both tables "
            "have columns that tell the rows apart, name them with --keys (keys in paper.yaml).",
            "If not, pair each such row",
            [Renames({}, {ours or "#1": theirs}) for ours, theirs in pairs],
        )
    if not columns.keys() - keys:
        j = next((j for j in printed.results if j not in keys and printed.has_figures(j)), 0)
        names = undistinguished(ours.header)
        twice = f" The header {names[j]!r} is repeated." * (names.count(names[j]) > 1)
        last = computed.name(len(theirs.header) - 1)
        return _refusal(
            f"{both} have no column in common to compare: the first has {listed(ours.header)}, "
            f"the second {listed(theirs.header)}.{twice}",
            "Pair each with its own",
            [Renames({printed.name(j): last})],
            is_open=True,
        )
    if missing := [j for j in keys if j not in columns]:
        name = printed.name(missing[0])
        return _refusal(
            f"{theirs.source}: there is no key column {name!r}. It has {listed(theirs.header)}.",
            "Say which it is, or pair each row",
            [Renames({name: computed.name(0)}), Renames({}, {"#1": "#1"})],
        )
    return _refusal(
        f"{both} have no row in common: the first has the keys {listed(a)}, the second "
        f"{listed(b)}. Name the key columns with --keys (keys in paper.yaml).",
        "Or pair each row",
        [Renames({}, {a[0] or "#1": b[0] or "#1"})],
    )


def _refusal(reason: str, remedy: str, examples: list[Renames], is_open: bool = False) -> Refusal:
    words = f"{remedy} (columns and rows in paper.yaml), as in "
    proposals = [Proposal(words, example, is_open, is_example=True) for example in examples]
    by_position = Renames({"#": "#"}, {"#": "#"})
    proposals.append(Proposal("If both have the same layout, add ", by_position, is_example=True))
    return Refusal(reason, "", proposals, NONE_WORKS)


def _lines(table: Table, first: int, second: int) -> str:
    if table.places:
        return f"{table.places[first]} and {table.places[second]}"
    return f"{table.source}, lines {table.line(first)} and {table.line(second)}"


def _cut(text: str) -> str:
    text = "".join(c if c.isprintable() else " " for c in text[: _WIDTH + 1])
    return text if len(text) <= _WIDTH else text[: _WIDTH - 1] + "…"
