"""How many real corrections of formulas a scan flags before the fix, and how many after it.

python benchmarks/scan_recall.py CLONES [LIST]

CLONES holds a clone of each repository of LIST (sources/corrections.tsv), as OWNER+NAME or
OWNER+NAME/repo. Only the paragraphs around each correction are scanned, with the book's macros.
"""

import csv
import functools
import re
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from corrigenda.audit.check import Check
from corrigenda.documents.model import EquationItem
from corrigenda.documents.reading import read_document
from corrigenda.scanning.formulas import check_formulas
from corrigenda.scanning.outcome import is_alarm
from corrigenda.scanning.silencing import file_and_line

LIST = Path(__file__).parent / "sources" / "corrections.tsv"
LINES_BEFORE, LINES_AFTER = 30, 10
MACRO_FILES = 8


def git(clone: Path, *arguments: str) -> str:
    done = subprocess.run(["git", "-C", clone, *arguments], capture_output=True, check=False)
    return done.stdout.decode(errors="replace")


@functools.cache
def preamble(clone: Path) -> str:
    """The files that define the most macros, up to where their documents begin."""
    pattern = r"^ *\\((re)?newcommand|def|DeclareMathOperator)"
    counts = git(clone, "grep", "-cE", pattern, "HEAD", "--", "*.tex", "*.sty", "*.cls")
    files = [line.rpartition(":") for line in counts.splitlines()]
    files = [x for x in files if not re.search("fig|tikz|pgf", x[0], re.IGNORECASE)]
    most = sorted(files, key=lambda x: -int(x[2]))[:MACRO_FILES]
    texts = (git(clone, "show", file) for file, _, _ in reversed(most))
    return "\n".join(re.split(r"\\begin\{document\}|\\endinput", text)[0] for text in texts)


def neighbourhood(text: str, line: int) -> str:
    """Whole paragraphs, at their own line numbers."""
    lines = text.split("\n")
    blank = [k for k, x in enumerate(lines) if not x.strip()]
    start = max((k for k in blank if k < line - LINES_BEFORE), default=0)
    end = min((k for k in blank if k > line + LINES_AFTER), default=len(lines))
    return "\n" * start + "\n".join(lines[start:end])


def checks_at(clone: Path, commit: str, path: str, line: int) -> list[Check]:
    """Those of the formulas that reach over the line."""
    text = neighbourhood(git(clone, "show", f"{commit}:{path}"), line)
    with tempfile.TemporaryDirectory() as name:
        folder, main = Path(name), "part.md"
        if path.endswith(".tex"):
            main = "main.tex"
            body = "\\begin{document}\n\\input{part}\n\\end{document}\n"
            (folder / main).write_text(
                f"\\documentclass{{book}}\n{preamble(clone)}\n{body}", "utf-8"
            )
        (folder / ("part.tex" if path.endswith(".tex") else main)).write_text(text, "utf-8")
        found = list(check_formulas(read_document(main, folder)))
    return [check for item, check in found if _covers(item, line)]


def _covers(item: EquationItem, line: int) -> bool:
    # A display may start at its delimiter, a line or two above its text.
    first = file_and_line(item.source)[1]
    return first <= line <= first + item.latex.count("\n") + 2 * (not item.inline)


def alarm_of(checks: list[Check]) -> str:
    if any(x.verdict == "mismatch" for x in checks):
        return "mismatch"
    return "hint" if any(map(is_alarm, checks)) else "-"


def main(clones: Path, listed: Path) -> None:
    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    lines = (x for x in listed.read_text("utf-8").splitlines() if not x.startswith("#"))
    for row in csv.DictReader(lines, delimiter="\t"):
        clone = clones / row["repository"].replace("/", "+")
        clone = clone / "repo" if (clone / "repo").is_dir() else clone
        versions = (f"{row['commit']}^", row["old_line"]), (row["commit"], row["new_line"])
        before, after = (
            alarm_of(checks_at(clone, commit, row["path"], int(line))) for commit, line in versions
        )
        counts[row["label"]].update(["all", f"{before} before", f"{after} after"])
        print(*row.values(), before, after, sep="\t")
    for label, found in sorted(counts.items()):
        kinds = (f"{x} {when}" for when in ("before", "after") for x in ("mismatch", "hint"))
        print(f"{label}, {found['all']}:", ", ".join(f"{found[x]} {x}" for x in kinds))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]) if sys.argv[2:] else LIST)
