"""One of the several tables in a file."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.names import folded, listed
from corrigenda.audit.tables.table import Table

_MOST_LISTED = 20


class Candidate(NamedTuple):
    title: str
    header: Sequence[str]
    rows: int
    read: Callable[[], Table]
    line: int = 0


def choose(found: Sequence[Candidate], source: str, wanted: str | None) -> Table:
    """`wanted` is a table's number, `last`, or words of its title or header."""
    if not found:
        raise InputError(f"{source}: there is no table in it.")
    if len(found) == 1:
        return found[0].read()
    numbers = list(range(len(found))) if wanted is None else _matching(found, wanted)
    if len(numbers) == 1:
        return found[numbers[0]].read()
    if wanted is None:
        trouble = f"there are {len(found)} tables"
    else:
        trouble = f"{len(numbers) or 'no'} tables answer to {wanted!r}"
    numbers = numbers or list(range(len(found)))
    # Of many, those that have names are likelier wanted.
    shown = sorted(sorted(numbers, key=lambda n: _unnamed(found[n]))[:_MOST_LISTED])
    lines = [f"  {n + 1}  {_described(found[n])}" for n in shown]
    lines += [f"  and {len(numbers) - _MOST_LISTED} more"] * (len(numbers) > _MOST_LISTED)
    raise InputError(
        f"{source}: {trouble}. Choose one by its number, by words of its title, or as `last`, "
        f"as in {source}#{shown[0] + 1}:\n" + "\n".join(lines)
    )


def _matching(found: Sequence[Candidate], wanted: str) -> list[int]:
    text = folded(wanted)
    if exact := [n for n, table in enumerate(found) if folded(table.title) == text]:
        return exact
    if text == "last":
        return [len(found) - 1]
    if text.isdecimal() and len(text) < 10:
        return [int(text) - 1] if 0 < int(text) <= len(found) else []
    return [n for n, table in enumerate(found) if text in folded(table.title)] or [
        n for n, table in enumerate(found) if text in folded("".join(table.header))
    ]


def _unnamed(table: Candidate) -> bool:
    return not table.header or any(name.startswith("#") for name in table.header)


def _described(table: Candidate) -> str:
    title = "".join(filter(str.isprintable, table.title[:80]))
    parts = [
        f"line {table.line}" * bool(table.line),
        title,
        f"{table.rows:,} row{'s' * (table.rows != 1)}",
    ]
    return f"{', '.join(filter(None, parts))}: {listed(table.header)}"
