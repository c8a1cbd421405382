"""Tables that line up on a console, as R, pandas, statsmodels and most programs print them.

Their labels and names have spaces in them, and other lines touch them above and below.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from corrigenda.audit.limits import MAX_CELL_LENGTH
from corrigenda.audit.tables.names import distinct
from corrigenda.audit.tables.readers.aligned import Extent, Word, merged, names_with_rates
from corrigenda.audit.tables.readers.choice import Candidate, candidate
from corrigenda.audit.tables.readers.headers import Marks, column_names
from corrigenda.audit.tables.table import Table, positions

_RULE = re.compile(r"[-=_*+#:~─━═┼ ]*")
# The marks of comments, knitr and Abaqus, R's stars, and pandas's mark of a frame that goes on.
_ORNAMENT = re.compile(
    r"^ *(?:#>|[#%]+)(?= |[A-Za-z])|│|@Loc 1\b|(?<!\|[a-z])\|(?![a-z]\|)|"
    r"(?<=\d) +(?:\*{1,3}|\.) *$|\\$"
)
# What a logger puts before each line.
_PREFIX = re.compile(r"^(?:.{0,60}?\b(?:INFO|DEBUG)\b(?::root:|[\]:]| -| \|)?|DEAL::)")
_WORD = re.compile(r"(?:[<>] (?=[.\d]))?\S+(?: (?:±|\+/-) +\S+| %(?= |$))?")
_is_figure = re.compile(
    r"[<>(\[]? ?[-+−$]?(?:\d[\d,]*\.?\d*|\.\d+)(?:[ed][-+]?\d+)?(?: ?%|[a-zµ×]{1,2}|\*+)?[)\],]?"
    r"(?: ?(?:±|\+/-) *\S+)?",
    re.IGNORECASE,
).fullmatch
_is_missing = re.compile(r"-{1,4}|na|nan|n/a|none|-?inf", re.IGNORECASE).fullmatch
# A tibble's types, under its names.
_TYPES = re.compile(r"(?: *<[a-z]{3,5}>)+ *")
_MOST_TIERS, _MOST_COLUMNS = 3, 400


@dataclass
class _Run:
    lines: list[int] = field(default_factory=list)
    words: list[list[Word]] = field(default_factory=list)
    edges: set[tuple[int, int]] = field(default_factory=set)
    # The subheading that each line stands under.
    headings: list[str] = field(default_factory=list)


def printed_tables(lines: Sequence[str], source: str) -> Iterator[Candidate]:
    texts = [_plain(line) for line in lines]
    found: list[tuple[Table, str]] = []
    floor = 0
    for run in _runs(texts):
        for table, title in _read(run, texts, floor, source):
            floor = run.lines[-1] + 1
            if found and (joined := _beside(found[-1][0], table, title)):
                found[-1] = joined, found[-1][1]
            else:
                found.append((table, title))
    return (candidate(table, f"line:{table.lines[0]}", title) for table, title in found)


def _plain(line: str) -> str:
    line = line[:MAX_CELL_LENGTH].expandtabs().replace("\xa0", " ").rstrip()
    for pattern in (_PREFIX, _ORNAMENT):
        line = pattern.sub(lambda found: " " * len(found[0]), line).rstrip()
    return "" if _RULE.fullmatch(line) or _TYPES.fullmatch(line) else line


def _words(line: str) -> list[Word]:
    return [Word(found[0], *found.span()) for found in _WORD.finditer(line)]


def _edges(word: Word) -> set[tuple[int, int]]:
    """Numbers line up by their starts, their ends or their points."""
    point = word.text.find(".")
    return {(0, word.start), (1, word.end)} | ({(2, word.start + point)} if point > 0 else set())


def _runs(texts: Sequence[str]) -> Iterator[_Run]:
    """Lines whose numbers stand under each other."""
    run, heading = _Run(), ""
    for n, text in enumerate(texts):
        if not text:
            continue
        words = _words(text)
        figures = [word for word in words if _is_figure(word.text)]
        if run.lines and not figures and _is_subheading(text, run.words[-1]):
            heading = text.strip(" :")
            continue
        cells = figures or [word for word in words if run.lines and _is_missing(word.text)]
        under = sum(not run.edges.isdisjoint(_edges(word)) for word in cells)
        gap = n - run.lines[-1] - 1 if run.lines else 0
        # Only a label may hold a number of its own, and past a gap not even that.
        is_under = under > 0 and 2 * under >= len(cells) and (under == len(cells) or not gap)
        # Such as the extremes below a table of nodes.
        if gap and run.words[-1][0].text.isdecimal() and not _is_figure(words[0].text):
            is_under = is_under and run.words[-1][0].start <= words[0].start
        if not (is_under and gap < (7 if under > 1 else 3) and not _is_header_of(words, run)):
            yield from [run] * bool(run.lines)
            run, heading = _Run(), ""
        if figures or run.lines:
            run.lines.append(n)
            run.words.append(words)
            run.headings.append(heading)
            run.edges.update(*map(_edges, cells))
    yield from [run] * bool(run.lines)


def _is_subheading(text: str, row: list[Word]) -> bool:
    """Whether it stays within the labels of a row that has several numbers."""
    figures = [word for word in row if _is_figure(word.text)]
    return len(figures) > 1 and len(text) < figures[0].start and figures[0] is not row[0]


def _is_header_of(words: list[Word], run: _Run) -> bool:
    """Whether words stand where the line above has numbers, or the other way round."""
    lower, upper = words, run.words[-1]
    for names, cells in ((upper, lower), (lower, upper)):
        figures = [word for word in cells[1:] if _is_figure(word.text)]
        texts = [word for word in names if not (_is_figure(word.text) or _is_missing(word.text))]
        covered = sum(
            any(_overlap(f, (t.start, t.end)) > 0 for t in texts[:60]) for f in figures[:60]
        )
        if covered and 3 * covered >= len(figures[:60]):
            return True
    return False


def _overlap(word: Word, extent: Extent) -> int:
    return min(word.end, extent[1]) - max(word.start, extent[0])


def _read(run: _Run, texts: Sequence[str], floor: int, source: str) -> Iterator[tuple[Table, str]]:
    """The table and its title. The upper lines of a header may be a title, so also without them."""
    words, numbers, headings = run.words, run.lines, run.headings
    above = [n for n in range(max(floor, numbers[0] - 8), numbers[0]) if texts[n]]
    if words[1:] and _heads(words[0], words[1:]):
        above, words, numbers, headings = [*above, numbers[0]], words[1:], numbers[1:], headings[1:]
    extents = merged(sorted({(word.start, word.end) for line in words for word in line}))
    if not 1 < len(extents) <= _MOST_COLUMNS or _is_prose(words):
        return
    # pandas names its index on a line of its own, and there a first subheading stands too.
    corner = texts[above.pop()].strip(" :") if _has_corner(texts, above, words[0], extents) else ""
    tiers: list[int] = []
    for n in reversed(above[-_MOST_TIERS:]):
        reach = tiers[0] - 1 if tiers else numbers[0] - 3 - bool(corner)
        if n < reach or not _is_tier(texts[n], extents, bool(tiers)):
            break
        tiers.insert(0, n)
    extents = _with_whole_labels(extents, words, _words(texts[tiers[-1]]) if tiers else [])
    rows = [_cells(line, extents) for line in words]
    if len(extents) < 2 or not all(rows) or not (tiers or rows[1:]):
        return
    for kept in [tiers, tiers[-1:]] if tiers[1:] else [tiers]:
        header = positions(len(extents))
        if kept:
            names = column_names([(n, _names(texts[n], extents)) for n in kept], Marks())
            names = names_with_rates(texts[kept[-1]], rows[0]) or names
            header = distinct([names[0] or corner * (not any(headings)), *names[1:]])
        table = Table(header, rows, source, [n + 1 for n in numbers])
        if kept and any(headings) and len({row[0] for row in rows}) < len(rows):
            cells = [[heading or corner, *row] for heading, row in zip(headings, rows, strict=True)]
            table = replace(table, header=distinct(["case", *header]), rows=cells)
        titles = [" ".join(texts[n].split()) for n in above if n not in kept]
        yield table, titles[-1][:200] if titles else ""


def _is_prose(lines: list[list[Word]]) -> bool:
    """Or settings with their names beside them, which are read as a log."""
    texts = [word.text for line in lines[:20] for word in line]
    figures = sum(bool(_is_figure(text)) for text in texts)
    missing = sum(bool(_is_missing(text)) for text in texts)
    signs = sum(text.endswith((":", "=")) for text in texts)
    return 2 * signs > figures or figures + missing < len(texts) * (0.2 if lines[1:] else 0.6)


def _has_corner(
    texts: Sequence[str], above: list[int], row: list[Word], extents: list[Extent]
) -> bool:
    if len(above) < 2 or not _is_tier(texts[above[-2]], extents, True):
        return False
    text = texts[above[-1]]
    return _is_subheading(text, row) or (len(_words(text)) == 1 and len(text) < extents[1][0])


def _heads(first: list[Word], body: list[list[Word]]) -> bool:
    """Whether a line of numbers is the header: it alone has no label, or no fraction."""
    if all(line[0].end <= first[0].start for line in body) and first[1:]:
        return True
    is_whole = all("." not in word.text for word in first) and not _is_figure(first[0].text)
    return is_whole and len(first) > 2 and all("." in w.text for line in body for w in line[-2:])


def _is_tier(text: str, extents: list[Extent], is_upper: bool) -> bool:
    words, phrases = _words(text), re.split(" {2,}", text.strip())
    if text.endswith((":", ",")) or re.search(r": | = ", text) or len(words) > 5 * len(extents):
        return False
    edges = {edge for extent in extents for edge in extent}
    is_flush = 2 * sum(word.end in edges for word in words) >= len(extents)
    if is_upper or len(phrases) > 1 or is_flush:
        return is_flush or 1 < len(phrases) >= len(words) / 4
    return len(words) in (len(extents), len(extents) - 1)


def _with_whole_labels(
    extents: list[Extent], words: list[list[Word]], header: list[Word]
) -> list[Extent]:
    """The later words of a label line up by chance, and have no name of their own above them."""
    whole = extents[:1]
    for extent in extents[1:]:
        joints = [
            (a, b)
            for line in words
            for a, b in pairwise(line)
            if a.start < extent[0] <= b.start < extent[1]
        ]
        is_close = all(b.start == a.end + 1 and not _ends_label(a.text) for a, b in joints)
        is_label = not all("." in b.text and _is_figure(b.text) for _, b in joints)
        is_named = any(w.start == extent[0] or w.end == extent[1] for w in header)
        is_words = not any(_is_figure(b.text) for _, b in joints)
        is_blank = bool(header) and header[0].start >= extent[1]
        if joints and not is_named and ((is_close and is_label) or (is_words and is_blank)):
            whole[-1] = whole[-1][0], extent[1]
        else:
            whole.append(extent)
    return whole


def _ends_label(word: str) -> bool:
    return word.endswith((":", "=")) or bool(_is_figure(word))


def _cells(words: list[Word], extents: list[Extent]) -> list[str]:
    """Empty if two numbers fall into one column."""
    cells, j = [""] * len(extents), 0
    for word in words:
        while word.start >= extents[j][1]:
            j += 1
        if cells[j] and _is_figure(word.text) and _is_figure(cells[j].split()[-1]):
            return []
        cells[j] = f"{cells[j]} {word.text}".lstrip()
    return cells


def _names(text: str, extents: list[Extent]) -> list[str]:
    """A word goes to the column under it, or else with the word that it stands beside."""
    words, columns = _words(text), range(len(extents))
    phrases = re.split(" {2,}", text.strip())
    for parts in (phrases, [word.text for word in words]):
        if len(parts) == len(extents) and _overlap(words[0], extents[1]) <= 0:
            return parts
    nearest = [max(columns, key=lambda j: _overlap(word, extents[j])) for word in words]
    is_over = [_overlap(word, extents[j]) > 0 for word, j in zip(words, nearest, strict=True)]
    ends = {end for _, end in extents}
    is_flush_right = 2 * sum(word.end in ends for word in words) >= len(extents) - 1
    order = list(range(len(words)))
    for step in (1, -1) if is_flush_right else (-1, 1):
        for i in order[::-step]:
            if not is_over[i] and 0 <= i + step < len(words) and is_over[i + step]:
                left, right = sorted((i, i + step))
                if words[right].start == words[left].end + 1:
                    nearest[i], is_over[i] = nearest[i + step], True
    names = [""] * len(extents)
    for word, j in zip(words, nearest, strict=True):
        names[j] = f"{names[j]} {word.text}".lstrip()
    return names


def _beside(left: Table, right: Table, title: str) -> Table | None:
    """A frame that is too wide goes on below, with the same labels and other names."""
    if title or left.header[0] != right.header[0] or set(left.header[1:]) & set(right.header[1:]):
        return None
    if [row[0] for row in left.rows] != [row[0] for row in right.rows]:
        return None
    rows = [[*a, *b[1:]] for a, b in zip(left.rows, right.rows, strict=True)]
    return replace(left, header=[*left.header, *right.header[1:]], rows=rows)
