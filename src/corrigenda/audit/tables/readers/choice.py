"""One of the several tables in a file."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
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
    # What names it after FILE#. That of a further reading has a colon.
    item: str = ""


@dataclass(frozen=True)
class Offer:
    """A file's tables, before the other table has a say in which is meant."""

    source: str
    # The file's one table, or the one that is named.
    pick: Callable[[str | None], Table]
    # Its tables if it has several, and then the further ways to read it.
    readings: Callable[[], Iterable[Candidate]] = tuple
    # That of a document's table.
    caption: str = ""

    @cached_property
    def candidates(self) -> list[Candidate]:
        found: list[Candidate] = []
        counts: Counter[str] = Counter()
        for one in self.readings():
            counts[one.item] += 1
            repeat = f"~{counts[one.item]}" * (counts[one.item] > 1)
            found.append(one._replace(item=one.item + repeat))
        return found

    def has(self, item: str) -> bool:
        """Whether it names a further reading."""
        return ":" in item and any(one.item == item for one in self.candidates)

    def table(self, wanted: str | None = None) -> Table:
        if wanted and self.has(wanted):
            return next(one for one in self.candidates if one.item == wanted).read()
        return self.pick(wanted)

    def narrowed(self, wanted: str | None) -> "Offer":
        """To the table that is named, or to a sheet with the tables on it."""
        sheet = f"{wanted}:".casefold() if wanted else ""
        return Offer(
            self.source,
            cache(lambda _: self.table(wanted)),
            lambda: (one for one in self.candidates if one.item.casefold().startswith(sheet)),
        )

    def with_decimal(self, mark: str) -> "Offer":
        def marked(table: Table) -> Table:
            return replace(table, decimal=table.decimal or mark)

        def lazily(one: Candidate) -> Candidate:
            return one._replace(read=lambda: marked(one.read()))

        return Offer(
            self.source,
            lambda wanted: marked(self.pick(wanted)),
            lambda: map(lazily, self.readings()),
            self.caption,
        )


def only(table: Table) -> Offer:
    return Offer(table.source, lambda _: table)


def candidate(table: Table, item: str, title: str = "") -> Candidate:
    line = table.lines[0] if table.lines else 0
    return Candidate(title, table.header, len(table.rows), lambda: table, line, item)


def numbered(found: Sequence[Candidate]) -> list[Candidate]:
    return [one._replace(item=str(n)) for n, one in enumerate(found, 1)]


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
    lines = [f"  {n + 1}  {described(found[n])}" for n in shown]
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


def described(table: Candidate) -> str:
    title = "".join(filter(str.isprintable, table.title[:80]))
    parts = [
        f"line {table.line}" * bool(table.line),
        title,
        f"{table.rows:,} row{'s' * (table.rows != 1)}",
    ]
    return f"{', '.join(filter(None, parts))}: {listed(table.header)}"
