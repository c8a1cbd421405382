"""The columns and rows that the user has paired."""

import re
import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.names import listed, pair_names
from corrigenda.audit.tables.table import Table

# A computed column that no file has: 1, 2, 3 and so on.
ROW_NUMBER = "#row"
_POSITION = re.compile(r"#([1-9][0-9]{0,8})")


@dataclass(frozen=True)
class Renames:
    """The computed name of each printed column and row that the user has paired.

    `#3` is the third, `#` on both sides pairs all by position, and no name says that there is no
    counterpart.
    """

    columns: Mapping[str, str] = field(default_factory=dict)
    rows: Mapping[str, str] = field(default_factory=dict)

    def options(self) -> str:
        kinds = ("column", self.columns), ("row", self.rows)
        return " ".join(option(kind, *pair) for kind, pairs in kinds for pair in pairs.items())

    def with_pasted(self, other: "Renames") -> "Renames":
        """As the command line would read the options of both."""
        columns, rows = (
            [f"{ours}={theirs}" for pairs in both for ours, theirs in pairs.items()]
            for both in ((self.columns, other.columns), (self.rows, other.rows))
        )
        return parse_renames(columns, rows)


NO_RENAMES = Renames()


class Proposal(NamedTuple):
    """Options to show after some words, once they have been tried."""

    words: str
    renames: Renames
    # The computed name is the user's to choose, and NAME stands for it.
    is_open: bool = False
    # It only shows the form.
    is_example: bool = False

    def text(self) -> str:
        shown = self.renames
        if self.is_open:
            shown = Renames(dict.fromkeys(shown.columns, "NAME"), dict.fromkeys(shown.rows, "NAME"))
        return self.words + shown.options()


def parse_renames(columns: Sequence[str], rows: Sequence[str]) -> Renames:
    """From the PRINTED=COMPUTED of the command line."""
    parsed: list[dict[str, str]] = []
    for option, pairs in (("--column", columns), ("--row", rows)):
        parsed.append({})
        for pair in pairs:
            printed, equals, computed = pair.rpartition("=")
            if not equals:
                raise InputError(f"{option} takes PRINTED=COMPUTED, not {pair!r}.")
            if parsed[-1].setdefault(printed, computed) != computed:
                raise InputError(f"{option} pairs {printed!r} twice.")
    return Renames(*parsed)


def with_row_numbers(computed: Table, renames: Renames) -> Table:
    """With that column at its end, if a printed one is paired with it."""
    if ROW_NUMBER not in renames.columns.values() or ROW_NUMBER in computed.header:
        return computed
    rows = [[*row, str(n)] for n, row in enumerate(computed.rows, 1)]
    return replace(computed, header=[*computed.header, ROW_NUMBER], rows=rows, short_header=())


def option(kind: str, printed: str, computed: str) -> str:
    """As it is typed."""
    return f"--{kind} {shlex.quote(f'{printed}={computed}')}"


def resolve(
    renames: Mapping[str, str],
    kind: str,
    printed: Mapping[int, str],
    computed: Mapping[int, str],
) -> dict[int, int | None]:
    """Positions by position, among the names of each table's columns or rows."""
    pairs: dict[int, int | None] = {}
    for ours, theirs in renames.items():
        if (ours, theirs) == ("#", "#"):
            continue
        # Either name may have an = of its own.
        whole = f"{ours}={theirs}"
        cuts = [len(ours), *(at.start() for at in re.finditer("=", whole))]
        for cut in cuts[:10]:
            rest = whole[cut + 1 :].strip()
            i, m = _find(whole[:cut].strip(), printed), _find(rest, computed) if rest else None
            if i is not None and (m is not None or not rest):
                break
        else:
            is_printed = _find(ours.strip(), printed) is None
            side, name, names = (
                ("printed", ours, printed) if is_printed else ("computed", theirs, computed)
            )
            raise InputError(
                f"{option(kind, ours, theirs)}: the {side} table has no {kind} {name!r}. "
                f"It has {listed(list(names.values()))}, or #1 to #{len(names)} by position."
            )
        if i in pairs or (m is not None and m in pairs.values()):
            raise InputError(f"{option(kind, ours, theirs)}: that {kind} is paired twice.")
        pairs[i] = m
    if renames.get("#") == "#":
        left = [i for i in printed if i not in pairs]
        right = [m for m in computed if m not in pairs.values()]
        if len(left) != len(right):
            raise InputError(
                f"{option(kind, '#', '#')} needs as many {kind}s on each side, but there are "
                f"{len(left)} printed and {len(right)} computed."
            )
        pairs |= zip(left, right, strict=True)
    return pairs


def _find(name: str, names: Mapping[int, str]) -> int | None:
    places, texts = list(names), list(names.values())
    if name in texts:
        return places[texts.index(name)]
    if position := _POSITION.fullmatch(name):
        return places[int(position[1]) - 1] if int(position[1]) <= len(places) else None
    found = pair_names([name], texts)
    return places[found[0]] if found else None
