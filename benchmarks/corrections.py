"""List the small changes to formulas in a git history, newest first, as candidates for labelling.

python benchmarks/corrections.py GIT_DIRECTORY
"""

import re
import subprocess
import sys
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

# A commit of more hunks is a rewriting.
MOST_HUNKS = 25
MOST_TOKENS = 6
_HUNK = re.compile(r"^@@ -(\d+)(?:,\d+)? \+(\d+)(?:,\d+)? @@.*\n((?:[-+\\].*\n)*)", re.M)
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|[A-Za-z]{3,}|\d+(?:\.\d+)?|[^\s{}&$,.;:~]")
_LAYOUT = re.compile(r"\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|ds|notag|nonumber|\W)")
_MATHS = re.compile(r"[\d.]+|[-+^/()!A-Za-z]|\\(?:pi|sqrt|frac|sin|cos|tan|sec|ln|log)")


class Change(NamedTuple):
    commit: str
    path: str
    # Before the commit, and after it.
    old_line: int
    new_line: int
    old: str
    new: str


def changes(repository: str) -> Iterator[Change]:
    # Git would quote a path that is not ASCII, and its hunks would pass for the previous file's.
    command = ["git", "-C", repository, "-c", "core.quotePath=false", "log", "--no-merges"]
    command += ["--no-renames", "--diff-filter=M", "-U0", "--format=%x00%H"]
    command += ["--", "*.tex", "*.md", "*.Rmd", "*.qmd"]
    log = subprocess.run(command, capture_output=True, check=False).stdout.decode(errors="replace")
    seen = set()
    for commit in log.split("\0")[1:]:
        if commit.count("\n@@ ") <= MOST_HUNKS:
            for change in _in_commit(commit):
                if change[4:] not in seen:
                    seen.add(change[4:])
                    yield change


def _in_commit(commit: str) -> Iterator[Change]:
    for file in commit.split("\n+++ b/")[1:]:
        for hunk in _HUNK.finditer(file):
            old, new = ([x[1:] for x in hunk[3].split("\n") if x[:1] == sign] for sign in "-+")
            for k, (a, b) in enumerate(zip(old, new, strict=True) if len(old) == len(new) else ()):
                if _is_slip(a, b):
                    path = file.partition("\n")[0].strip()
                    yield Change(commit[:10], path, int(hunk[1]) + k, int(hunk[2]) + k, a, b)


def _is_slip(old: str, new: str) -> bool:
    if not re.search(r"=|\\approx", old) or old.lstrip().startswith("%") or len(old) > 600:
        return False
    a, b = ([t for t in _TOKEN.findall(x) if not _LAYOUT.fullmatch(t)] for x in (old, new))
    edits = [x for x in SequenceMatcher(None, a, b, False).get_opcodes() if x[0] != "equal"]
    changed = [token for _, i, j, k, m in edits for token in (*a[i:j], *b[k:m])]
    return 0 < len(changed) <= MOST_TOKENS and all(map(_MATHS.fullmatch, changed))


if __name__ == "__main__":
    for found in changes(sys.argv[1]):
        print(*(" ".join(str(part).split()) for part in found), sep="\t")
