"""Takes off the marks that some programs put round their numbers. Lines keep their numbers."""

import re

_NUMBER = r"[-+]?[0-9.]+(?:e[-+]?[0-9]+)?"
# OpenFOAM: 0.5 (1.5 2.5 0)
_VECTOR = re.compile(rf"^ *{_NUMBER}\s+\(+{_NUMBER} {_NUMBER} ", re.MULTILINE)
_BRACKETED = re.compile(r"^(?: *[-+0-9]|# *Time\b).*", re.MULTILINE)
# Fluent: ("Time Step" "cd")
_NAMES = re.compile(r'^\(("[^\n]*")\) *$', re.MULTILINE)
# NumPy's print: [[1. 2.]
_ARRAY = re.compile(rf"\s*\[\[ *{_NUMBER} +[-+0-9.][-+0-9.e\[\]\snaif]*")
# MATLAB's common factor above a matrix: 1.0e-03 *
_FACTOR = re.compile(
    r"^ *1\.0(e[-+][0-9]+) \*$((?:\n(?:[-0-9. ]*| *Columns? [0-9 a-z]*)$)*)", re.MULTILINE
)
_HEAD = 2**14


def plainly(text: str) -> str:
    if _ARRAY.fullmatch(text):
        return re.sub(r"[\[\]]", " ", text)
    if text.startswith("#") and _VECTOR.search(text, 0, _HEAD):
        return _BRACKETED.sub(lambda line: " ".join(re.split(r"[()\s]+", line[0])), text)
    if _NAMES.search(text, 0, _HEAD):
        return _NAMES.sub(r"\1", text)
    return _FACTOR.sub(_multiplied, text) if " *\n" in text else text


def _multiplied(found: re.Match[str]) -> str:
    return re.sub(r"[0-9]\.[0-9]+", lambda number: number[0] + found[1], found[2])
