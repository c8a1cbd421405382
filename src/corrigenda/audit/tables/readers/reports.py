"""The tables in a solver's report: runs of lines of numbers, with the headers above them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial

from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_CELL_LENGTH, MAX_CELLS
from corrigenda.audit.tables.names import distinct
from corrigenda.audit.tables.readers.aligned import (
    Word,
    divide,
    is_number,
    name_columns,
    names_flush_right,
    names_with_rates,
    words_of,
)
from corrigenda.audit.tables.readers.choice import Candidate
from corrigenda.audit.tables.table import Table, positions

_AS_SPACE = str.maketrans("|\xa0", "  ")
_RULE = re.compile(r"[-=_*+#─━ ]*")
_BANNER = re.compile(r"(?:(?<!\S)[A-Za-z] {1,3}){4}")
# CalculiX: displacements (vx,vy,vz) for set NALL and time 0.1000000E+01
_COMPONENTS = re.compile(r"\(([^()]*)\)[^()]{0,30} for (?:set|all) .{0,120}time")
# Tecplot: VARIABLES = "X" "Y" "U"
_VARIABLES = re.compile(r"^ *VARIABLES *=(.*)", re.MULTILINE | re.IGNORECASE)
# Abaqus puts these in its headers, and ends a table with its extremes.
_FOOTNOTES = re.compile(r"\bFOOT-|@Loc 1\b|^ +NOTE *$|(?<=  )NOTE(?=  )")
_SUMMARY = re.compile(r" *(?:MAXIMUM|MINIMUM|AT NODE|ELEMENT|TOTAL)\b")
_PAGE = re.compile(r"^1 .{0,140} PAGE +[0-9]+ *$", re.MULTILINE)
_SETTING = re.compile(r"[=:](?: |$)|\w=|,$")
_MOST_TIERS, _TITLE_REACH = 5, 12


@dataclass
class _Block:
    lines: list[int]
    words: list[list[Word]]
    header: list[str] = field(default_factory=list)
    title: str = ""
    # None if the lines do not fall into columns.
    rows: list[list[str]] | None = None


def has_titled_tables(text: str) -> bool:
    """Whether tables have a title in place of a header, which could be taken for one."""
    return bool(_COMPONENTS.search(text, 0, 2**16) or _VARIABLES.search(text, 0, 2**16))


def report_tables(text: str, source: str) -> list[Candidate]:
    if text.count("\n") > MAX_CELLS or len(text.split(None, 2 * MAX_CELLS)) > 2 * MAX_CELLS:
        raise InputError(f"{source}: more than the limit of {MAX_CELLS:,} cells.")
    if _PAGE.search(text):
        # Fortran's printers take the first character of each line as a command.
        text = re.sub(r"(?m)^[01+](?= |$)", " ", _PAGE.sub("", text))
    lines = [line.expandtabs().translate(_AS_SPACE).rstrip() for line in text.split("\n")]
    blocks: list[_Block] = []
    floor = 0
    for block in _blocks(lines):
        _read(block, lines, floor)
        floor = block.lines[-1] + 1
        if blocks and _continues(blocks[-1], block):
            blocks[-1].lines += block.lines
            (blocks[-1].rows or []).extend(block.rows or ())
        elif _is_table(block, lines):
            blocks.append(block)
    # Counts, dates and echoes of the input line up too, but results have fractions.
    blocks = [block for block in blocks if _has_fractions(block) or _is_headed(block, 3)]
    # Then the reader of a single table has more to say about it.
    if len(blocks) == 1 and blocks[0].rows is None:
        return []
    return [
        Candidate(b.title, b.header, len(b.lines), partial(_table, b, source), b.lines[0] + 1)
        for b in blocks
    ]


def _table(block: _Block, source: str) -> Table:
    if block.rows is None:
        raise InputError(
            f"{source}, line {block.lines[0] + 1}: the lines of this table do not fall into "
            "columns. Copy it to a file of its own, with tabs or two spaces between the cells."
        )
    if max(len(cell) for row in (block.header, *block.rows) for cell in row) > MAX_CELL_LENGTH:
        raise InputError(
            f"{source}: a cell is longer than the limit of {MAX_CELL_LENGTH} characters."
        )
    return Table(block.header, block.rows, source, [line + 1 for line in block.lines])


def _blocks(lines: list[str]) -> Iterator[_Block]:
    """A block goes on past empty lines and rules only if the next line has as many cells."""
    block, after_gap = None, False
    for n, line in enumerate(lines):
        if _RULE.fullmatch(line):
            after_gap = True
            continue
        words = words_of(line)
        # Such as `3  diverged`, which must not end the table.
        is_inner = bool(block and not after_gap and is_number(words[0].text) and words[1:])
        is_row = is_inner or _is_row(line, words)
        if block and (
            not is_row
            or (after_gap and (len(words) != len(block.words[-1]) or _SUMMARY.match(line)))
        ):
            yield block
            block = None
        if is_row:
            block = block or _Block([], [])
            block.lines.append(n)
            block.words.append(words)
        after_gap = False
    if block:
        yield block


def _is_row(line: str, words: list[Word]) -> bool:
    numbers = sum(1 for word in words if is_number(word.text))
    if not numbers or _SETTING.search(line) or _BANNER.search(line) or line.lstrip()[0] in "#%!$":
        return False
    # R's missing value, which among words alone may be a name.
    numbers += sum(word.text == "NA" for word in words)
    return 2 * numbers >= len(words) and not _COMPONENTS.search(line[:400])


def _read(block: _Block, lines: list[str], floor: int) -> None:
    reach = range(max(floor, block.lines[0] - _TITLE_REACH), block.lines[0])
    above = [n for n in reach if not _RULE.fullmatch(lines[n])]
    tiers: list[int] = []
    if division := divide(block.words):
        block.rows, extents = division
        for n in reversed(above[-_MOST_TIERS:]):
            if (tiers and n != tiers[0] - 1) or not _is_header(lines[n], len(extents), bool(tiers)):
                break
            tiers.insert(0, n)
        texts = [_FOOTNOTES.sub(lambda found: " " * len(found[0]), lines[n]) for n in tiers]
        names = name_columns([_uncommented(text) for text in texts], extents)
        names = (texts and names_with_rates(_uncommented(texts[-1]), block.rows[0])) or names
        if not tiers and above and (flush := names_flush_right(lines[above[-1]], extents)):
            tiers, names = above[-1:], flush
        block.header = distinct(names) if any(names) else positions(len(extents))
        for declared in filter(None, (_VARIABLES.match(lines[n]) for n in above)):
            names = [a or b for a, b in re.findall(r'"([^"]*)"|([^\s,"]+)', declared[1])]
            block.header = distinct(names) if len(names) == len(extents) else block.header
    titles = [lines[n] for n in above if n not in tiers]
    banners = [_closed_up(line) for line in titles if _BANNER.search(line)]
    block.title = " ".join(titles[-1].split()) if titles else ""
    if banners and not _COMPONENTS.search(block.title[:400]):
        is_last = _BANNER.search(titles[-1])
        block.title = banners[-1] if is_last else f"{banners[-1]}: {block.title}"
    elif block.rows and (components := _COMPONENTS.search(block.title[:400])):
        names = [name.strip() for name in components[1].split(",")]
        names = ["node", *names] if len(names) + 1 == len(block.header) else names
        block.header = distinct(names) if len(names) == len(block.header) else block.header


def _is_header(line: str, columns: int, is_upper: bool) -> bool:
    if _BANNER.search(line) and len(line.split()) != columns:
        return False
    if _SETTING.search(line) or _COMPONENTS.search(line[:400]):
        return False
    text = _uncommented(line).strip()
    phrases = [phrase.split() for phrase in re.split(" {2,}", text)]
    count = sum(map(len, phrases))
    if is_upper:
        return len(phrases) > 1 and count <= 3 * columns
    return count == columns or (count <= 4 * columns and (len(phrases) > 1 or count == 1))


def _uncommented(line: str) -> str:
    return re.sub(r"^( *)[#%!](?= |[A-Za-z])", r"\1 ", line)


def _closed_up(banner: str) -> str:
    """E I G E N V A L U E   O U T P U T as two words."""
    return " ".join(re.sub(r"(?<=(?<!\S)\S) (?=\S(?!\S))", "", banner).split())


def _is_table(block: _Block, lines: list[str]) -> bool:
    """Not a page number, a stray line, or the extremes of the table above."""
    if block.rows is None:
        return len(block.lines) > 1
    if all(_SUMMARY.match(lines[n]) for n in block.lines):
        return False
    is_all_numbers = len(block.header) > 1 and all(map(is_number, block.rows[0]))
    return len(block.lines) > 1 or is_all_numbers or _is_headed(block, 1)


def _has_fractions(block: _Block) -> bool:
    texts = (word.text for words in block.words[:50] for word in words)
    return any("." in text[:-1] and is_number(text) for text in texts)


def _is_headed(block: _Block, rows: int) -> bool:
    """Whether it has so many rows, with names over several columns of numbers."""
    named = [name for name in block.header[1:] if name and not name.startswith("#")]
    if not block.rows or len(block.rows) < rows or len(named) < max(len(block.header) - 1, 1):
        return False
    return bool(is_number(block.rows[0][-1] or "0"))


def _continues(before: _Block, block: _Block) -> bool:
    """Whether a page break parts them: the same header, and the first column counts on."""
    if not (before.rows and block.rows) or before.header != block.header:
        return False
    last, first = before.rows[-1][0], block.rows[0][0]
    is_same = block.title in ("", before.title) and last.isdecimal() and first.isdecimal()
    return is_same and (len(first), first) > (len(last), last)
