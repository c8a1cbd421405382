"""The names that the comments above a file's numbers give to its columns."""

import re
from collections.abc import Iterator, Sequence

from corrigenda.audit.limits import MAX_CELL_LENGTH, MAX_CELLS, MAX_COLUMNS
from corrigenda.audit.tables.names import distinct, undistinguished
from corrigenda.audit.tables.readers.aligned import is_number
from corrigenda.audit.tables.readers.headers import is_unit
from corrigenda.audit.tables.table import Table, positions

_MARK = re.compile(r"\s*(?:[#%!@&]|//)+!?\s*")
_LEAD = re.compile(r"(?:col(?:umn)?s?|fields|format|variables|header)\b ?[:=]?\s+|.{0,40}: +", re.I)
# 1:time 2:force, or [1] time [2] force, or a line `Column 2: force` for each.
_PLACE = re.compile(
    r"(?:^|(?<=[\s,;]))(?:col(?:umn)?\.? ?#?(\d+) ?[-:=.)]?|[\[(](\d+)[\])] ?[-:=]?|"
    r"[#$]?(\d+) ?(?:[:=)]|\.(?!\d)| - ))",
    re.IGNORECASE,
)
# Grace, which GROMACS writes for.
_AXIS = re.compile(r'\s*@\s*(?:([xy])axis\s+label|s(\d+)\s+legend|(title))\s+"(.*)"')
_UNBRACKETED = r"(?![^(\[]*[)\]])"
_SPLITS = [
    r"\s*\t\s*",
    rf"\s*[,;|]\s*{_UNBRACKETED}",
    r"\s{2,}",
    r"\s+(?![(\[])",
    r"\s+",
    rf"\s+(?![(\[]){_UNBRACKETED}",
]
_MOST_ABOVE = 400


def is_commented(text: str) -> bool:
    return bool(_MARK.match(text))


def is_misnamed(header: Sequence[str], text: str) -> bool:
    """Whether the header is none, or made of what cannot be names."""
    if list(header) == positions(len(header)) or _AXIS.search(text, 0, 2**14):
        return True
    is_a_row = all(is_number(name) or name == '""' for name in undistinguished(header))
    is_prose = any(not name or name.endswith((",", ":")) or ": " in name for name in header)
    return is_commented(text) and (is_a_row or is_prose)


def declared_table(text: str, source: str) -> Table | None:
    """None unless the lines below the comments are alike, and the comments name each column."""
    above: list[str] = []
    for number, line in enumerate(text.split("\n", _MOST_ABOVE)[:_MOST_ABOVE]):
        if line.strip() and not _MARK.match(line):
            for split in (str.split, _by_commas):
                cells = split(line)
                if 2 * sum(bool(is_number(cell)) for cell in cells[:60]) > len(cells[:60]):
                    if not (names := declared_names(above, len(cells))):
                        return None
                    rows = {
                        n: split(row)
                        for n, row in enumerate(text.split("\n"), 1)
                        if n > number and row.strip() and not _MARK.match(row)
                    }
                    return _table(names, rows, source)
        above.append(line[:MAX_CELL_LENGTH])
    return None


def declared_names(above: Sequence[str], width: int) -> list[str] | None:
    if width > MAX_COLUMNS:
        return None
    texts = [text for line in above if (text := _uncommented(line)).strip("-=*_ ")]
    for names in (_axes(above, width), _by_place(texts), *_on_one_line(texts[-4:], width)):
        if len(names) == width and not any(map(is_number, names)):
            return distinct([name.strip("\"'<>") for name in names])
    return None


def _table(names: list[str], rows: dict[int, list[str]], source: str) -> Table | None:
    if len(rows) * len(names) > MAX_CELLS or any(
        len(row) != len(names) or max(map(len, row)) > MAX_CELL_LENGTH for row in rows.values()
    ):
        return None
    cells = [["" if cell == '""' else cell for cell in row] for row in rows.values()]
    return Table(names, cells, source, list(rows))


def _by_commas(line: str) -> list[str]:
    return [cell.strip() for cell in line.rstrip(", \t").split(",")]


def _uncommented(line: str) -> str:
    mark = _MARK.match(line)
    return line[mark.end() if mark else 0 :].strip()


def _axes(above: Sequence[str], width: int) -> list[str]:
    labels = {m[1] or m[2] or m[3]: m[4] for line in above if (m := _AXIS.match(line))}
    if "x" not in labels:
        return []
    quantity = labels.get("y", "")
    unit = f" {quantity}" if is_unit(quantity) and "," not in quantity else ""
    if width == 2 and "0" not in labels:
        return [labels["x"], labels.get("title", "") + unit if unit else quantity]
    return [labels["x"], *(labels[str(n)] + unit for n in range(width - 1) if str(n) in labels)]


def _by_place(texts: Sequence[str]) -> list[str]:
    """The last run of names whose numbers count up from 0 or 1."""
    names: list[str] = []
    last = -2
    for text in texts:
        places = list(_PLACE.finditer(text))
        for found, end in zip(places, [*(p.start() for p in places[1:]), len(text)], strict=False):
            number = int(next(filter(None, found.groups()))[:6])
            if number == last + 1:
                names.append(text[found.end() : end].strip(" \t,;"))
            elif number < 2:
                names = [text[found.end() : end].strip(" \t,;")]
            else:
                continue
            last = number
    return names


def _on_one_line(texts: Sequence[str], width: int) -> Iterator[list[str]]:
    """From the nearest line upwards. Only the nearest may have mere spaces between its names."""
    units: list[str] = []
    is_nearest = True
    for text in reversed(texts):
        if len(text.split()) == width and all(map(is_unit, text.split())):
            units = text.split()
            continue
        lead = _LEAD.match(text)
        for form in [text[lead.end() :], text] if lead else [text]:
            for split in _SPLITS if is_nearest or len(form.split()) > 4 else _SPLITS[:3]:
                names = re.split(split, form.rstrip(",;| \t"))
                is_list = not any(name.endswith((",", ":")) or "=" in name for name in names)
                if len(names) == width > 1 and is_list:
                    yield [f"{a} {b}" for a, b in zip(names, units, strict=False)] or names
        is_nearest = False
