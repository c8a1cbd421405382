"""A name for each item of a document, and the item for a name."""

import difflib
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property, reduce
from itertools import takewhile

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.grid import has_same_keys, one_below_another
from corrigenda.audit.tables.readers.headers import is_data
from corrigenda.documents.model import Document, EquationItem, Item, TableItem

PREFIXES = {"table": "table", "equation": "eq", "figure": "fig"}
_MARKS = str.maketrans({"'": "p", "′": "p", "″": "pp", "*": "star", "∗": "star", "–": "-"})
_MOST_LISTED, _MOST_PARTS = 12, 26
_ROMAN_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


class Names:
    """Each name fits one item only, and would serve as a file's name.

    table2 is the one printed as Table 2. If no table has a number they count in order; beside
    numbered ones they are table-u1, table-u2. Where table2 would fit several items, by their
    numbers or their labels, those with the number are table2_1, table2_2.
    """

    def __init__(self, document: Document, source: str) -> None:
        self.source = source
        listed = [i for i in document.items if not (isinstance(i, EquationItem) and i.inline)]
        plain = list(_plain_names(listed))
        self._fitting: dict[str, list[Item]] = defaultdict(list)
        for name, item in zip(plain, listed, strict=True):
            for alias in {name, *item.labels}:
                self._fitting[alias].append(item)
        # In reading order.
        self.items: dict[str, Item] = {}
        repeats: Counter[str] = Counter()
        for shared, item in zip(plain, listed, strict=True):
            name = shared
            if len(self._fitting[shared]) > 1:
                while name in self._fitting:
                    repeats[shared] += 1
                    name = f"{shared}_{repeats[shared]}"
                self._fitting[name] = [item]
            self.items[name] = item

    def find(self, wanted: str) -> Item:
        fitting = self._fitting.get(wanted) or self._fitting.get(_in_roman(wanted), [])
        if len(fitting) == 1:
            return fitting[0]
        if whole := _as_one_table(fitting):
            return whole
        if fitting:
            raise InputError(
                f"{self.source}#{wanted} fits several items. Name one:{self.listing(fitting)}"
            )
        raise InputError(f"{self.source} has no item {wanted!r}. {self._nearest(wanted)}")

    def lasting(self, name: str) -> str:
        """The author's label if it has one of its own, since that outlives renumbering."""
        labels = self.items[name].labels
        return next((label for label in labels if len(self._fitting[label]) == 1), name)

    def listing(self, items: list[Item]) -> str:
        """Lines to end a refusal with."""
        lines = [
            f"{self.source}#{self._by_item[id(item)]}  {item.source}  {item.caption[:60]}".rstrip()
            for item in items[:_MOST_LISTED]
        ]
        if len(items) > _MOST_LISTED:
            lines.append(f"and {len(items) - _MOST_LISTED} more, which `corrigenda show` lists.")
        return "".join("\n  " + "".join(filter(str.isprintable, line)) for line in lines)

    @cached_property
    def _by_item(self) -> dict[int, str]:
        return {id(item): name for name, item in self.items.items()}

    def _nearest(self, wanted: str) -> str:
        if not self.items:
            return "No table, equation or figure was found in it."
        usable = {name.casefold(): name for name, fit in self._fitting.items() if len(fit) == 1}
        close = difflib.get_close_matches(wanted.casefold()[:200], usable, n=4, cutoff=0.5)
        offered = ", ".join(repr(usable[name]) for name in close)
        return f"Nearest: {offered}. " * bool(close) + "`corrigenda show` lists them all."


def _as_one_table(parts: list[Item]) -> Item | None:
    """Tabulars under one caption: panels with one header, or a wide table cut up."""
    grids = [part.grid for part in parts if isinstance(part, TableItem) and part.grid]
    if not 1 < len(grids) == len(parts) <= _MOST_PARTS or not all(grid.rows for grid in grids):
        return None
    first = parts[0]
    is_one = first.caption and len({(part.number, part.caption) for part in parts}) == 1
    heads = [
        [grid.rows[0], *takewhile(lambda row: not is_data(row), grid.rows[1:])] for grid in grids
    ]
    are_panels = all(head == heads[0] for head in heads)
    if not (is_one and (are_panels or all(has_same_keys(grids[0], grid) for grid in grids))):
        return None
    assert isinstance(first, TableItem)
    return replace(first, grid=reduce(one_below_another, grids))


def _in_roman(name: str) -> str:
    """tableIV for table4, since many journals number their tables so."""
    found = re.fullmatch(r"table(?!0)([1-3]?)([0-9])", name)
    return f"table{'X' * int(found[1] or 0)}{_ROMAN_UNITS[int(found[2])]}" if found else name


def _plain_names(items: list[Item]) -> Iterable[str]:
    numbers = [re.sub(r"[^\w.-]", "", i.number.translate(_MARKS)).strip(".")[:40] for i in items]
    numbered = {item.kind for item, number in zip(items, numbers, strict=True) if number}
    counts: Counter[str] = Counter()
    for item, number in zip(items, numbers, strict=True):
        if not number:
            counts[item.kind] += 1
            number = "-u" * (item.kind in numbered) + str(counts[item.kind])
        yield PREFIXES[item.kind] + number
