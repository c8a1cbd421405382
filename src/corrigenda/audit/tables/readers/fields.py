"""The named numbers on a line of a log, as in `Step 3: residual = 1.2e-4, time 0.5 s`."""

import re
from functools import lru_cache
from typing import NamedTuple

from corrigenda.audit.numbers.units import is_unit

# A date, a time of day and the level of a message are no results.
_STAMP = re.compile(
    r"\d{2,4}[-/.]\d\d[-/.]\d{2,4}T?|(?<![\d.])\d+:\d\d:\d\d(?:[.,]\d+)?|\x1b\[[0-9;]*m|"
    r"\b(?:INFO|DEBUG)\b(?::root:)?|(?:np\.float(?:32|64)|tensor)\(|\b9[059] ?% ?(?=CI|[Cc]onf)"
)
# What a comma or a stroke in a number means is for its column to show.
_DIGITS = r"(?:\d+(?:,\d+)+(?:\.\d+)?|\d+/\d+|\d+\.?\d*|\.\d+)"
_VALUE = re.compile(
    rf"(?<![\w.^/@'])(?<![A-Za-z]-)(?P<number>[-+−]?{_DIGITS}(?:[eEdD][-+]?\d+)?|\b(?i:nan|inf)\b)"
    r"(?P<unit> ?%|[A-Za-zµ]{1,3}\b(?!-)|(?!\w|\.\d|-[A-Za-z]))"
    r"|(?<=\w=)(?P<word>[A-Za-z][^\s,;|=()]*)(?![^\s,;|)])"
    r"|(?:(?<=[\w)]: )|(?<=\w = ))(?P<phrase>[A-Za-z][\w+.-]*(?: [\w+.-]+){0,3}?)"
    r"(?= *(?:$|[,;|\t])|  )(?<! \d)(?<![ .]\d\d)(?<!\d{3})"
)
# What ends the label of a line, or a unit.
_BREAK = re.compile(r"[,;|\t]|: |\s{2,}| -+>? |[:=]$|\] ")
_SPREAD = re.compile(r"[ (]*(?:±|\+/?-) *")
# The name stands before the case in `Error for N = 8: 0.01`, `Error (fold 2): 0.01` and `u[3] = 1`.
_SUBJECT = re.compile(r"(?P<name>.{1,200}?)(?: ?[(\[]| (?:for|at|with|after|of) )(?P<case>[^(\[]*)")
_OF_CASE = re.compile(r"[)\]]? *(?:[:=]|is|->) *")
_ASIDE = re.compile(r" *\((s[de]m?|std)\.?[:= ]+", re.IGNORECASE)
_ORNAMENT = " \t:=,;|-–>*#[]{}\"'@~_.!"
_LONGEST_LINE, _LONGEST_NAME = 2000, 80


class Fields(NamedTuple):
    # What stands before the first name: `Solving for Ux`, or all of a line without numbers.
    label: str
    # A value may be a word, as in `method=CG`.
    values: tuple[tuple[str, str], ...]


@lru_cache(maxsize=256)
def fields_of(line: str) -> Fields:
    line = _STAMP.sub(" ", line[:_LONGEST_LINE]).strip()
    found = [match for match in _VALUE.finditer(line) if not _is_in_a_word(match)]
    if not found:
        return Fields(line.strip(_ORNAMENT)[:_LONGEST_NAME], ())
    gaps = [line[a:b] for a, b in zip([0, *(m.end() for m in found)], _starts(found), strict=True)]
    if found[1:] and _OF_CASE.fullmatch(gaps[1]) and (subject := _SUBJECT.fullmatch(gaps[0])):
        gaps[:2] = subject["case"] or "index", f"{subject['name']}:"
    label, gaps[0] = _labelled(gaps[0])
    values: list[tuple[str, str]] = []
    for n, match in enumerate(found):
        name, unit = _name(gaps[n]), (match["unit"] or "").strip()
        after = _BREAK.split(gaps[n + 1].strip(" "), 1)
        # A word that stands apart from the next name is this number's unit, or its name.
        if not unit and (after[1:] or n + 1 == len(found)) and not _ends_in_sign(gaps[n + 1]):
            if name and is_unit(after[0].strip("()[]. ")):
                unit = after[0].strip("()[]. ")
            elif not name:
                name = _name(after[0])
        if values and _SPREAD.fullmatch(gaps[n]):
            name = f"{values[-1][0]} std"
        elif values and (aside := _ASIDE.fullmatch(gaps[n])):
            name = f"{values[-1][0]} {aside[1]}"
        value = match["word"] or match["phrase"] or match["number"].rstrip(".")
        if unit == "%" or (unit and is_unit(unit)):
            values.append((f"{name} ({unit})".lstrip(), value))
        else:
            values.append((name, value + unit))
    return Fields(label, tuple(values))


def _is_in_a_word(match: re.Match[str]) -> bool:
    """As in 2D and 1st."""
    is_given = match.string[: match.start()].rstrip().endswith((":", "="))
    return (match["unit"] or "").isalpha() and not (is_given or is_unit(match["unit"]))


def _starts(found: list[re.Match[str]]) -> list[int | None]:
    return [*(match.start() for match in found), None]


def _ends_in_sign(gap: str) -> bool:
    """Whether all of it names the next number, as ` t = ` does."""
    return gap.rstrip().endswith((":", "=")) and not _BREAK.search(gap.strip(_ORNAMENT))


def _labelled(text: str) -> tuple[str, str]:
    parts = [part for part in _BREAK.split(text.rstrip(_ORNAMENT)) if part.strip(_ORNAMENT)]
    if len(parts) == 1 and text.endswith("=") and " " in text.rstrip("= ").strip():
        parts = text.rstrip("= ").rsplit(" ", 1) if text[-2] != " " else parts
    label = " ".join(part.strip(_ORNAMENT) for part in parts[:-1])
    return label[:_LONGEST_NAME], parts[-1] if parts else ""


def _name(gap: str) -> str:
    name = _BREAK.split(gap.strip(_ORNAMENT))[-1].strip(_ORNAMENT)
    if name.count("(") != name.count(")"):
        name = name.strip("() ").rpartition("(")[2].strip(_ORNAMENT)
    return " ".join(name.split())[-_LONGEST_NAME:] + "]" * (name.count("[") > name.count("]"))
