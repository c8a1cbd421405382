"""Columns set apart by spaces: a program's output, or text pasted from a PDF.

Spaces also occur within cells (0.028 8, first-order theory), so the header's width decides.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice, takewhile

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_CELLS, MAX_COLUMNS
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.names import rejoined
from corrigenda.audit.tables.readers.aligned import is_number
from corrigenda.audit.tables.readers.headers import Row, is_caption, is_unit
from corrigenda.audit.tables.readers.layout import is_note

_GAP = re.compile(r"\s{2,}|\t")
_RULE = re.compile(r"[-=_─━+ ]*[-=_─━]{4}[-=_─━+ ]*")
_WORD = re.compile(r'"([^"]*)"(?!\S)|([^ \t\u3000]+)')
# Spaces that never part two cells: ± 0.04, 2.778 × 10^-4, 0.79 %.
_INNER_SPACE = re.compile(r"(?<=[±+−×^]) (?=[0-9])|(?<=[0-9]) (?=×|[%*†‡](?!\S))")
_FRACTION_GOES_ON = re.compile(r".*[.,．](?:\d{3}\s)*\d{3}")
_NEXT_GROUP = re.compile(r"\d{1,3}(?![\d.,．]).*")
_WHOLE_GOES_ON = re.compile(r"[-+−]?[1-9]\d{0,2}(?: \d{3})*")
_THOUSANDS = re.compile(r"\d{3}(?!\d).*")
_DECIMAL = re.compile(r"\W?\d*[.,]\d")
_MARKED_KEY = re.compile(r"#[0-9]+\s|[*†‡]+\w+(?:\s\s|\t|\s[-+−]?[0-9])")
_SAMPLE = 60
_ADVICE = "Put tabs, or two spaces, between the cells, and a dash in an empty one."


def pasted_rows(text: str, source: str, names: Sequence[str]) -> Iterator[Row]:
    if text.count("\n") > MAX_CELLS:
        raise InputError(f"{source}: more than the limit of {MAX_CELLS:,} lines.")
    lines = [
        (number, line)
        for number, raw in enumerate(text.replace("\xa0", " ").split("\n"), 1)
        if (line := raw.strip()) and not is_caption(line) and not _is_rule(line)
    ]
    if _is_bare([line for _, line in lines]):
        yield from ((number, line.split()) for number, line in lines)
        return
    start = _first_data_line([line for _, line in lines[:_SAMPLE]])
    if start is None or all(map(is_number, lines[start - 1][1].split())):
        raise InputError(f"{source}: found no header with a row of numbers under it. {_ADVICE}")
    top = start - 1
    if top and all(map(is_unit, lines[top][1].split())):
        top -= 1
    while not _ends_in_value(lines[-1][1]) and not is_value(_words(lines[-1][1])[0]):
        lines.pop()
    body = [row for row in lines[start:] if not _is_note(row[1]) and row[1] != lines[top][1]]
    number, title = lines[top]
    header = _header(title.lstrip("#%! "), [line for _, line in body[:_SAMPLE]], names)
    if header is None:
        raise InputError(
            f"{source}, line {number}: cannot tell which words of the header belong to which "
            f"column. {_ADVICE}"
        )
    yield number, header
    if top < start - 1 and len(units := lines[top + 1][1].split()) == len(header):
        yield lines[top + 1][0], units
    for number, line in body:
        cells = _divided(line, len(header))
        if cells is None:
            raise InputError(
                f"{source}, line {number}: cannot divide {line[:60]!r} into the header's "
                f"{len(header)} columns. {_ADVICE}"
            )
        yield number, cells


def _is_bare(lines: list[str]) -> bool:
    """Whether the first line is as full of numbers as the last, and all have as many words."""
    if not lines:
        return False
    first, last = ([bool(is_number(w)) for w in lines[i].split(None, MAX_COLUMNS)] for i in (0, -1))
    return (
        first == last
        and 2 * sum(first) > len(first)
        and all(len(line.split(None, MAX_COLUMNS)) == len(first) for line in lines)
    )


def _is_note(line: str) -> bool:
    """The marks of notes and comments also start keys, as in `#3` and `*B`."""
    return bool(is_note(line)) and not (_MARKED_KEY.match(line) and _ends_in_value(line))


def _is_rule(line: str) -> bool:
    return not line.strip("-=_─━+ ") and bool(_RULE.match(line[:200]))


def _words(line: str) -> list[str]:
    words = islice(_WORD.finditer(_INNER_SPACE.sub("", line)), 2 * MAX_COLUMNS)
    return [word[2] or word[1] for word in words]


def _joined(words: list[str], before: re.Pattern[str], after: re.Pattern[str]) -> list[str]:
    cells = words[:1]
    for word in words[1:]:
        if len(cells[-1]) < 100 and before.fullmatch(cells[-1]) and after.fullmatch(word):
            cells[-1] += " " + word
        else:
            cells.append(word)
    return cells


def _grouped(line: str) -> list[str]:
    return _joined(_words(line), _FRACTION_GOES_ON, _NEXT_GROUP)


def _divided(line: str, width: int) -> list[str] | None:
    """The line's cells, or None if there is no way to find so many, or more than one."""
    if len(wide := _GAP.split(line, MAX_COLUMNS)) == width > 1:
        return wide
    if len(words := _words(line)) == width:
        return words
    grouped = _joined(words, _FRACTION_GOES_ON, _NEXT_GROUP)
    thousands = _joined(grouped, _WHOLE_GOES_ON, _THOUSANDS)
    readings = {_with_label(cells, width) for cells in (words, grouped, thousands)} - {None}
    return list(readings.pop() or ()) if len(readings) == 1 else None


def _with_label(cells: list[str], width: int) -> tuple[str, ...] | None:
    """The first cell may be a label of several words, none of them a decimal number."""
    if len(cells) <= width:
        return tuple(cells) if len(cells) == width else None
    label = cells[: len(cells) - width + 1]
    if is_value(label[0]) or any(map(_DECIMAL.match, label)):
        return None
    return " ".join(label), *cells[len(label) :]


def _ends_in_value(line: str) -> bool:
    return is_value(line.rsplit(None, 1)[-1]) or line[-1] == "%"


def _values_at_end(line: str) -> int:
    return len(list(takewhile(is_value, reversed(_grouped(line)))))


def _first_data_line(lines: list[str]) -> int | None:
    counts = [0 if line[0] == "#" else _values_at_end(line) for line in lines]
    tally = Counter(count for count in counts if count)
    usual = max(tally, key=lambda count: (tally[count], count), default=1)
    for i, count in enumerate(counts):
        if i and count and (count >= usual or count == len(_grouped(lines[i]))):
            return i
    return None


def _header(line: str, body: list[str], names: Sequence[str]) -> list[str] | None:
    """The first division of the header that suits the most rows, if it suits most."""
    words = _words(line)
    with_units = words[:1]
    for word in words[1:]:
        if is_unit(word):
            with_units[-1] += " " + word
        else:
            with_units.append(word)
    candidates = [_GAP.split(line), rejoined(words, " ", names), with_units, words]
    if line.startswith('"'):
        candidates.append(["", *words])  # R writes no header over the names of the rows
    candidates = [header for header in candidates if len(header) > 1] or [[line]]

    def suited(header: list[str]) -> int:
        return sum(_divided(row, len(header)) is not None for row in body)

    best = max(candidates, key=suited)
    return best if suited(best) >= len(body) / 2 else None
