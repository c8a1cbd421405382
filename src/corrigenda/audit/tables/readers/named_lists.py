"""Lists that a script prints, such as `errors = [0.4, 0.1, 0.025]`, as the columns of tables."""

import re
from collections.abc import Iterator

from corrigenda.audit.tables.readers.aligned import is_number
from corrigenda.audit.tables.readers.choice import Candidate, candidate
from corrigenda.audit.tables.readers.nested import table_of_rows

_LIST = re.compile(r"^([^\n\[\]=:]{1,80})[=:][ \n]{0,9}(?:array\()?\[([^\[\]]*)\]", re.MULTILINE)
# A name on a line of its own, over one number to a line.
_COLUMN = re.compile(
    r"^[# ]{0,9}([^\W\d][^\n]{0,79}?)[: ]{0,9}\n((?: *[-+.0-9][-+.0-9eEdD]* *(?:\n|\Z)){2,})",
    re.MULTILINE,
)
_BETWEEN = re.compile(r"(?:[\s,;()]|np\.(?:float|int)(?:32|64))+")
_LONGEST_TITLE = 200


def list_tables(text: str, source: str) -> Iterator[Candidate]:
    for form in (_LIST, _COLUMN):
        yield from _tables(form, text, source)


def _tables(form: re.Pattern[str], text: str, source: str) -> Iterator[Candidate]:
    """A table ends where one of its names comes again."""
    groups: list[tuple[str, int, dict[str, list[str]]]] = []
    end, counted, line = 0, 0, 1
    for found in form.finditer(text):
        name, cells = found[1].strip(), list(filter(None, _BETWEEN.split(found[2])))
        if len(cells) > 1 and all(map(is_number, cells)):
            if not groups or name in groups[-1][2]:
                line, counted = line + text.count("\n", counted, found.start()), found.start()
                title = text[end : found.start()].strip().rpartition("\n")[2]
                groups.append((title[:_LONGEST_TITLE], line, {}))
            groups[-1][2][name], end = cells, found.end()
    for title, line, lists in groups:
        for length in dict.fromkeys(map(len, lists.values())):
            columns = {name: cells for name, cells in lists.items() if len(cells) == length}
            rows = list(zip(*columns.values(), strict=True))
            yield candidate(table_of_rows(list(columns), rows, source), f"lists:{line}", title)
