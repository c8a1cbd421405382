"""Columns that are told apart by where their words stand on the line."""

import re
from bisect import bisect_left, bisect_right
from itertools import pairwise
from typing import NamedTuple

from corrigenda.audit.limits import MAX_CELLS, MAX_COLUMNS

# Where a column starts and ends.
Extent = tuple[int, int]

is_number = re.compile(
    r"[-+]?(?:(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[ed][-+]?[0-9]+|(?<=[0-9]{3})[-+][0-9]{3})?%?|"
    r"nan|inf(?:inity)?)|\*{4,}|-{1,4}|n/a",
    re.IGNORECASE,
).fullmatch
# Fortran leaves no space before a minus that fills the field.
_WORD = re.compile(r"[-+]?[0-9]*\.[0-9]+[EeDd][-+][0-9]{2,3}(?=-[0-9]?\.)|\S+")
_PHRASE = re.compile(r"\S+(?: \S+)*")


class Word(NamedTuple):
    text: str
    start: int
    end: int


def words_of(line: str) -> list[Word]:
    """Words of a label that stand one space apart are one."""
    spans: list[Extent] = []
    in_label = False
    for found in _WORD.finditer(line):
        is_label = not is_number(found[0])
        if is_label and in_label and found.start() == spans[-1][1] + 1:
            spans[-1] = spans[-1][0], found.end()
        else:
            spans.append(found.span())
        in_label = is_label
    return [Word(line[start:end], start, end) for start, end in spans]


def divide(lines: list[list[Word]]) -> tuple[list[list[str]], list[Extent]] | None:
    """The cells of each line and the extent of each column, or None if they are in doubt."""
    width = max(map(len, lines))
    if width > MAX_COLUMNS or any(_may_be_grouped(a, b) for a, b in pairwise(lines[0])):
        return None
    extents = merged(sorted({(word.start, word.end) for words in lines for word in words}))
    if all(len(words) == width for words in lines) and len(extents) <= width:
        extents = [
            (min(word.start for word in column), max(word.end for word in column))
            for column in zip(*lines, strict=True)
        ]
        return [[word.text for word in words] for words in lines], extents
    # Single spaces line up by chance.
    is_padded = any(b.start > a.end + 1 for w in lines for a, b in pairwise(w))
    if not is_padded or len(extents) * len(lines) > MAX_CELLS:
        return None
    starts = [start for start, _ in extents]
    rows = [[""] * len(extents) for _ in lines]
    for row, words in zip(rows, lines, strict=True):
        for word in words:
            j = bisect_right(starts, word.start) - 1
            if row[j] and is_number(word.text) and is_number(row[j].split()[0]):
                return None
            row[j] = f"{row[j]} {word.text}".lstrip()
    return rows, extents


def name_columns(tiers: list[str], extents: list[Extent]) -> list[str]:
    """Each word of a header goes to the column under it, and a phrase to all that it heads."""
    names: list[list[str]] = [[] for _ in extents]
    middles = sorted((start + end) / 2 for start, end in extents)
    for line in tiers:
        phrases = list(_PHRASE.finditer(line))
        parts = next(
            (p for p in ([f[0] for f in phrases], line.split()) if len(p) == len(names)), None
        )
        if parts and (len(tiers) == 1 or len(parts) == len(phrases)):
            for name, part in zip(names, parts, strict=True):
                name.append(part)
            continue
        for phrase in phrases:
            covered = bisect_right(middles, phrase.end()) - bisect_left(middles, phrase.start())
            pieces = re.finditer(r"\S+", phrase[0]) if covered > 1 else [re.match(".*", phrase[0])]
            for piece in filter(None, pieces):
                start, end = (phrase.start() + at for at in piece.span())
                for j in _under(start, end, extents, shared=covered < 2 and line is not tiers[-1]):
                    names[j].append(piece[0])
    return [" ".join(name) for name in names]


def names_flush_right(line: str, extents: list[Extent]) -> list[str]:
    """R ends each name where its column ends, with one space before the next. Else empty."""
    ends = [end for _, end in extents]
    pieces = [line[start:end] for start, end in pairwise([0, *ends])]
    is_cut = any(piece[:1].strip() for piece in pieces[1:]) or len(line) > ends[-1]
    flush = [
        len(line) >= end and piece[-1:].strip() != ""
        for piece, end in zip(pieces, ends, strict=True)
        if piece.strip()
    ]
    return [p.strip() for p in pieces] if len(flush) > 2 and all(flush) and not is_cut else []


def names_with_rates(header: str, first_row: list[str]) -> list[str]:
    """deal.II writes one name over an error and its rates, which start with a dash. Else empty."""
    words = header.split()
    rates = first_row.count("-")
    if not (rates and len(words) + rates == len(first_row) and is_number(first_row[0] + "0")):
        return []
    names: list[str] = []
    name = ""
    for cell in first_row:
        name = name if cell == "-" else words.pop(0)
        names.append(f"{name} rate".lstrip() if cell == "-" else name)
    return names


def _may_be_grouped(a: Word, b: Word) -> bool:
    """As 0.028 8 is one number."""
    return b.start == a.end + 1 and a.text[-4:-3] == "." and len(b.text) < 4 and b.text.isdecimal()


def _under(start: int, end: int, extents: list[Extent], shared: bool) -> list[int]:
    at = bisect_left(extents, (start, start))
    nearby = range(max(at - 2, 0), min(at + 3, len(extents)))
    overlaps = {j: min(end, extents[j][1]) - max(start, extents[j][0]) for j in nearby}
    several = [j for j, overlap in overlaps.items() if overlap > 1]
    if shared and len(several) > 1:
        return several
    best = max(overlaps, key=overlaps.__getitem__)
    # Beyond the last column stand the headers of empty ones.
    return [best] if start <= extents[-1][1] + 1 else []


def merged(spans: list[Extent]) -> list[Extent]:
    extents = spans[:1]
    for start, end in spans[1:]:
        if start < extents[-1][1]:
            extents[-1] = extents[-1][0], max(end, extents[-1][1])
        else:
            extents.append((start, end))
    return extents
