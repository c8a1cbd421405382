"""Which rows are a table's header, and the name that they give each column."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import pairwise, takewhile

from corrigenda.audit.numbers import units
from corrigenda.audit.numbers.reading import is_value
from corrigenda.audit.tables.grid import Span

# The number of a line, and the cells on it.
Row = tuple[int, list[str]]

SAMPLE = 60
_MOST_TIERS = 6

is_caption = re.compile(
    r"\W{0,4}(?:table|tab\.|tabelle|tableau|tabla|表)\s*[A-Z]?\.?[0-9IVX]+(?![a-z])", re.IGNORECASE
).match
is_unit = re.compile(r"\(.*\)|\[.*\]|（.*）").fullmatch
_is_factor = re.compile(r"[×x] ?10 ?\^.{1,20}").fullmatch
# A number with more to it, such as its uncertainty.
_is_figure = re.compile(r"[-+−<>≈~]? ?\d*[.,]\d+(?:[eE][-+−]?\d+)? ?(?:[(±^_\[/*]|e\^)").match
_decimal = re.compile(r"[-+−]?(\d*\.?\d+|\d+\.)(?:[eEdD][-+]?\d+)?").fullmatch
_POWER = re.compile(r" ?× ?10\^\{([-+]?[0-9]{1,3})\}$")


@dataclass(frozen=True)
class Marks:
    """What a page shows besides the text, by line. A file of plain text has none of it."""

    spans: Mapping[int, list[Span]] = field(default_factory=dict)
    # The lines with a rule above them.
    ruled: frozenset[int] = frozenset()
    # The last line of the header, where the format says so.
    header_end: int = 0
    on_page: bool = False

    def groups(self, line: int) -> list[Span]:
        return [span for span in self.spans.get(line, ()) if span.columns > 1]


def is_data(cells: list[str]) -> bool:
    return len(cells) > 1 and any(map(_is_number, cells[:SAMPLE])) and not is_caption(cells[0])


def commonest(widths: Iterable[int]) -> int:
    counts = Counter(widths)
    return max(counts, key=lambda width: (counts[width], width), default=0)


def find_header(rows: list[Row], slots: int, marks: Marks) -> tuple[int, int]:
    """Where the header starts, after any titles, and where the body does."""
    start = _first_on_page(rows, marks) if marks.on_page else _first_in_file(rows, slots)
    if _is_first_of_body(rows[start : start + 3], marks):
        return start, start
    end = start + 1
    while end + 1 < len(rows) and end - start < _MOST_TIERS and _goes_on(rows, start, end, marks):
        end += 1
    return start, end


def column_names(tiers: list[Row], marks: Marks) -> list[str]:
    width = max(len(cells) for _, cells in tiers)
    width = max([width, *(s.column + s.columns for line, _ in tiers for s in marks.groups(line))])
    texts = [cells + [""] * (width - len(cells)) for _, cells in tiers]
    # Under the name of a group, N and h are likelier symbols than units.
    if len(tiers) > 1 and _is_unit_row(texts[-1]) and _has_own_names(*texts[-2:]):
        texts[-1] = [f"({c})" if _is_bare_unit(c) or _is_factor(c) else c for c in texts[-1]]
        texts[-1] = ["" if _is_dash(c) else c for c in texts[-1]]
    names = [""] * width
    for (line, _), cells in reversed(list(zip(tiers, texts, strict=True))):
        for span in marks.groups(line):
            cells[span.column : span.column + span.columns] = [cells[span.column]] * span.columns
        if not marks.groups(line) and (not marks.on_page or _needs_groups(names)):
            names = _joined(cells, names)
        else:
            names = list(map(_under, cells, names))
    return [" ".join(name.split()) for name in names]


def short_names(rows: list[Row], slots: int) -> list[str]:
    """The names that the text alone gives, with no regard to spans, rules or units."""
    return _plainly_joined(rows[_first_in_file(rows, slots) :], len(rows))


def _plainly_joined(rows: list[Row], most: int) -> list[str]:
    names = rows[0][1]
    for i in range(1, min(most, len(rows) - 1)):
        if not _is_lower_tier(names, rows[i][1], rows[i + 1 : i + 3]):
            break
        names = _joined(names, rows[i][1])
    return [" ".join(name.split()) for name in names]


def _is_number(cell: str) -> bool:
    return is_value(cell) or bool(_is_figure(cell))


def _is_bare_unit(cell: str) -> bool:
    return not (is_value(cell) or is_unit(cell)) and units.is_unit(cell)


def _is_dash(cell: str) -> bool:
    return cell in ("-", "–", "—", "−", "--")


def _first_on_page(rows: list[Row], marks: Marks) -> int:
    width = max(len(cells) for _, cells in rows)

    def is_setting(row: Row) -> bool:
        """A title, or a name beside one cell that fills the rest."""
        line, cells = row
        fills = any(s.column == 1 and s.columns == width - 1 for s in marks.groups(line))
        return bool(cells[0]) and (len(cells) == 1 or (len(cells) == 2 and fills))

    settings = list(takewhile(is_setting, rows[:-2]))
    if sum(len(cells) == 2 for _, cells in settings) > 1 and not is_data(rows[len(settings)][1]):
        return len(settings)
    for i, (line, cells) in enumerate(rows[:-1]):
        over_some = any(span.columns < width for span in marks.groups(line))
        if over_some or (len(cells) > 1 and not is_caption(cells[0])):
            return i
    return 0


def _first_in_file(rows: list[Row], slots: int) -> int:
    """The first row of several cells that is no title."""
    width = commonest(len(cells) for _, cells in rows if is_data(cells))
    several = [i for i, (_, cells) in enumerate(rows) if len(cells) > 1]
    if not width:
        return min(several, default=0)
    first_data = next(i for i in several if len(rows[i][1]) >= width and is_data(rows[i][1]))
    for i in several:
        if i >= first_data or not _is_title(rows[i : first_data + 1], width, slots):
            break
    return i


def _is_title(rows: list[Row], width: int, slots: int) -> bool:
    """Whether the first of the rows, which reach into the data, stands above the header."""
    (line, cells), (next_line, below) = rows[:2]
    if sum(map(bool, cells)) == 1 and len(cells) < width and below[0]:
        return True
    if _is_lower_tier(cells, below, rows[2:4]):
        return False
    if is_caption(cells[0]) or cells[0].startswith("#"):
        return len(cells) != width or not is_data(below)
    has_rival = any(len(row) >= width and not is_data(row) for _, row in rows[1:])
    set_apart = next_line > line + 1 or len(below) == 1
    return has_rival and (set_apart or len(cells) not in (slots, len(below)) or is_data(cells))


def _is_first_of_body(rows: list[Row], marks: Marks) -> bool:
    """Whether the top row holds results, and not the values of a parameter as headers."""
    line, cells = rows[0]
    below = rows[1][1] if len(rows) > 1 else cells
    underlined = len(rows) > 1 and rows[1][0] in marks.ruled
    set_off = underlined and not (len(rows) > 2 and rows[2][0] in marks.ruled)
    if line <= marks.header_end or set_off or marks.groups(line) or not cells[0]:
        return False
    if all(map(_decimal, cells[:SAMPLE])):
        # Unnamed columns of a data frame are 0, 1, 2.
        return len(cells) < 3 or cells != [str(j) for j in range(len(cells))]
    texts = [_POWER.sub(r"e\1", cell) if marks.on_page else cell for cell in cells[1:SAMPLE]]
    numbers = [found for text in texts if (found := _decimal(text))]
    if not numbers or _is_number(below[0]) != _is_number(cells[0]):
        return False
    if any(_is_number(b) and not _is_number(c) for c, b in zip(cells, below, strict=False) if c):
        return False
    if len(numbers) == 1:
        return "." in numbers[0][1] or marks.on_page
    values = [float(re.sub("[dD]", "e", found[0].replace("−", "-"))) for found in numbers]
    in_order = len({(a < b, a > b) for a, b in pairwise(values)}) == 1 and values[0] != values[1]
    digits = min(len(found[1].replace(".", "").strip("0")) for found in numbers)
    is_fine = any("." in found[1] for found in numbers) or (marks.on_page and digits >= 3)
    return is_fine and (not in_order or digits >= 4 or (marks.on_page and is_value(cells[0])))


def _goes_on(rows: list[Row], start: int, end: int, marks: Marks) -> bool:
    """Whether the row at `end` belongs to the header above it."""
    (line, lower), following = rows[end], rows[end + 1 : end + 4]
    above = [span for number, _ in rows[start:end] for span in marks.spans.get(number, ())]
    # A name in the header may be set lower by a span that reaches past the rule.
    if line > marks.header_end and line in marks.ruled and _are_results(lower):
        return False
    if line <= marks.header_end or any(span.row + span.rows > line for span in above):
        return len(lower) > 1 or line < marks.header_end
    if len(lower) < 2 or not any(is_data(cells) for _, cells in following):
        return False
    # In a file, `m,s` may as well be a row of text, unless the first column is of numbers.
    if _is_unit_row(lower) and (marks.on_page or not lower[0] or is_value(following[0][1][0])):
        return True
    upper = column_names(rows[start:end], marks)
    if not marks.on_page:
        as_read = _plainly_joined(rows[start:], end - start)
        is_wrapped = _needs_groups(upper) and len(lower) >= len(upper) and not is_data(lower)
        return is_wrapped or _is_lower_tier(as_read, lower, following[:2])
    ruled_off = line in marks.ruled
    under_groups = bool(marks.groups(rows[end - 1][0]))
    rule_follows = following[0][0] in marks.ruled
    if is_data(lower):
        # The name of the keys may stand beside the values that head the columns.
        if under_groups and not upper[0] and not ruled_off and _are_settings(lower[1:]):
            return True
        if under_groups and rule_follows and not (ruled_off and upper[0] and lower[0]):
            return not ruled_off or not any(n in marks.ruled for n, _ in following[1:2])
        if rule_follows and not ruled_off and not lower[0]:
            return True
        # Numbers as headers, such as the values of a parameter named above them.
        bare = any(_is_number(c) and not name for name, c in zip(upper, lower, strict=False))
        unnamed = under_groups or bare or len(upper) < len(lower)
        is_filled = not lower[0] and all(lower[1:]) and bool(following[0][1][0])
        return unnamed and is_filled and (rule_follows or not ruled_off)
    if ruled_off and sum(map(bool, lower)) == 1:
        return False  # the title of the first panel
    before_rule = not ruled_off and any(number in marks.ruled for number, _ in following)
    if before_rule and not marks.header_end:
        return True
    return under_groups or not lower[0] or "" in upper[1:] or _needs_groups(upper)


def _are_results(cells: list[str]) -> bool:
    """Whether most are numbers with more digits than the values of a parameter have."""
    return 2 * sum(_is_number(c) and not _are_settings([c]) for c in cells[1:]) > len(cells)


def _are_settings(cells: list[str]) -> bool:
    """Whether they are whole or round numbers, as results seldom all are."""
    return not any(re.search(r"[1-9][0-9]*\.[0-9]{2}|\.0*[1-9][0-9]{2}", cell) for cell in cells)


def _is_unit_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells[1:] if cell and not _is_dash(cell)]
    if _decimal(cells[0]):
        return False
    return bool(filled) and all(is_unit(c) or _is_bare_unit(c) or _is_factor(c) for c in filled)


def _has_own_names(upper: list[str], lower: list[str]) -> bool:
    return all(above or not below for above, below in zip(upper[1:], lower[1:], strict=True))


def _needs_groups(names: list[str]) -> bool:
    """Whether the names cannot stand alone."""
    filled = [name for name in names if name]
    return len(set(filled)) < len(filled) or (len(filled) > 1 and all(map(is_value, filled[1:])))


def _is_lower_tier(upper: list[str], lower: list[str], following: list[Row]) -> bool:
    """Whether a row under a header goes on with it: its units, or the columns that it spans."""
    if len(lower) < 2 or not any(is_data(cells) for _, cells in following):
        return False
    spans = "" in upper[1:]
    if is_data(lower):
        # Numbers as headers, such as the values of a parameter named above them.
        spans = spans or len(upper) < len(lower)
        return spans and not lower[0] and all(lower[1:]) and bool(following[0][1][0])
    return spans or not lower[0] or all(is_unit(cell) for cell in lower if cell)


def _under(above: str, below: str) -> str:
    """A row of units may repeat those of the names."""
    return above if is_unit(below) and above.endswith(below) else f"{above} {below}".strip()


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    """Two tiers, where only the blanks after a name show how far it reaches."""
    joined, span = [], ""
    for j in range(max(len(upper), len(lower))):
        above, below = (tier[j] if j < len(tier) else "" for tier in (upper, lower))
        # The first column holds the keys, and its header spans nothing.
        span = above or (span if j > 1 and below else "")
        joined.append(_under(span, below))
    return joined
