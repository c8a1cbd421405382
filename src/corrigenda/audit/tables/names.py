"""Headers and text keys that differ only in case, spacing or markup."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence
from difflib import get_close_matches

from corrigenda.audit.errors import InputError
from corrigenda.audit.latex.text import GREEK, without_latex
from corrigenda.audit.numbers.headings import split_header
from corrigenda.audit.tables.table import Table

_UNSEEN = re.compile(r"[\s_{}^$\u200b\ufeff]")
_DASHES = str.maketrans(dict.fromkeys("−‐‑‒–—", "-") | {"’": "'", "′": "'", "⁄": "/"})
_UNIT = re.compile(r" (?:\([^()]*\)|\[[^\[\]]*\])$")
# Between words, as in Euler-Bernoulli; not the minus of a-b.
_HYPHEN = re.compile(r"(?<=[a-z]{4})-(?=[a-z]{4})")
_REPEAT = re.compile(r" #[0-9]+$")
_MOST_WORDS = 8
_SPELLED = str.maketrans({letter: name for name, letter in GREEK.items()})


def compact(text: str) -> str:
    if "\\" in text:
        text = without_latex(text)
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_DASHES)
    return _UNSEEN.sub("", text)


def folded(text: str) -> str:
    return compact(text).casefold().translate(_SPELLED)


def pair_names(left: Sequence[str], right: Sequence[str]) -> dict[int, int]:
    """Positions in `right` by position in `left`. The closest forms pair first, so D is not d."""
    pairs: dict[int, int] = {}
    for form in (str, compact, folded, _without_hyphens, _without_unit, _quantity):
        if len(pairs) == min(len(left), len(right)):
            break
        taken = set(pairs.values())
        groups: dict[str, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
        for i, name in enumerate(left):
            if i not in pairs:
                groups[form(name)][0].append(i)
        for j, name in enumerate(right):
            if j not in taken:
                groups[form(name)][1].append(j)
        found = {i[0]: j[0] for i, j in groups.values() if len(i) == len(j) == 1}
        if form is _without_unit:
            # "w (mm)" is "w", but not "w (in)".
            found = {
                i: j for i, j in found.items() if form(left[i]) in map(folded, (left[i], right[j]))
            }
        pairs |= found
    return pairs


def _without_hyphens(name: str) -> str:
    return _HYPHEN.sub("", folded(name))


def _without_unit(name: str) -> str:
    return folded(_UNIT.sub("", name))


def _quantity(name: str) -> str:
    """Without its unit and factor, which the comparison converts."""
    return _without_hyphens(split_header(name).name)


def rejoined(words: Sequence[str], separator: str, names: Sequence[str]) -> list[str]:
    """The words, joined again wherever several spell one of the names."""
    known = {folded(name) for name in names}
    joined, i = [], 0
    while i < len(words):
        ends = range(min(len(words), i + _MOST_WORDS), i + 1, -1) if known else ()
        end = next((end for end in ends if folded(separator.join(words[i:end])) in known), i + 1)
        joined.append(separator.join(words[i:end]))
        i = end
    return joined


def find_column(table: Table, name: str) -> int:
    if found := pair_names([name], table.header):
        return found[0]
    close = get_close_matches(name, table.header, n=1)
    advice = f"Did you mean {close[0]!r}?" if close else f"It has {listed(table.header)}."
    raise InputError(f"{table.source}: there is no key column {name!r}. {advice}")


def distinct(names: Sequence[str]) -> list[str]:
    """The second `order` becomes `order #2`, and a second blank takes its position."""
    counts: Counter[str] = Counter()
    taken, result = set(names), []
    for position, name in enumerate(names, 1):
        counts[name] += 1
        unique = name
        while counts[name] > 1 and unique in taken:
            unique = f"{unique} #{counts[name]}" if unique else f"#{position}"
        taken.add(unique)
        result.append(unique)
    return result


def undistinguished(names: Sequence[str]) -> list[str]:
    """The names as they were before `distinct`."""
    present = set(names)
    stems = (_REPEAT.sub("", name) for name in names)
    return [stem if stem in present else name for stem, name in zip(stems, names, strict=True)]


def refuse_repeated_headers(table: Table) -> None:
    seen: dict[str, int] = {}
    for j, name in enumerate(table.header):
        if name and seen.setdefault(name, j) != j:
            raise InputError(
                f"{table.source}: the header {name!r} is repeated, in columns {seen[name] + 1} "
                f"and {j + 1}. Give each column its own name."
            )


def listed(names: Sequence[str]) -> str:
    shown = ", ".join(repr(name[:40]) for name in names[:8])
    return shown + (f" and {len(names) - 8} more" if len(names) > 8 else "")
