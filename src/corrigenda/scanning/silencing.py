"""The comment that silences one place, with its reason."""

import functools
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from corrigenda.audit.check import SILENCED, Check
from corrigenda.audit.errors import InputError
from corrigenda.audit.limits import MAX_FILE_BYTES
from corrigenda.audit.tables.readers.decoding import decode
from corrigenda.scanning.outcome import Found, Listed, is_alarm

_COMMENT = re.compile(
    r"(?:(?<!\\)%|<!--)[ \t]*corrigenda:[ \t]*ignore\b[ \t:,-]{0,9}?(?P<reason>.*?)(?:-->|$)", re.I
)
_is_comment_line = re.compile(r"\s*(?:%|<!--)").match
_LONGEST_REASON = 300


def silence(
    found: Sequence[Found], items: Mapping[str, Listed], base: Path, encoding: str | None
) -> list[str]:
    """Makes the silenced alarms `unchecked`. Returns a warning for each comment with no reason."""
    lines_of = functools.cache(lambda file: _lines(base / file, encoding))
    warnings: dict[str, None] = {}
    for _, item, check in found:
        # The alarm's own line, or the first of its table or equation.
        for source in (check.source, items[item].source):
            file, line = file_and_line(source)
            for number, reason in (
                _comments(lines_of(file), line) if line and is_alarm(check) else ()
            ):
                if re.search(r"\w", reason):
                    _put_out(check, reason[:_LONGEST_REASON])
                    break
                warnings[f"{file}:{number}: `corrigenda: ignore` needs a reason after it."] = None
    return list(warnings)


def file_and_line(source: str) -> tuple[str, int]:
    """The line is 0 in a format that has none."""
    if place := re.fullmatch(r"(.*):([0-9]{1,9})", source, re.DOTALL):
        return place[1], int(place[2])
    return re.sub(r"#(?:page|paragraph)=[^#]*$", "", source), 0


def _comments(lines: Sequence[str], line: int) -> Iterator[tuple[int, str]]:
    # Markdown wants an empty line before a table.
    is_spaced = 1 < line <= len(lines) and not lines[line - 2].strip()
    for number in (line, line - 1 - is_spaced):
        text = lines[number - 1] if 0 < number <= len(lines) else ""
        if (number == line or _is_comment_line(text)) and (comment := _COMMENT.search(text)):
            yield number, comment["reason"].strip(" \t:,-")


def _put_out(check: Check, reason: str) -> None:
    was = "a mismatch" if check.verdict == "mismatch" else "a hint"
    check.note = f"Silenced: {reason.rstrip('.')}. It was {was}. {check.note}".strip()
    check.verdict, check.cause = "unchecked", SILENCED


def _lines(path: Path, encoding: str | None) -> list[str]:
    """None for an entry of an archive."""
    try:
        with path.open("rb") as stream:
            return re.split(r"\r\n?|\n", decode(stream.read(MAX_FILE_BYTES), path.name, encoding))
    except (OSError, InputError):
        return []
